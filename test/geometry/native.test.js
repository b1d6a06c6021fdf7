// src/geometry against the same calls in Skia, to the last bit.
const { execFileSync } = require('node:child_process');
const fc = require('fast-check');
const { M44, Matrix, Point } = require('skia-direct');
const { builtProgram } = require('../support/build');

const scalar = fc.oneof(
  fc.constantFrom(0, 1, -1),
  fc.integer({ min: -1e6, max: 1e6 }).map((value) => Math.fround(value / 3001)),
);
const list = (length, item = scalar) => fc.array(item, { minLength: length, maxLength: length });
const anyPoint = list(2, fc.oneof(scalar, fc.float({ noNaN: true, noDefaultInfinity: true })));
const affine = fc.oneof(
  list(2).map(([x, y]) => [1, 0, x, 0, 1, y]),
  list(4).map(([sx, x, sy, y]) => [sx, 0, x, 0, sy, y]),
  list(6),
);
const toMatrix = (values) => new Matrix(values);
const matrix = fc.oneof(affine, list(9)).map(toMatrix);

/** All the numbers in a value, with the two zeros as one. */
function numbers(value) {
  if (value === null) return [];
  return typeof value === 'object' ? Array.from(value, numbers).flat() : [Number(value) + 0];
}

/** Skia's results for each list of arguments. */
function askSkia(name, calls) {
  const input = calls.map((args) => `${numbers(args).join(' ')}\n`).join('');
  const options = { input, encoding: 'utf8', env: {}, maxBuffer: 1e8 };
  const lines = execFileSync(...builtProgram('geometry_reference', name), options)
    .replaceAll('inf', 'Infinity')
    .split('\n');
  return calls.map((_, i) => numbers(lines[i].split(' ').slice(1)));
}

function agrees(name, inputs, ours) {
  test(name, () => {
    const calls = fc.sample(fc.tuple(...inputs), { seed: 1, numRuns: 1000 });
    for (const [i, result] of askSkia(name, calls).entries()) {
      const args = numbers(calls[i]).join();
      expect({ args, result: numbers(ours(...calls[i])) }).toEqual({ args, result });
    }
  });
}

describe('Point', () => {
  agrees('length', [anyPoint], (p) => Point.Length(...p));
  agrees('products', [anyPoint, anyPoint], (a, b) => [
    Point.DotProduct(a, b),
    Point.CrossProduct(a, b),
    Point.Distance(a, b),
  ]);
  agrees('normalize', [anyPoint], (xy) => {
    const point = new Point(xy);
    return [Point.Normalize(point), point];
  });
  agrees('setLength', [anyPoint, scalar], (xy, length) => {
    const point = new Point(xy);
    return [point.setLength(length), point];
  });
});

describe('Matrix', () => {
  agrees('concat', [matrix, matrix], Matrix.Concat);
  agrees('concat44', [list(16), list(16)], M44.Concat);
  agrees('invert', [matrix], (m) => m.invert());
  agrees('classify', [matrix], (m) => [
    m.getType(),
    m.rectStaysRect(),
    m.isSimilarity(),
    m.preservesRightAngles(),
  ]);
  agrees('steps', [matrix, scalar, scalar, list(2)], (m, x, y, pivot) => [
    m.clone().preTranslate(x, y),
    m.clone().postTranslate(x, y),
    m.clone().preScale(x, y),
    m.clone().postScale(x, y),
    m.clone().preScale(x, y, ...pivot),
    m.clone().postScale(x, y, ...pivot),
    m.clone().preSkew(x, y, ...pivot),
    m.clone().setSinCos(x, y, ...pivot),
  ]);
  agrees('map', [matrix, list(2)], (m, p) => [m.mapPoint(p), m.mapVector(p), m.mapRadius(p[0])]);
  agrees('mapRect', [affine.map(toMatrix), list(4)], (m, rect) => m.mapRect(rect));
  agrees('rectToRect', [list(4), list(4), fc.nat(3)], Matrix.Rect2Rect);

  test('rotates to within the last bit, where C libraries differ', () => {
    const angles = Array.from({ length: 193 }, (_, i) => 7.5 * i - 720);
    for (const [index, theirs] of askSkia('rotate', angles).entries()) {
      const degrees = angles[index];
      const errors = Matrix.RotateDeg(degrees)
        .toArray()
        .map((value, i) => Math.abs(value - theirs[i]));
      expect(Math.max(...errors)).toBeLessThanOrEqual(degrees % 90 ? 2 ** -24 : 0);
    }
  });
});
