// Skia's typed pointers to a pixel, as typed arrays that start there.

import { SkiaError, rangeError } from '../base/errors';

interface WordArray<T> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** A live view of `bytes`, which have to be pixels of `size` bytes each. */
export function wordsOf<T>(
  bytes: Uint8Array | null,
  bytesPerPixel: number,
  type: WordArray<T>,
  size = type.BYTES_PER_ELEMENT,
): T {
  if (!bytes || bytesPerPixel !== size)
    throw new SkiaError('ERR_SKIA_INVALID_STATE', `There are no ${8 * size}-bit pixels here`);
  const step = type.BYTES_PER_ELEMENT;
  if (bytes.byteOffset % step !== 0)
    throw rangeError("the pixels' byteOffset", `a multiple of ${step}`, bytes.byteOffset);
  return new type(bytes.buffer, bytes.byteOffset, Math.floor(bytes.length / step));
}
