import { typeError } from '../base/errors';
import { Point, storePoints } from './point';
import { checkFloat, dot2, f, fieldsOf, formatFloats, isNumbers, sameNumbers } from './scalar';
import { type SizeLike, toSize } from './size';
import { GeometryValue } from './value';

/** An {@link RSXform}, `[scos, ssin, tx, ty]` or an object with the fields of the class. */
export type RSXformLike =
  RSXform | ArrayLike<number> | Readonly<Record<'fSCos' | 'fSSin' | 'fTx' | 'fTy', number>>;

export function toRSXform(value: unknown, name: string): RSXform {
  const { fSCos, fSSin, fTx, fTy } = fieldsOf(value);
  const four = fSCos === undefined ? value : [fSCos, fSSin, fTx, fTy];
  if (!isNumbers(four, 4)) throw typeError(name, 'an RSXform or [scos, ssin, tx, ty]', value);
  return new RSXform(four[0], four[1], four[2], four[3]);
}

/** A mutable rotation, even scale and translation in four floats: the place of one sprite. */
export class RSXform extends GeometryValue {
  /** The scale times the cosine of the angle. */
  fSCos: number;
  /** The scale times the sine of the angle. */
  fSSin: number;
  /** The horizontal translation. */
  fTx: number;
  /** The vertical translation. */
  fTy: number;

  constructor(scos = 1, ssin = 0, tx = 0, ty = 0) {
    super();
    this.fSCos = checkFloat(scos, 'scos');
    this.fSSin = checkFloat(ssin, 'ssin');
    this.fTx = checkFloat(tx, 'tx');
    this.fTy = checkFloat(ty, 'ty');
  }

  /** The same as the constructor. */
  static Make(scos: number, ssin: number, tx: number, ty: number): RSXform {
    return new RSXform(scos, ssin, tx, ty);
  }

  /** Scales and rotates about the sprite's own point (ax, ay), and puts that point at (tx, ty). */
  static MakeFromRadians(
    scale: number,
    radians: number,
    tx: number,
    ty: number,
    ax = 0,
    ay = 0,
  ): RSXform {
    const [factor, angle] = [checkFloat(scale, 'scale'), checkFloat(radians, 'radians')];
    const [cos, sin] = [f(f(Math.cos(angle)) * factor), f(f(Math.sin(angle)) * factor)];
    const [x, y] = [checkFloat(ax, 'ax'), checkFloat(ay, 'ay')];
    const left = f(checkFloat(tx, 'tx') - f(cos * x)) + f(sin * y);
    return new RSXform(cos, sin, left, f(checkFloat(ty, 'ty') - f(sin * x)) - f(cos * y));
  }

  /** Whether the rotation is a multiple of a quarter turn. */
  rectStaysRect(): boolean {
    return this.fSCos === 0 || this.fSSin === 0;
  }

  /** Replaces all four values. */
  set(scos: number, ssin: number, tx: number, ty: number): this {
    return Object.assign(this, toRSXform([scos, ssin, tx, ty], 'the values'));
  }

  /** Becomes the transform that changes nothing. */
  setIdentity(): this {
    return this.set(1, 0, 0, 0);
  }

  /** Where the corners of a sprite of this size go, clockwise from the top-left one. */
  toQuad(width: number, height: number, quad?: Point[]): Point[];
  toQuad(size: SizeLike, quad?: Point[]): Point[];
  toQuad(...args: unknown[]): Point[] {
    const size = typeof args[0] === 'number' ? args.splice(0, 2) : args.shift();
    const [w, h] = toSize(size, 'size');
    const { fSCos, fSSin, fTx, fTy } = this;
    const map = (x: number, y: number): Point =>
      new Point(dot2(fSCos, x, -fSSin, y) + fTx, dot2(fSSin, x, fSCos, y) + fTy);
    const corners = [map(0, 0), map(w, 0), map(w, h), map(0, h)];
    return Array.isArray(args[0]) ? storePoints(args[0] as Point[], corners, 'quad') : corners;
  }

  /** Whether all four values match. */
  equals(other: RSXformLike): boolean {
    return sameNumbers(this.toArray(), toRSXform(other, 'other').toArray());
  }

  toArray(): [number, number, number, number] {
    return [this.fSCos, this.fSSin, this.fTx, this.fTy];
  }

  toString(): string {
    return `RSXform(${formatFloats(this.toArray())})`;
  }
}
