import { checkEnum, checkInstance, isPointerOrNull } from '../base/check';
import { typeError } from '../base/errors';
import { type OutList, counted, deliver, storeList } from '../base/lists';
import { MatrixMapping } from './matrix-mapping';
import * as math from './matrix-math';
import { MatrixTypeMask, type Nine } from './matrix-math';
import { Point, type PointLike, type PointsLike, pointOrXY, toCoordinates, toPoint } from './point';
import { toRect } from './rect';
import type { RectLike } from './rect-like';
import { type RSXformLike, toRSXform } from './rsxform';
import { NEARLY_ZERO, checkFloat, checkFloats, dot2, f, isNumbers, sameNumbers } from './scalar';
import { Size } from './size';

/** A 3x3 matrix: a {@link Matrix}, nine numbers row by row, or the first two rows. */
export type MatrixLike = Matrix | ArrayLike<number>;

/** Where `Matrix.RectToRect` puts a rectangle of another shape. */
export enum MatrixScaleToFit {
  /** Stretches each axis on its own. */
  Fill = 0,
  /** Keeps the shape, at the left or top. */
  Start = 1,
  /** Keeps the shape, in the middle. */
  Center = 2,
  /** Keeps the shape, at the right or bottom. */
  End = 3,
}

export function toMatrix(value: unknown, name: string): Matrix {
  if (value instanceof Matrix) return value;
  if (isNumbers(value, 9)) return new Matrix().set9(value);
  if (!isNumbers(value, 6)) throw typeError(name, 'a Matrix, or 9 or 6 numbers', value);
  return Matrix.MakeAll(value[0], value[1], value[2], value[3], value[4], value[5], 0, 0, 1);
}

const RADIANS_PER_DEGREE = f(f(Math.PI) / 180);

/** Makes quarter turns exact. */
const snap = (value: number): number => (Math.abs(f(value)) <= 1 / 65536 ? 0 : value);

/**
 * A mutable 3x3 transform in 32-bit floats. `pre*` methods act on a point before the existing
 * transform does, as canvas calls do; `post*` methods act after it. Setters return the matrix.
 */
export class Matrix extends MatrixMapping {
  /** See {@link MatrixScaleToFit}. */
  static readonly ScaleToFit = MatrixScaleToFit;
  /** See {@link MatrixTypeMask}. */
  static readonly TypeMask = MatrixTypeMask;
  /** An index for {@link get} and {@link set}. */
  static readonly kMScaleX = 0;
  /** An index for {@link get} and {@link set}. */
  static readonly kMSkewX = 1;
  /** An index for {@link get} and {@link set}. */
  static readonly kMTransX = 2;
  /** An index for {@link get} and {@link set}. */
  static readonly kMSkewY = 3;
  /** An index for {@link get} and {@link set}. */
  static readonly kMScaleY = 4;
  /** An index for {@link get} and {@link set}. */
  static readonly kMTransY = 5;
  /** An index for {@link get} and {@link set}. */
  static readonly kMPersp0 = 6;
  /** An index for {@link get} and {@link set}. */
  static readonly kMPersp1 = 7;
  /** An index for {@link get} and {@link set}. */
  static readonly kMPersp2 = 8;

  /** @internal */
  protected m: Nine;

  /** Makes the identity, or a copy. */
  constructor(src?: MatrixLike) {
    super();
    this.m = src === undefined ? math.identity() : toMatrix(src, 'src').toArray();
  }

  /** A new identity matrix. */
  static I(): Matrix {
    return new Matrix();
  }

  /** From all nine values, row by row. */
  static MakeAll(...values: Parameters<Matrix['setAll']>): Matrix {
    return new Matrix().setAll(...values);
  }

  /** A translation. */
  static Translate(dx: number, dy: number): Matrix;
  static Translate(offset: PointLike): Matrix;
  static Translate(dx: number | PointLike, dy?: number): Matrix {
    return new Matrix().setTranslate(pointOrXY(dx, dy, 'offset'));
  }

  /** A scale about the origin. */
  static Scale(sx: number, sy: number): Matrix {
    return new Matrix().setScale(sx, sy);
  }

  /** A scale followed by a translation. */
  static ScaleTranslate(sx: number, sy: number, tx: number, ty: number): Matrix {
    return new Matrix().setScaleTranslate(sx, sy, tx, ty);
  }

  /** A clockwise rotation in degrees about `pivot`, by default the origin. */
  static RotateDeg(degrees: number, pivot: PointLike = [0, 0]): Matrix {
    return new Matrix().setRotate(degrees, ...toPoint(pivot, 'pivot').toArray());
  }

  /** A clockwise rotation in radians about the origin. */
  static RotateRad(radians: number): Matrix {
    return Matrix.RotateDeg(checkFloat(radians, 'radians') * f(180 / f(Math.PI)));
  }

  /** A skew about the origin. */
  static Skew(kx: number, ky: number): Matrix {
    return new Matrix().setSkew(kx, ky);
  }

  /** The product `a * b`, in which `b` acts first. */
  static Concat(a: MatrixLike, b: MatrixLike): Matrix {
    return new Matrix().setConcat(a, b);
  }

  /** The matrix that fits `src` into `dst`, or null if `src` is empty. */
  static Rect2Rect(src: RectLike, dst: RectLike, fit = MatrixScaleToFit.Fill): Matrix | null {
    const [from, to] = [toRect(src, 'src'), toRect(dst, 'dst')];
    checkEnum(fit, 'fit', MatrixScaleToFit, 'Matrix.ScaleToFit');
    if (from.isEmpty()) return null;
    let [sx, sy] = [f(to.width() / from.width()), f(to.height() / from.height())];
    const spareIsHorizontal = sx > sy;
    if (fit !== MatrixScaleToFit.Fill) sx = sy = Math.min(sx, sy);
    let [tx, ty] = [f(to.left - f(from.left * sx)), f(to.top - f(from.top * sy))];
    const share = [0, 0, 0.5, 1][fit];
    if (spareIsHorizontal) tx += f(to.width() - f(from.width() * sx)) * share;
    else ty += f(to.height() - f(from.height() * sy)) * share;
    return Matrix.ScaleTranslate(sx, sy, tx, ty);
  }

  /** {@link Rect2Rect} with the identity instead of null. */
  static RectToRect(src: RectLike, dst: RectLike, fit = MatrixScaleToFit.Fill): Matrix {
    return Matrix.Rect2Rect(src, dst, fit) ?? new Matrix();
  }

  /** The same as {@link RectToRect}. */
  static RectToRectOrIdentity(src: RectLike, dst: RectLike, fit?: MatrixScaleToFit): Matrix {
    return Matrix.RectToRect(src, dst, fit);
  }

  /** {@link RectToRect} under its older name. */
  static MakeRectToRect(src: RectLike, dst: RectLike, fit?: MatrixScaleToFit): Matrix {
    return Matrix.RectToRect(src, dst, fit);
  }

  /** {@link Scale} under its older name; one factor serves both axes. */
  static MakeScale(sx: number, sy = sx): Matrix {
    return Matrix.Scale(sx, sy);
  }

  /** {@link Translate} under its older name. */
  static MakeTrans(dx: number, dy: number): Matrix {
    return Matrix.Translate(dx, dy);
  }

  /** The matrix that takes up to four points to as many others, or null if there is none. */
  static PolyToPoly(src: PointsLike, dst: PointsLike): Matrix | null {
    const values = math.polyToPoly(toCoordinates(src, 'src'), toCoordinates(dst, 'dst'));
    return values && new Matrix(values);
  }

  /** Takes the six values `a, b, c, d, e, f` of SVG and Canvas 2D, which go column by column. */
  setAffine(affine: ArrayLike<number>): this {
    const [sx, ky, kx, sy, tx, ty] = checkFloats(affine, 'affine', 6);
    return this.setRows(sx, kx, tx, ky, sy, ty);
  }

  /** Becomes the identity. */
  reset(): this {
    return this.setRows(1, 0, 0, 0, 1, 0);
  }

  /** The same as {@link reset}. */
  setIdentity(): this {
    return this.reset();
  }

  /** Becomes a translation. */
  setTranslate(dx: number, dy: number): this;
  setTranslate(offset: PointLike): this;
  setTranslate(dx: number | PointLike, dy?: number): this {
    const { fX, fY } = pointOrXY(dx, dy, 'offset');
    return this.setRows(1, 0, fX, 0, 1, fY);
  }

  /** Becomes a scale followed by a translation. */
  setScaleTranslate(sx: number, sy: number, tx: number, ty: number): this {
    const [x, y] = [checkFloat(sx, 'sx'), checkFloat(sy, 'sy')];
    return this.setRows(x, 0, checkFloat(tx, 'tx'), 0, y, checkFloat(ty, 'ty'));
  }

  /** Becomes a scale about (px, py). */
  setScale(sx: number, sy: number, px = 0, py = 0): this {
    const shift = (scale: number, pivot: number): number => pivot && pivot - f(scale * pivot);
    const tx = shift(checkFloat(sx, 'sx'), checkFloat(px, 'px'));
    return this.setScaleTranslate(sx, sy, tx, shift(checkFloat(sy, 'sy'), checkFloat(py, 'py')));
  }

  /** Becomes a clockwise rotation in degrees about (px, py). */
  setRotate(degrees: number, px = 0, py = 0): this {
    const radians = f(checkFloat(degrees, 'degrees') * RADIANS_PER_DEGREE);
    return this.setSinCos(snap(Math.sin(radians)), snap(Math.cos(radians)), px, py);
  }

  /** Becomes a rotation about (px, py) given by its sine and cosine. */
  setSinCos(sinValue: number, cosValue: number, px = 0, py = 0): this {
    const [sin, cos] = [checkFloat(sinValue, 'sinValue'), checkFloat(cosValue, 'cosValue')];
    const [x, y] = [checkFloat(px, 'px'), checkFloat(py, 'py')];
    const rest = f(1 - cos);
    return this.setRows(cos, 0 - sin, dot2(sin, y, rest, x), sin, cos, dot2(-sin, x, rest, y));
  }

  /** Becomes the rotation, scale and translation of `xform`. */
  setRSXform(xform: RSXformLike): this {
    const { fSCos, fSSin, fTx, fTy } = toRSXform(xform, 'xform');
    return this.setRows(fSCos, 0 - fSSin, fTx, fSSin, fSCos, fTy);
  }

  /** Becomes a skew about (px, py). */
  setSkew(kx: number, ky: number, px = 0, py = 0): this {
    const [x, y] = [checkFloat(kx, 'kx'), checkFloat(ky, 'ky')];
    const tx = f(0 - x * checkFloat(py, 'py'));
    return this.setRows(1, x, tx, y, 1, f(0 - y * checkFloat(px, 'px')));
  }

  /** Becomes `a * b`, in which `b` acts first. */
  setConcat(a: MatrixLike, b: MatrixLike): this {
    this.m = math.concat(toMatrix(a, 'a').m, toMatrix(b, 'b').m);
    return this;
  }

  /** Becomes {@link Matrix.RectToRect}; false if `src` is empty. */
  setRectToRect(src: RectLike, dst: RectLike, fit = MatrixScaleToFit.Fill): boolean {
    const matrix = Matrix.Rect2Rect(src, dst, fit);
    this.m = matrix?.m ?? math.identity();
    return matrix !== null;
  }

  /** Becomes {@link Matrix.PolyToPoly}; if there is none, stays as it is and gives false. */
  setPolyToPoly(src: PointsLike, dst: PointsLike, count?: number): boolean {
    const [[from], [to]] = [counted(src, [count], 'src', 2), counted(dst, [count], 'dst', 2)];
    const matrix = Matrix.PolyToPoly(from, to);
    if (matrix) this.m = matrix.m;
    return matrix !== null;
  }

  /** Makes `other` act first. */
  preConcat(other: MatrixLike): this {
    return this.setConcat(this, toMatrix(other, 'other'));
  }

  /** Makes `other` act last. */
  postConcat(other: MatrixLike): this {
    return this.setConcat(toMatrix(other, 'other'), this);
  }

  /** Makes a translation act first. */
  preTranslate(dx: number, dy: number): this {
    const [x, y] = [checkFloat(dx, 'dx'), checkFloat(dy, 'dy')];
    const { m } = this;
    if (this.hasPerspective()) return this.preConcat(Matrix.Translate(x, y));
    m[2] = math.dot3(m, 0, x, y, 1);
    m[5] = math.dot3(m, 3, x, y, 1);
    return this;
  }

  /** Makes a translation act last. */
  postTranslate(dx: number, dy: number): this {
    return this.postConcat(Matrix.Translate(checkFloat(dx, 'dx'), checkFloat(dy, 'dy')));
  }

  /** Makes a scale about (px, py) act first. */
  preScale(sx: number, sy: number, px = 0, py = 0): this {
    return this.preConcat(new Matrix().setScale(sx, sy, px, py));
  }

  /** Makes a scale about (px, py) act last. */
  postScale(sx: number, sy: number, px = 0, py = 0): this {
    return this.postConcat(new Matrix().setScale(sx, sy, px, py));
  }

  /** Makes a clockwise rotation in degrees about (px, py) act first. */
  preRotate(degrees: number, px = 0, py = 0): this {
    return this.preConcat(new Matrix().setRotate(degrees, px, py));
  }

  /** Makes a clockwise rotation in degrees about (px, py) act last. */
  postRotate(degrees: number, px = 0, py = 0): this {
    return this.postConcat(new Matrix().setRotate(degrees, px, py));
  }

  /** Makes a skew about (px, py) act first. */
  preSkew(kx: number, ky: number, px = 0, py = 0): this {
    return this.preConcat(new Matrix().setSkew(kx, ky, px, py));
  }

  /** Makes a skew about (px, py) act last. */
  postSkew(kx: number, ky: number, px = 0, py = 0): this {
    return this.postConcat(new Matrix().setSkew(kx, ky, px, py));
  }

  /** Divides by the last value if that turns a seeming perspective into an affine matrix. */
  normalizePerspective(): this {
    const { m } = this;
    if (m[6] === 0 && m[7] === 0 && m[8] !== 0) {
      const scale = 1 / m[8];
      this.m = m.map((value, i) => (i === 8 ? 1 : f(value * scale)));
    }
    return this;
  }

  /** A new matrix that undoes this one, or null if none does. */
  invert(): Matrix | null;
  /** Puts it in `inverse`, if that is not null; false, with no change, if there is none. */
  invert(inverse: Matrix | null): boolean;
  invert(inverse?: Matrix | null): Matrix | null | boolean {
    const values = math.invert(this.m);
    return deliver(values && new Matrix(values), inverse, (dst, found) =>
      checkInstance(dst, 'inverse', Matrix).set9(found.m),
    );
  }

  /** The least and the greatest factor by which a length changes; null under perspective. */
  getMinMaxScales(): [number, number] | null;
  /** Writes them into `scaleFactors`; false under perspective. */
  getMinMaxScales(scaleFactors: OutList<number>): boolean;
  getMinMaxScales(scaleFactors?: OutList<number>): [number, number] | null | boolean {
    return deliver(math.singularValues(this.m), scaleFactors, (dst, found) =>
      storeList(dst, found, 'scaleFactors'),
    );
  }

  /** The least factor by which a length changes; -1 under perspective. */
  getMinScale(): number {
    return this.getMinMaxScales()?.[0] ?? -1;
  }

  /** The greatest factor by which a length changes; -1 under perspective. */
  getMaxScale(): number {
    return this.getMinMaxScales()?.[1] ?? -1;
  }

  /** Splits into a scale that acts first and the rest; null under perspective or a scale near 0. */
  decomposeScale(): { scale: Size; remaining: Matrix } | null;
  /** Writes the parts into those that are not null; false, with no change, if there are none. */
  decomposeScale(scale: Size | null, remaining?: Matrix | null): boolean;
  decomposeScale(
    scale?: Size | null,
    remaining?: Matrix | null,
  ): { scale: Size; remaining: Matrix } | null | boolean {
    const [sx, sy] = [Point.Length(this.m[0], this.m[3]), Point.Length(this.m[1], this.m[4])];
    const usable = (factor: number): boolean => Number.isFinite(factor) && factor > NEARLY_ZERO;
    if (this.hasPerspective() || !usable(sx) || !usable(sy))
      return isPointerOrNull(scale) ? false : null;
    const rest = this.clone().preScale(1 / sx, 1 / sy);
    if (!isPointerOrNull(scale)) return { scale: new Size(sx, sy), remaining: rest };
    if (scale !== null) checkInstance(scale, 'scale', Size).set(sx, sy);
    if (remaining != null) checkInstance(remaining, 'remaining', Matrix).set9(rest.m);
    return true;
  }

  /** Whether all nine values match. */
  equals(other: MatrixLike): boolean {
    return sameNumbers(this.m, toMatrix(other, 'other').m);
  }

  /** An independent copy. */
  clone(): Matrix {
    return new Matrix(this);
  }

  private setRows(sx: number, kx: number, tx: number, ky: number, sy: number, ty: number): this {
    this.m = [sx, kx, tx, ky, sy, ty, 0, 0, 1];
    return this;
  }
}
