// The geometry behind the methods that @napi-rs/canvas adds to Path2D. Each gives a new Skia path.

import { SkiaError } from '../../base/errors';
import type { PathEffect } from '../../paint/path-effect';
import { Path } from '../../path/path';
import { PathOp as SkiaPathOp } from '../../path/path-enums';
import { PathMeasure } from '../../path/path-measure';
import { StrokeRec, StrokeRecInitStyle } from '../../path/stroke-rec';

/** The boolean operations on the areas of two paths. */
export enum PathOp {
  /** The first without the second. */
  Difference = 0,
  /** What both cover. */
  Intersect = 1,
  /** What either covers. */
  Union = 2,
  /** What exactly one covers. */
  Xor = 3,
  /** The second without the first. */
  ReverseDifference = 4,
}

function solved(result: Path | null): Path {
  if (result) return result;
  throw new SkiaError(
    'ERR_SKIA_UNSUPPORTED',
    "Skia could not work out where the path's edges cross",
  );
}

export const combined = (one: Path, two: Path, op: number): Path => solved(Path.Op(one, two, op));

export const simplified = (path: Path): Path => solved(Path.Simplify(path));

/** Whether the area of a path lies to the right of one of its contours. */
function fillsRightOf(contour: Path, path: Path): boolean {
  const measure = new PathMeasure(contour, true, 100);
  const length = measure.getLength();
  // Votes, since a place may be a corner or lie too close to another edge.
  let votes = 0;
  for (let i = 0.37; i < 7; i++) {
    const place = measure.getPosTan((length * i) / 7);
    if (!place) break;
    const { position, tangent } = place;
    for (const side of [1, -1]) {
      const step = (side * length) / 2000;
      if (path.contains(position.fX - tangent.fY * step, position.fY + tangent.fX * step))
        votes += side;
    }
  }
  measure.dispose();
  return votes >= 0;
}

/** Turns contours round until all have the area on the side that the first has. */
function turned(path: Path): Path {
  const result = new Path();
  let side: boolean | undefined;
  for (const contour of path.contours()) {
    const own = fillsRightOf(contour, path);
    if (own === (side ??= own)) result.addPath(contour);
    else result.moveTo(contour.getLastPt()).reversePathTo(contour).close();
    contour.dispose();
  }
  return result;
}

/** Not Skia's `AsWinding`, which goes wrong where contours touch, as those of a star do. */
export function withWindingRule(path: Path): Path {
  // First, because this is the step that the time limit on path operations covers.
  const simple = simplified(path);
  // The contours are kept as they are unless they cross.
  const kept = turned(path);
  return Path.Op(kept, simple, SkiaPathOp.XOR)?.isEmpty() ? kept : turned(simple);
}

/** Null if there is no effect, or it leaves the path as it is. */
export const filtered = (path: Path, effect: PathEffect | null): Path | null =>
  effect?.filterPath(path, new StrokeRec(StrokeRecInitStyle.Hairline)) ?? null;
