import { formError } from '../base/errors';
import { SurfaceProps } from './surface-props';
import { checkFinite, checkInt, checkObject, isPointer } from '../base/check';
import { HANDLE } from '../base/keys';
import {
  IRect,
  ISize,
  M44,
  type M44Like,
  Matrix,
  Rect,
  type RectLike,
  type RRectLike,
  type OutRect,
} from '../geometry';
import { storeRect, toIRect, toM44, toMatrix } from '../geometry/convert';
import { native } from '../native/generated/canvas/canvas-state';
import { NativeObject } from '../native/object';
import type { Native } from '../native/types';
import type { ImageFilter } from '../paint/image-filter';
import { Paint } from '../paint/paint';
import type { Shader } from '../paint/shader';
import type { TileMode } from '../paint/tile-mode';
import type { ColorSpace } from '../pixels/color-space';
import { type ImageInfo, fromNativeInfo } from '../pixels/image-info';
import { isMeantAsRect } from './overloads';

/** How a shape changes the clip. */
export enum ClipOp {
  /** Keeps what lies outside the shape. */
  Difference,
  /** Keeps what lies inside the shape. */
  Intersect,
}

/** Bits for {@link SaveLayerRec.flags}. Also `Canvas.SaveLayerFlags`. */
export enum SaveLayerFlags {
  PreserveLCDText = 2,
  /** The layer starts as a copy of what is under it. */
  InitWithPrevious = 4,
  /** The layer has half-float pixels. */
  F16ColorType = 16,
}

/** Every option of a layer. */
export interface SaveLayerRec {
  /** Limits the layer's size. */
  bounds?: RectLike | null;
  /** Its alpha, filters and blend mode apply when the layer is restored. */
  paint?: Paint | null;
  /** The layer starts as what is under it, filtered. */
  backdrop?: ImageFilter | null;
  /** What the backdrop filter sees beyond the edges; clamps by default. */
  backdropTileMode?: TileMode;
  /** The layer's own colour space. */
  colorSpace?: ColorSpace | null;
  /** Any of {@link SaveLayerFlags}. */
  flags?: number;
}

/** Also reads the fields under Skia's names. */
function toLayer(rec: SaveLayerRec): SaveLayerRec {
  if (!Object.keys(rec).some((key) => /^f[A-Z]/.test(key))) return rec;
  const skia = rec as Record<string, unknown>;
  if ((Object(skia.fFilters) as unknown[]).length > 0)
    throw formError('canvas.saveLayer({ paint }) with one image filter on the paint');
  return {
    bounds: skia.fBounds ?? rec.bounds,
    paint: skia.fPaint ?? rec.paint,
    backdrop: skia.fBackdrop ?? rec.backdrop,
    backdropTileMode: skia.fBackdropTileMode ?? rec.backdropTileMode,
    colorSpace: skia.fColorSpace ?? rec.colorSpace,
    flags: skia.fSaveLayerFlags ?? rec.flags,
  } as SaveLayerRec;
}

/** Clip bounds as the result or, if the caller gave a rectangle to fill in, whether they have any area. */
function boundsResult<R extends Rect | IRect>(bounds: R, out: OutRect | undefined): R | boolean {
  if (!isPointer(out)) return bounds;
  storeRect(out, bounds, 'bounds');
  return !bounds.isEmpty();
}

/** What follows the shape in a clip call. The default is to intersect, without antialiasing. */
export type ClipArgs = [op?: ClipOp, antiAlias?: boolean] | [antiAlias: boolean];

function clipArgs([op = ClipOp.Intersect, antiAlias = false]: ClipArgs): [ClipOp, boolean] {
  return typeof op === 'boolean' ? [ClipOp.Intersect, op] : [op, antiAlias];
}

/** The part of a `Canvas` that draws nothing: its save stack, matrix and clip. */
export abstract class CanvasState extends NativeObject<'Canvas'> {
  /** The size and format of what is drawn on; a canvas with no pixels has unknown types. */
  imageInfo(): ImageInfo {
    return fromNativeInfo(native.imageInfo(this[HANDLE]));
  }

  /** The size of what is drawn on. */
  getBaseLayerSize(): ISize {
    return new ISize(...native.getBaseLayerSize(this[HANDLE]));
  }

  /** The flags and pixel geometry that the canvas was made with. */
  getBaseProps(): SurfaceProps {
    const { flags, pixelGeometry } = native.getBaseProps(this[HANDLE]);
    return new SurfaceProps(flags, pixelGeometry);
  }

  /** Those of the layer that is being drawn into. */
  getTopProps(): SurfaceProps {
    const { flags, pixelGeometry } = native.getTopProps(this[HANDLE]);
    return new SurfaceProps(flags, pixelGeometry);
  }

  /** Remembers the matrix and the clip. Returns the count to give to {@link restoreToCount}. */
  save(): number {
    return native.save(this[HANDLE]);
  }

  /** Saves, and sends drawing to a layer that the matching restore draws with `paint`. */
  saveLayer(bounds?: RectLike | null, paint?: Paint | null): number;
  /** Saves, and starts a layer with any of its options, or with just a paint. */
  saveLayer(layer: SaveLayerRec | Paint): number;
  saveLayer(first?: RectLike | SaveLayerRec | Paint | null, paint?: Paint | null): number {
    if (first == null || isMeantAsRect(first))
      return native.saveLayer(this[HANDLE], { bounds: first, paint });
    const layer = first instanceof Paint ? { paint: first } : toLayer(checkObject(first, 'layer'));
    return native.saveLayer(this[HANDLE], layer);
  }

  /** Starts a layer with an opacity from 0 to 1. */
  saveLayerAlphaf(bounds: RectLike | null, alpha: number): number {
    return this.saveLayer(bounds, new Paint().setAlphaf(checkFinite(alpha, 'alpha')));
  }

  /** Starts a layer with an opacity from 0 to 255. */
  saveLayerAlpha(bounds: RectLike | null, alpha: number): number {
    return this.saveLayerAlphaf(bounds, checkInt(alpha, 'alpha', 0, 255) / 255);
  }

  /** Undoes the latest save, drawing its layer if it has one. Does nothing if none is left. */
  restore(): void {
    native.restore(this[HANDLE]);
  }

  /** The number of saves not yet restored, plus one. */
  getSaveCount(): number {
    return native.getSaveCount(this[HANDLE]);
  }

  /** Restores until {@link getSaveCount} gives `saveCount`. */
  restoreToCount(saveCount: number): void {
    native.restoreToCount(this[HANDLE], saveCount);
  }

  /** Moves the origin. */
  translate(dx: number, dy: number): void {
    native.translate(this[HANDLE], dx, dy);
  }

  /** Scales about the origin. */
  scale(sx: number, sy: number): void {
    native.scale(this[HANDLE], sx, sy);
  }

  /** Turns clockwise, about the origin or about (px, py). */
  rotate(degrees: number, px = 0, py = 0): void {
    native.rotate(this[HANDLE], degrees, px, py);
  }

  /** Shears: x gains `sx` times y, and y gains `sy` times x. */
  skew(sx: number, sy: number): void {
    native.skew(this[HANDLE], sx, sy);
  }

  /** Applies a 3x3 or 4x4 matrix to what is drawn, ahead of the current one. */
  concat(matrix: M44Like): void {
    native.concat(this[HANDLE], matrix);
  }

  /** Replaces the matrix. */
  setMatrix(matrix: M44Like): void {
    native.setMatrix(this[HANDLE], matrix);
  }

  /** Sets the matrix to the identity. */
  resetMatrix(): void {
    native.resetMatrix(this[HANDLE]);
  }

  /** The matrix without its z row and column. */
  getTotalMatrix(): Matrix {
    return toMatrix(native.getTotalMatrix(this[HANDLE]), 'matrix');
  }

  /** The same as {@link getTotalMatrix}. */
  getLocalToDeviceAs3x3(): Matrix {
    return this.getTotalMatrix();
  }

  /** The whole 4x4 matrix. */
  getLocalToDevice(): M44 {
    return toM44(native.getLocalToDevice(this[HANDLE]), 'matrix');
  }

  /** Narrows the clip by a rectangle. */
  clipRect(rect: RectLike, ...how: ClipArgs): void {
    native.clipRect(this[HANDLE], rect, ...clipArgs(how));
  }

  /** Narrows the clip by a rectangle with whole coordinates. */
  clipIRect(rect: RectLike, op = ClipOp.Intersect): void {
    this.clipRect(toIRect(rect, 'rect'), op);
  }

  /** Narrows the clip by a round rectangle. */
  clipRRect(rrect: RRectLike, ...how: ClipArgs): void {
    native.clipRRect(this[HANDLE], rrect, ...clipArgs(how));
  }

  /** Narrows the clip by a `Path`. */
  clipPath(path: Native<'Path'>, ...how: ClipArgs): void {
    native.clipPath(this[HANDLE], path, ...clipArgs(how));
  }

  /** Narrows the clip by a `Region`, which is in device pixels and ignores the matrix. */
  clipRegion(region: Native<'Region'>, op = ClipOp.Intersect): void {
    native.clipRegion(this[HANDLE], region, op);
  }

  /** Narrows the clip by the alpha of a `Shader`. */
  clipShader(shader: Shader, op = ClipOp.Intersect): void {
    native.clipShader(this[HANDLE], shader, op);
  }

  /** True if a rectangle, or a `Path`, is sure to lie outside the clip. */
  quickReject(shape: RectLike | Native<'Path'>): boolean {
    return isMeantAsRect(shape)
      ? native.quickReject(this[HANDLE], shape)
      : native.quickRejectPath(this[HANDLE], shape);
  }

  /** A box around the clip in the current coordinates, grown by a pixel for antialiasing. */
  getLocalClipBounds(): Rect;
  /** Fills in `bounds` instead, and says whether they have any area. */
  getLocalClipBounds(bounds: OutRect): boolean;
  getLocalClipBounds(out?: OutRect): Rect | boolean {
    return boundsResult(Rect.MakeLTRB(...native.getLocalClipBounds(this[HANDLE])), out);
  }

  /** A box around the clip in device pixels. */
  getDeviceClipBounds(): IRect;
  /** Fills in `bounds` instead, and says whether they have any area. */
  getDeviceClipBounds(bounds: OutRect): boolean;
  getDeviceClipBounds(out?: OutRect): IRect | boolean {
    return boundsResult(IRect.MakeLTRB(...native.getDeviceClipBounds(this[HANDLE])), out);
  }

  /** Whether the clip lets nothing through. */
  isClipEmpty(): boolean {
    return native.isClipEmpty(this[HANDLE]);
  }

  /** Whether the clip is one rectangle with hard edges. */
  isClipRect(): boolean {
    return native.isClipRect(this[HANDLE]);
  }
}
