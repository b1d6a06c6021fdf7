import { types } from 'node:util';
import { checkBoolean, checkChoice, checkFinite, checkInt, checkObject } from '../base/check';
import { rangeError } from '../base/errors';
import { type ColorLike, toColor4f } from '../css/color-like';
import { native } from '../native/generated/codec/encode';
import { type AbortOptions, runJob } from '../native/job';
import type { Native } from '../native/types';

export const OUTPUT_FORMATS = ['png', 'jpeg', 'webp', 'gif', 'avif'] as const;
/** The most that a JPEG can record. */
export const MAX_DENSITY = 65535;
const SUBSAMPLINGS = ['4:2:0', '4:2:2', '4:4:4', '4:0:0'] as const;
const MOST_COLORS = 256;

/** The file formats that can be written. */
export type OutputFormat = 'png' | 'jpeg' | 'webp' | 'gif' | 'avif';

/** How to write an image file. An option that the format has no use for is ignored. */
export interface EncodeOptions {
  /** PNG by default. */
  format?: OutputFormat;
  /** A whole number from 0 to 100: 80 by default for JPEG and lossy WebP, and 50 for AVIF. */
  quality?: number;
  /** Makes WebP and AVIF keep every visible pixel exactly. An error with JPEG and GIF, which cannot. */
  lossless?: boolean;
  /** What shows through transparent pixels in JPEG; white by default. */
  background?: ColorLike;
  /**
   * How much colour detail is kept: by default `'4:2:0'` in JPEG, and all of it, `'4:4:4'`, in AVIF.
   * Only AVIF takes `'4:0:0'`, which is grey.
   */
  chromaSubsampling?: '4:2:0' | '4:2:2' | '4:4:4' | '4:0:0';
  /** For PNG, from 0 (stored) to 9 (smallest). By default a quick method suited to the picture. */
  compressionLevel?: number;
  /** Pixels to the inch, from 1 to 65,535, to record in any file but a GIF. By default none is. */
  density?: number;
  /** Makes a JPEG that shows coarsely while it loads, and is usually a little smaller. */
  progressive?: boolean;
  /**
   * Makes a PNG of at most 256 colours: with true, chosen for the picture; or these, as red, green,
   * blue and alpha bytes. `lossless` turns it off.
   */
  palette?: boolean | Uint8Array | Uint8ClampedArray;
  /** The most colours to choose for a GIF or a palette PNG, from 2 to 256, the default. */
  colors?: number;
  /** How strongly to hide a palette's bands, from 0 to 1. By default 1, or 0 if it was given. */
  dither?: number;
  /** The colour of a PNG's given palette to record as its background. */
  backgroundIndex?: number;
  /** For AVIF, from 0 (quickest) to 9 (smallest); 3 by default. */
  effort?: number;
  /** The `quality` of an AVIF's alpha channel; by default that of its colours. */
  alphaQuality?: number;
}

function givenPaletteOf(palette: unknown): Uint8Array | Uint8ClampedArray | null {
  if (!types.isUint8Array(palette) && !types.isUint8ClampedArray(palette)) return null;
  const { length } = palette;
  return length > 0 && length % 4 === 0 && length <= 4 * MOST_COLORS ? palette : null;
}

/** Checks the options and puts them as the addon takes them. */
export function encodeSettings(options: EncodeOptions = {}) {
  const {
    format = 'png',
    lossless = false,
    background = 0xffffffff,
    chromaSubsampling,
    density,
    palette,
  } = checkObject(options, 'options');
  checkChoice(format, 'options.format', OUTPUT_FORMATS);
  if (checkBoolean(lossless, 'options.lossless') && (format === 'jpeg' || format === 'gif')) {
    throw rangeError('options.lossless', `false for ${format.toUpperCase()}`, lossless);
  }

  const read = (name: keyof EncodeOptions, min: number, max: number, check = checkInt) => {
    const value = options[name];
    return value === undefined ? null : check(value, `options.${name}`, min, max);
  };
  // Programs that write PNG, JPEG and WebP have been free to give these options any value.
  const readNewer: typeof read = (...args) => {
    try {
      return read(...args);
    } catch (error) {
      if (format === 'gif' || format === 'avif') throw error;
      return null;
    }
  };
  const subsamplings = format === 'avif' ? SUBSAMPLINGS : SUBSAMPLINGS.slice(0, -1);
  const givenPalette = givenPaletteOf(palette);
  return {
    format: OUTPUT_FORMATS.indexOf(format),
    quality: read('quality', 0, 100),
    lossless,
    background: toColor4f(background, 'options.background'),
    chromaSubsampling:
      chromaSubsampling === undefined
        ? null
        : SUBSAMPLINGS.indexOf(
            checkChoice(chromaSubsampling, 'options.chromaSubsampling', subsamplings),
          ),
    compressionLevel: read('compressionLevel', 0, 9),
    density: density == null ? null : checkFinite(density, 'options.density', 1, MAX_DENSITY),
    progressive: options.progressive === true,
    palette: !lossless && (palette === true || givenPalette !== null),
    givenPalette,
    backgroundIndex: givenPalette && readNewer('backgroundIndex', 0, MOST_COLORS - 1),
    colors: readNewer('colors', 2, MOST_COLORS),
    dither: readNewer('dither', 0, 1, checkFinite),
    effort: readNewer('effort', 0, 9),
    alphaQuality: readNewer('alphaQuality', 0, 100),
  };
}

/** The options that `encodeSettings` reads and that mean the same wherever a file is written. */
export function sharedOptions(options: Omit<EncodeOptions, 'format' | 'chromaSubsampling'>) {
  const { lossless, compressionLevel, progressive, effort, alphaQuality } = options;
  const { palette, colors, dither, backgroundIndex } = options;
  const forPalettes = { palette, colors, dither, backgroundIndex };
  return { lossless, compressionLevel, progressive, effort, alphaQuality, ...forPalettes };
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
