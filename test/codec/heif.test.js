const fc = require('fast-check');
const { Image, ImageFrames, probe, thumbnailAsync } = require('skia-direct');
const { loadImage } = require('skia-direct/canvas');
const { runInChild } = require('../support/child');
const { askChromium, describeWithChromium } = require('../support/chromium');
const { describeWithTool } = require('../support/optional');
const { box, gridOf, itemOf, makeHeif, sizeBox, u8, u16, u32 } = require('./heif-files');
const { DECODERS, difference, fromImage, fromSharp } = require('./pictures');
const { paint, pixelAt, ramp, thrownBy, toSharp } = require('./pictures');
const { madeBy } = require('./programs');

const decode = DECODERS.thumbnail;
const OPAQUE = ramp(75, 53);
const CLEAR = paint(75, 53, (x, y) => [...pixelAt(OPAQUE, x, y).slice(0, 3), 40 + 4 * y]);
const GRAY = paint(75, 53, (x, y) => Array(3).fill(2 * x + y));
const AVIFENC = 'avifenc -s 10 --min 0 --max 0 --minalpha 0 --maxalpha 0';

const nclx = (primaries, transfer, matrix, fullRange = true) =>
  box('colr', 'nclx', u16(primaries, transfer, matrix), u8(fullRange << 7));
const withProperties = (item, ...more) => ({ ...item, properties: [...item.properties, ...more] });
const part = (picture, left, top, width, height) =>
  paint(width, height, (x, y) => pixelAt(picture, left + x, top + y));
const lossless = async (picture) =>
  itemOf(await toSharp(picture).removeAlpha().avif({ lossless: true, effort: 0 }).toBuffer());

describeWithTool('avifenc', 'a file from avifenc', () => {
  test.each([
    ['--lossless', CLEAR, 0],
    ['-y 444 -r limited', OPAQUE, 3],
    ['-y 422 -d 10 -r limited', CLEAR, 3],
    ['-y 420', OPAQUE, 5],
    ['-y 420 -d 12', CLEAR, 4],
    ['-y 400 -r limited', GRAY, 1],
    ['--premultiply', CLEAR, 2],
    ...[1, 4, 7, 8, 9, 12].map((matrix) => [`-d 10 --cicp 1/13/${matrix}`, OPAQUE, 1]),
    ['--cicp 1/13/0 -r limited', OPAQUE, 1],
    ['-d 10 --cicp 2/2/2', OPAQUE, 1],
  ])('%s', async (flags, picture, tolerance) => {
    const file = await madeBy(picture, `${AVIFENC} ${flags} 0.png out.avif`);
    expect(difference(decode(file), picture).max).toBeLessThanOrEqual(tolerance);
    expect(probe(file)).toMatchObject({ format: 'avif', frames: 1, hasAlpha: picture === CLEAR });
  });

  test('of frames gives them in any order, and is whole up to a cut', async () => {
    const pictures = [0, 1, 2, 3, 4].map((i) => part(CLEAR, 5 * i, 4 * i, 32, 32));
    const inputs = '--duration 2 0.png 1.png --duration 5 2.png 3.png 4.png';
    const file = await madeBy(pictures, `${AVIFENC} --timescale 50 -k 3 ${inputs} out.avif`);
    const frames = new ImageFrames(file);
    expect(frames).toMatchObject({ durations: [40, 40, 100, 100, 100], loops: Infinity });
    for (const index of [2, 2, 0, 1, 4, 1, 3]) {
      expect(difference(fromImage(frames.frame(index).image), pictures[index]).max).toBeLessThan(3);
    }
    const cut = new ImageFrames(file.subarray(0, -5));
    expect(thrownBy(() => cut.frame(4)).code).toBe('ERR_SKIA_TRUNCATED_IMAGE');
    expect(cut.frame(3).image.partial).toBe(false);
    expect(difference(decode(file.subarray(0, -5)), pictures[0]).max).toBeLessThan(3);
  });

  describeWithChromium('and its code points', () => {
    test('show as in Chromium', async () => {
      const spaces = ['1/1/1', '6/6/6', '12/13/6', '9/14/9', '1/4/1', '1/8/1', '9/16/9', '9/18/9'];
      const files = [];
      for (const cicp of spaces) {
        files.push(await madeBy(OPAQUE, `${AVIFENC} -d 10 --cicp ${cicp} 0.png out.avif`));
      }
      const show = async (text) => {
        const image = Object.assign(new globalThis.Image(), {
          src: `data:image/avif;base64,${text}`,
        });
        await new Promise((resolve) => (image.onload = resolve));
        const context = new globalThis.OffscreenCanvas(75, 53).getContext('2d');
        context.drawImage(image, 0, 0);
        return [...context.getImageData(0, 0, 75, 53).data];
      };
      const texts = JSON.stringify(files.map((file) => file.toString('base64')));
      const shown = askChromium(`Promise.all(${texts}.map(${show}))`);
      const gaps = shown.map((data, i) => [
        spaces[i],
        difference(decode(files[i]), { ...OPAQUE, data }).mean,
      ]);
      expect(gaps.filter(([, gap]) => gap > 1.5)).toEqual([]);
    });
  });
});

describe('the container', () => {
  let item, tiles;
  const WHOLE = ramp(96, 64);
  beforeAll(async () => {
    item = await lossless(OPAQUE);
    const at = (i) => lossless(part(WHOLE, (i % 3) * 32, Math.floor(i / 3) * 32, 32, 32));
    tiles = await Promise.all([0, 1, 2, 3, 4, 5].map(at));
  });

  test('crops, turns and mirrors in the order of its properties', () => {
    const turn = (p) => paint(p.height, p.width, (x, y) => pixelAt(p, p.width - 1 - y, x));
    const steps = {
      turn: (p) => [box('irot', u8(1)), turn(p)],
      turnBack: (p) => [box('irot', u8(3)), turn(turn(turn(p)))],
      flip: (p) => [
        box('imir', u8(0)),
        paint(p.width, p.height, (x, y) => pixelAt(p, x, p.height - 1 - y)),
      ],
      flop: (p) => [
        box('imir', u8(1)),
        paint(p.width, p.height, (x, y) => pixelAt(p, p.width - 1 - x, y)),
      ],
      crop: (p) => [
        box('clap', u32(p.width - 7, 1, p.height - 4, 1, -3, 2, 1, 1)),
        part(p, 2, 3, p.width - 7, p.height - 4),
      ],
      cropOutside: (p) => [box('clap', u32(p.width, 1, p.height, 1, 5, 1, 0, 1)), p],
    };
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 4 }), (names) => {
        let [expected, property] = [OPAQUE];
        const properties = names.map(
          (name) => (([property, expected] = steps[name](expected)), property),
        );
        const file = makeHeif([withProperties(item, ...properties)]);
        expect(difference(decode(file), expected).max).toBe(0);
      }),
      { numRuns: 40 },
    );
  });

  test('joins extents, takes general brands, and minds nothing after its end', () => {
    const file = makeHeif([item], { brand: 'mif1', pieces: 3 });
    expect(difference(decode(Buffer.concat([file, u32(3, 3, 3, 3, 3)])), OPAQUE).max).toBe(0);
  });

  test('follows an identity to its input', () => {
    const identity = {
      type: 'iden',
      data: u8(0),
      properties: [box('irot', u8(1))],
      references: { dimg: [2] },
    };
    const file = makeHeif([identity, withProperties(item, box('irot', u8(3)))]);
    expect(difference(decode(file), OPAQUE).max).toBe(0);
  });

  test('stretches alpha of another size, and passes over a depth map', async () => {
    const shades = await lossless(paint(25, 53, (x) => Array(3).fill(10 * x)));
    const auxiliary = (urn) => ({
      ...withProperties(shades, box('auxC', u32(0), urn)),
      references: { auxl: [1] },
    });
    const urn = 'urn:mpeg:mpegB:cicp:systems:auxiliary:';
    expect(probe(makeHeif([item, auxiliary(`${urn}depth\0`)])).hasAlpha).toBe(false);
    expect(pixelAt(decode(makeHeif([item, auxiliary(`${urn}alpha\0`)])), 31, 9)[3]).toBe(100);
  });

  test('cuts a grid to its size, and shows the tiles that are sound on request', () => {
    const grid = (list) => makeHeif(gridOf(list, 3, 90, 50));
    expect(
      difference(decode(grid(tiles), { maxPixels: 4500 }), part(WHOLE, 0, 0, 90, 50)).max,
    ).toBe(0);
    const spoilt = grid(
      tiles.map((tile, i) => (i === 1 ? { ...tile, data: tile.data.subarray(0, 40) } : tile)),
    );
    const cut = grid(tiles).subarray(0, -9);
    for (const [file, code, lost] of [
      [spoilt, 'CORRUPT', 1],
      [cut, 'TRUNCATED', 5],
    ]) {
      expect(thrownBy(() => decode(file)).code).toBe(`ERR_SKIA_${code}_IMAGE`);
      const expected = paint(90, 50, (x, y) =>
        (x >> 5) + 3 * (y >> 5) === lost ? [0, 0, 0, 0] : pixelAt(WHOLE, x, y),
      );
      const shown = decode(file, { allowPartial: true });
      expect([shown.partial, difference(shown, expected).max]).toEqual([true, 0]);
    }
    expect(Image.MakeFromEncoded(cut)).toBeNull();
  });

  test('takes a profile before the code points', async () => {
    const file = await toSharp(OPAQUE)
      .withIccProfile('p3')
      .avif({ lossless: true, effort: 0 })
      .toBuffer();
    expect(difference(decode(file), await fromSharp(file)).max).toBeLessThanOrEqual(2);
    expect(probe(file).profile).toMatch(/P3/);
  });

  const sized = (image, ...size) => ({
    ...image,
    properties: [image.properties[0], sizeBox(...size)],
  });
  test.each([
    [
      'maxPixels',
      'LIMIT',
      () => [withProperties(sized(item, 60000, 60000), box('clap', u32(2, 1, 2, 1, 0, 1, 0, 1)))],
    ],
    ['maxPixels', 'LIMIT', () => gridOf([sized(item, 60000, 60000)], 1, 8, 8)],
    [
      'larger than its header',
      'CORRUPT_IMAGE',
      async () => [sized(await lossless(ramp(200, 8)), 8, 8)],
    ],
    ['smaller than its header', 'CORRUPT_IMAGE', () => [sized(item, 76, 53)]],
    ['do not fill', 'CORRUPT_IMAGE', () => gridOf(tiles, 3, 97, 64)],
    [
      'derives from nothing',
      'CORRUPT_IMAGE',
      () => [{ ...item, type: 'iden', references: { dimg: [1] } }],
    ],
    ["type 'iovl'", 'UNSUPPORTED_FORMAT', () => [{ ...item, type: 'iovl' }]],
    ["type 'hvc1'", 'UNSUPPORTED_FORMAT', () => [{ ...item, type: 'hvc1' }]],
    ['matrix 14', 'UNSUPPORTED_FORMAT', () => [withProperties(item, nclx(1, 13, 14))]],
  ])('is refused with "%s" (%#)', async (words, code, items) => {
    const file = makeHeif(await items());
    expect(thrownBy(() => decode(file))).toMatchObject({
      code: `ERR_SKIA_${code}`,
      message: expect.stringContaining(words),
    });
  });

  test('is truncated wherever it is cut', () => {
    const file = makeHeif([tiles[0]]);
    for (let length = 12; length < file.length; length += 7) {
      expect(thrownBy(() => decode(file.subarray(0, length))).code).toBe(
        'ERR_SKIA_TRUNCATED_IMAGE',
      );
    }
  });
});

describeWithTool('heif-enc', 'a HEIC file', () => {
  const made = (picture, flags = '-q 100') =>
    madeBy(picture, `heif-enc ${flags} 0.png -o out.heic`);

  test.each([
    ['-L -p chroma=444', CLEAR],
    ['-q 100 -p chroma=422', OPAQUE],
    ['-q 100 -t 32', CLEAR],
  ])('from heif-enc %s', async (flags, picture) => {
    const file = await made(picture, flags);
    expect(difference(decode(file), picture).mean).toBeLessThan(1);
    expect((await thumbnailAsync(file, { format: 'raw' })).data).toEqual(decode(file).data);
    expect((await loadImage(file)).width).toBe(75);
  });

  describeWithTool('ffmpeg', 'with video from FFmpeg', () => {
    test.each([
      ['yuv420p', 'bt709', 'tv', 1],
      ['yuv420p', 'bt709', 'tv', undefined],
      ['yuv422p10le', 'bt2020nc', 'tv', 9],
      ['yuv444p12le', 'bt709', 'pc', 1],
    ])('%s, %s, %s range, matrix %s in the container', async (pixels, space, range, matrix) => {
      const picture = ramp(128, 64);
      const scale = `scale=out_color_matrix=${space.replace('nc', '')}:out_range=${range}`;
      const colors = `-vf ${scale} -pix_fmt ${pixels} -colorspace ${space} -color_range ${range}`;
      const video = await madeBy(picture, `ffmpeg -i 0.png ${colors} -c:v libx265 -crf 0 out.mp4`);
      const item = itemOf(Buffer.concat([video, sizeBox(128, 64)]));
      const stated = matrix ? [nclx(1, 13, matrix, range === 'pc')] : [];
      const file = makeHeif([withProperties(item, ...stated)], { brand: 'heic' });
      expect(difference(decode(file), picture).mean).toBeLessThan(1.5);
    });
  });

  test('may not hold more than its header says, nor another codec', async () => {
    const item = itemOf(await made(ramp(256, 64)));
    const small = { ...item, properties: [item.properties[0], sizeBox(64, 64)] };
    const messageOf = (one) => thrownBy(() => decode(makeHeif([one], { brand: 'heic' }))).message;
    expect(messageOf(small)).toContain('larger than its header');
    expect(messageOf(await lossless(OPAQUE))).toContain("type 'av01'");
  });

  test.each(['/nowhere/libheif.so.1', 'libm.so.6'])(
    'names the package where libheif is %s',
    async (library) => {
      const attempt = (text) => {
        const skia = require('skia-direct');
        const file = Buffer.from(text, 'base64');
        try {
          return skia.thumbnail(file, { allowPartial: true });
        } catch ({ code, message }) {
          return [code, message, skia.probe(file).width, skia.Image.MakeFromEncoded(file)];
        }
      };
      const args = [(await made(OPAQUE)).toString('base64')];
      expect(runInChild(attempt, { args, env: { SKIA_DIRECT_LIBHEIF: library } })).toEqual([
        'ERR_SKIA_UNSUPPORTED_FORMAT',
        expect.stringContaining('Install libheif1'),
        75,
        null,
      ]);
    },
  );
});
