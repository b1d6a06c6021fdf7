// Text in each of Skia's encodings, turned into the two forms that the addon reads.

import { type BytesLike, toBytes } from '../../base/bytes';
import { checkEnum, checkInt } from '../../base/check';
import { rangeError } from '../../base/errors';
import type { NumberList } from '../../native/types';

/** What the bytes of some text are. Wider units are little-endian, as in typed arrays. */
export enum TextEncoding {
  UTF8,
  UTF16,
  UTF32,
  /** 16-bit glyph IDs. */
  GlyphID,
}

/** A string, bytes in some {@link TextEncoding}, or an array of glyph IDs. */
export type TextLike = string | BytesLike | readonly number[];

const UNIT_BYTES = [1, 2, 4, 2];

function decode(bytes: Buffer, encoding: TextEncoding): string {
  if (encoding !== TextEncoding.UTF32) {
    const label = encoding === TextEncoding.UTF8 ? 'utf-8' : 'utf-16le';
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  }
  const characters = new Uint32Array(Uint8Array.from(bytes).buffer);
  return Array.from(characters, (character) => String.fromCodePoint(character)).join('');
}

/**
 * A string, or glyph IDs. With `byteLength`, only that many bytes count; a string is measured as it
 * would be in the encoding.
 */
export function toGlyphSource(
  text: TextLike,
  encoding = TextEncoding.UTF8,
  byteLength?: number,
): string | NumberList {
  checkEnum(encoding, 'encoding', TextEncoding, 'TextEncoding');
  if (typeof text === 'string' && byteLength === undefined && encoding !== TextEncoding.GlyphID)
    return text;
  if (Array.isArray(text)) {
    const glyphs = text as number[];
    return glyphs.slice(
      0,
      checkInt(byteLength ?? 2 * glyphs.length, 'byteLength', 0, 2 * glyphs.length) / 2,
    );
  }
  const all = typeof text === 'string' ? encode(text, encoding) : toBytes(text, 'text');
  const length = checkInt(byteLength ?? all.length, 'byteLength', 0, all.length);
  const unit = UNIT_BYTES[encoding];
  if (length % unit !== 0) throw rangeError('byteLength', `a multiple of ${unit}`, length);
  const bytes = Buffer.from(all.buffer, all.byteOffset, length);
  if (encoding === TextEncoding.GlyphID) return new Uint16Array(Uint8Array.from(bytes).buffer);
  try {
    return decode(bytes, encoding);
  } catch {
    throw rangeError('text', `valid ${TextEncoding[encoding]}`, text);
  }
}

/**
 * Reads `(text, encoding?, ...rest)` and Skia's `(text, byteLength, encoding, ...rest)`, as the
 * text and the rest.
 */
export function readText(text: TextLike, args: unknown[]): [string | NumberList, ...unknown[]] {
  const byteLength = hasByteLength(args) ? (args[0] as number) : undefined;
  const [encoding, ...rest] = args.slice(byteLength === undefined ? 0 : 1);
  return [toGlyphSource(text, encoding as TextEncoding, byteLength), ...rest];
}

/** Whether the arguments after a text begin with its length as well as its encoding. */
export const hasByteLength = (args: unknown[]): boolean =>
  typeof args[0] === 'number' && typeof args[1] === 'number';

function encode(text: string, encoding: TextEncoding): Uint8Array {
  if (encoding === TextEncoding.UTF8) return Buffer.from(text);
  if (encoding !== TextEncoding.UTF32) return Buffer.from(text, 'utf16le');
  return toBytes(
    Uint32Array.from(text, (character) => character.codePointAt(0) ?? 0),
    'text',
  );
}
