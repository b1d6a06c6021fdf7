import { readFileSync } from 'node:fs';
import { type BytesLike, allocateBytes, firstBytes, toBytes } from '../base/bytes';
import { checkSize, checkString } from '../base/check';
import { PLAIN } from '../base/keys';
import { Resource, live } from '../base/resource';

/** A run of bytes. Whatever takes a `Data` also takes a typed array or an `ArrayBuffer`. */
export class Data extends Resource {
  #bytes: Uint8Array | undefined;

  /** Shares the bytes. */
  constructor(bytes: BytesLike) {
    super();
    this.#bytes = toBytes(bytes, 'bytes');
  }

  /** Copies the bytes, or the first `length` of them. */
  static MakeWithCopy(bytes: BytesLike, length?: number): Data {
    const source = firstBytes(bytes, 'bytes', length, 'length');
    const copy = allocateBytes(source.length);
    copy.set(source);
    return new Data(copy);
  }

  /** Shares the bytes, or the first `length` of them, and keeps them alive. */
  static MakeWithoutCopy(bytes: BytesLike, length?: number): Data {
    return new Data(firstBytes(bytes, 'bytes', length, 'length'));
  }

  /** `length` zero bytes. */
  static MakeZeroInitialized(length: number): Data {
    return new Data(allocateBytes(checkSize(length, 'length')));
  }

  /** The same as {@link MakeZeroInitialized}: uninitialised memory is never exposed. */
  static MakeUninitialized(length: number): Data {
    return Data.MakeZeroInitialized(length);
  }

  /** The text as UTF-8, followed by a zero byte. */
  static MakeWithCString(text: string | null): Data {
    return Data.MakeWithCopy(Buffer.from(`${text === null ? '' : checkString(text, 'text')}\0`));
  }

  /** A file's content; null if it cannot be read. */
  static MakeFromFileName(path: string): Data | null {
    checkString(path, 'path');
    try {
      return new Data(readFileSync(path));
    } catch {
      return null;
    }
  }

  /** Shares a part of `source`, cut to its end. */
  static MakeSubset(source: BytesLike, offset: number, length: number): Data {
    const end = checkSize(offset, 'offset') + checkSize(length, 'length');
    return new Data(toBytes(source, 'source').subarray(offset, end));
  }

  /** No bytes. */
  static MakeEmpty(): Data {
    return new Data(new Uint8Array(0));
  }

  /** The bytes, as the addon reads them. */
  get [PLAIN](): Uint8Array {
    return this.bytes();
  }

  /** The bytes themselves, not a copy. */
  bytes(): Uint8Array {
    return live(this.#bytes, 'Data');
  }

  /** The same as {@link bytes}. */
  data(): Uint8Array {
    return this.bytes();
  }

  /** The same as {@link bytes}. */
  writable_data(): Uint8Array {
    return this.bytes();
  }

  /** Copies a part, cut to the end, into `buffer` unless that is null. Gives the part's length. */
  copyRange(offset: number, length: number, buffer: BytesLike | null): number {
    const part = Data.MakeSubset(this, offset, length).bytes();
    if (buffer !== null) firstBytes(buffer, 'buffer', part.length, 'length').set(part);
    return part.length;
  }

  /** The number of bytes. */
  size(): number {
    return this.bytes().length;
  }

  /** Whether there are no bytes. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** The same as {@link isEmpty}. */
  empty(): boolean {
    return this.isEmpty();
  }

  /** Whether the other bytes are the same. */
  equals(other: BytesLike | null): boolean {
    return other !== null && Buffer.compare(this.bytes(), toBytes(other, 'other')) === 0;
  }

  dispose(): void {
    this.#bytes = undefined;
  }

  isDisposed(): boolean {
    return this.#bytes === undefined;
  }

  protected override summary(): object {
    return { size: this.size() };
  }
}
