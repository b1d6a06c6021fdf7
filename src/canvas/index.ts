export { AutoCanvasRestore } from './auto-canvas-restore';
export { Canvas, type TopLayerPixels } from './canvas';
export { type ImageSetEntry, type Lattice, LatticeRectType, QuadAAFlags } from './canvas-meshes';
export { PointMode } from './canvas-shapes';
export { type ClipArgs, ClipOp, SaveLayerFlags, type SaveLayerRec } from './canvas-state';
export { type Capabilities, SkSLVersion } from './capabilities';
export { Graphics } from './graphics';
export { type FilterArgs, type ImageStyleArgs, SrcRectConstraint } from './overloads';
export { Picture, PictureAbortCallback } from './picture';
export { PictureRecorder } from './picture-recorder';
export type { DeserialProc, DeserialProcs, SerialProc, SerialProcs } from './picture-serial';
export { type DrawPixelsOptions, PixelFormat, type PlaneLayout } from './pixel-format';
export { RasterHandleAllocator, RasterHandleAllocatorRec } from './raster-handle-allocator';
export { type ShadowArgs, ShadowFlags, type ShadowScene, ShadowUtils } from './shadow-utils';
export { ContentChangeMode, Surface } from './surface';
export {
  PixelGeometry,
  SurfaceProps,
  SurfacePropsFlags,
  type SurfacePropsLike,
} from './surface-props';
export { VertexMode, Vertices } from './vertices';
