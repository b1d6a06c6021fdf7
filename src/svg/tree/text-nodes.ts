// From laid-out text to scene nodes.

import { finish } from '../../base/steps';
import { IDENTITY } from '../../geometry/affine';
import type { Path } from '../../path/path';
import type { Element } from '../parse/xml';
import type * as Html from './text/html/index';
import type * as Text from './text/index';
import type { Context } from './context';
import { withEffects } from './effects';
import { painted } from './paint';
import { type Node, cropped, hexColor, node, transformed } from './scene';
import type { Piece, TextLayout } from './text-layout';

function nodesOfPiece(piece: Piece, { bounds }: TextLayout): Node[] {
  const { context } = piece;
  if (piece.kind === 'effects') return withEffects(piece.element, context, () => nodesOf(piece));
  const { scene, style } = context;
  if (style.visibility !== 'visible') return [];
  const outline = (path: Path) => ({ path: scene.paths.push(path) - 1 });
  const [tag, geometry] =
    piece.kind === 'figure'
      ? ['outline', outline(piece.path)]
      : context.clipping
        ? ['outline', outline(piece.outline().offset(piece.x, piece.y))]
        : [
            'glyphs',
            { blob: scene.blobs.push(piece.blob) - 1, left: piece.x, baseline: piece.y, ...bounds },
          ];
  const { color = context.clipping ? ([1, 1, 1, 1] as const) : undefined } = piece;
  const nodes = color
    ? [node(tag, { ...geometry, fill: hexColor(color), 'fill-opacity': color[3], stroke: 'none' })]
    : painted(context, tag, geometry);
  return transformed(piece.matrix ?? IDENTITY, nodes);
}

function nodesOf(layout: TextLayout): Node[] {
  const nodes = layout.pieces.flatMap((piece) => nodesOfPiece(piece, layout));
  return layout.crop ? cropped(layout.crop, nodes) : nodes;
}

export function text(element: Element, context: Context): Node[] {
  const layOut =
    element.name === 'text'
      ? (require('./text/index') as typeof Text).layOutText
      : (require('./text/html/index') as typeof Html).layOutForeignObject;
  return nodesOf(finish(layOut(element, context)));
}
