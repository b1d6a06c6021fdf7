// The CSS `font` shorthand.

import { memoize } from '../base/memo';
import {
  type CssNode,
  DEFAULT_FONT_SIZE,
  angleOf,
  dimensionOf,
  lengthOf,
  numberOf,
  parseValue,
} from './values';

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
const WEIGHTS = new Map(Object.entries({ bold: 700, bolder: 700, lighter: 100 }));
const SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
    'xxx-large': 48,
    smaller: DEFAULT_FONT_SIZE / 1.2,
    larger: DEFAULT_FONT_SIZE * 1.2,
  }),
);
const SYSTEM_FONT = /^(caption|icon|menu|message-box|small-caption|status-bar)$/;
const RESERVED = /^(inherit|initial|unset|revert|revert-layer|default)$/i;
const GENERIC =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|fangsong|ui-(serif|sans-serif|monospace|rounded))$/i;
const IDENTIFIER = /^(?:--|-?(?:[a-z_\u0080-\uffff]|\\.))(?:[\w\u0080-\uffff-]|\\.)*$/i;

const keywordOf = (node: CssNode | undefined): string =>
  node?.type === 'word' ? node.value.toLowerCase() : '';

const isDivider = (node: CssNode | undefined, divider: string): boolean =>
  node?.type === 'div' && node.value === divider;

/** A weight as a keyword or a number. */
export function parseWeight(word: string): number | undefined {
  const weight = WEIGHTS.get(word) ?? (/^\+?[\d.]+(e\d+)?$/.test(word) ? Number(word) : 0);
  return weight >= 1 && weight <= 1000 ? weight : undefined;
}

function traitOf(word: string): Partial<Traits> | undefined {
  if (word === 'normal') return {};
  if (word === 'italic' || word === 'oblique') return { style: word };
  if (word === 'small-caps') return { smallCaps: true };
  const stretch = FONT_STRETCHES.find((name) => name === word);
  if (stretch) return { stretch };
  const weight = parseWeight(word);
  return weight ? { weight } : undefined;
}

/** Takes up to four words, each of another kind, from the front of `nodes`. */
function takeTraits(nodes: CssNode[]): Traits {
  const traits: Partial<Traits> = {};
  for (let count = 0; count < 4; count++) {
    const trait = traitOf(keywordOf(nodes[0]));
    if (!trait || Object.keys(trait).some((key) => key in traits)) break;
    Object.assign(traits, trait);
    nodes.shift();
    if (trait.style === 'oblique' && dimensionOf(nodes[0])?.[1] && angleOf(nodes[0]) !== undefined)
      nodes.shift();
  }
  return { ...PLAIN, ...traits };
}

function sizeOf(node: CssNode | undefined): number {
  const [value = NaN, unit] = dimensionOf(node) ?? [];
  if (unit === '%') return (value * DEFAULT_FONT_SIZE) / 100;
  return SIZES.get(keywordOf(node)) ?? lengthOf(node, DEFAULT_FONT_SIZE) ?? NaN;
}

const isLineHeight = (node: CssNode | undefined): boolean =>
  keywordOf(node) === 'normal' ||
  (numberOf(node, true) ?? lengthOf(node, DEFAULT_FONT_SIZE) ?? -1) >= 0;

const unescape = (text: string): string =>
  text.replace(
    /\\(?:([0-9a-f]{1,6})\s?|(.))/gis,
    (_, hex: string | undefined, character: string) =>
      hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff) || 0xfffd) : character,
  );

function familyOf(nodes: CssNode[]): { name: string; text: string } | undefined {
  const isQuoted = nodes.length === 1 && nodes[0].type === 'string';
  const areWords = nodes.every(({ type, value }) => type === 'word' && IDENTIFIER.test(value));
  if (!isQuoted && (!areWords || nodes.length === 0)) return undefined;
  const name = nodes.map(({ value }) => unescape(value)).join(' ');
  if (!isQuoted && RESERVED.test(name)) return undefined;
  if (!isQuoted && GENERIC.test(name))
    return { name: name.toLowerCase(), text: name.toLowerCase() };
  const isBare =
    IDENTIFIER.test(name) && !name.includes('\\') && !GENERIC.test(name) && !RESERVED.test(name);
  return { name, text: isBare ? name : `"${name.replace(/["\\]/g, '\\$&')}"` };
}

/** Reads the shorthand; undefined if it is not valid. */
export const parseFont = memoize((source): CssFont | undefined => {
  const nodes = parseValue(source);
  if (nodes.length === 1 && SYSTEM_FONT.test(keywordOf(nodes[0]))) {
    return { ...PLAIN, size: 16, families: ['system-ui'], text: '16px system-ui' };
  }
  const traits = takeTraits(nodes);
  const size = Math.min(sizeOf(nodes.shift()), LARGEST_SIZE);
  if (!(size >= 0)) return undefined;
  if (isDivider(nodes[0], '/') && !isLineHeight(nodes.splice(0, 2)[1])) return undefined;

  const groups: CssNode[][] = [[]];
  for (const node of nodes) {
    if (isDivider(node, ',')) groups.push([]);
    else groups[groups.length - 1].push(node);
  }
  const families = groups.map(familyOf);
  if (!families.every((family) => family !== undefined)) return undefined;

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
