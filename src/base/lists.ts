// Skia passes a list as a pointer and a count, and gets one back by having it filled in.

import { types } from 'node:util';
import { checkInt, isPointer, isPointerOrNull } from './check';
import { rangeError, typeError } from './errors';

/** A caller's array or typed array, for a result to be written to the start of. */
export interface OutList<T> {
  readonly length: number;
  [index: number]: T;
}

/** What follows a list in Skia's form of a call: perhaps how much of it counts, then one to fill. */
export type CountAndOut<T> = [out: OutList<T> | null] | [count: number, out: OutList<T> | null];

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Whether the arguments after `first` are the index and the array that `map` adds. */
export function isCallback(first: unknown, [index, array]: readonly unknown[]): boolean {
  return typeof index === 'number' && isList(array) && array[index] === first;
}

/** The first `count` items of a list. If it is one of numbers, each item is `width` of them. */
export function firstItems<L>(list: L, count: unknown, name: string, width = 1): L {
  if (list === null && count === 0) return [] as L;
  if (!isList(list)) throw typeError(name, 'a list', list);
  const each = typeof list[0] === 'number' ? width : 1;
  const end = each * checkInt(count, 'count', 0, Math.floor(list.length / each));
  return (list as unknown as unknown[]).slice(0, end) as L;
}

/** Reads `(list, count?, ...rest)` as the items that count, and the rest. */
export function counted<L>(list: L, args: unknown[], name: string, width = 1): [L, ...unknown[]] {
  if (isCallback(list, args)) return [list];
  if (typeof args[0] !== 'number') return [list, ...args];
  return [firstItems(list, args[0], name, width), ...args.slice(1)];
}

/** Writes to the start of a caller's list. An array grows; a typed array has to have the room. */
export function storeList<L>(dst: L, values: ArrayLike<unknown>, name: string): L {
  if (!isList(dst) || types.isBigInt64Array(dst) || types.isBigUint64Array(dst)) {
    throw typeError(name, 'an array or a typed array', dst);
  }
  if (Array.isArray(dst)) {
    if (!Object.isExtensible(dst)) throw typeError(name, 'an array that can be written to', dst);
  } else if (values.length > 0 && typeof values[0] !== 'number') {
    throw typeError(name, 'an array', dst);
  } else if (dst.length < values.length) {
    throw rangeError(`${name}.length`, `at least ${values.length}`, dst.length);
  }
  for (let i = 0; i < values.length; i++) (dst as OutList<unknown>)[i] = values[i];
  return dst;
}

/** Returns `values`, after writing them to `dst` if there is one. */
export function alsoInto<T>(dst: unknown, values: T[], name: string): T[] {
  if (isPointer(dst)) storeList(dst, values, name);
  return values;
}

/**
 * `values`, if there is no `dst`. Otherwise their number, once as many as there is room for, or
 * `max`, are in `dst`; a null one only counts.
 */
export function listOrCount<L extends ArrayLike<unknown>>(
  values: L,
  dst: unknown,
  name: string,
  max?: unknown,
): L | number {
  if (!isPointerOrNull(dst)) return values;
  if (dst === null) return values.length;
  const room = ArrayBuffer.isView(dst) && isList(dst) ? dst.length : Infinity;
  const count = Math.min(values.length, max === undefined ? room : checkInt(max, 'max', 0));
  storeList(dst, firstItems(values, count, name), name);
  return values.length;
}

/**
 * `result`, if there is no `dst`. Otherwise Skia's boolean: whether there is a result, which
 * `store` then puts in a `dst` that is not null.
 */
export function deliver<R, D>(
  result: R | null,
  dst: D | null | undefined,
  store: (dst: D, result: R) => unknown,
): R | null | boolean {
  if (!isPointerOrNull(dst)) return result;
  if (dst !== null && result !== null) store(dst, result);
  return result !== null;
}
