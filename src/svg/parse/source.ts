// From a file's bytes to its markup.

import { decodeTextFile, markedEncoding } from '../../base/text-file';
import { asBuffer, checkSvgSize, isGzip, MAX_SVG_BYTES, tooLong, zlib } from '../../codec/svg-file';
import { malformed } from './limits';

function inflate(bytes: Uint8Array): Uint8Array {
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: MAX_SVG_BYTES });
  } catch (cause) {
    if ((cause as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLong();
    throw malformed('its compressed data is cut off or damaged', cause);
  }
}

/** A byte-order mark outranks the declaration, which editors leave alone when they re-encode. */
export function readMarkup(file: Uint8Array): string {
  checkSvgSize(file.length);
  const bytes = isGzip(file) ? inflate(file) : file;
  const start = asBuffer(bytes).toString('latin1', 0, 256);
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  const plausible = declared && !/^(utf-?(16|32)|unicode)/i.test(declared) ? declared : 'utf-8';
  return decodeTextFile(bytes, markedEncoding(bytes) ?? plausible, 'SVG');
}
