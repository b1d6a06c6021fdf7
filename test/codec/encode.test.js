const fc = require('fast-check');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { AlphaType, ColorSpace, ColorType, Image, ImageInfo, Surface } = require('skia-direct');
const {
  difference,
  fromImage,
  fromSharp,
  noise,
  paint,
  pixelAt,
  ramp,
  thrownBy,
  toImage,
  toSharp,
} = require('./pictures');

const FORMATS = ['png', 'jpeg', 'webp'];
const pngColorType = (file) => file[25];

function surfaceOf(picture, colorType, alphaType = AlphaType.Premul) {
  const surface = Surface.MakeRaster(
    ImageInfo.Make(picture.width, picture.height, colorType, alphaType),
  );
  surface.getCanvas().drawImage(toImage(picture), 0, 0);
  return surface;
}

describe('PNG', () => {
  test('is exact, by pngjs, at any size, stride and channel order', () => {
    const side = fc.integer({ min: 1, max: 70 });
    fc.assert(
      fc.property(
        side,
        side,
        fc.nat(3),
        fc.boolean(),
        fc.boolean(),
        fc.boolean(),
        (width, height, padding, alpha, bgra, smooth) => {
          const padded = smooth
            ? ramp(width + padding, height)
            : noise(width + padding, height, { alpha });
          const info = ImageInfo.Make(
            width,
            height,
            bgra ? ColorType.BGRA_8888 : ColorType.RGBA_8888,
            AlphaType.Unpremul,
          );
          const file = Image.MakeRasterData(info, padded.data, padded.width * 4).encode();
          const expected = paint(width, height, (x, y) => {
            const [r, g, b, a] = pixelAt(padded, x, y);
            return bgra ? [b, g, r, a] : [r, g, b, a];
          });
          expect(PNG.sync.read(file).data.equals(expected.data)).toBe(true);
        },
      ),
    );
  });

  test('has an alpha channel only if some pixel needs it', () => {
    const picture = ramp(40, 30);
    expect(pngColorType(toImage(picture).encode())).toBe(2);
    picture.data[picture.data.length - 1] = 254;
    expect(pngColorType(toImage(picture).encode())).toBe(6);
  });

  test('spans several data chunks', async () => {
    const picture = noise(700, 600);
    expect((await fromSharp(toImage(picture).encode())).data.equals(picture.data)).toBe(true);
  });

  test.each([
    [
      'stripes',
      paint(600, 400, (x, y) =>
        ((x * x) >> 9) % 3 && y > x / 3 ? [54, 162, 235] : [255, 255, 255],
      ),
    ],
    ['a gradient', ramp(600, 400)],
  ])('of %s is not larger than a common encoder makes it', async (_, picture) => {
    const peer = await toSharp(picture).png({ adaptiveFiltering: true }).toBuffer();
    expect(toImage(picture).encode().length).toBeLessThan(peer.length * 1.1);
  });

  test('follows compressionLevel', () => {
    const picture = ramp(200, 100);
    const files = [0, 1, 9].map((compressionLevel) =>
      toImage(picture).encode({ compressionLevel }),
    );
    expect(files[0].length).toBeGreaterThan(200 * 100 * 3);
    expect(files[2].length).toBeLessThan(files[1].length);
    for (const file of files) expect(PNG.sync.read(file).data.equals(picture.data)).toBe(true);
  });

  test('keeps grey as grey, and deep samples in 16 bits', async () => {
    const gray = Image.MakeRasterData(
      ImageInfo.Make(2, 1, ColorType.Gray_8, AlphaType.Opaque),
      Buffer.from([7, 200]),
      2,
    ).encode();
    expect([pngColorType(gray), ...PNG.sync.read(gray).data]).toEqual([
      0, 7, 7, 7, 255, 200, 200, 200, 255,
    ]);
    const floats = new Float32Array([0.1234, 0.5, 1, 1]);
    const deep = Image.MakeRasterData(
      ImageInfo.Make(1, 1, ColorType.RGBA_F32, AlphaType.Unpremul),
      floats,
      16,
    ).encode();
    expect(PNG.sync.read(deep, { skipRescale: true }).data[0]).toBe(Math.round(0.1234 * 65535));
  });
});

describe.each(FORMATS)('%s', (format) => {
  test.each(['RGBA_8888', 'BGRA_8888', 'RGB_565', 'RGBA_1010102', 'RGBA_F16', 'Gray_8'])(
    'encodes a %s surface',
    async (type) => {
      const surface = surfaceOf(ramp(64, 48), ColorType[type]);
      const file = surface.encode({ format, quality: 95 });
      expect((await sharp(file).metadata()).format).toBe(format);
      expect(
        difference(await fromSharp(file), fromImage(surface.makeImageSnapshot())).mean,
      ).toBeLessThan(2);
    },
  );

  test('keeps the colour space', async () => {
    const image = toImage(
      paint(16, 16, () => [128, 55, 13]),
      ColorSpace.MakeSRGBLinear(),
    );
    const shown = await fromSharp(image.encode({ format, quality: 100 }));
    expect(
      difference(
        shown,
        paint(16, 16, () => [188, 128, 64]),
      ).max,
    ).toBeLessThanOrEqual(4);
    const plain = toImage(ramp(8, 8), ColorSpace.MakeSRGB()).encode({ format });
    expect((await sharp(plain).metadata()).icc).toBeUndefined();
  });

  test('encodeAsync encodes the content as it was at the call', async () => {
    const surface = surfaceOf(ramp(64, 48), ColorType.RGBA_8888);
    const expected = surface.encode({ format });
    const promise = surface.encodeAsync({ format });
    surface.getCanvas().clear('red');
    surface.dispose();
    expect(await promise).toEqual(expected);
  });
});

test.each(['png', 'webp'])('%s holds straight alpha', async (format) => {
  const picture = noise(20, 20, { alpha: true });
  const file = surfaceOf(picture, ColorType.RGBA_8888).encode({ format, lossless: true });
  expect(difference(await fromSharp(file), picture).max).toBeLessThanOrEqual(1.01);
});

test.each(['jpeg', 'webp'])('%s follows quality, and is lossy even at 100', async (format) => {
  const picture = noise(32, 32);
  const [low, high] = [10, 100].map((quality) => toImage(picture).encode({ format, quality }));
  expect(low.length).toBeLessThan(high.length / 2);
  expect(difference(await fromSharp(high), picture).max).toBeGreaterThan(0);
});

test.each([
  [undefined, [255, 127, 127]],
  ['blue', [128, 0, 127]],
  ['transparent', [255, 127, 127]],
])('JPEG flattens onto the background %s', async (background, expected) => {
  const file = toImage(paint(8, 8, () => [255, 0, 0, 128])).encode({ format: 'jpeg', background });
  expect(
    difference(
      await fromSharp(file),
      paint(8, 8, () => expected),
    ).max,
  ).toBeLessThanOrEqual(2);
});

test.each(['4:2:0', '4:2:2', '4:4:4'])('JPEG subsamples %s', (chromaSubsampling) => {
  const file = toImage(ramp(16, 16)).encode({ format: 'jpeg', chromaSubsampling });
  const lumaSampling = file[file.indexOf(Buffer.from([0xff, 0xc0])) + 11];
  expect(lumaSampling).toBe({ '4:2:0': 0x22, '4:2:2': 0x21, '4:4:4': 0x11 }[chromaSubsampling]);
});

test('a lazy image is decoded to be encoded', () => {
  const picture = noise(9, 9);
  expect(PNG.sync.read(Image.MakeFromEncoded(toImage(picture).encode()).encode()).data).toEqual(
    picture.data,
  );
});

test.each([
  ['jpeg', 65501],
  ['webp', 16384],
])('%s says that it cannot be %i wide', (format, width) => {
  expect(thrownBy(() => toImage(ramp(width, 1)).encode({ format }))).toMatchObject({
    code: 'ERR_SKIA_LIMIT',
    message: expect.stringContaining(String(width - 1)),
  });
});

test.each([
  [{ format: 'bmp' }, /format/],
  [{ format: 'jpeg', quality: 101 }, /quality/],
  [{ format: 'jpeg', quality: 0.8 }, /quality/],
  [{ format: 'jpeg', lossless: true }, /lossless/],
  [{ compressionLevel: 10 }, /compressionLevel/],
  [{ chromaSubsampling: '4:1:1' }, /chromaSubsampling/],
])('%j is a RangeError', (options, name) => {
  expect(thrownBy(() => toImage(ramp(2, 2)).encode(options))).toMatchObject({
    name: 'RangeError',
    message: expect.stringMatching(name),
  });
});
