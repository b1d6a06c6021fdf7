import { OUTPUT_FORMATS } from '../codec/encode';
import { type Rendering, type Rows, loaderOf } from '../codec/formats';
import { type ImageFile, type Source, withSource, withSourceAsync } from '../codec/source';
import { Image } from '../image/image';
import { isPath } from '../io/files';
import { native } from '../native/generated/thumbnail/thumbnail';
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
  /** How many frames `data` has. Present only with `animated`. */
  frames?: number;
  /** What was left out, such as an SVG's linked image, or frames. Absent if nothing was. */
  warnings?: readonly string[];
}

function present(
  made: ReturnType<typeof native.fromFile>,
  { warnings = [] }: Rows,
  settings: ThumbnailSettings,
): Thumbnail {
  const { data, width, height, partial, frames, inputFrames } = made;
  const format = made.format === null ? 'raw' : OUTPUT_FORMATS[made.format];
  if (frames < inputFrames && format !== 'gif' && format !== 'webp') {
    warnings = [`Only the first of ${inputFrames} frames was kept; use WebP or GIF to keep all`];
  }
  return {
    data,
    width,
    height,
    format,
    ...(settings.animated && { frames }),
    ...(settings.tolerance.allowPartial && { partial }),
    ...(warnings.length > 0 && { warnings }),
  };
}

const isFile = (input: Rows['input']): input is Source => !(input instanceof Image);

/** An SVG is rendered at the size that it would otherwise be scaled to. */
const renderingFor = ({ tolerance, sizing }: ThumbnailSettings): Rendering => ({
  maxPixels: tolerance.maxPixels,
  formats: tolerance.formats,
  resize: (natural) => native.scaledSize(natural, sizing),
});

/**
 * Scales an image file, or an `Image`, and encodes it: upright, in sRGB and without its metadata.
 *
 * ```ts
 * const { data } = thumbnail('photo.jpg', { width: 320, format: 'webp' });
 * ```
 */
export function thumbnail(input: ImageFile | Image, options?: ThumbnailOptions): Thumbnail {
  const settings = thumbnailSettings(options);
  const make = (rows: Rows): Thumbnail => {
    const from = rows.input;
    try {
      const made = isFile(from)
        ? native.fromFile(from, settings)
        : native.fromImage(from, settings);
      return present(made, rows, settings);
    } finally {
      rows.dispose?.();
    }
  };
  if (input instanceof Image) return make({ input });
  return withSource(input, (source) =>
    make(loaderOf(source, settings.tolerance.formats).rows(source, renderingFor(settings))),
  );
}

/** Makes a {@link thumbnail} on another thread. Several at once use every core. */
export async function thumbnailAsync(
  input: ImageFile | Image,
  options?: ThumbnailOptions & AbortOptions,
): Promise<Thumbnail> {
  const settings = thumbnailSettings(options);
  const signal = checkSignal(options);
  const make = async (pending: Rows | Promise<Rows>): Promise<Thumbnail> => {
    const rows = 'input' in pending ? pending : await pending;
    const from = rows.input;
    const start = () =>
      isFile(from) ? native.fromFileAsync(from, settings) : native.fromImageAsync(from, settings);
    try {
      return present(await runJob(start, { signal }), rows, settings);
    } finally {
      rows.dispose?.();
    }
  };
  if (input instanceof Image) return make({ input });
  const run = () =>
    withSourceAsync(input, (source) =>
      make(
        loaderOf(source, settings.tolerance.formats).rowsAsync(
          source,
          renderingFor(settings),
          signal,
        ),
      ),
    );
  return isPath(input) ? inTurn(run, signal) : run();
}
