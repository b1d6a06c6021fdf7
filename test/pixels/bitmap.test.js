const { inspect } = require('node:util');
const fc = require('fast-check');
const {
  AlphaType,
  Bitmap,
  BitmapHeapAllocator,
  BlurStyle,
  Canvas,
  ColorSpace,
  ColorType,
  IPoint,
  Image,
  ImageInfo,
  MaskFilter,
  Paint,
  PixelRef,
  Pixmap,
  Point,
  Surface,
} = require('skia-direct');
const { noise, rgbaInfo } = require('../support/pixels');

const [RED, BLUE] = [0xffff0000, 0xff0000ff];
const code = (name) => expect.objectContaining({ code: name });
const typed = (colorType, alphaType = AlphaType.Premul) =>
  ImageInfo.Make(4, 3, colorType, alphaType);

function filled(color = RED, info = rgbaInfo(4, 3)) {
  const bitmap = new Bitmap();
  bitmap.allocPixels(info);
  bitmap.eraseColor(color);
  return bitmap;
}

describe('description', () => {
  test('a new or reset bitmap has nothing', () => {
    const used = filled();
    used.reset();
    for (const b of [new Bitmap(), used]) {
      expect([
        b.width(),
        b.height(),
        b.rowBytes(),
        b.bytesPerPixel(),
        b.shiftPerPixel(),
        b.getGenerationID(),
        b.computeByteSize(),
      ]).toEqual([0, 0, 0, 0, 0, 0, 0]);
      expect([b.colorType(), b.alphaType()]).toEqual([ColorType.Unknown, AlphaType.Unknown]);
      expect([
        b.empty(),
        b.isNull(),
        b.drawsNothing(),
        b.readyToDraw(),
        Bitmap.ComputeIsOpaque(b),
      ]).toEqual([true, true, true, false, false]);
      expect([
        b.getPixels(),
        b.pixelRef(),
        b.getAddr(0, 0),
        b.peekPixels(),
        b.extractAlpha(),
      ]).toEqual([null, null, null, null, null]);
    }
  });

  test('setInfo describes without allocating', () => {
    const b = new Bitmap();
    const info = rgbaInfo(4, 3).makeColorSpace(ColorSpace.MakeSRGB());
    expect(b.setInfo(info, 24)).toBe(true);
    expect([
      b.rowBytes(),
      b.rowBytesAsPixels(),
      b.bytesPerPixel(),
      b.shiftPerPixel(),
      b.computeByteSize(),
    ]).toEqual([24, 6, 4, 2, 64]);
    expect([b.info().equals(info), b.colorSpace().isSRGB(), b.refColorSpace().isSRGB()]).toEqual([
      true,
      true,
      true,
    ]);
    expect([b.bounds().toArray(), b.getBounds().toArray(), b.dimensions().toArray()]).toEqual([
      [0, 0, 4, 3],
      [0, 0, 4, 3],
      [4, 3],
    ]);
    expect([b.empty(), b.isNull(), b.drawsNothing()]).toEqual([false, true, true]);
    expect([
      b.readPixels(filled()),
      filled().readPixels(b),
      b.writePixels(filled().pixmap()),
    ]).toEqual([false, false, false]);
    expect([Image.MakeFromBitmap(b), b.extractSubset([0, 0, 1, 1]), b.pixmap().addr()]).toEqual([
      null,
      null,
      null,
    ]);
    b.setInfo(rgbaInfo(100_000, 100_000));
    expect(b.computeByteSize()).toBe(4e10);
  });

  test.each([
    [rgbaInfo(-1, 3), 0],
    [rgbaInfo(4, 3), 12],
    [rgbaInfo(4, 3), 18],
    [rgbaInfo(4, 3, AlphaType.Unknown), 0],
  ])('setInfo resets for a bad layout (%#)', (info, rowBytes) => {
    const b = filled();
    expect([b.setInfo(info, rowBytes), b.width(), b.isNull()]).toEqual([false, 0, true]);
  });

  test('the alpha type is made to suit, for one bitmap alone', () => {
    expect(filled(RED, typed(ColorType.RGB_565)).isOpaque()).toBe(true);
    expect(filled(RED, typed(ColorType.Alpha_8, AlphaType.Unpremul)).alphaType()).toBe(
      AlphaType.Premul,
    );
    const a = filled();
    const b = new Bitmap(a);
    expect([b.setAlphaType(AlphaType.Unknown), b.setAlphaType(AlphaType.Opaque)]).toEqual([
      false,
      true,
    ]);
    expect([
      a.isOpaque(),
      b.isOpaque(),
      Bitmap.ComputeIsOpaque(a),
      Bitmap.ComputeIsOpaque(filled(0)),
    ]).toEqual([false, true, true, false]);
  });

  test('hints belong to one bitmap; copies start with them', () => {
    const a = filled();
    const b = new Bitmap(a);
    a.setIsVolatile(true);
    a.setHasHardwareMipMap(true);
    expect([a.isVolatile(), a.hasHardwareMipMap(), b.isVolatile(), b.hasHardwareMipMap()]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect([new Bitmap(a).isVolatile(), a.extractSubset([0, 0, 1, 1]).isVolatile()]).toEqual([
      true,
      true,
    ]);
  });

  test('prints, and is unusable once disposed while its copies live on', () => {
    const a = filled();
    const b = new Bitmap(a);
    expect(inspect(a)).toMatch(/^Bitmap \{\s+width: 4,\s+height: 3,\s+colorType: 'RGBA_8888'/);
    a.dispose();
    for (const use of [
      () => a.width(),
      () => a.reset(),
      () => a.set(b),
      () => b.set(a),
      () => a.tryAllocPixels(),
    ])
      expect(use).toThrow(code('ERR_SKIA_DISPOSED'));
    expect(b.getColor(0, 0)).toBe(RED);
  });
});

describe('allocation', () => {
  test.each([
    ['allocPixels', [rgbaInfo(4, 3), 32], 32],
    ['allocPixels', [rgbaInfo(4, 3)], 16],
    ['allocPixels', [], 20],
    ['allocPixels', [null], 20],
    ['allocPixels', [new BitmapHeapAllocator()], 20],
    ['allocPixelsFlags', [rgbaInfo(4, 3), Bitmap.AllocFlags.ZeroPixels], 16],
    ['allocN32Pixels', [4, 3], 16],
  ])('%s (%#) and its try form give zeroed pixels', (name, args, rowBytes) => {
    for (const method of [name, name.replace('a', 'tryA')]) {
      const b = new Bitmap();
      b.setInfo(rgbaInfo(4, 3), 20);
      expect(b[method](...args)).toBe(method === name ? undefined : true);
      expect([b.rowBytes(), b.readyToDraw()]).toEqual([rowBytes, true]);
      expect(b.getPixels()).toEqual(new Uint8Array(2 * rowBytes + 16));
    }
  });

  test('too much is refused, and resets', () => {
    const b = filled();
    expect([b.tryAllocN32Pixels(50_000, 50_000), b.width()]).toEqual([false, 0]);
    expect(() => b.allocN32Pixels(50_000, 50_000)).toThrow(code('ERR_SKIA_LIMIT'));
    expect(() => b.allocPixels(rgbaInfo(4, 3), 2)).toThrow(/stride/);
    b.allocN32Pixels(1, 1, true);
    expect(b.isOpaque()).toBe(true);
  });

  test('an allocator supplies the memory, and has to', () => {
    const b = new Bitmap();
    const bytes = new Uint8Array(48);
    b.setInfo(rgbaInfo(4, 3));
    expect(
      [true, false].map((answer) => b.tryAllocPixels({ allocPixelRef: () => answer })),
    ).toEqual([false, false]);
    b.allocPixels(
      new (class extends Bitmap.Allocator {
        allocPixelRef = (bitmap) => (bitmap.setPixels(bytes), true);
      })(),
    );
    b.eraseColor(BLUE);
    expect([...bytes.subarray(44)]).toEqual([0, 0, 255, 255]);
    expect(() => b.setPixels(new Uint8Array(47))).toThrow(/at least 48 bytes/);
    b.setPixels(null);
    expect([b.isNull(), b.width()]).toEqual([true, 4]);
  });
});

describe('installed pixels', () => {
  test('are released once, by the last bitmap or canvas to let go', () => {
    const [bytes, release, a] = [new Uint8Array(48), jest.fn(), new Bitmap()];
    expect(a.installPixels(rgbaInfo(4, 3), bytes, 16, release, 'context')).toBe(true);
    const [b, part, canvas] = [new Bitmap(), a.extractSubset([1, 1, 2, 2]), new Canvas(a)];
    a.swap(b);
    b.set(b);
    a.dispose();
    b.reset();
    part.allocPixels();
    expect(release).not.toHaveBeenCalled();
    canvas.dispose();
    canvas.dispose();
    expect(release.mock.calls).toEqual([[bytes, 'context']]);
  });

  test.each([
    ['no pixels', null, 16, true],
    ['a short stride', new Uint8Array(48), 4, false],
  ])('are released at once with %s', (_, bytes, rowBytes, result) => {
    const [release, b] = [jest.fn(), new Bitmap()];
    expect([b.installPixels(rgbaInfo(4, 3), bytes, rowBytes, release), b.isNull()]).toEqual([
      result,
      true,
    ]);
    b.dispose();
    expect(release).toHaveBeenCalledTimes(1);
  });

  test('may come from a pixmap or a mask', () => {
    const b = new Bitmap();
    expect([b.installPixels(filled(BLUE).pixmap()), b.getColor(3, 2)]).toEqual([true, BLUE]);
    expect(
      b.installMaskPixels({
        fImage: Uint8Array.of(1, 2, 0, 3, 4),
        fBounds: [5, 5, 7, 7],
        fRowBytes: 3,
      }),
    ).toBe(true);
    expect([b.colorType(), b.getColor(1, 1)]).toEqual([ColorType.Alpha_8, 0x04000000]);
  });

  test('give a clear error once their buffer is gone', () => {
    const [bytes, b] = [new Uint8Array(48), new Bitmap()];
    b.installPixels(rgbaInfo(4, 3), bytes);
    const canvas = new Canvas(b);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    for (const use of [
      () => b.eraseColor(RED),
      () => b.getPixels(),
      () => b.extractSubset([0, 0, 1, 1]),
      () => b.pixelRef().pixels(),
      () => canvas.clear(RED),
    ]) {
      expect(use).toThrow(code('ERR_SKIA_BUFFER_DETACHED'));
    }
  });
});

describe('pixels', () => {
  test('every form of erase overwrites, and changes the generation ID', () => {
    const b = filled(0, rgbaInfo(4, 3, AlphaType.Unpremul));
    const id = b.getGenerationID();
    b.eraseARGB(128, 1, 2, 3);
    expect([b.getColor(3, 2), b.getGenerationID() === id]).toEqual([0x80010203, false]);
    b.eraseRGB(4, 5, 6);
    b.erase(RED, [-9, -9, 1, 1]);
    b.eraseArea([3, 2, 99, 99], BLUE);
    expect([b.getColor(0, 0), b.getColor(1, 1), b.getColor(3, 2)]).toEqual([RED, 0xff040506, BLUE]);
    expect(() => b.eraseARGB(256, 0, 0, 0)).toThrow(/Expected a /);
    expect(() => b.getColor(4, 0)).toThrow(RangeError);
  });

  test('addresses are live views of the right width', () => {
    const [b32, b16, b8] = [ColorType.RGBA_8888, ColorType.RGB_565, ColorType.Gray_8].map((type) =>
      filled(0, typed(type)),
    );
    b32.getAddr32(1, 2)[0] = 0xff0000ff;
    b32.getAddr(2, 2).set([0, 0, 255, 255]);
    b16.getAddr16(1, 2)[0] = 0xf800;
    b8.getAddr8(1, 2)[0] = 0x11;
    expect([b32.getColor(1, 2), b32.getColor(2, 2), b16.getColor(1, 2), b8.getColor(1, 2)]).toEqual(
      [RED, BLUE, RED, 0xff111111],
    );
    expect(() => b32.getAddr16(0, 0)).toThrow(/no 16-bit pixels/);
    expect(() => b32.getAddr32(0, 3)).toThrow(RangeError);
    const out = new Pixmap();
    expect([
      b32.peekPixels(out),
      out.getColor(1, 2),
      b32.peekPixels().addr().buffer === b32.getPixels().buffer,
    ]).toEqual([true, RED, true]);
  });

  test('reads and writes at any offset copy exactly the overlap', () => {
    const offset = fc.oneof(
      fc.integer({ min: -5, max: 5 }),
      fc.constantFrom(-(2 ** 31), 2 ** 31 - 1),
    );
    const info = rgbaInfo(4, 3, AlphaType.Unpremul);
    const source = new Bitmap();
    source.installPixels(info, noise(48));
    fc.assert(
      fc.property(offset, offset, fc.boolean(), (x, y, writes) => {
        const target = filled(0, info);
        const done = writes
          ? target.writePixels(source.pixmap(), x, y)
          : source.readPixels(info, target.getPixels(), 16, x, y);
        const expected = Array.from({ length: 12 }, (_, i) => {
          const [sx, sy] = [(i % 4) + (writes ? -x : x), (i >> 2) + (writes ? -y : y)];
          return sx >= 0 && sx < 4 && sy >= 0 && sy < 3 ? source.getAddr32(sx, sy)[0] : 0;
        });
        expect([done, ...target.getAddr32(0, 0)]).toEqual([expected.some(Boolean), ...expected]);
      }),
    );
  });

  test('subsets share pixels, the generation ID and immutability', () => {
    const whole = filled();
    const part = new Bitmap();
    expect([
      whole.extractSubset(part, [1, 1, 9, 9]),
      whole.extractSubset(part, [4, 0, 9, 9]),
    ]).toEqual([true, false]);
    const inner = part.extractSubset([1, 1, 2, 2]);
    inner.eraseColor(BLUE);
    expect([part.getSubset().toArray(), inner.pixelRefOrigin().toArray()]).toEqual([
      [1, 1, 4, 3],
      [2, 2],
    ]);
    expect([whole.getColor(2, 2), whole.getColor(3, 2)]).toEqual([BLUE, RED]);
    expect(inner.pixelRef()).toBe(whole.pixelRef());
    const id = whole.getGenerationID();
    inner.notifyPixelsChanged();
    expect(whole.getGenerationID()).not.toBe(id);
    inner.setImmutable();
    expect(whole.isImmutable()).toBe(true);
    for (const change of [
      () => whole.eraseColor(0),
      () => whole.writePixels(filled()),
      () => new Canvas(whole),
    ])
      expect(change).toThrow(/immutable/);
  });

  test('setPixelRef places a bitmap inside other pixels, if it fits', () => {
    const ref = new PixelRef(rgbaInfo(6, 4));
    const b = filled();
    b.setPixelRef(ref, 2, 1);
    b.eraseColor(BLUE);
    expect([b.rowBytes(), ref.pixels()[24 + 8 + 2], ref.pixels()[24 + 4 + 2]]).toEqual([
      24, 255, 0,
    ]);
    for (const args of [
      [ref, 0.5, 0],
      [new PixelRef(rgbaInfo(3, 3))],
      [new PixelRef(ImageInfo.MakeA8(9, 9))],
    ]) {
      expect(() => b.setPixelRef(...args)).toThrow(RangeError);
    }
    b.setPixelRef(null, 0, 0);
    expect([b.isNull(), b.pixelRefOrigin().toArray()]).toEqual([true, [0, 0]]);
  });

  test('extractAlpha copies alpha, which a blur spreads without changing its sum', () => {
    const source = filled(0x80ff0000, rgbaInfo(9, 9));
    const [dst, offset] = [new Bitmap(), new Point(5, 5)];
    expect([
      source.extractAlpha(dst, null, offset),
      dst.colorType(),
      dst.getColor(8, 8),
      offset.toArray(),
    ]).toEqual([true, ColorType.Alpha_8, 0x80000000, [0, 0]]);

    const paint = new Paint().setMaskFilter(MaskFilter.MakeBlur(BlurStyle.Normal, 2));
    const blurred = source.extractAlpha(paint);
    expect(blurred.offset.fX).toBeLessThan(0);
    expect(blurred.bitmap.width()).toBe(9 - 2 * blurred.offset.fX);
    expect(blurred.bitmap.getPixels().reduce((a, b) => a + b) / (81 * 128)).toBeCloseTo(1, 1);

    const [allocator, corner] = [{ allocPixelRef: jest.fn((b) => b.tryAllocPixels()) }, {}];
    expect(source.extractAlpha(dst, paint, allocator, corner)).toBe(true);
    expect([allocator.allocPixelRef.mock.calls.length, corner.y]).toEqual([1, blurred.offset.fY]);
    expect(() => source.extractAlpha(dst, paint, Object.freeze(new IPoint()))).toThrow(TypeError);
  });
});

describe('new Canvas(bitmap)', () => {
  test('draws into the bitmap, and only inside a subset', () => {
    const whole = filled();
    const canvas = new Canvas(whole.extractSubset([1, 1, 3, 2]));
    const id = whole.getGenerationID();
    expect(whole.getGenerationID()).toBe(id);
    canvas.clear(BLUE);
    expect([0, 1, 2, 3].map((x) => whole.getColor(x, 1))).toEqual([RED, BLUE, BLUE, RED]);
    expect(whole.getGenerationID()).not.toBe(id);
    expect([canvas.getSurface(), canvas.accessTopRasterHandle()]).toEqual([null, null]);
    canvas.dispose();
    expect(whole.getColor(1, 1)).toBe(BLUE);
  });

  test('needs a bitmap with pixels', () => {
    expect(() => new Canvas(new Bitmap())).toThrow(/no pixels/);
    expect(() => new Canvas(Surface.MakeNull(1, 1))).toThrow(/instance of Bitmap/);
  });
});
