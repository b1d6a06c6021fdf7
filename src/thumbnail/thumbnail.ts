import { OUTPUT_FORMATS } from '../codec/encode';
import { type ImageFile, isPath, type Source, withSource, withSourceAsync } from '../codec/source';
import { Image } from '../core/image';
import { native } from '../native/generated/thumbnail';
import { type AbortOptions, checkSignal, runJob } from '../native/job';
import {
  type ThumbnailFormat,
  type ThumbnailOptions,
  type ThumbnailSettings,
  thumbnailSettings,
} from './options';
import { inTurn } from './turns';

/** A finished thumbnail. */
export interface Thumbnail {
  /** The file, or for `'raw'` the pixels. */
  data: Buffer;
  /** Pixels across. */
  width: number;
  /** Pixels down. */
  height: number;
  /** What `data` holds. */
  format: ThumbnailFormat;
  /** Whether the input was cut off or damaged. Present only with `allowPartial`. */
  partial?: boolean;
}

/** What the addon reduces: a file, or pixels that are already in memory. */
type Subject = Source | Image;

function present(made: ReturnType<typeof native.fromFile>, settings: ThumbnailSettings): Thumbnail {
  const { data, width, height, partial } = made;
  const format = made.format === null ? 'raw' : OUTPUT_FORMATS[made.format];
  return { data, width, height, format, ...(settings.tolerance.allowPartial && { partial }) };
}

/**
 * Scales an image file, or an `Image`, and encodes it: upright, in sRGB and without metadata.
 *
 * ```ts
 * const { data } = thumbnail('photo.jpg', { width: 320, format: 'webp' });
 * ```
 */
export function thumbnail(input: ImageFile | Image, options?: ThumbnailOptions): Thumbnail {
  const settings = thumbnailSettings(options);
  const make = (subject: Subject) =>
    subject instanceof Image
      ? native.fromImage(subject, settings)
      : native.fromFile(subject, settings);
  return present(input instanceof Image ? make(input) : withSource(input, make), settings);
}

/** Makes a {@link thumbnail} on another thread. Several at once use every core. */
export async function thumbnailAsync(
  input: ImageFile | Image,
  options?: ThumbnailOptions & AbortOptions,
): Promise<Thumbnail> {
  const settings = thumbnailSettings(options);
  const signal = checkSignal(options);
  const start = (subject: Subject) =>
    subject instanceof Image
      ? native.fromImageAsync(subject, settings)
      : native.fromFileAsync(subject, settings);
  const make = (subject: Subject) => runJob(() => start(subject), { signal });
  const run = () => (input instanceof Image ? make(input) : withSourceAsync(input, make));
  return present(await (isPath(input) ? inTurn(run, signal) : run()), settings);
}
