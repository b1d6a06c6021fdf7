import { readDataUrl } from '../../base/data-url';
import { isSvg } from '../../codec/svg-file';
import { fitViewBox } from '../parse/transforms';
import type { Element } from '../parse/xml';
import type { Context } from './context';
import { type Node, cropped, node, transformed } from './scene';

/** The place of a raster image in the scene, or the bytes of an SVG one. Links give nothing. */
export function embedImage(
  { attributes }: Element,
  context: Context,
): number | Uint8Array | undefined {
  const { scene } = context;
  const href = attributes.href ?? '';
  let content = scene.files.get(href);
  if (content === undefined) {
    const file = readDataUrl(href);
    if (!file) return void context.linked(href);
    content = isSvg(file) ? file : scene.images.add(file, 'An image in the SVG');
    scene.files.set(href, content);
  }
  return content;
}

export function image(element: Element, context: Context): Node[] {
  const { style, scene } = context;
  const embedded =
    style.visibility === 'visible' && !context.clipping ? embedImage(element, context) : undefined;
  if (embedded === undefined) return [];
  const bitmap = (index: number) => {
    const { width, height } = scene.images.list[index].dimensions();
    const crisp = /pixelated|crisp-edges|optimizeSpeed/i.test(style['image-rendering'])
      ? 1
      : undefined;
    return {
      box: { x: 0, y: 0, width, height },
      content: [node('bitmap', { image: index, crisp })],
    };
  };
  const { box: natural, content } =
    typeof embedded === 'number' ? bitmap(embedded) : context.document.embed(embedded);

  const [width, height] = [context.length(style.width, 'x'), context.length(style.height, 'y')];
  const scale =
    width === undefined ? (height ?? natural.height) / natural.height : width / natural.width;
  const box = context.box(style, [
    '0',
    '0',
    String(natural.width * scale),
    String(natural.height * scale),
  ]);
  if (box.width <= 0 || box.height <= 0) return [];
  const { preserveAspectRatio } = element.attributes;
  const fitted = transformed(fitViewBox(natural, box, preserveAspectRatio), content);
  return preserveAspectRatio?.includes('slice') ? cropped(box, fitted) : fitted;
}
