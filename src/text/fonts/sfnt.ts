// Reads just enough of a TrueType or OpenType file to list and match it. A damaged file makes
// these functions throw a RangeError.

import type { Traits } from './face';
import { FontSlant, FontStyle } from './font-style';
import { toTag } from './tag';

/** Gives up to `length` bytes of a file. */
export type ReadAt = (position: number, length: number) => Buffer;

/** Where a face's tables are, by tag. */
export type Directory = Map<number, [position: number, length: number]>;

const HEADER_BYTES = 1024;
const MAX_FACES = 256;
const VERSIONS = [0x00010000, toTag('OTTO', 'tag'), toTag('true', 'tag')];

/** How many faces a file has, going by its first bytes. */
export function countFaces(start: Uint8Array): number {
  const header = Buffer.from(start.subarray(0, 52));
  const isCollection = header.length >= 12 && header.toString('latin1', 0, 4) === 'ttcf';
  return isCollection ? Math.min(header.readUInt32BE(8), MAX_FACES) : 1;
}

function readDirectory(read: ReadAt, position: number, start: Buffer): Directory {
  if (!VERSIONS.includes(start.readUInt32BE(0))) throw new RangeError('Not a font');
  const end = 12 + 16 * start.readUInt16BE(4);
  const records = end <= start.length ? start : read(position, end);
  const directory: Directory = new Map();
  for (let at = 12; at < end; at += 16) {
    directory.set(records.readUInt32BE(at), [
      records.readUInt32BE(at + 8),
      records.readUInt32BE(at + 12),
    ]);
  }
  return directory;
}

/** The directory of each face in a file. */
export function readDirectories(read: ReadAt): Directory[] {
  const start = read(0, HEADER_BYTES);
  if (start.toString('latin1', 0, 4) !== 'ttcf') return [readDirectory(read, 0, start)];
  const positions = read(12, 4 * countFaces(start));
  return Array.from({ length: countFaces(start) }, (_, i) => {
    const position = positions.readUInt32BE(4 * i);
    return readDirectory(read, position, read(position, HEADER_BYTES));
  });
}

const NAME_FAMILY = 1;
const NAME_TYPOGRAPHIC_FAMILY = 16;
const PLATFORM_MAC = 1;
const LANGUAGE_ENGLISH = 0x409;

/** The family names in a `name` table: the usual one first. */
export function readFamilies(table: Buffer): string[] {
  const names: [rank: number, name: string][] = [];
  const strings = table.readUInt16BE(4);
  for (let at = 6, end = 6 + 12 * table.readUInt16BE(2); at < end; at += 12) {
    const id = table.readUInt16BE(at + 6);
    if (id !== NAME_FAMILY && id !== NAME_TYPOGRAPHIC_FAMILY) continue;
    const start = strings + table.readUInt16BE(at + 10);
    const bytes = table.subarray(start, start + table.readUInt16BE(at + 8));
    const language = table.readUInt16BE(at + 4);
    const isMac = table.readUInt16BE(at) === PLATFORM_MAC;
    if (isMac && language !== 0) continue;
    const name = isMac ? bytes.toString('latin1') : Buffer.from(bytes).swap16().toString('utf16le');
    const isEnglish = language === 0 || language === LANGUAGE_ENGLISH;
    if (name) names.push([(id === NAME_FAMILY ? 2 : 0) + (isEnglish ? 0 : 1), name]);
  }
  return [...new Set(names.sort(([a], [b]) => a - b).map(([, name]) => name))];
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
