import { IPoint } from '../geometry';
import { allocateBytes } from '../base/bytes';
import { SkiaError } from '../base/errors';
import type { Release } from '../base/release';
import { native } from '../native/generated/pixels/pixmap';
import { native as lifetime } from '../native/generated/support/lifetime';
import type { ImageInfo } from './image-info';
import type { PixelBlock } from './pixel-holder';

/** Says whether a canvas has drawn since it was last asked; undefined once it never will again. */
export type DrawWatch = () => boolean | undefined;

let lastGenerationID = 0;

/** Throws `ERR_SKIA_LIMIT` for more pixels than Skia can address. */
export function allocatePixels(info: ImageInfo, rowBytes: number): Uint8Array {
  if (info.isEmpty()) return new Uint8Array(0);
  if (!native.isValidLayout(info, rowBytes)) {
    const size = `${info.width()}x${info.height()}`;
    throw new SkiaError(
      'ERR_SKIA_LIMIT',
      `${size} pixels cannot be held: they must have a known format and take less than 2 GiB`,
    );
  }
  return allocateBytes(info.computeByteSize(rowBytes));
}

/** The memory and state behind a `PixelRef`, which outlive it while a bitmap uses them. */
export class PixelStore implements PixelBlock {
  isImmutable = false;
  lockCount = 0;
  uri: string | null = null;

  /** Whether we allocated the pixels and only bitmaps have seen them, so that the last may free them. */
  isPrivate = false;

  #bitmaps = 0;
  #encoded: Uint8Array | null = null;
  #generationID = ++lastGenerationID;
  #listeners: (() => void)[] = [];
  readonly #watches = new Set<DrawWatch>();

  constructor(
    public info: ImageInfo,
    readonly pixels: Uint8Array,
    readonly rowBytes: number,
    readonly release?: Release,
  ) {}

  /** Memory that came without a format takes that of the first bitmap that it can hold. */
  describeAs(format: ImageInfo): void {
    const info = format.makeDimensions(this.info.dimensions());
    const fits =
      info.validRowBytes(this.rowBytes) &&
      info.computeByteSize(this.rowBytes) <= this.pixels.length;
    if (fits && this.info.bytesPerPixel() === 0) this.info = info;
  }

  /** The origin nearest to (dx, dy) at which pixels of `info` lie within these; null if none does. */
  pin(info: ImageInfo, dx: number, dy: number): IPoint | null {
    const columns = Math.floor(this.info.minRowBytes() / info.bytesPerPixel());
    const [spareX, spareY] = [columns - info.width(), this.info.height() - info.height()];
    if (spareX < 0 || spareY < 0 || !info.validRowBytes(this.rowBytes)) return null;
    return new IPoint(Math.max(0, Math.min(dx, spareX)), Math.max(0, Math.min(dy, spareY)));
  }

  /** A bitmap starts to use the pixels. */
  join(): void {
    this.#bitmaps++;
  }

  /** A bitmap stops using them. */
  leave(): void {
    if (--this.#bitmaps === 0 && this.isPrivate) lifetime.freeBuffer(this.pixels);
  }

  /** The file that the pixels were decoded from, until they change. */
  get encoded(): Uint8Array | null {
    this.#catchUp();
    return this.#encoded;
  }

  set encoded(bytes: Uint8Array | null) {
    this.#catchUp();
    this.#encoded = bytes;
  }

  generationID(): number {
    this.#catchUp();
    return this.#generationID;
  }

  listen(listener: () => void): void {
    this.#catchUp();
    this.#listeners.push(listener);
  }

  /** Counts a canvas's drawing as a change. Drawing is not slowed: it is noticed when asked about. */
  watch(watch: DrawWatch): void {
    this.#catchUp();
    this.#watches.add(watch);
  }

  #catchUp(): void {
    let changed = false;
    for (const watch of this.#watches) {
      const drew = watch();
      if (drew === undefined) this.#watches.delete(watch);
      changed ||= drew !== false;
    }
    if (changed) this.changed();
  }

  changed(): void {
    this.#generationID = ++lastGenerationID;
    this.#encoded = null;
    const listeners = this.#listeners;
    this.#listeners = [];
    for (const listener of listeners) listener();
  }
}
