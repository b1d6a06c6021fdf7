const {
  Font,
  FontEdging,
  FontHinting,
  Paint,
  PaintStyle,
  TextEncoding,
  Typeface,
} = require('skia-direct');
const { arimo, inkBox } = require('../../support/fonts');
const { coverage, drawn, rgba } = require('../../support/pixels');

const typeface = Typeface.MakeFromFile(arimo());
const exact = (size) =>
  new Font(typeface, size).setHinting(FontHinting.None).setLinearMetrics(true).setSubpixel(true);
const draw = (font, text = 'Hop') =>
  drawn(200, 80, (canvas) => canvas.drawString(text, 10, 60, font, new Paint()));

test.each([
  ['isForceAutoHinting', 'setForceAutoHinting', false, true],
  ['isEmbeddedBitmaps', 'setEmbeddedBitmaps', false, true],
  ['isSubpixel', 'setSubpixel', false, true],
  ['isLinearMetrics', 'setLinearMetrics', false, true],
  ['isEmbolden', 'setEmbolden', false, true],
  ['isBaselineSnap', 'setBaselineSnap', true, false],
  ['getEdging', 'setEdging', FontEdging.AntiAlias, Font.Edging.Alias],
  ['getHinting', 'setHinting', FontHinting.Normal, FontHinting.Slight],
  ['getSize', 'setSize', 12, 30.5],
  ['getScaleX', 'setScaleX', 1, 2],
  ['getSkewX', 'setSkewX', 0, -0.25],
])('%s follows %s', (get, set, initial, value) => {
  const font = new Font();
  expect(font[get]()).toBe(initial);
  expect(font[set](value)[get]()).toBe(value);
  expect(font.equals(new Font())).toBe(false);
  expect(() => font[set]('1')).toThrow(TypeError);
});

test('keeps its typeface alive, and null means the default one', () => {
  const own = Typeface.MakeFromFile(arimo());
  const font = new Font(own, 20);
  own.dispose();
  expect(font.makeWithSize(40).getTypeface().getFamilyName()).toBe('Arimo');
  expect(font.getSize()).toBe(20);
  expect(Typeface.Equal(font.setTypeface(null).refTypeface(), null)).toBe(true);
  expect(() => new Font(null, -1)).toThrow(RangeError);
  expect(() => new Font('Arimo')).toThrow(TypeError);
});

test("advances are Arial's, which Arimo shares", () => {
  const font = exact(2048);
  const glyphs = font.textToGlyphs('Hi ');
  expect(font.getWidths(glyphs).map(Math.round)).toEqual([1479, 455, 569]);
  expect(font.getWidth(font.unicharToGlyph(0x48))).toBeCloseTo(1479, 1);
  expect(font.measureText('Hi ')).toBeCloseTo(1479 + 455 + 569, 1);
  expect(font.getXPos(glyphs, 10).map(Math.round)).toEqual([10, 1489, 1944]);
  expect(font.getPos(glyphs, [0, 7]).map((point) => point.fY)).toEqual([7, 7, 7]);
});

test("metrics are the font's own", () => {
  const hhea = typeface.getTableData('hhea');
  const { fAscent, fDescent, fLeading } = exact(128).getMetrics();
  expect([-fAscent, -fDescent, fLeading].map((x) => x * 16)).toEqual(
    [4, 6, 8].map((at) => hhea.readInt16BE(at)),
  );
  expect(exact(128).getSpacing()).toBeCloseTo(fDescent - fAscent + fLeading);
});

test('every encoding gives the same glyphs', () => {
  const font = exact(10);
  const text = 'é\0😀z';
  const characters = Uint32Array.from(text, (character) => character.codePointAt(0));
  const glyphs = font.unicharsToGlyphs(characters);
  expect(font.countText(text)).toBe(4);
  expect(font.textToGlyphs(text)).toEqual(glyphs);
  expect(font.textToGlyphs(Buffer.from(text))).toEqual(glyphs);
  expect(
    font.textToGlyphs(Buffer.from(`x${text}`, 'utf16le').subarray(2), TextEncoding.UTF16),
  ).toEqual(glyphs);
  expect(font.textToGlyphs(characters, TextEncoding.UTF32)).toEqual(glyphs);
  expect(font.textToGlyphs(Uint16Array.from(glyphs), TextEncoding.GlyphID)).toEqual(glyphs);
  expect(() => font.textToGlyphs(Buffer.of(0xff))).toThrow(/valid UTF8/);
  expect(() => font.textToGlyphs(Buffer.of(1, 2, 3), TextEncoding.UTF16)).toThrow(/multiple of 2/);
});

test('bounds hold the ink, and grow with a stroke', () => {
  const font = exact(50);
  const { left, top, right, bottom } = font.measureTextBounds('Hop');
  const bounds = [left + 10, top + 60, right + 10, bottom + 60];
  inkBox(draw(font)).forEach((edge, i) =>
    expect(Math.abs(edge - bounds[i])).toBeLessThanOrEqual(1.5),
  );
  const [h] = font.textToGlyphs('H');
  const stroke = new Paint({ style: PaintStyle.Stroke, strokeWidth: 10 });
  expect(font.getBounds([h], stroke)[0].top).toBeCloseTo(font.getBounds(h).top - 5, 0);
  expect(font.getWidthsBounds([h]).widths).toEqual(font.getWidths([h]));
});

test('an outline covers what the glyph does', () => {
  const font = exact(60);
  const [path] = font.getPaths(font.textToGlyphs('B'));
  const filled = drawn(200, 80, (canvas) => {
    canvas.translate(10, 60);
    canvas.drawPath(path, new Paint({ antiAlias: true }));
  });
  expect(coverage(filled) / coverage(draw(font, 'B'))).toBeCloseTo(1, 1);
});

test('intercepts are where a descender is', () => {
  const font = exact(50);
  const glyphs = font.textToGlyphs('op');
  const [start, end, ...rest] = font.getIntercepts(glyphs, [0, 0, 100, 0], 4, 6);
  expect(rest).toEqual([]);
  expect(start).toBeGreaterThan(100);
  expect(end).toBeLessThan(110);
  expect(() => font.getIntercepts(glyphs, [0, 0], 4, 6)).toThrow(RangeError);
});

test('settings change the drawing', () => {
  expect(new Set(rgba(draw(exact(40).setEdging(FontEdging.Alias))))).toEqual(new Set([0, 255]));
  expect(coverage(draw(exact(40).setEmbolden(true)))).toBeGreaterThan(
    1.1 * coverage(draw(exact(40))),
  );
  expect(exact(40).setScaleX(2).measureText('Hop')).toBeCloseTo(
    2 * exact(40).measureText('Hop'),
    2,
  );
});

test.each([0, 1e-30, 1e9, 3e38])('size %p and unknown glyphs are harmless', (size) => {
  const font = new Font(typeface, size, size, size);
  expect(font.getWidthsBounds([65535, 1]).bounds).toHaveLength(2);
  expect(rgba(draw(font))).toHaveLength(200 * 80 * 4);
});
