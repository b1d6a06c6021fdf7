const { Animation, Graphics, Path, PathOp } = require('skia-direct');
const { noise } = require('../support/pixels');

const TOO_SLOW = expect.objectContaining({
  code: 'ERR_SKIA_LIMIT',
  message: expect.stringMatching(/more than 50 ms.*SetPathOpTimeLimit/),
});

function pathOf(count, add) {
  const path = new Path();
  for (let i = 0; i < count; i++) add(path, i);
  return path;
}

const random = noise(60_000);
// Each would take from minutes to years.
const SLOW = {
  'crossing lines': () => Path.Polygon(Float32Array.from(random), true),
  'crossing curves': () =>
    pathOf(5000, (path, i) => path.cubicTo(...random.subarray(6 * i, 6 * i + 6))),
  'copies of one rectangle': () => pathOf(500, (path) => path.addRect([0, 0, 100, 100])),
  'almost equal circles': () => pathOf(500, (path, i) => path.addCircle(i / 1e4, 0, 100)),
  'separate circles': () => pathOf(50_000, (path, i) => path.addCircle(0, i * 3, 1)),
  'a long outline': () =>
    Path.Polygon(
      new Float32Array(800_000).map((_, i) => (i % 2 ? random[i % 999] : i)),
      true,
    ),
};

test('the limit starts at ten seconds, and has to be positive', () => {
  expect(Graphics.GetPathOpTimeLimit()).toBe(10_000);
  for (const wrong of [0, -1, NaN])
    expect(() => Graphics.SetPathOpTimeLimit(wrong)).toThrow(RangeError);
  expect(Graphics.SetPathOpTimeLimit(Infinity)).toBe(10_000);
  expect(Graphics.SetPathOpTimeLimit(10_000)).toBe(Infinity);
});

test('too many points are refused at once, unless there is nothing to work out', () => {
  const long = Path.Polygon(
    new Float32Array(2 ** 21 + 2).map((_, i) => i % 1001),
    true,
  );
  expect(() => Path.Simplify(long)).toThrow(/at most 1048576 points/);
  expect(Path.Op(long, new Path(), PathOp.Intersect).isEmpty()).toBe(true);
});

describe('past the limit', () => {
  let usual;
  beforeAll(() => void (usual = Graphics.SetPathOpTimeLimit(50)));
  afterAll(() => void Graphics.SetPathOpTimeLimit(usual));

  test.each(Object.entries(SLOW))('%s throw, and leave the path alone', (_, make) => {
    const path = make();
    const points = path.countPoints();
    expect(() => path.simplify()).toThrow(TOO_SLOW);
    expect(() => path.op(Path.Circle(9, 9, 9), PathOp.Union)).toThrow(TOO_SLOW);
    expect(path.countPoints()).toBe(points);

    const both = Path.Op(Path.Circle(0, 0, 2), Path.Rect([0, 0, 9, 9]), PathOp.Intersect);
    expect(both.getBounds()).toMatchObject({ left: 0, top: 0, right: 2, bottom: 2 });
  });

  test("so do Lottie's merged shapes", () => {
    const v = Array.from({ length: 4000 }, (_, i) => [random[2 * i], random[2 * i + 1]]);
    const flat = v.map(() => [0, 0]);
    const scribble = { ty: 'sh', ks: { a: 0, k: { c: true, v, i: flat, o: flat } } };
    const fill = { ty: 'fl', c: { a: 0, k: [1, 0, 0, 1] } };
    const shapes = [scribble, scribble, { ty: 'mm', mm: 2 }, fill];
    const layers = [{ ty: 4, ip: 0, op: 9, ks: {}, shapes }];
    const file = JSON.stringify({ v: '5.7.0', fr: 30, ip: 0, op: 9, w: 9, h: 9, layers });
    expect(() => Animation.parse(file)).toThrow(TOO_SLOW);
  });
});
