const fc = require('fast-check');
const {
  FontMgr,
  FontSlant,
  Paint,
  ParagraphBuilder,
  PlaceholderAlignment,
  RectHeightStyle,
  TextAlign,
  TextDecoration,
  TextDecorationStyle,
  TextDirection,
} = require('skia-direct');
const { INTER, describeWithNoto, inkBox, withCode } = require('../../support/fonts');
const { coverage, drawn, pixelAt, rgba } = require('../../support/pixels');

const TEXT = 'The quick brown fox jumps over the lazy dog';
const builder = ({ textStyle, ...style } = {}, fonts = null) =>
  new ParagraphBuilder(
    { textStyle: { fontFamilies: ['Arimo'], fontSize: 20, ...textStyle }, ...style },
    fonts,
  );
const set = (text, width, style) => builder(style).addText(text).build().layout(width);
const linesOf = (text, paragraph) =>
  paragraph
    .getLineMetrics()
    .map((line) => text.slice(line.startIndex, line.endExcludingWhitespaces));
const draw = (paragraph) => drawn(220, 120, (canvas) => canvas.drawParagraph(paragraph, 0, 0));
const familiesOf = (paragraph) =>
  paragraph.getRuns().map(({ font }) => font.getTypeface().getFamilyName());

test('wraps as filling each line with whole words would', () => {
  const widthOf = (text) => set(text, Infinity).getLongestLine();
  const paragraph = builder().addText(TEXT).build();
  for (const width of [70, 125, 200, 1000]) {
    const lines = [];
    for (const word of TEXT.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && widthOf(longer) <= width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    expect(linesOf(TEXT, paragraph.layout(width))).toEqual(lines);
    expect([paragraph.lineNumber(), paragraph.getMaxWidth()]).toEqual([lines.length, width]);
  }
  expect(paragraph.getMaxIntrinsicWidth()).toBeCloseTo(widthOf(TEXT), 1);
  expect(paragraph.layout(200).getMinIntrinsicWidth()).toBeCloseTo(widthOf('brown'), 1);
});

test('line metrics count UTF-16 units and add up', () => {
  const text = 'né😀 \nЖ';
  const paragraph = set(text, 200, { textStyle: { height: 2 } });
  expect(linesOf(text, paragraph)).toEqual(['né😀', 'Ж']);
  const [first, second] = paragraph.getLineMetrics();
  expect(first).toMatchObject({ isHardBreak: true, endIncludingNewline: 6, height: 40 });
  expect(second.baseline - first.baseline).toBeCloseTo(40, 0);
  expect(paragraph.getHeight()).toBe(80);
  expect(paragraph.getAlphabeticBaseline()).toBeCloseTo(first.baseline, 0);
  expect(paragraph.getIdeographicBaseline()).toBeGreaterThan(first.baseline);
  expect([paragraph.getLineMetricsAt(1), paragraph.getLineMetricsAt(2)]).toEqual([second, null]);
  expect([paragraph.getLineNumberAt(6), paragraph.getLineNumberAt(99)]).toEqual([1, -1]);
});

test('an ellipsis ends the last line that is allowed', () => {
  const paragraph = set(TEXT, 120, { maxLines: 2, ellipsis: '…' });
  expect([paragraph.lineNumber(), paragraph.didExceedMaxLines()]).toEqual([2, true]);
  const { font, glyphs } = paragraph.getRuns().at(-1);
  expect(glyphs).toEqual(font.textToGlyphs('…'));
  expect(inkBox(draw(paragraph))[2]).toBeLessThanOrEqual(120);
  expect(set('Short', 120, { maxLines: 2, ellipsis: '…' }).didExceedMaxLines()).toBe(false);
});

test('justified text with an ellipsis is laid out even where the ellipsis does not fit', () => {
  const paragraph = builder({ textAlign: TextAlign.Justify, maxLines: 2, ellipsis: '…' })
    .addText(TEXT)
    .build();
  const firstWidth = (width) => paragraph.layout(width).getLineMetrics()[0].width;
  expect(firstWidth(130)).toBeCloseTo(130, 1);
  expect(firstWidth(5)).toBeLessThan(20);
  expect(firstWidth(140)).toBeCloseTo(140, 1);
});

test('aligns', () => {
  const line = (style) => set(TEXT, 200, style).getLineMetrics()[0];
  const spare = 200 - line().width;
  expect(line({ textAlign: TextAlign.Center }).left).toBeCloseTo(spare / 2, 2);
  expect(line({ textAlign: TextAlign.Right }).left).toBeCloseTo(spare, 2);
  expect(line({ textDirection: TextDirection.Rtl }).left).toBeCloseTo(spare, 2);
  expect(line({ textAlign: TextAlign.Justify }).width).toBeCloseTo(200, 1);
});

test('styles nest, inherit and end', () => {
  const paragraph = builder({ textStyle: { fontStyle: { weight: 700 } } })
    .pushStyle({ fontSize: 40, color: 'red' })
    .addText('I')
    .pushStyle({ fontStyle: { slant: FontSlant.Italic }, background: new Paint('blue') })
    .addText(' I')
    .pop()
    .pop()
    .pop()
    .addText('I')
    .build()
    .layout(200);
  const fonts = paragraph.getRuns().map(({ font }) => font);
  expect(fonts.map((font) => font.getSize())).toEqual([40, 40, 20]);
  expect(fonts.every((font) => font.getTypeface().isBold())).toBe(true);
  expect(fonts[1].getSkewX() !== 0 || fonts[1].getTypeface().isItalic()).toBe(true);
  expect(pixelAt(draw(paragraph), 5, 25)).toEqual([255, 0, 0, 255]);
  expect(pixelAt(draw(paragraph), 15, 5)).toEqual([0, 0, 255, 255]);
});

test.each([
  { decoration: TextDecoration.Underline | TextDecoration.Overline },
  { decoration: TextDecoration.LineThrough, decorationStyle: TextDecorationStyle.Wavy },
  { shadows: [{ offset: [3, 3], blurSigma: 1 }] },
  { fontStyle: { weight: 700 } },
])('%j adds ink', (textStyle) => {
  expect(coverage(draw(set('Ink', 200, { textStyle })))).toBeGreaterThan(
    1.05 * coverage(draw(set('Ink', 200))),
  );
});

test('spacing, features and a strut', () => {
  const width = (textStyle) => set('AV A', 500, { textStyle }).getLongestLine();
  expect(width({ letterSpacing: 3, wordSpacing: 10 })).toBeCloseTo(width() + 4 * 3 + 10, 1);
  expect(width({ fontFeatures: { kern: 0 } })).toBeGreaterThan(width() + 1);
  const strutStyle = { fontSize: 10, height: 1, forceStrutHeight: true };
  expect(set('a\nb', 99, { strutStyle }).getHeight()).toBe(20);
});

test('a placeholder takes its room', () => {
  const gap = { width: 30, height: 50, alignment: PlaceholderAlignment.AboveBaseline };
  const paragraph = builder().addText('a').addPlaceholder(gap).addText('b').build().layout(200);
  const [{ rect }] = paragraph.getRectsForPlaceholders();
  expect(rect.left).toBeCloseTo(set('a', 99).getLongestLine(), 1);
  expect(rect.bottom).toBeCloseTo(paragraph.getAlphabeticBaseline(), 0);
  expect(paragraph.getGlyphInfoAt(2).rect.left).toBeCloseTo(rect.left + 30, 1);
});

test('offsets and coordinates lead to one another', () => {
  const paragraph = set('one two אבג', 200);
  const [{ rect }] = paragraph.getRectsForRange(4, 7, RectHeightStyle.Max);
  expect(paragraph.getGlyphPositionAtCoordinate(rect.left + 1, 10).position).toBe(4);
  expect(paragraph.getClosestGlyphInfoAt(rect.right - 1, 10)).toMatchObject({ start: 6, end: 7 });
  expect(paragraph.getWordBoundary(5)).toEqual({ start: 4, end: 7 });
  const [first, last] = [8, 10].map((offset) => paragraph.getGlyphInfoAt(offset));
  expect(first.direction).toBe(TextDirection.Rtl);
  expect(first.rect.left).toBeGreaterThan(last.rect.left);
  expect(set('a\u{10fffd}', 99).unresolvedCodepoints()).toEqual([0x10fffd]);
});

test('its runs and its path draw what it does', () => {
  const paragraph = set(TEXT, 200, { textAlign: TextAlign.Center });
  const fromRuns = drawn(220, 120, (canvas) => {
    for (const { glyphs, positions, font } of paragraph.getRuns())
      canvas.drawGlyphs(glyphs, positions, [0, 0], font, new Paint());
  });
  const painted = drawn(220, 120, (canvas) => paragraph.paint(canvas, 0, 0));
  expect(Buffer.compare(rgba(fromRuns), rgba(painted))).toBe(0);
  const { left, top, right, bottom } = paragraph.getPath().getBounds();
  inkBox(painted).forEach((edge, i) =>
    expect(Math.abs(edge - [left, top, right, bottom][i])).toBeLessThan(1.3),
  );
  expect(paragraph.getPath(1).getBounds().top).toBeGreaterThan(20);
});

test('uses a set of fonts, and outlives it once laid out', () => {
  const fonts = new FontMgr();
  const source = builder({ textStyle: { fontFamilies: ['Brand', 'Arimo'] } }, fonts).addText('a b');
  expect(familiesOf(source.build().layout(99))).toEqual(['Arimo']);
  fonts.register(INTER, { family: 'Brand' });
  const [laidOut, fresh] = [source.build().layout(99), source.build()];
  fonts.dispose();
  expect(familiesOf(laidOut.layout(15))).toEqual(['Inter', 'Inter']);
  expect(() => fresh.layout(99)).toThrow(withCode('ERR_SKIA_DISPOSED'));
});

test('a builder can be reset', () => {
  const source = builder().pushStyle({ fontSize: 99 }).addText('old').reset().addText('a');
  expect(source.build().layout(99).getLongestLine()).toBe(set('a', 99).getLongestLine());
});

test('refuses what it cannot do', () => {
  expect(() => builder().build().getHeight()).toThrow(withCode('ERR_SKIA_INVALID_STATE'));
  expect(() => set('a', NaN)).toThrow(RangeError);
  expect(() => builder({ maxLines: 0 })).toThrow(/maxLines/);
  expect(() => builder().pushStyle({ fontSize: 1e6 })).toThrow(/fontSize/);
  expect(() => builder().addText('a'.repeat(2 ** 20 + 1))).toThrow(RangeError);
  const textStyle = {
    decoration: 1,
    decorationStyle: TextDecorationStyle.Wavy,
    decorationThicknessMultiplier: 1e-9,
  };
  expect(() => draw(set('a', 99, { textStyle }))).toThrow(withCode('ERR_SKIA_LIMIT'));
});

test('any content can be laid out, asked about and drawn', () => {
  const pieces = [
    'a',
    'fi',
    ' ',
    '\n',
    '\r\n',
    '\t',
    '\0',
    'אב',
    'لا',
    '😀',
    '\u0301',
    '\u200d',
    '\u202e',
    '\u00ad',
    '\ud800',
    '中',
    'กำ',
  ];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(''));
  const some = (fields) => fc.record(fields, { requiredKeys: [] });
  const textStyle = some({
    fontSize: fc.constantFrom(0, 0.01, 9, 300),
    letterSpacing: fc.constantFrom(-30, 2, 1e6),
    wordSpacing: fc.constantFrom(-30, 5),
    height: fc.constantFrom(0, 3),
    fontFamilies: fc.constantFrom([], ['nope']),
    decoration: fc.nat(7),
    decorationStyle: fc.nat(3),
    decorationMode: fc.nat(1),
  });
  const gap = fc.record({ width: fc.nat(80), height: fc.nat(80), alignment: fc.nat(5) });
  const style = some({
    textAlign: fc.nat(5),
    textDirection: fc.nat(1),
    maxLines: fc.integer({ min: 1, max: 3 }),
    ellipsis: fc.constantFrom('…', '😀', 'א..', '\n', '\u{10fffd}'),
    strutStyle: some({ height: fc.nat(2) }),
  });
  const spans = fc.array(fc.tuple(textStyle, fc.oneof(text, text, gap)), { maxLength: 4 });
  const widths = fc.array(fc.constantFrom(0, 1, 30, 100, 1e30, Infinity), {
    minLength: 1,
    maxLength: 2,
  });
  const property = fc.property(style, spans, widths, fc.nat(30), (options, content, list, at) => {
    const source = builder(options);
    for (const [look, item] of content)
      source.pushStyle(look)[typeof item === 'string' ? 'addText' : 'addPlaceholder'](item).pop();
    const paragraph = source.build();
    for (const width of list) {
      expect(paragraph.layout(width).getLineMetrics()).toHaveLength(paragraph.lineNumber());
      paragraph.getRectsForRange(at >> 1, at, at % 6, at % 2);
      paragraph.getRectsForPlaceholders();
      paragraph.getGlyphPositionAtCoordinate(3 * at, at);
      paragraph.getClosestGlyphInfoAt(3 * at, at);
      paragraph.getGlyphInfoAt(at);
      paragraph.getWordBoundary(at);
      paragraph.getLineNumberAt(at);
      paragraph.getPath();
      draw(paragraph);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

describeWithNoto('with Noto', () => {
  test('Thai wraps between words, and Japanese not before a full stop', () => {
    const thai = 'ภาษาไทยง่ายมาก';
    expect(linesOf(thai, set(thai, 55))).toEqual(['ภาษา', 'ไทย', 'ง่าย', 'มาก']);
    expect(linesOf('あいう。え', set('あいう。え', 62))).toEqual(['あい', 'う。え']);
  });

  test('falls back for each script and for emoji', () => {
    const paragraph = set('aअ直😀❤️', 500, { textStyle: { locale: 'ja' } });
    expect([...new Set(familiesOf(paragraph))]).toEqual([
      'Arimo',
      'Noto Sans Devanagari',
      'Noto Sans CJK JP',
      'Noto Color Emoji',
    ]);
    expect(paragraph.unresolvedCodepoints()).toEqual([]);
  });
});
