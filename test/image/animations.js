// Makes animations for tests, and reads them with sharp.

const sharp = require('sharp');
const { AnimationEncoder } = require('skia-direct');
const { fromSharp, paint, toImage } = require('../codec/pictures');

/** Two squares that move towards each other over a background, which may be clear. */
const squares = (step, background) =>
  paint(48, 32, (x, y) => {
    if (y >= 1 && y < 8 && x > 3 * step && x < 3 * step + 8) return [255, 0, 0];
    return y >= 23 && y < 31 && x < 47 - 3 * step && x > 39 - 3 * step ? [0, 0, 255] : background;
  });

function animate(pictures, { durations = [], ...options } = {}) {
  const encoder = new AnimationEncoder(options);
  pictures.forEach((picture, i) => encoder.addFrame(toImage(picture), durations[i]));
  return encoder.finish();
}

/** The whole frames of a file, how long each shows, and how often they play. */
async function play(file) {
  const { format, pages = 1, delay, loop } = await sharp(file, { animated: true }).metadata();
  const { data, width, height } = await fromSharp(sharp(file, { animated: true }));
  const size = data.length / pages;
  const frames = Array.from({ length: pages }, (_, i) => ({
    data: data.subarray(i * size, (i + 1) * size),
    width,
    height: height / pages,
  }));
  return { format, frames, durations: delay, loops: loop || Infinity };
}

module.exports = { animate, play, squares };
