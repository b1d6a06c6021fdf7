// Converts elements to nodes, expanding `use` and nested viewports.

import type { Steps } from '../../base/steps';
import { IDENTITY, multiply } from '../../geometry/affine';
import { fitViewBox, translation } from '../parse/transforms';
import { PARENT } from '../parse/tree';
import { XHTML_NAMESPACE } from '../parse/tree-builder';
import { type Box, isEmptyViewBox, parseViewBox } from '../parse/values';
import type { Element } from '../parse/xml';
import { Bounds } from './bounds';
import type { Context } from './context';
import { effectLevels, withEffects } from './effects';
import { image } from './images';
import { NEEDS_HOST, NOTHING, type Node, cropped, transformed } from './nodes';
import { SHAPES } from './outlines';
import { hosting } from './paint';
import { shape } from './shapes';
import { foreignObject, text } from './text-nodes';
import { transformOf } from './transform';

type Converter = (element: Element, context: Context) => Steps<Node>;

/** The children of an `svg` or `symbol`, fitted into a box. */
export function* viewportContent(element: Element, context: Context, box: Box): Steps<Node> {
  const viewBox = element.get('viewBox');
  if (isEmptyViewBox(viewBox)) return NOTHING;
  const viewport = parseViewBox(viewBox) ?? { ...box, x: 0, y: 0 };
  const content = yield* context.with({ viewport }).children(element);
  const fit = fitViewBox(viewport, box, element.get('preserveAspectRatio'));
  return transformed(context.scene, fit, content);
}

/** The size that a `use` gives its target, in place of the target's own. */
type Size = readonly [width?: number, height?: number];

const sizeOf = (element: Element, context: Context): Size => [
  context.lengthOf(element, 'width', 'x', context.style.width),
  context.lengthOf(element, 'height', 'y', context.style.height),
];

function* innerViewport(element: Element, context: Context, size: Size = []): Steps<Node> {
  const { style, viewport } = context;
  const own = sizeOf(element, context);
  const box = {
    x: context.lengthOf(element, 'x', 'x', style.x) ?? 0,
    y: context.lengthOf(element, 'y', 'y', style.y) ?? 0,
    width: size[0] ?? own[0] ?? viewport.width,
    height: size[1] ?? own[1] ?? viewport.height,
  };
  if (box.width <= 0 || box.height <= 0) return NOTHING;
  const content = yield* viewportContent(element, context, box);
  return /visible|auto/.test(style.overflow)
    ? content
    : cropped(context.scene, Bounds.of(box), content);
}

/** Whether expanding a target would come to a `use` that is being expanded. */
function isCircular({ tree, node }: Element, target: Element, { document }: Context): boolean {
  for (const open of [node, ...document.open]) {
    for (let above = open; above >= target.node; above = tree.cell(above, PARENT))
      if (above === target.node) return true;
  }
  return false;
}

function* use(element: Element, context: Context): Steps<Node> {
  const target = context.linked(element.get('href'));
  if (!target) return NOTHING;
  if (isCircular(element, target, context)) {
    context.warnOfCycle();
    return NOTHING;
  }
  const { name } = target;
  if (context.clipping && !SHAPES.has(name) && name !== 'text') return NOTHING;
  const size = name === 'symbol' || name === 'svg' ? sizeOf(element, context) : undefined;
  const converter: Converter | undefined = size && ((...args) => innerViewport(...args, size));
  const build = (): Steps<Node> => context.inside(element, convert(target, context, converter), 0);
  const variant = `${context.style.key} ${Number(context.clipping)} ${size?.join() ?? ''}`;
  const node = (yield* context.define(target, build, variant)) ?? NOTHING;
  return node.flags & NEEDS_HOST ? yield* hosting(context, node.box, node) : node;
}

/** The conditional attributes, for a viewer that reads English and knows XHTML. */
function passesTests(element: Element): boolean {
  const extensions = element.get('requiredExtensions');
  const languages = element.get('systemLanguage');
  return (
    (extensions === undefined || extensions === XHTML_NAMESPACE) &&
    (languages === undefined || /(^|,)\s*en\b/i.test(languages))
  );
}

function* firstThatPasses(element: Element, context: Context): Steps<Node> {
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (CONVERTERS.has(child.name) && passesTests(child)) return yield* convert(child, context);
    context.scene.spend(1 / 16);
    if (context.scene.isDue()) yield;
  }
  return NOTHING;
}

const group: Converter = (element, context) => context.children(element);

/** What a clip path can hold. */
const OUTLINED = new Map<string, Converter>([
  ...Array.from(SHAPES.keys(), (name) => [name, shape] as const),
  ['use', use],
  ['text', text],
]);

const CONVERTERS = new Map<string, Converter>([
  ...OUTLINED,
  ['g', group],
  ['a', group],
  ['svg', innerViewport],
  ['image', image],
  ['foreignObject', foreignObject],
  ['switch', firstThatPasses],
]);

export function* convert(element: Element, parent: Context, special?: Converter): Steps<Node> {
  const { scene } = parent;
  const converter = special ?? (parent.clipping ? OUTLINED : CONVERTERS).get(element.name);
  if (!converter || (element.tree.hasConditions && !passesTests(element))) {
    scene.spend(1 / 16);
    return NOTHING;
  }
  const context = parent.enter(element);
  if (context.style.display === 'none' && element.name !== 'symbol') return NOTHING;
  const levels = effectLevels(context);
  scene.descend(1 + levels);
  let node = yield* converter(element, context);
  if (levels > 0) node = yield* withEffects(context, node);
  scene.descend(-1 - levels);

  if (converter !== use) return transformed(scene, transformOf(element, context, node.box), node);
  // The position of a `use` moves its clip and mask too, so it ends its transform.
  const x = context.lengthOf(element, 'x', 'x', context.style.x) ?? 0;
  const y = context.lengthOf(element, 'y', 'y', context.style.y) ?? 0;
  const offset = x === 0 && y === 0 ? IDENTITY : translation(x, y);
  const matrix = transformOf(element, context, node.box.mapped(offset));
  return transformed(scene, matrix === IDENTITY ? offset : multiply(matrix, offset), node);
}
