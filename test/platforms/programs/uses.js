// What leans on the runtime and not only on the addon. `uses.js NAME` runs one, which asserts for
// itself, and then prints `done`.

const assert = require('node:assert');
const { once } = require('node:events');
const fs = require('node:fs');
const { buffer } = require('node:stream/consumers');
const { pipeline } = require('node:stream/promises');
const { setTimeout: sleep } = require('node:timers/promises');
const { Worker } = require('node:worker_threads');
const skia = require('skia-direct');
const { createCanvas, loadImage } = require('skia-direct/canvas');

const { Graphics, Image, ImageInfo, Paint, Surface } = skia;
const collect = () => (globalThis.Bun ? globalThis.Bun.gc(true) : globalThis.gc());

/** Collects until `isDone`, which a runtime may put off for a few turns. */
async function collectUntil(isDone) {
  for (let tries = 0; !isDone(); tries++) {
    assert.ok(tries < 200, `Never true: ${isDone}`);
    collect();
    await sleep(5);
  }
}

const USES = {
  async streams() {
    const canvas = createCanvas(300, 200);
    canvas.getContext('2d').fillRect(10, 10, 100, 100);
    const png = canvas.toBuffer('image/png');
    assert.ok(png.equals(await buffer(canvas.createPNGStream())));
    assert.ok(
      png.equals(Buffer.from(await new Response(canvas.encodeStream('png')).arrayBuffer())),
    );
    await pipeline(canvas.createJPEGStream(), fs.createWriteStream('streamed.jpg'));
    for (const source of [
      fs.createReadStream('streamed.jpg'),
      new Blob([png]),
      new Response(png).body,
    ]) {
      assert.strictEqual((await loadImage(source)).width, 300);
    }

    const written = new skia.FILEWStream('streamed.png');
    written.write(png);
    written.dispose();
    const read = Buffer.alloc(png.length);
    assert.strictEqual(skia.FILEStream.Make('streamed.png').read(read), png.length);
    assert.ok(read.equals(png));
  },

  async signals() {
    const reason = new Error('No longer wanted');
    const image = Surface.MakeRasterN32Premul(1500, 1500).makeImageSnapshot();
    const isReason = (error) => error === reason;
    await assert.rejects(image.encodeAsync({ signal: AbortSignal.abort(reason) }), isReason);

    const controller = new AbortController();
    const { signal } = controller;
    const jobs = Array.from({ length: 40 }, (_, i) =>
      i % 2 ? image.encodeAsync({ signal }) : skia.thumbnailAsync('inputs/ramp.bmp', { signal }),
    );
    controller.abort(reason);
    await Promise.all(jobs.map((job) => assert.rejects(job, isReason)));

    const timed = { signal: AbortSignal.timeout(5) };
    const endless = async () => {
      for (;;) await image.encodeAsync(timed);
    };
    await assert.rejects(endless, { name: 'TimeoutError' });
  },

  disposal() {
    const surface = Surface.MakeRasterN32Premul(100, 100);
    const canvas = surface.getCanvas();
    const view = surface.peekPixels().addr();
    assert.strictEqual(view.length, 40_000);
    surface[Symbol.dispose]();
    assert.strictEqual(view.length, 0);
    assert.throws(() => canvas.clear('red'), { code: 'ERR_SKIA_DISPOSED' });

    // Some engines keep a small array's bytes in the object, and move them later.
    for (const side of [1, 100]) {
      const pixels = new Uint8Array(side * side * 4);
      const direct = Surface.MakeRasterDirect(
        ImageInfo.MakeN32Premul(side, side),
        pixels,
      ).getCanvas();
      const memory = pixels.buffer;
      collect();
      direct.clear('white');
      assert.ok(pixels.every((byte) => byte === 255));
      structuredClone(memory, { transfer: [memory] });
      assert.throws(() => direct.clear('red'), { code: 'ERR_SKIA_BUFFER_DETACHED' });
    }
  },

  // The loop frees collected objects before their finalizers' turn, and gives their places to others.
  async collection() {
    const kept = [];
    for (let i = 0; i < 100_000; i++) {
      const paint = new Paint().setStrokeWidth(i);
      if (i % 1000 === 0) kept.push(paint);
      if (i % 20_000 === 0) collect();
    }
    assert.ok(Graphics.GetNativeUsage().objects < 60_000);
    await collectUntil(() => Graphics.GetNativeUsage().objects < 1000);
    kept.forEach((paint, i) => assert.strictEqual(paint.getStrokeWidth(), i * 1000));

    let released = 0;
    const pixmap = new skia.Pixmap(ImageInfo.MakeN32Premul(1, 1), new Uint8Array(4));
    for (let i = 0; i < 100; i++) Image.MakeFromRaster(pixmap, () => released++);
    await collectUntil(() => released > 90);
  },

  async 'a large SVG after the heap has grown'() {
    const svg = `<svg><style>${'a{fill:red}'.repeat(5000)}</style></svg>`;
    skia.SVG.parse(svg);
    const ballast = Array.from({ length: 60 }, () => new Array(1e6).fill(0.5));
    collect();
    assert.strictEqual((await skia.SVG.parseAsync(svg)).width, 300);
    assert.strictEqual(ballast.length, 60);
  },

  async 'workers that are terminated with jobs in flight'() {
    const end = async (delay) => {
      const worker = new Worker(require.resolve('./busy.js'));
      await once(worker, 'message');
      await sleep(delay);
      await worker.terminate();
    };
    await Promise.all([0, 10, 40].map(end));
    assert.strictEqual((await skia.thumbnailAsync('inputs/ramp.bmp')).width, 16);
  },

  'a job keeps the process alive': () => Surface.MakeRasterN32Premul(2000, 2000).encodeAsync(),
};

Promise.resolve(USES[process.argv[2]]()).then(() => console.log('done'));
