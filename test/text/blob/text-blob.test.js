const fc = require('fast-check');
const { Font, Paint, TextBlob, TextBlobBuilder, TextEncoding, Typeface } = require('skia-direct');
const { arimo, inkBox } = require('../../support/fonts');
const { drawn, rgba } = require('../../support/pixels');
const { serializedFixture } = require('../../support/serialized');

const font = new Font(Typeface.MakeFromFile(arimo()), 24);
const paint = new Paint();
const TEXT = 'Typography';
const glyphs = font.textToGlyphs(TEXT);
const xs = font.getXPos(glyphs);
const points = xs.map((x) => [x, 0]);
const xforms = Float32Array.from(xs.flatMap((x) => [1, 0, x, 0]));

const picture = (draw) => Buffer.from(rgba(drawn(160, 40, draw)));
const ofBlob = (blob) => picture((canvas) => canvas.drawTextBlob(blob, 5, 28, paint));
const expected = picture((canvas) => canvas.drawString(TEXT, 5, 28, font, paint));

test('the reference picture has ink', () => expect(expected.some(Boolean)).toBe(true));

test.each(
  Object.entries({
    string: () => TextBlob.MakeFromString(TEXT, font),
    'string as UTF-16': () => TextBlob.MakeFromString(TEXT, font, TextEncoding.UTF16),
    text: () => TextBlob.MakeFromText(TEXT, font),
    'the first bytes': () => TextBlob.MakeFromText(Buffer.from(`${TEXT}!!`), TEXT.length, font),
    'glyph IDs': () =>
      TextBlob.MakeFromText(Uint16Array.from(glyphs), 20, font, TextEncoding.GlyphID),
    'x positions': () => TextBlob.MakeFromPosTextH(TEXT, xs, 0, font),
    points: () => TextBlob.MakeFromPosText(TEXT, points, font),
    transforms: () => TextBlob.MakeFromRSXform(TEXT, xforms, font),
    'a run': () => new TextBlobBuilder().allocRun(font, glyphs, 0, 0).make(),
    'runs of each kind': () =>
      new TextBlobBuilder()
        .allocRun(font, 'Ty', 0, 0, null, { text: 'Ty', clusters: [0, 1] })
        .allocRunPosH(font, 'po', xs.slice(2, 4), 0)
        .allocRunPos(font, 'gra', points.slice(4, 7), [0, -30, 160, 10])
        .allocRunRSXform(font, 'phy', xforms.subarray(28))
        .make(),
  }),
)('a blob from %s draws as drawString does', (_, make) => {
  expect(ofBlob(make()).equals(expected)).toBe(true);
});

test.each(
  Object.entries({
    drawSimpleText: (canvas) => canvas.drawSimpleText(TEXT, TextEncoding.UTF8, 5, 28, font, paint),
    'drawSimpleText with a length': (canvas) =>
      canvas.drawSimpleText(
        Buffer.from(`${TEXT}!`, 'utf16le'),
        20,
        TextEncoding.UTF16,
        5,
        28,
        font,
        paint,
      ),
    drawGlyphs: (canvas) => canvas.drawGlyphs(glyphs, points, [5, 28], font, paint),
    drawGlyphsRSXform: (canvas) => canvas.drawGlyphsRSXform(glyphs, xforms, [5, 28], font, paint),
  }),
)('%s draws as drawString does', (_, draw) => {
  expect(picture(draw).equals(expected)).toBe(true);
});

test('a paint stands for the default font', () => {
  const smooth = new Paint({ antiAlias: true });
  const reference = ofBlob(TextBlob.MakeFromString(TEXT, new Font()));
  expect(ofBlob(TextBlob.MakeFromString(TEXT, smooth)).equals(reference)).toBe(true);
  expect(ofBlob(TextBlob.MakeFromText(Buffer.from(TEXT), 10, smooth)).equals(reference)).toBe(true);
});

test('no text gives null, and a NUL does not end a string', () => {
  expect(TextBlob.MakeFromString('', font)).toBeNull();
  expect(TextBlob.MakeFromPosText('', [], font)).toBeNull();
  expect([...TextBlob.MakeFromString('a\0b', font)][0].glyphs).toHaveLength(3);
  const builder = new TextBlobBuilder().allocRun(font, 'a', 0, 0);
  expect(builder.make().uniqueID()).toBeGreaterThan(0);
  expect(builder.make()).toBeNull();
});

test('counts that do not agree are refused', () => {
  expect(() => TextBlob.MakeFromText(Buffer.from('ab'), 3, font)).toThrow(/byteLength/);
  expect(() => TextBlob.MakeFromPosTextH('abc', [0, 1], 0, font)).toThrow(RangeError);
  expect(() =>
    picture((canvas) => canvas.drawGlyphs(glyphs, [[0, 0]], [0, 0], font, paint)),
  ).toThrow(RangeError);
  const builder = new TextBlobBuilder();
  expect(() => builder.allocRun(font, 'a', 0, 0, null, { text: 'a', clusters: [1] })).toThrow(
    RangeError,
  );
  expect(builder.make()).toBeNull();
});

test('bounds hold the ink', () => {
  const blob = TextBlob.MakeFromString(TEXT, font);
  const [left, top, right, bottom] = inkBox(
    drawn(160, 40, (canvas) => canvas.drawTextBlob(blob, 5, 28, paint)),
  );
  const bounds = blob.bounds();
  expect(
    Math.min(
      left - 5 - bounds.left,
      top - 28 - bounds.top,
      bounds.right - right + 5,
      bounds.bottom - bottom + 28,
    ),
  ).toBeGreaterThanOrEqual(0);
});

test('there is a pair of intercepts for each descender', () => {
  const blob = TextBlob.MakeFromString(TEXT, font);
  const found = blob.getIntercepts([2, 3]);
  expect(found).toHaveLength(2 * 'ypgpy'.length);
  expect(blob.getIntercepts([2, 3], null, paint)).toBe(10);
  const storage = new Float32Array(10);
  expect(blob.getIntercepts([2, 3], storage)).toBe(10);
  expect([...storage]).toEqual(found);
  expect(() => blob.getIntercepts([2, 3], new Float32Array(2))).toThrow(RangeError);
  expect(TextBlob.MakeFromRSXform(TEXT, xforms, font).getIntercepts([2, 3])).toEqual([]);
});

describe('serialization', () => {
  const blob = new TextBlobBuilder()
    .allocRun(font, 'Typo', 0, 0)
    .allocRunPos(font, 'gra', points.slice(4, 7))
    .allocRunRSXform(font, 'phy', xforms.subarray(28))
    .make();
  const byKey = { fTypefaceProc: (_, key) => Buffer.from(key), fTypefaceCtx: 'abcde' };
  const fromKey = {
    fTypefaceProc: (data) => (String(data) === 'abcde' ? font.getTypeface() : null),
  };

  test('a round trip and the stored file draw as before', () => {
    const bytes = blob.serialize();
    expect(ofBlob(TextBlob.Deserialize(bytes)).equals(expected)).toBe(true);
    const padded = Buffer.concat([Buffer.of(0), bytes, Buffer.of(9)]).subarray(1);
    expect(TextBlob.Deserialize(padded, bytes.length, {}).bounds()).toEqual(blob.bounds());
    expect(ofBlob(TextBlob.Deserialize(serializedFixture('text-blob.bin'))).equals(expected)).toBe(
      true,
    );
  });

  test('a typeface is stored once for all its runs', () => {
    expect(blob.serialize().length).toBeLessThan(font.getTypeface().serialize().length + 500);
  });

  test('procs store a key in place of the font', () => {
    const bytes = blob.serialize(byKey);
    expect(bytes.length).toBeLessThan(500);
    expect(ofBlob(TextBlob.Deserialize(bytes, fromKey)).equals(expected)).toBe(true);
    const fTypefaceStreamProc = (stream, face) => (stream.readU8() === 97 ? face : null);
    const read = TextBlob.Deserialize(bytes, {
      fTypefaceStreamProc,
      fTypefaceCtx: font.getTypeface(),
    });
    expect(ofBlob(read).equals(expected)).toBe(true);
    expect(TextBlob.Deserialize(bytes)).toBeNull();
    expect(blob.serialize({ fTypefaceProc: () => null })).toEqual(blob.serialize());
  });

  test("a proc's exception reaches the caller", () => {
    const fTypefaceProc = () => {
      throw new Error('mine');
    };
    expect(() => blob.serialize({ fTypefaceProc })).toThrow('mine');
    expect(() => TextBlob.Deserialize(blob.serialize(), { fTypefaceProc })).toThrow('mine');
  });

  test('writes into memory if it fits', () => {
    const bytes = blob.serialize(byKey);
    const memory = Buffer.alloc(bytes.length);
    expect(blob.serialize(byKey, memory, bytes.length - 1)).toBe(0);
    expect(blob.serialize(byKey, memory, bytes.length)).toBe(bytes.length);
    expect(memory).toEqual(bytes);
  });

  test('cut-off and foreign bytes give null, and damaged ones do no harm', () => {
    const bytes = blob.serialize(byKey);
    for (let size = 0; size < bytes.length; size++)
      expect(TextBlob.Deserialize(bytes, size, fromKey)).toBeNull();
    expect(TextBlob.Deserialize(font.getTypeface().serialize())).toBeNull();
    const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const damaged = Buffer.from(bytes);
      for (const [index, value] of changes) damaged[index] = value;
      const read = TextBlob.Deserialize(damaged, fromKey);
      return (
        read === null || (ofBlob(read).length > 0 && read.getIntercepts([1, 2]).length % 2 === 0)
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
