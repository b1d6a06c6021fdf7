// Skia asks a font for glyphs only by Unicode, so a font in a symbol or older encoding is rewritten
// with a Unicode map as it is opened. Everything that draws or measures then finds its characters.

import { native as lifetime } from '../../native/generated/support/lifetime';
import { native } from '../../native/generated/text/typeface';
import type { Handle } from '../../native/types';
import { legacyGlyphs, type Subtable, subtablesOf, unicodeMapOf } from './cmap';
import { toTag } from './tag';

const CMAP = toTag('cmap', 'tag');
const CFF_TABLES = ['CFF ', 'CFF2'].map((tag) => toTag(tag, 'tag'));
/** The platform Unicode with its full repertoire, which FreeType prefers to all the font's own. */
const ADDED_ENCODING = 0x004;
const NO_BYTES = Buffer.alloc(0);
const MAX_FONT_BYTES = 256 << 20;

/** Big-endian 32-bit numbers. */
function words(numbers: number[]): Buffer {
  const bytes = Buffer.alloc(4 * numbers.length);
  numbers.forEach((number, i) => bytes.writeUInt32BE(number >>> 0, 4 * i));
  return bytes;
}

/** A `cmap` table with the maps of `table`, and one of format 12 for `glyphs`, by character. */
function extendCmap(table: Buffer, glyphs: number[]): Buffer {
  const groups = glyphs.flatMap((glyph, character) => (glyph ? [character, character, glyph] : []));
  const added = words([12 << 16, 16 + 4 * groups.length, 0, groups.length / 3].concat(groups));
  const old = subtablesOf(table);
  const start = 4 + 8 * (old.length + 1);
  const records = old
    .map(({ encoding, data }) => [encoding, start + added.length + table.length - data.length])
    .concat([[ADDED_ENCODING, start]])
    .sort(([a], [b]) => a - b)
    .flatMap(([encoding, offset]) => [((encoding >> 8) << 16) | (encoding & 0xff), offset]);
  return Buffer.concat([words([old.length + 1].concat(records)), added, table]);
}

/** A font file of these tables. FreeType and HarfBuzz read neither checksums nor search hints. */
function assemble(tables: [tag: number, content: Buffer][]): Buffer {
  const isCff = tables.some(([tag]) => CFF_TABLES.includes(tag));
  const directory = [isCff ? toTag('OTTO', 'tag') : 0x10000, tables.length << 16, 0];
  let offset = 12 + 16 * tables.length;
  const parts = tables
    .sort(([a], [b]) => a - b)
    .flatMap(([tag, content]) => {
      const padding = Buffer.alloc(-content.length & 3);
      directory.push(tag, 0, offset, content.length);
      offset += content.length + padding.length;
      return [content, padding];
    });
  return Buffer.concat([words(directory), ...parts]);
}

/** A typeface's character maps; none if the table is damaged. */
export function mapsOf(typeface: Handle<'Typeface'>): Subtable[] {
  try {
    return subtablesOf(native.copyTableData(typeface, CMAP) ?? NO_BYTES);
  } catch {
    return [];
  }
}

/** The file of a face with its characters mapped from Unicode; undefined if it needs no change. */
function rewrite(typeface: Handle<'Typeface'>): Buffer | undefined {
  const maps = mapsOf(typeface);
  const legacy = legacyGlyphs(maps);
  if (legacy.size === 0) return undefined;
  const tags = Array.from(native.getTableTags(typeface));
  // Tables may overlap, and so add up to far more than their file.
  if (tags.reduce((sum, tag) => sum + native.getTableSize(typeface, tag), 0) > MAX_FONT_BYTES)
    return undefined;

  // Without a Unicode map FreeType guesses from the names of glyphs, which counts for less.
  const glyphs = Array.from(native.unicharsToGlyphs(typeface, [...Array(0x10000).keys()]));
  const isGuessed = !unicodeMapOf(maps);
  for (const [character, glyph] of legacy) {
    if (isGuessed || glyphs[character] === 0) glyphs[character] = glyph;
  }
  return assemble(
    tags.map((tag) => {
      const content = native.copyTableData(typeface, tag) ?? NO_BYTES;
      return [tag, tag === CMAP ? extendCmap(content, glyphs) : content];
    }),
  );
}

/** The upper half of a face's index picks a named instance of a variable font. */
const instanceOf = (index: number): number => index & ~0xffff;

/** Opens one face of a file; null if it is invalid. */
export function openFace(file: Handle<'FontFile'>, index: number): Handle<'Typeface'> | null {
  const typeface = native.makeFromFile(file, index);
  let bytes: Buffer | undefined;
  try {
    bytes = typeface ? rewrite(typeface) : undefined;
  } catch (error) {
    // The map is damaged, or this Node has no decoder for it.
    if ((error as Error).name !== 'RangeError') throw error;
  }
  if (!typeface || !bytes) return typeface;
  const rewritten = native.makeFile(bytes);
  const mapped = native.makeFromFile(rewritten, instanceOf(index));
  lifetime.dispose(rewritten);
  if (mapped) lifetime.dispose(typeface);
  return mapped ?? typeface;
}
