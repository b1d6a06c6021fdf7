const { inspect } = require('node:util');
const { IPoint, ISize, Point, Point3, RSXform, Size, Vector } = require('skia-direct');
const convert = require('../../lib/geometry/convert');

const f = Math.fround;

describe('Point', () => {
  test('is made from coordinates, a pair, an object or an IPoint', () => {
    for (const point of [
      new Point(3, 4),
      Point.Make(3, 4),
      new Point([3, 4]),
      new Point({ x: 3, y: 4 }),
      new Point(new IPoint(3, 4)),
      new Vector(new Float32Array([3, 4])),
    ]) {
      expect([point.fX, point.fY, point.x(), point.y(), ...point]).toEqual([3, 4, 3, 4, 3, 4]);
    }
    expect(new Point().isZero()).toBe(true);
    expect(() => new Point(1)).toThrow('Expected y to be a number, got undefined');
    expect(() => new Point([1, '2'])).toThrow(TypeError);
  });

  test('rounds whatever it is given to 32-bit floats', () => {
    const point = new Point(0.1, 1e39);
    expect([...point]).toEqual([f(0.1), Infinity]);
    expect(point.isFinite()).toBe(false);
    point.fX = 0.2;
    point.fY = 0.3;
    expect([...point]).toEqual([f(0.2), f(0.3)]);
    expect([...point.iset(2 ** 24 + 1, -1)]).toEqual([2 ** 24, -1]);
    expect([...point.iset(new IPoint(5, 6))]).toEqual([5, 6]);
    expect(() => point.iset(0.5, 0)).toThrow(RangeError);
  });

  test('changes in place', () => {
    const point = new Point();
    expect([...point.set(1, -2)]).toEqual([1, -2]);
    expect([...point.offset(1, 1)]).toEqual([2, -1]);
    expect([...point.scale(3)]).toEqual([6, -3]);
    expect([...point.addAssign([1, 1])]).toEqual([7, -2]);
    expect([...point.subtractAssign([7, 1])]).toEqual([0, -3]);
    expect([...point.negate()]).toEqual([-0, 3]);
    expect([...point.setAbs([-4, -5])]).toEqual([4, 5]);
    const points = [point, new Point()];
    expect(Point.Offset(Point.Offset(points, 1, 2), [10, 20])).toBe(points);
    expect(points).toEqual([new Point(15, 27), new Point(11, 22)]);
  });

  test('operators leave it alone', () => {
    const point = new Point(1, 2);
    const dst = new Point();
    expect([point.add([1, 1]), point.subtract([1, 1]), point.multiply(2), point.negated()]).toEqual(
      [new Point(2, 3), new Point(0, 1), new Point(2, 4), new Point(-1, -2)],
    );
    expect(point.scale(5, dst)).toBe(dst);
    expect([...dst, ...point]).toEqual([5, 10, 1, 2]);
  });

  test('measures', () => {
    const point = new Point(3, 4);
    expect([point.length(), point.distanceToOrigin(), Point.Length(3, 4)]).toEqual([5, 5, 5]);
    expect(Point.Distance([1, 1], [4, 5])).toBe(5);
    expect(Point.Length(3e30, 4e30) / 5e30).toBeCloseTo(1, 6);
    expect([point.dot([2, 1]), Point.DotProduct(point, [2, 1])]).toEqual([10, 10]);
    expect([point.cross([2, 1]), Point.CrossProduct(point, [2, 1])]).toEqual([-5, -5]);
  });

  test('takes a length', () => {
    const point = new Point(3, 4);
    expect([Point.Normalize(point), ...point]).toEqual([5, f(0.6), f(0.8)]);
    expect([point.setLength(6, 8, 20), ...point]).toEqual([true, 12, 16]);
    expect([point.setLength(5), ...point]).toEqual([true, 3, 4]);
    expect([point.setNormalize(0, -9), ...point]).toEqual([true, 0, -1]);
    expect([point.set(NaN, 1).normalize(), ...point]).toEqual([false, 0, 0]);
    expect(Point.Normalize(point)).toBe(0);
    expect(Point.Normalize(point.set(3e38, 3e38))).toBe(Infinity);
    expect(point.fX).toBe(f(Math.SQRT1_2));
  });

  test('compares as floats do', () => {
    expect(new Point(0, 0.1).equals(-0, 0.1)).toBe(true);
    expect(new Point(NaN, 1).equals([NaN, 1])).toBe(false);
    expect(new Point(-0, -0).isZero()).toBe(true);
  });
});

test('IPoint holds integers only', () => {
  const point = IPoint.Make(1, -2);
  expect([point.x(), point.y(), point.isZero()]).toEqual([1, -2, false]);
  expect([point.equals([1, -2]), point.equals([1.5, -2])]).toEqual([true, false]);
  expect(() => convert.toIPoint([0.5, 1], 'at')).toThrow(/at\.x to be an integer/);
});

test('Point3 does vector algebra', () => {
  const v = Point3.Make(2, 3, 6);
  expect([v.x(), v.y(), v.z(), v.length(), v.dot([1, 1, 1])]).toEqual([2, 3, 6, 7, 11]);
  expect([...v.add([1, 1, 1]), ...v.subtract({ x: 1, y: 1, z: 1 })]).toEqual([3, 4, 7, 1, 2, 5]);
  expect(new Point3(1, 0, 0).cross([0, 1, 0]).equals([0, 0, 1])).toBe(true);
  expect(v.normalized().length()).toBeCloseTo(1, 6);
  expect(new Point3().normalized()).toBeNull();
  expect(v.makeScale(Infinity).isFinite()).toBe(false);
});

test('sizes', () => {
  const size = Size.Make(1.5, 2.25);
  expect([...size.toRound(), ...size.toCeil(), ...size.toFloor()]).toEqual([2, 2, 2, 3, 1, 2]);
  expect([size.area(), size.isEmpty(), size.isZero()]).toEqual([3.375, false, false]);
  expect(new Size(0.1, 1).equals({ width: 0.1, height: 1 })).toBe(true);
  expect([ISize.MakeEmpty().isZero(), Size.MakeEmpty().isEmpty()]).toEqual([true, true]);
  expect(convert.toISize([3, 4], 'size')).toEqual(ISize.Make(3, 4));
  expect(() => convert.toISize(size, 'size')).toThrow(RangeError);
});

test('RSXform turns a sprite about its anchor', () => {
  const xform = RSXform.MakeFromRadians(2, Math.PI / 2, 100, 50, 5, 5);
  const quad = xform.toQuad(10, 10).map((point) => [...point].map(Math.round));
  expect(quad.flat()).toEqual([110, 40, 110, 60, 90, 60, 90, 40]);
  expect(RSXform.Make(1, 0, 3, 4).equals([1, 0, 3, 4])).toBe(true);
  expect([new RSXform().rectStaysRect(), new RSXform(1, 1).rectStaysRect()]).toEqual([true, false]);
});

test('values print briefly and survive JSON', () => {
  const values = [new Point(0.1, 2), new IPoint(1, 2), new Point3(1, 2, 3), new ISize(4, 5)];
  expect(values.map((value) => inspect(value))).toEqual([
    'Point(0.1, 2)',
    'IPoint(1, 2)',
    'Point3(1, 2, 3)',
    'ISize(4, 5)',
  ]);
  expect(new Point(JSON.parse(JSON.stringify(values[0])))).toEqual(values[0]);
});

test('lists of points are flat or nested', () => {
  const flat = new Float32Array([1, 2, 3, 4]);
  expect(convert.toCoordinates(flat, 'points')).toBe(flat);
  expect([...convert.toCoordinates([[1, 2], { x: 3, y: 4 }], 'points')]).toEqual([1, 2, 3, 4]);
  expect(() => convert.toCoordinates([1, 2, 3], 'points')).toThrow(RangeError);
  expect(() => convert.toCoordinates([1, '2'], 'points')).toThrow(TypeError);
});

test.each(Object.keys(convert).filter((name) => name.startsWith('to')))(
  '%s names the argument that it refuses',
  (name) => {
    for (const bad of [null, undefined, 7, 'text', {}, new DataView(new ArrayBuffer(8))]) {
      expect(() => convert[name](bad, 'thing')).toThrow(/^Expected thing to be/);
    }
  },
);
