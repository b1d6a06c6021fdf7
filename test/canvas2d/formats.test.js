// Progressive JPEG, palette PNG, GIF and AVIF, in the spellings of the web and of other libraries.

const { buffer } = require('node:stream/consumers');
const peer = require('@napi-rs/canvas');
const sharp = require('sharp');
const ours = require('skia-direct/canvas');
const { difference, fromSharp, noise, paint, pixelAt, ramp } = require('../codec/pictures');
const { play } = require('../image/animations');

const { ChromaSubsampling, GifDisposal, GifEncoder, ImageData, createCanvas } = ours;

function canvasOf({ data, width, height }) {
  const canvas = createCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  return canvas;
}

const fromUrl = (url, type) => Buffer.from(url.replace(`data:${type};base64,`, ''), 'base64');

describe.each(['gif', 'avif'])('a canvas as %s', (format) => {
  const type = `image/${format}`;

  test.each([
    ['toBuffer', (canvas) => canvas.toBuffer(type)],
    ['toBufferAsync', (canvas) => canvas.toBufferAsync(type, 90)],
    ['encode', (canvas) => canvas.encode(format, { quality: 70, speed: 12, threads: 2 })],
    ['encodeSync', (canvas) => canvas.encodeSync(format)],
    ['toDataURL', (canvas) => fromUrl(canvas.toDataURL(type.toUpperCase(), 0.9), type)],
    ['toDataURLAsync', async (canvas) => fromUrl(await canvas.toDataURLAsync(type), type)],
    [
      'convertToBlob',
      async (canvas) => Buffer.from(await (await canvas.convertToBlob({ type })).arrayBuffer()),
    ],
  ])('comes from %s', async (_, write) => {
    const picture = ramp(33, 21);
    const file = await write(canvasOf(picture));
    expect((await sharp(file).metadata()).mediaType).toBe(type);
    expect(difference(await fromSharp(file), picture).mean).toBeLessThan(4);
  });
});

test('an AVIF is lossless at the highest quality, unless colour is shared', async () => {
  const picture = noise(16, 16);
  const error = async (options) =>
    difference(await fromSharp(canvasOf(picture).encodeSync('avif', options)), picture).mean;
  expect(await error({ quality: 100 })).toBe(0);
  const { Yuv444, Yuv422, Yuv420, Yuv400 } = ChromaSubsampling;
  const errors = [];
  for (const chromaSubsampling of [Yuv444, Yuv422, Yuv420, Yuv400]) {
    errors.push(await error({ quality: 100, chromaSubsampling }));
  }
  expect([...new Set(errors)].sort((a, b) => a - b)).toEqual(errors);
});

test('a JPEG can be progressive and a PNG have a palette, as in node-canvas', async () => {
  const canvas = canvasOf(paint(4, 4, (x) => [60 * x, 0, 0]));
  const palette = Uint8ClampedArray.of(0, 0, 0, 255, 200, 0, 0, 255);
  for (const file of [
    canvas.toBuffer('image/jpeg', { progressive: true }),
    await buffer(canvas.createJPEGStream({ progressive: true })),
  ]) {
    expect((await sharp(file).metadata()).isProgressive).toBe(true);
  }
  for (const [file, reds] of [
    [canvas.toBuffer('image/png', { palette: true }), [0, 60, 120, 180]],
    [await buffer(canvas.createPNGStream({ palette, backgroundIndex: 7 })), [0, 0, 200, 200]],
  ]) {
    const picture = await fromSharp(file);
    expect((await sharp(file).metadata()).isPalette).toBe(true);
    expect([0, 1, 2, 3].map((x) => pixelAt(picture, x, 1)[0])).toEqual(reds);
  }
});

describe('GifEncoder', () => {
  const patch = (width, height, color) => [
    new Uint8Array(paint(width, height, (x, y) => (x === y ? [0, 0, 0, 0] : color)).data),
    width,
    height,
  ];

  test.each([undefined, 0, 1, 5])(
    'plays as that of @napi-rs/canvas, with repeat %s',
    async (repeat) => {
      const [expected, found] = await Promise.all(
        [peer, ours].map((library) => {
          const encoder = new library.GifEncoder(20, 12, { repeat, quality: 10 });
          const { Background, Previous } = library.GifDisposal;
          encoder.addFrame(...patch(20, 12, [255, 255, 0]));
          encoder.addFrame(...patch(6, 5, [255, 0, 0]), {
            left: 3,
            top: 2,
            delay: 30,
            disposal: Previous,
          });
          encoder.addFrame(...patch(7, 4, [0, 0, 255, 60]), {
            left: 9,
            top: 7,
            delay: 250,
            disposal: Background,
          });
          encoder.addFrame(...patch(3, 3, [0, 255, 0]), { left: 1 });
          expect([encoder.width, encoder.height, encoder.frameCount]).toEqual([20, 12, 4]);
          return play(encoder.finish());
        }),
      );
      expect([found.durations, found.loops]).toEqual([expected.durations, expected.loops]);
      found.frames.forEach((frame, i) => expect(difference(frame, expected.frames[i]).max).toBe(0));
    },
  );

  test('crops a frame that overhangs, and can be used again', async () => {
    const encoder = new GifEncoder(4, 4);
    for (const left of [2, 9]) {
      encoder.addFrame(...patch(6, 6, [255, 0, 0]), { left, disposal: GifDisposal.Background });
      const { frames } = await play(encoder.finish());
      expect([0, 3].map((x) => pixelAt(frames[0], x, 3)[3])).toEqual([0, left === 2 ? 255 : 0]);
      expect([frames.length, encoder.frameCount]).toEqual([1, 0]);
    }
  });

  test('names what is wrong', () => {
    expect(() => new GifEncoder(0, 4)).toThrow(/width/);
    expect(() => new GifEncoder(65535, 65535)).toThrow(/2 GiB/);
    expect(() => new GifEncoder(4, 4).finish()).toThrow(/no frames/);
    expect(() => new GifEncoder(4, 4).addFrame(new Uint8Array(5), 4, 4)).toThrow(/64 bytes/);
  });
});
