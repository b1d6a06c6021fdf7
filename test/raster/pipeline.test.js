// The row pipeline behind drawPixels, against Skia drawing the same image and against formulas.

const fc = require('fast-check');
const skia = require('skia-direct');
const { runInChild } = require('../support/child');
const { describeGpu, drawnIn } = require('../support/gpu');
const { drawn, maxDifference, noise, recorded, rgba, rgbaInfo } = require('../support/pixels');
const { routesOf, taking } = require('../support/routes');
const { fill, frameBytes, overNoise, padded, premultiplied } = require('./frames');

const { AlphaType, BlendMode, ClipOp, ColorType, FilterMode, Image, ImageInfo } = skia;
const { Paint, Path, PixelFormat, RRect, Shader, Surface } = skia;
const { rgba8888, bgra8888, gray8, rgbaF16 } = PixelFormat;

const int = (min, max) => fc.integer({ min, max });
const colorTypes = fc.constantFrom(ColorType.RGBA_8888, ColorType.BGRA_8888);
const byPipeline = (draw) => taking({ frames: 1 }, draw);

const CLIPS = {
  plain: () => {},
  hole: (canvas) => canvas.clipRect([20, 8, 40, 12], ClipOp.Difference),
  round: (canvas) => canvas.clipRRect(RRect.MakeRectXY([2.5, 1.25, 90.5, 38], 14, 14), true),
  star: (canvas) => canvas.clipPath(Path.FromSVGString('M48-9L75 45L3 9H93L21 45Z'), true),
  shader: (canvas) =>
    canvas.clipShader(Shader.MakeLinearGradient([0, 0], [96, 0], ['#0003', 'black'])),
};

/** Each frame has its middle within the clip's bounds, so that there is something to draw. */
const scene = fc.record({
  width: int(1, 110),
  height: int(1, 30),
  x: int(42, 60),
  y: int(16, 22),
  offset: int(0, 9),
  padding: int(0, 9),
  seed: int(1, 1000),
  source: colorTypes,
  destination: colorTypes,
  alphaType: fc.constantFrom(AlphaType.Unpremul, AlphaType.Premul, AlphaType.Opaque),
  bounds: fc.tuple(int(-5, 30), int(-5, 12), int(64, 110), int(26, 50)),
  clip: fc.oneof(fc.constant('plain'), fc.constantFrom(...Object.keys(CLIPS))),
  layer: fc.boolean(),
  alpha: fc.oneof(fc.constant(255), int(1, 254)),
  blendMode: fc.constantFrom(BlendMode.SrcOver, BlendMode.Src),
});

/** What drawPixels and Skia's drawImageRect make of the same pixels, placed by a 2x2 matrix. */
function bothWays(s, [a, b, c, d], { antiAlias = false, mixes = true } = {}) {
  const bytes = frameBytes(s.width, s.height, s.alphaType, s.seed);
  const paint = new Paint({ blendMode: s.blendMode, antiAlias }).setAlpha(s.alpha);
  const at = [-(s.width >> 1), -(s.height >> 1)];
  const inScene = (draw) =>
    overNoise(s.destination, (canvas) => {
      if (s.layer) canvas.saveLayer([3, 2, 90, 38]);
      canvas.clipRect(s.bounds);
      CLIPS[s.clip](canvas);
      canvas.concat([a, b, s.x, c, d, s.y, 0, 0, 1]);
      draw(canvas);
      canvas.restore();
    });
  const ours = inScene((canvas) => {
    const format = s.source === ColorType.RGBA_8888 ? rgba8888 : bgra8888;
    const view = padded(bytes, s.width * 4, s.offset, s.padding);
    const options = { rowBytes: s.width * 4 + s.padding, alphaType: s.alphaType, paint };
    // A plain faded copy is the one case that Skia has a quick loop for.
    const isFadedCopy =
      a === 1 &&
      d === 1 &&
      b === 0 &&
      c === 0 &&
      s.alpha < 255 &&
      s.source === s.destination &&
      s.alphaType !== AlphaType.Unpremul;
    const routes = routesOf(() => canvas.drawPixels(at, view, s.width, s.height, format, options));
    if (!isFadedCopy) expect(routes).toEqual({ frames: 1 });
  });
  const theirs = inScene((canvas) => {
    const info = ImageInfo.Make(s.width, s.height, s.source, s.alphaType);
    const image =
      s.alphaType === AlphaType.Unpremul && mixes
        ? Image.MakeRasterData(info.makeAlphaType(AlphaType.Premul), premultiplied(bytes))
        : Image.MakeRasterData(info, bytes);
    const box = skia.Rect.MakeXYWH(...at, s.width, s.height);
    canvas.drawImageRect(image, box, mixes ? FilterMode.Linear : FilterMode.Nearest, paint);
  });
  return [ours, theirs];
}

/** Blending through coverage rounds once more, in Skia and here. */
const slackFor = (s) => (s.clip === 'plain' ? 0 : 2);

describe('against Skia', () => {
  const sign = fc.constantFrom(1, -1);
  const upright = (size) =>
    fc
      .tuple(size, size, sign, sign, fc.boolean())
      .map(([x, y, p, q, isTurned]) => (isTurned ? [0, x * p, y * q, 0] : [x * p, 0, 0, y * q]));

  test('at natural size, mirrored, flipped and turned by quarters', () => {
    const matrix = fc.oneof(fc.constant([1, 0, 0, 1]), upright(fc.constant(1)));
    fc.assert(
      fc.property(scene, matrix, (s, m) => {
        const difference = maxDifference(...bothWays(s, m, { mixes: false }));
        expect(difference).toBeLessThanOrEqual(1 + slackFor(s));
      }),
      { numRuns: 800 },
    );
  });

  test('enlarged', () => {
    fc.assert(
      fc.property(scene, upright(fc.constantFrom(1, 2, 4, 8)), (s, m) =>
        expect(maxDifference(...bothWays(s, m))).toBeLessThanOrEqual(3 + slackFor(s)),
      ),
      { numRuns: 400 },
    );
  });

  test('tilted, with hard and soft edges', () => {
    fc.assert(
      fc.property(
        scene,
        int(1, 89),
        int(0, 3),
        int(10, 30),
        fc.boolean(),
        (s, angle, quarters, tenths, antiAlias) => {
          const turn = ((angle + 90 * quarters) * Math.PI) / 180;
          const [cos, sin] = [Math.cos(turn), Math.sin(turn)].map((v) => (v * tenths) / 10);
          const [ours, theirs] = bothWays(s, [cos, -sin, sin, cos], { antiAlias });
          // Skia's coverage of an edge depends on where the shape is cut.
          const outliers = ours.filter((v, i) => Math.abs(v - theirs[i]) > 4 + slackFor(s));
          expect(outliers.length).toBeLessThanOrEqual(0.03 * ours.length);
        },
      ),
      { numRuns: 300 },
    );
  });

  test.each([
    ['in many tiles', 700, 300],
    ['on a surface that Skia draws in parts', 8400, 70],
  ])('through a soft clip and turned, %s', (_, width, height) => {
    const bytes = frameBytes(height, width, AlphaType.Premul, 5);
    const draw = (paint) =>
      drawn(width, height, (canvas) => {
        canvas.clipRRect(RRect.MakeRectXY([0.5, 3, width - 2.25, height], 30, 30), true);
        canvas.concat([0, -1, width, 1, 0, 0, 0, 0, 1]);
        paint(canvas);
      });
    const options = { alphaType: AlphaType.Premul };
    const ours = draw((c) =>
      byPipeline(() => c.drawPixels([0, 0], bytes, height, width, rgba8888, options)),
    );
    const theirs = draw((c) => c.drawImage(Image.MakeRasterData(rgbaInfo(height, width), bytes)));
    expect(maxDifference(rgba(ours), rgba(theirs))).toBeLessThanOrEqual(2);
  });
});

describe('against formulas', () => {
  test('enlarge by the bilinear formula at any scale', () => {
    fc.assert(
      fc.property(int(2, 20), int(2, 9), int(20, 90), int(9, 40), (width, height, wide, high) => {
        const bytes = frameBytes(width, height, AlphaType.Opaque, wide);
        const between = (i, from, to, read) => {
          const at = Math.min(from - 1, Math.max(0, ((i + 0.5) * from) / to - 0.5));
          return read(Math.floor(at)) * (1 - (at % 1)) + read(Math.ceil(at)) * (at % 1);
        };
        const expected = Array.from({ length: wide * high * 4 }, (_, i) =>
          between(Math.floor(i / 4 / wide), height, high, (y) =>
            between((i >> 2) % wide, width, wide, (x) => bytes[(y * width + x) * 4 + (i % 4)]),
          ),
        );
        const surface = drawn(wide, high, (canvas) =>
          byPipeline(() =>
            canvas.drawPixels([0, 0], bytes, width, height, rgba8888, {
              targetWidth: wide,
              targetHeight: high,
            }),
          ),
        );
        expect(maxDifference(rgba(surface), expected)).toBeLessThan(2);
      }),
    );
  });

  const shrunk = (bytes, width, height, targetWidth, targetHeight) =>
    rgba(
      drawn(targetWidth, targetHeight, (canvas) =>
        byPipeline(() =>
          canvas.drawPixels([0, 0], bytes, width, height, gray8, { targetWidth, targetHeight }),
        ),
      ),
    ).filter((_, i) => i % 4 === 0);

  test('shrink with a triangle as wide as two output pixels, each direction by itself', () => {
    const mean = (i, from, to, read) => {
      const [middle, reach] = [((i + 0.5) * from) / to - 0.5, from / to];
      const limit = Math.min(reach, middle + 1, from - middle) - 1e-3;
      let [sum, total] = [0, 0];
      for (let at = Math.ceil(middle - limit); at < middle + limit; at++) {
        sum += read(at) * (reach - Math.abs(at - middle));
        total += reach - Math.abs(at - middle);
      }
      return sum / total;
    };
    const sides = fc
      .tuple(int(1, 40), int(100, 1600))
      .map(([to, percent]) => [Math.floor((to * percent) / 100), to]);
    fc.assert(
      fc.property(sides, sides, ([width, wide], [height, high]) => {
        const bytes = noise(width * height, wide);
        const expected = Array.from({ length: wide * high }, (_, i) =>
          mean(Math.floor(i / wide), height, high, (y) =>
            mean(i % wide, width, wide, (x) => bytes[y * width + x]),
          ),
        );
        expect(maxDifference(shrunk(bytes, width, height, wide, high), expected)).toBeLessThan(1.2);
      }),
      { numRuns: 60 },
    );
  });

  test.each([1.5, 2, 3, 7.3, 15.9, 16.1, 70, 700])(
    'stripes go grey at a %f-fold reduction',
    (factor) => {
      const target = Math.round(4200 / factor);
      for (const [width, height, wide, high] of [
        [4200, 1, target, 1],
        [1, 4200, 1, target],
      ]) {
        const inner = shrunk(fill(2100, [0, 255]), width, height, wide, high).subarray(1, -1);
        expect(maxDifference(inner, fill(inner.length, [128]))).toBeLessThanOrEqual(
          factor < 4 ? 15 : 4,
        );
      }
    },
  );

  test('a tilted frame has every pixel where the matrix puts it, at any reduction', () => {
    // A linear ramp comes through any symmetric filter as it is.
    const [width, height] = [900, 700];
    const ramps = new Uint8Array(width * height * 3).map((_, i) => {
      const [x, y] = [Math.floor(i / 3) % width, Math.floor(i / 3 / width)];
      return Math.round([(x + 0.5) / 4, (y + 0.5) / 3, 7][i % 3]);
    });
    const scale = fc.constantFrom(0.05, 0.3, 0.7, 1, 1.6);
    fc.assert(
      fc.property(int(1, 359), scale, scale, (angle, scaleX, scaleY) => {
        const matrix = skia.Matrix.Translate(300, 100)
          .preRotate(angle)
          .preScale(scaleX, scaleY)
          .preTranslate(-450, -350);
        const ours = rgba(
          drawn(600, 200, (canvas) => {
            canvas.concat(matrix);
            byPipeline(() => canvas.drawPixels([0, 0], ramps, width, height, PixelFormat.rgb888));
          }),
        );
        const [a, b, e, c, d, f] = matrix.invert().toArray();
        let [worst, compared] = [0, 0];
        for (let i = 0; i < 600 * 200; i++) {
          const [x, y] = [(i % 600) + 0.5, Math.floor(i / 600) + 0.5];
          const [u, v] = [a * x + b * y + e, c * x + d * y + f];
          if (Math.min(u, v, width - u, height - v) < 45) continue;
          worst = Math.max(
            worst,
            Math.abs(ours[4 * i] - u / 4),
            Math.abs(ours[4 * i + 1] - v / 3),
            255 - ours[4 * i + 3],
          );
          compared++;
        }
        expect(compared).toBeGreaterThan(500);
        expect(worst).toBeLessThan(2.5);
      }),
      { numRuns: 40 },
    );
  });

  test('stripes go grey when tilted and shrunk', () => {
    const surface = drawn(60, 60, (canvas) => {
      canvas.rotate(10, 30, 30);
      byPipeline(() =>
        canvas.drawPixels([-20, -20], fill(45_000, [0, 255]), 300, 300, gray8, {
          targetWidth: 100,
        }),
      );
    });
    expect(maxDifference(rgba(surface), fill(3600, [128, 128, 128, 255]))).toBeLessThanOrEqual(15);
  });
});

function expectOneAxisShrinks(canvasFor, paint = null) {
  const lines = (length, period) =>
    Uint8Array.from({ length }, (_, i) => (Math.floor(i / period) % 2) * 255);
  const asHalves = (grays) =>
    Uint16Array.from({ length: grays.length * 4 }, (_, i) =>
      i % 4 === 3 || grays[i >> 2] ? 0x3c00 : 0,
    );
  for (const [width, height, period] of [
    [256, 32, 256],
    [32, 250, 1],
    [47, 32, 47],
  ]) {
    const grays = lines(width * height, period);
    const expected = [...lines(1024, period > 1 ? 32 : 1)].flatMap((v) => [v, v, v, 255]);
    for (const [bytes, format] of [
      [grays, gray8],
      [asHalves(grays), rgbaF16],
    ]) {
      const options = { targetWidth: 32, targetHeight: 32, paint };
      const result = canvasFor((c) => c.drawPixels([0, 0], bytes, width, height, format, options));
      expect(maxDifference(rgba(result), expected)).toBeLessThanOrEqual(1);
    }
  }
}

describe('shrinking one direction leaves the other sharp', () => {
  const plain = (draw) => drawn(32, 32, draw);
  test('on a raster surface', () => expectOneAxisShrinks(plain));
  test('with any blend mode', () =>
    expectOneAxisShrinks(plain, new Paint({ blendMode: BlendMode.Plus })));
  test('in a picture', () =>
    expectOneAxisShrinks((draw) => recorded(32, 32, draw).toImage(32, 32)));
  test('on half floats', () =>
    expectOneAxisShrinks((draw) => {
      const surface = Surface.MakeRaster(
        ImageInfo.Make(32, 32, ColorType.RGBA_F16, AlphaType.Premul),
      );
      draw(surface.getCanvas());
      return surface;
    }));
  describeGpu('on a GPU', (context) => {
    test('too', () => expectOneAxisShrinks((draw) => drawnIn(context, 32, 32, draw)));
  });
});

test('the baseline instructions give the same bytes', () => {
  const digest = () => {
    const { Paint, RRect, Surface } = require('skia-direct');
    const { createHash } = require('node:crypto');
    const bytes = createHash('shake256', { outputLength: 77 * 50 * 4 }).digest();
    const surface = Surface.MakeRasterN32Premul(200, 200);
    const [canvas, hash] = [surface.getCanvas(), createHash('sha1')];
    canvas.clipRRect(RRect.MakeOval([0, 0, 200, 200]), true);
    for (const format of [0, 1, 2, 3, 4, 6, 7]) {
      for (const targetWidth of [77, 150, 50, 9, 3]) {
        for (const angle of [0, 90, 180, 10]) {
          const paint = new Paint({ blendMode: angle === 90 ? 1 : 3 });
          canvas.save();
          canvas.rotate(angle, 100, 100);
          canvas.drawPixels([20, 20], bytes, 77, 50, format, {
            alphaType: 3 - (angle % 4),
            targetWidth,
            paint,
          });
          canvas.restore();
          hash.update(surface.peekPixels().addr());
        }
      }
    }
    return [
      hash.digest('hex'),
      require('./lib/native/generated/raster/routes').native.counts().frames,
    ];
  };
  expect(runInChild(digest, { env: { SKIA_DIRECT_NO_AVX2: '1' } })).toEqual([
    runInChild(digest)[0],
    140,
  ]);
});
