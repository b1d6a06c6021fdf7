import { TextDecoder } from 'node:util';
import { SkiaError } from './errors';

/** The encoding shown by a byte-order mark, or by the zero bytes around a first ASCII character. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0) return 'utf-32le';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return undefined;
}

/** {@link decodeTextFile}, `size` bytes at a time. */
export function* decodeInPieces(
  bytes: Uint8Array,
  encoding: string,
  what: string,
  size: number,
): Generator<string> {
  try {
    // Without streaming, some versions of Node read windows-1252 as ISO 8859-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    for (let at = 0; at < bytes.length; at += size)
      yield decoder.decode(bytes.subarray(at, at + size), { stream: true });
    yield decoder.decode();
  } catch (cause) {
    const unknown = (cause as { code?: string }).code === 'ERR_ENCODING_NOT_SUPPORTED';
    const problem = unknown
      ? `is in ${encoding}, which cannot be read`
      : `is not valid ${encoding}`;
    throw new SkiaError('ERR_SKIA_PARSE', `The ${what} ${problem}; save it as UTF-8`, { cause });
  }
}

/** Decodes a file without its byte-order mark. Bytes that do not fit are an error about `what`. */
export const decodeTextFile = (bytes: Uint8Array, encoding: string, what: string): string =>
  [...decodeInPieces(bytes, encoding, what, bytes.length)].join('');
