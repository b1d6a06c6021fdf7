// What format a file is, and how each is read. The raster formats are the rows of
// binding/codec/format_table.cpp; those that have to be drawn are the rows of DRAWN.

import { native } from '../native/generated/codec/decode';
import { runJob } from '../native/job';
import type { Handle, Native } from '../native/types';
import type * as SvgFile from '../svg/render/image-file';
import type { DecodeSettings, ImageFormat } from './options';
import { type Source, startOf } from './source';
import { SVG_SNIFF_SIZE, isSvg } from './svg-file';

export type { ImageFormat };

/** The formats that a caller lets through; all of them if it is undefined. */
export type Allowed = readonly ImageFormat[] | undefined;

/** What an image file's header says. */
export interface ProbeResult {
  /** Told from the content, not the name. */
  format: ImageFormat;
  /** Pixels across, once upright. */
  width: number;
  /** Pixels down, once upright. */
  height: number;
  /** The EXIF orientation, from 1 (stored upright) to 8. */
  orientation: number;
  /** Of an animation, or the pages of a TIFF; otherwise 1. */
  frames: number;
  /** Whether the first frame can have transparent pixels. */
  hasAlpha: boolean;
  /** The name of the embedded ICC profile, or null if there is none. */
  profile: string | null;
}

/** The pixels, whether they are partial, and a copy of the file if its colours had to be converted. */
export type Decoded = [image: Handle<'Image'>, partial: boolean, original: Buffer | null];

export type Size = [width: number, height: number];

/** How large to draw a file that has no pixels of its own. */
export interface Rendering {
  maxPixels: number;
  /** For the pictures inside it. */
  formats?: Allowed;
  /** Given the natural size; without it that size stays. */
  resize?: (natural: Size) => Size;
}

/** What the addon can read rows from: a raster file as it is, or the pixels of a drawn one. */
export interface Rows {
  input: Source | Native<'Image'>;
  /** What the file asks for that was left out. */
  warnings?: readonly string[];
  dispose?: () => void;
}

/** Reads the files of one or more formats. */
export interface Loader {
  header(source: Source): ProbeResult;
  decode(bytes: Uint8Array, settings: DecodeSettings): Decoded;
  decodeAsync(bytes: Uint8Array, settings: DecodeSettings, signal?: AbortSignal): Promise<Decoded>;
  rows(source: Source, how: Rendering): Rows;
  /** Gives no promise if there is nothing to wait for, so that the caller's bytes are read at once. */
  rowsAsync(source: Source, how: Rendering, signal?: AbortSignal): Rows | Promise<Rows>;
  /** The file as something to draw at any size, if it is that. */
  drawing?(bytes: Uint8Array, formats?: Allowed): SvgFile.Drawing;
  /** {@link drawing} between turns of the event loop. */
  drawingAsync?(
    bytes: Uint8Array,
    signal?: AbortSignal,
    formats?: Allowed,
  ): Promise<SvgFile.Drawing>;
}

const RASTER: Loader = {
  header(source) {
    const { format, width, height, orientation, durations, hasAlpha, profile } =
      native.probe(source);
    return {
      format: format as ImageFormat,
      width,
      height,
      orientation,
      frames: durations.length,
      hasAlpha,
      profile: profile === '' ? 'unnamed' : profile,
    };
  },
  decode: (bytes, settings) => native.decode(bytes, settings),
  decodeAsync: (bytes, settings, signal) =>
    runJob(() => native.decodeAsync(bytes, settings), { signal }),
  rows: (input) => ({ input }),
  rowsAsync: (input) => ({ input }),
};

const DRAWN = [
  {
    format: 'svg' as const,
    extensions: ['svg', 'svgz'],
    recognises: (source: Source) => isSvg(startOf(source, SVG_SNIFF_SIZE)),
    loader: () => (require('../svg/render/image-file') as typeof SvgFile).svgLoader,
  },
];

/**
 * What reads a file. Throws, before anything has parsed it, if its format is not allowed. The
 * raster loader's error says what a file of no known format is.
 */
export function loaderOf(source: Source, formats?: Allowed): Loader {
  const drawn = DRAWN.find(
    (row) => formats?.includes(row.format) !== false && row.recognises(source),
  );
  if (drawn) return drawn.loader();
  if (formats) native.checkAllowed(source, formats);
  return RASTER;
}

/** A raster file's format, from its start. Throws a `SkiaError` that says what any other file is. */
export const rasterFormatOf = (start: Uint8Array, fileSize: number): ImageFormat =>
  native.sniff(start, fileSize) as ImageFormat;

/** How the names of the files that can be read end, without the dot. */
export const readableExtensions = (): string[] => [
  ...native.extensions().flatMap((row) => row.split(' ')),
  ...DRAWN.flatMap(({ extensions }) => extensions),
];
