const {
  BlendMode,
  Blender,
  ColorFilter,
  ColorSpace,
  CubicResampler,
  FilterMode,
  HueMethod,
  Image,
  InterpolationSpace,
  Matrix,
  Paint,
  Picture,
  RuntimeEffect,
  Shader,
  TileMode,
  AlphaType,
} = require('skia-direct');
const {
  BLUE,
  CLEAR,
  GREEN,
  RED,
  expectPixels,
  filled,
  grey,
  imageOf,
  toGamma,
} = require('../support/formula');
const { drawn, maxDifference, recorded, rgba, rgbaInfo } = require('../support/pixels');

const shaded = (shader, width = 32, height = width) => filled(width, height, { shader });
const RAMP = ['black', 'white'];
const ramp = (...rest) => Shader.MakeLinearGradient([0, 0], [32, 0], ...rest);
const along = (x) => (x + 0.5) / 32;

describe('gradients', () => {
  test.each([
    ['Clamp', (t) => grey(t)],
    ['Repeat', (t) => grey(t - Math.floor(t))],
    ['Mirror', (t) => grey(1 - Math.abs(1 - (Math.abs(t) % 2)))],
    ['Decal', (t) => (t < 0 || t > 1 ? CLEAR : grey(t))],
  ])('linear, tiled by %s', (mode, color) => {
    const shader = Shader.MakeLinearGradient([8, 0], [16, 0], RAMP, null, TileMode[mode]);
    expectPixels(shaded(shader), (x) => color((x + 0.5 - 8) / 8));
  });

  test('positions, hard stops and typed lists', () => {
    const colors = Uint32Array.of(0xff000000, 0xffffffff, 0xffff0000, 0xffff0000);
    expectPixels(shaded(ramp(colors, Float32Array.of(0, 0.25, 0.25, 1))), (x) =>
      x < 8 ? grey(along(x) * 4) : RED,
    );
    expectPixels(shaded(ramp(['red'])), () => RED);
  });

  test('a local matrix, given in any of three ways', () => {
    const turn = Matrix.RotateDeg(90);
    for (const shader of [
      ramp(RAMP, null, null, turn),
      ramp(RAMP, { localMatrix: turn }),
      ramp(RAMP).makeWithLocalMatrix(turn),
    ]) {
      expectPixels(shaded(shader), (x, y) => grey(along(y)));
    }
    expectPixels(shaded(ramp(RAMP, { localMatrix: Matrix.Scale(0, 0) })), () => CLEAR);
  });

  test('radial and two-point conical', () => {
    const distance = (x, y) => Math.hypot(x + 0.5 - 16, y + 0.5 - 12);
    expectPixels(shaded(Shader.MakeRadialGradient([16, 12], 10, RAMP)), (x, y) =>
      grey(distance(x, y) / 10),
    );
    // The circle through a point, from (0, 12) with radius 0 to (16, 12) with radius 32.
    const cone = Shader.MakeTwoPointConicalGradient([0, 12], 0, [16, 12], 32, RAMP);
    expectPixels(shaded(cone), (x, y) => {
      const [dx, dy] = [x + 0.5, y + 0.5 - 12];
      return grey(
        (-32 * dx + Math.sqrt((32 * dx) ** 2 + 4 * 768 * (dx * dx + dy * dy))) / (2 * 768),
      );
    });
  });

  test('sweep', () => {
    const degrees = (x, y) => ((Math.atan2(y - 15.5, x - 15.5) * 180) / Math.PI + 360) % 360;
    expectPixels(shaded(Shader.MakeSweepGradient([16, 16], RAMP)), (x, y) =>
      grey(degrees(x, y) / 360),
    );
    expectPixels(shaded(Shader.MakeSweepGradient([16, 16], 90, 180, RAMP)), (x, y) =>
      grey(degrees(x, y) / 90 - 1),
    );
  });

  test('interpolation', () => {
    expectPixels(shaded(ramp(RAMP, { interpolationSpace: InterpolationSpace.SRGBLinear })), (x) =>
      grey(toGamma(along(x))),
    );
    expectPixels(shaded(ramp(RAMP, { interpolationSpace: InterpolationSpace.OKLab })), (x) =>
      grey(toGamma(along(x) ** 3)),
    );
    const fade = ['red', [0, 0, 1, 0]];
    expectPixels(shaded(ramp(fade, { inPremul: true })), (x) => [1 - along(x), 0, 0, 1 - along(x)]);
    expectPixels(shaded(ramp(fade)), (x) =>
      [1 - along(x), 0, along(x), 1].map((v) => v * (1 - along(x))),
    );
    const middle = (hueMethod) =>
      shaded(
        Shader.MakeLinearGradient([0, 0], [1, 0], ['red', 'blue'], {
          interpolationSpace: InterpolationSpace.HSL,
          hueMethod,
        }),
        1,
      );
    expectPixels(middle(HueMethod.Shorter), () => [1, 0, 1, 1]);
    expectPixels(middle(HueMethod.Longer), () => GREEN);
  });

  test.each([
    [() => ramp([]), /colors.length to be from 1 to 16384, got 0/],
    [() => ramp(RAMP, [0]), /positions/],
    [() => ramp(RAMP, [0.6, 0.5]), /positions\[1\] to be in rising order/],
    [() => ramp(RAMP, [0, NaN]), /positions/],
    [() => ramp(['red', 'nope']), /colors\[1\] to be a CSS colour/],
    [() => ramp(RAMP, null, 9), /TileMode/],
    [() => Shader.MakeRadialGradient([0, 0], -1, RAMP), /radius/],
    [() => Shader.MakeSweepGradient([0, 0], 10, 5, RAMP), /endAngle/],
  ])('refuses %s', (make, message) => expect(make).toThrow(message));
});

describe('image shaders', () => {
  const image = imageOf(2, 2, (x, y) => [x, y, 0, 1]);
  const scale = Matrix.Scale(4, 4);

  test('clamp and pick the nearest pixel by default', () => {
    expectPixels(shaded(image.makeShader()), (x, y) => [x, y, 0, 1]);
    for (const args of [
      [scale],
      [scale.toArray()],
      [TileMode.Clamp, TileMode.Clamp, scale],
      [{}, scale],
    ]) {
      expectPixels(shaded(image.makeShader(...args)), (x, y) => [x >> 2, y >> 2, 0, 1]);
    }
    expect([image.makeShader().isAImage(), ramp(RAMP).isAImage()]).toEqual([true, false]);
  });

  test('tile each axis and filter', () => {
    expectPixels(shaded(image.makeShader(TileMode.Repeat, TileMode.Mirror)), (x, y) => [
      x % 2,
      ((y + 1) >> 1) % 2,
      0,
      1,
    ]);
    const smooth = image.makeShader(TileMode.Clamp, TileMode.Clamp, FilterMode.Linear, scale);
    expectPixels(shaded(smooth), (x, y) => [(x - 1.5) / 4, (y - 1.5) / 4, 0, 1], 2);
    expect(() => image.makeShader({ B: 5, C: 0 })).toThrow(/from 0 to 1/);
  });

  test('a raw shader does not premultiply', () => {
    const data = Image.MakeRasterData(
      rgbaInfo(1, 1, AlphaType.Unpremul),
      Uint8Array.of(200, 100, 50, 0),
    );
    const opaque = RuntimeEffect.MakeForShader(
      'uniform shader s; half4 main(float2 p) { return s.eval(p).rgb1; }',
    );
    expectPixels(shaded(opaque.makeShader(null, [data.makeRawShader()])), () =>
      [200, 100, 50, 255].map((v) => v / 255),
    );
    expectPixels(shaded(opaque.makeShader(null, [data.makeShader()])), () => grey(0));
    expect(() => data.makeRawShader(CubicResampler.Mitchell())).toThrow(/cubic/);
  });

  test('outlive their image and its bytes', () => {
    const bytes = Uint8Array.of(0, 0, 255, 255);
    const shared = Image.MakeRasterData(rgbaInfo(1, 1), bytes);
    const shader = shared.makeShader();
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    shared.dispose();
    expectPixels(shaded(shader), () => BLUE);
  });

  test('from a picture', () => {
    const picture = recorded(8, 8, (canvas) => canvas.drawRect([0, 0, 2, 8], new Paint('red')));
    const stripes = (...rest) =>
      shaded(picture.makeShader(TileMode.Repeat, TileMode.Repeat, ...rest));
    expectPixels(stripes(), (x) => (x % 8 < 2 ? RED : CLEAR));
    expectPixels(stripes(FilterMode.Nearest, Matrix.Scale(2, 2), [0, 0, 4, 4]), (x) =>
      x % 8 < 4 ? RED : CLEAR,
    );
  });
});

describe('other shaders', () => {
  test('colour, empty, blend, clamp and filter', () => {
    const red = Shader.MakeColor('red');
    expectPixels(shaded(red), () => RED);
    expectPixels(shaded(Shader.MakeEmpty()), () => CLEAR);
    expect([red.isOpaque(), Shader.MakeColor(0x80000000).isOpaque()]).toEqual([true, false]);
    expectPixels(shaded(Shader.MakeColor(grey(0.5), ColorSpace.MakeSRGBLinear())), () =>
      grey(toGamma(0.5)),
    );
    expectPixels(shaded(Shader.MakeBlend(BlendMode.Modulate, red, ramp(RAMP))), (x) => [
      along(x),
      0,
      0,
      1,
    ]);
    expectPixels(
      shaded(
        Shader.MakeBlend(Blender.MakeArithmetic(0, 0.25, 0.75, 0), red, Shader.MakeColor('blue')),
      ),
      () => [0.75, 0, 0.25, 1],
    );
    expectPixels(shaded(Shader.MakeCoordClamp(ramp(RAMP), [8, 0, 16, 32])), (x) =>
      grey(Math.min(0.5, Math.max(0.25, along(x)))),
    );
    expectPixels(
      shaded(ramp(RAMP).makeWithColorFilter(ColorFilter.MakeLighting('lime', 'blue'))),
      (x) => [0, along(x), 1, 1],
    );
    expectPixels(shaded(ramp(RAMP).makeWithWorkingColorSpace(ColorSpace.MakeSRGBLinear())), (x) =>
      grey(toGamma(along(x))),
    );
  });

  test('noise has the mean, seed and period that SVG gives it', () => {
    const alphas = (shader) => rgba(shaded(shader, 64)).filter((_, i) => i % 4 === 3);
    const mean = (shader) => alphas(shader).reduce((sum, v) => sum + v) / 64 / 64 / 255;
    expect(mean(Shader.MakeFractalNoise(0.3, 0.3, 2, 1))).toBeCloseTo(0.5, 1);
    expect(mean(Shader.MakeTurbulence(0.3, 0.3, 1, 1))).toBeCloseTo(0.2, 1);
    expect(mean(Shader.MakeTurbulence(0.3, 0.3, 0, 1))).toBe(0);
    const seeded = (seed, octaves = 12) => alphas(Shader.MakeFractalNoise(0.1, 0.1, octaves, seed));
    expect(maxDifference(seeded(1), seeded(2))).toBeGreaterThan(50);
    expect(maxDifference(seeded(1), seeded(1, 255))).toBeLessThanOrEqual(1);
    const tile = alphas(Shader.MakeFractalNoise(0.125, 0.125, 1, 3, [32, 32]));
    expect(maxDifference(tile.subarray(0, 16), tile.subarray(32, 48))).toBeLessThanOrEqual(1);
    expect(() => Shader.MakeTurbulence(1, 1, 256, 0)).toThrow(/numOctaves/);
    expect(() => Shader.MakeTurbulence(1, 1, 1, 0, [-1, 1])).toThrow(/tileSize/);
  });

  test('clips by its alpha', () => {
    const surface = drawn(32, 1, (canvas) => {
      canvas.clipShader(ramp([0, 0xff000000]));
      canvas.drawColor('red');
    });
    expectPixels(surface, (x) => RED.map((v) => v * along(x)));
  });
});

test.each([[[0, 0.5]], [[0.5, 1]], [[1 / 3, 2 / 3]]])(
  'a gradient with stops at %j keeps them when its picture is serialized',
  (positions) => {
    const shader = Shader.MakeLinearGradient([0, 0], [24, 0], ['black', 'white'], positions);
    const picture = recorded(24, 1, (canvas) => canvas.drawPaint(new Paint().setShader(shader)));
    const copy = Picture.MakeFromData(picture.serialize());
    const reds = rgba(drawn(24, 1, (canvas) => canvas.drawPicture(copy))).filter(
      (_, i) => i % 4 === 0,
    );
    const [start, end] = positions;
    const share = (x) => Math.min(1, Math.max(0, ((x + 0.5) / 24 - start) / (end - start)));
    expect(
      maxDifference(
        reds,
        reds.map((_, x) => 255 * share(x)),
      ),
    ).toBeLessThanOrEqual(1);
  },
);
