const { inspect } = require('node:util');
const { Matrix, Point, RRect } = require('skia-direct');

const box = [0, 0, 100, 50];
const complex = () => RRect.MakeRectRadii(box, [1, 2, 3, 4, 5, 6, 7, 8]);

test.each([
  ['Empty', RRect.MakeEmpty()],
  ['Empty', complex().setEmpty()],
  ['Empty', RRect.MakeRectXY([0, 0, NaN, 5], 1)],
  ['Rect', RRect.MakeRect(box)],
  ['Rect', RRect.MakeRectXY(box, 5, -1)],
  ['Oval', RRect.MakeOval(box)],
  ['Oval', RRect.MakeRectXY(box, 200, 100)],
  ['Simple', RRect.MakeRectXY(box, 5)],
  ['NinePatch', new RRect().setNinePatch(box, 1, 2, 3, 4)],
  ['Complex', complex()],
])('type %s: %s', (type, rrect) => {
  expect([rrect.getType(), rrect.type()]).toEqual([RRect.Type[type], RRect.Type[type]]);
  const types = ['Empty', 'Rect', 'Oval', 'Simple', 'NinePatch', 'Complex'];
  expect(types.filter((name) => rrect[`is${name}`]())).toEqual([type]);
});

test('sorts its edges and shrinks radii that overlap', () => {
  const pill = RRect.MakeRectXY([100, 50, 0, 0], 999);
  expect([[...pill.rect()], pill.width(), pill.height()]).toEqual([box, 100, 50]);
  expect(pill.getSimpleRadii()).toEqual(new Point(25, 25));
  expect(inspect(pill)).toBe('RRect(0, 0, 100, 50, radii [25, 25, 25, 25, 25, 25, 25, 25])');
});

test('goes to and from 12 numbers', () => {
  expect(new RRect(complex().toArray()).equals(complex())).toBe(true);
  expect(complex().radii(RRect.Corner.LowerRight)).toEqual(new Point(5, 6));
  expect(() => RRect.MakeRectRadii(box, [1, 2])).toThrow(RangeError);
});

test('insets, outsets and moves', () => {
  expect([...complex().inset(2, 2)]).toEqual([2, 2, 98, 48, 0, 0, 1, 2, 3, 4, 5, 6]);
  expect(RRect.MakeRect(box).outset(2, 2).equals([-2, -2, 102, 52])).toBe(true);
  expect([...complex().inset(60, 0).getBounds()]).toEqual([50, 0, 50, 50]);
  expect([...complex().makeOffset(1, 2).rect()]).toEqual([1, 2, 101, 52]);
});

test('carries its corners through mirrors and quarter turns', () => {
  const mapped = (matrix) => complex().transform(matrix)?.toArray();
  expect(mapped(Matrix.Scale(-2, 1))).toEqual(
    [-200, 0, -0, 50, 6, 4, 2, 2, 14, 8, 10, 6].map((v) => v + 0),
  );
  expect(mapped(Matrix.RotateDeg(90))).toEqual([-50, 0, 0, 100, 8, 7, 2, 1, 4, 3, 6, 5]);
  expect(mapped(Matrix.RotateDeg(45))).toBeUndefined();
});

test('contains what its corners leave', () => {
  const circle = RRect.MakeOval([-10, -10, 10, 10]);
  expect([circle.contains([7, -7]), circle.contains([-7.2, 7.2])]).toEqual([true, false]);
  expect([circle.contains([-7, -7, 7, 7]), circle.contains([0, 0, 8, 8])]).toEqual([true, false]);
});
