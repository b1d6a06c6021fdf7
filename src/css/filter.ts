// The CSS `filter` property, with the matrices that Filter Effects 1 defines.

import { memoize } from '../base/memo';
import type { Color4f } from './color-like';
import { BLACK, parseColor } from './canvas-color';
import {
  type CssNode,
  DEFAULT_FONT_SIZE,
  angleOf,
  lengthOf,
  numberOf,
  parseValue,
  sourceOf,
  withoutSpace,
} from './values';

export type FilterStep =
  | { readonly kind: 'matrix'; readonly matrix: number[] }
  | { readonly kind: 'blur'; readonly sigma: number }
  | {
      readonly kind: 'shadow';
      readonly x: number;
      readonly y: number;
      readonly sigma: number;
      readonly color: Color4f;
    };

export interface CssFilter {
  readonly text: string;
  readonly steps: readonly FilterStep[];
}

export const NO_FILTER: CssFilter = { text: 'none', steps: [] };

const thrice = (row: number[]): number[] => [...row, ...row, ...row];
const UNCHANGED = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const GREY = thrice([0.2126, 0.7152, 0.0722]);
const LUMA = thrice([0.213, 0.715, 0.072]);
const SEPIA = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
const HUE_SINE = [-0.213, -0.715, 0.928, 0.143, 0.14, -0.283, -0.787, 0.715, 0.072];

const mix = (from: number[], to: number[], amount: number): number[] =>
  from.map((value, i) => value + (to[i] - value) * amount);

function matrixStep(rgb: number[], offset = 0, alpha = 1): FilterStep {
  const rows = [0, 3, 6].flatMap((start) => [...rgb.slice(start, start + 3), 0, offset]);
  return { kind: 'matrix', matrix: [...rows, 0, 0, 0, alpha, 0] };
}

const linear = (slope: number, offset: number): FilterStep =>
  matrixStep(
    UNCHANGED.map((value) => value * slope),
    offset,
  );

const BY_AMOUNT = new Map<string, (amount: number, upToOne: number) => FilterStep>([
  ['brightness', (amount) => linear(amount, 0)],
  ['contrast', (amount) => linear(amount, (1 - amount) / 2)],
  ['grayscale', (_, amount) => matrixStep(mix(UNCHANGED, GREY, amount))],
  ['invert', (_, amount) => linear(1 - 2 * amount, amount)],
  ['opacity', (_, amount) => matrixStep(UNCHANGED, 0, amount)],
  ['saturate', (amount) => matrixStep(mix(LUMA, UNCHANGED, amount))],
  ['sepia', (_, amount) => matrixStep(mix(UNCHANGED, SEPIA, amount))],
]);

function hueRotation(degrees: number): FilterStep {
  const radians = ((degrees % 360) * Math.PI) / 180 || 0;
  const rgb = mix(LUMA, UNCHANGED, Math.cos(radians));
  return matrixStep(rgb.map((value, i) => value + HUE_SINE[i] * Math.sin(radians)));
}

const pixelsOf = (node: CssNode): number | undefined => lengthOf(node, DEFAULT_FONT_SIZE);

function dropShadow(args: CssNode[]): FilterStep | undefined {
  const colorNode = [args.at(0), args.at(-1)].find((node) => node && pixelsOf(node) === undefined);
  const color = colorNode ? parseColor(sourceOf(colorNode)) : BLACK;
  const lengths = args.filter((node) => node !== colorNode).map(pixelsOf);
  if (!color || lengths.length < 2 || lengths.length > 3) return undefined;
  if (!lengths.every((length) => length !== undefined)) return undefined;
  const [x, y, sigma = 0] = lengths;
  return sigma < 0 ? undefined : { kind: 'shadow', x, y, sigma, color: color.clipped };
}

function stepOf(name: string, args: CssNode[]): FilterStep | undefined {
  if (name === 'drop-shadow') return dropShadow(args);
  if (args.length > 1) return undefined;
  const arg = args.at(0);
  if (name === 'blur') {
    const sigma = arg ? (pixelsOf(arg) ?? -1) : 0;
    return sigma < 0 ? undefined : { kind: 'blur', sigma };
  }
  if (name === 'hue-rotate') {
    const degrees = arg ? angleOf(arg) : 0;
    return degrees === undefined ? undefined : hueRotation(degrees);
  }
  const amount = arg ? (numberOf(arg, true) ?? -1) : 1;
  return amount < 0 ? undefined : BY_AMOUNT.get(name)?.(Math.min(amount, 1e6), Math.min(amount, 1));
}

/** Reads a list of filter functions; undefined if it is not valid. */
export const parseFilter = memoize((text): CssFilter | undefined => {
  const nodes = parseValue(text);
  if (nodes.length === 0) return undefined;
  if (nodes.length === 1 && sourceOf(nodes[0]).toLowerCase() === 'none') return { text, steps: [] };
  const steps: FilterStep[] = [];
  for (const node of nodes) {
    if (node.type !== 'function') return undefined;
    const name = node.value.toLowerCase();
    // A reference is valid, but there is no document in which to find it.
    if (name === 'url') continue;
    const step = stepOf(name, withoutSpace(node.nodes));
    if (!step) return undefined;
    steps.push(step);
  }
  return { text, steps };
}, 64);
