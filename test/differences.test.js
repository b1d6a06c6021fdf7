// The rows of "Differences" in docs/skia-classes.md where m154 departs from the older reference.

const skia = require('skia-direct');
const { drawn } = require('./support/pixels');

const { AlphaType, Bitmap, ColorType, Image, ImageDecoder, ImageInfo, Matrix, Path } = skia;
const { MemoryStream, PathMeasure, PixelRef, Point, Rect, Surface } = skia;

const info = ImageInfo.MakeN32Premul(2, 2);

test.each(['Gray_8', 'RGB_565'])('erasing %s with alpha darkens the colour', (type) => {
  const bitmap = new Bitmap();
  bitmap.allocPixels(ImageInfo.Make(1, 1, ColorType[type], AlphaType.Opaque));
  bitmap.eraseColor(0x80ffffff);
  const [red, , , alpha] = bitmap.getColor4f(0, 0);
  expect([red, alpha]).toEqual([expect.closeTo(0.5, 1), 1]);
});

test('reset restores the winding rule, and rewind keeps the fill type', () => {
  const path = () => Path.Circle(0, 0, 1).setFillType(Path.FillType.EvenOdd);
  expect(path().reset().getFillType()).toBe(Path.FillType.Winding);
  expect(path().rewind().getFillType()).toBe(Path.FillType.EvenOdd);
});

test('a path of one move is not empty, lies at its point, and a second move replaces it', () => {
  const path = new Path().moveTo(3, 4);
  expect([path.isEmpty(), ...path.getBounds()]).toEqual([false, 3, 4, 3, 4]);
  expect(path.moveTo(5, 6).getPoints()).toEqual([new Point(5, 6)]);
  expect(new Path.Iter(path).next([])).toBe(Path.Verb.Done);
});

test('an empty segment is a line of no length, and a backward one is refused', () => {
  const [measure, dst] = [new PathMeasure(Path.Line([0, 0], [9, 0])), new Path()];
  expect([measure.getSegment(3, 3, dst, true), dst.toSVGString()]).toEqual([true, 'M3 0L3 0']);
  expect([measure.getSegment(5, 3, dst, true), dst.countVerbs()]).toEqual([false, 2]);
});

test.each([
  [9, false],
  [12, true],
])('a stride of %d bytes for pixels of 4 is accepted: %s', (rowBytes, accepted) => {
  const bytes = new Uint8Array(32);
  const results = [
    new Bitmap().setInfo(info, rowBytes),
    new Bitmap().installPixels(info, bytes, rowBytes),
    Surface.MakeRaster(info, rowBytes) !== null,
    Surface.MakeRasterDirect(info, bytes, rowBytes) !== null,
    Image.MakeRasterData(info, bytes, rowBytes) !== null,
    drawn(2, 2, () => {}).readPixels(info, bytes, rowBytes),
  ];
  expect(results).toEqual(Array(6).fill(accepted));
});

test('each snapshot of a raster surface has its own ID', () => {
  const surface = drawn(2, 2, (canvas) => canvas.clear('red'));
  const [first, second] = [surface.makeImageSnapshot(), surface.makeImageSnapshot()];
  expect(first.uniqueID()).not.toBe(second.uniqueID());
});

test('the protected hooks of a subclass are not called, and a listener is', () => {
  const [hook, listener] = [jest.fn(), jest.fn()];
  class Ref extends PixelRef {
    onNewLockPixels = hook;
    onUnlockPixels = hook;
    onNotifyPixelsChanged = hook;
  }
  class Decoder extends ImageDecoder {
    onDecode = hook;
  }
  const ref = new Ref(info);
  ref.addGenIDChangeListener(listener);
  ref.lockPixels();
  ref.unlockPixels();
  ref.notifyPixelsChanged();
  const file = new MemoryStream(drawn(2, 2, () => {}).encode());
  expect(new Decoder().decode(file, new Bitmap())).toBe(ImageDecoder.Result.Success);
  expect([hook.mock.calls.length, listener.mock.calls.length]).toEqual([0, 1]);
});

describe('forms that JavaScript cannot tell apart', () => {
  test('Path.Rect takes 0 and 1 for a direction unless all four are given', () => {
    const fillType = (...args) => Path.Rect([0, 0, 1, 1], ...args).getFillType();
    const { EvenOdd, InverseEvenOdd, Winding } = Path.FillType;
    expect([fillType(EvenOdd), fillType(EvenOdd, 0, 0)]).toEqual([Winding, EvenOdd]);
    expect(fillType(InverseEvenOdd)).toBe(InverseEvenOdd);
  });

  test('mapping one argument leaves it alone', () => {
    const [matrix, rect, points] = [Matrix.Scale(2, 2), Rect.MakeWH(1, 1), [new Point(1, 1)]];
    matrix.mapRect(rect);
    matrix.mapPoints(points);
    matrix.mapVectors(points);
    expect([rect.right, points[0].fX]).toEqual([1, 1]);
    matrix.mapRect(rect, rect);
    matrix.mapPoints(points, points);
    expect([rect.right, points[0].fX]).toEqual([2, 2]);
  });

  test('getLastPt gives the point, and a boolean only for null', () => {
    expect(new Path().getLastPt(new Point(1, 1))).toEqual(new Point(0, 0));
    expect(new Path().getLastPt(null)).toBe(false);
  });
});
