import type { BytesLike } from '../base/bytes';
import type { SamplingLike } from '../base/sampling';
import type { MatrixLike, PointLike, RectLike, RSXformLike } from '../geometry';
import type { Image } from '../image/image';
import { native } from '../native/generated/canvas/canvas-images';
import { native as raw } from '../native/generated/canvas/draw-pixels';
import { isHandle } from '../native/object';
import type { ColorList, Handle, NumberList } from '../native/types';
import { BlendMode } from '../paint/blend-mode';
import type { Paint } from '../paint/paint';
import type { Bitmap } from '../pixels/bitmap';
import { type PixelArgs, pixelArgs } from '../pixels/pixel-holder';
import { BitmapTarget } from './bitmap-target';
import { PointMode } from './canvas-shapes';
import { SaveLayerFlags } from './canvas-state';
import { CanvasText } from './canvas-text';
import { type ImageStyleArgs, SrcRectConstraint, imageStyleArgs, isMeantAsRect } from './overloads';
import type { Picture } from './picture';
import type { DrawPixelsOptions, PixelFormat } from './pixel-format';
import type { Surface } from './surface';
import type { SurfacePropsLike } from './surface-props';

type ImageRectStyle = ImageStyleArgs<[constraint?: SrcRectConstraint]>;

/**
 * Draws, through a matrix and a clip. Get one from a `Surface` or a `PictureRecorder`, or make
 * one on a `Bitmap`. A surface and its canvas share one life: disposing either disposes both.
 */
export class Canvas extends CanvasText {
  /** {@link PointMode} under Skia's name. */
  static readonly PointMode = PointMode;
  /** {@link SaveLayerFlags} under Skia's name. */
  static readonly SaveLayerFlags = SaveLayerFlags;
  /** {@link SrcRectConstraint} under Skia's name. */
  static readonly SrcRectConstraint = SrcRectConstraint;

  readonly #surface: Surface | null;
  readonly #bitmap: BitmapTarget | null;

  /** Draws into the pixels that a bitmap has now. Throws if it has none or is immutable. */
  constructor(bitmap: Bitmap, props?: SurfacePropsLike | null);
  /** @internal */
  constructor(handle: Handle<'Canvas'>, surface?: Surface | null);
  constructor(source: Bitmap | Handle<'Canvas'>, second: SurfacePropsLike | Surface | null = null) {
    const target = isHandle<'Canvas'>(source)
      ? source
      : new BitmapTarget(source, second as SurfacePropsLike | null);
    super(target instanceof BitmapTarget ? target.handle : target);
    this.#bitmap = target instanceof BitmapTarget ? target : null;
    this.#surface = this.#bitmap ? null : (second as Surface | null);
  }

  /**
   * On a canvas from a `RasterHandleAllocator`, calls its `updateHandle` and gives the top layer's
   * handle. Null on any other.
   */
  accessTopRasterHandle(): unknown {
    this.getSaveCount(); // Throws if the canvas cannot be used.
    return null;
  }

  /** The surface that this canvas draws on; null if it records or has none. */
  getSurface(): Surface | null {
    return this.#surface;
  }

  /**
   * Draws the caller's pixels with their top-left corner at `at`, through the matrix and the clip.
   * Nothing is kept, so the bytes may be reused at once; a canvas that records takes a copy.
   * Throws a `RangeError` if there are too few bytes.
   */
  drawPixels(
    at: PointLike,
    bytes: BytesLike,
    width: number,
    height: number,
    pixelFormat: PixelFormat,
    options?: DrawPixelsOptions,
  ): void {
    raw.drawPixels(this, at, bytes, width, height, pixelFormat, options);
  }

  /** Draws an image with its top-left corner at (x, y). */
  drawImage(image: Image, x = 0, y = 0, ...style: ImageStyleArgs): void {
    native.drawImage(this, image, x, y, ...imageStyleArgs(style));
  }

  /**
   * Draws an image, or the part of it in `src`, stretched over `dst`. The constraint is strict by
   * default when `src` leaves part of the image out.
   */
  drawImageRect(
    image: Image,
    ...args:
      [dst: RectLike, ...ImageRectStyle] | [src: RectLike | null, dst: RectLike, ...ImageRectStyle]
  ): void {
    const [src, dst, ...style] = (isMeantAsRect(args[1]) ? args : [null, ...args]) as [
      RectLike | null,
      RectLike,
      ...ImageRectStyle,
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
    xforms: readonly RSXformLike[] | NumberList,
    rects: readonly RectLike[] | NumberList,
    colors?: ColorList | null,
    mode: BlendMode | null = null,
    sampling?: SamplingLike | null,
    cullRect?: RectLike | null,
    paint?: Paint | null,
  ): void {
    native.drawAtlas(
      this,
      atlas,
      xforms,
      rects,
      colors,
      mode ?? BlendMode.Modulate,
      sampling,
      cullRect,
      paint,
    );
  }

  /** Replays a picture, through `matrix` and in a layer with `paint` if they are given. */
  drawPicture(picture: Picture, matrix?: MatrixLike | null, paint?: Paint | null): void {
    native.drawPicture(this, picture, matrix, paint);
  }

  /** Copies and converts the part that overlaps the destination placed at (x, y); false if none does. */
  readPixels(...args: PixelArgs): boolean {
    return native.readPixels(this, ...pixelArgs(args));
  }

  /** Overwrites pixels at (x, y), ignoring the matrix, clip and layers; false if none is written. */
  writePixels(...args: PixelArgs): boolean {
    return native.writePixels(this, ...pixelArgs(args));
  }

  /** Frees the canvas, and its surface if it has one. */
  override dispose(): void {
    super.dispose();
    this.#surface?.dispose();
    this.#bitmap?.letGo?.();
  }

  protected override summary(): object {
    const { width, height } = this.getBaseLayerSize();
    return { width, height, saveCount: this.getSaveCount() };
  }
}
