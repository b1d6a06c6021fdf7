// SVG's own lists of numbers and view boxes, and CSS's values as SVG reads them.

import { type CssNode, parseCss, textOf, urlOf } from '../../css/tokens';
import type { Basis } from '../../css/units';
import { angleOf, lengthOf, numberOf } from '../../css/values';
import { spanOf } from './bytes';
import { NumberReader } from './numbers';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const NUMBERS = new RegExp(NUMBER, 'gi');
const ONE_NUMBER = new RegExp(`^${NUMBER}$`, 'i');
const DIMENSIONS = new RegExp(`${NUMBER}(?:[a-z]+|%)?`, 'gi');
const PLAIN_URL = /^url\((#[\w.:-]+)\)$/;

/** Skia computes in single precision. */
const usable = (value = NaN): number | undefined =>
  Number.isFinite(Math.fround(value)) ? value : undefined;

/** A number in SVG's syntax, or else one CSS value. */
function measure(
  text: string | undefined,
  read: (node: CssNode) => number | undefined,
): number | undefined {
  if (!text) return undefined;
  if (ONE_NUMBER.test(text)) return usable(Number(text));
  const nodes = parseCss(text);
  return nodes.length === 1 ? usable(read(nodes[0])) : undefined;
}

/** A length in user units, or undefined if the text is not one. `whole` is 100%. */
export const parseLength = (
  text: string | undefined,
  whole: number,
  basis: Basis,
): number | undefined => measure(text, (node) => lengthOf(node, { ...basis, whole }));

export const parseAngle = (text: string | undefined): number | undefined =>
  measure(text, (node) => angleOf(node, { unitless: true }));

/** A number or percentage, clamped to 0..1. */
export function parseFraction(text: string | undefined): number | undefined {
  const value = measure(text, (node) => numberOf(node, true));
  return value === undefined ? undefined : Math.min(1, Math.max(0, value));
}

export const parseNumbers = (text = ''): number[] =>
  (text.match(NUMBERS) ?? []).map((item) => usable(Number(item)) ?? 0);

/** A list with nothing but numbers in it; empty for anything else. */
export function parseNumberList(text = ''): number[] {
  const reader = new NumberReader(spanOf(text));
  const numbers: number[] = [];
  for (let next = reader.next(); !Number.isNaN(next); next = reader.next()) numbers.push(next);
  return reader.peek() < 0 ? numbers : [];
}

/** The numbers of a list, each with its unit. */
export const splitDimensions = (text = ''): string[] =>
  text.includes('(')
    ? parseCss(text).flatMap((node) => (node.type === 'div' ? [] : node.text))
    : (text.match(DIMENSIONS) ?? []);

/** The address in a leading `url()`, and what follows it. */
export function parseUrl(text: string): { url: string; rest: string } | undefined {
  const plain = PLAIN_URL.exec(text);
  if (plain) return { url: plain[1], rest: '' };
  const nodes = /url\(/i.test(text) ? parseCss(text) : [];
  const url = urlOf(nodes.at(0));
  return url === undefined ? undefined : { url, rest: textOf(nodes.slice(1)) };
}

/** Whether a view box has no width or no height, so that its element is not drawn. */
export function isEmptyViewBox(text: string | undefined): boolean {
  const numbers = parseNumbers(text);
  return numbers.length === 4 && Math.min(numbers[2], numbers[3]) === 0;
}

export function parseViewBox(text: string | undefined): Box | undefined {
  const numbers = parseNumbers(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width > 0 && height > 0 ? { x, y, width, height } : undefined;
}
