// An SVG where an image file is expected: its row of the table in codec/formats.ts.

import { SkiaError } from '../../base/errors';
import { HANDLE } from '../../base/keys';
import type { Decoded, Loader, Rendering, Rows } from '../../codec/formats';
import type { DecodeSettings } from '../../codec/options';
import { type Source, startOf } from '../../codec/source';
import { checkSvgSize } from '../../codec/svg-file';
import { Image } from '../../image/image';
import { Bitmap } from '../../pixels/bitmap';
import { AlphaType } from '../../pixels/color-type';
import type * as Document from '../tree/document';
import { SVG, pixelSize } from './svg';

/** A document and its size. There is no `svg` if it has no width or no height. */
export interface Drawing {
  svg?: SVG;
  width: number;
  height: number;
}

const measure = (file: Uint8Array): Drawing =>
  (require('../tree/document') as typeof Document).measure(file);

const isEmpty = ({ width, height }: Drawing): boolean => !(width > 0 && height > 0);

function bytesOf(source: Source): Uint8Array {
  if ('bytes' in source) return source.bytes;
  checkSvgSize(source.size);
  return startOf(source, source.size);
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
  const svg = SVG.parse(bytesOf(source));
  try {
    return rendered(svg.toImage(sizeFor(svg, how)), svg);
  } finally {
    svg.dispose();
  }
}

/** Parses at once, and rasterizes on another thread. */
async function renderAsync(
  source: Source,
  how: Rendering,
  signal?: AbortSignal,
): Promise<Rendered> {
  const svg = SVG.parse(bytesOf(source));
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
    const size = measure(bytesOf(source));
    if (isEmpty(size))
      throw new SkiaError('ERR_SKIA_PARSE', `The SVG's size is ${size.width} by ${size.height}`);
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
  drawing(bytes) {
    try {
      const svg = SVG.parse(bytes);
      return { svg, width: svg.width, height: svg.height };
    } catch (error) {
      const size = (error as SkiaError).code === 'ERR_SKIA_PARSE' && measure(bytes);
      if (size && isEmpty(size)) return size;
      throw error;
    }
  },
};
