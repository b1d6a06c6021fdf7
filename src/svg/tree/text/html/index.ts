// Lays out the HTML in a `foreignObject`, as far as the labels of diagrams need.

import type { Steps } from '../../../../base/steps';
import { IDENTITY } from '../../../../geometry/affine';
import { compose } from '../../../parse/transforms';
import type { Box } from '../../../parse/values';
import type { Element } from '../../../parse/xml';
import type { Context } from '../../context';
import type { Piece, TextLayout } from '../../text-layout';
import { bounded, hasFonts, loadFonts } from '../fonts';
import { Pace } from '../pace';
import { boxOf } from './boxes';
import { flatten } from './fragments';
import { Layout } from './layout';

/** A label that is wider than its box by less than this, in pixels, loses nothing that shows. */
const UNSEEN = 0.5;
const NARROWEST = 0.8;

/**
 * Mermaid sizes each box to its label, in a font that may not be installed. A label that comes out
 * a little wider is narrowed, and does not lose its last letter. False if it cannot be.
 */
function narrow(pieces: Piece[], width: number, bounds: Box): boolean {
  const scale = bounds.width / width;
  if (scale < NARROWEST || !pieces.every((piece) => piece.kind !== 'effects')) return false;
  for (const piece of pieces)
    piece.matrix = compose([scale, 0, 0, 1, bounds.x * (1 - scale), 0], piece.matrix ?? IDENTITY);
  return true;
}

export function* layOutForeignObject(element: Element, context: Context): Steps<TextLayout> {
  const bounds = context.box(context.style, ['0', '0', '0', '0']);
  const isCropped = !/visible|auto/.test(context.style.overflow);
  const pieces: Piece[] = [];
  if (isCropped && !(bounds.width > 0 && bounds.height > 0)) return { bounds, pieces };
  if (!hasFonts(context)) yield* loadFonts(context);
  const pace = new Pace(context.scene);
  const box = yield* boxOf(element, context, pace);
  const [width, height] = [bounds.width, bounds.height].map((side) => bounded(Math.max(0, side)));
  const layout = new Layout(pace);
  const { fragments } = yield* layout.stack(box, { width, height });
  for (const fragment of fragments) yield* flatten(fragment, bounds.x, bounds.y, pieces, pace);
  if (!isCropped) return { bounds, pieces };

  const [least] = yield* layout.contentWidths(box);
  const isSized = box.children.some((child) => 'span' in child && child.span.context.style.width);
  const isTooWide = !isSized && least > width + UNSEEN && !narrow(pieces, least, bounds);
  if (isTooWide || fragments.some(({ y, baselines }) => baselines && y + baselines[1] > height + 1))
    context.scene.warn('Text is cut off by its <foreignObject>; its font may be missing');
  return { bounds, pieces, crop: bounds };
}
