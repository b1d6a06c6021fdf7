const fc = require('fast-check');
const sharp = require('sharp');
const { thumbnail } = require('skia-direct');
const {
  difference,
  fromSharp,
  makePng,
  noise,
  paint,
  pixelAt,
  premultiplied,
  toImage,
  toSharp,
} = require('../codec/pictures');
const { runInChild } = require('../support/child');
const { describeShared, readShared } = require('../support/shared');

const scale = (input, width, height) =>
  thumbnail(input, { width, height, fit: 'fill', enlarge: true, format: 'raw' });

const sinc = (x) => (x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x));

function lanczosWeights(from, to, at) {
  const weights = Array.from({ length: from }, (_, i) => {
    const x = (i + 0.5 - ((at + 0.5) * from) / to) / Math.max(from / to, 1);
    return Math.abs(x) < 3 ? sinc(x) * sinc(x / 3) : 0;
  });
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

/** The filter by its definition, in doubles. */
function lanczos(picture, width, height) {
  return paint(width, height, (x, y) => {
    const across = lanczosWeights(picture.width, width, x);
    const down = lanczosWeights(picture.height, height, y);
    const sums = [0, 0, 0, 0];
    for (let i = 0; i < picture.data.length; i++) {
      const weight = across[(i >> 2) % picture.width] * down[Math.floor(i / 4 / picture.width)];
      sums[i & 3] += weight * premultiplied(picture.data, i);
    }
    const straight = sums.map((sum, c) => (c === 3 ? sum : (sum * 255) / sums[3]));
    return straight.map((value) => Math.min(Math.max(Math.round(value), 0), 255));
  });
}

test('the filter is Lanczos, premultiplied, up and down', () => {
  const side = fc.integer({ min: 1, max: 24 });
  fc.assert(
    fc.property(
      side,
      side,
      side,
      side,
      fc.boolean(),
      (fromWidth, fromHeight, width, height, alpha) => {
        const picture = noise(fromWidth, fromHeight, { alpha });
        const { max } = difference(
          scale(toImage(picture), width, height),
          lanczos(picture, width, height),
        );
        expect(max).toBeLessThanOrEqual(alpha ? 2.5 : 1);
      },
    ),
  );
});

test.each([
  ['png', {}],
  ['jpeg', { quality: 100 }],
  ['webp', { lossless: true }],
  ['gif', {}],
])('fine stripes in a %s become flat grey', async (format, options) => {
  const stripes = paint(512, 512, (x) => Array(3).fill(x % 4 === 0 ? 255 : 0));
  const small = scale(await toSharp(stripes).toFormat(format, options).toBuffer(), 30, 30);
  for (let x = 0; x < 30; x++) {
    // The first column is white and the last three are black, which the edges rightly show.
    expect(Math.abs(pixelAt(small, x, 15)[0] - 64)).toBeLessThanOrEqual(
      x === 0 || x === 29 ? 5 : 2,
    );
  }
});

test.each([
  ['png', {}],
  ['webp', { lossless: true }],
])('a white disc in a %s has no dark rim', async (format, options) => {
  const disc = paint(256, 256, (x, y) =>
    Math.hypot(x - 128, y - 128) < 99 ? [255, 255, 255] : [0, 0, 0, 0],
  );
  const { data } = scale(await toSharp(disc).toFormat(format, options).toBuffer(), 37, 37);
  const rim = data.filter((_, i) => i % 4 < 3 && data[i | 3] > 0 && data[i | 3] < 255);
  expect(rim.length).toBeGreaterThan(100);
  expect(Math.min(...rim)).toBeGreaterThanOrEqual(254);
});

test.each([
  [200_000, 1],
  [1, 200_000],
])('%ix%i averages to one pixel', (width, height) => {
  const values = Array.from({ length: width * height }, (_, i) => (i % 2 ? 250 : 150));
  const rows = height === 1 ? [0, ...values] : values.flatMap((value) => [0, value]);
  expect([...scale(makePng({ width, height, color: 0, rows }), 1, 1).data]).toEqual([
    200, 200, 200, 255,
  ]);
});

test('the baseline kernels give the same files as the AVX2 ones', async () => {
  const file = await toSharp(noise(61, 47, { alpha: true }))
    .png({ adaptiveFiltering: true })
    .toBuffer();
  const make = (base64) =>
    [7, 45, 61, 100].map((width) =>
      require('skia-direct')
        .thumbnail(Buffer.from(base64, 'base64'), {
          width,
          enlarge: true,
          background: width > 50 ? 'red' : undefined,
        })
        .data.toString('base64'),
    );
  const args = [file.toString('base64')];
  expect(runInChild(make, { args, env: { SKIA_DIRECT_NO_AVX2: '1' } })).toEqual(make(...args));
});

describeShared('photographs', () => {
  test.each(['spacex-5mp.jpg', 'dsilva-6mp-progressive.jpg'])(
    '%s is as near a full-size reduction as sharp is',
    async (name) => {
      const file = readShared('images/photos', name);
      const ours = thumbnail(file, { width: 320, format: 'raw' });
      const size = [ours.width, ours.height, { fit: 'fill' }];
      const ideal = await fromSharp(toSharp(await fromSharp(file)).resize(...size));
      const theirs = await fromSharp(sharp(file).resize(...size));
      expect(difference(ours, ideal).mean).toBeLessThan(difference(theirs, ideal).mean * 1.1);
    },
  );
});

test('leaving out progressive scans changes nothing that shows', async () => {
  const picture = toSharp(noise(320, 240));
  const [baseline, progressive] = await Promise.all(
    [false, true].map((progressive) => picture.clone().jpeg({ progressive }).toBuffer()),
  );
  for (const width of [20, 60, 100]) {
    expect(
      difference(scale(progressive, width, 15), scale(baseline, width, 15)).max,
    ).toBeLessThanOrEqual(2);
  }
});
