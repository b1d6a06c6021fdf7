export { BlendMode } from './blend-mode';
export { Canvas, SrcRectConstraint } from './canvas';
export { PointMode } from './canvas-shapes';
export { type ClipArgs, ClipOp, SaveLayerFlags, type SaveLayerRec } from './canvas-state';
export { ColorSpace, NamedGamut, NamedTransferFn } from './color-space';
export { AlphaType, ColorType } from './color-type';
export { Data } from './data';
export { CachingHint, Image } from './image';
export { ImageInfo, type ImageInfoFields, type ImageInfoLike } from './image-info';
export type { ImageStyleArgs } from './overloads';
export { Paint, type PaintOptions, PaintStyle, StrokeCap, StrokeJoin } from './paint';
export { Path, type StrokeOptions } from './path';
export * from './path-enums';
export { PathIter } from './path-iter';
export { PathMeasure, PathMeasureMatrixFlags } from './path-measure';
export type { PathLists, PathSegment } from './path-segments';
export { Picture } from './picture';
export { PictureRecorder } from './picture-recorder';
export { type DrawPixelsOptions, PixelFormat } from './pixel-format';
export type { PixelArgs, PixelHolder } from './pixel-holder';
export { Pixmap } from './pixmap';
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
