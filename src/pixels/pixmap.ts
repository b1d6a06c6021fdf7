import { FilterQuality, samplingFor } from './filter-quality';
import { type Mask, pixelsOfMask } from './mask';
import { wordsOf } from './pixel-address';
import { type BytesLike, toBytes } from '../base/bytes';
import { checkInstance, checkInt, checkSize } from '../base/check';
import { PLAIN } from '../base/keys';
import { checkLive, live } from '../base/resource';
import type { SamplingLike } from '../base/sampling';
import type { ColorLike } from '../css/color-like';
import type { RectLike } from '../geometry';
import { toIRect } from '../geometry/convert';
import { native } from '../native/generated/pixels/pixmap';
import type { ColorSpace } from './color-space';
import { ImageInfo, type ImageInfoLike, toImageInfo } from './image-info';
import { PixelHolder, type PixelLayout, requireBytes } from './pixel-holder';

/** A view of the caller's bytes as pixels. It copies nothing and keeps the bytes alive. */
export class Pixmap extends PixelHolder {
  #block: PixelLayout | undefined;

  /** `rowBytes` defaults to no padding. Throws a `RangeError` if there are too few bytes. */
  constructor(info?: ImageInfoLike, pixels?: BytesLike | null, rowBytes?: number) {
    super();
    this.#block = Pixmap.#describe(info, pixels, rowBytes);
  }

  static #describe(
    infoLike: ImageInfoLike = new ImageInfo(),
    bytes?: BytesLike | null,
    stride?: number,
  ): PixelLayout {
    const info = toImageInfo(infoLike, 'info');
    const rowBytes = checkSize(stride ?? info.minRowBytes(), 'rowBytes');
    const pixels = bytes == null ? null : toBytes(bytes, 'pixels');
    if (pixels) requireBytes({ info, pixels, rowBytes });
    return { info, pixels, rowBytes };
  }

  protected layout(): PixelLayout {
    return live(this.#block, 'Pixmap');
  }

  /** Views other pixels, or none. */
  reset(info?: ImageInfoLike, pixels?: BytesLike | null, rowBytes?: number): void;
  /** Views a mask as `Alpha_8` pixels; none, with false, if it has another format. */
  reset(mask: Mask): boolean;
  reset(
    first?: ImageInfoLike | Mask,
    pixels?: BytesLike | null,
    rowBytes?: number,
  ): boolean | undefined {
    checkLive(this, 'Pixmap');
    if (!('fBounds' in Object(first))) {
      this.#block = Pixmap.#describe(first as ImageInfoLike | undefined, pixels, rowBytes);
      return undefined;
    }
    const mask = pixelsOfMask(first as Mask);
    this.#block = mask ? Pixmap.#describe(...mask) : Pixmap.#describe();
    return mask !== null;
  }

  /** Changes what the pixels mean, without converting them. */
  setColorSpace(colorSpace: ColorSpace | null): void {
    this.#block = { ...this.layout(), info: this.info().makeColorSpace(colorSpace) };
  }

  /** Whether either side is zero or less. */
  isEmpty(): boolean {
    return this.info().isEmpty();
  }

  /** The live bytes, from the first pixel or from the one at (x, y); null if there are none. */
  addr(x = 0, y = 0): Uint8Array | null {
    const { info, pixels, rowBytes } = this[PLAIN];
    if (pixels.length === 0) return null;
    checkInt(x, 'x', 0, info.width() - 1);
    checkInt(y, 'y', 0, info.height() - 1);
    return pixels.subarray(info.computeOffset(x, y, rowBytes), info.computeByteSize(rowBytes));
  }

  /** As {@link addr}, an element a pixel. Throws unless there are pixels of one byte. */
  addr8(x = 0, y = 0): Uint8Array {
    return wordsOf(this.addr(x, y), this.bytesPerPixel(), Uint8Array<ArrayBufferLike>);
  }

  /** As {@link addr}, an element a pixel. Throws unless there are pixels of two bytes. */
  addr16(x = 0, y = 0): Uint16Array {
    return wordsOf(this.addr(x, y), this.bytesPerPixel(), Uint16Array<ArrayBufferLike>);
  }

  /** As {@link addr}, an element a pixel. Throws unless there are pixels of four bytes. */
  addr32(x = 0, y = 0): Uint32Array {
    return wordsOf(this.addr(x, y), this.bytesPerPixel(), Uint32Array<ArrayBufferLike>);
  }

  /** As {@link addr}, an element a pixel. Throws unless there are pixels of eight bytes. */
  addr64(x = 0, y = 0): BigUint64Array {
    return wordsOf(this.addr(x, y), this.bytesPerPixel(), BigUint64Array<ArrayBufferLike>);
  }

  /** As {@link addr}, the bits of a half float an element. Throws unless pixels have eight bytes. */
  addrF16(x = 0, y = 0): Uint16Array {
    return wordsOf(this.addr(x, y), this.bytesPerPixel(), Uint16Array<ArrayBufferLike>, 8);
  }

  /** The same as {@link addr}. */
  writable_addr(x = 0, y = 0): Uint8Array | null {
    return this.addr(x, y);
  }

  /** The same as {@link addr8}. */
  writable_addr8(x = 0, y = 0): Uint8Array {
    return this.addr8(x, y);
  }

  /** The same as {@link addr16}. */
  writable_addr16(x = 0, y = 0): Uint16Array {
    return this.addr16(x, y);
  }

  /** The same as {@link addr32}. */
  writable_addr32(x = 0, y = 0): Uint32Array {
    return this.addr32(x, y);
  }

  /** The same as {@link addr64}. */
  writable_addr64(x = 0, y = 0): BigUint64Array {
    return this.addr64(x, y);
  }

  /** The same as {@link addrF16}. */
  writable_addrF16(x = 0, y = 0): Uint16Array {
    return this.addrF16(x, y);
  }

  /** A view of the part that lies in `area`; null if none does. */
  extractSubset(area: RectLike): Pixmap | null;
  /** Points `subset` at that part instead, and says whether there is one. */
  extractSubset(subset: Pixmap | null, area: RectLike): boolean;
  extractSubset(first: Pixmap | RectLike | null, area?: RectLike): Pixmap | null | boolean {
    if (!(first instanceof Pixmap) && (first !== null || !area)) return this.#subset(first);
    return peeked(this.#subset(area), first);
  }

  #subset(area: unknown): Pixmap | null {
    const part = this.bounds().intersection(toIRect(area, 'area'));
    if (!part) return null;
    const info = this.info().makeWH(part.width(), part.height());
    return new Pixmap(info, this.addr(part.left, part.top), this.rowBytes());
  }

  /** Scales and converts the pixels to fill `dst`; false if either has none. */
  scalePixels(dst: PixelHolder, sampling?: FilterQuality | SamplingLike): boolean {
    return native.scalePixels(this, dst, samplingFor(sampling ?? FilterQuality.None));
  }

  /** Overwrites all the pixels, or those in `subset`; false if there are none. */
  erase(color: ColorLike, subset?: RectLike | null): boolean {
    return native.erase(this, color, subset);
  }

  dispose(): void {
    this.#block = undefined;
  }

  isDisposed(): boolean {
    return this.#block === undefined;
  }
}

/** The result of a `peekPixels`: the view or, if the caller gave a pixmap to set, a boolean. */
export function peeked(
  view: Pixmap | null,
  out: Pixmap | null | undefined,
): Pixmap | null | boolean {
  if (out === undefined) return view;
  if (out === null) return view !== null;
  checkInstance(out, 'pixmap', Pixmap);
  if (view) out.reset(view.info(), view.addr(), view.rowBytes());
  return view !== null;
}
