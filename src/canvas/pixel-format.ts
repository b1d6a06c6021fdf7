import type { SamplingLike } from '../base/sampling';
import type { Paint } from '../paint/paint';
import type { ColorSpace } from '../pixels/color-space';
import type { AlphaType } from '../pixels/color-type';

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
}

/** The options of `drawPixels`. */
export interface DrawPixelsOptions {
  /** The distance from one row to the next; by default the width times the pixel size. */
  rowBytes?: number;
  /** The width to draw at. Given alone, the height keeps the aspect ratio: truncated, at least 1. */
  targetWidth?: number;
  /** The height to draw at. Given alone, the width keeps the aspect ratio: truncated, at least 1. */
  targetHeight?: number;
  /** Straight (`Unpremul`) by default. `Opaque` ignores the alpha channel. */
  alphaType?: AlphaType;
  /** The colour space of the bytes, sRGB by default. It is converted to the surface's, if that has one. */
  colorSpace?: ColorSpace | null;
  /** By default exact at natural size, and bilinear with mipmaps at any other. */
  sampling?: SamplingLike;
  /** Its alpha, blend mode and filters apply. */
  paint?: Paint | null;
}
