// Flattens a `text` element to chunks: the stretches that each start at a position of their own.

import type { Steps } from '../../../base/steps';
import { parseLength, parseNumbers, splitDimensions } from '../../parse/values';
import type { Element } from '../../parse/xml';
import type { Context } from '../context';
import type { Segment } from './bidi';
import { ATTACHED, keepsSpaces, portionsOf, prepare } from './characters';
import { bounded } from './fonts';
import type { Pace } from './pace';
import { type Span, spanOf } from './spans';
import { type Track, trackOf } from './track';

const LISTS = ['x', 'y', 'dx', 'dy', 'rotate'] as const;
const [X, Y, DX, DY, ROTATE] = LISTS.keys();

/** The values of an attribute such as `dx`, for the characters from `first` on. */
interface List {
  values: readonly (number | undefined)[];
  first: number;
  /** That of the nearest ancestor that has one. */
  outer: List | undefined;
}

/** An element's `textLength`. */
export interface Fit {
  length: number;
  scalesGlyphs: boolean;
  outer: Fit | undefined;
}

/** A `text`, or an element inside one. */
export interface TextSpan extends Span {
  /** In the order of `LISTS`. */
  lists: readonly (List | undefined)[];
  /** The number of the first character that no list reaches. */
  reach: number;
  /** Upwards, from `baseline-shift`. */
  rise: number;
  /** Which of the font's baselines lies at the text's position. */
  baseline: string;
  track: Track | undefined;
  fit: Fit | undefined;
}

/** Only its first character can have a position of its own. */
export interface TextSegment extends Segment {
  readonly span: TextSpan;
  /** Along the line and across it: the sums of `dx` and `dy` in its chunk, up to here. */
  along: number;
  across: number;
  /** In degrees, of each character. */
  angle: number;
  /** Segments that follow one another in one span have the same number. */
  stretch: number;
}

/** Its position is along the line and across it, so that vertical text is laid out as horizontal. */
export interface Chunk {
  along: number | undefined;
  across: number | undefined;
  segments: TextSegment[];
}

function valueAt(kind: number, span: TextSpan, index: number): number | undefined {
  for (let list = span.lists[kind]; list; list = list.outer) {
    const { values, first } = list;
    if (index - first < values.length) return values[index - first];
    // The last angle goes on for the rest of its element.
    if (kind === ROTATE) return values[values.length - 1];
  }
  return undefined;
}

function riseOf({ context, font }: Span, isRoot: boolean): number {
  const shift = context.style['baseline-shift'];
  if (shift === 'baseline') return 0;
  if (shift !== 'sub' && shift !== 'super')
    return bounded(parseLength(shift, context.fontSize, context.style.basis));
  const { ascent, descent, subscript, superscript } = font.metrics;
  // Only browsers shift a whole `text`, and they do so by half of its height.
  if (isRoot) return (ascent + descent) / (shift === 'sub' ? -2 : 2);
  return shift === 'sub' ? -subscript : superscript;
}

function baselineOf({ style }: Context, parent: TextSpan | undefined): string {
  const { 'alignment-baseline': own, 'dominant-baseline': dominant } = style;
  if (own !== 'auto' && own !== 'baseline') return own;
  return dominant === parent?.context.style['dominant-baseline'] ? parent.baseline : dominant;
}

/** The characters of a `tref`'s target, without their styles. */
function* dataIn(element: Element, context: Context, pace: Pace, found: string[]): Steps {
  for (const item of element.eachContent()) {
    context.scene.spend(1 / 16);
    if (pace.isDue(1)) yield;
    if (typeof item === 'string') found.push(item);
    else yield* dataIn(item, context, pace, found);
  }
}

/** Nearly every list is one of these, which need no more parsing. */
const ONE_NUMBER = /^-?\d{1,9}(\.\d+)?$/;
const NO_LISTS = LISTS.map(() => undefined);

class Collector {
  readonly chunks: Chunk[] = [];
  readonly #isVertical: boolean;
  readonly #pace: Pace;
  #root: TextSpan | undefined;
  #last: TextSegment | undefined;
  /** Of code points, but it falls behind where no list reaches. */
  #count = 0;

  constructor(isVertical: boolean, pace: Pace) {
    this.#isVertical = isVertical;
    this.#pace = pace;
  }

  *collect(element: Element, context: Context, parent?: TextSpan): Steps {
    const span = this.#spanOf(element, context, parent);
    if (!span) return;
    this.#root ??= span;
    for (let kind = 0; kind < LISTS.length && element.name !== 'textPath'; kind++) {
      const text = element.get(LISTS[kind]);
      if (!text) continue;
      const only = ONE_NUMBER.test(text) ? [Number(text)] : undefined;
      this.#addList(span, kind, only ?? (yield* this.#readList(text, kind, context)));
    }
    const referenced: string[] = [];
    const target = element.name === 'tref' && context.linked(element.get('href'));
    if (target) yield* dataIn(target, context, this.#pace, referenced);
    for (const item of element.name === 'tref' ? referenced : element.eachContent()) {
      if (this.#pace.isDue(8)) yield;
      if (typeof item === 'string') {
        context.scene.spend(item.length / 8);
        for (const portion of portionsOf(item)) {
          if (this.#pace.isDue(portion.length)) yield;
          this.#add(prepare(portion, context, this.#last?.text.at(-1) ?? ' '), span);
        }
      } else if (/^(tspan|tref|a)$/.test(item.name) || (item.name === 'textPath' && !span.track)) {
        const inner = context.enter(item);
        if (inner.style.display !== 'none') yield* this.collect(item, inner, span);
      }
    }
  }

  trimEnd(): void {
    const last = this.#last;
    if (!last?.text.endsWith(' ') || keepsSpaces(last.span.context)) return;
    last.text = last.text.slice(0, -1);
    if (last.text) return;
    const { segments } = this.chunks[this.chunks.length - 1];
    segments.pop();
    if (segments.length === 0) this.chunks.pop();
  }

  #spanOf(element: Element, context: Context, parent?: TextSpan): TextSpan | undefined {
    const track = element.name === 'textPath' ? trackOf(element, context) : parent?.track;
    if (track === null) return undefined;
    const length = context.length(element.get('textLength'), this.#isVertical ? 'y' : 'x') ?? -1;
    const span = spanOf(element, context, parent, true) as TextSpan;
    span.lists = parent?.lists ?? NO_LISTS;
    span.reach = parent?.reach ?? 0;
    // By the specification the shift of a `text` moves nothing, so it is kept from its elements.
    span.rise = riseOf(span, !parent) + (parent && parent !== this.#root ? parent.rise : 0);
    span.baseline = baselineOf(context, parent);
    span.track = track;
    span.fit =
      length >= 0
        ? {
            length,
            scalesGlyphs: element.get('lengthAdjust') === 'spacingAndGlyphs',
            outer: parent?.fit,
          }
        : parent?.fit;
    return span;
  }

  *#readList(text: string, kind: number, context: Context): Steps<List['values']> {
    context.scene.spend(text.length / 64);
    // An angle has no unit.
    if (kind === ROTATE && /[a-df-z%]/i.test(text)) return [];
    const axis = kind === X || kind === DX ? 'x' : 'y';
    const values: (number | undefined)[] = [];
    for (const portion of portionsOf(text)) {
      if (this.#pace.isDue(portion.length)) yield;
      if (kind === ROTATE) values.push(...parseNumbers(portion));
      else for (const item of splitDimensions(portion)) values.push(context.length(item, axis));
    }
    return values;
  }

  #addList(span: TextSpan, kind: number, values: List['values']): void {
    if (values.length === 0) return;
    span.lists = span.lists.with(kind, { values, first: this.#count, outer: span.lists[kind] });
    span.reach = Math.max(span.reach, this.#count + values.length);
  }

  /** Starts a segment at each character that a list reaches. */
  #add(text: string, span: TextSpan): void {
    for (let start = 0, end; start < text.length; start = end) {
      const size = (text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1;
      end = this.#count + 1 < span.reach ? start + size : text.length;
      this.#addSegment(text.slice(start, end), span);
      this.#count++;
    }
  }

  #addSegment(text: string, span: TextSpan): void {
    const x = valueAt(X, span, this.#count);
    const y = valueAt(Y, span, this.#count);
    const dx = valueAt(DX, span, this.#count) ?? 0;
    const dy = valueAt(DY, span, this.#count) ?? 0;
    const along = this.#isVertical ? y : x;
    const across = span.track ? undefined : this.#isVertical ? x && -x : y;
    const last = this.#last;
    const isPlaced = (along ?? across) !== undefined && !(last && ATTACHED.test(text));
    const continues = last && !isPlaced && last.span.track === span.track;
    if (!continues) this.chunks.push({ along, across, segments: [] });
    if (last) span.context.scene.spend(1 / 2);
    this.#last = {
      text,
      span,
      along: (continues ? last.along : 0) + (this.#isVertical ? dy : dx),
      across: (continues ? last.across : 0) + (this.#isVertical ? -dx : dy),
      angle: valueAt(ROTATE, span, this.#count) ?? 0,
      stretch: last ? last.stretch + Number(last.span !== span) : 0,
    };
    this.chunks[this.chunks.length - 1].segments.push(this.#last);
  }
}

export function* chunksOf(
  element: Element,
  context: Context,
  isVertical: boolean,
  pace: Pace,
): Steps<Chunk[]> {
  const collector = new Collector(isVertical, pace);
  yield* collector.collect(element, context);
  collector.trimEnd();
  return collector.chunks;
}
