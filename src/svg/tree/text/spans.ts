// What an element that holds text passes on to its characters, in SVG and in HTML.

import type { Style } from '../../parse/style';
import type { Element } from '../../parse/xml';
import type { Context } from '../context';
import { type TextFont, fontOf } from './fonts';

export type Line = 'underline' | 'overline' | 'line-through';

export interface Span {
  readonly element: Element;
  readonly context: Context;
  readonly font: TextFont;
  /** Each line that decorates it, and the span whose font and paint that line has. */
  lines: ReadonlyMap<Line, Span>;
  /** The open stretches with a direction of their own, outermost first. */
  readonly embeddings: readonly Embedding[];
  /** It and those of its ancestors that are composited by themselves, outermost first. */
  layers: readonly Span[];
}

/** Unicode's controls for a `unicode-bidi`. */
export interface Embedding {
  open: string;
  close: string;
}

/** What opens from left to right, what opens from right to left, and what closes. */
const CONTROLS = new Map([
  ['embed', ['\u202a', '\u202b', '\u202c']],
  ['bidi-override', ['\u202d', '\u202e', '\u202c']],
  ['isolate', ['\u2066', '\u2067', '\u2069']],
  ['isolate-override', ['\u2066\u202d', '\u2067\u202e', '\u202c\u2069']],
  ['plaintext', ['\u2068', '\u2068', '\u2069']],
]);

const NONE: never[] = [];
const NO_LINES = new Map<never, never>();

export const isVertical = (style: Style): boolean =>
  /^(tb|vertical|sideways)/.test(style['writing-mode']);

export const hasEffects = (style: Style): boolean =>
  style.opacity !== '1' ||
  style['clip-path'] !== 'none' ||
  style.mask !== 'none' ||
  style.filter !== 'none';

/** @param isInline Whether it flows in its parent's lines. Otherwise the caller sees to its effects. */
export function spanOf(element: Element, context: Context, parent?: Span, isInline = false): Span {
  const { style } = context;
  const outer = isInline ? parent : undefined;
  const controls = CONTROLS.get(style['unicode-bidi']);
  const embeddings = outer?.embeddings ?? NONE;
  const span: Span = {
    element,
    context,
    font: fontOf(context),
    lines: parent?.lines ?? NO_LINES,
    embeddings: controls
      ? [...embeddings, { open: controls[Number(style.direction === 'rtl')], close: controls[2] }]
      : embeddings,
    layers: outer?.layers ?? NONE,
  };
  if (outer && hasEffects(style)) span.layers = [...span.layers, span];
  const declared = style['text-decoration'].slice(parent?.context.style['text-decoration'].length);
  if (declared) {
    const names = declared.trim().split(' ') as Line[];
    span.lines = new Map([...span.lines, ...names.map((name) => [name, span] as const)]);
  }
  return span;
}

/** The top and the bottom of a line that `owner` declares, from the baseline. */
export function extentOfLine(line: Line, owner: Span): [top: number, bottom: number] {
  const { underline, ascent, strikeout, thickness } = owner.font.metrics;
  const middle = line === 'underline' ? underline : line === 'overline' ? -ascent : -strikeout;
  return [middle - thickness / 2, middle + thickness / 2];
}
