const { PNG } = require('pngjs');
const sharp = require('sharp');
const sk = require('skia-direct');
const { createCanvas, loadImage } = require('skia-direct/canvas');
const { describeShared, readShared, sharedPath } = require('../support/shared');
const { both } = require('./drawings');
const { Pdf, describeWithReaders, expectAlike } = require('./readers');

const { Image, PDFDocument, PixelFormat } = sk;
const { Linear } = sk.FilterMode;

/** Smooth, and different in each corner. */
function ramp(width, height, channels = 3) {
  const data = Buffer.alloc(width * height * channels);
  for (let i = 0; i < width * height; i++) {
    const [x, y] = [(i % width) / width, Math.floor(i / width) / height];
    data.set([255 * x, 255 * y, 255 * (1 - x) * (1 - y), 255 * x].slice(0, channels), i * channels);
  }
  return { data, file: () => sharp(data, { raw: { width, height, channels } }) };
}

function pageWith(image) {
  const [bytes, ours] = both((canvas) => canvas.drawImageRect(image, [20, 10, 180, 110], Linear));
  const pdf = new Pdf(bytes);
  expectAlike(pdf.render(), ours);
  return pdf;
}

describeWithReaders('images', () => {
  test('one is stored once, for all pages, sizes, patterns and copies', async () => {
    const { data, file } = ramp(64, 48, 4);
    const png = await file().png().toBuffer();
    const document = new PDFDocument();
    for (let page = 0; page < 3; page++) {
      const [canvas, image] = [document.beginPage(200, 200), Image.decode(png)];
      canvas.drawImage(image, 0, 0);
      canvas.drawImageRect(image, [4, 4, 30, 30], [0, 50, 20, 70], Linear);
      canvas.drawRect(
        [0, 100, 200, 200],
        new sk.Paint().setShader(image.makeShader(sk.TileMode.Repeat, sk.TileMode.Repeat)),
      );
    }
    expect(new Pdf(document.close()).storedImages()).toHaveLength(1);

    const frames = new PDFDocument();
    for (const change of [0, 0, 1]) {
      data[403] += change;
      frames.beginPage(64, 48).drawPixels([0, 0], data, 64, 48, PixelFormat.rgba8888);
    }
    expect(new Pdf(frames.close()).storedImages()).toHaveLength(2);
  });

  test.each([
    ['rgba8888', 4],
    ['bgra8888', 4],
    ['rgb888', 3],
    ['gray8', 1],
    ['i420', 1],
  ])('drawPixels in %s takes the bytes as they were', (format, channels) => {
    const [bytes, ours] = both((canvas) => {
      const { data } = ramp(160, 150, channels);
      if (format === 'i420') data.fill(90, 160 * 100);
      canvas.drawPixels([20, 10], data, 160, 100, PixelFormat[format]);
      data.fill(0);
    });
    expectAlike(new Pdf(bytes).render(), ours, { mean: 3 });
  });

  test('transparent pixels lend no colour to an edge', () => {
    const pixels = Buffer.alloc(8 * 8 * 4);
    for (let y = 2; y < 6; y++) pixels.fill(255, 32 * y + 8, 32 * y + 24);
    const [bytes] = both((canvas) =>
      canvas.drawPixels([0, 0], pixels, 8, 8, PixelFormat.rgba8888, { targetWidth: 100 }),
    );
    expect(new Pdf(bytes).render().data.every((value) => value > 250)).toBe(true);
  });

  test.each([
    ['baseline', (file) => file.jpeg()],
    ['progressive', (file) => file.jpeg({ progressive: true })],
    ['grey', (file) => file.toColourspace('b-w').jpeg()],
    ['Display P3', (file) => file.withIccProfile('p3').jpeg()],
    ...[2, 3, 4, 5, 6, 7, 8].map((orientation) => [
      `turned by ${orientation}`,
      (file) => file.withMetadata({ orientation }).jpeg(),
    ]),
  ])('a JPEG is embedded as it is: %s', async (_, encode) => {
    const jpeg = await encode(ramp(320, 200).file()).toBuffer();
    const pdfs = [
      Image.decode(jpeg),
      await Image.decodeAsync(jpeg),
      Image.MakeFromEncoded(jpeg),
    ].map(pageWith);
    expect(pdfs.map(({ bytes }) => bytes.includes(jpeg))).toEqual([true, true, true]);
  });

  test('a JPEG in CMYK, a part of one and a cut-off one are stored as pixels', async () => {
    const jpeg = await ramp(320, 200).file().jpeg().toBuffer();
    const images = [
      Image.decode(await ramp(320, 200).file().toColourspace('cmyk').jpeg().toBuffer()),
      Image.decode(jpeg).makeSubset([0, 0, 160, 100]),
      Image.decode(jpeg.subarray(0, jpeg.length / 2), { allowPartial: true }),
    ];
    for (const image of images)
      expect(pageWith(image).images()).toMatchObject([{ encoding: 'image' }]);
  });

  test.each([320, 2400])(
    'Canvas 2D and SVG embed a JPEG of %i pixels across as it is',
    async (width) => {
      const jpeg = await ramp(width, width / 2)
        .file()
        .jpeg()
        .toBuffer();
      const markup = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><image width="200" height="100" href="data:image/jpeg;base64,${jpeg.toString('base64')}"/></svg>`;
      for (const source of [jpeg, Buffer.from(markup)]) {
        const image = await loadImage(source);
        const [bytes, png] = ['pdf', 'image'].map((type) => {
          const canvas = createCanvas(200, 100, type);
          for (const size of [200, 50])
            canvas.getContext('2d').drawImage(image, 0, 0, size, size / 2);
          return canvas.toBuffer();
        });
        expect(bytes.includes(jpeg)).toBe(true);
        expect(bytes.length).toBeLessThan(jpeg.length + 2000);
        expectAlike(new Pdf(bytes).render(), PNG.sync.read(png));
      }
    },
  );

  describeShared('the public JPEG files', () => {
    test('each one that we can read looks the same in Poppler', () => {
      const names = require('node:fs').readdirSync(sharedPath('images'), { recursive: true });
      const images = names
        .filter((name) => /\.jpe?g$/.test(name))
        .flatMap((name) => {
          try {
            return [[name, Image.decode(readShared('images', name))]];
          } catch {
            return [];
          }
        })
        .filter(([, image]) => image.width() * image.height() < 3e6);
      const document = new PDFDocument();
      for (const [, image] of images)
        document.beginPage(image.width(), image.height()).drawImage(image, 0, 0);
      const pdf = new Pdf(document.close());
      expect(pdf.images().filter(({ encoding }) => encoding === 'jpeg').length).toBeGreaterThan(20);
      const totals = (data) =>
        [0, 1, 2].map(
          (c) =>
            data.reduce((sum, value, i) => sum + (i % 4 === c ? value : 0), 0) / (data.length / 4),
        );
      const wrong = images.filter(([, image], i) => {
        const [ours, theirs] = [
          PNG.sync.read(image.encode({ format: 'png', compressionLevel: 0 })),
          pdf.render(i + 1, Math.ceil(300 / image.width())),
        ].map(({ data }) => totals(data));
        return ours.some((value, c) => Math.abs(value - theirs[c]) > 6);
      });
      expect(wrong.map(([name]) => name)).toEqual([]);
    });
  });
});
