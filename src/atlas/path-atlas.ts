import { checkInstance, checkInt, checkObject } from '../base/check';
import { SkiaError, rangeError, typeError } from '../base/errors';
import { Resource, checkLive, live } from '../base/resource';
import { Canvas } from '../canvas/canvas';
import { Surface } from '../canvas/surface';
import {
  type IPoint,
  IRect,
  type Matrix,
  type MatrixLike,
  type PointsLike,
  type RRectLike,
  type RectLike,
} from '../geometry';
import { toCoordinates, toIPoint, toIRect, toMatrix, toRRect, toRect } from '../geometry/convert';
import type { Image } from '../image/image';
import type { ColorList } from '../native/types';
import { Paint } from '../paint/paint';
import { Path } from '../path/path';
import { PaintStyle } from '../path/stroke-enums';
import { StrokeRec } from '../path/stroke-rec';
import { ImageInfo } from '../pixels/image-info';
import { Shelves } from './shelves';
import { Sprites } from './sprites';

/** What an atlas can hold: a path, a round rectangle or a rectangle. */
export type AtlasShape = Path | RRectLike;

/** One shape's coverage in an atlas. */
export interface MaskAndOrigin {
  /** Its pixels in the atlas, without the padding. */
  mask: IRect;
  /** Where its top-left pixel belongs on the device. */
  origin: IPoint;
}

const MAX_SIDE = 8192;

/** A mask with more pixels is quicker to draw as a path than to keep. */
const MAX_USEFUL_AREA = 512 * 512;

/** Offsets within a pixel that are closer than one part in this many share a mask. */
const EXACT_STEPS = 256;

/** The same for `drawShapes`, which would otherwise need a mask for nearly every instance. */
const INSTANCE_STEPS = 16;

/** A shape, a style and a transform without its translation, which together have one `key`. */
interface Stencil {
  key: string;
  path: Path;
  paint: Paint;
  matrix: Matrix;
}

function toPath(shape: AtlasShape): Path {
  return shape instanceof Path ? shape : Path.RRect(toRRect(shape, 'shape'));
}

/** Whether a colour through a coverage mask gives what the paint would. */
function isPlainColor(paint: Paint): boolean {
  const plain = new Paint({
    color: paint.getColor4f(),
    antiAlias: paint.isAntiAlias(),
    dither: paint.isDither(),
    style: paint.getStyle(),
    strokeWidth: paint.getStrokeWidth(),
    strokeMiter: paint.getStrokeMiter(),
    strokeCap: paint.getStrokeCap(),
    strokeJoin: paint.getStrokeJoin(),
  });
  return plain.equals(paint);
}

/**
 * Rasterizes shapes once, into one sheet of 8-bit coverage, so that each repeat is only a copy.
 * Masks stay until {@link reset}.
 */
export class PathAtlas extends Resource {
  /** The blank pixels on each side of a mask, which keep filtering from reaching its neighbours. */
  static readonly kEntryPadding = 1;

  private target: Surface | undefined;
  private shelves: Shelves;
  private readonly masksByStencil = new Map<string, Map<string, IRect>>();
  private snapshot: Image | null = null;
  private count = 0;
  private full = false;

  /** Makes an empty atlas; each side is capped at 8,192. */
  constructor(requestedWidth: number, requestedHeight: number);
  /** The same. The atlas is in main memory and serves any canvas, so `recorder` is not used. */
  constructor(recorder: object | null, requestedWidth: number, requestedHeight: number);
  constructor(...args: unknown[]) {
    super();
    const [width, height] = ['requestedWidth', 'requestedHeight'].map((name, i) =>
      Math.min(checkInt(args[typeof args[0] === 'object' ? i + 1 : i], name, 1), MAX_SIDE),
    );
    const surface = Surface.MakeRaster(ImageInfo.MakeA8(width, height));
    if (!surface)
      throw new SkiaError('ERR_SKIA_OUT_OF_MEMORY', `No memory for a ${width}x${height} atlas`);
    this.target = surface;
    this.shelves = new Shelves(width, height);
  }

  /** The width of the sheet in pixels. */
  width(): number {
    return this.surface.width();
  }

  /** The height of the sheet in pixels. */
  height(): number {
    return this.surface.height();
  }

  /** How many different masks it holds. */
  countMasks(): number {
    checkLive(this, 'PathAtlas');
    return this.count;
  }

  /** Whether a mask that an empty atlas could take has found no room since the last reset. */
  isFull(): boolean {
    checkLive(this, 'PathAtlas');
    return this.full;
  }

  /** Whether the visible part of a shape, both bounds in device space, is worth a mask. */
  isSuitableForAtlasing(transformedShapeBounds: RectLike, clipBounds: RectLike): boolean {
    const visible = toRect(transformedShapeBounds, 'transformedShapeBounds').intersection(
      toRect(clipBounds, 'clipBounds'),
    );
    const pixels = visible?.roundOut() ?? new IRect();
    return this.couldHold(pixels) && pixels.area() <= MAX_USEFUL_AREA;
  }

  /**
   * Finds or makes the antialiased mask of `shape` under `localToDevice`, cropped to the pixels that
   * `transformedShapeBounds` touches; those bounds should allow for the stroke. Null if there is no
   * room. `style` is a fill by default.
   */
  addShape(
    transformedShapeBounds: RectLike,
    shape: AtlasShape,
    localToDevice: MatrixLike,
    style?: StrokeRec | null,
  ): MaskAndOrigin | null {
    const bounds = toRect(transformedShapeBounds, 'transformedShapeBounds');
    const matrix = toMatrix(localToDevice, 'localToDevice');
    if (!bounds.isFinite()) throw rangeError('transformedShapeBounds', 'finite', bounds.toArray());
    const paint = new Paint({ antiAlias: true });
    if (style != null) checkInstance(style, 'style', StrokeRec).applyToPaint(paint);

    const pixels = bounds.roundOut();
    const origin = pixels.getOrigin();
    const path = toPath(shape);
    if (bounds.isEmpty()) return { mask: new IRect(), origin };
    const toMask = matrix.clone().postTranslate(-origin.fX, -origin.fY);
    const snap = (offset: number): number =>
      matrix.hasPerspective() ? offset : Math.round(offset * EXACT_STEPS) / EXACT_STEPS;
    const mask = this.maskOf(
      this.stencilOf(path, paint, toMask),
      snap(toMask.getTranslateX()),
      snap(toMask.getTranslateY()),
      pixels,
    );
    return mask && { mask: IRect.Make(mask), origin };
  }

  /**
   * Draws results of {@link addShape} in one call, each at its origin in device pixels whatever the
   * canvas's matrix. They take the paint's colour, or one each from `colors`.
   */
  drawMasks(
    canvas: Canvas,
    entries: readonly MaskAndOrigin[],
    paint: Paint,
    colors?: ColorList | null,
  ): void {
    if (!Array.isArray(entries)) throw typeError('entries', 'an array', entries);
    const sprites = new Sprites(entries.length, colors);
    entries.forEach((entry: MaskAndOrigin, index) => {
      const { mask, origin } = checkObject(entry, 'each of entries');
      sprites.add(index, toIRect(mask, 'mask'), ...toIPoint(origin, 'origin').toArray());
    });
    sprites.flush(
      checkInstance(canvas, 'canvas', Canvas),
      this.sheet(),
      checkInstance(paint, 'paint', Paint),
    );
  }

  /**
   * Draws `shape` with its (0, 0) at each position, in order, as `drawPath` would but with each
   * placed to within a sixteenth of a pixel. `colors` gives each its own colour, under the
   * paint's alpha. Whatever masks cannot reproduce or find no room for is drawn as a path.
   */
  drawShapes(
    canvas: Canvas,
    shape: AtlasShape,
    positions: PointsLike,
    paint: Paint,
    colors?: ColorList | null,
  ): void {
    const path = toPath(shape);
    const local = toCoordinates(positions, 'positions');
    const sprites = new Sprites(local.length / 2, colors);
    const matrix = checkInstance(canvas, 'canvas', Canvas).getTotalMatrix();
    const own = new Paint(checkInstance(paint, 'paint', Paint));
    const drawAsPath = (index: number): void => {
      if (sprites.count > 0) sprites.flush(canvas, this.sheet(), paint);
      sprites.tint(own, index, paint.getAlphaf());
      const depth = canvas.save();
      try {
        canvas.translate(local[2 * index], local[2 * index + 1]);
        canvas.drawPath(path, own);
      } finally {
        canvas.restoreToCount(depth);
      }
    };

    const maskAt = this.instancesOf(path, paint, matrix);
    const device = matrix.isIdentity() ? local : matrix.mapPoints(local);
    for (let index = 0; 2 * index < device.length; index++) {
      const x = Math.round(device[2 * index] * INSTANCE_STEPS) / INSTANCE_STEPS;
      // Skia itself rounds y to quarters, and rounding twice would sometimes pick the wrong one.
      const y = Math.floor(device[2 * index + 1] * INSTANCE_STEPS) / INSTANCE_STEPS;
      // Missing data points are common in plots.
      if (!Number.isFinite(x + y)) continue;
      const left = Math.floor(x);
      const top = Math.floor(y);
      const found = maskAt(x - left, y - top);
      if (found) sprites.add(index, found.mask, left + found.origin.fX, top + found.origin.fY);
      else drawAsPath(index);
    }
    sprites.flush(canvas, this.sheet(), paint);
  }

  /** The sheet as it is now, as an alpha-only image. */
  makeImageSnapshot(): Image {
    const image = this.surface.makeImageSnapshot();
    if (!image) throw new SkiaError('ERR_SKIA_OUT_OF_MEMORY', 'No memory for a copy of the atlas');
    return image;
  }

  /** Removes every mask. Earlier results of {@link addShape} must not be drawn afterwards. */
  reset(): void {
    this.canvasToEdit().clear(0);
    this.shelves = new Shelves(this.width(), this.height());
    this.masksByStencil.clear();
    this.count = 0;
    this.full = false;
  }

  dispose(): void {
    this.snapshot?.dispose();
    this.target?.dispose();
    this.target = undefined;
    this.masksByStencil.clear();
  }

  isDisposed(): boolean {
    return this.target === undefined;
  }

  protected override summary(): object {
    return { width: this.width(), height: this.height(), masks: this.count, full: this.full };
  }

  private get surface(): Surface {
    return live(this.target, 'PathAtlas');
  }

  private sheet(): Image {
    return (this.snapshot ??= this.makeImageSnapshot());
  }

  /** Lets go of the snapshot first, or drawing would copy the whole sheet. */
  private canvasToEdit(): Canvas {
    this.snapshot?.dispose();
    this.snapshot = null;
    return this.surface.getCanvas();
  }

  private couldHold(pixels: IRect): boolean {
    const padding = 2 * PathAtlas.kEntryPadding;
    return pixels.width() + padding <= this.width() && pixels.height() + padding <= this.height();
  }

  private stencilOf(path: Path, paint: Paint, transform: Matrix): Stencil {
    const matrix = transform.clone().setTranslateX(0).setTranslateY(0);
    const stroke = [
      paint.getStrokeWidth(),
      paint.getStrokeCap(),
      paint.getStrokeJoin(),
      paint.getStrokeMiter(),
    ];
    const key = [
      ...matrix,
      paint.isAntiAlias(),
      paint.getStyle(),
      ...stroke,
      path.serialize().toString('latin1'),
    ].join();
    return { key, path, paint, matrix };
  }

  private maskOf(stencil: Stencil, dx: number, dy: number, pixels: IRect): IRect | null {
    const [width, height, padding] = [pixels.width(), pixels.height(), PathAtlas.kEntryPadding];
    const key = `${dx},${dy},${width},${height}`;
    const masks = this.masksByStencil.get(stencil.key) ?? new Map<string, IRect>();
    const known = masks.get(key);
    if (known || !this.couldHold(pixels)) return known ?? null;
    const place = this.shelves.place(width + 2 * padding, height + 2 * padding);
    this.full ||= !place;
    if (!place) return null;

    const mask = IRect.MakeXYWH(place[0] + padding, place[1] + padding, width, height);
    const canvas = this.canvasToEdit();
    const depth = canvas.save();
    try {
      canvas.clipRect(mask);
      canvas.concat(
        stencil.matrix
          .clone()
          .setTranslateX(dx)
          .setTranslateY(dy)
          .postTranslate(mask.left, mask.top),
      );
      canvas.drawPath(stencil.path, stencil.paint);
    } finally {
      canvas.restoreToCount(depth);
    }
    this.masksByStencil.set(stencil.key, masks.set(key, mask));
    this.count++;
    return mask;
  }

  /** Gives the mask of a shape for an offset within a pixel; null where a path must be drawn. */
  private instancesOf(
    path: Path,
    paint: Paint,
    matrix: Matrix,
  ): (dx: number, dy: number) => MaskAndOrigin | null {
    if (matrix.hasPerspective() || path.isInverseFillType() || !isPlainColor(paint))
      return () => null;
    const opaque = new Paint(paint).setColor(0xff000000);
    const stencil = this.stencilOf(path, opaque, matrix);
    const outline = Path.FillPathWithPaint(path, opaque, null, matrix);
    // Strokes thinner than a pixel are drawn as hairlines, which reach further than their outline.
    const reach = paint.getStyle() === PaintStyle.Fill ? 0 : 1;
    const bounds = stencil.matrix.mapRect((outline ?? path).getBounds()).expand(reach);
    if (!this.isSuitableForAtlasing(bounds, bounds)) return () => null;

    const found = new Array<MaskAndOrigin | null | undefined>(INSTANCE_STEPS ** 2);
    const make = (dx: number, dy: number): MaskAndOrigin | null => {
      const pixels = bounds.shift(dx, dy).roundOut();
      const mask = this.maskOf(stencil, dx - pixels.left, dy - pixels.top, pixels);
      return mask && { mask, origin: pixels.getOrigin() };
    };
    return (dx, dy) => {
      const slot = ((dy * INSTANCE_STEPS + dx) * INSTANCE_STEPS) | 0;
      if (found[slot] === undefined) found[slot] = make(dx, dy);
      return found[slot];
    };
  }
}
