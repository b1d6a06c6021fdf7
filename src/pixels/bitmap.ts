import { checkBoolean, checkInstance, checkInt, checkObject } from '../base/check';
import { SkiaError, rangeError, typeError } from '../base/errors';
import { checkLive } from '../base/resource';
import type { ColorLike } from '../css/color-like';
import { IPoint, type IRect, Point, type RectLike } from '../geometry';
import { toIRect } from '../geometry/convert';
import { native } from '../native/generated/pixels/bitmap';
import { native as pixmap } from '../native/generated/pixels/pixmap';
import type { Paint } from '../paint/paint';
import { BitmapAllocator, BitmapHeapAllocator, checkAllocator } from './bitmap-allocator';
import { BitmapStorage, requireMutable } from './bitmap-storage';
import { AlphaType, ColorType } from './color-type';
import { ImageInfo, type ImageInfoLike } from './image-info';
import { PixelHolder, attached } from './pixel-holder';
import { PixelRef } from './pixel-ref';
import { Pixmap, peeked } from './pixmap';

/** Bits for {@link Bitmap.allocPixelsFlags}. Also `Bitmap.AllocFlags`. */
export enum AllocFlags {
  /** New pixels are zeroed with or without it. */
  ZeroPixels = 1,
}

/** What to allocate: the present info, through an allocator if there is one, or a new info. */
export type AllocArgs =
  [allocator?: BitmapAllocator | null] | [info: ImageInfoLike, rowBytes?: number];

/** Receives a position: a `Point`, an array or a plain object. An `IPoint` cannot change. */
export type PointOut = Point | number[] | { x?: number; y?: number };

function writePoint(out: PointOut, [x, y]: [number, number]): void {
  if (out instanceof Point) out.set(x, y);
  else Object.assign(out, Array.isArray(out) ? [x, y] : { x, y });
}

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
 * one, use `new Canvas(bitmap)`; to draw one, {@link Image.MakeFromBitmap}.
 */
export class Bitmap extends BitmapStorage {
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

  /** Whether there is no memory for the pixels. */
  isNull(): boolean {
    return !this.store;
  }

  /** Whether it is {@link empty} or {@link isNull}. */
  drawsNothing(): boolean {
    return this.empty() || this.isNull();
  }

  /** Whether there is memory for the pixels. */
  readyToDraw(): boolean {
    return !this.isNull();
  }

  /** The same as {@link bounds}. */
  getBounds(): IRect {
    return this.bounds();
  }

  /** The memory that this bitmap shares with its copies and subsets, or null. */
  pixelRef(): PixelRef | null {
    return this.store ? PixelRef.of(this.store) : null;
  }

  /** Uses the part of `pixelRef` at (dx, dy), with its stride. Throws if the bitmap does not fit. */
  setPixelRef(pixelRef: PixelRef | null, dx = 0, dy = 0): void {
    if (pixelRef === null) {
      this.setPixels(null);
      return;
    }
    const { store } = checkInstance<PixelRef>(pixelRef, 'pixelRef', PixelRef);
    const info = this.info();
    const [spareX, spareY] = [
      store.info.width() - info.width(),
      store.info.height() - info.height(),
    ];
    if (spareX < 0 || spareY < 0 || store.info.bytesPerPixel() !== info.bytesPerPixel()) {
      const needed = `at least ${info.width()}x${info.height()} pixels of ${info.bytesPerPixel()} bytes`;
      throw rangeError('pixelRef', needed, pixelRef);
    }
    attached(store);
    this.use(info, store, new IPoint(checkInt(dx, 'dx', 0, spareX), checkInt(dy, 'dy', 0, spareY)));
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

  /** A live view of the pixels, with their format. It has no bytes if the bitmap has none. */
  pixmap(): Pixmap {
    return new Pixmap(this.info(), this.getPixels(), this.rowBytes());
  }

  /** A live view of the pixels; null if there are none. */
  peekPixels(): Pixmap | null;
  /** Points `pixmap` at the pixels instead, and says whether there are any. */
  peekPixels(pixmap: Pixmap): boolean;
  peekPixels(out?: Pixmap): Pixmap | null | boolean {
    return peeked(this.isNull() ? null : this.pixmap(), out);
  }

  /** The live bytes from the first pixel on; null if there are none. */
  getPixels(): Uint8Array | null {
    return this.isNull() ? null : this.lend().pixels.subarray();
  }

  /** The live bytes from the pixel at (x, y) on; null if there are none. */
  getAddr(x: number, y: number): Uint8Array | null {
    return this.pixmap().addr(checkInt(x, 'x'), checkInt(y, 'y'));
  }

  #wordsAt(x: number, y: number, size: number): [ArrayBufferLike, number, number] {
    const bytes = this.getAddr(x, y);
    if (!bytes || this.bytesPerPixel() !== size) {
      throw new SkiaError('ERR_SKIA_INVALID_STATE', `This bitmap has no ${8 * size}-bit pixels`);
    }
    if (bytes.byteOffset % size !== 0) {
      throw rangeError("the pixels' byteOffset", `a multiple of ${size}`, bytes.byteOffset);
    }
    return [bytes.buffer, bytes.byteOffset, bytes.length / size];
  }

  /** As {@link getAddr}, an element a pixel. Throws unless there are pixels of four bytes. */
  getAddr32(x: number, y: number): Uint32Array {
    return new Uint32Array(...this.#wordsAt(x, y, 4));
  }

  /** As {@link getAddr}, an element a pixel. Throws unless there are pixels of two bytes. */
  getAddr16(x: number, y: number): Uint16Array {
    return new Uint16Array(...this.#wordsAt(x, y, 2));
  }

  /** As {@link getAddr}. Throws unless there are pixels of one byte. */
  getAddr8(x: number, y: number): Uint8Array {
    return new Uint8Array(...this.#wordsAt(x, y, 1));
  }

  #change(write: () => boolean): boolean {
    requireMutable(this);
    const written = write();
    if (written) this.notifyPixelsChanged();
    return written;
  }

  /** Overwrites the pixels in `area` with an sRGB colour, without blending. */
  erase(c: ColorLike, area: RectLike): void {
    this.#change(() => pixmap.erase(this, c, area));
  }

  /** Overwrites every pixel with an sRGB colour, without blending. */
  eraseColor(c: ColorLike): void {
    this.erase(c, this.bounds());
  }

  /** {@link eraseColor} with channels from 0 to 255. */
  eraseARGB(a: number, r: number, g: number, b: number): void {
    this.eraseColor(
      Object.entries({ r, g, b, a }).map(([name, value]) => checkInt(value, name, 0, 255) / 255),
    );
  }

  /**
   * Overwrites every pixel with an opaque colour.
   * @deprecated Use {@link eraseARGB}.
   */
  eraseRGB(r: number, g: number, b: number): void {
    this.eraseARGB(255, r, g, b);
  }

  /**
   * Overwrites the pixels in `area`.
   * @deprecated Use {@link erase}.
   */
  eraseArea(area: RectLike, c: ColorLike): void {
    this.erase(c, area);
  }

  /** Overwrites pixels at (dstX, dstY), converting them; false if none is written. */
  writePixels(src: PixelHolder, dstX = 0, dstY = 0, _behavior?: number): boolean {
    checkInstance(src, 'src', PixelHolder);
    // No pixels can overlap at the one offset that cannot be negated.
    const negated = (offset: number, name: string): number =>
      -Math.max(checkInt(offset, name), -0x7fffffff);
    return this.#change(() => src.readPixels(this, negated(dstX, 'dstX'), negated(dstY, 'dstY')));
  }

  /** A bitmap that shares the pixels inside `subset`; null if there are none. */
  extractSubset(subset: RectLike): Bitmap | null;
  /** Makes `dst` that bitmap instead, and says whether it did. */
  extractSubset(dst: Bitmap, subset: RectLike): boolean;
  extractSubset(first: Bitmap | RectLike, subset?: RectLike): Bitmap | null | boolean {
    if (subset === undefined) {
      const dst = new Bitmap();
      return this.extractSubset(dst, toIRect(first, 'subset')) ? dst : null;
    }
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
      const [bitmap, corner] = [new Bitmap(), new Point(0, 0)];
      return this.extractAlpha(bitmap, dst, corner)
        ? { bitmap, offset: new IPoint(corner.fX, corner.fY) }
        : null;
    }
    const [allocator, offset] = (rest.length > 1 ? rest : [null, ...rest]) as [
      BitmapAllocator | null,
      (PointOut | null)?,
    ];
    if (offset != null && checkObject(offset, 'offset') instanceof IPoint) {
      throw typeError(
        'offset',
        'a Point, an array or a plain object, which can be changed',
        offset,
      );
    }
    const extracted = native.extractAlpha(this, paint);
    if (!extracted) return false;
    const [bytes, size, corner] = extracted;
    const alpha = new Pixmap(ImageInfo.MakeA8(...size), bytes);
    const result = new Bitmap();
    // Skia's masks have rows of whole 32-bit words.
    result.setInfo(alpha.info(), Math.ceil(alpha.width() / 4) * 4);
    const done = result.tryAllocPixels(allocator) && result.writePixels(alpha);
    if (done) dst.set(result);
    if (done && offset) writePoint(offset, corner);
    result.dispose();
    return done;
  }
}
