import { OUTPUT_FORMATS } from '../codec/encode';
import { type ImageFile, type Source, withSource, withSourceAsync } from '../codec/source';
import { svgBytes } from '../codec/svg-file';
import { Image } from '../image/image';
import { isPath } from '../io/files';
import { native } from '../native/generated/thumbnail/thumbnail';
import { type AbortOptions, checkSignal, runJob } from '../native/job';
import { type Rendered, type Rendering, renderSvg, renderSvgAsync } from '../svg/render/image-file';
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
  /** What an SVG asks for that was left out, such as a linked image. Absent if nothing was. */
  warnings?: readonly string[];
}

function present(made: ReturnType<typeof native.fromFile>, settings: ThumbnailSettings): Thumbnail {
  const { data, width, height, partial } = made;
  const format = made.format === null ? 'raw' : OUTPUT_FORMATS[made.format];
  return { data, width, height, format, ...(settings.tolerance.allowPartial && { partial }) };
}

/** An SVG is rendered at the size that it would otherwise be scaled to. */
const renderingFor = ({ tolerance, sizing }: ThumbnailSettings): Rendering => ({
  maxPixels: tolerance.maxPixels,
  resize: (natural) => native.scaledSize(natural, sizing),
});

function withWarnings(made: Thumbnail, { image, warnings }: Rendered): Thumbnail {
  image.dispose();
  return warnings.length > 0 ? { ...made, warnings } : made;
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
  const fromImage = (image: Image) => present(native.fromImage(image, settings), settings);
  const fromFile = (source: Source): Thumbnail => {
    const svg = svgBytes(source);
    if (!svg) return present(native.fromFile(source, settings), settings);
    const rendered = renderSvg(svg, renderingFor(settings));
    return withWarnings(fromImage(rendered.image), rendered);
  };
  return input instanceof Image ? fromImage(input) : withSource(input, fromFile);
}

/** Makes a {@link thumbnail} on another thread. Several at once use every core. */
export async function thumbnailAsync(
  input: ImageFile | Image,
  options?: ThumbnailOptions & AbortOptions,
): Promise<Thumbnail> {
  const settings = thumbnailSettings(options);
  const signal = checkSignal(options);
  const fromImage = async (image: Image) =>
    present(await runJob(() => native.fromImageAsync(image, settings), { signal }), settings);
  const fromFile = async (source: Source): Promise<Thumbnail> => {
    const svg = svgBytes(source);
    if (!svg)
      return present(
        await runJob(() => native.fromFileAsync(source, settings), { signal }),
        settings,
      );
    const rendered = await renderSvgAsync(svg, { ...renderingFor(settings), signal });
    return withWarnings(await fromImage(rendered.image), rendered);
  };
  const run = () => (input instanceof Image ? fromImage(input) : withSourceAsync(input, fromFile));
  return isPath(input) ? inTurn(run, signal) : run();
}
