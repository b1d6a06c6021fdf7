import type { BytesLike } from '../base/bytes';
import { openFrames } from '../codec/decode';
import type { ImageFormat } from '../codec/formats';
import type { DecodeOptions } from '../codec/options';
import { native } from '../native/generated/codec/decode';
import { NativeObject } from '../native/object';
import { type Image, toImage } from './image';

/** One picture of an animation. */
export interface ImageFrame {
  /** The whole picture, composed over the frames before it. */
  image: Image;
  /** Its place, from 0. */
  index: number;
  /** How long it shows, in milliseconds, as the file gives it. */
  duration: number;
}

/**
 * The frames of a GIF, WebP, APNG or AVIF, decoded one at a time. A TIFF's pages are frames of no
 * duration, and may differ in size from the first. Any other image file has one frame.
 *
 * ```ts
 * for (const { image, duration } of new ImageFrames(bytes)) show(image, duration);
 * ```
 */
export class ImageFrames extends NativeObject<'ImageFrames'> implements Iterable<ImageFrame> {
  /** The file's format. */
  readonly format: ImageFormat;
  /** Pixels across, once upright. */
  readonly width: number;
  /** Pixels down, once upright. */
  readonly height: number;
  /** How many frames there are. */
  readonly length: number;
  /** How long each frame shows, in milliseconds. */
  readonly durations: readonly number[];
  /** How many times the animation plays, which may be `Infinity`. */
  readonly loops: number;

  /** Copies the bytes and reads the header. Throws a `SkiaError` that says why if it cannot. */
  constructor(bytes: BytesLike, options?: DecodeOptions) {
    super(openFrames(bytes, options));
    const { format, width, height, durations, repetitions } = native.framesFacts(this);
    this.format = format as ImageFormat;
    this.width = width;
    this.height = height;
    this.length = durations.length;
    this.durations = Object.freeze(durations);
    this.loops = repetitions < 0 ? Infinity : repetitions + 1;
  }

  /** Decodes a frame, and throws if it is cut off. Any order works; forwards is quickest. */
  frame(index: number): ImageFrame {
    return { image: toImage(native.frame(this, index)), index, duration: this.durations[index] };
  }

  /** Decodes each frame in turn. */
  *[Symbol.iterator](): IterableIterator<ImageFrame> {
    for (let index = 0; index < this.length; index++) yield this.frame(index);
  }

  protected override summary(): object {
    const { format, width, height, length, loops } = this;
    return { format, width, height, length, loops };
  }
}
