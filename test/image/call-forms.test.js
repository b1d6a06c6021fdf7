// The forms of Skia's reference and headers, for images and their decoder.

const skia = require('skia-direct');
const { testForms } = require('../support/forms');
const { drawn, pixelAt, recorded, rgbaInfo } = require('../support/pixels');

const { Bitmap, ColorSpace, ColorType, Image, ImageDecoder, ImageFilter, ImageGenerator } = skia;
const { IPoint, IRect, Pixmap } = skia;

const RED = [255, 0, 0, 255];
const image = () => drawn(4, 3, (canvas) => canvas.clear('red')).makeImageSnapshot();
const png = image().encode();
const shift = () => ImageFilter.MakeOffset(5, 6);
const [WHOLE, FAR] = [
  [0, 0, 4, 3],
  [0, 0, 99, 99],
];

describe('null pixels or data', () => {
  const none = new Pixmap(rgbaInfo(1, 1), null, 4);
  testForms([
    ['MakeRasterData', () => Image.MakeRasterData(rgbaInfo(1, 1), null, 4), null],
    ['MakeRasterCopy', () => Image.MakeRasterCopy(none), null],
    ['MakeFromRaster', () => Image.MakeFromRaster(none, null, null), null],
    ['MakeFromEncoded', () => Image.MakeFromEncoded(null), null],
    ['MakeFromGenerator', () => Image.MakeFromGenerator(null), null],
    ['MakeFromPicture', () => Image.MakeFromPicture(null, [1, 1]), null],
    [
      'MakeCrossContextFromEncoded',
      () => Image.MakeCrossContextFromEncoded(null, null, false, null),
      null,
    ],
    ['readPixels(info, null, …)', () => image().readPixels(rgbaInfo(1, 1), null, 4, 0, 0), false],
    ['readPixels(pixmap, …)', () => image().readPixels(none, 0, 0), false],
    ['scalePixels', () => image().scalePixels(none, skia.FilterQuality.Low), false],
    ['ImageGenerator.MakeFromEncoded', () => ImageGenerator.MakeFromEncoded(null), null],
    [
      'getPixels',
      () => ImageGenerator.MakeFromEncoded(png).getPixels(rgbaInfo(4, 3), null, 16),
      false,
    ],
  ]);
});

describe('Image', () => {
  testForms([
    [
      'readPixels(context, info, …)',
      () => {
        const bytes = new Uint8Array(8);
        return [image().readPixels(null, rgbaInfo(2, 1), bytes, 8, 3, 0), bytes];
      },
      [true, [...RED, 0, 0, 0, 0]],
    ],
    [
      'makeSubset(context, subset, properties)',
      () => image().makeSubset(null, [1, 1, 3, 2], {}).dimensions(),
      [2, 1],
    ],
    [
      'makeColorSpace(context, target, properties)',
      () =>
        image().makeColorSpace(null, ColorSpace.MakeSRGBLinear(), {}).colorSpace().gammaIsLinear(),
      true,
    ],
    [
      'makeWithFilter(…, outSubset, offset)',
      () => {
        const [subset, offset] = [new IRect(), new IPoint()];
        const result = image().makeWithFilter(shift(), WHOLE, FAR, subset, offset);
        return [pixelAt(result, subset.fLeft, subset.fTop), subset.width(), offset];
      },
      [RED, 4, [5, 6]],
    ],
    ['peekPixels(null)', () => image().peekPixels(null), true],
    [
      'MakeFromPicture(…, props)',
      () => {
        const picture = recorded(2, 2, (canvas) => canvas.clear('red'));
        const props = new skia.SurfaceProps();
        return pixelAt(Image.MakeFromPicture(picture, [2, 2], null, null, 0, null, props), 1, 1);
      },
      RED,
    ],
    [
      'isAlphaOnly()',
      () =>
        ['Alpha_8', 'A16_unorm', 'A16_float', 'Gray_8', 'R8_unorm'].map((name) =>
          Image.MakeRasterData(
            rgbaInfo(1, 1).makeColorType(ColorType[name]),
            new Uint8Array(2),
          ).isAlphaOnly(),
        ),
      [true, true, true, false, false],
    ],
    [
      'DeferredTextureImageUsageParams',
      () => new Image.DeferredTextureImageUsageParams(new skia.Matrix(), 2, 1).fPreScaleMipLevel,
      1,
    ],
    ['AsyncReadResult', () => Image.AsyncReadResult, skia.AsyncReadResult],
  ]);
});

describe('ImageDecoder', () => {
  function decoded(size, ...rest) {
    const bitmap = new Bitmap();
    const done = ImageDecoder.DecodeMemory(png, size, bitmap, ...rest);
    return [done, bitmap.width(), bitmap.colorType(), bitmap.isNull()];
  }

  testForms([
    [
      'DecodeMemory(bytes, size, bitmap)',
      () => decoded(png.length),
      [true, 4, ColorType.N32, false],
    ],
    [
      'DecodeMemory(bytes, too few, bitmap)',
      () => decoded(10),
      [false, 0, ColorType.Unknown, true],
    ],
    ['DecodeMemory(bytes, 0, bitmap)', () => decoded(0)[0], false],
    [
      'DecodeMemory(bytes, size, bitmap, pref, mode, format)',
      () => {
        const out = {};
        const result = decoded(
          png.length,
          ColorType.ARGB_4444,
          ImageDecoder.Mode.DecodeBounds,
          out,
        );
        return [...result, out.format];
      },
      [true, 4, ColorType.ARGB_4444, true, ImageDecoder.Format.PNG],
    ],
  ]);

  test('a size past the bytes is refused', () => {
    expect(() => decoded(png.length + 1)).toThrow(RangeError);
  });
});
