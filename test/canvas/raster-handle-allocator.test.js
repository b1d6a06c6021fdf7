const {
  ImageFilter,
  Paint,
  RasterHandleAllocator,
  RasterHandleAllocatorRec,
} = require('skia-direct');
const { drawn, recorded, rgba, rgbaInfo } = require('../support/pixels');

const INFO = rgbaInfo(20, 10);
const DETACHED = expect.objectContaining({ code: 'ERR_SKIA_BUFFER_DETACHED' });
const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

/** Hands out numbered layers, and notes what happens to them. */
class Allocator extends RasterHandleAllocator {
  layers = [];
  released = [];
  updateHandle = jest.fn();

  allocHandle(info, rec) {
    const pixels = new Uint8Array(info.computeMinByteSize());
    rec.fPixels = pixels;
    rec.fRowBytes = info.minRowBytes();
    rec.fHandle = rec.fReleaseCtx = this.layers.push({ info, pixels }) - 1;
    rec.fReleaseProc = (bytes, id) => this.released.push(bytes === pixels && id);
    return true;
  }
}

function make() {
  const allocator = new Allocator();
  return [allocator, RasterHandleAllocator.MakeCanvas(allocator, INFO)];
}

test('draws as a surface does, with layers of every origin', () => {
  const blur = new Paint('red').setImageFilter(ImageFilter.MakeBlur(1, 1));
  const picture = recorded(20, 10, (canvas) => {
    canvas.saveLayerAlphaf(null, 0.5);
    canvas.drawCircle(5, 5, 4, new Paint('lime'));
    canvas.drawCircle(7, 5, 4, new Paint('navy'));
  });
  const draw = (canvas) => {
    canvas.saveLayerAlpha([2, 2, 18, 8], 128);
    canvas.drawRect([8, 1, 14, 6], blur);
    canvas.saveLayer({ paint: blur, backdrop: ImageFilter.MakeBlur(2, 2) });
    canvas.drawPicture(picture);
    canvas.restoreToCount(1);
  };
  const [allocator, canvas] = make();
  draw(canvas);
  expect(allocator.layers[0].pixels).toEqual(rgba(drawn(20, 10, draw)));
  expect(allocator.released).toEqual([2, 1]);
});

test('other code can draw in a layer through its handle', () => {
  const [allocator, canvas] = make();
  expect(canvas.accessTopRasterHandle()).toBe(0);
  canvas.translate(1, 0);
  expect(canvas.saveLayer([3, 2, 7, 5])).toBe(1);
  canvas.save();
  canvas.clipRect([4, 2, 99, 99]);
  const { info, pixels } = allocator.layers[canvas.accessTopRasterHandle()];
  const [handle, matrix, clip] = allocator.updateHandle.mock.lastCall;
  expect([handle, info.width(), info.height()]).toEqual([1, 4, 3]);
  expect([matrix.getTranslateX(), matrix.getTranslateY(), ...clip.toArray()]).toEqual([
    -3, -2, 1, 0, 4, 3,
  ]);

  pixels.set([0, 0, 255, 255]);
  canvas.restore();
  expect(allocator.released).toEqual([]);
  canvas.restore();
  expect(allocator.released).toEqual([1]);
  expect([...allocator.layers[0].pixels.subarray(176, 180)]).toEqual([0, 0, 255, 255]);
  canvas.saveLayer();
  canvas.dispose();
  canvas.dispose();
  expect(allocator.released).toEqual([1, 2, 0]);
});

test('a given record is the base layer', () => {
  const [allocator, rec] = [new Allocator(), new RasterHandleAllocator.Rec()];
  expect(rec).toBeInstanceOf(RasterHandleAllocatorRec);
  Object.assign(rec, { fPixels: new Uint8Array(1000), fRowBytes: 100, fHandle: 'base' });
  const canvas = RasterHandleAllocator.MakeCanvas(allocator, INFO, rec);
  canvas.clear('white');
  expect([
    canvas.accessTopRasterHandle(),
    allocator.layers,
    rec.fPixels[79],
    rec.fPixels[80],
  ]).toEqual(['base', [], 255, 0]);
});

test('a refusal gives no canvas, or a layer that drops its drawing', () => {
  const [allocator, canvas] = make();
  allocator.allocHandle = () => false;
  expect(RasterHandleAllocator.MakeCanvas(allocator, INFO)).toBeNull();
  expect(RasterHandleAllocator.MakeCanvas(new Allocator(), rgbaInfo(0, 1))).toBeNull();
  canvas.saveLayer();
  canvas.clear('white');
  expect(canvas.accessTopRasterHandle()).toBeNull();
  canvas.restore();
  expect(allocator.layers[0].pixels).toEqual(new Uint8Array(800));
});

test('a hook that throws or gives too little leaves the canvas as it was', () => {
  const [allocator, canvas] = make();
  const fReleaseProc = jest.fn();
  allocator.allocHandle = (_, rec) =>
    Boolean(Object.assign(rec, { fPixels: new Uint8Array(9), fReleaseProc }));
  expect(() => canvas.saveLayer()).toThrow(/rec.fPixels to be at least 800 bytes/);
  expect(fReleaseProc).toHaveBeenCalledTimes(1);
  allocator.allocHandle = () => {
    throw new Error('mine');
  };
  expect(() => canvas.saveLayer()).toThrow('mine');
  canvas.clear('white');
  expect([canvas.getSaveCount(), allocator.layers[0].pixels[0]]).toEqual([1, 255]);
});

test('a hook may dispose the canvas or take its memory away', () => {
  for (const [act, error] of [
    [(canvas) => canvas.dispose(), /disposed/],
    [(_, base) => detach(base), DETACHED],
  ]) {
    const [allocator, canvas] = make();
    allocator.allocHandle = (info, rec) => {
      act(canvas, allocator.layers[0].pixels);
      return Allocator.prototype.allocHandle.call(allocator, info, rec);
    };
    expect(() => canvas.saveLayer()).toThrow(error);
    canvas.dispose();
    expect(allocator.released.toSorted()).toEqual([0, 1]);
  }
});

test('the memory of a layer may go once it is restored, and not before', () => {
  const [allocator, canvas] = make();
  canvas.saveLayer();
  canvas.restore();
  detach(allocator.layers[1].pixels);
  canvas.saveLayer();
  detach(allocator.layers[2].pixels);
  expect(() => canvas.restore()).toThrow(DETACHED);
  canvas.dispose();
  expect(allocator.released).toEqual([1, 2, 0]);
});
