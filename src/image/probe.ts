import { type ProbeResult, loaderOf } from '../codec/formats';
import { type FormatOptions, formatsOf } from '../codec/options';
import { type ImageFile, withSource } from '../codec/source';

/** Describes an image file without decoding its pixels. Throws a `SkiaError` if it is not one. */
export function probe(input: ImageFile): ProbeResult;
/** Describes an image file, if its format is one of `options.formats`. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- `files.map(probe)` needs the first
export function probe(input: ImageFile, options: FormatOptions | undefined): ProbeResult;
export function probe(input: ImageFile, options?: FormatOptions | null): ProbeResult {
  // As the callback of `map`, it is given an index.
  const formats = options && typeof options === 'object' ? formatsOf(options) : undefined;
  return withSource(input, (source) => loaderOf(source, formats).header(source));
}
