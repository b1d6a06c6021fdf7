import { checkBoolean } from '../base/check';
import { checkLive } from '../base/resource';
import { Matrix, type MatrixLike, type PointLike } from '../geometry';
import { pointOrXY } from '../geometry/convert';
import { native } from '../native/generated/path/path';
import { native as edit } from '../native/generated/path/path-edit';
import type { Path } from './path';
import { PathAddPathMode, PathVerb } from './path-enums';
import { type PathLists, type PathSegment, contoursOf, segmentsOf } from './path-segments';
import { PathShape, checkPath } from './path-shape';

/** What a caller has said about a path, which Skia is not told. */
const NO_HINTS: { readonly isConvex?: boolean; readonly isVolatile: boolean } = {
  isVolatile: false,
};

/** The methods of `Path` that replace, join or correct what it holds. */
export abstract class PathEdit extends PathShape {
  #hints = NO_HINTS;

  /** Becomes a copy of `src`. */
  set(src: Path): this {
    edit.set(this, src);
    this.copyHints(src);
    return this;
  }

  /** Exchanges content with `other`. */
  swap(other: Path): this {
    edit.swap(this, other);
    [this.#hints, other.#hints] = [other.#hints, this.#hints];
    return this;
  }

  /** Becomes as new: empty, with the winding rule. */
  reset(): this {
    edit.reset(this);
    this.#hints = NO_HINTS;
    return this;
  }

  /** Becomes empty, but keeps its fill type and its memory for the next use. */
  rewind(): this {
    edit.rewind(this);
    return this;
  }

  /** Hints at how many more points are coming. */
  incReserve(extraPtCount: number): this {
    edit.incReserve(this, extraPtCount);
    return this;
  }

  /** Appends the contours of `src`, moved or transformed if asked. */
  addPath(src: Path, mode?: PathAddPathMode): this;
  addPath(src: Path, dx: number, dy: number, mode?: PathAddPathMode): this;
  addPath(src: Path, matrix: MatrixLike | null | undefined, mode?: PathAddPathMode): this;
  addPath(
    src: Path,
    second?: number | MatrixLike | null,
    third?: number,
    mode?: PathAddPathMode,
  ): this {
    if (typeof second === 'number') {
      return third === undefined
        ? this.addPath(src, null, second)
        : this.addPath(src, Matrix.Translate(second, third), mode);
    }
    edit.addPath(this, src, second, third ?? PathAddPathMode.Append);
    return this;
  }

  /** Appends the lines and curves of the first contour of `path`, without its move or close. */
  pathTo(path: Path): this {
    for (const segment of firstCurves(path)) this.addSegment(segment);
    return this;
  }

  /** {@link pathTo} backwards, from the contour's last point to its first. */
  reversePathTo(path: Path): this {
    for (const segment of firstCurves(path).reverse())
      this.addSegment({ ...segment, points: segment.points.reverse() });
    return this;
  }

  /** Moves the last point; on an empty path, acts as `moveTo`. */
  setLastPt(x: number, y: number): this;
  setLastPt(p: PointLike): this;
  setLastPt(x: number | PointLike, y?: number): this {
    edit.setLastPt(this, pointOrXY(x, y, 'p'));
    return this;
  }

  /** Moves the point at an index below {@link countPoints}. */
  setPoint(index: number, p: PointLike): this {
    edit.setPoint(this, index, p);
    return this;
  }

  /** Whether the path is one convex contour, or else what {@link setIsConvex} said. */
  isConvex(): boolean {
    const computed = native.isConvex(this);
    return this.#hints.isConvex ?? computed;
  }

  /**
   * Overrides the answer of {@link Path.isConvex} until `reset`. Drawing is not affected.
   *
   * @deprecated Skia works convexity out; just call {@link Path.isConvex}.
   */
  setIsConvex(isConvex: boolean): this {
    checkLive(this, 'Path');
    this.#hints = { ...this.#hints, isConvex: checkBoolean(isConvex, 'isConvex') };
    return this;
  }

  /** What {@link setIsVolatile} said; false at first. */
  isVolatile(): boolean {
    checkLive(this, 'Path');
    return this.#hints.isVolatile;
  }

  /** Skia's hint that a path is drawn only once. It is stored and copied, and has no effect. */
  setIsVolatile(isVolatile: boolean): this {
    checkLive(this, 'Path');
    this.#hints = { ...this.#hints, isVolatile: checkBoolean(isVolatile, 'isVolatile') };
    return this;
  }

  /** @internal */
  protected copyHints(src: PathEdit): void {
    this.#hints = src.#hints;
  }

  /** @internal Adds a segment from the current point, wherever that is. */
  protected addSegment({ verb, points: [p0, p1, p2, p3], weight }: PathSegment): void {
    if (verb === PathVerb.Move) this.moveTo(p0);
    else if (verb === PathVerb.Line) this.lineTo(p1);
    else if (verb === PathVerb.Quad) this.quadTo(p1, p2);
    else if (verb === PathVerb.Conic) this.conicTo(p1, p2, weight);
    else if (verb === PathVerb.Cubic) this.cubicTo(p1, p2, p3);
    else this.close();
  }
}

function firstCurves(path: Path): PathSegment[] {
  const [contour] = contoursOf(checkPath(path, 'path').toLists()) as Iterable<
    PathLists | undefined
  >;
  const segments = contour ? [...segmentsOf(contour)] : [];
  return segments.filter(({ verb }) => verb !== PathVerb.Move && verb !== PathVerb.Close);
}
