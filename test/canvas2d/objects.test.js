// What libraries and test runners ask of our objects.

const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { buffer } = require('node:stream/consumers');
const { pathToFileURL } = require('node:url');
const { inspect } = require('node:util');
const vm = require('node:vm');
const sharp = require('sharp');
const skia = require('skia-direct');
const api = require('skia-direct/canvas');
const { tempDir } = require('../support/temp');
const { CLEAR, GREEN, context, pixel, thrownBy } = require('./support');

const { DOMMatrix, DOMPoint, DOMRect, Image, ImageData, loadImage } = api;

function green() {
  const ctx = Object.assign(context(4, 2), { fillStyle: 'lime' });
  ctx.fillRect(0, 0, 4, 2);
  return ctx.canvas;
}

async function specimens() {
  const ctx = context();
  return {
    Canvas: ctx.canvas,
    CanvasGradient: ctx.createLinearGradient(0, 0, 1, 1),
    CanvasPattern: ctx.createPattern(green(), null),
    CanvasRenderingContext2D: ctx,
    DOMMatrix: new DOMMatrix(),
    DOMPoint: new DOMPoint(),
    DOMRect: new DOMRect(),
    Image: new Image(),
    ImageBitmap: await api.createImageBitmap(green()),
    ImageData: new ImageData(1, 1),
    OffscreenCanvas: new api.OffscreenCanvas(1, 1),
    Path2D: new api.Path2D(),
    TextMetrics: ctx.measureText('a'),
  };
}

test('every class has its name as its tag', async () => {
  const all = await specimens();
  expect(Object.values(all).map((value) => Object.prototype.toString.call(value))).toEqual(
    Object.keys(all).map((name) => `[object ${name}]`),
  );
  expect([all.Canvas, all.Image, all.OffscreenCanvas].map(String)).toEqual([
    '[object HTMLCanvasElement]',
    '[object HTMLImageElement]',
    '[object OffscreenCanvas]',
  ]);
});

test('an inspect hook needs only the two arguments that Vitest gives it', async () => {
  const others = [new skia.Paint(), skia.ImageInfo.MakeN32Premul(1, 1), skia.Rect.MakeWH(1, 2)];
  const hooked = [...Object.values(await specimens()), ...others].filter((v) => v[inspect.custom]);
  const options = { depth: 2, showHidden: false, truncate: 40, seen: [], stylize: String };
  expect(hooked.length).toBeGreaterThan(10);
  expect(hooked.map((value) => value[inspect.custom](2, options))).toEqual(
    hooked.map((value) => inspect(value)),
  );
});

describe('deep equality', () => {
  const bytes = (...values) => Uint8ClampedArray.from({ length: 8 }, (_, i) => values[i] ?? 0);
  test.each([
    () => [new ImageData(bytes(1), 2), new ImageData(bytes(2), 2)],
    () => [new ImageData(2, 1), new ImageData(1, 2)],
    () => [new ImageData(1, 1), new ImageData(1, 1, { colorSpace: 'display-p3' })],
    () => [new DOMMatrix().translate(1), new DOMMatrix().translate(2)],
    () => [new DOMMatrix(), new DOMMatrix(new DOMMatrix().toFloat64Array())],
    () => [new DOMPoint(1), new DOMPoint(2)],
    () => [new DOMRect(0, 0, 1), new DOMRect(0, 0, 2)],
  ])('tells apart %s', (make) => {
    const [[a, b], [twin]] = [make(), make()];
    expect(a).not.toEqual(b);
    assert.notDeepEqual(a, b);
    assert.notDeepStrictEqual(a, b);
    expect(a).toStrictEqual(twin);
    assert.deepStrictEqual(a, twin);
  });

  test('leaves an ImageData read-only, and a shallow copy of a matrix on its own', () => {
    expect(Reflect.set(new ImageData(1, 1), 'width', 9)).toBe(false);
    const matrix = new DOMMatrix();
    Object.assign(new DOMMatrix(), matrix).e = 5;
    expect(matrix.isIdentity).toBe(true);
  });
});

test("another realm's arrays and URLs are taken for what they are", async () => {
  const png = green().toBuffer();
  const file = path.join(tempDir(), 'green.png');
  fs.writeFileSync(file, png);
  const bytes = vm.runInNewContext('Uint8Array.from(png)', { png });
  const { href, protocol, hostname, pathname } = pathToFileURL(file);
  const url = { href, protocol, hostname, pathname, toString: () => href };
  url[Symbol.toStringTag] = 'URL';
  for (const source of [bytes, bytes.buffer, url]) {
    expect([(await loadImage(source)).width, skia.probe(source).width]).toEqual([4, 4]);
  }
  const data = vm.runInNewContext('new Uint8ClampedArray(8)');
  expect(new ImageData(data, 1).data).toBe(data);
});

describe('as an element', () => {
  test('a canvas keeps attributes, and its size follows two of them', () => {
    const canvas = green();
    canvas.setAttribute('ARIA-label', 7);
    expect([canvas.getAttribute('aria-label'), canvas.getAttribute('role')]).toEqual(['7', null]);
    expect(pixel(canvas.getContext('2d'), 0, 0)).toEqual(GREEN);
    canvas.setAttribute('width', ' 12px');
    canvas.height = 3;
    expect([canvas.width, canvas.getAttribute('height')]).toEqual([12, '3']);
    expect(pixel(canvas.getContext('2d'), 0, 0)).toEqual(CLEAR);
    canvas.removeAttribute('width');
    expect([canvas.width, canvas.hasAttribute('width')]).toEqual([300, false]);
  });

  test('an image loads at once, and tells its listeners afterwards', async () => {
    const [image, heard] = [new Image(), []];
    const removed = () => heard.push('removed');
    image.addEventListener('load', ({ target }) => heard.push(target.width), { once: true });
    image.addEventListener('load', removed);
    image.removeEventListener('load', removed);
    image.setAttribute('src', green().toDataURL());
    expect([image.complete, image.width, heard]).toEqual([true, 4, []]);
    await image.decode();
    image.src = green().toBuffer();
    await image.decode();
    image.src = 'data:,nothing';
    image.addEventListener('error', { handleEvent: ({ error }) => heard.push(error.code) });
    await image.decode().catch(() => undefined);
    expect(heard).toEqual([4, 'ERR_SKIA_UNSUPPORTED_FORMAT']);
  });
});

test("WebP is lossless at the web's quality of 1", async () => {
  const ctx = api.createCanvas(8, 8).getContext('2d');
  for (let x = 0; x < 8; x++)
    Object.assign(ctx, { fillStyle: x % 2 ? 'red' : 'blue' }).fillRect(x, 0, 1, 8);
  const read = async (quality) => {
    const file = await ctx.canvas.convertToBlob({ type: 'image/webp', quality });
    return sharp(await file.arrayBuffer())
      .ensureAlpha()
      .raw()
      .toBuffer();
  };
  expect(await read(1)).toEqual(ctx.canvas.data());
  expect(await read(0.99)).not.toEqual(ctx.canvas.data());
});

describe("the other libraries' names", () => {
  test('`resolution` is recorded, and ignored if it makes no sense', async () => {
    const canvas = green();
    const files = [
      canvas.toBuffer('image/png', { resolution: 300 }),
      await buffer(canvas.pngStream({ resolution: 300 })),
      await canvas.encode('jpeg', { resolution: 300 }),
    ];
    for (const file of files) expect((await sharp(file).metadata()).density).toBe(300);
    expect(files[0].readUInt32BE(files[0].indexOf('pHYs') + 4)).toBe(11811);
    for (const resolution of [0, -1, NaN, 'high', null])
      expect(canvas.toBuffer('image/png', { resolution })).toEqual(canvas.toBuffer());
  });

  test('null stands for an argument that is left out', async () => {
    const canvas = green();
    expect(canvas.toBuffer(null, null)).toEqual(canvas.toBuffer());
    expect(await canvas.encode('jpeg', null)).toEqual(canvas.encodeSync('jpeg'));
    expect(await buffer(canvas.createPNGStream(null))).toEqual(canvas.toBuffer());
    expect(api.createCanvas(1, 1, null).type).toBe('image');
    expect(String(api.createCanvas(1, 1, 'svg').toBuffer(null))).toContain('<svg');
  });

  test.each([Buffer.alloc(4), new Uint16Array(2)])('an ImageData names a wrong array', (data) => {
    expect(() => api.createImageData(data, 1, 1)).toThrow(/data to be a Uint8ClampedArray/);
  });

  test('`stride`, `encodeStream`, `version` and the aliases', async () => {
    const canvas = green();
    expect(canvas.toBuffer('raw').length).toBe(canvas.stride * canvas.height);
    expect(await buffer(canvas.encodeStream('webp', 50))).toEqual(canvas.encodeSync('webp', 50));
    expect(api.version).toBe(require('../../package.json').version);
    expect(canvas.getContext('2d')).toBeInstanceOf(api.Context2d);
    expect(thrownBy(() => DOMMatrix.fromFloat32Array(null))).toBe('TypeError');
  });
});
