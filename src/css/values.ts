// Numbers, lengths and angles, written out or as `calc()` and its kin.

import type * as Calc from '@csstools/css-calc' with { 'resolution-mode': 'import' };
import { memoize } from '../base/memo';
import { type CssNode, functionOf, parseCss, rewrite } from './tokens';
import { type Basis, degreesPer, pixelsPer } from './units';

const LONGEST_VALUE = 16384;
const LONGEST_CALCULATION = 1024;

/** The size of a canvas's default font, to which its relative lengths refer. */
export const DEFAULT_FONT_SIZE = 10;

/** The basis of the lengths in a canvas's attributes. */
export const CANVAS_BASIS: Basis = { fontSize: DEFAULT_FONT_SIZE };

/** The parts of a CSS value; none if it is absurdly long. */
export const parseValue = (text: string): readonly CssNode[] =>
  text.length > LONGEST_VALUE ? [] : parseCss(text);

const MATH = new Set(
  'calc min max clamp round mod rem abs sign hypot pow sqrt exp log sin cos tan asin acos atan atan2'.split(
    ' ',
  ),
);

const solve = memoize((text): readonly CssNode[] => {
  const { calc } = require('@csstools/css-calc') as typeof Calc;
  try {
    return parseCss(calc(text, { toCanonicalUnits: true }));
  } catch {
    // The library throws on some malformed text and returns the rest unchanged.
    return [];
  }
});

/** A finite number with its unit. A calculation gives its lengths in pixels. */
function quantityOf(node: CssNode | undefined, basis: Basis): CssNode | undefined {
  let result = node;
  if (node && MATH.has(functionOf(node)) && node.text.length <= LONGEST_CALCULATION) {
    const inPixels = rewrite([node], ({ type, number, value }) => {
      const pixels = type === 'number' ? number * pixelsPer(value, basis) : NaN;
      return Number.isFinite(pixels) ? `${pixels}px` : undefined;
    });
    result = solve(inPixels).at(0);
  }
  return Number.isFinite(result?.number) ? result : undefined;
}

function scaled(value: number, unit: string, scale: number, basis: Basis): number | undefined {
  if (unit === '') return basis.unitless ? value : value === 0 ? 0 : undefined;
  return Number.isNaN(scale) ? undefined : value * scale;
}

/** A plain number or, with `percent`, also a percentage as a fraction. */
export function numberOf(node: CssNode | undefined, percent = false): number | undefined {
  const quantity = quantityOf(node, {});
  if (percent && quantity?.value === '%') return quantity.number / 100;
  return quantity?.value === '' ? quantity.number : undefined;
}

/** A length in pixels. */
export function lengthOf(node: CssNode | undefined, basis: Basis = {}): number | undefined {
  const quantity = quantityOf(node, basis);
  return (
    quantity && scaled(quantity.number, quantity.value, pixelsPer(quantity.value, basis), basis)
  );
}

/** An angle in degrees. */
export function angleOf(node: CssNode | undefined, basis: Basis = {}): number | undefined {
  const quantity = quantityOf(node, basis);
  return quantity && scaled(quantity.number, quantity.value, degreesPer(quantity.value), basis);
}

/** A letter or word spacing, kept in its own unit because it may depend on the font. */
export type Spacing = readonly [value: number, unit: string];

export const NO_SPACING: Spacing = [0, 'px'];

/** A spacing in pixels. */
export const toPixels = (value: number, unit: string, fontSize: number): number | undefined =>
  scaled(value, unit, pixelsPer(unit, { fontSize }), {});

/** Reads a spacing; undefined if it is not valid. */
export function parseSpacing(text: string): Spacing | undefined {
  const nodes = parseValue(text);
  if (nodes.length !== 1 || nodes[0].type !== 'number') return undefined;
  if (lengthOf(nodes[0], CANVAS_BASIS) === undefined) return undefined;
  return nodes[0].value ? [nodes[0].number, nodes[0].value] : NO_SPACING;
}
