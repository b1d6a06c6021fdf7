import { checkBoolean, checkEnum, checkInstance, checkNumber, checkObject } from '../base/check';
import { rangeError } from '../base/errors';
import { ColorSpace } from '../pixels/color-space';
import { AlphaType } from '../pixels/color-type';

/** Above the 406 megapixels of a pixel-shift camera, and below the 2 GiB that Skia can address. */
const DEFAULT_MAX_PIXELS = 500_000_000;

/** What to put up with in an image file. */
export interface ReadOptions {
  /**
   * The most pixels that the file may have, checked before any are allocated. The default, 500
   * million, admits any camera; set it lower for files from strangers.
   */
  maxPixels?: number;
  /** Gives what can be read of a cut-off or damaged file, flagged `partial`, instead of an error. */
  allowPartial?: boolean;
}

/** How to decode an image file. */
export interface DecodeOptions extends ReadOptions {
  /** The colour space to convert to, sRGB by default; `'embedded'` keeps the file's own. */
  colorSpace?: ColorSpace | 'embedded';
  /** For a picture with alpha: `Premul`, the default, or `Unpremul`, which loses no colour. */
  alphaType?: AlphaType;
}

/** Checks the options and puts them as the addon takes them. */
export function toleranceOf(options: ReadOptions) {
  const { maxPixels = DEFAULT_MAX_PIXELS, allowPartial = false } = checkObject(options, 'options');
  if (!(checkNumber(maxPixels, 'options.maxPixels') >= 1)) {
    throw rangeError('options.maxPixels', '1 or more', maxPixels);
  }
  return { maxPixels, allowPartial: checkBoolean(allowPartial, 'options.allowPartial') };
}

/** Checks the options and puts them as the addon takes them. */
export function decodeSettings(options: DecodeOptions = {}) {
  const tolerance = toleranceOf(options);
  const { colorSpace, alphaType = AlphaType.Premul } = options;
  checkEnum(alphaType, 'options.alphaType', AlphaType, 'AlphaType');
  if (alphaType !== AlphaType.Premul && alphaType !== AlphaType.Unpremul) {
    throw rangeError('options.alphaType', 'AlphaType.Premul or AlphaType.Unpremul', alphaType);
  }
  const keepsColorSpace = colorSpace === 'embedded';
  const named = !keepsColorSpace && colorSpace !== undefined;
  return {
    tolerance,
    premultiplied: alphaType === AlphaType.Premul,
    keepsColorSpace,
    colorSpace: named ? checkInstance(colorSpace, 'options.colorSpace', ColorSpace) : null,
  };
}

export type DecodeSettings = ReturnType<typeof decodeSettings>;
