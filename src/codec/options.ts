import {
  checkBoolean,
  checkChoice,
  checkEnum,
  checkInstance,
  checkNumber,
  checkObject,
} from '../base/check';
import { rangeError, typeError } from '../base/errors';
import { ColorSpace } from '../pixels/color-space';
import { AlphaType } from '../pixels/color-type';

/** Above the 406 megapixels of a pixel-shift camera, and below the 2 GiB that Skia can address. */
const DEFAULT_MAX_PIXELS = 500_000_000;

export const READ_FORMATS = 'png jpeg webp gif bmp ico wbmp avif heic tiff svg'.split(
  ' ',
) as ImageFormat[];

/** The file formats that can be read. */
export type ImageFormat =
  'png' | 'jpeg' | 'webp' | 'gif' | 'bmp' | 'ico' | 'wbmp' | 'avif' | 'heic' | 'tiff' | 'svg';

/** Which image files to accept. */
export interface FormatOptions {
  /**
   * The only formats to read. Any other file is refused by its first bytes, before a parser has
   * seen it, and so is a picture in another format inside an SVG or an icon. By default all are read.
   */
  formats?: readonly ImageFormat[];
}

/** What to put up with in an image file. */
export interface ReadOptions extends FormatOptions {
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

/** Checks the allow-list, and gives a copy of it. */
export function formatsOf(options: FormatOptions = {}): readonly ImageFormat[] | undefined {
  const { formats } = checkObject(options, 'options');
  if (formats == null) return undefined;
  if (!Array.isArray(formats)) throw typeError('options.formats', 'an array of formats', formats);
  return Array.from(formats, (id, i) => checkChoice(id, `options.formats[${i}]`, READ_FORMATS));
}

/** Checks the options and puts them as the addon takes them. */
export function toleranceOf(options: ReadOptions) {
  const { maxPixels = DEFAULT_MAX_PIXELS, allowPartial = false } = checkObject(options, 'options');
  if (!(checkNumber(maxPixels, 'options.maxPixels') >= 1)) {
    throw rangeError('options.maxPixels', '1 or more', maxPixels);
  }
  checkBoolean(allowPartial, 'options.allowPartial');
  return { maxPixels, allowPartial, formats: formatsOf(options) };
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
