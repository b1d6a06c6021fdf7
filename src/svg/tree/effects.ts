// What applies to an element as a whole: its transform, filter, clip, mask, opacity and blending.

import { functionOf, parseCss } from '../../css/tokens';
import { type Affine, IDENTITY } from '../../geometry/affine';
import { LIMITS } from '../parse/limits';
import { compose, parseTransform, translation } from '../parse/transforms';
import { BOUNDLESS, parseLength } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { filtersOf } from './filters';
import { type Attributes, type Node, node, transformed } from './scene';
import { shapeBounds } from './shapes';

const ORIGINS = new Map(
  Object.entries({ left: '0', top: '0', center: '50%', right: '100%', bottom: '100%' }),
);

export function transformOf(element: Element, context: Context): Affine {
  const { style, viewport } = context;
  if (style.transform === 'none') return IDENTITY;
  let box = { ...viewport, x: 0, y: 0 };
  if (style['transform-box'] !== 'view-box') {
    const bounds = shapeBounds(element, context);
    if (bounds) box = bounds;
    else context.scene.warn('transform-box is supported on shapes only');
  }
  const matrix = parseTransform(style.transform, box, style.basis);
  const [first = '', second = 'center'] = parseCss(style['transform-origin']).map(
    ({ text }) => text,
  );
  const [left, top] =
    ['top', 'bottom'].includes(first) || ['left', 'right'].includes(second)
      ? [second, first]
      : [first, second];
  const x = box.x + (parseLength(ORIGINS.get(left) ?? left, box.width, style.basis) ?? 0);
  const y = box.y + (parseLength(ORIGINS.get(top) ?? top, box.height, style.basis) ?? 0);
  return x === 0 && y === 0 ? matrix : compose(translation(x, y), matrix, translation(-x, -y));
}

/** Skia unites a clip's shapes one at a time, in quadratic time; more than these become a mask. */
const MOST_CLIP_SHAPES = 16;

/** The clip path of an element, and those that the clip path is itself clipped by. */
function clipsOf(user: Context): Attributes[] {
  if (user.style['clip-path'] === 'none') return [];
  const element = user.referenced(user.style['clip-path'], 'clipPath');
  if (!element) {
    const shape = functionOf(parseCss(user.style['clip-path']).at(0));
    if (shape && shape !== 'url') user.scene.warn('CSS shapes in clip-path are not supported');
    return [];
  }
  const { scene, document } = user;
  const context = user.at(element).with({ clipping: true });
  const isMask = element.children.length > MOST_CLIP_SHAPES;
  const url = scene.define(element, () => {
    const content = transformed(transformOf(element, context), context.children(element));
    const { clipPathUnits } = element.attributes;
    if (!isMask) return node('clipPath', { clipPathUnits }, content);
    const white = node('g', { fill: '#ffffff', 'fill-opacity': 1, stroke: 'none' }, content);
    return node(
      'mask',
      { ...BOUNDLESS, maskUnits: 'userSpaceOnUse', maskContentUnits: clipPathUnits },
      [white],
    );
  });
  if (!url || document.expanding.has(element)) return [];
  document.expanding.add(element);
  const outer = scene.nested(1, () => clipsOf(context));
  document.expanding.delete(element);
  return [{ [isMask ? 'mask' : 'clip-path']: url }, ...outer];
}

function maskOf(user: Context): string | undefined {
  const element = user.referenced(user.style.mask, 'mask');
  if (!element) return undefined;
  return user.scene.define(element, () => {
    const { maskUnits, maskContentUnits } = element.attributes;
    const context = user.at(element);
    const region = context
      .inUnits(maskUnits)
      .box(element.attributes, ['-10%', '-10%', '120%', '120%']);
    let content = user.scene.nested(LIMITS.layerDepth, () => context.children(element));
    if (context.style['mask-type'] === 'alpha') content = [node('layer', { whiten: 1 }, content)];
    return node('mask', { ...region, maskUnits, maskContentUnits }, content);
  });
}

/** Wraps an element's content in its effects. Each is a group of its own, innermost first. */
export function withEffects(
  element: Element,
  context: Context,
  build: () => Node[],
  offset = IDENTITY,
): Node[] {
  const { style, scene, clipping } = context;
  const groups: Attributes[] = [];
  if (!clipping) for (const filter of filtersOf(context)) groups.push({ filter });
  groups.push(...clipsOf(context));
  const mask = clipping ? undefined : maskOf(context);
  if (mask) groups.push({ mask });
  const opacity = clipping ? 1 : Number(style.opacity);
  const isLayer =
    !clipping && (style['mix-blend-mode'] !== 'normal' || style.isolation === 'isolate');
  const layers =
    groups.filter((group) => !group['clip-path']).length + Number(opacity < 1 || isLayer);

  let content = scene.nested(1 + groups.length + layers * LIMITS.layerDepth, build);
  if (content.length === 0 && !groups.at(0)?.filter) return [];
  for (const attributes of groups) content = [node('g', attributes, content)];

  // A single fill or stroke can take the opacity without a layer.
  const { attributes } = content[0];
  const paintOpacity = ['fill-opacity', 'stroke-opacity'].find((name) => name in attributes);
  if (opacity < 1 && !isLayer && content.length === 1 && paintOpacity) {
    attributes[paintOpacity] = Number(attributes[paintOpacity]) * opacity;
  } else if (opacity < 1 || isLayer) {
    content = [node('layer', { alpha: opacity, blend: style['mix-blend-mode'] }, content)];
  }
  return transformed(transformOf(element, context), transformed(offset, content));
}
