const fs = require('node:fs');
const path = require('node:path');
const { buffer } = require('node:stream/consumers');
const { pathToFileURL } = require('node:url');
const { inspect, promisify } = require('node:util');
const sharp = require('sharp');
const {
  Image,
  ImageData,
  Path2D,
  SvgExportFlag,
  createCanvas,
  loadImage,
} = require('skia-direct/canvas');
const { runInChild, runNode } = require('../support/child');
const { SANITIZED } = require('../support/optional');
const { maxDifference, noise } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const { CLEAR, GREEN, context, inkBounds, pixel, pixels, thrownBy } = require('./support');

function filled(color, type) {
  const canvas = createCanvas(16, 8, type);
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 16, 8);
  return canvas;
}

async function describeFile(file) {
  const bytes = typeof file === 'string' ? Buffer.from(file.split(',')[1], 'base64') : file;
  const { format, width } = await sharp(bytes).metadata();
  const color = [...(await sharp(bytes).raw().toBuffer()).subarray(0, 3)];
  return { format, width, isOrange: maxDifference(color, [255, 128, 0]) <= 3 };
}

describe('encoding', () => {
  const ways = {
    png: [
      (c) => c.toBuffer(),
      (c) => c.toBuffer('image/png', { compressionLevel: 9 }),
      (c) => promisify(c.toBuffer).call(c),
      (c) => c.encode('png'),
      (c) => c.toDataURL('image/bmp'),
      (c) => buffer(c.createPNGStream()),
      (c) => new Promise((resolve) => c.toBlob(resolve)).then((blob) => buffer(blob.stream())),
    ],
    jpeg: [
      (c) => c.toBuffer('image/jpeg', 90),
      (c) => c.toBuffer('image/jpeg', { quality: 0.9, chromaSubsampling: false }),
      (c) => new Promise((resolve) => c.toBuffer((_, bytes) => resolve(bytes), 'image/jpeg')),
      (c) => promisify(c.toDataURL).call(c, 'image/jpeg', 0.9),
      (c) => buffer(c.createJPEGStream({ quality: 0.9 })),
    ],
    webp: [(c) => c.encodeSync('webp', 95), (c) => c.toDataURLAsync('image/webp', 1)],
  };
  const cases = Object.entries(ways).flatMap(([format, list]) =>
    list.map((way) => [format, String(way), way]),
  );

  test.each(cases)('%s from %s, as it was at the call', async (format, _, way) => {
    const canvas = filled('#ff8000');
    const pending = way(canvas);
    canvas.dispose();
    expect(await describeFile(await pending)).toEqual({ format, width: 16, isOrange: true });
  });

  test('a quality is a fraction or a percentage', () => {
    const ctx = context(32, 32);
    ctx.putImageData(new ImageData(new Uint8ClampedArray(noise(4096)), 32), 0, 0);
    const [fraction, percent, higher] = [0.3, 30, 0.9].map((quality) =>
      ctx.canvas.toBuffer('image/jpeg', { quality }),
    );
    expect(fraction.equals(percent)).toBe(true);
    expect(higher.length).toBeGreaterThan(percent.length);
  });

  test('raw pixels are in the order of the library that each spelling is from', () => {
    const canvas = filled('#ff000080');
    expect([...canvas.toBuffer('raw').subarray(0, 4)]).toEqual([0, 0, 128, 128]);
    expect([...canvas.data().subarray(0, 4)]).toEqual([128, 0, 0, 128]);
  });

  test('failures name their cause', async () => {
    expect(() => filled('red').toBuffer('image/heic')).toThrow(/image\/heic/);
    expect(thrownBy(() => createCanvas(0, 5).toBuffer())).toBe('ERR_SKIA_ENCODE');
    expect(thrownBy(() => createCanvas(1e5, 1e5))).toBe('ERR_SKIA_LIMIT');
    expect(() => createCanvas(NaN, 5)).toThrow(/width/);
    await expect(buffer(createCanvas(0, 0).createPNGStream())).rejects.toThrow(/no pixels/);
    const signal = AbortSignal.abort(new Error('no longer wanted'));
    await expect(filled('red').toBufferAsync('image/png', { signal })).rejects.toThrow(
      'no longer wanted',
    );
  });

  test('a size that is too large is refused when it is first drawn on', () => {
    const ctx = context();
    ctx.canvas.width = 2 ** 31 - 1;
    expect(thrownBy(() => ctx.fillRect(0, 0, 1, 1))).toBe('ERR_SKIA_LIMIT');
    ctx.canvas.width = 10;
    ctx.fillRect(0, 0, 99, 1);
    expect(inkBounds(ctx)).toEqual([0, 0, 10, 1]);
  });
});

describe('images', () => {
  const SVG =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2"><title>é</title><rect x="1" width="1" height="2" fill="#0f0"/></svg>';

  test('load from bytes, paths and URLs', async () => {
    const png = filled('lime').toBuffer();
    const file = path.join(tempDir(), 'a b.png');
    fs.writeFileSync(file, png);
    const url = pathToFileURL(file);
    for (const source of [
      png,
      Uint8Array.from(png).buffer,
      file,
      url,
      url.href,
      filled('lime').toDataURL(),
    ]) {
      for (const image of [await loadImage(source), Object.assign(new Image(), { src: source })]) {
        const ctx = context();
        ctx.drawImage(image, 0, 0);
        expect([image.width, image.naturalHeight, pixel(ctx, 15, 7)]).toEqual([16, 8, GREEN]);
      }
    }
  });

  test.each([
    ['http://127.0.0.1/a.png', 'ERR_SKIA_UNSUPPORTED'],
    [path.join(__dirname, 'missing.png'), 'ERR_SKIA_FILE'],
    ['data:image/png', 'ERR_SKIA_PARSE'],
    ['data:,not an image at all', 'ERR_SKIA_UNSUPPORTED_FORMAT'],
  ])('%s is refused', async (source, code) => {
    await expect(loadImage(source)).rejects.toMatchObject({ code });
  });

  test('handlers are called once, whether set before or after src', async () => {
    const [early, late, onerror] = [jest.fn(), jest.fn(), jest.fn()];
    const src = filled('red').toBuffer();
    Object.assign(new Image(), { onload: early, src });
    expect(early).toHaveBeenCalledTimes(1);
    Object.assign(new Image(), { src, onload: late });
    const broken = Object.assign(new Image(), { src: src.subarray(0, 40), onerror });
    await expect(broken.decode()).rejects.toMatchObject({ name: 'SkiaError' });
    expect([early, late, onerror].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1]);
    expect(thrownBy(() => context().drawImage(broken, 0, 0))).toBe('InvalidStateError');
    expect(context().createPattern(new Image(), null)).toBeNull();
  });

  test('an SVG stays sharp when enlarged, and a part of it can be drawn', async () => {
    const image = await loadImage(`data:image/svg+xml,${encodeURIComponent(SVG)}`);
    const ctx = context();
    ctx.drawImage(image, 0, 0, 100, 50);
    expect([24, 25, 49, 50].map((x) => pixel(ctx, x, 9))).toEqual([CLEAR, GREEN, GREEN, CLEAR]);
    ctx.reset();
    Object.assign(image, { width: 40, height: 20 });
    ctx.drawImage(image, 15, 0, 10, 10, 0, 0, 20, 20);
    expect(inkBounds(ctx)).toEqual([0, 0, 10, 20]);
  });
});

describe('an SVG canvas', () => {
  test('looks the same, in another renderer, as a canvas with pixels', async () => {
    const [vector, raster] = ['svg', 'image'].map((type) => {
      const ctx = createCanvas(100, 50, type).getContext('2d');
      ctx.fillStyle = 'white';
      ctx.fillRect(0, 0, 100, 50);
      ctx.clip(new Path2D('M5 5h90v40H5z'));
      ctx.fillStyle = ctx.createLinearGradient(0, 0, 100, 0);
      ctx.fillStyle.addColorStop(0, 'red');
      ctx.fillStyle.addColorStop(1, 'blue');
      ctx.fillRect(0, 0, 100, 20);
      Object.assign(ctx, { shadowColor: 'green', shadowBlur: 4, shadowOffsetX: 9, lineWidth: 4 });
      ctx.strokeRect(20, 28, 30, 10);
      return ctx;
    });
    const rendered = await sharp(vector.canvas.toBuffer()).ensureAlpha().raw().toBuffer();
    expect(maxDifference(rendered, pixels(raster))).toBeLessThan(12);
  });

  test('keeps text as text, or as outlines when asked', () => {
    const [text, outlines] = ['svg', SvgExportFlag.ConvertTextToPaths].map((type) => {
      const canvas = createCanvas(200, 50, type);
      canvas.getContext('2d').fillText('<script>&', 5, 30);
      return canvas.getContent().toString();
    });
    expect(text).toContain('&lt;script&gt;&amp;');
    expect(outlines).not.toContain('<text');
  });

  test('can be drawn, but has no pixels of its own', () => {
    const [ctx, vector] = [context(), filled('lime', 'svg')];
    ctx.drawImage(vector, 0, 0);
    expect(pixel(ctx, 3, 3)).toEqual(GREEN);
    expect(vector.toDataURL()).toMatch(/^data:image\/svg\+xml;base64,/);
    expect(thrownBy(() => vector.toBuffer('image/png'))).toBe('ERR_SKIA_UNSUPPORTED');
  });
});

describe('lifetime', () => {
  test('a disposed canvas refuses further use', () => {
    const canvas = filled('red');
    const ctx = canvas.getContext('2d');
    canvas.dispose();
    canvas[Symbol.dispose]();
    const uses = [
      () => ctx.fillRect(0, 0, 1, 1),
      () => ctx.fillText('a', 0, 9),
      () => canvas.toBuffer(),
      () => context().drawImage(canvas, 0, 0),
      () => (canvas.width = 5),
    ];
    expect(uses.map(thrownBy)).toEqual(uses.map(() => 'ERR_SKIA_DISPOSED'));
  });

  (SANITIZED ? test.skip : test)('forgotten canvases are freed inside a synchronous loop', () => {
    const peakMegabytes = runInChild(() => {
      const { createCanvas } = require('skia-direct/canvas');
      for (let i = 0; i < 400; i++) {
        const ctx = createCanvas(1000, 1000).getContext('2d');
        ctx.fillRect(0, 0, 1000, 1000);
        ctx.fillStyle = ctx.createPattern(ctx.canvas, null);
        ctx.fillRect(0, 0, 9, 9);
      }
      return require('./test/support/peak-memory').peakMegabytes();
    });
    // Kept, they would take 3,200.
    expect(peakMegabytes).toBeLessThan(600);
  });
});

test('objects print usefully', () => {
  const ctx = context();
  expect(
    [ctx.canvas, new Path2D('M0 0H5'), ctx.getTransform(), ctx.createImageData(1, 2)].map((value) =>
      inspect(value),
    ),
  ).toEqual([
    "Canvas { width: 100, height: 50, type: 'image' }",
    "Path2D 'M0 0L5 0'",
    'DOMMatrix [ 1, 0, 0, 1, 0, 0 ]',
    "ImageData { width: 1, height: 2, colorSpace: 'srgb' }",
  ]);
});

test('named imports work from an ES module', () => {
  const source =
    "import { createCanvas, DOMMatrix } from 'skia-direct/canvas'; console.log(createCanvas().width + new DOMMatrix().a + '')";
  expect(runNode(['--input-type=module', '-e', source]).stdout).toBe('301\n');
});
