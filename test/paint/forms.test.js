// The forms in which Skia's reference and CanvasKit call paints and effects.

const {
  BlendMode,
  ColorFilter,
  ColorSpace,
  ImageFilter,
  Matrix,
  Paint,
  Path,
  PathEffect,
  Rect,
  Shader,
  StrokeRec,
  TileMode,
} = require('skia-direct');
const { filling, refused, testForms } = require('../support/forms');
const { drawn, rgba } = require('../support/pixels');

const BOX = [0, 0, 4, 4];
const dash = () => PathEffect.MakeDash([4, 2], 1);

describe('path effects', () => {
  const pattern = (effect) => [effect.asADash().intervals, effect.asADash().phase];
  const stroke = () => new StrokeRec().setStrokeStyle(2);
  testForms([
    [() => pattern(PathEffect.MakeDash([4, 2, 9, 9], 2, 1)), [[4, 2], 1]],
    [
      () => filling({ fCount: 0 }, (info) => dash().asADash(info))[1],
      expect.objectContaining({ fCount: 2, fIntervals: [4, 2], fPhase: 1 }),
    ],
    [
      () => filling(new Rect(), (dst) => PathEffect.MakeDiscrete(1, 2).computeFastBounds(dst, BOX)),
      [true, [-2, -2, 6, 6]],
    ],
    [
      () =>
        filling({}, (out) =>
          PathEffect.MakeDash([4, 4]).asPoints(
            out,
            Path.Line([0, 0], [12, 0]),
            stroke(),
            Matrix.I(),
          ),
        )[1].points.flatMap((p) => [...p]),
      [2, 0, 10, 0],
    ],
    [() => dash().asPoints({}, Path.Rect(BOX), stroke(), Matrix.I(), null), false],
    [() => PathEffect.Deserialize(dash().serialize(), 8), null],
    [() => pattern([dash().serialize()].map(PathEffect.Deserialize)[0]), [[4, 2], 1]],
    [() => PathEffect.Deserialize(null), null],
  ]);
});

describe('paints and filters', () => {
  const identity = Array.from({ length: 20 }, (_, i) => Number(i % 6 === 0));
  const moved = (dx) => ImageFilter.MakeOffset(dx, 0);
  const reach = (filter) => filter.computeFastBounds(BOX);
  testForms([
    [() => new Paint([0.5, 0.5, 0.5, 1], ColorSpace.MakeSRGBLinear()).getColor(), 0xffbcbcbc],
    [() => filling(new Rect(), (out) => new Paint().computeFastBounds(BOX, out)), [BOX, BOX]],
    [
      () => ColorFilter.MakeBlend('red', null, BlendMode.SrcIn).asAColorMode(),
      { color: 0xffff0000, mode: BlendMode.SrcIn },
    ],
    [() => ColorFilter.MakeLuma().asAColorMode([], []), refused('{ color, mode }')],
    [
      () => filling([], (out) => ColorFilter.MakeMatrix(identity).asAColorMatrix(out)),
      [true, identity],
    ],
    [() => reach(ImageFilter.MakeMerge([moved(1), moved(9)], 1)), [1, 0, 5, 4]],
    [() => reach(ImageFilter.MakeMerge(moved(1), moved(9), [0, 0, 11, 4])), [1, 0, 11, 4]],
    [() => ImageFilter.MakeDropShadow(1, 1, 1, 1, 'red', null, null, BOX), refused('cropRect?')],
    [
      () => ImageFilter.MakeDropShadowOnly(1, 1, 1, 1, 'red', ColorSpace.MakeSRGB(), null),
      refused('in sRGB'),
    ],
    [() => moved(1).asAColorFilter([]), refused('returns the filter')],
    [() => Shader.MakeEmpty().isAImage(new Matrix(), []), refused('isAImage()')],
    [() => Shader.MakeSweepGradient(1, 1, ['red', 'blue']), refused('(center,')],
  ]);
});

describe('gradients', () => {
  const colors = ['red', [0, 0, 1, 0]];
  const ends = [
    [0, 0],
    [5, 0],
  ];
  const matrix = Matrix.Translate(1, 0);
  const pixels = (shader) => rgba(drawn(8, 1, (canvas) => canvas.drawPaint(new Paint({ shader }))));
  const linear = (...args) => pixels(Shader.MakeLinearGradient(...args));
  const options = { tileMode: TileMode.Mirror, localMatrix: matrix, inPremul: true };
  const colorSpace = ColorSpace.MakeSRGBLinear();

  test("Skia's pair of points, count and flags", () => {
    const expected = linear(...ends, colors, options);
    expect(linear(ends, [...colors, 'lime'], [0, 1, 1], 2, TileMode.Mirror, 1, matrix)).toEqual(
      expected,
    );
    expect(linear(ends, colors, null, 2, TileMode.Mirror, 0, matrix)).not.toEqual(expected);
  });

  test("CanvasKit's flags and colour space", () => {
    const greys = ['gray', '#4440'];
    expect(linear(...ends, greys, null, TileMode.Mirror, matrix, 1, colorSpace)).toEqual(
      linear(...ends, greys, { ...options, colorSpace }),
    );
  });
});
