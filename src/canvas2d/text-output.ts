// @napi-rs/canvas's functions about how text is drawn.

import type { BytesLike } from '../base/bytes';
import { SVG, pixelSize } from '../svg/render/svg';
import { SVGCanvas } from '../svg/svg-canvas';
import { toChoice, toText } from './idl';

const RENDERERS = ['portable', 'system'] as const;

/** A way of drawing text in @napi-rs/canvas. Here both are FreeType's. */
export type TextRenderer = (typeof RENDERERS)[number];

let chosen: TextRenderer = 'portable';

/** Sets what {@link getTextRenderer} gives. Text is drawn the same either way. */
export function setTextRenderer(renderer: TextRenderer): void {
  chosen = toChoice(toText(renderer), 'renderer', RENDERERS);
}

/** What {@link setTextRenderer} was given last; `'portable'` at first. */
export function getTextRenderer(): TextRenderer {
  return chosen;
}

/** Draws an SVG document into a new one, of its size in whole pixels, whose text is outlines. */
export function convertSVGTextToPath(svg: string | BytesLike): Buffer {
  const document = SVG.parse(svg);
  let canvas: SVGCanvas | undefined;
  try {
    canvas = SVGCanvas.Make(...pixelSize(document), { textAsPaths: true });
    document.render(canvas);
    return Buffer.from(canvas.toSVG());
  } finally {
    canvas?.dispose();
    document.dispose();
  }
}
