export type { BytesLike } from './base/bytes';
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
export * from './io';
export type { Color4f, ColorLike } from './css/color-like';
export type { AbortOptions } from './native/job';
export type { ColorList, NumberList } from './native/types';

export * from './pixels';
export * from './path';
export * from './paint';
export * from './text';
export * from './codec';
export * from './image';
export * from './canvas';

export { type AtlasShape, type MaskAndOrigin, PathAtlas } from './atlas/path-atlas';
export { BlitPass } from './blit/blit-pass';
export type { Texture } from './blit/texture';
export * from './lottie';
export * from './pdf';
export * from './svg';
export * from './thumbnail';
