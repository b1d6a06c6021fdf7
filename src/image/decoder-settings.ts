import { checkBoolean, checkInt, checkMethods } from '../base/check';
import { Resource, live } from '../base/resource';
import type { PngChunkReader } from '../codec/png-chunks';
import { type BitmapAllocator, checkAllocator } from '../pixels/bitmap-allocator';

const defaults = () => ({
  skipWritingZeroes: false,
  dither: true,
  qualityOverSpeed: false,
  unpremultiplied: false,
  preservesDepth: false,
  peeker: null as PngChunkReader | null,
  allocator: null as BitmapAllocator | null,
  sampleSize: 1,
  cancelled: false,
});

/** The part of an `ImageDecoder` that holds its settings. */
export abstract class DecoderSettings extends Resource {
  #settings: ReturnType<typeof defaults> | undefined = defaults();

  /** @internal */
  protected get settings(): ReturnType<typeof defaults> {
    return live(this.#settings, 'ImageDecoder');
  }

  /** What {@link setSkipWritingZeroes} stored; false at first. */
  getSkipWritingZeroes(): boolean {
    return this.settings.skipWritingZeroes;
  }

  /** Stores a hint that the allocator's memory is zeroed. Every pixel is written all the same. */
  setSkipWritingZeroes(skip: boolean): void {
    this.settings.skipWritingZeroes = checkBoolean(skip, 'skip');
  }

  /** Whether 565 and 4444 pixels are dithered; true at first. */
  getDitherImage(): boolean {
    return this.settings.dither;
  }

  /** Turns the dithering of 565 and 4444 pixels on or off. */
  setDitherImage(dither: boolean): void {
    this.settings.dither = checkBoolean(dither, 'dither');
  }

  /** What {@link setPreferQualityOverSpeed} stored; false at first. */
  getPreferQualityOverSpeed(): boolean {
    return this.settings.qualityOverSpeed;
  }

  /** Stores a hint. Decoding has one quality, the best. */
  setPreferQualityOverSpeed(qualityOverSpeed: boolean): void {
    this.settings.qualityOverSpeed = checkBoolean(qualityOverSpeed, 'qualityOverSpeed');
  }

  /** Whether pictures with alpha are decoded unpremultiplied; false at first. */
  getRequireUnpremultipliedColors(): boolean {
    return this.settings.unpremultiplied;
  }

  /** Asks for straight alpha instead of premultiplied. */
  setRequireUnpremultipliedColors(request: boolean): void {
    this.settings.unpremultiplied = checkBoolean(request, 'request');
  }

  /** The reader of unknown PNG chunks, or null. */
  getPeeker(): PngChunkReader | null {
    return this.settings.peeker;
  }

  /** Sets or removes the reader of unknown PNG chunks, and returns it. */
  setPeeker(peeker: PngChunkReader | null): PngChunkReader | null {
    if (peeker !== null && typeof peeker !== 'function') {
      checkMethods(peeker, 'peeker', 'readChunk');
    }
    return (this.settings.peeker = peeker);
  }

  /** With true, the preferred colour type is ignored and pixels are `ColorType.N32`. */
  setPreserveSrcDepth(preserve: boolean): void {
    this.settings.preservesDepth = checkBoolean(preserve, 'preserve');
  }

  /** The allocator of decoded bitmaps, or null for the usual one. */
  getAllocator(): BitmapAllocator | null {
    return this.settings.allocator;
  }

  /** Sets or removes the allocator of decoded bitmaps, and returns it. */
  setAllocator(allocator: BitmapAllocator | null): BitmapAllocator | null {
    return (this.settings.allocator = allocator === null ? null : checkAllocator(allocator));
  }

  /** What each side is divided by; 1 at first. */
  getSampleSize(): number {
    return this.settings.sampleSize;
  }

  /** Divides each side, rounding down to at least one pixel. A size below 1 counts as 1. */
  setSampleSize(size: number): void {
    this.settings.sampleSize = Math.max(1, checkInt(size, 'size'));
  }

  /** Decodes at full size again. */
  resetSampleSize(): void {
    this.setSampleSize(1);
  }

  /** From a stream, peeker or allocator, makes the decode in progress fail. */
  cancelDecode(): void {
    this.settings.cancelled = true;
  }

  /** Whether {@link cancelDecode} has been called since the last decode began. */
  shouldCancelDecode(): boolean {
    return this.settings.cancelled;
  }

  dispose(): void {
    this.#settings = undefined;
  }

  isDisposed(): boolean {
    return this.#settings === undefined;
  }
}
