export type { RequiredProperties } from './derived';
export {
  AnimationEncoder,
  type AnimationEncoderOptions,
  type FrameSource,
} from './animation-encoder';
export { type ImageFrame, ImageFrames } from './frames';
export { BackendHandleAccess, SurfaceOrigin } from './gpu-enums';
export { type FilteredImage, Image } from './image';
export {
  type DecodeIntoArgs,
  ImageDecoder,
  ImageDecoderFormat,
  ImageDecoderMode,
  ImageDecoderResult,
} from './image-decoder';
export {
  BitDepth,
  CachingHint,
  EncodedImageFormat,
  LegacyBitmapMode,
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- still public
  TransferFunctionBehavior,
} from './image-enums';
export { ImageGenerator } from './image-generator';
export { ImageDeferredTextureImageUsageParams } from './image-gpu';
export { probe } from './probe';
