import { type BytesLike, allocateBytes, toBytes } from '../base/bytes';
import { checkInstance, checkSize } from '../base/check';
import { SkiaError } from '../base/errors';
import { HANDLE } from '../base/keys';
import { type LetGo, Release, type ReleaseProc } from '../base/release';
import { type EncodeOptions, encodeImageAsync, encodeSurface } from '../codec/encode';
import type { RectLike } from '../geometry';
import { Image } from '../image/image';
import { native } from '../native/generated/canvas/surface';
import { native as pixmap } from '../native/generated/pixels/pixmap';
import { native as lifetime } from '../native/generated/support/lifetime';
import type { AbortOptions } from '../native/job';
import { adopt } from '../native/object';
import type { Handle } from '../native/types';
import {
  ImageInfo,
  type ImageInfoLike,
  fromNativeInfo,
  summarize,
  toImageInfo,
} from '../pixels/image-info';
import type { PixelArgs, PixelBlock } from '../pixels/pixel-holder';
import { Pixmap, peeked } from '../pixels/pixmap';
import { Canvas } from './canvas';
import type { Capabilities } from './capabilities';
import type { ImageStyleArgs } from './overloads';
import {
  type DeferredDisplayList,
  type DirectContext,
  SurfaceGpu,
  gpuSurfaces,
} from './surface-gpu';
import { SurfaceProps, type SurfacePropsLike } from './surface-props';

/** Whether the pixels are still needed. Also `Surface.ContentChangeMode`. */
export enum ContentChangeMode {
  Discard,
  Retain,
}

/** The memory of a raster surface. */
interface Backing extends PixelBlock {
  /** Whether the surface allocated it, and so may free it. */
  readonly owned: boolean;
}

/** Pixels to draw on. Factories give null for an empty size, an unknown format, null pixels or 2 GiB and more. */
export class Surface extends SurfaceGpu {
  /** {@link ContentChangeMode} under Skia's name. */
  static readonly ContentChangeMode = ContentChangeMode;

  readonly #canvas: Canvas;
  readonly #backing: Backing | undefined;
  readonly #context: DirectContext | undefined;
  /** Whether JavaScript may write to the pixels unannounced. */
  #isExposed: boolean;
  #letGo: LetGo | undefined;

  /** @internal */
  constructor(handle: Handle<'Canvas'>, backing?: Backing, context?: DirectContext) {
    super(handle);
    this.#canvas = new Canvas(this[HANDLE], this);
    this.#backing = backing;
    this.#context = context;
    this.#isExposed = backing?.owned === false;
  }

  static #wrap(backing: Backing, props?: SurfacePropsLike | null): Surface | null {
    const handle = native.wrapPixels(backing, props);
    return handle && new Surface(handle, backing);
  }

  /** Allocates transparent pixels. A `rowBytes` of 0 means no padding. */
  static MakeRaster(
    imageInfo: ImageInfoLike,
    ...rest: [props?: SurfacePropsLike | null] | [rowBytes: number, props?: SurfacePropsLike | null]
  ): Surface | null {
    const info = toImageInfo(imageInfo, 'imageInfo');
    const [stride, props] = (typeof rest[0] === 'number' ? rest : [0, ...rest]) as [
      number,
      SurfacePropsLike?,
    ];
    const rowBytes = checkSize(stride, 'rowBytes') || info.minRowBytes();
    if (!pixmap.isValidLayout(info, rowBytes)) return null;
    const pixels = allocateBytes(info.computeByteSize(rowBytes));
    return Surface.#wrap({ info, pixels, rowBytes, owned: true }, props);
  }

  /** Allocates transparent pixels in the usual format. */
  static MakeRasterN32Premul(
    width: number,
    height: number,
    props?: SurfacePropsLike | null,
  ): Surface | null {
    return Surface.MakeRaster(ImageInfo.MakeN32Premul(width, height), 0, props);
  }

  /**
   * Draws straight into the caller's bytes, which are not cleared first. If their buffer is later
   * transferred, shrunk or detached, using the surface throws `ERR_SKIA_BUFFER_DETACHED`.
   */
  static MakeRasterDirect(
    imageInfo: ImageInfoLike,
    pixels: BytesLike | null,
    rowBytes?: number,
    props?: SurfacePropsLike | null,
  ): Surface | null;
  /** The same, into the bytes of a `Pixmap`. */
  static MakeRasterDirect(pixmap: Pixmap, props?: SurfacePropsLike | null): Surface | null;
  static MakeRasterDirect(first: ImageInfoLike | Pixmap, ...rest: unknown[]): Surface | null {
    const [pixels, rowBytes, props] = (
      first instanceof Pixmap ? [first.addr(), first.rowBytes(), ...rest] : rest
    ) as [BytesLike | null, number?, SurfacePropsLike?];
    const info = first instanceof Pixmap ? first.info() : toImageInfo(first, 'imageInfo');
    if (pixels === null) return null;
    const block = {
      info,
      pixels: toBytes(pixels, 'pixels'),
      rowBytes: rowBytes ?? info.minRowBytes(),
    };
    return Surface.#wrap({ ...block, owned: false }, props);
  }

  /**
   * As {@link MakeRasterDirect}. `releaseProc` runs once, when the surface is disposed or
   * collected; it does not run if the result is null.
   */
  static MakeRasterDirectReleaseProc<Pixels extends BytesLike | null, Context = undefined>(
    imageInfo: ImageInfoLike,
    pixels: Pixels,
    rowBytes: number,
    releaseProc?: ReleaseProc<Pixels, Context> | null,
    context?: Context,
    props?: SurfacePropsLike | null,
  ): Surface | null {
    const release = Release.of(releaseProc, 'releaseProc', pixels, context as Context);
    const surface = Surface.MakeRasterDirect(imageInfo, pixels, rowBytes, props);
    if (surface) surface.#letGo = release?.claim(surface);
    return surface;
  }

  /** A surface that ignores all drawing and has no pixels. */
  static MakeNull(width: number, height: number): Surface | null {
    return adopt(Surface, native.makeNull(width, height));
  }

  /** Pixels across. */
  width(): number {
    return this.#canvas.getBaseLayerSize().width;
  }

  /** Pixels down. */
  height(): number {
    return this.#canvas.getBaseLayerSize().height;
  }

  /** The size and format. */
  imageInfo(): ImageInfo {
    return fromNativeInfo(native.imageInfo(this));
  }

  /** The flags and pixel geometry that the surface was made with. */
  props(): SurfaceProps {
    const { flags, pixelGeometry } = native.props(this);
    return new SurfaceProps(flags, pixelGeometry);
  }

  /** What the backend can do. */
  capabilities(): Capabilities {
    const version = native.skslVersion(this);
    return { skslVersion: () => version };
  }

  recordingContext(): DirectContext | null {
    native.checkUsable(this);
    return this.#context ?? null;
  }

  /** @internal */
  releaseLater(release: Release | undefined): void {
    const previous = this.#letGo;
    this.#letGo = release?.claim(this);
    previous?.();
  }

  /** The canvas that draws here: always the same object, which keeps the surface alive. */
  getCanvas(): Canvas {
    native.checkUsable(this);
    return this.#canvas;
  }

  /** A number that changes whenever the content may have. */
  generationID(): number {
    return native.generationID(this);
  }

  /** Announces a write to the pixels from outside Skia, which changes {@link generationID}. */
  notifyContentWillChange(mode: ContentChangeMode): void {
    native.notifyContentWillChange(this, mode);
  }

  /** A new, empty surface of the same kind, with another size or format. */
  makeSurface(
    ...args: [imageInfo: ImageInfoLike] | [width: number, height: number]
  ): Surface | null {
    const info =
      typeof args[0] === 'number'
        ? this.imageInfo().makeWH(...(args as [number, number]))
        : toImageInfo(args[0], 'imageInfo');
    if (this.#context) return gpuSurfaces().makeLike(this, this.#context, info);
    const props = this.props();
    return this.#backing
      ? Surface.MakeRaster(info, props)
      : Surface.MakeNull(info.width(), info.height());
  }

  /** The content now, or the part in `bounds`; later drawing never shows in it. Null if empty. */
  makeImageSnapshot(bounds?: RectLike | null): Image | null {
    return adopt(Image, native.makeImageSnapshot(this, bounds, true));
  }

  /** @internal For one draw. The surface keeps the copy, and reuses it until its content changes. */
  cachedSnapshot(): Image | null {
    return adopt(Image, native.makeImageSnapshot(this, null, this.#isExposed));
  }

  /** Draws the content on a canvas at (x, y). */
  draw(canvas: Canvas, x?: number, y?: number, ...style: ImageStyleArgs): void;
  /** Replays a display list here; false if it was recorded for another kind of surface. */
  draw(deferredDisplayList: DeferredDisplayList): boolean;
  draw(
    target: Canvas | DeferredDisplayList,
    x = 0,
    y = 0,
    ...style: ImageStyleArgs
  ): boolean | undefined {
    if (!(target instanceof Canvas) && gpuSurfaces().isDisplayList(target))
      return target.replayOn(this);
    const canvas = checkInstance(target, 'canvas', Canvas);
    const image = this.cachedSnapshot();
    if (image) canvas.drawImage(image, x, y, ...style);
    image?.dispose();
    return undefined;
  }

  /** A live view of the pixels, until the surface is disposed; null if they are not in memory. */
  peekPixels(): Pixmap | null;
  /** Points `pixmap` at the pixels instead, and says whether it did. */
  peekPixels(pixmap: Pixmap | null): boolean;
  peekPixels(out?: Pixmap | null): Pixmap | null | boolean {
    return peeked(this.#view(), out);
  }

  #view(): Pixmap | null {
    native.checkUsable(this);
    if (!this.#backing) return null;
    this.#isExposed = true;
    const { info, pixels, rowBytes } = this.#backing;
    return new Pixmap(info, pixels, rowBytes);
  }

  /** Copies and converts the part that overlaps the destination placed at (x, y); false if none does. */
  readPixels(...args: PixelArgs): boolean {
    return this.#canvas.readPixels(...args);
  }

  /** Overwrites pixels at (x, y), converting them; what falls outside is left out. */
  writePixels(...args: PixelArgs): void {
    this.#canvas.writePixels(...args);
  }

  protected withImage<T>(read: (image: Image | null) => T): T {
    native.checkUsable(this);
    const backing = this.#backing;
    const image = backing
      ? Image.MakeRasterData(backing.info, backing.pixels, backing.rowBytes)
      : this.makeImageSnapshot();
    try {
      return read(image);
    } finally {
      image?.dispose();
    }
  }

  /** The content as an image file, PNG by default. */
  encode(options?: EncodeOptions): Buffer {
    return encodeSurface(this, options);
  }

  /** Encodes the content as it is now, off the main thread. */
  async encodeAsync(options?: EncodeOptions & AbortOptions): Promise<Buffer> {
    const image = this.makeImageSnapshot();
    if (!image) throw new SkiaError('ERR_SKIA_ENCODE', 'This surface has no pixels to encode');
    try {
      return await encodeImageAsync(image, options);
    } finally {
      image.dispose();
    }
  }

  /** Frees the surface, its canvas and any pixels that it allocated. */
  override dispose(): void {
    super.dispose();
    if (this.#backing?.owned) lifetime.freeBuffer(this.#backing.pixels);
    this.#letGo?.();
  }

  protected override summary(): object {
    return summarize(this.imageInfo());
  }
}
