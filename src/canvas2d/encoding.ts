// The ways in which browsers, node-canvas and @napi-rs/canvas ask for a file.

import { checkChoice, checkFinite, checkObject } from '../base/check';
import {
  type EncodeOptions,
  MAX_DENSITY,
  OUTPUT_FORMATS,
  type OutputFormat,
  sharedOptions,
} from '../codec/encode';
import { toText } from './idl';

/** The types of image file that a canvas writes. */
export type ImageMimeType = 'image/png' | 'image/jpeg' | 'image/webp' | 'image/gif' | 'image/avif';

/** How much colour detail an AVIF keeps, as in @napi-rs/canvas. */
export enum ChromaSubsampling {
  Yuv444 = 0,
  Yuv422 = 1,
  Yuv420 = 2,
  Yuv400 = 3,
}

/** The options of `toBuffer` and the streams, as in node-canvas and @napi-rs/canvas. */
export interface CanvasEncodeOptions
  extends IgnoredEncodeOptions, Omit<EncodeOptions, 'format' | 'quality' | 'chromaSubsampling'> {
  /** For JPEG, WebP and AVIF: a fraction up to 1, or a percentage above it. */
  quality?: number;
  /**
   * With false, JPEG keeps all colour detail, as by default it does only at the highest quality.
   * AVIF keeps it by default, and also takes a {@link ChromaSubsampling}.
   */
  chromaSubsampling?: boolean | ChromaSubsampling;
  /** `density` as node-canvas and @napi-rs/canvas spell it. A value out of range is ignored. */
  resolution?: number;
  /** The opposite of `effort`, as in @napi-rs/canvas: from 0 (smallest) to 10 (quickest). */
  speed?: number;
}

/** The options of node-canvas and @napi-rs/canvas that have no effect, or once had none. */
export interface IgnoredEncodeOptions extends Partial<
  Record<'title' | 'author' | 'description' | 'copyright' | 'software' | 'comment', string>
> {
  /** A PNG's row filter is chosen to suit the picture. */
  filters?: number;
  /** A picture is encoded on one thread. */
  threads?: number;
  /** Has an effect: see {@link CanvasEncodeOptions}. */
  palette?: boolean | Uint8Array | Uint8ClampedArray;
  /** Has an effect: see {@link CanvasEncodeOptions}. */
  backgroundIndex?: number;
  /** Has an effect: see {@link CanvasEncodeOptions}. */
  progressive?: boolean;
}

/** The options of `convertToBlob`. */
export interface ConvertToBlobOptions {
  /** PNG unless it is another {@link ImageMimeType}. */
  type?: string;
  /** From 0 to 1. */
  quality?: number;
}

/** Values for the `filters` option, which has no effect. */
export enum PngFilter {
  None = 0x08,
  Sub = 0x10,
  Up = 0x20,
  Avg = 0x40,
  Paeth = 0x80,
  All = 0xf8,
}

const TYPES = OUTPUT_FORMATS.map((format) => `image/${format}` as const);

/** What browsers use when no quality is given, and for AVIF what @napi-rs/canvas does. */
const USUAL_QUALITY = { png: undefined, jpeg: 92, webp: 80, gif: undefined, avif: 80 };

/** By the values of {@link ChromaSubsampling}. */
const SUBSAMPLINGS = ['4:4:4', '4:2:2', '4:2:0', '4:0:0'] as const;

type Subsampling = EncodeOptions['chromaSubsampling'];

const formatOf = (type: ImageMimeType): OutputFormat => type.slice('image/'.length) as OutputFormat;

/** As in @napi-rs/canvas, the highest quality is lossless unless something else gives up detail. */
function avifOptions(options: CanvasEncodeOptions, quality: number | undefined): EncodeOptions {
  const { chromaSubsampling: chroma = false, speed, effort, lossless, alphaQuality } = options;
  const named = typeof chroma === 'number' ? (SUBSAMPLINGS[chroma] as Subsampling) : undefined;
  const chromaSubsampling = named ?? (chroma === true ? '4:2:0' : '4:4:4');
  const effortOf = (value: number): number => Math.max(9 - Math.round(value), 0);
  return {
    chromaSubsampling,
    lossless:
      lossless ??
      (quality === 100 && chromaSubsampling === '4:4:4' && (alphaQuality ?? 100) === 100),
    effort: effort ?? (typeof speed === 'number' && speed >= 0 ? effortOf(speed) : undefined),
  };
}

/** Strict: a type or quality that is wrong is an error. */
export function toEncodeOptions(
  type: unknown,
  config: CanvasEncodeOptions | number | null | undefined,
): EncodeOptions {
  const wanted = type === 'image/jpg' ? 'image/jpeg' : (type ?? 'image/png');
  const format = formatOf(checkChoice(wanted, 'type', TYPES));
  const options =
    typeof config === 'number' ? { quality: config } : checkObject(config ?? {}, 'options');
  const {
    quality,
    chromaSubsampling,
    background = 0xff000000,
    density,
    resolution = 0,
  }: CanvasEncodeOptions = options;
  const percent = (value: number): number => Math.round(value <= 1 ? value * 100 : value);
  const level =
    quality === undefined
      ? USUAL_QUALITY[format]
      : percent(checkFinite(quality, 'quality', 0, 100));
  const subsamples = chromaSubsampling ?? level !== 100;
  const hasResolution =
    typeof resolution === 'number' && resolution >= 1 && resolution <= MAX_DENSITY;
  return {
    ...sharedOptions(options),
    format,
    quality: level,
    chromaSubsampling: (subsamples as unknown) === false ? '4:4:4' : '4:2:0',
    density: density ?? (hasResolution ? resolution : undefined),
    background,
    ...(format === 'avif' && avifOptions(options, level)),
  };
}

/**
 * As on the web: an unknown type means PNG, a quality outside 0 to 1 is ignored, and WebP at 1 is
 * lossless.
 */
export function toWebOptions(
  type: unknown = 'image/png',
  quality?: unknown,
): [ImageMimeType, CanvasEncodeOptions] {
  const wanted = toText(type).toLowerCase();
  const known = TYPES.find((name) => name === wanted) ?? 'image/png';
  if (typeof quality === 'object' && quality !== null) return [known, quality];
  if (known === 'image/webp' && quality === 1) return [known, { lossless: true }];
  return [known, typeof quality === 'number' && quality >= 0 && quality <= 1 ? { quality } : {}];
}

export const toDataUrl = (type: string, bytes: Buffer): string =>
  `data:${type};base64,${bytes.toString('base64')}`;

/** Node's kind of callback. */
export type Callback<T> = (error: Error | null, result: T) => void;

/** Calls back outside the promise, so that what the callback throws is not taken for a failure. */
export function callBack<T>(promise: Promise<T>, callback: Callback<T>): void {
  promise.then(
    (result) => process.nextTick(callback, null, result),
    (error: unknown) => process.nextTick(callback, error),
  );
}
