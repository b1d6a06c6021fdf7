// Small capitals and their kin: a font's own where it has them, and else imitated as Chromium does.

import type { Face } from '../fonts/face';

/** A value of CSS's `font-variant-caps`. */
export type Capitals =
  | 'normal'
  | 'small-caps'
  | 'all-small-caps'
  | 'petite-caps'
  | 'all-petite-caps'
  | 'unicase'
  | 'titling-caps';

/** How letters of one case are drawn. */
export interface Treatment {
  /** Up to two OpenType features. */
  readonly features: readonly string[];
  readonly recase?: 'upper' | 'lower';
  /** Whether the font is made smaller. */
  readonly isSmall?: boolean;
}

export const AS_WRITTEN: Treatment = { features: [] };
const SHRUNK: Treatment = { features: [], isSmall: true };
const SHRUNK_CAPITAL: Treatment = { ...SHRUNK, recase: 'upper' };

/** The treatments of small letters, and of everything else. */
type Way = readonly [lower: Treatment, other: Treatment];

function byFeatures(...features: string[]): Way {
  const treatment = { features };
  return [treatment, treatment];
}

const SMALL: Way[] = [byFeatures('smcp'), [SHRUNK_CAPITAL, AS_WRITTEN]];
const ALL_SMALL: Way[] = [byFeatures('smcp', 'c2sc'), [SHRUNK_CAPITAL, SHRUNK]];

/** The ways to draw each kind, best first. The last needs no feature. */
const WAYS: Record<Capitals, Way[]> = {
  normal: [byFeatures()],
  'small-caps': SMALL,
  'all-small-caps': ALL_SMALL,
  'petite-caps': [byFeatures('pcap'), ...SMALL],
  'all-petite-caps': [byFeatures('pcap', 'c2pc'), ...ALL_SMALL],
  unicase: [
    byFeatures('unic'),
    [AS_WRITTEN, { features: ['smcp'], recase: 'lower' }],
    [AS_WRITTEN, SHRUNK],
  ],
  'titling-caps': [byFeatures('titl'), byFeatures()],
};

export const CAPITALS = Object.keys(WAYS) as Capitals[];

const SMALL_SHARE = 0.7;

/** The size of imitated small capitals, in whole pixels unless that leaves none. */
export const smallSize = (size: number): number =>
  Math.round(size * SMALL_SHARE) || size * SMALL_SHARE;

const CHARACTER = /.[\p{M}\p{Default_Ignorable_Code_Point}]*/gsu;
const LOWER = /^\p{Changes_When_Uppercased}/u;
/** The scripts with case that fonts give features of their own. */
const SCRIPTS = Object.entries({
  latn: /^\p{sc=Latin}/u,
  cyrl: /^\p{sc=Cyrillic}/u,
  grek: /^\p{sc=Greek}/u,
  armn: /^\p{sc=Armenian}/u,
});
/** The languages whose letters change case by rules of their own. */
const OWN_CASING = /^(az|el|lt|tr)\b/i;

function recased(text: string, { recase }: Treatment, language: string): string {
  if (!recase) return text;
  const locale = OWN_CASING.exec(language)?.[0] ?? 'en';
  return recase === 'upper' ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}

/** Splits text of one face into the pieces that are treated alike, each in the case to draw it in. */
export function splitByCase(
  text: string,
  face: Face,
  capitals: Capitals,
  language: string,
): { text: string; treatment: Treatment }[] {
  const wayFor = (script: string): Way =>
    WAYS[capitals].find((way) =>
      way.every(({ features }) => features.every((tag) => face.hasFeature(tag, script))),
    ) as Way;

  const pieces: { text: string; treatment: Treatment }[] = [];
  let [script, way] = ['latn', wayFor('latn')];
  for (const [character] of text.matchAll(CHARACTER)) {
    const own = SCRIPTS.find(([, pattern]) => pattern.test(character))?.[0] ?? script;
    if (own !== script) [script, way] = [own, wayFor(own)];
    const treatment = way[LOWER.test(character) ? 0 : 1];
    const last = pieces.at(-1);
    if (last?.treatment === treatment) last.text += character;
    else pieces.push({ text: character, treatment });
  }
  for (const piece of pieces) piece.text = recased(piece.text, piece.treatment, language);
  return pieces;
}
