const fs = require('node:fs');
const path = require('node:path');
const fc = require('fast-check');
const sharp = require('sharp');
const { Image, ImageFrames, probe, thumbnail } = require('skia-direct');
const { runInChild } = require('../support/child');
const { SANITIZED, describeWithTool } = require('../support/optional');
const { tempDir } = require('../support/temp');
const { DECODERS, difference, fromImage, fromSharp, noise } = require('./pictures');
const { paint, pixelAt, ramp, thrownBy, toSharp } = require('./pictures');
const { madeBy } = require('./programs');
const { grayPage, makeTiff } = require('./tiff-files');

const decode = DECODERS.thumbnail;
const OPAQUE = ramp(75, 53);
const CLEAR = paint(75, 53, (x, y) => [...pixelAt(OPAQUE, x, y).slice(0, 3), 40 + 4 * y]);
const GRAY = paint(75, 53, (x, y) => Array(3).fill(2 * x + y));
const BILEVEL = paint(75, 53, (x, y) => Array(3).fill((x * y) % 7 < 3 ? 255 : 0));
const FEW = paint(75, 53, (x, y) => [(x % 3) * 100, (y % 4) * 60, 30]);
const TILES = { tile: true, tileWidth: 32, tileHeight: 16 };
const FLOAT = '-colorspace RGB -define quantum:format=floating-point';

describeWithTool('convert', 'a file from ImageMagick', () => {
  test.each([
    ['-depth 4 -colorspace gray', GRAY, 17],
    ['-depth 10', OPAQUE, 0],
    ['-depth 12', CLEAR, 0],
    ['-depth 16 -define tiff:endian=msb -compress lzw', CLEAR, 0],
    ['-depth 16 -define tiff:endian=msb -compress none', OPAQUE, 0],
    ['-depth 24', OPAQUE, 0],
    ['-depth 32', GRAY, 0],
    ['-interlace plane -compress lzw -define tiff:rows-per-strip=7', CLEAR, 0],
    ['-interlace plane -depth 16 -define tiff:tile-geometry=32x16', CLEAR, 0],
    ['-compress rle', OPAQUE, 0],
    ['-compress zstd', CLEAR, 0],
    ['-compress lzma', OPAQUE, 0],
    ['-compress jpeg -quality 100', OPAQUE, 2],
    ['-compress jpeg -quality 100 -type grayscale', GRAY, 1],
    ['-compress lzw -define tiff:fill-order=lsb', OPAQUE, 0],
    ['-define tiff:alpha=associated', CLEAR, 1.5],
    [`${FLOAT} -depth 16`, CLEAR, 1],
    [`${FLOAT} -depth 32 -compress zip`, OPAQUE, 0],
    [`${FLOAT} -depth 64`, OPAQUE, 0],
    ['-colorspace CMYK', CLEAR, 1],
    ['-colorspace CMYK -depth 16', OPAQUE, 1],
    ['-colorspace Lab -depth 16', FEW, 9],
    ['-colorspace YCbCr', OPAQUE, 3],
    ['-type palette', FEW, 0],
    ['-compress fax', BILEVEL, 0],
    ['-compress group4 -define quantum:polarity=min-is-black', BILEVEL, 0],
  ])('%s', async (flags, picture, tolerance) => {
    const file = await madeBy(picture, `convert 0.png ${flags} out.tif`);
    for (const allowPartial of [false, true]) {
      const result = decode(file, { allowPartial });
      expect(result.partial).toBeFalsy();
      expect(difference(result, picture).max).toBeLessThanOrEqual(tolerance);
    }
    expect(probe(file)).toMatchObject({ format: 'tiff', frames: 1, hasAlpha: picture === CLEAR });
  });
});

describe('a file from sharp', () => {
  test.each([
    [{ compression: 'jpeg' }],
    [{ compression: 'jpeg', ...TILES }],
    [{ compression: 'jpeg', ...TILES, pyramid: true }],
    [{ compression: 'webp' }],
    [{ compression: 'lzw', ...TILES }],
    [{ compression: 'lzw', predictor: 'none', bigtiff: true }],
  ])('%j gives what sharp reads', async (options) => {
    const file = await toSharp(CLEAR).tiff(options).toBuffer();
    expect(difference(decode(file), await fromSharp(file)).max).toBe(0);
    expect(probe(file).frames).toBe(1);
  });

  test.each([
    ['cast to floats', (image) => image.tiff({ compression: 'deflate', predictor: 'float' })],
    ['scRGB', (image) => image.toColourspace('scrgb').tiff({ compression: 'none' })],
    ['Lab', (image) => image.toColourspace('lab').tiff({ compression: 'none' })],
    ['P3', (image) => image.withIccProfile('p3').tiff({ compression: 'none' })],
  ])('%s gives the picture', async (_, write) => {
    const file = await write(toSharp(CLEAR)).toBuffer();
    expect(difference(decode(file), CLEAR).mean).toBeLessThan(0.3);
  });

  test('keeps its alpha beside inks and their profile', async () => {
    const inked = (picture) =>
      toSharp(picture).toColourspace('cmyk').withIccProfile('cmyk').tiff({ compression: 'none' });
    const [clear, opaque] = [
      await inked(CLEAR).toBuffer(),
      await inked(OPAQUE).removeAlpha().toBuffer(),
    ];
    const colors = decode(opaque);
    const expected = paint(75, 53, (x, y) => [...pixelAt(colors, x, y).slice(0, 3), 40 + 4 * y]);
    expect(difference(decode(clear), expected).max).toBeLessThanOrEqual(1);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('with orientation %i is turned', async (orientation) => {
    const stored = toSharp(OPAQUE).withMetadata({ orientation });
    const file = await stored.tiff({ compression: 'lzw' }).toBuffer();
    expect(difference(decode(file), await fromSharp(sharp(file).autoOrient())).max).toBeLessThan(2);
    expect(probe(file).orientation).toBe(orientation);
  });

  const large = ramp(403, 301);
  test.each([
    ['JPEG strips', (image) => image.tiff({ tileHeight: 48 })],
    ['JPEG tiles', (image) => image.tiff(TILES)],
    [
      '16 bits',
      (image) => image.toColourspace('rgb16').withIccProfile('p3').tiff({ compression: 'lzw' }),
    ],
    [
      'inks',
      (image) => image.toColourspace('cmyk').withIccProfile('cmyk').tiff({ compression: 'lzw' }),
    ],
  ])('of %s is reduced as it is read', async (_, write) => {
    const file = await write(toSharp(large).removeAlpha()).toBuffer();
    const whole = toSharp(decode(file));
    for (const width of [140, 130, 101, 100, 70, 40, 9]) {
      const small = decode(file, { width });
      const ideal = await fromSharp(whole.clone().resize(width, small.height, { fit: 'fill' }));
      expect(difference(small, ideal).mean).toBeLessThan(1.5);
    }
  });

  test('of LZW decodes exactly, whatever repeats in it', async () => {
    const sides = fc.integer({ min: 1, max: 200 });
    const masks = fc.constantFrom(0, 1, 3, 255);
    await fc.assert(
      fc.asyncProperty(sides, sides, masks, fc.boolean(), async (width, height, mask, adds) => {
        const picture = noise(width, height);
        picture.data.forEach((value, i) => (picture.data[i] = i % 4 < 3 ? value & mask : value));
        const options = { compression: 'lzw', predictor: adds ? 'horizontal' : 'none' };
        const file = await toSharp(picture).removeAlpha().tiff(options).toBuffer();
        expect(decode(file).data.equals(picture.data)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });
});

describe('samples', () => {
  const pixelOf = (bytes, fields) =>
    pixelAt(
      decode(makeTiff({ width: 1, height: 1, bits: 8, data: Buffer.from(bytes), ...fields })),
      0,
      0,
    );
  const rgb = { photometric: 2, samples: 4 };

  test.each([
    ['a selection is not alpha', [9, 8, 7, 0], { ...rgb, extraSamples: 0 }, [9, 8, 7, 255]],
    ['an unlisted fourth is', [9, 8, 7, 6], rgb, [9, 8, 7, 6]],
    [
      'alpha may follow one',
      [9, 8, 7, 0, 6],
      { ...rgb, samples: 5, extraSamples: [0, 2] },
      [9, 8, 7, 6],
    ],
    [
      'floats of 24 bits',
      [0, 0, 0x3e],
      { photometric: 1, bits: 24, sampleFormat: 3 },
      [188, 188, 188, 255],
    ],
    ['signed numbers', [0x80], { photometric: 1, sampleFormat: 2 }, [0, 0, 0, 255]],
    [
      'an 8-bit palette',
      [0x80],
      { photometric: 3, bits: 1, palette: [0, 9, 0, 8, 0, 7] },
      [9, 8, 7, 255],
    ],
  ])('%s', (_, bytes, fields, expected) => {
    expect(pixelOf(bytes, fields)).toEqual(expected);
  });

  test("Photoshop's Lab is under D50", () => {
    // CSS's rebeccapurple is lab(32.4 38.4 -47.7).
    const fields = { photometric: 8, samples: 3, photoshop: Buffer.from('8BIM\0\0\0\0') };
    const gaps = pixelOf([83, 38, -48], fields).map((value, i) => value - [102, 51, 153, 255][i]);
    expect(Math.max(...gaps.map(Math.abs))).toBeLessThanOrEqual(1);
  });

  test('old-style JPEG', async () => {
    const data = await toSharp(OPAQUE).jpeg({ quality: 98 }).toBuffer();
    const fields = { compression: 6, photometric: 6, jpegOffset: 8, jpegSize: data.length };
    const file = makeTiff({ width: 75, height: 53, bits: 8, samples: 3, data, ...fields });
    expect(difference(decode(file), OPAQUE).mean).toBeLessThan(1.5);
  });

  test('a tile that is left out is blank', () => {
    const data = [Buffer.alloc(256, 200), null];
    const picture = decode(makeTiff(grayPage(32, 16, 0, { tileWidth: 16, tileHeight: 16, data })));
    expect([pixelAt(picture, 15, 0)[0], pixelAt(picture, 16, 0)[0]]).toEqual([200, 0]);
  });
});

describe('pages', () => {
  const preview = grayPage(2, 2, 99, { subfileType: 1 });
  const pages = [preview, grayPage(5, 4, 10), preview, grayPage(30, 7, 20, { orientation: 6 })];

  test('are frames, each of its own size, and previews are not', () => {
    const file = makeTiff(pages, { loops: true });
    expect(probe(file)).toMatchObject({ width: 5, height: 4, frames: 2 });
    const frames = new ImageFrames(file);
    const shown = [1, 0, 1].map((index) => fromImage(frames.frame(index).image));
    expect(shown.map(({ width, height, data }) => [width, height, data[0]])).toEqual([
      [7, 30, 20],
      [5, 4, 10],
      [7, 30, 20],
    ]);
    expect(decode(file).data[0]).toBe(10);
  });

  test('are each held to the limit, and fail alone', () => {
    const file = makeTiff([...pages, grayPage(2, 2, 0, { compression: 34712 })]);
    const frames = new ImageFrames(file, { maxPixels: 20 });
    expect(thrownBy(() => frames.frame(1)).code).toBe('ERR_SKIA_LIMIT');
    expect(thrownBy(() => frames.frame(2)).message).toContain('JPEG 2000');
    expect(frames.frame(0).image.width()).toBe(5);
  });

  test.each([
    [
      'with sensor data beneath a preview',
      [{ ...preview, children: [grayPage(9, 9, 0, { photometric: 32803 })] }],
    ],
    [
      'with sensor data after a picture',
      [grayPage(2, 2, 0), grayPage(9, 9, 0, { photometric: 34892 })],
    ],
    ['whose first directory has no picture', [{ make: 'SONY\0', children: [grayPage(9, 9, 0)] }]],
  ])('a camera raw file %s is refused', (_, directories) => {
    for (const read of [probe, Image.decode, thumbnail]) {
      expect(thrownBy(() => read(makeTiff(directories)))).toMatchObject({
        code: 'ERR_SKIA_UNSUPPORTED_FORMAT',
        message: expect.stringContaining('a camera raw file'),
      });
    }
  });
});

describe('bad files', () => {
  test.each([
    ['JBIG', { compression: 34661 }, 'UNSUPPORTED_FORMAT'],
    ['LERC', { compression: 34887 }, 'UNSUPPORTED_FORMAT'],
    ['type 6', { bits: 64, sampleFormat: 6 }, 'UNSUPPORTED_FORMAT'],
    ['maxPixels', { tileWidth: 2 ** 15, tileHeight: 2 ** 15, compression: 8 }, 'LIMIT'],
    ['maxPixels', { width: 1000, height: 1000, samples: 60000, compression: 8 }, 'LIMIT'],
    ['damaged', { compression: 5 }, 'CORRUPT_IMAGE'],
    ['damaged', { compression: 7 }, 'CORRUPT_IMAGE'],
  ])('the error says %s (%#)', (words, fields, code) => {
    const file = makeTiff(grayPage(16, 16, 7, fields));
    expect(thrownBy(() => decode(file, { maxPixels: 1e6 }))).toMatchObject({
      code: `ERR_SKIA_${code}`,
      message: expect.stringContaining(words),
    });
  });

  test('a file cut off in its pixels shows its first rows on request', () => {
    const fields = { width: 4, height: 100, bits: 8, photometric: 1, stripSizes: 400 };
    const head = (stripOffsets) => makeTiff({ ...fields, stripOffsets });
    const file = Buffer.concat([head(head(0).length), Buffer.alloc(200, 77)]);
    expect(thrownBy(() => decode(file)).code).toBe('ERR_SKIA_TRUNCATED_IMAGE');
    const part = decode(file, { allowPartial: true });
    expect([part.partial, pixelAt(part, 0, 49), pixelAt(part, 0, 50)[3]]).toEqual([
      true,
      [77, 77, 77, 255],
      0,
    ]);
  });

  test.each(['lzw', 'deflate', 'jpeg', 'packbits'])(
    'a strip of %s that stops early is damage at any size',
    async (compression) => {
      const whole = await toSharp(noise(64, 64)).removeAlpha().tiff({ compression }).toBuffer();
      const end = whole.readUInt32LE(4);
      const file = Buffer.from(whole).fill(compression === 'packbits' ? 0x80 : 0xff, end >> 1, end);
      for (const width of [64, 20, 5]) {
        expect(thrownBy(() => decode(file, { width })).message).toMatch(/^The TIFF file is/);
      }
      const part = decode(file, { allowPartial: true });
      expect([part.partial, pixelAt(part, 0, 0)]).toEqual([true, pixelAt(decode(whole), 0, 0)]);
    },
  );
});

(SANITIZED ? test.skip : test).each([
  ['one strip', { compression: 'none', tileHeight: 6000 }],
  ['one compressed strip', { compression: 'packbits', tileHeight: 6000 }],
  ['tiles', { compression: 'packbits', tile: true }],
])('a thumbnail of 24 megapixels in %s holds few of them', async (_, options) => {
  const file = path.join(tempDir(), 'large.tif');
  const create = { width: 4000, height: 6000, channels: 3, background: '#777' };
  await sharp({ create }).tiff(options).toFile(file);
  const measure = (name) => {
    const { peakMegabytes } = require('./test/support/peak-memory');
    const skia = require('skia-direct');
    const before = peakMegabytes();
    return [skia.thumbnail(name, { width: 9, format: 'raw' }).data[0], peakMegabytes() - before];
  };
  const [shade, megabytes] = runInChild(measure, { args: [file] });
  fs.rmSync(file);
  expect(shade).toBe(0x77);
  expect(megabytes).toBeLessThan(30);
});
