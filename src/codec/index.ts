export type { EncodeOptions, OutputFormat } from './encode';
export { type ImageFrame, ImageFrames } from './frames';
export {
  type DecodeIntoArgs,
  ImageDecoder,
  ImageDecoderFormat,
  ImageDecoderMode,
  ImageDecoderResult,
} from './image-decoder';
export type { DecodeOptions, ReadOptions } from './options';
export type { PngChunkReader, ReadChunk } from './png-chunks';
export { type ImageFormat, probe, type ProbeResult } from './probe';
export type { ImageFile } from './source';
