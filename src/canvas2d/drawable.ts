import { typeError } from '../base/errors';
import { Resource } from '../base/resource';
import type { Canvas as SkiaCanvas } from '../canvas/canvas';
import { Surface } from '../canvas/surface';
import { Image as SkiaImage } from '../image/image';
import type { Box } from './affine';
import { ImageData, type ImageDataArray, infoOf } from './image-data';
import type { Photo } from './photo';
import type { Settings } from './settings';

/** An SVG document, or a page of a PDF. */
export interface VectorSource {
  render(canvas: SkiaCanvas, dst: Box): void;
  toImage(size: { width: number; height: number }): SkiaImage;
  dispose(): void;
}

/** What there is to draw of an image source, at one moment. */
export interface Content {
  readonly source: SkiaImage | VectorSource;
  readonly width: number;
  readonly height: number;
  /** Whether `source` was made for this use, and should be disposed after it. */
  readonly isTemporary: boolean;
  /** If it has one, reading `source` decodes that in full. */
  readonly photo?: Photo;
}

/** What an image is to be drawn on, which decides how much of its gamut is worth having. */
export type Destination = Pick<Settings, 'colorSpace' | 'colorType'>;

/** The base of `Canvas`, `Image` and `ImageBitmap`, which a context can draw. */
export abstract class Drawable extends Resource {
  /** @internal Null if there is nothing to draw yet. */
  abstract content(destination?: Destination): Content | null;

  /** The same as `dispose`. With it, the DOM's types accept this wherever an image is drawn. */
  close(): void {
    this.dispose();
  }
}

/** What a context can draw: a `Canvas`, `Image` or `ImageBitmap`, or the `Image` or `Surface` of `skia-direct`. */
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

type Source = CanvasImageSource | ImageData<ImageDataArray>;

function contentOf(image: Source, destination: Destination | undefined): Content | null {
  if (image instanceof Drawable) return image.content(destination);
  if (image instanceof ImageData) {
    const info = infoOf(image, image.width, image.height);
    return contentOfImage(SkiaImage.MakeRasterData(info, image.data) as SkiaImage, true);
  }
  const source = image instanceof Surface ? image.cachedSnapshot() : image;
  return source && contentOfImage(source, source !== image);
}

/** Lends a source's content to `use`; null if it has none. */
export function withContent<T>(
  image: Source,
  use: (content: Content) => T,
  destination?: Destination,
): T | null {
  const content = contentOf(image, destination);
  try {
    return content && use(content);
  } finally {
    if (content?.isTemporary) content.source.dispose();
  }
}
