// The numbers, lengths and angles that CSS fonts, filters and transforms are made of.

import type ValueParser from 'postcss-value-parser';

export type CssNode = ValueParser.Node;

const LONGEST_VALUE = 16384;

/** The size of the default font, to which relative lengths refer. */
export const DEFAULT_FONT_SIZE = 10;

const PIXELS = new Map(
  Object.entries({ px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 4 / 3, pc: 16 }),
);
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5, ic: 1, cap: 0.7, lh: 1.2 }));
const ROOT_FONT_SIZE = 16;
const DEGREES = new Map(Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));

const library = (): typeof ValueParser => require('postcss-value-parser') as typeof ValueParser;

export const withoutSpace = (nodes: CssNode[]): CssNode[] =>
  nodes.filter(({ type }) => type !== 'space' && type !== 'comment');

/** The parts of a CSS value; none if it is absurdly long. */
export const parseValue = (text: string): CssNode[] =>
  text.length > LONGEST_VALUE ? [] : withoutSpace(library()(text).nodes);

export const sourceOf = (node: CssNode): string => library().stringify(node);

/** A number and its unit, in lower case. */
export function dimensionOf(node: CssNode | undefined): [value: number, unit: string] | undefined {
  const parts = node?.type === 'word' && library().unit(node.value);
  if (!parts || !Number.isFinite(Number(parts.number))) return undefined;
  return [Number(parts.number), parts.unit.toLowerCase()];
}

/** A plain number or, with `percent`, also a percentage as a fraction. */
export function numberOf(node: CssNode | undefined, percent = false): number | undefined {
  const [value, unit] = dimensionOf(node) ?? [];
  if (value !== undefined && percent && unit === '%') return value / 100;
  return unit === '' ? value : undefined;
}

/** A length in pixels. Without a font size, only absolute units are allowed. */
export function toPixels(value: number, unit: string, fontSize?: number): number | undefined {
  if (unit === '') return value === 0 ? 0 : undefined;
  const ems = EMS.get(unit.replace(/^r/, ''));
  const scale =
    ems && fontSize !== undefined
      ? ems * (unit.startsWith('r') ? ROOT_FONT_SIZE : fontSize)
      : PIXELS.get(unit);
  return scale === undefined ? undefined : value * scale;
}

export function lengthOf(node: CssNode | undefined, fontSize?: number): number | undefined {
  const dimension = dimensionOf(node);
  return dimension && toPixels(...dimension, fontSize);
}

/** An angle in degrees. */
export function angleOf(node: CssNode | undefined): number | undefined {
  const [value, unit] = dimensionOf(node) ?? [NaN, ''];
  const scale = unit === '' && value === 0 ? 0 : DEGREES.get(unit);
  return scale === undefined ? undefined : value * scale;
}

/** A letter or word spacing, kept in its own unit because it may depend on the font. */
export type Spacing = readonly [value: number, unit: string];

export const NO_SPACING: Spacing = [0, 'px'];

export function parseSpacing(text: string): Spacing | undefined {
  const nodes = parseValue(text);
  const dimension = nodes.length === 1 ? dimensionOf(nodes[0]) : undefined;
  if (!dimension || toPixels(...dimension, DEFAULT_FONT_SIZE) === undefined) return undefined;
  return dimension[1] ? dimension : NO_SPACING;
}
