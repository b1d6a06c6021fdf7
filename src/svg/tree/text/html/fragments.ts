// What has been laid out, with everything placed relative to what holds it.

import type { Steps } from '../../../../base/steps';
import type { Color4f } from '../../../../css/color-like';
import { Path } from '../../../../path/path';
import type { Box } from '../../../parse/values';
import type { Context } from '../../context';
import type { Piece } from '../../text-layout';
import type { Pace } from '../pace';

export interface Fragment {
  /** Of its top left corner. These measures are those of the border's outer edge. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** Clockwise from the top. */
  margin: readonly number[];
  /** Those of its first and last line, from its top. */
  baselines: [first: number, last: number] | undefined;
  /** In the order of painting. */
  content: (Fragment | Piece)[];
  /** Puts the pieces of its content, which lies at `bounds`, within its effects. */
  wrap?: (pieces: Piece[], bounds: Box) => Piece;
}

export const rectangle = (
  context: Context,
  color: Color4f,
  { x, y, width, height }: Box,
): Piece => ({
  kind: 'figure',
  context,
  color,
  path: Path.Rect([x, y, x + width, y + height]),
});

function move(piece: Piece, x: number, y: number): void {
  if (piece.kind === 'effects') {
    for (const inner of piece.pieces) move(inner, x, y);
  } else if (piece.kind === 'glyphs') {
    piece.x += x;
    piece.y += y;
  } else {
    piece.matrix = [1, 0, 0, 1, x, y];
  }
}

/** Adds a fragment's pieces, moved to their places, given the origin of what holds it. */
export function* flatten(
  fragment: Fragment,
  left: number,
  top: number,
  pieces: Piece[],
  pace: Pace,
): Steps {
  const { width, height, wrap } = fragment;
  const [x, y] = [left + fragment.x, top + fragment.y];
  const own = wrap ? [] : pieces;
  for (const item of fragment.content) {
    if (pace.isDue(1)) yield;
    if ('kind' in item) {
      move(item, x, y);
      own.push(item);
    } else {
      yield* flatten(item, x, y, own, pace);
    }
  }
  if (wrap) pieces.push(wrap(own, { x, y, width, height }));
}
