import type { BytesLike } from '../base/bytes';
import { SkiaError, rangeError } from '../base/errors';
import { PLAIN } from '../base/keys';
import { Resource } from '../base/resource';
import { type Color4f, toArgb } from '../css/color-like';
import type { IRect, ISize } from '../geometry';
import { native } from '../native/generated/pixels/pixmap';
import type { PixelsLike } from '../native/types';
import type { ColorSpace } from './color-space';
import type { AlphaType, ColorType } from './color-type';
import { type ImageInfo, type ImageInfoLike, summarize, toImageInfo } from './image-info';

/** A description of pixels with the memory that holds them, which starts at the first pixel. */
export interface PixelBlock {
  readonly info: ImageInfo;
  readonly pixels: Uint8Array;
  readonly rowBytes: number;
}

/** The same, where there may be no memory. */
export type PixelLayout = Omit<PixelBlock, 'pixels'> & { readonly pixels: Uint8Array | null };

/** How the addon is told that there is no memory. */
const withoutPixels = (info: ImageInfo): PixelBlock => ({
  info,
  pixels: new Uint8Array(0),
  rowBytes: 0,
});

/** Throws a `RangeError` if a caller's bytes are too few for their description. */
export function requireBytes({ info, pixels, rowBytes }: PixelBlock, name = 'pixels'): void {
  const needed = info.computeByteSize(rowBytes);
  if (pixels.length < needed)
    throw rangeError(name, `at least ${needed} bytes long`, pixels.length);
}

/** Throws if bytes that once were enough have gone. */
export function attached(block: PixelBlock): PixelBlock {
  if (block.pixels.length >= block.info.computeByteSize(block.rowBytes)) return block;
  throw new SkiaError(
    'ERR_SKIA_BUFFER_DETACHED',
    'The buffer that holds these pixels has been transferred, shrunk or freed',
  );
}

/**
 * Where pixels are read to or written from, then an optional offset: a `Pixmap` or `Bitmap`, or an
 * info with bytes and a stride. With null for the bytes, nothing is copied.
 */
export type PixelArgs<Rest extends unknown[] = []> =
  | [pixels: PixelHolder, x?: number, y?: number, ...rest: Rest]
  | [
      info: ImageInfoLike,
      pixels: BytesLike | null,
      rowBytes?: number,
      x?: number,
      y?: number,
      ...rest: Rest,
    ];

/** Reduces either form to the pixels, x, y and whatever follows. */
export function pixelArgs<Rest extends unknown[]>(
  args: PixelArgs<Rest>,
): [PixelsLike, number, number, ...Rest] {
  if (args[0] instanceof PixelHolder) {
    const [holder, x = 0, y = 0, ...rest] = args as [PixelHolder, number?, number?, ...Rest];
    return [holder, x, y, ...(rest as Rest)];
  }
  const info = toImageInfo(args[0], 'info');
  const [, pixels, rowBytes = info.minRowBytes(), x = 0, y = 0, ...rest] = args as [
    unknown,
    BytesLike | null,
    number?,
    number?,
    number?,
    ...Rest,
  ];
  return [
    pixels === null ? withoutPixels(info) : { info, pixels, rowBytes },
    x,
    y,
    ...(rest as Rest),
  ];
}

/** What `Pixmap` and `Bitmap` have in common: pixels in JavaScript's memory, and their format. */
export abstract class PixelHolder extends Resource {
  /** The format and the memory. Throws once disposed. */
  protected abstract layout(): PixelLayout;

  /** The pixels, as the addon reads them: with a stride of 0 if there are none. */
  get [PLAIN](): PixelBlock {
    const { info, pixels, rowBytes } = this.layout();
    return pixels ? attached({ info, pixels, rowBytes }) : withoutPixels(info);
  }

  /** @internal The pixels, for something that goes on using them. */
  lend(): PixelBlock {
    return this[PLAIN];
  }

  /** The size and format. */
  info(): ImageInfo {
    return this.layout().info;
  }

  /** The distance from one row to the next, in bytes. */
  rowBytes(): number {
    return this.layout().rowBytes;
  }

  /** The distance from one row to the next, in pixels. */
  rowBytesAsPixels(): number {
    return Math.floor(this.rowBytes() / 2 ** this.shiftPerPixel());
  }

  /** Pixels across. */
  width(): number {
    return this.info().width();
  }

  /** Pixels down. */
  height(): number {
    return this.info().height();
  }

  /** Width and height. */
  dimensions(): ISize {
    return this.info().dimensions();
  }

  /** The rectangle from (0, 0) to the size. */
  bounds(): IRect {
    return this.info().bounds();
  }

  /** The layout of one pixel. */
  colorType(): ColorType {
    return this.info().colorType();
  }

  /** The meaning of its alpha. */
  alphaType(): AlphaType {
    return this.info().alphaType();
  }

  /** The colour space, if there is one. */
  colorSpace(): ColorSpace | null {
    return this.info().colorSpace();
  }

  /** The same as {@link colorSpace}. */
  refColorSpace(): ColorSpace | null {
    return this.colorSpace();
  }

  /** The size of one pixel; 0 for the unknown colour type. */
  bytesPerPixel(): number {
    return this.info().bytesPerPixel();
  }

  /** The power of two that {@link bytesPerPixel} is. */
  shiftPerPixel(): number {
    return this.info().shiftPerPixel();
  }

  /** Whether the alpha type says so; pixels are not looked at. */
  isOpaque(): boolean {
    return this.info().isOpaque();
  }

  /** Whether every pixel really is opaque. */
  computeIsOpaque(): boolean {
    return native.computeIsOpaque(this);
  }

  /** The bytes that the pixels span; the last row is not padded. */
  computeByteSize(): number {
    return this.info().computeByteSize(this.rowBytes());
  }

  /** One pixel as `0xAARRGGBB`, not premultiplied and not converted to another colour space. */
  getColor(x: number, y: number): number {
    return toArgb(this.getColor4f(x, y));
  }

  /** One pixel as four floats, not premultiplied. */
  getColor4f(x: number, y: number): Color4f {
    return native.getColor4f(this, x, y);
  }

  /** One pixel's alpha, from 0 to 1. */
  getAlphaf(x: number, y: number): number {
    return this.getColor4f(x, y)[3];
  }

  /** Copies and converts the part that overlaps the destination placed at (x, y); false if none does. */
  readPixels(...args: PixelArgs<[ignored?: unknown]>): boolean {
    const [destination, x, y] = pixelArgs(args);
    return native.readPixels(this, destination, x, y);
  }

  protected override summary(): object {
    return { ...summarize(this.info()), rowBytes: this.rowBytes() };
  }
}
