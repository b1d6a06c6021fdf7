// One way to read and write surfaces, on any backend, and bitmaps.
import { allocateBytes } from '../base/bytes';
import { typeError } from '../base/errors';
import { PLAIN } from '../base/keys';
import { FilterMode, MipmapMode, SamplingOptions } from '../base/sampling';
import { Surface } from '../canvas/surface';
import type { IRect } from '../geometry';
import { ColorType } from '../pixels/color-type';
import type { ImageInfo } from '../pixels/image-info';
import { PixelHolder } from '../pixels/pixel-holder';
import { Pixmap } from '../pixels/pixmap';

/** What a `BlitPass` copies from and to: a `Surface`, a `Bitmap` or a `Pixmap`. */
export type Texture = Surface | PixelHolder;

/** The members by which a surface or bitmap notices, or forbids, a write. */
interface Guarded {
  writePixels?(source: Pixmap, x: number, y: number): unknown;
  isImmutable?(): boolean;
}

export const isTexture = (value: unknown): value is Texture =>
  value instanceof Surface || value instanceof PixelHolder;

export function checkTexture(value: unknown, name: string): Texture {
  if (!isTexture(value)) throw typeError(name, 'a Surface, Bitmap or Pixmap', value);
  return value;
}

export const infoOf = (texture: Texture): ImageInfo =>
  texture instanceof Surface ? texture.imageInfo() : texture.info();

export function hasPixels(texture: Texture): boolean {
  const info = infoOf(texture);
  if (info.isEmpty() || info.colorType() === ColorType.Unknown) return false;
  return texture instanceof Surface || texture[PLAIN].pixels.length > 0;
}

export const isWritable = (texture: Texture): boolean =>
  hasPixels(texture) && !(texture as Guarded).isImmutable?.();

export const allocate = (info: ImageInfo): Pixmap =>
  new Pixmap(info, allocateBytes(info.computeMinByteSize()));

/** A copy of part of a texture, in the texture's format. */
export function read(texture: Texture, area: IRect = infoOf(texture).bounds()): Pixmap | null {
  const copy = allocate(infoOf(texture).makeDimensions(area.getSize()));
  return texture.readPixels(copy, area.left, area.top) ? copy : null;
}

export function write(texture: Texture, source: Pixmap | null, x = 0, y = 0): boolean {
  if (!source) return false;
  const guarded = texture as Guarded;
  if (guarded.writePixels) return guarded.writePixels(source, x, y) !== false;
  return source.readPixels(texture as PixelHolder, -x, -y);
}

/** A filtered copy in another size and format. */
export function scale(source: Pixmap | null, info: ImageInfo): Pixmap | null {
  const scaled = allocate(info);
  return source?.scalePixels(scaled, new SamplingOptions(FilterMode.Linear, MipmapMode.Linear))
    ? scaled
    : null;
}
