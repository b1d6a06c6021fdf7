import { Pixmap } from '../pixels/pixmap';
import { declareAbstract } from '../base/abstract';
import { type BytesLike, toBytes } from '../base/bytes';
import { checkMethods, checkObject, checkSize } from '../base/check';
import { rangeError } from '../base/errors';
import { type LetGo, Release } from '../base/release';
import { IRect, type Matrix, type RectLike } from '../geometry';
import { toMatrix } from '../geometry/convert';
import { native } from '../native/generated/canvas/raster-handle-canvas';
import { native as pixmap } from '../native/generated/pixels/pixmap';
import type { Handle } from '../native/types';
import type { Paint } from '../paint/paint';
import {
  type ImageInfo,
  type ImageInfoLike,
  fromNativeInfo,
  toImageInfo,
} from '../pixels/image-info';
import { type PixelBlock, requireBytes } from '../pixels/pixel-holder';
import { Canvas } from './canvas';
import type { SaveLayerRec } from './canvas-state';
import type { SurfacePropsLike } from './surface-props';

/** The memory of one layer. Also `RasterHandleAllocator.Rec`; a plain object will do. */
export class RasterHandleAllocatorRec {
  /** Runs once: when the layer is restored, or the canvas is disposed or collected. */
  fReleaseProc: ((pixels: BytesLike, ctx: unknown) => void) | null = null;
  /** Passed to `fReleaseProc`. */
  fReleaseCtx: unknown = null;
  /** The bytes to draw on. Skia does not clear them. */
  fPixels: BytesLike | null = null;
  /** The stride; 0 means no padding. */
  fRowBytes = 0;
  /** Whatever `Canvas.accessTopRasterHandle` should give for this layer. */
  fHandle: unknown = null;
}

/** Supplies the memory of a canvas and of its layers, so that other code can draw there too. */
export abstract class RasterHandleAllocator {
  /** {@link RasterHandleAllocatorRec} under Skia's name. */
  static readonly Rec = RasterHandleAllocatorRec;

  /**
   * A canvas on the memory in `rec`, or else on what `allocHandle` supplies. Null for a bad `info`
   * or if there is no allocator or it refuses.
   */
  static MakeCanvas(
    allocator: RasterHandleAllocator | null,
    info: ImageInfoLike,
    rec?: Partial<RasterHandleAllocatorRec> | null,
    props?: SurfacePropsLike | null,
  ): Canvas | null {
    if (allocator === null) return null;
    checkMethods(allocator, 'allocator', 'allocHandle', 'updateHandle');
    const imageInfo = toImageInfo(info, 'info');
    if (!pixmap.isValidLayout(imageInfo, imageInfo.minRowBytes())) return null;
    const base =
      rec == null ? askFor(allocator, imageInfo) : toLayer(imageInfo, checkObject(rec, 'rec'));
    try {
      const handle = base && native.make(base.block, 1, props);
      return handle && new AllocatorCanvas(handle, allocator, base);
    } finally {
      base?.release?.runIfUnclaimed();
    }
  }

  /**
   * Fills in `rec` for the base or for a layer that `saveLayer` opens. After false, what is drawn
   * in that layer is dropped.
   */
  abstract allocHandle(info: ImageInfo, rec: RasterHandleAllocatorRec): boolean;

  /** Told the top layer's matrix and clip bounds by `Canvas.accessTopRasterHandle`. */
  abstract updateHandle(handle: unknown, matrix: Matrix, clip: IRect): void;
}
declareAbstract(RasterHandleAllocator, 'allocHandle', 'updateHandle');

interface Layer {
  readonly block: PixelBlock;
  readonly handle: unknown;
  readonly release: Release | undefined;
}

function toLayer(info: ImageInfo, rec: Partial<RasterHandleAllocatorRec>): Layer {
  const { fPixels, fRowBytes = 0, fHandle = null, fReleaseProc, fReleaseCtx } = rec;
  const rowBytes = checkSize(fRowBytes, 'rec.fRowBytes') || info.minRowBytes();
  const block = { info, pixels: toBytes(fPixels, 'rec.fPixels'), rowBytes };
  const release = Release.of(fReleaseProc, 'rec.fReleaseProc', fPixels as BytesLike, fReleaseCtx);
  try {
    if (!info.validRowBytes(rowBytes))
      throw rangeError(
        'rec.fRowBytes',
        `whole pixels, at least ${info.minRowBytes()} bytes`,
        rowBytes,
      );
    requireBytes(block, 'rec.fPixels');
  } catch (error) {
    release?.runIfUnclaimed();
    throw error;
  }
  return { block, handle: fHandle, release };
}

function askFor(allocator: RasterHandleAllocator, info: ImageInfo): Layer | null {
  const rec = new RasterHandleAllocatorRec();
  return allocator.allocHandle(info, rec) ? toLayer(info, rec) : null;
}

// binding/canvas/raster_handle_canvas.cpp says why a layer is opened twice.
class AllocatorCanvas extends Canvas {
  readonly #allocator: RasterHandleAllocator;
  /** By the save count at which each is open, which is also its number in the addon. */
  readonly #layers = new Map<number, Layer & { letGo: LetGo | undefined }>();

  constructor(handle: Handle<'Canvas'>, allocator: RasterHandleAllocator, base: Layer) {
    super(handle);
    this.#allocator = allocator;
    this.#keep(1, base);
  }

  #keep(saveCount: number, layer: Layer): void {
    this.#layers.set(saveCount, { ...layer, letGo: layer.release?.claim(this) });
  }

  /** Releases the layers that are closed at this save count, innermost first. */
  #releaseAbove(saveCount: number): void {
    const closed = [...this.#layers].filter(([openAt]) => openAt > saveCount).reverse();
    for (const [openAt] of closed) this.#layers.delete(openAt);
    const failures: unknown[] = [];
    for (const [, layer] of closed) {
      try {
        layer.letGo?.();
      } catch (error) {
        failures.push(error);
      }
    }
    if (failures.length > 0) throw failures[0];
  }

  /** Opens a layer on this memory, or a refused one. Gives what Skia asked for, if anything. */
  #open(save: () => number, layer: Layer | null): [count: number, request: ImageInfo | null] {
    native.expectLayer(this, layer?.block, this.getSaveCount() + 1);
    let count: number;
    let request;
    try {
      count = save();
    } finally {
      request = native.takeRequest(this);
    }
    if (layer) this.#keep(count + 1, layer);
    return [count, request && fromNativeInfo(request)];
  }

  override saveLayer(first?: RectLike | SaveLayerRec | Paint | null, paint?: Paint | null): number {
    const save = (): number => super.saveLayer(first as RectLike, paint);
    const [count, request] = this.#open(save, null);
    if (!request) return count;
    super.restoreToCount(count);
    const layer = askFor(this.#allocator, request);
    try {
      return this.#open(save, layer)[0];
    } finally {
      layer?.release?.runIfUnclaimed();
    }
  }

  override restore(): void {
    super.restore();
    this.#releaseAbove(this.getSaveCount());
  }

  override restoreToCount(saveCount: number): void {
    super.restoreToCount(saveCount);
    this.#releaseAbove(this.getSaveCount());
  }

  protected override layerPixels(isBase: boolean): Pixmap | null {
    const block = this.#layers.get(isBase ? 1 : native.topLayer(this)[0])?.block;
    return block ? new Pixmap(block.info, block.pixels, block.rowBytes) : null;
  }

  override accessTopRasterHandle(): unknown {
    const [id, matrix, clip] = native.topLayer(this);
    const layer = this.#layers.get(id);
    if (!layer) return null;
    this.#allocator.updateHandle(layer.handle, toMatrix(matrix, 'matrix'), IRect.MakeLTRB(...clip));
    return layer.handle;
  }

  override dispose(): void {
    super.dispose();
    this.#releaseAbove(0);
  }
}
