import { typeError } from '../base/errors';
import { Resource } from '../base/resource';
import { Surface } from '../canvas/surface';
import { Image as SkiaImage } from '../image/image';
import type { SVG } from '../svg/render/svg';

/** What there is to draw of an image source, at one moment. */
export interface Content {
  readonly source: SkiaImage | SVG;
  readonly width: number;
  readonly height: number;
  /** Whether `source` was made for this use, and should be disposed after it. */
  readonly isTemporary: boolean;
}

/** The base of `Canvas` and `Image`, which a context can draw. */
export abstract class Drawable extends Resource {
  /** @internal Null if there is nothing to draw yet. */
  abstract content(): Content | null;
}

/** What a context can draw: a `Canvas` or an `Image`, or the `Image` or `Surface` of `skia-direct`. */
export type CanvasImageSource = Drawable | SkiaImage | Surface;

export const contentOfImage = (source: SkiaImage, isTemporary: boolean): Content => {
  const { width, height } = source.dimensions();
  return { source, width, height, isTemporary };
};

export function checkImageSource(image: unknown): CanvasImageSource {
  if (image instanceof Drawable || image instanceof SkiaImage || image instanceof Surface)
    return image;
  throw typeError('image', 'a Canvas, an Image or a Surface', image);
}

function contentOf(image: CanvasImageSource): Content | null {
  if (image instanceof Drawable) return image.content();
  const source = image instanceof Surface ? image.cachedSnapshot() : image;
  return source && contentOfImage(source, source !== image);
}

/** Lends a source's content to `use`; null if it has none. */
export function withContent<T>(image: CanvasImageSource, use: (content: Content) => T): T | null {
  const content = contentOf(image);
  try {
    return content && use(content);
  } finally {
    if (content?.isTemporary) content.source.dispose();
  }
}
