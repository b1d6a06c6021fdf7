const { createCanvas } = require('skia-direct/canvas');
const { runInChild } = require('../support/child');
const { askChromium, describeWithChromium, difference } = require('../support/chromium');
const { SANITIZED } = require('../support/optional');
const { context } = require('./support');

/** Sets each line on a canvas of its own, here or in a browser. */
function setLines(makeCanvas, lines) {
  return lines.map(([text, style]) => {
    const ctx = makeCanvas(300, 50).getContext('2d');
    Object.assign(ctx, { textRendering: 'geometricPrecision' }, style);
    ctx.fillText(text, ctx.direction === 'rtl' ? 295 : 5, 36);
    const { width, actualBoundingBoxAscent: ascent } = ctx.measureText(text);
    const pixels = btoa(String.fromCharCode(...ctx.getImageData(0, 0, 300, 50).data));
    return { width, ascent, pixels };
  });
}

const CAPS = [
  'small-caps',
  'all-small-caps',
  'petite-caps',
  'all-petite-caps',
  'unicase',
  'titling-caps',
];
const SPACED = { font: '30px "Noto Sans Arabic", "Noto Sans"', letterSpacing: '6px' };

const LINES = [
  // DejaVu has no small capitals; Noto has them, but no petite ones and no unicase.
  ...['31px "DejaVu Serif"', '31px "Noto Sans"'].flatMap((font) =>
    CAPS.map((fontVariantCaps) => ['Hum, ße\u0301 12 Жж', { font, fontVariantCaps }]),
  ),
  ['Hello World', { font: 'small-caps bold 25px "DejaVu Sans"', letterSpacing: '2px' }],
  ['mini', { font: 'small-caps 40px "DejaVu Serif"', lang: 'tr' }],
  ...['سلام', 'سَلام، سلام!', 'ab سلام 12 ١٢', '«سلام»'].map((text) => [text, SPACED]),
  ['سلام! (لا) ab', { ...SPACED, direction: 'rtl' }],
  ...['q\u0301b', 'a\u200bb\u00adc\u2060d', 'काकी', 'a\u2028b'].map((text) => [text, SPACED]),
  ['שָׁלוֹם', { ...SPACED, font: '30px "Noto Sans Hebrew"' }],
  ['น้ำดี', { ...SPACED, font: '30px "Noto Sans Thai"' }],
];

describeWithChromium('capitals and spacing, against Chromium', () => {
  let theirs;
  beforeAll(() => {
    const make =
      '(width, height) => Object.assign(document.createElement("canvas"), { width, height })';
    theirs = askChromium(`(${setLines})(${make}, ${JSON.stringify(LINES)})`);
  }, 180_000);

  test.each(LINES.map((line, i) => [...line, i]))('%s in %j', (text, style, i) => {
    const [ours] = setLines(createCanvas, [[text, style]]);
    expect(ours.width).toBeCloseTo(theirs[i].width, 1);
    // Chromium rounds the box of each glyph outwards.
    expect(Math.abs(ours.ascent - theirs[i].ascent)).toBeLessThan(1.5);
    const [a, b] = [ours, theirs[i]].map(({ pixels }) => Buffer.from(pixels, 'base64'));
    // A short line would be that close to nothing at all.
    const ink = difference(Buffer.alloc(b.length), b).far;
    expect(difference(a, b).far).toBeLessThan(Math.min(0.006, ink / 2));
  });
});

test('imitated small capitals are capitals at 70% of the size, also in SVG output', () => {
  const canvas = createCanvas(200, 50, 'svg');
  const ctx = Object.assign(canvas.getContext('2d'), { font: '28px Arimo' });
  const { width } = ctx.measureText('MINI');
  ctx.font = 'small-caps 40px Arimo';
  expect(ctx.measureText('mini').width).toBe(width);
  ctx.fillText('mini', 0, 40);
  expect(canvas.toBuffer().toString()).toMatch(/font-size="28"[^>]*>\s*MINI/);
});

describe('a line past the limit', () => {
  test('is counted in bytes of UTF-8', () => {
    expect(() => context().measureText('中'.repeat(1_400_000))).toThrow(
      /at most 4194304, got 4200000/,
    );
  });

  test('is refused before memory is spent on it', () => {
    const { errors, megabytes } = runInChild(() => {
      const { Font, TextBlob } = require('skia-direct');
      const ctx = require('skia-direct/canvas').createCanvas(1, 1).getContext('2d');
      ctx.fillText('é', 0, 0);
      const text = 'é\n'.repeat(1e8);
      const { peakMegabytes } = require('./test/support/peak-memory');
      const before = peakMegabytes();
      const errors = [
        () => ctx.fillText(text, 0, 0),
        () => ctx.strokeText(text, 0, 0),
        () => ctx.measureText(text),
        () => new Font().measureText(text),
        () => TextBlob.MakeFromString(text, new Font()),
      ].map((call) => {
        try {
          return call();
        } catch (error) {
          return error.message;
        }
      });
      return { errors, megabytes: peakMegabytes() - before };
    });
    expect(errors).toEqual(Array(5).fill(expect.stringMatching(/length of text to be at most/)));
    if (!SANITIZED) expect(megabytes).toBeLessThan(30);
  });
});
