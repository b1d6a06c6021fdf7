const { inspect } = require('node:util');
const fc = require('fast-check');
const { Matrix, Paint, Path, PathEffect, PathIter, PathOp, Point, RRect } = require('skia-direct');
const { coverageOf } = require('../support/pixels');
const { expectSafeReader, serializedFixture } = require('../support/serialized');

const { Direction, FillType, Verb } = Path;
const near = (values, digits = 3) => values.map((value) => expect.closeTo(value, digits));
const bounds = (path) => [...path.computeTightBounds()];
const svg = (text) => Path.FromSVGString(text);

/** The segments in SVG's letters, with K for a conic. */
const spell = (segments) =>
  Array.from(segments, ({ verb, points, weight }) => {
    const numbers = points.slice(verb === Verb.Move ? 0 : 1).flatMap((point) => [...point]);
    if (verb === Verb.Conic) numbers.push(weight);
    return verb === Verb.Close ? 'Z' : 'MLQKC'[verb] + numbers.join(' ');
  }).join('');

const EVERY_VERB = 'M1 2L3 4Q5 6 7 8K9 10 11 12 0.5C13 14 15 16 17 18Z';
const everyVerb = () =>
  new Path()
    .moveTo(1, 2)
    .lineTo(3, 4)
    .quadTo(5, 6, 7, 8)
    .conicTo(9, 10, 11, 12, 0.5)
    .cubicTo(13, 14, 15, 16, 17, 18)
    .close();

describe('building', () => {
  test('takes numbers, points or offsets', () => {
    const fromPoints = new Path()
      .moveTo([1, 2])
      .lineTo({ x: 3, y: 4 })
      .quadTo(new Point(5, 6), [7, 8])
      .conicTo([9, 10], [11, 12], 0.5)
      .cubicTo([13, 14], [15, 16], [17, 18])
      .close();
    const relative = new Path()
      .rMoveTo(1, 2)
      .rLineTo(2, 2)
      .rQuadTo(2, 2, 4, 4)
      .rConicTo(2, 2, 4, 4, 0.5)
      .rCubicTo(2, 2, 4, 4, 6, 6)
      .close();
    expect([everyVerb(), fromPoints, relative].map(spell)).toEqual(Array(3).fill(EVERY_VERB));
  });

  test('supplies a missing move and drops a repeated one', () => {
    expect(spell(new Path().lineTo(1, 1))).toBe('M0 0L1 1');
    expect(spell(new Path().moveTo(9, 9).moveTo(5, 5).lineTo(6, 6).close().rLineTo(0, 2))).toBe(
      'M5 5L6 6ZM5 5L5 7',
    );
    expect(spell(svg('M0 0L1 1').moveTo(5, 5).clone().lineTo(6, 6))).toBe('M0 0L1 1M5 5L6 6');
  });

  test('keeps the order of edits across batches, reads and other paths', () => {
    const [a, b] = [new Path(), new Path()];
    const expected = new Float32Array(20_000).map((_, i) => (i < 2 ? 0 : i));
    for (let i = 2; i < expected.length; i += 2) {
      if (i % 5000 === 0) a.polylineTo([i, i + 1]);
      else a.lineTo(i, i + 1);
      b.incReserve(0).lineTo(i, i + 1);
    }
    expect(Buffer.from(a.toLists().points.buffer).equals(Buffer.from(expected.buffer))).toBe(true);
    expect(a.equals(b)).toBe(true);
  });

  test('refuses a bad argument at once and stays whole', () => {
    const path = new Path().moveTo(1, 2);
    expect(() => path.lineTo(1, NaN)).toThrow('Expected y to be a finite number, got NaN');
    expect(() => path.lineTo(1e39, 0)).toThrow(RangeError);
    expect(() => path.cubicTo(1, 2, 3, 4, 5)).toThrow('Expected y3 to be a number');
    expect(() => path.addRect([0, 0, 1, 1], 7)).toThrow(/dir to be a Path.Direction/);
    expect(() => path.addOval([0, 0, Infinity, 1])).toThrow(RangeError);
    expect(spell(path.lineTo(3, 4))).toBe('M1 2L3 4');
    path.lineTo(5, 6).dispose();
    for (const use of [() => path.lineTo(1, 1), () => path.close(), () => path.isEmpty()]) {
      expect(use).toThrow(expect.objectContaining({ code: 'ERR_SKIA_DISPOSED' }));
    }
  });

  test('adds shapes', () => {
    const box = [0, 0, 8, 4];
    expect(spell(Path.Rect(box))).toBe('M0 0L8 0L8 4L0 4Z');
    expect(spell(new Path().addRect(...box, Direction.CCW))).toBe('M0 0L0 4L8 4L8 0Z');
    expect(spell(Path.Rect(box, Direction.CW, 2))).toBe('M8 4L0 4L0 0L8 0Z');
    expect([...Path.Rect(box).isRect(), ...Path.Oval(box).isOval()]).toEqual([...box, ...box]);
    expect([...Path.Circle(5, 5, 2).isOval()]).toEqual([3, 3, 7, 7]);
    expect(new Path().addCircle([5, 5], 2, Direction.CCW).getPoint(1)).toEqual(new Point(7, 3));
    expect(new Path().addRoundRect(box, 1, 2).isRRect()).toEqual(RRect.MakeRectXY(box, 1, 2));
    const rrect = RRect.MakeRectRadii(box, [1, 1, 2, 2, 1, 2, 2, 1]);
    expect(new Path().addRoundRect(box, rrect.radii(), Direction.CCW).isRRect()).toEqual(rrect);
    expect(Path.RRect(rrect, Direction.CW, 0).getPoint(0)).toEqual(new Point(1, 0));
    expect(Path.Line([1, 2], [3, 4]).isLine()).toEqual([new Point(1, 2), new Point(3, 4)]);
    const triangle = Path.Polygon(new Float32Array([0, 0, 4, 0, 0, 4]), true);
    expect(spell(triangle)).toBe('M0 0L4 0L0 4Z');
    expect([triangle.isRect(), triangle.isOval(), triangle.isRRect(), triangle.isLine()]).toEqual(
      Array(4).fill(null),
    );
  });

  test('adds arcs', () => {
    const oval = [-10, -10, 10, 10];
    const from = () => new Path().moveTo(0, 0);
    const contours = (path) => [...path.contours()].length;
    expect(bounds(new Path().arcTo(oval, 0, 450))).toEqual(near([0, 0, 10, 10]));
    expect(contours(from().lineTo(1, 1).arcTo(oval, 0, 90, false))).toBe(1);
    expect(contours(from().lineTo(1, 1).arcTo(oval, 0, 90, true))).toBe(2);
    expect(contours(from().lineTo(1, 1).addArc(oval, 0, 90))).toBe(2);
    expect(bounds(new Path().addArc(oval, 90, -180))).toEqual(near([0, -10, 10, 10]));
    expect([...from().arcTo(10, 0, 10, 10, 4).getLastPt()]).toEqual(near([10, 4]));
    expect(
      from()
        .arcTo([10, 0], [10, 10], 4)
        .equals(from().arcTo(10, 0, 10, 10, 4)),
    ).toBe(true);
    expect(bounds(from().arcTo(5, 5, 0, Path.ArcSize.Small, Direction.CW, 10, 0))).toEqual(
      near([0, -5, 10, 0]),
    );
    const large = svg('M1 1a10 5 30 1 0 4 0');
    expect(new Path().moveTo(1, 1).rArcTo(10, 5, 30, true, Direction.CCW, 4, 0).equals(large)).toBe(
      true,
    );
    expect(
      new Path().moveTo(1, 1).arcTo([10, 5], 30, true, Direction.CCW, [5, 1]).equals(large),
    ).toBe(true);
  });

  test('appends other paths, and itself', () => {
    const line = () => svg('M1 1L2 2');
    expect(spell(line().addPath(line(), 10, 20))).toBe('M1 1L2 2M11 21L12 22');
    expect(spell(line().addPath(line(), Matrix.Scale(3, 3)))).toBe('M1 1L2 2M3 3L6 6');
    expect(spell(line().addPath(line(), Path.AddPathMode.Extend))).toBe('M1 1L2 2L1 1L2 2');
    const twice = line().lineTo(3, 1);
    expect(spell(twice.addPath(twice))).toBe('M1 1L2 2L3 1M1 1L2 2L3 1');
    const two = everyVerb().addRect([0, 0, 1, 1]);
    expect(spell(new Path().moveTo(1, 2).pathTo(two).close())).toBe(EVERY_VERB);
    expect(spell(new Path().reversePathTo(two))).toBe(
      'M0 0C15 16 13 14 11 12K9 10 7 8 0.5Q5 6 3 4L1 2',
    );
    expect(new Path().pathTo(new Path()).isEmpty()).toBe(true);
  });

  test('goes to and from typed arrays', () => {
    const { points, verbs, conicWeights } = everyVerb().toLists();
    expect([...verbs, ...conicWeights]).toEqual([0, 1, 2, 3, 4, 5, 0.5]);
    expect(spell(Path.Make(points, verbs, conicWeights))).toBe(EVERY_VERB);
    expect(() => Path.Make(points, verbs)).toThrow(/number of conicWeights/);
    expect(() => Path.Make([0, 0], [Verb.Cubic])).toThrow(/number of points/);
    expect(() => Path.Make([0, 0], [])).toThrow(/number of points/);
    expect(() => Path.Make([], [Verb.Done])).toThrow(RangeError);
  });

  test('survives any finite numbers', () => {
    const number = fc.oneof(
      fc.float({ noNaN: true, noDefaultInfinity: true }),
      fc.integer({ min: -9, max: 9 }),
    );
    const property = fc.property(fc.array(number, { minLength: 6, maxLength: 6 }), (n) => {
      const box = n.slice(0, 4);
      const path = new Path()
        .rCubicTo(...n)
        .arcTo(box, n[4], n[5])
        .addArc(box, n[5], n[4]);
      path.arcTo(...n.slice(1)).rArcTo(n[0], n[1], n[2], true, Direction.CW, n[3], n[4]);
      path.rConicTo(...n.slice(1)).contains(n[0], n[1]);
      path.makeStroked({ width: Math.abs(n[0]) });
      expect(Path.Deserialize(path.serialize()).countVerbs()).toBe([...path].length);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('state', () => {
  test('copies are independent', () => {
    const path = everyVerb();
    const [copy, assigned, swapped] = [new Path(path), new Path().set(path), svg('M0 0L1 1')];
    path.lineTo(0, 0).swap(swapped);
    expect([copy, assigned, path].map(spell)).toEqual([EVERY_VERB, EVERY_VERB, 'M0 0L1 1']);
    expect([copy.equals(assigned), copy.equals(swapped)]).toEqual([true, false]);
    expect(copy.equals(copy.makeFillType(FillType.EvenOdd))).toBe(false);
  });

  test('rewind keeps the fill type and reset does not', () => {
    const path = everyVerb().setFillType(FillType.EvenOdd).toggleInverseFillType();
    expect([path.rewind().isEmpty(), path.getFillType()]).toEqual([true, FillType.InverseEvenOdd]);
    expect([path.moveTo(1, 1).isEmpty(), path.isInverseFillType()]).toEqual([false, true]);
    expect([path.reset().isEmpty(), path.getFillType()]).toEqual([true, FillType.Winding]);
  });

  test('convexity is computed, and an override does not reach the drawing', () => {
    const arrow = svg('M0 0L8 4L0 8L4 4Z');
    const draw = () => coverageOf(8, (canvas) => canvas.drawPath(arrow, new Paint()));
    const before = draw();
    expect([Path.Circle(0, 0, 1).isConvex(), arrow.isConvex()]).toEqual([true, false]);
    expect(arrow.setIsConvex(true).clone().isConvex()).toBe(true);
    expect(draw()).toEqual(before);
  });

  test('reports its points', () => {
    const path = everyVerb();
    expect([path.countPoints(), path.countVerbs(), path.getSegmentMasks()]).toEqual([9, 6, 15]);
    expect([path.isLastContourClosed(), path.getPoints().length]).toEqual([true, 9]);
    const some = [];
    expect([path.getPoints(some, 2), path.getPoints(null, 0)]).toEqual([9, 9]);
    expect(some).toEqual([new Point(1, 2), new Point(3, 4)]);
    expect(() => path.getPoint(9)).toThrow(RangeError);
    expect([...new Path().getLastPt(), ...path.setLastPt(0, 5).getLastPt()]).toEqual([0, 0, 0, 5]);
    expect(spell(new Path().setLastPt([1, 2]).lineTo(3, 4))).toBe('M1 2L3 4');
    expect([...Path.Rect([0, 0, 4, 4]).setLastPt(-3, 9).getBounds()]).toEqual([-3, 0, 4, 9]);
  });

  test('has loose and tight bounds', () => {
    const path = svg('M0 0Q5 10 10 0').updateBoundsCache();
    expect([...path.getBounds(), ...bounds(path)]).toEqual([0, 0, 10, 10, 0, 0, 10, 5]);
    expect([...new Path().getBounds()]).toEqual([0, 0, 0, 0]);
    expect([path.isFinite(), path.makeScale(3e38, 1).isFinite()]).toEqual([true, false]);
  });

  test('moves in place or into another path', () => {
    const [path, dst] = [svg('M1 1L2 2').setFillType(FillType.EvenOdd), everyVerb()];
    expect(path.offset(1, 2, dst)).toBe(dst);
    expect([spell(dst), dst.getFillType()]).toEqual(['M2 3L3 4', FillType.EvenOdd]);
    expect(spell(path.transform(Matrix.Scale(2, 3), dst))).toBe('M2 3L4 6');
    expect([path.makeOffset(1, 0), path.makeTransform([0, 1, 0, 2, 0, 0])].map(spell)).toEqual([
      'M2 1L3 2',
      'M1 2L2 4',
    ]);
    expect(spell(path.offset(1, 1).transform(Matrix.Scale(2, 2)).rLineTo(1, 0))).toBe(
      'M4 4L6 6L7 6',
    );
  });

  test('prints', () => {
    expect(inspect(svg('M1 1L2 3'), { breakLength: 200 })).toBe(
      "Path { svg: 'M1 1L2 3', bounds: Rect(1, 1, 2, 3), fillType: 'Winding' }",
    );
  });
});

describe('areas', () => {
  test('hit tests follow the fill type', () => {
    const rings = Path.Circle(0, 0, 10).addCircle(0, 0, 5);
    const hits = (type) => [0, 7, 12].map((x) => rings.setFillType(type).contains(x, 0.5));
    expect(hits(FillType.Winding)).toEqual([true, true, false]);
    expect(hits(FillType.InverseEvenOdd)).toEqual([true, false, true]);
    expect(hits(FillType.EvenOdd)).toEqual([false, true, false]);
    const disc = Path.Circle(0, 0, 10);
    expect([3, 8].map((r) => disc.conservativelyContainsRect([-r, -r, r, r]))).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['Difference', (a, b) => a && !b],
    ['Intersect', (a, b) => a && b],
    ['Union', (a, b) => a || b],
    ['XOR', (a, b) => a !== b],
    ['ReverseDifference', (a, b) => b && !a],
  ])('%s covers what its formula says', (name, formula) => {
    const [disc, box] = [Path.Circle(8, 8, 6), Path.Rect([6, 6, 18, 18])];
    const result = Path.Op(disc, box, PathOp[name]);
    const points = Array.from({ length: 400 }, (_, i) => [
      (i % 20) + 0.5,
      Math.floor(i / 20) + 0.5,
    ]);
    expect(points.map((p) => result.contains(p))).toEqual(
      points.map(([x, y]) =>
        formula(Math.hypot(x - 8, y - 8) < 6, Math.min(x, y) > 6 && Math.max(x, y) < 18),
      ),
    );
    expect(disc.op(box, PathOp[name]) && disc.equals(result)).toBe(true);
  });

  test('simplify merges overlaps', () => {
    const path = Path.Rect([0, 0, 6, 4]).addRect([3, 0, 9, 4]);
    expect([path.simplify(), [...path.contours()].length, ...path.getBounds()]).toEqual([
      true,
      1,
      0,
      0,
      9,
      4,
    ]);
  });

  test('outlines strokes', () => {
    const line = svg('M10 10L30 10');
    expect(bounds(line.makeStroked({ width: 4 }))).toEqual([10, 8, 30, 12]);
    expect(bounds(line.makeStroked({ width: 4, cap: Paint.Cap.Round }))).toEqual([8, 8, 32, 12]);
    expect(line.makeStroked({ width: 0 })).toBeNull();
    const paint = new Paint();
    paint.setStyle(Paint.Style.Stroke);
    paint.setStrokeWidth(2);
    paint.setPathEffect(PathEffect.MakeDash([5, 5]));
    const dashes = Path.FillPathWithPaint(line, paint);
    expect([12, 17, 22].map((x) => dashes.contains(x, 10))).toEqual([true, false, true]);
  });

  test('interpolates between paths that are alike', () => {
    const [a, b] = [svg('M0 0L4 0'), svg('M0 8L8 8')];
    expect(spell(a.interpolate(b, 0.75))).toBe('M0 2L5 2');
    expect([a.isInterpolatable(b), a.isInterpolatable(everyVerb())]).toEqual([true, false]);
    expect(a.interpolate(everyVerb(), 0.5)).toBeNull();
  });
});

describe('subdivide', () => {
  test('splits lines evenly, the closing one too', () => {
    expect(spell(svg('M0 0L6 0').subdivide(2.5, false))).toBe('M0 0L2 0L4 0L6 0');
    expect(spell(svg('M0 0L4 0Z').subdivide(2, false))).toBe('M0 0L2 0L4 0L2 0L0 0Z');
    expect(spell(svg('M0 0L4 0').subdivide(2, true))).toBe('M0 0Q1 0 2 0Q3 0 4 0');
  });

  test('keeps curves where they were', () => {
    const circle = Path.Circle(0, 0, 10);
    const segments = [...circle.subdivide(1, false, new Path())];
    expect(segments.length).toBeGreaterThanOrEqual(63);
    for (const { points } of segments) {
      expect(points.at(-1).length()).toBeCloseTo(10, 4);
      expect(Point.Distance(points[0], points.at(-1))).toBeLessThanOrEqual(1);
    }
    expect(circle.countVerbs()).toBe(6);
    const curves = svg('M0 0C0 20 30 -10 30 10Q40 40 50 10');
    expect(bounds(curves.clone().subdivide(2, false))).toEqual(near(bounds(curves)));
  });

  test('refuses a distance that would never end', () => {
    const path = svg('M0 0L1000 0');
    expect(() => path.subdivide(0, false)).toThrow(RangeError);
    expect(() => path.subdivide(1e-9, false)).toThrow(
      expect.objectContaining({ code: 'ERR_SKIA_LIMIT' }),
    );
    expect(path.countVerbs()).toBe(2);
  });
});

describe('PathIter', () => {
  test('spells out closing lines', () => {
    const path = svg('M0 0L4 0L4 4ZM9 9L8 8');
    const iter = new PathIter(path, false);
    path.reset();
    const walk = [];
    for (let closed = iter.isClosedContour(), { verb, points } = iter.next(); verb !== Verb.Done;) {
      walk.push([Verb[verb], points.length, closed, iter.isCloseLine()].join());
      closed = iter.isClosedContour();
      ({ verb, points } = iter.next());
    }
    expect(walk).toEqual([
      'Move,1,true,false',
      'Line,2,true,false',
      'Line,2,true,false',
      'Line,2,true,true',
      'Close,1,true,false',
      'Move,1,false,false',
      'Line,2,false,false',
    ]);
    expect(iter.next().points).toEqual([]);
    expect(new PathIter().next().verb).toBe(Verb.Done);
  });

  test('closes on request, and fills an array', () => {
    const iter = new PathIter(svg('M0 0L4 0'), true);
    expect(spell(iter)).toBe('M0 0L4 0L0 0Z');
    iter.setPath(new Path().conicTo(1, 2, 3, 4, 0.5), false);
    const pts = [];
    expect([iter.next(pts), iter.next(pts), iter.conicWeight()]).toEqual([
      Verb.Move,
      Verb.Conic,
      0.5,
    ]);
    expect(pts.flatMap((point) => [...point])).toEqual([0, 0, 1, 2, 3, 4]);
  });
});

describe('text and bytes', () => {
  test('SVG strings go both ways', () => {
    const path = svg('m1,2 h2v2 q1 1 2 0t2 0 s1 1 2 .5z');
    expect(spell(path)).toBe('M1 2L3 2L3 4Q4 5 5 4Q6 3 7 4C7 4 8 5 9 4.5Z');
    for (const relative of [false, true]) {
      expect(spell(new PathIter(svg(path.toSVGString({ relative }))))).toBe(
        spell(new PathIter(path)),
      );
    }
    expect(bounds(svg(Path.Circle(0, 0, 10).toSVGString()))).toEqual(near([-10, -10, 10, 10]));
  });

  test.each(['M1', 'M0 0 X1 1', 'M0 0Z 1 1', '1 1', 'M0 0L1e99 0', 'M0 0L1 1\0L2 2', 'M0 0Lnan 1'])(
    '%j is not path data',
    (text) => expect(svg(text)).toBeNull(),
  );

  test('the stored file opens, as do fresh bytes', () => {
    const path = everyVerb().setFillType(FillType.EvenOdd);
    const opened = new Path();
    expect(opened.unflatten(serializedFixture('path.bin')) && opened.equals(path)).toBe(true);
    expect(Path.Deserialize(path.flatten()).equals(path)).toBe(true);
    expect([opened.unflatten(Buffer.alloc(3)), opened.equals(path)]).toEqual([false, true]);
  });

  test.each([everyVerb, () => Path.RRect(RRect.MakeRectXY([0, 0, 9, 9], 2))])(
    'bad bytes are harmless',
    (make) => {
      expectSafeReader(make().serialize(), Path.Deserialize, (path) => {
        expect([...path]).toHaveLength(path.countVerbs());
        coverageOf(8, (canvas) => canvas.drawPath(path.lineTo(1, 1), new Paint()));
      });
    },
  );
});
