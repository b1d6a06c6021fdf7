// From what names an image to its bytes.

import type { Blob } from 'node:buffer';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onAbort } from '../base/abort';
import { type BytesLike, isBytes, toBytes } from '../base/bytes';
import { checkFunction, checkNumber, checkObject } from '../base/check';
import { readDataUrl } from '../base/data-url';
import { SkiaError, rangeError, typeError } from '../base/errors';
import { readWhole, readWholeAsync } from '../codec/source';
import { isPath, onFile } from '../io/files';
import { isObject } from './idl';

/** An image file: its bytes, its path, a URL, or SVG markup. */
export type ImageLocation = BytesLike | string | URL;

/** An image file that arrives in pieces: a stream of Node's or of the web's, or a `Blob`. */
export type ImageStream = AsyncIterable<BytesLike> | Pick<Blob, 'size' | 'arrayBuffer'>;

/** The part of a `fetch` response that is read. */
export interface ImageResponse {
  /** Anything outside 200 to 299 is an error. */
  readonly status: number;
  /** The file. */
  readonly body: object | null;
}

/** Gets a remote image, as `fetch` does. It may also give the bytes themselves. */
export type ImageFetcher = (
  url: string,
  init: { signal: AbortSignal | undefined },
) => Promise<ImageResponse | BytesLike>;

/** The limit on what arrives from elsewhere. */
export interface ImageSizeLimit {
  /** The most bytes to take from a URL or a stream; 256 MiB by default. */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 256 * 2 ** 20;

let remote: { fetcher: ImageFetcher; maxBytes: number } | undefined;

function checkMaxBytes(maxBytes: number): number {
  if (checkNumber(maxBytes, 'options.maxBytes') >= 1) return maxBytes;
  throw rangeError('options.maxBytes', '1 or more', maxBytes);
}

/**
 * Lets `loadImage` and `src` take `http:` and `https:` URLs on this thread, as in
 * `setImageFetcher(fetch)`; null turns that off again. If strangers choose the URLs, pass a function
 * that allows only the hosts you trust, redirects included.
 */
export function setImageFetcher(fetcher: ImageFetcher | null, options: ImageSizeLimit = {}): void {
  const { maxBytes = DEFAULT_MAX_BYTES } = checkObject(options, 'options');
  remote =
    fetcher === null
      ? undefined
      : { fetcher: checkFunction(fetcher, 'fetcher'), maxBytes: checkMaxBytes(maxBytes) };
}

const isRemote = (text: string): boolean => /^https?:\/\//i.test(text);

/** Whether a location is one that the fetcher is there to get. */
export const willFetch = (location: unknown): location is string | URL =>
  remote !== undefined && isPath(location) && isRemote(String(location));

export const isBlob = (value: unknown): value is Blob =>
  isObject(value) && typeof (value as Partial<Blob>).arrayBuffer === 'function' && 'size' in value;

const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  isObject(value) && Symbol.asyncIterator in value;

/** The bytes themselves, or the path of a file. */
function locate(location: unknown): Uint8Array | string {
  if (isBytes(location)) return toBytes(location, 'source');
  if (!isPath(location)) throw typeError('source', "an image's bytes, path or URL", location);
  const text = String(location);
  const content = readDataUrl(text);
  if (content) return content;
  if (/^\s*<[^]*>\s*$/.test(text)) return Buffer.from(text);
  if (/^data:/i.test(text))
    throw new SkiaError('ERR_SKIA_PARSE', 'The data URL has no comma before its content');
  if (/^file:/i.test(text)) return onFile('read', text, () => fileURLToPath(text));
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return text;
  const scheme = text.slice(0, text.indexOf(':'));
  const message = isRemote(text)
    ? `Loading an image from an ${scheme} URL is off; call setImageFetcher(fetch) to allow it, or pass the bytes`
    : `Images are never loaded from a ${scheme} URL; pass the bytes`;
  throw new SkiaError('ERR_SKIA_UNSUPPORTED', message);
}

/** Stops waiting as soon as the signal aborts, even for work that does not heed it. */
function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    work.then(resolve, reject).finally(onAbort(signal, () => reject(signal?.reason as Error)));
    signal?.throwIfAborted();
  });
}

const tooLong = (maxBytes: number): Error =>
  new SkiaError(
    'ERR_SKIA_LIMIT',
    `The image's file is over the limit of ${maxBytes} bytes (maxBytes)`,
  );

async function collect(source: unknown, maxBytes: number, signal?: AbortSignal): Promise<Buffer> {
  if (isBlob(source) && source.size > maxBytes) throw tooLong(maxBytes);
  const pieces = isStream(source) ? source : [isBlob(source) ? source.arrayBuffer() : source];
  const chunks: Uint8Array[] = [];
  let length = 0;
  // Leaving the loop closes any stream, but one of Node's can also be closed while it stalls.
  const stopWatching = onAbort(signal, () => (source as Partial<Readable>).destroy?.());
  try {
    for await (const piece of pieces) {
      signal?.throwIfAborted();
      const chunk = toBytes(piece, "the stream's content");
      length += chunk.length;
      if (length > maxBytes) throw tooLong(maxBytes);
      chunks.push(chunk);
    }
  } finally {
    stopWatching();
  }
  return Buffer.concat(chunks, length);
}

async function download(
  url: string,
  fetcher: ImageFetcher,
  maxBytes: number,
  signal: AbortSignal | undefined,
): Promise<Buffer> {
  // A password or a query may be a secret, and errors are logged.
  const name = url.replace(/\/\/[^/?#]*@/, '//').replace(/[?#].*/s, '');
  try {
    const response = await fetcher(url, { signal });
    if (isBytes(response)) return await collect(response, maxBytes);
    const { status, body } = checkObject(response, "the fetcher's result");
    if (status >= 200 && status < 300) return await collect(body ?? Buffer.of(), maxBytes, signal);
    if (isStream(body)) await discard(body);
    throw new Error(`the server answered with status ${status}`);
  } catch (cause) {
    if (cause instanceof SkiaError || signal?.aborted) throw cause;
    // Node's fetch says only "fetch failed", and keeps the reason in a cause of its own.
    const { message, cause: inner } = Object(cause) as { message?: string; cause?: Error };
    const reason = inner?.message || (message ?? String(cause));
    throw new SkiaError('ERR_SKIA_FILE', `Cannot fetch ${name}: ${reason}`, { cause });
  }
}

/** Frees the connection behind a body that will not be read. */
async function discard(body: AsyncIterable<unknown>): Promise<void> {
  await body[Symbol.asyncIterator]().return?.();
}

/** The bytes at a location that is on this machine. */
export function readLocation(location: unknown): Uint8Array {
  return readWhole(locate(location));
}

/** The bytes at any location or in a stream. Bytes that are at hand come back at once. */
export function readLocationAsync(
  source: unknown,
  { maxBytes, signal }: ImageSizeLimit & { signal: AbortSignal | undefined },
): Uint8Array | Promise<Uint8Array> {
  if (maxBytes !== undefined) checkMaxBytes(maxBytes);
  if (remote && willFetch(source)) {
    const file = download(String(source), remote.fetcher, maxBytes ?? remote.maxBytes, signal);
    return unlessAborted(file, signal);
  }
  if (isBlob(source) || isStream(source))
    return unlessAborted(collect(source, maxBytes ?? DEFAULT_MAX_BYTES, signal), signal);
  const file = locate(source);
  return typeof file === 'string' ? readWholeAsync(file) : file;
}
