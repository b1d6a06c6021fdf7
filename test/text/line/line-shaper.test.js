const peer = require('@napi-rs/canvas');
const fc = require('fast-check');
const { FontMgr, Paint } = require('skia-direct');
const { LineShaper } = require('../../../lib/text/line/line-shaper');
const { INTER, describeWithNoto, inkBox, noto } = require('../../support/fonts');
const { coverage, drawn, rgba } = require('../../support/pixels');

const shape = (text, style) =>
  LineShaper.for({ families: ['Arimo'], size: 40, ...style }).shape(text);
const glyphsOf = (line) => [...line.blob].flatMap((run) => run.glyphs);
const familiesOf = (line) => [...line.blob].map((run) => run.typeface.getFamilyName());
const draw = (line) =>
  drawn(300, 80, (canvas) => canvas.drawTextBlob(line.blob, 10, 55, new Paint()));

test('kerning and spacing change the advance', () => {
  const apart = shape('A').advance + shape('V').advance;
  expect(shape('AV').advance).toBeLessThan(apart - 1);
  expect(shape('AV', { kerning: false }).advance).toBeCloseTo(apart, 3);
  const spaced = shape('e\u0301 b c', { letterSpacing: 2, wordSpacing: 100 });
  expect(spaced.advance).toBeCloseTo(shape('e\u0301 b c').advance + 5 * 2 + 2 * 100, 3);
  expect(shape('AV', { size: 4e5 }).advance / shape('AV').advance).toBeCloseTo(1e4);
  expect(shape('')).toMatchObject({ blob: null, advance: 0 });
});

test('ink bounds and the outline agree with the drawing', () => {
  const line = shape('Égypt');
  const { left, top, right, bottom } = line.inkBounds;
  const bounds = [left + 10, top + 55, right + 10, bottom + 55];
  inkBox(draw(line)).forEach((edge, i) => expect(Math.abs(edge - bounds[i])).toBeLessThan(1.3));
  expect(line.outline().getBounds().right).toBeCloseTo(right, 3);
});

test('right-to-left text is reordered around numbers, by the base direction', () => {
  const visual = (text) => [...text].flatMap((character) => glyphsOf(shape(character)));
  expect(glyphsOf(shape('ab אב 12 גד!'))).toEqual(visual('ab דג 12 בא!'));
  expect(glyphsOf(shape('ab אב!', { direction: 'rtl' }))).toEqual(visual('!בא ab'));
});

test('a shaper follows registrations, and imitates a missing bold', () => {
  const shaper = LineShaper.for({ families: ['Late', 'Arimo'], size: 40 });
  expect(familiesOf(shaper.shape('a'))).toEqual(['Arimo']);
  const registration = FontMgr.RefDefault().register(INTER, { family: 'Late', weight: 400 });
  expect(familiesOf(shaper.shape('aЖ'))).toEqual(['Inter', 'Arimo']);
  const bold = shape('a', { families: ['Late'], weight: 700 });
  expect(coverage(draw(bold))).toBeGreaterThan(1.1 * coverage(draw(shaper.shape('a'))));
  registration.dispose();
  expect(familiesOf(shaper.shape('a'))).toEqual(['Arimo']);
  expect(shaper.metrics.ascent).toBeCloseTo((40 * 1854) / 2048, 2);
  expect(shaper.metrics.emAscent + shaper.metrics.emDescent).toBeCloseTo(40);
});

test('any string can be shaped', () => {
  const unit = fc.oneof(
    fc.nat(0x700),
    fc.nat(0xffff),
    fc.constantFrom(0x200d, 0xfe0f, 0x202e, 0xd83d, 0xde00),
  );
  const property = fc.property(fc.array(unit), fc.constantFrom('ltr', 'rtl'), (units, direction) =>
    Number.isFinite(shape(String.fromCharCode(...units), { direction }).advance),
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

describeWithNoto('with Noto', () => {
  test.each([
    ['NotoSans-Regular', 'Noto Sans', 'Waffle office'],
    ['NotoSansArabic-Regular', 'Noto Sans Arabic', 'السلام'],
    ['NotoSansDevanagari-Regular', 'Noto Sans Devanagari', 'क्षत्रिय'],
  ])('%s is as wide as in another library', (file, family, text) => {
    peer.GlobalFonts.registerFromPath(noto(file), file);
    const context = peer.createCanvas(1, 1).getContext('2d');
    context.font = `100px ${file}`;
    const line = shape(text, { families: [family], size: 100 });
    expect(line.advance).toBeCloseTo(context.measureText(text).width, 0);
    expect(glyphsOf(line).length).toBeLessThanOrEqual(text.length);
  });

  test('spacing leaves cursive letters joined', () => {
    expect(shape('كتب', { letterSpacing: 5 }).advance).toBe(shape('كتب').advance);
  });

  test('each script falls back to a font that has it', () => {
    const line = shape('aกअ中');
    expect(familiesOf(line)).toEqual([
      'Arimo',
      'Noto Sans Thai',
      'Noto Sans Devanagari',
      'Noto Sans CJK SC',
    ]);
    expect(glyphsOf(line)).not.toContain(0);
  });

  test.each(['😀', '👍🏽', '👩‍🚒', '🇩🇪', '❤️', '1️⃣'])('%s is one glyph in colour', (emoji) => {
    const line = shape(emoji);
    expect(glyphsOf(line)).toHaveLength(1);
    expect(
      rgba(draw(line)).some((value, i, all) => i % 4 === 0 && Math.abs(value - all[i + 2]) > 30),
    ).toBe(true);
  });

  test('a character that is text by default stays so', () => {
    expect(familiesOf(shape('❤'))).not.toContain('Noto Color Emoji');
  });
});
