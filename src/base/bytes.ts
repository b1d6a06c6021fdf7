import { types } from 'node:util';
import { checkSize } from './check';
import { SkiaError, typeError } from './errors';
import { PLAIN } from './keys';

/** Bytes in any form: a typed array, a `DataView`, an `ArrayBuffer` or a `Data`, at any offset. */
export type BytesLike = ArrayBufferView | ArrayBufferLike | { readonly [PLAIN]: Uint8Array };

/** Whether a value is bytes in one of JavaScript's own forms. */
function isRawBytes(value: unknown): value is ArrayBufferView | ArrayBufferLike {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value);
}

/** Whether a value is bytes in any form. */
export const isBytes = (value: unknown): value is BytesLike =>
  isRawBytes(value) || isRawBytes((value as { [PLAIN]?: unknown } | null)?.[PLAIN]);

/** A new view of the same memory. Its length is fixed, and zero if the buffer is detached. */
export function toBytes(value: unknown, name: string): Uint8Array {
  const bytes = isRawBytes(value) ? value : (value as { [PLAIN]?: unknown } | null)?.[PLAIN];
  if (!isRawBytes(bytes)) throw typeError(name, 'a typed array, DataView or ArrayBuffer', value);
  const buffer = ArrayBuffer.isView(bytes) ? bytes.buffer : bytes;
  if (buffer.byteLength === 0) return new Uint8Array(0);
  return new Uint8Array(buffer, 'byteOffset' in bytes ? bytes.byteOffset : 0, bytes.byteLength);
}

/** A view of the first `size` of a caller's bytes, by default all of them. */
export function firstBytes(
  value: unknown,
  name: string,
  size?: number,
  sizeName = 'size',
): Uint8Array {
  const bytes = toBytes(value, name);
  return bytes.subarray(0, checkSize(size ?? bytes.length, sizeName, bytes.length));
}

/** Zero-filled memory. */
export function allocateBytes(length: number): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new SkiaError('ERR_SKIA_OUT_OF_MEMORY', `Cannot allocate ${length} bytes`, { cause });
  }
}
