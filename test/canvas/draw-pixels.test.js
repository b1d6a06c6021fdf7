const skia = require('skia-direct');
const { fill, frameBytes, padded } = require('../raster/frames');
const { runInChild } = require('../support/child');
const { EMULATED, SANITIZED } = require('../support/optional');
const {
  drawn,
  maxDifference,
  noise,
  pixelAt,
  recorded,
  rgba,
  rgbaInfo,
} = require('../support/pixels');
const { routesOf } = require('../support/routes');

const { AlphaType, BlendMode, ColorSpace, FilterMode, ImageInfo } = skia;
const { Paint, PixelFormat, Surface } = skia;
const { rgba8888, bgra8888, rgb888, gray8, rgb565, rgbaF16 } = PixelFormat;

describe.each([
  ['rgba8888', rgba8888, [255, 0, 51, 255], [255, 0, 51, 255]],
  ['bgra8888', bgra8888, [51, 0, 255, 255], [255, 0, 51, 255]],
  ['rgb888', rgb888, [255, 0, 51], [255, 0, 51, 255]],
  ['gray8', gray8, [77], [77, 77, 77, 255]],
  ['rgb565', rgb565, [0x1f, 0xf8], [255, 0, 255, 255]],
  ['rgbaF16', rgbaF16, [0, 0x3c, 0, 0, 0, 0x34, 0, 0x3c], [255, 0, 64, 255]],
])('%s', (_, format, pixel, expected) => {
  const ways = {
    directly: (draw) => drawn(8, 8, draw),
    'under a soft clip': (draw) =>
      drawn(8, 8, (c) => (c.clipRect([0, 0, 7.5, 7.5], true), draw(c))),
    turned: (draw) => drawn(8, 8, (c) => (c.rotate(90, 3, 3), draw(c))),
    shrunk: (draw) => drawn(8, 8, (c) => (c.scale(0.7, 0.7), draw(c))),
    recorded: (draw) => recorded(8, 8, draw).toImage(8, 8),
  };
  test.each(Object.keys(ways))('is drawn %s from any offset and stride', (way) => {
    for (const [offset, padding] of [
      [0, 0],
      [1, 0],
      [3, 5],
      [0, 8],
    ]) {
      const bytes = padded(fill(36, pixel), 6 * pixel.length, offset, padding);
      const rowBytes = 6 * pixel.length + padding;
      const result = ways[way]((c) => c.drawPixels([0, 0], bytes, 6, 6, format, { rowBytes }));
      expect([pixelAt(result, 0, 0), pixelAt(result, 3, 3)]).toEqual([expected, expected]);
      expect(pixelAt(result, 6, 6)).toEqual([0, 0, 0, 0]);
    }
  });

  test('one byte too few is a RangeError with both numbers', () => {
    const needed = 100 * 2 + 5 * pixel.length;
    const draw = (length) =>
      drawn(1, 1, (c) =>
        c.drawPixels([0, 0], new Uint8Array(length), 5, 3, format, { rowBytes: 100 }),
      );
    expect(draw(needed).width()).toBe(1);
    expect(() => draw(needed - 1)).toThrow(RangeError);
    expect(() => draw(needed - 1)).toThrow(new RegExp(`${needed}.*${needed - 1}`));
  });
});

test('alpha is straight unless alphaType says otherwise, on every path', () => {
  for (const angle of [0, 180]) {
    const draw = (alphaType) =>
      pixelAt(
        drawn(1, 1, (c) => {
          c.rotate(angle, 0.5, 0.5);
          c.drawPixels([0, 0], Uint8Array.of(100, 50, 0, 128), 1, 1, bgra8888, { alphaType });
        }),
        0,
        0,
      );
    expect(draw(undefined)).toEqual([0, 25, 50, 128]);
    expect(draw(AlphaType.Premul)).toEqual([0, 50, 100, 128]);
    expect(draw(AlphaType.Opaque)).toEqual([0, 50, 100, 255]);
  }
});

test('takes any view or buffer', () => {
  const shared = new SharedArrayBuffer(4);
  new Uint8Array(shared).set([1, 2, 3, 255]);
  const { buffer } = Uint8Array.of(9, 9, 9, 9, 1, 2, 3, 255);
  for (const bytes of [
    new DataView(buffer, 4),
    new Uint32Array(buffer, 4),
    buffer.slice(4),
    shared,
    new skia.Data(shared),
  ]) {
    expect(
      pixelAt(
        drawn(1, 1, (c) => c.drawPixels({ x: 0, y: 0 }, bytes, 1, 1, rgba8888)),
        0,
        0,
      ),
    ).toEqual([1, 2, 3, 255]);
  }
});

test.each([
  [{ targetWidth: 10 }, 10, 4],
  [{ targetHeight: 5 }, 11, 5],
  [{ targetWidth: 1 }, 1, 1],
  [{ targetWidth: 2, targetHeight: 9 }, 2, 9],
])('7x3 with %j covers %ix%i', (options, width, height) => {
  const surface = drawn(16, 16, (c) => c.drawPixels([0, 0], fill(21, [255]), 7, 3, gray8, options));
  const expected = Array.from({ length: 1024 }, (_, i) =>
    (i >> 2) % 16 < width && i >> 6 < height ? 255 : 0,
  );
  expect([...rgba(surface)]).toEqual(expected);
});

test('natural size is exact, even between pixels and through a matrix that cancels the scale', () => {
  const bytes = frameBytes(9, 9, AlphaType.Opaque, 3);
  const draws = [
    (c) => c.drawPixels([0.3, -0.4], bytes, 9, 9, rgba8888),
    (c) => (
      c.scale(2, 2),
      c.drawPixels([0, 0], bytes, 9, 9, rgba8888, { targetWidth: 4.5, targetHeight: 4.5 })
    ),
  ];
  for (const draw of draws) {
    expect(rgba(drawn(9, 9, draw))).toEqual(bytes);
    expect(rgba(recorded(9, 9, draw).toImage(9, 9))).toEqual(bytes);
  }
});

test('shrinking does not alias', () => {
  const stripes = fill((512 * 512) / 4, [255, 0, 0, 0]);
  const surface = drawn(30, 30, (c) =>
    c.drawPixels([0, 0], stripes, 512, 512, gray8, { targetWidth: 30 }),
  );
  expect(maxDifference(rgba(surface), fill(900, [64, 64, 64, 255]))).toBeLessThanOrEqual(2);
});

test.each([
  [7, 0],
  [100, 0],
  [100, 10],
])('transparent edges stay light at width %i, turned %i', (targetWidth, angle) => {
  const bytes = fill(256, [255, 255, 255, 255, 0, 0, 0, 0, 0, 0, 0, 0, 255, 255, 255, 255]);
  const surface = drawn(100, 100, (c) => {
    c.clear('white');
    c.rotate(angle);
    c.drawPixels([0, 0], bytes, 32, 32, rgba8888, { targetWidth });
  });
  expect(Math.min(...rgba(surface))).toBeGreaterThanOrEqual(254);
});

test('sampling, blend mode and colour space apply', () => {
  const blocky = drawn(4, 1, (c) =>
    c.drawPixels([0, 0], Uint8Array.of(0, 200), 2, 1, gray8, {
      targetWidth: 4,
      sampling: FilterMode.Nearest,
    }),
  );
  expect([0, 1, 2, 3].map((x) => pixelAt(blocky, x, 0)[0])).toEqual([0, 0, 200, 200]);

  const paint = new Paint({ blendMode: BlendMode.Plus });
  const added = drawn(
    1,
    1,
    (c) => (
      c.clear(0xff102030),
      c.drawPixels([0, 0], Uint8Array.of(1, 2, 3), 1, 1, rgb888, { paint })
    ),
  );
  expect(pixelAt(added, 0, 0)).toEqual([0x11, 0x22, 0x33, 255]);

  const surface = Surface.MakeRaster(ImageInfo.MakeS32(1, 1, AlphaType.Premul));
  surface
    .getCanvas()
    .drawPixels([0, 0], fill(3, [128]), 1, 1, rgb888, { colorSpace: ColorSpace.MakeSRGBLinear() });
  expect(pixelAt(surface, 0, 0)[0]).toBe(
    Math.round(255 * (1.055 * (128 / 255) ** (1 / 2.4) - 0.055)),
  );
});

test('a frame of many bands has no seams', () => {
  const bytes = noise(700 * 300 * 3);
  const draw = (c) => c.drawPixels([0, 0], bytes, 700, 300, rgb888);
  const paint = new Paint({ blendMode: BlendMode.Plus });
  const banded = drawn(700, 300, (c) =>
    expect(routesOf(() => c.drawPixels([0, 0], bytes, 700, 300, rgb888, { paint }))).toEqual({}),
  );
  expect(maxDifference(rgba(banded), rgba(drawn(700, 300, draw)))).toBe(0);
});

test('a refilled buffer shows, while snapshots and recordings keep what they had', () => {
  const bytes = fill(64, [255, 0, 0, 255]);
  const draw = (c) => c.drawPixels([0, 0], bytes, 8, 8, rgba8888);
  const surface = drawn(8, 8, draw);
  const [id, snapshot, picture] = [
    surface.generationID(),
    surface.makeImageSnapshot(),
    recorded(8, 8, draw),
  ];
  bytes.set(fill(64, [0, 0, 255, 255]));
  draw(surface.getCanvas());
  expect(surface.generationID()).not.toBe(id);
  expect(pixelAt(surface.makeImageSnapshot(), 1, 1)).toEqual([0, 0, 255, 255]);
  expect(pixelAt(snapshot, 1, 1)).toEqual([255, 0, 0, 255]);
  expect(pixelAt(picture.toImage(8, 8), 1, 1)).toEqual([255, 0, 0, 255]);
});

test("a surface's own bytes can be scrolled over it", () => {
  const bytes = frameBytes(40, 40, AlphaType.Opaque, 1);
  const before = bytes.slice();
  Surface.MakeRasterDirect(rgbaInfo(40, 40), bytes)
    .getCanvas()
    .drawPixels([0, 1], bytes, 40, 40, rgba8888);
  expect(bytes.subarray(160)).toEqual(before.subarray(0, -160));
});

test('a getter that detaches the bytes gives an error', () => {
  const bytes = new Uint8Array(4 << 20);
  const options = {
    get rowBytes() {
      structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
      return 4096;
    },
  };
  expect(() =>
    drawn(9, 9, (c) => c.drawPixels([0, 0], bytes, 1024, 1024, rgba8888, options)),
  ).toThrow(/4194304 bytes long, got 0/);
});

test.each([
  [[null, new Uint8Array(4), 1, 1, rgba8888], TypeError, 'at'],
  [[[0, 0], [1, 2, 3, 4], 1, 1, rgba8888], TypeError, 'bytes'],
  [[[0, 0], new Uint8Array(4), 0, 1, rgba8888], RangeError, 'width'],
  [[[0, 0], new Uint8Array(4), 1, 1.5, rgba8888], RangeError, 'height'],
  [[[0, 0], new Uint8Array(4), 1, 1, 99], RangeError, 'pixelFormat'],
  [[[0, 0], new Uint8Array(4), 1, 1, rgba8888, { rowBytes: 3 }], RangeError, 'options.rowBytes'],
  [
    [[0, 0], new Uint8Array(4), 1, 1, rgba8888, { targetWidth: NaN }],
    RangeError,
    'options.targetWidth',
  ],
  [[[0, 0], new Uint8Array(4), 1, 1, rgba8888, { paint: {} }], TypeError, 'options.paint'],
])('a wrong argument is named (%#)', (args, type, name) => {
  const draw = () => drawn(1, 1, (c) => c.drawPixels(...args));
  expect(draw).toThrow(type);
  expect(draw).toThrow(`Expected ${name} to be`);
});

test.each([99, -1, 1.5, 'i420', undefined])('the format %s is refused with a list', (format) => {
  expect(() => drawn(1, 1, (c) => c.drawPixels([0, 0], new Uint8Array(4), 1, 1, format))).toThrow(
    'rgba8888, bgra8888, rgb888, gray8, rgb565, rgbaF16, i420, nv12',
  );
});

(SANITIZED ? test.skip : test)('nothing the size of the frame is allocated', () => {
  const growth = runInChild(() => {
    const { BlendMode, Paint, PixelFormat, Surface } = require('skia-direct');
    const { peakMegabytes } = require('./test/support/peak-memory');
    const canvas = Surface.MakeRasterN32Premul(3000, 3000).getCanvas();
    const bytes = Buffer.alloc(3001 * 3000 * 8, 0x38);
    const paints = [null, BlendMode.Src, BlendMode.Plus].map(
      (mode) => mode && new Paint({ blendMode: mode }),
    );
    canvas.clear('red');
    const before = peakMegabytes();
    for (const paint of paints) {
      for (let format = 0; format <= PixelFormat.nv12; format++) {
        canvas.drawPixels([0, 0], bytes, 3000, 3000, format, { paint });
        canvas.drawPixels([0, 0], bytes.subarray(1), 3000, 3000, format, {
          paint,
          rowBytes: format < PixelFormat.i420 ? 24001 : 3001,
        });
      }
    }
    const places = [
      () => canvas.scale(-1, 1),
      () => canvas.rotate(90),
      () => canvas.rotate(10),
      () => canvas.scale(0.6, 0.6),
      () => canvas.scale(0.001, 1),
      () => (canvas.rotate(40), canvas.scale(0.3, 0.5)),
      () =>
        canvas.clipRRect(require('skia-direct').RRect.MakeOval([-1500, -1500, 1500, 1500]), true),
    ];
    for (const place of places) {
      for (const format of [PixelFormat.rgba8888, PixelFormat.rgb888, PixelFormat.i420]) {
        canvas.save();
        canvas.translate(1500, 1500);
        place();
        canvas.drawPixels([-1500, -1500], bytes, 3000, 3000, format);
        canvas.restore();
      }
    }
    return peakMegabytes() - before;
  });
  // One frame of RGBA is 34 MB. An emulator's translations of the code count too.
  expect(growth).toBeLessThan(EMULATED ? 16 : 6);
});
