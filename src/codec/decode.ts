import { type BytesLike, toBytes } from '../base/bytes';
import { SkiaError } from '../base/errors';
import type { RectLike } from '../geometry';
import { native } from '../native/generated/codec/decode';
import type { AbortOptions } from '../native/job';
import type { Handle } from '../native/types';
import { type Decoded, loaderOf } from './formats';
import { type DecodeOptions, decodeSettings } from './options';

export function decode(file: BytesLike, options?: DecodeOptions): Decoded {
  const [settings, bytes] = [decodeSettings(options), toBytes(file, 'bytes')];
  return loaderOf({ bytes }, settings.tolerance.formats).decode(bytes, settings);
}

export async function decodeAsync(
  file: BytesLike,
  options?: DecodeOptions & AbortOptions,
): Promise<Decoded> {
  const [settings, bytes] = [decodeSettings(options), toBytes(file, 'bytes')];
  const loader = loaderOf({ bytes }, settings.tolerance.formats);
  return await loader.decodeAsync(bytes, settings, options?.signal);
}

export function openFrames(file: BytesLike, options?: DecodeOptions): Handle<'ImageFrames'> {
  const [settings, bytes] = [decodeSettings(options), toBytes(file, 'bytes')];
  const { formats } = settings.tolerance;
  if (formats) native.checkAllowed({ bytes }, formats);
  return native.makeFrames(bytes, settings);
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

export const decodeLazily = (
  encoded: BytesLike,
  subset?: RectLike | null,
): Handle<'Image'> | null =>
  unlessUnreadable(() => native.decodeLazily(encoded, subset, decodeSettings()));
