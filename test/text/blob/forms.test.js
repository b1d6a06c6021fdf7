// The forms in which Skia's reference and CanvasKit call fonts, typefaces and blobs.

const fs = require('node:fs');
const {
  DynamicMemoryWStream,
  Font,
  FontHinting,
  MemoryStream,
  Path,
  Paint,
  Rect,
  TextBlob,
  TextBlobBuilder,
  TextEncoding,
  Typeface,
} = require('skia-direct');
const { loadCanvasKit } = require('../../support/canvaskit');
const { INTER, arimo } = require('../../support/fonts');
const { filling, refused, testForms } = require('../../support/forms');

const { UTF8, UTF16 } = TextEncoding;
const file = fs.readFileSync(arimo());
const face = Typeface.MakeFromData(file);
const font = new Font(face, 20);
const glyphs = font.textToGlyphs('gjy');
const two = glyphs.slice(0, 2);
const second = (value, call) => filling(value, call)[1];

describe('Typeface', () => {
  const inter = Typeface.MakeFromFile(INTER);
  const written = () => second(new DynamicMemoryWStream(), (out) => face.serialize(out));
  testForms([
    [
      () => [
        Typeface.MakeFromData(null),
        Typeface.MakeFromStream(null),
        Typeface.MakeFromFile(null),
        Typeface.MakeDeserialize(null),
      ],
      Array(4).fill(null),
    ],
    [() => Typeface.MakeFromStream(new MemoryStream(file)).getFamilyName(), 'Arimo'],
    [() => Typeface.MakeDeserialize(written().detachAsStream()).getFamilyName(), 'Arimo'],
    [
      () => filling(new Uint8Array(4), (out) => face.getTableData('head', 12, 4, out)),
      [4, [0x5f, 0x0f, 0x3c, 0xf5]],
    ],
    [() => face.getTableData('head', 50, 99, null), 4],
    [() => filling([], (out) => face.getTableTags(out)), [face.countTables(), face.getTableTags()]],
    [
      () => [
        inter.getVariationDesignPosition(null, 0),
        inter.getVariationDesignParameters(null, 0),
      ],
      [1, 1],
    ],
    [() => second([], (out) => inter.getVariationDesignParameters(out, 1))[0].max, 900],
    [() => second([], (out) => face.unicharsToGlyphs([103, 106, 121], 2, out)), two],
    [() => face.getKerningPairAdjustments(glyphs, 3, []), false],
    [() => face.getFamilyName({}), refused('returns the name')],
  ]);
});

describe('Font', () => {
  const widths = font.getWidths(glyphs);
  testForms([
    [() => font.measureText('gjy', 2, UTF8), font.measureText('gj')],
    [() => font.measureText('g', 1, UTF8), widths[0]],
    [
      () => second(new Rect(), (out) => font.measureText('gjy', 4, UTF16, out, null)),
      font.measureTextBounds('gj'),
    ],
    [() => font.countText('gjy', 2, UTF8), 2],
    [() => filling([], (out) => font.textToGlyphs('gjy', 2, UTF8, out, 2)), [2, two]],
    [() => filling([], (out) => font.textToGlyphs('gjy', 3, UTF8, out, 2)), [3, []]],
    [() => second(new Uint16Array(2), (out) => font.unicharsToGlyphs([103, 106], out)), two],
    [() => second([], (out) => font.getWidths(glyphs, 2, out)), widths.slice(0, 2)],
    [() => [glyphs, glyphs].map(font.getWidths, font), [widths, widths]],
    [() => second([], (out) => font.getBounds(glyphs, 2, out, null)), font.getBounds(two)],
    [() => second([], (out) => font.getWidthsBounds(glyphs, out, null, null)), widths],
    [() => second([], (out) => font.getPos(glyphs, 1, out, [3, 4])), [[3, 4]]],
    [() => second([], (out) => font.getXPos(two, out, 3)), [3, 3 + widths[0]]],
    [
      () => filling(new Path(), (out) => font.getPath(glyphs[0], out)),
      [true, font.getPath(glyphs[0])],
    ],
    [
      () =>
        second([], (seen) =>
          font.getPaths(two, (path, m, all) => all.push(path.transform(m)), seen),
        ),
      font.getPaths(two),
    ],
    [() => filling({}, (out) => font.getMetrics(out)), [font.getSpacing(), font.getMetrics()]],
  ]);
});

describe('TextBlob', () => {
  const blob = TextBlob.MakeFromString('gjy', font);
  const band = [2, 3];
  const shape = (made) => [[...made].flatMap((run) => run.glyphs), made.bounds()];
  const xforms = [1, 0, 5, 6, 0, 1, 7, 8];
  const built = (fill) => shape(second(new TextBlobBuilder(), fill).make());
  const filled = (run, pos) => [run.glyphs.set(two), run.pos.set(pos)];
  testForms([
    [() => blob.getIntercepts(band, null), 6],
    [() => blob.getIntercepts(band, null, new Paint()), 6],
    [() => filling([], (out) => blob.getIntercepts(band, out)), [6, blob.getIntercepts(band)]],
    [
      () => [
        TextBlob.Deserialize(null, 0),
        TextBlob.MakeFromText(null, 0, font),
        TextBlob.MakeFromString(null, font),
      ],
      [null, null, null],
    ],
    [() => shape(TextBlob.MakeFromGlyphs(glyphs, font)), shape(blob)],
    [
      () => shape(TextBlob.MakeFromPosTextH('gjy', 2, [1, 9], 5, font)),
      shape(TextBlob.MakeFromPosHGlyphs(two, [1, 9], 5, font)),
    ],
    [
      () => shape(TextBlob.MakeFromPosText('gjy', 4, [1, 2, 3, 4], font, UTF16)),
      shape(TextBlob.MakeFromPosGlyphs(two, [1, 2, 3, 4], font)),
    ],
    [
      () => shape(TextBlob.MakeFromRSXform('gjy', 2, xforms, font)),
      shape(TextBlob.MakeFromRSXformGlyphs(two, xforms, font)),
    ],
    [() => second({}, (run) => new TextBlob.Iter(blob).next(run)).fGlyphIndices, glyphs],
    [() => [new TextBlob.Iter(blob)].flatMap((iter) => [iter.next(), iter.next()]), [true, false]],
    [
      () => built((b) => filled(b.allocRun(font, 2, 5, 6), [])),
      built((b) => b.allocRun(font, two, 5, 6)),
    ],
    [
      () =>
        built((b) => [filled(b.allocRunPosH(font, 2, 6), [1, 90]), b.allocRun(font, 'y', 0, 0)]),
      built((b) => b.allocRunPosH(font, two, [1, 90], 6).allocRun(font, 'y', 0, 0)),
    ],
    [
      () => built((b) => filled(b.allocRunRSXform(font, 2), xforms)),
      built((b) => b.allocRunRSXform(font, two, xforms)),
    ],
    [
      () => built((b) => b.allocRunPos(font, 1).points()[0].set(50, 60)),
      built((b) => b.allocRunPos(font, [0], [50, 60])),
    ],
    [
      () => built((b) => b.allocRunRSXform(font, 1).xforms()[0].set(0, 1, 2, 3)),
      built((b) => b.allocRunRSXform(font, [0], [0, 1, 2, 3])),
    ],
  ]);
});

describe('MakeOnPath', () => {
  const exact = new Font(face, 20)
    .setLinearMetrics(true)
    .setSubpixel(true)
    .setHinting(FontHinting.None);
  afterEach(() => jest.restoreAllMocks());

  test.each([
    ['M10 80C40 0 120 0 190 90', 0],
    ['M10 80C40 0 120 0 190 90', 25],
    ['M0 0H40M0 30L30 60', 3],
  ])('places glyphs on %s from %d as CanvasKit does', async (data, offset) => {
    const kit = await loadCanvasKit();
    const theirFont = new kit.Font(
      kit.Typeface.MakeTypefaceFromData(Uint8Array.from(file).buffer),
      20,
    );
    theirFont.setLinearMetrics(true);
    theirFont.setSubpixel(true);
    theirFont.setHinting(kit.FontHinting.None);
    const theirs = jest.spyOn(kit.TextBlob, 'MakeFromRSXform');
    const ours = jest.spyOn(TextBlob, 'MakeFromRSXformGlyphs');
    kit.TextBlob.MakeOnPath('Along the coast', kit.Path.MakeFromSVGString(data), theirFont, offset);
    const blob = TextBlob.MakeOnPath('Along the coast', Path.FromSVGString(data), exact, offset);

    const [text, xforms] = theirs.mock.calls[0];
    expect([...blob][0].glyphs).toEqual(exact.textToGlyphs(text));
    expect(ours.mock.calls[0][1].flatMap((xform) => [...xform])).toEqual(
      xforms.map((value) => expect.closeTo(value, 1)),
    );
  });

  test('is null without text or a path, and in a row for a single point', () => {
    expect(TextBlob.MakeOnPath('', Path.Circle(0, 0, 9), font)).toBeNull();
    expect(TextBlob.MakeOnPath('a', new Path(), font)).toBeNull();
    expect(TextBlob.MakeOnPath('ab', new Path().moveTo(1, 1), font).bounds()).toEqual(
      TextBlob.MakeFromString('ab', font).bounds(),
    );
  });
});
