// The CSS `transform` property, which a DOMMatrix can be made from.

import * as m4 from './matrix-math';
import {
  type CssNode,
  angleOf,
  lengthOf,
  numberOf,
  parseValue,
  sourceOf,
  withoutSpace,
} from '../../css/values';

const READERS: Record<string, (node: CssNode) => number | undefined> = {
  n: (node) => numberOf(node),
  p: (node) => numberOf(node, true),
  l: (node) => lengthOf(node),
  a: angleOf,
};

/** A letter of READERS for each argument, how many are needed, and the matrix. */
type Definition = [kinds: string, required: number, make: (...args: number[]) => m4.Sixteen];

const FLAT: Partial<Record<string, Definition>> = {
  matrix: ['nnnnnn', 6, (...values) => m4.fromAffine(values)],
  translate: ['ll', 1, (x, y = 0) => m4.translation(x, y, 0)],
  translatex: ['l', 1, (x) => m4.translation(x, 0, 0)],
  translatey: ['l', 1, (y) => m4.translation(0, y, 0)],
  scale: ['pp', 1, (x, y = x) => m4.scaling(x, y, 1)],
  scalex: ['p', 1, (x) => m4.scaling(x, 1, 1)],
  scaley: ['p', 1, (y) => m4.scaling(1, y, 1)],
  rotate: ['a', 1, (angle) => m4.rotation(0, 0, 1, angle)],
  skew: ['aa', 1, (x, y = 0) => m4.skewing(x, y)],
  skewx: ['a', 1, (x) => m4.skewing(x, 0)],
  skewy: ['a', 1, (y) => m4.skewing(0, y)],
};

const DEEP: Partial<Record<string, Definition>> = {
  matrix3d: ['n'.repeat(16), 16, (...values) => values],
  translate3d: ['lll', 3, m4.translation],
  translatez: ['l', 1, (z) => m4.translation(0, 0, z)],
  scale3d: ['ppp', 3, m4.scaling],
  scalez: ['p', 1, (z) => m4.scaling(1, 1, z)],
  rotate3d: ['nnna', 4, m4.rotation],
  rotatex: ['a', 1, (angle) => m4.rotation(1, 0, 0, angle)],
  rotatey: ['a', 1, (angle) => m4.rotation(0, 1, 0, angle)],
  rotatez: ['a', 1, (angle) => m4.rotation(0, 0, 1, angle)],
  perspective: ['l', 1, (depth) => m4.identity().with(11, -1 / Math.max(depth, 1))],
};

function matrixOf([kinds, required, make]: Definition, nodes: CssNode[]): m4.Sixteen | undefined {
  const args = nodes.filter((_, i) => i % 2 === 0);
  const areSeparated =
    nodes.length % 2 === 1 && nodes.every(({ value }, i) => i % 2 === 0 || value === ',');
  if (!areSeparated || args.length < required || args.length > kinds.length) return undefined;
  const values = args.map((node, i) => READERS[kinds[i]](node));
  return values.every((value) => value !== undefined) ? make(...values) : undefined;
}

/** Reads a list of transform functions; undefined if it is not valid. */
export function parseTransform(text: string): { values: m4.Sixteen; is2D: boolean } | undefined {
  const result = { values: m4.identity(), is2D: true };
  if (text === '') return result;
  const nodes = parseValue(text);
  if (nodes.length === 1 && sourceOf(nodes[0]).toLowerCase() === 'none') return result;
  for (const node of nodes) {
    const name = node.value.toLowerCase();
    const definition = FLAT[name] ?? DEEP[name];
    if (node.type !== 'function' || !Array.isArray(definition)) return undefined;
    const matrix = matrixOf(definition, withoutSpace(node.nodes));
    if (!matrix) return undefined;
    result.values = m4.multiply(result.values, matrix);
    result.is2D &&= name in FLAT;
  }
  return nodes.length > 0 ? result : undefined;
}
