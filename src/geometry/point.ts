import { types } from 'node:util';
import { checkInstance, checkInt } from '../base/check';
import { rangeError, typeError } from '../base/errors';
import { firstItems, storeList } from '../base/lists';
import { checkFloat, dot2, f, fieldsOf, formatFloats, isList, isNumbers } from './scalar';
import { GeometryValue } from './value';

/** A point: a {@link Point}, an {@link IPoint}, `[x, y]` or `{ x, y }`. */
export type PointLike =
  | Point
  | IPoint
  | ArrayLike<number>
  | { readonly x: number; readonly y: number }
  | { readonly fX: number; readonly fY: number };

/** Many points: a flat list `x0, y0, x1, y1, ...` (fastest as a Float32Array) or a list of points. */
export type PointsLike = ArrayLike<number> | readonly PointLike[];

/** Reads a point without rounding it and hands the coordinates to `make`. */
export function readPoint<T>(value: unknown, name: string, make: (x: number, y: number) => T): T {
  if (isNumbers(value, 2)) return make(value[0], value[1]);
  const { x, y, fX, fY } = fieldsOf(value);
  if (typeof x === 'number' && typeof y === 'number') return make(x, y);
  if (typeof fX === 'number' && typeof fY === 'number') return make(fX, fY);
  throw typeError(name, 'a Point, [x, y] or { x, y }', value);
}

const newPoint = (x: number, y: number): Point => new Point(x, y);

export function toPoint(value: unknown, name: string): Point {
  return value instanceof Point ? value : readPoint(value, name, newPoint);
}

export function toIPoint(value: unknown, name: string): IPoint {
  return readPoint(
    value,
    name,
    (x, y) => new IPoint(checkInt(x, `${name}.x`), checkInt(y, `${name}.y`)),
  );
}

/** Whether a list holds coordinates rather than points. */
export function isFlat(points: ArrayLike<unknown>): points is ArrayLike<number> {
  return ArrayBuffer.isView(points) || typeof points[0] === 'number';
}

/** Flattens a {@link PointsLike}. A Float32Array comes back as it is. */
export function toCoordinates(value: unknown, name: string): Float32Array {
  if (!isList(value)) throw typeError(name, 'a list of points or of coordinates', value);
  if (isFlat(value)) {
    if (value.length % 2) throw rangeError(`${name}.length`, 'even (x, y pairs)', value.length);
    if (types.isFloat32Array(value)) return value;
    if (!isNumbers(value, value.length)) throw typeError(name, 'a list of numbers', value);
    return new Float32Array(value);
  }
  const coordinates = new Float32Array(value.length * 2);
  const itemName = `each of ${name}`;
  for (let i = 0; i < value.length; i++) {
    const point = toPoint(value[i], itemName);
    coordinates[2 * i] = point.fX;
    coordinates[2 * i + 1] = point.fY;
  }
  return coordinates;
}

/** Turns flat coordinates into points. */
export function pointsOf(coordinates: ArrayLike<number>): Point[] {
  const points: Point[] = [];
  for (let i = 0; i < coordinates.length; i += 2) {
    points.push(new Point(coordinates[i], coordinates[i + 1]));
  }
  return points;
}

/** Fills the start of a caller's list: a typed array with coordinates, an array with points. */
export function storePoints<L>(dst: L, points: readonly Point[], name: string): L {
  if (!Array.isArray(dst)) return storeList(dst, toCoordinates(points, name), name);
  const reused = points.map((point, i) => {
    const existing: unknown = dst[i];
    return existing instanceof Point ? existing.set(point.fX, point.fY) : point;
  });
  return storeList(dst, reused, name);
}

/** Reads arguments that are either one point or its two coordinates. */
export function pointOrXY(first: unknown, second: unknown, name: string): Point {
  return typeof first === 'number' ? new Point(first, second as number) : toPoint(first, name);
}

/** A mutable pair of 32-bit integers. */
export class IPoint extends GeometryValue {
  /** The x coordinate. */
  fX: number;
  /** The y coordinate. */
  fY: number;

  constructor(x = 0, y = 0) {
    super();
    this.fX = checkInt(x, 'x') | 0;
    this.fY = checkInt(y, 'y') | 0;
  }

  /** The same as the constructor. */
  static Make(x: number, y: number): IPoint {
    return new IPoint(x, y);
  }

  /** The x coordinate. */
  x(): number {
    return this.fX;
  }

  /** The y coordinate. */
  y(): number {
    return this.fY;
  }

  /** Whether both coordinates are 0. */
  isZero(): boolean {
    return this.fX === 0 && this.fY === 0;
  }

  /** Replaces both coordinates. */
  set(x: number, y: number): this {
    return Object.assign(this, new IPoint(checkInt(x, 'x'), checkInt(y, 'y')));
  }

  /** Whether the coordinates match. */
  equals(other: PointLike): boolean;
  equals(x: number, y: number): boolean;
  equals(first: number | PointLike, second?: number): boolean {
    const other = typeof first === 'number' ? [first, second] : first;
    return readPoint(other, 'other', (x, y) => x === this.fX && y === this.fY);
  }

  toArray(): [number, number] {
    return [this.fX, this.fY];
  }

  toString(): string {
    return `IPoint(${this.fX}, ${this.fY})`;
  }
}

/** A mutable pair of 32-bit floats: a position or, under the name `Vector`, a direction. */
export class Point extends GeometryValue {
  private _x = 0;
  private _y = 0;

  /** Makes (0, 0), the given coordinates, or a copy of a point. */
  constructor(x?: number, y?: number);
  constructor(point: PointLike);
  constructor(x?: number | PointLike, y?: number) {
    super();
    if (typeof x === 'object') readPoint(x, 'point', (px, py) => this.set(px, py));
    else if (x !== undefined || y !== undefined) this.set(x as number, y as number);
  }

  /** The x coordinate; an assigned value is rounded to a 32-bit float. */
  get fX(): number {
    return this._x;
  }

  /** Rounds to a 32-bit float. */
  set fX(x: number) {
    this._x = checkFloat(x, 'x');
  }

  /** The y coordinate; an assigned value is rounded to a 32-bit float. */
  get fY(): number {
    return this._y;
  }

  /** Rounds to a 32-bit float. */
  set fY(y: number) {
    this._y = checkFloat(y, 'y');
  }

  /** The same as the constructor. */
  static Make(x: number, y: number): Point {
    return new Point(x, y);
  }

  /** Moves every point in place and returns the same array. */
  static Offset(points: Point[], offset: PointLike): Point[];
  static Offset(points: Point[], dx: number, dy: number): Point[];
  /** Moves only the first `count`. */
  static Offset(
    points: Point[],
    ...args: [count: number, offset: PointLike] | [count: number, dx: number, dy: number]
  ): Point[];
  static Offset(points: Point[], ...args: unknown[]): Point[] {
    if (!Array.isArray(points)) throw typeError('points', 'an array of Point', points);
    const hasCount =
      typeof args[0] === 'number' && (typeof args[1] === 'object' || typeof args[2] === 'number');
    const moved = hasCount ? firstItems(points, args.shift(), 'points') : points;
    const { fX, fY } = pointOrXY(args[0], args[1], 'offset');
    for (const point of moved) checkInstance(point, 'each of points', Point);
    for (const point of moved) point.offset(fX, fY);
    return points;
  }

  /** The distance of (x, y) from the origin. */
  static Length(x: number, y: number): number {
    return new Point(x, y).length();
  }

  /** Gives `vec` length 1 and returns the length it had, or 0 if it has no direction. */
  static Normalize(vec: Point): number {
    const { fX, fY } = checkInstance(vec, 'vec', Point);
    return vec.normalize() ? f(Math.sqrt(fX * fX + fY * fY)) : 0;
  }

  /** The distance between two points. */
  static Distance(a: PointLike, b: PointLike): number {
    return toPoint(a, 'a').subtract(toPoint(b, 'b')).length();
  }

  /** The dot product of two vectors. */
  static DotProduct(a: PointLike, b: PointLike): number {
    return toPoint(a, 'a').dot(toPoint(b, 'b'));
  }

  /** The z component of the cross product of two vectors. */
  static CrossProduct(a: PointLike, b: PointLike): number {
    return toPoint(a, 'a').cross(toPoint(b, 'b'));
  }

  /** The x coordinate. */
  x(): number {
    return this._x;
  }

  /** The y coordinate. */
  y(): number {
    return this._y;
  }

  /** Whether both coordinates are zero, of either sign. */
  isZero(): boolean {
    return this._x === 0 && this._y === 0;
  }

  /** Whether neither coordinate is infinite or NaN. */
  isFinite(): boolean {
    return Number.isFinite(this._x) && Number.isFinite(this._y);
  }

  /** Replaces both coordinates. */
  set(x: number, y: number): this {
    const checkedX = checkFloat(x, 'x');
    this._y = checkFloat(y, 'y');
    this._x = checkedX;
    return this;
  }

  /** Takes integer coordinates; those beyond 2^24 are rounded. */
  iset(x: number, y: number): this;
  iset(p: PointLike): this;
  iset(x: number | PointLike, y?: number): this {
    const p = typeof x === 'number' ? new IPoint(x, checkInt(y, 'y')) : toIPoint(x, 'p');
    return this.set(p.fX, p.fY);
  }

  /** Takes the absolute values of the coordinates of `pt`. */
  setAbs(pt: PointLike): this {
    const { fX, fY } = toPoint(pt, 'pt');
    return this.set(Math.abs(fX), Math.abs(fY));
  }

  /** Moves this point. */
  offset(dx: number, dy: number): this {
    return this.set(this._x + checkFloat(dx, 'dx'), this._y + checkFloat(dy, 'dy'));
  }

  /** The distance from the origin. */
  length(): number {
    const { _x: x, _y: y } = this;
    const squared = dot2(x, x, y, y);
    return f(Math.sqrt(Number.isFinite(squared) ? squared : x * x + y * y));
  }

  /** The same as {@link length}. */
  distanceToOrigin(): number {
    return this.length();
  }

  /** Scales to length 1. A vector without a direction becomes (0, 0) and gives false. */
  normalize(): boolean {
    return this.setLength(1);
  }

  /** Becomes (x, y) scaled to length 1; fails like {@link normalize}. */
  setNormalize(x: number, y: number): boolean {
    return this.setLength(x, y, 1);
  }

  /** Scales this vector, or (x, y), to `length`; fails like {@link normalize}. */
  setLength(length: number): boolean;
  setLength(x: number, y: number, length: number): boolean;
  setLength(first: number, y?: number, length?: number): boolean {
    const wanted = checkFloat(y === undefined ? first : length, 'length');
    if (y !== undefined) this.set(first, y);
    const factor = wanted / Math.sqrt(this._x * this._x + this._y * this._y);
    this.set(this._x * factor, this._y * factor);
    if (this.isFinite() && !this.isZero()) return true;
    this.set(0, 0);
    return false;
  }

  /** Multiplies the coordinates into `dst`, by default this point, and returns it. */
  scale(scale: number, dst: Point = this): Point {
    const factor = checkFloat(scale, 'scale');
    return checkInstance(dst, 'dst', Point).set(this._x * factor, this._y * factor);
  }

  /** Flips the sign of both coordinates in place. */
  negate(): this {
    return this.set(-this._x, -this._y);
  }

  /** A new point with both signs flipped. */
  negated(): Point {
    return this.clone().negate();
  }

  /** A new point: this plus `v`. */
  add(v: PointLike): Point {
    return this.clone().addAssign(v);
  }

  /** A new point: this minus `v`. */
  subtract(v: PointLike): Point {
    return this.clone().subtractAssign(v);
  }

  /** A new point: this times `scale`. */
  multiply(scale: number): Point {
    return this.scale(scale, new Point());
  }

  /** Adds `v` in place. */
  addAssign(v: PointLike): this {
    const { fX, fY } = toPoint(v, 'v');
    return this.offset(fX, fY);
  }

  /** Subtracts `v` in place. */
  subtractAssign(v: PointLike): this {
    const { fX, fY } = toPoint(v, 'v');
    return this.offset(-fX, -fY);
  }

  /** Compares as floats do: NaN matches nothing and the two zeros match. */
  equals(x: number, y: number): boolean;
  equals(other: PointLike): boolean;
  equals(x: number | PointLike, y?: number): boolean {
    const other = pointOrXY(x, y, 'other');
    return this._x === other._x && this._y === other._y;
  }

  /** The z component of the cross product with `vec`. */
  cross(vec: PointLike): number {
    const { fX, fY } = toPoint(vec, 'vec');
    return dot2(this._x, fY, -this._y, fX);
  }

  /** The dot product with `vec`. */
  dot(vec: PointLike): number {
    const { fX, fY } = toPoint(vec, 'vec');
    return dot2(this._x, fX, this._y, fY);
  }

  /** An independent copy. */
  clone(): Point {
    return new Point(this._x, this._y);
  }

  toArray(): [number, number] {
    return [this._x, this._y];
  }

  toString(): string {
    return `Point(${formatFloats(this.toArray())})`;
  }
}
