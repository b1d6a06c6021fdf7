import { checkBoolean, checkChoice, checkInt } from '../base/check';
import {
  type EncodeOptions,
  encodeSettings,
  OUTPUT_FORMATS,
  type OutputFormat,
  sharedOptions,
} from '../codec/encode';
import { type ReadOptions, toleranceOf } from '../codec/options';
import { type ColorLike, toColor4f } from '../css/color-like';

/**
 * How a picture meets a width and a height, as in sharp.
 * - `inside`: as large as fits within both.
 * - `outside`: as small as reaches both.
 * - `cover`: like `outside`, then cropped.
 * - `contain`: like `inside`, then padded.
 * - `fill`: stretched.
 */
export type ThumbnailFit = 'inside' | 'outside' | 'cover' | 'contain' | 'fill';

/** What `cover` keeps, and where `contain` puts the picture, under sharp's names. */
export type ThumbnailPosition =
  | 'center'
  | 'centre'
  | 'top'
  | 'right top'
  | 'right'
  | 'right bottom'
  | 'bottom'
  | 'left bottom'
  | 'left'
  | 'left top'
  | 'north'
  | 'northeast'
  | 'east'
  | 'southeast'
  | 'south'
  | 'southwest'
  | 'west'
  | 'northwest';

/** A file format, or `'raw'` for rows of RGBA with straight alpha. */
export type ThumbnailFormat = OutputFormat | 'raw';

/** The size and format of a thumbnail. */
export interface ThumbnailOptions extends ReadOptions, Omit<EncodeOptions, 'format'> {
  /** In pixels. With only one side the other follows; with neither the size stays. */
  width?: number;
  /** In pixels. */
  height?: number;
  /** `'inside'` by default. */
  fit?: ThumbnailFit;
  /** `'center'` by default. */
  position?: ThumbnailPosition;
  /** Lets a picture grow to the size asked for. */
  enlarge?: boolean;
  /** The padding, and what shows through transparent pixels. Transparent by default; white in JPEG. */
  background?: ColorLike;
  /**
   * By default JPEG, WebP and AVIF keep their format, a HEIC photograph gives JPEG, and the rest PNG.
   * When frames are kept, a GIF gives GIF and the rest WebP.
   */
  format?: ThumbnailFormat;
  /**
   * Keeps an animation's frames, durations and loops, in WebP or GIF. `maxPixels` then limits all
   * its frames together.
   */
  animated?: boolean;
}

/** In the order of the addon's `Fit`. */
const FITS: readonly ThumbnailFit[] = ['inside', 'outside', 'cover', 'contain', 'fill'];

const THUMBNAIL_FORMATS: readonly ThumbnailFormat[] = [...OUTPUT_FORMATS, 'raw'];

/** Across and down: 0 is the start of a side, 1 its middle and 2 its end. */
const ALIGNMENTS: Record<ThumbnailPosition, [x: number, y: number]> = {
  center: [1, 1],
  centre: [1, 1],
  top: [1, 0],
  'right top': [2, 0],
  right: [2, 1],
  'right bottom': [2, 2],
  bottom: [1, 2],
  'left bottom': [0, 2],
  left: [0, 1],
  'left top': [0, 0],
  north: [1, 0],
  northeast: [2, 0],
  east: [2, 1],
  southeast: [2, 2],
  south: [1, 2],
  southwest: [0, 2],
  west: [0, 1],
  northwest: [0, 0],
};

const POSITIONS = Object.keys(ALIGNMENTS) as readonly ThumbnailPosition[];

const checkSide = (side: number | undefined, name: string): number | undefined =>
  side === undefined ? undefined : checkInt(side, name, 1);

/** Checks the options and puts them as the addon takes them. */
export function thumbnailSettings(options: ThumbnailOptions = {}) {
  const tolerance = toleranceOf(options);
  const { width, height, fit = 'inside', position = 'center', enlarge = false } = options;
  const { format, background = 0, quality, chromaSubsampling, density } = options;
  if (format !== undefined) checkChoice(format, 'options.format', THUMBNAIL_FORMATS);
  const [alignX, alignY] = ALIGNMENTS[checkChoice(position, 'options.position', POSITIONS)];
  return {
    sizing: {
      width: checkSide(width, 'options.width'),
      height: checkSide(height, 'options.height'),
      fit: FITS.indexOf(checkChoice(fit, 'options.fit', FITS)),
      alignX,
      alignY,
      enlarge: checkBoolean(enlarge, 'options.enlarge'),
    },
    tolerance,
    background: toColor4f(background, 'options.background'),
    animated: options.animated === true,
    keepsFormat: format === undefined,
    encoding:
      format === 'raw'
        ? null
        : encodeSettings({
            ...sharedOptions(options),
            format,
            quality,
            chromaSubsampling,
            density,
          }),
  };
}

export type ThumbnailSettings = ReturnType<typeof thumbnailSettings>;
