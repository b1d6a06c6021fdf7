// Reads a `cmap` table, which gives the glyph of each character. A damaged one makes these
// functions throw a RangeError.

/** One of a font's maps. `data` runs from its start to the end of the table. */
export interface Subtable {
  /** The platform times 0x100, plus its number for the encoding. */
  encoding: number;
  data: Buffer;
}

const SYMBOL = 0x300;
/** Where a symbol font keeps the glyphs of the first 256 characters. */
const SYMBOL_PAGE = 0xf000;
const WINDOWS_UNICODE = [0x301, 0x30a];
/** The encodings that reach past U+FFFF. */
const FULL_UNICODE = [0x004, 0x006, 0x30a];
const VARIATION_SEQUENCES = 0x005;

/** TextDecoder's names for the encodings from before Unicode, best first. */
const LEGACY_LABELS = new Map([
  [0x302, 'shift_jis'],
  [0x303, 'gbk'],
  [0x304, 'big5'],
  [0x305, 'euc-kr'],
  [0x101, 'shift_jis'],
  [0x102, 'big5'],
  [0x103, 'euc-kr'],
  [0x119, 'gbk'],
  [0x107, 'x-mac-cyrillic'],
  [0x100, 'macintosh'],
]);

export function subtablesOf(table: Buffer): Subtable[] {
  return Array.from({ length: table.readUInt16BE(2) }, (_, i) => ({
    encoding: table.readUInt16BE(4 + 8 * i) * 0x100 + table.readUInt16BE(6 + 8 * i),
    data: table.subarray(table.readUInt32BE(8 + 8 * i)),
  }));
}

/** The first index below `count` at which `endAt` is `code` or more. */
function search(count: number, code: number, endAt: (index: number) => number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endAt(middle) < code) low = middle + 1;
    else high = middle;
  }
  return low;
}

const inArray = (map: Buffer, at: number, count: number, index: number): number =>
  index >= 0 && index < count ? map.readUInt16BE(at + 2 * index) : 0;

const shifted = (glyph: number, delta: number): number => glyph && (glyph + delta) & 0xffff;

function inPages(map: Buffer, code: number): number {
  const isPair = code > 0xff;
  const page = inArray(map, 6, 0x100, isPair ? code >> 8 : code);
  if (page > 0 !== isPair) return 0;
  const [first, count, delta, offset] = [0, 2, 4, 6].map((at) => map.readUInt16BE(518 + page + at));
  return offset && shifted(inArray(map, 524 + page + offset, count, (code & 0xff) - first), delta);
}

function inSegments(map: Buffer, code: number): number {
  const stride = map.readUInt16BE(6);
  const at = 2 * search(stride >> 1, code, (i) => map.readUInt16BE(14 + 2 * i));
  if (at >= stride || code === 0xffff) return 0;
  const [start, delta, offset] = [1, 2, 3].map((row) => map.readUInt16BE(16 + row * stride + at));
  if (code < start || offset === 0xffff) return 0;
  if (offset === 0) return (code + delta) & 0xffff;
  return shifted(map.readUInt16BE(16 + 3 * stride + at + offset + 2 * (code - start)), delta);
}

/** `step` is how much the glyph rises from one code of a group to the next. */
function inGroups(map: Buffer, code: number, step: number): number {
  const count = map.readUInt32BE(0);
  const index = search(count, code, (i) => map.readUInt32BE(8 + 12 * i));
  const past = index < count ? code - map.readUInt32BE(4 + 12 * index) : -1;
  return past < 0 ? 0 : map.readUInt32BE(12 + 12 * index) + step * past;
}

function glyphIn({ data: map }: Subtable, code: number): number {
  switch (map.readUInt16BE(0)) {
    case 0:
      return code < 0x100 ? map.readUInt8(6 + code) : 0;
    case 2:
      return inPages(map, code);
    case 4:
      return inSegments(map, code);
    case 6:
      return inArray(map, 10, map.readUInt16BE(8), code - map.readUInt16BE(6));
    case 8:
      return inGroups(map.subarray(8204), code, 1);
    case 10:
      return inArray(map, 20, map.readUInt32BE(16), code - map.readUInt32BE(12));
    case 12:
      return inGroups(map.subarray(12), code, 1);
    case 13:
      return inGroups(map.subarray(12), code, 0);
    default:
      return 0;
  }
}

const isFull = ({ encoding }: Subtable): boolean => FULL_UNICODE.includes(encoding);

const isUnicode = ({ encoding }: Subtable): boolean =>
  (encoding >> 8 === 0 && encoding !== VARIATION_SEQUENCES) ||
  encoding >> 8 === 2 ||
  WINDOWS_UNICODE.includes(encoding);

/** The map that FreeType reads characters from. */
export const unicodeMapOf = (maps: Subtable[]): Subtable | undefined =>
  maps.findLast(isFull) ?? maps.findLast(isUnicode);

/** Whether a font's letters may be any pictures at all, as Wingdings' are. */
export function isSymbolEncoded(maps: Subtable[]): boolean {
  const has = (wanted: number) => maps.some(({ encoding }) => encoding === wanted);
  return has(SYMBOL) && !WINDOWS_UNICODE.some(has);
}

function* entriesOf(map: Subtable): Generator<[code: number, glyph: number]> {
  for (let code = 0; code < 0xffff; code++) {
    const glyph = glyphIn(map, code);
    if (glyph !== 0) yield [code, glyph];
  }
}

/**
 * The glyph of each character in a symbol map, or in a font's only maps if they are older than
 * Unicode. FreeType finds none of these. It is empty for nearly every font.
 */
export function legacyGlyphs(maps: Subtable[]): Map<number, number> {
  const glyphs = new Map<number, number>();
  const find = (wanted: number) => maps.find(({ encoding }) => encoding === wanted);
  const symbols = maps.some(isFull) ? undefined : find(SYMBOL);
  for (const [code, glyph] of symbols ? entriesOf(symbols) : []) {
    glyphs.set(code, glyph);
    const character = code ^ SYMBOL_PAGE;
    if (character <= 0xff && !glyphs.has(character)) glyphs.set(character, glyph);
  }
  if (symbols ?? unicodeMapOf(maps)) return glyphs;

  for (const [encoding, label] of LEGACY_LABELS) {
    const map = find(encoding);
    if (!map) continue;
    const decoder = new TextDecoder(label);
    for (const [code, glyph] of entriesOf(map)) {
      const text = decoder.decode(Uint8Array.from(code > 0xff ? [code >> 8, code] : [code]));
      if (text.length === 1 && text !== '\ufffd') glyphs.set(text.charCodeAt(0), glyph);
    }
    break;
  }
  return glyphs;
}

/** Tells whether a character has a glyph. */
export function readCoverage(maps: Subtable[]): (character: number) => boolean {
  const [unicode, legacy] = [unicodeMapOf(maps), legacyGlyphs(maps)];
  return (character) =>
    legacy.has(character) || (unicode !== undefined && glyphIn(unicode, character) !== 0);
}
