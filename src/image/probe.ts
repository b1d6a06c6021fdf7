import { type ProbeResult, loaderOf } from '../codec/formats';
import { type ImageFile, withSource } from '../codec/source';

/** Describes an image file without decoding its pixels. Throws a `SkiaError` if it is not one. */
export function probe(input: ImageFile): ProbeResult {
  return withSource(input, (source) => loaderOf(source).header(source));
}
