import { checkChoice, checkFinite, checkInt, checkObject } from '../base/check';
import { SkiaError, rangeError, typeError } from '../base/errors';
import { checkLive } from '../base/resource';
import { type EncodeOptions, encodeSettings } from '../codec/encode';
import { native } from '../native/generated/codec/encode-frames';
import { type AbortOptions, checkSignal, runJob } from '../native/job';
import { NativeObject } from '../native/object';
import type { Job } from '../native/types';
import { Image } from './image';

/** The most that WebP can record. */
const MOST_LOOPS = 65535;
const LONGEST_DURATION = 2 ** 24 - 1;

/** A frame: an `Image`, or what a `Surface` or a Canvas 2D canvas shows now. */
export type FrameSource =
  | Image
  | {
      /** What it shows now. */
      makeImageSnapshot(): Image | null;
    };

/** How to write an animation. */
export interface AnimationEncoderOptions extends Pick<
  EncodeOptions,
  'quality' | 'lossless' | 'colors' | 'dither'
> {
  /** WebP by default. */
  format?: 'webp' | 'gif';
  /** How many times it plays: from 1 to 65,535, or by default `Infinity`. */
  loops?: number;
}

function start(options: AnimationEncoderOptions) {
  const { format = 'webp', loops = Infinity } = checkObject(options, 'options');
  const { quality, lossless, colors, dither } = options;
  checkChoice(format, 'options.format', ['webp', 'gif']);
  return native.make(
    encodeSettings({ format, quality, lossless, colors, dither }),
    loops === Infinity ? -1 : checkInt(loops, 'options.loops', 1, MOST_LOOPS) - 1,
  );
}

/** An image that nothing else can change or dispose. */
function capture(frame: FrameSource): Image {
  if (frame instanceof Image) return new Image(native.keep(frame));
  const image: unknown = (frame as Partial<typeof frame> | null)?.makeImageSnapshot?.();
  if (image instanceof Image) return image;
  throw typeError('frame', 'an Image, or a Surface or canvas that has pixels', frame);
}

/**
 * Writes an animated WebP or GIF. Frames are encoded as they come, so memory does not grow with
 * their number, apart from the file.
 *
 * ```ts
 * const encoder = new AnimationEncoder({ format: 'gif' });
 * for (let i = 0; i < 30; i++) encoder.addFrame(draw(surface, i), 40);
 * const file = encoder.finish();
 * ```
 */
export class AnimationEncoder extends NativeObject<'AnimationEncoder'> {
  #size: string | undefined;
  #frames = 0;
  #time = 0;
  #finished = false;
  #failure: { reason: unknown } | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #queued = 0;

  /** An animation with no frames yet. The first one gives it its size. */
  constructor(options: AnimationEncoderOptions = {}) {
    super(start(options));
  }

  /** How many frames have been added. */
  get frames(): number {
    return this.#frames;
  }

  /** Adds a whole picture, which shows for `duration` milliseconds. */
  addFrame(frame: FrameSource, duration = 100): void {
    this.#checkIdle();
    const [image, milliseconds] = this.#take(frame, duration);
    try {
      this.#attempt(() => native.add(this, image, milliseconds));
    } finally {
      image.dispose();
    }
  }

  /**
   * {@link addFrame} off the main thread, of the content as it is now. Frames keep the order of the
   * calls. Aborting one ends the animation.
   */
  async addFrameAsync(frame: FrameSource, duration = 100, options?: AbortOptions): Promise<void> {
    const signal = checkSignal(options);
    const [image, milliseconds] = this.#take(frame, duration);
    try {
      await this.#enqueue(() => native.addAsync(this, image, milliseconds), signal);
    } finally {
      image.dispose();
    }
  }

  /** The file. No frames can be added afterwards. */
  finish(): Buffer {
    this.#checkIdle();
    this.#close();
    return this.#attempt(() => native.finish(this));
  }

  /** {@link finish} off the main thread, after the frames that are still being added. */
  async finishAsync(options?: AbortOptions): Promise<Buffer> {
    const signal = checkSignal(options);
    this.#close();
    return await this.#enqueue(() => native.finishAsync(this), signal);
  }

  #checkIdle(): void {
    if (this.#queued === 0) return;
    throw new SkiaError('ERR_SKIA_BUSY', 'A frame is still being added; await addFrameAsync first');
  }

  #checkOpen(): void {
    checkLive(this, 'AnimationEncoder');
    if (this.#failure) throw this.#failure.reason;
    if (this.#finished) throw new SkiaError('ERR_SKIA_INVALID_STATE', 'The animation is finished');
  }

  #close(): void {
    this.#checkOpen();
    if (this.#frames === 0) {
      throw new SkiaError('ERR_SKIA_INVALID_STATE', 'An animation needs at least one frame');
    }
    this.#finished = true;
  }

  /** Counts a frame in. Its duration is rounded so that fractions, as of 1000 / 30, add up. */
  #take(frame: FrameSource, duration: number): [Image, milliseconds: number] {
    checkFinite(duration, 'duration', 0, LONGEST_DURATION);
    const image = capture(frame);
    try {
      this.#checkOpen();
      const size = `${image.width()}x${image.height()}`;
      if (size !== (this.#size ??= size)) {
        throw rangeError('frame', `${this.#size} pixels, like the first`, size);
      }
    } catch (error) {
      image.dispose();
      throw error;
    }
    const from = Math.round(this.#time);
    this.#time += duration;
    this.#frames++;
    return [image, Math.round(this.#time) - from];
  }

  /** A file that lacks a frame must not be given out, so a failure is final. */
  #attempt<T>(step: () => T): T {
    if (this.#failure) throw this.#failure.reason;
    try {
      return step();
    } catch (reason) {
      this.#failure = { reason };
      throw reason;
    }
  }

  #enqueue<T>(job: () => Job<T>, signal: AbortSignal | undefined): Promise<T> {
    this.#queued++;
    const result = this.#queue
      .then(() => runJob(() => this.#attempt(job), { signal }))
      .catch((reason: unknown) => {
        this.#failure ??= { reason };
        throw reason;
      })
      .finally(() => this.#queued--);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  protected override summary(): object {
    return { frames: this.#frames };
  }
}
