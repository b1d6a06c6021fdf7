export { Path, type StrokeOptions } from './path';
export { type DirectionLike, PathBuilder, type RotatedArc } from './path-builder';
export * from './path-enums';
export { PathIter, PathRawIter } from './path-iter';
export { PathMeasure, PathMeasureMatrixFlags } from './path-measure';
export type { PathLists, PathSegment } from './path-segments';
export { Region, RegionOp } from './region';
export {
  RegionCliperator,
  RegionIterator,
  type RegionSpan,
  RegionSpanerator,
} from './region-iterators';
export { PaintStyle, StrokeCap, StrokeJoin } from './stroke-enums';
export { StrokeRec, StrokeRecInitStyle, StrokeRecStyle } from './stroke-rec';
