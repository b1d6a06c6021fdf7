// Draws wait in a queue. Nothing that a program can see may depend on when they are carried out.

const fc = require('fast-check');
const { PNG } = require('pngjs');
const skia = require('skia-direct');
const { Path2D, createCanvas, loadImage } = require('skia-direct/canvas');
const { maxDifference, rgbaInfo } = require('../support/pixels');
const { routesOf } = require('../support/routes');

const [WIDTH, HEIGHT] = [90, 70];
const pixelsOf = (png) => PNG.sync.read(png).data;
const pixelAt = (ctx, x, y) => [...ctx.getImageData(x, y, 1, 1).data];

function start(width = WIDTH, height = HEIGHT, settings = {}) {
  const canvas = createCanvas(width, height);
  return [canvas, canvas.getContext('2d', settings)];
}

const sprite = createCanvas(9, 9);
sprite.getContext('2d').fillText('x', 1, 8);

const number = fc.integer({ min: -100, max: 900 }).map((n) => n / 9.7);
const numbers = (count) => fc.array(number, { minLength: count, maxLength: count });
const call = (name, count) => numbers(count).map((args) => (ctx) => ctx[name](...args));
const set = (name, ...values) => fc.constantFrom(...values).map((v) => (ctx) => (ctx[name] = v));
const COLORS = ['red', '#00f8', 'rgb(9 200 90)'];
const step = fc.oneof(
  ...['save', 'restore', 'beginPath', 'closePath', 'fill', 'fill', 'stroke'].map((n) => call(n, 0)),
  ...['lineTo', 'moveTo'].map((name) => call(name, 2)),
  ...['rect', 'fillRect', 'strokeRect', 'clearRect', 'quadraticCurveTo'].map((n) => call(n, 4)),
  set('fillStyle', ...COLORS),
  set('strokeStyle', ...COLORS),
  set('globalAlpha', 1, 0.5),
  set('lineWidth', 0.5, 1, 4),
  set('shadowColor', 'transparent', 'black'),
  set('shadowBlur', 0, 6),
  set('globalCompositeOperation', 'source-over', 'source-over', 'multiply', 'destination-in'),
  numbers(4).map(([x, y, w, h]) => (ctx) => {
    ctx.beginPath();
    ctx[x < 50 ? 'rect' : 'roundRect'](x / 3, y / 3, w + 30, h + 30, 9);
    ctx.clip();
  }),
  numbers(2).map(
    ([x, y]) =>
      (ctx) =>
        ctx.transform(1, x / 500, 0, 1, x / 9, y / 9),
  ),
  numbers(2).map(
    ([x, y]) =>
      (ctx) => (ctx.beginPath(), ctx.arc(x, y, 4, 0, 7), ctx.fill()),
  ),
  numbers(2).map((at) => (ctx) => ctx.fillText('Queue', ...at)),
  numbers(4).map((at) => (ctx) => ctx.drawImage(sprite, ...at)),
  numbers(1).map((dash) => (ctx) => ctx.setLineDash(dash[0] < 30 ? [] : dash)),
  numbers(4).map((line) => (ctx) => {
    ctx.fillStyle = ctx.createLinearGradient(...line);
    COLORS.forEach((color, i) => ctx.fillStyle.addColorStop(i / 2, color));
  }),
);

test('the picture is the same wherever it is read, encoded or interrupted', async () => {
  const [, other] = start();
  const pauses = [
    (ctx) => ctx.getImageData(0, 0, 1, 1),
    (ctx) => ctx.canvas.toBuffer(),
    (ctx) => ctx.canvas.encode('png'),
    () => other.fillRect(0, 0, 5, 5),
    () => undefined,
  ];
  const program = fc.array(fc.tuple(step, fc.constantFrom(...pauses)), { minLength: 25 });
  await fc.assert(
    fc.asyncProperty(program, fc.boolean(), async (steps, alpha) => {
      const [[a, straight], [b, elsewhere], [c, halting]] = [0, 1, 2].map(() =>
        start(WIDTH, HEIGHT, { alpha }),
      );
      for (const ctx of [straight, elsewhere]) for (const [run] of steps) run(ctx);
      for (const [run, pause] of steps) (run(halting), pause(halting));
      const expected = c.toBuffer();
      expect(a.toBuffer().equals(expected)).toBe(true);
      expect((await b.encode('png')).equals(expected)).toBe(true);
      expect(a.data().equals(c.data())).toBe(true);
    }),
  );
});

test('a canvas that is drawn and encoded once takes no memory for pixels', () => {
  const [canvas, ctx] = start(2000, 2000);
  ctx.fillRect(0, 0, 1000, 2000);
  expect(pixelsOf(canvas.toBuffer())[3]).toBe(255);
  const [again] = start(2000, 2000);
  const between = process.memoryUsage().arrayBuffers;
  const png = again.toBuffer();
  expect(process.memoryUsage().arrayBuffers - between).toBeLessThan(1e6);
  // The memory that it borrows shows nothing of the picture before.
  expect(pixelsOf(png).every((value) => value === 0)).toBe(true);
});

test('an async file has the content at the call, which is drawn on another thread', async () => {
  const [canvas, ctx] = start();
  ctx.arc(40, 30, 25, 0, 7);
  ctx.fill();
  let file;
  expect(routesOf(() => (file = canvas.encode('png')))).toEqual({});
  ctx.clearRect(0, 0, WIDTH, HEIGHT);
  canvas.dispose();
  expect(pixelsOf(await file)[4 * (30 * WIDTH + 40) + 3]).toBe(255);
});

test('its signal stops the drawing', async () => {
  const [canvas, ctx] = start(3000, 3000);
  ctx.globalAlpha = 0.01;
  // Minutes of work.
  for (let i = 0; i < 100_000; i++) ctx.fillRect(0, 0, 3000, 3000);
  const file = canvas.toBufferAsync('image/png', { signal: AbortSignal.timeout(20) });
  await expect(file).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('sources that change or go after a draw are drawn as they were', async () => {
  const [, ctx] = start();
  const [source, pen] = start(4, 4);
  pen.fillStyle = 'red';
  pen.fillRect(0, 0, 4, 4);
  const loaded = await loadImage(source.toBuffer());
  const bytes = new Uint8Array(64).fill(255);
  const view = skia.Image.MakeRasterData(rgbaInfo(4, 4), bytes, 16);
  const path = new Path2D('M30 0h4v4h-4z');
  const gradient = ctx.createLinearGradient(0, 0, 90, 0);
  gradient.addColorStop(0, 'blue');

  ctx.drawImage(view, 20, 0);
  ctx.drawImage(source, 0, 0);
  ctx.drawImage(loaded, 10, 0);
  ctx.fillStyle = gradient;
  ctx.fill(path);
  pen.clearRect(0, 0, 4, 4);
  loaded.dispose();
  bytes.fill(0);
  path.rect(40, 0, 4, 4);
  gradient.addColorStop(0.1, 'lime');

  expect([1, 11, 21, 31, 41].map((x) => pixelAt(ctx, x, 1))).toEqual([
    [255, 0, 0, 255],
    [255, 0, 0, 255],
    [255, 255, 255, 255],
    [0, 0, 255, 255],
    [0, 0, 0, 0],
  ]);
});

test('an error comes from the call that causes it, and only from that', () => {
  const LIMIT = expect.objectContaining({ code: 'ERR_SKIA_LIMIT' });
  const [canvas, ctx] = start(3000);
  ctx.fillRect(0, 0, 2, 2);
  ctx.setLineDash([0.3, 0.3]);
  ctx.lineWidth = 3;
  for (let i = 0; i < 4000; i++) ctx.lineTo(i % 2 ? 0 : 3000, 30 + (i % 7));
  expect(() => ctx.stroke()).toThrow(LIMIT);
  expect(pixelsOf(canvas.toBuffer())[3]).toBe(255);

  canvas.width = canvas.height = 40_000;
  expect(() => ctx.fillRect(0, 0, 1, 1)).toThrow(LIMIT);
  canvas.dispose();
  const DISPOSED = expect.objectContaining({ code: 'ERR_SKIA_DISPOSED' });
  expect(() => ctx.fillRect(0, 0, 1, 1)).toThrow(DISPOSED);
});

test('the queue stays small however much is drawn, images included', () => {
  const weight = () => skia.Graphics.GetNativeUsage().bytes;
  const [, ctx] = start(100, 100);
  const [source, pen] = start(200, 200);
  const before = weight();
  let most = 0;
  for (let i = 0; i < 300_000; i++) {
    ctx.fillRect(i % 100, 0, 1, 1);
    if (i % 1000) continue;
    pen.fillRect(0, 0, 1, 1);
    ctx.drawImage(source, 0, 0);
    most = Math.max(most, weight() - before);
  }
  expect(most).toBeGreaterThan(500_000);
  expect(most).toBeLessThan(3_000_000);
});

test('paths just short enough for the queue, and just too long, draw alike', () => {
  const [short, long] = [8191, 8192].map((count) => {
    const [canvas, ctx] = start();
    ctx.moveTo(5, 5);
    for (let i = 2; i < count; i++) ctx.lineTo(5 + (80 * i) / count, 5);
    ctx.lineTo(45, 65);
    ctx.fill();
    return canvas.data();
  });
  expect(short[4 * (20 * WIDTH + 45) + 3]).toBe(255);
  expect(maxDifference(short, long)).toBeLessThan(5);
});
