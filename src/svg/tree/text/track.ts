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

export class Track {
  readonly #contours: { measure: PathMeasure; start: number }[] = [];
  readonly #isReversed: boolean;
  readonly length: number = 0;
  readonly offset: number;

  constructor(path: Path, element: Element, context: Context, statedLength: number) {
    const { side, startOffset } = element.attributes;
    const { scene, style } = context;
    scene.spend(path.countPoints() / 4);
    const bounds = path.getBounds();
    const precision = Math.min(
      1e6,
      Math.max(1e-6, MEASURED_SIZE / (bounds.width() + bounds.height())),
    );
    const whole = new PathMeasure(path, false, precision);
    scene.temporaries.push(whole);
    for (const measure of whole) {
      scene.temporaries.push(measure);
      this.#contours.push({ measure, start: this.length });
      this.length += measure.getLength();
    }
    this.#isReversed = side === 'right';
    const units = statedLength > 0 ? statedLength : this.length;
    this.offset = ((parseLength(startOffset, units, style.basis) ?? 0) * this.length) / units;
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
  const { path: data, href, method } = element.attributes;
  if (method === 'stretch') context.scene.warn('Glyphs on a <textPath> are not stretched');
  const own = data ? pathFromData(data) : undefined;
  const target = own && own.countPoints() > 1 ? undefined : context.linked(href);
  const path = target ? pathOf(target, context.at(target)) : own;
  const track = path && new Track(path, element, context, Number(target?.attributes.pathLength));
  return track && track.length > 0 && track.length < 1e30 ? track : null;
}
