import { checkInstance, checkInt } from '../base/check';
import type { ColorLike } from '../css/color-like';
import type { RectLike } from '../geometry';
import { native as pixmap } from '../native/generated/pixels/pixmap';
import { BitmapStorage, requireMutable } from './bitmap-storage';
import { wordsOf } from './pixel-address';
import { PixelHolder } from './pixel-holder';
import { Pixmap, peeked } from './pixmap';

/** The part of a `Bitmap` that views and changes its pixels. */
export abstract class BitmapPixels extends BitmapStorage {
  /** Whether there is no memory for the pixels. */
  isNull(): boolean {
    return !this.store;
  }

  /** A live view of the pixels, with their format. It has no bytes if the bitmap has none. */
  pixmap(): Pixmap {
    return new Pixmap(this.info(), this.getPixels(), this.rowBytes());
  }

  /** A live view of the pixels; null if there are none. */
  peekPixels(): Pixmap | null;
  /** Points `pixmap` at the pixels instead, and says whether there are any. */
  peekPixels(pixmap: Pixmap | null): boolean;
  peekPixels(out?: Pixmap | null): Pixmap | null | boolean {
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

  /** As {@link getAddr}, an element a pixel. Throws unless there are pixels of four bytes. */
  getAddr32(x: number, y: number): Uint32Array {
    return wordsOf(this.getAddr(x, y), this.bytesPerPixel(), Uint32Array<ArrayBufferLike>);
  }

  /** As {@link getAddr}, an element a pixel. Throws unless there are pixels of two bytes. */
  getAddr16(x: number, y: number): Uint16Array {
    return wordsOf(this.getAddr(x, y), this.bytesPerPixel(), Uint16Array<ArrayBufferLike>);
  }

  /** As {@link getAddr}. Throws unless there are pixels of one byte. */
  getAddr8(x: number, y: number): Uint8Array {
    return wordsOf(this.getAddr(x, y), this.bytesPerPixel(), Uint8Array<ArrayBufferLike>);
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
}
