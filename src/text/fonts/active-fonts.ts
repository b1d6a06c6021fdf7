// Answers the addon's font look-ups: those of paragraphs, SVG documents and animations.

import { native } from '../../native/generated/text/fonts';
import { Catalog, FACES } from './catalog';
import type { FontMgr } from './font-mgr';
import { FontStyle } from './font-style';

let active: Catalog | undefined;
let connected = false;

const splitFamilies = (list: string): string[] =>
  list.split(',').map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'));

const resolve: Parameters<typeof native.connect>[0] = (family, fields, character, language) => {
  const catalog = active ?? Catalog.global;
  const style = new FontStyle(...fields);
  const families = family === null ? [] : [family, ...splitFamilies(family)];
  if (character !== null) {
    return catalog.faceFor(character, { families, style, language })?.use(style);
  }
  if (family === null) return catalog.firstOf([], style).use(style);
  for (const name of families) {
    const face = catalog.match(name, style).at(0);
    if (face) return face.use(style);
  }
  return null;
};

/** Runs native calls that look fonts up, in `fonts` or else in the default manager. */
export function withFonts<T>(fonts: FontMgr | null | undefined, work: () => T): T {
  if (!connected) native.connect(resolve);
  connected = true;
  const outer = active;
  active = fonts?.[FACES];
  try {
    return work();
  } finally {
    active = outer;
  }
}
