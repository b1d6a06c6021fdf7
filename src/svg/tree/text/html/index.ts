// Lays out the HTML in a `foreignObject`, as far as the labels of diagrams need.

import type { Steps } from '../../../../base/steps';
import type { Element } from '../../../parse/xml';
import type { Context } from '../../context';
import type { Piece, TextLayout } from '../../text-layout';
import { bounded } from '../fonts';
import { Pace } from '../pace';
import { boxOf } from './boxes';
import { flatten } from './fragments';
import { Layout } from './layout';

export function* layOutForeignObject(element: Element, context: Context): Steps<TextLayout> {
  const bounds = context.box(context.style, ['0', '0', '0', '0']);
  const isCropped = !/visible|auto/.test(context.style.overflow);
  const pieces: Piece[] = [];
  if (isCropped && !(bounds.width > 0 && bounds.height > 0)) return { bounds, pieces };
  const pace = new Pace();
  const box = yield* boxOf(element, context, pace);
  const room = {
    width: bounded(Math.max(0, bounds.width)),
    height: bounded(Math.max(0, bounds.height)),
  };
  for (const fragment of (yield* new Layout(pace).stack(box, room)).fragments)
    yield* flatten(fragment, bounds.x, bounds.y, pieces, pace);
  return { bounds, pieces, crop: isCropped ? bounds : undefined };
}
