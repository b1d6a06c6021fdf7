import { type BytesLike, firstBytes } from '../base/bytes';
import { checkEnum, checkInstance, isPointer } from '../base/check';
import { rangeError, typeError } from '../base/errors';
import { type MatrixLike, toMatrix } from './matrix';
import { Point, type PointLike, type PointsLike, pointsOf, toCoordinates, toPoint } from './point';
import { Rect, toRect } from './rect';
import { type RectLike, isRectLike } from './rect-like';
import { checkFloat, f, formatFloats, isNumbers, sameNumbers } from './scalar';
import { GeometryValue } from './value';

/** A round rectangle: an {@link RRect}, a plain rectangle, or the 12 numbers of `toArray`. */
export type RRectLike = RRect | RectLike;

/** The simplest description that fits a round rectangle. */
export enum RRectType {
  /** No area. */
  Empty = 0,
  /** Every corner is square. */
  Rect = 1,
  /** The corners meet. */
  Oval = 2,
  /** All corners are alike. */
  Simple = 3,
  /** The two corners of each side reach equally far from it. */
  NinePatch = 4,
  /** Anything else. */
  Complex = 5,
}

/** The corners of a round rectangle, in the order of its radii. */
export enum RRectCorner {
  UpperLeft = 0,
  UpperRight = 1,
  LowerRight = 2,
  LowerLeft = 3,
}

export function toRRect(value: unknown, name: string): RRect {
  if (value instanceof RRect) return value;
  if (isRectLike(value)) return RRect.MakeRect(toRect(value, name));
  if (!isNumbers(value, 12)) throw typeError(name, 'an RRect, a rectangle or 12 numbers', value);
  const numbers = Array.from(value);
  return RRect.MakeRectRadii(numbers.slice(0, 4), numbers.slice(4));
}

/** The indices of the two radii that share the top, right, bottom and left side. */
const SIDES = [
  [0, 2],
  [3, 5],
  [4, 6],
  [7, 1],
];

/** The direction of each corner from the middle. */
const OUTWARD = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

const noRadii = (): number[] => [0, 0, 0, 0, 0, 0, 0, 0];

/** Squares each corner that lacks one of its two radii. */
const squareFlatCorners = (radii: number[]): number[] =>
  radii.map((radius, i) => (radius > 0 && radii[i ^ 1] > 0 ? radius : 0));

/** Shrinks all radii by one factor until neighbours do not overlap, as CSS does. */
function fitRadii(rect: Rect, wanted: number[]): number[] {
  if (rect.isEmpty() || !wanted.every(Number.isFinite)) return noRadii();
  const radii = squareFlatCorners(wanted);
  const lengths = [rect.right - rect.left, rect.bottom - rect.top];
  const scale = Math.min(...SIDES.map(([a, b]) => lengths[a & 1] / (radii[a] + radii[b])));
  return scale < 1 ? squareFlatCorners(radii.map((radius) => f(radius * scale))) : radii;
}

/**
 * A mutable rectangle with an elliptical arc at each corner. The edges are sorted and radii that
 * do not fit are scaled down together. Setters return the round rectangle.
 */
export class RRect extends GeometryValue {
  /** See {@link RRectType}. */
  static readonly Type = RRectType;
  /** See {@link RRectCorner}. */
  static readonly Corner = RRectCorner;
  /** How many bytes {@link writeToMemory} writes. */
  static readonly kSizeInMemory = 48;

  private bounds = new Rect();
  private corners = noRadii();

  /** Makes an empty one, or a copy. */
  constructor(src?: RRectLike) {
    super();
    if (src !== undefined) this.set(src);
  }

  /** One without area, at the origin. */
  static MakeEmpty(): RRect {
    return new RRect();
  }

  /** One with square corners. */
  static MakeRect(rect: RectLike): RRect {
    return new RRect().setRect(rect);
  }

  /** The ellipse that fills a rectangle. */
  static MakeOval(oval: RectLike): RRect {
    return new RRect().setOval(oval);
  }

  /** One with four equal corners, circular unless `yRad` is given. */
  static MakeRectXY(rect: RectLike, xRad: number, yRad = xRad): RRect {
    return new RRect().setRectXY(rect, xRad, yRad);
  }

  /** One with an x and a y radius for each corner, clockwise from the top-left one. */
  static MakeRectRadii(rect: RectLike, radii: PointsLike): RRect {
    return new RRect().setRectRadii(rect, radii);
  }

  /** Becomes a copy of `src`. */
  set(src: RRectLike): this {
    const { bounds, corners } = toRRect(src, 'src');
    this.bounds = bounds;
    this.corners = corners;
    return this;
  }

  /** Becomes {@link RRect.MakeEmpty}. */
  setEmpty(): this {
    return this.setRect(new Rect());
  }

  /** Becomes {@link RRect.MakeRect}. */
  setRect(rect: RectLike): this {
    return this.take(rect, noRadii());
  }

  /** Becomes {@link RRect.MakeOval}. */
  setOval(oval: RectLike): this {
    const { left, top, right, bottom } = toRect(oval, 'oval').makeSorted();
    return this.setRectXY(oval, (right - left) / 2, (bottom - top) / 2);
  }

  /** Becomes {@link RRect.MakeRectXY}. */
  setRectXY(rect: RectLike, xRad: number, yRad = xRad): this {
    const [x, y] = [checkFloat(xRad, 'xRad'), checkFloat(yRad, 'yRad')];
    return this.take(rect, [x, y, x, y, x, y, x, y]);
  }

  /** Takes one radius for each side, which both of its corners use. */
  setNinePatch(rect: RectLike, left: number, top: number, right: number, bottom: number): this {
    const [l, t, r, b] = Rect.MakeLTRB(left, top, right, bottom);
    return this.take(rect, [l, t, r, t, r, b, l, b]);
  }

  /** Becomes {@link RRect.MakeRectRadii}. */
  setRectRadii(rect: RectLike, radii: PointsLike): this {
    const numbers = Array.from(toCoordinates(radii, 'radii'));
    if (numbers.length !== 8) throw rangeError('radii', 'four x, y pairs', radii);
    return this.take(rect, numbers);
  }

  /** The simplest kind that describes the shape. */
  getType(): RRectType {
    const { bounds, corners: r } = this;
    if (bounds.isEmpty()) return RRectType.Empty;
    if (r.every((radius) => radius === 0)) return RRectType.Rect;
    if (r.every((radius, i) => radius === r[i & 1])) {
      const meet = r[0] >= bounds.width() / 2 && r[1] >= bounds.height() / 2;
      return meet ? RRectType.Oval : RRectType.Simple;
    }
    const aligned = r[0] === r[6] && r[1] === r[3] && r[2] === r[4] && r[5] === r[7];
    return aligned ? RRectType.NinePatch : RRectType.Complex;
  }

  /** The same as {@link getType}. */
  type(): RRectType {
    return this.getType();
  }

  /** Whether the type is `Empty`. */
  isEmpty(): boolean {
    return this.getType() === RRectType.Empty;
  }

  /** Whether the type is `Rect`. */
  isRect(): boolean {
    return this.getType() === RRectType.Rect;
  }

  /** Whether the type is `Oval`. */
  isOval(): boolean {
    return this.getType() === RRectType.Oval;
  }

  /** Whether the type is `Simple`. */
  isSimple(): boolean {
    return this.getType() === RRectType.Simple;
  }

  /** Whether the type is `NinePatch`. */
  isNinePatch(): boolean {
    return this.getType() === RRectType.NinePatch;
  }

  /** Whether the type is `Complex`. */
  isComplex(): boolean {
    return this.getType() === RRectType.Complex;
  }

  /** The bounds. */
  rect(): Rect {
    return Rect.Make(this.bounds);
  }

  /** The same as {@link rect}. */
  getBounds(): Rect {
    return Rect.Make(this.bounds);
  }

  /** The width of the bounds. */
  width(): number {
    return this.bounds.width();
  }

  /** The height of the bounds. */
  height(): number {
    return this.bounds.height();
  }

  /** The x and y radius of one corner, or of all four. */
  radii(): Point[];
  radii(corner: RRectCorner): Point;
  radii(corner?: RRectCorner): Point | Point[] {
    const all = pointsOf(this.corners);
    if (corner === undefined) return all;
    return all[checkEnum(corner, 'corner', RRectCorner, 'RRect.Corner')];
  }

  /** The radii of the top-left corner, which stand for all if the type is at most `Simple`. */
  getSimpleRadii(): Point {
    return this.radii(RRectCorner.UpperLeft);
  }

  /** Moves the outline inward; round corners tighten and square ones stay square. */
  inset(dx: number, dy: number): this;
  /** Puts the result in `dst` instead, and returns that. */
  inset(dx: number, dy: number, dst: RRect): RRect;
  inset(dx: number, dy: number, dst?: RRect): RRect {
    const by = [checkFloat(dx, 'dx'), checkFloat(dy, 'dy')];
    const inner = this.bounds.makeInset(dx, dy);
    const { fX, fY } = inner.getCenter();
    const [left, right] = inner.left < inner.right ? [inner.left, inner.right] : [fX, fX];
    const [top, bottom] = inner.top < inner.bottom ? [inner.top, inner.bottom] : [fY, fY];
    const radii = this.corners.map((radius, i) => radius && f(radius - by[i & 1]));
    const target = isPointer(dst) ? checkInstance(dst, 'dst', RRect) : this;
    return target.take([left, top, right, bottom], radii);
  }

  /** The opposite of {@link inset}. */
  outset(dx: number, dy: number): this;
  outset(dx: number, dy: number, dst: RRect): RRect;
  outset(dx: number, dy: number, dst: RRect = this): RRect {
    return this.inset(-checkFloat(dx, 'dx'), -checkFloat(dy, 'dy'), dst);
  }

  /** Moves this shape. */
  offset(dx: number, dy: number): this {
    return this.take(this.bounds.shift(dx, dy), this.corners);
  }

  /** A moved copy. */
  makeOffset(dx: number, dy: number): RRect {
    return this.clone().offset(dx, dy);
  }

  /** A mapped copy, or null if the result would not be an upright round rectangle with an area. */
  transform(matrix: MatrixLike): RRect | null;
  /** Puts the result in `dst`; false, with it untouched, if there is none. */
  transform(matrix: MatrixLike, dst: RRect): boolean;
  transform(matrix: MatrixLike, dst?: RRect): RRect | null | boolean {
    if (isPointer(dst)) {
      const result = this.transform(matrix);
      checkInstance(dst, 'dst', RRect).set(result ?? dst);
      return result !== null;
    }
    const m = toMatrix(matrix, 'matrix');
    if (m.isIdentity()) return this.clone();
    const bounds = m.mapRect(this.bounds);
    if (!m.rectStaysRect() || !bounds.isFinite() || bounds.isEmpty()) return null;
    if (this.isOval()) return RRect.MakeOval(bounds);
    const radii: Point[] = [];
    this.radii().forEach((radius, corner) => {
      const { fX, fY } = m.mapVector(OUTWARD[corner]);
      const landing = OUTWARD.findIndex(([x, y]) => x * fX > 0 && y * fY > 0);
      radii[landing] = new Point().setAbs(m.mapVector(radius));
    });
    return RRect.MakeRectRadii(bounds, radii);
  }

  /** Whether a point, or all of a rectangle with some area, lies inside. */
  contains(pointOrRect: PointLike | RectLike): boolean {
    if (!isRectLike(pointOrRect)) {
      const point = toPoint(pointOrRect, 'pointOrRect');
      return this.bounds.contains(point) && this.clearsCorners(point);
    }
    const rect = toRect(pointOrRect, 'pointOrRect');
    if (rect.isEmpty() || !this.bounds.contains(rect)) return false;
    return rect.getPoints().every((point) => this.clearsCorners(point));
  }

  /** Whether the bounds and all radii match. */
  equals(other: RRectLike): boolean {
    return sameNumbers(this.toArray(), toRRect(other, 'other').toArray());
  }

  /** An independent copy. */
  clone(): RRect {
    return new RRect(this);
  }

  /** Writes the numbers of {@link toArray} as 32-bit floats, and returns how many bytes that is. */
  writeToMemory(buffer: BytesLike): number {
    const bytes = new Uint8Array(Float32Array.from(this).buffer);
    firstBytes(buffer, 'buffer', bytes.length, 'the bytes to write').set(bytes);
    return bytes.length;
  }

  /** Reads what {@link writeToMemory} wrote. Returns how many bytes it took, or 0 for too few. */
  readFromMemory(buffer: BytesLike, length?: number): number {
    const bytes = firstBytes(buffer, 'buffer', length, 'length').slice(0, RRect.kSizeInMemory);
    if (bytes.length < RRect.kSizeInMemory) return 0;
    this.set(new Float32Array(bytes.buffer));
    return bytes.length;
  }

  /** Left, top, right, bottom, then an x and a y radius per corner, clockwise from top-left. */
  toArray(): number[] {
    return [...this.bounds.toArray(), ...this.corners];
  }

  toString(): string {
    return `RRect(${formatFloats(this.bounds.toArray())}, radii [${formatFloats(this.corners)}])`;
  }

  private take(rect: RectLike, radii: number[]): this {
    const given = toRect(rect, 'rect');
    this.bounds = given.isFinite() ? given.makeSorted() : new Rect();
    this.corners = fitRadii(this.bounds, radii);
    return this;
  }

  private clearsCorners({ fX, fY }: Point): boolean {
    const { left, top, right, bottom } = this.bounds;
    return OUTWARD.every(([x, y], corner) => {
      const [rx, ry] = [this.corners[2 * corner], this.corners[2 * corner + 1]];
      const beyondX = rx - (x < 0 ? fX - left : right - fX);
      const beyondY = ry - (y < 0 ? fY - top : bottom - fY);
      return beyondX <= 0 || beyondY <= 0 || Math.hypot(beyondX / rx, beyondY / ry) <= 1;
    });
  }
}
