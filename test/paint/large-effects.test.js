// Path effects at the size of maps and posters, where a loose estimate would refuse them.

const { Matrix, Path, PathEffect, StrokeRec } = require('skia-direct');

const A4 = [4961, 7016];
const A0 = [9933, 14043];
const LIMIT = expect.objectContaining({ code: 'ERR_SKIA_LIMIT' });

/** An island with a ragged shore, and its area by the shoelace formula. */
function island(count, [width, height]) {
  const xy = new Float32Array(2 * count);
  for (let i = 0; i < count; i++) {
    const t = (2 * Math.PI * i) / count;
    const r = 0.4 + 0.04 * Math.sin(7 * t) + 0.02 * Math.sin(53 * t);
    xy.set([width * (0.5 + r * Math.cos(t)), height * (0.5 + r * Math.sin(t))], 2 * i);
  }
  let area = 0;
  for (let i = 0; i < xy.length; i += 2) {
    const next = (i + 2) % xy.length;
    area += (xy[i] * xy[next + 1] - xy[next] * xy[i + 1]) / 2;
  }
  return { shore: Path.Polygon(xy, true), area };
}

const lattice = (step, degrees = 0) => Matrix.RotateDeg(degrees).preScale(step, step);
const apply = (effect, path) => effect.filterPath(path, new StrokeRec());
const dot = Path.Circle(0, 0, 1);

test.each([
  [5000, A4, 0],
  [50_000, A0, 45],
])('a shore of %d points on %j is hatched at %d degrees', (count, page, degrees) => {
  const { shore, area } = island(count, page);
  const { points } = apply(PathEffect.MakeLine2D(1, lattice(5, degrees)), shore).toLists();
  let length = 0;
  for (let i = 0; i < points.length; i += 4) {
    length += Math.hypot(points[i + 2] - points[i], points[i + 3] - points[i + 1]);
  }
  expect((length * 5) / area).toBeCloseTo(1, 2);
});

test('an island on A0 is stippled on a turned lattice', () => {
  const { shore, area } = island(5000, A0);
  const dots = apply(PathEffect.MakePath2D(lattice(16, 30), dot), shore).countPoints() / 9;
  expect((dots * 16 * 16) / area).toBeCloseTo(1, 2);
});

test('a river is charged for its own cells, not for those of its bounds', () => {
  const river = Path.Polygon([0, 0, 40, 0, ...A0, A0[0] - 40, A0[1]], true);
  const dots = apply(PathEffect.MakePath2D(lattice(4), dot), river).countPoints() / 9;
  expect((dots * 4 * 4) / (40 * A0[1])).toBeCloseTo(1, 2);
});

test('a contour with more stamps than Skia puts on one gets each of them', () => {
  const effect = PathEffect.MakePath1D(Path.Line([0, 0], [0, 1]), 4);
  const { points } = apply(effect, Path.Line([0, 0], [600_002, 0])).toLists();
  expect(points.length / 4).toBe(150_001);
  const strays = points.filter((x, i) => i % 4 === 0 && Math.abs(x - i) > 0.25);
  expect(strays).toHaveLength(0);
});

test.each([
  ['stipple', () => PathEffect.MakePath2D(lattice(3, 30), dot)],
  ['hatch', () => PathEffect.MakeLine2D(1, lattice(0.01))],
  ['hatch with very many columns', () => PathEffect.MakeLine2D(1, Matrix.Scale(1e-4, 5))],
  ['hatch that overflows', () => PathEffect.MakeLine2D(1, Matrix.Scale(1e-36, 1e36))],
  ['row of stamps', () => PathEffect.MakePath1D(dot, 0.01)],
])('a %s that is really too fine is refused', (_, make) => {
  expect(() => apply(make(), island(5000, A0).shore)).toThrow(LIMIT);
});

test('so is a large stamp on each of very many short contours', () => {
  const specks = new Path();
  for (let i = 0; i < 4000; i++) specks.moveTo(i, 0).lineTo(i, 0.01);
  expect(() => apply(PathEffect.MakePath1D(island(5000, A4).shore, 100), specks)).toThrow(LIMIT);
});
