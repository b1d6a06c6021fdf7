// Web IDL's conversions, which the web's APIs apply to arguments in place of strict checks.

import { isForeign } from '../base/copies';
import { rangeError, typeError } from '../base/errors';

/**
 * Makes `Object.prototype.toString` give `[object name]`, by which libraries tell the web's objects
 * from plain data. The name is spelled out because a minifier renames classes.
 */
export function nameInterface(type: { prototype: object }, name: string): void {
  Object.defineProperty(type.prototype, Symbol.toStringTag, { value: name, configurable: true });
}

/** `unrestricted double`. Unlike `Number()`, it throws for a BigInt. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-conversion -- callers pass anything
export const toNumber = (value: unknown): number => +(value as number);

/** `double`. */
export function toFinite(value: unknown, name: string): number {
  const number = toNumber(value);
  if (!Number.isFinite(number)) throw typeError(name, 'a finite number', value);
  return number;
}

/** `[EnforceRange] long`. */
export function toLong(value: unknown, name: string): number {
  const number = Math.trunc(toNumber(value));
  if (number !== (number | 0)) throw typeError(name, 'a number that fits 32 bits', value);
  return number | 0;
}

/** `[EnforceRange] unsigned long`. */
export function toUnsignedLong(value: unknown, name: string): number {
  const number = Math.trunc(toNumber(value));
  if (number !== number >>> 0) throw typeError(name, 'a number from 0 to 4294967295', value);
  return number >>> 0;
}

/** `DOMString`. A second copy's gradient or path would end up here, and be ignored without a word. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'symbol') throw typeError('the value', 'a string', value);
  if (isForeign(value)) throw typeError('the value', 'a string or made by this copy', value);
  return String(value);
}

/** An enumeration assigned to an attribute, which keeps `current` if the value is not listed. */
export function choiceOr<T extends string>(value: unknown, choices: readonly T[], current: T): T {
  const text = toText(value) as T;
  return choices.includes(text) ? text : current;
}

/** An enumeration as an argument; the first choice is the default. */
export function toChoice<T extends string>(value: unknown, name: string, choices: readonly T[]): T {
  const text = value === undefined ? choices[0] : (toText(value) as T);
  if (choices.includes(text)) return text;
  throw typeError(name, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, value);
}

export const isObject = (value: unknown): value is object => Object(value) === value;

export const isSequence = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && Symbol.iterator in value;

/** A dictionary, for which null and undefined are empty. */
export function toDictionary<T extends object>(
  value: T | null | undefined,
  name: string,
): Partial<T> {
  if (value != null && !isObject(value)) throw typeError(name, 'an object', value);
  return value ?? {};
}

/** Throws if a method was given too few arguments. */
export function requireArguments(given: number, needed: number, method: string): void {
  if (given < needed)
    throw typeError(`the number of arguments to ${method}`, `${needed} or more`, given);
}

/** An `IndexSizeError`, worded like the other argument errors. */
export const indexSizeError = (name: string, expected: string, actual: unknown): DOMException =>
  new DOMException(rangeError(name, expected, actual).message, 'IndexSizeError');

export const invalidStateError = (message: string): DOMException =>
  new DOMException(message, 'InvalidStateError');

/** Whether none of the numbers is NaN or infinite. */
export const areFinite = (a: number, b: number, c = 0, d = 0, e = 0, f = 0): boolean =>
  a * 0 + b * 0 + c * 0 + d * 0 + e * 0 + f * 0 === 0;

/** Keeps the web's doubles within Skia's floats, with room to subtract one from another. */
export const toFloatRange = (value: number): number =>
  value > 1e38 ? 1e38 : value >= -1e38 ? value : -1e38;
