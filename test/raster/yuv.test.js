// I420 and NV12, against the standards' formula and against ffmpeg.

const { execFileSync } = require('node:child_process');
const fc = require('fast-check');
const skia = require('skia-direct');
const { createCanvas } = require('skia-direct/canvas');
const sharp = require('sharp');
const { bin } = require('../../package.json');
const { runNode } = require('../support/child');
const { describeGpu, drawnIn } = require('../support/gpu');
const { describeWithTool } = require('../support/optional');
const { drawn, maxDifference, noise, recorded, rgba } = require('../support/pixels');
const { taking } = require('../support/routes');

const { AlphaType, BlendMode, ColorType, ImageInfo, Paint, Surface, YUVColorSpace } = skia;
const { i420, nv12, rgba8888 } = skia.PixelFormat;

/** The shares of red and of blue in luma, whether the range is full, and ffmpeg's name. */
const SPACES = {
  Rec601_Limited: [0.299, 0.114, false, 'bt601'],
  JPEG_Full: [0.299, 0.114, true, 'bt601'],
  Rec709_Limited: [0.2126, 0.0722, false, 'bt709'],
  Rec709_Full: [0.2126, 0.0722, true, 'bt709'],
  BT2020_8bit_Limited: [0.2627, 0.0593, false, 'bt2020'],
  BT2020_8bit_Full: [0.2627, 0.0593, true, 'bt2020'],
};

const half = (side) => Math.ceil(side / 2);

function planesOf(width, height, seed) {
  const chroma = half(width) * half(height);
  return [noise(width * height, seed), noise(chroma, seed + 1), noise(chroma, seed + 2)];
}

function byFormula([ys, us, vs], width, space = 'Rec709_Limited') {
  const [kr, kb, isFull] = SPACES[space];
  return [...ys].flatMap((level, i) => {
    const at = Math.floor(i / width / 2) * half(width) + ((i % width) >> 1);
    const y = isFull ? level / 255 : (level - 16) / 219;
    const [u, v] = [us[at], vs[at]].map((sample) => (sample - 128) / (isFull ? 255 : 224));
    const [red, blue] = [y + 2 * (1 - kr) * v, y + 2 * (1 - kb) * u];
    const green = (y - kr * red - kb * blue) / (1 - kr - kb);
    return [red, green, blue, 1].map((value) => 255 * Math.min(1, Math.max(0, value)));
  });
}

/** The planes as a format has them, each with the length of its rows. */
function arranged([ys, us, vs], width, format) {
  if (format === i420)
    return [
      [ys, width],
      [us, half(width)],
      [vs, half(width)],
    ];
  return [
    [ys, width],
    [Uint8Array.from([...us].flatMap((u, i) => [u, vs[i]])), 2 * half(width)],
  ];
}

const tight = (...args) => Buffer.concat(arranged(...args).map(([bytes]) => bytes));

/** Bytes that end with the last sample, and have noise between the rows. */
function laidOut(planes, layout) {
  const ends = planes.map(
    ([{ length }, row], i) => layout[i].offset + (length / row - 1) * layout[i].stride + row,
  );
  const bytes = noise(Math.max(...ends), 99);
  planes.forEach(([plane, row], i) => {
    for (let y = 0; y < plane.length / row; y++) {
      bytes.set(plane.subarray(y * row, (y + 1) * row), layout[i].offset + y * layout[i].stride);
    }
  });
  return bytes;
}

const int = (min, max) => fc.integer({ min, max });
const frames = fc.record({
  width: int(1, 100),
  height: int(1, 9),
  seed: int(1, 999),
  format: fc.constantFrom(i420, nv12),
});

function pixelsOf({ width, height, format }, bytes, options) {
  const draw = (c) => c.drawPixels([0, 0], bytes, width, height, format, options);
  return rgba(drawn(width, height, (c) => taking({ frames: 1 }, () => draw(c))));
}

test.each(Object.keys(SPACES))('%s follows the formula at any size', (space) => {
  fc.assert(
    fc.property(frames, (frame) => {
      const planes = planesOf(frame.width, frame.height, frame.seed);
      const ours = pixelsOf(frame, tight(planes, frame.width, frame.format), {
        yuvColorSpace: YUVColorSpace[space],
      });
      expect(maxDifference(ours, byFormula(planes, frame.width, space))).toBeLessThan(0.6);
    }),
    { numRuns: 40 },
  );
});

test('the identity space takes the planes as red, green and blue', () => {
  const options = { yuvColorSpace: YUVColorSpace.Identity };
  expect([
    ...pixelsOf({ width: 1, height: 1, format: i420 }, Uint8Array.of(9, 130, 255), options),
  ]).toEqual([9, 130, 255, 255]);
});

test('planes may be padded, and in any order', () => {
  const spare = fc.array(int(0, 9), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(frames, spare, fc.boolean(), (frame, spare, isReversed) => {
      const { width, height, seed, format } = frame;
      const planes = arranged(planesOf(width, height, seed), width, format);
      const expected = pixelsOf(frame, Buffer.concat(planes.map(([bytes]) => bytes)));
      const place = (order, gapOf, strideOf) => {
        const layout = [];
        let end = 0;
        for (const i of order) {
          layout[i] = { offset: end + gapOf(i), stride: strideOf(i) };
          end = layout[i].offset + layout[i].stride * (i ? half(height) : height);
        }
        return layout;
      };
      const order = [...planes.keys()];
      const layout = place(
        isReversed ? order.toReversed() : order,
        (i) => spare[i],
        (i) => planes[i][1] + spare[i + 3],
      );
      const bytes = laidOut(planes, layout);
      expect(pixelsOf(frame, bytes, { layout })).toEqual(expected);
      expect(() => pixelsOf(frame, bytes.subarray(1), { layout })).toThrow(
        `at least ${bytes.length} bytes`,
      );

      const rowBytes = width + spare[0];
      const plain = place(
        order,
        () => 0,
        (i) => (i ? half(rowBytes) * (format === nv12 ? 2 : 1) : rowBytes),
      );
      expect(pixelsOf(frame, laidOut(planes, plain), { rowBytes })).toEqual(expected);
    }),
  );
});

test('any place and clip give what the same colours as RGBA do', () => {
  const matrix = fc.tuple(
    fc.constantFrom(0, 90, 180, 270, 10, 123),
    fc.constantFrom(1, -1, 0.4, 2.5),
  );
  fc.assert(
    fc.property(frames, matrix, int(0, 9), (frame, [angle, scale], left) => {
      const { width, height, seed, format } = frame;
      const bytes = tight(planesOf(width, height, seed), width, format);
      const draw = (...source) =>
        drawn(60, 60, (canvas) => {
          canvas.clipRect([left, left, 60, 60]);
          canvas.translate(30, 30);
          canvas.rotate(angle);
          canvas.scale(scale, 1);
          canvas.drawPixels([-width / 2, -height / 2], source[0], width, height, source[1]);
        });
      expect(rgba(draw(bytes, format))).toEqual(rgba(draw(pixelsOf(frame, bytes), rgba8888)));
    }),
    { numRuns: 200 },
  );
});

describe.each([
  ['i420', i420],
  ['nv12', nv12],
])('%s', (_, format) => {
  const planes = planesOf(37, 21, 1);
  const bytes = tight(planes, 37, format);
  const draw = (canvas, options) => canvas.drawPixels([0, 0], bytes, 37, 21, format, options);
  const expectRight = (pixels) =>
    expect(maxDifference(pixels, byFormula(planes, 37))).toBeLessThan(1);
  const onSurface = (colorType, alphaType) => () => {
    const surface = Surface.MakeRaster(ImageInfo.Make(37, 21, colorType, alphaType));
    draw(surface.getCanvas());
    return surface;
  };

  test.each(
    Object.entries({
      BGRA: onSurface(ColorType.BGRA_8888, AlphaType.Premul),
      'straight alpha': onSurface(ColorType.RGBA_8888, AlphaType.Unpremul),
      'half floats': onSurface(ColorType.RGBA_F16, AlphaType.Premul),
      'another blend mode': () =>
        drawn(37, 21, (c) => draw(c, { paint: new Paint({ blendMode: BlendMode.Plus }) })),
      'a stored picture': () =>
        skia.Picture.MakeFromData(recorded(37, 21, draw).serialize()).toImage(37, 21),
      'Canvas 2D': () => {
        const ctx = createCanvas(37, 21).getContext('2d');
        draw(ctx);
        return ctx.getSkiaCanvas().getSurface();
      },
    }),
  )('is right on %s', (_, make) => expectRight(rgba(make())));

  test('is right in an SVG', async () => {
    const canvas = createCanvas(37, 21, 'svg');
    draw(canvas.getContext('2d'));
    expectRight(await sharp(canvas.toBuffer()).ensureAlpha().raw().toBuffer());
  });

  describeGpu('on a GPU', (context) => {
    test('is right', () => expectRight(rgba(drawnIn(context, 37, 21, draw))));
  });
});

describe('options', () => {
  const plane = { offset: 0, stride: 4 };
  const draw = (format, options) =>
    drawn(4, 4, (c) => c.drawPixels([0, 0], noise(64), 4, 4, format, options));

  test.each([
    [{ layout: [plane, plane] }, RangeError, /options\.layout.* 3/],
    [
      { layout: [plane, plane, { offset: 0, stride: 1 }] },
      RangeError,
      /options\.layout\[2\]\.stride to be from 2/,
    ],
    [
      { layout: [plane, { offset: -1, stride: 2 }, plane] },
      RangeError,
      /options\.layout\[1\]\.offset/,
    ],
    [
      { layout: [plane, plane, { offset: 2 ** 53 - 1, stride: 2 }] },
      RangeError,
      /bytes long, got 64/,
    ],
    [{ layout: [plane, plane, {}] }, TypeError, /options\.layout\[2\]\.offset/],
    [{ layout: 'tight' }, TypeError, /options\.layout/],
    [{ yuvColorSpace: 99 }, RangeError, /options\.yuvColorSpace/],
    [{ rowBytes: 3 }, RangeError, /options\.rowBytes/],
  ])('%j is refused', (options, type, message) => {
    expect(() => draw(i420, options)).toThrow(type);
    expect(() => draw(i420, options)).toThrow(message);
  });

  test('those for YUV mean nothing to other formats', () => {
    expect(rgba(draw(rgba8888, { layout: 'tight', yuvColorSpace: 99 }))).toEqual(
      rgba(draw(rgba8888)),
    );
  });
});

describeWithTool('ffmpeg', 'against ffmpeg', (ffmpeg) => {
  const [width, height] = [64, 34];
  const planes = planesOf(width, height, 3);
  // Its converter wraps around on colours far outside the gamut, which no encoder makes.
  for (const plane of planes.slice(1)) plane.set(plane.map((sample) => 64 + (sample >> 1)));
  const converted = (space) => {
    const [, , isFull, matrix] = SPACES[space];
    const scale = `in_color_matrix=${matrix}:in_range=${isFull ? 'pc' : 'tv'}:flags=neighbor+accurate_rnd+full_chroma_int`;
    const args = `-v error -f rawvideo -pix_fmt yuv420p -s ${width}x${height} -i - -vf scale=${scale} -f rawvideo -pix_fmt rgba -`;
    return execFileSync(ffmpeg, args.split(' '), { input: tight(planes, width, i420) });
  };

  test.each(Object.keys(SPACES))('%s', (space) => {
    const theirs = converted(space);
    for (const format of [i420, nv12]) {
      const ours = pixelsOf({ width, height, format }, tight(planes, width, format), {
        yuvColorSpace: YUVColorSpace[space],
      });
      expect(maxDifference(ours, theirs)).toBeLessThanOrEqual(1);
    }
  });

  test.each(['yuv420p', 'nv12'])('the pixels command reads its %s of an odd size', async (name) => {
    const source = 'color=c=0x2080c0:s=64x64:r=1:d=2,scale=33:17';
    const input = execFileSync(
      ffmpeg,
      `-v error -f lavfi -i ${source} -f rawvideo -pix_fmt ${name} -`.split(' '),
    );
    const line = `pixels - - -f png -w 33 -H 17 -p ${name} --yuv-color-space bt601 --frame 1`;
    const { status, stdout } = runNode([bin['skia-direct'], ...line.split(' ')], {
      input,
      encoding: 'buffer',
    });
    expect(status).toBe(0);
    const pixels = await sharp(stdout).removeAlpha().raw().toBuffer();
    expect(maxDifference(pixels, Buffer.alloc(33 * 17 * 3, '2080c0', 'hex'))).toBeLessThanOrEqual(
      3,
    );
  });
});
