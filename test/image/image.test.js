const sharp = require('sharp');
const {
  AlphaType,
  Bitmap,
  ColorSpace,
  ColorType,
  Data,
  EncodedImageFormat,
  FilterQuality,
  Image,
  ImageFilter,
  ImageGenerator,
  ImageInfo,
  Matrix,
  Paint,
  Pixmap,
  SkSLVersion,
  Surface,
  TransferFunctionBehavior,
  YUVColorSpace,
} = require('skia-direct');
const { headerEnum, namedValues } = require('../support/headers');
const {
  drawn,
  maxDifference,
  noise,
  pixelAt,
  recorded,
  rgba,
  rgbaInfo,
} = require('../support/pixels');

const INFO = rgbaInfo(6, 4, AlphaType.Opaque);
const pixels = () => noise(96).map((value, i) => (i % 4 === 3 ? 255 : value));
const copied = () => Image.MakeRasterCopy(new Pixmap(INFO, pixels()));
const KINDS = [
  ['copied', copied, false],
  ['shared', () => Image.MakeRasterData(INFO, new Data(pixels()), 24), false],
  ['lazy', () => Image.MakeFromEncoded(copied().encode()), true],
];

test.each([
  [
    'core/SkImageInfo.h',
    'SkYUVColorSpace',
    '_SkYUVColorSpace',
    YUVColorSpace,
    { JPEG: 0, Rec601: 1, Rec709: 3, BT2020: 5 },
  ],
  ['codec/SkEncodedImageFormat.h', 'SkEncodedImageFormat', '', EncodedImageFormat, {}],
  ['core/SkImage.h', 'BitDepth', '', Image.BitDepth, {}],
  ['core/SkImage.h', 'CachingHint', '_CachingHint', Image.CachingHint, {}],
  ['core/SkImage.h', 'LegacyBitmapMode', '_LegacyBitmapMode', Image.LegacyBitmapMode, { RW: 1 }],
  ['core/SkImage.h', 'RescaleGamma', '', Surface.RescaleGamma, {}],
  ['core/SkImage.h', 'RescaleMode', '', Surface.RescaleMode, {}],
  ['core/SkSurface.h', 'ContentChangeMode', '_ContentChangeMode', Surface.ContentChangeMode, {}],
  ['core/SkBitmap.h', 'AllocFlags', '_AllocFlag', Bitmap.AllocFlags, {}],
  ['sksl/SkSLVersion.h', 'Version', '', { 100: SkSLVersion.V100, 300: SkSLVersion.V300 }, {}],
])('%s: %s', (file, name, suffix, ours, added) => {
  expect(namedValues(ours)).toEqual({ ...headerEnum(`include/${file}`, name, suffix), ...added });
});

describe.each(KINDS)('a %s image', (_, make, isLazy) => {
  test('describes itself', () => {
    const image = make();
    expect([
      image.width(),
      image.height(),
      image.dimensions().toArray(),
      image.bounds().toArray(),
    ]).toEqual([6, 4, [6, 4], [0, 0, 6, 4]]);
    expect([image.alphaType(), image.isOpaque(), image.isAlphaOnly()]).toEqual([
      AlphaType.Opaque,
      true,
      false,
    ]);
    expect([image.isLazyGenerated(), image.isTextureBacked(), image.isValid(null)]).toEqual([
      isLazy,
      false,
      true,
    ]);
    expect(
      [image.colorSpace(), image.refColorSpace(), image.refEncodedData()].map(Boolean),
    ).toEqual([isLazy, isLazy, isLazy]);
    expect(image.toString('a ')).toBe(`a image: (id:${image.uniqueID()} (6, 4) opaque)`);
    expect(image.uniqueID()).not.toBe(make().uniqueID());
  });

  test('can be peeked at unless it is lazy', () => {
    const out = new Pixmap();
    expect([make().peekPixels(out), out.addr(), make().peekPixels()?.width()]).toEqual(
      isLazy ? [false, null, undefined] : [true, pixels(), 6],
    );
  });

  test('gives raster and non-texture images that outlive it', () => {
    const image = make();
    const [id, raster, same] = [
      image.uniqueID(),
      image.makeRasterImage(),
      image.makeNonTextureImage(),
    ];
    image.dispose();
    expect([raster.isLazyGenerated(), same.isLazyGenerated(), same.uniqueID()]).toEqual([
      false,
      isLazy,
      id,
    ]);
    expect([rgba(raster), rgba(same)]).toEqual([pixels(), pixels()]);
  });

  test('gives subsets that lie wholly inside', () => {
    const image = make();
    expect(pixelAt(image.makeSubset([2, 1, 5, 3]), 2, 1)).toEqual(pixelAt(image, 4, 2));
    expect(rgba(image.makeSubset(image.bounds()))).toEqual(pixels());
    expect([image.makeSubset([2, 1, 7, 3]), image.makeSubset([1, 1, 1, 1])]).toEqual([null, null]);
  });

  test('reads and scales', () => {
    const [image, dst] = [make(), new Pixmap(rgbaInfo(3, 2), new Uint8Array(24))];
    expect([
      image.readPixels(dst, 6, 0),
      image.readPixels(dst, 3, 2, Image.CachingHint.Disallow),
    ]).toEqual([false, true]);
    expect([...dst.addr().subarray(0, 4)]).toEqual(pixelAt(image, 3, 2));
    const mean = [0, 4, 24, 28].reduce((sum, i) => sum + pixels()[i], 0) / 4;
    const firstByte = (quality) => (image.scalePixels(dst, quality) ? dst.addr()[0] : NaN);
    expect([0, 4, 24, 28].map((i) => pixels()[i])).toContain(firstByte(FilterQuality.None));
    expect(
      maxDifference([FilterQuality.Low, FilterQuality.Medium].map(firstByte), [mean, mean]),
    ).toBeLessThan(2);
    expect(firstByte(FilterQuality.High)).toBe(firstByte({ B: 1 / 3, C: 1 / 3 }));
    expect(image.scalePixels(new Pixmap(), FilterQuality.Low)).toBe(false);
  });

  test('converts to another colour space', () => {
    const linear = make().makeColorSpace(
      ColorSpace.MakeSRGBLinear(),
      TransferFunctionBehavior.Respect,
    );
    const expected = pixels().map((v) =>
      Math.round(255 * (v <= 10 ? v / 255 / 12.92 : ((v / 255 + 0.055) / 1.055) ** 2.4)),
    );
    expect(linear.colorSpace().gammaIsLinear()).toBe(true);
    expect(maxDifference(rgba(linear), expected)).toBeLessThanOrEqual(1);
  });

  test('becomes a bitmap of its own', () => {
    const [image, writable] = [make(), new Bitmap()];
    expect([
      image.asLegacyBitmap(writable, Image.LegacyBitmapMode.RW),
      writable.getPixels(),
    ]).toEqual([true, pixels()]);
    writable.eraseColor(0);
    const fixed = image.asLegacyBitmap();
    expect([fixed.isImmutable(), fixed.getPixels()]).toEqual([true, pixels()]);
  });

  test('is filtered within a clip', () => {
    const source = make();
    const { image, outSubset, offset } = source.makeWithFilter(
      ImageFilter.MakeOffset(10, 20),
      [1, 1, 6, 4],
      [0, 0, 14, 99],
    );
    expect([offset.toArray(), outSubset.width(), outSubset.height()]).toEqual([[11, 21], 3, 3]);
    expect(pixelAt(image, outSubset.left, outSubset.top)).toEqual(pixelAt(source, 1, 1));
    expect(source.makeWithFilter(ImageFilter.MakeBlur(2, 2)).offset.toArray()).toEqual([-6, -6]);
    expect(
      source.makeWithFilter(ImageFilter.MakeOffset(10, 20), source.bounds(), [0, 0, 5, 5]),
    ).toBeNull();
    expect(() => source.makeWithFilter(ImageFilter.MakeShader(source.makeShader()))).toThrow(
      /smaller clipBounds/,
    );
  });
});

test('a copy ignores later writes; a shared image shows them, and is released once', () => {
  const [bitmap, release] = [new Bitmap(), jest.fn()];
  bitmap.installPixels(INFO, pixels());
  const [copy, shared] = [
    Image.MakeFromBitmap(bitmap),
    Image.MakeFromRaster(bitmap.pixmap(), release, 'context'),
  ];
  const [part, picture] = [
    shared.makeSubset(shared.bounds()),
    recorded(6, 4, (canvas) => canvas.drawImage(shared)),
  ];
  copy.peekPixels().erase('lime');
  bitmap.eraseColor('red');
  expect([rgba(copy), rgba(part), shared.peekPixels().getColor(0, 0)]).toEqual([
    pixels(),
    pixels(),
    0xffff0000,
  ]);
  shared.dispose();
  shared.dispose();
  expect(release.mock.calls).toEqual([[bitmap.getPixels(), 'context']]);
  expect(rgba(picture.toImage(6, 4))).toEqual(pixels());
});

test('raster factories give null for missing or too few pixels', () => {
  const made = [
    Image.MakeRasterData(INFO, new Uint8Array(95), 24),
    Image.MakeRasterData(INFO, pixels(), 20),
    Image.MakeRasterCopy(new Pixmap(INFO)),
    Image.MakeFromRaster(new Pixmap(INFO), null),
  ];
  expect(made).toEqual([null, null, null, null]);
  expect(Image.MakeRasterData(ImageInfo.MakeA8(1, 1), Uint8Array.of(1)).isAlphaOnly()).toBe(true);
});

test('MakeFromPicture draws lazily, with a matrix and a paint, at either depth', () => {
  const picture = recorded(4, 4, (canvas) => canvas.drawRect([0, 0, 1, 1], new Paint('red')));
  const image = Image.MakeFromPicture(
    picture,
    [4, 4],
    Matrix.Scale(2, 2),
    new Paint({ alphaf: 0.2 }),
    Image.BitDepth.U8,
    null,
  );
  picture.dispose();
  expect([
    image.isLazyGenerated(),
    image.colorSpace().isSRGB(),
    pixelAt(image, 1, 1),
    pixelAt(image, 2, 2),
  ]).toEqual([true, true, [51, 0, 0, 51], [0, 0, 0, 0]]);
  const empty = recorded(1, 1, () => {});
  expect(Image.MakeFromPicture(empty, [1, 1], null, null, Image.BitDepth.F16).colorType()).toBe(
    ColorType.RGBA_F16,
  );
  expect(
    [
      [0, 1],
      [1e5, 1e5],
    ].map((size) => Image.MakeFromPicture(empty, size)),
  ).toEqual([null, null]);
});

describe('MakeFromGenerator', () => {
  class Noise extends ImageGenerator {
    works = true;
    onGetPixels(info, bytes, rowBytes) {
      expect([info.equals(INFO), rowBytes]).toEqual([true, 24]);
      bytes.set(pixels());
      return this.works;
    }
  }
  const picture = () => recorded(6, 4, (canvas) => canvas.drawImage(copied()));

  test.each([
    ['your own', () => new Noise(INFO), false],
    ['a file', () => ImageGenerator.MakeFromEncoded(copied().encode()), true],
    ['a picture', () => ImageGenerator.MakeFromPicture([6, 4], picture()), true],
  ])('consumes a generator of %s', (_, make, isLazy) => {
    const [generator, bytes] = [make(), new Uint8Array(96)];
    expect([
      generator.getInfo().width(),
      generator.getPixels(rgbaInfo(2, 2), bytes),
      generator.getPixels(INFO, bytes, 24),
      bytes,
    ]).toEqual([6, false, true, pixels()]);
    const image = Image.MakeFromGenerator(generator);
    expect([rgba(image), image.isLazyGenerated(), generator.isDisposed()]).toEqual([
      pixels(),
      isLazy,
      true,
    ]);
    expect(pixelAt(Image.MakeFromGenerator(make(), [1, 2, 3, 4]), 0, 0)).toEqual(
      pixelAt(image, 1, 2),
    );
    expect(Image.MakeFromGenerator(make(), [1, 2, 3, 5])).toBeNull();
  });

  test('gives null if the generator fails', () => {
    expect(Image.MakeFromGenerator(Object.assign(new Noise(INFO), { works: false }))).toBeNull();
    expect(ImageGenerator.MakeFromEncoded(Buffer.from('no image'))).toBeNull();
  });
});

describe('encodeToData', () => {
  const image = () =>
    drawn(32, 32, (canvas) =>
      canvas.drawImageRect(copied(), [0, 0, 32, 32], 1),
    ).makeImageSnapshot();

  test.each([
    ['PNG', 0],
    ['WEBP', 0],
    ['JPEG', 40],
  ])('writes a %s that another decoder reads', async (name, tolerance) => {
    const file = sharp(image().encodeToData(EncodedImageFormat[name], 100));
    expect((await file.metadata()).format).toBe(name.toLowerCase());
    expect(
      maxDifference(await file.ensureAlpha().raw().toBuffer(), rgba(image())),
    ).toBeLessThanOrEqual(tolerance);
  });

  test('gives the original file or a PNG by default, and null for other formats', () => {
    const [small, large] = [10, 90].map((quality) =>
      image().encodeToData(EncodedImageFormat.JPEG, quality),
    );
    expect(small.length).toBeLessThan(large.length);
    expect([Image.MakeFromEncoded(small).encodeToData(), image().encodeToData()]).toEqual([
      small,
      image().encode(),
    ]);
    expect(image().encodeToData(EncodedImageFormat.GIF, 100)).toBeNull();
  });
});
