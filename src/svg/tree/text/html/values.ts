// The values of an HTML element's properties, in pixels and colours.

import type { Color4f } from '../../../../css/color-like';
import { SIDES } from '../../../parse/html-properties';
import { parseColor } from '../../../parse/style';
import { parseLength } from '../../../parse/values';
import type { Context } from '../../context';
import { bounded } from '../fonts';
import { isVertical } from '../spans';

/** Clockwise from the top. */
export type Sides = readonly number[];

const NO_SIDES: Sides = [0, 0, 0, 0];
const BORDER_WIDTHS = new Map(Object.entries({ thin: 1, medium: 3, thick: 5 }));

/** Undefined for `auto` and other words, and for a percentage of a `whole` that is unknown. */
export function lengthOf(
  context: Context,
  text: string | undefined,
  whole = NaN,
): number | undefined {
  const length = text === 'auto' ? undefined : parseLength(text, whole, context.style.basis);
  return length && bounded(length);
}

/** Undefined for a colour that cannot be seen. */
export function colorOf({ style }: Context, text: string): Color4f | undefined {
  const color = text === 'transparent' ? undefined : parseColor(text, style);
  return color?.[3] ? color : undefined;
}

function borderOf(context: Context, side: string): number {
  const { box } = context.style;
  if (/^(none|hidden)$/.test(box.get(`border-${side}-style`) ?? 'none')) return 0;
  const width = box.get(`border-${side}-width`) ?? 'medium';
  return Math.max(0, BORDER_WIDTHS.get(width) ?? lengthOf(context, width) ?? 0);
}

export interface Edges {
  margin: Sides;
  border: Sides;
  /** Border and padding together. */
  inset: Sides;
}

export const NO_EDGES: Edges = { margin: NO_SIDES, border: NO_SIDES, inset: NO_SIDES };

/** @param whole The width that percentages refer to. */
export function edgesOf(context: Context, whole: number): Edges {
  const sidesOf = (name: string): Sides =>
    SIDES.map((side) => lengthOf(context, context.style.box.get(`${name}-${side}`), whole) ?? 0);
  const border = SIDES.map((side) => borderOf(context, side));
  const inset = sidesOf('padding').map((padding, i) => Math.max(0, padding) + border[i]);
  return { margin: sidesOf('margin'), border, inset };
}

/** Keeps a size of the content within the element's own, least and greatest size. */
export function constrain(
  context: Context,
  name: 'width' | 'height',
  size: number,
  inset: number,
  whole: number,
): number {
  const { box } = context.style;
  const outside = box.get('box-sizing') === 'border-box' ? inset : 0;
  const [own, least, most] = [
    context.style[name],
    box.get(`min-${name}`),
    box.get(`max-${name}`),
  ].map((text) => lengthOf(context, text, whole));
  const wanted = Math.min(own ?? size + outside, most ?? Infinity);
  return Math.max(wanted, least ?? 0, outside) - outside;
}

const IGNORED =
  /^(position|float|text-indent|text-overflow|box-shadow|background-image|columns|column-count|grid-template.*|flex-wrap)$/;
const IGNORED_INLINE = /^((margin|padding)-(left|right)|border-\w+-style)$/;
const HARMLESS = /^(none|static|relative|clip|nowrap|auto|initial|unset|0[a-z]*)$/;

export function warnOfProperties({ style, scene }: Context, isInline: boolean): void {
  const warn = (name: string): void =>
    scene.warn(`The CSS property ${name.slice(0, 200)} is ignored in <foreignObject>`);
  for (const [name, value] of style.box)
    if ((IGNORED.test(name) || (isInline && IGNORED_INLINE.test(name))) && !HARMLESS.test(value))
      warn(name);
  for (const name of ['transform', 'text-shadow'] as const)
    if (style[name] && style[name] !== 'none') warn(name);
  if (isVertical(style)) warn('writing-mode');
}
