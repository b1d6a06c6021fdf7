// The forms of Skia's reference and headers, for the classes that hold and describe pixels.

const skia = require('skia-direct');
const { filling, testForms } = require('../support/forms');
const { maxDifference, noise, rgba, rgbaInfo } = require('../support/pixels');

const { AlphaType, Bitmap, ColorSpace, ColorType, Data, ImageInfo, PixelRef, Pixmap } = skia;
const { FilterQuality, IPoint, IRect, ISize } = skia;

const infoOf = (type, width = 3, height = 2) =>
  ImageInfo.Make(width, height, type, AlphaType.Premul);

/** Pixels whose bytes count up from zero. */
function counting(info, rowBytes = info.minRowBytes()) {
  const bytes = Uint8Array.from({ length: info.computeByteSize(rowBytes) }, (_, i) => i);
  return new Pixmap(info, bytes, rowBytes);
}

function bitmapOf(source) {
  const bitmap = new Bitmap();
  if (source instanceof Pixmap) bitmap.installPixels(source);
  else bitmap.allocPixels(source);
  return bitmap;
}

function described(info, rowBytes) {
  const bitmap = new Bitmap();
  bitmap.setInfo(info, rowBytes);
  return bitmap;
}

const MASK = { fImage: Uint8Array.of(1, 2, 3, 4), fBounds: [5, 5, 7, 7], fRowBytes: 2 };

describe('Pixmap', () => {
  describe.each([
    ['8', ColorType.Gray_8, Uint8Array, 'readUInt8'],
    ['16', ColorType.RGB_565, Uint16Array, 'readUInt16LE'],
    ['32', ColorType.RGBA_8888, Uint32Array, 'readUInt32LE'],
    ['64', ColorType.RGBA_F16, BigUint64Array, 'readBigUInt64LE'],
    ['F16', ColorType.RGBA_F16, Uint16Array, 'readUInt16LE'],
  ])('addr%s', (suffix, type, kind, read) => {
    test.each([`addr${suffix}`, `writable_addr${suffix}`])('%s is a live view', (name) => {
      const pixmap = counting(infoOf(type), 32);
      const bytes = Buffer.from(pixmap.addr().buffer);
      const offset = 32 + 2 * pixmap.bytesPerPixel();
      expect(pixmap[name]().constructor.name).toBe(kind.name);
      expect([pixmap[name]()[0], pixmap[name](2, 1)[0]]).toEqual([
        bytes[read](0),
        bytes[read](offset),
      ]);
      pixmap[name](2, 1).fill(kind === BigUint64Array ? 0n : 0);
      expect([...bytes.subarray(offset - 1, offset + 1)]).toEqual([offset - 1, 0]);
      expect(() => pixmap[name](3, 0)).toThrow(RangeError);
      expect(() => counting(infoOf(ColorType.RGBA_F32))[name]()).toThrow(/no \d+-bit pixels/);
    });
  });

  const gray = () => counting(infoOf(ColorType.Gray_8));
  testForms([
    ['writable_addr(x, y)', () => gray().writable_addr(1, 1), [4, 5]],
    [
      'extractSubset(subset, area)',
      () => {
        const part = new Pixmap();
        return [gray().extractSubset(part, [1, 1, 9, 9]), part.dimensions(), part.addr()];
      },
      [true, [2, 1], [4, 5]],
    ],
    ['extractSubset(subset, elsewhere)', () => gray().extractSubset(gray(), [5, 5, 9, 9]), false],
    ['extractSubset(null, area)', () => gray().extractSubset(null, [0, 0, 1, 1]), true],
    [
      'reset(mask)',
      () => {
        const pixmap = new Pixmap();
        return [pixmap.reset(MASK), pixmap.getAlphaf(1, 1) * 255];
      },
      [true, expect.closeTo(4)],
    ],
    ['reset(mask of bits)', () => gray().reset({ ...MASK, fFormat: 0 }), false],
    ['readPixels(info, null, …)', () => gray().readPixels(rgbaInfo(1, 1), null, 4, 0, 0), false],
  ]);

  test.each(['None', 'Low', 'Medium', 'High'])('scalePixels(dst, %s) is as an image’s', (name) => {
    const source = new Pixmap(rgbaInfo(16, 16, AlphaType.Opaque), noise(1024));
    const [a, b] = [counting(rgbaInfo(5, 5)), counting(rgbaInfo(5, 5))];
    expect(source.scalePixels(a, FilterQuality[name])).toBe(true);
    skia.Image.MakeRasterCopy(source).scalePixels(b, FilterQuality[name]);
    expect(maxDifference(a.addr(), b.addr())).toBe(0);
  });
});

describe('Bitmap', () => {
  const bitmap = () => bitmapOf(counting(rgbaInfo(3, 2)));
  testForms([
    ['getBounds(list)', () => filling([], (out) => bitmap().getBounds(out))[1], [0, 0, 3, 2]],
    [
      'getBounds(IRect)',
      () => filling(new IRect(), (out) => bitmap().getBounds(out))[1],
      [0, 0, 3, 2],
    ],
    [
      'getBounds(Rect)',
      () => filling(new skia.Rect(), (out) => bitmap().getBounds(out))[1],
      [0, 0, 3, 2],
    ],
    ['getBounds(object)', () => bitmap().getBounds({}), /a rectangle to fill in/],
    ['extractSubset(null, subset)', () => bitmap().extractSubset(null, [0, 0, 1, 1]), false],
    [
      'peekPixels(null)',
      () => [bitmap().peekPixels(null), new Bitmap().peekPixels(null)],
      [true, false],
    ],
    ['readPixels(info, null, …)', () => bitmap().readPixels(rgbaInfo(1, 1), null, 4, 0, 0), false],
    [
      'writePixels(no pixels)',
      () => bitmap().writePixels(new Pixmap(rgbaInfo(1, 1), null, 4)),
      false,
    ],
    ['installMaskPixels(A8)', () => bitmap().installMaskPixels({ ...MASK, fFormat: 1 }), true],
    ['installMaskPixels(bits)', () => bitmap().installMaskPixels({ ...MASK, fFormat: 0 }), false],
    ['toString(prefix)', () => bitmap().toString('a '), expect.stringMatching(/^a .*\(3, 2\)/)],
    ['asImage() with no pixels', () => described(rgbaInfo(1, 1)).asImage(), null],
    ['makeShader() with no pixels', () => described(rgbaInfo(1, 1)).makeShader(), null],
    [
      'setColorSpace(space)',
      () => {
        const target = bitmap();
        target.setColorSpace(ColorSpace.MakeSRGBLinear());
        return [target.colorSpace().gammaIsLinear(), target.getAddr(1, 0)[0]];
      },
      [true, 4],
    ],
    [
      'getColor rounds to the nearest straight colour',
      () => {
        const words = Uint32Array.of(0x2a0e002a, 0x55380055, 0x7f542a7f, 0xd4d48dd4);
        const source = bitmapOf(new Pixmap(infoOf(ColorType.BGRA_8888, 4, 1), words));
        return [0, 1, 2, 3].map((x) => source.getColor(x, 0));
      },
      [0x2a5500ff, 0x55a800ff, 0x7fa954ff, 0xd4ffaaff],
    ],
  ]);

  test('setAlphaType reaches the PixelRef, and neither its ID nor another bitmap', () => {
    const [a, b] = filling(bitmap(), (source) => new Bitmap(source));
    const id = a.getGenerationID();
    a.setAlphaType(AlphaType.Unpremul);
    expect([a.pixelRef().info().alphaType(), b.alphaType(), a.getGenerationID()]).toEqual([
      AlphaType.Unpremul,
      AlphaType.Premul,
      id,
    ]);
  });

  test.each([
    ['an IPoint', new IPoint(7, 7)],
    ['a Point', new skia.Point(7, 7)],
    ['a list', [7, 7]],
  ])('extractAlpha fills in %s', (_, offset) => {
    const paint = new skia.Paint().setMaskFilter(
      skia.MaskFilter.MakeBlur(skia.BlurStyle.Normal, 2),
    );
    const alpha = new Bitmap();
    expect(bitmap().extractAlpha(alpha, paint, offset)).toBe(true);
    expect(alpha.width()).toBeGreaterThan(3);
    expect([...offset]).toEqual([(3 - alpha.width()) / 2, (2 - alpha.height()) / 2]);
  });

  test('asImage copies pixels that may change, and shares those that may not', () => {
    const release = jest.fn();
    const [source, bytes] = [new Bitmap(), Uint8Array.of(1, 2, 3, 255)];
    source.installPixels(rgbaInfo(1, 1), bytes, 4, release);
    const copy = source.asImage();
    bytes[0] = 9;
    source.setImmutable();
    const shared = source.asImage();
    source.dispose();
    expect([rgba(copy)[0], rgba(shared)[0], release.mock.calls.length]).toEqual([1, 9, 0]);
    expect(shared.peekPixels().addr().buffer).toBe(bytes.buffer);
    shared.dispose();
    expect(release).toHaveBeenCalledTimes(1);
  });

  test('the image of an immutable bitmap outlives it', () => {
    const source = bitmapOf(rgbaInfo(1, 1));
    source.eraseColor('blue');
    source.setImmutable();
    const image = source.asImage();
    source.dispose();
    expect([...rgba(image)]).toEqual([0, 0, 255, 255]);
  });

  describe('where m154 departs from the older reference', () => {
    testForms([
      [
        'other formats convert to grey and to alpha',
        () =>
          [ColorType.Gray_8, ColorType.Alpha_8].map((type) =>
            bitmap().readPixels(counting(infoOf(type))),
          ),
        [true, true],
      ],
    ]);
  });
});

describe('setPixelRef', () => {
  const ref = () => bitmapOf(counting(rgbaInfo(6, 4))).pixelRef();
  function placed(info, ...args) {
    const bitmap = described(info);
    bitmap.setPixelRef(...args);
    return bitmap;
  }

  testForms([
    ['pins a large origin', () => placed(rgbaInfo(4, 3), ref(), 50, 50).pixelRefOrigin(), [2, 1]],
    ['pins a negative one', () => placed(rgbaInfo(4, 3), ref(), -5, -5).pixelRefOrigin(), [0, 0]],
    [
      'reads 32-bit data as 8-bit',
      () => placed(infoOf(ColorType.Gray_8), ref(), 5, 1).getColor(1, 1),
      0xff000000 + 0x010101 * (2 * 24 + 6),
    ],
    [
      'drops it without a colour type',
      () => placed(ImageInfo.MakeUnknown(1, 1), ref()).isNull(),
      true,
    ],
  ]);

  test('never places a bitmap outside the bytes, whatever the formats', () => {
    const types = [ColorType.Alpha_8, ColorType.RGB_565, ColorType.RGBA_8888, ColorType.RGBA_F16];
    const random = noise(8 * 400);
    let accepted = 0;
    for (let i = 0; i < random.length; i += 8) {
      const [from, to, width, height, padding, w, h, shift] = random.subarray(i);
      const info = infoOf(types[from % 4], 1 + (width % 9), 1 + (height % 4));
      const pixmap = counting(info, info.minRowBytes() + (padding % 3) * info.bytesPerPixel());
      const bitmap = described(infoOf(types[to % 4], 1 + (w % 4), 1 + (h % 3)));
      try {
        bitmap.setPixelRef(bitmapOf(pixmap).pixelRef(), (shift % 40) - 5, (shift % 7) - 2);
      } catch (error) {
        expect(error).toBeInstanceOf(RangeError);
        continue;
      }
      accepted++;
      const pixels = bitmap.getPixels();
      expect(pixels.length).toBe(bitmap.computeByteSize());
      expect(pixels.byteOffset + pixels.length).toBeLessThanOrEqual(pixmap.computeByteSize());
      const column = pixels.byteOffset % pixmap.rowBytes();
      expect(column + bitmap.info().minRowBytes()).toBeLessThanOrEqual(info.minRowBytes());
    }
    expect(accepted).toBeGreaterThan(100);
  });

  test('an allocator can supply a PixelRef over its own bytes', () => {
    const storage = new Uint8Array(16);
    const bitmap = described(rgbaInfo(2, 2));
    bitmap.allocPixels({
      allocPixelRef(target) {
        target.setPixelRef(new PixelRef(2, 2, storage, 8), 0, 0);
        return true;
      },
    });
    bitmap.erase(0xff102030, [1, 1, 2, 2]);
    expect([...storage.subarray(11)]).toEqual([0, 0x10, 0x20, 0x30, 0xff]);
    expect(bitmap.pixelRef().info().equals(bitmap.info())).toBe(true);
    expect(() => placed(rgbaInfo(2, 2), new PixelRef(2, 2, storage.subarray(1), 8))).toThrow(
      RangeError,
    );
  });
});

describe('PixelRef', () => {
  test.each(['onChange', 'changed'])('a listener with %s is called once, as a method', (name) => {
    const [ref, listener] = [new PixelRef(rgbaInfo(1, 1)), { [name]: jest.fn() }];
    ref.addGenIDChangeListener(listener);
    ref.notifyPixelsChanged();
    ref.notifyPixelsChanged();
    expect(listener[name].mock.contexts).toEqual([listener]);
  });

  testForms([
    ['dimensions()', () => new PixelRef(rgbaInfo(3, 2)).dimensions(), [3, 2]],
    [
      'a listener with no method',
      () => new PixelRef(rgbaInfo(1, 1)).addGenIDChangeListener({}),
      /onChange/,
    ],
  ]);
});

describe('ImageInfo, ColorSpace and Data', () => {
  const srgb = ColorSpace.MakeSRGB();
  const linear = ColorSpace.MakeSRGBLinear();
  const data = () => Data.MakeWithCopy(Uint8Array.of(1, 2, 3, 4));
  testForms([
    [
      'Make(dimensions, …)',
      () =>
        ImageInfo.Make(new ISize(3, 2), ColorType.RGB_565, AlphaType.Premul, srgb).equals(
          infoOf(ColorType.RGB_565).makeColorSpace(srgb),
        ),
      true,
    ],
    [
      'MakeN32Premul(dimensions, space)',
      () => ImageInfo.MakeN32Premul([3, 2], srgb).equals(ImageInfo.MakeS32(3, 2, AlphaType.Premul)),
      true,
    ],
    ['MakeA8(dimensions)', () => ImageInfo.MakeA8({ width: 3, height: 2 }).computeMinByteSize(), 6],
    ['minRowBytes64()', () => rgbaInfo(2 ** 30, 1).minRowBytes64(), 2 ** 32],
    [
      'gammaCloseToSRGB()',
      () =>
        [srgb, linear, null].map((space) =>
          rgbaInfo(1, 1).makeColorSpace(space).gammaCloseToSRGB(),
        ),
      [true, false, false],
    ],
    [
      'Deserialize in a map',
      () => [srgb.serialize()].map(ColorSpace.Deserialize)[0].isSRGB(),
      true,
    ],
    ['Deserialize(data, length)', () => ColorSpace.Deserialize(srgb.serialize(), 8), null],
    [
      'transferFn(list)',
      () => filling(new Float32Array(7), (out) => linear.transferFn(out))[1],
      [1, 1, 0, 0, 0, 0, 0],
    ],
    [
      'transferFn(object)',
      () => filling({}, (out) => srgb.transferFn(out))[1].g,
      expect.closeTo(2.4),
    ],
    [
      'toXYZD50(list)',
      () => filling([], (out) => srgb.toXYZD50(out)),
      [true, [...skia.NamedGamut.SRGB]],
    ],
    ['toXYZD50(object)', () => srgb.toXYZD50({}), /an array or a typed array/],
    [
      'makeColorSpin() makes red another primary',
      () => {
        const [from, to] = [srgb.makeColorSpin(), srgb].map((space) =>
          rgbaInfo(1, 1).makeColorSpace(space),
        );
        const out = new Uint8Array(4);
        new Pixmap(from, Uint8Array.of(255, 0, 0, 255)).readPixels(to, out);
        return [out[0], out[1] + out[2]];
      },
      [0, 255],
    ],
    [
      'writable_data()',
      () => filling(data(), (target) => target.writable_data().fill(7))[1].bytes(),
      [7, 7, 7, 7],
    ],
    [
      'copyRange(offset, length, buffer)',
      () => filling(new Uint8Array(3), (out) => data().copyRange(2, 9, out)),
      [2, [3, 4, 0]],
    ],
    ['copyRange(offset, length, null)', () => data().copyRange(1, 2, null), 2],
    ['MakeWithCString(null)', () => Data.MakeWithCString(null).bytes(), [0]],
    ['empty()', () => [data().empty(), Data.MakeEmpty().empty()], [false, true]],
  ]);
});
