// SVG's own syntax for numbers and lists of them.

import { MOST_SPACES, type Span, isSpace, tooManySpaces } from './bytes';

const SPACE = 32;
const PLUS = 43;
const COMMA = 44;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
const POWERS = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];
/** Skia computes in single precision. */
const LARGEST = 3.4e38;
/** No number is this long, and stopping keeps each read short. */
const LONGEST = 300;

/** What was last read. V8 would allocate each number that a function returned. */
export const NUMBERS = new Float64Array(6);

export class NumberReader {
  bytes: Buffer;
  at: number;
  end: number;

  constructor({ bytes, start, end }: Span) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  /** Skips spaces, and gives the byte after them; -1 at the end. */
  peek(): number {
    const { bytes, end } = this;
    let { at } = this;
    while (at < end && isSpace(bytes[at])) if (++at - this.at > MOST_SPACES) throw tooManySpaces();
    this.at = at;
    return at < end ? bytes[at] : -1;
  }

  /** Skips spaces and one comma, and gives the byte after them. */
  peekPastComma(): number {
    const byte = this.peek();
    if (byte !== COMMA) return byte;
    this.at++;
    return this.peek();
  }

  /** The next number of a list; NaN if something else is there. */
  next(): number {
    return this.read(1) ? NUMBERS[0] : NaN;
  }

  /** Puts the next numbers of a list in {@link NUMBERS}. False if something else is there. */
  read(count: number): boolean {
    const { bytes } = this;
    for (let i = 0; i < count; i++) {
      let sign = this.at < this.end ? bytes[this.at] : -1;
      if (sign === COMMA || sign <= SPACE) sign = this.peekPastComma();
      let { at } = this;
      const end = Math.min(this.end, at + LONGEST);
      if (sign === MINUS || sign === PLUS) at++;
      const first = at;
      let value = 0;
      let digit: number;
      for (; at < end && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) value = value * 10 + digit;
      if (at < end && bytes[at] === POINT) {
        const point = ++at;
        for (; at < end && (digit = bytes[at] - ZERO) >>> 0 < 10; at++) value = value * 10 + digit;
        if (at === first + 1) return false;
        value /= at - point < POWERS.length ? POWERS[at - point] : 10 ** (at - point);
      } else if (at === first) return false;
      this.at = at;
      if (at + 1 < end && (bytes[at] | 32) === LOWER_E) value *= 10 ** this.#exponent(end);
      if (!(value <= LARGEST)) return false;
      NUMBERS[i] = sign === MINUS ? -value : value;
    }
    return true;
  }

  /** An `e` with no digits after it starts a unit, and stays unread. */
  #exponent(end: number): number {
    const { bytes } = this;
    const sign = bytes[this.at + 1];
    const first = this.at + (sign === MINUS || sign === PLUS ? 2 : 1);
    let [at, value] = [first, 0];
    for (; at < end && (bytes[at] - ZERO) >>> 0 < 10; at++) value = value * 10 + bytes[at] - ZERO;
    if (at > first) this.at = at;
    return sign === MINUS ? -value : value;
  }

  /** An arc's flag, which needs nothing to part it from the next number. */
  flag(): number {
    const flag = this.peekPastComma() - ZERO;
    this.at++;
    return flag === 0 || flag === 1 ? flag : NaN;
  }
}
