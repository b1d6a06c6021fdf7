import { checkFinite } from '../base/check';
import { markAsOurs } from '../base/copies';
import { typeError } from '../base/errors';
import type { NumberList } from '../native/types';

/** A `ColorMatrix`, or its twenty numbers row by row. */
export type ColorMatrixLike = ColorMatrix | NumberList;

const COLUMNS = 5;
const LENGTH = 20;

const build = (entry: (row: number, column: number) => number): number[] =>
  Array.from({ length: LENGTH }, (_, i) => entry(Math.floor(i / COLUMNS), i % COLUMNS));

const finite = (named: Record<string, number>): number[] =>
  Object.entries(named).map(([name, value]) => checkFinite(value, name));

export function colorMatrixEntries(matrix: ColorMatrixLike, name: string): number[] {
  if (matrix instanceof ColorMatrix) return matrix.getRowMajor();
  if ((Object(matrix) as ArrayLike<number>).length !== LENGTH) {
    throw typeError(name, 'a ColorMatrix or 20 numbers', matrix);
  }
  return Array.from(matrix, (value, i) => checkFinite(value, `${name}[${i}]`));
}

/**
 * Four rows, for red, green, blue and alpha. Each has four weights for the unpremultiplied input
 * and an offset, where 1 is full strength. Setters return the matrix, so they chain.
 */
export class ColorMatrix {
  static {
    markAsOurs(this);
  }

  private values: number[] = [];

  /** The identity, or a copy. */
  constructor(source?: ColorMatrixLike) {
    if (source === undefined) this.setIdentity();
    else this.setRowMajor(source);
  }

  /** The twenty numbers, row by row. */
  getRowMajor(): number[] {
    return [...this.values];
  }

  /** Takes twenty numbers, row by row. */
  setRowMajor(source: ColorMatrixLike): this {
    this.values = colorMatrixEntries(source, 'source').map(Math.fround);
    return this;
  }

  /** Becomes the matrix that changes nothing. */
  setIdentity(): this {
    return this.setScale(1, 1, 1);
  }

  /** Becomes a multiplication of each channel. */
  setScale(red: number, green: number, blue: number, alpha = 1): this {
    const scales = finite({ red, green, blue, alpha });
    return this.setRowMajor(build((row, column) => (row === column ? scales[row] : 0)));
  }

  /** Becomes a change of saturation: 0 is grey, 1 is no change. */
  setSaturation(saturation: number): this {
    const grey = [0.213, 0.715, 0.072].map(
      (weight) => weight * (1 - checkFinite(saturation, 'saturation')),
    );
    return this.setRowMajor(
      build((row, column) => {
        const own = Number(row === column);
        return row < 3 && column < 3 ? grey[column] + own * saturation : own;
      }),
    );
  }

  /** Adds to each channel's offset. */
  postTranslate(red: number, green: number, blue: number, alpha = 0): this {
    const offsets = finite({ red, green, blue, alpha });
    return this.setRowMajor(
      build(
        (row, column) => this.values[row * COLUMNS + column] + (column === 4 ? offsets[row] : 0),
      ),
    );
  }

  /** Becomes the matrix that applies `inner` and then `outer`. */
  setConcat(outer: ColorMatrixLike, inner: ColorMatrixLike): this {
    const a = colorMatrixEntries(outer, 'outer');
    const b = colorMatrixEntries(inner, 'inner');
    return this.setRowMajor(
      build((row, column) => {
        let sum = column === 4 ? a[row * COLUMNS + 4] : 0;
        for (let k = 0; k < 4; k++) sum += a[row * COLUMNS + k] * b[k * COLUMNS + column];
        return sum;
      }),
    );
  }

  /** Applies another matrix ahead of this one. */
  preConcat(inner: ColorMatrixLike): this {
    return this.setConcat(this, inner);
  }

  /** Applies another matrix after this one. */
  postConcat(outer: ColorMatrixLike): this {
    return this.setConcat(outer, this);
  }
}
