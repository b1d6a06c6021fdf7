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

/** For the members that give null, and no reason, for a file that cannot be read. */
export function unlessUnreadable<T>(read: () => T): T | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof SkiaError && /_(IMAGE|FORMAT|LIMIT)$/.test(error.code)) return null;
    throw error;
  }
}

export function decodeLazily(encoded: BytesLike, subset?: RectLike | null): Image | null {
  return unlessUnreadable(() =>
    adopt(Image, native.decodeLazily(encoded, subset, decodeSettings())),
  );
}
