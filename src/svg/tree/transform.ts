// An element's transform, about its origin.

import { parseCss } from '../../css/tokens';
import type { Basis } from '../../css/units';
import { type Affine, IDENTITY } from '../../geometry/affine';
import { spanOf } from '../parse/bytes';
import { compose, parseTransform, translation } from '../parse/transforms';
import { type Box, parseLength } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Bounds } from './bounds';
import type { Context } from './context';

const KEYWORDS = new Map(
  Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }),
);

/** The point of a box that one or two words or lengths name; by default its centre. */
export function positionIn(
  box: Box,
  words: readonly string[],
  basis: Basis,
): [x: number, y: number] {
  const [first = 'center', second = 'center'] = words;
  const isSwapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
  const [left, top] = isSwapped ? [second, first] : [first, second];
  return [
    box.x + (parseLength(KEYWORDS.get(left) ?? left, box.width, basis) ?? 0),
    box.y + (parseLength(KEYWORDS.get(top) ?? top, box.height, basis) ?? 0),
  ];
}

/** The box that one of CSS's keywords names, for an element with these bounds. */
export function referenceBox(keyword: string, context: Context, bounds: Bounds): Box {
  const { style, viewport } = context;
  if (/^(fill|content|padding)-box$/.test(keyword)) return bounds.box;
  if (!/^(stroke|border|margin)-box$/.test(keyword)) return { ...viewport, x: 0, y: 0 };
  const width = style.stroke === 'none' ? 0 : context.length(style['stroke-width'], 'diagonal');
  return bounds.outset((width ?? 0) / 2).box;
}

/** `bounds` is the element's bounding box. A gradient or pattern has another name for its attribute. */
export function transformOf(
  element: Element,
  context: Context,
  bounds: Bounds,
  attribute = 'transform',
): Affine {
  const { style, viewport } = context;
  const span = style.transform ? spanOf(style.transform) : element.span(attribute);
  if (!span) return IDENTITY;
  const [keyword, origin] = [style['transform-box'], style['transform-origin']];
  const isUsual = keyword === 'view-box' && origin === '';
  const box = isUsual ? viewport : referenceBox(keyword, context, bounds);
  context.scene.tire((span.end - span.start) / 32);
  const matrix = parseTransform(span, box, style.basis);
  if (!matrix && style.transform)
    context.scene.warn('A CSS transform that is not flat or not valid was ignored');
  if (!matrix || isUsual) return matrix ?? IDENTITY;
  const words = parseCss(origin || '0 0').map(({ text }) => text);
  const [x, y] = positionIn(box, words, style.basis);
  return compose(translation(x, y), matrix, translation(-x, -y));
}
