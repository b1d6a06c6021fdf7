// Text is found and copied as it was given, and shows as it does in our own pixels.

const fs = require('node:fs');
const fc = require('fast-check');
const { PNG } = require('pngjs');
const sk = require('skia-direct');
const { GlobalFonts, createCanvas } = require('skia-direct/canvas');
const { DEJAVU, INTER, NOTO_CJK, arimo, describeWithNoto, noto } = require('../support/fonts');
const { both, paint, stroke } = require('./drawings');
const { Pdf, SCALE, describeWithReaders, expectAlike, readWithPdfJs } = require('./readers');

const LINES = {
  ligatures: 'The office staff fixed a waffle',
  'two characters with one glyph': '日本 ⽇本 日⽇',
  accents: 'Tiếng Việt, e\u0301 and n\u0303',
  Arabic: 'مرحبا بالعالم',
  'Arabic with lam and alef': 'السلام عليكم لا إله',
  'Arabic with vowels': 'كَتَبَ الوَلَدُ',
  Hebrew: 'שלום עולם',
  Devanagari: 'हिन्दी किताब क्षत्रिय',
  Thai: 'น้ำดื่มภาษาไทย',
  CJK: '日本語のテキスト你好한국어',
  fallback: 'Total 合計 итого',
  emoji: 'Done 😀 by 👩🏽‍💻 in 🇯🇵',
  'the syntax of PDF': ') Tj ET \\ (/F1 <00> endstream %',
};

function onCanvas(text, setUp = () => {}, type = 'pdf') {
  const canvas = createCanvas(400, 50, type);
  const ctx = canvas.getContext('2d');
  ctx.font = '20px sans-serif';
  (setUp(ctx) ?? ctx.fillText).call(ctx, text, 10, 32);
  return canvas.toBuffer();
}

const bothCanvases = (text, setUp) => [
  onCanvas(text, setUp),
  PNG.sync.read(onCanvas(text, setUp, 'image')),
];

function paragraphOf(text, style = {}) {
  const builder = new sk.ParagraphBuilder({
    textStyle: { fontSize: 20, color: 'black' },
    ...style,
  });
  builder.addText(text);
  const paragraph = builder.build();
  paragraph.layout(380);
  return paragraph;
}

const inParagraph = (text, style) =>
  both((canvas) => canvas.drawParagraph(paragraphOf(text, style), 10, 8), 400, 100);

function smooth(typeface, size) {
  const font = new sk.Font(typeface, size);
  font.setHinting(sk.FontHinting.None);
  font.setSubpixel(true);
  return font;
}

/** Our glyphs have a gamma. */
const AS_TEXT = { mean: 4, far: 0.01 };

describeWithReaders('text', () =>
  describeWithNoto('in installed fonts', () => {
    describe.each([
      ['fillText', bothCanvases],
      ['a paragraph', inParagraph],
    ])('%s', (_, make) => {
      let made;
      beforeAll(() => {
        made = Object.values(LINES).map((text) => make(text));
        const pdfs = made.map(([bytes]) => new Pdf(bytes));
        made = readWithPdfJs(pdfs, SCALE).map(({ pages }, i) => [pdfs[i], pages[0], made[i][1]]);
      }, 600_000);

      test.each(Object.entries(LINES).map((entry, i) => [...entry, i]))('%s', (name, text, i) => {
        const [pdf, pdfJs, ours] = made[i];
        expect(pdf.text()).toBe(text);
        // PDF.js takes a glyph whose text has a combining mark for one with no width, and can misplace spaces.
        const settled = (found) =>
          /vowels|Devanagari/.test(name) ? [...found.replaceAll(' ', '')].sort() : found;
        expect(settled(pdfJs.text)).toEqual(settled(text));
        expect(pdf.fonts().map((font) => font.embeddedSubsetAndMapped)).not.toContain(false);
        expect(pdf.bytes.length).toBeLessThan(pdf.images().length > 0 ? 80_000 : 16_000);
        expectAlike(pdf.render(), ours, AS_TEXT);
        expectAlike(pdfJs.picture, ours, AS_TEXT);
      });
    });

    GlobalFonts.registerFromPath(INTER, 'Variable');
    GlobalFonts.registerFromPath(arimo(), 'Packed');
    const gradient = (ctx, last) => {
      ctx.fillStyle = ctx.createLinearGradient(0, 0, 300, 0);
      ['red', last].forEach((color, i) => ctx.fillStyle.addColorStop(i, color));
    };

    test.each([
      ['a thin instance', 'CID TrueType', (ctx) => void (ctx.font = '200 24px Variable')],
      ['a black instance', 'CID TrueType', (ctx) => void (ctx.font = '900 24px Variable')],
      ['WOFF', 'CID TrueType', (ctx) => void (ctx.font = '24px Packed')],
      ['CFF', 'CID Type 0C', (ctx) => void (ctx.font = '24px "Noto Sans CJK JP"')],
      [
        'made bold and slanted',
        'CID Type 0C',
        (ctx) => void (ctx.font = 'italic bold 24px Packed'),
      ],
      ['spaced', 'CID TrueType', (ctx) => void (ctx.letterSpacing = '6px')],
      ['turned and squeezed', 'CID TrueType', (ctx) => ctx.transform(0.7, 0.05, 0, 1, 0, -4)],
      ['in a gradient', 'CID TrueType', (ctx) => gradient(ctx, 'blue')],
      ['fading', 'CID TrueType', (ctx) => gradient(ctx, '#00f2')],
      ['outlined', 'CID Type 0C', (ctx) => ctx.strokeText],
      ['blurred', 'CID Type 0C', (ctx) => void (ctx.filter = 'blur(1px)')],
      [
        'over its shadow',
        'CID TrueType',
        (ctx) => void Object.assign(ctx, { shadowBlur: 4, shadowOffsetY: 9, shadowColor: 'red' }),
      ],
      ['over its outline', 'CID TrueType', (ctx) => ctx.strokeText('Sales by quarter', 10, 32)],
      ['drawn with xor', 'CID Type 0C', (ctx) => void (ctx.globalCompositeOperation = 'xor')],
    ])('%s is there once, in %s', (_, type, setUp) => {
      const [bytes, ours] = bothCanvases('Sales by quarter', setUp);
      const pdf = new Pdf(bytes);
      expect(pdf.text('-raw')).toBe('Sales by quarter');
      expect(pdf.fonts()).toMatchObject([{ type, embeddedSubsetAndMapped: true }]);
      expectAlike(pdf.render(), ours, AS_TEXT);
    });

    test('the lines of a paragraph, a placeholder and an ellipsis', () => {
      const text = 'The first efficient line of words that has to wrap\nand the rest';
      expect(
        new Pdf(inParagraph(text, { textAlign: sk.TextAlign.Justify })[0]).text().split(/\s+/),
      ).toEqual(text.split(/\s+/));
      const cut = new Pdf(inParagraph(text, { maxLines: 1, ellipsis: '…' })[0]).text();
      expect(cut).toMatch(/^The first efficient line.*…$/);
      expect(text).toContain(cut.slice(0, -1).trim());
    });

    test('a picture brings the characters of its strings and paragraphs', () => {
      const recorder = new sk.PictureRecorder();
      const recording = recorder.beginRecording(400, 100);
      recording.drawString(
        '⽇日',
        10,
        30,
        new sk.Font(sk.Typeface.MakeFromFile(NOTO_CJK), 20),
        paint('black'),
      );
      recording.drawParagraph(paragraphOf('office'), 10, 50);
      const picture = sk.Picture.MakeFromData(recorder.finishRecordingAsPicture().serialize());
      expect(new Pdf(both((canvas) => canvas.drawPicture(picture), 400, 100)[0]).text('-raw')).toBe(
        '⽇日\noffice',
      );
    });

    test('bare glyphs get their characters from the font, also on a path', () => {
      const font = smooth(sk.Typeface.MakeFromFile(DEJAVU), 20);
      const [bytes, ours] = both((canvas) => {
        canvas.drawTextBlob(sk.TextBlob.MakeFromString('ﬁne Grüße', font), 10, 24, paint('black'));
        const arc = sk.Path.FromSVGString('M10 100Q100 30 190 100');
        canvas.drawTextBlob(
          sk.TextBlob.MakeOnPath('Round the bend', arc, font),
          0,
          0,
          paint('navy'),
        );
        canvas.drawString('thin', 130, 24, font, stroke('red', 0.5));
      });
      const pdf = new Pdf(bytes);
      expect(pdf.text('-raw').replace(/\s/g, '')).toBe('fineGrüßeRoundthebendthin');
      expectAlike(pdf.render(), ours, AS_TEXT);
    });

    /** DejaVu Sans after `change(bytes, placeOfTable)`. */
    function drawnInChanged(change) {
      const bytes = fs.readFileSync(DEJAVU);
      change(bytes, (tag) => bytes.readUInt32BE(bytes.indexOf(tag) + 8));
      const font = smooth(sk.Typeface.MakeFromData(bytes), 30);
      const [file, ours] = both((canvas) =>
        canvas.drawString('Licensed', 10, 60, font, paint('black')),
      );
      const pdf = new Pdf(file);
      expect(pdf.text()).toBe('Licensed');
      expectAlike(pdf.render(), ours, AS_TEXT);
      return pdf;
    }

    test('a font that forbids embedding is drawn as shapes', () => {
      const pdf = drawnInChanged((bytes, placeOf) => bytes.writeUInt16BE(2, placeOf('OS/2') + 8));
      expect(pdf.objects().filter((object) => object['/FontFile2'])).toEqual([]);
    });

    test("a font's name stays a name", () => {
      const pdf = drawnInChanged((bytes) => {
        for (const encoding of ['latin1', 'utf16le']) {
          const [old, evil] = ['DejaVuSans', '/X(>>)%\n#a'].map((name) =>
            Buffer.from(name, encoding),
          );
          for (let at; (at = bytes.indexOf(old)) >= 0;) evil.copy(bytes, at);
        }
      });
      expect(pdf.fonts()[0].name).toMatch(/^[A-Z]{6}\+\w+$/);
    });

    test('any words come back', () => {
      const word = fc.string({
        unit: fc.constantFrom(...'fflitAVWo.,()\\<>éßЖΩ日本😀'),
        minLength: 1,
        maxLength: 5,
      });
      fc.assert(
        fc.property(fc.array(word, { minLength: 1, maxLength: 3 }), (words) => {
          const found = new Pdf(onCanvas(words.join(' '))).text('-raw');
          expect(found.replace(/\s/g, '')).toBe(words.join(''));
        }),
        { numRuns: 25 },
      );
    });

    test('a damaged font gives a sound file, and a picture that can be stored', () => {
      const whole = fs.readFileSync(noto('NotoSansHebrew-Regular'));
      const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), {
        minLength: 5,
        maxLength: 60,
      });
      let opened = 0;
      fc.assert(
        fc.property(changes, (list) => {
          const bytes = Buffer.from(whole);
          for (const [at, value] of list) bytes[at] = value;
          const typeface = sk.Typeface.MakeFromData(bytes);
          if (!typeface) return;
          opened++;
          const recorder = new sk.PictureRecorder();
          recorder
            .beginRecording(200, 120)
            .drawString('שלום עולם', 10, 60, new sk.Font(typeface, 20), paint('black'));
          const picture = sk.Picture.MakeFromData(recorder.finishRecordingAsPicture().serialize());
          expect(new Pdf(both((canvas) => canvas.drawPicture(picture))[0]).info()).toMatch(
            /Pages: +1/,
          );
        }),
        { numRuns: Number(process.env.FC_RUNS ?? 25) },
      );
      expect(opened).toBeGreaterThan(0);
    });

    test('clusters that make no sense are passed over', () => {
      const font = smooth(sk.Typeface.MakeFromFile(DEJAVU), 20);
      const builder = new sk.TextBlobBuilder();
      builder.allocRun(font, 'abc', 10, 30, null, { text: 'xéy', clusters: [3, 0, 2] });
      const blob = builder.make();
      expect(
        new Pdf(both((canvas) => canvas.drawTextBlob(blob, 0, 0, paint('black')))[0]).text(),
      ).toBe('abc');
    });
  }),
);
