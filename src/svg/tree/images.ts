// Embedded pictures: raster files, and other SVG documents.

import { readDataUrlInSteps } from '../../base/data-url';
import type { Steps } from '../../base/steps';
import { isSvg } from '../../codec/svg-file';
import { decode } from '../parse/bytes';
import { fitViewBox } from '../parse/transforms';
import type { Box } from '../parse/values';
import type { Element } from '../parse/xml';
import { Bounds } from './bounds';
import type { Context } from './context';
import {
  IS_SINGLE,
  Kind,
  NOTHING,
  Node,
  cropped,
  invisible,
  startNode,
  transformed,
} from './nodes';

/** A picture at its natural size. */
export interface Embedded {
  box: Box;
  node: Node;
}

const LONGEST_LINK = 4096;

function* readFile(file: Uint8Array, { scene, document }: Context): Steps<Embedded | number> {
  if (scene.formats?.includes('svg') !== false && isSvg(file)) return yield* document.embed(file);
  return yield* scene.images.read(file, 'An image in the SVG');
}

/** The picture in an element's `data:` URL, or else the element that it links to. */
export function* embedded(
  element: Element,
  context: Context,
): Steps<Embedded | Element | undefined> {
  const { scene, style, document } = context;
  const href = element.span('href');
  if (!href) return undefined;
  const { bytes, start, end } = href;
  const head = decode(bytes, start, Math.min(end, start + LONGEST_LINK));
  if (!/^\s*data:/i.test(head)) return context.linked(head);

  // A file that many elements repeat is read once.
  const url = bytes.subarray(start, end);
  const key = `${url.length} ${head.slice(-64)} ${url.toString('latin1', url.length - 64)}`;
  const first = document.files.get(key);
  const isRepeat = first?.url.equals(url) === true;
  if (!isRepeat) document.files.set(key, { url, element });
  scene.tire(url.length / 16_384);
  const owner = first && isRepeat ? first.element : element;
  const content = yield* context.once(`file ${owner.node}`, function* () {
    const file = yield* readDataUrlInSteps(url);
    return file && (yield* readFile(file, context));
  });
  if (typeof content !== 'number') return content;

  const { width, height } = scene.images.list[content].dimensions();
  const box = { x: 0, y: 0, width, height };
  const node = startNode(scene, Kind.Image, Bounds.of(box), Bounds.of(box), IS_SINGLE);
  scene.integer(content);
  scene.integer(Number(/pixelated|crisp-edges|optimizeSpeed/i.test(style['image-rendering'])));
  return { box, node };
}

/** Fits a picture into a box as an element's `preserveAspectRatio` says. */
export function fitted(picture: Embedded, box: Box, element: Element, { scene }: Context): Node {
  const fit = element.get('preserveAspectRatio');
  const node = transformed(scene, fitViewBox(picture.box, box, fit), picture.node);
  const { ref, ink, flags } = fit?.includes('slice') ? cropped(scene, Bounds.of(box), node) : node;
  return new Node(ref, Bounds.of(box), ink, flags);
}

export function* image(element: Element, context: Context): Steps<Node> {
  const { style } = context;
  const picture = yield* embedded(element, context);
  if (!picture || !('box' in picture)) return NOTHING;
  const natural = picture.box;
  const width = context.lengthOf(element, 'width', 'x', style.width);
  const height = context.lengthOf(element, 'height', 'y', style.height);
  const scale =
    width === undefined ? (height ?? natural.height) / natural.height : width / natural.width;
  const box = {
    x: context.lengthOf(element, 'x', 'x', style.x) ?? 0,
    y: context.lengthOf(element, 'y', 'y', style.y) ?? 0,
    width: width ?? natural.width * scale,
    height: height ?? natural.height * scale,
  };
  if (!(box.width > 0 && box.height > 0)) return NOTHING;
  return style.visibility === 'visible'
    ? fitted(picture, box, element, context)
    : invisible(Bounds.of(box));
}
