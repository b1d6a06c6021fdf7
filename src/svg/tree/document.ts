// From a source to a recorded picture. This module and its libraries load on first use.

import { toBytes } from '../../base/bytes';
import { Picture } from '../../canvas/picture';
import { checkSvgSize } from '../../codec/svg-file';
import { native } from '../../native/generated/svg/svg';
import { Path } from '../../path/path';
import { cascade } from '../parse/cascade';
import { LIMITS, malformed } from '../parse/limits';
import { naturalBox } from '../parse/size';
import { readMarkup } from '../parse/source';
import { INITIAL_STYLE, computeStyle, parseColor } from '../parse/style';
import type { Box } from '../parse/values';
import { parseXml } from '../parse/xml';
import { Context, type Conversion } from './context';
import { withEffects } from './effects';
import { convert, viewportContent } from './elements';
import { type Node, Scene, cropped, hexColor, node } from './scene';

function checkSize({ width, height }: Box, mayBeEmpty = false): void {
  if (![width, height].every((side) => (mayBeEmpty || Math.fround(side) > 0) && side < 2 ** 31))
    throw malformed(`its size is ${width} by ${height}`);
}

function load(markup: string, scene: Scene, isEmbedded = false): { box: Box; build: () => Node[] } {
  const tree = parseXml(markup);
  const { root } = tree;
  if (isEmbedded) scene.spend(tree.elements.length + markup.length / 256);
  else scene.allow(tree.elements.length * LIMITS.workPerElement + markup.length);
  const document: Conversion = {
    tree,
    scene,
    convert,
    fontFaces: cascade(tree, scene.warn),
    expanding: new Set(),
    embed(file) {
      const { box, build } = load(readMarkup(file), scene, true);
      return { box, content: scene.nested(LIMITS.layerDepth, build) };
    },
  };
  const style = computeStyle(root, INITIAL_STYLE);
  const box = naturalBox(root, style);
  const build = (): Node[] => {
    checkSize(box);
    const context = new Context(document, style, box);
    const color = parseColor(style['background-color'], style);
    const background = color?.[3]
      ? [
          node('outline', {
            path: scene.paths.push(Path.Rect([0, 0, box.width, box.height])) - 1,
            fill: hexColor(color),
            'fill-opacity': color[3],
            stroke: 'none',
          }),
        ]
      : [];
    const content = withEffects(root, context, () => viewportContent(root, context, box));
    // What blends must not blend with the canvas that the document is drawn on.
    const blends = tree.elements.some(({ declarations }) =>
      declarations.some(([name]) => name === 'mix-blend-mode'),
    );
    const all = [...background, ...content];
    return cropped(box, blends ? [node('layer', {}, all)] : all);
  };
  return { box, build };
}

function markupOf(source: unknown): string {
  if (typeof source !== 'string') return readMarkup(toBytes(source, 'source'));
  checkSvgSize(source.length);
  return source;
}

/** The natural size, without laying anything out. A side may be 0. */
export function measure(source: unknown): Box {
  const { box } = load(markupOf(source), new Scene());
  checkSize(box, true);
  return { ...box, width: Math.max(0, box.width), height: Math.max(0, box.height) };
}

export function record(source: unknown): Box & { picture: Picture; warnings: string[] } {
  const scene = new Scene();
  try {
    const { box, build } = load(markupOf(source), scene);
    const fields = scene.serialize(build());
    const picture = new Picture(
      native.record(fields, box.width, box.height, scene.paths, scene.images.list, scene.blobs),
    );
    return { ...box, picture, warnings: scene.warnings };
  } finally {
    scene.dispose();
  }
}
