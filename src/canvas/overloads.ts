// Tells the overloads of Skia's methods apart. The addon checks the values themselves.

import { types } from 'node:util';
import { firstItems } from '../base/lists';
import { FilterMode, type SamplingLike } from '../base/sampling';
import { type RectLike, isRectLike } from '../geometry/rect-like';
import { Paint } from '../paint/paint';

/** Any list counts, so that one of the wrong length is refused as a rectangle. */
export function isMeantAsRect(value: unknown): value is RectLike {
  return Array.isArray(value) || ArrayBuffer.isView(value) || isRectLike(value);
}

/** Whether filtering may read outside a source rectangle. Also `Canvas.SrcRectConstraint`. */
export enum SrcRectConstraint {
  /** Never; this also turns mipmaps off. */
  Strict,
  /** A little, which is faster. */
  Fast,
}

/** How to draw an image: sampling (nearest neighbour by default) and a paint, or just a paint. */
export type ImageStyleArgs<Rest extends unknown[] = []> =
  | [sampling?: SamplingLike | null, paint?: Paint | null, ...rest: Rest]
  | [paint: Paint, ...rest: Rest];

/** Puts the sampling back where it was left out. */
export function imageStyleArgs<Rest extends unknown[]>(
  args: ImageStyleArgs<Rest>,
): [SamplingLike | null | undefined, Paint | null | undefined, ...Rest] {
  const startsWithPaint =
    args[0] instanceof Paint || (args[0] === null && typeof args[1] === 'number');
  return (startsWithPaint ? [null, ...args] : args) as ReturnType<typeof imageStyleArgs<Rest>>;
}

/** How to draw a stretched image: a filter (nearest neighbour by default) and a paint, or just a paint. */
export type FilterArgs = [filter?: FilterMode, paint?: Paint | null] | [paint: Paint | null];

/** Puts the filter back where it was left out. */
export function filterArgs([first = FilterMode.Nearest, paint]: FilterArgs): [
  FilterMode,
  Paint | null | undefined,
] {
  return first === null || first instanceof Paint
    ? [FilterMode.Nearest, first ?? paint]
    : [first, paint];
}

/** A list cut to the count of Skia's longer forms, if there is a count and a list. */
export function upTo<List>(count: unknown, list: List, name: string, width = 1): List {
  return count === undefined || list == null ? list : firstItems(list, count, name, width);
}

/** The same for colours, which take four numbers each as floats. */
export const colorsUpTo = <List>(count: unknown, colors: List): List =>
  upTo(count, colors, 'colors', types.isFloat32Array(colors) ? 4 : 1);
