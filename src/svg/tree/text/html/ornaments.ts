// What a box draws besides its content: background, border and list marker.

import { Path } from '../../../../path/path';
import { PathDirection } from '../../../../path/path-enums';
import { SIDES } from '../../../parse/html-properties';
import type { Context } from '../../context';
import type { Piece } from '../../text-layout';
import { glyphsAt } from '../pieces';
import type { HtmlBox } from './boxes';
import { rectangle } from './fragments';
import { type Sides, colorOf, lengthOf } from './values';

/** Every border is drawn solid, and only the background has round corners. */
export function backdropOf(
  context: Context,
  width: number,
  height: number,
  border: Sides,
): Piece[] {
  const { style } = context;
  const pieces: Piece[] = [];
  const color = colorOf(context, style['background-color']);
  if (color) {
    const radius = lengthOf(context, style.box.get('border-radius'), Math.min(width, height)) ?? 0;
    const path = Path.RRect([0, 0, width, height], Math.max(0, radius), Math.max(0, radius));
    pieces.push({ kind: 'figure', context, color, path });
  }
  for (const [i, side] of SIDES.entries()) {
    const size = border[i];
    const own =
      size > 0 && colorOf(context, style.box.get(`border-${side}-color`) ?? 'currentcolor');
    if (!own) continue;
    const [x, y] = [side === 'right' ? width - size : 0, side === 'bottom' ? height - size : 0];
    pieces.push(
      rectangle(
        context,
        own,
        i & 1 ? { x, y, width: size, height } : { x, y, width, height: size },
      ),
    );
  }
  return pieces;
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const [digits, value] = ROMAN.find((entry) => entry[1] <= number) ?? ['', 0];
  return value ? digits + roman(number - value) : '';
}

const letters = (number: number): string =>
  number > 0
    ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26))
    : '';

function numeral(type: string, number: number): string {
  const isPlain = !(number > 0 && number < 4000) || !/roman|alpha|latin/.test(type);
  const text = isPlain ? String(number) : type.includes('roman') ? roman(number) : letters(number);
  return type.includes('upper') ? text.toUpperCase() : text;
}

/** Between a bullet and its item, in pixels. */
const BULLET_GAP = 7;

/** The marker of a list item whose content lies between `left` and `right`. */
export function markerOf(
  { span, ordinal }: HtmlBox,
  left: number,
  right: number,
  baseline: number,
): Piece | undefined {
  const { context, font } = span;
  const { 'list-style-type': type, direction } = context.style;
  const color = colorOf(context, context.style.color);
  if (ordinal === undefined || !color || type.includes('none')) return undefined;
  const isRtl = direction === 'rtl';
  if (!/disc|circle|square/.test(type)) {
    const text = numeral(type, ordinal);
    const { blob, advance } = font.shaper(0).shape(isRtl ? ` .${text}` : `${text}. `);
    return blob
      ? { ...glyphsAt(context, blob, isRtl ? right : left - advance, baseline), color }
      : undefined;
  }
  const ascent = Math.round(font.metrics.ascent);
  const room = Math.floor((ascent * 2) / 3);
  const size = Math.floor((room + 1) / 2);
  const x = isRtl ? right + room + BULLET_GAP - size : left - room - BULLET_GAP;
  const y = baseline - ascent + Math.floor((3 * (ascent - room)) / 2);
  if (type.includes('square'))
    return rectangle(context, color, { x, y, width: size, height: size });
  const [cx, cy, radius] = [x + size / 2, y + size / 2, size / 2];
  const path = type.includes('disc')
    ? Path.Circle(cx, cy, radius)
    : Path.Circle(cx, cy, radius + 0.5).addCircle(
        cx,
        cy,
        Math.max(0, radius - 0.5),
        PathDirection.CCW,
      );
  return { kind: 'figure', context, color, path };
}
