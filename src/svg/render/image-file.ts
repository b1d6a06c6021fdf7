// An SVG where an image file is expected: its row of the table in codec/formats.ts.

import { read } from 'node:fs';
import { promisify } from 'node:util';
import { SkiaError } from '../../base/errors';
import { HANDLE } from '../../base/keys';
import { finish, finishInSlices } from '../../base/steps';
import type { Decoded, Loader, Rendering, Rows } from '../../codec/formats';
import type { DecodeSettings } from '../../codec/options';
import { type Source, startOf } from '../../codec/source';
import { checkSvgSize } from '../../codec/svg-file';
import { Image } from '../../image/image';
import { Bitmap } from '../../pixels/bitmap';
import { AlphaType } from '../../pixels/color-type';
import type { Resolved } from '../tree/document';
import { SVG, emptySize, pixelSize, resolve, snapshot } from './svg';

/** A document and its size. There is no `svg` if it has no width or no height. */
export interface Drawing {
  svg?: SVG;
  width: number;
  height: number;
}

const isEmpty = ({ width, height }: Drawing): boolean => !(width > 0 && height > 0);

function drawingOf(document: Resolved): Drawing {
  const { width, height } = document;
  return isEmpty(document) ? { width, height } : { svg: SVG.of(document), width, height };
}

function bytesOf(source: Source): Uint8Array {
  if ('bytes' in source) return source.bytes;
  checkSvgSize(source.size);
  return startOf(source, source.size);
}

/** Bytes that stay as they are. Those in memory are copied before it returns. */
async function bytesOfAsync(source: Source): Promise<Uint8Array> {
  if ('bytes' in source) return snapshot(source.bytes);
  checkSvgSize(source.size);
  const bytes = Buffer.allocUnsafe(source.size);
  const { bytesRead } = await promisify(read)(source.descriptor, bytes, 0, source.size, 0);
  return bytes.subarray(0, bytesRead);
}

function sizeFor(svg: SVG, { maxPixels, resize }: Rendering): { width: number; height: number } {
  const [width, height] = resize?.(pixelSize(svg)) ?? pixelSize(svg);
  if (width * height <= maxPixels) return { width, height };
  throw new SkiaError(
    'ERR_SKIA_LIMIT',
    `The SVG would be rendered at ${width} x ${height} pixels, over the limit of ${maxPixels} (maxPixels)`,
  );
}

type Rendered = Rows & { input: Image };

const rendered = (input: Image, { warnings }: SVG): Rendered => ({
  input,
  warnings,
  dispose: () => input.dispose(),
});

function render(source: Source, how: Rendering): Rendered {
  const svg = SVG.parse(bytesOf(source), how);
  try {
    return rendered(svg.toImage(sizeFor(svg, how)), svg);
  } finally {
    svg.dispose();
  }
}

/** Parses in slices, and rasterizes on another thread. */
async function renderAsync(
  source: Source,
  how: Rendering,
  signal?: AbortSignal,
): Promise<Rendered> {
  const svg = SVG.of(
    await finishInSlices(resolve(await bytesOfAsync(source), how.formats), signal),
  );
  try {
    return rendered(await svg.toImageAsync({ ...sizeFor(svg, how), signal }), svg);
  } finally {
    svg.dispose();
  }
}

/** An SVG is rendered premultiplied and in sRGB; this converts it if the settings ask for more. */
function conform({ input }: Rendered, { premultiplied, colorSpace }: DecodeSettings): Decoded {
  if (premultiplied && !colorSpace) return [input[HANDLE], false, null];
  let info = input.imageInfo().makeAlphaType(premultiplied ? AlphaType.Premul : AlphaType.Unpremul);
  if (colorSpace) info = info.makeColorSpace(colorSpace);
  const pixels = new Bitmap();
  try {
    pixels.allocPixels(info);
    input.readPixels(pixels);
    return [(Image.MakeRasterCopy(pixels) as Image)[HANDLE], false, null];
  } finally {
    input.dispose();
    pixels.dispose();
  }
}

export const svgLoader: Loader = {
  header(source) {
    const size = finish(resolve(bytesOf(source), undefined, true));
    if (isEmpty(size)) throw emptySize(size);
    const [width, height] = pixelSize(size);
    return {
      format: 'svg',
      width,
      height,
      orientation: 1,
      frames: 1,
      hasAlpha: true,
      profile: null,
    };
  },
  decode: (bytes, settings) => conform(render({ bytes }, settings.tolerance), settings),
  decodeAsync: async (bytes, settings, signal) =>
    conform(await renderAsync({ bytes }, settings.tolerance, signal), settings),
  rows: render,
  rowsAsync: renderAsync,
  drawing: (bytes, formats) => drawingOf(finish(resolve(bytes, formats))),
  drawingAsync: async (bytes, signal, formats) =>
    drawingOf(await finishInSlices(resolve(snapshot(bytes), formats), signal)),
};
