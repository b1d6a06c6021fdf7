// Splits a line into runs that each have one face.

import { Catalog, type FontQuery } from '../fonts/catalog';
import type { Face } from '../fonts/face';

export interface FaceRun {
  face: Face;
  /** A UTF-16 offset. */
  end: number;
}

/** What must stay in one font: a flag, or a character with its marks, modifiers and joined emoji. */
export const CLUSTER =
  /\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200c|\u200d\p{Extended_Pictographic}?)*/gsu;
const INVISIBLE = /^[\p{Default_Ignorable_Code_Point}\p{Cc}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;
const ASKS_FOR_EMOJI = /^\p{Emoji}(?:\ufe0f|\p{Emoji_Modifier})/u;

const codePoint = (character: string) => character.codePointAt(0) ?? 0;

function faceOfCluster(cluster: string, primary: Face, query: FontQuery, catalog: Catalog): Face {
  const find = (character: number, presentation = '') =>
    catalog.faceFor(character, { ...query, language: presentation + query.language });
  const base = codePoint(cluster);
  if (ASKS_FOR_EMOJI.test(cluster)) return find(base, 'und-Zsye,') ?? primary;
  if (cluster.includes('\ufe0e')) return find(base, 'und-Zsym,') ?? primary;
  const face = primary.has(base) && !EMOJI.test(cluster) ? primary : (find(base) ?? primary);
  if (cluster.length === 1) return face;

  // A mark is placed well only by a font that also has its base.
  const missing = Array.from(cluster.normalize()).find(
    (character) => !INVISIBLE.test(character) && !face.has(codePoint(character)),
  );
  const other = missing === undefined ? undefined : find(codePoint(missing));
  return other?.has(base) ? other : face;
}

/** Gives each character the first face that has it, or else `primary`. */
export function itemize(
  text: string,
  primary: Face,
  query: FontQuery,
  catalog = Catalog.global,
): FaceRun[] {
  const runs: FaceRun[] = [];
  const faces = new Map<string, Face>();
  let end = 0;
  for (const cluster of text.match(CLUSTER) ?? []) {
    end += cluster.length;
    const last = runs.at(-1);
    let face = INVISIBLE.test(cluster) ? (last?.face ?? primary) : faces.get(cluster);
    if (!face) faces.set(cluster, (face = faceOfCluster(cluster, primary, query, catalog)));
    if (last?.face === face) last.end = end;
    else runs.push({ face, end });
  }
  return runs;
}
