// Fills and strokes.

import type { Steps } from '../../base/steps';
import type { Color4f } from '../../css/color-like';
import { type Affine, IDENTITY, multiply } from '../../geometry/affine';
import { parseColor } from '../parse/style';
import { type Box, parseUrl, splitDimensions } from '../parse/values';
import type { Bounds } from './bounds';
import type { Context } from './context';
import { NEEDS_HOST, type Node, hosted } from './nodes';
import type { Ref, Scene } from './scene';
import { serve } from './servers';

enum Ink {
  Color,
  Server,
  ContextFill,
  ContextStroke,
}

const CAPS = ['butt', 'round', 'square'];
const JOINS = ['miter', 'round', 'bevel'];
const BLACK: Color4f = [0, 0, 0, 1];

/** The records that paint an outline. */
export interface Paints {
  readonly fill: Ref;
  readonly stroke: Ref;
  /** How far outside the outline the stroke can go. */
  readonly reach: number;
  /** Weighted by how much they overlap. */
  readonly dashesPerUnit: number;
  readonly flags: number;
  /** The viewport that they were made for. */
  readonly viewport: Box | undefined;
}

function writeInk(scene: Scene, kind: Ink, color: Color4f, opacity: number): Ref {
  if (color[3] * opacity === 0) return 0;
  const ref = scene.start(kind);
  for (let i = 0; i < 3; i++) scene.float(color[i]);
  scene.float(color[3] * opacity);
  return ref;
}

/** A fill of one colour, and no stroke. */
export function plainPaints(scene: Scene, color = BLACK): Paints {
  const fill = writeInk(scene, Ink.Color, color, 1);
  return { fill, stroke: 0, reach: 0, dashesPerUnit: 0, flags: 0, viewport: undefined };
}

function plainInk({ scene, style }: Context, value: string, opacity: number): Ref {
  if (value === 'none' || value === '') return 0;
  if (value === 'context-fill') return writeInk(scene, Ink.ContextFill, BLACK, opacity);
  if (value === 'context-stroke') return writeInk(scene, Ink.ContextStroke, BLACK, opacity);
  const color = parseColor(value, style);
  return color ? writeInk(scene, Ink.Color, color, opacity) : 0;
}

const isLink = (value: string): boolean => /^url\(/i.test(value);

function* inkOf(
  context: Context,
  value: string,
  opacity: number,
  bounds: Bounds,
  toLocal: Affine,
): Steps<Ref> {
  const { scene } = context;
  const link = isLink(value) ? parseUrl(value) : undefined;
  if (!link) return plainInk(context, value, opacity);
  const served = yield* serve(context.linked(link.url), context, bounds);
  if (!served) return plainInk(context, link.rest, opacity);
  if ('color' in served) return writeInk(scene, Ink.Color, served.color, opacity);
  const ref = writeInk(scene, Ink.Server, BLACK, opacity);
  scene.integer(served.server);
  scene.floats(multiply(toLocal, served.matrix));
  return ref;
}

function dashesOf(context: Context): number[] {
  const list = context.style['stroke-dasharray'];
  if (list === 'none') return [];
  const dashes = splitDimensions(list).map((dash) => context.length(dash, 'diagonal') ?? -1);
  context.scene.spend(dashes.length / 16);
  if (dashes.some((dash) => dash < 0) || dashes.every((dash) => dash === 0)) return [];
  return dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes];
}

function withStroke(context: Context, fill: Ref, ink: Ref): Paints {
  const { style, scene, viewport } = context;
  const flags = isContextual(style.fill) || isContextual(style.stroke) ? NEEDS_HOST : 0;
  const width = ink && (context.length(style['stroke-width'], 'diagonal') ?? 1);
  if (!(width > 0)) return { fill, stroke: 0, reach: 0, dashesPerUnit: 0, flags, viewport };
  const [cap, join] = [style['stroke-linecap'], style['stroke-linejoin']];
  const miterLimit = Math.min(1e6, Number(style['stroke-miterlimit']));
  const dashes = dashesOf(context);
  const stroke = scene.start(ink);
  scene.integer(CAPS.indexOf(cap));
  scene.integer(JOINS.indexOf(join));
  scene.floats([width, miterLimit, context.length(style['stroke-dashoffset'], 'diagonal') ?? 0]);
  scene.integer(dashes.length);
  scene.floats(dashes);

  const reach = (width / 2) * Math.max(Math.SQRT2, join === 'miter' ? miterLimit : 1);
  const density = dashes.length / 2 / dashes.reduce((sum, dash) => sum + dash, 0) || 0;
  // Caps that overlap many of their neighbours are far slower to fill.
  const dashesPerUnit = density * Math.max(1, cap === 'butt' ? 0 : width * density);
  return { fill, stroke, reach, dashesPerUnit, flags, viewport };
}

const isContextual = (value: string): boolean => value.startsWith('context-');

/** The paints of a context, unless they depend on what they paint. */
export function knownPaints(context: Context): Paints | undefined {
  const { style, document, scene } = context;
  if (context.clipping) return plainPaints(scene);
  let paints = document.paints.get(style);
  if (paints?.viewport === context.viewport) return paints;
  if (isLink(style.fill) || isLink(style.stroke)) return undefined;
  const fill = plainInk(context, style.fill, Number(style['fill-opacity']));
  const stroke = plainInk(context, style.stroke, Number(style['stroke-opacity']));
  paints = withStroke(context, fill, stroke);
  document.paints.set(style, paints);
  return paints;
}

/** `toLocal` maps the space of `bounds` to the one that the paints are used in. */
export function* paintsOf(context: Context, bounds: Bounds, toLocal = IDENTITY): Steps<Paints> {
  const { style } = context;
  const fill = yield* inkOf(context, style.fill, Number(style['fill-opacity']), bounds, toLocal);
  const stroke = yield* inkOf(
    context,
    style.stroke,
    Number(style['stroke-opacity']),
    bounds,
    toLocal,
  );
  return withStroke(context, fill, stroke);
}

/** Makes a context's paints those of `context-fill` and `context-stroke` inside a node. */
export function* hosting(context: Context, bounds: Bounds, node: Node): Steps<Node> {
  const { style, scene } = context;
  const fill = yield* inkOf(context, style.fill, 1, bounds, IDENTITY);
  const stroke = yield* inkOf(context, style.stroke, 1, bounds, IDENTITY);
  const flags = isContextual(style.fill) || isContextual(style.stroke) ? NEEDS_HOST : 0;
  return hosted(scene, fill, stroke, flags, node);
}

const PARTS = ['fill', 'stroke', 'markers'];

export function paintOrder(value: string): string[] {
  const named = value.toLowerCase().split(/\s+/, 4);
  const isValid = named.every((part, i) => PARTS.includes(part) && named.indexOf(part) === i);
  return isValid ? [...new Set([...named, ...PARTS])] : PARTS;
}
