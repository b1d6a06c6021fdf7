// Turns HTML elements into a tree of boxes, whose leaves are paragraphs.

import type { Steps } from '../../../../base/steps';
import type { Element } from '../../../parse/xml';
import type { Context } from '../../context';
import type { Segment } from '../bidi';
import { keepsSpaces, portionsOf, prepare } from '../characters';
import type { Pace } from '../pace';
import { type Span, spanOf } from '../spans';
import { colorOf, lengthOf, warnOfProperties } from './values';

export interface HtmlSpan extends Span {
  /** In pixels, if it is not `normal` or a multiple of the font size. */
  fixedLineHeight: number | undefined;
  /** Upwards, from `vertical-align`. */
  rise: number;
  /** It and those of its inline ancestors that have a background, outermost first. */
  backgrounds: readonly HtmlSpan[];
}

/** Text; or one character that stands for a line break or an inline box. */
export interface HtmlSegment extends Segment {
  readonly span: HtmlSpan;
  box?: HtmlBox;
}

export const LINE_BREAK = '\u2028';
const OBJECT = '\ufffc';

export interface HtmlBox {
  span: HtmlSpan;
  display: string;
  /** A list of segments is a paragraph. */
  children: (HtmlBox | HtmlSegment[])[];
  /** Its number, if it is an item of a list. */
  ordinal?: number;
}

/** These have content of their own, or children that are not meant to be read as they stand. */
const NOT_DRAWN =
  /^(?!html:)|^html:(img|picture|canvas|video|audio|iframe|object|embed|input|select|textarea|progress|meter|svg|math)$/;
/** These are drawn, but not as a browser would. */
const SIMPLIFIED = /^html:(table|button|ruby|details|fieldset|marquee|q)$/;

export const isFlex = ({ display }: HtmlBox): boolean => /flex|table-row$/.test(display);

function riseOf(context: Context, parent: HtmlSpan): number {
  const alignment = context.style.box.get('vertical-align');
  const size = parent.context.fontSize;
  if (alignment === 'sub') return -(size / 5 + 1);
  if (alignment === 'super') return size / 3 + 1;
  return lengthOf(context, alignment, context.fontSize) ?? 0;
}

function htmlSpanOf(
  element: Element,
  context: Context,
  parent?: HtmlSpan,
  isInline = false,
): HtmlSpan {
  const span = spanOf(element, context, parent, isInline) as HtmlSpan;
  const height = context.style['line-height'];
  // A length is inherited as what it came to, whatever the font size further in.
  if (height === parent?.context.style['line-height'])
    span.fixedLineHeight = parent.fixedLineHeight;
  else
    span.fixedLineHeight =
      Number(height) >= 0 ? undefined : lengthOf(context, height, context.fontSize);
  const outer = isInline ? parent : undefined;
  span.rise = outer ? outer.rise + riseOf(context, outer) : 0;
  span.backgrounds = outer?.backgrounds ?? [];
  if (outer && colorOf(context, context.style['background-color']))
    span.backgrounds = [...span.backgrounds, span];
  return span;
}

/** Fills one box. */
class Builder {
  readonly box: HtmlBox;
  #paragraph: HtmlSegment[] | undefined;
  #nextOrdinal: number;

  constructor(
    span: HtmlSpan,
    display: string,
    private readonly pace: Pace,
  ) {
    this.box = { span, display, children: [] };
    const start = parseInt(span.element.get('start') ?? '');
    this.#nextOrdinal = Number.isNaN(start) ? 1 : start;
  }

  *addContent(span: HtmlSpan): Steps {
    for (const item of span.element.eachContent()) {
      if (this.pace.isDue(32)) yield;
      if (typeof item === 'string') yield* this.#addText(item, span);
      else yield* this.#addElement(item, span);
    }
  }

  *#addElement(element: Element, parent: HtmlSpan): Steps {
    const { name } = element;
    const context = parent.context.enter(element);
    const { display } = context.style;
    if (display === 'none' || /^(title|desc|style|metadata)$/.test(name)) return;
    const tag = `<${name.replace(/^.*:/, '').slice(0, 200)}> in <foreignObject>`;
    if (NOT_DRAWN.test(name)) {
      context.scene.warn(`${tag} is not drawn`);
      return;
    }
    if (SIMPLIFIED.test(name)) context.scene.warn(`${tag} is laid out roughly`);
    context.scene.spend(2);
    const isItem = isFlex(this.box);
    const isInline = name === 'html:br' || (!isItem && /^(inline|contents)$/.test(display));
    warnOfProperties(context, isInline);
    const span = htmlSpanOf(element, context, parent, isInline);
    if (name === 'html:br') {
      this.#add({ text: LINE_BREAK, span });
      return;
    }
    if (name === 'html:wbr') {
      this.#add({ text: '\u200b', span });
      return;
    }
    if (isInline) return yield* this.addContent(span);

    const inner = new Builder(span, display, this.pace);
    yield* inner.addContent(span);
    const { box } = inner;
    if (display === 'list-item') box.ordinal = this.#nextOrdinal++;
    if (!isItem && display.startsWith('inline-')) {
      this.#add({ text: OBJECT, span: parent, box });
      return;
    }
    this.box.children.push(box);
    this.#paragraph = undefined;
  }

  *#addText(data: string, span: HtmlSpan): Steps {
    const { context } = span;
    context.scene.spend(data.length / 8);
    const keepsLines = keepsSpaces(context) || context.style['white-space'] === 'pre-line';
    for (const portion of portionsOf(data)) {
      if (this.pace.isDue(portion.length)) yield;
      for (const [i, line] of (keepsLines ? portion.split('\n') : [portion]).entries()) {
        if (i > 0) this.#add({ text: LINE_BREAK, span });
        const previous = this.#paragraph?.at(-1)?.text.at(-1) ?? LINE_BREAK;
        const text = prepare(line, context, previous === LINE_BREAK ? ' ' : previous);
        if (text) this.#add({ text, span });
      }
    }
  }

  #add(segment: HtmlSegment): void {
    segment.span.context.scene.spend(1);
    if (!this.#paragraph) this.box.children.push((this.#paragraph = []));
    this.#paragraph.push(segment);
  }
}

export function* boxOf(foreignObject: Element, context: Context, pace: Pace): Steps<HtmlBox> {
  const span = htmlSpanOf(foreignObject, context);
  const builder = new Builder(span, 'flow-root', pace);
  yield* builder.addContent(span);
  return builder.box;
}
