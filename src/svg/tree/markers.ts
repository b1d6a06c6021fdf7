import type { Point } from '../../geometry';
import type { Path } from '../../path/path';
import { PathVerb } from '../../path/path-enums';
import { compose, fitViewBox, rotation, scaling, translation } from '../parse/transforms';
import { parseAngle, parseViewBox } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { type Node, cropped, transformed } from './scene';

/** Directions are in degrees. */
interface Vertex {
  point: Point;
  arriving?: number;
  leaving?: number;
}

function direction(from: Point, others: Point[], sign = 1): number | undefined {
  const to = others.find((point) => point.fX !== from.fX || point.fY !== from.fY);
  return to && (Math.atan2(sign * (to.fY - from.fY), sign * (to.fX - from.fX)) * 180) / Math.PI;
}

function verticesOf(path: Path): Vertex[] {
  const vertices: Vertex[] = [];
  let first = 0;
  for (const { verb, points } of path) {
    const point = points[points.length - 1];
    if (verb === PathVerb.Move) {
      first = vertices.push({ point }) - 1;
      continue;
    }
    const previous = vertices[vertices.length - 1];
    previous.leaving = direction(points[0], points) ?? previous.arriving;
    const vertex: Vertex = {
      point,
      arriving: direction(point, points.toReversed(), -1) ?? previous.leaving,
    };
    if (verb === PathVerb.Close)
      [vertex.leaving, vertices[first].arriving] = [vertices[first].leaving, vertex.arriving];
    vertices.push(vertex);
  }
  return vertices;
}

function bisector({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0;
  return (arriving + leaving) / 2 + (Math.abs(arriving - leaving) > 180 ? 180 : 0);
}

function place(marker: Element, vertex: Vertex, isStart: boolean, user: Context): Node[] {
  const { scene, document } = user;
  if (document.expanding.has(marker)) return [];
  const { attributes } = marker;
  const { orient = '0' } = attributes;
  const context = user.at(marker).with({ host: user.style });
  const box = context.box({ width: attributes.markerWidth, height: attributes.markerHeight }, [
    '0',
    '0',
    '3',
    '3',
  ]);
  if (box.width <= 0 || box.height <= 0) return [];
  const viewport = parseViewBox(attributes.viewBox) ?? box;
  const inner = context.with({ viewport });
  const fit = fitViewBox(viewport, box, attributes.preserveAspectRatio);
  const [, , , , x, y] = compose(
    fit,
    translation(inner.length(attributes.refX, 'x') ?? 0, inner.length(attributes.refY, 'y') ?? 0),
  );
  const reversed = isStart && orient === 'auto-start-reverse';
  const angle = orient.startsWith('auto')
    ? bisector(vertex) + (reversed ? 180 : 0)
    : (parseAngle(orient) ?? 0);
  const scale =
    attributes.markerUnits === 'userSpaceOnUse'
      ? 1
      : (user.length(user.style['stroke-width'], 'diagonal') ?? 1);

  scene.spend(1);
  document.expanding.add(marker);
  const content = transformed(
    fit,
    scene.nested(2, () => inner.children(marker)),
  );
  document.expanding.delete(marker);
  const matrix = compose(
    translation(vertex.point.fX, vertex.point.fY),
    rotation(angle),
    scaling(scale),
    translation(-x, -y),
  );
  return transformed(
    matrix,
    /visible|auto/.test(context.style.overflow) ? content : cropped(box, content),
  );
}

/** The markers at a path's vertices. */
export function markers(path: Path, context: Context): Node[] {
  const [start, mid, end] = (['start', 'mid', 'end'] as const).map((where) =>
    context.referenced(context.style[`marker-${where}`], 'marker'),
  );
  if (!start && !mid && !end) return [];
  const vertices = verticesOf(path);
  const at = (marker: Element | undefined, places: Vertex[], isStart = false): Node[] =>
    marker ? places.flatMap((vertex) => place(marker, vertex, isStart, context)) : [];
  return [
    ...at(start, vertices.slice(0, 1), true),
    ...at(mid, vertices.slice(1, -1)),
    ...at(end, vertices.slice(-1)),
  ];
}
