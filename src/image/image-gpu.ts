// The GPU members of Image. Their code is loaded when one is first called.

import { firstItems } from '../base/lists';
import { checkOut } from '../pixels/out-params';
import type { BytesLike } from '../base/bytes';
import { checkEnum, checkInt, checkNoSurplus, isPointer } from '../base/check';
import type { Matrix, MatrixLike, SizeLike } from '../geometry';
import { toMatrix } from '../geometry/convert';
import type { BackendTexture } from '../gpu/backend';
import type { ContextThreadSafeProxy, DirectContext } from '../gpu/direct-context';
import type * as Images from '../gpu/images';
import type { ColorSpace } from '../pixels/color-space';
import type { ColorType } from '../pixels/color-type';
import type { PixelHolder } from '../pixels/pixel-holder';
import type { YUVColorSpace } from '../pixels/yuv';
import type { SurfaceOrigin } from './gpu-enums';
import type { Image } from './image';
import { FilterQuality } from '../pixels/filter-quality';
import { ImagePixels } from './image-pixels';

const gpu = (): typeof Images => require('../gpu/images') as typeof Images;

/** One way that an image will be drawn, for the old `image.getDeferredTextureImageData`. */
export class ImageDeferredTextureImageUsageParams {
  /** The matrix that it will be drawn through. */
  fMatrix: Matrix;
  /** `Medium` and above ask for mipmaps. */
  fQuality: FilterQuality;
  /** How many times the image may be halved first. */
  fPreScaleMipLevel: number;

  constructor(matrix: MatrixLike, quality: FilterQuality, preScaleMipLevel: number) {
    this.fMatrix = toMatrix(toMatrix(matrix, 'matrix').toArray(), 'matrix');
    this.fQuality = checkEnum(quality, 'quality', FilterQuality, 'FilterQuality');
    this.fPreScaleMipLevel = checkInt(preScaleMipLevel, 'preScaleMipLevel', 0);
  }
}

/**
 * The part of an `Image` that concerns the GPU. A texture image can go wherever any image can:
 * outside its own context's canvases, its pixels are read back once.
 */
export abstract class ImageGpu extends ImagePixels {
  /** {@link ImageDeferredTextureImageUsageParams} under Skia's name. */
  static readonly DeferredTextureImageUsageParams = ImageDeferredTextureImageUsageParams;

  /** Shows a texture, which it keeps alive and which should not change. Null unless it is this context's. */
  static MakeFromTexture<Context = undefined>(
    context: DirectContext | null,
    backendTexture: BackendTexture,
    origin: SurfaceOrigin,
    ...format: Images.TextureFormat<Context>
  ): Image | null {
    return gpu().borrow(context, backendTexture, origin, format);
  }

  /** Takes over a texture, and disposes the `BackendTexture` if it succeeds. Premultiplied by default. */
  static MakeFromAdoptedTexture(
    context: DirectContext | null,
    backendTexture: BackendTexture,
    surfaceOrigin: SurfaceOrigin,
    ...format: Images.TextureFormat<undefined>
  ): Image | null {
    const image = gpu().borrow(context, backendTexture, surfaceOrigin, format);
    if (image) backendTexture.dispose();
    return image;
  }

  /** Decodes a file into a texture, or lazily without a context. Null if it cannot. Colours are not converted. */
  static MakeCrossContextFromEncoded(
    context: DirectContext | null,
    data: BytesLike | null,
    buildMips = false,
    _dstColorSpace?: ColorSpace | null,
  ): Image | null {
    return gpu().fromEncoded(context, data, buildMips);
  }

  /** Copies pixels into a texture, or into memory without a context. Colours are not converted. */
  static MakeCrossContextFromPixmap(
    context: DirectContext | null,
    pixmap: PixelHolder,
    buildMips = false,
    _dstColorSpace?: ColorSpace | null,
  ): Image | null {
    return gpu().fromPixmap(context, pixmap, buildMips);
  }

  /** Converts three one-channel textures, Y, U and V. Null if the sizes are not theirs or fit no subsampling. */
  static MakeFromYUVTexturesCopy(
    context: DirectContext,
    yuvColorSpace: YUVColorSpace,
    yuvTextures: readonly BackendTexture[],
    yuvSizes: readonly SizeLike[] | null,
    surfaceOrigin: SurfaceOrigin,
    colorSpace?: ColorSpace | null,
  ): Image | null {
    return gpu().fromPlanes(
      3,
      context,
      yuvColorSpace,
      yuvTextures,
      yuvSizes,
      surfaceOrigin,
      colorSpace,
    );
  }

  /** As {@link MakeFromYUVTexturesCopy}, with U and V as the red and green of a second texture. */
  static MakeFromNV12TexturesCopy(
    context: DirectContext,
    yuvColorSpace: YUVColorSpace,
    nv12Textures: readonly BackendTexture[],
    nv12Sizes: readonly SizeLike[] | null,
    surfaceOrigin: SurfaceOrigin,
    colorSpace?: ColorSpace | null,
  ): Image | null {
    return gpu().fromPlanes(
      2,
      context,
      yuvColorSpace,
      nv12Textures,
      nv12Sizes,
      surfaceOrigin,
      colorSpace,
    );
  }

  /**
   * Uploads what `getDeferredTextureImageData` wrote; null for other bytes.
   * @deprecated Use {@link makeTextureImage}.
   */
  static MakeFromDeferredTextureImageData(
    context: DirectContext,
    data: BytesLike,
    budgeted = true,
  ): Image | null {
    return gpu().fromDeferredData(context, data, budgeted);
  }

  /** A texture of the caller's own with the image's pixels, and a function that disposes it; null if it cannot. */
  static MakeBackendTextureFromSkImage(
    context: DirectContext,
    image: Image,
  ): Images.ReleasableTexture | null;
  static MakeBackendTextureFromSkImage(
    context: DirectContext,
    image: Image,
    ...outs: unknown[]
  ): Images.ReleasableTexture | null {
    checkNoSurplus(
      outs,
      '{ backendTexture, backendTextureReleaseProc } = Image.MakeBackendTextureFromSkImage(context, image)',
    );
    return gpu().copyToTexture(context, image);
  }

  /** Whether the pixels are where this context draws from: memory, or its own textures. Null asks about memory. */
  isValid(context?: DirectContext | null): boolean {
    return context == null ? !this.isTextureBacked() : gpu().isValidIn(context, this);
  }

  /** The texture, whose origin is also written to `out`; null if the image has none. */
  getTextureHandle(
    flushPendingGrContextIO = true,
    out?: { origin?: SurfaceOrigin } | null,
  ): BackendTexture | null {
    if (isPointer(out)) checkOut(out, 'origin');
    const texture = gpu().textureOf(this, flushPendingGrContextIO);
    if (texture && isPointer(out)) out.origin = texture.origin();
    return texture;
  }

  /** This image as a texture, with its colours unconverted. Null without a context, if it is another context's, or too large. */
  makeTextureImage(
    context: DirectContext | null,
    _dstColorSpace?: ColorSpace | null,
    mipmapped?: boolean,
  ): Image | null;
  /** The same in later Skia's form. A budgeted texture, the default, counts towards the cache limit. */
  makeTextureImage(
    context: DirectContext | null,
    mipmapped: boolean,
    budgeted?: boolean,
  ): Image | null;
  makeTextureImage(
    context: DirectContext | null,
    second?: ColorSpace | boolean | null,
    third?: boolean,
  ): Image | null {
    const [mipmapped = false, budgeted] = typeof second === 'boolean' ? [second, third] : [third];
    return context == null ? null : gpu().upload(context, this, mipmapped, budgeted);
  }

  /**
   * Packs the pixels into `buffer` and returns their size; null only asks for it. Zero if the image
   * is a texture or too large for one.
   * @deprecated Use {@link makeTextureImage}.
   */
  getDeferredTextureImageData(
    contextThreadSafeProxy: ContextThreadSafeProxy,
    params: readonly ImageDeferredTextureImageUsageParams[],
    buffer: BytesLike | null,
    dstColorSpace?: ColorSpace | null,
    dstColorType?: ColorType,
  ): number;
  /**
   * The same, for the first `paramCnt` of `params`.
   * @deprecated Use {@link makeTextureImage}.
   */
  getDeferredTextureImageData(
    contextThreadSafeProxy: ContextThreadSafeProxy,
    params: readonly ImageDeferredTextureImageUsageParams[],
    paramCnt: number,
    buffer: BytesLike | null,
    dstColorSpace?: ColorSpace | null,
    dstColorType?: ColorType,
  ): number;
  getDeferredTextureImageData(
    proxy: ContextThreadSafeProxy,
    params: readonly ImageDeferredTextureImageUsageParams[],
    ...rest: unknown[]
  ): number {
    const usages =
      typeof rest[0] === 'number' ? firstItems(params, rest.shift(), 'params') : params;
    const destination = rest as [BytesLike | null, ColorSpace?, ColorType?];
    return gpu().toDeferredData(this, proxy, usages, ...destination);
  }
}
