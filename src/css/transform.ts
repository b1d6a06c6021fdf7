// CSS's transform functions, reduced to a few kinds of step.

import { type CssNode, functionOf, keywordOf, splitAtCommas } from './tokens';
import type { Basis } from './units';
import { angleOf, lengthOf, numberOf, parseValue } from './values';

/**
 * `translate` and `scale` have x, y and z, `rotate` an axis and degrees, `skew` two angles in
 * degrees, and the others the arguments of the function of their name.
 */
export interface TransformStep {
  readonly kind: 'matrix' | 'matrix3d' | 'translate' | 'scale' | 'rotate' | 'skew' | 'perspective';
  readonly values: readonly number[];
  readonly is2D: boolean;
}

/** With the size of the box that percentages refer to. */
export type TransformBasis = Basis & { readonly box?: { width: number; height: number } };

const READERS: Record<string, (node: CssNode, basis: TransformBasis) => number | undefined> = {
  n: (node) => numberOf(node),
  p: (node) => numberOf(node, true),
  x: (node, basis) => lengthOf(node, { ...basis, whole: basis.box?.width }),
  y: (node, basis) => lengthOf(node, { ...basis, whole: basis.box?.height }),
  z: lengthOf,
  a: angleOf,
};

/** A letter of READERS for each argument, how many are needed, and the step's values if they differ. */
type Definition = [
  kind: TransformStep['kind'],
  letters: string,
  required: number,
  complete?: (...args: number[]) => number[],
];

const FLAT = new Map<string, Definition>([
  ['matrix', ['matrix', 'nnnnnn', 6]],
  ['translate', ['translate', 'xy', 1, (x, y = 0) => [x, y, 0]]],
  ['translatex', ['translate', 'x', 1, (x) => [x, 0, 0]]],
  ['translatey', ['translate', 'y', 1, (y) => [0, y, 0]]],
  ['scale', ['scale', 'pp', 1, (x, y = x) => [x, y, 1]]],
  ['scalex', ['scale', 'p', 1, (x) => [x, 1, 1]]],
  ['scaley', ['scale', 'p', 1, (y) => [1, y, 1]]],
  ['rotate', ['rotate', 'a', 1, (angle) => [0, 0, 1, angle]]],
  ['skew', ['skew', 'aa', 1, (x, y = 0) => [x, y]]],
  ['skewx', ['skew', 'a', 1, (x) => [x, 0]]],
  ['skewy', ['skew', 'a', 1, (y) => [0, y]]],
]);

const DEEP = new Map<string, Definition>([
  ['matrix3d', ['matrix3d', 'n'.repeat(16), 16]],
  ['translate3d', ['translate', 'xyz', 3]],
  ['translatez', ['translate', 'z', 1, (z) => [0, 0, z]]],
  ['scale3d', ['scale', 'ppp', 3]],
  ['scalez', ['scale', 'p', 1, (z) => [1, 1, z]]],
  ['rotate3d', ['rotate', 'nnna', 4]],
  ['rotatex', ['rotate', 'a', 1, (angle) => [1, 0, 0, angle]]],
  ['rotatey', ['rotate', 'a', 1, (angle) => [0, 1, 0, angle]]],
  ['rotatez', ['rotate', 'a', 1, (angle) => [0, 0, 1, angle]]],
  ['perspective', ['perspective', 'z', 1]],
]);

/** Reads one function, given its name in lower case and its arguments without commas. A number is in pixels or degrees. */
export function transformStep(
  name: string,
  args: readonly (CssNode | number)[],
  basis: TransformBasis,
): TransformStep | undefined {
  const definition = FLAT.get(name) ?? DEEP.get(name);
  if (!definition) return undefined;
  const [kind, letters, required, complete] = definition;
  if (args.length < required || args.length > letters.length) return undefined;
  const values = args.map((arg, i) =>
    typeof arg === 'number' ? arg : READERS[letters[i]](arg, basis),
  );
  if (!values.every((value) => value !== undefined)) return undefined;
  return { kind, values: complete?.(...values) ?? values, is2D: FLAT.has(name) };
}

/** Reads the `transform` property, in absolute units; undefined if it is not valid. */
export function parseTransformList(text: string): TransformStep[] | undefined {
  const nodes = parseValue(text);
  if (nodes.length === 1 && keywordOf(nodes[0]) === 'none') return [];
  const steps = nodes.map((node) => {
    const args = splitAtCommas(node.nodes);
    const areSeparated = args.every((group) => group.length === 1);
    return areSeparated ? transformStep(functionOf(node), args.flat(), {}) : undefined;
  });
  return steps.length > 0 && steps.every((step) => step !== undefined) ? steps : undefined;
}
