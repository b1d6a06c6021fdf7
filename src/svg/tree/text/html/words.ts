// Measures a paragraph, and breaks it into lines where Unicode and the style allow.

import type { Steps } from '../../../../base/steps';
import { native } from '../../../../native/generated/text/line-layout';
import { RIGHT_TO_LEFT } from '../bidi';
import { LONGEST_RUN, keepsSpaces } from '../characters';
import type { Pace } from '../pace';
import { type HtmlSegment, LINE_BREAK } from './boxes';

/** Text that no line ends within, and the spaces after it. */
export interface Word {
  segments: HtmlSegment[];
  /** Of its text. Inline boxes are measured by whoever lays them out. */
  width: number;
  /** The part of that which hangs past the end of a line. */
  spaces: number;
}

/** Rounding must not wrap a label whose box was measured to fit it. */
const SLACK = 0.05;
/** How much of the neighbouring text can bear on a break, in UTF-16 units. */
const CONTEXT = 8;

const wraps = ({ span }: HtmlSegment): boolean =>
  !/^(nowrap|pre)$/.test(span.context.style['white-space']);

const breaksAnywhere = ({
  span: {
    context: { style },
  },
}: HtmlSegment): boolean => style['word-break'] === 'break-all';

/** Whether a word that is too long for a line may be cut. */
const cutsWords = ({
  span: {
    context: { style },
  },
}: HtmlSegment): boolean =>
  style['overflow-wrap'] !== 'normal' || style['word-break'] === 'break-word';

export const endsLine = ({ segments }: Word): boolean => segments.at(-1)?.text === LINE_BREAK;

/** Adds `segment.text.slice(start, end)` to a word, given the width up to each offset. */
function extend(
  word: Word,
  segment: HtmlSegment,
  start: number,
  end: number,
  widthTo: (offset: number) => number,
): void {
  const text = segment.text.slice(start, end);
  let visible = end;
  // The spaces of `break-spaces` and `pre` take up room, even at the end of a line.
  if (
    !keepsSpaces(segment.span.context) ||
    segment.span.context.style['white-space'] === 'pre-wrap'
  )
    while (visible > start && segment.text[visible - 1] === ' ') visible--;
  word.segments.push({ ...segment, text });
  word.width += widthTo(end) - widthTo(start);
  word.spaces =
    (visible === start || text === LINE_BREAK ? word.spaces : 0) + widthTo(end) - widthTo(visible);
}

/** The width of a segment's text up to each offset, and where its clusters start. */
function measure({ text, span, box }: HtmlSegment): { widths: Float64Array; starts: Set<number> } {
  const widths = new Float64Array(text.length + 1);
  const shaper = span.font.shaper(RIGHT_TO_LEFT.test(text) ? 1 : 0);
  const clusters = box || text === LINE_BREAK ? [] : shaper.clustersOf(text);
  for (const [i, { end, left }] of clusters.entries())
    widths[end] += (clusters.at(i + 1)?.left ?? shaper.shape(text).advance) - left;
  for (let i = 1; i < widths.length; i++) widths[i] += widths[i - 1];
  return { widths, starts: new Set(clusters.map(({ start }) => start)) };
}

const newWord = (): Word => ({ segments: [], width: 0, spaces: 0 });

/** Text that does not wrap is measured whole, from the lines that will be drawn. */
function addWhole(word: Word, segment: HtmlSegment): void {
  const { text, span, box } = segment;
  const shaper = span.font.shaper(RIGHT_TO_LEFT.test(text) ? 1 : 0);
  extend(word, segment, 0, text.length, (offset) =>
    box || offset === 0 || text === LINE_BREAK ? 0 : shaper.shape(text.slice(0, offset)).advance,
  );
}

/** @param isFine Whether each character is a word. */
export function* wordsOf(segments: HtmlSegment[], pace: Pace, isFine = false): Steps<Word[]> {
  const words = [newWord()];
  let before = '';
  for (const [i, segment] of segments.entries()) {
    const { text } = segment;
    if (pace.isDue(32 + 2 * text.length)) yield;
    if (segment.span.font.maySearchLong(text)) yield* segment.span.font.findFonts(text);
    if (endsLine(words[words.length - 1])) words.push(newWord());
    if (!wraps(segment) || text === LINE_BREAK) {
      addWhole(words[words.length - 1], segment);
    } else {
      const { widths, starts } = measure(segment);
      const after = segments.at(i + 1)?.text.slice(0, CONTEXT) ?? '';
      const breaks =
        isFine || breaksAnywhere(segment)
          ? [...starts].filter((at) => text[at] !== ' ').sort((a, b) => a - b)
          : Array.from(native.lineBreaks(before + text + after), (at) => at - before.length);
      const ends = breaks.filter((at) => at >= 0 && at < text.length);
      segment.span.context.scene.spend(ends.length / 2);
      let start = 0;
      for (const end of [...ends, text.length]) {
        const word = words[words.length - 1];
        if (end > start) extend(word, segment, start, end, (offset) => widths[offset]);
        if (end < text.length && word.segments.length > 0) words.push(newWord());
        start = end;
      }
    }
    before = (before + text).slice(-CONTEXT);
  }
  return words;
}

/** The segments of some words, with those that were cut from one joined again. */
function join(words: Word[]): HtmlSegment[] {
  const line: HtmlSegment[] = [];
  for (const segment of words.flatMap(({ segments }) => segments)) {
    const last = line.at(-1);
    const isText = !segment.box && segment.text !== LINE_BREAK;
    if (isText && last?.span === segment.span && !last.box && last.text.length < LONGEST_RUN)
      last.text += segment.text;
    else line.push({ ...segment });
  }
  return line;
}

export interface Line {
  segments: HtmlSegment[];
  /** Whether it ends because the next word does not fit. */
  isWrapped: boolean;
}

/** Fills each line in turn. `widthOf` includes a word's inline boxes. */
export function* breakLines(
  words: Word[],
  room: number,
  widthOf: (word: Word) => number,
  pace: Pace,
): Steps<Line[]> {
  const lines: Line[] = [];
  let [line, used]: [Word[], number] = [[], 0];
  const finish = (isWrapped: boolean): void => {
    if (line.length > 0) lines.push({ segments: join(line), isWrapped });
    [line, used] = [[], 0];
  };
  const fits = (word: Word): boolean => used + widthOf(word) - word.spaces <= room + SLACK;
  for (const word of words) {
    if (pace.isDue(4)) yield;
    if (!fits(word)) finish(true);
    const isCut = !fits(word) && word.segments.every(cutsWords);
    for (const part of isCut ? yield* wordsOf(word.segments, pace, true) : [word]) {
      if (pace.isDue(1)) yield;
      if (!fits(part)) finish(true);
      line.push(part);
      used += widthOf(part);
    }
    if (endsLine(word)) finish(false);
  }
  finish(false);
  return lines;
}
