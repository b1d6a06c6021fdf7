// Shapes a chunk into cells: the largest pieces that can be placed as wholes.

import type { Steps } from '../../../base/steps';
import type { TextBlob } from '../../../text/blob/text-blob';
import type { Cluster } from '../../../text/line/clusters';
import { CLUSTER } from '../../../text/line/itemize';
import type { Style } from '../../parse/style';
import { type Part, partsOf, reorder } from './bidi';
import { LONGEST_RUN } from './characters';
import type { Chunk, TextSegment } from './chunks';
import type { Pace } from './pace';

export class Cell {
  /** Without the spacing that follows it. */
  width: number;
  /** The left end of its baseline: along and across the line at first, and in user space at last. */
  x = NaN;
  y = NaN;
  /** In radians, about that point. */
  angle = NaN;
  /** Along the line. It is not part of `width` and `advance`. */
  scale = 1;
  isHidden = false;

  constructor(
    readonly segment: TextSegment,
    readonly run: Run,
    readonly blob: TextBlob | null,
    public advance: number,
    /** The part of the blob that it shows, if not all. */
    readonly cluster?: Cluster,
  ) {
    this.width = cluster ? cluster.right - cluster.left : advance;
  }
}

/** Text that is shaped together: it has one font and one direction, but any paints and positions. */
interface Run {
  text: string;
  level: number;
  /** Whether it stands upright in a vertical line. */
  isUpright: boolean;
  segments: TextSegment[];
  /** Where each of those starts in `text`. */
  starts: number[];
}

/** Roughly the characters that Unicode keeps upright, less the brackets and dashes that turn. */
const UPRIGHT =
  /^(?![\u3008-\u3011\u3014-\u301f\u3030\u30a0\u30fc\uff08\uff09\uff0d\uff1c-\uff1e\uff3b\uff3d\uff3f])[§©®±¼-¾×÷\u1100-\u11ff\u2460-\u24ff\u25a0-\u2767\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe10-\ufe1f\ufe30-\ufe48\uff01-\uff5a\uffe0-\uffe7\u{1f000}-\u{1faff}\u{20000}-\u{3ffff}]/u;

function standsUpright(character: string, style: Style): boolean {
  const angle = parseFloat(style['glyph-orientation-vertical']);
  if (style['writing-mode'].startsWith('sideways')) return false;
  if (style['text-orientation'] === 'upright' || angle === 0) return true;
  return style['text-orientation'] === 'mixed' && angle !== 90 && UPRIGHT.test(character);
}

function addText(runs: Run[], text: string, part: Part<TextSegment>, isUpright: boolean): void {
  const { segment, level } = part;
  const last = runs.at(-1);
  if (
    last?.level !== level ||
    last.isUpright !== isUpright ||
    last.segments[0].span.font !== segment.span.font ||
    last.text.length + text.length > LONGEST_RUN
  ) {
    runs.push({ text, level, isUpright, segments: [segment], starts: [0] });
    return;
  }
  if (last.segments.at(-1) !== segment) {
    last.segments.push(segment);
    last.starts.push(last.text.length);
  }
  last.text += text;
}

const movesByCharacter = ({ span, angle }: TextSegment): boolean =>
  angle !== 0 || span.track !== undefined || span.fit?.scalesGlyphs === false;

function segmentAt({ segments, starts }: Run, offset: number): TextSegment {
  let [low, high] = [0, starts.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle;
  }
  return segments[low];
}

/** Without vertical metrics, a glyph that is not about square takes the height of a line. */
function standUp(cell: Cell): void {
  const { font, context } = cell.segment.span;
  const height =
    cell.width > 0.9 * context.fontSize ? cell.width : font.metrics.ascent + font.metrics.descent;
  cell.advance += height - cell.width;
  cell.width = height;
}

function addCells(run: Run, cells: Cell[]): void {
  const { text, segments, isUpright } = run;
  const { font, context } = segments[0].span;
  const shaper = font.shaper(run.level, isUpright);
  const { blob, advance } = shaper.shape(text);
  if (segments.length === 1 && !isUpright && !movesByCharacter(segments[0])) {
    const cell = new Cell(segments[0], run, blob, advance);
    if (font.isSpaced) cell.width = shaper.clustersOf(text).at(-1)?.right ?? 0;
    cells.push(cell);
    return;
  }
  const clusters = shaper.clustersOf(text);
  const first = cells.length;
  for (let i = 0; i < clusters.length; i++) {
    const cluster = { ...clusters[i] };
    const segment = segmentAt(run, cluster.start);
    const joins = !isUpright && !movesByCharacter(segment);
    while (joins && i + 1 < clusters.length && segmentAt(run, clusters[i + 1].start) === segment) {
      const next = clusters[++i];
      cluster.start = Math.min(cluster.start, next.start);
      cluster.end = Math.max(cluster.end, next.end);
      cluster.glyphCount += next.glyphCount;
      cluster.right = next.right;
    }
    const end = clusters.at(i + 1)?.left ?? advance;
    const cell = new Cell(segment, run, blob, end - cluster.left, cluster);
    if (isUpright) standUp(cell);
    cells.push(cell);
  }
  context.scene.spend(cells.length - first);
}

/** A chunk's cells, from left to right. */
export function* cellsOf(
  { segments }: Chunk,
  isRtl: boolean,
  isVertical: boolean,
  pace: Pace,
): Steps<Cell[]> {
  const runs: Run[] = [];
  for (const part of yield* partsOf(segments, isRtl)) {
    const text = part.segment.text.slice(part.start, part.end);
    if (pace.isDue(isVertical ? text.length : 1)) yield;
    if (!isVertical) addText(runs, text, part, false);
    else
      for (const character of text.match(CLUSTER) ?? [])
        addText(runs, character, part, standsUpright(character, part.segment.span.context.style));
  }
  if (runs.length > 1) {
    segments[0].span.context.scene.spend(runs.length / 2);
    yield* reorder(runs);
  }
  const cells: Cell[] = [];
  for (const run of runs) {
    if (pace.isDue(32 + run.text.length)) yield;
    const { font } = run.segments[0].span;
    if (font.maySearchLong(run.text)) yield* font.findFonts(run.text);
    addCells(run, cells);
  }
  return cells;
}
