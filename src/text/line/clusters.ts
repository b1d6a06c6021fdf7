// The characters of a shaped line, for layouts that move them one by one.

import { native } from '../../native/generated/text/line-layout';
import { Path } from '../../path/path';
import { TextBlob } from '../blob/text-blob';
import { CLUSTER } from './itemize';

/** Glyphs that stay together: a letter with its marks, a ligature, or a syllable. */
export interface Cluster {
  /** Its UTF-16 offsets in the text. */
  start: number;
  end: number;
  firstGlyph: number;
  glyphCount: number;
  /** From the line's origin, without letter or word spacing. */
  left: number;
  right: number;
}

/** By each UTF-8 offset in the text as it was drawn, where that character starts in the text as given. */
function startsByByte(drawn: string, text: string): (byte: number) => number {
  if (Buffer.byteLength(text) === text.length && Buffer.byteLength(drawn) === text.length)
    return (byte) => byte;
  const starts: number[] = [];
  let start = 0;
  for (const character of drawn.match(CLUSTER) ?? []) {
    // Imitated small capitals can have more letters than the text.
    for (let left = Buffer.byteLength(character); left > 0; left--)
      starts.push(Math.min(start, text.length - 1));
    start += character.length;
  }
  return (byte) => starts[byte];
}

/** Groups what the addon's `measureGlyphs` gives. */
export function toClusters(glyphs: Float32Array, drawn: string, text: string): Cluster[] {
  const startOf = startsByByte(drawn, text);
  const clusters: Cluster[] = [];
  for (let i = 0; i < glyphs.length; i += 3) {
    const start = startOf(glyphs[i]);
    const last = clusters.at(-1);
    const right = glyphs[i + 2];
    if (last?.start === start) {
      last.glyphCount++;
      last.right = right;
    } else {
      const end = text.length;
      clusters.push({ start, end, firstGlyph: i / 3, glyphCount: 1, left: glyphs[i + 1], right });
    }
  }
  const inOrder = clusters.toSorted((a, b) => a.start - b.start);
  for (let i = 1; i < inOrder.length; i++) inOrder[i - 1].end = inOrder[i].start;
  return clusters;
}

/** Gathers clusters of shaped lines, each moved and turned, into one blob. */
export class Arrangement {
  readonly #blobs: TextBlob[] = [];
  readonly #ranges: number[] = [];
  readonly #places: number[] = [];
  readonly #texts: string[] = [];

  /** `place` is a cosine, a sine, and where the origin of the whole line goes. */
  add(line: TextBlob, cluster: Cluster, text: string, place: readonly number[]): void {
    if (this.#blobs.at(-1) !== line) this.#blobs.push(line);
    this.#ranges.push(this.#blobs.length - 1, cluster.firstGlyph, cluster.glyphCount);
    this.#places.push(...place);
    this.#texts.push(text);
  }

  finish(): TextBlob | null {
    const [ranges, places] = [Uint32Array.from(this.#ranges), Float32Array.from(this.#places)];
    const blob = native.rearrange(this.#blobs, ranges, places, this.#texts);
    return blob && new TextBlob(blob);
  }
}

/** The glyphs of any blob as a new path. Bitmap glyphs have no outline. */
export const outlineOf = (blob: TextBlob): Path => new Path(native.outline(blob));
