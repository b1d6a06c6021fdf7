import { checkInstance } from '../base/check';
import { Resource, checkLive, live } from '../base/resource';
import type { Canvas } from '../canvas/canvas';
import { Picture } from '../canvas/picture';
import { PictureRecorder } from '../canvas/picture-recorder';
import type { Surface } from '../canvas/surface';
import type { SurfaceOrigin } from '../image/gpu-enums';
import { native } from '../native/generated/gpu/gpu-surfaces';
import { NativeObject, adopt } from '../native/object';
import { type ImageInfo, fromNativeInfo, summarize } from '../pixels/image-info';

/** The size, format and context of a GPU surface, from `surface.characterize()`. */
export class SurfaceCharacterization extends NativeObject<'SurfaceCharacterization'> {
  /** The size and format. */
  imageInfo(): ImageInfo {
    return fromNativeInfo(native.describe(this)[0]);
  }

  /** Pixels across. */
  width(): number {
    return this.imageInfo().width();
  }

  /** Pixels down. */
  height(): number {
    return this.imageInfo().height();
  }

  /** Where the first row is. */
  origin(): SurfaceOrigin {
    return native.describe(this)[1];
  }

  /** Samples a pixel; 1 without multisampling. */
  sampleCount(): number {
    return native.describe(this)[2];
  }

  /** Whether the surface has mipmaps. */
  isMipMapped(): boolean {
    return native.describe(this)[3];
  }

  /** The same at another size; null if the context cannot have that. */
  createResized(width: number, height: number): SurfaceCharacterization | null {
    return adopt(SurfaceCharacterization, native.resized(this, width, height));
  }

  protected override summary(): object {
    return summarize(this.imageInfo());
  }
}

/** Drawing for one kind of GPU surface. `surface.draw(list)` replays it, any number of times. */
export class DeferredDisplayList extends Resource {
  readonly #kind: SurfaceCharacterization | null;
  readonly #picture: Picture;

  /** @internal */
  constructor(kind: SurfaceCharacterization | null, picture: Picture) {
    super();
    this.#kind = kind;
    if (!(picture instanceof Picture))
      throw new TypeError('DeferredDisplayList has no public constructor; use a recorder');
    this.#picture = picture;
  }

  /** @internal */
  replayOn(surface: Surface): boolean {
    return this.#kind !== null && native.replay(surface, this.#kind, this.#picture);
  }

  dispose(): void {
    this.#picture.dispose();
  }

  isDisposed(): boolean {
    return this.#picture.isDisposed();
  }
}

/** Records one display list, for any surface that is compatible with the characterization. */
export class DeferredDisplayListRecorder extends Resource {
  readonly #kind: SurfaceCharacterization | null;
  readonly #recorder = new PictureRecorder();
  #canvas: Canvas | undefined;

  constructor(characterization: SurfaceCharacterization) {
    super();
    const info = checkInstance(
      characterization,
      'characterization',
      SurfaceCharacterization,
    ).imageInfo();
    // A copy, so that the caller's can be disposed.
    this.#kind = characterization.createResized(info.width(), info.height());
    this.#canvas = this.#recorder.beginRecording(info.width(), info.height());
  }

  /** The canvas to draw on. */
  getCanvas(): Canvas {
    return live(this.#canvas, 'DeferredDisplayListRecorder');
  }

  /** Ends the recording, which disposes this recorder and its canvas. */
  detach(): DeferredDisplayList {
    checkLive(this, 'DeferredDisplayListRecorder');
    const list = new DeferredDisplayList(this.#kind, this.#recorder.finishRecordingAsPicture());
    this.dispose();
    return list;
  }

  dispose(): void {
    this.#recorder.dispose();
    this.#canvas = undefined;
  }

  isDisposed(): boolean {
    return !this.#canvas;
  }
}
