// Palette PNG and still GIF, read back by sharp and pngjs.

const fc = require('fast-check');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { ColorSpace, NamedGamut, NamedTransferFn, thumbnail } = require('skia-direct');
const { runInChild } = require('../support/child');
const {
  difference,
  fromSharp,
  noise,
  paint,
  pixelAt,
  ramp,
  thrownBy,
  toImage,
  toSharp,
} = require('./pictures');

const pixelsOf = ({ data }) =>
  Array.from({ length: data.length / 4 }, (_, i) => data.readUInt32LE(4 * i));
const countColors = (picture) => new Set(pixelsOf(picture).map((p) => (p >>> 24 ? p : 0))).size;

function chunkOf(png, type) {
  const at = png.indexOf(type);
  return at < 0 ? null : [...png.subarray(at + 4, at + 4 + png.readUInt32BE(at - 4))];
}

describe.each(['png', 'gif'])('few colours in a %s', (format) => {
  const encode = (picture, options) =>
    toImage(picture).encode({ format, palette: true, ...options });
  const roundTrip = (picture, options) => fromSharp(encode(picture, options));

  test('are kept exactly, at any size and number', () => {
    const side = fc.integer({ min: 1, max: 40 });
    const count = fc.oneof(
      fc.constantFrom(1, 2, 3, 4, 5, 16, 17, 255, 256),
      fc.integer({ min: 1, max: 256 }),
    );
    const check = async (width, height, colors, seed) => {
      const source = noise(colors, 1, { alpha: format === 'png', seed });
      const picture = paint(width, height, (x, y) => pixelAt(source, (x + y * width) % colors, 0));
      expect(difference(await roundTrip(picture), picture).max).toBe(0);
    };
    return fc.assert(fc.asyncProperty(side, side, count, fc.nat(), check), { numRuns: 40 });
  });

  test.each([2, 3, 16, 100, 256])(
    'number at most %i, and keep what is clear or opaque',
    async (colors) => {
      const source = noise(200, 200, { alpha: true });
      const picture = paint(200, 200, (x, y) => [
        ...pixelAt(source, x, y).slice(0, 3),
        Math.min(2 * x, 255),
      ]);
      const result = await roundTrip(picture, { colors });
      expect(countColors(result)).toBeLessThanOrEqual(colors);
      expect(countColors(result)).toBeGreaterThan(0.9 * colors);
      for (let y = 0; y < 200; y++) {
        expect([0, 128, 199].map((x) => pixelAt(result, x, y)[3])).toEqual([0, 255, 255]);
      }
    },
  );

  test('are about as near to the picture as those of sharp', async () => {
    const picture = ramp(160, 120);
    const theirs = await fromSharp(
      await toSharp(picture).toFormat(format, { palette: true }).toBuffer(),
    );
    expect(difference(await roundTrip(picture), picture).mean).toBeLessThan(
      1.1 * difference(theirs, picture).mean,
    );
  });

  test('leave a flat background exact beside a photograph', async () => {
    const texture = noise(300, 150);
    const picture = paint(300, 300, (x, y) => (y < 150 ? pixelAt(texture, x, y) : [250, 245, 237]));
    const { data } = await roundTrip(picture);
    expect(data.subarray(data.length / 2)).toEqual(picture.data.subarray(data.length / 2));
  });

  test('are dithered, so that a gradient has no bands', async () => {
    const picture = paint(256, 64, (x) => [x, x, x]);
    const worstColumn = async (dither) => {
      const result = await roundTrip(picture, { colors: 8, dither });
      const gaps = Array.from({ length: 192 }, (_, i) => {
        let sum = 0;
        for (let y = 0; y < 64; y++) sum += pixelAt(result, i + 32, y)[0];
        return Math.abs(sum / 64 - (i + 32));
      });
      return Math.max(...gaps);
    };
    expect(await worstColumn(0)).toBeGreaterThan(14);
    expect(await worstColumn(undefined)).toBeLessThan(8);
  });

  test('come from thumbnail, and from another thread', async () => {
    const image = toImage(ramp(50, 30));
    const options = { format, palette: true, colors: 9, dither: 0.5 };
    const file = image.encode(options);
    expect(await image.encodeAsync(options)).toEqual(file);
    expect(countColors(await fromSharp(thumbnail(image, options).data))).toBe(9);
  });

  test('show the same colour from a wider space', async () => {
    const p3 = ColorSpace.MakeRGB(NamedTransferFn.SRGB, NamedGamut.DisplayP3);
    const image = toImage(
      paint(4, 4, () => [200, 100, 50]),
      p3,
    );
    const expected = await fromSharp(image.encode());
    expect(pixelAt(expected, 0, 0)[0]).toBeGreaterThan(210);
    const result = await fromSharp(image.encode({ format, palette: true }));
    expect(difference(result, expected).max).toBeLessThanOrEqual(1);
  });
});

test('the baseline kernels choose the same colours', () => {
  const digest = () => {
    const { ramp, toImage } = require('./test/codec/pictures');
    return toImage(ramp(90, 70)).encode({ format: 'gif' }).toString('base64');
  };
  expect(runInChild(digest, { env: { SKIA_DIRECT_NO_AVX2: '1' } })).toBe(
    toImage(ramp(90, 70)).encode({ format: 'gif' }).toString('base64'),
  );
});

describe('a palette PNG', () => {
  test.each([
    [2, 1],
    [4, 2],
    [5, 4],
    [16, 4],
    [17, 8],
  ])('of %i colours has %i bits a pixel', (colors, depth) => {
    const picture = paint(19, 3, (x) => [10 * (x % colors), 0, 0]);
    const png = PNG.sync.read(toImage(picture).encode({ palette: true, density: 144 }));
    expect([png.colorType, png.depth, png.data]).toEqual([3, depth, picture.data]);
  });

  test('can be given its colours, which keep their order', () => {
    const palette = Uint8ClampedArray.of(255, 255, 255, 255, 9, 9, 9, 0, 200, 0, 0, 255);
    const colors = [
      [250, 240, 250],
      [90, 90, 90, 5],
      [170, 30, 20],
    ];
    const file = toImage(paint(3, 1, (x) => colors[x])).encode({ palette, backgroundIndex: 2 });
    expect(['PLTE', 'tRNS', 'bKGD'].map((type) => chunkOf(file, type))).toEqual([
      [255, 255, 255, 9, 9, 9, 200, 0, 0],
      [255, 0],
      [2],
    ]);
    expect([...PNG.sync.read(file).data]).toEqual([...palette]);
  });

  test('gives way to lossless', () => {
    const image = toImage(ramp(30, 30));
    expect(image.encode({ palette: true, lossless: true })).toEqual(image.encode());
  });
});

describe('a GIF', () => {
  test('is clear below half opacity', async () => {
    const picture = paint(4, 1, (x) => [255, 0, 0, [0, 127, 128, 255][x]]);
    const file = toImage(picture).encode({ format: 'gif' });
    const result = await fromSharp(file);
    expect([0, 1, 2, 3].map((x) => pixelAt(result, x, 0)[3])).toEqual([0, 0, 255, 255]);
    expect(await sharp(file).metadata()).toMatchObject({ format: 'gif', pages: 1 });
  });

  test.each([
    [{ colors: 1 }, /colors/],
    [{ colors: 257 }, /colors/],
    [{ dither: 2 }, /dither/],
    [{ lossless: true }, /lossless/],
  ])('refuses %j', (options, name) => {
    expect(() => toImage(ramp(2, 2)).encode({ format: 'gif', ...options })).toThrow(name);
  });

  test('says that it cannot be 65,536 wide', () => {
    const encode = (width) => toImage(ramp(width, 1)).encode({ format: 'gif' });
    expect(encode(65535).readUInt16LE(6)).toBe(65535);
    expect(thrownBy(() => encode(65536)).code).toBe('ERR_SKIA_LIMIT');
  });
});

test.each(['png', 'jpeg', 'webp'])(
  'a %s ignores odd values of the options that it once ignored',
  (format) => {
    const image = toImage(ramp(8, 8));
    const plain = image.encode({ format });
    const names = 'progressive palette backgroundIndex colors dither effort alphaQuality animated';
    const values = [
      null,
      NaN,
      -1,
      1e9,
      'no',
      {},
      [1],
      5n,
      Symbol(),
      new Uint8Array(3),
      new Uint8Array(2000),
    ];
    for (const value of values) {
      const options = {
        format,
        ...Object.fromEntries(names.split(' ').map((name) => [name, value])),
      };
      expect(image.encode(options)).toEqual(plain);
      expect(thumbnail(image, options)).toEqual(thumbnail(image, { format }));
      expect(image.encode({ ...options, palette: true })).toEqual(
        image.encode({ format, palette: true }),
      );
    }
  },
);
