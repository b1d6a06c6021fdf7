const { inspect } = require('node:util');
const {
  DiscretePathEffect,
  Matrix,
  Paint,
  Path,
  PathEffect,
  Point,
  StrokeRec,
} = require('skia-direct');
const { coverageOf } = require('../support/pixels');
const { expectSafeReader, serializedFixture } = require('../support/serialized');

const LIMIT = expect.objectContaining({ code: 'ERR_SKIA_LIMIT' });
const line = (length = 20) => Path.Line([0, 0], [length, 0]);
const hairline = () => new StrokeRec(StrokeRec.InitStyle.Hairline);
const apply = (effect, path = line()) => effect.filterPath(path, hairline()).toSVGString();
const tick = () => Path.Line([0, 0], [0, 1]);

const everyKind = () =>
  [
    PathEffect.MakeDash([3, 1], 1),
    PathEffect.MakeCorner(2),
    PathEffect.MakeDiscrete(4, 1, 7),
    PathEffect.MakePath1D(tick(), 8, 2, PathEffect.Path1DStyle.Rotate),
    PathEffect.MakeLine2D(1, Matrix.Scale(4, 4)),
    PathEffect.MakePath2D(Matrix.Scale(5, 5), tick()),
    PathEffect.MakeCompose(PathEffect.MakeDash([2, 2]), PathEffect.MakeTrim(0.25, 0.5)),
  ].reduce(PathEffect.MakeSum);

function paintWith(effect) {
  const paint = new Paint();
  paint.setPathEffect(effect);
  return paint;
}

describe('each effect', () => {
  test('dash', () => {
    expect(apply(PathEffect.MakeDash(new Float32Array([6, 4]), 2))).toBe(
      'M0 0L4 0M8 0L14 0M18 0L20 0',
    );
    expect(PathEffect.MakeDash([1, 1]).filterPath(line(), new StrokeRec())).toBeNull();
  });

  test('corner', () => {
    expect(apply(PathEffect.MakeCorner(2), line().lineTo(20, 20))).toMatch(
      /^M0 0.*L18 0Q20 0 20 2.*L20 20$/,
    );
  });

  test('discrete', () => {
    const effect = DiscretePathEffect.Make(2, 0.5);
    expect(effect).toBeInstanceOf(DiscretePathEffect);
    const points = effect.filterPath(line(), hairline()).getPoints();
    expect(points.map((point) => Math.round(point.fX))).toEqual([
      0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20,
    ]);
    expect(points.every(({ fY }) => fY !== 0 && Math.abs(fY) <= 0.5)).toBe(true);
    expect(apply(PathEffect.MakeDiscrete(2, 0.5))).toBe(apply(effect));
    expect(apply(DiscretePathEffect.Make(2, 0.5, 1))).not.toBe(apply(effect));
  });

  test('1D, which turns a stroke into a fill', () => {
    const [rec, dst] = [hairline(), line()];
    expect(PathEffect.MakePath1D(tick(), 8, 2).filterPath(dst, dst, rec, null)).toBe(true);
    expect([dst.toSVGString(), rec.isFillStyle()]).toEqual(['M6 0L6 1M14 0L14 1', true]);
    const turned = PathEffect.MakePath1D(tick(), 30, 0, PathEffect.Path1DStyle.Rotate);
    expect(apply(turned, Path.Line([0, 0], [0, 20]))).toBe('M0 0L-1 0');
  });

  test('2D', () => {
    const box = Path.Rect([0, 0, 8, 8]);
    expect(apply(PathEffect.MakeLine2D(1, Matrix.Scale(4, 4)), box)).toBe('M2 2L10 2M2 6L10 6');
    expect(apply(PathEffect.MakePath2D(Matrix.Scale(4, 8), tick()), box)).toBe('M2 4L2 5M6 4L6 5');
  });

  test('trim, compose and sum', () => {
    const [trim, dash] = [PathEffect.MakeTrim(0.25, 0.5), PathEffect.MakeDash([8, 20])];
    expect(apply(trim)).toBe('M5 0L10 0');
    expect(apply(PathEffect.MakeTrim(0.25, 0.5, PathEffect.TrimMode.Inverted))).toBe(
      'M10 0L20 0M0 0L5 0',
    );
    expect(apply(PathEffect.MakeCompose(trim, dash))).toBe('M2 0L4 0');
    expect(apply(DiscretePathEffect.MakeSum(trim, dash))).toBe('M5 0L10 0M0 0L8 0');
    expect(apply(PathEffect.MakeCompose(null, trim))).toBe(apply(trim));
  });

  test('parameters that describe no effect give null', () => {
    expect([
      ...[[], [1], [1, 2, 3], [0, 0], [-1, 2]].map((intervals) => PathEffect.MakeDash(intervals)),
      PathEffect.MakeCorner(0),
      DiscretePathEffect.Make(1e-5, 1),
      DiscretePathEffect.Make(NaN, 1),
      PathEffect.MakePath1D(new Path(), 1),
      PathEffect.MakeLine2D(1, Matrix.Scale(0, 1)),
      PathEffect.MakeTrim(0, 1),
      PathEffect.MakeSum(null, null),
    ]).toEqual(Array(12).fill(null));
  });

  test('acts through a paint', () => {
    const paint = paintWith(PathEffect.MakePath2D(Matrix.Scale(2, 4), Path.Rect([0, 0, 1, 1])));
    const alphas = coverageOf(4, (canvas) => canvas.drawRect([0, 0, 4, 4], paint));
    expect(Array.from(alphas, (alpha) => alpha / 255).join('')).toBe('0000000001010000');
    expect(paint.getPathEffect().getTypeName()).toMatch(/Path2D/);
  });
});

describe('questions', () => {
  test('kind and bounds', () => {
    const effect = DiscretePathEffect.Make(4, 3);
    expect([
      effect.getFlattenableType(),
      DiscretePathEffect.GetFlattenableType(),
      PathEffect.Type.PathEffect,
    ]).toEqual([5, 5, 5]);
    expect(inspect(effect)).toMatch(/type: 'SkDiscretePathEffect/);
    expect([...effect.computeFastBounds([0, 0, 10, 10])]).toEqual([-3, -3, 13, 13]);
    expect([...paintWith(effect).computeFastBounds([0, 0, 10, 10])]).toEqual([-3, -3, 13, 13]);
    expect(PathEffect.MakePath1D(tick(), 1).computeFastBounds([0, 0, 1, 1])).toBeNull();
  });

  test('asADash, also after a round trip', () => {
    const { Dash, None } = PathEffect.DashType;
    const dash = PathEffect.Deserialize(PathEffect.MakeDash([3, 1], 6).serialize());
    expect(dash.asADash()).toEqual({ type: Dash, intervals: [3, 1], phase: 2 });
    const info = {};
    expect([PathEffect.MakeCorner(1).asADash(info), { ...info }]).toEqual([None, {}]);
    expect([dash.asADash(info), info]).toEqual([Dash, { intervals: [3, 1], phase: 2 }]);
  });

  test('asPoints', () => {
    const rec = new StrokeRec().setStrokeStyle(2);
    const dash = PathEffect.MakeDash([4, 4], 1);
    const { points, size, first, last } = dash.asPoints(line(25), rec, Matrix.I());
    expect([points, size]).toEqual([[new Point(9, 0), new Point(17, 0)], new Point(2, 1)]);
    expect([...first.getBounds(), ...last.getBounds()]).toEqual([0, -1, 3, 1, 23, -1, 25, 1]);
    const culled = dash.asPoints(
      Path.Line([0, 1e6], [0, 0]),
      rec,
      Matrix.Scale(2, 2),
      [-9, 0, 9, 20],
    );
    expect(culled.points).toEqual([new Point(0, 7)]);
    expect([
      dash.asPoints(Path.Line([0, 0], [9, 9]), rec, Matrix.I()),
      dash.asPoints(line(1e9), rec, Matrix.I()),
      dash.asPoints(line(), rec, Matrix.RotateDeg(30)),
      PathEffect.MakeCorner(1).asPoints(line(), rec, Matrix.I()),
    ]).toEqual(Array(4).fill(null));
  });
});

describe('limits', () => {
  const huge = [0, 0, 1e6, 1e6];

  test.each([
    ['discrete', () => DiscretePathEffect.Make(0.001, 1)],
    ['1D', () => PathEffect.MakePath1D(tick(), 1e-6)],
    ['hatch', () => PathEffect.MakeLine2D(1, Matrix.Scale(0.01, 0.01))],
    ['2D', () => PathEffect.MakePath2D(Matrix.I(), tick())],
    [
      'nested',
      () =>
        PathEffect.MakeCompose(
          PathEffect.MakePath1D(line(1e3), 1),
          PathEffect.MakePath1D(line(1e3), 100),
        ),
    ],
  ])('a %s effect that would flood the memory throws', (_, make) => {
    for (const effect of [make(), PathEffect.Deserialize(make().serialize())]) {
      expect(() => effect.filterPath(Path.Rect(huge), hairline())).toThrow(LIMIT);
      expect(() => Path.FillPathWithPaint(Path.Rect(huge), paintWith(effect))).toThrow(LIMIT);
      const alphas = coverageOf(2, (canvas) => {
        expect(() => canvas.drawRect(huge, paintWith(effect))).toThrow(LIMIT);
      });
      expect([...alphas]).toEqual([0, 0, 0, 0]);
    }
  });

  test('more than a million dashes do not apply', () => {
    expect(PathEffect.MakeDash([1e-9, 1e-9]).filterPath(line(), hairline())).toBeNull();
  });

  test('a tree cannot grow without end', () => {
    let effect = PathEffect.MakeCorner(1);
    expect(() => {
      for (let i = 0; i < 100; i++) effect = PathEffect.MakeSum(effect, effect);
    }).toThrow(LIMIT);
  });
});

describe('bytes', () => {
  const shape = () => Path.FromSVGString('M0 0H20V20H8Z');

  test('a round trip and the stored file give the same drawing', () => {
    for (const bytes of [everyKind().serialize(), serializedFixture('path-effect.bin')]) {
      expect(apply(PathEffect.Deserialize(bytes), shape())).toBe(apply(everyKind(), shape()));
    }
  });

  test('bad ones are harmless', () => {
    expect(PathEffect.Deserialize(shape().serialize())).toBeNull();
    expectSafeReader(everyKind().serialize(), PathEffect.Deserialize, (effect) => {
      try {
        effect.filterPath(shape(), hairline());
      } catch (error) {
        expect(error).toEqual(LIMIT);
      }
    });
  });
});
