// An image filter gives the same picture whichever way its source describes alpha.

const skia = require('skia-direct');
const { createCanvas } = require('skia-direct/canvas');
const { describeGpu, drawnIn } = require('../support/gpu');
const { drawn, maxDifference, recorded, rgba, rgbaInfo } = require('../support/pixels');

const { AlphaType, BlendMode, ColorType, FilterMode, Image, ImageFilter, ImageInfo } = skia;
const { Matrix, Paint, PixelFormat, Surface, TileMode } = skia;
const SIDE = 16;

const FILTERS = {
  blur: () => ImageFilter.MakeBlur(2, 2),
  'a faint blur': () => ImageFilter.MakeBlur(0.6, 0.6),
  'a blur one way': () => ImageFilter.MakeBlur(5, 0),
  'a clamped blur': () => ImageFilter.MakeBlur(2, 2, TileMode.Clamp),
  'a blur after a shift': () =>
    ImageFilter.MakeBlur(2, 2, TileMode.Decal, ImageFilter.MakeOffset(3, 1)),
  shadow: () => ImageFilter.MakeDropShadow(3, 3, 2, 2, 'blue'),
  dilate: () => ImageFilter.MakeDilate(2, 2),
  erode: () => ImageFilter.MakeErode(2, 2),
  offset: () => ImageFilter.MakeOffset(2.5, 2.5),
  turn: () => ImageFilter.MakeMatrixTransform(Matrix.RotateDeg(10), FilterMode.Linear),
  convolution: () =>
    ImageFilter.MakeMatrixConvolution(
      [3, 3],
      Array(9).fill(1),
      1 / 9,
      0,
      [1, 1],
      TileMode.Decal,
      true,
    ),
  displacement: () => ImageFilter.MakeDisplacementMap(0, 3, 4, null, null),
  magnifier: () => ImageFilter.MakeMagnifier([8, 8, 24, 24], 2, 2, FilterMode.Linear),
  colours: () => ImageFilter.MakeColorFilter(skia.ColorFilter.MakeLinearToSRGBGamma()),
  blend: () => ImageFilter.MakeBlend(BlendMode.Multiply, null, ImageFilter.MakeOffset(2, 2)),
  merge: () => ImageFilter.MakeMerge([ImageFilter.MakeBlur(1, 1), ImageFilter.MakeOffset(4, 0)]),
  tile: () => ImageFilter.MakeTile([4, 4, 14, 14], [0, 0, 32, 32]),
  light: () => ImageFilter.MakeDistantLitDiffuse([1, 1, 1], 'white', 1, 1),
};

/** White, with a transparent black hole unless it is opaque, in any type. */
function imageOf(colorType, alphaType, hasHole) {
  const source = drawn(SIDE, SIDE, (canvas) => {
    canvas.clear('white');
    if (hasHole) canvas.drawRect([5, 5, 11, 11], new Paint({ blendMode: BlendMode.Clear }));
  });
  const info = ImageInfo.Make(SIDE, SIDE, colorType, alphaType);
  const bytes = new Uint8Array(info.computeMinByteSize());
  source.readPixels(info, bytes);
  return [Image.MakeRasterCopy(new skia.Pixmap(info, bytes)), bytes];
}

const SOURCES = [
  [ColorType.RGBA_8888, PixelFormat.rgba8888],
  [ColorType.BGRA_8888, PixelFormat.bgra8888],
  [ColorType.RGBA_F16, PixelFormat.rgbaF16],
].flatMap(([type, format]) =>
  [AlphaType.Opaque, AlphaType.Unpremul].map((alpha) => [type, alpha, format]),
);
SOURCES.push([ColorType.Gray_8, AlphaType.Opaque, PixelFormat.gray8]);
SOURCES.push([ColorType.RGB_565, AlphaType.Opaque, PixelFormat.rgb565]);

const ROUTES = {
  drawImage: (canvas, filter, image) =>
    canvas.drawImage(image, 8, 8, new Paint({ imageFilter: filter })),
  drawPixels: (canvas, filter, image, bytes, format) =>
    canvas.drawPixels([8, 8], bytes, SIDE, SIDE, format, {
      alphaType: image.alphaType(),
      paint: new Paint({ imageFilter: filter }),
    }),
  'an image as input': (canvas, filter, image) =>
    canvas.drawPaint(
      new Paint({ imageFilter: ImageFilter.MakeCompose(filter, ImageFilter.MakeImage(image)) }),
    ),
  makeWithFilter(canvas, filter, image) {
    const {
      image: result,
      outSubset,
      offset,
    } = image.makeWithFilter(filter, [0, 0, SIDE, SIDE], [-8, -8, 24, 24]);
    canvas.drawImage(result.makeSubset(outSubset), offset.fX + 8, offset.fY + 8);
  },
};

function expectAlike(make, filter, routes = Object.keys(ROUTES)) {
  for (const route of routes) {
    for (const [colorType, alphaType, format] of SOURCES) {
      const hasHole = alphaType === AlphaType.Unpremul;
      const draw = (source, format) =>
        rgba(
          make(
            (canvas) => (canvas.clear('#c0e0ff'), ROUTES[route](canvas, filter, ...source, format)),
          ),
        );
      const ours = draw(imageOf(colorType, alphaType, hasHole), format);
      // makeWithFilter works in half floats if it is given them, and they have a blur of their own.
      const isDeep = route === 'makeWithFilter' && colorType === ColorType.RGBA_F16;
      const right = draw(
        imageOf(isDeep ? colorType : ColorType.RGBA_8888, AlphaType.Premul, hasHole),
        PixelFormat.rgba8888,
      );
      const isAlike = maxDifference(ours, right) <= 2;
      expect({ route, colorType, alphaType, isAlike }).toEqual({
        route,
        colorType,
        alphaType,
        isAlike: true,
      });
    }
  }
}

test.each(Object.keys(FILTERS))('%s treats every source as it does premultiplied pixels', (name) =>
  expectAlike((draw) => drawn(32, 32, draw), FILTERS[name]()),
);

describeGpu('on a GPU', (context) => {
  test.each(['blur', 'a faint blur', 'shadow', 'turn'])('%s does too', (name) =>
    expectAlike((draw) => drawnIn(context, 32, 32, draw), FILTERS[name](), [
      'drawImage',
      'drawPixels',
    ]),
  );
});

describe('white stays white under a blur', () => {
  const paint = new Paint({ imageFilter: FILTERS.blur() });
  const white = new Uint8Array(SIDE * SIDE * 4).fill(255);
  const jpeg = drawn(SIDE, SIDE, (canvas) => canvas.clear('white')).encode({ format: 'jpeg' });
  const darkest = (source) => Math.min(...rgba(source));
  const onWhite = (draw) => (canvas) => (canvas.clear('white'), draw(canvas));

  test.each([
    ['rgb888', (c) => c.drawPixels([8, 8], white, SIDE, SIDE, PixelFormat.rgb888, { paint })],
    [
      'i420',
      (c) =>
        c.drawPixels([8, 8], white.slice().fill(128, SIDE * SIDE), SIDE, SIDE, PixelFormat.i420, {
          paint,
        }),
    ],
    ['a decoded JPEG', (c) => c.drawImage(Image.decode(jpeg), 8, 8, paint)],
    ['a lazy JPEG', (c) => c.drawImage(Image.MakeFromEncoded(jpeg), 8, 8, paint)],
    [
      'part of a JPEG',
      (c) => c.drawImageRect(Image.decode(jpeg), [2, 2, 12, 12], [8, 8, 18, 18], paint),
    ],
  ])('%s, drawn at once or from a stored picture', (_, draw) => {
    expect(darkest(drawn(32, 32, onWhite(draw)))).toBe(255);
    const stored = recorded(32, 32, onWhite(draw)).serialize();
    expect(darkest(skia.Picture.MakeFromData(stored).toImage(32, 32))).toBe(255);
  });

  test('in Canvas 2D', () => {
    const ctx = createCanvas(32, 32).getContext('2d');
    Object.assign(ctx, { fillStyle: 'white' }).fillRect(0, 0, 32, 32);
    Object.assign(ctx, { filter: 'blur(2px)' }).drawImage(Image.decode(jpeg), 8, 8);
    expect(darkest(ctx.getSkiaCanvas().getSurface())).toBe(255);
  });

  test.each([AlphaType.Opaque, AlphaType.Unpremul])(
    'as the backdrop of a surface of alpha type %i',
    (alphaType) => {
      const surface = Surface.MakeRaster(rgbaInfo(32, 32, alphaType));
      const canvas = surface.getCanvas();
      canvas.clear('white');
      canvas.saveLayer({ backdrop: FILTERS.blur(), backdropTileMode: TileMode.Decal });
      canvas.restore();
      expect(darkest(surface)).toBe(255);
    },
  );
});
