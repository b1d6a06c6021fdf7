const { Matrix, Path, PathBuilder, PathMeasure } = require('skia-direct');
const { loadCanvasKit } = require('../support/canvaskit');

const BOX = [10, 20, 50, 80];
const { EvenOdd, Winding } = Path.FillType;

test('snapshot keeps the content and detach gives it up', () => {
  const builder = new PathBuilder(EvenOdd).moveTo(1, 2).lineTo(3, 4);
  const early = builder.snapshot(Matrix.Translate(10, 0));
  const path = builder.lineTo(5, 0).detach();
  expect([early.toSVGString(), path.toSVGString()]).toEqual(['M11 2L13 4', 'M1 2L3 4L5 0']);
  expect([path.constructor, path.getFillType()]).toEqual([Path, EvenOdd]);
  expect([builder.isEmpty(), builder.fillType()]).toEqual([true, Winding]);
  expect(new PathBuilder(path).clone().offset(1, 1).detach().getLastPt().toArray()).toEqual([6, 1]);
});

test('it serves as a path to fill in, and can be deleted', () => {
  const builder = new PathBuilder();
  new PathMeasure(Path.Line([0, 0], [9, 0])).getSegment(2, 5, builder, true);
  expect([...builder.computeFiniteBounds()]).toEqual([2, 0, 5, 0]);
  expect(builder.detachAndDelete().toSVGString()).toBe('M2 0L5 0');
  expect(() => builder.lineTo(1, 1)).toThrow('disposed');
});

test('verbs without a move go on from the current point', () => {
  const builder = new PathBuilder().moveTo(1, 2).addVerbsPointsWeights([Path.Verb.Line], [3, 4]);
  expect(builder.toSVGString()).toBe('M1 2L3 4');
});

test.each([
  [0, 2 * Math.PI, false, 1],
  [0, -7, true, 1],
  [0, -Math.PI / 2, false, 0.75],
  [1, 1, false, 0],
])('an arc from %d to %d, with isCCW %s, is %d of a circle', (start, end, isCCW, share) => {
  const arc = new PathBuilder().arc(0, 0, 100, start, end, isCCW);
  expect(new PathMeasure(arc).getLength() / (200 * Math.PI)).toBeCloseTo(share, 2);
});

describe('gives what CanvasKit gives', () => {
  let kit;
  beforeAll(async () => void (kit = await loadCanvasKit()));

  const numbers = (text) =>
    text.match(/[A-Z]|[^A-Z ]+/g).map((word) => (isNaN(word) ? word : +word));
  const near = (word) => (typeof word === 'string' ? word : expect.closeTo(word, 2));

  test.each(
    [
      ['addRect', BOX, true],
      ['addOval', BOX, true, 2],
      ['addOval', BOX],
      ['addCircle', 5, 6, 7, true],
      ['addRRect', [...BOX, 1, 2, 3, 4, 5, 6, 7, 8], true],
      ['addArc', BOX, 10, 100],
      ['addPolygon', [1, 2, 3, 4, 5, 0], true],
      [
        'addVerbsPointsWeights',
        [0, 1, 3, 5, 0, 2],
        [6, 0, 9, 9, 1, 2, 3, 4, 7, 7, 8, 0, 9, 3],
        [0.5],
      ],
      ['arc', 30, 30, 10, 0.5, 2],
      ['arc', 30, 30, 10, 0.5, 2.5, true],
      ['arcToOval', BOX, 10, 100, false],
      ['arcToTangent', 30, 0, 30, 30, 5],
      ['arcToRotated', 20, 30, 15, true, true, 20, 10],
      ['arcToRotated', 20, 30, 15, false, false, 20, 10],
      ['rArcTo', 20, 30, 15, true, false, 20, 10],
      ['rArcTo', 20, 30, 15, false, true, 20, 10],
      ['addPath', 'M5 5L9 5', true],
      ['addPath', 'M5 5L9 5', [2, 0, 1, 0, 2, 1], true],
      ['addPath', 'M5 5L9 5', 2, 0, 1, 0, 2, 1],
      ['addPath', 'M5 5L9 5', 2, 0, 1, 0, 2, 1, 0, 0, 1, true],
      ['transform', 2, 0, 1, 0, 2, 1],
      ['transform', [2, 0, 1, 0, 2, 1, 0, 0, 1]],
    ].map(([method, ...args]) => [method, args]),
  )('%s %j', (method, args) => {
    const build = (Builder, parse) => {
      const builder = new Builder().moveTo(1, 1).lineTo(4, 2);
      builder[method](...args.map((arg) => (typeof arg === 'string' ? parse(arg) : arg)));
      return numbers(builder.detachAndDelete().toSVGString());
    };
    const expected = build(kit.PathBuilder, kit.Path.MakeFromSVGString);
    expect(build(PathBuilder, Path.FromSVGString)).toEqual(expected.map(near));
  });
});
