const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');
const { ImageFrames, thumbnail, thumbnailAsync } = require('skia-direct');
const { makeApng } = require('../codec/apng');
const {
  difference,
  fromImage,
  fromSharp,
  noise,
  paint,
  ramp,
  thrownBy,
  toImage,
  toSharp,
} = require('../codec/pictures');
const { animate, play, squares } = require('../image/animations');
const { runInChild } = require('../support/child');
const { SANITIZED } = require('../support/optional');
const { describeShared, readShared } = require('../support/shared');
const { tempDir } = require('../support/temp');

const DURATIONS = [30, 120, 500];
// The first frame is opaque, and the others uncover what it filled.
const PICTURES = [squares(0, [255, 255, 255]), squares(3, [0, 0, 0, 0]), squares(6, [0, 0, 0, 0])];

function bySharp(format, loop = 3) {
  const data = Buffer.concat(PICTURES.map((picture) => picture.data));
  return sharp(data, { raw: { width: 48, height: 96, channels: 4, pageHeight: 32 } })
    .toFormat(format, { lossless: true, delay: DURATIONS, loop })
    .toBuffer();
}

describe.each(['gif', 'webp'])('an animated %s', (input) => {
  test.each([
    [undefined, 0],
    ['gif', 1],
    ['webp', 3],
  ])('keeps its frames, durations and loops as %s', async (format, loop) => {
    const file = await bySharp(input, loop);
    const options = { width: 24, format, animated: true };
    const result = thumbnail(file, options);
    expect(result).toMatchObject({ format: format ?? input, width: 24, height: 16, frames: 3 });
    expect(await thumbnailAsync(file, options)).toEqual(result);
    const played = await play(result.data);
    expect(played).toMatchObject({
      format: result.format,
      durations: DURATIONS,
      loops: loop || Infinity,
    });
    for (const [i, frame] of played.frames.entries()) {
      const expected = await fromSharp(toSharp(PICTURES[i]).resize(24));
      expect(difference(frame, expected).mean).toBeLessThan(6);
    }
  });

  test('has each frame cropped, padded and backed like a still picture', async () => {
    const file = await bySharp(input);
    for (const fit of ['cover', 'contain']) {
      const options = { width: 20, height: 20, fit, background: 'lime' };
      const { data, format } = thumbnail(file, { ...options, animated: true, lossless: true });
      expect(format).toBe('webp');
      const expected = PICTURES.map((picture) =>
        thumbnail(toImage(picture), { ...options, format: 'raw' }),
      );
      (await play(data)).frames.forEach((frame, i) =>
        expect(difference(frame, expected[i]).max).toBeLessThanOrEqual(1),
      );
    }
  });

  test('is a still picture unless frames are asked for', async () => {
    const result = thumbnail(await bySharp(input), { width: 24 });
    expect(Object.keys(result)).toEqual(['data', 'width', 'height', 'format']);
    expect(result.format).toBe(input === 'gif' ? 'png' : 'webp');
    expect((await play(result.data)).frames).toHaveLength(1);
  });

  test.each(['png', 'jpeg', 'avif', 'raw'])(
    'warns that %s has only its first frame',
    async (format) => {
      const file = await bySharp(input);
      expect(thumbnail(file, { format, animated: true })).toEqual({
        ...thumbnail(file, { format }),
        frames: 1,
        warnings: [expect.stringContaining('first of 3 frames')],
      });
    },
  );

  test('is held to maxPixels in all its frames together', async () => {
    const [file, total] = [await bySharp(input), 3 * 48 * 32];
    expect(thumbnail(file, { animated: true, maxPixels: total }).frames).toBe(3);
    expect(thumbnail(file, { maxPixels: total - 1 }).width).toBe(48);
    expect(
      thrownBy(() => thumbnail(file, { width: 4, animated: true, maxPixels: total - 1 })),
    ).toMatchObject({
      code: 'ERR_SKIA_LIMIT',
      message: expect.stringMatching(/3 frames of 48x32.*maxPixels/),
    });
    const huge = { width: 16000, height: 16000, fit: 'contain', animated: true };
    expect(thrownBy(() => thumbnail(file, huge)).message).toMatch(/3 frames of 16000x16000/);
  });

  test('that is cut off is an error, or with allowPartial keeps what there is', async () => {
    const pictures = [1, 2, 3].map((seed) => noise(40, 40, { seed }));
    const file = animate(pictures, { format: input }).subarray(0, -300);
    expect(thrownBy(() => thumbnail(file, { animated: true })).code).toBe(
      'ERR_SKIA_TRUNCATED_IMAGE',
    );
    const { data, frames, partial } = thumbnail(file, { animated: true, allowPartial: true });
    expect([frames >= 2, partial, (await play(data)).frames.length]).toEqual([true, true, frames]);
  });
});

test.each(['gif', 'jpeg', 'png', 'webp'])(
  'animated changes nothing for a still %s',
  async (format) => {
    const file = await toSharp(ramp(20, 20)).toFormat(format).toBuffer();
    expect(thumbnail(file, { animated: true })).toEqual({ ...thumbnail(file), frames: 1 });
  },
);

test('an APNG gives a WebP of its frames, without a still picture that is not one of them', async () => {
  const frames = [1, 2].map((seed) => ({
    left: 0,
    top: 0,
    width: 9,
    height: 7,
    seed,
    delay: [seed, 10],
    dispose: 0,
    blend: 0,
  }));
  const file = makeApng({ width: 9, height: 7, color: 6, depth: 8, frames, poster: 5, plays: 4 });
  const played = await play(thumbnail(file, { animated: true, lossless: true }).data);
  expect(played).toMatchObject({ format: 'webp', durations: [100, 200], loops: 4 });
  for (const { image, index } of new ImageFrames(file)) {
    expect(difference(played.frames[index], fromImage(image)).max).toBeLessThanOrEqual(1);
  }
});

test('the allow-list of formats holds for thumbnails', async () => {
  const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>');
  const gif = await bySharp('gif');
  const refusal = { code: 'ERR_SKIA_UNSUPPORTED_FORMAT' };
  for (const file of [gif, svg]) {
    expect(thrownBy(() => thumbnail(file, { formats: ['png'] }))).toMatchObject(refusal);
    await expect(thumbnailAsync(file, { formats: ['png'] })).rejects.toMatchObject(refusal);
    expect(thumbnail(file, { formats: ['gif', 'svg'] }).format).toBe('png');
  }
});

(SANITIZED ? test.skip : test).each(['gif', 'webp'])(
  'memory for a %s does not follow the number of frames',
  (format) => {
    // A frame takes 1 MB, and all of them 150.
    const first = animate([paint(500, 500, () => [0, 90, 200])], { format: 'gif' });
    const dot = (i) => [
      0x21,
      0xf9,
      4,
      4,
      2,
      0,
      0,
      0,
      0x2c,
      i,
      0,
      0,
      0,
      1,
      0,
      1,
      0,
      0,
      2,
      2,
      0x4c,
      1,
      0,
    ];
    const dots = Array.from({ length: 149 }, (_, i) => dot(i)).flat();
    const file = path.join(tempDir(), 'long.gif');
    fs.writeFileSync(file, Buffer.concat([first.subarray(0, -1), Buffer.from([...dots, 0x3b])]));
    const measure = (input, output) => {
      const { peakMegabytes } = require('./test/support/peak-memory');
      const { thumbnail } = require('skia-direct');
      const before = peakMegabytes();
      const { frames } = thumbnail(input, { animated: true, format: output });
      return [frames, peakMegabytes() - before];
    };
    const [frames, megabytes] = runInChild(measure, { args: [file, format] });
    expect(frames).toBe(150);
    expect(megabytes).toBeLessThan(30);
  },
);

describeShared('public animations', () => {
  test.each([
    ['formats/animated/dispose_prev.gif', { format: 'gif' }],
    ['formats/animated/dispose_bgnd.gif', { format: 'gif' }],
    ['formats/animated/rotating-squares.gif', { format: 'gif' }],
    ['formats/animated/traffic_light.gif', { lossless: true }],
    ['formats/animated/anim.webp', { lossless: true }],
    ['formats/avif/colors-animated-12bpc-keyframes-0-2-3.avif', { lossless: true }],
  ])('%s comes through unchanged at its own size', async (name, options) => {
    const source = new ImageFrames(readShared(name));
    const { frames, durations, loops } = await play(
      thumbnail(readShared(name), { ...options, animated: true }).data,
    );
    expect([durations, loops]).toEqual([source.durations, source.loops]);
    for (const { image, index } of source) {
      expect(difference(frames[index], fromImage(image)).max).toBeLessThanOrEqual(1);
    }
  });
});
