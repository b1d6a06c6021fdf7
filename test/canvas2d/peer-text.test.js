// The attributes and functions about text that come from @napi-rs/canvas, compared with it.

const fs = require('node:fs');
const peer = require('@napi-rs/canvas');
const ours = require('skia-direct/canvas');
const { INTER, arimo, describeWithNoto, noto } = require('../support/fonts');
const { context, inkBounds, pixels } = require('./support');

const { GlobalFonts } = ours;
const OPTICAL = INTER.replace('wght', 'opsz');

/** Expects a function of a library and a new context of it to give the same for both. */
function expectAlike(use) {
  const [actual, expected] = [ours, peer].map((library) =>
    use(library, library.createCanvas(1, 1).getContext('2d')),
  );
  expect(actual).toEqual(expected);
  return actual;
}

const widthOf = (ctx, text) => Math.round(ctx.measureText(text).width);

afterEach(() => {
  GlobalFonts.removeAll();
  peer.GlobalFonts.removeAll();
});

test.each(
  Object.entries({
    fontVariationSettings: [
      "'wght' 700",
      '"wght" 7.50,"wdth" -8, "wght" 1e2',
      'wght 7',
      '"wgh" 1',
      '"wght"',
      '"wght" 1px',
      '"wght" 5,',
      '',
      'NORMAL',
    ],
    fontFeatureSettings: [
      '"liga"',
      `'liga' off, "tnum" ON, 'salt' 2`,
      '"a" 1',
      '"liga" 1.5',
      '"liga" 1 2',
      'normal, "liga"',
      'normal',
    ],
    fontVariantLigatures: [
      'none',
      'contextual  NO-common-ligatures',
      'none contextual',
      'contextual no-contextual',
      'contextual contextual',
    ],
    fontVariantNumeric: [
      'slashed-zero tabular-nums ordinal oldstyle-nums',
      'lining-nums oldstyle-nums',
      'none',
    ],
    fontVariantPosition: ['sub', 'SUPER', 'sub super'],
    fontSizeAdjust: [
      'ex-height .5',
      'cap-height 0.7',
      'from-font',
      'ch-width from-font',
      '-1',
      '50%',
      'ch-width',
      '1 2',
      'none',
    ],
    fontOpticalSizing: ['NONE', 'other', 'auto'],
  }),
)('%s is parsed, outlasts a change of font, and is restored', (name, values) => {
  const seen = expectAlike((_, ctx) => {
    ctx.save();
    const results = values.map(
      (value) => Object.assign(ctx, { [name]: value, font: '9px serif' })[name],
    );
    ctx[name] = values[0];
    ctx.restore();
    return [...results, ctx[name]];
  });
  expect(seen[0]).not.toBe(seen.at(-1));
});

/** Expects a style to change the width of a text, and by as much in both libraries. */
function expectEffect(file, text, style, base) {
  const [plain, styled] = expectAlike((library, ctx) => {
    library.GlobalFonts.registerFromPath(file, 'Tuned');
    return [{ font: '100px Tuned', ...base }, style].map((each) =>
      widthOf(Object.assign(ctx, each), text),
    );
  });
  expect(styled).not.toBe(plain);
}

test.each([
  [{ fontVariationSettings: '"wght" 850, "none" 1' }],
  [{ fontVariationSettings: '"wght" 100' }, { font: 'bold 100px Tuned' }],
  [{ fontVariationSettings: '"opsz" 20' }],
  [{ fontOpticalSizing: 'none' }],
  [{ fontFeatureSettings: '"tnum"' }],
  [{ fontFeatureSettings: '"tnum" off' }, { fontVariantNumeric: 'tabular-nums' }],
  [{ fontVariantNumeric: 'diagonal-fractions' }],
])('%j takes effect in a variable font', (style, base = {}) => {
  expectEffect(OPTICAL, 'Hello 11/14', style, base);
});

describeWithNoto('in Noto', () => {
  test.each([
    [{ fontVariantLigatures: 'none' }, { font: '1000px Tuned' }],
    [
      { fontFeatureSettings: '"liga"' },
      { letterSpacing: '9px', fontVariantLigatures: 'common-ligatures' },
    ],
    [{ fontVariantPosition: 'super' }, {}],
    ...['0.4', 'cap-height 0.5', 'ch-width 1', 'ic-width 2'].map((fontSizeAdjust) => [
      { fontSizeAdjust },
      {},
    ]),
  ])('%j takes effect', (style, base) => {
    expectEffect(noto('NotoSerif-Regular'), 'waffle fit 12', style, base);
  });

  test('a size adjusted from the font scales the other fonts to the first', () => {
    GlobalFonts.registerFromPath(arimo('cyrillic-400-normal.woff2'), 'First');
    const ctx = Object.assign(context(), { font: '1000px First, "Noto Sans"' });
    const before = [widthOf(ctx, 'ж'), widthOf(ctx, 'x')];
    ctx.fontSizeAdjust = 'cap-height from-font';
    // The heights of the two fonts' capitals, from their OS/2 tables.
    expect(widthOf(ctx, 'ж')).toBe(before[0]);
    expect(widthOf(ctx, 'x') / before[1]).toBeCloseTo(1409 / 2048 / 0.714, 2);
  });
});

describe('GlobalFonts', () => {
  const REGULAR = arimo('latin-400-normal.woff2');

  test('descriptors choose among the faces of a family', () => {
    const widths = expectAlike(({ GlobalFonts: fonts }, ctx) => {
      fonts.registerFromPath(REGULAR, 'Mine', { weight: 'normal' });
      fonts.register(fs.readFileSync(INTER), 'Mine', { weight: '800 600' });
      fonts.registerFromPath(arimo('latin-700-normal.woff2'), 'Mine', {
        weight: 400,
        style: 'oblique 10deg',
      });
      fonts.registerFromPath(OPTICAL, 'Mine', { weight: 100, stretch: '75%' });
      return ['', '600', '700', '900', 'oblique', 'condensed'].map((style) =>
        widthOf(Object.assign(ctx, { font: `${style} 100px Mine` }), 'Hamburg'),
      );
    });
    expect(new Set(widths).size).toBe(6);
  });

  test('a descriptor that is not valid is left to the font', () => {
    GlobalFonts.registerFromPath(REGULAR, 'Mine', {
      weight: 'heavy',
      style: 7,
      stretch: 'condensed',
    });
    expect(JSON.parse(GlobalFonts.getFamilies())).toContainEqual({
      family: 'Mine',
      styles: [{ weight: 400, width: 'condensed', style: 'normal' }],
    });
  });

  test('an alias draws with its family, for as long as that is there', () => {
    expectAlike(({ GlobalFonts: fonts }, ctx) => {
      const key = fonts.registerFromPath(INTER, 'Mine');
      const results = [fonts.setAlias('Missing', 'Second'), fonts.setAlias('Mine', 'Second')];
      ctx.font = '100px Second';
      results.push(
        widthOf(ctx, 'Hamburg'),
        fonts.families.some(({ family }) => family === 'Second'),
      );
      return [...results, fonts.remove(key), fonts.has('Second')];
    });
  });

  test('fonts are removed in batches, or all at once', () => {
    const keys = ['A', 'B', 'C'].map((name) => GlobalFonts.registerFromPath(INTER, name));
    expect(keys[0]).toBeInstanceOf(ours.FontKey);
    expect(new Set(keys.map(({ typefaceId }) => typefaceId)).size).toBe(3);
    expect(() => GlobalFonts.removeBatch([keys[2], 7])).toThrow(/each of fontKeys/);
    expect(GlobalFonts.removeBatch([keys[0], keys[0], keys[1]])).toBe(2);
    GlobalFonts.setAlias('Arimo', 'D');
    expect(['A', 'C', 'D'].map(GlobalFonts.has)).toEqual([false, true, true]);
    expect(GlobalFonts.removeAll()).toBe(1);
    expect(['C', 'D', 'Arimo'].map(GlobalFonts.has)).toEqual([false, false, true]);
    expect(GlobalFonts.loadSystemFonts()).toBe(GlobalFonts.families.length);
  });

  test('lists the axes of a variable font', () => {
    const [[axes]] = expectAlike(({ GlobalFonts: fonts }) => {
      fonts.registerFromPath(OPTICAL, 'Variable');
      fonts.registerFromPath(REGULAR, 'Static');
      return ['Variable', 'Static', 'Missing'].map((name) => [
        Array.from(fonts.getVariationAxes(name, 400, 5, 0), (axis) => ({ ...axis })),
        fonts.hasVariations(name, 400, 5, 0),
      ]);
    });
    expect(axes).toHaveLength(2);
  });
});

test('convertSVGTextToPath gives the same picture without text', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="100" height="50">
    <rect width="5" height="5"/><text x="10" y="40" font-size="30">Type</text></svg>`;
  const converted = ours.convertSVGTextToPath(svg);
  expect(converted.toString()).not.toContain('<text');
  const [before, after] = await Promise.all(
    [Buffer.from(svg), converted].map(async (bytes) => {
      const ctx = context();
      ctx.drawImage(await ours.loadImage(bytes), 0, 0);
      return inkBounds(ctx);
    }),
  );
  expect(before[2]).toBeGreaterThan(70);
  after.forEach((edge, i) => expect(Math.abs(edge - before[i])).toBeLessThanOrEqual(1));
});

test('the text renderer and the drawing mode are kept, and change no pixel', () => {
  const draw = (ctx) => (ctx.fillText('Type', 5, 20), pixels(ctx));
  const before = draw(context());
  const ctx = context();
  expect([ours.getTextRenderer(), ctx.textDrawingMode]).toEqual(['portable', 'path']);
  ours.setTextRenderer('system');
  expect(() => ours.setTextRenderer()).toThrow(/renderer/);
  for (const mode of ['glyph', 'other']) ctx.textDrawingMode = mode;
  expect([ours.getTextRenderer(), ctx.textDrawingMode]).toEqual(['system', 'glyph']);
  expect(draw(ctx)).toEqual(before);
});
