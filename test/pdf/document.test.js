const fs = require('node:fs');
const path = require('node:path');
const { PassThrough } = require('node:stream');
const { finished } = require('node:stream/promises');
const sk = require('skia-direct');
const { runInChild } = require('../support/child');
const { withCode } = require('../support/fonts');
const { EMULATED, SANITIZED } = require('../support/optional');
const { tempDir } = require('../support/temp');
const { paint } = require('./drawings');
const { Pdf, describeWithReaders, readWithPdfJs } = require('./readers');

const { PDFDocument } = sk;
const INVALID_STATE = withCode('ERR_SKIA_INVALID_STATE');
const HOSTILE = 'a) /S /JavaScript /JS (app.alert(1)) \\ >> endobj\n%%EOF 日本 😀';

function addPages(document, count = 3) {
  for (let i = 1; i <= count; i++)
    document
      .beginPage(200, 100)
      .drawString(`Page ${i}`, 10, 50, new sk.Font(null, 20), paint('navy'));
  return document;
}

describeWithReaders('PDFDocument', () => {
  test('pages have their own sizes, whole or not', () => {
    const sizes = [
      [595.28, 841.89],
      [0.5, 3],
      [20000, 72],
    ];
    const document = new PDFDocument();
    for (const size of sizes) document.beginPage(...size).drawColor('red');
    const [{ pages }] = readWithPdfJs([new Pdf(document.close())]);
    expect(pages.map(({ size }) => size)).toEqual(sizes);
  });

  test('a page is drawn on only within its content, from the corner of that', () => {
    const document = new PDFDocument();
    const canvas = document.beginPage(40, 30, [10, 5, 30, 20]);
    canvas.drawRect([-50, -50, 90, 90], paint('red'));
    canvas.drawRect([0, 0, 4, 4], paint('blue'));
    const { data, width } = new Pdf(document.close()).render(1, 1);
    const at = (x, y) => data.readUInt32BE(4 * (y * width + x)).toString(16);
    expect([at(8, 7), at(12, 7), at(28, 18), at(28, 22)]).toEqual([
      'ffffffff',
      'ffff',
      'ff0000ff',
      'ffffffff',
    ]);
  });

  test('metadata stays text', () => {
    const texts = {
      title: HOSTILE,
      author: '(',
      subject: 'Zoë',
      keywords: 'a, b',
      creator: '\\',
      producer: 'x',
    };
    const dates = { creationDate: new Date('2024-02-29T10:20:30.400Z'), modDate: new Date(0) };
    const pdf = new Pdf(addPages(new PDFDocument({ ...texts, ...dates })).close());
    expect(readWithPdfJs([pdf])[0].info).toMatchObject({
      ...{
        Title: HOSTILE,
        Author: '(',
        Subject: 'Zoë',
        Keywords: 'a, b',
        Creator: '\\',
        Producer: 'x',
      },
      ...{ CreationDate: 'D:20240229102030Z', ModDate: 'D:19700101000000Z' },
    });
    expect(pdf.bytes.includes('JavaScript')).toBe(false);
  });

  test('links lead to URLs and to names on any page, through the matrix and from a picture', () => {
    const recorder = new sk.PictureRecorder();
    recorder.beginRecording(200, 100).annotateLinkToDestination([0, 50, 30, 60], HOSTILE);
    const document = new PDFDocument();
    const first = document.beginPage(200, 100);
    first.drawPicture(recorder.finishRecordingAsPicture());
    first.translate(10, 0);
    first.annotateRectWithURL([0, 10, 50, 30], 'https://example.com/a b?q=(é)\0x');
    first.annotateLinkToDestination([0, 70, 10, 80], 'nowhere');
    const second = document.beginPage(200, 300);
    for (const name of ['z', HOSTILE, 'a'])
      second.annotateNamedDestination([20, name.length > 1 ? 40 : 9], name);
    second.annotateLinkToDestination([0, 0, 5, 5], 'a');
    const pdf = new Pdf(document.close());
    expect(readWithPdfJs([pdf])[0].pages.map(({ links }) => links)).toEqual([
      [
        { rect: [0, 40, 30, 50], page: 2, at: [20, 260] },
        { rect: [10, 70, 60, 90], url: 'https://example.com/a%20b?q=(%C3%A9)%EF%BF%BDx' },
        { rect: [10, 20, 20, 30] },
      ],
      [{ rect: [0, 295, 5, 300], page: 2, at: [20, 291] }],
    ]);
    expect(pdf.bytes.includes('JavaScript')).toBe(false);
  });

  test('rasterDPI sets the pixels of what PDF cannot express, and of nothing else', () => {
    const imagesAt = (rasterDPI) => {
      const document = new PDFDocument({ rasterDPI });
      const canvas = document.beginPage(200, 100);
      const sweep = sk.Shader.MakeSweepGradient([30, 30], ['red', 'blue'], null, sk.TileMode.Clamp);
      canvas.drawCircle(150, 50, 20, paint('green'));
      canvas.drawRect([10, 10, 82, 46], paint('black', { Shader: sweep }));
      return new Pdf(document.close()).images().map(({ width, height }) => [width, height]);
    };
    expect([undefined, 72, 300].map(imagesAt)).toEqual([[[216, 108]], [[72, 36]], [[300, 150]]]);
  });

  test('a wide blur has fewer pixels, unless rasterDPI is given', () => {
    const densityOf = (sigma, rasterDPI) => {
      const document = new PDFDocument({ rasterDPI });
      const shadow = sk.ImageFilter.MakeDropShadowOnly(0, 3, sigma, sigma, 'red');
      document.beginPage(100, 50).drawPaint(paint('black', { ImageFilter: shadow }));
      return new Pdf(document.close()).images()[0].width / 100;
    };
    expect([0.25, 1, 20].map((sigma) => densityOf(sigma))).toEqual([3, 1.5, 0.5]);
    expect(densityOf(20, 144)).toBe(2);
  });

  test('a draw that needs its backdrop leaves the rest of the page as vectors and text', () => {
    const document = new PDFDocument({ rasterDPI: 72 });
    const canvas = document.beginPage(200, 100);
    canvas.drawString('Still text', 10, 50, new sk.Font(null, 20), paint('navy'));
    canvas.drawRect([20, 30, 40, 60], paint('red', { BlendMode: sk.BlendMode.Xor }));
    const pdf = new Pdf(document.close());
    expect(pdf.images()).toMatchObject([{ width: 20, height: 30 }]);
    expect(pdf.text()).toBe('Still text');
  });

  test('every level of compression gives the same pages', () => {
    const [none, most] = [0, 9].map(
      (compressionLevel) => new Pdf(addPages(new PDFDocument({ compressionLevel })).close()),
    );
    expect(none.bytes.includes('FlateDecode')).toBe(false);
    expect(most.bytes.length).toBeLessThan(none.bytes.length);
    expect(none.render(2).data.equals(most.render(2).data)).toBe(true);
    expect(none.text()).toMatch(/Page 1\s+Page 2\s+Page 3/);
  });

  test('a page that cannot be written is left out, and the document goes on', () => {
    const png = sk.Image.decode(require('../svg/scenes').quadrants()).encode({ format: 'png' });
    png.fill(0xff, png.indexOf('IDAT') + 6, png.indexOf('IDAT') + 16);
    const document = addPages(new PDFDocument(), 1);
    document.beginPage(50, 50).drawImage(sk.Image.MakeFromEncoded(png), 0, 0);
    expect(() => document.endPage()).toThrow(withCode('ERR_SKIA_CORRUPT_IMAGE'));
    expect(new Pdf(addPages(document, 1).close()).info()).toMatch(/Pages: +2\n/);
  });
});

describe('streams', () => {
  const whole = addPages(new PDFDocument()).close();

  test('a WStream gets each page as it ends', () => {
    const stream = new sk.DynamicMemoryWStream();
    const document = addPages(new PDFDocument({ stream }));
    expect(stream.bytesWritten()).toBeGreaterThan(200);
    expect(document.close()).toHaveLength(0);
    expect(stream.detachAsData().equals(whole)).toBe(true);
  });

  test("a stream of Node's is ended", async () => {
    const file = path.join(tempDir(), 'streamed.pdf');
    const stream = fs.createWriteStream(file);
    addPages(new PDFDocument({ stream })).close();
    await finished(stream);
    expect(fs.readFileSync(file).equals(whole)).toBe(true);
  });

  test.each(['abort', 'dispose'])('%s destroys it, unless the file is whole', (method) => {
    const [cut, kept] = [new PassThrough(), new PassThrough()];
    addPages(new PDFDocument({ stream: cut }))[method]();
    const document = addPages(new PDFDocument({ stream: kept }));
    document.close();
    document[method]();
    expect([cut.destroyed, kept.destroyed]).toEqual([true, false]);
  });

  test('one that takes no more ends the document', () => {
    const stream = new PassThrough();
    const document = addPages(new PDFDocument({ stream }));
    stream.destroy();
    expect(() => document.endPage()).toThrow(withCode('ERR_SKIA_FILE'));
    expect(() => document.close()).toThrow(INVALID_STATE);
  });

  (SANITIZED || EMULATED ? test.skip : test)(
    'memory does not follow the pages that have ended',
    () => {
      const [growth, megabytes] = runInChild(
        () => {
          const { PDFDocument, PixelFormat } = require('skia-direct');
          const noise = require('node:crypto').randomBytes(300 * 300 * 3);
          let [size, early] = [0, 0];
          const document = new PDFDocument({
            stream: { write: (bytes) => (size += bytes.length), end() {} },
          });
          for (let i = 0; i < 600; i++) {
            noise.writeUInt32LE(i);
            document.beginPage(300, 300).drawPixels([0, 0], noise, 300, 300, PixelFormat.rgb888);
            if (i % 50 === 0) globalThis.gc();
            if (i === 100) early = process.memoryUsage.rss();
          }
          return [(process.memoryUsage.rss() - early) / 1e6, size / 1e6];
        },
        { flags: ['--expose-gc'] },
      );
      expect(megabytes).toBeGreaterThan(150);
      expect(growth).toBeLessThan(40);
    },
  );
});

test('the same drawing gives the same bytes, whatever the process did before', () => {
  const digest = (warmsUp) => {
    const { createCanvas } = require('skia-direct/canvas');
    const { SCENES } = require('./test/canvas2d/scenes');
    const draw = (texts) => {
      const canvas = createCanvas(200, 150, 'pdf');
      const ctx = canvas.getContext('2d');
      texts.forEach((text, i) => ctx.fillText(text, 5, 20 * i + 20));
      SCENES.find(({ name }) => name === 'gradients').draw(ctx, {});
      return require('node:crypto').createHash('sha256').update(canvas.toBuffer()).digest('hex');
    };
    if (warmsUp) draw(['😀', '本', 'ב']);
    return draw(['office', 'שלום', '日本', '😀']);
  };
  expect(runInChild(digest, { args: [true] })).toBe(runInChild(digest, { args: [false] }));
});

describe('errors', () => {
  test('a finished page and a closed document', () => {
    const document = new PDFDocument();
    expect(() => document.close()).toThrow(/needs a page/);
    const [first, second] = [document.beginPage(9, 9), document.beginPage(9, 9)];
    expect(() => first.drawColor('red')).toThrow(INVALID_STATE);
    document.close();
    const uses = [
      () => second.save(),
      () => second.drawColor('red'),
      () => document.endPage(),
      () => document.close(),
      () => document.beginPage(9, 9),
    ];
    for (const use of uses) expect(use).toThrow(INVALID_STATE);
    document.dispose();
    expect(() => document.close()).toThrow(withCode('ERR_SKIA_DISPOSED'));
  });

  test.each([
    [0, 9],
    [9, -1],
    [NaN, 9],
    [9, 2e6],
    ['9', 9],
  ])('a page of %p by %p, which ends no other', (...size) => {
    const document = new PDFDocument();
    const canvas = document.beginPage(9, 9);
    expect(() => document.beginPage(...size)).toThrow(/^Expected (width|height) to be/);
    expect(canvas.getSaveCount()).toBe(1);
  });

  test.each([
    [{ title: 5 }, /options.title to be a string/],
    [{ creationDate: '2020' }, /options.creationDate to be a Date/],
    [{ modDate: new Date(NaN) }, /year of options.modDate/],
    [{ rasterDPI: 0 }, /options.rasterDPI to be from 1 to 2400/],
    [{ compressionLevel: 10 }, /options.compressionLevel/],
    [{ stream: 'out.pdf' }, /options.stream to be an object/],
    [{ pdfa: true }, /PDF\/A cannot be written/],
  ])('the options %j', (options, message) => {
    expect(() => new PDFDocument(options)).toThrow(message);
  });
});
