// The CSS properties that tune a font without choosing it. Each parser gives undefined for a value
// that is not valid.

import { memoize } from '../base/memo';
import { type CssNode, keywordOf, splitAtCommas } from './tokens';
import { numberOf, parseValue } from './values';

/** Values by OpenType tag, and the CSS for them in its usual form. */
export interface TagSettings {
  readonly text: string;
  readonly values: Readonly<Record<string, number>>;
}

export const NO_SETTINGS: TagSettings = { text: 'normal', values: {} };

/** A parser of a property that may also be `normal`. */
const orNormal = (parse: (nodes: readonly CssNode[]) => TagSettings | undefined) =>
  memoize((source) => {
    const nodes = parseValue(source);
    if (nodes.length === 0) return undefined;
    return nodes.length === 1 && keywordOf(nodes[0]) === 'normal' ? NO_SETTINGS : parse(nodes);
  });

/** A parser of quoted tags with commas between. A value of `implied` goes without saying. */
const tagList = (valueOf: (node: CssNode | undefined) => number | undefined, implied?: number) =>
  orNormal((nodes) => {
    const values = new Map<string, number>();
    for (const group of splitAtCommas(nodes)) {
      const tag = group.at(0)?.type === 'string' ? group[0].value : '';
      const value = valueOf(group.at(1));
      if (!/^[ -~]{4}$/.test(tag) || value === undefined || group.length > 2) return undefined;
      values.set(tag, value);
    }
    const entries = [...values].sort(([a], [b]) => (a < b ? -1 : 1));
    const items = entries.map(
      ([tag, value]) => JSON.stringify(tag) + (value === implied ? '' : ` ${value}`),
    );
    return { text: items.join(', '), values: Object.fromEntries(entries) };
  });

/** Reads `font-variation-settings`. */
export const parseVariationSettings = tagList((node) => numberOf(node));

/** Reads `font-feature-settings`. */
export const parseFeatureSettings = tagList((node) => {
  if (!node || keywordOf(node) === 'on') return 1;
  const value = keywordOf(node) === 'off' ? 0 : numberOf(node);
  return value !== undefined && value === value >>> 0 ? value : undefined;
}, 1);

type Choices = Record<string, TagSettings['values']>;

/** Takes keywords in any order, at most one from each set of choices. */
function chooseAmong(sets: Choices[], nodes: readonly CssNode[]): TagSettings | undefined {
  const words = nodes.map(keywordOf);
  const chosen = sets.flatMap((set) =>
    Object.entries(set)
      .filter(([word]) => words.includes(word))
      .slice(0, 1),
  );
  if (chosen.length !== words.length) return undefined;
  return {
    text: chosen.map(([word]) => word).join(' '),
    values: Object.fromEntries(chosen.flatMap(([, values]) => Object.entries(values))),
  };
}

const LIGATURES: Choices[] = [
  { 'common-ligatures': { liga: 1, clig: 1 }, 'no-common-ligatures': { liga: 0, clig: 0 } },
  { 'discretionary-ligatures': { dlig: 1 }, 'no-discretionary-ligatures': { dlig: 0 } },
  { 'historical-ligatures': { hlig: 1 }, 'no-historical-ligatures': { hlig: 0 } },
  { contextual: { calt: 1 }, 'no-contextual': { calt: 0 } },
];

/** Reads `font-variant-ligatures`. */
export const parseVariantLigatures = orNormal(
  (nodes) =>
    chooseAmong([{ none: { liga: 0, clig: 0, calt: 0 } }], nodes) ?? chooseAmong(LIGATURES, nodes),
);

const NUMERIC: Choices[] = [
  { 'lining-nums': { lnum: 1 }, 'oldstyle-nums': { onum: 1 } },
  { 'proportional-nums': { pnum: 1 }, 'tabular-nums': { tnum: 1 } },
  { 'diagonal-fractions': { frac: 1 }, 'stacked-fractions': { afrc: 1 } },
  { ordinal: { ordn: 1 } },
  { 'slashed-zero': { zero: 1 } },
];

/** Reads `font-variant-numeric`. */
export const parseVariantNumeric = orNormal((nodes) => chooseAmong(NUMERIC, nodes));

/** Reads `font-variant-position`. */
export const parseVariantPosition = orNormal((nodes) =>
  chooseAmong([{ sub: { subs: 1 }, super: { sups: 1 } }], nodes),
);

/** The measures of a font that `font-size-adjust` can fix. */
const SIZE_METRICS = ['ex-height', 'cap-height', 'ch-width', 'ic-width', 'ic-height'] as const;

/** Scales each font until a measure is this share of the size; without one, the first font's. */
export interface SizeTarget {
  readonly metric: (typeof SIZE_METRICS)[number];
  readonly share?: number;
}

export interface SizeAdjust {
  readonly text: string;
  readonly target?: SizeTarget;
}

export const NO_SIZE_ADJUST: SizeAdjust = { text: 'none' };

/** Reads `font-size-adjust`. */
export const parseSizeAdjust = memoize((source): SizeAdjust | undefined => {
  const nodes = parseValue(source);
  const [first, last] = [keywordOf(nodes.at(0)), keywordOf(nodes.at(-1))];
  if (nodes.length === 1 && first === 'none') return NO_SIZE_ADJUST;
  const named = SIZE_METRICS.find((name) => name === first);
  const share = numberOf(nodes.at(-1));
  const isValid = share === undefined ? last === 'from-font' : share >= 0;
  if (!isValid || nodes.length !== (named ? 2 : 1)) return undefined;
  const metric = named ?? 'ex-height';
  const prefix = metric === 'ex-height' ? '' : `${metric} `;
  return { text: prefix + String(share ?? last), target: { metric, share } };
});
