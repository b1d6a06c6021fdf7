// The ways in which browsers, node-canvas and @napi-rs/canvas ask for a file.

import { checkChoice, checkFinite, checkObject } from '../base/check';
import type { EncodeOptions, OutputFormat } from '../codec/encode';
import { toText } from './idl';

/** The types of image file that a canvas writes. */
export type ImageMimeType = 'image/png' | 'image/jpeg' | 'image/webp';

/** The options of `toBuffer` and the streams, as in node-canvas. */
export interface CanvasEncodeOptions extends Pick<
  EncodeOptions,
  'compressionLevel' | 'lossless' | 'background'
> {
  /** For JPEG and WebP: a fraction up to 1, or a percentage above it. */
  quality?: number;
  /** With false, JPEG keeps all colour detail. */
  chromaSubsampling?: boolean;
}

const TYPES = ['image/png', 'image/jpeg', 'image/webp'] as const;

/** What browsers use when no quality is given. */
const USUAL_QUALITY = { png: undefined, jpeg: 92, webp: 80 };

const formatOf = (type: ImageMimeType): OutputFormat => type.slice('image/'.length) as OutputFormat;

/** Strict: a type or quality that is wrong is an error. */
export function toEncodeOptions(
  type: unknown = 'image/png',
  config: CanvasEncodeOptions | number = {},
): EncodeOptions & { format: OutputFormat } {
  const format = formatOf(checkChoice(type === 'image/jpg' ? 'image/jpeg' : type, 'type', TYPES));
  const options = typeof config === 'number' ? { quality: config } : checkObject(config, 'options');
  const {
    quality,
    chromaSubsampling,
    compressionLevel,
    lossless,
    background = 0xff000000,
  }: CanvasEncodeOptions = options;
  const percent = (value: number): number => Math.round(value <= 1 ? value * 100 : value);
  return {
    format,
    quality:
      quality === undefined
        ? USUAL_QUALITY[format]
        : percent(checkFinite(quality, 'quality', 0, 100)),
    chromaSubsampling: chromaSubsampling === false ? '4:4:4' : '4:2:0',
    compressionLevel,
    lossless,
    background,
  };
}

/** Lenient, as on the web: an unknown type means PNG, and a quality outside 0 to 1 is ignored. */
export function toWebOptions(
  type: unknown = 'image/png',
  quality?: unknown,
): [ImageMimeType, CanvasEncodeOptions] {
  const wanted = toText(type).toLowerCase();
  const known = TYPES.find((name) => name === wanted) ?? 'image/png';
  if (typeof quality === 'object' && quality !== null) return [known, quality];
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
