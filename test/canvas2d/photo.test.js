// A large JPEG is decoded at the size that it is drawn.

const sharp = require('sharp');
const { Graphics } = require('skia-direct');
const { Image, createCanvas, createImageBitmap, loadImage } = require('skia-direct/canvas');
const { maxDifference } = require('../support/pixels');

// Neither side is a multiple of two.
const [WIDTH, HEIGHT] = [3907, 603];

/** Smooth waves, steep enough to show a shift of a tenth of a reduced pixel. */
function photograph(orientation = 1) {
  const data = Buffer.alloc(WIDTH * HEIGHT * 3, 128);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const level = 128 + 55 * Math.sin((i % WIDTH) / 14) + 55 * Math.sin(Math.floor(i / WIDTH) / 14);
    data.fill(level, 3 * i, 3 * i + 3);
  }
  const raw = { width: WIDTH, height: HEIGHT, channels: 3 };
  return sharp(data, { raw }).withMetadata({ orientation }).jpeg({ quality: 95 }).toBuffer();
}

function drawn(image, shrink, settings = {}) {
  const [width, height] = [image.width, image.height].map((side) => Math.round(side / shrink));
  const ctx = Object.assign(createCanvas(width, height).getContext('2d'), settings);
  ctx.drawImage(image, 0, 0, width, height);
  return ctx.getImageData(0, 0, width, height).data;
}

const meanDifference = (a, b) => a.reduce((sum, v, i) => sum + Math.abs(v - b[i]), 0) / a.length;

let file;
beforeAll(async () => {
  file = await photograph();
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'with orientation %d it lies where it does in full',
  async (turn) => {
    const image = await loadImage(await photograph(turn));
    const whole = await createImageBitmap(image);
    expect([image.width, image.height]).toEqual(turn < 5 ? [WIDTH, HEIGHT] : [HEIGHT, WIDTH]);
    for (const shrink of [3.1, 5.2]) {
      const mean = meanDifference(drawn(image, shrink), drawn(whole, shrink));
      expect(mean).toBeGreaterThan(0);
      expect(mean).toBeLessThan(1);
    }
  },
);

test('a draw that needs every pixel has them', async () => {
  const image = await loadImage(file);
  const whole = await createImageBitmap(await loadImage(file));
  drawn(image, 8);
  for (const [shrink, settings] of [[1], [2.9], [8, { imageSmoothingEnabled: false }]])
    expect(maxDifference(drawn(image, shrink, settings), drawn(whole, shrink, settings))).toBe(0);
});

test('what was drawn before has no say in the picture', async () => {
  const after = async (shrink) => {
    drawn(await loadImage(file), shrink);
    return drawn(await loadImage(file), 6);
  };
  expect(maxDifference(await after(1), await after(20))).toBe(0);
});

test('drawn small, it takes a sixteenth of the memory', async () => {
  drawn(await loadImage(file), 6);
  const image = await loadImage(file);
  drawn(image, 6);
  const held = Graphics.GetNativeUsage().bytes;
  image.dispose();
  const freed = held - Graphics.GetNativeUsage().bytes;
  expect(freed / (WIDTH * HEIGHT * 4)).toBeCloseTo(1 / 16, 2);
});

test('its errors come from loading it', async () => {
  const cut = file.subarray(0, file.length - 200);
  await expect(loadImage(cut)).rejects.toMatchObject({ code: 'ERR_SKIA_TRUNCATED_IMAGE' });
  await expect(loadImage(file, { maxPixels: 1e6 })).rejects.toMatchObject({
    code: 'ERR_SKIA_LIMIT',
  });
  const onerror = jest.fn();
  Object.assign(new Image(), { onerror, src: cut });
  expect(onerror.mock.calls).toEqual([
    [expect.objectContaining({ code: 'ERR_SKIA_TRUNCATED_IMAGE' })],
  ]);
});

test("the caller's bytes may change once it has been asked for", async () => {
  const bytes = Buffer.from(file);
  const loading = loadImage(bytes);
  bytes.fill(0);
  expect(maxDifference(drawn(await loading, 1), drawn(await loadImage(file), 1))).toBe(0);
});
