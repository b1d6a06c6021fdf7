// Shapes, with their paints and markers.

import type { Steps } from '../../base/steps';
import type { Path } from '../../path/path';
import { PathBuilder } from '../../path/path-builder';
import { spanOf } from '../parse/bytes';
import { overLimit } from '../parse/limits';
import { PathData, type PathSource } from '../parse/path-data';
import { parseNumbers } from '../parse/values';
import type { Element } from '../parse/xml';
import { Bounds, EVERYWHERE } from './bounds';
import type { Context } from './context';
import { hasMarkers, markers } from './markers';
import { IS_SINGLE, Kind, NOTHING, type Node, invisible, listOf, startNode } from './nodes';
import { type Outline, Rounded, SHAPES, Segments } from './outlines';
import { type Paints, knownPaints, paintOrder, paintsOf } from './paint';
import type { Scene } from './scene';
import { transformOf } from './transform';

/** The bits of a shape's options. */
export const [EVEN_ODD, CRISP, UNSCALED_STROKE] = [1, 2, 4];

/** A node that fills and then strokes an outline. A `pathLength` of 0 is the true one. */
export function painted(
  scene: Scene,
  outline: Outline,
  paints: Paints,
  options: number,
  pathLength = 0,
): Node {
  const { fill, stroke } = paints;
  const { bounds } = outline;
  if (!fill && !stroke) return invisible(bounds);
  const ink = !stroke
    ? bounds
    : options & UNSCALED_STROKE
      ? EVERYWHERE
      : bounds.outset(paints.reach);
  if (stroke) scene.spendDashes((pathLength || outline.length) * paints.dashesPerUnit);
  const node = startNode(
    scene,
    Kind.Shape,
    bounds,
    ink,
    paints.flags | (fill && stroke ? 0 : IS_SINGLE),
  );
  scene.integer(outline.ref);
  scene.integer(fill);
  scene.integer(stroke);
  scene.integer(options);
  scene.float(pathLength);
  return node;
}

/** Paints the fill and the stroke, and adds the markers, as `paint-order` says. */
export function inOrder(
  context: Context,
  paints: Paints,
  paint: (paints: Paints) => Node,
  marks = NOTHING,
): Node {
  const order = context.style['paint-order'];
  if (order === 'normal')
    return marks === NOTHING ? paint(paints) : listOf(context.scene, [paint(paints), marks]);
  const parts = paintOrder(order).map((part) =>
    part === 'markers' ? marks : paint({ ...paints, [part === 'fill' ? 'stroke' : 'fill']: 0 }),
  );
  return listOf(context.scene, parts);
}

function optionsOf({ style, clipping }: Context): number {
  const rendering = style['shape-rendering'];
  return (
    ((clipping ? style['clip-rule'] : style['fill-rule']) === 'evenodd' ? EVEN_ODD : 0) |
    (rendering !== 'auto' && /crispEdges|optimizeSpeed/i.test(rendering) ? CRISP : 0) |
    (style['vector-effect'] === 'non-scaling-stroke' ? UNSCALED_STROKE : 0)
  );
}

export function* writeOutline(scene: Scene, source: PathSource): Steps<Outline> {
  const segments = new Segments(scene);
  while (source.readSome(segments)) yield;
  return segments.end();
}

export function* shape(element: Element, context: Context): Steps<Node> {
  const { style, scene } = context;
  const read = SHAPES.get(element.name);
  const source = read?.(element, context);
  if (!read || !source) return NOTHING;
  const outline =
    source instanceof Rounded ? source.write(scene) : yield* writeOutline(scene, source);
  if (style.visibility !== 'visible') return invisible(outline.bounds);

  const paints = knownPaints(context) ?? (yield* paintsOf(context, outline.bounds));
  const marks = hasMarkers(element, context)
    ? yield* markers(read(element, context) ?? source, outline.bounds, context)
    : NOTHING;
  if (outline.bounds.isNowhere) return marks;
  const stated = paints.dashesPerUnit > 0 ? parseNumbers(element.get('pathLength')).at(0) : 0;
  const [options, pathLength] = [optionsOf(context), Math.max(0, stated ?? 0)];
  return inOrder(
    context,
    paints,
    (part) => painted(scene, outline, part, options, pathLength),
    marks,
  );
}

/** Of a path that is made without a pause, in batches of 16 KiB of its data. */
const LONGEST_GUIDE = 16;

function toPath(source: PathSource | undefined): Path {
  const builder = new PathBuilder();
  const fit = (value: number): number => Math.max(-1e18, Math.min(1e18, value || 0));
  const sink = {
    moveTo: (x: number, y: number) => builder.moveTo(fit(x), fit(y)),
    lineTo: (x: number, y: number) => builder.lineTo(fit(x), fit(y)),
    cubicTo: (x1: number, y1: number, x2: number, y2: number, x: number, y: number) =>
      builder.cubicTo(fit(x1), fit(y1), fit(x2), fit(y2), fit(x), fit(y)),
    close: () => builder.close(),
  };
  for (let batches = 0; source?.readSome(sink); batches++)
    if (batches >= LONGEST_GUIDE) throw overLimit('has text on a path of more than 256 KiB');
  return builder.detach();
}

export const pathFromData = (data: string): Path => toPath(new PathData(spanOf(data)));

/** A shape's outline with its transform applied; null for an empty one or another kind of element. */
export function pathOf(element: Element, context: Context): Path | null {
  const source = SHAPES.get(element.name)?.(element, context);
  if (!source) return null;
  const path = toPath(source);
  context.scene.spend(path.countVerbs() / 16);
  const { left, top, right, bottom } = path.getBounds();
  const matrix = transformOf(element, context, new Bounds(left, top, right, bottom));
  const [a, b, c, d, e, f] = matrix;
  return matrix.every((value) => Math.abs(value) < 1e18)
    ? path.transform([a, c, e, b, d, f, 0, 0, 1])
    : null;
}
