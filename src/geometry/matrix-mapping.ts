import { checkInstance, isPointer } from '../base/check';
import { type OutList, counted, firstItems, isList, storeList } from '../base/lists';
import * as math from './matrix-math';
import { MatrixValues } from './matrix-values';
import {
  Point,
  type PointLike,
  type PointsLike,
  isFlat,
  pointOrXY,
  pointsOf,
  storePoints,
  toCoordinates,
  toPoint,
} from './point';
import { Point3, type Point3Like, toPoint3 } from './point3';
import { type OutRect, Rect, storeRect, toRect } from './rect';
import type { RectLike } from './rect-like';
import { checkFloat, f } from './scalar';

/** A caller's list for points to be written into: an array of them, or flat coordinates. */
export type OutPoints = Point[] | OutList<number>;

/** Reads `(points)`, `(points, count)` and `(dst, src, count?)` as the source and any destination. */
function sourceAndOut<L>(first: L, rest: unknown[], name: string): [src: L, dst?: unknown] {
  if (isList(rest[0])) return [counted(rest[0] as L, [rest[1]], 'src', 2)[0], first];
  const [src] = counted(first, rest, name, 2);
  return src === first ? [src] : [src, first];
}

function store(dst: unknown, points: Point[]): unknown {
  const wantsNumbers = Array.isArray(dst) && typeof dst[0] === 'number';
  return wantsNumbers
    ? storeList(dst, toCoordinates(points, 'dst'), 'dst')
    : storePoints(dst, points, 'dst');
}

/** The methods of `Matrix` that say where points, directions and rectangles go. */
export abstract class MatrixMapping extends MatrixValues {
  /** Where a point goes. */
  mapPoint(x: number, y: number): Point;
  mapPoint(point: PointLike): Point;
  mapPoint(x: number | PointLike, y?: number): Point {
    return mapOne(this.m, pointOrXY(x, y, 'point'));
  }

  /** {@link mapPoint} under its older name. It writes into `result` if that is given. */
  mapXY(x: number, y: number, result = new Point()): Point {
    return checkInstance(result, 'result', Point).set(...this.mapPoint(x, y).toArray());
  }

  /** Where (0, 0) goes. */
  mapOrigin(): Point {
    return this.mapPoint(0, 0);
  }

  /** Maps points into a new list: a Float32Array for flat coordinates, otherwise points. */
  mapPoints(points: readonly PointLike[]): Point[];
  mapPoints(coordinates: ArrayLike<number>): Float32Array;
  /** Maps the first `count` points in place. */
  mapPoints<L extends OutPoints>(points: L, count: number): L;
  /** Maps the points of `src`, or the first `count`, into `dst`. */
  mapPoints<L extends OutPoints>(dst: L, src: PointsLike, count?: number): L;
  mapPoints(first: PointsLike, ...rest: unknown[]): unknown {
    if (rest.length === 0) return mapAll(this.m, first);
    const [points, dst] = sourceAndOut(first, rest, 'points');
    if (dst === undefined) return mapAll(this.m, points);
    return store(dst, pointsOf(mapAll(this.m, toCoordinates(points, 'points')) as Float32Array));
  }

  /** Where a direction goes: translation has no effect. It is written into any `result`. */
  mapVector(dx: number, dy: number, result?: Point): Point;
  mapVector(vector: PointLike): Point;
  mapVector(dx: number | PointLike, dy?: number, result?: Point): Point {
    const vector = pointOrXY(dx, dy, 'vector');
    const [sx, kx, , ky, sy] = this.m;
    const mapped = this.hasPerspective()
      ? this.mapPoint(vector).subtractAssign(this.mapOrigin())
      : mapOne([sx, kx, 0, ky, sy, 0, 0, 0, 1], vector);
    if (typeof dx !== 'number' || !isPointer(result)) return mapped;
    return checkInstance(result, 'result', Point).set(mapped.fX, mapped.fY);
  }

  /** {@link mapVector} for each of a list, in the forms of {@link mapPoints}. */
  mapVectors(vectors: PointsLike): Point[];
  mapVectors<L extends OutPoints>(vectors: L, count: number): L;
  mapVectors<L extends OutPoints>(dst: L, src: PointsLike, count?: number): L;
  mapVectors(first: PointsLike, ...rest: unknown[]): unknown {
    const [vectors, dst] = sourceAndOut(first, rest, 'vectors');
    const mapped = pointsOf(toCoordinates(vectors, 'vectors')).map((one) => this.mapVector(one));
    return dst === undefined ? mapped : store(dst, mapped);
  }

  /** Multiplies (x, y, w) without dividing by the resulting w. */
  mapHomogeneousPoint(point: Point3Like): Point3 {
    const { fX, fY, fZ } = toPoint3(point, 'point');
    const [x, y, w] = [0, 3, 6].map((row) => math.dot3(this.m, row, fX, fY, fZ));
    return new Point3(x, y, w);
  }

  /** {@link mapHomogeneousPoint} for the points of `src`, or the first `count`, into `dst`. */
  mapHomogeneousPoints(dst: Point3[], src: readonly Point3Like[], count?: number): Point3[] {
    const points = firstItems(src, count ?? (isList(src) ? src.length : 0), 'src');
    return storeList(
      dst,
      Array.from(points, (point) => this.mapHomogeneousPoint(point)),
      'dst',
    );
  }

  /** {@link mapHomogeneousPoint} with a w of 1. */
  mapPointToHomogeneous(point: PointLike): Point3 {
    return this.mapHomogeneousPoint([...toPoint(point, 'point'), 1]);
  }

  /** The mapped corners, clockwise from the top-left one. */
  mapRectToQuad(rect: RectLike): Point[];
  /** Writes them into `dst`. */
  mapRectToQuad<L extends OutPoints>(dst: L, rect: RectLike): L;
  mapRectToQuad(first: RectLike | OutPoints, rect?: RectLike): unknown {
    if (isPointer(rect)) return store(first, this.mapRectToQuad(rect));
    return this.mapPoints(toRect(first, 'rect').toQuad());
  }

  /** The bounds of a mapped rectangle, leaving out what a perspective puts behind the viewer. */
  mapRect(rect: RectLike): Rect;
  /** Writes them into `dst`, and says whether they are exactly the mapped rectangle. */
  mapRect(dst: OutRect, src: RectLike): boolean;
  mapRect(first: RectLike, src?: RectLike): Rect | boolean {
    if (isPointer(src)) {
      storeRect(first, this.mapRect(src), 'dst');
      return this.rectStaysRect();
    }
    const { left, top, right, bottom } = toRect(first, 'rect');
    const corners = [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ];
    const mapped = this.hasPerspective()
      ? math.mapVisiblePolygon(this.m, corners)
      : this.mapPoints(corners);
    return Rect.MakePointBounds(mapped) ?? new Rect();
  }

  /** The geometric mean of what becomes of a horizontal and a vertical radius. */
  mapRadius(radius: number): number {
    const r = checkFloat(radius, 'radius');
    return f(Math.sqrt(f(this.mapVector(r, 0).length() * this.mapVector(0, r).length())));
  }
}

function mapAll(m: math.Nine, points: PointsLike): Float32Array | Point[] {
  const source = toCoordinates(points, 'points');
  const mapped = new Float32Array(source.length);
  math.mapCoordinates(m, source, mapped);
  return isFlat(points) ? mapped : pointsOf(mapped);
}

function mapOne(m: math.Nine, point: Point): Point {
  const xy = point.toArray();
  math.mapCoordinates(m, xy, xy);
  return new Point(xy[0], xy[1]);
}
