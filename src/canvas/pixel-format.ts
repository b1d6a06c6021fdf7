import { rangeError, typeError } from '../base/errors';
import type { SamplingLike } from '../base/sampling';
import type { Paint } from '../paint/paint';
import type { ColorSpace } from '../pixels/color-space';
import type { AlphaType } from '../pixels/color-type';
import type { YUVColorSpace } from '../pixels/yuv';

/** The layouts that `drawPixels` reads. Letters give the order of the channels in memory. */
export enum PixelFormat {
  /** Four bytes, as in `ImageData`. */
  rgba8888,
  /** Four bytes, as in Electron's `nativeImage` and most screen captures. */
  bgra8888,
  /** Three bytes and no alpha. */
  rgb888,
  /** One byte of brightness. */
  gray8,
  /** One 16-bit word, with red in its top five bits and blue in its bottom five. */
  rgb565,
  /** Four half floats, where 1 is full intensity. */
  rgbaF16,
  /** A plane of Y, then one of U and one of V at half the width and height: ffmpeg's `yuv420p`. */
  i420,
  /** A plane of Y, then one of U and V in pairs, at half the width and height. */
  nv12,
}

/** Where one plane of a YUV frame lies in its bytes, as in WebCodecs. */
export interface PlaneLayout {
  /** Of its first sample. */
  offset: number;
  /** The distance from one of its rows to the next. */
  stride: number;
}

/** The options of `drawPixels`. */
export interface DrawPixelsOptions {
  /**
   * The distance from one row to the next; by default the width times the pixel size. For YUV it
   * is that of the Y plane, and the other planes are padded in proportion.
   */
  rowBytes?: number;
  /** The width to draw at. Given alone, the height keeps the aspect ratio: truncated, at least 1. */
  targetWidth?: number;
  /** The height to draw at. Given alone, the width keeps the aspect ratio: truncated, at least 1. */
  targetHeight?: number;
  /** Straight (`Unpremul`) by default. `Opaque` ignores the alpha channel. */
  alphaType?: AlphaType;
  /** The colour space of the bytes, sRGB by default. It is converted to the surface's, if that has one. */
  colorSpace?: ColorSpace | null;
  /** By default exact at natural size, bilinear when enlarging, and averaged when shrinking. */
  sampling?: SamplingLike;
  /** Its alpha, blend mode and filters apply. */
  paint?: Paint | null;
  /** For `i420` and `nv12`: how the samples give colours, `Rec709_Limited` by default. */
  yuvColorSpace?: YUVColorSpace;
  /** For `i420` and `nv12`: where each plane lies, in place of `rowBytes`. By default one follows another. */
  layout?: readonly PlaneLayout[];
}

/** Whether a format has planes of Y, U and V. Throws for what is not a format. */
export function isYuv(format: PixelFormat): boolean {
  if (typeof format === 'number' && format in PixelFormat) return format >= PixelFormat.i420;
  const names = Object.values(PixelFormat).filter((name) => typeof name === 'string');
  const expected = `a value of PixelFormat: ${names.join(', ')}`;
  throw (typeof format === 'number' ? rangeError : typeError)('pixelFormat', expected, format);
}
