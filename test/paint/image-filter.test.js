const {
  BlendMode,
  ColorChannel,
  ColorFilter,
  FilterMode,
  ImageFilter: F,
  MapDirection,
  Matrix,
  Paint,
  Shader,
  TileMode,
} = require('skia-direct');
const {
  BLUE,
  CLEAR,
  RED,
  black,
  blurredEdge,
  expectPixels,
  grey,
  imageOf,
  inside,
} = require('../support/formula');
const { drawn, recorded } = require('../support/pixels');

const ALL = [0, 0, 32, 32];
const BOX = [8, 10, 20, 24];
const shade = (x, y) => [x / 31, y / 31, ((x * y) % 5) / 4, 1];
const source = (x, y) => (inside(x, y, BOX) ? shade(x, y) : CLEAR);
const image = imageOf(32, 32, source);
const filtered = (imageFilter, what = image) =>
  drawn(32, 32, (canvas) => canvas.drawImage(what, 0, 0, new Paint({ imageFilter })));
const flood = (color, crop) => F.MakeShader(Shader.MakeColor(color), crop);
const srcOver = (top, bottom) => top.map((v, c) => v + bottom[c] * (1 - top[3]));
const wrap = (value, start, size) => start + ((((value - start) % size) + size) % size);
const boxBlur = (x, y, sx, sy) =>
  (blurredEdge(x + 0.5 - 8, sx) - blurredEdge(x + 0.5 - 20, sx)) *
  (blurredEdge(y + 0.5 - 10, sy) - blurredEdge(y + 0.5 - 24, sy));

function extreme(pick, x, y) {
  const near = [];
  for (let dy = -1; dy <= 1; dy++)
    for (let dx = -2; dx <= 2; dx++) near.push(source(x + dx, y + dy));
  return CLEAR.map((_, c) => pick(...near.map((color) => color[c])));
}

test.each([
  ['empty', F.MakeEmpty(), () => CLEAR],
  ['offset', F.MakeOffset(3, -2), (x, y) => source(x - 3, y + 2)],
  [
    'a crop rectangle',
    F.MakeOffset(3, 0, null, [0, 0, 14, 32]),
    (x, y) => (x < 14 ? source(x - 3, y) : CLEAR),
  ],
  ['crop', F.MakeCrop([0, 0, 14, 32]), (x, y) => (x < 14 ? source(x, y) : CLEAR)],
  [
    'a tiled crop',
    F.MakeCrop([10, 12, 14, 15], TileMode.Repeat),
    (x, y) => source(wrap(x, 10, 4), wrap(y, 12, 3)),
  ],
  [
    'tile',
    F.MakeTile([10, 12, 14, 15], [0, 0, 16, 32]),
    (x, y) => (x < 16 ? source(wrap(x, 10, 4), wrap(y, 12, 3)) : CLEAR),
  ],
  [
    'matrix transform',
    F.MakeMatrixTransform(Matrix.Scale(2, 1), FilterMode.Nearest),
    (x, y) => source(x >> 1, y),
  ],
  ['a matrix with no inverse', F.MakeMatrixTransform(Matrix.Scale(0, 1)), () => CLEAR],
  [
    'local matrix',
    F.MakeOffset(1, 1).makeWithLocalMatrix(Matrix.Scale(3, 2)),
    (x, y) => source(x - 3, y - 2),
  ],
  [
    'compose',
    F.MakeCompose(F.MakeOffset(4, 0), F.MakeCrop([0, 0, 10, 32])),
    (x, y) => (x < 14 ? source(x - 4, y) : CLEAR),
  ],
  ['compose of nothing', F.MakeCompose(null, null), source],
  ['no blur', F.MakeBlur(0, 0), source],
  [
    'merge',
    F.MakeMerge([flood('blue'), null, F.MakeOffset(4, 4)]),
    (x, y) => srcOver(source(x - 4, y - 4), srcOver(source(x, y), BLUE)),
  ],
  [
    'blend',
    F.MakeBlend(BlendMode.SrcIn, null, flood('red')),
    (x, y) => (inside(x, y, BOX) ? RED : CLEAR),
  ],
  [
    'arithmetic',
    F.MakeArithmetic(0.25, 0.25, 0.5, 0, true, null, flood('red')),
    (x, y) => source(x, y).map((v, c) => 0.25 * v * RED[c] + 0.25 * RED[c] + 0.5 * v),
  ],
  [
    'colour filter',
    F.MakeColorFilter(ColorFilter.MakeLighting('red', 0)),
    (x, y) => source(x, y).map((v, c) => v * RED[c]),
  ],
  ['dilate', F.MakeDilate(2, 1), (x, y) => extreme(Math.max, x, y)],
  ['erode', F.MakeErode(2, 1), (x, y) => extreme(Math.min, x, y)],
  [
    'displacement',
    F.MakeDisplacementMap(ColorChannel.R, ColorChannel.G, 6, flood('red')),
    (x, y) => source(x + 3, y - 3),
  ],
  [
    'drop shadow',
    F.MakeDropShadow(3, 4, 0, 0, 'blue'),
    (x, y) => srcOver(source(x, y), inside(x - 3, y - 4, BOX) ? BLUE : CLEAR),
  ],
  ['image', F.MakeImage(imageOf(4, 4, shade)), (x, y) => (x < 4 && y < 4 ? shade(x, y) : CLEAR)],
  [
    'part of an image',
    F.MakeImage(image, [8, 10, 16, 18], ALL),
    (x, y) => source(8 + (x >> 2), 10 + (y >> 2)),
  ],
  [
    'picture',
    F.MakePicture(
      recorded(9, 9, (canvas) => canvas.drawColor('red')),
      [2, 2, 5, 5],
    ),
    (x, y) => (inside(x, y, [2, 2, 5, 5]) ? RED : CLEAR),
  ],
  ['shader', flood('blue', [0, 0, 5, 32]), (x) => (x < 5 ? BLUE : CLEAR)],
  [
    'magnifier',
    F.MakeMagnifier([8, 12, 16, 20], 2, 0, FilterMode.Nearest),
    (x, y) => (inside(x, y, [8, 12, 16, 20]) ? source(6 + (x >> 1), 8 + (y >> 1)) : null),
  ],
  [
    'convolution',
    F.MakeMatrixConvolution([2, 2], [1, 0, 0, 3], 0.25, 0, [1, 0], TileMode.Decal, true),
    (x, y) => source(x - 1, y).map((v, c) => (v + 3 * source(x, y + 1)[c]) / 4),
  ],
  [
    'convolution bias',
    F.MakeMatrixConvolution([1, 1], [0], 1, 51, [0, 0], TileMode.Decal, false),
    (x, y) => (inside(x, y, BOX) ? grey(0.2) : CLEAR),
  ],
])('%s', (_, filter, formula) => expectPixels(filtered(filter), formula));

test('blurs and shadows are Gaussian', () => {
  const box = imageOf(32, 32, (x, y) => black(Number(inside(x, y, BOX))));
  expectPixels(filtered(F.MakeBlur(3, 1.5), box), (x, y) => black(boxBlur(x, y, 3, 1.5)), 8);
  expectPixels(
    filtered(F.MakeDropShadowOnly(2, -1, 3, 1.5, 'black')),
    (x, y) => black(boxBlur(x - 2, y + 1, 3, 1.5)),
    8,
  );
  expectPixels(filtered(F.MakeBlur(3, 3, TileMode.Clamp, null, BOX), box), (x, y) =>
    black(Number(inside(x, y, BOX))),
  );
});

describe('lights on a flat surface', () => {
  const flat = imageOf(32, 32, () => black(1));
  const HEIGHT = 2;
  const AT = [10, 12, 20];
  const unit = (v) => v.map((n) => n / Math.hypot(...v));
  const toPoint = (x, y) => unit([AT[0] - x - 0.5, AT[1] - y - 0.5, AT[2] - HEIGHT]);
  const SPOT = [AT, [10, 12, 0], 3, 80];

  describe.each([
    ['Distant', [[3, 0, 4]], () => [0.6, 0, 0.8], () => 1],
    ['Point', [AT], toPoint, () => 1],
    ['Spot', SPOT, toPoint, (light) => light[2] ** 3],
  ])('%s', (kind, where, towards, strength) => {
    const check = (filter, color) =>
      expectPixels(
        filtered(filter, flat),
        (x, y) => (inside(x, y, [2, 2, 30, 30]) ? color(towards(x, y)) : null),
        2,
      );

    test('diffuse', () => {
      check(F[`Make${kind}LitDiffuse`](...where, 'white', HEIGHT, 0.9), (light) =>
        grey(0.9 * light[2] * strength(light)),
      );
    });

    test('specular', () => {
      check(F[`Make${kind}LitSpecular`](...where, 'white', HEIGHT, 0.9, 8), (light) => {
        return Array(4).fill(
          0.9 * unit([light[0], light[1], light[2] + 1])[2] ** 8 * strength(light),
        );
      });
    });
  });
});

test('bounds and structure', () => {
  const dilate = F.MakeDilate(2, 3, F.MakeOffset(10, 0));
  expect(dilate.filterBounds([0, 0, 4, 4]).toArray()).toEqual([8, -3, 16, 7]);
  expect(
    dilate.filterBounds([0, 0, 4, 4], Matrix.Scale(2, 1), MapDirection.Reverse).toArray(),
  ).toEqual([-24, -3, -12, 7]);
  expect(dilate.computeFastBounds([0, 0, 4, 4]).toArray()).toEqual([8, -3, 16, 7]);
  expect([dilate.canComputeFastBounds(), flood('red').canComputeFastBounds()]).toEqual([
    true,
    false,
  ]);
  expect(flood('red').computeFastBounds(ALL)).toBeNull();
  expect(dilate.countInputs()).toBe(1);
  expect(dilate.getInput(0).filterBounds([0, 0, 4, 4]).left).toBe(10);
  expect(dilate.getInput(0).getInput(0)).toBeNull();
  expect(dilate.asAColorFilter()).toBeNull();
  expect(
    F.MakeColorFilter(ColorFilter.MakeBlend('red', BlendMode.SrcIn)).asAColorFilter().asAColorMode()
      .color,
  ).toBe(0xffff0000);
});

test('a backdrop layer starts as what is under it, filtered', () => {
  const surface = drawn(32, 32, (canvas) => {
    canvas.drawImage(imageOf(32, 32, shade));
    canvas.clipRect(BOX);
    canvas.saveLayer({ backdrop: F.MakeOffset(2, 0) });
    canvas.drawRect([0, 0, 32, 12], new Paint('red'));
    canvas.restore();
  });
  expectPixels(surface, (x, y) =>
    !inside(x, y, BOX) ? shade(x, y) : y < 12 ? RED : shade(x - 2, y),
  );
});

const convolve = (size, kernel, offset) =>
  F.MakeMatrixConvolution(size, kernel, 1, 0, offset, TileMode.Decal, true);

test.each([
  [() => F.MakeBlur(-1, 0), /sigmaX/],
  [() => F.MakeBlur(1, NaN), /sigmaY/],
  [() => F.MakeOffset(0, 0, Shader.MakeEmpty()), /input.*ImageFilter/],
  [() => F.MakeOffset(0, 0, null, [5, 0, 1, 1]), /cropRect/],
  [() => F.MakeMagnifier(ALL, 0.5, 0), /zoomAmount/],
  [() => F.MakePointLitSpecular([0, 0, 1], 'red', 1, 1), /shininess/],
  [() => F.MakeTile([0, 0, 1e7, 9], ALL), /repeated rectangle to be at most 16384/],
  [() => F.MakeDisplacementMap(0, 0, -1e9, null), /scale/],
  [() => F.MakeEmpty().getInput(5), /index/],
  [() => convolve([3, 3], [1], [1, 1]), /kernel.*9/],
  [() => convolve([65536, 65536], [], [0, 0]), /kernelSize/],
  [() => convolve([1, 1], [1], [0, 1]), /kernelOffset.y/],
])('refuses %s', (make, message) => expect(make).toThrow(message));

test('a crop to everything changes nothing', () => {
  const imageFilter = F.MakeCrop([-3e38, -3e38, 3e38, 3e38], TileMode.Decal, null);
  const surface = drawn(4, 4, (canvas) =>
    canvas.drawPaint(new Paint({ color: 'red', imageFilter })),
  );
  expect(surface.peekPixels().getColor(1, 1)).toBe(0xffff0000);
});
