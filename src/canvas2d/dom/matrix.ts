import { types } from 'node:util';
import { typeError } from '../../base/errors';
import { INSPECT } from '../../base/keys';
import { parseTransform } from './matrix-parse';
import { isSequence, nameInterface, toNumber, toText } from '../idl';
import {
  type DOMMatrixField,
  type DOMMatrixInit,
  LETTERS,
  fieldAt,
  readMatrix,
} from './matrix-init';
import * as m4 from './matrix-math';
import { DOMPoint, type DOMPointInit } from './point';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- the static block defines the 22 accessors */
export interface DOMMatrix extends Record<DOMMatrixField, number> {}

/**
 * A 2D or 3D transform, as on the web. Angles are in degrees. Methods that end in `Self` change
 * the matrix and return it; their twins return a new one.
 */
export class DOMMatrix {
  // Not #private, since a test's deep comparison sees only ordinary properties. The array is
  // replaced and never changed, so a shallow copy of the matrix is safe too.
  /** @internal */
  private _values: readonly number[] = m4.identity();
  /** @internal */
  private _is2D = true;

  static {
    nameInterface(this, 'DOMMatrix');
    const define = (name: string, index: number): void => {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        enumerable: true,
        get(this: DOMMatrix) {
          return this._values[index];
        },
        set(this: DOMMatrix, value: unknown) {
          this._values = this._values.with(index, toNumber(value));
          this._is2D &&=
            m4.AFFINE_INDICES.includes(index) || this._values[index] === m4.identity()[index];
        },
      });
    };
    m4.AFFINE_INDICES.forEach((index, i) => define(LETTERS[i], index));
    m4.identity().forEach((_, index) => define(fieldAt(index), index));
  }

  /** The identity, or from 6 or 16 numbers, or from the text of a CSS transform. */
  constructor(init?: string | Iterable<number>) {
    if (init === undefined) return;
    if (!isSequence(init)) {
      this.setMatrixValue(init);
      return;
    }
    const values = Array.from(init, toNumber);
    this._is2D = values.length === 6;
    if (!this._is2D && values.length !== 16) throw typeError('init', '6 or 16 numbers', values);
    this._values = this._is2D ? m4.fromAffine(values) : values;
  }

  /** A copy of a matrix or of a plain object. */
  static fromMatrix(other?: DOMMatrixInit): DOMMatrix {
    return new DOMMatrix().#set(readMatrix(other, 'other'));
  }

  /** From 6 or 16 numbers. */
  static fromFloat32Array(array: Float32Array): DOMMatrix {
    return fromArray(array);
  }

  /** From 6 or 16 numbers. */
  static fromFloat64Array(array: Float64Array): DOMMatrix {
    return fromArray(array);
  }

  #set({ values, is2D }: { values: readonly number[]; is2D: boolean }): this {
    this._values = values;
    this._is2D = is2D;
    return this;
  }

  #copy(): DOMMatrix {
    return new DOMMatrix().#set({ values: this._values, is2D: this._is2D });
  }

  #append(values: readonly number[], is2D: boolean): this {
    return this.#set({ values: m4.multiply(this._values, values), is2D: this._is2D && is2D });
  }

  /** Whether the matrix was made as a 2D one and has had only 2D changes. */
  get is2D(): boolean {
    return this._is2D;
  }

  /** Whether it changes nothing. */
  get isIdentity(): boolean {
    return m4.identity().every((value, index) => value === this._values[index]);
  }

  /** Takes the value of a CSS transform; throws a `SyntaxError` if the text is not one. */
  setMatrixValue(transformList: string): this {
    const parsed = parseTransform(toText(transformList));
    if (parsed) return this.#set(parsed);
    throw new DOMException(
      typeError('transformList', 'a CSS transform', transformList).message,
      'SyntaxError',
    );
  }

  /** Applies `other` to points ahead of this matrix. */
  multiplySelf(other?: DOMMatrixInit): this {
    const { values, is2D } = readMatrix(other, 'other');
    return this.#append(values, is2D);
  }

  /** Applies `other` to points after this matrix. */
  preMultiplySelf(other?: DOMMatrixInit): this {
    const [values, is2D] = [this._values, this._is2D];
    return this.#set(readMatrix(other, 'other')).#append(values, is2D);
  }

  /** Moves the origin. */
  translateSelf(tx = 0, ty = 0, tz = 0): this {
    return this.#append(
      m4.translation(toNumber(tx), toNumber(ty), toNumber(tz)),
      toNumber(tz) === 0,
    );
  }

  /** Scales about a point. */
  scaleSelf(scaleX = 1, scaleY = scaleX, scaleZ = 1, originX = 0, originY = 0, originZ = 0): this {
    const [x, y, z] = [scaleX, scaleY, scaleZ].map(toNumber);
    this.translateSelf(originX, originY, originZ).#append(m4.scaling(x, y, z), z === 1);
    return this.translateSelf(-originX, -originY, -originZ);
  }

  /** Scales all three axes alike, about a point. */
  scale3dSelf(scale = 1, originX = 0, originY = 0, originZ = 0): this {
    return this.scaleSelf(scale, scale, scale, originX, originY, originZ);
  }

  /** Turns about each axis. A single angle turns in the plane. */
  rotateSelf(rotX = 0, rotY?: number, rotZ?: number): this {
    const angles =
      rotY === undefined && rotZ === undefined ? [0, 0, rotX] : [rotX, rotY ?? 0, rotZ ?? 0];
    const [x, y, z] = angles.map(toNumber);
    this.rotateAxisAngleSelf(0, 0, 1, z);
    if (y !== 0) this.rotateAxisAngleSelf(0, 1, 0, y);
    return x === 0 ? this : this.rotateAxisAngleSelf(1, 0, 0, x);
  }

  /** Turns the x axis towards (x, y). */
  rotateFromVectorSelf(x = 0, y = 0): this {
    return this.rotateSelf(x === 0 && y === 0 ? 0 : (Math.atan2(y, x) * 180) / Math.PI);
  }

  /** Turns about the axis (x, y, z). */
  rotateAxisAngleSelf(x = 0, y = 0, z = 0, angle = 0): this {
    const [ax, ay, az, degrees] = [x, y, z, angle].map(toNumber);
    return this.#append(m4.rotation(ax, ay, az, degrees), ax === 0 && ay === 0);
  }

  /** Shears along the x axis. */
  skewXSelf(sx = 0): this {
    return this.#append(m4.skewing(sx, 0), true);
  }

  /** Shears along the y axis. */
  skewYSelf(sy = 0): this {
    return this.#append(m4.skewing(0, sy), true);
  }

  /** Inverts the matrix; all of its numbers become NaN if it has no inverse. */
  invertSelf(): this {
    const values = m4.invert(this._values);
    return this.#set(
      values ? { values, is2D: this._is2D } : { values: m4.identity().fill(NaN), is2D: false },
    );
  }

  /** {@link multiplySelf} on a copy. */
  multiply(other?: DOMMatrixInit): DOMMatrix {
    return this.#copy().multiplySelf(other);
  }

  /** {@link translateSelf} on a copy. */
  translate(tx?: number, ty?: number, tz?: number): DOMMatrix {
    return this.#copy().translateSelf(tx, ty, tz);
  }

  /** {@link scaleSelf} on a copy. */
  scale(...args: Parameters<DOMMatrix['scaleSelf']>): DOMMatrix {
    return this.#copy().scaleSelf(...args);
  }

  /** A copy scaled about the origin, in which each factor is 1 by default. */
  scaleNonUniform(scaleX = 1, scaleY = 1): DOMMatrix {
    return this.scale(scaleX, scaleY);
  }

  /** {@link scale3dSelf} on a copy. */
  scale3d(scale?: number, originX?: number, originY?: number, originZ?: number): DOMMatrix {
    return this.#copy().scale3dSelf(scale, originX, originY, originZ);
  }

  /** {@link rotateSelf} on a copy. */
  rotate(rotX?: number, rotY?: number, rotZ?: number): DOMMatrix {
    return this.#copy().rotateSelf(rotX, rotY, rotZ);
  }

  /** {@link rotateFromVectorSelf} on a copy. */
  rotateFromVector(x?: number, y?: number): DOMMatrix {
    return this.#copy().rotateFromVectorSelf(x, y);
  }

  /** {@link rotateAxisAngleSelf} on a copy. */
  rotateAxisAngle(x?: number, y?: number, z?: number, angle?: number): DOMMatrix {
    return this.#copy().rotateAxisAngleSelf(x, y, z, angle);
  }

  /** {@link skewXSelf} on a copy. */
  skewX(sx?: number): DOMMatrix {
    return this.#copy().skewXSelf(sx);
  }

  /** {@link skewYSelf} on a copy. */
  skewY(sy?: number): DOMMatrix {
    return this.#copy().skewYSelf(sy);
  }

  /** A copy that mirrors left and right. */
  flipX(): DOMMatrix {
    return this.scale(-1, 1);
  }

  /** A copy that mirrors top and bottom. */
  flipY(): DOMMatrix {
    return this.scale(1, -1);
  }

  /** {@link invertSelf} on a copy. */
  inverse(): DOMMatrix {
    return this.#copy().invertSelf();
  }

  /** A new point, moved by the matrix. */
  transformPoint(point?: DOMPointInit): DOMPoint {
    const { x, y, z, w } = DOMPoint.fromPoint(point);
    return new DOMPoint(...m4.mapVector(this._values, [x, y, z, w]));
  }

  /** The 16 numbers, column by column. */
  toFloat32Array(): Float32Array<ArrayBuffer> {
    return new Float32Array(this._values);
  }

  /** The 16 numbers, column by column. */
  toFloat64Array(): Float64Array<ArrayBuffer> {
    return new Float64Array(this._values);
  }

  /** Every attribute, as a plain object. */
  toJSON(): Record<DOMMatrixField, number> & { is2D: boolean; isIdentity: boolean } {
    const names = [
      ...LETTERS,
      ...this._values.map((_, index) => fieldAt(index)),
      'is2D',
      'isIdentity',
    ] as const;
    return Object.fromEntries(names.map((name) => [name, this[name]])) as ReturnType<
      DOMMatrix['toJSON']
    >;
  }

  /** The matrix as a CSS transform; throws an `InvalidStateError` unless its numbers are finite. */
  toString(): string {
    if (!this._values.every(Number.isFinite)) {
      throw new DOMException(
        'CSS cannot express a matrix with NaN or an infinity',
        'InvalidStateError',
      );
    }
    return `${this._is2D ? 'matrix' : 'matrix3d'}(${this.#numbers()})`;
  }

  #numbers(): string {
    return (this._is2D ? LETTERS.map((name) => this[name]) : this._values).join(', ');
  }

  /** @internal */
  [INSPECT](): string {
    return `DOMMatrix [ ${this.#numbers()} ]`;
  }
}

function fromArray(array: Float32Array | Float64Array): DOMMatrix {
  const isUsable = types.isTypedArray(array) ? array.length > 0 : isSequence(array);
  if (!isUsable) throw typeError('array', '6 or 16 numbers', array);
  return new DOMMatrix(array);
}
