const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const { FontMgr, Typeface } = require('skia-direct');
const { deregisterAllFonts, registerFont } = require('skia-direct/canvas');
const { runInChild } = require('../../support/child');
const { cmapTable, nameTable, withTables } = require('../../support/font-tables');
const { arimo } = require('../../support/fonts');
const { tempDir } = require('../../support/temp');

// Each font draws its first character as Arimo's "W", and its second as "i".
const [W, I] = Typeface.MakeFromFile(arimo()).unicharsToGlyphs([0x57, 0x69]);
const WIDTH = (100 * (1933 + 455)) / 2048;

const map = (platform, encoding, format, a, b) => [
  platform,
  encoding,
  format,
  [
    [a, W],
    [b, I],
  ],
];
const fontOf = (family, cmap) =>
  withTables(arimo(), { cmap, name: nameTable(family), GPOS: null, GSUB: null });

const SYMBOL = map(3, 0, 4, 0xf061, 0xf0e9);
const FONTS = Object.entries({
  Symbol: ['aé', SYMBOL],
  'Symbol by its own codes': ['\uf061\uf0e9', SYMBOL],
  'Symbol from zero': ['aé', map(3, 0, 4, 0x61, 0xe9)],
  'Symbol in format 6': ['aé', map(3, 0, 6, 0xf061, 0xf0e9)],
  'Symbol beside Mac Roman': ['aé', map(1, 0, 0, 0x20, 0x21), SYMBOL],
  'Symbol beside Unicode': ['aé', map(0, 3, 4, 0xf061, 0xf0e9), SYMBOL],
  'Mac Roman in format 0': ['aé', map(1, 0, 0, 0x61, 0x8e)],
  'Mac Roman in format 6': ['a™', map(1, 0, 6, 0x61, 0xaa)],
  'Shift JIS in format 2': ['aあ', map(3, 2, 2, 0x61, 0x82a0)],
  'Big5 in format 4': ['a中', map(3, 4, 4, 0x61, 0xa4a4)],
  'Unicode in format 0': ['aé', map(0, 3, 0, 0x61, 0xe9)],
  'Unicode in format 2': ['a中', map(3, 1, 2, 0x61, 0x4e2d)],
  'Unicode in format 4': ['a中', map(3, 1, 4, 0x61, 0x4e2d)],
  'Unicode in format 6': ['aé', map(3, 1, 6, 0x61, 0xe9)],
  'Unicode in format 8': ['aé', map(3, 10, 8, 0x61, 0xe9)],
  'Unicode in format 10': ['𐐀𐐅', map(3, 10, 10, 0x10400, 0x10405)],
  'Unicode in format 12': ['a𐐅', map(0, 4, 12, 0x61, 0x10405)],
  'Unicode in format 13': ['a𐐅', map(0, 6, 13, 0x61, 0x10405)],
  'ISO 10646': ['aé', map(2, 1, 4, 0x61, 0xe9)],
}).map(([family, [text, ...maps]]) => [family, text, fontOf(family, cmapTable(...maps))]);

/** How wide some text is to each of the four ways of setting it. It also runs in a child. */
function widths(family, text) {
  const skia = require('skia-direct');
  const ctx = require('skia-direct/canvas').createCanvas(1, 1).getContext('2d');
  ctx.font = `100px "${family}"`;
  const textStyle = { fontFamilies: [family], fontSize: 100 };
  const paragraph = new skia.ParagraphBuilder({ textStyle }).addText(text).build().layout(1000);
  const font = new skia.Font(skia.Typeface.MakeFromName(family), 100);
  // An underline is as long as the text's advance.
  const svg = skia.SVG.parse(
    `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="1"><text y="-12" font-size="100"
      font-family="'${family}'" text-decoration="underline">${text}</text></svg>`,
  );
  const row = new Uint8Array(300);
  svg.toImage().readPixels(skia.ImageInfo.MakeA8(300, 1), row, 300, 0, 0);
  const underline = row.reduce((sum, alpha) => sum + alpha / 255, 0);
  return [
    ctx.measureText(text).width,
    paragraph.getLongestLine(),
    font.measureText(text),
    underline,
  ];
}

const RIGHT = Array(4).fill(expect.closeTo(WIDTH, -0.3));

afterEach(deregisterAllFonts);

test.each(FONTS)('a registered font draws its own glyphs: %s', (family, text, bytes) => {
  registerFont(bytes);
  expect(widths(family, text)).toEqual(RIGHT);
});

function install(fonts) {
  const folder = tempDir();
  fonts.forEach(([, , bytes], i) => fs.writeFileSync(path.join(folder, `${i}.ttf`), bytes));
  return { SKIA_DIRECT_FONT_DIRS: folder };
}

test('so does each when it is installed', () => {
  const measured = runInChild(`(...all) => all.map((each) => [each[0], (${widths})(...each)])`, {
    args: FONTS.map(([family, text]) => [family, text]),
    env: install(FONTS),
  });
  expect(measured).toEqual(FONTS.map(([family]) => [family, RIGHT]));
});

test('a symbol font stands in for its own codes, but never for letters', () => {
  const fallbacks = (file) => {
    const fonts = require('skia-direct').FontMgr.RefDefault();
    if (file) fonts.register(file);
    return [0x61, 0xf061].map((character) =>
      fonts.matchFamilyStyleCharacter('Missing', null, null, character).getFamilyName(),
    );
  };
  const env = install(FONTS.slice(0, 1));
  expect(runInChild(fallbacks, { env })).toEqual(['Arimo', 'Symbol']);
  const args = [path.join(env.SKIA_DIRECT_FONT_DIRS, '0.ttf')];
  expect(runInChild(fallbacks, { args, env: { SKIA_DIRECT_FONT_DIRS: '' } })).toEqual([
    'Arimo',
    'Symbol',
  ]);
});

test('a symbol font keeps its characters when serialized, and is rewritten only once', () => {
  const typeface = Typeface.MakeFromData(FONTS[0][2]);
  const copy = Typeface.MakeDeserialize(typeface.serialize());
  expect([...copy.unicharsToGlyphs([0x61, 0xf061, 0x62])]).toEqual([W, W, 0]);
  const cmap = typeface.copyTableData('cmap');
  expect(Typeface.MakeFromData(fontOf('Again', cmap)).copyTableData('cmap')).toEqual(cmap);
});

test('a font with a damaged map still opens', () => {
  const damage = fc.array(fc.tuple(fc.nat(600), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const maps = fc.constantFrom(SYMBOL, map(1, 0, 6, 0x61, 0x8e), map(3, 2, 2, 0x61, 0x82a0));
  const property = fc.property(maps, damage, (each, changes) => {
    const cmap = cmapTable(each);
    for (const [at, value] of changes) cmap[at % cmap.length] = value;
    expect(FontMgr.RefEmpty().register(fontOf('Damaged', cmap)).families).toEqual(['Damaged']);
  });
  fc.assert(property, { numRuns: 30 });
});
