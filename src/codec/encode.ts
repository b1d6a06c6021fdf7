import { checkBoolean, checkChoice, checkFinite, checkInt, checkObject } from '../base/check';
import { rangeError } from '../base/errors';
import { type ColorLike, toColor4f } from '../css/color-like';
import { native } from '../native/generated/codec/encode';
import { type AbortOptions, runJob } from '../native/job';
import type { Native } from '../native/types';

export const OUTPUT_FORMATS = ['png', 'jpeg', 'webp'] as const;
/** The most that a JPEG can record. */
export const MAX_DENSITY = 65535;
const SUBSAMPLINGS = ['4:2:0', '4:2:2', '4:4:4'] as const;

/** The file formats that can be written. */
export type OutputFormat = 'png' | 'jpeg' | 'webp';

/** How to write an image file. An option that the format has no use for is ignored. */
export interface EncodeOptions {
  /** PNG by default. */
  format?: OutputFormat;
  /** A whole number from 0 to 100, for JPEG and lossy WebP; 80 by default. */
  quality?: number;
  /** Makes WebP keep every visible pixel exactly. An error with JPEG, which cannot. */
  lossless?: boolean;
  /** What shows through transparent pixels in JPEG; white by default. */
  background?: ColorLike;
  /** How much colour detail JPEG keeps: `'4:2:0'` by default, `'4:4:4'` for all of it. */
  chromaSubsampling?: '4:2:0' | '4:2:2' | '4:4:4';
  /** For PNG, from 0 (stored) to 9 (smallest). By default a quick method suited to the picture. */
  compressionLevel?: number;
  /** Pixels to the inch, from 1 to 65,535, to record in the file. By default none is recorded. */
  density?: number;
}

/** Checks the options and puts them as the addon takes them. */
export function encodeSettings(options: EncodeOptions = {}) {
  const {
    format = 'png',
    quality = 80,
    lossless = false,
    background = 0xffffffff,
    chromaSubsampling = '4:2:0',
    compressionLevel,
    density,
  } = checkObject(options, 'options');
  if (checkBoolean(lossless, 'options.lossless') && format === 'jpeg') {
    throw rangeError('options.lossless', 'false for JPEG', lossless);
  }
  return {
    format: OUTPUT_FORMATS.indexOf(checkChoice(format, 'options.format', OUTPUT_FORMATS)),
    quality: checkInt(quality, 'options.quality', 0, 100),
    lossless,
    background: toColor4f(background, 'options.background'),
    chromaSubsampling: SUBSAMPLINGS.indexOf(
      checkChoice(chromaSubsampling, 'options.chromaSubsampling', SUBSAMPLINGS),
    ),
    compressionLevel:
      compressionLevel === undefined
        ? null
        : checkInt(compressionLevel, 'options.compressionLevel', 0, 9),
    density: density == null ? null : checkFinite(density, 'options.density', 1, MAX_DENSITY),
  };
}

export const encodeImage = (image: Native<'Image'>, options?: EncodeOptions): Buffer =>
  native.encodeImage(image, encodeSettings(options));

export const encodeSurface = (surface: Native<'Canvas'>, options?: EncodeOptions): Buffer =>
  native.encodeSurface(surface, encodeSettings(options));

export const encodeImageAsync = (
  image: Native<'Image'>,
  options?: EncodeOptions & AbortOptions,
): Promise<Buffer> =>
  runJob(() => native.encodeImageAsync(image, encodeSettings(options)), options);
