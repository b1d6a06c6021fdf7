// A blob's bytes are Skia's with two additions. Skia stores a typeface again for each run, so a
// repeat becomes a reference. And it takes bytes that end early for a shorter blob, so a trailer
// marks the end.

import { type BytesLike, toBytes } from '../../base/bytes';
import { checkFunction, checkObject } from '../../base/check';
import { MemoryStream, type Stream } from '../../io/stream';
import { native } from '../../native/generated/text/text-blob-serial';
import type { Handle, Native } from '../../native/types';
import { Typeface } from '../fonts/typeface';

/** Your own way of storing a blob's typefaces. The procs of a picture will do as well. */
export interface TypefaceSerialProcs<Context = unknown> {
  /** Sees each typeface once. Gives the bytes to store, or null to store the glyphs that the blob draws. */
  fTypefaceProc?: ((typeface: Typeface, context: Context) => BytesLike | null | undefined) | null;
  /** Passed to `fTypefaceProc`. */
  fTypefaceCtx?: Context;
}

/** The reader of what {@link TypefaceSerialProcs} stored, in either of Skia's forms. */
export interface TypefaceDeserialProcs<Context = unknown> {
  /** Sees the stored bytes of each typeface; null leaves them to `Typeface.MakeDeserialize`. */
  fTypefaceProc?: ((data: Buffer, context: Context) => Typeface | null | undefined) | null;
  /** The same for a stream. If both are given, this one is used. */
  fTypefaceStreamProc?: ((stream: Stream, context: Context) => Typeface | null | undefined) | null;
  /** Passed to either. */
  fTypefaceCtx?: Context;
}

const REFERENCE = '\0typeface';
const TRAILER = 'blob';

function marked(mark: string, value: number): Buffer {
  const bytes = Buffer.alloc(mark.length + 4, mark);
  bytes.writeUInt32LE(value, mark.length);
  return bytes;
}

function valueAfter(mark: string, bytes: Buffer): number | undefined {
  const matches =
    bytes.length === mark.length + 4 && bytes.toString('latin1', 0, mark.length) === mark;
  return matches ? bytes.readUInt32LE(mark.length) : undefined;
}

export function serializeBlob(blob: Native<'TextBlob'>, procs: TypefaceSerialProcs): Buffer {
  const { fTypefaceProc: store, fTypefaceCtx: context } = checkObject(procs, 'procs');
  if (store != null) checkFunction(store, 'procs.fTypefaceProc');
  const seen = new Map<number, number>();
  const bytes = native.serialize(blob, (handle): BytesLike => {
    const typeface = new Typeface(handle);
    const index = seen.get(typeface.uniqueID());
    if (index !== undefined) return marked(REFERENCE, index);
    seen.set(typeface.uniqueID(), seen.size);
    const own = toBytes(store?.(typeface, context) ?? Buffer.alloc(0), "the proc's result");
    return own.length > 0 ? own : native.storeTypeface(blob, typeface);
  });
  return Buffer.concat([bytes, marked(TRAILER, bytes.length)]);
}

export function deserializeBlob(
  data: Uint8Array,
  procs: TypefaceDeserialProcs,
): Handle<'TextBlob'> | null {
  const {
    fTypefaceProc: fromBytes,
    fTypefaceStreamProc: fromStream,
    fTypefaceCtx: context,
  } = checkObject(procs, 'procs');
  if (fromBytes != null) checkFunction(fromBytes, 'procs.fTypefaceProc');
  if (fromStream != null) checkFunction(fromStream, 'procs.fTypefaceStreamProc');
  const end = data.length - TRAILER.length - 4;
  if (end < 0 || valueAfter(TRAILER, Buffer.from(data.subarray(end))) !== end) return null;

  const seen: (Typeface | null)[] = [];
  return native.deserialize(data.subarray(0, end), (bytes) => {
    const index = valueAfter(REFERENCE, bytes);
    if (index !== undefined) return seen.at(index);
    const own = fromStream
      ? fromStream(new MemoryStream(bytes), context)
      : fromBytes?.(bytes, context);
    seen.push(own ?? Typeface.MakeDeserialize(bytes));
    return seen.at(-1);
  });
}
