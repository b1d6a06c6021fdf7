import fs from 'node:fs';
import { declareAbstract } from '../base/abstract';
import { type BytesLike, firstBytes } from '../base/bytes';
import { checkBoolean, checkInt, checkNumber, checkString } from '../base/check';
import type { LetGo } from '../base/release';
import { Resource, checkLive, live } from '../base/resource';
import { closingOf, onFile } from './files';
import { MemoryStream } from './stream';

/**
 * Takes bytes in order, synchronously. For a destination of your own, extend it with `write` and
 * `bytesWritten`. Numbers are little-endian, and every write says whether it succeeded.
 */
export abstract class WStream extends Resource {
  #isDisposed = false;

  /** Writes the bytes, or the first `size` of them. */
  abstract write(buffer: BytesLike, size?: number): boolean;

  /** How many bytes have been written. */
  abstract bytesWritten(): number;

  /** Passes on whatever is being held back. */
  flush(): void {
    // The streams of this package hold nothing back.
  }

  #writeInteger(value: number, size: number): boolean {
    const range = 2 ** (8 * size);
    const bytes = Buffer.alloc(size);
    bytes.writeUIntLE((checkInt(value, 'value', -range / 2, range - 1) + range) % range, 0, size);
    return this.write(bytes, size);
  }

  /** Writes one byte, signed or not. */
  write8(value: number): boolean {
    return this.#writeInteger(value, 1);
  }

  /** Writes a 16-bit integer, signed or not. */
  write16(value: number): boolean {
    return this.#writeInteger(value, 2);
  }

  /** Writes a 32-bit integer, signed or not. */
  write32(value: number): boolean {
    return this.#writeInteger(value, 4);
  }

  /** Writes one byte: 1 or 0. */
  writeBool(value: boolean): boolean {
    return this.write8(Number(checkBoolean(value, 'value')));
  }

  /** Writes a 32-bit float. */
  writeScalar(value: number): boolean {
    const bytes = Buffer.alloc(4);
    bytes.writeFloatLE(checkNumber(value, 'value'));
    return this.write(bytes, 4);
  }

  /** Writes an unsigned 32-bit integer in one, three or five bytes. */
  writePackedUInt(value: number): boolean {
    if (checkInt(value, 'value', 0, 0xffffffff) < 0xfe) return this.write8(value);
    return value <= 0xffff
      ? this.write8(0xfe) && this.write16(value)
      : this.write8(0xff) && this.write32(value);
  }

  /** Writes text as UTF-8, with no terminator. */
  writeText(text: string): boolean {
    const bytes = Buffer.from(checkString(text, 'text'));
    return this.write(bytes, bytes.length);
  }

  dispose(): void {
    this.#isDisposed = true;
  }

  isDisposed(): boolean {
    return this.#isDisposed;
  }

  protected override summary(): object {
    return { bytesWritten: this.bytesWritten() };
  }
}
declareAbstract(WStream, 'write', 'bytesWritten');

/** Gathers bytes in memory. */
export class DynamicMemoryWStream extends WStream {
  #content: { pieces: Uint8Array[]; size: number } | undefined = { pieces: [], size: 0 };

  write(buffer: BytesLike, size?: number): boolean {
    const piece = firstBytes(buffer, 'buffer', size).slice();
    const content = live(this.#content, 'DynamicMemoryWStream');
    content.pieces.push(piece);
    content.size += piece.length;
    return true;
  }

  bytesWritten(): number {
    return live(this.#content, 'DynamicMemoryWStream').size;
  }

  /** Hands over what has been written, and starts again empty. */
  detachAsData(): Buffer {
    const bytes = Buffer.concat(live(this.#content, 'DynamicMemoryWStream').pieces);
    this.reset();
    return bytes;
  }

  /** Hands over what has been written as a stream, and starts again empty. */
  detachAsStream(): MemoryStream {
    return new MemoryStream(this.detachAsData());
  }

  /** Drops what has been written. */
  reset(): void {
    checkLive(this, 'DynamicMemoryWStream');
    this.#content = { pieces: [], size: 0 };
  }

  override dispose(): void {
    super.dispose();
    this.#content = undefined;
  }
}

/** Writes a file, which stays open until the stream is disposed or collected. */
export class FILEWStream extends WStream {
  readonly #path: string;
  readonly #letGo: LetGo;
  #file: { descriptor: number; size: number } | undefined;

  /** Makes or empties the file. This and every write throw `ERR_SKIA_FILE` if they fail. */
  constructor(path: string) {
    super();
    this.#path = checkString(path, 'path');
    const descriptor = onFile('write', path, () => fs.openSync(path, 'w'));
    this.#file = { descriptor, size: 0 };
    this.#letGo = closingOf(descriptor).claim(this);
  }

  write(buffer: BytesLike, size?: number): boolean {
    const bytes = firstBytes(buffer, 'buffer', size);
    const file = live(this.#file, 'FILEWStream');
    onFile('write', this.#path, () => fs.writeFileSync(file.descriptor, bytes));
    file.size += bytes.length;
    return true;
  }

  bytesWritten(): number {
    return live(this.#file, 'FILEWStream').size;
  }

  /** Waits until the bytes are on the disk. */
  fsync(): void {
    const { descriptor } = live(this.#file, 'FILEWStream');
    onFile('write', this.#path, () => fs.fsyncSync(descriptor));
  }

  override dispose(): void {
    super.dispose();
    this.#file = undefined;
    this.#letGo();
  }
}
