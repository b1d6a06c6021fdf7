// Recognises an SVG file, which may be compressed.

import type * as Zlib from 'node:zlib';
import { SkiaError } from '../base/errors';

/** Of markup, after decompression. */
export const MAX_SVG_BYTES = 128 * 2 ** 20;

/** How much of a file's start {@link isSvg} looks at. */
export const SVG_SNIFF_SIZE = 64 * 1024;

export const zlib = (): typeof Zlib => require('node:zlib') as typeof Zlib;
export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;
export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
export const tooLong = (): Error =>
  new SkiaError('ERR_SKIA_LIMIT', `The SVG is larger than ${MAX_SVG_BYTES / 2 ** 20} MiB`);

/** Throws if a file of this size is too large to be read. */
export function checkSvgSize(size: number): void {
  if (size > MAX_SVG_BYTES) throw tooLong();
}

/** Whether a file that starts with these bytes has `<svg>` as its root element. */
export function isSvg(start: Uint8Array): boolean {
  let bytes = start.subarray(0, SVG_SNIFF_SIZE);
  if (isGzip(bytes)) {
    try {
      const finishFlush = zlib().constants.Z_SYNC_FLUSH;
      bytes = zlib()
        .gunzipSync(bytes.subarray(0, 4096), { finishFlush })
        .subarray(0, SVG_SNIFF_SIZE);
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
  const text = ascii(SVG_SNIFF_SIZE);
  const prolog = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>/iy;
  let end = 0;
  while (prolog.test(text)) end = prolog.lastIndex;
  return /^(<(?:[\w.-]+:)?svg[\s/>]|<!DOCTYPE\s+svg\b)/.test(text.slice(end));
}
