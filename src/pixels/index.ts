export {
  AsyncReadResult,
  type ReadPixelsCallback,
  RescaleGamma,
  RescaleMode,
} from './async-read-result';
export { type AllocArgs, AllocFlags, Bitmap } from './bitmap';
export { BitmapAllocator, BitmapHeapAllocator } from './bitmap-allocator';
export { ColorSpace, NamedGamut, NamedTransferFn } from './color-space';
export { AlphaType, ColorType } from './color-type';
export { Data } from './data';
export { FilterQuality } from './filter-quality';
export { ImageInfo, type ImageInfoFields, type ImageInfoLike } from './image-info';
export type { Mask } from './mask';
export type { PointOut } from './out-params';
export type { PixelArgs, PixelHolder } from './pixel-holder';
export {
  type GenIDChangeListener,
  type LockRec,
  type LockRequest,
  type LockResult,
  PixelRef,
} from './pixel-ref';
export type { YUVReadArgs } from './pixel-source';
export { Pixmap } from './pixmap';
export { YUVColorSpace, type YUVColorSpaceOut, type YUVSizeInfo } from './yuv';
