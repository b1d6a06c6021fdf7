// Filters whose working area is far larger than the surface, by every way that reaches Skia.

const skia = require('skia-direct');
const { createCanvas } = require('skia-direct/canvas');
const { describeGpu, drawnIn } = require('../support/gpu');
const { drawn, pixelAt, recorded } = require('../support/pixels');

const { Image, ImageFilter, Paint, Picture, SVG, Shader, TileMode } = skia;
const REFUSAL = expect.objectContaining({
  code: 'ERR_SKIA_LIMIT',
  message: expect.stringMatching(/working area of \d+ x \d+ pixels/),
});
const WHITE = [255, 255, 255, 255];

const shadow = (distance) => ImageFilter.MakeDropShadow(distance, distance, 2, 2, 'red');
const shadowed = (distance) => new Paint('white').setImageFilter(shadow(distance));
const pictureOf = (distance) => recorded(32, 32, (canvas) => canvas.drawPaint(shadowed(distance)));
const lazyImage = (picture, side = 32) =>
  Image.MakeFromPicture(picture, [side, side], null, null, Image.BitDepth.U8, null);
const svgOf = (distance) =>
  SVG.parse(`<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32">
    <filter id="f"><feDropShadow dx="${distance}" dy="${distance}" stdDeviation="2"/></filter>
    <rect x="-1e7" y="-1e7" width="2e7" height="2e7" fill="white" filter="url(#f)"/></svg>`);
const on = (draw) => (distance) => drawn(32, 32, (canvas) => draw(canvas, distance));

const WAYS = {
  'a paint': on((canvas, distance) => canvas.drawPaint(shadowed(distance))),
  'a layer': on((canvas, distance) => {
    canvas.saveLayer(null, shadowed(distance));
    canvas.clear('white');
    canvas.restore();
  }),
  'a picture': on((canvas, distance) => canvas.drawPicture(pictureOf(distance))),
  'a stored picture': (distance) =>
    Picture.MakeFromData(pictureOf(distance).serialize()).toImage(32, 32),
  'a picture shader': on((canvas, distance) => {
    const shader = pictureOf(distance).makeShader(TileMode.Repeat, TileMode.Repeat);
    canvas.drawPaint(new Paint({ shader }));
  }),
  'an image of a picture': (distance) => Image.decode(lazyImage(pictureOf(distance)).encode()),
  'an async job': async (distance) =>
    Image.decode(await lazyImage(pictureOf(distance)).encodeAsync()),
  SVG: (distance) => svgOf(distance).toImage(),
  'async SVG': (distance) => svgOf(distance).toImageAsync(),
  'Canvas 2D': (distance) => {
    const canvas = createCanvas(32, 32);
    const context = canvas.getContext('2d');
    context.filter = `drop-shadow(${distance}px ${distance}px 2px red)`;
    context.fillStyle = 'white';
    context.fillRect(-1e7, -1e7, 2e7, 2e7);
    return Image.decode(canvas.toBuffer('image/png'));
  },
};

describe.each(Object.entries(WAYS))('a distant shadow in %s', (_, draw) => {
  test('is drawn while its working area is moderate', async () => {
    expect(pixelAt(await draw(1500), 9, 9)).toEqual(WHITE);
  });

  // Skia would allocate the first, and leave out the second without a word.
  test.each([20_000, 3e6])('is refused at %i pixels', async (distance) => {
    await expect((async () => draw(distance))()).rejects.toEqual(REFUSAL);
  });
});

test('so is one too distant for Skia to count the pixels between', () => {
  for (const distance of [3e9, -3e9, 1e20])
    expect(() => WAYS['a paint'](distance)).toThrow(REFUSAL);
});

describeGpu('on a GPU', (context) => {
  const draw = (distance) => drawnIn(context, 32, 32, (c) => c.drawPaint(shadowed(distance)));

  test('a layer larger than any texture is refused', () => {
    expect(pixelAt(draw(200), 9, 9)).toEqual(WHITE);
    expect(() => draw(3e6)).toThrow(REFUSAL);
  });
});

test('a shape with bounds has its shadow at any distance', () => {
  const surface = drawn(32, 32, (canvas) => {
    canvas.drawRect([0, 0, 8, 8], shadowed(3e6));
    canvas.drawRect([12 - 3e6, 12 - 3e6, 32 - 3e6, 32 - 3e6], shadowed(3e6));
  });
  expect([pixelAt(surface, 4, 4), pixelAt(surface, 22, 22)]).toEqual([WHITE, [255, 0, 0, 255]]);
});

test('a refused layer leaves the canvas as it was', () => {
  const surface = drawn(32, 32, (canvas) => {
    canvas.clear('white');
    const paint = shadowed(3e6).setBlendMode(skia.BlendMode.Src);
    expect(() => canvas.saveLayer(null, paint)).toThrow(REFUSAL);
    expect([canvas.getSaveCount(), canvas.isClipEmpty()]).toEqual([1, false]);
  });
  expect(pixelAt(surface, 9, 9)).toEqual(WHITE);
});

test("a refusal is repeated, and not answered from Skia's caches", () => {
  const source = ImageFilter.MakeDilate(
    1,
    1,
    ImageFilter.MakeShader(Shader.MakeTurbulence(0.1, 0.1, 1, 0)),
  );
  const paints = [
    new Paint({ imageFilter: ImageFilter.MakeCompose(shadow(3e6), source) }),
    new Paint({ shader: pictureOf(3e6).makeShader() }),
  ];
  const image = lazyImage(pictureOf(3e6));
  drawn(32, 32, (canvas) => {
    for (let again = 0; again < 2; again++) {
      for (const paint of paints) expect(() => canvas.drawPaint(paint)).toThrow(REFUSAL);
      expect(() => canvas.drawImage(image, 0, 0)).toThrow(REFUSAL);
    }
  });
});

describe('layers', () => {
  const TOO_MANY = expect.objectContaining({ message: expect.stringContaining('4 GiB') });

  // Nothing is drawn into these, so the system never has to find the memory.
  test('count at the size that their filters give them', () => {
    const surface = drawn(32, 32, (canvas) => {
      expect(() => {
        for (let i = 0; i < 30; i++) canvas.saveLayer(null, shadowed(i ? 1 : 8000));
      }).toThrow(TOO_MANY);
    });
    surface.dispose();
  });
});
