// Tells the overloads of Skia's methods apart. The addon checks the values themselves.

import type { SamplingLike } from '../base/sampling';
import { type RectLike, isRectLike } from '../geometry/rect-base';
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
  return (args[0] instanceof Paint ? [null, ...args] : args) as ReturnType<
    typeof imageStyleArgs<Rest>
  >;
}
