import type { SamplingLike } from '../base/sampling';
import type { RectLike, RSXformLike } from '../geometry';
import { viewOf } from '../image/bitmap-image';
import type { Image } from '../image/image';
import { native } from '../native/generated/canvas/canvas-images';
import type { ColorList, NumberList } from '../native/types';
import { BlendMode } from '../paint/blend-mode';
import type { Paint } from '../paint/paint';
import type { Bitmap } from '../pixels/bitmap';
import type { Lattice } from './canvas-meshes';
import { CanvasText } from './canvas-text';
import {
  type FilterArgs,
  type ImageStyleArgs,
  SrcRectConstraint,
  imageStyleArgs,
  isMeantAsRect,
  colorsUpTo,
  upTo,
} from './overloads';

type ImageRectStyle =
  ImageStyleArgs<[constraint?: SrcRectConstraint]> | [paint: null, constraint: SrcRectConstraint];

type ImageRectArgs =
  [dst: RectLike, ...ImageRectStyle] | [src: RectLike | null, dst: RectLike, ...ImageRectStyle];

type Xforms = readonly RSXformLike[] | NumberList;
type Rects = readonly RectLike[] | NumberList;

/** Splits off the count of older Skia's forms, and puts back what they leave out. */
function atlasArgs(args: unknown[]): [count: unknown, rest: unknown[]] {
  if (typeof args[0] === 'number') {
    const style = args.length > 3 ? args.slice(1) : [null, ...args.slice(1)];
    return [args[0], [null, null, ...style]];
  }
  const [colors, count, mode, ...style] = args;
  if (style.length > 2) return [count, [colors, mode, ...style]];
  // The first two blend modes have the numbers of the filter modes, and are taken for those.
  const isBlendMode = typeof mode === 'number' && mode > 1;
  return isBlendMode ? [count, [colors, mode, null, ...style]] : [undefined, args];
}

/** The part of a `Canvas` that draws images and bitmaps. */
export abstract class CanvasImages extends CanvasText {
  /** {@link SrcRectConstraint} under Skia's name. */
  static readonly SrcRectConstraint = SrcRectConstraint;

  /** Draws an image with its top-left corner at (x, y). */
  drawImage(image: Image, x = 0, y = 0, ...style: ImageStyleArgs): void {
    native.drawImage(this, image, x, y, ...imageStyleArgs(style));
  }

  /**
   * Draws an image, or the part of it in `src`, stretched over `dst`. The constraint is strict by
   * default when `src` leaves part of the image out.
   */
  drawImageRect(image: Image, ...args: ImageRectArgs): void {
    const [src, dst, ...style] = (isMeantAsRect(args[1]) ? args : [null, ...args]) as [
      RectLike | null,
      RectLike,
      ...ImageStyleArgs<[SrcRectConstraint?]>,
    ];
    const [sampling, paint, constraint] = imageStyleArgs<[SrcRectConstraint?]>(style);
    native.drawImageRect(this, image, src, dst, sampling, paint, constraint);
  }

  /**
   * Draws many sprites of one image: each of `rects`, placed by its transform and, with `colors`,
   * tinted by `mode`. Long lists are quickest as typed arrays of four numbers a sprite.
   */
  drawAtlas(
    atlas: Image,
    xforms: Xforms,
    rects: Rects,
    colors?: ColorList | null,
    mode?: BlendMode | null,
    sampling?: SamplingLike | null,
    cullRect?: RectLike | null,
    paint?: Paint | null,
  ): void;
  /** Draws the first `count` sprites. */
  drawAtlas(
    atlas: Image,
    xforms: Xforms,
    rects: Rects,
    colors: ColorList | null,
    count: number,
    mode: BlendMode,
    sampling: SamplingLike | null,
    cullRect: RectLike | null,
    paint: Paint | null,
  ): void;
  drawAtlas(atlas: Image, xforms: Xforms, rects: Rects, ...args: unknown[]): void {
    const [count, rest] = atlasArgs(args);
    const [colors, mode, sampling, cullRect, paint] = rest as [
      ColorList?,
      (BlendMode | null)?,
      SamplingLike?,
      RectLike?,
      Paint?,
    ];
    native.drawAtlas(
      this,
      atlas,
      upTo(count, xforms, 'xforms', 4),
      upTo(count, rects, 'rects', 4),
      colorsUpTo(count, colors),
      mode ?? BlendMode.Modulate,
      sampling,
      cullRect,
      paint,
    );
  }

  #withImageOf(bitmap: Bitmap, draw: (image: Image) => void): void {
    const image = viewOf(bitmap);
    if (image) draw(image);
    else this.getSaveCount(); // Throws if the canvas cannot be used.
  }

  /**
   * As {@link drawImage}, for a bitmap as it is now; nothing if it has no pixels. A raster canvas
   * reads it in place, and any other takes a copy when the pixels have changed.
   */
  drawBitmap(bitmap: Bitmap, x = 0, y = 0, ...style: ImageStyleArgs): void {
    this.#withImageOf(bitmap, (image) => this.drawImage(image, x, y, ...style));
  }

  /** As {@link drawImageRect}, for a bitmap. */
  drawBitmapRect(bitmap: Bitmap, ...args: ImageRectArgs): void {
    this.#withImageOf(bitmap, (image) => this.drawImageRect(image, ...args));
  }

  /** As {@link drawImageNine}, for a bitmap. */
  drawBitmapNine(bitmap: Bitmap, center: RectLike, dst: RectLike, ...style: FilterArgs): void {
    this.#withImageOf(bitmap, (image) => this.drawImageNine(image, center, dst, ...style));
  }

  /** As {@link drawImageLattice}, for a bitmap. */
  drawBitmapLattice(bitmap: Bitmap, lattice: Lattice, dst: RectLike, ...style: FilterArgs): void {
    this.#withImageOf(bitmap, (image) => this.drawImageLattice(image, lattice, dst, ...style));
  }
}
