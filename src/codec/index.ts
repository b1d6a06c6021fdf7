export type { EncodeOptions, OutputFormat } from './encode';
export { type ImageFrame, ImageFrames } from './frames';
export type { DecodeOptions, ReadOptions } from './options';
export { type ImageFormat, probe, type ProbeResult } from './probe';
export type { ImageFile } from './source';
