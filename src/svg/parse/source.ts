// From a file's bytes to its markup.

import type * as Zlib from 'node:zlib';
import { decodeTextFile, markedEncoding } from '../../base/text-file';
import { LIMITS, malformed, overLimit } from './limits';

/** How much of a file's start {@link isSvg} looks at. */
export const SNIFF_SIZE = 64 * 1024;

const zlib = (): typeof Zlib => require('node:zlib') as typeof Zlib;
const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
const tooLong = (): Error => overLimit(`is larger than ${LIMITS.bytes / 2 ** 20} MiB`);

/** Throws if a file of this size is too large to be read. */
export function checkSvgSize(size: number): void {
  if (size > LIMITS.bytes) throw tooLong();
}

/** Whether a file that starts with these bytes has `<svg>` as its root element. */
export function isSvg(start: Uint8Array): boolean {
  let bytes = start.subarray(0, SNIFF_SIZE);
  if (isGzip(bytes)) {
    try {
      const finishFlush = zlib().constants.Z_SYNC_FLUSH;
      bytes = zlib().gunzipSync(bytes.subarray(0, 4096), { finishFlush }).subarray(0, SNIFF_SIZE);
    } catch {
      return false;
    }
  }
  // Dropping marks and zero bytes leaves the ASCII of any Unicode encoding.
  const ascii = (length: number): string =>
    asBuffer(bytes)
      .toString('latin1', 0, length)
      .replace(/[\0\x80-\xff]/g, '');
  if (!/^\s*(<|$)/.test(ascii(16))) return false;
  const text = ascii(SNIFF_SIZE);
  const prolog = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/iy;
  let end = 0;
  while (prolog.test(text)) end = prolog.lastIndex;
  return /^(<(?:[\w.-]+:)?svg[\s/>]|<!DOCTYPE\s+svg\b)/.test(text.slice(end));
}

function inflate(bytes: Uint8Array): Uint8Array {
  try {
    return zlib().gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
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
