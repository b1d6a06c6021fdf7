// The CSS `transform` property, which a DOMMatrix can be made from.

import { type TransformStep, parseTransformList } from '../../css/transform';
import * as m4 from './matrix-math';

const MATRICES: Record<TransformStep['kind'], (...values: number[]) => m4.Sixteen> = {
  matrix: (...values) => m4.fromAffine(values),
  matrix3d: (...values) => values,
  translate: m4.translation,
  scale: m4.scaling,
  rotate: m4.rotation,
  skew: m4.skewing,
  perspective: (depth) => m4.identity().with(11, -1 / Math.max(depth, 1)),
};

/** Reads a list of transform functions; undefined if it is not valid. */
export function parseTransform(text: string): { values: m4.Sixteen; is2D: boolean } | undefined {
  const steps = text === '' ? [] : parseTransformList(text);
  if (!steps) return undefined;
  const matrices = steps.map(({ kind, values }) => MATRICES[kind](...values));
  return {
    values: matrices.reduce(m4.multiply, m4.identity()),
    is2D: steps.every(({ is2D }) => is2D),
  };
}
