// The bytes of getDeferredTextureImageData: a header of 32-bit numbers, a colour space, pixels.

import { type BytesLike, toBytes } from '../base/bytes';
import { checkInt, checkObject } from '../base/check';
import { rangeError, typeError } from '../base/errors';
import { FilterMode, MipmapMode, SamplingOptions } from '../base/sampling';
import { Image } from '../image/image';
import { FilterQuality } from '../pixels/filter-quality';
import type { ImageDeferredTextureImageUsageParams as Usage, ImageGpu } from '../image/image-gpu';
import { ColorSpace } from '../pixels/color-space';
import { AlphaType, ColorType } from '../pixels/color-type';
import { ImageInfo } from '../pixels/image-info';
import { Pixmap } from '../pixels/pixmap';
import type { ContextThreadSafeProxy } from './direct-context';

const MAGIC = 0x54444b53;
const HEADER_BYTES = 28;

export function pack(
  image: ImageGpu,
  proxy: ContextThreadSafeProxy,
  usages: readonly Usage[],
  buffer: BytesLike | null,
  dstColorSpace?: ColorSpace | null,
  dstColorType: ColorType = ColorType.N32,
): number {
  const limit = checkInt(
    checkObject(proxy, 'contextThreadSafeProxy').maxTextureSize,
    'maxTextureSize',
  );
  const list: unknown = usages;
  if (!Array.isArray(list)) throw typeError('params', 'an array', usages);
  const levels = usages.map((usage) =>
    checkInt(checkObject(usage, 'each of params').fPreScaleMipLevel, 'fPreScaleMipLevel', 0),
  );
  const scale = 2 ** -(levels.length ? Math.min(...levels) : 0);
  const [width, height] = [image.width(), image.height()].map((side) =>
    Math.max(1, Math.floor(side * scale)),
  );
  const space = dstColorSpace ?? image.colorSpace();
  const info = ImageInfo.Make(width, height, dstColorType, image.alphaType(), space);
  if (
    image.isTextureBacked() ||
    Math.max(width, height) > limit ||
    dstColorType === ColorType.Unknown
  )
    return 0;

  const profile = space?.serialize() ?? new Uint8Array();
  const start = HEADER_BYTES + profile.length;
  const size = start + info.computeMinByteSize();
  if (buffer == null) return size;
  const bytes = toBytes(buffer, 'buffer');
  if (bytes.length < size)
    throw rangeError('the length of buffer', `${size} bytes or more`, bytes.length);
  const pixels = new Uint8Array(size - start);
  if (
    !image.scalePixels(
      new Pixmap(info, pixels),
      new SamplingOptions(FilterMode.Linear, MipmapMode.Linear),
    )
  )
    return 0;
  const mipmapped = usages.some((usage) => usage.fQuality >= FilterQuality.Medium);
  const header = Int32Array.of(
    MAGIC,
    width,
    height,
    dstColorType,
    image.alphaType(),
    Number(mipmapped),
    profile.length,
  );
  bytes.set(new Uint8Array(header.buffer));
  bytes.set(profile, HEADER_BYTES);
  bytes.set(pixels, start);
  return size;
}

export function unpack(data: BytesLike): { image: Image | null; mipmapped: boolean } | null {
  const bytes = toBytes(data, 'data');
  if (bytes.length < HEADER_BYTES) return null;
  const header = new Int32Array(bytes.slice(0, HEADER_BYTES).buffer);
  const [magic, width, height, colorType, alphaType, mipmapped, profileBytes] = header;
  if (
    magic !== MAGIC ||
    header.some((value) => value < 0) ||
    !(colorType in ColorType) ||
    !(alphaType in AlphaType)
  )
    return null;
  const start = HEADER_BYTES + profileBytes;
  const space = profileBytes ? ColorSpace.Deserialize(bytes.subarray(HEADER_BYTES, start)) : null;
  const info = ImageInfo.Make(width, height, colorType, alphaType, space);
  return { image: Image.MakeRasterData(info, bytes.slice(start)), mipmapped: mipmapped !== 0 };
}
