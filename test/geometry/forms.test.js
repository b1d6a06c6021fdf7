// The forms in which Skia's reference calls the geometry classes.

const {
  IPoint,
  IRect,
  ISize,
  M44,
  Matrix,
  Point,
  Point3,
  RRect,
  RSXform,
  Rect,
  Size,
} = require('skia-direct');
const { filling, refused, testForms } = require('../support/forms');

const pts = () => [new Point(1, 2), new Point(3, 4)];
const flat = (points) => points.flatMap((point) => [...point]);
const floats = (length) => new Float32Array(length);

describe('points and sizes', () => {
  testForms([
    [() => flat(Point.Offset(pts(), 1, 10, 20)), [11, 22, 3, 4]],
    [() => flat(Point.Offset(pts(), 1, new Point(10, 20))), [11, 22, 3, 4]],
    [() => flat(Point.Offset(pts(), 0, 10, 20)), [1, 2, 3, 4]],
    [() => flat(Point.Offset(pts(), 1, 10)), [2, 12, 4, 14]],
    [() => [3].map(Point.Length), [3]],
    [() => new IPoint().set(3, 4), [3, 4]],
    [() => [new IPoint(3, 4).equals(3, 4), new IPoint(3, 4).equals(3, 5)], [true, false]],
    [() => Object.assign(new IPoint(), { fY: 2 }), [0, 2]],
    [() => filling(new Point3(0, 0, 2), (p) => p.normalize()), [true, [0, 0, 1]]],
    [() => new Point3().set(1, 2, 3).scale(2), [2, 4, 6]],
    [() => Point3.CrossProduct({ fX: 1, fY: 0, fZ: 0 }, [0, 1, 0]), [0, 0, 1]],
    [() => [Point3.Length(2, 3, 6), Point3.DotProduct([1, 2, 3], [1, 1, 1])], [7, 6]],
    [() => [new ISize(3, 4).fWidth, new ISize(3, 4).fHeight], [3, 4]],
    [() => Object.assign(new Size(1, 1), { fWidth: 0.1 }).width, Math.fround(0.1)],
    [() => [new ISize(3, 4).equals(3, 4), new ISize(3, 4).equals(3, 5)], [true, false]],
    [() => Size.Make({ fWidth: 3, fHeight: 4 }), [3, 4]],
    [() => new ISize(3, 4).setEmpty(), [0, 0]],
    [() => new RSXform().set(0, 1, 2, 3).equals({ fSCos: 0, fSSin: 1, fTx: 2, fTy: 3 }), true],
    [
      () => flat(filling([], (quad) => new RSXform().toQuad([2, 3], quad))[1]),
      [0, 0, 2, 0, 2, 3, 0, 3],
    ],
  ]);

  test('a count beyond the list, or a fraction for an integer, changes nothing', () => {
    const [points, size] = [pts(), new ISize(1, 2)];
    expect(() => Point.Offset(points, 3, 1, 1)).toThrow('count to be an integer from 0 to 2');
    expect(() => (size.fWidth = 0.5)).toThrow('size.width');
    expect([...flat(points), ...size]).toEqual([1, 2, 3, 4, 1, 2]);
  });
});

describe.each([Rect, IRect])('%p', (R) => {
  const rect = () => R.MakeLTRB(10, 20, 50, 80);
  testForms([
    [() => [rect().fLeft, rect().fTop, rect().fRight, rect().fBottom], [10, 20, 50, 80]],
    [() => Object.assign(rect(), { fLeft: 1, fTop: 2, fRight: 3, fBottom: 4 }), [1, 2, 3, 4]],
    [() => Object.assign(rect(), { fLeft: '1' }), refused('fLeft')],
    [() => R.Make({ fLeft: 1, fTop: 2, fRight: 3, fBottom: 4 }), [1, 2, 3, 4]],
    [() => R.Make(new ISize(3, 4)), [0, 0, 3, 4]],
    [() => filling(rect(), (r) => R.Make(r).setEmpty()), [new R(), rect()]],
    [() => filling(rect(), (r) => new R().union(r).setEmpty()), [new R(), rect()]],
    [() => rect().join([40, 0, 60, 30]), [10, 0, 60, 80]],
    [() => rect().join(40, 0, 60, 30), [10, 0, 60, 80]],
    [() => rect().join([0, 0, 0, 99]), rect()],
    [() => new R().join([5, 5, 5, 5]), new R()],
    [() => new R().join(rect()), rect()],
    [() => rect().joinPossiblyEmptyRect([0, 0, 0, 99]), [0, 0, 50, 99]],
    [() => filling(rect(), (r) => r.intersect([40, 0, 60, 30])), [true, [40, 20, 50, 30]]],
    [() => filling(rect(), (r) => r.intersect(40, 0, 60, 30)), [true, [40, 20, 50, 30]]],
    [() => filling(new R(), (r) => r.intersect(rect(), [0, 0, 15, 25])), [true, [10, 20, 15, 25]]],
    [() => filling(rect(), (r) => r.intersect([50, 0, 60, 30])), [false, rect()]],
    [() => [rect().intersects(0, 0, 11, 21), R.Intersects(rect(), [0, 0, 10, 21])], [true, false]],
    [() => [rect().contains(10, 20, 50, 80), rect().contains(10, 20, 51, 80)], [true, false]],
    [() => rect().contains({ fLeft: 10, fTop: 20, fRight: 50, fBottom: 80 }), true],
    [() => [rect().offset(1, 2), rect().offset([1, 2])], Array(2).fill([11, 22, 51, 82])],
    [() => rect().makeOffset([1, 2]), [11, 22, 51, 82]],
    [() => rect().offsetTo(1, 2), [1, 2, 41, 62]],
    [() => rect().inset(1, 2), [11, 22, 49, 78]],
    [() => rect().outset(1, 2), [9, 18, 51, 82]],
    [() => rect().adjust(1, 2, 3, 4), [11, 22, 53, 84]],
    [() => new R().setLTRB(3, 4, 1, 2).sort(), [1, 2, 3, 4]],
    [() => new R().set([3, 2], [1, 4]), [1, 2, 3, 4]],
    [() => rect().setXYWH(1, 2, 3, 4), [1, 2, 4, 6]],
    [() => [rect().setWH(3, 4), rect().setSize([3, 4])], Array(2).fill([0, 0, 3, 4])],
    [() => flat([rect().size(), rect().topLeft(), rect().center()]), [40, 60, 10, 20, 30, 50]],
  ]);
});

describe('rounding and bounds', () => {
  const rect = new Rect(0.5, 0.5, 2.25, 2.75);
  testForms([
    [() => filling(new IRect(), (dst) => rect.round(dst))[1], [1, 1, 2, 3]],
    [() => filling(new IRect(), (dst) => rect.roundIn(dst))[1], [1, 1, 2, 2]],
    [() => filling(new IRect(), (dst) => rect.roundOut(dst))[1], [0, 0, 3, 3]],
    [() => filling(new Rect(), (dst) => rect.roundOut(dst))[1], [0, 0, 3, 3]],
    [() => rect.round({}), refused('a rectangle to fill in')],
    [() => new Rect().setBounds(pts(), 1), [1, 2, 1, 2]],
    [() => filling(Rect.MakeIWH(1, 1), (r) => r.setBoundsCheck([1, NaN])), [false, new Rect()]],
    [() => Rect.Bounds(pts()), [1, 2, 3, 4]],
    [() => flat(Rect.MakeWH(1, 2).toQuad(1)), [0, 0, 0, 2, 1, 2, 1, 0]],
    [() => IRect.MakePtSize([1, 2], [3, 4]), [1, 2, 4, 6]],
  ]);
});

describe('RRect', () => {
  const round = (left, right, radius) => RRect.MakeRectXY([left, left, right, right], radius);
  const source = () => round(0, 20, 5);
  testForms([
    [() => filling(source(), (r) => r.inset(2, 2, new RRect())), [round(2, 18, 3), source()]],
    [() => filling(new RRect(), (dst) => source().outset(2, 2, dst))[1], round(-2, 22, 7)],
    [
      () => filling(new RRect(), (dst) => source().transform(Matrix.Scale(2, 2), dst)),
      [true, round(0, 40, 10)],
    ],
    [
      () => filling(source(), (dst) => round(0, 9, 1).transform(Matrix.RotateDeg(9), dst)),
      [false, source()],
    ],
    [() => filling(source(), (r) => r.rect().setEmpty())[1], source()],
    [() => filling(floats(12), (bytes) => source().writeToMemory(bytes)), [48, source()]],
    [
      () => filling(new RRect(), (r) => r.readFromMemory(Float32Array.from(source()), 48)),
      [48, source()],
    ],
    [() => source().readFromMemory(floats(12), 47), 0],
  ]);
});

describe('matrices', () => {
  const m = Matrix.ScaleTranslate(2, 4, 10, 20);
  const singular = Matrix.Scale(0, 1);
  const sixteen = Array.from({ length: 16 }, (_, i) => i);
  testForms([
    [
      () => filling(new Matrix(), (out) => m.invert(out)),
      [true, [0.5, 0, -5, 0, 0.25, -5, 0, 0, 1]],
    ],
    [() => filling(m.clone(), (out) => singular.invert(out)), [false, m]],
    [() => [m.invert(null), singular.invert(null)], [true, false]],
    [() => m.invert([]), refused('inverse')],
    [() => filling(floats(9), (out) => m.get9(out))[1], m],
    [() => filling([], (out) => m.asAffine(out)), [true, [2, 0, 0, 4, 10, 20]]],
    [() => filling([], (out) => m.getMinMaxScales(out)), [true, [2, 4]]],
    [() => filling(new Size(), (out) => m.decomposeScale(out)), [true, [2, 4]]],
    [
      () => filling(new Matrix(), (out) => m.decomposeScale(null, out)),
      [true, Matrix.Translate(10, 20)],
    ],
    [() => flat(filling([], (dst) => m.mapPoints(dst, pts()))[1]), [12, 28, 16, 36]],
    [() => flat(filling([], (dst) => m.mapPoints(dst, pts(), 1))[1]), [12, 28]],
    [() => flat(filling(pts(), (both) => m.mapPoints(both, 1))[1]), [12, 28, 3, 4]],
    [() => filling([1, 2, 3, 4], (both) => m.mapPoints(both, 2))[1], [12, 28, 16, 36]],
    [() => filling(floats(4), (dst) => m.mapPoints(dst, pts()))[1], [12, 28, 16, 36]],
    [() => filling(pts(), (src) => m.mapPoints(src))[1], pts()],
    [() => [pts(), pts()].map(m.mapPoints, m).map(flat), Array(2).fill([12, 28, 16, 36])],
    [() => flat(filling(pts(), (both) => m.mapVectors(both, 2))[1]), [2, 8, 6, 16]],
    [() => filling(new Point(), (out) => m.mapVector(1, 2, out))[1], [2, 8]],
    [() => filling(new Point(), (out) => m.mapXY(1, 2, out))[1], [12, 28]],
    [() => m.mapHomogeneousPoints([], [[1, 2, 2]], 1), [[22, 48, 2]]],
    [() => filling(new Rect(), (dst) => m.mapRect(dst, [0, 0, 1, 1])), [true, [10, 20, 12, 24]]],
    [() => Matrix.Skew(1, 0).mapRect(new Rect(), [0, 0, 1, 1]), false],
    [() => [[0, 0, 1, 1]].map(m.mapRect, m), [[10, 20, 12, 24]]],
    [() => flat(m.mapRectToQuad([], [0, 0, 1, 1])), [10, 20, 12, 20, 12, 24, 10, 24]],
    [
      () => filling(new Matrix(), (out) => out.setPolyToPoly(pts(), [2, 4, 9, 9], 1)),
      [true, Matrix.Translate(1, 2)],
    ],
    [
      () => [Matrix.MakeScale(2), Matrix.MakeTrans(1, 2)],
      [Matrix.Scale(2, 2), Matrix.Translate(1, 2)],
    ],
    [() => Matrix.MakeRectToRect([0, 0, 1, 1], [10, 20, 12, 24]), m],
    [() => [m.get(Matrix.kMTransX), m.get(Matrix.kMScaleY)], [10, 4]],
    [() => filling(new M44(), (out) => M44.Scale(2, 4).invert(out)), [true, M44.Scale(0.5, 0.25)]],
    [() => M44.Scale(0, 1).invert(new M44()), false],
    [() => new M44(M44.Translate(10, 20), M44.Scale(2, 4)), new M44(m)],
    [() => filling(floats(16), (out) => new M44(...sixteen).getRowMajor(out))[1], sixteen],
    [() => filling([], (out) => M44.ColMajor(sixteen).getColMajor(out))[1], sixteen],
  ]);
});
