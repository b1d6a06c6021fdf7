import type { BytesLike } from '../base/bytes';
import { checkFunction, checkObject } from '../base/check';
import { Image } from '../image/image';
import { MemoryStream, type Stream, readBytes } from '../io/stream';
import { native } from '../native/generated/canvas/picture-serial';
import type { Handle } from '../native/types';
import { Typeface } from '../text/fonts/typeface';
import type { Picture } from './picture';

/** Gives the bytes to store for an object, or null to store it the usual way. */
export type SerialProc<T, Context> = (object: T, context: Context) => BytesLike | null | undefined;

/** Makes an object from the bytes that a {@link SerialProc} gave, or gives null. */
export type DeserialProc<T, Context> = (data: Buffer, context: Context) => T | null | undefined;

/** Your own ways of storing the parts of a picture, such as by a key into a cache. */
export interface SerialProcs<Context = unknown> {
  /** Sees the picture itself, and then those inside it. */
  fPictureProc?: SerialProc<Picture, Context> | null;
  /** Passed to `fPictureProc`. */
  fPictureCtx?: Context;
  /** Sees the images. */
  fImageProc?: SerialProc<Image, Context> | null;
  /** Passed to `fImageProc`. */
  fImageCtx?: Context;
  /** Sees the typefaces. */
  fTypefaceProc?: SerialProc<Typeface, Context> | null;
  /** Passed to `fTypefaceProc`. */
  fTypefaceCtx?: Context;
}

/** The readers of what {@link SerialProcs} stored. A picture with a part that nothing reads is null. */
export interface DeserialProcs<Context = unknown> {
  /** Sees what the serial `fPictureProc` gave. */
  fPictureProc?: DeserialProc<Picture, Context> | null;
  /** Passed to `fPictureProc`. */
  fPictureCtx?: Context;
  /** Sees the bytes of every image; null leaves them to the usual decoder. */
  fImageProc?: DeserialProc<Image, Context> | null;
  /** Passed to `fImageProc`. */
  fImageCtx?: Context;
  /** Sees what the serial `fTypefaceProc` gave. */
  fTypefaceProc?: DeserialProc<Typeface, Context> | null;
  /** Passed to `fTypefaceProc`. */
  fTypefaceCtx?: Context;
}

/** A caller's proc as the addon calls it. */
function bound<From, To, Context, Result>(
  proc: ((value: To, context: Context) => Result) | null | undefined,
  name: string,
  context: Context | undefined,
  convert: (value: From) => To,
): ((value: From) => Result) | null {
  if (proc == null) return null;
  checkFunction(proc, `procs.${name}`);
  return (value) => proc(convert(value), context as Context);
}

export function serializePicture<Context>(
  picture: Picture,
  procs: SerialProcs<Context>,
  wrap: (inner: Handle<'Picture'>) => Picture,
): Buffer {
  checkObject(procs, 'procs');
  return native.serialize(
    picture,
    bound(procs.fPictureProc, 'fPictureProc', procs.fPictureCtx, wrap),
    bound(procs.fImageProc, 'fImageProc', procs.fImageCtx, (handle) => new Image(handle)),
    bound(
      procs.fTypefaceProc,
      'fTypefaceProc',
      procs.fTypefaceCtx,
      (handle) => new Typeface(handle),
    ),
  );
}

export function deserializePicture<Context>(
  source: Stream,
  procs: DeserialProcs<Context>,
): Handle<'Picture'> | null {
  checkObject(procs, 'procs');
  const seeks = source.hasLength() && source.hasPosition() && source.seek(source.getPosition());
  const stream = seeks ? source : new MemoryStream(readBytes(source));
  const start = stream.getPosition();
  const same = (data: Buffer): Buffer => data;
  const [handle, taken] = native.deserialize(
    (position, size) => {
      stream.seek(start + position);
      return readBytes(stream, size);
    },
    stream.getLength() - start,
    bound(procs.fPictureProc, 'fPictureProc', procs.fPictureCtx, same),
    bound(procs.fImageProc, 'fImageProc', procs.fImageCtx, same),
    bound(procs.fTypefaceProc, 'fTypefaceProc', procs.fTypefaceCtx, same),
  );
  stream.seek(start + taken);
  return handle;
}
