// What the drawPixels cases share.

import type * as Skia from 'skia-direct';
import type { Contender, Pixels } from './index';

export const [WIDTH, HEIGHT] = [1920, 1080];
export const COPY = 'memory copy';
export const GENERAL = "Skia's general path";

export interface Scene {
  width: number;
  height: number;
  isOpaque: boolean;
  /** Whether the caller says that it is opaque, or leaves the default straight alpha. */
  saysOpaque?: boolean;
  isBgra?: boolean;
}

/** Smooth colour with fine detail and, unless opaque, an alpha that no stretch shares. */
export function frame(
  { width, height, isOpaque }: Scene,
  isBgra = false,
): Uint8ClampedArray<ArrayBuffer> {
  const bytes = new Uint8ClampedArray(width * height * 4);
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++, i += 4) {
      bytes[i + (isBgra ? 2 : 0)] = (x * 255) / width;
      bytes[i + 1] = (y * 255) / height;
      bytes[i + (isBgra ? 0 : 2)] = (x ^ y) & 255;
      bytes[i + 3] = isOpaque ? 255 : 1 + ((x * 3 + y) % 254);
    }
  }
  return bytes;
}

export const pixelsOf = (data: Pixels['data']): Pixels => ({ data, width: WIDTH, height: HEIGHT });

export const memoryCopy =
  (scene: Scene): Contender =>
  () => {
    const [from, to] = [frame(scene), frame(scene)];
    return {
      run: () => {
        to.set(from);
      },
    };
  };

export function readBack(canvas: Skia.Canvas): Pixels {
  const { AlphaType, ColorType, ImageInfo } = require('skia-direct') as typeof Skia;
  const data = new Uint8Array(WIDTH * HEIGHT * 4);
  canvas.readPixels(ImageInfo.Make(WIDTH, HEIGHT, ColorType.RGBA_8888, AlphaType.Unpremul), data);
  return pixelsOf(data);
}
