// What applies to an element as a whole: its filter, clip, mask, opacity and blending.

import type { Steps } from '../../base/steps';
import { IDENTITY } from '../../geometry/affine';
import { LIMITS } from '../parse/limits';
import type { Style } from '../parse/style';
import { unitSquareTo } from '../parse/transforms';
import { parseUrl } from '../parse/values';
import { basicShape } from './basic-shapes';
import { blendModeOf } from '../../paint/css-blend-modes';
import { Bounds, NOWHERE } from './bounds';
import type { Context } from './context';
import { withFilters } from './filters';
import {
  MaskType,
  type Node,
  clipped,
  cropped,
  invisible,
  layer,
  masked,
  transformed,
} from './nodes';
import { isRelative } from './servers';
import { transformOf } from './transform';

/** A clip path may have a clip path of its own, which then applies to the same node. */
function* withClip(user: Context, node: Node): Steps<Node> {
  const { scene, style } = user;
  const value = style['clip-path'];
  if (value === 'none') return node;
  if (!parseUrl(value)) {
    const shape = yield* basicShape(value, user, node.box);
    return shape ? clipped(scene, shape, node) : node;
  }
  const element = user.referenced(value, 'clipPath');
  if (!element) return node;
  const context = user.at(element).with({ clipping: true });
  let clip = yield* user.define(element, () => context.children(element));
  if (!clip) return node;
  if (isRelative(element.get('clipPathUnits'), false))
    clip = transformed(scene, unitSquareTo(node.box.box), clip);
  clip = transformed(scene, transformOf(element, context, NOWHERE), clip);
  return yield* user.inside(element, withClip(context, clipped(scene, clip, node)));
}

function maskTypeOf(style: Style): MaskType {
  if (style['mask-type'] === 'alpha') return MaskType.Alpha;
  return style['color-interpolation'] === 'linearRGB'
    ? MaskType.LinearLuminance
    : MaskType.Luminance;
}

/** A mask may have a mask of its own, unless that leads back to it. */
function* withMask(user: Context, node: Node): Steps<Node> {
  const { scene, style } = user;
  if (style.mask === 'none') return node;
  if (!parseUrl(style.mask)) scene.warn('A CSS mask that is not a <mask> element was ignored');
  const element = user.referenced(style.mask, 'mask');
  if (!element) return node;
  const context = user.at(element);
  const content = yield* user.define(element, () =>
    user.inside(element, context.children(element), LIMITS.layerDepth),
  );
  if (!content) return node;

  const toBox = unitSquareTo(node.box.box);
  const relative = isRelative(element.get('maskUnits'), true);
  const region = Bounds.of(
    context.inUnits(relative).box(element, ['-10%', '-10%', '120%', '120%']),
  );
  const area = region.mapped(relative ? toBox : IDENTITY);
  if (!area.hasArea) return invisible(node.box);
  const fit = isRelative(element.get('maskContentUnits'), false) ? toBox : IDENTITY;
  const mask = cropped(scene, area, transformed(scene, fit, content));
  const result = masked(scene, mask, maskTypeOf(context.style), node);
  const next = context.referenced(context.style.mask, 'mask');
  if (next && context.referenced(user.at(next).style.mask, 'mask')?.node === element.node) {
    user.warnOfCycle();
    return result;
  }
  return yield* user.inside(element, withMask(context, result), LIMITS.layerDepth);
}

/** The levels of nesting that a context's effects count as; 0 if it has none. */
export function effectLevels({ style, clipping }: Context): number {
  const clips = Number(style['clip-path'] !== 'none');
  if (clipping) return clips;
  const isLayer =
    style.opacity !== '1' || style['mix-blend-mode'] !== 'normal' || style.isolation === 'isolate';
  const layers = Number(style.filter !== 'none') + Number(style.mask !== 'none') + Number(isLayer);
  return clips + layers * LIMITS.layerDepth;
}

export function* withEffects(context: Context, content: Node): Steps<Node> {
  const { style, scene } = context;
  if (context.clipping) return yield* withClip(context, content);
  let node = style.filter === 'none' ? content : yield* withFilters(context, content);
  if (node.ref === 0) return node;
  if (style['clip-path'] !== 'none') node = yield* withClip(context, node);
  if (style.mask !== 'none') node = yield* withMask(context, node);
  return layer(scene, node, Number(style.opacity), blendModeOf(style['mix-blend-mode']));
}
