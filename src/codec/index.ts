export type { EncodeOptions, OutputFormat } from './encode';
export type { ImageFormat, ProbeResult } from './formats';
export type { DecodeOptions, FormatOptions, ReadOptions } from './options';
export type { PngChunkReader, ReadChunk } from './png-chunks';
export type { ImageFile } from './source';
