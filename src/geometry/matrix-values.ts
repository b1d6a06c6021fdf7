import { checkInt, isPointer } from '../base/check';
import { type OutList, deliver, storeList } from '../base/lists';
import * as math from './matrix-math';
import { NEARLY_ZERO, checkFloat, checkFloats, dot2, f, formatRows } from './scalar';
import { GeometryValue } from './value';

/** The nine values of a `Matrix`, and what kind of transform they make. */
export abstract class MatrixValues extends GeometryValue {
  /** @internal */
  protected abstract m: math.Nine;

  /** The `Matrix.TypeMask` bits of what this matrix may do. */
  getType(): number {
    return math.typeOf(this.m);
  }

  /** Whether points stay where they are. */
  isIdentity(): boolean {
    return this.getType() === 0;
  }

  /** Whether this at most translates. */
  isTranslate(): boolean {
    return this.getType() <= 1;
  }

  /** Whether this at most scales and translates. */
  isScaleTranslate(): boolean {
    return math.isScaleTranslate(this.m);
  }

  /** Whether the last row differs from 0, 0, 1. */
  hasPerspective(): boolean {
    return math.hasPerspective(this.m);
  }

  /** Whether no value is infinite or NaN. */
  isFinite(): boolean {
    return this.m.every(Number.isFinite);
  }

  /** Whether an upright rectangle maps to an upright rectangle with some area. */
  rectStaysRect(): boolean {
    const [sx, kx, , ky, sy] = this.m.map((value) => value !== 0);
    return !this.hasPerspective() && sx === sy && kx === ky && sx !== kx;
  }

  /** The same as {@link rectStaysRect}. */
  preservesAxisAlignment(): boolean {
    return this.rectStaysRect();
  }

  /** Whether shapes keep their proportions: only rotation, mirroring, even scale and translation. */
  isSimilarity(tolerance = NEARLY_ZERO): boolean {
    const limit = checkFloat(tolerance, 'tolerance');
    const [sx, kx, , ky, sy] = this.m;
    const near = (a: number, b: number): boolean => Math.abs(f(a - b)) <= limit;
    if (this.isScaleTranslate()) return !near(sx, 0) && near(Math.abs(sx), Math.abs(sy));
    return this.keepsArea() && ((near(sx, sy) && near(kx, -ky)) || (near(sx, -sy) && near(kx, ky)));
  }

  /** Whether the two axes stay perpendicular. */
  preservesRightAngles(tolerance = NEARLY_ZERO): boolean {
    const limit = checkFloat(tolerance, 'tolerance');
    const [sx, kx, , ky, sy] = this.m;
    return this.keepsArea() && Math.abs(dot2(sx, kx, ky, sy)) <= f(limit * limit);
  }

  /** The value at an index from 0 to 8, counted row by row. */
  get(index: number): number {
    return this.m[checkInt(index, 'index', 0, 8)];
  }

  /** The value in a row and column. */
  rc(row: number, column: number): number {
    return this.m[checkInt(row, 'row', 0, 2) * 3 + checkInt(column, 'column', 0, 2)];
  }

  /** Replaces the value at an index from 0 to 8. */
  set(index: number, value: number): this {
    this.m[checkInt(index, 'index', 0, 8)] = checkFloat(value, 'value');
    return this;
  }

  /** How much x adds to the new x. */
  getScaleX(): number {
    return this.m[0];
  }

  /** Sets how much x adds to the new x. */
  setScaleX(value: number): this {
    return this.set(0, value);
  }

  /** How much y adds to the new x. */
  getSkewX(): number {
    return this.m[1];
  }

  /** Sets how much y adds to the new x. */
  setSkewX(value: number): this {
    return this.set(1, value);
  }

  /** The horizontal translation. */
  getTranslateX(): number {
    return this.m[2];
  }

  /** Sets the horizontal translation. */
  setTranslateX(value: number): this {
    return this.set(2, value);
  }

  /** How much x adds to the new y. */
  getSkewY(): number {
    return this.m[3];
  }

  /** Sets how much x adds to the new y. */
  setSkewY(value: number): this {
    return this.set(3, value);
  }

  /** How much y adds to the new y. */
  getScaleY(): number {
    return this.m[4];
  }

  /** Sets how much y adds to the new y. */
  setScaleY(value: number): this {
    return this.set(4, value);
  }

  /** The vertical translation. */
  getTranslateY(): number {
    return this.m[5];
  }

  /** Sets the vertical translation. */
  setTranslateY(value: number): this {
    return this.set(5, value);
  }

  /** How much x adds to the divisor. */
  getPerspX(): number {
    return this.m[6];
  }

  /** Sets how much x adds to the divisor. */
  setPerspX(value: number): this {
    return this.set(6, value);
  }

  /** How much y adds to the divisor. */
  getPerspY(): number {
    return this.m[7];
  }

  /** Sets how much y adds to the divisor. */
  setPerspY(value: number): this {
    return this.set(7, value);
  }

  /** The nine values, row by row. */
  get9(): number[];
  get9<L extends OutList<number>>(buffer: L): L;
  get9(buffer?: OutList<number>): OutList<number> {
    return isPointer(buffer) ? storeList(buffer, this.m, 'buffer') : this.toArray();
  }

  /** Takes nine values, row by row. */
  set9(values: ArrayLike<number>): this {
    this.m = checkFloats(values, 'values', 9);
    return this;
  }

  /** Takes nine values, row by row. */
  setAll(
    ...values: [
      scaleX: number,
      skewX: number,
      transX: number,
      skewY: number,
      scaleY: number,
      transY: number,
      persp0: number,
      persp1: number,
      persp2: number,
    ]
  ): this {
    return this.set9(values);
  }

  /** The six values `a, b, c, d, e, f` of SVG and Canvas 2D, or null under perspective. */
  asAffine(): number[] | null;
  /** Writes them into `affine`, if that is not null; false under perspective. */
  asAffine(affine: OutList<number> | null): boolean;
  asAffine(affine?: OutList<number> | null): number[] | null | boolean {
    const values = this.hasPerspective() ? null : [0, 3, 1, 4, 2, 5].map((index) => this.m[index]);
    return deliver(values, affine, (dst, found) => storeList(dst, found, 'affine'));
  }

  /** The nine values, row by row. */
  toArray(): number[] {
    return this.m.slice();
  }

  toString(): string {
    return `Matrix(${formatRows(this.m, 3)})`;
  }

  private keepsArea(): boolean {
    const [sx, kx, , ky, sy] = this.m;
    return !this.hasPerspective() && Math.abs(dot2(sx, sy, -kx, ky)) > NEARLY_ZERO ** 2;
  }
}
