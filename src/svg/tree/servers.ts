// Gradients and patterns.

import type { Steps } from '../../base/steps';
import type { Color4f } from '../../css/color-like';
import { type Affine, IDENTITY } from '../../geometry/affine';
import { TileMode } from '../../paint/tile-mode';
import { LIMITS, overLimit } from '../parse/limits';
import { type Style, parseColor } from '../parse/style';
import { compose, fitViewBox, scaling, translation, unitSquareTo } from '../parse/transforms';
import { isEmptyViewBox, parseFraction, parseViewBox } from '../parse/values';
import type { Element } from '../parse/xml';
import { Bounds, NOWHERE } from './bounds';
import { type Context, Template } from './context';
import { isUsable, transformed } from './nodes';
import type { Ref } from './scene';
import { transformOf } from './transform';

enum Server {
  Linear,
  Radial,
  Pattern,
}

/** A server's record with the matrix that places it, or the one colour that it comes to. */
export type Served = { server: Ref; matrix: Affine } | { color: Color4f };

const CLEAR: Served = { color: [0, 0, 0, 0] };
const SPREADS = new Map(Object.entries({ reflect: TileMode.Mirror, repeat: TileMode.Repeat }));

/** A colour property with its opacity. */
export function colorOf(style: Style, name: 'stop' | 'flood'): Color4f {
  const [red, green, blue, alpha] = parseColor(style[`${name}-color`], style) ?? [0, 0, 0, 1];
  return [red, green, blue, alpha * Number(style[`${name}-opacity`])];
}

/** Whether one of the attributes that choose units asks for those of the bounding box. */
export const isRelative = (units: string | undefined, byDefault: boolean): boolean =>
  byDefault ? units !== 'userSpaceOnUse' : units === 'objectBoundingBox';

function ownTransform(template: Template, context: Context, attribute: string): Affine {
  const holder = template.holder(attribute) ?? template.chain[0];
  return transformOf(holder, context, NOWHERE, attribute);
}

function* stopsOf(owner: Element, user: Context): Steps<[offset: number, ...Color4f][]> {
  const stops: [number, ...Color4f][] = [];
  const context = user.at(owner);
  for (let child = owner.firstChild; child; child = child.nextSibling) {
    user.scene.spend(1 / 16);
    if (user.scene.isDue()) yield;
    if (child.name !== 'stop') continue;
    const style = user.document.cascade.styleOf(child, context.style);
    const offset = Math.max(stops.at(-1)?.[0] ?? 0, parseFraction(child.get('offset')) ?? 0);
    if (stops.push([offset, ...colorOf(style, 'stop')]) > LIMITS.gradientStops)
      throw overLimit(`has a gradient of more than ${LIMITS.gradientStops} stops`);
  }
  return stops;
}

function geometryOf(element: Element, { chain }: Template, units: Context): number[] | undefined {
  const own = new Template(chain.filter(({ name }) => name === element.name));
  const length = (name: string, otherwise: string | number): number => {
    const axis = name.includes('x') ? 'x' : name.includes('y') ? 'y' : 'diagonal';
    return units.length(own.get(name), axis) ?? units.length(String(otherwise), axis) ?? 0;
  };
  if (element.name === 'linearGradient') {
    const ends = [length('x1', 0), length('y1', 0), length('x2', '100%'), length('y2', 0)];
    return ends[0] === ends[2] && ends[1] === ends[3] ? undefined : [...ends, 0, 0];
  }
  const [x, y, radius] = [length('cx', '50%'), length('cy', '50%'), length('r', '50%')];
  const focalRadius = Math.max(0, length('fr', 0));
  return radius > 0 ? [length('fx', x), length('fy', y), x, y, focalRadius, radius] : undefined;
}

function* gradient(element: Element, user: Context): Steps<{ served: Served; relative: boolean }> {
  const { scene } = user;
  const template = user.template(element);
  const relative = isRelative(template.get('gradientUnits'), true);
  const context = user.at(element);
  const stops = yield* stopsOf(template.owner, user);
  const geometry = geometryOf(element, template, context.inUnits(relative));
  if (stops.length === 0) return { served: CLEAR, relative };
  const [, ...color] = stops[stops.length - 1];
  if (stops.length === 1 || !geometry) return { served: { color }, relative };

  const server = scene.start(element.name === 'linearGradient' ? Server.Linear : Server.Radial);
  scene.floats(geometry);
  scene.integer(SPREADS.get(template.get('spreadMethod') ?? '') ?? TileMode.Clamp);
  scene.integer(Number(context.style['color-interpolation'] === 'linearRGB'));
  scene.integer(stops.length);
  for (const stop of stops) scene.floats(stop);
  return {
    served: { server, matrix: ownTransform(template, context, 'gradientTransform') },
    relative,
  };
}

function* pattern(element: Element, user: Context, bounds: Bounds): Steps<Served | undefined> {
  const { scene } = user;
  const template = user.template(element);
  const { owner } = template;
  const context = user.at(element);
  const relative = isRelative(template.get('patternUnits'), true);
  if (relative && !bounds.hasArea) return undefined;
  const stated = Bounds.of(context.inUnits(relative).box(template, ['0', '0', '0', '0']));
  if (!stated.hasArea || !owner.firstChild) return undefined;
  if (isEmptyViewBox(template.get('viewBox'))) return CLEAR;
  const { x, y, width, height } = stated.mapped(relative ? unitSquareTo(bounds.box) : IDENTITY).box;

  const content = yield* user.define(element, () =>
    user.inside(owner, user.at(owner).children(owner), LIMITS.layerDepth),
  );
  if (!content) return undefined;
  const viewBox = parseViewBox(template.get('viewBox'));
  let fit = IDENTITY;
  if (viewBox) {
    fit = fitViewBox(viewBox, { x: 0, y: 0, width, height }, template.get('preserveAspectRatio'));
  } else if (isRelative(template.get('patternContentUnits'), false)) {
    fit = scaling(bounds.box.width, bounds.box.height);
  }
  // Shapes that share a record share the drawn tile.
  const key = `tile ${content.ref} ${width} ${height} ${fit.join()}`;
  const server = yield* user.once(key, function* () {
    const { ref } = transformed(scene, fit, content);
    const record = scene.start(Server.Pattern);
    scene.integer(ref);
    scene.floats([width, height]);
    if (scene.isDue()) yield;
    return record;
  });
  const matrix = compose(ownTransform(template, context, 'patternTransform'), translation(x, y));
  return isUsable(matrix) ? { server, matrix } : CLEAR;
}

/** How an element paints something with these bounds. If it cannot, the fallback colour is used. */
export function* serve(
  element: Element | undefined,
  user: Context,
  bounds: Bounds,
): Steps<Served | undefined> {
  if (element?.name === 'pattern') return yield* pattern(element, user, bounds);
  if (element?.name !== 'linearGradient' && element?.name !== 'radialGradient') {
    if (element && /^(mesh|hatch|solid)/i.test(element.name))
      user.scene.warn(`<${element.name}> is not supported`);
    return undefined;
  }
  const defined = yield* user.define(element, () => gradient(element, user));
  if (!defined || (defined.relative && !bounds.hasArea)) return undefined;
  const { served, relative } = defined;
  if ('color' in served) return served;
  const matrix = relative ? compose(unitSquareTo(bounds.box), served.matrix) : served.matrix;
  return isUsable(matrix) ? { server: served.server, matrix } : CLEAR;
}
