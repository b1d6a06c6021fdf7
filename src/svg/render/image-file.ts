// An SVG where an image file is expected: Image.decode, probe and thumbnail come here.

import { SkiaError } from '../../base/errors';
import type { Image } from '../../image/image';
import type { AbortOptions } from '../../native/job';
import type * as Document from '../tree/document';
import { SVG, pixelSize } from './svg';

type Size = [width: number, height: number];

export const svgSize = (file: Uint8Array): Size =>
  pixelSize((require('../tree/document') as typeof Document).measure(file));

/** How large to render an SVG file. */
export interface Rendering extends AbortOptions {
  maxPixels: number;
  /** Given the natural size; without it that size stays. */
  resize?: (natural: Size) => Size;
}

export interface Rendered {
  image: Image;
  warnings: readonly string[];
}

function sizeFor(svg: SVG, { maxPixels, resize }: Rendering): { width: number; height: number } {
  const [width, height] = resize?.(pixelSize(svg)) ?? pixelSize(svg);
  if (width * height <= maxPixels) return { width, height };
  throw new SkiaError(
    'ERR_SKIA_LIMIT',
    `The SVG would be rendered at ${width} x ${height} pixels, over the limit of ${maxPixels} (maxPixels)`,
  );
}

export function renderSvg(file: Uint8Array, how: Rendering): Rendered {
  const svg = SVG.parse(file);
  try {
    return { image: svg.toImage(sizeFor(svg, how)), warnings: svg.warnings };
  } finally {
    svg.dispose();
  }
}

/** Parses at once, and rasterizes on another thread. */
export async function renderSvgAsync(file: Uint8Array, how: Rendering): Promise<Rendered> {
  const svg = SVG.parse(file);
  try {
    return {
      image: await svg.toImageAsync({ ...sizeFor(svg, how), signal: how.signal }),
      warnings: svg.warnings,
    };
  } finally {
    svg.dispose();
  }
}
