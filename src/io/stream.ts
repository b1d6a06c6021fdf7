import { declareAbstract } from '../base/abstract';
import { type BytesLike, allocateBytes, firstBytes, toBytes } from '../base/bytes';
import { checkBoolean, checkInt, checkSize } from '../base/check';
import { SkiaError } from '../base/errors';
import { type OutList, deliver, storeList } from '../base/lists';
import type { LetGo } from '../base/release';
import { Resource, live } from '../base/resource';
import { OpenFile } from './files';

const PIECE = 64 * 1024;

/** The value, or Skia's boolean for a caller who gave a list to read into. */
const orStore = <T>(out: unknown, value: T | null): T | null | boolean =>
  deliver(value, out, (dst, found) =>
    storeList(dst, [Array.isArray(dst) ? found : Number(found)], 'out'),
  );

/**
 * Bytes that are read in order, synchronously. For a source of your own, extend it with `read` and
 * `isAtEnd`, and whatever else the source can do. Numbers are little-endian. The readers of one
 * value also take a list, put the value first in it, and then say whether there was one.
 */
export abstract class Stream extends Resource {
  #isDisposed = false;

  /** A {@link FILEStream}; null if the path is not a file that can be read. */
  static MakeFromFile(path: string): Stream | null {
    return FILEStream.Make(path);
  }

  /** Reads up to `size` bytes, or skips them if `buffer` is null. Fewer means the stream has ended. */
  abstract read(buffer: BytesLike | null, size?: number): number;

  /** Whether nothing is left to read. */
  abstract isAtEnd(): boolean;

  /** Passes over up to `size` bytes, and says how many. */
  skip(size: number): number {
    return this.read(null, size);
  }

  /** Reads without moving on; 0 if the stream cannot. */
  peek(_buffer: BytesLike, _size?: number): number {
    return 0;
  }

  #next(size: number): DataView | null {
    const bytes = new Uint8Array(size);
    return this.read(bytes, size) === size ? new DataView(bytes.buffer) : null;
  }

  /** A signed byte; null at the end. */
  readS8(): number | null;
  readS8(out: OutList<number>): boolean;
  readS8(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(1)?.getInt8(0) ?? null);
  }

  /** A signed 16-bit integer; null at the end. */
  readS16(): number | null;
  readS16(out: OutList<number>): boolean;
  readS16(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(2)?.getInt16(0, true) ?? null);
  }

  /** A signed 32-bit integer; null at the end. */
  readS32(): number | null;
  readS32(out: OutList<number>): boolean;
  readS32(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(4)?.getInt32(0, true) ?? null);
  }

  /** A byte; null at the end. */
  readU8(): number | null;
  readU8(out: OutList<number>): boolean;
  readU8(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(1)?.getUint8(0) ?? null);
  }

  /** An unsigned 16-bit integer; null at the end. */
  readU16(): number | null;
  readU16(out: OutList<number>): boolean;
  readU16(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(2)?.getUint16(0, true) ?? null);
  }

  /** An unsigned 32-bit integer; null at the end. */
  readU32(): number | null;
  readU32(out: OutList<number>): boolean;
  readU32(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(4)?.getUint32(0, true) ?? null);
  }

  /** Whether the next byte is other than zero; null at the end. */
  readBool(): boolean | null;
  readBool(out: OutList<boolean | number>): boolean;
  readBool(out?: OutList<boolean | number>): boolean | null {
    const byte = this.readU8();
    return orStore(out, byte === null ? null : byte !== 0);
  }

  /** A 32-bit float; null at the end. */
  readScalar(): number | null;
  readScalar(out: OutList<number>): boolean;
  readScalar(out?: OutList<number>): number | null | boolean {
    return orStore(out, this.#next(4)?.getFloat32(0, true) ?? null);
  }

  /** What `WStream.writePackedUInt` wrote; null at the end. */
  readPackedUInt(): number | null;
  readPackedUInt(out: OutList<number>): boolean;
  readPackedUInt(out?: OutList<number>): number | null | boolean {
    const byte = this.readU8();
    if (byte === 0xfe) return orStore(out, this.readU16());
    return orStore(out, byte === 0xff ? this.readU32() : byte);
  }

  /** Goes back to the start; false if the stream cannot. */
  rewind(): boolean {
    return this.seek(0);
  }

  /** Another stream of the same bytes, at their start; null if there cannot be one. */
  duplicate(): Stream | null {
    return null;
  }

  /** Another stream of the same bytes, at this one's position; null if there cannot be one. */
  fork(): Stream | null {
    return null;
  }

  /** Whether {@link getPosition} works. */
  hasPosition(): boolean {
    return false;
  }

  /** How far from the start the next read begins; 0 if that is not known. */
  getPosition(): number {
    return 0;
  }

  /** Whether {@link getLength} works. */
  hasLength(): boolean {
    return false;
  }

  /** The number of bytes from start to end; 0 if that is not known. */
  getLength(): number {
    return 0;
  }

  /** Goes to a position, or to the end if it is further; false if the stream cannot. */
  seek(_position: number): boolean {
    return false;
  }

  /** Goes forwards or backwards, stopping at either end; false if the stream cannot. */
  move(offset: number): boolean {
    checkInt(offset, 'offset', Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const position = Math.min(this.getPosition() + offset, Number.MAX_SAFE_INTEGER);
    return this.hasPosition() && this.seek(Math.max(0, position));
  }

  /** All the bytes, not copied, if they are in memory; otherwise null. */
  getMemoryBase(): Uint8Array | null {
    return null;
  }

  dispose(): void {
    this.#isDisposed = true;
  }

  isDisposed(): boolean {
    return this.#isDisposed;
  }
}
declareAbstract(Stream, 'read', 'isAtEnd');

/** A stream that knows its length and can go to any position. */
export abstract class StreamAsset extends Stream {
  #position = 0;

  abstract override getLength(): number;

  abstract override duplicate(): StreamAsset;

  /** Fills `buffer` from a position, and says how many bytes there were. */
  protected abstract readAt(position: number, buffer: Uint8Array): number;

  read(buffer: BytesLike | null, size?: number): number {
    const into = buffer === null ? null : firstBytes(buffer, 'buffer', size);
    const position = this.getPosition();
    const wanted = Math.min(into?.length ?? checkSize(size, 'size'), this.getLength() - position);
    const count = into && wanted > 0 ? this.readAt(position, into.subarray(0, wanted)) : wanted;
    this.#position = position + count;
    return count;
  }

  isAtEnd(): boolean {
    return this.getPosition() === this.getLength();
  }

  override fork(): StreamAsset {
    const twin = this.duplicate();
    twin.seek(this.getPosition());
    return twin;
  }

  override hasPosition(): boolean {
    return true;
  }

  override getPosition(): number {
    return Math.min(this.#position, this.getLength());
  }

  override hasLength(): boolean {
    return true;
  }

  override seek(position: number): boolean {
    this.#position = Math.min(checkSize(position, 'position'), this.getLength());
    return true;
  }

  protected override summary(): object {
    return { position: this.getPosition(), length: this.getLength() };
  }
}

/** Reads bytes in memory. */
export class MemoryStream extends StreamAsset {
  #bytes: Uint8Array | undefined;

  /** Shares the bytes, or the first `length` of them, and keeps them alive; or takes a copy. */
  constructor(bytes?: BytesLike | null, length?: number, copyData = false) {
    super();
    const used = firstBytes(bytes ?? new Uint8Array(0), 'bytes', length, 'length');
    this.#bytes = checkBoolean(copyData, 'copyData') ? used.slice() : used;
  }

  /** The same as the constructor. */
  static Make(data: BytesLike | null): MemoryStream {
    return new MemoryStream(data === null ? null : toBytes(data, 'data'));
  }

  /** Shares the bytes, or the first `length` of them. */
  static MakeDirect(data: BytesLike, length?: number): MemoryStream {
    return new MemoryStream(firstBytes(data, 'data', length));
  }

  /** Copies the bytes, or the first `length` of them. */
  static MakeCopy(data: BytesLike, length?: number): MemoryStream {
    return new MemoryStream(firstBytes(data, 'data', length).slice());
  }

  override getMemoryBase(): Uint8Array {
    return live(this.#bytes, 'MemoryStream');
  }

  getLength(): number {
    return this.getMemoryBase().length;
  }

  protected readAt(position: number, buffer: Uint8Array): number {
    buffer.set(this.getMemoryBase().subarray(position, position + buffer.length));
    return buffer.length;
  }

  override peek(buffer: BytesLike, size?: number): number {
    const position = this.getPosition();
    const count = this.read(toBytes(buffer, 'buffer'), size);
    this.seek(position);
    return count;
  }

  duplicate(): MemoryStream {
    return new MemoryStream(this.getMemoryBase());
  }

  override dispose(): void {
    super.dispose();
    this.#bytes = undefined;
  }
}

/** Reads a file, which stays open until the stream and its duplicates are disposed or collected. */
export class FILEStream extends StreamAsset {
  #file: OpenFile | undefined;
  readonly #letGo: LetGo;

  /** Throws `ERR_SKIA_FILE` if the path is not a file that can be read. */
  constructor(path: string);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this form is not public
  constructor(file: OpenFile);
  constructor(source: string | OpenFile) {
    super();
    this.#file = source instanceof OpenFile ? source : OpenFile.open(source);
    this.#letGo = this.#file.closing.claim(this);
  }

  /** Null where the constructor throws `ERR_SKIA_FILE`. */
  static Make(path: string): FILEStream | null {
    try {
      return new FILEStream(path);
    } catch (error) {
      if (error instanceof SkiaError) return null;
      throw error;
    }
  }

  /** The length that the file had when it was opened. */
  getLength(): number {
    return live(this.#file, 'FILEStream').length;
  }

  protected readAt(position: number, buffer: Uint8Array): number {
    return live(this.#file, 'FILEStream').readAt(position, buffer);
  }

  duplicate(): FILEStream {
    return new FILEStream(live(this.#file, 'FILEStream'));
  }

  override dispose(): void {
    super.dispose();
    this.#file = undefined;
    this.#letGo();
  }
}

/** The next `size` bytes of a stream, or as many as it has. They may be the stream's own memory. */
export function readBytes(stream: Stream, size = Infinity): Uint8Array {
  if (stream instanceof StreamAsset) {
    const start = stream.getPosition();
    const count = Math.min(size, stream.getLength() - start);
    const memory = stream.getMemoryBase();
    if (memory && count > 0) return memory.subarray(start, start + stream.skip(count));
    const bytes = allocateBytes(count);
    return bytes.subarray(0, stream.read(bytes, count));
  }
  const pieces: Uint8Array[] = [];
  for (let left = size; left > 0; left -= PIECE) {
    const piece = new Uint8Array(Math.min(left, PIECE));
    const count = checkSize(stream.read(piece, piece.length), "the stream's count", piece.length);
    pieces.push(piece.subarray(0, count));
    if (count < piece.length) break;
  }
  return Buffer.concat(pieces);
}
