import { type BytesLike, toBytes } from '../base/bytes';
import {
  INT32_MAX,
  checkEnum,
  checkInstance,
  checkInt,
  checkObject,
  checkSize,
  checkString,
} from '../base/check';
import { SkiaError, rangeError, typeError } from '../base/errors';
import { Resource, checkLive, live } from '../base/resource';
import { type ISize, type RectLike, type SizeLike } from '../geometry';
import { toIRect, toISize } from '../geometry/convert';
import { native } from '../native/generated/pixels/pixmap';
import { Bitmap } from './bitmap';
import { AlphaType, type ColorType } from './color-type';
import { ImageInfo, type ImageInfoLike, summarize, toImageInfo } from './image-info';
import { attached, requireBytes } from './pixel-holder';
import { PixelStore, allocatePixels } from './pixel-store';
import type { YUVColorSpaceOut, YUVSizeInfo } from './yuv';
import { decodeYUVInto, queryYUV } from './yuv-planes';

/** What {@link PixelRef.lockPixels} reports. */
export interface LockRec {
  /** The live bytes. */
  fPixels: Uint8Array;
  /** Always null: Skia has no indexed colour. */
  fColorTable: null;
  /** The stride. */
  fRowBytes: number;
}

/** What {@link PixelRef.requestLock} is asked for. */
export interface LockRequest {
  /** If given, it must be the size of the pixels, which are never scaled. */
  fSize?: SizeLike;
}

/** What {@link PixelRef.requestLock} reports. */
export interface LockResult extends LockRec {
  /** Width and height. */
  fSize: ISize;
  /** Undoes this lock; a second call does nothing. */
  unlock(): void;
}

/** Told of a change: a function, or an object with the method of older Skia or of today's. */
export type GenIDChangeListener =
  | (() => void)
  | {
      /** Called once, as a method. */
      onChange(): void;
    }
  | {
      /** The same, under today's name. */
      changed(): void;
    };

function toCallback(listener: GenIDChangeListener): () => void {
  if (typeof listener === 'function') return listener;
  const { onChange, changed } = Object(listener) as Record<string, unknown>;
  const method = onChange ?? changed;
  if (typeof method === 'function') return () => void method.call(listener);
  throw typeError('listener', 'a function, or an object with onChange or changed', listener);
}

function storeOver(width: number, height: number, addr: unknown, stride: unknown): PixelStore {
  const info = ImageInfo.MakeUnknown(checkInt(width, 'width', 0), checkInt(height, 'height', 0));
  const [pixels, rowBytes] = [toBytes(addr, 'addr'), checkSize(stride, 'rowBytes', INT32_MAX)];
  requireBytes({ info, pixels, rowBytes }, 'addr');
  return new PixelStore(info, pixels, rowBytes);
}

const refs = new WeakMap<PixelStore, PixelRef>();

/**
 * The memory that bitmaps share, with a number that tells when it has changed. The memory is
 * always there, so locks are only counted. Disposing it leaves the bitmaps working.
 */
export class PixelRef extends Resource {
  #content: PixelStore | undefined;

  /** Allocates zeroed pixels. */
  constructor(info: ImageInfoLike);
  /** Shares the caller's bytes, which take their format from the first bitmap that uses them. */
  constructor(width: number, height: number, addr: BytesLike, rowBytes: number);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this form is not public
  constructor(store: PixelStore);
  constructor(
    source: ImageInfoLike | PixelStore | number,
    height = 0,
    addr?: BytesLike,
    stride?: number,
  ) {
    super();
    if (source instanceof PixelStore) {
      this.#content = source;
    } else if (typeof source === 'number') {
      this.#content = storeOver(source, height, addr, stride);
    } else {
      const info = toImageInfo(source, 'info');
      checkInt(info.width(), 'info.width', 0);
      checkInt(info.height(), 'info.height', 0);
      const rowBytes = info.minRowBytes();
      this.#content = new PixelStore(info, allocatePixels(info, rowBytes), rowBytes);
    }
    this.#content.isPrivate = false;
    refs.set(this.#content, this);
  }

  /** @internal */
  static of(store: PixelStore): PixelRef {
    const ref = refs.get(store);
    return ref && !ref.isDisposed() ? ref : new PixelRef(store);
  }

  /** @internal */
  get store(): PixelStore {
    return live(this.#content, 'PixelRef');
  }

  /** The size and format that it was made with. */
  info(): ImageInfo {
    return this.store.info;
  }

  /** Pixels across. */
  width(): number {
    return this.info().width();
  }

  /** Pixels down. */
  height(): number {
    return this.info().height();
  }

  /** Width and height. */
  dimensions(): ISize {
    return this.info().dimensions();
  }

  /** The live bytes. */
  pixels(): Uint8Array {
    return attached(this.store).pixels.subarray();
  }

  /** The distance from one row to the next, in bytes. */
  rowBytes(): number {
    return this.store.rowBytes;
  }

  /**
   * Always null.
   * @deprecated Skia has no indexed colour; read {@link pixels}.
   */
  colorTable(): null {
    checkLive(this, 'PixelRef');
    return null;
  }

  #lockRec(): LockRec {
    return { fPixels: this.pixels(), fColorTable: null, fRowBytes: this.rowBytes() };
  }

  /** Counts a lock, fills in `rec` if there is one, and gives true. Locks nest. */
  lockPixels(rec?: Partial<LockRec>): boolean {
    if (rec !== undefined) Object.assign(checkObject(rec, 'rec'), this.#lockRec());
    this.store.lockCount++;
    return true;
  }

  /** Undoes one lock. Throws if there is none. */
  unlockPixels(): void {
    if (!this.isLocked())
      throw new SkiaError('ERR_SKIA_INVALID_STATE', 'The pixels are not locked');
    this.store.lockCount--;
  }

  /** Whether any lock is held. */
  isLocked(): boolean {
    return this.getLockCount() > 0;
  }

  /** How many locks are held. */
  getLockCount(): number {
    return this.store.lockCount;
  }

  /** Always true: {@link pixels} is the real memory, never a temporary copy. */
  lockPixelsAreWritable(): boolean {
    checkLive(this, 'PixelRef');
    return true;
  }

  /** Locks, and describes the pixels; null if another size is asked for. */
  requestLock(request?: LockRequest): LockResult | null;
  /** Fills in `result` instead, and says whether it did. */
  requestLock(request: LockRequest, result: Partial<LockResult>): boolean;
  requestLock(request: LockRequest = {}, out?: Partial<LockResult>): LockResult | null | boolean {
    if (out !== undefined) checkObject(out, 'result');
    const fSize = this.info().dimensions();
    const wanted = toISize(checkObject(request, 'request').fSize ?? fSize, 'request.fSize');
    if (wanted.width !== fSize.width || wanted.height !== fSize.height) return out ? false : null;

    let held = true;
    const unlock = (): void => {
      if (held) this.unlockPixels();
      held = false;
    };
    const result = Object.assign(out ?? {}, this.#lockRec(), { fSize, unlock });
    this.lockPixels();
    return out ? true : result;
  }

  /** A number above zero that changes with the pixels, and that no other `PixelRef` has. */
  getGenerationID(): number {
    return this.store.generationID();
  }

  /** Announces a write to the bytes, which changes {@link getGenerationID}. */
  notifyPixelsChanged(): void {
    this.store.changed();
  }

  /** Calls `listener` once, when the generation ID next changes. */
  addGenIDChangeListener(listener: GenIDChangeListener): void {
    this.store.listen(toCallback(listener));
  }

  /** Changes what {@link info} says about alpha, and nothing else. */
  changeAlphaType(at: AlphaType): void {
    this.store.info = this.info().makeAlphaType(checkEnum(at, 'at', AlphaType, 'AlphaType'));
  }

  /** Whether the pixels are promised never to change. */
  isImmutable(): boolean {
    return this.store.isImmutable;
  }

  /** Promises, for good, that the pixels will not change. */
  setImmutable(): void {
    this.store.isImmutable = true;
  }

  /** The label from {@link setURI}, or null. */
  getURI(): string | null {
    return this.store.uri;
  }

  /** Labels the pixels with a string, or its first `len` characters; null removes the label. */
  setURI(uri: string | null, len?: number): void {
    this.store.uri =
      uri === null
        ? null
        : checkString(uri, 'uri').slice(0, checkInt(len ?? uri.length, 'len', 0, uri.length));
  }

  /** A copy of the file that an `ImageDecoder` filled these pixels from; null once they change. */
  refEncodedData(): Buffer | null {
    const { encoded } = this.store;
    return encoded && Buffer.from(encoded);
  }

  /** The layout of the YUV planes, if {@link refEncodedData} is a JPEG that has them; else null. */
  queryYUV8(): (YUVSizeInfo & Required<YUVColorSpaceOut>) | null;
  /** Fills in the arguments instead, and says whether it did. */
  queryYUV8(sizeInfo: Partial<YUVSizeInfo>, colorSpace?: YUVColorSpaceOut | null): boolean;
  queryYUV8(
    sizeInfo?: Partial<YUVSizeInfo>,
    out?: YUVColorSpaceOut | null,
  ): YUVSizeInfo | null | boolean {
    const { encoded } = this.store;
    const layout = encoded && queryYUV(encoded);
    if (sizeInfo === undefined) return layout;
    checkObject(sizeInfo, 'sizeInfo');
    if (!layout) return false;
    const { colorSpace, ...sizes } = layout;
    Object.assign(sizeInfo, sizes);
    if (out != null) checkObject(out, 'colorSpace').colorSpace = colorSpace;
    return true;
  }

  /** Decodes those planes. False if there are none or the sizes differ; strides may be larger. */
  getYUV8Planes(sizeInfo: YUVSizeInfo, planes: readonly BytesLike[]): boolean {
    const { encoded } = this.store;
    const layout = encoded && queryYUV(encoded);
    if (!layout) return false;
    const { fSizes, fWidthBytes } = checkObject(sizeInfo, 'sizeInfo');
    if (checkObject(fSizes, 'sizeInfo.fSizes').length !== 3)
      throw rangeError('sizeInfo.fSizes', 'three sizes', fSizes);
    const matches = layout.fSizes.every((size, i) =>
      size.equals(toISize(fSizes[i], 'sizeInfo.fSizes')),
    );
    return matches && decodeYUVInto(encoded, layout, planes, fWidthBytes);
  }

  /** Gives `dst` new pixels: these, or `subset` of them, converted. False if it is not inside. */
  readPixels(dst: Bitmap, colorType: ColorType, subset?: RectLike | null): boolean {
    checkInstance(dst, 'dst', Bitmap);
    const source = attached(this.store);
    const bounds = source.info.bounds();
    const area = subset == null ? bounds : toIRect(subset, 'subset');
    const info = source.info.makeWH(area.width(), area.height()).makeColorType(colorType);
    const copy = new Bitmap();
    const done =
      !area.isEmpty() &&
      bounds.contains(area) &&
      copy.tryAllocPixels(info) &&
      native.readPixels(source, copy, area.left, area.top);
    if (done) dst.set(copy);
    return done;
  }

  /** Always false: the pixels are in memory from the start. */
  isLazyGenerated(): boolean {
    checkLive(this, 'PixelRef');
    return false;
  }

  dispose(): void {
    this.#content = undefined;
  }

  isDisposed(): boolean {
    return this.#content === undefined;
  }

  protected override summary(): object {
    return { ...summarize(this.info()), rowBytes: this.rowBytes() };
  }
}
