import { type Mask, pixelsOfMask } from './mask';
import type { Image } from '../image/image';
import type { ColorSpace } from './color-space';
import { type BytesLike, toBytes } from '../base/bytes';
import { INT32_MAX, checkEnum, checkSize } from '../base/check';
import { SkiaError } from '../base/errors';
import { PLAIN } from '../base/keys';
import { type LetGo, Release, type ReleaseProc } from '../base/release';
import { checkLive, live } from '../base/resource';
import { IPoint, type RectLike } from '../geometry';
import { toIRect } from '../geometry/convert';
import { native } from '../native/generated/pixels/bitmap';
import { AlphaType, ColorType } from './color-type';
import { ImageInfo, type ImageInfoLike, toImageInfo } from './image-info';
import { type PixelBlock, PixelHolder, type PixelLayout, requireBytes } from './pixel-holder';
import { PixelStore, allocatePixels } from './pixel-store';

interface State extends PixelLayout {
  readonly store?: PixelStore;
  readonly origin: IPoint;
}

const ORIGIN = new IPoint(0, 0);
const EMPTY: State = { info: new ImageInfo(), rowBytes: 0, pixels: null, origin: ORIGIN };

/** The part of a `Bitmap` that says what its pixels are and where they are kept. */
export abstract class BitmapStorage extends PixelHolder {
  #state: State | undefined = EMPTY;
  #letGo: LetGo | undefined;

  /** @internal The image that draws these pixels, from the first draw until they are replaced. */
  view: Image | null = null;

  protected layout(): PixelLayout {
    return this.#now;
  }

  get #now(): State {
    return live(this.#state, 'Bitmap');
  }

  /** @internal */
  get store(): PixelStore | undefined {
    return this.#now.store;
  }

  /** @internal */
  override lend(): PixelBlock {
    if (this.store) this.store.isPrivate = false;
    return super.lend();
  }

  // The old pixels go last, since their release proc may do anything.
  #become(state: State | undefined): void {
    if (state) checkLive(this, 'Bitmap');
    const letGo = this.#letGo;
    this.#letGo = state?.store?.release?.claim(this);
    state?.store?.join();
    this.view?.dispose();
    this.view = null;
    this.#state?.store?.leave();
    this.#state = state;
    letGo?.();
  }

  /** @internal Views a store, in which the pixels are known to fit. */
  protected use(info: ImageInfo, store: PixelStore, origin = ORIGIN): void {
    const { rowBytes } = store;
    const start = info.computeOffset(origin.fX, origin.fY, rowBytes);
    const pixels = store.pixels.subarray(start, start + info.computeByteSize(rowBytes));
    this.#become({ info, rowBytes, pixels, store, origin });
  }

  /** Shares the pixels of `source`, or a part that is known to lie inside it. */
  protected share(source: BitmapStorage, part?: RectLike): void {
    const state = source.#now;
    if (!part || !state.store) {
      this.#become(state);
      return;
    }
    const area = toIRect(part, 'subset');
    const { info } = source[PLAIN];
    const origin = new IPoint(state.origin.fX + area.left, state.origin.fY + area.top);
    this.use(info.makeWH(area.width(), area.height()), state.store, origin);
  }

  /** Lets go of the pixels, and becomes empty with unknown types. */
  reset(): void {
    this.#become(EMPTY);
  }

  /** Null if the size is negative, the stride is wrong or the alpha type does not suit. */
  static #describe(imageInfo: ImageInfoLike, stride: number): State | null {
    const info = toImageInfo(imageInfo, 'info');
    const rowBytes = checkSize(stride, 'rowBytes') || info.minRowBytes();
    const alphaType = native.validateAlphaType(info.colorType(), info.alphaType());
    if (alphaType === null || info.width() < 0 || info.height() < 0 || rowBytes > INT32_MAX)
      return null;
    const described = { ...EMPTY, info: info.makeAlphaType(alphaType) };
    if (info.colorType() === ColorType.Unknown) return described;
    return info.validRowBytes(rowBytes) ? { ...described, rowBytes } : null;
  }

  /**
   * Lets go of the pixels and describes new ones; a `rowBytes` of 0 means no padding. The alpha
   * type is corrected to suit the colour type. A bad size or stride resets, and gives false.
   */
  setInfo(imageInfo: ImageInfoLike, rowBytes = 0): boolean {
    const state = BitmapStorage.#describe(imageInfo, rowBytes);
    this.#become(state ?? EMPTY);
    return state !== null;
  }

  /**
   * Changes the meaning of alpha, here and in the info of the `PixelRef`, but not for other bitmaps
   * that share it. False if the colour type rules it out.
   */
  setAlphaType(alphaType: AlphaType): boolean {
    checkEnum(alphaType, 'alphaType', AlphaType, 'AlphaType');
    const suitable = native.validateAlphaType(this.colorType(), alphaType);
    if (suitable === null) return false;
    this.#become({ ...this.#now, info: this.info().makeAlphaType(suitable) });
    const { store } = this;
    if (store?.info.colorType() === this.colorType())
      store.info = store.info.makeAlphaType(suitable);
    return true;
  }

  /** Changes what the pixels mean for this bitmap alone, without converting them. */
  setColorSpace(colorSpace: ColorSpace | null): void {
    this.#become({ ...this.#now, info: this.info().makeColorSpace(colorSpace) });
  }

  /** Allocates zeroed pixels for the present info, or throws a `SkiaError` that says why not. */
  protected allocate(): void {
    const { info, rowBytes } = this.#now;
    if (info.colorType() === ColorType.Unknown) {
      throw new SkiaError(
        'ERR_SKIA_INVALID_STATE',
        'The bitmap has no colour type; call setInfo first',
      );
    }
    const store = new PixelStore(info, allocatePixels(info, rowBytes), rowBytes);
    store.isPrivate = true;
    this.use(info, store);
  }

  /** Shares the pixels of a `Pixmap`. */
  installPixels(pixmap: PixelHolder): boolean;
  /**
   * Shares the caller's bytes; false, after a reset, for what {@link setInfo} refuses.
   * `releaseProc` runs once: when nothing uses the bytes any more, or at once if they are not taken.
   */
  installPixels<Pixels extends BytesLike | null, Context = undefined>(
    info: ImageInfoLike,
    pixels: Pixels,
    rowBytes?: number,
    releaseProc?: ReleaseProc<Pixels, Context> | null,
    context?: Context,
  ): boolean;
  installPixels(
    source: ImageInfoLike | PixelHolder,
    pixels: BytesLike | null = null,
    rowBytes = 0,
    releaseProc?: ReleaseProc<BytesLike | null, unknown> | null,
    context?: unknown,
  ): boolean {
    if (source instanceof PixelHolder) {
      const bytes = source.lend().pixels;
      return this.installPixels(source.info(), bytes.length > 0 ? bytes : null, source.rowBytes());
    }
    const release = Release.of(releaseProc, 'releaseProc', pixels, context);
    const state = BitmapStorage.#describe(source, rowBytes);
    if (state) this.#install(state, pixels, release);
    else this.reset();
    release?.runIfUnclaimed();
    return state !== null;
  }

  #install({ info, rowBytes }: State, bytes: BytesLike | null, release?: Release): void {
    const pixels = bytes === null ? null : toBytes(bytes, 'pixels');
    if (!pixels || info.colorType() === ColorType.Unknown) {
      this.#become({ ...EMPTY, info, rowBytes });
      return;
    }
    requireBytes({ info, pixels, rowBytes });
    this.use(info, new PixelStore(info, pixels, rowBytes, release));
  }

  /**
   * Shares a mask's bytes as `Alpha_8` pixels.
   * @deprecated Use {@link installPixels} with `ImageInfo.MakeA8`.
   */
  installMaskPixels(mask: Mask): boolean {
    const pixels = pixelsOfMask(mask);
    if (pixels) return this.installPixels(...pixels);
    this.reset();
    return false;
  }

  /** Shares other bytes, or none, with the same info and stride. */
  setPixels(pixels: BytesLike | null): void {
    this.#install(this.#now, pixels);
  }

  /** Where this bitmap's first pixel lies in its `pixelRef`. */
  pixelRefOrigin(): IPoint {
    const { fX, fY } = this.#now.origin;
    return new IPoint(fX, fY);
  }

  /** Whether the pixels are promised never to change. */
  isImmutable(): boolean {
    return this.store?.isImmutable ?? false;
  }

  /** Promises, for good and for every bitmap that shares them, that the pixels will not change. */
  setImmutable(): void {
    if (this.store) this.store.isImmutable = true;
  }

  /** A number that changes with the pixels; 0 if there are none. */
  getGenerationID(): number {
    return this.store?.generationID() ?? 0;
  }

  /** Announces a write to the bytes, which changes {@link getGenerationID}. */
  notifyPixelsChanged(): void {
    this.store?.changed();
  }

  dispose(): void {
    this.#become(undefined);
  }

  isDisposed(): boolean {
    return this.#state === undefined;
  }
}

/** Throws if the bitmap's pixels may not be changed. */
export function requireMutable(bitmap: BitmapStorage): void {
  if (bitmap.isImmutable())
    throw new SkiaError('ERR_SKIA_INVALID_STATE', 'This bitmap is immutable');
}
