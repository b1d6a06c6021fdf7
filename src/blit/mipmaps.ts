// Skia keeps no readable mip levels for a surface or a bitmap, so they are kept beside it here.
import type { ImageInfo } from '../pixels/image-info';
import type { Pixmap } from '../pixels/pixmap';
import { type Texture, allocate, infoOf, read, scale } from './texture';

const chains = new WeakMap<Texture, Map<number, Pixmap>>();

/** The number of levels down to one pixel, the texture itself included. */
export function countLevels(texture: Texture): number {
  const info = infoOf(texture);
  return 32 - Math.clz32(Math.max(info.width(), info.height()));
}

export function levelInfo(texture: Texture, level: number): ImageInfo {
  const info = infoOf(texture);
  return info.makeWH(Math.max(1, info.width() >> level), Math.max(1, info.height() >> level));
}

/** A level above 0, unless it was never made or the texture has changed its format since. */
export function findLevel(texture: Texture, level: number): Pixmap | null {
  const pixmap = chains.get(texture)?.get(level);
  return pixmap && !pixmap.isDisposed() && pixmap.info().equals(levelInfo(texture, level))
    ? pixmap
    : null;
}

/** A level above 0, made transparent if it did not exist. */
export function ensureLevel(texture: Texture, level: number): Pixmap {
  const pixmap = findLevel(texture, level) ?? allocate(levelInfo(texture, level));
  chains.set(texture, (chains.get(texture) ?? new Map<number, Pixmap>()).set(level, pixmap));
  return pixmap;
}

export function generateLevels(texture: Texture): boolean {
  let previous = read(texture);
  for (let level = 1; level < countLevels(texture); level++) {
    previous = scale(previous, levelInfo(texture, level));
    if (!previous?.readPixels(ensureLevel(texture, level))) return false;
  }
  return previous !== null;
}
