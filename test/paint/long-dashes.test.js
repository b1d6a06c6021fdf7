// Shapes with over a million dashes, which Skia by itself strokes solid.

const { Paint, Path, PathEffect, StrokeRec } = require('skia-direct');
const { coverage, drawn, maxDifference, rgba } = require('../support/pixels');

const pen = (intervals, phase = 0, options = {}) =>
  new Paint({
    antiAlias: true,
    style: Paint.Style.Stroke,
    strokeWidth: 2,
    pathEffect: PathEffect.MakeDash(intervals, phase),
    ...options,
  });
const picture = (path, paint) => drawn(64, 64, (canvas) => canvas.drawPath(path, paint));
const hairline = () => new StrokeRec(StrokeRec.InitStyle.Hairline);

/** Lines of this length, far from the canvas. */
function withFarLines(path, count, length) {
  const result = new Path(path);
  for (let i = 0; i < count; i++) result.moveTo(0, 1000 + i).lineTo(length, 1000 + i);
  return result;
}

test.each([
  ['an open outline', 'M5 5L50 9Q60 40 30 55C20 60 0 40 9 20', {}],
  ['a closed one, whose last dash joins its first', 'M8 8H55V50H8Z', { strokeWidth: 5 }],
  ['round caps', 'M5 5L50 9L20 50', { strokeCap: Paint.Cap.Round }],
  ['a hairline', 'M5 5L50 9L20 50', { strokeWidth: 0 }],
  ['a line just outside, whose stroke reaches in', 'M0 -3L60 -2L70 -9', { strokeWidth: 12 }],
])('%s is dashed as it is by itself', (_, svg, options) => {
  const [path, paint] = [Path.FromSVGString(svg), pen([7, 4], 3, options)];
  const alone = picture(path, paint);
  expect(coverage(alone)).toBeGreaterThan(30);
  const among = picture(withFarLines(path, 200, 100_000), paint);
  expect(maxDifference(rgba(among), rgba(alone))).toBeLessThanOrEqual(1);
});

test('the phase is right after a long way out of sight', () => {
  // Both come in at the left edge after a whole number of patterns.
  const from = (x) => Path.FromSVGString(`M${x} 10H40V100`);
  const [far, near] = [-(2 ** 24), -64].map((x) => rgba(picture(from(x), pen([5, 3], 2))));
  expect(maxDifference(far, near)).toBeLessThanOrEqual(1);
});

test('one slanted line of many millions of dashes is drawn where it crosses the canvas', () => {
  const line = Path.Line([-(2 ** 26), -(2 ** 26)], [2 ** 26, 2 ** 26]);
  const solid = coverage(picture(Path.Line([-9, -9], [99, 99]), pen([])));
  expect(coverage(picture(line, pen([1, 3]))) / solid).toBeCloseTo(0.25, 1);
});

test('every dash of a long contour is made, in its place', () => {
  const dashes = PathEffect.MakeDash([1, 1], 1.5).filterPath(
    Path.Line([0, 0], [2_200_000, 0]),
    hairline(),
  );
  let [inked, strays] = [0, 0];
  const { points, verbs } = dashes.toLists();
  verbs.forEach((verb, i) => {
    if (verb !== Path.Verb.Line) return;
    const [from, to] = [points[2 * i - 2], points[2 * i]];
    inked += to - from;
    const start = 2 * Math.round((from + to) / 4 - 0.5) + 0.5;
    if (from < start - 0.2 || to > start + 1.2) strays++;
  });
  expect([Math.round(inked), strays]).toEqual([1_100_000, 0]);
});

test('a pattern that is too fine to see gives its shade', () => {
  const line = Path.Line([0, 20], [64, 20]);
  expect(coverage(picture(line, pen([1e-6, 3e-6]))) / 128).toBeCloseTo(0.25, 1);
  const capped = pen([1e-6, 3e-6], 0, { strokeCap: Paint.Cap.Square });
  expect(coverage(picture(line, capped))).toBe(128);
});

test('the other part of a sum is kept', () => {
  const path = withFarLines(Path.Line([0, 20], [64, 20]), 200, 100_000);
  const sum = PathEffect.MakeSum(PathEffect.MakeDash([1e6, 1]), PathEffect.MakeDash([4, 4]));
  expect(coverage(picture(path, pen([], 0, { pathEffect: sum })))).toBeCloseTo(128, 0);
});

test('too many that show are refused, and filterPath says that they do not apply', () => {
  const scribble = new Path();
  for (let i = 0; i < 150_000; i++) scribble.moveTo(0, i % 64).lineTo(64, i % 64);
  expect(() => picture(scribble, pen([0.5, 0.5]))).toThrow(
    expect.objectContaining({ code: 'ERR_SKIA_LIMIT', message: expect.stringContaining('dashes') }),
  );
  expect(PathEffect.MakeDash([0.5, 0.5]).filterPath(scribble, hairline())).toBeNull();
});
