// The CSS `font` shorthand.

import { memoize } from '../base/memo';
import { type CssNode, isDivider, keywordOf, parseCss, splitAtCommas, textOf } from './tokens';
import { type Basis, MEDIUM_FONT_SIZE } from './units';
import { CANVAS_BASIS, DEFAULT_FONT_SIZE, angleOf, lengthOf, numberOf, parseValue } from './values';

/** In the order of Skia's font widths, which start at 1. */
export const FONT_STRETCHES = [
  'ultra-condensed',
  'extra-condensed',
  'condensed',
  'semi-condensed',
  'normal',
  'semi-expanded',
  'expanded',
  'extra-expanded',
  'ultra-expanded',
] as const;

/** In the order of Skia's FontSlant. */
export const FONT_SLANTS = ['normal', 'italic', 'oblique'] as const;

/** The width of a font's letters. */
export type CanvasFontStretch = (typeof FONT_STRETCHES)[number];

export interface CssFont {
  readonly style: (typeof FONT_SLANTS)[number];
  readonly smallCaps: boolean;
  readonly weight: number;
  readonly stretch: CanvasFontStretch;
  /** In pixels. */
  readonly size: number;
  readonly families: readonly string[];
  /** As the `font` attribute gives it back. */
  readonly text: string;
}

type Traits = Pick<CssFont, 'style' | 'smallCaps' | 'weight' | 'stretch'>;

const PLAIN: Traits = { style: 'normal', smallCaps: false, weight: 400, stretch: 'normal' };

export const DEFAULT_FONT: CssFont = {
  ...PLAIN,
  size: DEFAULT_FONT_SIZE,
  families: ['sans-serif'],
  text: '10px sans-serif',
};

const LARGEST_SIZE = 10000;
const SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: MEDIUM_FONT_SIZE,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
  }),
);
const SYSTEM_FONTS = new Set('caption icon menu message-box small-caption status-bar'.split(' '));
const RESERVED = new Set('inherit initial unset revert revert-layer default'.split(' '));
const GENERIC = new Set([
  ...'serif sans-serif monospace cursive fantasy system-ui math emoji fangsong'.split(' '),
  ...'ui-serif ui-sans-serif ui-monospace ui-rounded'.split(' '),
]);

const only = (nodes: readonly CssNode[]): CssNode | undefined =>
  nodes.length === 1 ? nodes[0] : undefined;

function weightOf(node: CssNode | undefined, inherited: number): number | undefined {
  const word = keywordOf(node);
  if (word === 'bold') return 700;
  if (word === 'bolder') return inherited < 350 ? 400 : inherited < 550 ? 700 : 900;
  if (word === 'lighter') return inherited < 550 ? 100 : inherited < 750 ? 400 : 700;
  const weight = word === 'normal' ? PLAIN.weight : (numberOf(node) ?? 0);
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

/** A weight as a keyword or a number. */
export const parseWeight = (text: string, inherited = PLAIN.weight): number | undefined =>
  weightOf(only(parseValue(text)), inherited);

function traitOf(node: CssNode | undefined): Partial<Traits> | undefined {
  const word = keywordOf(node);
  if (word === 'normal') return {};
  if (word === 'italic' || word === 'oblique') return { style: word };
  if (word === 'small-caps') return { smallCaps: true };
  const stretch = FONT_STRETCHES.find((name) => name === word);
  if (stretch) return { stretch };
  const weight = weightOf(node, PLAIN.weight);
  return weight ? { weight } : undefined;
}

/** Takes up to four words, each of another kind, from the front of `nodes`. */
function takeTraits(nodes: CssNode[]): Traits {
  const traits: Partial<Traits> = {};
  for (let count = 0; count < 4; count++) {
    const trait = traitOf(nodes[0]);
    if (!trait || Object.keys(trait).some((key) => key in traits)) break;
    Object.assign(traits, trait);
    nodes.shift();
    if (trait.style === 'oblique' && nodes.at(0)?.value && angleOf(nodes[0]) !== undefined)
      nodes.shift();
  }
  return { ...PLAIN, ...traits };
}

function sizeOf(node: CssNode | undefined, basis: Basis): number | undefined {
  const { fontSize = MEDIUM_FONT_SIZE } = basis;
  const word = keywordOf(node);
  if (word === 'smaller') return fontSize / 1.2;
  if (word === 'larger') return fontSize * 1.2;
  const size = SIZES.get(word) ?? lengthOf(node, { ...basis, whole: fontSize }) ?? -1;
  return size < 0 ? undefined : size;
}

/** A `font-size` in pixels. The basis has the inherited size. */
export const parseFontSize = (text: string, basis: Basis): number | undefined =>
  sizeOf(only(parseValue(text)), basis);

/** The names in a `font-family`. One that should have been quoted, as `Source Sans 3`, counts too. */
export const familyNames = (nodes: readonly CssNode[]): string[] =>
  splitAtCommas(nodes)
    .filter((group) => group.length > 0)
    .map((group) => (only(group)?.type === 'string' ? group[0].value : textOf(group)));

const isLineHeight = (node: CssNode | undefined): boolean =>
  keywordOf(node) === 'normal' || (numberOf(node, true) ?? lengthOf(node, CANVAS_BASIS) ?? -1) >= 0;

/** The parts of the shorthand. What is relative is left as it was written. */
export interface FontParts {
  readonly traits: Traits;
  readonly weight: string;
  readonly size: CssNode;
  readonly family: readonly CssNode[];
}

/** Takes the shorthand apart; undefined if it has no size or no family. */
export function splitFont(value: readonly CssNode[]): FontParts | undefined {
  const nodes = [...value];
  const traits = takeTraits(nodes);
  const words = value.slice(0, value.length - nodes.length).map(keywordOf);
  const weight = words.find((word) => word === 'bolder' || word === 'lighter');
  const size = nodes.shift();
  if (!size || sizeOf(size, { fontSize: 1, viewport: { width: 1, height: 1 } }) === undefined)
    return undefined;
  if (isDivider(nodes[0], '/') && !isLineHeight(nodes.splice(0, 2)[1])) return undefined;
  if (nodes.length === 0) return undefined;
  return { traits, weight: weight ?? String(traits.weight), size, family: nodes };
}

function familyOf(nodes: CssNode[]): { name: string; text: string } | undefined {
  const isQuoted = only(nodes)?.type === 'string';
  const areWords = nodes.length > 0 && nodes.every(({ type }) => type === 'word');
  if (!isQuoted && !areWords) return undefined;
  const name = nodes.map(({ value }) => value).join(' ');
  const lower = name.toLowerCase();
  if (!isQuoted && RESERVED.has(lower)) return undefined;
  if (!isQuoted && GENERIC.has(lower)) return { name: lower, text: lower };
  const word = only(parseCss(name));
  const isBare =
    word?.type === 'word' && word.value === name && !GENERIC.has(lower) && !RESERVED.has(lower);
  const escaped = name.replaceAll('\\', '\\\\').replaceAll('"', '\\"');
  return { name, text: isBare ? name : `"${escaped}"` };
}

/** Reads a canvas's font; undefined if it is not valid. */
export const parseFont = memoize((source): CssFont | undefined => {
  const nodes = parseValue(source);
  if (SYSTEM_FONTS.has(keywordOf(only(nodes)))) {
    return { ...PLAIN, size: 16, families: ['system-ui'], text: '16px system-ui' };
  }
  const parts = splitFont(nodes);
  const size = Math.min(sizeOf(parts?.size, CANVAS_BASIS) ?? NaN, LARGEST_SIZE);
  if (!parts || Number.isNaN(size)) return undefined;
  const families = splitAtCommas(parts.family).map(familyOf);
  if (!families.every((family) => family !== undefined)) return undefined;

  const { traits } = parts;
  const { style, smallCaps, weight, stretch } = traits;
  const words = [
    style,
    smallCaps ? 'small-caps' : 'normal',
    { 400: 'normal', 700: 'bold' }[weight] ?? String(weight),
    stretch,
    `${Number(size.toPrecision(6))}px`,
  ].filter((word) => word !== 'normal');
  const text = `${words.join(' ')} ${families.map((family) => family.text).join(', ')}`;
  return { ...traits, size, families: families.map(({ name }) => name), text };
});
