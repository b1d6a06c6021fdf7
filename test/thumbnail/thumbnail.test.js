const { getEventListeners } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const sharp = require('sharp');
const { thumbnail, thumbnailAsync } = require('skia-direct');
const {
  difference,
  fromSharp,
  makePng,
  noise,
  paint,
  pixelAt,
  ramp,
  thrownBy,
  toImage,
  toSharp,
} = require('../codec/pictures');
const { runInChild } = require('../support/child');
const { SANITIZED } = require('../support/optional');
const { tempDir } = require('../support/temp');

const png = toImage(ramp(80, 60)).encode();

function save(name, bytes) {
  const file = path.join(tempDir(), name);
  fs.writeFileSync(file, bytes);
  return file;
}

/** A black PNG that takes a while to decode. */
const largePng = (side) =>
  makePng({ width: side, height: side, color: 0, rows: Buffer.alloc((side + 1) * side) });

describe('the output', () => {
  test.each(['png', 'jpeg', 'webp'])('%s is upright sRGB without metadata', async (format) => {
    const file = await toSharp(ramp(80, 60))
      .withMetadata({ orientation: 6 })
      .withIccProfile('p3')
      .jpeg({ quality: 95 })
      .toBuffer();
    const result = thumbnail(file, { width: 30, format, quality: 95 });
    expect(result).toEqual({ data: expect.any(Buffer), width: 30, height: 40, format });
    const { exif, icc, xmp, ...facts } = await sharp(result.data).metadata();
    expect([facts.format, exif, icc, xmp]).toEqual([format, undefined, undefined, undefined]);
    const expected = await fromSharp(sharp(file).autoOrient().resize(30));
    expect(difference(await fromSharp(result.data), expected).mean).toBeLessThan(3);
  });

  test.each([
    ['jpeg', 'jpeg', 'png'],
    ['webp', 'webp', 'webp'],
    ['png', 'png', 'png'],
    ['gif', 'png', 'png'],
  ])('of a %s is by default a %s, or a %s if lossless', async (input, format, losslessFormat) => {
    const file = await toSharp(ramp(20, 20)).toFormat(input).toBuffer();
    const result = thumbnail(file, { width: 10 });
    expect([result.format, (await sharp(result.data).metadata()).format]).toEqual([format, format]);
    expect(thumbnail(file, { width: 10, lossless: true }).format).toBe(losslessFormat);
  });

  test('lossless WebP has the raw pixels', async () => {
    const { data } = thumbnail(png, { width: 33, format: 'webp', lossless: true });
    expect((await fromSharp(data)).data).toEqual(thumbnail(png, { width: 33, format: 'raw' }).data);
  });

  test.each([
    ['jpeg', undefined, [255, 255, 255, 255], [255, 127, 127, 255]],
    ['jpeg', 'blue', [0, 0, 255, 255], [128, 0, 127, 255]],
    ['png', undefined, [0, 0, 0, 0], [255, 0, 0, 128]],
    ['png', 0x800000ff, [0, 0, 255, 128], [170, 0, 85, 192]],
  ])('%s on the background %s', async (format, background, padding, middle) => {
    const veil = toImage(paint(64, 32, () => [255, 0, 0, 128]));
    const { data } = thumbnail(veil, { width: 64, height: 96, fit: 'contain', format, background });
    const picture = await fromSharp(data);
    const got = [...pixelAt(picture, 32, 0), ...pixelAt(picture, 32, 48)];
    expect(
      Math.max(...[...padding, ...middle].map((value, i) => Math.abs(value - got[i]))),
    ).toBeLessThanOrEqual(2);
  });

  test('is refused if it would be too large', () => {
    for (const [width, format] of [
      [100_000, 'raw'],
      [2 ** 31 - 1, 'raw'],
      [17_000, 'webp'],
    ]) {
      expect(thrownBy(() => thumbnail(png, { width, format, enlarge: true })).code).toBe(
        'ERR_SKIA_LIMIT',
      );
    }
  });
});

describe.each([
  ['thumbnail', async (...args) => thumbnail(...args)],
  ['thumbnailAsync', thumbnailAsync],
])('%s', (_, make) => {
  test('takes bytes, a path, a file URL or an image', async () => {
    const file = save('süß photo.JPG', png);
    for (const input of [
      new Uint8Array(png).buffer,
      file,
      pathToFileURL(file),
      toImage(ramp(80, 60)),
    ]) {
      expect(await make(input, { width: 20 })).toEqual(thumbnail(png, { width: 20 }));
    }
  });

  test.each([
    ['png', { compressionLevel: 0 }],
    ['jpeg', { quality: 100, chromaSubsampling: '4:4:4' }],
    ['jpeg', { quality: 100, chromaSubsampling: '4:4:4', progressive: true }],
    ['webp', { lossless: true, effort: 0 }],
  ])('reads a large %s in pieces, and closes it (%#)', async (format, options) => {
    const bytes = await toSharp(noise(900, 900)).toFormat(format, options).toBuffer();
    expect(bytes.length).toBeGreaterThan(2 ** 20);
    const [whole, cut] = [save('whole', bytes), save('cut', bytes.subarray(0, -5000))];
    const nextDescriptor = () => {
      const descriptor = fs.openSync(whole);
      fs.closeSync(descriptor);
      return descriptor;
    };
    const before = nextDescriptor();
    expect(await make(whole, { width: 50 })).toEqual(thumbnail(bytes, { width: 50 }));
    await expect(make(cut, { width: 50 })).rejects.toMatchObject({
      code: 'ERR_SKIA_TRUNCATED_IMAGE',
    });
    expect(nextDescriptor()).toBe(before);
  });

  test('says why a path cannot be read', async () => {
    const folder = tempDir();
    for (const [input, code] of [
      [path.join(folder, 'missing.png'), 'ENOENT'],
      [folder, 'EISDIR'],
    ]) {
      await expect(make(input, { width: 9 })).rejects.toMatchObject({
        code: 'ERR_SKIA_FILE',
        message: expect.stringContaining(input),
        cause: { code },
      });
    }
  });

  test.each([
    [42, {}, 'TypeError', 'input'],
    [png, { width: 0 }, 'RangeError', 'width'],
    [png, { height: 1.5 }, 'RangeError', 'height'],
    [png, { width: '9' }, 'TypeError', 'width'],
    [png, { fit: 'crop' }, 'RangeError', 'fit'],
    [png, { position: 'attention' }, 'RangeError', 'position'],
    [png, { format: 'heic' }, 'RangeError', 'format'],
    [png, { quality: -1 }, 'RangeError', 'quality'],
    [png, { background: {} }, 'TypeError', 'background'],
  ])('names a wrong argument (%#)', async (input, options, name, parameter) => {
    await expect(make(input, options)).rejects.toMatchObject({
      name,
      message: expect.stringContaining(parameter),
    });
  });
});

describe('thumbnailAsync', () => {
  test('works on the bytes as they were at the call, while the event loop turns', async () => {
    const file = largePng(4000);
    let turned = false;
    setImmediate(() => (turned = true));
    const promise = thumbnailAsync(file, { width: 10 });
    file.fill(0);
    expect([(await promise).width, turned]).toEqual([10, true]);
  });

  test('jobs that share a signal add one listener to it, and all of them hear it', async () => {
    const bytes = largePng(200);
    const inputs = [bytes, save('shared.png', bytes)];
    const controller = new AbortController();
    const { signal } = controller;
    const start = () =>
      Array.from({ length: 40 }, (_, i) => thumbnailAsync(inputs[i % 2], { width: 8, signal }));

    const finishing = start();
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(finishing);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);

    const aborted = Promise.allSettled(start());
    controller.abort('enough');
    expect((await aborted).map(({ reason }) => reason)).toEqual(Array(40).fill('enough'));
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('runs many jobs, of which some are aborted at each stage', async () => {
    const bytes = largePng(2000);
    const inputs = [bytes, save('large.png', bytes)];
    const signals = [undefined, AbortSignal.abort(), AbortSignal.timeout(1)];
    const jobs = Array.from({ length: 60 }, (_, i) =>
      thumbnailAsync(inputs[i % 2], { width: i + 1, signal: signals[i % 3] }).then(
        ({ width }) => width,
        ({ name }) => name,
      ),
    );
    (await Promise.all(jobs)).forEach((outcome, i) => {
      const allowed = [
        [i + 1],
        ['AbortError'],
        ['AbortError', 'TimeoutError', ...(i < 30 ? [i + 1] : [])],
      ];
      expect(allowed[i % 3]).toContain(outcome);
    });
  });
});

// The sanitizers hold on to freed memory.
(SANITIZED ? test.skip : test).each(['png', 'jpeg'])(
  'memory for a %s does not follow its area',
  async (format) => {
    const create = { width: 6000, height: 6000, channels: 3, background: 'teal' };
    const file = path.join(tempDir(), 'large');
    await sharp({ create })
      .toFormat(format, { compressionLevel: 0, optimiseCoding: false })
      .toFile(file);
    const measure = (input) => {
      const { thumbnail } = require('skia-direct');
      const idle = require('./test/support/peak-memory').peakMegabytes();
      thumbnail(input, { width: 320 });
      return require('./test/support/peak-memory').peakMegabytes() - idle;
    };
    expect(runInChild(measure, { args: [file] })).toBeLessThan(30);
  },
);
