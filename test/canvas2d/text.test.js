const fs = require('node:fs');
const { GlobalFonts, deregisterAllFonts, registerFont } = require('skia-direct/canvas');
const { describeWithNoto, noto } = require('../support/fonts');
const { context, inkBounds, pixels, thrownBy } = require('./support');

test('the measured bounds are those of the ink, for every alignment and baseline', () => {
  for (const textAlign of ['left', 'center', 'end']) {
    for (const textBaseline of [
      'top',
      'hanging',
      'middle',
      'alphabetic',
      'ideographic',
      'bottom',
    ]) {
      const ctx = Object.assign(context(300, 120), {
        font: '30px sans-serif',
        textAlign,
        textBaseline,
      });
      ctx.fillText('Høpe', 150, 60);
      const m = ctx.measureText('Høpe');
      const measured = [
        150 - m.actualBoundingBoxLeft,
        60 - m.actualBoundingBoxAscent,
        150 + m.actualBoundingBoxRight,
        60 + m.actualBoundingBoxDescent,
      ];
      inkBounds(ctx).forEach((edge, i) => expect(Math.abs(edge - measured[i])).toBeLessThan(1.5));
      expect(m.emHeightAscent + m.emHeightDescent).toBeCloseTo(30);
    }
  }
});

test('spacing adds to the width, and a relative one follows the font', () => {
  const ctx = Object.assign(context(), { font: '20px sans-serif' });
  const plain = ctx.measureText('a b c').width;
  Object.assign(ctx, { font: '5px sans-serif', letterSpacing: '0.5em', wordSpacing: '3px' });
  ctx.font = '20px sans-serif';
  expect(ctx.measureText('a b c').width).toBeCloseTo(plain + 5 * 10 + 2 * 3, 1);
});

test('white space is a space, and a null character is nothing', () => {
  const ctx = context();
  expect(ctx.measureText('a\t\n\f\rb\0').width).toBeCloseTo(ctx.measureText('a    b').width);
  expect(ctx.measureText('').width).toBe(0);
});

test('a maximum width squeezes text, and one that is not positive hides it', () => {
  const ctx = Object.assign(context(), { font: '40px sans-serif', textAlign: 'right' });
  for (const limit of [0, -1, NaN]) ctx.fillText('HHHHHH', 90, 40, limit);
  expect(inkBounds(ctx)).toBeNull();
  ctx.fillText('HHHHHH', 90, 40, 60);
  const [left, , right] = inkBounds(ctx);
  expect(Math.max(Math.abs(left - 30), Math.abs(right - 90))).toBeLessThanOrEqual(2);
});

test.each([
  ['fillText', 30],
  ['strokeText', 30],
  ['fillText', 300],
])("%s at %i pixels has hard edges while antialias is 'none'", (method, size) => {
  const ctx = context(100, 100);
  const draw = (antialias) => {
    ctx.reset();
    Object.assign(ctx, { antialias, font: `${size}px Arimo` })[method]('Aw', 3.3, 90);
    return [new Set(pixels(ctx)).size, ctx.measureText('Aw').width];
  };
  const [[soft, width], hard, again] = ['default', 'none', 'gray'].map(draw);
  expect(soft).toBeGreaterThan(2);
  expect([hard, again]).toEqual([
    [2, width],
    [soft, width],
  ]);
});

describeWithNoto('registering', () => {
  afterEach(deregisterAllFonts);

  function sample(font, ctx = context()) {
    ctx.reset();
    ctx.font = font;
    ctx.fillText('Sample', 0, 30);
    return pixels(ctx).toString('base64');
  }

  test('takes effect on a context that has already used the name, until withdrawn', () => {
    const ctx = context();
    const before = sample('20px Mine', ctx);
    const key = GlobalFonts.register(fs.readFileSync(noto('NotoSerif-Bold')), 'Mine');
    expect(sample('20px Mine', ctx)).toBe(sample('bold 20px "Noto Serif"'));
    expect(GlobalFonts.families).toContainEqual({
      family: 'Mine',
      styles: [{ weight: 700, width: 'normal', style: 'normal' }],
    });
    expect([GlobalFonts.remove(key), GlobalFonts.remove(key), GlobalFonts.has('Mine')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(sample('20px Mine', ctx)).toBe(before);
  });

  test('a face is found by the weight and style that it was given', () => {
    registerFont(noto('NotoSans-Regular'), { family: 'Mine', style: 'Regular' });
    registerFont(noto('NotoSerif-Regular'), {
      family: 'Mine',
      weight: 'bold',
      style: 'italic',
    });
    expect(sample('20px Mine')).toBe(sample('20px "Noto Sans"'));
    expect(sample('italic bold 20px Mine')).toBe(sample('20px "Noto Serif"'));
  });

  test.each([null, ''])('a font keeps its own name if its alias is %j', (alias) => {
    const { families } = GlobalFonts.registerFromPath(noto('NotoSerif-Bold'), alias);
    expect(families).toEqual(['Noto Serif']);
  });

  test('a missing file or a wrong weight throws', () => {
    expect(thrownBy(() => GlobalFonts.registerFromPath(noto('missing')))).toBe('ERR_SKIA_FILE');
    expect(() => registerFont(noto('NotoSans-Regular'), { weight: 'heavy' })).toThrow(
      /face\.weight/,
    );
  });
});
