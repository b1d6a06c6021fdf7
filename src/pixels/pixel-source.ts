import type { RectLike, SizeLike } from '../geometry';
import { native } from '../native/generated/image/rescale';
import { NativeObject } from '../native/object';
import type { Native } from '../native/types';
import {
  AsyncReadResult,
  type ReadPixelsCallback,
  RescaleGamma,
  RescaleMode,
  deliverPlanes,
} from './async-read-result';
import type { ColorSpace } from './color-space';
import type { ImageInfoLike } from './image-info';
import type { YUVColorSpace } from './yuv';

/** The arguments of a read into YUV planes. Both sides of `dstSize` must be even. */
export type YUVReadArgs<Context> = [
  yuvColorSpace: YUVColorSpace,
  dstColorSpace: ColorSpace | null,
  srcRect: RectLike,
  dstSize: SizeLike,
  rescaleGamma: RescaleGamma,
  rescaleMode: RescaleMode,
  callback: ReadPixelsCallback<Context>,
  context?: Context,
];

/**
 * What `Surface` and `Image` have in common: reads that rescale. Despite their names, these call
 * back before they return.
 */
export abstract class PixelSource<Kind extends string> extends NativeObject<Kind> {
  /** {@link AsyncReadResult} under Skia's name. */
  static readonly AsyncReadResult = AsyncReadResult;
  /** {@link RescaleGamma} under Skia's name. */
  static readonly RescaleGamma = RescaleGamma;
  /** {@link RescaleMode} under Skia's name. */
  static readonly RescaleMode = RescaleMode;

  /** Lends the content as an image for the length of `read`; null if there is no content. */
  protected abstract withImage<T>(read: (image: Native<'Image'> | null) => T): T;

  /** Scales and converts `srcRect` to `info`. The result is null if it is not wholly inside. */
  asyncRescaleAndReadPixels<Context = undefined>(
    info: ImageInfoLike,
    srcRect: RectLike,
    rescaleGamma: RescaleGamma,
    rescaleMode: RescaleMode,
    callback: ReadPixelsCallback<Context>,
    context?: Context,
  ): void {
    deliverPlanes(callback, context, () =>
      this.withImage((image) =>
        native.readRescaled(image, info, srcRect, rescaleGamma, rescaleMode),
      ),
    );
  }

  /** Scales `srcRect` into 8-bit planes of Y and, at half the size, U and V. */
  asyncRescaleAndReadPixelsYUV420<Context = undefined>(...args: YUVReadArgs<Context>): void {
    this.#readYUV(false, args);
  }

  /** As {@link asyncRescaleAndReadPixelsYUV420}, with a fourth plane of alpha at full size. */
  asyncRescaleAndReadPixelsYUVA420<Context = undefined>(...args: YUVReadArgs<Context>): void {
    this.#readYUV(true, args);
  }

  #readYUV<Context>(withAlpha: boolean, args: YUVReadArgs<Context>): void {
    const [yuv, space, srcRect, size, gamma, mode, callback, context] = args;
    deliverPlanes(callback, context, () =>
      this.withImage((image) =>
        native.readYUV420(image, yuv, space, srcRect, size, gamma, mode, withAlpha),
      ),
    );
  }
}
