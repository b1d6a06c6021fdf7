// The properties of text, in SVG and in the HTML of a `foreignObject`.

import { FONT_STRETCHES, parseFontSize, parseWeight, splitFont } from '../../css/font';
import { isDivider, keywordOf, parseCss, textOf } from '../../css/tokens';
import { hasVariables } from '../../css/variables';
import { expandBoxShorthand } from './html-properties';
import type { Style } from './style';
import type { Declaration } from './xml';

export { defaultsOf } from './html-properties';

/** Those that `font` resets, whether it can set them or not. */
const FONT_DETAILS = {
  'font-feature-settings': 'normal',
  'font-kerning': 'auto',
  'font-size-adjust': 'none',
  'font-variant': 'normal',
  'font-variation-settings': 'normal',
  'line-height': 'normal',
};

export const TEXT_INHERITED = {
  ...FONT_DETAILS,
  direction: 'ltr',
  'dominant-baseline': 'auto',
  'font-family': 'serif',
  'font-size': '16',
  'font-stretch': 'normal',
  'font-style': 'normal',
  'font-variant-caps': 'normal',
  'font-variant-ligatures': 'normal',
  'font-variant-numeric': 'normal',
  'font-variant-position': 'normal',
  'font-weight': '400',
  'glyph-orientation-horizontal': '0',
  'glyph-orientation-vertical': 'auto',
  kerning: 'auto',
  'letter-spacing': 'normal',
  'list-style-type': 'disc',
  'overflow-wrap': 'normal',
  'text-align': 'start',
  'text-anchor': 'start',
  /** The lines that the element and each of its ancestors declare, outermost first. */
  'text-decoration': '',
  'text-orientation': 'mixed',
  'text-shadow': 'none',
  'text-transform': 'none',
  'white-space': 'normal',
  'word-break': 'normal',
  'word-spacing': 'normal',
  'writing-mode': 'horizontal-tb',
  // These attributes are inherited as properties are.
  lang: '',
  'xml:lang': '',
};

export const TEXT_NOT_INHERITED = {
  'alignment-baseline': 'auto',
  'baseline-shift': 'baseline',
  'inline-size': 'auto',
  'shape-inside': 'none',
  'unicode-bidi': 'normal',
};

export const CSS_ONLY: ReadonlySet<string> = new Set([
  ...['font-feature-settings', 'font-kerning', 'font-variation-settings', 'line-height'],
  ...['caps', 'ligatures', 'numeric', 'position'].map((name) => `font-variant-${name}`),
  ...['list-style-type', 'overflow-wrap', 'text-align', 'text-orientation', 'word-break'],
]);

type Computer = (value: string, parent: Style) => string | undefined;

const matching =
  (pattern: RegExp): Computer =>
  (value) =>
    pattern.exec(value)?.[0].toLowerCase();

const LINES = /^(underline|overline|line-through)$/;

export const TEXT_COMPUTERS: Partial<Record<keyof typeof TEXT_INHERITED, Computer>> = {
  direction: matching(/^(ltr|rtl)$/i),
  'text-anchor': matching(/^(start|middle|end)$/i),
  'font-style': matching(/^(normal|italic|oblique)\b/i),
  'text-align': (value) => /(start|end|left|right|center|justify)$/.exec(value.toLowerCase())?.[0],
  'white-space': matching(/^(normal|nowrap|pre|pre-wrap|pre-line|break-spaces)$/i),
  'dominant-baseline': (value, parent) =>
    value === 'no-change' ? parent['dominant-baseline'] : value,
  'font-size'(value, { basis }) {
    const size = parseFontSize(value, basis) ?? NaN;
    return Number.isFinite(Math.fround(size)) ? String(size) : undefined;
  },
  'font-weight'(value, parent) {
    const weight = parseWeight(value, Number(parent['font-weight']));
    return weight ? String(Math.round(weight)) : undefined;
  },
  'font-stretch'(value, parent) {
    const step = value === 'wider' ? 1 : value === 'narrower' ? -1 : 0;
    if (step === 0) return value;
    const inherited = parent['font-stretch'];
    return FONT_STRETCHES[FONT_STRETCHES.findIndex((name) => name === inherited) + step];
  },
  'text-decoration'(value, parent) {
    const nodes = parseCss(value);
    if (nodes.some((node) => isDivider(node, ','))) return undefined;
    const lines = new Set(nodes.map(keywordOf).filter((word) => LINES.test(word)));
    return [parent['text-decoration'], ...lines].join(' ');
  },
};

function expandFont(value: string): Declaration[] {
  if (/^(inherit|initial|unset)$/.test(value)) {
    const names = ['style', 'weight', 'stretch', 'size', 'family'].map((name) => `font-${name}`);
    return [...Object.keys(FONT_DETAILS), ...names].map((name) => [name, value]);
  }
  const nodes = parseCss(value);
  const font = splitFont(nodes);
  if (!font) return [];
  const slash = nodes.findIndex((node) => isDivider(node, '/'));
  return [
    ...Object.entries({
      ...FONT_DETAILS,
      'font-variant': font.traits.smallCaps ? 'small-caps' : 'normal',
      'line-height': slash < 0 ? 'normal' : nodes[slash + 1].text,
    }),
    ['font-style', font.traits.style],
    ['font-weight', font.weight],
    ['font-stretch', font.traits.stretch],
    ['font-size', font.size.text],
    ['font-family', textOf(font.family)],
  ];
}

const OTHER_NAMES = new Map([
  ['text-decoration-line', 'text-decoration'],
  ['word-wrap', 'overflow-wrap'],
  ['list-style', 'list-style-type'],
]);

/** The longhands of a shorthand that concerns text or HTML; undefined for any other property. */
export function expandTextShorthand(property: string, value: string): Declaration[] | undefined {
  if (hasVariables(value)) return undefined;
  if (property === 'font') return expandFont(value);
  const name = OTHER_NAMES.get(property);
  return name ? [[name, value]] : expandBoxShorthand(property, value);
}
