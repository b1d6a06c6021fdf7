// Compares what was drawn with a formula for each pixel.

const { Image, Paint } = require('skia-direct');
const { drawn, rgba, rgbaInfo } = require('./pixels');

const toByte = (value) => Math.round(255 * Math.min(1, Math.max(0, value)));

/** A surface filled with a paint of these options. */
const filled = (width, height, options) =>
  drawn(width, height, (canvas) => canvas.drawPaint(new Paint(options)));

/** An image whose premultiplied channels, from 0 to 1, are `formula(x, y)`. */
function imageOf(width, height, formula) {
  const pixels = Array.from({ length: width * height }, (_, i) =>
    formula(i % width, Math.floor(i / width)),
  );
  return Image.MakeRasterData(rgbaInfo(width, height), Uint8Array.from(pixels.flat(), toByte));
}

/**
 * Expects each pixel to be `formula(x, y)`, premultiplied and from 0 to 1, within `tolerance` of
 * 255. The formula returns null to skip a pixel.
 */
function expectPixels(source, formula, tolerance = 1) {
  const bytes = rgba(source);
  const width = source.width();
  const wrong = [];
  let checked = 0;
  for (let i = 0; i < bytes.length / 4 && wrong.length < 3; i++) {
    const [x, y] = [i % width, Math.floor(i / width)];
    const expected = formula(x, y)?.map(toByte);
    if (!expected) continue;
    checked++;
    const actual = [...bytes.subarray(4 * i, 4 * i + 4)];
    if (!actual.every((value, c) => Math.abs(value - expected[c]) <= tolerance)) {
      wrong.push(`(${x}, ${y}) is ${actual}, not ${expected}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(0);
}

/** How much of a half-plane that a Gaussian blur leaves `distance` inside its edge. */
function blurredEdge(distance, sigma) {
  // A logistic curve that is within 0.0002 of the normal distribution.
  const z = distance / sigma;
  return 1 / (1 + Math.exp(-1.5976 * z - 0.070566 * z ** 3));
}

const CLEAR = [0, 0, 0, 0];
const RED = [1, 0, 0, 1];
const GREEN = [0, 1, 0, 1];
const BLUE = [0, 0, 1, 1];
const grey = (level) => [level, level, level, 1];
const black = (alpha) => [0, 0, 0, alpha];
const inside = (x, y, [left, top, right, bottom]) =>
  x >= left && x < right && y >= top && y < bottom;
const toLinear = (v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);
const toGamma = (v) => (v <= 0.0031308 ? v * 12.92 : 1.055 * v ** (1 / 2.4) - 0.055);

module.exports = {
  BLUE,
  CLEAR,
  GREEN,
  RED,
  black,
  blurredEdge,
  expectPixels,
  filled,
  grey,
  imageOf,
  inside,
  toGamma,
  toLinear,
};
