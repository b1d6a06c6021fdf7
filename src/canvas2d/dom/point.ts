import { nameInterface, toDictionary, toNumber } from '../idl';
import { type DOMMatrixInit, readMatrix } from './matrix-init';
import { mapVector } from './matrix-math';

/** A point as a plain object. `w` is 1 by default, and the others 0. */
export type DOMPointInit = Partial<Record<'x' | 'y' | 'z' | 'w', number>>;

/** A point in homogeneous coordinates, as on the web. */
export class DOMPoint {
  static {
    nameInterface(this, 'DOMPoint');
  }

  /** Across. */
  x: number;
  /** Down. */
  y: number;
  /** Towards the viewer. */
  z: number;
  /** The perspective divisor. */
  w: number;

  constructor(x = 0, y = 0, z = 0, w = 1) {
    this.x = toNumber(x);
    this.y = toNumber(y);
    this.z = toNumber(z);
    this.w = toNumber(w);
  }

  /** A copy of a point or of a plain object. */
  static fromPoint(other?: DOMPointInit): DOMPoint {
    const { x, y, z, w } = toDictionary(other, 'point');
    return new DOMPoint(x, y, z, w);
  }

  /** A new point, moved by a matrix. */
  matrixTransform(matrix?: DOMMatrixInit): DOMPoint {
    const { values } = readMatrix(matrix, 'matrix');
    return new DOMPoint(...mapVector(values, [this.x, this.y, this.z, this.w]));
  }

  /** The coordinates as a plain object. */
  toJSON(): Required<DOMPointInit> {
    return { x: this.x, y: this.y, z: this.z, w: this.w };
  }
}
