import type { BytesLike } from '../base/bytes';
import { checkBoolean, checkFinite, checkInstance, checkObject } from '../base/check';
import { rangeError } from '../base/errors';
import { checkLive } from '../base/resource';
import {
  Matrix,
  type MatrixLike,
  type Point,
  type PointLike,
  type PointsLike,
  type RRectLike,
  type RectLike,
} from '../geometry';
import { pointOrXY, toCoordinates } from '../geometry/convert';
import { native } from '../native/generated/path/path';
import { native as edit } from '../native/generated/path/path-edit';
import { adopt, isHandle } from '../native/object';
import type { Handle, NumberList } from '../native/types';
import type { Paint } from '../paint/paint';
import {
  PathAddPathMode,
  PathArcSize,
  PathDirection,
  PathFillType,
  type PathOp,
  PathSegmentMask,
  PathVerb,
} from './path-enums';
import { checkCoordinate } from './path-queue';
import { type PathLists, type PathSegment, contoursOf, segmentsOf } from './path-segments';
import { PathShape } from './path-shape';
import { subdivide } from './path-subdivide';
import { StrokeCap, StrokeJoin } from './stroke-enums';

/** The stroke that `Path.makeStroked` outlines. */
export interface StrokeOptions {
  /** Above 0; 1 by default. */
  width?: number;
  /** Butt by default. */
  cap?: StrokeCap;
  /** Miter by default. */
  join?: StrokeJoin;
  /** 4 by default. */
  miterLimit?: number;
  /** The enlargement that the outline is made precise enough for; 1 by default. */
  resScale?: number;
}

/** @internal Moves a result into the caller's path; false if there is none. */
export function storePath(dst: Path, result: Path | null): boolean {
  checkInstance(dst, 'dst', Path);
  if (!result) return false;
  dst.swap(result);
  result.dispose();
  return true;
}

/**
 * A mutable outline: contours of lines and curves, and a rule for what is inside them. Methods that
 * change it return it; those that begin with `make` leave it alone and return a new path.
 */
export class Path extends PathShape {
  /** See {@link PathFillType}. */
  static readonly FillType = PathFillType;
  /** See {@link PathDirection}. */
  static readonly Direction = PathDirection;
  /** See {@link PathVerb}. */
  static readonly Verb = PathVerb;
  /** See {@link PathArcSize}. */
  static readonly ArcSize = PathArcSize;
  /** See {@link PathAddPathMode}. */
  static readonly AddPathMode = PathAddPathMode;
  /** See {@link PathSegmentMask}. */
  static readonly SegmentMask = PathSegmentMask;

  #statedConvex: boolean | undefined;

  /** Makes an empty path, or an independent copy. */
  constructor(src?: Path);
  /** @internal */

  constructor(handle: Handle<'Path'>);
  constructor(src?: Path | Handle<'Path'>) {
    super(isHandle<'Path'>(src) ? src : edit.make(src));
    if (src instanceof Path) this.#statedConvex = src.#statedConvex;
  }

  /** A whole path in one call; the inverse of {@link toLists}. The counts must suit the verbs. */
  static Make(
    points: PointsLike,
    verbs: NumberList,
    conicWeights: NumberList = [],
    fillType = PathFillType.Winding,
  ): Path {
    const handle = edit.fromLists(toCoordinates(points, 'points'), verbs, conicWeights);
    return new Path(handle).setFillType(fillType);
  }

  /** A path of one rectangle. */
  static Rect(rect: RectLike, dir?: PathDirection, startIndex?: number): Path {
    return new Path().addRect(rect, dir, startIndex);
  }

  /** A path of one ellipse. */
  static Oval(oval: RectLike, dir?: PathDirection, startIndex?: number): Path {
    return new Path().addOval(oval, dir, startIndex);
  }

  /** A path of one circle. */
  static Circle(x: number, y: number, radius: number, dir?: PathDirection): Path {
    return new Path().addCircle(x, y, radius, dir);
  }

  /** A path of one round rectangle. */
  static RRect(rrect: RRectLike, dir?: PathDirection, startIndex?: number): Path {
    return new Path().addRRect(rrect, dir, startIndex);
  }

  /** A path of lines through the points. */
  static Polygon(points: PointsLike, isClosed: boolean, fillType = PathFillType.Winding): Path {
    return new Path().addPolygon(points, checkBoolean(isClosed, 'isClosed')).setFillType(fillType);
  }

  /** A path of one line. */
  static Line(a: PointLike, b: PointLike): Path {
    return new Path().addLine(a, b);
  }

  /** Parses SVG path data; null if any of it is malformed. */
  static FromSVGString(text: string): Path | null {
    return adopt(Path, native.fromSVGString(text));
  }

  /** Reads what {@link serialize} wrote; null for other bytes. */
  static Deserialize(data: BytesLike): Path | null {
    return adopt(Path, native.deserialize(data));
  }

  /** Combines two areas into contours that do not overlap; null if Skia cannot. */
  static Op(one: Path, two: Path, op: PathOp): Path | null {
    return adopt(Path, native.op(one, two, op));
  }

  /** The same area in contours that do not overlap; null if Skia cannot find them. */
  static Simplify(path: Path): Path | null {
    return adopt(Path, native.simplify(path));
  }

  /**
   * The path that, when filled, covers what `paint` would with its path effect and stroke. Null
   * for a hairline, which has no area. `ctm` sets the precision and is not applied to the result.
   */
  static FillPathWithPaint(
    src: Path,
    paint: Paint,
    cullRect?: RectLike | null,
    ctm?: MatrixLike | null,
  ): Path | null {
    return adopt(Path, native.fillPathWithPaint(src, paint, cullRect, ctm));
  }

  /** An independent copy. */
  clone(): Path {
    return new Path(this);
  }

  /** Becomes a copy of `src`. */
  set(src: Path): this {
    edit.set(this, src);
    this.#statedConvex = src.#statedConvex;
    return this;
  }

  /** Exchanges content with `other`. */
  swap(other: Path): this {
    edit.swap(this, other);
    [this.#statedConvex, other.#statedConvex] = [other.#statedConvex, this.#statedConvex];
    return this;
  }

  /** Becomes as new: empty, with the winding rule. */
  reset(): this {
    edit.reset(this);
    this.#statedConvex = undefined;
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
    for (const { verb, points, weight } of firstCurves(path)) this.#addCurve(verb, points, weight);
    return this;
  }

  /** {@link pathTo} backwards, from the contour's last point to its first. */
  reversePathTo(path: Path): this {
    for (const { verb, points, weight } of firstCurves(path).reverse())
      this.#addCurve(verb, points.reverse(), weight);
    return this;
  }

  /** Moves the last point; on an empty path, acts as `moveTo`. */
  setLastPt(x: number, y: number): this;
  setLastPt(p: PointLike): this;
  setLastPt(x: number | PointLike, y?: number): this {
    edit.setLastPt(this, pointOrXY(x, y, 'p'));
    return this;
  }

  /** Puts the moved outline in `dst`, by default this path, and returns that. */
  offset(dx: number, dy: number, dst: Path = this): Path {
    return this.transform(
      Matrix.Translate(checkCoordinate(dx, 'dx'), checkCoordinate(dy, 'dy')),
      dst,
    );
  }

  /** Puts the transformed outline in `dst`, by default this path, and returns that. */
  transform(matrix: MatrixLike, dst: Path = this): Path {
    edit.transform(this, matrix, dst);
    dst.#statedConvex = this.#statedConvex;
    return dst;
  }

  /**
   * Splits segments until none is longer than `dist`, for warping point by point; `bendLines` turns
   * lines into straight quadratic curves. Writes to `dst`, by default this path, and returns that.
   */
  subdivide(dist: number, bendLines = false, dst: Path = this): Path {
    if (checkFinite(dist, 'dist') <= 0) throw rangeError('dist', 'above 0', dist);
    const { points, verbs, conicWeights } = subdivide(
      this.toLists(),
      dist,
      checkBoolean(bendLines, 'bendLines'),
    );
    storePath(dst, Path.Make(points, verbs, conicWeights, this.getFillType()));
    return dst;
  }

  /** {@link Path.Op} in place; false, with no change, on failure. */
  op(other: Path, op: PathOp): boolean {
    return storePath(this, Path.Op(this, other, op));
  }

  /** {@link Path.Simplify} in place; false, with no change, on failure. */
  simplify(): boolean {
    return storePath(this, Path.Simplify(this));
  }

  /** A moved copy. */
  makeOffset(dx: number, dy: number): Path {
    return this.offset(dx, dy, new Path());
  }

  /** A copy scaled about the origin. */
  makeScale(sx: number, sy: number): Path {
    return this.makeTransform(Matrix.Scale(sx, sy));
  }

  /** A transformed copy. */
  makeTransform(matrix: MatrixLike): Path {
    return this.transform(matrix, new Path());
  }

  /** A copy with another fill type. */
  makeFillType(fillType: PathFillType): Path {
    return this.clone().setFillType(fillType);
  }

  /** The outline of this path's stroke, to fill or hit-test. Null for a width of 0. */
  makeStroked(options: StrokeOptions = {}): Path | null {
    const {
      width = 1,
      cap = StrokeCap.Butt,
      join = StrokeJoin.Miter,
      miterLimit = 4,
      resScale = 1,
    } = checkObject(options, 'options');
    return adopt(Path, native.makeStroked(this, width, cap, join, miterLimit, resScale));
  }

  /** Whether `compare` has the same verbs and conic weights, as interpolation needs. */
  isInterpolatable(compare: Path): boolean {
    return native.isInterpolatable(this, compare);
  }

  /** A blend that is this path at `weight` 1 and `ending` at 0; null if they are not alike. */
  interpolate(ending: Path, weight: number): Path | null {
    return adopt(Path, native.interpolate(this, ending, weight));
  }

  /** Yields each contour as a path of its own. */
  *contours(): Generator<Path, void> {
    const fillType = this.getFillType();
    for (const { points, verbs, conicWeights } of contoursOf(this.toLists())) {
      yield Path.Make(points, verbs, conicWeights, fillType);
    }
  }

  /** The same as {@link serialize}, under its older name. */
  flatten(): Buffer {
    return this.serialize();
  }

  /** Becomes the path that `buffer` holds; false, with no change, if it holds none. */
  unflatten(buffer: BytesLike): boolean {
    return storePath(this, Path.Deserialize(buffer));
  }

  /** Whether the path is one convex contour, or else what {@link setIsConvex} said. */
  isConvex(): boolean {
    const computed = native.isConvex(this);
    return this.#statedConvex ?? computed;
  }

  /**
   * Overrides the answer of {@link Path.isConvex} until `reset`. Drawing is not affected.
   *
   * @deprecated Skia works convexity out; just call {@link Path.isConvex}.
   */
  setIsConvex(isConvex: boolean): this {
    checkLive(this, 'Path');
    this.#statedConvex = checkBoolean(isConvex, 'isConvex');
    return this;
  }

  #addCurve(verb: PathVerb, [, p1, p2, p3]: Point[], weight: number): void {
    if (verb === PathVerb.Line) this.lineTo(p1);
    else if (verb === PathVerb.Quad) this.quadTo(p1, p2);
    else if (verb === PathVerb.Conic) this.conicTo(p1, p2, weight);
    else this.cubicTo(p1, p2, p3);
  }
}

function firstCurves(path: Path): PathSegment[] {
  const [contour] = contoursOf(checkInstance(path, 'path', Path).toLists()) as Iterable<
    PathLists | undefined
  >;
  const segments = contour ? [...segmentsOf(contour)] : [];
  return segments.filter(({ verb }) => verb !== PathVerb.Move && verb !== PathVerb.Close);
}
