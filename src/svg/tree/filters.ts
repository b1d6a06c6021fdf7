// Filters, reduced to the primitives that Skia has.

import { type FilterStep, filterStep } from '../../css/filter';
import { parseCss } from '../../css/tokens';
import { LIMITS, overLimit } from '../parse/limits';
import { parseColor } from '../parse/style';
import { BOUNDLESS, parseNumbers } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { embedImage } from './images';
import { colorAttributes } from './paint';
import { type Attributes, type Node, hexColor, node } from './scene';

const LIGHTS = ['feDistantLight', 'fePointLight', 'feSpotLight'];

/** Skia's primitives, each with the children that it takes. */
const PRIMITIVES = new Map<string, string[]>([
  ...[
    'Blend',
    'ColorMatrix',
    'Composite',
    'DisplacementMap',
    'Flood',
    'GaussianBlur',
    'Image',
    'Morphology',
    'Offset',
    'Turbulence',
  ].map((name): [string, string[]] => [`fe${name}`, []]),
  ['feComponentTransfer', ['feFuncR', 'feFuncG', 'feFuncB', 'feFuncA']],
  ['feDiffuseLighting', LIGHTS],
  ['feSpecularLighting', LIGHTS],
  ['feMerge', ['feMergeNode']],
]);

const OWN_ATTRIBUTES =
  /^(in2?|result|mode|type|values|tableValues|slope|intercept|amplitude|exponent|offset|operator|k[1-4]|scale|[xy]ChannelSelector|stdDeviation|radius|d[xy]|baseFrequency|numOctaves|seed|surfaceScale|(diffuse|specular)Constant|specularExponent|azimuth|elevation|[xyz]|pointsAt[XYZ]|limitingConeAngle|preserveAspectRatio)$/;

/** Later octaves change no 8-bit value. */
const MOST_OCTAVES = 10;
const WORK_PER_STEP = 5;
/** Skia takes a flood's colour or an image as it is, so these two must not claim to be linear. */
const IN_SRGB = { 'color-interpolation-filters': 'sRGB' };
const DEFAULT_REGION = ['-10%', '-10%', '120%', '120%'];

const ownAttributes = ({ attributes }: Element): Attributes =>
  Object.fromEntries(
    Object.entries(attributes)
      .filter(([name]) => OWN_ATTRIBUTES.test(name))
      .map(([name, value]) => [name, value?.trim()]),
  );

function dropShadow(
  source: string,
  shadow: Attributes,
  shared: Attributes,
  last: Attributes = {},
): Node[] {
  const { dx, dy, stdDeviation, ...color } = shadow;
  return [
    node('feGaussianBlur', { ...shared, in: source, stdDeviation }),
    node('feOffset', { ...shared, dx, dy, result: 'shadow' }),
    node('feFlood', { ...color, ...IN_SRGB }),
    node('feComposite', { ...shared, in2: 'shadow', operator: 'in', result: 'shadow' }),
    node('feMerge', { ...shared, ...last }, [
      node('feMergeNode', { in: 'shadow' }),
      node('feMergeNode', { in: source }),
    ]),
  ];
}

function primitive(element: Element, context: Context, own: Attributes, children: Node[]): Node[] {
  const { style, scene } = context;
  const { name } = element;
  const shared = { 'color-interpolation-filters': style['color-interpolation-filters'] };
  if (name === 'feDropShadow') {
    const { in: source, dx = 2, dy = 2, stdDeviation = 2, ...last } = own;
    return dropShadow(
      String(source),
      { dx, dy, stdDeviation, ...colorAttributes(context, 'flood') },
      shared,
      last,
    );
  }
  if (!PRIMITIVES.has(name)) {
    scene.warn(`<${name}> is not supported`);
    return [node('feOffset', { in: own.in, result: own.result })];
  }
  if (
    name === 'feBlend' &&
    !/^(normal|multiply|screen|darken|lighten)$/.test(String(own.mode ?? 'normal'))
  ) {
    scene.warn(`<feBlend> with mode ${String(own.mode)} is not supported`);
  }
  if (name === 'feFlood') Object.assign(own, colorAttributes(context, 'flood'), IN_SRGB);
  if (name.endsWith('Lighting'))
    own['lighting-color'] = hexColor(parseColor(style['lighting-color'], style) ?? [1, 1, 1, 1]);
  if (name === 'feTurbulence')
    own.numOctaves = Math.min(
      MOST_OCTAVES,
      Math.max(0, Math.trunc(parseNumbers(String(own.numOctaves ?? 1)).at(0) ?? 1)),
    );
  if (name === 'feImage') {
    const image = embedImage(element, context);
    if (typeof image === 'number') Object.assign(own, { 'xlink:href': image }, IN_SRGB);
    else {
      scene.warn('<feImage> shows only embedded raster images');
      return [node('feFlood', { 'flood-opacity': 0, result: own.result })];
    }
  }
  return [node(name, { ...shared, ...own }, children)];
}

function filter(element: Element, user: Context): Node {
  const isPrimitive = (child: Element): boolean => /^fe[A-Z]/.test(child.name);
  const { attributes, owner } = user.template(element, (link) => link.children.some(isPrimitive));
  const { filterUnits, primitiveUnits = 'userSpaceOnUse' } = attributes;

  // Skia may evaluate an input once for each use, so steps are counted as in a tree.
  interface Result {
    name: string;
    steps: number;
  }
  const results = new Map<unknown, Result>(
    ['SourceGraphic', 'SourceAlpha', 'FillPaint', 'StrokePaint'].map((name) => [
      name,
      { name, steps: 0 },
    ]),
  );
  let previous: Result = { name: 'SourceGraphic', steps: 0 };
  const primitives = owner.children.filter(isPrimitive).flatMap((child, i) => {
    const context = user.at(child);
    const own = ownAttributes(child);
    const children = child.children
      .filter(({ name }) => PRIMITIVES.get(child.name)?.includes(name))
      .map((part) => node(part.name, ownAttributes(part)));
    let steps = 1;
    const connect = (target: Attributes, name: string): void => {
      const input = results.get(target[name]) ?? previous;
      target[name] = input.name;
      steps += input.steps * (child.name === 'feDropShadow' ? 2 : 1);
    };
    if (child.name === 'feMerge') for (const part of children) connect(part.attributes, 'in');
    else if (/^fe(Flood|Image|Turbulence)$/.test(child.name)) own.in = undefined;
    else connect(own, 'in');
    if (/^fe(Blend|Composite|DisplacementMap)$/.test(child.name)) connect(own, 'in2');
    if (steps > LIMITS.filterSteps || i >= LIMITS.depth)
      throw overLimit(
        `has a filter of more than ${LIMITS.depth} primitives or ${LIMITS.filterSteps} steps`,
      );
    user.scene.spend(WORK_PER_STEP + children.length);

    previous = { name: `r${i}`, steps };
    if (own.result) results.set(own.result, previous);
    const units = context.inUnits(primitiveUnits);
    const { x, y, width, height } = child.attributes;
    const region = {
      x: units.length(x, 'x'),
      y: units.length(y, 'y'),
      width: units.length(width, 'x'),
      height: units.length(height, 'y'),
    };
    return primitive(child, context, { ...own, ...region, result: previous.name }, children);
  });
  if (primitives.length === 0) primitives.push(node('feFlood', { 'flood-opacity': 0 }));
  const region = user.at(element).inUnits(filterUnits).box(attributes, DEFAULT_REGION);
  return node('filter', { ...region, filterUnits, primitiveUnits }, primitives);
}

/** The primitives of one of CSS's filter functions. */
function primitivesOf(step: FilterStep): Node[] {
  if (step.kind === 'blur') return [node('feGaussianBlur', { stdDeviation: step.sigma })];
  if (step.kind === 'shadow') {
    const { x: dx, y: dy, sigma: stdDeviation, color } = step;
    const flood = { 'flood-color': hexColor(color), 'flood-opacity': color[3] };
    return dropShadow('SourceGraphic', { dx, dy, stdDeviation, ...flood }, {});
  }
  if (!step.transfer) return [node('feColorMatrix', { values: step.matrix.join(' ') })];
  const { channels, ...line } = step.transfer;
  const parts = Array.from(channels, (name) => node(`feFunc${name}`, { type: 'linear', ...line }));
  return [node('feComponentTransfer', {}, parts)];
}

/** A `url()` for each filter in the `filter` property, in the order in which they apply. */
export function filtersOf(context: Context): string[] {
  const { scene, style } = context;
  if (style.filter === 'none') return [];
  return parseCss(style.filter).flatMap((item) => {
    const element = context.referenced(item.text, 'filter');
    if (element) return scene.define(element, () => filter(element, context)) ?? [];
    const step = filterStep(item, style.basis, (color) => parseColor(color, style));
    if (!step) return [];
    const primitives = primitivesOf(step);
    scene.spend(WORK_PER_STEP);
    for (const { attributes } of primitives) Object.assign(attributes, IN_SRGB);
    return (
      scene.define(JSON.stringify(step), () =>
        node('filter', { ...BOUNDLESS, filterUnits: 'userSpaceOnUse' }, primitives),
      ) ?? []
    );
  });
}
