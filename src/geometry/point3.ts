import { typeError } from '../base/errors';
import { checkFloat, dot2, f, fieldsOf, formatFloats, isNumbers, sameNumbers } from './scalar';
import { GeometryValue } from './value';

/** A point in space: a {@link Point3}, `[x, y, z]` or `{ x, y, z }`. */
export type Point3Like =
  | Point3
  | ArrayLike<number>
  | { readonly x: number; readonly y: number; readonly z: number }
  | { readonly fX: number; readonly fY: number; readonly fZ: number };

export function toPoint3(value: unknown, name: string): Point3 {
  const { x, y, z, fX, fY, fZ } = fieldsOf(value);
  const xyz = fX !== undefined ? [fX, fY, fZ] : x === undefined ? value : [x, y, z];
  if (!isNumbers(xyz, 3)) throw typeError(name, 'a Point3, [x, y, z] or { x, y, z }', value);
  return new Point3(xyz[0], xyz[1], xyz[2]);
}

/** A mutable triple of 32-bit floats: a light, an axis or a homogeneous point. */
export class Point3 extends GeometryValue {
  /** The x coordinate. */
  fX: number;
  /** The y coordinate. */
  fY: number;
  /** The z coordinate. */
  fZ: number;

  constructor(x = 0, y = 0, z = 0) {
    super();
    this.fX = checkFloat(x, 'x');
    this.fY = checkFloat(y, 'y');
    this.fZ = checkFloat(z, 'z');
  }

  /** The same as the constructor. */
  static Make(x: number, y: number, z: number): Point3 {
    return new Point3(x, y, z);
  }

  /** The distance of (x, y, z) from the origin. */
  static Length(x: number, y: number, z: number): number {
    return new Point3().set(x, y, z).length();
  }

  /** The dot product of two vectors. */
  static DotProduct(a: Point3Like, b: Point3Like): number {
    return toPoint3(a, 'a').dot(toPoint3(b, 'b'));
  }

  /** The cross product of two vectors. */
  static CrossProduct(a: Point3Like, b: Point3Like): Point3 {
    return toPoint3(a, 'a').cross(toPoint3(b, 'b'));
  }

  /** Replaces all three coordinates. */
  set(x: number, y: number, z: number): this {
    return Object.assign(this, toPoint3([x, y, z], 'x, y and z'));
  }

  /** Multiplies the coordinates in place. */
  scale(scale: number): this {
    return Object.assign(this, this.makeScale(scale));
  }

  /** Scales to length 1. A vector without a direction becomes all zeros and gives false. */
  normalize(): boolean {
    const unit = this.normalized();
    Object.assign(this, unit ?? new Point3());
    return unit !== null;
  }

  /** The x coordinate. */
  x(): number {
    return this.fX;
  }

  /** The y coordinate. */
  y(): number {
    return this.fY;
  }

  /** The z coordinate. */
  z(): number {
    return this.fZ;
  }

  /** The distance from the origin. */
  length(): number {
    return f(Math.hypot(this.fX, this.fY, this.fZ));
  }

  /** Whether no coordinate is infinite or NaN. */
  isFinite(): boolean {
    return this.toArray().every(Number.isFinite);
  }

  /** This plus `v`. */
  add(v: Point3Like): Point3 {
    const { fX, fY, fZ } = toPoint3(v, 'v');
    return new Point3(this.fX + fX, this.fY + fY, this.fZ + fZ);
  }

  /** This minus `v`. */
  subtract(v: Point3Like): Point3 {
    return this.add(toPoint3(v, 'v').makeScale(-1));
  }

  /** This times `scale`. */
  makeScale(scale: number): Point3 {
    const factor = checkFloat(scale, 'scale');
    return new Point3(this.fX * factor, this.fY * factor, this.fZ * factor);
  }

  /** The same direction with length 1, or null if there is no direction. */
  normalized(): Point3 | null {
    const unit = this.makeScale(1 / this.length());
    return unit.isFinite() && unit.length() > 0 ? unit : null;
  }

  /** The dot product with `vec`. */
  dot(vec: Point3Like): number {
    const { fX, fY, fZ } = toPoint3(vec, 'vec');
    return f(dot2(this.fX, fX, this.fY, fY) + f(this.fZ * fZ));
  }

  /** The cross product with `vec`. */
  cross(vec: Point3Like): Point3 {
    const { fX, fY, fZ } = toPoint3(vec, 'vec');
    return new Point3(
      dot2(this.fY, fZ, -this.fZ, fY),
      dot2(this.fZ, fX, -this.fX, fZ),
      dot2(this.fX, fY, -this.fY, fX),
    );
  }

  /** Whether the coordinates match. */
  equals(other: Point3Like): boolean {
    return sameNumbers(this.toArray(), toPoint3(other, 'other').toArray());
  }

  toArray(): [number, number, number] {
    return [this.fX, this.fY, this.fZ];
  }

  toString(): string {
    return `Point3(${formatFloats(this.toArray())})`;
  }
}
