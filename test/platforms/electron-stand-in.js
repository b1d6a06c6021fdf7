// Electron's `app` and `nativeImage` as far as the example needs them: bitmaps are premultiplied BGRA.

const fs = require('node:fs');
const { PNG } = require('pngjs');

/** Swaps red and blue, and scales each colour by a function of its alpha. */
function convert(pixels, scale) {
  const result = Buffer.from(pixels);
  for (let i = 0; i < pixels.length; i += 4) {
    for (const c of [0, 1, 2]) {
      result[i + c] = Math.round(pixels[i + 2 - c] * scale(pixels[i + 3] / 255));
    }
  }
  return result;
}

const createFromBitmap = (bgra, { width, height }) => ({
  isEmpty: () => false,
  getSize: () => ({ width, height }),
  toBitmap: () => Buffer.from(bgra),
  toPNG: () => PNG.sync.write({ width, height, data: convert(bgra, (alpha) => 1 / alpha) }),
});

function createFromPath(file) {
  const png = PNG.sync.read(fs.readFileSync(file));
  const bgra = convert(png.data, (alpha) => alpha);
  return createFromBitmap(bgra, png);
}

module.exports = {
  app: { whenReady: async () => {}, exit: process.exit },
  nativeImage: { createFromBitmap, createFromPath },
};
