// Each of these packages has its own Skia, libpng, libjpeg, HarfBuzz or C++ library in it.

const { runInChild } = require('../support/child');
const { SANITIZED } = require('../support/optional');
const { sample } = require('./sampler');

/** Loads the packages in this order, using each at once and again when all are loaded. */
async function useInOrder(names) {
  const paintedBy = async (canvas, encode) => {
    const context = canvas.getContext('2d');
    context.fillStyle = '#0080ff';
    context.fillRect(0, 0, 40, 40);
    context.fillText('Ag', 20, 30);
    return [
      ...require('pngjs')
        .PNG.sync.read(await encode(canvas))
        .data.subarray(0, 3),
    ];
  };
  const uses = {
    'skia-direct': () => require('./test/safety/sampler').sample(),
    async sharp(sharp) {
      const create = { width: 40, height: 40, channels: 3, background: '#0080ff' };
      const png = await sharp({ create }).png().toBuffer();
      return [...(await sharp(png).resize(1).raw().toBuffer())];
    },
    '@napi-rs/canvas': ({ createCanvas }) =>
      paintedBy(createCanvas(40, 40), (canvas) => canvas.encode('png')),
    'skia-canvas': ({ Canvas }) =>
      paintedBy(Object.assign(new Canvas(40, 40), { gpu: false }), (c) => c.toBuffer('png')),
  };
  const results = [];
  for (const name of [...names, ...names]) results.push(await uses[name](require(name)));
  return results;
}

// Every package comes once in each place, and both before and after each of the others.
const ORDERS = [
  ['skia-direct', 'sharp', '@napi-rs/canvas', 'skia-canvas'],
  ['sharp', 'skia-direct', 'skia-canvas', '@napi-rs/canvas'],
  ['@napi-rs/canvas', 'skia-canvas', 'skia-direct', 'sharp'],
  ['skia-canvas', '@napi-rs/canvas', 'sharp', 'skia-direct'],
];

// The sanitizers would be judging the other packages.
(SANITIZED ? test.skip : test).each(ORDERS)('%s, %s, %s, then %s', async (...names) => {
  const alone = await sample();
  const expected = names.map((name) => (name === 'skia-direct' ? alone : [0, 128, 255]));
  expect(runInChild(useInOrder, { args: [names] })).toEqual([...expected, ...expected]);
});
