// A large, opaque, lossy WebP is reduced in its own planes: halved for a third to an eighth of its
// size, and averaged for less.

const sharp = require('sharp');
const { thumbnail } = require('skia-direct');
const {
  difference,
  fromSharp,
  noise,
  paint,
  pixelAt,
  ramp,
  thrownBy,
  toSharp,
} = require('../codec/pictures');
const { runInChild } = require('../support/child');
const { tempDir } = require('../support/temp');

const lossy = (pipeline) => pipeline.webp({ quality: 95, effort: 0 }).toBuffer();
const reduce = (file, width, options) => thumbnail(file, { width, format: 'raw', ...options });

/** How far a thumbnail is from sharp's reduction of all of the file's pixels. */
async function errorOf(small, file) {
  const whole = toSharp(await fromSharp(sharp(file).autoOrient()));
  const ideal = await fromSharp(whole.resize(small.width, small.height, { fit: 'fill' }));
  return difference(small, ideal);
}

test.each([
  [1200, 900, 1],
  [1201, 901, 6],
  [16383, 65, 1],
])(
  '%ix%i in orientation %i keeps its colours and its place',
  async (width, height, orientation) => {
    const picture = paint(width, height, (x, y) => [
      128 + 100 * Math.sin(x / 17),
      128 + 100 * Math.sin(y / 13),
      (255 * x) / width,
    ]);
    const file = await lossy(toSharp(picture).withMetadata({ orientation }));
    for (const shrink of [3.01, 7.9, 8.1, 13]) {
      const small = reduce(file, Math.floor((orientation === 1 ? width : height) / shrink));
      const { max, mean } = await errorOf(small, file);
      expect(max).toBeLessThanOrEqual(5);
      expect(mean).toBeLessThan(0.7);
    }
  },
);

test('the squares at the edges count, however large or incomplete', async () => {
  const file = await lossy(toSharp(paint(1301, 1001, () => [250, 250, 250])));
  for (const width of [1, 2, 3, 50]) {
    const levels = reduce(file, width).data.filter((_, i) => i % 4 < 3);
    expect(Math.max(...levels.map((level) => Math.abs(level - 250)))).toBeLessThanOrEqual(1);
  }
});

test('a zone plate aliases much less than in sharp', async () => {
  const plate = paint(1100, 1000, (x, y) =>
    Array(3).fill(128 + 100 * Math.cos(((x - 550) ** 2 + (y - 500) ** 2) / 400)),
  );
  const file = await lossy(toSharp(plate));
  for (const width of [363, 220]) {
    const theirs = await errorOf(await fromSharp(sharp(file).resize(width)), file);
    expect((await errorOf(reduce(file, width), file)).mean).toBeLessThan(theirs.mean / 2);
  }
});

test('transparency and lossless colour are kept', async () => {
  const flat = (...color) => toSharp(paint(1100, 1000, () => color));
  expect(pixelAt(reduce(await lossy(flat(0, 0, 0, 100)), 300), 9, 9)[3]).toBe(100);
  const exact = await flat(3, 251, 7).webp({ lossless: true, effort: 0 }).toBuffer();
  expect(pixelAt(reduce(exact, 300), 9, 9)).toEqual([3, 251, 7, 255]);
});

test('damage is reported, or passed over, as at any other size', async () => {
  const file = await lossy(toSharp(ramp(1100, 1000)));
  const cutOff = file.subarray(0, file.length & ~1023).subarray(0, -2048);
  // The same, under sizes that claim it is whole.
  const disguised = Buffer.from(cutOff);
  disguised.writeUInt32LE(disguised.length - 8, 4);
  disguised.writeUInt32LE(disguised.length - 20, 16);
  for (const damaged of [cutOff, disguised]) {
    expect(thrownBy(() => reduce(damaged, 300)).code).toBe(
      thrownBy(() => reduce(damaged, 900)).code,
    );
    const partial = reduce(damaged, 300, { allowPartial: true });
    expect([0, partial.height - 1].map((y) => pixelAt(partial, 50, y)[3])).toEqual([255, 0]);
  }
});

test('the baseline kernels give the same pixels as the AVX2 ones', async () => {
  const file = `${tempDir()}/noise.webp`;
  await toSharp(noise(300, 300)).resize(1101).webp({ effort: 0 }).toFile(file);
  const make = (path) => require('skia-direct').thumbnail(path, { width: 299, format: 'raw' }).data;
  const baseline = runInChild(make, { args: [file], env: { SKIA_DIRECT_NO_AVX2: '1' } });
  expect(baseline.data).toEqual([...make(file)]);
});
