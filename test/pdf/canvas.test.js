// PDF through Canvas 2D, as node-canvas and @napi-rs/canvas have it.

const { buffer } = require('node:stream/consumers');
const { PNG } = require('pngjs');
const { PDFDocument, createCanvas } = require('skia-direct/canvas');
const { withCode } = require('../support/fonts');
const { Pdf, describeWithReaders, expectAlike, readWithPdfJs } = require('./readers');

function start(width = 200, height = 100) {
  const canvas = createCanvas(width, height, 'pdf');
  return [canvas, canvas.getContext('2d')];
}

const pagesOf = (bytes) => readWithPdfJs([new Pdf(bytes)])[0].pages;

describeWithReaders("a canvas of type 'pdf'", () => {
  test("pages have the canvas's size, or their own", () => {
    const [canvas, ctx] = start();
    [[300, 400], [], [50.5, 0]].forEach((size, i) => {
      ctx.fillText(`No. ${i}`, 5, 20);
      ctx.addPage(...size);
    });
    ctx.fillRect(0, 0, 1, 1);
    expect([canvas.type, canvas.width, canvas.height]).toEqual(['pdf', 200, 100]);
    expect(pagesOf(canvas.toBuffer()).map(({ size, text }) => [...size, text])).toEqual([
      [200, 100, 'No. 0'],
      [300, 400, 'No. 1'],
      [200, 100, 'No. 2'],
      [50.5, 100, ''],
    ]);
  });

  test('a last page with nothing on it is left out, unless it is the only one', () => {
    const [canvas, ctx] = start();
    const count = () => Number(/Pages: +(\d+)/.exec(new Pdf(canvas.toBuffer()).info())[1]);
    const counts = [
      () => {},
      () => ctx.addPage(),
      () => ctx.addPage(),
      () => ctx.fillRect(0, 0, 1, 1),
    ];
    expect(counts.map((step) => (step(), count()))).toEqual([1, 1, 2, 3]);
  });

  test('styles, the transform, clips and saved states carry over to the next page', () => {
    const draw = (ctx, turn) => {
      ctx.fillStyle = 'teal';
      ctx.rect(10, 10, 180, 80);
      ctx.clip();
      ctx.save();
      ctx.translate(60, 50);
      ctx.beginPath();
      ctx.arc(0, 0, 48, 0, 7);
      ctx.clip();
      turn();
      ctx.fillRect(-70, -20, 300, 100);
      ctx.restore();
      ctx.fillRect(150, 0, 100, 100);
    };
    const [canvas, ctx] = start();
    draw(ctx, () => (ctx.fillRect(0, -50, 99, 99), ctx.addPage()));
    const pixels = createCanvas(200, 100);
    draw(pixels.getContext('2d'), () => {});
    expectAlike(new Pdf(canvas.toBuffer()).render(2), PNG.sync.read(pixels.toBuffer()));
  });

  test('resizing, resetting and clearing leave the earlier pages', () => {
    const [canvas, ctx] = start();
    for (const wipe of [
      () => ctx.clearRect(0, 0, 200, 100),
      () => ctx.reset(),
      () => (canvas.width = 80),
    ]) {
      ctx.fillText('gone', 5, 40);
      wipe();
      ctx.fillText('kept', 5, 20);
      ctx.addPage();
    }
    expect(pagesOf(canvas.toBuffer()).map(({ size, text }) => size[0] + text)).toEqual([
      '200kept',
      '200kept',
      '80kept',
    ]);
  });

  test('every way of asking gives the pages so far, and drawing goes on', async () => {
    const [canvas, ctx] = start();
    ctx.fillText('one', 5, 20);
    ctx.addPage();
    ctx.fillText('two', 5, 20);
    const [plain, titled] = [
      canvas.toBuffer(),
      canvas.toBuffer('application/pdf', { title: 'Q1' }),
    ];
    const waiting = [
      canvas.toBufferAsync(),
      buffer(canvas.createPDFStream()),
      new Promise((resolve) => canvas.toBuffer((_, bytes) => resolve(bytes))),
      canvas.convertToBlob().then(async (blob) => Buffer.from(await blob.arrayBuffer())),
    ];
    expect(canvas.toDataURL()).toBe(`data:application/pdf;base64,${plain.toString('base64')}`);
    const stream = canvas.createPDFStream({ title: 'Q1' });
    ctx.fillText('three', 5, 60);
    ctx.addPage();
    for (const bytes of await Promise.all(waiting)) expect(bytes.equals(plain)).toBe(true);
    expect((await buffer(stream)).equals(titled)).toBe(true);
    expect(new Pdf(titled).info()).toMatch(/Title: +Q1\n/);
    expect(pagesOf(canvas.toBuffer()).map(({ text }) => text)).toEqual(['one', 'two\nthree']);
  });

  test('link tags', () => {
    const [canvas, ctx] = start();
    const tagged = (name, attributes, draw) => {
      ctx.beginTag(name, attributes);
      draw?.();
      ctx.endTag(name);
    };
    ctx.translate(10, 0);
    tagged('Link', "uri='https://example.com/it\\'s' rect=[5 10 30 20]");
    tagged('P', '', () =>
      tagged('Link', "dest='end'", () => [40, 70].forEach((x) => ctx.fillRect(x, 20, 10, 30))),
    );
    tagged('Link', ' page = 2 pos=[7 9] rect=[0 0 1 1 2 2 1 1] ');
    tagged('Link', 'page=9 rect=[0 0 1 1]');
    tagged('Link', "uri='x:'", () => {
      ctx.fillRect(0, 90, 10, 10);
      ctx.addPage();
      ctx.fillRect(0, 0, 10, 10);
    });
    tagged('cairo.dest', "name='end'", () => ctx.fillRect(20, 40, 5, 5));
    expect(pagesOf(canvas.toBuffer()).map(({ links }) => links)).toEqual([
      [
        { rect: [5, 70, 35, 90], url: "https://example.com/it's" },
        { rect: [50, 50, 90, 80], page: 2, at: [30, 60] },
        { rect: [0, 99, 1, 100], page: 2, at: [7, 91] },
        { rect: [2, 97, 3, 98], page: 2, at: [7, 91] },
        { rect: [0, 99, 1, 100] },
        { rect: [10, 0, 20, 10], url: 'x:' },
      ],
      [{ rect: [10, 90, 20, 100], url: 'x:' }],
    ]);
  });

  test('drawn on another canvas, its page stays vectors and text', () => {
    const draw = (type) => {
      const inner = createCanvas(100, 50, 'pdf');
      const pen = inner.getContext('2d');
      pen.fillStyle = 'orange';
      pen.fillRect(0, 0, 100, 50);
      pen.clearRect(70, 10, 20, 20);
      pen.fillStyle = 'black';
      pen.fillText('inner', 5, 20);
      const outer = createCanvas(200, 100, type);
      outer.getContext('2d').fillRect(0, 0, 200, 60);
      outer.getContext('2d').drawImage(inner, 20, 10, 160, 80);
      return outer.toBuffer();
    };
    const [pdf, pixels] = [new Pdf(draw('pdf')), PNG.sync.read(draw('image'))];
    expect([pdf.text(), pdf.images()]).toEqual(['inner', []]);
    expect(pixels.data.readUInt32BE(4 * (40 * 200 + 148))).toBe(0xff);
    expectAlike(pdf.render(), pixels);
  });

  test("@napi-rs/canvas's document gives the pages, text and links that it gives there", () => {
    const [ours, theirs] = [PDFDocument, require('@napi-rs/canvas').PDFDocument].map((Document) => {
      const document = new Document({ title: 'Same', compressionLevel: 6 });
      let ctx = document.beginPage(200, 100);
      ctx.annotateLinkUrl(5, 5, 50, 20, 'https://example.com/');
      ctx.annotateLinkToDestination(5, 30, 50, 40, 'next');
      document.endPage();
      ctx = document.beginPage(300, 150);
      ctx.annotateNamedDestination(10, 20, 'next');
      ctx.font = '16px "Noto Sans"';
      ctx.fillText('Second page', 10, 40);
      document.endPage();
      return pagesOf(document.close());
    });
    expect(ours).toEqual(theirs);
    expect(ours[0].links).toHaveLength(2);
  });
});

describe('errors', () => {
  const [UNSUPPORTED, INVALID_STATE] = ['UNSUPPORTED', 'INVALID_STATE'].map((name) =>
    withCode(`ERR_SKIA_${name}`),
  );

  test('a PDF has no pixels, and pixels have no pages', () => {
    const [canvas, ctx] = start();
    const pixels = createCanvas(9, 9);
    const uses = [
      () => ctx.getImageData(0, 0, 1, 1),
      () => canvas.toBuffer('image/png'),
      () => pixels.toBuffer('application/pdf'),
      () => pixels.createPDFStream(),
      () => pixels.getContext('2d').addPage(),
    ];
    for (const use of uses) expect(use).toThrow(UNSUPPORTED);
    expect(() => createCanvas(0, 9, 'pdf').toBuffer()).toThrow(withCode('ERR_SKIA_ENCODE'));
    expect(() => ctx.addPage(-1, 9)).toThrow(/Expected width/);
  });

  test.each([
    "uri='a'b'",
    'uri=a',
    "uri='a' rect=[1 2 3]",
    "uri='a' rect=[1 2 3 x]",
    'rect=[1 2 3 4]',
    "uri='a",
  ])('the attributes %s', (attributes) => {
    expect(() => start()[1].beginTag('Link', attributes)).toThrow(withCode('ERR_SKIA_PARSE'));
  });

  test('tags end in order', () => {
    const [, ctx] = start();
    expect(() => ctx.endTag('Link')).toThrow(/no tag is open/);
    ctx.beginTag('H1');
    expect(() => ctx.endTag('Link')).toThrow(/innermost open tag is "H1"/);
  });

  test('a finished page and a closed document', () => {
    const document = new PDFDocument();
    const ctx = document.beginPage(9, 9);
    ctx.fillRect(0, 0, 1, 1);
    document.endPage();
    for (const use of [
      () => ctx.fillRect(0, 0, 1, 1),
      () => ctx.fillText('a', 0, 0),
      () => ctx.addPage(),
    ])
      expect(use).toThrow(INVALID_STATE);
    document.close();
    for (const use of [() => document.beginPage(9, 9), () => document.close()])
      expect(use).toThrow(INVALID_STATE);
    expect(new PDFDocument().close()).toHaveLength(0);
  });
});
