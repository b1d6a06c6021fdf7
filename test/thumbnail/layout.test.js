const fc = require('fast-check');
const sharp = require('sharp');
const { thumbnail } = require('skia-direct');
const { difference, fromSharp, ramp, toSharp } = require('../codec/pictures');

const FITS = ['inside', 'outside', 'cover', 'contain', 'fill'];
const POSITIONS = [...Object.keys(sharp.position), ...Object.keys(sharp.gravity)];

async function compareWithSharp(file, { enlarge = false, ...options }) {
  const resize = {
    ...options,
    background: 'red',
    withoutEnlargement: !enlarge,
    fastShrinkOnLoad: false,
  };
  const expected = await fromSharp(sharp(file).autoOrient().resize(resize));
  return difference(
    thumbnail(file, { ...options, enlarge, background: 'red', format: 'raw' }),
    expected,
  );
}

test('every size is the one that sharp gives', async () => {
  const side = fc.integer({ min: 1, max: 90 });
  const wanted = fc.option(side, { nil: undefined, freq: 4 });
  const options = fc.record({
    width: wanted,
    height: wanted,
    fit: fc.constantFrom(...FITS),
    enlarge: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(side, side, options, async (width, height, resize) => {
      // difference() compares the sizes.
      expect(
        await compareWithSharp(await toSharp(ramp(width, height)).png().toBuffer(), resize),
      ).toBeDefined();
    }),
    { numRuns: 400 },
  );
});

describe.each(['cover', 'contain'])('%s', (fit) => {
  test.each(POSITIONS)('at %s shows what sharp shows', async (position) => {
    const file = await toSharp(ramp(240, 160)).png().toBuffer();
    for (const [width, height] of [
      [63, 28],
      [33, 40],
      [60, 61],
      [301, 100],
      [301, 201],
    ]) {
      expect((await compareWithSharp(file, { width, height, fit, position })).mean).toBeLessThan(
        0.8,
      );
    }
  });

  test.each([2, 3, 4, 5, 6, 7, 8])(
    'places a picture of orientation %i once it is upright',
    async (orientation) => {
      const file = await toSharp(ramp(240, 160))
        .withMetadata({ orientation })
        .jpeg({ quality: 95 })
        .toBuffer();
      for (const position of ['left top', 'right bottom']) {
        expect(
          (await compareWithSharp(file, { width: 24, height: 24, fit, position })).mean,
        ).toBeLessThan(1.5);
      }
    },
  );
});

test('by default a picture fits inside and is not enlarged', async () => {
  const file = await toSharp(ramp(200, 100)).png().toBuffer();
  expect(thumbnail(file, { width: 50, height: 50 })).toMatchObject({ width: 50, height: 25 });
  expect(thumbnail(file, { width: 500 })).toMatchObject({ width: 200, height: 100 });
  expect(thumbnail(file, { width: 500, enlarge: true })).toMatchObject({ width: 500, height: 250 });
});
