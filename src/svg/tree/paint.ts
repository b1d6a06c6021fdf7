// Fills and strokes, with the gradients and patterns that they refer to.

import { keywordOf, parseCss } from '../../css/tokens';
import { LIMITS, overLimit } from '../parse/limits';
import { parseColor } from '../parse/style';
import { parseTransform } from '../parse/transforms';
import { parseFraction, parseUrl, parseViewBox, splitDimensions } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { type Attributes, type Node, hexColor, matrixText, node } from './scene';

/** A colour property and its opacity, as the two attributes that Skia reads. */
export function colorAttributes({ style }: Context, name: 'stop' | 'flood'): Attributes {
  const color = parseColor(style[`${name}-color`], style) ?? [0, 0, 0, 1];
  return {
    [`${name}-color`]: hexColor(color),
    [`${name}-opacity`]: color[3] * Number(style[`${name}-opacity`]),
  };
}

function gradient(element: Element, user: Context): Node {
  const isStop = (child: Element): boolean => child.name === 'stop';
  const { attributes, owner } = user.template(element, (link) => link.children.some(isStop));
  const stops = owner.children.filter(isStop).map((stop) =>
    node('stop', {
      offset: parseFraction(stop.attributes.offset) ?? 0,
      ...colorAttributes(user.at(stop), 'stop'),
    }),
  );
  if (stops.length > LIMITS.gradientStops)
    throw overLimit(`has a gradient of more than ${LIMITS.gradientStops} stops`);
  user.scene.spend(stops.length / 16);
  if (stops.length === 0) stops.push(node('stop', { 'stop-opacity': 0 }));

  const units = user.at(element).inUnits(attributes.gradientUnits);
  const length = (name: string, otherwise: string): number | undefined => {
    const axis = name.includes('x') ? 'x' : name.includes('y') ? 'y' : 'diagonal';
    return units.length(attributes[name], axis) ?? units.length(otherwise, axis);
  };
  const geometry =
    element.name === 'linearGradient'
      ? {
          x1: length('x1', '0'),
          y1: length('y1', '0'),
          x2: length('x2', '100%'),
          y2: length('y2', '0'),
        }
      : {
          cx: length('cx', '50%'),
          cy: length('cy', '50%'),
          r: length('r', '50%'),
          fx: length('fx', ''),
          fy: length('fy', ''),
        };
  const { gradientUnits, spreadMethod } = attributes;
  const gradientTransform = matrixText(
    parseTransform(attributes.gradientTransform, units.viewport, units.style.basis),
  );
  const innerRadius = 'r' in geometry ? (length('fr', '0') ?? 0) / (geometry.r || 1) : 0;
  if (innerRadius > 0 && innerRadius < 1) {
    // Skia's node has no `fr`. Moving the stops outwards is the same for concentric circles.
    for (const { attributes: stop } of stops)
      stop.offset = innerRadius + Number(stop.offset) * (1 - innerRadius);
  }
  return node(element.name, { ...geometry, gradientUnits, spreadMethod, gradientTransform }, stops);
}

function pattern(element: Element, user: Context): Node {
  const { attributes, owner } = user.template(element, (link) => link.children.length > 0);
  const context = user.at(owner);
  const viewBox = parseViewBox(attributes.viewBox);
  const tile = context.inUnits(attributes.patternUnits).box(attributes, ['0', '0', '0', '0']);
  const content = user.scene.nested(LIMITS.layerDepth, () =>
    context.with({ viewport: viewBox }).children(owner),
  );
  return node(
    'pattern',
    {
      ...tile,
      patternUnits: attributes.patternUnits,
      patternContentUnits: attributes.patternContentUnits,
      patternTransform: matrixText(
        parseTransform(attributes.patternTransform, context.viewport, context.style.basis),
      ),
      viewBox: viewBox && Object.values(viewBox).join(' '),
      preserveAspectRatio: attributes.preserveAspectRatio,
    },
    content,
  );
}

/** What Skia should paint with, and how opaque; nothing for `none`. */
function resolvePaint(
  context: Context,
  property: 'fill' | 'stroke',
): [paint: string, alpha: number] | undefined {
  let { style } = context;
  let value = style[property];
  const opacity = Number(style[`${property}-opacity`]);
  if (value.startsWith('context-')) {
    if (!context.host) return undefined;
    style = context.host;
    value = value === 'context-fill' ? style.fill : style.stroke;
  }
  if (value === 'none') return undefined;
  const link = parseUrl(value);
  const server = link && context.referenced(value, 'linearGradient', 'radialGradient', 'pattern');
  const url =
    server &&
    context.scene.define(server, () =>
      (server.name === 'pattern' ? pattern : gradient)(server, context),
    );
  if (url) return [url, opacity];
  const color = parseColor(link?.rest ?? value, style);
  return color?.[3] ? [hexColor(color), opacity * color[3]] : undefined;
}

function fillAttributes(context: Context): Attributes | undefined {
  const paint = resolvePaint(context, 'fill');
  return (
    paint && {
      fill: paint[0],
      'fill-opacity': paint[1],
      'fill-rule': context.style['fill-rule'],
      stroke: 'none',
    }
  );
}

/** `dashScale` converts dashes to user units, for a path with a `pathLength`. */
function strokeAttributes(context: Context, dashScale: number): Attributes | undefined {
  const { style } = context;
  const paint = resolvePaint(context, 'stroke');
  const width = paint && context.length(style['stroke-width'], 'diagonal');
  if (!width) return undefined;
  const dashes = splitDimensions(style['stroke-dasharray']).map(
    (dash) => (context.length(dash, 'diagonal') ?? -1) * dashScale,
  );
  context.scene.spend(dashes.length / 16);
  const isDashed = dashes.every((dash) => dash >= 0) && dashes.some((dash) => dash > 0);
  return {
    fill: 'none',
    stroke: paint[0],
    'stroke-opacity': paint[1],
    'stroke-width': width,
    'stroke-linecap': style['stroke-linecap'],
    'stroke-linejoin': style['stroke-linejoin'],
    'stroke-miterlimit': style['stroke-miterlimit'],
    'stroke-dasharray': isDashed ? dashes.join(' ') : 'none',
    'stroke-dashoffset': (context.length(style['stroke-dashoffset'], 'diagonal') ?? 0) * dashScale,
  };
}

/** Nodes that fill and stroke some geometry, with its markers, in the order of `paint-order`. */
export function painted(
  context: Context,
  tag: string,
  geometry: Attributes,
  markers: Node[] = [],
  dashScale = 1,
): Node[] {
  const paints = { fill: fillAttributes(context), stroke: strokeAttributes(context, dashScale) };
  const order = context.style['paint-order'];
  const named = order === 'normal' ? [] : parseCss(order).map(keywordOf);
  return [...new Set([...named, 'fill', 'stroke', 'markers'])].flatMap((part) => {
    if (part === 'markers') return markers;
    const paint = (part === 'fill' || part === 'stroke') && paints[part];
    return paint ? [node(tag, Object.assign(paint, geometry))] : [];
  });
}
