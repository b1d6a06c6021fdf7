const { AlphaType, Bitmap, ColorType, PixelRef } = require('skia-direct');
const { rgbaInfo } = require('../support/pixels');

const make = () => new PixelRef(rgbaInfo(4, 3));

test('starts zeroed, and knows no file', () => {
  const ref = make();
  expect([ref.width(), ref.height(), ref.rowBytes(), ref.info().equals(rgbaInfo(4, 3))]).toEqual([
    4,
    3,
    16,
    true,
  ]);
  expect(ref.pixels()).toEqual(new Uint8Array(48));
  expect([ref.colorTable(), ref.refEncodedData(), ref.queryYUV8(), ref.getURI()]).toEqual([
    null,
    null,
    null,
    null,
  ]);
  expect([
    ref.isLazyGenerated(),
    ref.queryYUV8({}),
    ref.getYUV8Planes({}, []),
    ref.lockPixelsAreWritable(),
  ]).toEqual([false, false, false, true]);
  expect(() => new PixelRef(rgbaInfo(50_000, 50_000))).toThrow(/less than 2 GiB/);
  expect(() => new PixelRef(rgbaInfo(-1, 1))).toThrow(RangeError);
});

test('locks nest, and report the live pixels', () => {
  const [ref, rec, result] = [make(), {}, {}];
  expect([
    ref.isLocked(),
    ref.lockPixels(),
    ref.lockPixels(rec),
    ref.requestLock({ fSize: [4, 3] }, result),
  ]).toEqual([false, true, true, true]);
  rec.fPixels[5] = 9;
  expect([
    ref.getLockCount(),
    rec.fRowBytes,
    rec.fColorTable,
    result.fPixels[5],
    result.fSize.toArray(),
  ]).toEqual([3, 16, null, 9, [4, 3]]);
  expect(ref.requestLock({ fSize: [2, 2] })).toBeNull();
  ref.requestLock().unlock();
  result.unlock();
  result.unlock();
  ref.unlockPixels();
  expect(ref.isLocked()).toBe(true);
  ref.unlockPixels();
  expect(() => ref.unlockPixels()).toThrow(/not locked/);
});

test('the generation ID follows the pixels, and a listener hears of one change', () => {
  const [ref, listener] = [make(), jest.fn()];
  const id = ref.getGenerationID();
  ref.addGenIDChangeListener(listener);
  ref.changeAlphaType(AlphaType.Opaque);
  expect([ref.getGenerationID(), ref.info().isOpaque(), listener.mock.calls.length]).toEqual([
    id,
    true,
    0,
  ]);
  ref.notifyPixelsChanged();
  ref.notifyPixelsChanged();
  expect(new Set([0, id, ref.getGenerationID(), make().getGenerationID()]).size).toBe(4);
  expect(listener).toHaveBeenCalledTimes(1);
});

test('keeps a URI and immutability', () => {
  const ref = make();
  const uris = [['file:a'], ['file:a', 4], [null]].map(
    (args) => (ref.setURI(...args), ref.getURI()),
  );
  expect(uris).toEqual(['file:a', 'file', null]);
  expect([ref.isImmutable(), (ref.setImmutable(), ref.isImmutable())]).toEqual([false, true]);
});

test('readPixels makes a converted copy of a part', () => {
  const [ref, dst] = [make(), new Bitmap()];
  ref.pixels().set([1, 2, 3, 255], 20);
  expect(ref.readPixels(dst, ColorType.BGRA_8888, [1, 1, 2, 2])).toBe(true);
  expect([...dst.getPixels()]).toEqual([3, 2, 1, 255]);
  expect([
    ref.readPixels(dst, ColorType.RGB_565, [1, 1, 9, 9]),
    ref.readPixels(dst, ColorType.Unknown),
    dst.width(),
  ]).toEqual([false, false, 1]);
  expect([ref.readPixels(dst, ColorType.RGB_565), dst.width()]).toEqual([true, 4]);
});

test('disposing it leaves its bitmap working', () => {
  const bitmap = new Bitmap();
  bitmap.allocN32Pixels(2, 2);
  const ref = bitmap.pixelRef();
  ref.setURI('kept');
  ref.dispose();
  expect(() => ref.width()).toThrow(/disposed/);
  expect([bitmap.getColor(1, 1), bitmap.pixelRef().getURI()]).toEqual([0, 'kept']);
});
