// Lays boxes out: blocks one below the other, and the items of a flex box or a table's row side by side.

import type { Steps } from '../../../../base/steps';
import type { Pace } from '../pace';
import { hasEffects } from '../spans';
import { type HtmlBox, type HtmlSegment, isFlex } from './boxes';
import type { Fragment } from './fragments';
import { setLines } from './lines';
import { backdropOf, markerOf } from './ornaments';
import { constrain, edgesOf, lengthOf } from './values';
import { type Word, breakLines, endsLine, wordsOf } from './words';

type Child = HtmlBox | HtmlSegment[];

/** The least width without overflow, and the width without wrapping. Margins are included. */
type Widths = [least: number, most: number];

/** The room that a box is laid out in. A height that is not yet known is NaN. */
interface Room {
  width: number;
  height: number;
}

/** What is inside a box's padding. */
interface Content {
  fragments: Fragment[];
  height: number;
  /** The margins of the first and last block, where they merge with the box's own. */
  margins: [top: number, bottom: number];
}

const outerWidth = ({ width, margin }: Fragment): number => margin[3] + width + margin[1];
const outerHeight = ({ height, margin }: Fragment): number => margin[0] + height + margin[2];

/** Margins that touch merge into the largest, less the most negative. */
const merged = (a: number, b: number): number => Math.max(a, b, 0) + Math.min(a, b, 0);

/** The share of free room that an alignment leaves before what it aligns. */
const shareBefore = (alignment = ''): number =>
  /center|middle|space-(around|evenly)/.test(alignment)
    ? 0.5
    : Number(/end|right|bottom/.test(alignment));

const isColumn = ({ span }: HtmlBox): boolean =>
  (span.context.style.box.get('flex-direction') ?? '').startsWith('column');

const isRow = (box: HtmlBox): boolean => isFlex(box) && !isColumn(box);

export class Layout {
  readonly #words = new Map<HtmlSegment[], Word[]>();
  readonly #widths = new Map<Child, Widths>();

  constructor(private readonly pace: Pace) {}

  /** The blocks and paragraphs of a box, one below the other. */
  *stack(box: HtmlBox, room: Room, [mergesTop, mergesBottom] = [false, false]): Steps<Content> {
    const content: Content = { fragments: [], height: 0, margins: [0, 0] };
    const isItem = isFlex(box);
    const alignment = box.span.context.style.box.get('align-items');
    const shrinks = isItem && /center|start|end/.test(alignment ?? '');
    let pending = 0;
    for (const child of box.children) {
      const fragment = yield* this.#child(child, box, room, shrinks, isItem);
      const [top, , bottom, left] = fragment.margin;
      const own = Array.isArray(child) ? undefined : child.span.context.style.box;
      const [leftIsAuto, rightIsAuto] = ['left', 'right'].map(
        (side) => own?.get(`margin-${side}`) === 'auto',
      );
      const share = leftIsAuto ? (rightIsAuto ? 0.5 : 1) : isItem ? shareBefore(alignment) : 0;
      fragment.x = left + share * (room.width - outerWidth(fragment));
      pending = isItem ? pending + top : merged(pending, top);
      if (fragment.height > 0 && content.height === 0 && mergesTop)
        [content.margins[0], pending] = [pending, 0];
      fragment.y = content.height + pending;
      if (fragment.height > 0) [content.height, pending] = [fragment.y + fragment.height, 0];
      pending = isItem ? pending + bottom : merged(pending, bottom);
      content.fragments.push(fragment);
    }
    if (mergesBottom) content.margins[1] = pending;
    else content.height += pending;
    return content;
  }

  /** Items take the room that they need, and give up the same share of what they can spare. */
  *#row(box: HtmlBox, room: Room): Steps<Content> {
    const { box: properties } = box.span.context.style;
    const widths: Widths[] = [];
    for (const child of box.children) widths.push(yield* this.#widthsOf(child));
    const [least, most] = [0, 1].map((i) => widths.reduce((sum, each) => sum + each[i], 0));
    const kept = most > least ? Math.min(1, Math.max(0, (room.width - least) / (most - least))) : 1;
    // The cells of a table share what is left over.
    const extra = box.display === 'table-row' ? Math.max(0, room.width - most) / widths.length : 0;
    const fragments: Fragment[] = [];
    for (const [i, child] of box.children.entries()) {
      const width = widths[i][0] + kept * (widths[i][1] - widths[i][0]) + extra;
      const given =
        Array.isArray(child) || !child.span.context.style.width.includes('%') ? width : room.width;
      fragments.push(yield* this.#child(child, box, { ...room, width: given }, false, true));
    }
    const free = fragments.reduce((rest, each) => rest - outerWidth(each), room.width);
    const height = fragments.reduce((tallest, each) => Math.max(tallest, outerHeight(each)), 0);
    const justification = properties.get('justify-content');
    const gap =
      justification === 'space-between' && free > 0 ? free / (fragments.length - 1 || 1) : 0;
    let x = free * shareBefore(justification);
    for (const fragment of fragments) {
      fragment.x = x + fragment.margin[3];
      fragment.y =
        fragment.margin[0] +
        (height - outerHeight(fragment)) * shareBefore(properties.get('align-items'));
      x += outerWidth(fragment) + gap;
    }
    return { fragments, height, margins: [0, 0] };
  }

  *#child(
    child: Child,
    parent: HtmlBox,
    room: Room,
    shrinks: boolean,
    isItem: boolean,
  ): Steps<Fragment> {
    if (this.pace.isDue(32)) yield;
    if (Array.isArray(child)) {
      const width = shrinks ? Math.min(room.width, (yield* this.#widthsOf(child))[1]) : room.width;
      return yield* this.#paragraph(child, parent, width);
    }
    const isInTable = parent.display.includes('table') && parent.display !== 'table-cell';
    const fits = shrinks || (!isInTable && /^table(-cell)?$/.test(child.display));
    return yield* this.#box(child, room, fits, isItem, isInTable && parent.children.length === 1);
  }

  /**
   * @param fits Whether it is as wide as its content, and not as its room.
   * @param fills Whether it is as high as its room.
   */
  *#box(box: HtmlBox, room: Room, fits: boolean, isItem = false, fills = false): Steps<Fragment> {
    const { element, context } = box.span;
    const { style } = context;
    const { margin, border, inset } = edgesOf(context, room.width);
    const [across, down] = [inset[1] + inset[3], inset[0] + inset[2]];
    const outside = margin[1] + margin[3] + across;
    const isTable = box.display.includes('table');
    const [least, most] = fits || isTable ? yield* this.contentWidths(box) : [0, Infinity];
    const wanted = Math.max(least, Math.min(fits ? most : Infinity, room.width - outside));
    const limited = constrain(context, 'width', wanted, across, room.width);
    // A table grows to hold its content, though a cell keeps to its greatest width.
    const width = box.display === 'table' ? Math.max(least, limited) : limited;

    const isSized = lengthOf(context, style.height, room.height) !== undefined;
    const heightFor = (size: number): number =>
      constrain(context, 'height', size, down, room.height);
    const inner = { width, height: isSized ? heightFor(0) : fills ? room.height - down : NaN };
    const isClipped = style.overflow !== 'visible';
    const merges = !isItem && !isClipped && /^(block|list-item)$/.test(box.display);
    const {
      fragments,
      margins,
      height: needed,
    } = isRow(box)
      ? yield* this.#row(box, inner)
      : yield* this.stack(box, inner, [
          merges && inset[0] === 0,
          merges && inset[2] === 0 && !isSized,
        ]);
    const height = isTable ? Math.max(needed, inner.height || 0) : heightFor(needed);

    const property = !isFlex(box)
      ? 'vertical-align'
      : isColumn(box)
        ? 'justify-content'
        : 'align-items';
    const aligns = isFlex(box) || box.display === 'table-cell';
    const top = inset[0] + (aligns ? (height - needed) * shareBefore(style.box.get(property)) : 0);
    let baselines: Fragment['baselines'];
    for (const each of fragments) {
      each.x += inset[3];
      each.y += top;
      if (each.baselines)
        baselines = [baselines?.[0] ?? each.y + each.baselines[0], each.y + each.baselines[1]];
    }
    const marker = baselines && markerOf(box, inset[3], inset[3] + width, baselines[0]);
    const size = { width: width + across, height: height + down };
    return {
      ...{ x: 0, y: 0, ...size, baselines },
      margin: [merged(margin[0], margins[0]), margin[1], merged(margin[2], margins[1]), margin[3]],
      content: [
        ...backdropOf(context, size.width, size.height, border),
        ...fragments,
        ...(marker ? [marker] : []),
      ],
      wrap:
        isClipped || hasEffects(style)
          ? (pieces, bounds) => ({
              kind: 'effects',
              element,
              context,
              pieces,
              bounds,
              crop: isClipped ? bounds : undefined,
            })
          : undefined,
    };
  }

  *#paragraph(segments: HtmlSegment[], { span }: HtmlBox, width: number): Steps<Fragment> {
    const boxes = new Map<HtmlBox, Fragment>();
    for (const { box } of segments)
      if (box) boxes.set(box, yield* this.#box(box, { width, height: NaN }, true));
    const widthOf = (word: Word): number =>
      word.segments.reduce((sum, { box }) => {
        const fragment = box && boxes.get(box);
        return fragment ? sum + outerWidth(fragment) : sum;
      }, word.width);
    const lines = yield* breakLines(yield* this.#wordsOf(segments), width, widthOf, this.pace);
    return yield* setLines(lines, span, width, boxes, this.pace);
  }

  *#wordsOf(segments: HtmlSegment[]): Steps<Word[]> {
    const words = this.#words.get(segments) ?? (yield* wordsOf(segments, this.pace));
    this.#words.set(segments, words);
    return words;
  }

  *contentWidths(box: HtmlBox): Steps<Widths> {
    let [least, most] = [0, 0];
    for (const child of box.children) {
      const own = yield* this.#widthsOf(child);
      [least, most] = isRow(box)
        ? [least + own[0], most + own[1]]
        : [Math.max(least, own[0]), Math.max(most, own[1])];
    }
    return [least, most];
  }

  *#widthsOf(child: Child): Steps<Widths> {
    let widths = this.#widths.get(child);
    if (widths) return widths;
    if (this.pace.isDue(32)) yield;
    if (Array.isArray(child)) {
      widths = yield* this.#paragraphWidths(child);
    } else {
      const { context } = child.span;
      const { margin, inset } = edgesOf(context, 0);
      const across = inset[1] + inset[3];
      widths = (yield* this.contentWidths(child)).map(
        (width) => constrain(context, 'width', width, across, NaN) + across + margin[1] + margin[3],
      ) as Widths;
    }
    this.#widths.set(child, widths);
    return widths;
  }

  *#paragraphWidths(segments: HtmlSegment[]): Steps<Widths> {
    let [least, most, line] = [0, 0, 0];
    for (const word of yield* this.#wordsOf(segments)) {
      if (this.pace.isDue(1)) yield;
      let [narrow, wide] = [word.width, word.width];
      for (const { box } of word.segments) {
        const own = box ? yield* this.#widthsOf(box) : [0, 0];
        [narrow, wide] = [narrow + own[0], wide + own[1]];
      }
      least = Math.max(least, narrow - word.spaces);
      most = Math.max(most, (line += wide) - word.spaces);
      if (endsLine(word)) line = 0;
    }
    return [least, most];
  }
}
