export {
  AsyncReadResult,
  type ReadPixelsCallback,
  RescaleGamma,
  RescaleMode,
} from './async-read-result';
export { type AllocArgs, AllocFlags, Bitmap, type PointOut } from './bitmap';
export { BitmapAllocator, BitmapHeapAllocator } from './bitmap-allocator';
export type { Mask } from './bitmap-storage';
export { BlendMode } from './blend-mode';
export { Canvas } from './canvas';
export { type ImageSetEntry, type Lattice, LatticeRectType, QuadAAFlags } from './canvas-meshes';
export { PointMode } from './canvas-shapes';
export { type ClipArgs, ClipOp, SaveLayerFlags, type SaveLayerRec } from './canvas-state';
export { type Capabilities, SkSLVersion } from './capabilities';
export { ColorSpace, NamedGamut, NamedTransferFn } from './color-space';
export { AlphaType, ColorType } from './color-type';
export { Data } from './data';
export { Graphics } from './graphics';
export { BackendHandleAccess, SurfaceOrigin } from './gpu-enums';
export { type FilteredImage, Image } from './image';
export {
  BitDepth,
  CachingHint,
  EncodedImageFormat,
  FilterQuality,
  LegacyBitmapMode,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- still public
  TransferFunctionBehavior,
} from './image-enums';
export { ImageGenerator } from './image-generator';
export { ImageDeferredTextureImageUsageParams } from './image-gpu';
export { ImageInfo, type ImageInfoFields, type ImageInfoLike } from './image-info';
export { type ImageStyleArgs, SrcRectConstraint } from './overloads';
export { Paint, type PaintOptions } from './paint';
export { PaintStyle, StrokeCap, StrokeJoin } from './stroke-enums';
export { Path, type StrokeOptions } from './path';
export * from './path-enums';
export { PathIter } from './path-iter';
export { PathMeasure, PathMeasureMatrixFlags } from './path-measure';
export type { PathLists, PathSegment } from './path-segments';
export { Picture, PictureAbortCallback } from './picture';
export type { DeserialProc, DeserialProcs, SerialProc, SerialProcs } from './picture-serial';
export { PictureRecorder } from './picture-recorder';
export { type DrawPixelsOptions, PixelFormat } from './pixel-format';
export type { PixelArgs, PixelHolder } from './pixel-holder';
export { type LockRec, type LockRequest, type LockResult, PixelRef } from './pixel-ref';
export type { YUVReadArgs } from './pixel-source';
export { Pixmap } from './pixmap';
export { RasterHandleAllocator, RasterHandleAllocatorRec } from './raster-handle-allocator';
export { Region, RegionOp } from './region';
export {
  RegionCliperator,
  RegionIterator,
  type RegionSpan,
  RegionSpanerator,
} from './region-iterators';
export { StrokeRec, StrokeRecInitStyle, StrokeRecStyle } from './stroke-rec';
export { ContentChangeMode, Surface } from './surface';
export {
  PixelGeometry,
  SurfaceProps,
  SurfacePropsFlags,
  type SurfacePropsLike,
} from './surface-props';
export { TileMode } from './tile-mode';
export { YUVColorSpace, type YUVColorSpaceOut, type YUVSizeInfo } from './yuv';
export { VertexMode, Vertices } from './vertices';
