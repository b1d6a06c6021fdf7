const { inspect } = require('node:util');
const fc = require('fast-check');
const { IPoint, IRect, ISize, M44, Matrix, Point, Rect, Size } = require('skia-direct');

const MAX = 2 ** 31 - 1;
const MIN = -(2 ** 31);
const flat = (points) => points.flatMap((point) => [...point]);

describe.each([
  ['Rect', Rect, Point, Size],
  ['IRect', IRect, IPoint, ISize],
])('%s', (name, R, P, S) => {
  const rect = R.MakeLTRB(1, 2, 11, 22);

  test('factories agree', () => {
    for (const made of [
      new R(1, 2, 11, 22),
      R.Make([1, 2, 11, 22]),
      R.MakeXYWH(1, 2, 10, 20),
      R.MakeOriginSize([1, 2], { width: 10, height: 20 }),
      R.MakeSize([10, 20]).shift(1, 2),
      R.MakeWH(10, 20).makeOffset(1, 2),
      R.MakePointBounds(new Set([new P(11, 2), [5, 5], { x: 1, y: 22 }])),
      R.RoundOut([1.9, 2.1, 10.1, 21.5]),
      R.Round([0.5, 2.4, 10.5, 22.49]),
    ]) {
      expect(made).toStrictEqual(rect);
    }
    expect([...new R(), ...R.MakeEmpty()]).toEqual(Array(8).fill(0));
    expect(R.MakePointBounds([])).toBeNull();
    expect([...R.Round([-1.5, -2.5, 1.5, 2.5])]).toEqual([-2, -3, 2, 3]);
    expect([R.MakeMaximum().isMaximum(), rect.isMaximum()]).toEqual([true, false]);
    expect(() => R.MakeLTRB(1, 2, 3)).toThrow('Expected bottom to be a number');
  });

  test('prints', () => {
    expect(inspect(rect)).toBe(`${name}(1, 2, 11, 22)`);
  });

  test('reports its parts', () => {
    expect([rect.getLeft(), rect.getTop(), rect.getRight(), rect.getBottom()]).toEqual([...rect]);
    expect([rect.getX(), rect.getY(), rect.getWidth(), rect.getHeight()]).toEqual([1, 2, 10, 20]);
    expect([rect.x(), rect.y(), rect.width(), rect.height()]).toEqual(rect.getXYWH());
    expect(rect.getLTRB()).toEqual([1, 2, 11, 22]);
    expect([rect.getOrigin(), rect.getSize()]).toStrictEqual([new P(1, 2), new S(10, 20)]);
    expect([rect.area(), rect.centerX(), rect.centerY()]).toEqual([200, 6, 12]);
    expect(R.MakeWH(1, 3).getCenter()).toStrictEqual(new Point(0.5, 1.5));
    expect(flat(rect.getPoints())).toEqual([1, 2, 11, 2, 1, 22, 11, 22]);
    expect(rect.getPoints()).toEqual([
      rect.getLeftTop(),
      rect.getRightTop(),
      rect.getLeftBottom(),
      rect.getRightBottom(),
    ]);
    expect([rect, R.MakeWH(3, 3), new R()].map((r) => r.isSquare())).toEqual([false, true, false]);
  });

  test('keeps unsorted edges, and counts as empty', () => {
    const flipped = R.MakeLTRB(11, 2, 1, 22);
    expect([flipped.isEmpty(), flipped.isSorted(), rect.isSorted()]).toEqual([true, false, true]);
    expect([flipped.area(), flipped.getWidth()]).toEqual([0, -10]);
    expect([flipped.getPositive(), flipped.makeSorted()]).toEqual([rect, rect]);
    expect(flat(flipped.getPoints())).toEqual(Array(8).fill(0));
    expect([flipped.equals(new R()), flipped.equals([11, 2, 1, 22])]).toEqual([false, true]);
    expect([rect.contains(flipped), flipped.contains(flipped)]).toEqual([true, false]);
  });

  test('scales, shifts and expands', () => {
    expect([...rect.scale(2)]).toEqual([2, 4, 22, 44]);
    for (const args of [[2, -1], [[2, -1]], [new S(2, -1)], [new P(2, -1)]]) {
      expect([...rect.scale(...args)]).toEqual([2, -2, 22, -22]);
      expect([...rect.expand(...args)]).toEqual([-1, 3, 13, 21]);
    }
    expect([...rect.shift({ x: 1, y: -2 })]).toEqual([2, 0, 12, 20]);
    expect([...rect.expand(1, 2, 3, 4)]).toEqual([0, 0, 14, 26]);
    expect([rect.makeOutset(1, 1), rect.makeInset(-1, -1)]).toEqual(Array(2).fill(rect.expand(1)));
  });

  test('null operands of the static forms give the other one', () => {
    for (const combine of [(a, b) => R.Union(a, b), (a, b) => R.Intersection(a, b)]) {
      expect([combine(rect, null), combine(null, rect), combine(rect, rect)]).toEqual(
        Array(3).fill(rect),
      );
      expect(combine(null, null)).toBeNull();
    }
  });

  test('set operations match those on its pixels', () => {
    const grid = Array.from({ length: 49 }, (_, i) => [i % 7, Math.floor(i / 7)]);
    const inside = ([l, t, r, b], [x, y]) => x >= l && x < r && y >= t && y < b;
    const boundsOf = (keep) =>
      R.MakePointBounds(grid.filter(keep))?.expand(0, 0, 1, 1).toArray() ?? null;
    const edges = fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 4, maxLength: 4 });
    const property = fc.property(edges, edges, (a, b) => {
      const r = R.Make(a);
      const both = boundsOf((p) => inside(a, p) && inside(b, p));
      const rest = boundsOf((p) => inside(a, p) && !inside(b, p));
      expect(r.intersection(b)?.toArray() ?? null).toEqual(both);
      expect(r.intersectsWithRect(b)).toBe(both !== null);
      expect(r.cutout(b)?.toArray() ?? null).toEqual(rest);
      expect([...r.cutoutOrEmpty(b)]).toEqual(rest ?? [0, 0, 0, 0]);
      expect([...r.union(b)]).toEqual(boundsOf((p) => inside(a, p) || inside(b, p)) ?? b);
      expect(r.contains(b)).toBe(!r.isEmpty() && grid.every((p) => !inside(b, p) || inside(a, p)));
      expect(grid.filter((p) => r.contains(p))).toEqual(grid.filter((p) => inside(a, p)));
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  test('is transformed by 3x3 and 4x4 matrices', () => {
    expect(flat(rect.getTransformedPoints(M44.Scale(2, 1)))).toEqual([2, 2, 22, 2, 2, 22, 22, 22]);
    expect([...rect.transformBounds(Matrix.RotateDeg(90))]).toEqual([-22, 1, -2, 11]);
    expect([...new R().transformBounds(Matrix.Translate(5, 5))]).toEqual([0, 0, 0, 0]);
    expect([...rect.transformAndClipBounds(M44.Translate(1, 1))]).toEqual([2, 3, 12, 23]);
    const behind = [1, 0, 0, 0, 1, 0, 0, 0, -1];
    expect([...rect.transformAndClipBounds(behind)]).toEqual([0, 0, 0, 0]);
    const partly = rect.transformAndClipBounds([1, 0, 0, 0, 1, 0, -0.2, 0, 1]);
    expect([partly.left, partly.top]).toEqual([1.25, 2.5]);
    expect(partly.right).toBeGreaterThan(80000);
  });

  test('serves as a unit square', () => {
    const unit = R.MakeXYWH(8, 4, 16, 8);
    expect([...unit.getNormalizingTransform().mapRect(unit)]).toEqual([0, 0, 1, 1]);
    expect([...unit.project([16, 4, 40, 6])]).toEqual([0.5, 0, 2, 0.25]);
    expect(new R().getNormalizingTransform().equals(Matrix.Scale(0, 0))).toBe(true);
    expect([...new R().project(unit)]).toEqual([0, 0, 0, 0]);
  });
});

test('IRect saturates and refuses fractions', () => {
  expect([...IRect.MakeXYWH(MAX - 1, MIN + 1, 10, -10)]).toEqual([MAX - 1, MIN + 1, MAX, MIN]);
  expect(IRect.MakeMaximum().getXYWH()).toEqual([MIN, MIN, MAX, MAX]);
  expect([...IRect.MakeWH(5, 5).shift(MAX, 0)]).toEqual([MAX, 0, MAX, 5]);
  expect([...IRect.RoundOut([-Infinity, NaN, 1e20, 0.5])]).toEqual([MIN, 0, MAX, 1]);
  expect(() => IRect.Make([0, 0, 1.5, 1])).toThrow(RangeError);
  expect(() => IRect.MakeWH(2, 2).scale(0.5)).toThrow(RangeError);
});

test('Rect holds floats, NaN and infinities', () => {
  expect(Rect.MakeWH(0.1, 1).right).toBe(Math.fround(0.1));
  expect(Rect.MakeWH(NaN, 1).isEmpty()).toBe(true);
  expect([Rect.MakeMaximum().isFinite(), Rect.MakeWH(1e39, 1).isFinite()]).toEqual([true, false]);
  expect([...Rect.MakeMaximum().getCenter()]).toEqual([0, 0]);
  expect(Rect.MakeWH(Infinity, 1).getNormalizingTransform().getScaleY()).toBe(0);
  const rect = Rect.MakeLTRB(-1.5, 0.25, 3.5, 4.75);
  expect([rect.roundOut(), rect.roundIn(), rect.round()]).toStrictEqual([
    new IRect(-2, 0, 4, 5),
    new IRect(-1, 1, 3, 4),
    new IRect(-1, 0, 4, 5),
  ]);
});
