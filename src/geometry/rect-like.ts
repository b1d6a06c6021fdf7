// The forms in which a rectangle is accepted.

import { typeError } from '../base/errors';
import { fieldsOf, isList, isNumbers } from './scalar';

/** A rectangle: a `Rect`, an `IRect`, `[left, top, right, bottom]` or an object with those keys or Skia's. */
export type RectLike =
  | ArrayLike<number>
  | {
      readonly left: number;
      readonly top: number;
      readonly right: number;
      readonly bottom: number;
    }
  | Readonly<Record<'fLeft' | 'fTop' | 'fRight' | 'fBottom', number>>;

/** @internal Tells a rectangle from a point, where an argument may be either. */
export function isRectLike(value: unknown): value is RectLike {
  return isList(value)
    ? value.length === 4
    : 'left' in fieldsOf(value) || 'fLeft' in fieldsOf(value);
}

/** @internal Reads the four edges without rounding them. */
export function readEdges(value: unknown, name: string): ArrayLike<number> {
  if (isNumbers(value, 4)) return value;
  const { left, top, right, bottom } = fieldsOf(value);
  const edges = [left, top, right, bottom];
  if (isNumbers(edges, 4)) return edges;
  const { fLeft, fTop, fRight, fBottom } = fieldsOf(value);
  const fields = [fLeft, fTop, fRight, fBottom];
  if (isNumbers(fields, 4)) return fields;
  throw typeError(name, 'a Rect, an IRect or [left, top, right, bottom]', value);
}
