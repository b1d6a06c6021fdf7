import { checkFinite } from '../base/check';
import { SkiaError } from '../base/errors';
import { Resource, live } from '../base/resource';
import type { RectLike } from '../geometry';
import { toRect } from '../geometry/convert';
import { native } from '../native/generated/canvas/picture-recorder';
import { Canvas } from './canvas';
import { Picture } from './picture';

/** Records drawing as a {@link Picture}. It can be used again after each one. */
export class PictureRecorder extends Resource {
  /** Null between recordings; undefined once disposed. */
  #canvas: Canvas | null | undefined = null;

  /**
   * Starts a recording, dropping any unfinished one. With `useRTree` the picture indexes its
   * commands, so that replaying a small part of it is quick.
   */
  beginRecording(
    ...args:
      | [bounds: RectLike, useRTree?: boolean | null]
      | [width: number, height: number, useRTree?: boolean | null]
  ): Canvas {
    const [bounds, useRTree] = (
      typeof args[0] === 'number'
        ? [[0, 0, checkFinite(args[0], 'width'), checkFinite(args[1], 'height')], args[2]]
        : args
    ) as [RectLike, (boolean | null)?];
    const canvas = new Canvas(native.begin(bounds, useRTree ?? false));
    this.getRecordingCanvas()?.dispose();
    return (this.#canvas = canvas);
  }

  /** The canvas of the recording in progress, or null. */
  getRecordingCanvas(): Canvas | null {
    return live(this.#canvas, 'PictureRecorder');
  }

  /** Ends the recording and disposes its canvas. */
  finishRecordingAsPicture(): Picture {
    return this.#finish(null);
  }

  /** Ends the recording, with other bounds than it began with. */
  finishRecordingAsPictureWithCull(cullRect: RectLike): Picture {
    return this.#finish(toRect(cullRect, 'cullRect'));
  }

  #finish(cullRect: RectLike | null): Picture {
    const canvas = this.getRecordingCanvas();
    if (!canvas)
      throw new SkiaError(
        'ERR_SKIA_INVALID_STATE',
        'There is no recording; call beginRecording first',
      );
    const picture = new Picture(native.finish(canvas, cullRect));
    canvas.dispose();
    this.#canvas = null;
    return picture;
  }

  dispose(): void {
    this.#canvas?.dispose();
    this.#canvas = undefined;
  }

  isDisposed(): boolean {
    return this.#canvas === undefined;
  }

  protected override summary(): object {
    return { recording: this.#canvas !== null };
  }
}
