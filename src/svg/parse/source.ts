// From a file's bytes to its markup, in UTF-8.

import { isUtf8 } from 'node:buffer';
import { promisify } from 'node:util';
import { type Steps, either } from '../../base/steps';
import { decodeInPieces, markedEncoding } from '../../base/text-file';
import { asBuffer, checkSvgSize, isGzip, MAX_SVG_BYTES, tooLong, zlib } from '../../codec/svg-file';
import { malformed } from './limits';

/** How much is converted or copied between two pauses. */
export const PIECE = 1 << 20;

function inflate(file: Buffer): Steps<Buffer> {
  // With room for the size that the file states, there are no chunks to join.
  const stated = file.length > 4 ? file.readUInt32LE(file.length - 4) : 0;
  const chunkSize = Math.min(stated, MAX_SVG_BYTES, 1100 * file.length) + 16_384;
  const options = { chunkSize, maxOutputLength: MAX_SVG_BYTES };
  const fail = (cause: unknown): never => {
    if ((cause as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') throw tooLong();
    throw malformed('its compressed data is cut off or damaged', cause);
  };
  return either({
    now() {
      try {
        return zlib().gunzipSync(file, options);
      } catch (cause) {
        return fail(cause);
      }
    },
    later: () => promisify(zlib().gunzip)(file, options).catch(fail),
  });
}

/** Joins some buffers, pausing after each. */
export function* joined(pieces: Iterable<Buffer>): Steps<Buffer> {
  const list: Buffer[] = [];
  let length = 0;
  for (const piece of pieces) {
    list.push(piece);
    length += piece.length;
    yield;
  }
  if (list.length === 1) return list[0];
  const whole = Buffer.allocUnsafe(length);
  length = 0;
  for (const piece of list) {
    length += piece.copy(whole, length);
    yield;
  }
  return whole;
}

function* encoded(texts: Iterable<string>): Generator<Buffer> {
  for (const text of texts) {
    for (let start = 0, end; start < text.length; start = end) {
      end = start + PIECE;
      if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
      yield Buffer.from(text.slice(start, end));
    }
  }
}

/** A byte-order mark outranks the declaration, which editors leave alone when they re-encode. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 256);
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
  const isPlausible = declared && !/^(utf-?(8|16|32)|unicode)/i.test(declared);
  return markedEncoding(bytes) ?? (isPlausible ? declared : 'utf-8');
}

export function* readMarkup(source: string | Uint8Array): Steps<Buffer> {
  checkSvgSize(source.length);
  if (typeof source === 'string') return yield* joined(encoded([source]));
  const bytes = isGzip(source) ? yield* inflate(asBuffer(source)) : asBuffer(source);
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && isUtf8(bytes)) return bytes;
  return yield* joined(encoded(decodeInPieces(bytes, encoding, 'SVG', PIECE)));
}
