import type { Steps } from '../../base/steps';
import type { Affine } from '../../geometry/affine';
import { checkHeap } from '../parse/limits';
import type { PathSink, PathSource } from '../parse/path-data';
import { compose, fitViewBox, rotation, scaling, translation } from '../parse/transforms';
import { isEmptyViewBox, parseAngle, parseViewBox } from '../parse/values';
import type { Element } from '../parse/xml';
import { Bounds, NOWHERE } from './bounds';
import type { Context } from './context';
import { List, NEEDS_HOST, NOTHING, Node, cropped, transformed } from './nodes';
import { hosting } from './paint';

/** Directions are in degrees. */
interface Vertex {
  readonly x: number;
  readonly y: number;
  arriving: number | undefined;
  leaving: number | undefined;
}

/** That of the first of some steps that goes anywhere. */
function direction(...steps: [x: number, y: number][]): number | undefined {
  const step = steps.find(([x, y]) => x !== 0 || y !== 0);
  return step && (Math.atan2(step[1], step[0]) * 180) / Math.PI;
}

/** Only the last vertex, and the first of its contour, can still change. */
class Vertices implements PathSink {
  readonly list: Vertex[] = [];
  #first: Vertex = { x: 0, y: 0, arriving: undefined, leaving: undefined };
  #last = this.#first;
  #pen = { x: 0, y: 0 };
  #isInArc = false;
  #hasClosed = false;

  #add(x: number, y: number, leaving?: number, arriving?: number, goesOn = false): void {
    const previous = this.#last;
    if (!this.#isInArc) previous.leaving = leaving ?? previous.arriving;
    this.#pen = { x, y };
    this.#isInArc = goesOn;
    this.#hasClosed = false;
    if (goesOn) return;
    this.#last = { x, y, arriving: arriving ?? previous.leaving, leaving: undefined };
    this.list.push(this.#last);
  }

  moveTo(x: number, y: number, isImplied = false): void {
    this.#pen = { x, y };
    if (!(isImplied && this.#hasClosed)) {
      this.#last = { x, y, arriving: undefined, leaving: undefined };
      this.list.push(this.#last);
    }
    this.#first = this.#last;
  }

  lineTo(x: number, y: number): void {
    const angle = direction([x - this.#pen.x, y - this.#pen.y]);
    this.#add(x, y, angle, angle);
  }

  cubicTo(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    x: number,
    y: number,
    goesOn = false,
  ): void {
    const { x: x0, y: y0 } = this.#pen;
    const leaving = direction([x1 - x0, y1 - y0], [x2 - x0, y2 - y0], [x - x0, y - y0]);
    const arriving = direction([x - x2, y - y2], [x - x1, y - y1], [x - x0, y - y0]);
    this.#add(x, y, leaving, arriving, goesOn);
  }

  close(): void {
    this.lineTo(this.#first.x, this.#first.y);
    this.#last.leaving = this.#first.leaving;
    this.#first.arriving ??= this.#last.arriving;
    this.#hasClosed = true;
  }
}

function bisector({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  return (arriving + leaving) / 2 + (Math.abs(arriving - leaving) > 180 ? 180 : 0);
}

interface Marker {
  readonly node: Node;
  /** Moves its reference point to the origin. */
  readonly anchor: Affine;
  readonly orient: string;
  readonly scales: boolean;
}

const SIDES = new Map(
  Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }),
);

function* build(element: Element, user: Context): Steps<Marker | undefined> {
  const { scene } = user;
  const context = user.at(element);
  const size = { width: element.get('markerWidth'), height: element.get('markerHeight') };
  const box = context.box(size, ['0', '0', '3', '3']);
  if (box.width <= 0 || box.height <= 0 || isEmptyViewBox(element.get('viewBox'))) return undefined;
  const viewBox = parseViewBox(element.get('viewBox'));
  const fit = fitViewBox(viewBox ?? box, box, element.get('preserveAspectRatio'));
  const [refX, refY] = (['x', 'y'] as const).map((axis) => {
    const text = element.get(`ref${axis.toUpperCase()}`) ?? '';
    const side = SIDES.get(text);
    return (
      (side ? context.with({ viewport: viewBox ?? box }) : context).length(side ?? text, axis) ?? 0
    );
  });
  const [, , , , x, y] = compose(fit, translation(refX, refY));
  const content = transformed(scene, fit, yield* context.children(element));
  return {
    node: /visible|auto/.test(context.style.overflow)
      ? content
      : cropped(scene, Bounds.of(box), content),
    anchor: translation(-x, -y),
    orient: element.get('orient') ?? '0',
    scales: element.get('markerUnits') !== 'userSpaceOnUse',
  };
}

function* place(element: Element, vertex: Vertex, isStart: boolean, user: Context): Steps<Node> {
  const marker = yield* user.define(element, () => build(element, user));
  user.scene.spend(1);
  if (!marker) return NOTHING;
  const { node, anchor, orient, scales } = marker;
  const angle = orient.startsWith('auto')
    ? bisector(vertex) + (isStart && orient === 'auto-start-reverse' ? 180 : 0)
    : (parseAngle(orient) ?? 0);
  const scale = scales ? (user.length(user.style['stroke-width'], 'diagonal') ?? 1) : 1;
  const matrix = compose(translation(vertex.x, vertex.y), rotation(angle), scaling(scale), anchor);
  return transformed(user.scene, matrix, node);
}

const PROPERTIES = ['marker-start', 'marker-mid', 'marker-end'] as const;

export function hasMarkers(element: Element, { style, clipping }: Context): boolean {
  const hasNone =
    style['marker-start'] === 'none' &&
    style['marker-mid'] === 'none' &&
    style['marker-end'] === 'none';
  if (hasNone || clipping) return false;
  // SVG 2 marks every shape and browsers only these, so drawings count on a group's markers
  // passing its boxes by.
  return /path|line|poly/.test(element.name) || PROPERTIES.some((name) => element.has(name));
}

/** The markers at the vertices of an outline with these bounds. They add nothing to its box. */
export function* markers(source: PathSource, bounds: Bounds, context: Context): Steps<Node> {
  const { scene } = context;
  const [start, mid, end] = PROPERTIES.map((name) =>
    context.referenced(context.style[name], 'marker'),
  );
  const vertices = new Vertices();
  const { list } = vertices;
  while (source.readSome(vertices)) {
    if (!mid) list.splice(1, list.length - 3);
    checkHeap();
    yield;
  }
  const nodes = new List(scene);
  for (const [i, vertex] of list.entries()) {
    const isLast = i === list.length - 1;
    if (start && i === 0) nodes.add(yield* place(start, vertex, true, context));
    if (mid && i > 0 && !isLast) nodes.add(yield* place(mid, vertex, false, context));
    if (end && isLast) nodes.add(yield* place(end, vertex, false, context));
    if (scene.isDue()) yield;
  }
  const all = nodes.finish();
  const { ref, ink, flags } = all.flags & NEEDS_HOST ? yield* hosting(context, bounds, all) : all;
  return new Node(ref, NOWHERE, ink, flags);
}
