const path = require('node:path');
const sharp = require('sharp');
const {
  AlphaType,
  Bitmap,
  ColorType,
  Image,
  ImageDecoder,
  MemoryStream,
  Stream,
  YUVColorSpace,
} = require('skia-direct');
const { drawn, maxDifference, rgba } = require('../support/pixels');
const { describeShared, readShared, sharedPath } = require('../support/shared');

const { Format, Mode, Result } = ImageDecoder;
const plainPng = (color, side = 16) => drawn(side, side, (canvas) => canvas.clear(color)).encode();

function decoded(file, setUp = () => {}, pref = ColorType.Unknown, mode = Mode.DecodePixels) {
  const [decoder, bitmap] = [new ImageDecoder(), new Bitmap()];
  setUp(decoder);
  return { result: decoder.decode(new MemoryStream(file), bitmap, pref, mode), bitmap };
}

test('settings start as old Skia had them, and are kept', () => {
  const decoder = new ImageDecoder();
  const settings = [
    ['SkipWritingZeroes', false, true],
    ['DitherImage', true, false],
    ['PreferQualityOverSpeed', false, true],
    ['RequireUnpremultipliedColors', false, true],
    ['Peeker', null, () => true],
    ['Allocator', null, new Bitmap.HeapAllocator()],
    ['SampleSize', 1, 4],
  ];
  for (const [name, initial, other] of settings) {
    expect(decoder[`get${name}`]()).toBe(initial);
    decoder[`set${name}`](other);
    expect(decoder[`get${name}`]()).toBe(other);
    expect(() => decoder[`set${name}`]('wrong')).toThrow(TypeError);
  }
  decoder.resetSampleSize();
  expect(decoder.getSampleSize()).toBe(1);
  decoder.dispose();
  expect(() => decoder.getFormat()).toThrow(/disposed/);
});

test('what is no image fails, and leaves everything as it was', () => {
  const [bitmap, out, text] = [new Bitmap(), {}, Buffer.from('<html>no image</html>')];
  bitmap.allocN32Pixels(3, 3);
  expect([
    ImageDecoder.Factory(new MemoryStream(text)),
    ImageDecoder.GetStreamFormat(new MemoryStream()),
  ]).toEqual([null, Format.Unknown]);
  expect(ImageDecoder.DecodeMemory(text, bitmap, ColorType.N32, Mode.DecodePixels, out)).toBe(
    false,
  );
  expect(ImageDecoder.DecodeFile(path.join(__dirname, 'missing.png'), bitmap)).toBe(false);
  expect([bitmap.width(), out, ImageDecoder.GetFormatName(Format.Unknown)]).toEqual([
    3,
    {},
    'Unknown Format',
  ]);
});

test('alpha is premultiplied unless asked otherwise', () => {
  const file = plainPng(0x80ff0000);
  const first = ({ bitmap }) => [bitmap.alphaType(), ...bitmap.getPixels().subarray(0, 4)];
  expect(first(decoded(file, undefined, ColorType.RGBA_8888))).toEqual([
    AlphaType.Premul,
    128,
    0,
    0,
    128,
  ]);
  expect(
    first(decoded(file, (d) => d.setRequireUnpremultipliedColors(true), ColorType.BGRA_8888)),
  ).toEqual([AlphaType.Unpremul, 0, 0, 255, 128]);
});

test('565 is given only for opaque pictures, dithered by default', async () => {
  const background = { r: 100, g: 102, b: 100 };
  const opaque = await sharp({ create: { width: 16, height: 16, channels: 3, background } })
    .png()
    .toBuffer();
  const as565 = (file, setUp) => decoded(file, setUp, ColorType.RGB_565).bitmap;
  expect(new Set(as565(opaque).getAddr16(0, 0)).size).toBeGreaterThan(1);
  expect(new Set(as565(opaque, (d) => d.setDitherImage(false)).getAddr16(0, 0)).size).toBe(1);
  expect([
    as565(plainPng(0x80ff0000)).colorType(),
    as565(opaque, (d) => d.setPreserveSrcDepth(true)).colorType(),
  ]).toEqual([ColorType.N32, ColorType.N32]);
});

test('the allocator supplies the memory, and can refuse or cancel', () => {
  const bytes = new Uint8Array(1024);
  const using = (then) => (decoder) =>
    decoder.setAllocator({ allocPixelRef: (bitmap) => (bitmap.setPixels(bytes), then(decoder)) });
  expect(
    decoded(
      plainPng('red'),
      using(() => false),
    ).result,
  ).toBe(Result.Failure);
  const cancelled = decoded(
    plainPng('red'),
    using((decoder) => (decoder.cancelDecode(), decoder.shouldCancelDecode())),
  );
  expect([cancelled.result, cancelled.bitmap.isNull(), bytes[3]]).toEqual([
    Result.Failure,
    true,
    0,
  ]);
  expect([
    decoded(
      plainPng('red'),
      using(() => true),
    ).result,
    bytes[1023],
  ]).toEqual([Result.Success, 255]);
  expect(decoded(plainPng('red'), (decoder) => decoder.cancelDecode()).result).toBe(Result.Success);
});

test('the peeker sees unknown PNG chunks, and can stop the decode', () => {
  const png = plainPng('red');
  // A private chunk with the data "hi", and its checksum.
  const chunk = Buffer.from('000000026e7054636869ed5afa99', 'hex');
  const file = Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
  const readChunk = jest.fn(() => true);
  expect(decoded(file, (d) => d.setPeeker({ readChunk })).result).toBe(Result.Success);
  expect(readChunk.mock.calls).toEqual([['npTc', Buffer.from('hi'), 2]]);
  expect(decoded(file, (d) => d.setPeeker(() => false)).result).toBe(Result.Failure);
});

describeShared('real files', () => {
  test.each([
    ['BMP', 'bmpsuite/g_rgb24.bmp'],
    ['GIF', 'gif/transparent.gif'],
    ['ICO', 'ico/smile.ico'],
    ['JPEG', 'exif-orientation/Portrait_6.jpg'],
    ['PNG', 'apng/ball.png'],
    ['WBMP', 'wbmp/a_250x190.wbmp'],
    ['WEBP', 'webp/lossy_alpha.webp'],
  ])('%s is recognised and decoded by every route', (name, file) => {
    const stream = Stream.MakeFromFile(sharedPath('images', file));
    const decoder = ImageDecoder.Factory(stream);
    expect([decoder.getFormat(), decoder.getFormatName(), stream.getPosition()]).toEqual([
      Format[name],
      name,
      0,
    ]);
    const [bitmaps, out] = [[0, 1, 2, 3].map(() => new Bitmap()), {}];
    const results = [
      ImageDecoder.DecodeStream(stream.duplicate(), bitmaps[0]),
      ImageDecoder.DecodeFile(
        sharedPath('images', file),
        bitmaps[1],
        ColorType.N32,
        Mode.DecodePixels,
        out,
      ),
      ImageDecoder.DecodeMemory(readShared('images', file), bitmaps[2]),
      decoder.decode(stream, bitmaps[3], Mode.DecodePixels),
    ];
    expect([...results, out.format]).toEqual([true, true, true, Result.Success, Format[name]]);
    const expected = rgba(Image.decode(readShared('images', file)));
    expect(bitmaps.map((bitmap) => Buffer.compare(rgba(bitmap), expected))).toEqual([0, 0, 0, 0]);
  });

  test('a sample size divides the picture, and bounds mode agrees without allocating', async () => {
    const file = readShared('images/jpeg/hopper_gray.jpg');
    const [bounds, { bitmap }] = [Mode.DecodeBounds, Mode.DecodePixels].map((mode) =>
      decoded(file, (d) => d.setSampleSize(3), ColorType.Gray_8, mode),
    );
    expect([
      bounds.result,
      bounds.bitmap.isNull(),
      bounds.bitmap.info().equals(bitmap.info()),
    ]).toEqual([Result.Success, true, true]);
    expect([bitmap.width(), bitmap.colorType()]).toEqual([42, ColorType.Gray_8]);
    const expected = await sharp(file).resize(42).toColourspace('b-w').raw().toBuffer();
    expect(
      expected.reduce((sum, v, i) => sum + Math.abs(v - bitmap.getPixels()[i]), 0) /
        expected.length,
    ).toBeLessThan(3);
    expect(
      decoded(file, (d) => d.setSampleSize(1000))
        .bitmap.dimensions()
        .toArray(),
    ).toEqual([1, 1]);
  });

  test('a cut-off file is a partial success, unless no pixels are left', () => {
    const { result, bitmap } = decoded(readShared('images/truncated/a_rgb.png'));
    expect([result, bitmap.getAlphaf(0, 0), bitmap.getAlphaf(0, bitmap.height() - 1)]).toEqual([
      Result.PartialSuccess,
      1,
      0,
    ]);
    expect(decoded(readShared('images/truncated/a_rgb.png').subarray(0, 20)).result).toBe(
      Result.Failure,
    );
  });

  test("a JPEG's planes come from the decoder and from the PixelRef alike", () => {
    const file = readShared('images/jpeg/flower_420_restarts.jpg');
    const [decoder, stream, sizes, out, { bitmap }] = [
      new ImageDecoder(),
      new MemoryStream(file),
      [],
      {},
      decoded(file, undefined, ColorType.RGBA_8888),
    ];
    expect([decoder.decodeYUV8Planes(stream, sizes, null, null, out), out.colorSpace]).toEqual([
      true,
      YUVColorSpace.JPEG,
    ]);
    expect(sizes.map((size) => size.width)).toEqual(
      [1, 2, 2].map((n) => Math.ceil(bitmap.width() / n)),
    );

    const strides = sizes.map((size) => size.width + 3);
    const [planes, again] = [0, 1].map(() =>
      sizes.map((size, i) => Buffer.alloc(size.height * strides[i])),
    );
    expect(decoder.decodeYUV8Planes(stream, sizes, planes, strides)).toBe(true);
    const spots = [
      [10, 10],
      [100, 200],
      [bitmap.width() - 1, bitmap.height() - 1],
    ];
    const luma = spots.map(([x, y]) =>
      [0.299, 0.587, 0.114].reduce((sum, k, i) => sum + k * bitmap.getAddr(x, y)[i], 0),
    );
    expect(
      maxDifference(
        spots.map(([x, y]) => planes[0][y * strides[0] + x]),
        luma,
      ),
    ).toBeLessThan(2);

    const [ref, sizeInfo] = [bitmap.pixelRef(), {}];
    expect([ref.refEncodedData().equals(file), ref.queryYUV8(sizeInfo), sizeInfo.fSizes]).toEqual([
      true,
      true,
      sizes,
    ]);
    expect([
      ref.getYUV8Planes({ fSizes: sizes.toReversed(), fWidthBytes: strides }, again),
      ref.getYUV8Planes({ fSizes: sizes, fWidthBytes: strides }, again),
    ]).toEqual([false, true]);
    expect(Buffer.concat(again).equals(Buffer.concat(planes))).toBe(true);
    bitmap.eraseColor(0);
    expect([
      ref.refEncodedData(),
      ref.queryYUV8(),
      decoder.decodeYUV8Planes(new MemoryStream(plainPng('red')), []),
    ]).toEqual([null, null, false]);
  });
});
