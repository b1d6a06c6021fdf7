import type { BytesLike } from '../base/bytes';
import { checkObject } from '../base/check';
import type { RectLike } from '../geometry';
import { toIRect } from '../geometry/convert';
import { ImageInfo } from './image-info';

/** Coverage from 0 to 255, a byte a pixel. */
export interface Mask {
  /** The bytes. */
  fImage: BytesLike | null;
  /** Where the mask lies; a bitmap takes only its size. */
  fBounds: RectLike;
  /** The stride. */
  fRowBytes: number;
  /** As Skia numbers them. Only 1, a byte a pixel, can be used, and it is the default. */
  fFormat?: number;
}

const A8_FORMAT = 1;

/** A mask as `Alpha_8` pixels; null if it has another format. */
export function pixelsOfMask(mask: Mask): [ImageInfo, BytesLike | null, number] | null {
  const { fImage, fBounds, fRowBytes, fFormat = A8_FORMAT } = checkObject(mask, 'mask');
  const bounds = toIRect(fBounds, 'mask.fBounds');
  if (typeof fFormat === 'number' && fFormat !== A8_FORMAT) return null;
  return [ImageInfo.MakeA8(bounds.width(), bounds.height()), fImage, fRowBytes];
}
