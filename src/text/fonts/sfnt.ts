// Reads just enough of a TrueType or OpenType file to list and match it. A damaged file makes
// these functions throw a RangeError.

import type { Traits } from './face';
import { FontSlant, FontStyle } from './font-style';
import { toTag } from './tag';

/** Gives up to `length` bytes of a file. */
export type ReadAt = (position: number, length: number) => Buffer;

const RECORDS = 12;
const RECORD_BYTES = 16;

/** Where a face's tables are. Hundreds are read at start-up, so it indexes nothing. */
export class Directory {
  readonly #bytes: Buffer;
  readonly #records: string;

  constructor(read: ReadAt, position: number, start: Buffer) {
    if (!VERSIONS.includes(start.readUInt32BE(0))) throw new RangeError('Not a font');
    const end = RECORDS + RECORD_BYTES * start.readUInt16BE(4);
    this.#bytes = end <= start.length ? start : read(position, end);
    if (this.#bytes.length < end) throw new RangeError('Not a whole font');
    this.#records = this.#bytes.toString('latin1', RECORDS, end);
  }

  /** The table with this tag, or no bytes if there is none. */
  read(read: ReadAt, tag: string): Buffer {
    const at = this.#find(tag);
    const bytes = this.#bytes;
    return at < 0 ? NO_BYTES : read(bytes.readUInt32BE(at + 8), bytes.readUInt32BE(at + 12));
  }

  has(tag: string): boolean {
    return this.#find(tag) >= 0;
  }

  #find(tag: string): number {
    const records = this.#records;
    let at = records.indexOf(tag);
    while (at % RECORD_BYTES > 0) at = records.indexOf(tag, at + 1);
    return at < 0 ? at : RECORDS + at;
  }
}

const HEADER_BYTES = 1024;
const NO_BYTES = Buffer.alloc(0);
const MAX_FACES = 256;
const COLLECTION = toTag('ttcf', 'tag');
const VERSIONS = [0x00010000, toTag('OTTO', 'tag'), toTag('true', 'tag')];

/** How many faces a file has, going by its first bytes. */
export function countFaces(start: Uint8Array): number {
  const header = Buffer.from(start.subarray(0, 52));
  const isCollection = header.length >= 12 && header.toString('latin1', 0, 4) === 'ttcf';
  return isCollection ? Math.min(header.readUInt32BE(8), MAX_FACES) : 1;
}

/** The directory of each face in a file. */
export function readDirectories(read: ReadAt): Directory[] {
  const start = read(0, HEADER_BYTES);
  if (start.readUInt32BE(0) !== COLLECTION) return [new Directory(read, 0, start)];
  const positions = read(12, 4 * countFaces(start));
  return Array.from({ length: countFaces(start) }, (_, i) => {
    const position = positions.readUInt32BE(4 * i);
    return new Directory(read, position, read(position, HEADER_BYTES));
  });
}

const NAME_FAMILY = 1;
const NAME_TYPOGRAPHIC_FAMILY = 16;
const PLATFORM_MAC = 1;
const LANGUAGE_ENGLISH = 0x409;

/** The family names in a `name` table: the usual one first. */
export function readFamilies(table: Buffer): string[] {
  const view = new DataView(table.buffer, table.byteOffset, table.length);
  const strings = view.getUint16(4);
  // By rank: the typographic family before the plain one, and English before other languages.
  const ranks: string[][] = [[], [], [], []];
  for (let at = 6, end = 6 + 12 * view.getUint16(2); at < end; at += 12) {
    const id = view.getUint16(at + 6);
    if (id !== NAME_FAMILY && id !== NAME_TYPOGRAPHIC_FAMILY) continue;
    const start = strings + view.getUint16(at + 10);
    const stop = Math.min(start + view.getUint16(at + 8), table.length);
    const language = view.getUint16(at + 4);
    const isMac = view.getUint16(at) === PLATFORM_MAC;
    if (isMac && language !== 0) continue;
    let name = '';
    if (isMac) name = table.toString('latin1', start, stop);
    else for (let i = start; i < stop; i += 2) name += String.fromCharCode(view.getUint16(i));
    const isEnglish = language === 0 || language === LANGUAGE_ENGLISH;
    if (name) ranks[(id === NAME_FAMILY ? 2 : 0) + (isEnglish ? 0 : 1)].push(name);
  }
  const names = ranks[0].concat(ranks[1], ranks[2], ranks[3]);
  return names.length > 1 ? [...new Set(names)] : names;
}

function readStyle(os2: Buffer, head: Buffer): FontStyle {
  if (os2.length < 64) {
    const macStyle = head.readUInt16BE(44);
    return new FontStyle(
      macStyle & 1 ? 700 : 400,
      5,
      macStyle & 2 ? FontSlant.Italic : FontSlant.Upright,
    );
  }
  const selection = os2.readUInt16BE(62);
  const upright = selection & 1 ? FontSlant.Italic : FontSlant.Upright;
  const slant = selection & 0x200 ? FontSlant.Oblique : upright;
  return new FontStyle(os2.readUInt16BE(4) || 400, os2.readUInt16BE(6) || 5, slant);
}

/** A face's style and axes. `table` gives no bytes for one that is absent. */
export function readTraits(table: (tag: string) => Buffer): Traits {
  const fvar = table('fvar');
  const axes = new Map<number, [number, number]>();
  for (let i = 0; fvar.length > 0 && i < fvar.readUInt16BE(8); i++) {
    const at = fvar.readUInt16BE(4) + i * fvar.readUInt16BE(10);
    const fixed = (offset: number) => fvar.readInt32BE(at + offset) / 0x10000;
    axes.set(fvar.readUInt32BE(at), [fixed(4), fixed(12)]);
  }
  return { style: readStyle(table('OS/2'), table('head')), axes };
}
