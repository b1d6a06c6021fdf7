// Rectangles, sizes and points can be changed, so the package must neither keep a caller's own nor
// hand out one that it still uses.

const { inspect } = require('node:util');
const skia = require('skia-direct');
const { drawn, pixelAt, recorded } = require('../support/pixels');

const { Bitmap, BlitPass, IPoint, IRect, Matrix, Path, PathAtlas, RRect, Rect, Region } = skia;

const BOX = [1, 2, 5, 6];
const bitmap = () => {
  const result = new Bitmap();
  result.allocN32Pixels(8, 8);
  return result;
};

function spoil(value) {
  if (value.setLTRB) value.setLTRB(7, 7, 9, 9);
  else if (value.set) value.set(77, 77);
  else Object.values(value).forEach(spoil);
}

test.each([
  ['RRect rect', () => RRect.MakeOval(BOX), (it) => it.rect()],
  ['RRect getBounds', () => RRect.MakeOval(BOX), (it) => it.getBounds()],
  ['Rect union', () => Rect.Make(BOX), (it) => it.union(new Rect())],
  ['Rect union, when empty', () => Rect.Make(BOX), (it) => new Rect().union(it)],
  ['Rect cutout', () => Rect.Make(BOX), (it) => it.cutout([20, 20, 30, 30])],
  ['Rect.Make', () => Rect.Make(BOX), (it) => Rect.Make(it)],
  ['Rect.Union', () => Rect.Make(BOX), (it) => Rect.Union(null, it)],
  ['IRect.Intersection', () => IRect.Make(BOX), (it) => IRect.Intersection(it, null)],
  ['Matrix mapRect', () => Rect.Make(BOX), (it) => new Matrix().mapRect(it)],
  ['Path getBounds', () => new Path(), (it) => it.getBounds()],
  ['Region getBounds', () => new Region(), (it) => it.getBounds()],
  ['RegionIterator rect', () => new Region.Iterator(new Region(BOX)), (it) => it.rect()],
  ['Bitmap pixelRefOrigin', bitmap, (it) => it.pixelRefOrigin()],
  ['Bitmap bounds and size', bitmap, (it) => [it.bounds(), it.getSubset(), it.dimensions()]],
  ['Picture cullRect', () => recorded(8, 8, () => {}), (it) => it.cullRect()],
  [
    'PathAtlas addShape',
    () => new PathAtlas(32, 32),
    (it) => it.addShape(BOX, Path.Oval(BOX), new Matrix()),
  ],
])('changing the result of %s changes nothing else', (_, make, read) => {
  const owner = make();
  const before = inspect(read(owner));
  spoil(read(owner));
  expect(inspect(read(owner))).toBe(before);
});

test('a round rectangle keeps neither its rectangle nor that of a copy', () => {
  const rect = Rect.Make(BOX);
  const rrect = RRect.MakeRect(rect);
  spoil(rect);
  rrect.clone().offset(3, 3).inset(1, 1);
  expect([...rrect.rect()]).toEqual(BOX);
});

test('a blit pass copies the region and the origin that it was given', () => {
  const [from, to] = [drawn(4, 4, (canvas) => canvas.clear('red')), drawn(4, 4, () => {})];
  const [region, origin] = [IRect.MakeWH(1, 1), new IPoint(2, 3)];
  const pass = new BlitPass();
  pass.addCopy(from, to, region, origin);
  spoil([region, origin]);
  pass.encodeCommands();
  expect(pixelAt(to, 2, 3)).toEqual([255, 0, 0, 255]);
});

test.each([NaN, 1e300, 'x'])('an edge that was overwritten with %p is refused', (left) => {
  const spoilt = (type) => Object.assign(type.Make(BOX), { left });
  expect(() => new Region(BOX).contains(spoilt(IRect))).toThrow(/Expected/);
  expect(() => drawn(1, 1, (canvas) => canvas.clipRect(spoilt(Rect)))).toThrow(/Expected/);
});
