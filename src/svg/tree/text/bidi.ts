// Unicode's bidirectional algorithm, over text in several styles.

import type { Steps } from '../../../base/steps';
import { native } from '../../../native/generated/text/line-layout';
import type { Embedding, Span } from './spans';

/** Text in one style. */
export interface Segment {
  text: string;
  readonly span: Span;
}

/** The part of a segment that has one direction, which is right to left if the level is odd. */
export interface Part<S extends Segment> {
  segment: S;
  start: number;
  end: number;
  level: number;
}

/** In UTF-16 units. Directions are resolved for this much at a time. */
const WINDOW = 32_768;
/** The scripts that run from right to left, and the marks and controls that ask for it. */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a\ud83b]/;

const mayBeReordered = ({ text, span }: Segment): boolean =>
  span.embeddings.length > 0 || RIGHT_TO_LEFT.test(text);

function addParts<S extends Segment>(segments: S[], isRtl: boolean, parts: Part<S>[]): void {
  let text = '';
  let open: readonly Embedding[] = [];
  const offsets = segments.map(({ text: own, span: { embeddings } }) => {
    let kept = 0;
    while (kept < open.length && open[kept] === embeddings[kept]) kept++;
    for (const embedding of open.slice(kept).reverse()) text += embedding.close;
    for (const embedding of embeddings.slice(kept)) text += embedding.open;
    open = embeddings;
    return (text += own).length - own.length;
  });
  const levels = native.bidiLevels(text, isRtl);
  for (const [i, segment] of segments.entries()) {
    const own = levels.subarray(offsets[i], offsets[i] + segment.text.length);
    for (let start = 0, end = 1; end <= own.length; end++) {
      if (own[end] === own[start]) continue;
      parts.push({ segment, start, end, level: own[start] });
      start = end;
    }
  }
}

/** Splits the segments of one line or paragraph by direction, in logical order. */
export function* partsOf<S extends Segment>(segments: S[], isRtl: boolean): Steps<Part<S>[]> {
  const parts: Part<S>[] = [];
  for (let first = 0, next = 0; first < segments.length; first = next) {
    if (first > 0) yield;
    for (let size = 0; next < segments.length && size < WINDOW; next++)
      size += 8 + segments[next].text.length + 4 * segments[next].span.embeddings.length;
    const some = segments.slice(first, next);
    if (isRtl || some.some(mayBeReordered)) addParts(some, isRtl, parts);
    else
      for (const segment of some)
        parts.push({ segment, start: 0, end: segment.text.length, level: 0 });
  }
  return parts;
}

/** Puts the runs of one line in their order from left to right. */
export function* reorder(runs: { level: number }[]): Steps {
  const highest = runs.reduce((most, run) => Math.max(most, run.level), 0);
  for (let level = highest; level > 0; level--) {
    if (runs.length > WINDOW) yield;
    for (let start = 0, end = 0; start < runs.length; start = ++end) {
      while (end < runs.length && runs[end].level >= level) end++;
      for (let i = start, j = end - 1; i < j; i++, j--) [runs[i], runs[j]] = [runs[j], runs[i]];
    }
  }
}
