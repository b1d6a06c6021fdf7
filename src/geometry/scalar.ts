import { INT32_MAX, INT32_MIN, checkNumber } from '../base/check';
import { typeError } from '../base/errors';
import { isList } from '../base/lists';

export { isList };

/** Rounds to a 32-bit float. Wrapping each operation in it reproduces C++ float arithmetic. */
export const f = Math.fround;

export const FLOAT_MAX = 3.4028234663852886e38;

/** The size below which Skia treats a scalar as zero. */
export const NEARLY_ZERO = 1 / 4096;

/** Accepts any number and rounds it to a 32-bit float. */
export function checkFloat(value: unknown, name: string): number {
  return f(checkNumber(value, name));
}

/** Truncates to a 32-bit integer, stopping at the limits; NaN gives 0. */
export function saturate(value: number): number {
  return Math.max(INT32_MIN, Math.min(INT32_MAX, value)) | 0;
}

/** `a * b + c * d` in floats. */
export function dot2(a: number, b: number, c: number, d: number): number {
  return f(f(a * b) + f(c * d));
}

/** Whether `value` is an array or typed array of exactly `length` numbers. */
export function isNumbers(value: unknown, length: number): value is ArrayLike<number> {
  if (!isList(value) || value.length !== length) return false;
  for (let i = 0; i < length; i++) if (typeof value[i] !== 'number') return false;
  return true;
}

/** Accepts exactly `length` numbers and returns them as a new array of floats. */
export function checkFloats(value: unknown, name: string, length: number): number[] {
  if (!isNumbers(value, length)) throw typeError(name, `${length} numbers`, value);
  const floats: number[] = [];
  for (let i = 0; i < length; i++) floats.push(f(value[i]));
  return floats;
}

/** The properties of `value`, or none if it is not an object. */
export function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** Whether two lists of one length hold equal numbers. NaN equals nothing. */
export function sameNumbers(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, i) => value === b[i]);
}

function shortest(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) <= 2 ** 32) return String(value);
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (f(rounded) === value) return String(rounded);
  }
  return String(value);
}

/** Lists floats with the fewest digits that identify each: 0.1 rather than 0.10000000149. */
export function formatFloats(values: readonly number[]): string {
  return values.map(shortest).join(', ');
}

/** Formats a square matrix row by row. */
export function formatRows(values: readonly number[], side: number): string {
  const row = (r: number): string => `[${formatFloats(values.slice(r * side, (r + 1) * side))}]`;
  return Array.from({ length: side }, (_, r) => row(r)).join(', ');
}
