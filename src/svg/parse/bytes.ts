// Reading markup as bytes, without making a string of every part.

import { LIMITS, overLimit } from './limits';

/** A stretch of bytes. */
export interface Span {
  readonly bytes: Buffer;
  readonly start: number;
  readonly end: number;
}

export function spanOf(text: string): Span {
  const bytes = Buffer.from(text);
  return { bytes, start: 0, end: bytes.length };
}

export function areEqual({ bytes, start, end }: Span, other: Span): boolean {
  if (other.end - other.start !== end - start) return false;
  for (let i = start, shift = other.start - start; i < end; i++)
    if (bytes[i] !== other.bytes[i + shift]) return false;
  return true;
}

/** The code of an ASCII character. */
export const code = (character: string): number => character.charCodeAt(0);

export const isSpace = (byte: number): boolean =>
  byte <= 32 && (byte === 32 || byte === 10 || byte === 9 || byte === 13 || byte === 12);

/** In a tag or between two numbers, where there is no pause. */
export const MOST_SPACES = LIMITS.valueLength;
export const tooManySpaces = (): Error =>
  overLimit(`has more than ${MOST_SPACES} spaces in a tag or between two numbers`);

/** A document cannot choose names that collide if it does not know this. */
const SEED = (Math.random() * 2 ** 30) | 0;

export function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = SEED;
  for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash ^ (hash >>> 15);
}

const LONGEST_WORD = 40;
const WORDS = 4096;
let recentWords: string[] | undefined;

/** Decodes UTF-8. Names and most values recur, and then come from a cache. */
export function decode(bytes: Buffer, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_WORD) return bytes.toString('utf8', start, end);
  const words = (recentWords ??= new Array<string>(WORDS).fill(''));
  const slot = hashOf(bytes, start, end) & (WORDS - 1);
  const word = words[slot];
  if (word.length === length) {
    let same = 0;
    while (same < length && word.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length) return word;
  }
  const text = bytes.toString('utf8', start, end);
  if (text.length === length) words[slot] = text;
  return text;
}

/** A list of integers outside the JavaScript heap. */
export class Integers {
  values = new Int32Array(16);
  length = 0;

  /** Makes room for more, and returns the place of the first. A long list grows to `expected`. */
  extend(count: number, expected = 0): number {
    const place = this.length;
    this.length += count;
    if (this.length > this.values.length) {
      const { values } = this;
      this.values = new Int32Array(Math.max(256, 4 * this.length, place > 1 << 16 ? expected : 0));
      this.values.set(values);
    }
    return place;
  }

  push(value: number): void {
    const place = this.extend(1);
    this.values[place] = value;
  }
}
