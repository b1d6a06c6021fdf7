import { declareAbstract } from '../base/abstract';
import type { BytesLike } from '../base/bytes';
import { checkInstance, checkMethods } from '../base/check';
import { SkiaError } from '../base/errors';
import { FilterMode } from '../base/sampling';
import { type MatrixLike, Rect, type RectLike } from '../geometry';
import { Image } from '../image/image';
import { MemoryStream, Stream } from '../io/stream';
import { WStream } from '../io/w-stream';
import { native } from '../native/generated/canvas/picture';
import { NativeObject, adopt } from '../native/object';
import type { Handle } from '../native/types';
import { type Shader, pictureShader } from '../paint/shader';
import { TileMode } from '../paint/tile-mode';
import type { Canvas } from './canvas';
import {
  type DeserialProcs,
  type SerialProcs,
  deserializePicture,
  serializePicture,
} from './picture-serial';

/** Stops a playback. Also `Picture.AbortCallback`; a plain function will do. */
export abstract class PictureAbortCallback {
  /** Asked before each command. True stops the playback and restores the canvas. */
  abstract abort(): boolean;
}
declareAbstract(PictureAbortCallback, 'abort');

/** Recorded drawing that can be replayed at any size. Immutable; a `PictureRecorder` makes one. */
export class Picture extends NativeObject<'Picture'> {
  /** {@link PictureAbortCallback} under Skia's name. */
  static readonly AbortCallback = PictureAbortCallback;

  /** Reads what {@link serialize} wrote, from the bytes or the first `size` of them; else null. */
  static MakeFromData<Context>(
    data: BytesLike | null,
    ...rest:
      | [procs?: DeserialProcs<Context> | null]
      | [size: number, procs?: DeserialProcs<Context> | null]
  ): Picture | null {
    if (data === null) return null;
    const [size, procs] = (typeof rest[0] === 'number' ? rest : [undefined, ...rest]) as [
      number?,
      (DeserialProcs<Context> | null)?,
    ];
    return Picture.MakeFromStream(MemoryStream.MakeDirect(data, size), procs);
  }

  /** As {@link MakeFromData}. A stream that can seek is left just after the picture. */
  static MakeFromStream<Context>(
    stream: Stream | null,
    procs?: DeserialProcs<Context> | null,
  ): Picture | null {
    if (stream === null) return null;
    return adopt(Picture, deserializePicture(checkInstance(stream, 'stream', Stream), procs ?? {}));
  }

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

  /** The picture in Skia's own format (SKP), with its images and typefaces. */
  serialize<Context>(procs?: SerialProcs<Context> | null): Buffer;
  /** Writes those bytes to a stream. Throws `ERR_SKIA_FILE` if it refuses them. */
  serialize<Context>(stream: WStream, procs?: SerialProcs<Context> | null): void;
  serialize(first?: WStream | SerialProcs | null, procs?: SerialProcs | null): Buffer | undefined {
    if (!(first instanceof WStream || 'write' in Object(first)))
      return serializePicture(this, first ?? {}, wrap);
    const stream = checkInstance(first, 'stream', WStream);
    const bytes = serializePicture(this, procs ?? {}, wrap);
    if (stream.write(bytes, bytes.length)) return undefined;
    throw new SkiaError('ERR_SKIA_FILE', 'The stream did not take the picture');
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

const wrap = (handle: Handle<'Picture'>): Picture => new Picture(handle);
