// Converts elements to scene nodes, expanding `use` and nested viewports.

import { malformed } from '../parse/limits';
import { fitViewBox, translation } from '../parse/transforms';
import { type Box, parseViewBox } from '../parse/values';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { withEffects } from './effects';
import { image } from './images';
import { type Node, cropped, transformed } from './scene';
import { SHAPES, shape } from './shapes';
import { text } from './text-nodes';

type Converter = (element: Element, context: Context) => Node[];

/** The children of an `svg` or `symbol`, fitted into a box. */
export function viewportContent(element: Element, context: Context, box: Box): Node[] {
  const { viewBox, preserveAspectRatio } = element.attributes;
  const viewport = parseViewBox(viewBox) ?? { ...box, x: 0, y: 0 };
  return transformed(
    fitViewBox(viewport, box, preserveAspectRatio),
    context.with({ viewport }).children(element),
  );
}

function innerViewport(element: Element, context: Context): Node[] {
  const box = context.box(context.style, ['0', '0', '100%', '100%']);
  if (box.width <= 0 || box.height <= 0) return [];
  const content = viewportContent(element, context, box);
  return /visible|auto/.test(context.style.overflow) ? content : cropped(box, content);
}

function use(element: Element, context: Context): Node[] {
  const target = context.linked(element.attributes.href);
  if (!target) return [];
  const { expanding } = context.document;
  if (expanding.has(element))
    throw malformed(`the <use> of "${element.attributes.href ?? ''}" refers to itself`);
  expanding.add(element);
  const host = context.with({ host: context.style });
  let content: Node[];
  if (target.name === 'symbol' || target.name === 'svg') {
    const inner = host.enter(target);
    inner.style.width = context.style.width || inner.style.width;
    inner.style.height = context.style.height || inner.style.height;
    content = withEffects(target, inner, () => innerViewport(target, inner));
  } else {
    content = convert(target, host);
  }
  expanding.delete(element);
  return content;
}

/** The conditional attributes, for a viewer that reads English and has no extensions or HTML. */
function passesTests({ name, attributes }: Element): boolean {
  const { requiredExtensions, systemLanguage = 'en' } = attributes;
  return (
    requiredExtensions === undefined && /(^|,)\s*en\b/i.test(systemLanguage) && CONVERTERS.has(name)
  );
}

const group: Converter = (element, context) => (context.clipping ? [] : context.children(element));

const CONVERTERS = new Map<string, Converter>([
  ...SHAPES.map((name): [string, Converter] => [name, shape]),
  ['g', group],
  ['a', group],
  ['svg', innerViewport],
  ['use', use],
  ['image', image],
  ['text', text],
  ['foreignObject', text],
  [
    'switch',
    (element, context) =>
      element.children
        .filter(passesTests)
        .slice(0, 1)
        .flatMap((child) => convert(child, context)),
  ],
]);

export function convert(element: Element, parent: Context): Node[] {
  const converter = CONVERTERS.get(element.name);
  if (!converter || !passesTests(element)) {
    parent.scene.spend(1 / 16);
    return [];
  }
  const context = parent.enter(element);
  const { style } = context;
  if (style.display === 'none') return [];
  // The position of a `use` moves its clip and mask too, so it ends its transform.
  const place = element.name === 'use' ? context.box(style, ['0', '0', '0', '0']) : undefined;
  return withEffects(
    element,
    context,
    () => converter(element, context),
    place && translation(place.x, place.y),
  );
}
