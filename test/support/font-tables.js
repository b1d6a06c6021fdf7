// Makes fonts for tests by replacing the tables of a real one.

const { Typeface } = require('skia-direct');

const u16 = (...values) => Buffer.from(Uint16Array.from(values.flat()).buffer).swap16();
const u32 = (...values) => Buffer.from(Uint32Array.from(values.flat()).buffer).swap32();

/** A TrueType file with the tables of the font at `path`, but for `changes`; null drops a table. */
function withTables(path, changes) {
  const typeface = Typeface.MakeFromFile(path);
  const own = Array.from(typeface.getTableTags(), (tag) => [
    u32(tag).toString('latin1'),
    typeface.copyTableData(tag),
  ]);
  const tables = Object.entries({ ...Object.fromEntries(own), ...changes })
    .filter(([, content]) => content)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const parts = [u32(0x10000), u16(tables.length, 0, 0, 0)];
  const contents = tables.map(([, content]) => Buffer.concat([content], (content.length + 3) & ~3));
  let offset = 12 + 16 * tables.length;
  tables.forEach(([tag, content], i) => {
    parts.push(Buffer.from(tag, 'latin1'), u32(0, offset, content.length));
    offset += contents[i].length;
  });
  return Buffer.concat([...parts, ...contents]);
}

/** A `name` table that gives only a family. */
function nameTable(family) {
  const name = Buffer.from(family, 'utf16le').swap16();
  return Buffer.concat([u16(0, 1, 18, 3, 1, 0x409, 1, name.length, 0), name]);
}

const groups = (pairs) =>
  u32(
    pairs.length,
    pairs.flatMap(([code, glyph]) => [code, code, glyph]),
  );
const dense = (pairs, first, count) =>
  Array.from({ length: count }, (_, i) => new Map(pairs).get(first + i) ?? 0);
const span = (pairs) => [pairs[0][0], pairs.at(-1)[0] - pairs[0][0] + 1];

/** What follows the header in each format, for `[code, glyph]` pairs in order. */
const FORMATS = {
  0: (pairs) => Buffer.from(dense(pairs, 0, 256)),
  2(pairs) {
    const pages = [...new Set([0, ...pairs.map(([code]) => code >> 8)])];
    const keys = Array.from({ length: 256 }, (_, byte) => 8 * Math.max(0, pages.indexOf(byte)));
    const headers = pages.flatMap((_, i) => [0, 256, 0, 8 * (pages.length - i) - 6 + 512 * i]);
    return u16(
      keys,
      headers,
      pages.flatMap((page) => dense(pairs, page << 8, 256)),
    );
  },
  4(pairs) {
    const all = [...pairs, [0xffff, 0]];
    const codes = all.map(([code]) => code);
    const deltas = all.map(([code, glyph]) => glyph - code);
    return u16(2 * all.length, 0, 0, 0, codes, 0, codes, deltas, Array(all.length).fill(0));
  },
  6: (pairs) => u16(span(pairs), dense(pairs, ...span(pairs))),
  8: (pairs) => Buffer.concat([Buffer.alloc(8192), groups(pairs)]),
  10: (pairs) => Buffer.concat([u32(span(pairs)), u16(dense(pairs, ...span(pairs)))]),
  12: groups,
  13: groups,
};

/** A `cmap` table of these `[platform, encoding, format, pairs]`. */
function cmapTable(...maps) {
  let offset = 4 + 8 * maps.length;
  const records = [u16(0, maps.length)];
  const bodies = maps.map(([platform, encoding, format, pairs]) => {
    const body = FORMATS[format](pairs);
    const header =
      format < 8 ? u16(format, body.length + 6, 0) : u32(format << 16, body.length + 12, 0);
    records.push(u16(platform, encoding), u32(offset));
    offset += header.length + body.length;
    return Buffer.concat([header, body]);
  });
  return Buffer.concat([...records, ...bodies]);
}

module.exports = { cmapTable, nameTable, withTables };
