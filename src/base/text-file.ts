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

/** Decodes a file without its byte-order mark. Bytes that do not fit are an error about `what`. */
export function decodeTextFile(bytes: Uint8Array, encoding: string, what: string): string {
  try {
    // Without streaming, some versions of Node read windows-1252 as ISO 8859-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (cause) {
    const unknown = (cause as { code?: string }).code === 'ERR_ENCODING_NOT_SUPPORTED';
    const problem = unknown
      ? `is in ${encoding}, which cannot be read`
      : `is not valid ${encoding}`;
    throw new SkiaError('ERR_SKIA_PARSE', `The ${what} ${problem}; save it as UTF-8`, { cause });
  }
}
