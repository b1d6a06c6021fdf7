export { BlendMode } from './blend-mode';
export { Blender } from './blender';
export { ColorFilter, type HighContrastConfig, InvertStyle } from './color-filter';
export { ColorMatrix, type ColorMatrixLike } from './color-matrix';
export type { PathEffectPointData } from './dash-points';
export { type GradientArgs, type GradientOptions, HueMethod, InterpolationSpace } from './gradient';
export {
  ColorChannel,
  type DiffuseArgs,
  type DropShadowArgs,
  type FilterInput,
  type FilterInputs,
  ImageFilter,
  MapDirection,
  type SpecularArgs,
  type SpotArgs,
} from './image-filter';
export { BlurStyle, MaskFilter } from './mask-filter';
export { Paint, type PaintOptions } from './paint';
export * from './path-effect';
export {
  type ChildInfo,
  type Children,
  ChildType,
  type RuntimeChild,
  type UniformInfo,
  type Uniforms,
  UniformType,
  type UniformValue,
} from './runtime-arguments';
export { RuntimeEffect } from './runtime-effect';
export { type ImageShaderArgs, type NoiseArgs, Shader } from './shader';
export { TileMode } from './tile-mode';
