// Async work uses its source as it was at the call, and its promise always settles.

const { getEventListeners } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { Data, Image, Surface, SVG, thumbnailAsync } = require('skia-direct');
const { runInChild, runNode } = require('../support/child');
const { maxDifference, noise, rgba, rgbaInfo } = require('../support/pixels');
const { tempDir } = require('../support/temp');

const SIDE = 64;
const INFO = rgbaInfo(SIDE, SIDE);
const opaqueNoise = (side) => noise(side * side * 4).map((value, i) => (i % 4 === 3 ? 255 : value));
const PIXELS = opaqueNoise(SIDE);
const PNG = Image.MakeRasterData(INFO, PIXELS, SIDE * 4).encode();
const LARGE = Image.MakeRasterData(rgbaInfo(700, 700), opaqueNoise(700), 700 * 4);
const LARGE_PNG = LARGE.encode();
const LARGE_PATH = path.join(tempDir(), 'large.png');
fs.writeFileSync(LARGE_PATH, LARGE_PNG);

/** Occupies every thread of the pool, so that the next job starts only after the test has meddled. */
const occupyPool = () => Promise.all(os.cpus().map(() => LARGE.encodeAsync()));

const fromFile = async (file) => rgba(Image.decode(await file));
const fromThumbnail = async (source) => (await thumbnailAsync(source, { format: 'raw' })).data;
const readFile = {
  decodeAsync: async (source) => rgba(await Image.decodeAsync(source)),
  thumbnailAsync: fromThumbnail,
};
const readImage = { encodeAsync: (source) => fromFile(source.encodeAsync()) };

const SOURCES = {
  bytes: [PNG, (bytes) => bytes, readFile],
  Data: [PNG, (bytes) => Data.MakeWithoutCopy(bytes), readFile],
  'a shared image': [
    PIXELS,
    (bytes) => Image.MakeRasterData(INFO, bytes, SIDE * 4),
    { ...readImage, thumbnailAsync: fromThumbnail },
  ],
  'a lazy image': [
    PNG,
    (bytes) => Image.MakeFromEncoded(bytes),
    { ...readImage, thumbnailAsync: fromThumbnail },
  ],
  'a direct surface': [PIXELS, (bytes) => Surface.MakeRasterDirect(INFO, bytes), readImage],
  'a surface': [
    PIXELS,
    (bytes) => {
      const surface = Surface.MakeRaster(INFO);
      surface.writePixels(INFO, bytes);
      return surface;
    },
    readImage,
  ],
};

const MEDDLING = {
  changed(source, bytes) {
    source.getCanvas?.().clear('red');
    bytes.fill(0);
  },
  disposed: (source) => source.dispose?.(),
  transferred: (_, { buffer }) => structuredClone(buffer, { transfer: [buffer] }),
};

describe.each(Object.entries(SOURCES))('%s', (_, [content, wrap, readers]) => {
  describe.each(Object.entries(readers))('given to %s', (_, read) => {
    test.each(Object.entries(MEDDLING))('can be %s at once', async (_, meddle) => {
      const bytes = new Uint8Array(content);
      const source = wrap(bytes);
      const others = occupyPool();
      const result = read(source);
      meddle(source, bytes);
      expect(maxDifference(await result, PIXELS)).toBe(0);
      await others;
    });
  });
});

test('sources can be collected during their jobs', () => {
  const collect = async (file) => {
    const { Image, Surface, thumbnailAsync } = require('skia-direct');
    const read = () => require('node:fs').readFileSync(file);
    const copyOnSurface = () => {
      const surface = Surface.MakeRasterN32Premul(700, 700);
      surface.getCanvas().drawImage(Image.decode(read()), 0, 0);
      return surface;
    };
    const jobs = [1, 2, 3].flatMap(() => [
      Image.decodeAsync(read()).then((image) => image.encode()),
      Image.decode(read()).encodeAsync(),
      Image.MakeFromEncoded(read()).encodeAsync(),
      copyOnSurface().encodeAsync(),
      thumbnailAsync(Image.decode(read()), { format: 'png' }).then(({ data }) => data),
    ]);
    const timer = setInterval(() => {
      globalThis.gc();
      // This takes the place of whatever was freed.
      Buffer.alloc(2 << 20, 0xee);
    }, 5);
    globalThis.gc();
    const files = await Promise.all(jobs).finally(() => clearInterval(timer));
    const pixels = (png) => require('pngjs').PNG.sync.read(png).data;
    const expected = pixels(read());
    return files.map((png) => pixels(png).equals(expected));
  };
  const same = runInChild(collect, { args: [LARGE_PATH], flags: ['--expose-gc'] });
  expect(same).toEqual(Array(15).fill(true));
});

const parseSquare = () =>
  SVG.parse(`<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1">
    <rect width="1" height="1" fill="blue"/></svg>`);

test('an SVG can be disposed while it is being rendered', async () => {
  const svg = parseSquare();
  const others = occupyPool();
  const image = svg.toImageAsync();
  svg.dispose();
  expect([...rgba(await image)]).toEqual([0, 0, 255, 255]);
  await others;
});

const JOBS = {
  'SVG.toImageAsync': (options) => parseSquare().toImageAsync({ width: 700, ...options }),
  'Image.decodeAsync': (options) => Image.decodeAsync(LARGE_PNG, options),
  'Image.encodeAsync': (options) => LARGE.encodeAsync(options),
  'Surface.encodeAsync': (options) => Surface.MakeRasterN32Premul(700, 700).encodeAsync(options),
  'thumbnailAsync of bytes': (options) => thumbnailAsync(LARGE_PNG, { width: 50, ...options }),
  'thumbnailAsync of a path': (options) => thumbnailAsync(LARGE_PATH, { width: 50, ...options }),
  'thumbnailAsync of an image': (options) => thumbnailAsync(LARGE, { width: 50, ...options }),
};

describe.each(Object.entries(JOBS))('%s', (_, start) => {
  const reason = new Error('No longer wanted');

  test('rejects with the reason of a signal that has already aborted', async () => {
    await expect(start({ signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  });

  test('rejects when aborted in the queue, and leaves the other jobs alone', async () => {
    const controller = new AbortController();
    const others = occupyPool();
    const job = start({ signal: controller.signal });
    controller.abort(reason);
    await expect(job).rejects.toBe(reason);
    for (const file of await others) expect(file.equals(LARGE_PNG)).toBe(true);
  });

  test('settles whenever it is aborted', async () => {
    const outcomes = [0, 0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55].map((delay) => {
      const controller = new AbortController();
      sleep(delay).then(() => controller.abort(reason));
      return start({ signal: controller.signal });
    });
    const settled = await Promise.allSettled(outcomes);
    expect(settled.filter((o) => o.status === 'rejected' && o.reason !== reason)).toEqual([]);
    await expect(start()).resolves.toBeDefined();
  });

  test('lets go of the signal once it has finished', async () => {
    const controller = new AbortController();
    await start({ signal: controller.signal });
    expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    controller.abort(reason);
  });

  test('rejects, and does not throw, for something that is no signal', async () => {
    await expect(start({ signal: new AbortController() })).rejects.toThrow(/options\.signal/);
  });
});

test('an encoder that is aborted halfway prints nothing', () => {
  const abortEach = async (file) => {
    const image = require('skia-direct').Image.decode(require('node:fs').readFileSync(file));
    for (const format of ['jpeg', 'png', 'webp']) {
      for (const delay of [1, 2, 4]) {
        await image.encodeAsync({ format, signal: AbortSignal.timeout(delay) }).catch((error) => {
          console.log(error.name);
        });
      }
    }
  };
  const ended = runNode(['-e', `(${abortEach})(process.argv[1])`, LARGE_PATH]);
  const stdout = expect.stringMatching(/^(TimeoutError\n)+$/);
  expect(ended).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('an encoding does not wait behind a backlog of thumbnails', async () => {
  const { waiting, backlog } = await runInChild(async () => {
    const { Surface, thumbnailAsync } = require('skia-direct');
    const file = Surface.MakeRasterN32Premul(2000, 2000).encode({ format: 'png' });
    const backlog = 20 * require('node:os').cpus().length;
    const controller = new AbortController();
    let waiting = backlog;
    for (let i = 0; i < backlog; i++) {
      thumbnailAsync(file, { width: 500, signal: controller.signal }).then(
        () => waiting--,
        () => {},
      );
    }
    await Surface.MakeRasterN32Premul(4, 4).encodeAsync({ format: 'png' });
    controller.abort();
    return { waiting, backlog };
  });
  // In one queue, it would start only after the last of them had.
  expect(waiting).toBeGreaterThan(backlog / 4);
});
