import { checkInstance, checkInt, isPointer } from '../base/check';
import { typeError } from '../base/errors';
import { type OutList, deliver, storeList } from '../base/lists';
import { Matrix, type MatrixLike, toMatrix } from './matrix';
import { Point3, type Point3Like, toPoint3 } from './point3';
import { toRect } from './rect';
import type { RectLike } from './rect-like';
import { checkFloat, checkFloats, dot2, f, formatRows, isNumbers, sameNumbers } from './scalar';
import { GeometryValue } from './value';

/** A 4x4 matrix: an {@link M44}, 16 numbers row by row, or any 3x3 matrix. */
export type M44Like = M44 | MatrixLike;

export function toM44(value: unknown, name: string): M44 {
  if (value instanceof M44) return value;
  if (isNumbers(value, 16)) return M44.RowMajor(value);
  if (!(value instanceof Matrix || isNumbers(value, 9) || isNumbers(value, 6))) {
    throw typeError(name, 'an M44, a Matrix, or 16, 9 or 6 numbers', value);
  }
  const [sx, kx, tx, ky, sy, ty, px, py, w] = toMatrix(value, name).toArray();
  return M44.RowMajor([sx, kx, 0, tx, ky, sy, 0, ty, 0, 0, 1, 0, px, py, 0, w]);
}

const AXES = [0, 1, 2, 3];

const checkAxis = (value: number, name: string): number => checkInt(value, name, 0, 3);

const checkXYZ = (x: number, y: number, z: number): number[] => new Point3(x, y, z).toArray();

/** The signed determinant of `m` without one row and one column. */
function cofactor(m: number[], row: number, column: number): number {
  const [a, b, c, d, e, g, h, i, j] = m.filter((_, n) => n >> 2 !== row && (n & 3) !== column);
  const minor = a * (e * j - g * i) - b * (d * j - g * h) + c * (d * i - e * h);
  return (row + column) % 2 ? -minor : minor;
}

/** A mutable 4x4 transform in 32-bit floats, for 3D effects. Setters return the matrix. */
export class M44 extends GeometryValue {
  /** Row by row. */
  private m: number[];

  /** Makes the identity, or a copy of a 4x4 or 3x3 matrix. */
  constructor(src?: M44Like);
  /** Makes the product `a * b`. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- it means something else
  constructor(a: M44Like, b: M44Like);
  /** Takes 16 numbers, row by row. */
  constructor(...values: number[]);
  constructor(...args: unknown[]) {
    super();
    const src = typeof args[0] === 'number' ? checkFloats(args, 'the values', 16) : args[0];
    this.m =
      src === undefined
        ? [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]
        : toM44(src, 'src').toArray();
    if (isPointer(args[1])) this.preConcat(args[1] as M44Like);
  }

  /** From 16 numbers, row by row. */
  static RowMajor(values: ArrayLike<number>): M44 {
    return new M44().take(checkFloats(values, 'values', 16));
  }

  /** From 16 numbers, column by column, as in WebGL and CSS `matrix3d`. */
  static ColMajor(values: ArrayLike<number>): M44 {
    return M44.RowMajor(values).transpose();
  }

  /** From four rows of four numbers. */
  static Rows(...rows: ArrayLike<number>[]): M44 {
    return M44.RowMajor(AXES.flatMap((i) => checkFloats(rows[i], `vector ${i}`, 4)));
  }

  /** From four columns of four numbers. */
  static Cols(...columns: ArrayLike<number>[]): M44 {
    return M44.Rows(...columns).transpose();
  }

  /** A translation. */
  static Translate(x: number, y: number, z = 0): M44 {
    return new M44().setTranslate(x, y, z);
  }

  /** A scale about the origin. */
  static Scale(x: number, y: number, z = 1): M44 {
    return new M44().setScale(x, y, z);
  }

  /** A rotation about an axis through the origin. */
  static Rotate(axis: Point3Like, radians: number): M44 {
    return new M44().setRotate(axis, radians);
  }

  /** The product `a * b`, in which `b` acts first. */
  static Concat(a: M44Like, b: M44Like): M44 {
    return new M44().setConcat(a, b);
  }

  /** Stretches `src` onto `dst`: the identity if `src` is empty, a scale of 0 if `dst` is. */
  static RectToRect(src: RectLike, dst: RectLike): M44 {
    const matrix = Matrix.Rect2Rect(src, dst);
    return matrix && toRect(dst, 'dst').isEmpty()
      ? M44.Scale(0, 0, 0)
      : new M44(matrix ?? undefined);
  }

  /** The view of a camera at `eye` that faces `center`; the identity if that defines no view. */
  static LookAt(eye: Point3Like, center: Point3Like, up: Point3Like): M44 {
    const position = toPoint3(eye, 'eye');
    const back = position.subtract(toPoint3(center, 'center')).normalized();
    const upward = toPoint3(up, 'up');
    const right = back && upward.cross(back).normalized();
    if (!back || !right) return new M44();
    const row = (axis: Point3): number[] => [...axis, 0 - axis.dot(position)];
    return M44.Rows(row(right), row(back.cross(right)), row(back), [0, 0, 0, 1]);
  }

  /** Skia's projection between two depths, with a field of view in radians. */
  static Perspective(near: number, far: number, angle: number): M44 {
    const [front, back] = [checkFloat(near, 'near'), checkFloat(far, 'far')];
    const zoom = 1 / f(Math.tan(checkFloat(angle, 'angle') / 2));
    const perDepth = f(1 / f(back - front));
    return M44.Scale(zoom, zoom, f(back + front) * perDepth)
      .setRC(2, 3, f(2 * back * front) * perDepth)
      .setRC(3, 2, -1);
  }

  /** The value in a row and column. */
  rc(row: number, column: number): number {
    return this.m[checkAxis(row, 'row') * 4 + checkAxis(column, 'column')];
  }

  /** Replaces the value in a row and column. */
  setRC(row: number, column: number, value: number): this {
    this.m[checkAxis(row, 'row') * 4 + checkAxis(column, 'column')] = checkFloat(value, 'value');
    return this;
  }

  /** The four values of a row. */
  row(index: number): number[] {
    return AXES.map((column) => this.rc(index, column));
  }

  /** The four values of a column. */
  col(index: number): number[] {
    return AXES.map((row) => this.rc(row, index));
  }

  /** Replaces a row. */
  setRow(index: number, values: ArrayLike<number>): this {
    checkFloats(values, 'values', 4).forEach((value, column) => this.setRC(index, column, value));
    return this;
  }

  /** Replaces a column. */
  setCol(index: number, values: ArrayLike<number>): this {
    checkFloats(values, 'values', 4).forEach((value, row) => this.setRC(row, index, value));
    return this;
  }

  /** The 16 values, row by row. */
  getRowMajor(): number[];
  getRowMajor<L extends OutList<number>>(dst: L): L;
  getRowMajor(dst?: OutList<number>): OutList<number> {
    return isPointer(dst) ? storeList(dst, this.m, 'dst') : this.toArray();
  }

  /** The 16 values, column by column. */
  getColMajor(): number[];
  getColMajor<L extends OutList<number>>(dst: L): L;
  getColMajor(dst?: OutList<number>): OutList<number> {
    const values = AXES.flatMap((column) => this.col(column));
    return isPointer(dst) ? storeList(dst, values, 'dst') : values;
  }

  /** Becomes the identity. */
  setIdentity(): this {
    return this.setScale(1, 1, 1);
  }

  /** Becomes a translation. */
  setTranslate(x: number, y: number, z = 0): this {
    const offset = checkXYZ(x, y, z);
    return this.setIdentity().setCol(3, [...offset, 1]);
  }

  /** Becomes a scale about the origin. */
  setScale(x: number, y: number, z = 1): this {
    const [sx, sy, sz] = checkXYZ(x, y, z);
    return this.take([sx, 0, 0, 0, 0, sy, 0, 0, 0, 0, sz, 0, 0, 0, 0, 1]);
  }

  /** Becomes a rotation about an axis of any length; the identity if it has no direction. */
  setRotate(axis: Point3Like, radians: number): this {
    const unit = toPoint3(axis, 'axis').normalized();
    const angle = checkFloat(radians, 'radians');
    return unit ? this.setRotateUnit(unit, angle) : this.setIdentity();
  }

  /** Becomes a rotation about an axis of length 1. */
  setRotateUnit(axis: Point3Like, radians: number): this {
    const angle = checkFloat(radians, 'radians');
    return this.setRotateUnitSinCos(axis, Math.sin(angle), Math.cos(angle));
  }

  /** Becomes a rotation about an axis of length 1, given by its sine and cosine. */
  setRotateUnitSinCos(axis: Point3Like, sinAngle: number, cosAngle: number): this {
    const unit = toPoint3(axis, 'axis').toArray();
    const [sin, cos] = [checkFloat(sinAngle, 'sinAngle'), checkFloat(cosAngle, 'cosAngle')];
    const [x, y, z] = unit.map((value) => value * sin);
    const turn = [cos, -z, y, z, cos, -x, -y, x, cos];
    this.setIdentity();
    turn.forEach((value, i) => {
      const [row, column] = [Math.floor(i / 3), i % 3];
      this.setRC(row, column, (1 - cos) * unit[row] * unit[column] + value);
    });
    return this;
  }

  /** Becomes `a * b`, in which `b` acts first. */
  setConcat(a: M44Like, b: M44Like): this {
    const [left, right] = [toM44(a, 'a'), toM44(b, 'b').m];
    const cell = (row: number, c: number): number =>
      left.dotRow(row, right[c], right[4 + c], right[8 + c], right[12 + c]);
    return this.take(right.map((_, i) => cell(i >> 2, i & 3)));
  }

  /** Makes `other` act first. */
  preConcat(other: M44Like): this {
    return this.setConcat(this, toM44(other, 'other'));
  }

  /** Makes `other` act last. */
  postConcat(other: M44Like): this {
    return this.setConcat(toM44(other, 'other'), this);
  }

  /** Makes a translation act first. */
  preTranslate(x: number, y: number, z = 0): this {
    return this.preConcat(M44.Translate(x, y, z));
  }

  /** Makes a translation act last. */
  postTranslate(x: number, y: number, z = 0): this {
    return this.postConcat(M44.Translate(x, y, z));
  }

  /** Makes a scale act first. */
  preScale(x: number, y: number, z = 1): this {
    return this.preConcat(M44.Scale(x, y, z));
  }

  /** Divides by the last value if that turns a seeming perspective into an affine matrix. */
  normalizePerspective(): this {
    const [x, y, z, w] = this.row(3);
    if (x !== 0 || y !== 0 || z !== 0 || w === 0) return this;
    return this.take(this.m.map((value) => f(value / w)));
  }

  /** Whether no value is infinite or NaN. */
  isFinite(): boolean {
    return this.m.every(Number.isFinite);
  }

  /** A new matrix that undoes this one, or null if none does. */
  invert(): M44 | null;
  /** Puts it in `inverse`, if that is not null; false, with no change, if there is none. */
  invert(inverse: M44 | null): boolean;
  invert(dst?: M44 | null): M44 | null | boolean {
    const { m } = this;
    const adjugate = m.map((_, i) => cofactor(m, i & 3, i >> 2));
    const determinant = AXES.reduce((sum, i) => sum + m[i] * adjugate[i * 4], 0);
    const inverse = M44.RowMajor(adjugate.map((value) => value / determinant + 0));
    return deliver(inverse.isFinite() ? inverse : null, dst, (out, { m: values }) =>
      checkInstance(out, 'inverse', M44).take(values),
    );
  }

  /** A new matrix with rows and columns exchanged. */
  transpose(): M44 {
    return new M44().take(this.getColMajor());
  }

  /** Multiplies a column vector, without dividing by the resulting w. */
  map(x: number, y: number, z = 0, w = 1): number[] {
    const [px, py, pz] = checkXYZ(x, y, z);
    return AXES.map((row) => this.dotRow(row, px, py, pz, checkFloat(w, 'w')));
  }

  /** The 3x3 matrix that this is for points with a z of 0. */
  asM33(): Matrix {
    return new Matrix().set9([0, 1, 3, 4, 5, 7, 12, 13, 15].map((index) => this.m[index]));
  }

  /** Whether all 16 values match. */
  equals(other: M44Like): boolean {
    return sameNumbers(this.m, toM44(other, 'other').m);
  }

  /** An independent copy. */
  clone(): M44 {
    return new M44(this);
  }

  /** The 16 values, row by row. */
  toArray(): number[] {
    return this.m.slice();
  }

  toString(): string {
    return `M44(${formatRows(this.m, 4)})`;
  }

  private take(values: number[]): this {
    this.m = values;
    return this;
  }

  /** Sums from the right, as Skia does. */
  private dotRow(row: number, x: number, y: number, z: number, w: number): number {
    const { m } = this;
    const i = row * 4;
    return f(f(m[i] * x) + f(f(m[i + 1] * y) + dot2(m[i + 2], z, m[i + 3], w)));
  }
}
