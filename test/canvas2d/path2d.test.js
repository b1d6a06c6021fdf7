const napi = require('@napi-rs/canvas');
const fc = require('fast-check');
const ours = require('skia-direct/canvas');
const { context, inkBounds, pixel, thrownBy } = require('./support');

const { FillType, Path2D, PathOp } = ours;
const SQUARE = 'M0 0H20V20H0Z';
const WAVE = 'M0 0C0 40 40 40 40 0L60 30L70 0';

describe("@napi-rs/canvas's methods", () => {
  test.each(['PathOp', 'FillType', 'StrokeCap', 'StrokeJoin'])('%s has its values', (name) => {
    const names = Object.getOwnPropertyNames(napi[name]).filter((key) => /^[A-Z]/.test(key));
    expect(names.length).toBeGreaterThan(2);
    for (const key of names) expect([key, ours[name][key]]).toEqual([key, napi[name][key]]);
  });

  const changes = [
    ...[0, 1, 2, 3, 4].map((op) => ['op', (P) => [new P('M10 10H30V30H10Z'), op]]),
    ['simplify', () => []],
    ['asWinding', () => []],
    ['stroke', () => [{}]],
    ['stroke', () => [{ width: 4, cap: 1, join: 2 }]],
    ['stroke', () => [{ width: 3, miterLimit: 1 }]],
    ['stroke', () => [{ width: 0 }]],
    ['transform', () => [{ a: 2, b: 0.5, c: 0, d: 1, e: 3, f: 4 }]],
    ['trim', () => [0.1, 0.6]],
    ['trim', () => [0.1, 0.6, true]],
    ['trim', () => [0, 1]],
    ['trim', () => [0.5, 0.2]],
    ['dash', () => [15, 5, 2]],
    ['dash', () => [0, 0, 0]],
    ['round', () => [3]],
    ['round', () => [0]],
  ];
  const summary = (path) => [
    path.getFillType(),
    path.getFillTypeString(),
    ...[...path.getBounds(), ...path.computeTightBounds()].map((edge) => edge.toFixed(2)),
    path.toSVGString().replace(/[^A-Z]/g, ''),
  ];
  test.each(changes)('%s gives what it does there (%#)', (method, argsFor) => {
    for (const data of [SQUARE, WAVE].slice(0, method === 'asWinding' ? 1 : 2)) {
      const [actual, expected] = [Path2D, napi.Path2D].map((P) => {
        const path = new P(data);
        path.setFillType(FillType.EvenOdd);
        expect(path[method](...argsFor(P))).toBe(path);
        return summary(path);
      });
      expect(actual).toEqual(expected);
    }
  });

  test('operations cover the points that logic says, whatever rule then fills them', () => {
    const ctx = context();
    const LOGIC = [(a, b) => a && !b, (a, b) => a && b, (a, b) => a || b, (a, b) => a !== b];
    const corner = fc.tuple(fc.nat(12), fc.nat(12));
    const polygon = fc
      .array(corner, { minLength: 3, maxLength: 6 })
      .map((corners) => `M${corners.join('L')}Z`);
    const points = Array.from({ length: 36 }, (_, i) => [2 * (i % 6) + 0.371, i / 3 + 0.113]);
    const covered = (path, rule) => points.map((point) => ctx.isPointInPath(path, ...point, rule));
    fc.assert(
      fc.property(polygon, polygon, fc.nat(3), (one, two, op) => {
        const [a, b] = [covered(new Path2D(one)), covered(new Path2D(two))];
        const expected = a.map((isInside, i) => LOGIC[op](isInside, b[i]));
        const result = new Path2D(one).op(new Path2D(two), op);
        expect(covered(result)).toEqual(expected);
        expect(covered(result.asWinding(), 'nonzero')).toEqual(expected);
      }),
      { numRuns: 100 },
    );
  });

  test('asWinding keeps the hole of a star that crosses itself', () => {
    const star = new Path2D('M25 0L40 48L1 18H49L10 48Z');
    star.setFillType(FillType.EvenOdd);
    const ctx = context();
    ctx.fill(star.asWinding(), 'nonzero');
    expect([pixel(ctx, 25, 26)[3], pixel(ctx, 25, 12)[3]]).toEqual([0, 255]);
  });

  test('the fill type is copied, compared, and not changed by drawing', () => {
    const path = new Path2D(SQUARE);
    path.setFillType(FillType.InverseEvenOdd);
    const ctx = context();
    ctx.fill(path, 'nonzero');
    ctx.stroke(path);
    expect(inkBounds(ctx)).toEqual([0, 0, 21, 21]);
    expect(path.toSkiaPath().getFillType()).toBe(FillType.InverseEvenOdd);
    expect([path.equals(new Path2D(path)), path.equals(new Path2D(SQUARE))]).toEqual([true, false]);
  });

  test('a path can be combined with itself, and built on afterwards', () => {
    const path = new Path2D(SQUARE);
    expect(path.op(path, PathOp.Xor).toSVGString()).toBe('');
    path.moveTo(1, 2);
    path.transform({ e: 10 }).lineTo(5, 5);
    expect(path.toSVGString()).toBe('M11 2L5 5');
  });

  test('bad arguments are refused, and change nothing', () => {
    const path = new Path2D(SQUARE);
    const calls = [
      [() => path.op({}, 0), 'TypeError'],
      [() => path.op(path, 9), 'RangeError'],
      [() => path.setFillType('evenodd'), 'TypeError'],
      [() => path.trim(NaN, 1), 'RangeError'],
      [() => path.stroke({ cap: 7 }), 'RangeError'],
      [() => path.equals(SQUARE), 'TypeError'],
    ];
    expect(calls.map(([call]) => thrownBy(call))).toEqual(calls.map(([, name]) => name));
    expect(path.equals(new Path2D(SQUARE))).toBe(true);
  });
});

describe('a dot of SVG path data', () => {
  const stroked = (path, lineCap) => {
    const ctx = Object.assign(context(), { lineWidth: 10, lineCap });
    ctx.stroke(path);
    return ctx;
  };

  test.each(['M10 10h0', 'M10 10z', 'M10 10l0 0l0 0z', 'M10 10c0 0 0 0 0 0'])('%s', (data) => {
    const added = new Path2D();
    added.addPath(new Path2D(data));
    for (const path of [new Path2D(data), added]) {
      const [round, square] = [stroked(path, 'round'), stroked(path, 'square')];
      expect(inkBounds(round)).toEqual([5, 5, 15, 15]);
      expect([pixel(round, 5, 5)[3], pixel(square, 5, 5)[3]]).toEqual([0, 255]);
      expect(round.isPointInStroke(path, 12, 12)).toBe(true);
      expect(inkBounds(stroked(path, 'butt'))).toBeNull();
    }
  });

  test('is not a move alone, nor the start of a longer subpath', () => {
    expect(inkBounds(stroked(new Path2D('M10 10'), 'round'))).toBeNull();
    expect(new Path2D('M10 10h0h5h0v5').toSVGString()).toBe('M10 10L15 10L15 15');
  });
});
