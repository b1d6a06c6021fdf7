const { Image, ImageFrames, SVG, probe, thumbnail, thumbnailAsync } = require('skia-direct');
const { loadImage } = require('skia-direct/canvas');
const { ramp, toSharp } = require('./pictures');

const ALL = ['png', 'jpeg', 'webp', 'gif', 'bmp', 'ico', 'wbmp', 'avif', 'heic', 'tiff', 'svg'];
const allBut = (format) => ALL.filter((other) => other !== format);
const sample = (format) => toSharp(ramp(16, 16)).toFormat(format).toBuffer();
const svg = (content = '') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">${content}</svg>`);
const svgWith = (file) => svg(`<image href="data:image/png;base64,${file.toString('base64')}"/>`);

function iconWith(png) {
  const head = Buffer.from(
    '000001000100 10100000 01002000 00000000 16000000'.replace(/ /g, ''),
    'hex',
  );
  head.writeUInt32LE(png.length, 14);
  return Buffer.concat([head, png]);
}

const REFUSAL = {
  code: 'ERR_SKIA_UNSUPPORTED_FORMAT',
  message: expect.stringContaining('the formats option allows'),
};

const DRAWING = {
  'Image.decode': Image.decode,
  'Image.decodeAsync': Image.decodeAsync,
  thumbnail,
  thumbnailAsync,
  loadImage,
};
const READING = { ...DRAWING, probe, ImageFrames: (...args) => new ImageFrames(...args) };
const promised = (readers) =>
  Object.entries(readers).map(([name, read]) => [
    name,
    async (file, formats) => read(file, { formats }),
  ]);

describe.each(promised(READING))('%s', (_, read) => {
  test.each(['png', 'jpeg', 'webp', 'gif', 'avif', 'tiff'])(
    'reads %s only if it is listed',
    async (format) => {
      const file = await sample(format);
      await read(file, [format]);
      await expect(read(file, allBut(format))).rejects.toMatchObject(REFUSAL);
      // A parser would have found it cut off.
      await expect(read(file.subarray(0, 32), allBut(format))).rejects.toMatchObject(REFUSAL);
    },
  );

  test('refuses an SVG unparsed, a file of no format, and everything for an empty list', async () => {
    await expect(read(svg('<unclosed'), allBut('svg'))).rejects.toMatchObject(REFUSAL);
    await expect(read(Buffer.from('%PDF-1.7'), ['png'])).rejects.toThrow(/PDF.*allows only png$/);
    await expect(read(await sample('png'), [])).rejects.toMatchObject(REFUSAL);
  });

  test('holds the PNG in an icon to the list', async () => {
    const file = iconWith(await sample('png'));
    await read(file, ['ico', 'png']);
    await expect(read(file, ['ico'])).rejects.toMatchObject(REFUSAL);
  });

  test.each([
    ['png', 'TypeError'],
    [['png', 'jpg'], 'RangeError'],
  ])('takes %j for a mistake, and not for no list', async (formats, name) => {
    await expect(read(await sample('png'), formats)).rejects.toMatchObject({ name });
  });
});

test.each(promised({ ...DRAWING, 'SVG.parse': SVG.parse }))(
  '%s holds the pictures in an SVG to the list',
  async (_, read) => {
    const inner = svgWith(await sample('webp'));
    for (const file of [inner, svgWith(inner)]) {
      await read(file, ['svg', 'webp']);
      await expect(read(file, ['svg', 'png'])).rejects.toMatchObject(REFUSAL);
    }
  },
);

test('probe still serves as the callback of map', async () => {
  const files = [await sample('png'), await sample('gif')];
  expect(files.map(probe).map(({ format }) => format)).toEqual(['png', 'gif']);
});
