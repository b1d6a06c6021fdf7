const fc = require('fast-check');
const { BlendMode, ColorFilter, ColorMatrix, ColorSpace, InvertStyle } = require('skia-direct');
const { expectPixels, filled, toGamma, toLinear } = require('../support/formula');
const { maxDifference } = require('../support/pixels');

const COLOR = [0.8, 0.4, 0.2, 1];
const rgb = (change) => [...COLOR.slice(0, 3).map(change), 1];
const inverse = Array.from({ length: 256 }, (_, i) => 255 - i);
const scale = (by) => ColorFilter.MakeMatrix(new ColorMatrix().setScale(by, by, by));
const add = ColorFilter.MakeMatrix(new ColorMatrix().postTranslate(0.1, 0.1, 0.1));
const luma = (color) => 0.2126 * color[0] + 0.7152 * color[1] + 0.0722 * color[2];

test.each([
  ['blend', ColorFilter.MakeBlend([0.5, 0.5, 0.5, 1], BlendMode.Screen), rgb((v) => 0.5 + v / 2)],
  ['a blend that does nothing', ColorFilter.MakeBlend('red', BlendMode.Dst), COLOR],
  [
    'matrix',
    ColorFilter.MakeMatrix([0, 1, 0, 0, 0, 0, 0, 1, 0, 0.1, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]),
    [0.4, 0.3, 0.8, 1],
  ],
  [
    'an unclamped matrix',
    scale(0.25).makeComposed(ColorFilter.MakeMatrix(new ColorMatrix().setScale(4, 4, 4), false)),
    COLOR,
  ],
  ['a clamped matrix', scale(0.25).makeComposed(scale(4)), [0.25, 0.25, 0.2, 1]],
  [
    'a third of a turn of hue',
    ColorFilter.MakeHSLAMatrix(new ColorMatrix().postTranslate(1 / 3, 0, 0)),
    [0.2, 0.8, 0.4, 1],
  ],
  ['compose', ColorFilter.MakeCompose(add, scale(0.5)), rgb((v) => v / 2 + 0.1)],
  ['compose of nothing', ColorFilter.MakeCompose(null, null), COLOR],
  ['lerp', ColorFilter.MakeLerp(0.25, null, scale(0)), rgb((v) => v * 0.75)],
  ['to gamma', ColorFilter.MakeLinearToSRGBGamma(), rgb(toGamma)],
  ['to linear', ColorFilter.MakeSRGBToLinearGamma(), rgb(toLinear)],
  [
    'table',
    ColorFilter.MakeTable(inverse.map((_, i) => (i === 255 ? i : i >> 1))),
    rgb((v) => v / 2),
  ],
  [
    'tables',
    ColorFilter.MakeTableARGB(null, Uint8Array.from(inverse), null, inverse),
    [0.2, 0.4, 0.8, 1],
  ],
  ['lighting', ColorFilter.MakeLighting(0xff808080, 0xff000033), [0.4, 0.2, 0.3, 1]],
  ['luma', ColorFilter.MakeLuma(), [0, 0, 0, luma(COLOR)]],
  [
    'grey',
    ColorFilter.MakeHighContrast({ grayscale: true }),
    rgb(() => toGamma(luma(rgb(toLinear)))),
  ],
  [
    'inverse',
    ColorFilter.MakeHighContrast({ invertStyle: InvertStyle.InvertBrightness }),
    rgb((v) => toGamma(1 - toLinear(v))),
  ],
  [
    'contrast',
    ColorFilter.MakeHighContrast({ contrast: -0.5 }),
    rgb((v) => toGamma(0.5 + (toLinear(v) - 0.5) / 3)),
  ],
  ['overdraw', ColorFilter.MakeOverdraw([0, 0, 0, 0, 0, 'blue']), [0, 0, 1, 1]],
  [
    'a working space',
    scale(0.5).makeWithWorkingColorSpace(ColorSpace.MakeSRGBLinear()),
    rgb((v) => toGamma(toLinear(v) / 2)),
  ],
])('%s', (_, colorFilter, expected) => {
  expectPixels(filled(2, 2, { color: COLOR, colorFilter }), () => expected);
  expect(maxDifference(colorFilter.filterColor4f(COLOR), expected)).toBeLessThan(0.005);
});

test('says what it is', () => {
  expect(ColorFilter.MakeBlend('red', BlendMode.SrcIn).asAColorMode()).toEqual({
    color: 0xffff0000,
    mode: BlendMode.SrcIn,
  });
  expect(scale(2).asAColorMatrix()).toEqual([
    2, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 1, 0,
  ]);
  const other = ColorFilter.MakeLuma();
  expect([other.asAColorMode(), other.asAColorMatrix()]).toEqual([null, null]);
  expect([add.isAlphaUnchanged(), other.isAlphaUnchanged()]).toEqual([true, false]);
});

test('ColorMatrix concatenates as filters compose', () => {
  const entries = fc.array(
    fc.integer({ min: 0, max: 12 }).map((v) => v / 64),
    { minLength: 20, maxLength: 20 },
  );
  fc.assert(
    fc.property(entries, entries, (a, b) => {
      a[19] = b[19] = 0.25;
      const composed = ColorFilter.MakeMatrix(a)
        .makeComposed(ColorFilter.MakeMatrix(b))
        .filterColor4f(COLOR);
      for (const matrix of [new ColorMatrix(a).preConcat(b), new ColorMatrix(b).postConcat(a)]) {
        expect(
          maxDifference(ColorFilter.MakeMatrix(matrix).filterColor4f(COLOR), composed),
        ).toBeLessThan(1e-4);
      }
    }),
  );
  const drained = ColorFilter.MakeMatrix(new ColorMatrix().setSaturation(0.5)).filterColor4f(COLOR);
  expect(
    maxDifference(
      drained,
      rgb((v) => (v + luma(COLOR)) / 2),
    ),
  ).toBeLessThan(0.001);
});

test.each([
  [() => ColorFilter.MakeMatrix([1, 2]), /matrix to be a ColorMatrix or 20 numbers/],
  [() => ColorFilter.MakeMatrix(Array(20).fill(NaN)), /matrix\[0\]/],
  [() => ColorFilter.MakeTable([1]), /table.*256/],
  [() => ColorFilter.MakeTable(Array(256).fill(256)), /table\[0\]/],
  [() => ColorFilter.MakeHighContrast({ contrast: 2 }), /contrast/],
  [() => ColorFilter.MakeOverdraw(['red']), /colors.*6/],
])('refuses %s', (make, message) => expect(make).toThrow(message));
