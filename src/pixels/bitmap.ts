import type * as Images from '../image/bitmap-image';
import type { Image } from '../image/image';
import type { ImageShaderArgs, Shader } from '../paint/shader';
import { type PointOut, checkOut, storePoint } from './out-params';
import {
  checkBoolean,
  checkInstance,
  checkInt,
  checkObject,
  checkString,
  isPointer,
} from '../base/check';
import { SkiaError, rangeError } from '../base/errors';
import { checkLive } from '../base/resource';
import { IPoint, type IRect, type RectLike, type OutRect } from '../geometry';
import { storeRect, toIRect } from '../geometry/convert';
import { native } from '../native/generated/pixels/bitmap';
import type { Paint } from '../paint/paint';
import { BitmapAllocator, BitmapHeapAllocator, checkAllocator } from './bitmap-allocator';
import { BitmapPixels } from './bitmap-pixels';
import { AlphaType, ColorType, colorTypeName } from './color-type';
import { ImageInfo, type ImageInfoLike } from './image-info';
import { attached } from './pixel-holder';
import { PixelRef } from './pixel-ref';
import { Pixmap } from './pixmap';

/** Bits for {@link Bitmap.allocPixelsFlags}. Also `Bitmap.AllocFlags`. */
export enum AllocFlags {
  /** New pixels are zeroed with or without it. */
  ZeroPixels = 1,
}

/** What to allocate: the present info, through an allocator if there is one, or a new info. */
export type AllocArgs =
  [allocator?: BitmapAllocator | null] | [info: ImageInfoLike, rowBytes?: number];

const images = (): typeof Images => require('../image/bitmap-image') as typeof Images;

const takesAllocator = (args: AllocArgs): args is [(BitmapAllocator | null)?] =>
  args[0] == null || 'allocPixelRef' in checkObject(args[0], 'info');

const n32 = (width: number, height: number, isOpaque: boolean): ImageInfo =>
  ImageInfo.MakeN32(
    width,
    height,
    checkBoolean(isOpaque, 'isOpaque') ? AlphaType.Opaque : AlphaType.Premul,
  );

/**
 * Pixels in JavaScript's memory that can be changed. Copies and subsets share them. To draw on
 * one, use `new Canvas(bitmap)`; to draw one, `canvas.drawBitmap`.
 */
export class Bitmap extends BitmapPixels {
  /** {@link AllocFlags} under Skia's name. */
  static readonly AllocFlags = AllocFlags;
  /** {@link BitmapAllocator} under Skia's name. */
  static readonly Allocator = BitmapAllocator;
  /** {@link BitmapHeapAllocator} under Skia's name. */
  static readonly HeapAllocator = BitmapHeapAllocator;

  #hints = { isVolatile: false, hasHardwareMipMap: false };

  /** Empty with unknown types, or sharing the pixels of `src`. */
  constructor(src?: Bitmap) {
    super();
    if (src !== undefined) this.set(src);
  }

  /** Whether every pixel of a bitmap really is opaque. */
  static ComputeIsOpaque(bm: Bitmap): boolean {
    return checkInstance<Bitmap>(bm, 'bm', Bitmap).computeIsOpaque();
  }

  /** Becomes a copy of `src`, sharing its pixels. */
  set(src: Bitmap): this {
    this.#hints = checkInstance<Bitmap>(src, 'src', Bitmap).#hints;
    this.share(src);
    return this;
  }

  /** Exchanges everything with another bitmap. */
  swap(other: Bitmap): void {
    const mine = new Bitmap(this);
    try {
      this.set(checkInstance<Bitmap>(other, 'other', Bitmap));
      other.set(mine);
    } finally {
      mine.dispose();
    }
  }

  override reset(): void {
    this.#hints = { isVolatile: false, hasHardwareMipMap: false };
    super.reset();
  }

  /** Whether either side is zero. */
  empty(): boolean {
    return this.info().isEmpty();
  }

  /** Whether it is {@link empty} or {@link isNull}. */
  drawsNothing(): boolean {
    return this.empty() || this.isNull();
  }

  /** Whether there is memory for the pixels. */
  readyToDraw(): boolean {
    return !this.isNull();
  }

  /** The same as {@link bounds}, which it also writes to `out`. */
  getBounds(out?: OutRect): IRect {
    if (isPointer(out)) storeRect(out, this.bounds(), 'bounds');
    return this.bounds();
  }

  /** The pixels as an image: a copy, or shared if they are immutable. Null if there are none. */
  asImage(): Image | null {
    return images().imageOf(this);
  }

  /** A shader that tiles the pixels as they are now; null if there are none. */
  makeShader(...args: ImageShaderArgs): Shader | null {
    return (
      images()
        .viewOf(this)
        ?.makeShader(...args) ?? null
    );
  }

  /** The memory that this bitmap shares with its copies and subsets, or null. */
  pixelRef(): PixelRef | null {
    return this.store ? PixelRef.of(this.store) : null;
  }

  /**
   * Uses the part of `pixelRef` at (dx, dy), with its stride, and reads the bytes in this bitmap's
   * own format. The origin is pinned so that the bitmap lies inside; throws if it is too large to.
   */
  setPixelRef(pixelRef: PixelRef | null, dx = 0, dy = 0): void {
    const store =
      pixelRef === null ? null : checkInstance<PixelRef>(pixelRef, 'pixelRef', PixelRef).store;
    const info = this.info();
    if (!store || info.colorType() === ColorType.Unknown) {
      this.setPixels(null);
      return;
    }
    attached(store);
    store.describeAs(info);
    const origin = store.pin(info, checkInt(dx, 'dx'), checkInt(dy, 'dy'));
    if (!origin) {
      const needed = `at least ${info.width()}x${info.height()} pixels of ${info.bytesPerPixel()} bytes`;
      throw rangeError('pixelRef', needed, pixelRef);
    }
    this.use(info, store, origin);
  }

  /** The part of its {@link pixelRef} that this bitmap covers. */
  getSubset(): IRect {
    return this.bounds().shift(this.pixelRefOrigin());
  }

  /** What {@link setIsVolatile} stored; false at first. */
  isVolatile(): boolean {
    checkLive(this, 'Bitmap');
    return this.#hints.isVolatile;
  }

  /** Stores a hint that the pixels change often. Today's Skia makes no use of it. */
  setIsVolatile(isVolatile: boolean): void {
    checkLive(this, 'Bitmap');
    this.#hints = { ...this.#hints, isVolatile: checkBoolean(isVolatile, 'isVolatile') };
  }

  /** What {@link setHasHardwareMipMap} stored; false at first. */
  hasHardwareMipMap(): boolean {
    checkLive(this, 'Bitmap');
    return this.#hints.hasHardwareMipMap;
  }

  /** Stores a hint that was meant for Android. Today's Skia makes no use of it. */
  setHasHardwareMipMap(hasHardwareMipMap: boolean): void {
    checkLive(this, 'Bitmap');
    this.#hints = {
      ...this.#hints,
      hasHardwareMipMap: checkBoolean(hasHardwareMipMap, 'hasHardwareMipMap'),
    };
  }

  /** Why the pixels could not be allocated, or null if they were. */
  #tryAlloc(args: AllocArgs): SkiaError | null {
    if (!takesAllocator(args)) {
      if (!this.setInfo(...args)) {
        return new SkiaError(
          'ERR_SKIA_LIMIT',
          'A bitmap needs a size that is not negative, a suitable alpha type and a stride that holds a whole row',
        );
      }
      const failure = this.colorType() === ColorType.Unknown ? null : this.#tryAlloc([]);
      if (failure) this.reset();
      return failure;
    }
    if (args[0]) {
      if (checkAllocator(args[0]).allocPixelRef(this) && this.readyToDraw()) return null;
      return new SkiaError('ERR_SKIA_OUT_OF_MEMORY', 'The allocator gave the bitmap no pixels');
    }
    checkLive(this, 'Bitmap');
    try {
      this.allocate();
      return null;
    } catch (error) {
      if (error instanceof SkiaError) return error;
      throw error;
    }
  }

  /** Gives the bitmap new pixels, zeroed unless an allocator supplies them. False if it cannot. */
  tryAllocPixels(...args: AllocArgs): boolean {
    return this.#tryAlloc(args) === null;
  }

  /** As {@link tryAllocPixels}, but throws a `SkiaError` that says why it cannot. */
  allocPixels(...args: AllocArgs): void {
    const failure = this.#tryAlloc(args);
    if (failure) throw failure;
  }

  /** The same as {@link tryAllocPixels}, since pixels are always zeroed. */
  tryAllocPixelsFlags(info: ImageInfoLike, flags: number): boolean {
    checkInt(flags, 'flags', 0, AllocFlags.ZeroPixels);
    return this.tryAllocPixels(checkObject(info, 'info'));
  }

  /** The same as {@link allocPixels}, since pixels are always zeroed. */
  allocPixelsFlags(info: ImageInfoLike, flags: number): void {
    checkInt(flags, 'flags', 0, AllocFlags.ZeroPixels);
    this.allocPixels(checkObject(info, 'info'));
  }

  /** Allocates {@link ColorType.N32} pixels, premultiplied or opaque. False if it cannot. */
  tryAllocN32Pixels(width: number, height: number, isOpaque = false): boolean {
    return this.tryAllocPixels(n32(width, height, isOpaque));
  }

  /** As {@link tryAllocN32Pixels}, but throws if it cannot. */
  allocN32Pixels(width: number, height: number, isOpaque = false): void {
    this.allocPixels(n32(width, height, isOpaque));
  }

  /** A bitmap that shares the pixels inside `subset`; null if there are none. */
  extractSubset(subset: RectLike): Bitmap | null;
  /** Makes `dst` that bitmap instead, and says whether it did. */
  extractSubset(dst: Bitmap | null, subset: RectLike): boolean;
  extractSubset(first: Bitmap | RectLike | null, subset?: RectLike): Bitmap | null | boolean {
    if (subset === undefined) {
      const dst = new Bitmap();
      return this.extractSubset(dst, toIRect(first, 'subset')) ? dst : null;
    }
    if (first === null) return false;
    const dst = checkInstance<Bitmap>(first, 'dst', Bitmap);
    const part = this.bounds().intersection(toIRect(subset, 'subset'));
    if (!part || this.isNull()) return false;
    dst.#hints = { isVolatile: this.isVolatile(), hasHardwareMipMap: false };
    dst.share(this, part);
    return true;
  }

  /**
   * The alpha as a new `Alpha_8` bitmap; null if there are no pixels. The paint's mask filter is
   * applied and may enlarge it: `offset` is where its corner then lies.
   */
  extractAlpha(paint?: Paint | null): { bitmap: Bitmap; offset: IPoint } | null;
  /** Fills in `dst` and `offset` instead, and says whether it did. */
  extractAlpha(dst: Bitmap, paint?: Paint | null, offset?: PointOut | null): boolean;
  /** The same, with memory from an allocator. */
  extractAlpha(
    dst: Bitmap,
    paint: Paint | null,
    allocator: BitmapAllocator | null,
    offset: PointOut | null,
  ): boolean;
  extractAlpha(
    dst?: Bitmap | Paint | null,
    paint?: Paint | null,
    ...rest: (BitmapAllocator | PointOut | null | undefined)[]
  ): { bitmap: Bitmap; offset: IPoint } | null | boolean {
    if (!(dst instanceof Bitmap)) {
      const [bitmap, corner] = [new Bitmap(), new IPoint()];
      return this.extractAlpha(bitmap, dst, corner) ? { bitmap, offset: corner } : null;
    }
    const [allocator, offset] = (rest.length > 1 ? rest : [null, ...rest]) as [
      BitmapAllocator | null,
      (PointOut | null)?,
    ];
    if (offset != null) checkOut(offset, 'offset');
    const extracted = native.extractAlpha(this, paint);
    if (!extracted) return false;
    const [bytes, size, corner] = extracted;
    const alpha = new Pixmap(ImageInfo.MakeA8(...size), bytes);
    const result = new Bitmap();
    // Skia's masks have rows of whole 32-bit words.
    result.setInfo(alpha.info(), Math.ceil(alpha.width() / 4) * 4);
    const done = result.tryAllocPixels(allocator) && result.writePixels(alpha);
    if (done) dst.set(result);
    if (done && offset) storePoint(offset, corner, 'offset');
    result.dispose();
    return done;
  }

  /** `prefix`, then the size, the colour type and whether the pixels are opaque and immutable. */
  override toString(prefix = ''): string {
    checkString(prefix, 'prefix');
    if (this.isDisposed()) return `${prefix}bitmap: (disposed)`;
    const traits = [
      colorTypeName(this.colorType()),
      this.isOpaque() ? 'opaque' : 'non-opaque',
      this.isImmutable() ? 'immutable' : 'mutable',
    ];
    return `${prefix}bitmap: ((${this.width()}, ${this.height()}) ${traits.join(' ')})`;
  }
}
