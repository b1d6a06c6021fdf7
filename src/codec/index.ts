export type { EncodeOptions } from './encode';
