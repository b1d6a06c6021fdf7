import { checkMethods } from '../base/check';
import { FilterMode } from '../base/sampling';
import { type Shader, pictureShader } from '../effects/shader';
import { type MatrixLike, Rect, type RectLike } from '../geometry';
import { native } from '../native/generated/picture';
import { NativeObject } from '../native/object';
import type { Canvas } from './canvas';
import { Image } from './image';
import { TileMode } from './tile-mode';

/** Stops a playback. Also `Picture.AbortCallback`; a plain function will do. */
export abstract class PictureAbortCallback {
  /** Asked before each command. True stops the playback and restores the canvas. */
  abstract abort(): boolean;
}

/** Recorded drawing that can be replayed at any size. Immutable; a `PictureRecorder` makes one. */
export class Picture extends NativeObject<'Picture'> {
  /** {@link PictureAbortCallback} under Skia's name. */
  static readonly AbortCallback = PictureAbortCallback;

  /** A picture that draws nothing but has bounds and an identity of its own. */
  static MakePlaceholder(cull: RectLike): Picture {
    return new Picture(native.makePlaceholder(cull));
  }

  /** The bounds given when recording: a hint, not a clip. */
  cullRect(): Rect {
    return Rect.MakeLTRB(...native.cullRect(this));
  }

  /** A number above zero that no other picture has. */
  uniqueID(): number {
    return native.uniqueID(this);
  }

  /** Roughly how many commands there are; with `nested`, those of inner pictures too. */
  approximateOpCount(nested = false): number {
    return native.approximateOpCount(this, nested);
  }

  /** Roughly the memory that the commands take, without their images. */
  approximateBytesUsed(): number {
    return native.approximateBytesUsed(this);
  }

  /** Sends the commands to a canvas one by one, until `callback` says to stop. It may not use the canvas. */
  playback(canvas: Canvas, callback?: PictureAbortCallback | (() => boolean) | null): void {
    if (callback == null) {
      native.playback(this, canvas);
      return;
    }

    if (typeof callback !== 'function') checkMethods(callback, 'callback', 'abort');
    const abort = (): unknown => (typeof callback === 'function' ? callback() : callback.abort());
    native.playbackUntil(this, canvas, () => Boolean(abort()));
  }

  /** Draws the picture now, unscaled unless there is a matrix, into a transparent sRGB image. */
  toImage(width: number, height: number, matrix?: MatrixLike): Image {
    return new Image(native.toImage(this, width, height, matrix));
  }

  /** A shader that tiles this picture's bounds, or `tileRect`, drawn at the scale in use. */
  makeShader(
    tileModeX = TileMode.Clamp,
    tileModeY = TileMode.Clamp,
    filter = FilterMode.Nearest,
    localMatrix?: MatrixLike | null,
    tileRect?: RectLike | null,
  ): Shader {
    return pictureShader(this, tileModeX, tileModeY, filter, localMatrix, tileRect);
  }

  protected override summary(): object {
    return { cullRect: this.cullRect(), approximateOpCount: this.approximateOpCount() };
  }
}
