// Compares outputs. sharp decodes them, so that this package does not judge its own files.

import { mkdirSync } from 'node:fs';
import path from 'node:path';
import sharp from 'sharp';
import type { Output, Pixels } from './index';

export async function toPixels(output: Output): Promise<Pixels> {
  if (!(output instanceof Uint8Array)) return output;
  const image = sharp(output, { limitInputPixels: false }).toColourspace('srgb').ensureAlpha();
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export async function savePng({ data, width, height }: Pixels, file: string): Promise<void> {
  mkdirSync(path.dirname(file), { recursive: true });
  await sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false }).toFile(file);
}

/**
 * Compares premultiplied values, since the colour of a transparent pixel does not show. Alpha
 * counts as a channel only if some pixel is not opaque.
 */
export function compare(a: Pixels, b: Pixels): { psnr: number; maxDifference: number } {
  const length = a.width * a.height * 4;
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`Outputs are ${a.width}x${a.height} and ${b.width}x${b.height}`);
  }
  if (a.data.length !== length || b.data.length !== length) {
    throw new Error(`Outputs have ${a.data.length} and ${b.data.length} bytes, not ${length}`);
  }
  let squares = 0;
  let maxDifference = 0;
  let channels = 3;
  for (let pixel = 0; pixel < length; pixel += 4) {
    const [alphaA, alphaB] = [a.data[pixel + 3], b.data[pixel + 3]];
    if (alphaA < 255 || alphaB < 255) channels = 4;
    for (let i = pixel; i < pixel + 4; i++) {
      const difference =
        i === pixel + 3 ? alphaA - alphaB : (a.data[i] * alphaA - b.data[i] * alphaB) / 255;
      squares += difference * difference;
      maxDifference = Math.max(maxDifference, Math.round(Math.abs(difference)));
    }
  }
  const meanSquare = squares / (a.width * a.height * channels);
  return { psnr: 10 * Math.log10((255 * 255) / meanSquare), maxDifference };
}
