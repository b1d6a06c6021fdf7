// Faces by family name, and what the generic and the best-known names stand for.

import type { Face } from './face';

/** Names are compared without regard to case or spaces. */
export const familyKey = (name: string): string => name.toLowerCase().replaceAll(' ', '');

export class Families {
  readonly #faces = new Map<string, Face[]>();

  /** The face takes precedence over earlier ones of the same style. */
  add(face: Face): void {
    for (const name of face.source.families) {
      const key = familyKey(name);
      const others = this.#faces.get(key) ?? [];
      if (others[0] !== face) this.#faces.set(key, [face].concat(others));
    }
  }

  remove(face: Face): void {
    for (const key of face.source.families.map(familyKey)) {
      const rest = this.get(key).filter((other) => other !== face);
      if (rest.length > 0) this.#faces.set(key, rest);
      else this.#faces.delete(key);
    }
  }

  get(name: string): readonly Face[] {
    return this.#faces.get(familyKey(name)) ?? [];
  }

  /** The faces under each name, in the order of arrival. */
  groups(): Iterable<readonly Face[]> {
    return this.#faces.values();
  }

  /** Each family's usual name, in the order of arrival. */
  names(): string[] {
    return [...new Set([...this.#faces.values()].flat().map((face) => face.source.families[0]))];
  }
}

const list = (names: string): string[] => names.split(', ');

// Each of these has the same character widths throughout.
const ARIAL = list('Arial, Helvetica, Liberation Sans, Arimo, Nimbus Sans');
const TIMES = list('Times New Roman, Times, Liberation Serif, Tinos, Nimbus Roman');
const COURIER = list('Courier New, Courier, Liberation Mono, Cousine, Nimbus Mono PS');

const SANS = [...ARIAL, ...list('Noto Sans, DejaVu Sans, Roboto, Open Sans, FreeSans')];
const SERIF = [...TIMES, ...list('Noto Serif, DejaVu Serif, FreeSerif')];
const MONO = [...list('Menlo, Consolas, DejaVu Sans Mono, Noto Sans Mono, Noto Mono'), ...COURIER];
const SYSTEM = [...list('Segoe UI, Helvetica Neue, Cantarell, Ubuntu, Noto Sans'), ...SANS];

/** The families that stand in for each generic family of CSS, best first. */
export const GENERIC_FAMILIES: ReadonlyMap<string, readonly string[]> = new Map([
  ['sans-serif', SANS],
  ['serif', SERIF],
  ['monospace', MONO],
  ['system-ui', SYSTEM],
  ['ui-sans-serif', SYSTEM],
  ['ui-rounded', SYSTEM],
  ['ui-serif', SERIF],
  ['ui-monospace', MONO],
  ['cursive', list('Comic Sans MS, Apple Chancery, Comic Neue, Z003')],
  ['fantasy', list('Impact, Papyrus')],
  ['emoji', list('Apple Color Emoji, Segoe UI Emoji, Noto Color Emoji, Twemoji, Noto Emoji')],
  ['math', [...list('Cambria Math, STIX Two Math, Latin Modern Math, Noto Sans Math'), ...SERIF]],
  ['fangsong', list('FangSong, STFangsong, Noto Serif CJK SC')],
]);

/** The families that can replace a missing one without moving the text. */
export const SUBSTITUTES: ReadonlyMap<string, readonly string[]> = new Map(
  [ARIAL, TIMES, COURIER].flatMap((group) => group.map((name) => [familyKey(name), group])),
);

/** Han characters take other forms in each of these languages. */
const HAN_FAMILIES: [RegExp, string[]][] = [
  [/^ja\b/i, list('Noto Sans CJK JP, Noto Sans JP, Hiragino Sans, Yu Gothic')],
  [/^ko\b/i, list('Noto Sans CJK KR, Noto Sans KR, Apple SD Gothic Neo, Malgun Gothic')],
  [/^zh-(.*-)?(HK|MO)\b/i, list('Noto Sans CJK HK, Noto Sans HK, PingFang HK')],
  [/^zh-(Hant|TW)\b/i, list('Noto Sans CJK TC, Noto Sans TC, PingFang TC, Microsoft JhengHei')],
  [/^zh\b/i, list('Noto Sans CJK SC, Noto Sans SC, PingFang SC, Microsoft YaHei')],
];

const EAST_ASIAN = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{scx=Hang}\u3000-\u303f\uff00-\uffef]/u;

/** The families to try first for a character that the chosen fonts lack, given languages. */
export function fallbackFamilies(character: number, languages: string): string[] {
  const isEastAsian = EAST_ASIAN.test(String.fromCodePoint(character));
  const han = (isEastAsian ? `${languages},zh` : languages)
    .split(',')
    .flatMap((language) => HAN_FAMILIES.find(([pattern]) => pattern.test(language))?.[1] ?? []);
  return [...han, 'Noto Sans'];
}
