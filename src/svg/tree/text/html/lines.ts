// Sets the lines of a paragraph, as CSS stacks and aligns them.

import type { Steps } from '../../../../base/steps';
import type { TextBlob } from '../../../../text/blob/text-blob';
import type { Piece } from '../../text-layout';
import { partsOf, reorder } from '../bidi';
import { keepsSpaces } from '../characters';
import { bounded } from '../fonts';
import { Layers } from '../layers';
import type { Pace } from '../pace';
import { glyphsAt } from '../pieces';
import { extentOfLine } from '../spans';
import { type HtmlBox, type HtmlSegment, type HtmlSpan, LINE_BREAK } from './boxes';
import { type Fragment, rectangle } from './fragments';
import { NO_EDGES, colorOf } from './values';
import type { Line } from './words';

interface Run {
  span: HtmlSpan;
  level: number;
  width: number;
  blob: TextBlob | null;
  /** An inline box, and how far its outer edge reaches above and below the baseline. */
  fragment?: Fragment;
  above: number;
  below: number;
  /** Whether justifying adds room after it. */
  isSpace: boolean;
}

/** Browsers round a font's measures to pixels. */
function heightsOf({ font }: HtmlSpan): [ascent: number, descent: number] {
  return [Math.round(font.metrics.ascent), Math.round(font.metrics.descent)];
}

/** How far a span's line height reaches above and below the baseline of the line. */
function reachOf(span: HtmlSpan): { above: number; below: number } {
  const { style, fontSize } = span.context;
  const [ascent, descent] = heightsOf(span);
  const factor = Number(style['line-height']);
  const normal = ascent + descent + Math.round(span.font.metrics.gap);
  const height = span.fixedLineHeight ?? (factor >= 0 ? bounded(factor * fontSize) : normal);
  const above = ascent + Math.floor((height - ascent - descent) / 2);
  return { above: above + span.rise, below: height - above - span.rise };
}

function boxRun(span: HtmlSpan, level: number, box: HtmlBox, fragment: Fragment): Run {
  const [top, right, bottom, left] = fragment.margin;
  const height = top + fragment.height + bottom;
  const { style } = box.span.context;
  const baseline = style.overflow === 'visible' ? fragment.baselines?.[1] : undefined;
  let above = baseline === undefined ? height : top + baseline;
  const alignment = style.box.get('vertical-align');
  if (alignment === 'top') above = reachOf(span).above;
  if (alignment === 'bottom') above = height - reachOf(span).below;
  if (alignment === 'middle') above = (height + span.font.metrics.xHeight) / 2;
  const width = left + fragment.width + right;
  return { span, level, width, blob: null, fragment, above, below: height - above, isSpace: false };
}

/** Without the line break and the spaces that end it, but with the hyphen of a soft one. */
function trimmed({ segments, isWrapped }: Line): HtmlSegment[] {
  for (let i = segments.length - 1; i >= 0; i--) {
    const segment = segments[i];
    const { context } = segment.span;
    const hangs =
      !keepsSpaces(context) || (isWrapped && context.style['white-space'] === 'pre-wrap');
    let end = segment.text === LINE_BREAK ? 0 : segment.text.length;
    while (hangs && segment.text[end - 1] === ' ') end--;
    segment.text = segment.text.slice(0, end);
    if (isWrapped) segment.text = segment.text.replace(/\u00ad$/, '-');
    if (end > 0) break;
  }
  return segments.filter(({ text }) => text);
}

function addPieces({ span, blob, width }: Run, x: number, baseline: number, pieces: Piece[]): void {
  const { context } = span;
  for (const owner of span.backgrounds) {
    const [ascent, descent] = heightsOf(owner);
    const color = colorOf(owner.context, owner.context.style['background-color']);
    const box = { x, y: baseline - owner.rise - ascent, width, height: ascent + descent };
    if (color) pieces.push(rectangle(owner.context, color, box));
  }
  if (!blob) return;
  const y = baseline - span.rise;
  const color = colorOf(context, context.style.color);
  if (color) pieces.push({ ...glyphsAt(context, blob, x, y), color });
  for (const [line, owner] of span.lines) {
    const [top, bottom] = extentOfLine(line, owner);
    const own = colorOf(owner.context, owner.context.style.color);
    const box = { x, y: y + top, width, height: Math.max(1, bottom - top) };
    if (own) pieces.push(rectangle(context, own, box));
  }
}

/** The share of a line's free room that lies to its left. */
function shareOnLeft(alignment: string, isRtl: boolean): number {
  if (alignment === 'center') return 0.5;
  if (alignment === 'left' || alignment === 'right') return Number(alignment === 'right');
  return Number((alignment === 'end') !== isRtl);
}

/** @param boxes The inline boxes, laid out. */
export function* setLines(
  lines: Line[],
  root: HtmlSpan,
  width: number,
  boxes: Map<HtmlBox, Fragment>,
  pace: Pace,
): Steps<Fragment> {
  const { 'text-align': alignment, direction } = root.context.style;
  const isRtl = direction === 'rtl';
  const paragraph: Fragment = {
    x: 0,
    y: 0,
    width,
    height: 0,
    margin: NO_EDGES.margin,
    baselines: undefined,
    content: [],
  };
  for (const line of lines) {
    const isJustified = alignment === 'justify' && line.isWrapped;
    const runs: Run[] = [];
    for (const { segment, start, end, level } of yield* partsOf(trimmed(line), isRtl)) {
      if (pace.isDue(32 + end - start)) yield;
      const { span, box } = segment;
      const fragment = box && boxes.get(box);
      const whole = segment.text.slice(start, end);
      if (fragment) runs.push(boxRun(span, level, box, fragment));
      else
        for (const text of isJustified ? whole.split(/(?<= )|(?= )/) : [whole]) {
          const { blob, advance } = span.font.shaper(level).shape(text);
          runs.push({
            span,
            level,
            blob,
            width: advance,
            ...reachOf(span),
            isSpace: isJustified && text === ' ',
          });
        }
    }
    root.context.scene.spend(runs.length);
    yield* reorder(runs);

    let { above, below } = reachOf(root);
    let [free, spaces] = [width, 0];
    // An empty line is as high as its line break.
    for (const run of runs.length > 0 ? runs : [reachOf(line.segments[0].span)])
      [above, below] = [Math.max(above, run.above), Math.max(below, run.below)];
    for (const run of runs) [free, spaces] = [free - run.width, spaces + Number(run.isSpace)];
    const baseline = paragraph.height + above;
    // What does not fit sticks out at the end of the line.
    let x = spaces > 0 ? 0 : free * shareOnLeft(free < 0 ? 'start' : alignment, isRtl);
    const layers = new Layers({ x: 0, y: 0, width, height: above + below });
    const inner: Fragment[] = [];
    for (const run of runs) {
      if (pace.isDue(8)) yield;
      if (run.isSpace) run.width += free / spaces;
      addPieces(run, x, baseline, layers.listFor(run.span));
      if (run.fragment) {
        const [top, , , left] = run.fragment.margin;
        inner.push(Object.assign(run.fragment, { x: x + left, y: baseline - run.above + top }));
      }
      x += run.width;
    }
    for (const item of [...layers.pieces, ...inner]) paragraph.content.push(item);
    paragraph.baselines = [paragraph.baselines?.[0] ?? baseline, baseline];
    paragraph.height = baseline + below;
  }
  return paragraph;
}
