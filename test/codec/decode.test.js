const fc = require('fast-check');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { AlphaType, ColorSpace, Image, probe } = require('skia-direct');
const { describeShared, readShared } = require('../support/shared');
const {
  DECODERS,
  difference,
  fromImage,
  fromSharp,
  makePng,
  noise,
  paint,
  pixelAt,
  pngChunk,
  ramp,
  toSharp,
} = require('./pictures');

describe.each(Object.entries(DECODERS))('%s', (_, decode) => {
  describe.each(['jpeg', 'png', 'webp'])('of %s', (format) => {
    test.each([1, 2, 3, 4, 5, 6, 7, 8])('applies orientation %i', async (orientation) => {
      const file = await toSharp(ramp(53, 37))
        .withMetadata({ orientation })
        .toFormat(format)
        .toBuffer();
      const expected = await fromSharp(sharp(file).autoOrient());
      expect(difference(decode(file), expected).max).toBeLessThanOrEqual(2);
      expect(probe(file)).toMatchObject({ format, orientation, width: expected.width });
    });

    test('converts a profile to sRGB', async () => {
      const file = await toSharp(paint(16, 16, () => [200, 40, 90]))
        .withIccProfile('p3')
        .toFormat(format)
        .toBuffer();
      expect(difference(decode(file), await fromSharp(file)).max).toBeLessThanOrEqual(2);
    });
  });

  test.each(['before', 'after'])('finds a little-endian eXIf chunk %s the pixels', (where) => {
    const exif = Buffer.from(
      '49492a00 08000000 0100 1201 0300 01000000 0600 0000'.replaceAll(' ', ''),
      'hex',
    );
    const file = makePng({
      width: 2,
      height: 1,
      color: 0,
      rows: [0, 10, 20],
      [where]: [pngChunk('eXIf', exif)],
    });
    expect(decode(file)).toMatchObject({
      width: 1,
      height: 2,
      data: Buffer.from([10, 10, 10, 255, 20, 20, 20, 255]),
    });
  });

  test('matches a 16-bit transparency key in all its bits', () => {
    const before = [pngChunk('tRNS', [0x80, 0x01])];
    const picture = decode(
      makePng({ width: 2, height: 1, color: 0, depth: 16, rows: [0, 0x80, 1, 0x80, 2], before }),
    );
    expect([picture.data[3], picture.data[7]]).toEqual([0, 255]);
  });

  test('applies gAMA, but takes 1 / 2.2 for sRGB', () => {
    const gray = (gamma) => {
      const before = [pngChunk('gAMA', Buffer.from(gamma.toString(16).padStart(8, '0'), 'hex'))];
      return decode(makePng({ width: 1, height: 1, color: 0, rows: [0, 13], before })).data[0];
    };
    expect(gray(45455)).toBe(13);
    expect(gray(100000)).toBe(Math.round(255 * (1.055 * (13 / 255) ** (1 / 2.4) - 0.055)));
  });

  test('ignores a profile that is not sound', () => {
    const before = [pngChunk('iCCP', 'name\0\0nonsense')];
    expect(
      pixelAt(decode(makePng({ width: 1, height: 1, rows: [0, 1, 2, 3, 255], before })), 0, 0),
    ).toEqual([1, 2, 3, 255]);
  });

  test('undoes every PNG filter as pngjs does', () => {
    const side = fc.integer({ min: 1, max: 40 });
    fc.assert(
      fc.property(
        side,
        side,
        fc.constantFrom([0, 1], [2, 3], [4, 2], [6, 4]),
        fc.constantFrom(8, 16),
        fc.nat(),
        (width, height, [color, channels], depth, seed) => {
          const stride = (width * channels * depth) / 8 + 1;
          const rows = noise(stride, height, { alpha: true, seed }).data.subarray(
            0,
            stride * height,
          );
          for (let y = 0; y < height; y++) rows[y * stride] %= 5;
          const file = makePng({ width, height, color, depth, rows });
          const { data } = decode(file);
          const gaps = PNG.sync.read(file).data.map((value, i) => Math.abs(value - data[i]));
          expect(Math.max(...gaps)).toBeLessThanOrEqual(depth === 8 ? 0 : 1);
        },
      ),
    );
  });

  test.each([false, true])(
    'reads a PNG larger than its buffers (interlaced: %s)',
    async (progressive) => {
      const picture = noise(701, 403, { alpha: true });
      const file = await toSharp(picture).png({ progressive, adaptiveFiltering: true }).toBuffer();
      expect(decode(file).data.equals(picture.data)).toBe(true);
    },
  );
});

describe('Image.decode', () => {
  const translucent = makePng({ width: 1, height: 1, rows: [0, 200, 100, 50, 3] });

  test('gives premultiplied sRGB, and says when a picture is opaque', async () => {
    const image = Image.decode(translucent);
    expect([image.alphaType(), image.colorSpace().isSRGB(), image.partial]).toEqual([
      AlphaType.Premul,
      true,
      false,
    ]);
    expect(Image.decode(await toSharp(ramp(4, 4)).jpeg().toBuffer()).alphaType()).toBe(
      AlphaType.Opaque,
    );
  });

  test('takes any view of the bytes', () => {
    const padded = new Uint8Array([9, ...translucent]);
    for (const bytes of [new DataView(padded.buffer, 1), padded.buffer.slice(1)]) {
      expect(Image.decode(bytes).width()).toBe(1);
    }
  });

  test('keeps or changes the colour space on request', async () => {
    const file = await toSharp(paint(2, 2, () => [255, 0, 0]))
      .withIccProfile('p3')
      .png()
      .toBuffer();
    const kept = Image.decode(file, { colorSpace: 'embedded' });
    expect(kept.colorSpace().isSRGB()).toBe(false);
    expect(fromImage(kept).data).toEqual(PNG.sync.read(file).data);
    const gray = makePng({ width: 1, height: 1, color: 0, rows: [0, 188] });
    const linear = Image.decode(gray, { colorSpace: ColorSpace.MakeSRGBLinear() });
    expect(pixelAt(fromImage(linear), 0, 0)).toEqual([128, 128, 128, 255]);
  });

  test.each([
    [['photo.jpg'], TypeError, /bytes/],
    [[translucent, 5], TypeError, /options/],
    [[translucent, { maxPixels: 0 }], RangeError, /maxPixels/],
    [[translucent, { maxPixels: NaN }], RangeError, /maxPixels/],
    [[translucent, { allowPartial: 'yes' }], TypeError, /allowPartial/],
    [[translucent, { alphaType: AlphaType.Opaque }], RangeError, /alphaType/],
    [[translucent, { colorSpace: 'p3' }], TypeError, /colorSpace/],
  ])('names a wrong argument (%#)', async (args, type, message) => {
    const expected = { name: type.name, message: expect.stringMatching(message) };
    expect(() => Image.decode(...args)).toThrow(expect.objectContaining(expected));
    await expect(Image.decodeAsync(...args)).rejects.toMatchObject(expected);
  });
});

describe('Image.decodeAsync', () => {
  test('decodes the bytes as they were at the call', async () => {
    const picture = noise(60, 40);
    const file = await toSharp(picture).png().toBuffer();
    const promise = Image.decodeAsync(file);
    file.fill(0);
    expect(fromImage(await promise)).toEqual(picture);
  });

  test('can be aborted', async () => {
    const controller = new AbortController();
    const promise = Image.decodeAsync(await toSharp(ramp(64, 64)).png().toBuffer(), controller);
    controller.abort();
    await expect(promise).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describeShared('a BMP whose alpha is all zero', () => {
  test('is opaque', () => {
    const file = readShared('images/bmpsuite/q_rgba32h56.bmp');
    const alphaMask = file.readUInt32LE(66);
    for (let at = file.readUInt32LE(10); at < file.length; at += 4) {
      file.writeInt32LE(file.readInt32LE(at) & ~alphaMask, at);
    }
    const { data } = fromImage(Image.decode(file));
    expect(data.filter((_, i) => i % 4 === 3).every((alpha) => alpha === 255)).toBe(true);
    expect(new Set(data).size).toBeGreaterThan(50);
  });
});
