import { type BytesLike, firstBytes } from '../base/bytes';
import {
  checkBoolean,
  checkFinite,
  checkInstance,
  checkNoSurplus,
  checkObject,
  isPointer,
} from '../base/check';
import { formError, rangeError } from '../base/errors';
import { counted, firstItems } from '../base/lists';
import {
  Matrix,
  type MatrixLike,
  type PointLike,
  type PointsLike,
  type RRectLike,
  type RectLike,
} from '../geometry';
import { toCoordinates } from '../geometry/convert';
import { isRectLike } from '../geometry/rect-like';
import { WStream } from '../io/w-stream';
import { native } from '../native/generated/path/path';
import { native as edit } from '../native/generated/path/path-edit';
import { adopt, isHandle } from '../native/object';
import type { Handle, NumberList } from '../native/types';
import type { Paint } from '../paint/paint';
import { PathEdit } from './path-edit';
import {
  PathAddPathMode,
  PathArcSize,
  PathDirection,
  PathFillType,
  type PathOp,
  PathSegmentMask,
  PathVerb,
} from './path-enums';
import { PathIter, PathRawIter } from './path-iter';
import { checkCoordinate } from './path-queue';
import { contoursOf } from './path-segments';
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

/** `result`, or Skia's boolean if the caller gave a path to put it in. `map` gives an index there. */
const orStore = (result: Path | null, dst: unknown): Path | null | boolean =>
  isPointer(dst) ? storePath(dst as Path, result) : result;

/**
 * A mutable outline: contours of lines and curves, and a rule for what is inside them. Methods that
 * change it return it; those that begin with `make` leave it alone and return a new path.
 */
export class Path extends PathEdit {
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
  /** See {@link PathIter}. */
  static readonly Iter = PathIter;
  /** See {@link PathRawIter}. */
  static readonly RawIter = PathRawIter;

  /** Makes an empty path, or an independent copy. */
  constructor(src?: Path);
  /** Makes an empty path with a fill type. */
  constructor(fillType: PathFillType);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this form is not public
  constructor(handle: Handle<'Path'>);
  constructor(src?: Path | PathFillType | Handle<'Path'>) {
    super(isHandle<'Path'>(src) ? src : edit.make(typeof src === 'number' ? null : src));
    if (typeof src === 'number') this.setFillType(src);
    if (src instanceof Path) this.copyHints(src);
  }

  /** A whole path in one call; the inverse of {@link toLists}. The counts must suit the verbs. */
  static Make(
    points: PointsLike,
    verbs: NumberList,
    conicWeights?: NumberList,
    fillType?: PathFillType,
    isVolatile?: boolean,
  ): Path;
  /** Takes only so many of each list. */
  static Make(
    points: PointsLike,
    pointCount: number,
    verbs: NumberList,
    verbCount: number,
    conicWeights: NumberList | null,
    conicWeightCount: number,
    fillType?: PathFillType,
    isVolatile?: boolean,
  ): Path;
  static Make(points: PointsLike, ...rest: unknown[]): Path {
    if (typeof rest[0] === 'number') {
      const [pointCount, verbs, verbCount, weights, weightCount, fillType, isVolatile] = rest;
      return Path.Make(
        firstItems(points, pointCount, 'points', 2),
        firstItems(verbs as NumberList, verbCount, 'verbs'),
        firstItems(weights as NumberList, weightCount, 'conicWeights'),
        fillType as PathFillType | undefined,
        isVolatile === true,
      );
    }
    const [verbs, weights = [], fillType = PathFillType.Winding] = rest as [
      NumberList,
      NumberList?,
      PathFillType?,
    ];
    const path = new Path(edit.fromLists(toCoordinates(points, 'points'), verbs, weights));
    return path.setFillType(fillType).setIsVolatile(rest[3] === true);
  }

  /** {@link Make} under Skia's newer name. */
  static Raw(
    points: PointsLike,
    verbs: NumberList,
    conicWeights?: NumberList,
    fillType?: PathFillType,
    isVolatile?: boolean,
  ): Path {
    return Path.Make(points, verbs, conicWeights, fillType, isVolatile);
  }

  /** A path of one rectangle. */
  static Rect(rect: RectLike, dir?: PathDirection, startIndex?: number): Path;
  /** With a fill type, which is taken for a direction unless it is inverse or all four are given. */
  static Rect(rect: RectLike, fillType: PathFillType, dir: PathDirection, startIndex: number): Path;
  static Rect(rect: RectLike, ...rest: (number | undefined)[]): Path {
    const isInverse =
      rest[0] === PathFillType.InverseWinding || rest[0] === PathFillType.InverseEvenOdd;
    const fillType = isInverse || typeof rest[2] === 'number' ? rest.shift() : undefined;
    const path = new Path().addRect(rect, rest[0], rest[1]);
    return fillType === undefined ? path : path.setFillType(fillType);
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
  static RRect(rrect: RRectLike, dir?: PathDirection, startIndex?: number): Path;
  /** A plain rectangle and two numbers are the bounds and the radii. */
  static RRect(bounds: RectLike, rx: number, ry: number, dir?: PathDirection): Path;
  static RRect(rrect: RRectLike, second?: number, third?: number, dir?: PathDirection): Path {
    if (isRectLike(rrect) && second !== undefined && third !== undefined) {
      return new Path().addRoundRect(rrect, second, third, dir);
    }
    return new Path().addRRect(rrect, second, third);
  }

  /** A path of lines through the points. */
  static Polygon(
    points: PointsLike,
    isClosed: boolean,
    fillType?: PathFillType,
    isVolatile?: boolean,
  ): Path;
  static Polygon(
    points: PointsLike,
    count: number,
    isClosed: boolean,
    fillType?: PathFillType,
    isVolatile?: boolean,
  ): Path;
  static Polygon(points: PointsLike, ...rest: unknown[]): Path {
    const [used, isClosed, fillType = PathFillType.Winding, isVolatile] =
      typeof rest[1] === 'boolean' ? counted(points, rest, 'points', 2) : [points, ...rest];
    const path = new Path().addPolygon(used, checkBoolean(isClosed, 'isClosed'));
    return path.setFillType(fillType as PathFillType).setIsVolatile(isVolatile === true);
  }

  /** A path of one line. */
  static Line(a: PointLike, b: PointLike): Path {
    return new Path().addLine(a, b);
  }

  /** Parses SVG path data; null if any of it is malformed. With `result`, fills that and says whether it could. */
  static FromSVGString(text: string, result: Path): boolean;
  static FromSVGString(text: string): Path | null;
  static FromSVGString(text: string, result?: Path): Path | null | boolean {
    return orStore(adopt(Path, native.fromSVGString(text)), result);
  }

  /** Reads what {@link serialize} wrote; null for other bytes. */
  static Deserialize(data: BytesLike | null): Path | null {
    return data === null ? null : adopt(Path, native.deserialize(data));
  }

  /** {@link Deserialize} for all of `buffer`, or its first `length` bytes. */
  static ReadFromMemory(buffer: BytesLike, length?: number): Path | null;
  static ReadFromMemory(buffer: BytesLike, length?: number, ...outs: unknown[]): Path | null {
    checkNoSurplus(outs, 'bytesRead = path.readFromMemory(buffer, length)');
    return Path.Deserialize(firstBytes(buffer, 'buffer', length, 'length'));
  }

  /** Combines two areas into contours that do not overlap; null if Skia cannot. */
  static Op(one: Path, two: Path, op: PathOp): Path | null;
  /** Puts them in `result`; false, with no change, on failure. */
  static Op(one: Path, two: Path, op: PathOp, result: Path): boolean;
  static Op(one: Path, two: Path, op: PathOp, result?: Path): Path | null | boolean {
    return orStore(adopt(Path, native.op(one, two, op)), result);
  }

  /** The same area in contours that do not overlap; null if Skia cannot find them. */
  static Simplify(path: Path, result: Path): boolean;
  static Simplify(path: Path): Path | null;
  static Simplify(path: Path, result?: Path): Path | null | boolean {
    return orStore(adopt(Path, native.simplify(path)), result);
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
    if (cullRect instanceof Path) {
      throw formError(
        'Path.FillPathWithPaint(src, paint, cullRect?, ctm?), which returns the path',
      );
    }
    return adopt(Path, native.fillPathWithPaint(src, paint, cullRect, ctm));
  }

  /** An independent copy. */
  clone(): Path {
    return new Path(this);
  }

  /** Puts the moved outline in `dst`, by default this path, and returns that. */
  offset(dx: number, dy: number, dst?: Path | null): Path {
    return this.transform(
      Matrix.Translate(checkCoordinate(dx, 'dx'), checkCoordinate(dy, 'dy')),
      dst,
    );
  }

  /** Puts the transformed outline in `dst`, by default this path, and returns that. */
  transform(matrix: MatrixLike, dst?: Path | null): Path {
    const target = dst ?? this;
    edit.transform(this, matrix, target);
    target.copyHints(this);
    return target;
  }

  /**
   * Splits segments until none is longer than `dist`, for warping point by point; `bendLines` turns
   * lines into straight quadratic curves. Writes to `dst`, by default this path, and returns that.
   */
  subdivide(dist: number, bendLines = false, dst?: Path | null): Path {
    if (checkFinite(dist, 'dist') <= 0) throw rangeError('dist', 'above 0', dist);
    const { points, verbs, conicWeights } = subdivide(
      this.toLists(),
      dist,
      checkBoolean(bendLines, 'bendLines'),
    );
    storePath(dst ?? this, Path.Make(points, verbs, conicWeights, this.getFillType()));
    return dst ?? this;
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

  /** A copy with another hint for `isVolatile`. */
  makeIsVolatile(isVolatile: boolean): Path {
    return this.clone().setIsVolatile(isVolatile);
  }

  /** A copy with inside and outside exchanged. */
  makeToggleInverseFillType(): Path {
    return this.clone().toggleInverseFillType();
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
  interpolate(ending: Path, weight: number): Path | null;
  /** Puts it in `out`; false, with no change, if they are not alike. */
  interpolate(ending: Path, weight: number, out: Path): boolean;
  interpolate(ending: Path, weight: number, out?: Path): Path | null | boolean {
    return orStore(adopt(Path, native.interpolate(this, ending, weight)), out);
  }

  /** {@link interpolate} with an empty path instead of null. */
  makeInterpolate(ending: Path, weight: number): Path {
    return this.interpolate(ending, weight) ?? new Path();
  }

  /** Yields each contour as a path of its own. */
  *contours(): Generator<Path, void> {
    const fillType = this.getFillType();
    for (const { points, verbs, conicWeights } of contoursOf(this.toLists())) {
      yield Path.Make(points, verbs, conicWeights, fillType);
    }
  }

  /** The same as {@link serialize}, under its older name. The bytes go to any stream as well. */
  flatten(stream?: WStream): Buffer {
    const bytes = this.serialize();
    if (isPointer(stream)) checkInstance(stream, 'stream', WStream).write(bytes, bytes.length);
    return bytes;
  }

  /** Becomes the path that `buffer` holds; false, with no change, if it holds none. */
  unflatten(buffer: BytesLike): boolean {
    return storePath(this, Path.Deserialize(buffer));
  }

  /** {@link unflatten} for the first `length` bytes. Returns how many it took, or 0. */
  readFromMemory(buffer: BytesLike, length?: number): number {
    return storePath(this, Path.ReadFromMemory(buffer, length)) ? this.writeToMemory(null) : 0;
  }
}
