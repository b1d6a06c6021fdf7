const fs = require('node:fs');
const path = require('node:path');
const { inspect } = require('node:util');
const sharp = require('sharp');
const { ImageFrames, probe } = require('skia-direct');
const { describeShared, readShared } = require('../support/shared');
const { tempDir } = require('../support/temp');
const {
  difference,
  fromImage,
  fromSharp,
  makePng,
  paint,
  pixelAt,
  ramp,
  thrownBy,
  toSharp,
} = require('../codec/pictures');

const COLORS = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
];

function animate(format, options) {
  const { data } = paint(8, 18, (_, y) => COLORS[Math.floor(y / 6)]);
  const raw = { width: 8, height: 18, channels: 4, pageHeight: 6 };
  return sharp(data, { raw })
    .toFormat(format, { lossless: true, delay: [30, 120, 500], ...options })
    .toBuffer();
}

describe.each(['gif', 'webp'])('ImageFrames of a %s', (format) => {
  test('gives each frame with its duration', async () => {
    const frames = new ImageFrames(await animate(format));
    expect(frames).toMatchObject({
      format,
      width: 8,
      height: 6,
      length: 3,
      durations: [30, 120, 500],
      loops: Infinity,
    });
    const seen = [...frames].map(({ image, index, duration }) => [
      index,
      duration,
      pixelAt(fromImage(image), 7, 5),
    ]);
    expect(seen).toEqual(COLORS.map((color, i) => [i, frames.durations[i], color]));
    expect(inspect(frames)).toMatch(/ImageFrames.*length: 3/s);
  });

  test.each([1, 3])('plays %i times', async (loop) => {
    expect(new ImageFrames(await animate(format, { loop })).loops).toBe(loop);
  });

  test('checks the index, and ends with dispose()', async () => {
    const frames = new ImageFrames(await animate(format));
    for (const index of [-1, 3, 0.5])
      expect(thrownBy(() => frames.frame(index)).name).toBe('RangeError');
    const { image } = frames.frame(1);
    frames.dispose();
    expect(thrownBy(() => frames.frame(0)).code).toBe('ERR_SKIA_DISPOSED');
    expect(pixelAt(fromImage(image), 0, 0)).toEqual(COLORS[1]);
  });
});

test('a still picture is one frame, which can be read again', async () => {
  const file = await toSharp(ramp(9, 9)).jpeg().toBuffer();
  const [frames, expected] = [new ImageFrames(file), await fromSharp(file)];
  expect(frames).toMatchObject({ length: 1, durations: [0], loops: 1 });
  for (const { image } of [frames.frame(0), frames.frame(0)])
    expect(difference(fromImage(image), expected).max).toBeLessThanOrEqual(2);
});

describeShared('frames are composed as sharp does it, in any order', () => {
  test.each([
    'gifsuite/dispose-keep.gif',
    'gifsuite/dispose-restore-previous.gif',
    'gif/animation_patches.gif',
    'gif/large-gif-anim-combine.gif',
    'webp/random_lossless.webp',
  ])('%s', async (name) => {
    const file = readShared('images', name);
    const frames = new ImageFrames(file);
    const order = [...frames.durations.keys()];
    for (const page of [...order, ...order.toReversed()]) {
      const expected = await fromSharp(sharp(file, { page }));
      expect(difference(fromImage(frames.frame(page).image), expected).max).toBeLessThanOrEqual(1);
    }
  });
});

describe('probe', () => {
  test('reads only the header', async () => {
    const file = await toSharp(ramp(300, 200))
      .withMetadata({ orientation: 6 })
      .withIccProfile('p3')
      .jpeg()
      .toBuffer();
    expect(probe(file.subarray(0, file.length - 500))).toEqual({
      format: 'jpeg',
      width: 200,
      height: 300,
      orientation: 6,
      frames: 1,
      hasAlpha: false,
      profile: expect.stringMatching(/P3/i),
    });
  });

  test('takes a path, and goes by the content', () => {
    const file = path.join(tempDir(), 'really a png.jpg');
    fs.writeFileSync(file, makePng({ width: 1, height: 1, rows: [0, 1, 2, 3, 4] }));
    expect(probe(file)).toMatchObject({ format: 'png', hasAlpha: true, profile: null });
  });
});
