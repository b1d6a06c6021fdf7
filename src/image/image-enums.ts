import { checkEnum } from '../base/check';
import { CubicResampler, FilterMode, MipmapMode, type SamplingLike } from '../base/sampling';

/** Whether a lazy image may keep what it decodes. Also `Image.CachingHint`. */
export enum CachingHint {
  Allow,
  Disallow,
}

/** The precision of an image that is made from a picture. Also `Image.BitDepth`. */
export enum BitDepth {
  /** Eight bits a channel. */
  U8,
  /** A half float a channel. */
  F16,
}

/** Whether `Image.asLegacyBitmap` gives an immutable bitmap. Also `Image.LegacyBitmapMode`. */
export enum LegacyBitmapMode {
  /** Immutable. */
  RO,
  /** Free to change. */
  RW,
}

/** File formats, as Skia numbers them. Only JPEG, PNG and WEBP can be written. */
export enum EncodedImageFormat {
  BMP,
  GIF,
  ICO,
  JPEG,
  PNG,
  WBMP,
  WEBP,
  PKM,
  KTX,
  ASTC,
  DNG,
  HEIF,
  AVIF,
  JPEGXL,
}

/**
 * How older Skia premultiplied.
 * @deprecated Either value is accepted and has no effect; leave the argument out.
 */
export enum TransferFunctionBehavior {
  Respect,
  Ignore,
}

/** Four usual kinds of sampling. A `SamplingOptions` can describe any. */
export enum FilterQuality {
  /** Nearest neighbour. */
  None,
  /** Linear. */
  Low,
  /** Linear, with mipmaps. */
  Medium,
  /** Mitchell's cubic. */
  High,
}

const SAMPLING_BY_QUALITY: readonly SamplingLike[] = [
  FilterMode.Nearest,
  FilterMode.Linear,
  { filter: FilterMode.Linear, mipmap: MipmapMode.Linear },
  CubicResampler.Mitchell(),
];

/** A number is a quality. The two `FilterMode` values mean the same as the first two qualities. */
export function samplingFor(quality: FilterQuality | SamplingLike): SamplingLike {
  if (typeof quality !== 'number') return quality;
  return SAMPLING_BY_QUALITY[checkEnum(quality, 'filterQuality', FilterQuality, 'FilterQuality')];
}
