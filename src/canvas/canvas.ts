import type { BytesLike } from '../base/bytes';
import { checkNoSurplus } from '../base/check';
import { IPoint, type MatrixLike, type PointLike } from '../geometry';
import { native } from '../native/generated/canvas/canvas-images';
import { native as state } from '../native/generated/canvas/canvas-state';
import { native as raw } from '../native/generated/canvas/draw-pixels';
import { native as surfaces } from '../native/generated/canvas/surface';
import { isHandle } from '../native/object';
import type { Handle } from '../native/types';
import type { Paint } from '../paint/paint';
import type { Bitmap } from '../pixels/bitmap';
import { ImageInfo, type ImageInfoLike } from '../pixels/image-info';
import { type PixelArgs, pixelArgs } from '../pixels/pixel-holder';
import { Pixmap, peeked } from '../pixels/pixmap';
import { BitmapTarget } from './bitmap-target';
import { CanvasImages } from './canvas-images';
import { PointMode } from './canvas-shapes';
import { SaveLayerFlags } from './canvas-state';
import type { Picture } from './picture';
import { type DrawPixelsOptions, PixelFormat, isYuv } from './pixel-format';
import { Surface } from './surface';
import { type DirectContext, gpuSurfaces } from './surface-gpu';
import type { SurfacePropsLike } from './surface-props';

/** What {@link Canvas.accessTopLayerPixels} gives. */
export interface TopLayerPixels {
  /** The live bytes. */
  pixels: Uint8Array;
  /** Their size and format. */
  info: ImageInfo;
  /** The stride. */
  rowBytes: number;
  /** Where the layer's corner lies on the canvas. */
  origin: IPoint;
}

function targetOf(args: unknown[]): Handle<'Canvas'> | BitmapTarget {
  const [first, second, third] = args;
  if (isHandle<'Canvas'>(first)) return first;
  if (args.length === 0) return surfaces.makeBareCanvas(0, 0, null);
  return typeof first === 'number'
    ? surfaces.makeBareCanvas(first, second as number, third as SurfacePropsLike | null)
    : new BitmapTarget(first as Bitmap, second ?? null);
}

/**
 * Draws, through a matrix and a clip. Get one from a `Surface` or a `PictureRecorder`, or make
 * one on a `Bitmap`. A surface and its canvas share one life: disposing either disposes both.
 */
export class Canvas extends CanvasImages {
  /** {@link PointMode} under Skia's name. */
  static readonly PointMode = PointMode;
  /** {@link SaveLayerFlags} under Skia's name. */
  static readonly SaveLayerFlags = SaveLayerFlags;
  /** {@link PixelFormat} under the class's name. */
  static readonly PixelFormat = PixelFormat;

  readonly #surface: Surface | null;
  readonly #bitmap: BitmapTarget | null;

  /** Draws into the pixels that a bitmap has now. Throws if it has none or is immutable. */
  constructor(bitmap: Bitmap, props?: SurfacePropsLike | null);
  /** A canvas with a matrix and a clip but no pixels, which ignores all drawing. Empty by default. */
  constructor(width?: number, height?: number, props?: SurfacePropsLike | null);
  /** @internal */
  constructor(handle: Handle<'Canvas'>, surface?: Surface | null);
  constructor(...args: unknown[]) {
    const target = targetOf(args);
    super(target instanceof BitmapTarget ? target.handle : target);
    this.#bitmap = target instanceof BitmapTarget ? target : null;
    this.#surface = isHandle(args[0]) ? ((args[1] ?? null) as Surface | null) : null;
  }

  /** The canvas of `Surface.MakeRasterDirect`, which draws straight into the caller's bytes. */
  static MakeRasterDirect(
    info: ImageInfoLike,
    pixels: BytesLike | null,
    rowBytes?: number,
    props?: SurfacePropsLike | null,
  ): Canvas | null {
    const stride = rowBytes === 0 ? undefined : rowBytes;
    return Surface.MakeRasterDirect(info, pixels, stride, props)?.getCanvas() ?? null;
  }

  /** As {@link MakeRasterDirect}, in the usual format. */
  static MakeRasterDirectN32(
    width: number,
    height: number,
    pixels: BytesLike | null,
    rowBytes?: number,
  ): Canvas | null {
    return Canvas.MakeRasterDirect(ImageInfo.MakeN32Premul(width, height), pixels, rowBytes);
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

  /** The context that the canvas draws in; null unless it is on the GPU. */
  recordingContext(): DirectContext | null {
    this.getSaveCount();
    return this.#surface?.recordingContext() ?? null;
  }

  /** Older Skia's name for {@link recordingContext}. */
  getGrContext(): DirectContext | null {
    return this.recordingContext();
  }

  /** Graphite's recorder: always null, since the backend is Ganesh. */
  recorder(): null {
    this.getSaveCount();
    return null;
  }

  /** Sends pending work to the GPU. Any other canvas has none. */
  flush(): void {
    surfaces.flush(this);
  }

  /**
   * A new, empty surface on the GPU or in memory, as this canvas is, and with its props by default.
   * Null for a bad `info`, or if the canvas has no pixels.
   */
  makeSurface(info: ImageInfoLike, props?: SurfacePropsLike | null): Surface | null {
    const context = this.recordingContext();
    if (context) return gpuSurfaces().makeLike(this, context, info, props);
    const hasPixels = this.imageInfo().bytesPerPixel() > 0;
    return hasPixels ? Surface.MakeRaster(info, props ?? this.getBaseProps()) : null;
  }

  /** @internal The pixels of the base layer or of the top one, if they are JavaScript's. */
  protected layerPixels(isBase: boolean): Pixmap | null {
    if (!isBase) return null;
    const block = this.#bitmap?.block;
    return block
      ? new Pixmap(block.info, block.pixels, block.rowBytes)
      : (this.#surface?.peekPixels() ?? null);
  }

  /** A live view of the pixels under any layers; null if they are not in memory. */
  peekPixels(): Pixmap | null;
  /** Points `pixmap` at the pixels instead, and says whether it did. */
  peekPixels(pixmap: Pixmap | null): boolean;
  peekPixels(out?: Pixmap | null): Pixmap | null | boolean {
    this.getSaveCount();
    return peeked(this.layerPixels(true), out);
  }

  /**
   * The live pixels that are being drawn into. Null if they are not in memory, or are those of a
   * layer that no `RasterHandleAllocator` supplied.
   */
  accessTopLayerPixels(): TopLayerPixels | null;
  accessTopLayerPixels(...outs: unknown[]): TopLayerPixels | null {
    checkNoSurplus(outs, '{ pixels, info, rowBytes, origin } = canvas.accessTopLayerPixels()');
    const layer = state.topLayer(this);
    const view = layer && this.layerPixels(layer[1]);
    return view && { ...view.lend(), origin: new IPoint(...layer[0]) };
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
    if (isYuv(pixelFormat)) raw.drawYuv(this, at, bytes, width, height, pixelFormat, options);
    else raw.drawPixels(this, at, bytes, width, height, pixelFormat, options);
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
