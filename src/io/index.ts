export { FILEStream, MemoryStream, Stream, StreamAsset } from './stream';
export { DynamicMemoryWStream, FILEWStream, WStream } from './w-stream';
