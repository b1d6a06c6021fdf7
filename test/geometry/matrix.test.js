const { inspect } = require('node:util');
const fc = require('fast-check');
const { M44, Matrix, Point } = require('skia-direct');

const near = (values, digits = 4) => [...values].map((value) => expect.closeTo(value, digits));
const numbers = (length) =>
  fc.array(fc.integer({ min: -9, max: 9 }), { minLength: length, maxLength: length });

describe('Matrix', () => {
  test('names its nine values', () => {
    const names = 'ScaleX SkewX TranslateX SkewY ScaleY TranslateY PerspX PerspY'.split(' ');
    const matrix = Matrix.I().set(8, 9);
    names.forEach((name, i) => matrix[`set${name}`](i + 1));
    expect(matrix.get9()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(names.map((name) => matrix[`get${name}`]())).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect([matrix.get(5), matrix.rc(2, 1), matrix.asAffine()]).toEqual([6, 8, null]);
    expect(matrix.equals(Matrix.MakeAll(...matrix))).toBe(true);
    expect([...matrix.setAffine([1, 2, 3, 4, 5, 6])]).toEqual([1, 3, 5, 2, 4, 6, 0, 0, 1]);
    expect(matrix.asAffine()).toEqual([1, 2, 3, 4, 5, 6]);
    expect(matrix.equals([1, 3, 5, 2, 4, 6])).toBe(true);
    expect(inspect(matrix.setIdentity())).toBe('Matrix([1, 0, 0], [0, 1, 0], [0, 0, 1])');
    expect(() => matrix.get(9)).toThrow(RangeError);
  });

  test.each([
    [Matrix.I(), 0, 'isIdentity isTranslate isScaleTranslate rectStaysRect isSimilarity'],
    [Matrix.Translate([1, 0]), 1, 'isTranslate isScaleTranslate rectStaysRect isSimilarity'],
    [Matrix.Scale(2, 3), 2, 'isScaleTranslate rectStaysRect'],
    [Matrix.Scale(0, 3), 2, 'isScaleTranslate'],
    [Matrix.RotateDeg(90), 6, 'rectStaysRect isSimilarity'],
    [Matrix.RotateRad(1), 6, 'isSimilarity'],
    [Matrix.Skew(1, 0), 6, ''],
    [Matrix.I().setPerspX(1), 15, 'hasPerspective'],
  ])('classifies %s', (matrix, type, truths) => {
    const all = 'isIdentity isTranslate isScaleTranslate rectStaysRect isSimilarity hasPerspective';
    expect(matrix.getType()).toBe(type);
    expect(
      all
        .split(' ')
        .filter((name) => matrix[name]())
        .join(' '),
    ).toBe(truths);
    expect(matrix.preservesAxisAlignment()).toBe(matrix.rectStaysRect());
  });

  test.each([
    ['Translate', [3, 4], [5, 5]],
    ['Scale', [2, 3, 1, 1], [3, 1]],
    ['Rotate', [90, 1, 1], [1, 2]],
    ['Skew', [2, 3, 1, 1], [2, 4]],
  ])('set, pre and post%s', (name, args, expected) => {
    const step = new Matrix()[`set${name}`](...args);
    const base = new Matrix([1, 2, 3, 4, 5, 6]);
    expect([...step.mapPoint(2, 1)]).toEqual(expected);
    const [pre, post] = ['pre', 'post'].map((when) => base.clone()[when + name](...args));
    expect(pre.mapPoint(2, 1)).toEqual(base.mapPoint(expected));
    expect(post.mapPoint(2, 1)).toEqual(step.mapPoint(base.mapPoint(2, 1)));
  });

  test('times its inverse is the identity', () => {
    const property = fc.property(fc.oneof(numbers(6), numbers(9)), (values) => {
      const [a, b, c, d, e, g, h, i, j] = new Matrix(values);
      const determinant = a * (e * j - g * i) - b * (d * j - g * h) + c * (d * i - e * h);
      const inverse = new Matrix(values).invert();
      const product = inverse && [...Matrix.Concat(values, inverse)];
      expect(product).toEqual(determinant ? near(Matrix.I(), 3) : null);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('fits one rectangle into another', () => {
    const src = [0, 0, 1, 1];
    const fitted = (fit) => [...Matrix.RectToRect(src, [0, 0, 30, 10], fit).mapRect(src)];
    const { Fill, Start, Center, End } = Matrix.ScaleToFit;
    expect([Fill, Start, Center, End].map(fitted)).toEqual([
      [0, 0, 30, 10],
      [0, 0, 10, 10],
      [10, 0, 20, 10],
      [20, 0, 30, 10],
    ]);
    expect(Matrix.Rect2Rect([0, 0, 0, 0], src)).toBeNull();
    const matrix = new Matrix();
    expect([matrix.setRectToRect(src, [0, 0, 4, 4]), matrix.getScaleX()]).toEqual([true, 4]);
  });

  test.each([0, 1, 2, 3, 4])('takes %i points to as many others', (count) => {
    const src = [0, 0, 10, 1, 9, 12, -1, 8].slice(0, count * 2);
    const dst = [5, 5, 40, -3, 30, 20, 8, 17].slice(0, count * 2);
    const matrix = new Matrix();
    expect(matrix.setPolyToPoly(src, dst)).toBe(true);
    expect([...matrix.mapPoints(src)]).toEqual(near(dst));
    expect(matrix.hasPerspective()).toBe(count === 4);
    expect(Matrix.PolyToPoly([0, 0, 1, 1, 2, 2], [0, 0, 1, 0, 0, 1])).toBeNull();
  });

  test('maps points, vectors and lengths', () => {
    const matrix = Matrix.ScaleTranslate(2, 8, 10, 20);
    expect(matrix.mapPoints([[1, 1]])).toEqual([new Point(12, 28)]);
    expect([...matrix.mapOrigin(), ...matrix.mapVectors([1, 1])[0]]).toEqual([10, 20, 2, 8]);
    expect([...matrix.mapHomogeneousPoint([1, 1, 2])]).toEqual([22, 48, 2]);
    expect([...matrix.mapPointToHomogeneous([1, 1])]).toEqual([12, 28, 1]);
    expect(matrix.mapRectToQuad([0, 0, 1, 1])[3]).toEqual(new Point(10, 28));
    expect(matrix.mapRadius(3)).toBe(12);
    expect([...matrix.setRSXform([0, 2, 1, 1]).mapPoint(1, 0)]).toEqual([1, 3]);
    expect([...matrix.setSinCos(1, 0).mapVector(1, 0)]).toEqual([0, 1]);
  });

  test('finds its scale', () => {
    const matrix = Matrix.RotateDeg(30).preScale(2, 5);
    expect([matrix.getMinScale(), matrix.getMaxScale()]).toEqual(near([2, 5]));
    const { scale, remaining } = matrix.decomposeScale();
    expect([...scale, ...remaining]).toEqual(near([2, 5, ...Matrix.RotateDeg(30)]));
    expect(matrix.preservesRightAngles(1e-3)).toBe(true);
    expect(Matrix.Skew(1, 0).preservesRightAngles()).toBe(false);
    const doubled = Matrix.Scale(4, 4).set(8, 2);
    expect([doubled.getMaxScale(), doubled.decomposeScale()]).toEqual([-1, null]);
    expect(doubled.normalizePerspective().getMinMaxScales()).toEqual([2, 2]);
  });
});

describe('M44', () => {
  const counting = Array.from({ length: 16 }, (_, i) => i);

  test('is read by rows and by columns', () => {
    const m = M44.RowMajor(counting);
    expect([m.rc(1, 2), m.row(1), m.col(1)]).toEqual([6, [4, 5, 6, 7], [1, 5, 9, 13]]);
    expect(M44.ColMajor(m.getColMajor()).getRowMajor()).toEqual(counting);
    expect(M44.Cols(m.row(0), m.row(1), m.row(2), m.row(3)).equals(m.transpose())).toBe(true);
    expect([...m.asM33()]).toEqual([0, 1, 3, 4, 5, 7, 12, 13, 15]);
    expect(new M44(m.asM33()).row(2)).toEqual([0, 0, 1, 0]);
    expect(m.clone().setRow(3, [0, 0, 0, 2]).normalizePerspective().rc(0, 1)).toBe(0.5);
    expect(m.setCol(0, [NaN, 0, 0, 0]).isFinite()).toBe(false);
  });

  test('composes in order', () => {
    const m = M44.Scale(2, 2, 2).preTranslate(1, 0).postTranslate(0, 0, 5).preScale(1, 3);
    expect(m.map(1, 1, 1)).toEqual([4, 6, 7, 1]);
    expect(M44.Rotate([0, 0, 9], Math.PI / 2).map(1, 0)).toEqual(near([0, 1, 0, 1]));
    expect(M44.Rotate([1, 1, 1], (2 * Math.PI) / 3).map(0, 1, 0)).toEqual(near([0, 0, 1, 1]));
    expect(M44.Rotate([0, 0, 0], 1).equals(new M44())).toBe(true);
    expect(M44.RectToRect([0, 0, 1, 1], [5, 5, 7, 9]).map(1, 1)).toEqual([7, 9, 0, 1]);
  });

  test('inverts', () => {
    const property = fc.property(numbers(16), (values) => {
      const inverse = new M44(values).invert();
      fc.pre(inverse !== null);
      expect([...M44.Concat(values, inverse)]).toEqual(near(new M44(), 2));
    });
    fc.assert(property, { seed: 1 });
    expect(M44.RowMajor(counting).invert()).toBeNull();
  });

  test('makes a camera', () => {
    const view = M44.LookAt([5, 0, 0], [0, 0, 0], [0, 1, 0]);
    expect([...view.map(0, 0, 0), ...view.map(5, 1, -2)]).toEqual(near([0, 0, -5, 1, 2, 1, 0, 1]));
    const projection = M44.Perspective(1, 3, Math.PI / 2);
    expect([...projection]).toEqual(near([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 3, 0, 0, -1, 1]));
  });
});
