import type { BytesLike } from '../base/bytes';
import { checkFinite, checkObject } from '../base/check';
import { SkiaError } from '../base/errors';
import type { Canvas } from '../canvas/canvas';
import { type RectLike, Size } from '../geometry';
import { EmbeddedImages } from '../image/embedded';
import { native } from '../native/generated/lottie/animation';
import { NativeObject } from '../native/object';
import type { Handle } from '../native/types';
import { withFonts } from '../text/fonts/active-fonts';
import type { FontMgr } from '../text/fonts/font-mgr';
import { loadFonts, loadImages } from './assets';
import { type DashWeight, checkComplexity } from './complexity';
import { openContainer } from './container';
import { type Json, objectsIn, readLottie } from './json';
import { upgrade } from './legacy';

/** What an {@link Animation} may use besides its own file. */
export interface AnimationOptions {
  /**
   * The bytes of the image files that the animation names, under `'images/a.png'`, `'a.png'` or the
   * asset's id. A function is given the first of these, which comes from the file and so may be hostile.
   */
  assets?: Readonly<Record<string, BytesLike>> | ((path: string) => BytesLike | null | undefined);
  /** Where its text finds fonts; by default among the registered and installed ones. */
  fonts?: FontMgr;
  /** The id of one of a `.lottie` file's animations; by default the one that it opens with. */
  animation?: string;
}

/** A named stretch of an animation. */
export interface AnimationMarker {
  /** What its author called it. */
  name: string;
  /** Where it starts, as `seekFrame` counts. */
  frame: number;
  /** How many frames it lasts. */
  frames: number;
}

const markersOf = ({ markers, ip }: Json): AnimationMarker[] =>
  objectsIn(markers).flatMap(({ cm: name, tm: start, dr: frames = 0 }) =>
    typeof name === 'string' && typeof start === 'number' && typeof frames === 'number'
      ? { name, frame: start - Number(ip ?? 0), frames }
      : [],
  );

/** A Lottie animation, played by Skottie. It never reads a file or a URL. */
export class Animation extends NativeObject<'Animation'> {
  readonly #fonts: FontMgr | undefined;
  readonly #dashes: DashWeight | null;
  /** Skottie keeps the shapes that a refused seek left unfinished, so it cannot go on. */
  #refusal: SkiaError | undefined;

  private constructor(
    handle: Handle<'Animation'>,
    fonts: FontMgr | undefined,
    dashes: DashWeight | null,
    /** The stretches that the file names. */
    readonly markers: readonly AnimationMarker[],
    /** What the file asks for that is left out of the picture, such as an image that was not supplied. */
    readonly warnings: readonly string[],
    /** Its id in a `.lottie` file; null if it came from another kind. */
    readonly id: string | null,
    /** The ids of all the animations in its `.lottie` file. */
    readonly animationIds: readonly string[],
  ) {
    super(handle);
    this.#fonts = fonts;
    this.#dashes = dashes;
  }

  /**
   * Reads Lottie JSON, or the bytes of a `.json`, `.tgs` or `.lottie` file, and seeks to the first
   * frame. Throws `ERR_SKIA_PARSE` for a malformed file and `ERR_SKIA_LIMIT` for an excessive one.
   */
  static parse(source: string | BytesLike, options: AnimationOptions = {}): Animation {
    const { assets = {}, fonts: others, animation } = checkObject(options, 'options');
    if (typeof assets !== 'function') checkObject(assets, 'options.assets');
    const container = openContainer(source, animation);
    const root = readLottie(container.json);
    upgrade(root);
    const dashes = checkComplexity(root);
    const images = new EmbeddedImages();
    try {
      loadImages(root, container, assets, images);
      const fonts = loadFonts(root, container, others);
      const [handle, logged] = withFonts(fonts, () =>
        native.load(JSON.stringify(root), images.list, dashes),
      );
      const complaints = logged
        .filter((message) => !message.startsWith('Could not load image asset'))
        .map((message) => message.trim());
      const warnings = [...new Set([...container.warnings, ...complaints])];
      const { id, ids } = container;
      return new Animation(handle, fonts, dashes, markersOf(root), warnings, id, ids);
    } finally {
      images.dispose();
    }
  }

  /** The width and height that it was designed at. */
  size(): Size {
    return new Size(...native.size(this));
  }

  /** In seconds. */
  duration(): number {
    return native.timing(this)[0];
  }

  /** Frames a second. */
  fps(): number {
    return native.timing(this)[1];
  }

  /** The file's own number for the first frame. */
  inPoint(): number {
    return native.timing(this)[2];
  }

  /** The file's own number for the frame after the last. */
  outPoint(): number {
    return native.timing(this)[3];
  }

  /** The version of the format that the file declares. */
  version(): string {
    return native.version(this);
  }

  /**
   * Goes to a frame, counted from 0. It may be fractional, and is clamped to the animation. An
   * excessive frame throws `ERR_SKIA_LIMIT`, and so does every seek and render after it.
   */
  seekFrame(frame: number): void {
    checkFinite(frame, 'frame');
    if (this.#refusal) throw this.#refusal;
    try {
      withFonts(this.#fonts, () => native.seekFrame(this, frame, this.#dashes));
    } catch (error) {
      if (error instanceof SkiaError && error.code === 'ERR_SKIA_LIMIT') this.#refusal = error;
      throw error;
    }
  }

  /** Goes to a time in seconds. */
  seekFrameTime(seconds: number): void {
    this.seekFrame(
      Math.min(this.duration(), Math.max(0, checkFinite(seconds, 'seconds'))) * this.fps(),
    );
  }

  /** Goes to a point between the start, 0, and the end, 1. */
  seek(progress: number): void {
    this.seekFrameTime(
      Math.min(1, Math.max(0, checkFinite(progress, 'progress'))) * this.duration(),
    );
  }

  /** Draws the current frame, centred in `dst` with its proportions kept; by default at its own size. */
  render(canvas: Canvas, dst?: RectLike | null): void {
    if (this.#refusal) throw this.#refusal;
    native.render(this, canvas, dst, this.#dashes);
  }

  protected override summary(): object {
    const { width, height } = this.size();
    return { width, height, duration: this.duration(), fps: this.fps() };
  }
}
