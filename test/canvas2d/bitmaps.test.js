// ImageBitmap, OffscreenCanvas, float pixels, wide colour and empty drawings.

const sharp = require('sharp');
const api = require('skia-direct/canvas');
const { askChromium, describeWithChromium } = require('../support/chromium');
const { maxDifference } = require('../support/pixels');
const { context, pixel, thrownBy } = require('./support');

/** Runs here and in a page. Gives values that have to be equal, and pixels that have to be close. */
async function survey({ Image, ImageData, OffscreenCanvas, createImageBitmap, DOMRect }) {
  const [exact, close] = [{}, {}];
  const note = async (name, work, into = exact) => {
    try {
      into[name] = await work();
    } catch (error) {
      into[name] = error.name;
    }
  };
  const fresh = (width, height, settings) =>
    new OffscreenCanvas(width, height).getContext('2d', settings);
  const read = (ctx, settings) => [
    ...ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height, settings).data,
  ];
  const shown = (image, settings) => {
    const ctx = fresh(image.width, image.height, settings);
    ctx.drawImage(image, 0, 0);
    return [image.width, image.height, ...read(ctx)];
  };
  const load = (src) =>
    new Promise((resolve, onerror) => {
      const image = Object.assign(new Image(), { src, onerror, onload: () => resolve(image) });
    });
  const urlOf = async (blob) =>
    `data:;base64,${btoa(String.fromCharCode(...new Uint8Array(await blob.arrayBuffer())))}`;
  const svg = (size) =>
    load(
      `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" ${size}><rect width="2" height="1" fill="red"/></svg>`,
    );

  const data = new ImageData(4, 3);
  data.data.forEach((_, i) => (data.data[i] = i % 4 === 3 ? 255 : (i * 37) % 256));
  const painted = fresh(4, 3);
  painted.putImageData(data, 0, 0);
  const blob = await painted.canvas.convertToBlob();
  const sources = {
    data,
    blob,
    canvas: painted.canvas,
    image: await load(await urlOf(blob)),
    bitmap: await createImageBitmap(data),
    svg: await svg('width="4" height="3"'),
  };
  const requests = [
    [],
    [1, 1, 2, 2],
    [3, 2, -2, -1],
    [-1, -1, 3, 6],
    [9, 9, 2, 2],
    [{ imageOrientation: 'flipY' }],
    [{ resizeWidth: 8, resizeHeight: 9, resizeQuality: 'pixelated' }],
    [1, 0, 2, 2, { resizeWidth: 4, resizeQuality: 'pixelated', imageOrientation: 'flipY' }],
  ];
  for (const [name, source] of Object.entries(sources)) {
    for (const args of requests) {
      const make = async () => shown(await createImageBitmap(source, ...args));
      await note(`${name} ${JSON.stringify(args)}`, make, close);
    }
  }
  const wrong = [
    [data, 0, 0],
    [data, 0, 0, 0, 1],
    [data, 0, 0, 1e8, 1e8],
    [data, { imageOrientation: 'up' }],
    [data, { resizeHeight: 2 }],
    ...[0, -1, NaN, '3', 2 ** 32].map((resizeWidth) => [data, { resizeWidth }]),
    [new Blob(['text'])],
    [new Image()],
    [new OffscreenCanvas(0, 1)],
    [{}],
  ];
  for (const [i, args] of wrong.entries())
    await note(`arguments ${i}`, async () => (await createImageBitmap(...args)).width);
  sources.bitmap.close();
  await note('closed size', () => sources.bitmap.width);
  await note('closed', () => painted.drawImage(sources.bitmap, 0, 0));
  await note('as it was', async () => {
    const pending = [createImageBitmap(painted.canvas), createImageBitmap(data)];
    painted.clearRect(0, 0, 4, 3);
    data.data.fill(0);
    return (await Promise.all(pending)).map((bitmap) => shown(bitmap));
  });

  for (const side of [-1, NaN, 2 ** 31, 2 ** 32, '0x10', null, 1.9, -0.5])
    await note(`side ${side}`, () => new OffscreenCanvas(side, 1).width);
  await note('one side', () => new OffscreenCanvas(1));
  for (const id of ['2D', '', undefined, 'webgl'])
    await note(`context ${id}`, () => fresh(1, 1).canvas.getContext(id));
  await note('no context', () => new OffscreenCanvas(1, 1).transferToImageBitmap());
  await note('no pixels', () => fresh(0, 1).canvas.convertToBlob());
  for (const settings of [{}, { alpha: false }, { colorType: 'float16' }]) {
    await note(`transfer ${JSON.stringify(settings)}`, () => {
      const ctx = Object.assign(fresh(2, 1, settings), { fillStyle: 'lime' });
      ctx.fillRect(0, 0, 2, 1);
      ctx.rect(0, 0, 1, 1);
      ctx.clip();
      const bitmap = ctx.canvas.transferToImageBitmap();
      ctx.fillRect(0, 0, 2, 1);
      return [shown(bitmap), read(ctx)];
    });
  }

  for (const size of ['width="0" height="9"', 'width="9" height="0"']) {
    const image = await svg(size);
    const ctx = fresh(1, 1);
    ctx.drawImage(image, 0, 0, 9, 9);
    exact[size] = [image.width, image.height, read(ctx), ctx.createPattern(image, 'repeat')];
    await note(`bitmap of ${size}`, () => createImageBitmap(image));
  }

  const P3 = { colorSpace: 'display-p3' };
  const vivid = (settings) => {
    const ctx = fresh(1, 1, settings);
    ctx.putImageData(new ImageData(Uint8ClampedArray.of(5, 250, 128, 255), 1, 1, P3), 0, 0);
    return ctx;
  };
  const floats = vivid({ colorType: 'float16' });
  exact.colorType = [floats, painted].map((ctx) => ctx.getContextAttributes().colorType);
  close.throughFloats = read(floats, P3);
  close.throughBytes = read(vivid(), P3);
  for (const pixelFormat of ['rgba-float16', 'rgba-float32']) {
    const pixels = floats.getImageData(0, 0, 1, 1, { pixelFormat });
    const ctx = fresh(1, 1, { ...P3, colorType: 'float16' });
    ctx.putImageData(pixels, 0, 0);
    close[pixelFormat] = [...[...pixels.data].map((value) => value * 255), ...read(ctx)];
    exact[pixelFormat] = ctx.createImageData(pixels).pixelFormat;
    await note(`bytes as ${pixelFormat}`, () => new ImageData(data.data, 4, 3, { pixelFormat }));
  }

  const wideBlob = await vivid(P3).canvas.convertToBlob();
  const wide = {
    image: await load(await urlOf(wideBlob)),
    blob: await createImageBitmap(wideBlob),
    unconverted: await createImageBitmap(wideBlob, { colorSpaceConversion: 'none' }),
  };
  wide.bitmap = await createImageBitmap(wide.image, { resizeWidth: 2 });
  for (const [name, image] of Object.entries(wide))
    close[`wide ${name}`] = [...shown(image, P3), ...shown(image)];
  const patterned = fresh(1, 1, P3);
  patterned.fillStyle = patterned.createPattern(wide.image, 'repeat');
  patterned.fillRect(0, 0, 1, 1);
  close.widePattern = read(patterned);

  for (const quality of [1, 0.99]) {
    const jpeg = await painted.canvas.convertToBlob({ type: 'image/jpeg', quality });
    const bytes = new Uint8Array(await jpeg.arrayBuffer());
    exact[`sampling at ${quality}`] =
      bytes[bytes.findIndex((byte, i) => byte === 0xff && bytes[i + 1] === 0xc0) + 11];
  }
  exact.rect = [new DOMRect(1, 2, -3, -4), DOMRect.fromRect({ y: 1, height: '2' })];
  return JSON.parse(JSON.stringify({ exact, close }));
}

/** An idle page's clock leaps to its end, and work on other threads would be left unfinished. */
function inRealTime(work) {
  const timer = setInterval(() => new Float64Array(5e5).fill(1), 1);
  return work.catch((error) => ({ exact: error.stack })).finally(() => clearInterval(timer));
}

describeWithChromium('as in Chromium', () => {
  let ours, theirs;
  beforeAll(async () => {
    theirs = askChromium(`(${inRealTime})((${survey})(globalThis))`);
    ours = await survey(api);
  });

  test('values and errors', () => {
    expect(ours.exact).toEqual(theirs.exact);
  });

  test('pixels', () => {
    const apart = Object.entries(theirs.close)
      .map(([name, wanted]) => ({ name, wanted, got: ours.close[name] }))
      .filter(
        ({ wanted, got }) => got.length !== wanted.length || !(maxDifference(got, wanted) <= 2),
      )
      .map(({ name, wanted, got }) => `${name}: ${got}, not ${wanted}`);
    expect(apart).toEqual([]);
  });
});

test('a Display P3 file keeps its gamut as it was at the call, and is in sRGB elsewhere', async () => {
  const ctx = context(8, 8, { colorSpace: 'display-p3' });
  Object.assign(ctx, { fillStyle: 'color(display-p3 0 1 0.5)' }).fillRect(0, 0, 8, 8);
  const file = ctx.canvas.toBuffer();
  const inSrgb = [...(await sharp(file).raw().toBuffer()).subarray(0, 3), 255];
  const loading = api.loadImage(file);
  file.fill(0);
  const image = await loading;
  const drawn = (settings, readAs) => {
    const other = context(8, 8, settings);
    other.drawImage(image, 0, 0);
    return other.getImageData(0, 0, 1, 1, readAs).data;
  };
  const P3 = { colorSpace: 'display-p3' };
  expect(maxDifference(drawn(P3), pixel(ctx, 0, 0))).toBeLessThanOrEqual(1);
  expect(maxDifference(drawn({ colorType: 'float16' }, P3), pixel(ctx, 0, 0))).toBeLessThan(3);
  expect(maxDifference(drawn(), inSrgb)).toBeLessThan(3);
});

test('a float16 canvas draws and encodes as an ordinary one does', async () => {
  const [bytes, halves] = ['unorm8', 'float16'].map((colorType) => {
    const ctx = context(40, 20, { colorType });
    ctx.fillStyle = ctx.createLinearGradient(0, 0, 40, 0);
    ctx.fillStyle.addColorStop(0, 'red');
    ctx.fillStyle.addColorStop(1, 'blue');
    ctx.fillRect(0, 0, 40, 20);
    ctx.drawImage(ctx.canvas, 0, 10, 80, 40);
    Object.assign(ctx, { fillStyle: 'white', shadowColor: 'black', shadowBlur: 6 });
    ctx.fillRect(10, 5, 9, 9);
    return ctx.canvas;
  });
  for (const type of ['image/png', 'image/jpeg', 'image/webp']) {
    const [a, b] = await Promise.all(
      [bytes, halves].map((canvas) =>
        sharp(canvas.toBuffer(type, { quality: 1, lossless: type === 'image/webp' }))
          .removeAlpha()
          .raw()
          .toBuffer(),
      ),
    );
    expect(maxDifference(a, b)).toBeLessThan(10);
  }
  expect(maxDifference(bytes.toBuffer('raw'), halves.toBuffer('raw'))).toBeLessThan(6);
  expect(
    thrownBy(() => context(2e4, 2e4, { colorType: 'float16' }).fill(new api.Path2D('M0 0h1v1'))),
  ).toBe('ERR_SKIA_LIMIT');
});

test('an unknown colorType is ignored', () => {
  expect(context(1, 1, { colorType: 'float64' }).getContextAttributes().colorType).toBe('unorm8');
});

test('a translucent bitmap that is out of gamut is clipped to it, as an Image is', async () => {
  const P3 = { colorSpace: 'display-p3' };
  const source = context(4, 4, P3);
  Object.assign(source, { fillStyle: 'color(display-p3 1 0 0 / 0.8)' }).fillRect(0, 0, 4, 4);
  const bitmap = await api.createImageBitmap(await source.canvas.convertToBlob());
  const drawn = (settings) => {
    const ctx = context(4, 4, settings);
    ctx.drawImage(bitmap, 0, 0);
    return ctx.getImageData(0, 0, 1, 1, P3).data;
  };
  // sRGB's red, in Display P3.
  expect(maxDifference(drawn(), [234, 51, 35, 204])).toBeLessThanOrEqual(2);
  expect(maxDifference(drawn(P3), [255, 0, 0, 204])).toBeLessThanOrEqual(1);
});
