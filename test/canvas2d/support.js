const { createCanvas } = require('skia-direct/canvas');

/** The context of a new, transparent canvas. */
const context = (width = 100, height = 50, settings) =>
  createCanvas(width, height).getContext('2d', settings);

/** The red, green, blue and alpha of one pixel. */
const pixel = (ctx, x, y) => [...ctx.getImageData(x, y, 1, 1).data];

/** Every pixel. */
const pixels = (ctx) =>
  Buffer.from(ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height).data);

/** The left, top, right and bottom of what is not transparent; null if nothing is drawn. */
function inkBounds(ctx) {
  const { width, height } = ctx.canvas;
  const data = pixels(ctx);
  let box = null;
  for (let i = 0; i < width * height; i++) {
    if (data[4 * i + 3] < 32) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    box ??= [x, y, x, y];
    box = [Math.min(box[0], x), box[1], Math.max(box[2], x + 1), y + 1];
  }
  return box;
}

/** The name of what a function throws. */
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error.code?.startsWith?.('ERR_SKIA') ? error.code : error.name;
  }
  return 'nothing';
}

const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

module.exports = { BLUE, CLEAR, GREEN, RED, context, inkBounds, pixel, pixels, thrownBy };
