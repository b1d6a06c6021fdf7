// The work behind the GPU members of Image.

import { type BytesLike, allocateBytes } from '../base/bytes';
import { checkInstance } from '../base/check';
import { SkiaError, typeError } from '../base/errors';
import { Release } from '../base/release';
import type { SizeLike } from '../geometry';
import { toISize } from '../geometry/convert';
import type { SurfaceOrigin } from '../image/gpu-enums';
import { Image } from '../image/image';
import type { ImageGpu } from '../image/image-gpu';
import { native } from '../native/generated/gpu/gpu-textures';
import { adopt } from '../native/object';
import type { ColorSpace } from '../pixels/color-space';
import { AlphaType, type ColorType } from '../pixels/color-type';
import type { PixelHolder } from '../pixels/pixel-holder';
import { Pixmap } from '../pixels/pixmap';
import type { YUVColorSpace } from '../pixels/yuv';
import { BackendTexture, type TextureReleaseProc, textureHandle } from './backend';
import { unpack } from './deferred-data';
import { DirectContext } from './direct-context';

export { pack as toDeferredData } from './deferred-data';

type Look<Context> = [
  alphaType?: AlphaType,
  colorSpace?: ColorSpace | null,
  textureReleaseProc?: TextureReleaseProc<Context> | null,
  releaseContext?: Context,
];

/**
 * How to see a texture; the colour type is its own by default. A number by itself is the colour type
 * if it is the texture's or is no alpha type.
 */
export type TextureFormat<Context> = Look<Context> | [colorType: ColorType, ...look: Look<Context>];

/** What `Image.MakeBackendTextureFromSkImage` gives. */
export interface ReleasableTexture {
  backendTexture: BackendTexture;
  /** Disposes the texture. */
  backendTextureReleaseProc: () => void;
}

export const upload = (
  context: DirectContext,
  image: ImageGpu,
  mipmapped: boolean,
  budgeted = true,
): Image | null => adopt(Image, native.upload(context, image, mipmapped, budgeted));

/** Uploads an image that was made for the purpose, if there is a context. */
function moveTo(
  context: DirectContext | null,
  image: Image | null,
  mipmapped: boolean,
  budgeted = true,
): Image | null {
  if (context == null || !image) return image;
  try {
    return upload(context, image, mipmapped, budgeted);
  } finally {
    image.dispose();
  }
}

export const fromEncoded = (
  context: DirectContext | null,
  data: BytesLike | null,
  mipmapped: boolean,
): Image | null => moveTo(context, Image.MakeFromEncoded(data), mipmapped);

export const fromPixmap = (
  context: DirectContext | null,
  pixmap: PixelHolder,
  mipmapped: boolean,
): Image | null => moveTo(context, Image.MakeRasterCopy(pixmap), mipmapped);

export function fromDeferredData(
  context: DirectContext,
  data: BytesLike,
  budgeted: boolean,
): Image | null {
  checkInstance(context, 'context', DirectContext);
  const content = unpack(data);
  return content && moveTo(context, content.image, content.mipmapped, budgeted);
}

function startsWithColorType([first, second]: unknown[], texture: BackendTexture): boolean {
  if (typeof second === 'number') return true;
  if (typeof first !== 'number') return false;
  if (!(first in AlphaType)) return true;
  const own: number = texture.colorType();
  return second === undefined && first === own;
}

export function borrow<Context>(
  context: DirectContext | null,
  texture: BackendTexture,
  origin: SurfaceOrigin,
  format: TextureFormat<Context>,
): Image | null {
  const backend = textureHandle(texture);
  const typed = startsWithColorType(format, texture) ? format : [undefined, ...format];
  const [colorType, alphaType = AlphaType.Premul, space, proc, releaseContext] = typed as [
    ColorType?,
    ...Look<Context>,
  ];
  const release = Release.of(proc, 'textureReleaseProc', releaseContext as Context);
  const handle =
    backend &&
    context !== null &&
    native.borrow(context, backend, origin, colorType, alphaType, space);
  if (handle) return new Image(handle, undefined, false, release);
  release?.runIfUnclaimed();
  return null;
}

export function fromPlanes(
  count: number,
  context: DirectContext,
  yuv: YUVColorSpace,
  planes: readonly BackendTexture[],
  sizes: readonly SizeLike[] | null,
  origin: SurfaceOrigin,
  space: ColorSpace | null | undefined,
): Image | null {
  if ((Object(planes) as unknown[]).length !== count)
    throw typeError('the planes', `${count} BackendTextures`, planes);
  const handles = planes.map((plane, i) => textureHandle(plane, `planes[${i}]`));
  const fits = planes.every((plane, i) => {
    const { width, height } = sizes ? toISize(sizes[i], `sizes[${i}]`) : plane.dimensions();
    return plane.isValid() && width === plane.width() && height === plane.height();
  });
  const [y, u, v] = handles;
  return fits && y && u
    ? adopt(Image, native.fromPlanes(context, yuv, y, u, v, origin, space))
    : null;
}

export function copyToTexture(context: DirectContext, image: Image): ReleasableTexture | null {
  if (!isValidIn(context, checkInstance(image, 'image', Image))) return null;
  const info = image.imageInfo();
  const pixmap = new Pixmap(info, allocateBytes(info.computeMinByteSize()));
  const backendTexture = image.readPixels(pixmap) ? context.createBackendTexture(pixmap) : null;
  return (
    backendTexture && {
      backendTexture,
      backendTextureReleaseProc: backendTexture.dispose.bind(backendTexture),
    }
  );
}

export function isValidIn(context: DirectContext, image: ImageGpu): boolean {
  if (checkInstance(context, 'context', DirectContext).abandoned()) return false;
  try {
    return !image.isTextureBacked() || native.owns(context, image);
  } catch (error) {
    // The image is there, but its own context has gone.
    if (error instanceof SkiaError && error.code === 'ERR_SKIA_DISPOSED' && !image.isDisposed())
      return false;
    throw error;
  }
}

export const textureOf = (image: ImageGpu, flush: boolean): BackendTexture | null =>
  adopt(BackendTexture, native.backend(image, flush));
