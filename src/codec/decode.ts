import { type BytesLike, toBytes } from '../base/bytes';
import { SkiaError } from '../base/errors';
import { Image } from '../core/image';
import type { RectLike } from '../geometry';
import { native } from '../native/generated/decode';
import { type AbortOptions, runJob } from '../native/job';
import { adopt } from '../native/object';
import type { Handle } from '../native/types';
import { type DecodeOptions, decodeSettings } from './options';

/** Wraps what the addon has decoded. */
export const toImage = ([handle, partial]: [Handle<'Image'>, boolean]): Image =>
  new Image(handle, undefined, partial);

export function decode(bytes: BytesLike, options?: DecodeOptions): Image {
  const settings = decodeSettings(options);
  return toImage(native.decode(toBytes(bytes, 'bytes'), settings));
}

export async function decodeAsync(
  bytes: BytesLike,
  options?: DecodeOptions & AbortOptions,
): Promise<Image> {
  const settings = decodeSettings(options);
  return toImage(
    await runJob(() => native.decodeAsync(toBytes(bytes, 'bytes'), settings), options),
  );
}

export function decodeLazily(encoded: BytesLike, subset?: RectLike | null): Image | null {
  try {
    return adopt(Image, native.decodeLazily(encoded, subset, decodeSettings()));
  } catch (error) {
    if (error instanceof SkiaError && /_(IMAGE|FORMAT|LIMIT)$/.test(error.code)) return null;
    throw error;
  }
}
