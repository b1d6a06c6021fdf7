const fc = require('fast-check');
const { AnimationEncoder, Surface } = require('skia-direct');
const { createCanvas } = require('skia-direct/canvas');
const { difference, paint, pixelAt, ramp, thrownBy, toImage } = require('../codec/pictures');
const { animate, play, squares } = require('./animations');

const WHITE = [255, 255, 255];
const CLEAR = [0, 0, 0, 0];

describe.each([
  ['gif', {}],
  ['webp', { lossless: true }],
])('an animated %s', (format, exactly) => {
  const options = { format, ...exactly };

  test('shows each frame exactly, whatever appears, stays or vanishes', () => {
    const colors = [CLEAR, WHITE, [255, 0, 0], [0, 90, 200, format === 'gif' ? 255 : 100]];
    const patch = fc.tuple(
      fc.nat(40),
      fc.nat(30),
      fc.nat(40),
      fc.nat(30),
      fc.constantFrom(...colors),
    );
    const steps = fc.array(fc.array(patch, { maxLength: 3 }), { minLength: 2, maxLength: 6 });
    const check = async (background, changes) => {
      const patches = [[0, 0, 99, 99, background]];
      const pictures = changes.map((more) => {
        patches.unshift(...more);
        return paint(
          41,
          31,
          (x, y) => patches.find(([l, t, w, h]) => x >= l && y >= t && x <= l + w && y <= t + h)[4],
        );
      });
      const { frames } = await play(animate(pictures, options));
      expect(frames.map((frame, i) => difference(frame, pictures[i]).max)).toEqual(
        pictures.map(() => 0),
      );
    };
    return fc.assert(fc.asyncProperty(fc.constantFrom(...colors), steps, check), { numRuns: 60 });
  });

  test.each([1, 2, 65535, Infinity])('keeps its durations and %d loops', async (loops) => {
    const durations = [20, 500, 70, 60_000];
    const file = animate(
      [0, 1, 1, 2].map((i) => squares(i, WHITE)),
      { ...options, durations, loops },
    );
    expect(await play(file)).toMatchObject({ format, durations, loops });
  });

  test('keeps its length when durations have to be rounded', async () => {
    const pictures = Array.from({ length: 30 }, (_, i) => squares(i % 9, WHITE));
    const { durations } = await play(
      animate(pictures, { ...options, durations: pictures.map(() => 1000 / 30) }),
    );
    expect(durations.reduce((a, b) => a + b)).toBe(1000);
  });

  test('costs little for what does not move', () => {
    const scene = ramp(96, 96);
    const frame = (i) =>
      paint(96, 96, (x, y) =>
        y % 95 === 0 && x === (y ? 95 - i : i) ? WHITE : pixelAt(scene, x, y),
      );
    const [one, nine] = [1, 9].map(
      (length) =>
        animate(
          Array.from({ length }, (_, i) => frame(i)),
          options,
        ).length,
    );
    expect(nine).toBeLessThan(4 * one);
  });

  test('is the same from another thread, of the frames as they were at each call', async () => {
    const surface = Surface.MakeRasterN32Premul(9, 7);
    const [now, later] = [new AnimationEncoder(options), new AnimationEncoder(options)];
    const pending = ['red', 'lime', 'blue'].map((color) => {
      surface.getCanvas().clear(color);
      now.addFrame(surface, 50);
      const image = surface.makeImageSnapshot();
      const added = later.addFrameAsync(color === 'lime' ? image : surface, 50);
      image.dispose();
      return added;
    });
    expect(thrownBy(() => later.finish()).code).toBe('ERR_SKIA_BUSY');
    expect(await later.finishAsync()).toEqual(now.finish());
    await Promise.all(pending);
  });
});

test.each([[WHITE], [CLEAR]])('lossy WebP leaves no trail over %j', async (background) => {
  const pictures = [0, 1, 2, 2, 5, 9].map((i) => squares(i, background));
  const { format, frames } = await play(animate(pictures));
  expect(format).toBe('webp');
  frames.forEach((frame, i) => expect(difference(frame, pictures[i]).mean).toBeLessThan(4));
});

test('lossy WebP leaves no seams around what has changed', async () => {
  // Dots come and go on a colour that would show any bleeding.
  const dotted = (i) =>
    paint(96, 96, (x, y) => (i === 1 && x % 40 === 4 && y % 40 === 4 ? [200, 0, 0] : [255, 0, 0]));
  const { frames } = await play(animate([0, 1, 2].map(dotted), { quality: 90 }));
  expect(difference(frames[2], dotted(2)).max).toBeLessThan(12);
});

test('a GIF gives no frame so little time that browsers would slow it', async () => {
  const file = animate(
    [0, 1, 2, 3].map((i) => squares(i, WHITE)),
    { format: 'gif', durations: [11, 16, 16, 40] },
  );
  expect((await play(file)).durations).toEqual([20, 20, 20, 40]);
});

test('two colours are enough for a GIF in black and white', async () => {
  const pictures = [0, 1].map((i) => paint(9, 9, (x, y) => ((x + i * y) % 2 ? WHITE : [0, 0, 0])));
  expect((await play(animate(pictures, { format: 'gif', colors: 2 }))).frames).toEqual(pictures);
});

test('a Canvas 2D canvas is a frame', async () => {
  const [canvas, encoder] = [createCanvas(5, 5), new AnimationEncoder({ format: 'gif' })];
  const ctx = canvas.getContext('2d');
  for (ctx.fillStyle of ['red', 'blue']) {
    ctx.fillRect(0, 0, 5, 5);
    encoder.addFrame(canvas);
  }
  const { frames, durations } = await play(encoder.finish());
  expect(frames.map((frame) => pixelAt(frame, 2, 2))).toEqual([
    [255, 0, 0, 255],
    [0, 0, 255, 255],
  ]);
  expect(durations).toEqual([100, 100]);
});

test('a wrong call is named, and leaves the animation as it was', async () => {
  expect(() => new AnimationEncoder({ format: 'png' })).toThrow(/options.format/);
  expect(() => new AnimationEncoder({ loops: 0 })).toThrow(/options.loops/);
  const [encoder, image] = [new AnimationEncoder(), toImage(ramp(4, 4))];
  expect(() => encoder.finish()).toThrow(/at least one frame/);
  encoder.addFrame(image);
  expect(() => encoder.addFrame(toImage(ramp(5, 4)))).toThrow(/4x4.*5x4/);
  expect(() => encoder.addFrame(Buffer.alloc(64))).toThrow(TypeError);
  expect(() => encoder.addFrame(image, -1)).toThrow(/duration/);
  encoder.addFrame(image);
  expect([encoder.frames, (await play(encoder.finish())).frames.length]).toEqual([2, 2]);
  expect(thrownBy(() => encoder.addFrame(image)).code).toBe('ERR_SKIA_INVALID_STATE');
});

test('after a frame is aborted there is no file that lacks it', async () => {
  const [encoder, image] = [new AnimationEncoder(), toImage(ramp(64, 64))];
  const controller = new AbortController();
  const calls = [
    encoder.addFrameAsync(image),
    encoder.addFrameAsync(image, 100, { signal: controller.signal }),
    encoder.addFrameAsync(image),
    encoder.finishAsync(),
  ];
  const reason = new Error('no longer wanted');
  controller.abort(reason);
  const results = await Promise.allSettled(calls);
  expect(results.map((result) => result.reason)).toEqual([undefined, reason, reason, reason]);
});

test('disposing while frames are being added rejects what is left', async () => {
  const [encoder, image] = [new AnimationEncoder(), toImage(ramp(300, 300))];
  const [first, second] = [encoder.addFrameAsync(image), encoder.addFrameAsync(image)];
  await null;
  encoder.dispose();
  await first;
  await expect(second).rejects.toMatchObject({ code: 'ERR_SKIA_DISPOSED' });
});
