// A baseline JPEG reduced to a ninth or less has a decoder of its own. With allowPartial libjpeg
// does the same work, so that is the reference.

const fc = require('fast-check');
const { thumbnail } = require('skia-direct');
const { difference, fromSharp, noise, ramp, thrownBy, toSharp } = require('../codec/pictures');
const { describeShared, readShared } = require('../support/shared');

const reduce = (file, width, options) => thumbnail(file, { width, format: 'raw', ...options });

test('it agrees with libjpeg at any size, quality and subsampling', async () => {
  const side = fc.integer({ min: 18, max: 400 });
  const options = fc.record({
    quality: fc.integer({ min: 5, max: 100 }),
    chromaSubsampling: fc.constantFrom('4:2:0', '4:4:4'),
    optimiseCoding: fc.boolean(),
  });
  let unequal = 0;
  await fc.assert(
    fc.asyncProperty(
      side,
      side,
      options,
      fc.constantFrom(noise, ramp),
      fc.constantFrom('srgb', 'b-w'),
      async (width, height, jpeg, make, space) => {
        const file = await toSharp(make(width, height)).toColourspace(space).jpeg(jpeg).toBuffer();
        const small = Math.floor(width / 14) || 1;
        const { max } = difference(
          reduce(file, small),
          reduce(file, small, { allowPartial: true }),
        );
        expect(max).toBeLessThanOrEqual(3);
        if (max > 0) unequal++;
      },
    ),
    { numRuns: 60 },
  );
  // The two round differently, which shows that libjpeg has not been compared with itself.
  expect(unequal).toBeGreaterThan(20);
});

describeShared('with other layouts', () => {
  test.each(['flower_422.jpg', 'flower_440.jpg', 'flower_420_restarts.jpg'])(
    '%s is as near a full-size reduction as with libjpeg',
    async (name) => {
      const file = readShared('images/jpeg', name);
      const whole = await fromSharp(file);
      const [ours, theirs] = [false, true].map((allowPartial) =>
        reduce(file, Math.floor(whole.width / 10), { allowPartial }),
      );
      const ideal = await fromSharp(
        toSharp(whole).resize(ours.width, ours.height, { fit: 'fill' }),
      );
      expect(difference(ours, ideal).mean).toBeLessThan(difference(theirs, ideal).mean + 0.05);
    },
  );

  test('a lost restart marker is an error', () => {
    const file = readShared('images/jpeg/flower_420_restarts.jpg');
    file[file.lastIndexOf(Buffer.from([0xff, 0xd3])) + 1] = 0xd5;
    expect(thrownBy(() => reduce(file, 10)).code).toBe('ERR_SKIA_CORRUPT_IMAGE');
  });
});

test('missing data is an error, but surplus data is not', async () => {
  const file = await toSharp(noise(128, 128)).jpeg().toBuffer();
  const splice = (at, count, bytes = []) =>
    Buffer.concat([file.subarray(0, at), Buffer.from(bytes), file.subarray(at + count)]);
  expect(thrownBy(() => reduce(splice(2000, 900), 9)).code).toBe('ERR_SKIA_CORRUPT_IMAGE');
  expect(reduce(splice(file.length - 2, 0, Array(99).fill(7)), 9)).toEqual(reduce(file, 9));
  expect(reduce(splice(file.length - 2, 0, [...Array(50_000).fill(0), 0xff]), 9)).toEqual(
    reduce(file, 9),
  );
});
