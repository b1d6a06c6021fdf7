// The forms in which Skia's reference calls paths and regions.

const {
  DynamicMemoryWStream,
  Matrix,
  Paint,
  Path,
  PathIter,
  PathOp,
  Point,
  RRect,
  Rect,
  Region,
} = require('skia-direct');
const { filling, refused, testForms } = require('../support/forms');

const { CCW } = Path.Direction;
const { EvenOdd, Winding } = Path.FillType;
const { Move, Line, Close, Done } = Path.Verb;
const BOX = [0, 0, 20, 10];
const pts = () => [new Point(1, 2), new Point(3, 4), new Point(5, 0)];
const svg = Path.FromSVGString;
const line = () => svg('M0 0L10 0');

/** Each verb and how many points come with it. */
function walk(iter) {
  const steps = [];
  for (let verb; verb !== Done;) {
    const points = [];
    steps.push((verb = iter.next(points)), points.length);
  }
  return steps;
}

describe('making a path', () => {
  const rounded = RRect.MakeRectXY(BOX, 1, 3);
  testForms([
    [() => Path.RRect(BOX, 1, 3).isRRect(), rounded],
    [() => Path.RRect(Rect.Make(BOX), 1, 3, CCW), Path.RRect(rounded, CCW)],
    [() => Path.RRect(rounded, CCW, 3), new Path().addRRect(rounded, CCW, 3)],
    [
      () => Path.Rect(BOX, EvenOdd, CCW, 2).equals(Path.Rect(BOX, CCW, 2).setFillType(EvenOdd)),
      true,
    ],
    [() => new Path(EvenOdd).getFillType(), EvenOdd],
    [() => Path.Polygon(pts(), 2, false), 'M1 2L3 4'],
    [() => Path.Polygon(pts(), 2, false, EvenOdd).getFillType(), EvenOdd],
    [() => Path.Make(pts(), 2, [Move, Line, Line], 2, null, 0, Winding), 'M1 2L3 4'],
    [() => Path.Raw([1, 2, 3, 4], [Move, Line], [], Winding), 'M1 2L3 4'],
    [() => new Path().addPoly(pts(), 2, false), 'M1 2L3 4'],
    [() => new Path().addPolygon([1, 2, 3, 4, 5, 6], 2, false), 'M1 2L3 4'],
    [() => new Path().polylineTo(pts(), 1), 'M0 0L1 2'],
    [() => new Path().quadTo(pts().slice(1)), 'M0 0Q3 4 5 0'],
    [() => new Path().conicTo(pts().slice(1), 0.5).conicWeights(), [0.5]],
    [() => new Path().cubicTo(pts()), 'M0 0C1 2 3 4 5 0'],
    [() => line().setPoint(0, [1, 2]), 'M1 2L10 0'],
    [() => Path.Deserialize(null), null],
  ]);
});

describe('a path to fill in', () => {
  const other = svg('M0 8L10 8');
  testForms([
    [() => filling(new Path(), (out) => line().interpolate(other, 0.25, out)), [true, 'M0 6L10 6']],
    [() => filling(line(), (out) => other.interpolate(new Path(), 0.5, out)), [false, line()]],
    [() => line().makeInterpolate(Path.Rect(BOX), 0.5), ''],
    [() => filling(line(), (path) => path.offset(1, 2, null))[1], 'M1 2L11 2'],
    [() => filling(line(), (path) => path.transform(Matrix.Scale(2, 2), null))[1], 'M0 0L20 0'],
    [() => filling(new Path(), (out) => Path.FromSVGString('M0 0H10', out)), [true, line()]],
    [() => ['M0 0H10', 'M0 8H10'].map(Path.FromSVGString), [line(), other]],
    [
      () =>
        filling(new Path(), (out) =>
          Path.Op(Path.Rect(BOX), Path.Rect([5, 5, 30, 30]), PathOp.Intersect, out),
        )[1].getBounds(),
      [5, 5, 20, 10],
    ],
    [() => filling(new Path(), (out) => Path.Simplify(Path.Rect(BOX), out))[1].getBounds(), BOX],
    [() => Path.FillPathWithPaint(line(), new Paint(), new Path()), refused('cullRect?, ctm?')],
    [
      () =>
        filling(new Path(), (out) =>
          out.readFromMemory(Buffer.concat([line().serialize(), Buffer.alloc(8)])),
        ),
      [line().writeToMemory(null), line()],
    ],
    [() => Path.ReadFromMemory(line().serialize(), 8), null],
    [
      () =>
        Path.Deserialize(
          filling(new DynamicMemoryWStream(), (out) => line().flatten(out))[1].detachAsData(),
        ),
      line(),
    ],
  ]);
});

describe('other results to fill in', () => {
  testForms([
    [() => filling(new Rect(), (out) => Path.Rect(BOX).isRect(out)), [true, BOX]],
    [() => filling(Rect.Make(BOX), (out) => line().isRect(out)), [false, BOX]],
    [() => [Path.Rect(BOX).isRect(null), line().isRect(null)], [true, false]],
    [() => Path.Rect(BOX).isRect(null, [], []), refused('isLastContourClosed')],
    [() => filling(new Rect(), (out) => Path.Oval(BOX).isOval(out)), [true, BOX]],
    [
      () => filling(new RRect(), (out) => Path.RRect(BOX, 2, 2).isRRect(out)),
      [true, RRect.MakeRectXY(BOX, 2)],
    ],
    [() => filling([], (out) => line().isLine(out)), [true, line().points()]],
    [() => filling(new Float32Array(4), (out) => Path.Oval(BOX).getBounds(out))[1], BOX],
    [() => filling([], (out) => Path.Rect(BOX).getVerbs(out, 2)), [5, [Move, Line]]],
    [() => filling(new Uint8Array(2), (out) => Path.Rect(BOX).getVerbs(out)), [5, [Move, Line]]],
    [() => [line().getVerbs(null, 0), line().getPoints(null, 0)], [2, 2]],
    [() => [line().getLastPt(null), new Path().getLastPt(null)], [true, false]],
  ]);
});

describe('iterators', () => {
  const open = () => new Path().moveTo(0, 0).lineTo(4, 0).lineTo(4, 4);
  testForms([
    [() => Path.Iter === PathIter, true],
    [
      () => walk(new Path.Iter(open(), true)),
      [Move, 1, Line, 2, Line, 2, Line, 2, Close, 1, Done, 0],
    ],
    [
      () => walk(new Path.RawIter(open().close().moveTo(9, 9))),
      [Move, 1, Line, 2, Line, 2, Close, 0, Move, 1, Done, 0],
    ],
    [() => [new Path.RawIter(open()).peek(), new Path.RawIter().peek()], [Move, Done]],
    [() => new Path.RawIter({}), refused('an instance of Path,')],
    [() => new Path.Iter(open(), false).next([], false), Move],
    [() => new Path.Iter(open(), false).next([], true), refused('next(pts?)')],
    [
      () => new Region.Spanerator(new Region(BOX), 0, 0, 5).next([], []),
      refused('{ left, right }'),
    ],
  ]);
});

describe('Region', () => {
  const rects = [BOX, [30, 0, 40, 10]];
  const after = (...args) => {
    const region = new Region([1, 1, 2, 2]);
    return [region.setRects(...args), region.getBounds()];
  };
  testForms([
    [() => after(rects, 1), [true, BOX]],
    [() => after(rects.flat(), 1), [true, BOX]],
    [() => after(rects), [true, [0, 0, 40, 10]]],
    [() => after(rects, 0), [false, new Rect()]],
    [() => after(null, 0), [false, new Rect()]],
    [() => new Region({ fLeft: 0, fTop: 0, fRight: 20, fBottom: 10 }).getBounds(), BOX],
  ]);
});

describe('where m154 departs from the older reference', () => {
  testForms([
    [() => Path.Rect(BOX).isConvex(), true],
    [() => [Path.Verb.Conic, Path.Verb.Cubic, Close, Done], [3, 4, 5, 6]],
  ]);
});

describe('the volatile hint', () => {
  const hinted = () => line().setIsVolatile(true);
  const flags = (...paths) => paths.map((path) => path.isVolatile());
  testForms([
    [() => flags(line(), hinted().reset(), hinted().makeIsVolatile(false)), [false, false, false]],
    [() => flags(hinted().clone(), hinted().makeOffset(1, 1)), [true, true]],
    [() => flags(new Path().set(hinted()), new Path().swap(hinted())), [true, true]],
    [() => flags(Path.Polygon([0, 0, 1, 1], true, Winding, true)), [true]],
    [() => flags(Path.Raw([0, 0], [0], [], Winding, true)), [true]],
  ]);
});

testForms([
  [() => Path.ReadFromMemory(line().serialize(), 8, [0]), refused('path.readFromMemory(buffer')],
]);
