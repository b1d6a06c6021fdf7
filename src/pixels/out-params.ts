// Fills in the arguments that are pointers to results in Skia.

import { checkObject } from '../base/check';
import { typeError } from '../base/errors';
import { isList, storeList } from '../base/lists';
import type { IPoint, Point } from '../geometry';

/** Receives a position: an `IPoint`, a `Point`, an array or a plain object. */
export type PointOut = IPoint | Point | number[] | { x?: number; y?: number };

/** Accepts an object that can be filled in. */
export function checkOut<T extends object>(out: T, name: string): T {
  if (Object.isFrozen(checkObject(out, name))) throw typeError(name, 'an object to fill in', out);
  return out;
}

/** Writes named numbers to an object, or in their order to a list. */
export function storeNumbers(out: object, fields: Record<string, number>, name: string): void {
  if (isList(out)) storeList(out, Object.values(fields), name);
  else Object.assign(checkOut(out, name), fields);
}

export function storePoint(out: PointOut, [x, y]: [number, number], name: string): void {
  storeNumbers(out, 'fX' in checkObject(out, name) ? { fX: x, fY: y } : { x, y }, name);
}
