// The path that a `textPath` follows.

import type { Path } from '../../../path/path';
import { PathMeasure } from '../../../path/path-measure';
import { parseLength } from '../../parse/values';
import type { Element } from '../../parse/xml';
import type { Context } from '../context';
import { pathFromData, pathOf } from '../shapes';

export interface Spot {
  x: number;
  y: number;
  /** In radians. */
  angle: number;
}

/** Curves are measured as if the path were drawn this large, whatever its units. */
const MEASURED_SIZE = 8192;

/** A measured path, which many elements may follow. */
interface Route {
  contours: { measure: PathMeasure; start: number }[];
  length: number;
  /** What the path's `pathLength` says, or else its length. */
  statedLength: number;
}

function routeOf(path: Path | null, { scene }: Context, pathLength?: string): Route | null {
  if (!path) return null;
  scene.spend(path.countPoints() / 4);
  const bounds = path.getBounds();
  const precision = MEASURED_SIZE / (bounds.width() + bounds.height());
  const whole = new PathMeasure(path, false, Math.min(1e6, Math.max(1e-6, precision)));
  scene.temporaries.push(whole);
  const contours: Route['contours'] = [];
  let length = 0;
  for (const measure of whole) {
    scene.temporaries.push(measure);
    contours.push({ measure, start: length });
    length += measure.getLength();
  }
  const statedLength = Number(pathLength) > 0 ? Number(pathLength) : length;
  return length > 0 && length < 1e30 ? { contours, length, statedLength } : null;
}

const routesByDocument = new WeakMap<Context['document'], Map<string, Route | null>>();

function linkedRoute(href: string | undefined, context: Context): Route | null {
  const { document, viewport } = context;
  const routes = routesByDocument.get(document) ?? new Map<string, Route | null>();
  routesByDocument.set(document, routes);
  const key = `${viewport.width} ${viewport.height} ${href ?? ''}`;
  let route = routes.get(key);
  if (route === undefined) {
    const target = context.linked(href);
    route = target
      ? routeOf(pathOf(target, context.at(target)), context, target.get('pathLength'))
      : null;
    routes.set(key, route);
  }
  return route;
}

export class Track {
  readonly #contours: Route['contours'];
  readonly #isReversed: boolean;
  readonly length: number;
  readonly offset: number;

  constructor({ contours, length, statedLength }: Route, element: Element, { style }: Context) {
    this.#contours = contours;
    this.#isReversed = element.get('side') === 'right';
    this.length = length;
    const stated = parseLength(element.get('startOffset'), statedLength, style.basis) ?? 0;
    this.offset = (stated * length) / statedLength;
  }

  /** Undefined beyond either end. */
  at(distance: number): Spot | undefined {
    if (!(distance >= 0 && distance <= this.length)) return undefined;
    const wanted = this.#isReversed ? this.length - distance : distance;
    let [low, high] = [0, this.#contours.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#contours[middle].start <= wanted) low = middle;
      else high = middle - 1;
    }
    const { measure, start } = this.#contours[low];
    const found = measure.getPosTan(wanted - start);
    if (!found) return undefined;
    const { position, tangent } = found;
    const angle = Math.atan2(tangent.fY, tangent.fX) + (this.#isReversed ? Math.PI : 0);
    return { x: position.fX, y: position.fY, angle };
  }
}

/** Null if the element names no path, and so is not drawn. */
export function trackOf(element: Element, context: Context): Track | null {
  if (element.get('method') === 'stretch')
    context.scene.warn('Glyphs on a <textPath> are not stretched');
  const data = element.get('path');
  const route =
    routeOf(data ? pathFromData(data) : null, context) ?? linkedRoute(element.get('href'), context);
  return route && new Track(route, element, context);
}
