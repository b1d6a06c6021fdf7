export type { BytesLike } from './base/bytes';
export type { Color4f, ColorLike } from './base/color';
export { SkiaError, type SkiaErrorCode } from './base/errors';
export type { ReleaseProc } from './base/release';
export {
  CubicResampler,
  FilterMode,
  MipmapMode,
  type SamplingLike,
  SamplingOptions,
} from './base/sampling';
export * from './geometry';
export type { AbortOptions } from './native/job';
export type { ColorList, NumberList } from './native/types';

export * from './core';
export * from './io';
export * from './codec';
export * from './text';
export { BlitPass } from './blit/blit-pass';
export type { Texture } from './blit/texture';
export * from './effects';
export * from './thumbnail';
export { type AtlasShape, type MaskAndOrigin, PathAtlas } from './atlas/path-atlas';
export * from './svg';
export * from './lottie';
