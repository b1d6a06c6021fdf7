// Reducing an image much more in one direction than in the other.

const { AlphaType, Image } = require('skia-direct');
const { createImageBitmap } = require('skia-direct/canvas');
const { maxDifference, rgbaInfo } = require('../support/pixels');
const { taking } = require('../support/routes');
const { context, pixel, pixels } = require('./support');

/** A picture from the colour of each pixel. */
const bytesOf = (width, height, colorAt) =>
  Buffer.from(
    Array.from({ length: width * height }, (_, i) =>
      colorAt(i % width, Math.floor(i / width)),
    ).flat(),
  );
const imageOf = (width, height, colorAt) =>
  Image.MakeRasterData(
    rgbaInfo(width, height, AlphaType.Unpremul),
    bytesOf(width, height, colorAt),
  );

// Red alternates in the direction that stays; one green line in four has to average out.
const stripes = (shrinking, staying) => [255 * (staying % 2), shrinking % 4 ? 0 : 255, 0, 255];
const reduced = (staying) => [255 * (staying % 2), 64, 0, 255];

describe.each(['medium', 'high'])('at %s quality', (quality) => {
  const smooth = () => Object.assign(context(32, 32), { imageSmoothingQuality: quality });
  function expectRows(ctx) {
    const [drawn, expected] = [pixels(ctx), bytesOf(32, 32, (x, y) => reduced(y))];
    // At either end of a row, the green lines lie to one side of the filter.
    const isEndGreen = (i) => i % 4 === 1 && [0, 31].includes((i >> 2) % 32);
    const kept = (bytes) => bytes.filter((_, i) => !isEndGreen(i));
    expect(maxDifference(kept(drawn), kept(expected))).toBeLessThan(3);
  }

  test('rows stay sharp when only the width shrinks', () => {
    const ctx = smooth();
    taking({ frames: 1 }, () => ctx.drawImage(imageOf(256, 32, stripes), 0, 0, 32, 32));
    expectRows(ctx);
  });

  test.each([
    [63, {}],
    [64, { frames: 1 }],
  ])('mipmaps give way at twice the reduction: %d columns to 32', (width, routes) => {
    taking(routes, () => smooth().drawImage(imageOf(width, 32, stripes), 0, 0, 32, 32));
  });

  test('also with a blend that only Skia draws', () => {
    const ctx = Object.assign(smooth(), { globalCompositeOperation: 'lighter' });
    taking({}, () => ctx.drawImage(imageOf(256, 32, stripes), 0, 0, 32, 32));
    expectRows(ctx);
  });

  test('so do columns, under a transform that turns them into rows', () => {
    const ctx = smooth();
    ctx.setTransform(0, 1, 1 / 8, 0, 0, 0);
    ctx.drawImage(
      imageOf(32, 256, (x, y) => stripes(y, x)),
      0,
      0,
    );
    expectRows(ctx);
  });

  test('and the rows of a part, without what lies around it', () => {
    const ctx = smooth();
    const isInside = (x, y) => x >= 20 && x < 276 && y >= 6 && y < 38;
    const sheet = imageOf(300, 50, (x, y) => (isInside(x, y) ? stripes(x, y) : [0, 0, 255, 255]));
    ctx.drawImage(sheet, 20, 6, 256, 32, 0, 0, 32, 32);
    expectRows(ctx);
  });

  test('and those of a resized ImageBitmap', async () => {
    const ctx = smooth();
    const size = { resizeWidth: 32, resizeHeight: 32, resizeQuality: quality };
    ctx.drawImage(await createImageBitmap(imageOf(256, 32, stripes), size), 0, 0);
    expectRows(ctx);
  });

  test('the colour of transparent pixels does not show', () => {
    const ctx = smooth();
    const image = imageOf(256, 32, (x) => (x % 2 ? [255, 0, 0, 0] : [0, 255, 0, 255]));
    ctx.drawImage(image, 0, 0, 32, 32);
    expect(maxDifference(pixel(ctx, 16, 16), [0, 255, 0, 128])).toBeLessThan(2);
  });
});
