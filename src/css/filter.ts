// The CSS `filter` property, with the matrices that Filter Effects 1 defines.

import { memoize } from '../base/memo';
import type { Color4f } from './color-like';
import { parseColor } from './canvas-color';
import { type CssNode, functionOf, keywordOf, urlOf } from './tokens';
import type { Basis } from './units';
import { CANVAS_BASIS, angleOf, lengthOf, numberOf, parseValue } from './values';

/** Reads a shadow's colour, which is `currentcolor` if it states none. */
type ColorReader = (text: string) => Color4f | undefined;

/** One filter function. */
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

function matrixOf(rgb: number[], offset = 0, alpha = 1): number[] {
  const rows = [0, 3, 6].flatMap((start) => [...rgb.slice(start, start + 3), 0, offset]);
  return [...rows, 0, 0, 0, alpha, 0];
}

const matrixStep = (rgb: number[]): FilterStep => ({ kind: 'matrix', matrix: matrixOf(rgb) });

export const saturation = (amount: number): number[] => matrixOf(mix(LUMA, UNCHANGED, amount));

function linear(slope: number, intercept: number, channels: 'RGB' | 'A' = 'RGB'): FilterStep {
  const scaled = UNCHANGED.map((value) => value * slope);
  const matrix = channels === 'A' ? matrixOf(UNCHANGED, 0, slope) : matrixOf(scaled, intercept);
  return { kind: 'matrix', matrix };
}

const BY_AMOUNT = new Map<string, (amount: number, upToOne: number) => FilterStep>([
  ['brightness', (amount) => linear(amount, 0)],
  ['contrast', (amount) => linear(amount, (1 - amount) / 2)],
  ['grayscale', (_, amount) => matrixStep(mix(UNCHANGED, GREY, amount))],
  ['invert', (_, amount) => linear(1 - 2 * amount, amount)],
  ['opacity', (_, amount) => linear(amount, 0, 'A')],
  ['saturate', (amount) => ({ kind: 'matrix', matrix: saturation(amount) })],
  ['sepia', (_, amount) => matrixStep(mix(UNCHANGED, SEPIA, amount))],
]);

export function hueRotation(degrees: number): number[] {
  const radians = ((degrees % 360) * Math.PI) / 180 || 0;
  const rgb = mix(LUMA, UNCHANGED, Math.cos(radians));
  return matrixOf(rgb.map((value, i) => value + HUE_SINE[i] * Math.sin(radians)));
}

function dropShadow(
  args: readonly CssNode[],
  basis: Basis,
  readColor: ColorReader,
): FilterStep | undefined {
  const pixelsOf = (node: CssNode): number | undefined => lengthOf(node, basis);
  const colorNode = [args.at(0), args.at(-1)].find((node) => node && pixelsOf(node) === undefined);
  const color = readColor(colorNode?.text ?? 'currentcolor');
  const lengths = args.filter((node) => node !== colorNode).map(pixelsOf);
  if (!color || lengths.length < 2 || lengths.length > 3) return undefined;
  if (!lengths.every((length) => length !== undefined)) return undefined;
  const [x, y, sigma = 0] = lengths;
  return sigma < 0 ? undefined : { kind: 'shadow', x, y, sigma, color };
}

/** Reads one filter function; undefined if it is not valid. */
export function filterStep(
  node: CssNode,
  basis: Basis,
  readColor: ColorReader,
): FilterStep | undefined {
  const [name, args] = [functionOf(node), node.nodes];
  if (name === 'drop-shadow') return dropShadow(args, basis, readColor);
  if (args.length > 1) return undefined;
  const arg = args.at(0);
  if (name === 'blur') {
    const sigma = arg ? (lengthOf(arg, basis) ?? -1) : 0;
    return sigma < 0 ? undefined : { kind: 'blur', sigma };
  }
  if (name === 'hue-rotate') {
    const degrees = arg ? angleOf(arg, basis) : 0;
    return degrees === undefined ? undefined : { kind: 'matrix', matrix: hueRotation(degrees) };
  }
  const amount = arg ? (numberOf(arg, true) ?? -1) : 1;
  return amount < 0 ? undefined : BY_AMOUNT.get(name)?.(Math.min(amount, 1e6), Math.min(amount, 1));
}

/** Reads a canvas's list of filter functions; undefined if it is not valid. */
export const parseFilter = memoize((text): CssFilter | undefined => {
  const nodes = parseValue(text);
  if (nodes.length === 0) return undefined;
  if (nodes.length === 1 && keywordOf(nodes[0]) === 'none') return { text, steps: [] };
  const steps: FilterStep[] = [];
  for (const node of nodes) {
    // A reference is valid, but there is no document in which to find it.
    if (urlOf(node) !== undefined) continue;
    const step = filterStep(node, CANVAS_BASIS, (color) => parseColor(color)?.clipped);
    if (!step) return undefined;
    steps.push(step);
  }
  return { text, steps };
}, 64);
