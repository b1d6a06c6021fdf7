// Paints text and HTML once they have been laid out.

import type { Steps } from '../../base/steps';
import { type Affine, IDENTITY } from '../../geometry/affine';
import type { Rect } from '../../geometry';
import type { TextBlob } from '../../text/blob/text-blob';
import type { Element } from '../parse/xml';
import { Bounds } from './bounds';
import type { Context } from './context';
import { effectLevels, withEffects } from './effects';
import {
  IS_SINGLE,
  Kind,
  List,
  NOTHING,
  Node,
  cropped,
  isUsable,
  startNode,
  transformed,
} from './nodes';
import { writePath } from './outlines';
import { type Paints, knownPaints, paintsOf, plainPaints } from './paint';
import type { Scene } from './scene';
import { inOrder, painted } from './shapes';
import type * as Html from './text/html/index';
import type * as Text from './text/index';
import type { Figure, Glyphs, TextLayout } from './text-layout';

function inverse([a, b, c, d, e, f]: Affine): Affine {
  const scale = 1 / (a * d - b * c);
  return [
    d * scale,
    -b * scale,
    -c * scale,
    a * scale,
    (c * f - d * e) * scale,
    (b * e - a * f) * scale,
  ];
}

/** Shaped lines are shared, so a blob often comes again. */
const inkOfBlobs = new WeakMap<TextBlob, Rect>();

function glyphs(
  scene: Scene,
  { blob, x, y }: Glyphs,
  { fill, stroke, reach, flags }: Paints,
): Node {
  if (!fill && !stroke) return NOTHING;
  let known = inkOfBlobs.get(blob);
  if (!known) inkOfBlobs.set(blob, (known = blob.bounds()));
  const { left, top, right, bottom } = known;
  const ink = new Bounds(x + left, y + top, x + right, y + bottom).outset(stroke ? reach : 0);
  const node = startNode(scene, Kind.Glyphs, ink, ink, flags | (fill && stroke ? 0 : IS_SINGLE));
  scene.blob(blob);
  scene.integer(fill);
  scene.integer(stroke);
  scene.float(x);
  scene.float(y);
  return node;
}

function* paintPiece(piece: Glyphs | Figure, bounds: Bounds): Steps<Node> {
  const { context, color, matrix = IDENTITY } = piece;
  const { scene } = context;
  if (context.style.visibility !== 'visible' || !isUsable(matrix)) return NOTHING;
  const paints = color
    ? plainPaints(scene, color)
    : (knownPaints(context) ?? (yield* paintsOf(context, bounds, inverse(matrix))));
  let node: Node;
  if (piece.kind === 'figure') {
    const outline = writePath(scene, piece.path);
    node = inOrder(context, paints, (part) => painted(scene, outline, part, 0));
  } else if (context.clipping) {
    const shape = painted(scene, writePath(scene, piece.outline()), paints, 0);
    node = transformed(scene, [1, 0, 0, 1, piece.x, piece.y], shape);
  } else node = inOrder(context, paints, (part) => glyphs(scene, piece, part));
  return transformed(scene, matrix, node);
}

/** Paint servers refer to `whole`, the box of the outermost element. */
function* paintLayout(layout: TextLayout, scene: Scene, whole?: Bounds): Steps<Node> {
  const bounds = layout.pieces.length > 0 ? Bounds.of(layout.bounds) : new Bounds();
  const list = new List(scene);
  for (const piece of layout.pieces) {
    if (piece.kind === 'effects') {
      const levels = effectLevels(piece.context);
      scene.descend(levels);
      list.add(
        yield* withEffects(piece.context, yield* paintLayout(piece, scene, whole ?? bounds)),
      );
      scene.descend(-levels);
    } else list.add(yield* paintPiece(piece, whole ?? bounds));
    scene.tire(1);
    if (scene.isDue()) yield;
  }
  const { ref, ink, flags } = list.finish();
  const node = new Node(ref, bounds, ink, flags);
  return layout.crop ? cropped(scene, Bounds.of(layout.crop), node) : node;
}

// Each is loaded by the first document that needs it.
let svgText: typeof Text | undefined;
let html: typeof Html | undefined;

export function* text(element: Element, context: Context): Steps<Node> {
  svgText ??= require('./text/index') as typeof Text;
  return yield* paintLayout(yield* svgText.layOutText(element, context), context.scene);
}

export function* foreignObject(element: Element, context: Context): Steps<Node> {
  html ??= require('./text/html/index') as typeof Html;
  return yield* paintLayout(yield* html.layOutForeignObject(element, context), context.scene);
}
