export {
  AsyncReadResult,
  type ReadPixelsCallback,
  RescaleGamma,
  RescaleMode,
} from './async-read-result';
export { type AllocArgs, AllocFlags, Bitmap, type PointOut } from './bitmap';
export { BitmapAllocator, BitmapHeapAllocator } from './bitmap-allocator';
export type { Mask } from './bitmap-storage';
export { ColorSpace, NamedGamut, NamedTransferFn } from './color-space';
export { AlphaType, ColorType } from './color-type';
export { Data } from './data';
export { ImageInfo, type ImageInfoFields, type ImageInfoLike } from './image-info';
export type { PixelArgs, PixelHolder } from './pixel-holder';
export { type LockRec, type LockRequest, type LockResult, PixelRef } from './pixel-ref';
export type { YUVReadArgs } from './pixel-source';
export { Pixmap } from './pixmap';
export { YUVColorSpace, type YUVColorSpaceOut, type YUVSizeInfo } from './yuv';
