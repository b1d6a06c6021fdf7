// From a source to a scene. This module and its libraries load on first use.

import type { Steps } from '../../base/steps';
import type { Allowed } from '../../codec/formats';
import { native as lifetime } from '../../native/generated/support/lifetime';
import type { Handle } from '../../native/types';
import { Cascade } from '../parse/cascade';
import { LIMITS, malformed } from '../parse/limits';
import { StyleSheets } from '../parse/sheets';
import { naturalBox } from '../parse/size';
import { readMarkup } from '../parse/source';
import { INITIAL_STYLE, parseColor } from '../parse/style';
import { parseXml } from '../parse/xml';
import { Bounds } from './bounds';
import { Context, type Conversion, Recent } from './context';
import { convert, viewportContent } from './elements';
import { NOTHING, type Node, cropped, layer, listOf } from './nodes';
import { Rounded } from './outlines';
import { plainPaints } from './paint';
import { type Ref, Scene } from './scene';
import { painted } from './shapes';

type Source = string | Uint8Array;

/** A document that has been read. */
export interface Resolved {
  scene: Handle<'SVGScene'>;
  root: Ref;
  /** The elements that drawing it takes. */
  work: number;
  width: number;
  height: number;
  warnings: string[];
}

/** The elements that a browser would act on, or that a drawing program shows. */
const LEFT_OUT = /^(script|set|animate\w*|flowRoot|font|video|audio|iframe|canvas)$/;

/** The context outside the root, whose viewport is the natural size. */
function* load(source: Source, scene: Scene, isEmbedded = false): Steps<Context> {
  const markup = yield* readMarkup(source);
  if (isEmbedded) scene.spend(markup.length / 64);
  const tree = yield* parseXml(markup);
  if (!isEmbedded) scene.allow(tree.elementCount * LIMITS.workPerElement + markup.length);
  for (const name of tree.tags) if (LEFT_OUT.test(name)) scene.warn(`<${name}> is not supported`);
  const sheets = new StyleSheets(tree, scene.warn);
  yield* sheets.read();
  const cascade = new Cascade(tree, sheets, scene);
  const document: Conversion = {
    tree,
    scene,
    cascade,
    fontFaces: sheets.fontFaces,
    open: [],
    definitions: new Recent(),
    stylesInPlace: new Recent(),
    paints: new Recent(),
    files: new Recent(),
    convert,
    *embed(file) {
      scene.descend(LIMITS.layerDepth);
      const context = yield* load(file, scene, true);
      const node = Bounds.of(context.viewport).hasArea ? yield* build(context) : NOTHING;
      scene.descend(-LIMITS.layerDepth);
      return { box: context.viewport, node };
    },
  };
  const box = naturalBox(tree.root, cascade.styleOf(tree.root, INITIAL_STYLE));
  if (!(box.width < 2 ** 31 && box.height < 2 ** 31))
    throw malformed(`its size is ${box.width} by ${box.height}`);
  return new Context(document, INITIAL_STYLE, box);
}

function* build(outside: Context): Steps<Node> {
  const { scene, viewport, document } = outside;
  const { root } = document.tree;
  const { style } = outside.at(root);
  const area = Bounds.of(viewport);
  const color = parseColor(style['background-color'], style);
  const background = color?.[3]
    ? painted(scene, new Rounded(area, 0, 0).write(scene), plainPaints(scene, color), 0)
    : NOTHING;
  const content = yield* convert(root, outside, (_, context) =>
    viewportContent(root, context, viewport),
  );
  // What blends must not blend with the canvas that the document is drawn on.
  return cropped(scene, area, layer(scene, listOf(scene, [background, content])));
}

/** With `sizeOnly`, or if a side is 0, nothing is laid out. */
export function* resolve(source: Source, formats?: Allowed, sizeOnly = false): Steps<Resolved> {
  const scene = new Scene(formats);
  try {
    const context = yield* load(source, scene);
    const [width, height] = [context.viewport.width, context.viewport.height].map((side) =>
      Math.fround(side) > 0 ? side : 0,
    );
    const root = sizeOnly || width * height === 0 ? NOTHING : yield* build(context);
    scene.flush();
    const { handle, work, warnings } = scene;
    return { scene: handle, root: root.ref, work, width, height, warnings };
  } catch (error) {
    lifetime.dispose(scene.handle);
    throw error;
  } finally {
    scene.release();
  }
}
