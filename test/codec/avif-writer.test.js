// AVIF files that we write, read back by sharp.

const fc = require('fast-check');
const sharp = require('sharp');
const { ColorSpace, NamedGamut, NamedTransferFn, thumbnailAsync } = require('skia-direct');
const {
  difference,
  fromSharp,
  noise,
  paint,
  pixelAt,
  ramp,
  thrownBy,
  toImage,
} = require('./pictures');

const encode = (picture, options) => toImage(picture).encode({ format: 'avif', ...options });
const side = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 60, max: 70 }));

test('lossless keeps every pixel, at any size and effort', () => {
  const check = async (width, height, alpha, effort) => {
    const picture = noise(width, height, { alpha });
    const file = encode(picture, { lossless: true, effort, chromaSubsampling: '4:2:0' });
    expect(await fromSharp(file)).toEqual(picture);
  };
  const property = fc.asyncProperty(side, side, fc.boolean(), fc.nat(4), check);
  return fc.assert(property, { numRuns: 25 });
});

test.each(['4:4:4', '4:2:2', '4:2:0'])(
  '%s keeps colours to the last row and column',
  (chromaSubsampling) => {
    const check = async (width, height) => {
      const picture = paint(width, height, (x, y) => [200 - x, 40 + y, 90 + x]);
      const result = await fromSharp(encode(picture, { chromaSubsampling, quality: 95 }));
      expect(difference(result, picture).max).toBeLessThan(6);
    };
    return fc.assert(fc.asyncProperty(side, side, check), { numRuns: 10 });
  },
);

test('4:0:0 is grey, and only for AVIF', async () => {
  const red = paint(9, 9, () => [255, 0, 0]);
  const result = await fromSharp(encode(red, { chromaSubsampling: '4:0:0' }));
  expect(
    difference(
      result,
      paint(9, 9, () => [76, 76, 76]),
    ).max,
  ).toBeLessThan(3);
  expect(() => encode(red, { format: 'jpeg', chromaSubsampling: '4:0:0' })).toThrow(RangeError);
});

test('a higher quality is larger and nearer', async () => {
  const picture = noise(64, 64);
  let [size, error] = [0, Infinity];
  for (const quality of [0, 25, undefined, 75, 100]) {
    const file = encode(picture, { quality });
    const { mean } = difference(await fromSharp(file), picture);
    expect([file.length > size, mean < error]).toEqual([true, true]);
    [size, error] = [file.length, mean];
  }
});

test.each([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])('effort %i gives the picture', async (effort) => {
  const picture = ramp(24, 16);
  const result = await fromSharp(encode(picture, { effort, quality: 80 }));
  expect(difference(result, picture).mean).toBeLessThan(3);
});

test('alpha is written only if it is needed, at a quality of its own', async () => {
  expect((await sharp(encode(ramp(20, 20))).metadata()).hasAlpha).toBe(false);
  const source = noise(32, 32, { alpha: true });
  const picture = paint(32, 32, (x, y) => [0, 0, 0, pixelAt(source, x, y)[3]]);
  const error = async (options) =>
    difference(await fromSharp(encode(picture, options)), picture).max;
  expect(await error({ quality: 10 })).toBeGreaterThan(30);
  expect(await error({ quality: 10, alphaQuality: 100 })).toBeLessThan(6);
});

test('the colour space and the density are recorded', async () => {
  const p3 = ColorSpace.MakeRGB(NamedTransferFn.SRGB, NamedGamut.DisplayP3);
  const image = toImage(
    paint(8, 8, () => [200, 100, 50, 200]),
    p3,
  );
  const file = image.encode({ format: 'avif', lossless: true, density: 144 });
  const { hasProfile, exif } = await sharp(file).metadata();
  const [top, bottom] = [8, 4].map((back) => exif.readUInt32LE(exif.length - back));
  expect([hasProfile, top / bottom]).toEqual([true, 144]);
  expect(await fromSharp(file)).toEqual(await fromSharp(image.encode()));
});

test('a thumbnail is written on another thread, and can be aborted', async () => {
  const image = toImage(ramp(200, 100));
  const options = { width: 50, format: 'avif' };
  const { data, format } = await thumbnailAsync(image, options);
  expect(format).toBe('avif');
  expect(await sharp(data).metadata()).toMatchObject({ compression: 'av1', width: 50, height: 25 });
  const controller = new AbortController();
  const pending = thumbnailAsync(image, { ...options, signal: controller.signal });
  controller.abort(new Error('no longer wanted'));
  await expect(pending).rejects.toThrow('no longer wanted');
});

test('the longest side is one that sharp reads', async () => {
  const strip = (width) =>
    encode(
      paint(width, 2, () => [0, 0, 255]),
      { effort: 0 },
    );
  expect((await fromSharp(strip(16384))).width).toBe(16384);
  expect(thrownBy(() => strip(16385)).code).toBe('ERR_SKIA_LIMIT');
});

test.each([{ effort: 10 }, { effort: 1.5 }, { alphaQuality: -1 }])('%j is refused', (options) => {
  expect(() => encode(ramp(2, 2), options)).toThrow(Object.keys(options)[0]);
});
