// Unpacks gzip streams and ZIP archives. Each states its size, which is checked before it is unpacked.

import { asBuffer, zlib } from '../codec/svg-file';
import { MAX_BYTES, malformed, overLimit } from './json';

interface Entry {
  flags: number;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  header: number;
}

const END = 'PK\x05\x06';
const END_SIZE = 22;
const END_64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const EXTRA_64 = 1;
const IS_IN_EXTRA_64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const ENCRYPTED = 1;
const MAX_ENTRIES = 65_535;
/** The most that deflate can shrink anything. */
const BEST_RATIO = 1032;

const tooLarge = (): Error => overLimit(`is larger than ${MAX_BYTES / 2 ** 20} MiB when unpacked`);

/** Runs code that reads packed data, where any other failure than ours means damage. */
function unpacking<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if ((cause as { code?: string }).code?.startsWith('ERR_SKIA')) throw cause;
    throw malformed('its compressed data is cut off or damaged', cause);
  }
}

export const isZip = (file: Uint8Array): boolean => file[0] === 0x50 && file[1] === 0x4b;

export const gunzip = (file: Uint8Array): Uint8Array =>
  unpacking(() => {
    const size = asBuffer(file).readUInt32LE(file.length - 4);
    if (size > file.length * BEST_RATIO) throw new RangeError('The stated size is impossible');
    if (size > MAX_BYTES) throw tooLarge();
    return zlib().gunzipSync(file, { maxOutputLength: size || 1 });
  });

function readEntry(file: Buffer, at: number, extra: Buffer): Entry {
  let field = 0;
  while (field + 4 <= extra.length && extra.readUInt16LE(field) !== EXTRA_64)
    field += 4 + extra.readUInt16LE(field + 2);
  field -= 4;
  const [size, packedSize, header] = [24, 20, 42].map((offset) => {
    const value = file.readUInt32LE(at + offset);
    return value === IS_IN_EXTRA_64 ? Number(extra.readBigUInt64LE((field += 8))) : value;
  });
  const [flags, method] = [file.readUInt16LE(at + 8), file.readUInt16LE(at + 10)];
  return { flags, method, checksum: file.readUInt32LE(at + 16), size, packedSize, header };
}

function readDirectory(file: Buffer): Map<string, Entry> {
  const end = file.lastIndexOf(END, -END_SIZE, 'latin1');
  const long = (offset: number): number => Number(file.readBigUInt64LE(offset));
  const is64 = end >= 20 && file.readUInt32LE(end - 20) === END_64_LOCATOR;
  let at = is64 ? long(long(end - 12) + 48) : file.readUInt32LE(end < 0 ? end : end + 16);
  const entries = new Map<string, Entry>();
  while (file.readUInt32LE(at) === DIRECTORY_ENTRY) {
    if (entries.size === MAX_ENTRIES) throw overLimit(`holds more than ${MAX_ENTRIES} files`);
    const nameEnd = at + 46 + file.readUInt16LE(at + 28);
    const extraEnd = nameEnd + file.readUInt16LE(at + 30);
    // Windows PowerShell writes its own separator.
    const name = file.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(name, readEntry(file, at, file.subarray(nameEnd, extraEnd)));
    at = extraEnd + file.readUInt16LE(at + 32);
  }
  return entries;
}

/** A ZIP archive. All that is read from it counts towards one limit. */
export class Zip {
  readonly #file: Buffer;
  readonly #entries: Map<string, Entry>;
  #unpacked = 0;

  constructor(file: Uint8Array) {
    this.#file = asBuffer(file);
    this.#entries = unpacking(() => readDirectory(this.#file));
  }

  get names(): string[] {
    return [...this.#entries.keys()];
  }

  read(name: string): Uint8Array | undefined {
    const entry = this.#entries.get(name);
    if (!entry) return undefined;
    const { flags, method, checksum, size, packedSize, header } = entry;
    if (flags & ENCRYPTED) throw malformed('it is encrypted');
    if (method !== STORED && method !== DEFLATED)
      throw malformed(`it is compressed by ZIP's method ${method}, and not by deflate`);
    if ((this.#unpacked += Math.max(size, packedSize)) > MAX_BYTES) throw tooLarge();
    return unpacking(() => {
      const file = this.#file;
      const start = header + 30 + file.readUInt16LE(header + 26) + file.readUInt16LE(header + 28);
      const packed = file.subarray(start, start + packedSize);
      const bytes =
        method === STORED ? packed : zlib().inflateRawSync(packed, { maxOutputLength: size || 1 });
      // Node has had this function since 20.15.
      const { crc32 } = zlib() as Partial<ReturnType<typeof zlib>>;
      if (bytes.length !== size || (crc32 && crc32(bytes) !== checksum))
        throw new RangeError(`${name} does not match its checksum`);
      return bytes;
    });
  }
}
