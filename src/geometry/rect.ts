import { INT32_MAX, INT32_MIN, checkInt, isPointer } from '../base/check';
import { typeError } from '../base/errors';
import { type OutList, counted, isList, storeList } from '../base/lists';
import { type M44Like, toM44 } from './m44';
import { Matrix } from './matrix';
import {
  IPoint,
  Point,
  type PointLike,
  type PointsLike,
  pointsOf,
  storePoints,
  toCoordinates,
  toIPoint,
  toPoint,
} from './point';
import { EditableRect } from './rect-edit';
import { type RectLike, readEdges } from './rect-like';
import type { Flavour } from './rect-parts';
import { FLOAT_MAX, checkFloat, f, saturate } from './scalar';
import { ISize, Size, type SizeBase, type SizeLike } from './size';

export function toRect(value: unknown, name: string): Rect {
  if (value instanceof Rect) return new Rect(value.left, value.top, value.right, value.bottom);
  const edges = readEdges(value, name);
  return new Rect(edges[0], edges[1], edges[2], edges[3]);
}

export function toIRect(value: unknown, name: string): IRect {
  if (value instanceof IRect) return new IRect(value.left, value.top, value.right, value.bottom);
  const edges = readEdges(value, name);
  for (let i = 0; i < 4; i++) {
    if ((edges[i] | 0) !== edges[i]) checkInt(edges[i], `each edge of ${name}`);
  }
  return new IRect(edges[0], edges[1], edges[2], edges[3]);
}

/** The edges that {@link toRect} would give, without making a rectangle for each draw. */
export function floatEdges(value: unknown, name: string): number[] {
  const { left, top, right, bottom } = value instanceof Rect ? value : toRect(value, name);
  return [f(left), f(top), f(right), f(bottom)];
}

/** The same for {@link toIRect}. Edges are plain fields, so even an `IRect`'s may be anything. */
export function intEdges(value: unknown, name: string): number[] {
  const { left, top, right, bottom } = value instanceof IRect ? value : toIRect(value, name);
  return [checkInt(left, name), checkInt(top, name), checkInt(right, name), checkInt(bottom, name)];
}

/** A rectangle of the caller's, for a result to be written into. */
export type OutRect = Rect | IRect | OutList<number>;

/** Writes a rectangle into a caller's own, or into a list of four numbers, and returns that. */
export function storeRect<T>(dst: T, rect: RectLike, name: string): T {
  if (isList(dst)) return storeList(dst, readEdges(rect, name), name);
  if (!(dst instanceof EditableRect)) throw typeError(name, 'a rectangle to fill in', dst);
  return dst.set(rect);
}

const deliver = (rect: IRect, dst: unknown): IRect =>
  isPointer(dst) ? (storeRect(dst, rect, 'dst') as IRect) : rect;

/** The operations of `Rect` and `IRect` whose results are in floats for both. */
export abstract class TransformableRect<
  R extends Rect | IRect,
  P extends Point | IPoint,
  S extends SizeBase,
> extends EditableRect<R, P, S> {
  /** The corners of {@link getPoints}, mapped by a 3x3 or 4x4 matrix. */
  getTransformedPoints(transform: M44Like): Point[] {
    return toM44(transform, 'transform').asM33().mapPoints(this.getPoints());
  }

  /** The bounds of the mapped corners; all zeros when empty. */
  transformBounds(transform: M44Like): Rect {
    const corners = this.getTransformedPoints(transform);
    return (this.isEmpty() ? null : Rect.MakePointBounds(corners)) ?? new Rect();
  }

  /** {@link transformBounds} of only the part that a perspective leaves in front of the viewer. */
  transformAndClipBounds(transform: M44Like): Rect {
    const matrix = toM44(transform, 'transform').asM33();
    return this.isEmpty() ? new Rect() : matrix.mapRect(this);
  }

  /** The matrix that takes this onto the unit square; its scale is 0 if there is no such matrix. */
  getNormalizingTransform(): Matrix {
    const sx = f(1 / this.getWidth());
    const sy = f(1 / this.getHeight());
    const matrix = Matrix.ScaleTranslate(sx, sy, 0 - this.left * sx, 0 - this.top * sy);
    return !this.isEmpty() && sx && sy && matrix.isFinite() ? matrix : Matrix.Scale(0, 0);
  }

  /** `source` measured in units where this is the unit square; all zeros if this is empty. */
  project(source: RectLike): Rect {
    const moved = toRect(source, 'source').shift(-this.left, -this.top);
    return this.isEmpty() ? new Rect() : moved.scale(1 / this.getWidth(), 1 / this.getHeight());
  }
}

/** A rectangle in 32-bit floats. */
export class Rect extends TransformableRect<Rect, Point, Size> {
  /** Makes all edges 0, or takes all four. */
  constructor(left?: number, top?: number, right?: number, bottom?: number) {
    if (left === undefined) left = top = right = bottom = 0;
    super(
      checkFloat(left, 'left'),
      checkFloat(top, 'top'),
      checkFloat(right, 'right'),
      checkFloat(bottom, 'bottom'),
    );
  }

  /** {@link MakeWH} for whole numbers. */
  static MakeIWH(width: number, height: number): Rect {
    return Rect.Make(IRect.MakeWH(width, height));
  }

  /** The bounds of points: all zeros if there are none, and null if one is not finite. */
  static Bounds(points: PointsLike): Rect | null {
    const bounds = Rect.MakePointBounds(pointsOf(toCoordinates(points, 'points'))) ?? new Rect();
    return bounds.isFinite() ? bounds : null;
  }

  /** {@link Bounds} with all zeros instead of null. */
  static BoundsOrEmpty(points: PointsLike): Rect {
    return Rect.Bounds(points) ?? new Rect();
  }

  /** @internal */
  get flavour(): Flavour<Rect, Point, Size> {
    return FLOATS;
  }

  /** Whether no edge is infinite or NaN. */
  isFinite(): boolean {
    return this.toArray().every(Number.isFinite);
  }

  /** Becomes {@link Rect.BoundsOrEmpty} of the points, or of the first `count`. */
  setBounds(points: PointsLike, count?: number): this {
    this.setBoundsCheck(points, count);
    return this;
  }

  /** {@link setBounds}, which says whether all the points are finite. */
  setBoundsCheck(points: PointsLike, count?: number): boolean {
    const bounds = Rect.Bounds(counted(points, [count], 'points', 2)[0]);
    this.set(bounds ?? new Rect());
    return bounds !== null;
  }

  /** The corners, clockwise from the top-left one or, with a `Path.Direction` of 1, the other way. */
  toQuad(dirOrQuad: number | Point[] = 0): Point[] {
    const quad = [
      this.getLeftTop(),
      this.getRightTop(),
      this.getRightBottom(),
      this.getLeftBottom(),
    ];
    if (typeof dirOrQuad !== 'number') return storePoints(dirOrQuad, quad, 'quad');
    return checkInt(dirOrQuad, 'dir', 0, 1) ? [quad[0], quad[3], quad[2], quad[1]] : quad;
  }

  /** The pixels that this touches. */
  roundOut(): IRect;
  /** Writes them into `dst`, and returns that. */
  roundOut<T extends OutRect>(dst: T): T;
  roundOut(dst?: OutRect): OutRect {
    return dst instanceof Rect ? dst.set(Rect.RoundOut(this)) : deliver(IRect.RoundOut(this), dst);
  }

  /** The pixels that this covers completely. */
  roundIn(dst?: IRect): IRect {
    const { floor, ceil } = Math;
    return deliver(
      INTEGERS.make(ceil(this.left), ceil(this.top), floor(this.right), floor(this.bottom)),
      dst,
    );
  }

  /** Each edge at the nearest integer, halves going up as in Skia. `IRect.Round` differs there. */
  round(dst?: IRect): IRect {
    const { round } = Math;
    return deliver(
      INTEGERS.make(round(this.left), round(this.top), round(this.right), round(this.bottom)),
      dst,
    );
  }
}

/** A rectangle in 32-bit integers. Fractions are refused; see `IRect.RoundOut`. */
export class IRect extends TransformableRect<IRect, IPoint, ISize> {
  /** Makes all edges 0, or takes all four. */
  constructor(left?: number, top?: number, right?: number, bottom?: number) {
    if (left === undefined) left = top = right = bottom = 0;
    super(
      checkInt(left, 'left') | 0,
      checkInt(top, 'top') | 0,
      checkInt(right, 'right') | 0,
      checkInt(bottom, 'bottom') | 0,
    );
  }

  /** The same as {@link MakeOriginSize}. */
  static MakePtSize(origin: PointLike, size: SizeLike): IRect {
    return IRect.MakeOriginSize(origin, size);
  }

  /** @internal */
  get flavour(): Flavour<IRect, IPoint, ISize> {
    return INTEGERS;
  }
}

const FLOATS: Flavour<Rect, Point, Size> = {
  name: 'Rect',
  lowest: -FLOAT_MAX,
  highest: FLOAT_MAX,
  check: checkFloat,
  fit: f,
  make: (left, top, right, bottom) => new Rect(left, top, right, bottom),
  toRect,
  toPoint,
  point: (x, y) => new Point(x, y),
  size: (width, height) => new Size(width, height),
};

const INTEGERS: Flavour<IRect, IPoint, ISize> = {
  name: 'IRect',
  lowest: INT32_MIN,
  highest: INT32_MAX,
  check: checkInt,
  fit: saturate,
  make: (l, t, r, b) => new IRect(saturate(l), saturate(t), saturate(r), saturate(b)),
  toRect: toIRect,
  toPoint: toIPoint,
  point: (x, y) => new IPoint(x, y),
  size: (width, height) => new ISize(width, height),
};
