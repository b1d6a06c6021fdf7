const { Matrix, Path, PathMeasure, Point } = require('skia-direct');

const twoContours = () => Path.FromSVGString('M0 0L30 0L30 40 M5 5 M100 0h10v10h-10z');

test('walks contour by contour, unmoved by later edits', () => {
  const path = twoContours();
  const measure = new PathMeasure(path, false);
  path.reset();
  const state = () => [measure.getLength(), measure.isClosed()];
  expect([...state(), measure.nextContour(), ...state()]).toEqual([70, false, true, 40, true]);
  expect([measure.nextContour(), measure.nextContour(), ...state()]).toEqual([
    false,
    false,
    0,
    false,
  ]);
  expect(Array.from(measure, (contour) => contour.getLength())).toEqual([70, 40]);
  measure.setPath(twoContours(), true);
  expect(state()).toEqual([120, true]);
});

test('a higher resScale measures a circle more closely', () => {
  const error = (resScale) =>
    Math.abs(new PathMeasure(Path.Circle(0, 0, 10), false, resScale).getLength() - 20 * Math.PI);
  expect(error(100)).toBeLessThan(Math.min(0.02, error(1) / 10));
  expect(error(1e30)).toBeLessThan(0.02);
  expect(() => error(0)).toThrow(RangeError);
});

test('gives positions, tangents and matrices, clamping the distance', () => {
  const measure = new PathMeasure(twoContours());
  expect(measure.getPosTan(40)).toEqual({ position: new Point(30, 10), tangent: new Point(0, 1) });
  const [position, tangent, matrix] = [new Point(), new Point(), new Matrix()];
  expect([measure.getPosTan(Infinity, position, tangent), ...position]).toEqual([true, 30, 40]);
  expect([measure.getPosTan(-5, null, tangent), ...tangent]).toEqual([true, 1, 0]);
  expect([...measure.getMatrix(40).mapPoint(1, 0)]).toEqual([30, 11]);
  const { GetPosition, GetTangent } = PathMeasure.MatrixFlags;
  expect(measure.getMatrix(40, GetTangent).equals(Matrix.RotateDeg(90))).toBe(true);
  expect(
    measure.getMatrix(40, matrix, GetPosition) && matrix.equals(Matrix.Translate(30, 10)),
  ).toBe(true);
});

test('cuts out segments', () => {
  const measure = new PathMeasure(twoContours());
  const dst = measure.getSegment(20, 35);
  expect(dst.toSVGString()).toBe('M20 0L30 0L30 5');
  expect([measure.getSegment(60, 999, dst, false), measure.getSegment(9, 8, dst, true)]).toEqual([
    true,
    false,
  ]);
  expect(dst.toSVGString()).toBe('M20 0L30 0L30 5L30 40');
  expect(measure.getSegment(9, 8)).toBeNull();
});

test('without a path, fails and leaves outputs alone', () => {
  const measure = new PathMeasure(twoContours());
  measure.setPath(null, false);
  const point = new Point(7, 7);
  expect([measure.getPosTan(0, point), measure.getMatrix(0, new Matrix()), ...point]).toEqual([
    false,
    false,
    7,
    7,
  ]);
  expect([measure.getPosTan(0), measure.getMatrix(0), [...new PathMeasure()]]).toEqual([
    null,
    null,
    [],
  ]);
});
