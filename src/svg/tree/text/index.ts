// Lays out a `text` element: characters become chunks, chunks are shaped into cells, and cells are
// placed and gathered into pieces.

import type { Steps } from '../../../base/steps';
import type { Element } from '../../parse/xml';
import type { Context } from '../context';
import type { TextLayout } from '../text-layout';
import { type Cell, cellsOf } from './cells';
import { chunksOf } from './chunks';
import { hasFonts, loadFonts } from './fonts';
import { Pace } from './pace';
import { piecesOf } from './pieces';
import { Pen, fitLengths } from './placement';
import { isVertical } from './spans';

function warnOfProperties(element: Element, { style, scene }: Context): void {
  if (style['text-shadow'] !== 'none') scene.warn('text-shadow is not drawn');
  if (
    style['glyph-orientation-horizontal'] !== '0' &&
    parseFloat(style['glyph-orientation-horizontal'])
  )
    scene.warn('glyph-orientation-horizontal is ignored');
  // Inkscape adds an element with a position for each line, for viewers that do not wrap.
  const wraps = !/^(auto|0)$/.test(style['inline-size']) || style['shape-inside'] !== 'none';
  if (wraps && element.children.length === 0) scene.warn('A <text> is not wrapped');
}

export function* layOutText(element: Element, context: Context): Steps<TextLayout> {
  warnOfProperties(element, context);
  if (!hasFonts(context)) yield* loadFonts(context);
  const pace = new Pace(context.scene);
  const isRtl = context.style.direction === 'rtl';
  const vertical = isVertical(context.style);
  const chunks = yield* chunksOf(element, context, vertical, pace);
  const lines: Cell[][] = [];
  for (const chunk of chunks) lines.push(yield* cellsOf(chunk, isRtl, vertical, pace));
  if (chunks.some(({ segments }) => segments.some(({ span }) => span.fit)))
    yield* fitLengths(lines, pace);
  const pen = new Pen(isRtl, vertical, pace);
  for (let i = 0; i < chunks.length; i++) yield* pen.place(chunks[i], lines[i]);
  return yield* piecesOf(lines, pace);
}
