// Reads the plain objects that stand for matrices.

import { typeError } from '../../base/errors';
import type { Affine } from '../affine';
import { toDictionary, toNumber } from '../idl';
import { AFFINE_INDICES, type Sixteen, fromAffine, identity } from './matrix-math';

/** The names of a 2D matrix's numbers. `a` is also `m11`, and so on. */
export type DOMMatrix2DField = 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | `m${1 | 2 | 4}${1 | 2}`;

/** The names of a matrix's numbers; `m41` is in the fourth column and the first row. */
export type DOMMatrixField = DOMMatrix2DField | `m${1 | 2 | 3 | 4}${1 | 2 | 3 | 4}`;

/** A 2D matrix as a plain object. What is left out is as in the identity. */
export type DOMMatrix2DInit = Partial<Record<DOMMatrix2DField, number>>;

/** A matrix as a plain object. What is left out is as in the identity. */
export type DOMMatrixInit = Partial<Record<DOMMatrixField, number>> & { is2D?: boolean };

export const LETTERS = ['a', 'b', 'c', 'd', 'e', 'f'] as const;

export const fieldAt = (index: number): DOMMatrixField =>
  `m${(index >> 2) + 1}${(index & 3) + 1}` as DOMMatrixField;

const optionalNumber = (value: unknown): number | undefined =>
  value === undefined ? value : toNumber(value);

export function readAffine(value: DOMMatrixInit | undefined, name: string): Affine {
  const init = toDictionary(value, name);
  const unchanged = identity();
  return AFFINE_INDICES.map((index, i) => {
    const [short, long] = [optionalNumber(init[LETTERS[i]]), optionalNumber(init[fieldAt(index)])];
    if (short !== undefined && long !== undefined && ![short].includes(long)) {
      throw typeError(`${name}.${LETTERS[i]}`, `equal to ${fieldAt(index)}`, short);
    }
    return long ?? short ?? unchanged[index];
  }) as unknown as Affine;
}

export function readMatrix(
  value: DOMMatrixInit | undefined,
  name: string,
): { values: Sixteen; is2D: boolean } {
  const init = toDictionary(value, name);
  const flat = fromAffine(readAffine(init, name));
  const values = flat.map((number, index) =>
    AFFINE_INDICES.includes(index) ? number : (optionalNumber(init[fieldAt(index)]) ?? number),
  );
  const isFlat = values.every(
    (number, index) => AFFINE_INDICES.includes(index) || number === flat[index],
  );
  const is2D = init.is2D === undefined ? isFlat : Boolean(init.is2D as unknown);
  if (is2D && !isFlat) throw typeError(`${name}.is2D`, 'false for a 3D matrix', init.is2D);
  return { values: is2D ? flat : values, is2D };
}
