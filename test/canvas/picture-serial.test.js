const path = require('node:path');
const skia = require('skia-direct');
const { arimo } = require('../support/fonts');
const {
  drawn,
  maxDifference,
  noise,
  pixelAt,
  recorded,
  rgba,
  rgbaInfo,
} = require('../support/pixels');
const { expectSafeReader, serializedFixture } = require('../support/serialized');
const { tempDir } = require('../support/temp');

const {
  AlphaType,
  ColorFilter,
  ColorSpace,
  ColorType,
  DynamicMemoryWStream,
  FILEWStream,
  Font,
  Image,
  ImageFilter,
  ImageInfo,
  MaskFilter,
  Matrix,
  Paint,
  Path,
  PathEffect,
  Picture,
  RuntimeEffect,
  Shader,
  Stream,
  Typeface,
  WStream,
} = skia;

const SIDE = 48;
const record = (draw) => recorded(SIDE, SIDE, draw);
const look = (picture) => rgba(picture.toImage(SIDE, SIDE));
const straight = () => Image.MakeRasterData(rgbaInfo(8, 8, AlphaType.Unpremul), noise(256));
const converted = (info) => {
  const bitmap = new skia.Bitmap();
  bitmap.allocPixels(info);
  straight().readPixels(bitmap);
  return Image.MakeFromBitmap(bitmap);
};
const text = () =>
  record((canvas) => {
    canvas.drawString('Hi', 2, 30, new Font(null, 28), new Paint('navy'));
    canvas.drawRect([0, 40, 9, 48], new Paint('red'));
  });

function expectRoundTrip(picture) {
  const expected = look(picture);
  expect(expected.some(Boolean)).toBe(true);
  const once = Picture.MakeFromData(picture.serialize());
  const twice = Picture.MakeFromData(once.serialize());
  expect([once, twice].map((copy) => maxDifference(look(copy), expected))).toEqual([0, 0]);
}

describe('survives by default', () => {
  const typed = (name, space) => () =>
    converted(ImageInfo.Make(8, 8, ColorType[name], AlphaType.Premul, space));
  test.each([
    ['an unpremultiplied', straight],
    ...['RGBA_8888', 'BGRA_8888', 'Alpha_8', 'RGB_565', 'Gray_8', 'RGBA_F16'].map((name) => [
      name,
      typed(name),
    ]),
    ['a linear', typed('RGBA_8888', ColorSpace.MakeSRGBLinear())],
    ['a JPEG', () => Image.MakeFromEncoded(straight().encode({ format: 'jpeg' }))],
    ['a picture', () => Image.MakeFromPicture(text(), [20, 20])],
  ])('%s image', (_, make) => {
    expectRoundTrip(
      record((canvas) => canvas.drawImageRect(make(), [0, 0, 40, 40], new Paint('teal'))),
    );
  });

  test('text, also inside pictures, shaders and filters', () => {
    expectRoundTrip(text());
    expectRoundTrip(record((canvas) => canvas.drawPicture(text())));
    expectRoundTrip(
      record((canvas) => canvas.drawPaint(new Paint().setShader(text().makeShader()))),
    );
    expectRoundTrip(
      record((canvas) =>
        canvas.drawPaint(new Paint().setImageFilter(ImageFilter.MakePicture(text()))),
      ),
    );
  });

  const stamp = () => new Path().addRect([0, 0, 2, 3]);
  const ramp = Array.from({ length: 256 }, (_, i) => 255 - (i >> 1));
  test.each([
    ['PathEffect', 'dash', () => PathEffect.MakeDash([4, 2], 1)],
    ['PathEffect', 'corner', () => PathEffect.MakeCorner(9)],
    ['PathEffect', 'discrete', () => PathEffect.MakeDiscrete(4, 2, 7)],
    [
      'PathEffect',
      'stamp',
      () => PathEffect.MakePath1D(stamp(), 8, 3, PathEffect.Path1DStyle.Rotate),
    ],
    ['PathEffect', 'hatch', () => PathEffect.MakeLine2D(1, Matrix.Scale(4, 4))],
    ['PathEffect', 'tiles', () => PathEffect.MakePath2D(Matrix.Scale(5, 5), stamp())],
    ['PathEffect', 'trim', () => PathEffect.MakeTrim(0.1, 0.6)],
    [
      'PathEffect',
      'sum',
      () => PathEffect.MakeSum(PathEffect.MakeCorner(9), PathEffect.MakeDash([4, 2])),
    ],
    [
      'PathEffect',
      'compose',
      () => PathEffect.MakeCompose(PathEffect.MakeDash([4, 2]), PathEffect.MakeCorner(9)),
    ],
    ['Shader', 'image', () => straight().makeShader(1, 1)],
    ['Shader', 'gradient', () => Shader.MakeLinearGradient([0, 0], [40, 0], ['red', 'blue'])],
    ['Shader', 'noise', () => Shader.MakeTurbulence(0.1, 0.1, 2, 1)],
    [
      'Shader',
      'SkSL',
      () =>
        RuntimeEffect.MakeForShader(
          'half4 main(float2 p) { return half4(p / 48, 0, 1); }',
        ).makeShader(),
    ],
    ['ColorFilter', 'table', () => ColorFilter.MakeTable(ramp)],
    ['ColorFilter', 'luma', () => ColorFilter.MakeLuma()],
    ['MaskFilter', 'blur', () => MaskFilter.MakeBlur(0, 2)],
    ['MaskFilter', 'table', () => MaskFilter.MakeTable(ramp)],
    ['MaskFilter', 'shader', () => MaskFilter.MakeShader(straight().makeShader(1, 1))],
    ['ImageFilter', 'shadow', () => ImageFilter.MakeDropShadow(2, 2, 1, 1, 'red')],
  ])('a %s: %s', (kind, _, make) => {
    const paint = new Paint({ color: 'teal', style: Paint.Style.Stroke, strokeWidth: 2 })[
      `set${kind}`
    ](make());
    expectRoundTrip(
      record((canvas) =>
        canvas.drawPath(new Path().moveTo(4, 4).lineTo(44, 8).lineTo(20, 44).close(), paint),
      ),
    );
  });
});

describe('procs', () => {
  test('stand in for images and typefaces, with their contexts', () => {
    const [image, typeface] = [converted(rgbaInfo(8, 8)), Typeface.MakeDefault()];
    const picture = record((canvas) => {
      canvas.drawImage(image);
      canvas.drawPicture(text());
    });
    const contexts = { fImageCtx: 'image', fTypefaceCtx: 'typeface' };
    const store = (object, context) => Buffer.from(`${context} ${object.uniqueID()}`);
    const bytes = picture.serialize({ fImageProc: store, fTypefaceProc: store, ...contexts });
    expect(bytes.length).toBeLessThan(1500);

    const load = (data, context) =>
      [image, typeface].find(
        (object) =>
          store(object, context).equals(data) && object.constructor.name.toLowerCase() === context,
      );
    const procs = { fImageProc: load, fTypefaceProc: load, ...contexts };
    expect(look(Picture.MakeFromData(bytes, procs))).toEqual(look(picture));
    for (const name of ['fImageProc', 'fTypefaceProc'])
      expect(Picture.MakeFromData(bytes, { ...procs, [name]: null })).toBeNull();
  });

  test.each([0, 1, 2, 3, 4, 5])('fill in placeholders by a key of %d bytes', (length) => {
    const slot = Picture.MakePlaceholder([0, 0, SIDE, SIDE]);
    const frame = record((canvas) => {
      canvas.drawPicture(slot);
      canvas.drawPicture(
        record((inner) =>
          [0, 4].forEach((x) => inner.drawRect([x, 0, x + 2, 2], new Paint('lime'))),
        ),
      );
    });
    const key = Buffer.alloc(length, 'k');
    const bytes = frame.serialize({
      fPictureProc: (picture, id) => (picture.uniqueID() === id ? key : null),
      fPictureCtx: slot.uniqueID(),
    });
    const image = Picture.MakeFromData(bytes, {
      fPictureProc: (data) => (data.equals(key) ? text() : null),
    }).toImage(SIDE, SIDE);
    expect([pixelAt(image, 1, 44), pixelAt(image, 5, 1)]).toEqual([
      [255, 0, 0, 255],
      [0, 255, 0, 255],
    ]);
    expect(Picture.MakeFromData(bytes)).toBeNull();
  });

  test('that give null leave everything to the defaults', () => {
    const picture = record((canvas) => (canvas.drawImage(straight()), canvas.drawPicture(text())));
    const procs = {
      fPictureProc: () => null,
      fImageProc: () => undefined,
      fTypefaceProc: () => null,
    };
    expect(picture.serialize(procs).equals(picture.serialize())).toBe(true);
    expect(look(Picture.MakeFromData(picture.serialize(), procs))).toEqual(look(picture));
  });

  test('may throw, return nonsense, dispose the picture or take the bytes away', () => {
    const picture = record((canvas) => [0, 9].forEach((x) => canvas.drawImage(straight(), x)));
    const bytes = new Uint8Array(picture.serialize());
    const fail = jest.fn(() => {
      throw new Error('mine');
    });
    expect(() => picture.serialize({ fImageProc: fail })).toThrow('mine');
    expect(() => Picture.MakeFromData(bytes, { fImageProc: fail })).toThrow('mine');
    expect(fail).toHaveBeenCalledTimes(2);
    expect(() => picture.serialize({ fImageProc: () => 7 })).toThrow(TypeError);
    expect(() => Picture.MakeFromData(bytes, { fImageProc: () => picture })).toThrow(
      /instance of Image/,
    );
    expect(
      picture
        .serialize({ fImageProc: (image) => (image.dispose(), picture.dispose()) })
        .equals(bytes),
    ).toBe(true);
    const transfer = () =>
      void (bytes.length && structuredClone(bytes.buffer, { transfer: [bytes.buffer] }));
    expect(Picture.MakeFromData(bytes, { fImageProc: transfer })).toBeNull();
  });
});

describe('streams', () => {
  const pictures = () => [text(), record((canvas) => canvas.drawImage(straight()))];

  test('hold one picture after another, in a file or in memory', () => {
    const file = path.join(tempDir(), 'two.skp');
    const [disk, memory] = [new FILEWStream(file), new DynamicMemoryWStream()];
    for (const stream of [disk, memory]) {
      stream.write8(7);
      for (const picture of pictures()) picture.serialize(stream);
    }
    disk.dispose();
    for (const stream of [Stream.MakeFromFile(file), memory.detachAsStream()]) {
      expect(stream.readU8()).toBe(7);
      expect([0, 1].map(() => look(Picture.MakeFromStream(stream)))).toEqual(pictures().map(look));
      expect([stream.isAtEnd(), Picture.MakeFromStream(stream)]).toEqual([true, null]);
    }
  });

  test('may be your own', () => {
    const source = new skia.MemoryStream(text().serialize());
    class OneWay extends Stream {
      read = (buffer, size) => source.read(buffer, size);
    }
    class Full extends WStream {
      write = () => false;
    }
    expect(look(Picture.MakeFromStream(new OneWay()))).toEqual(look(text()));
    expect(() => text().serialize(new Full())).toThrow(/did not take/);
    expect(() => text().serialize({ write() {} })).toThrow(/instance of WStream/);
  });
});

describe('stored bytes', () => {
  test('of an earlier release still draw their images and text', () => {
    const image = Picture.MakeFromData(serializedFixture('picture.skp')).toImage(SIDE, SIDE);
    expect([pixelAt(image, 2, 2), pixelAt(image, 12, 2)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
    const font = new Font(Typeface.MakeFromFile(arimo()), 24);
    const expected = drawn(SIDE, SIDE, (canvas) =>
      canvas.drawString('Skia', 1, 40, font, new Paint('black')),
    );
    const below = (source) => rgba(source).subarray(16 * SIDE * 4);
    expect(below(expected).some(Boolean)).toBe(true);
    expect(maxDifference(below(image), below(expected))).toBe(0);
  });

  test('give null when cut off or foreign, and are safe when damaged', () => {
    const bytes = serializedFixture('picture.skp');
    expect([
      Picture.MakeFromData(bytes, bytes.length - 1),
      Picture.MakeFromData(bytes, bytes.length).cullRect().right,
    ]).toEqual([null, SIDE]);
    const read = (data) => Picture.MakeFromData(data);
    const use = (picture) => drawn(SIDE, SIDE, (canvas) => canvas.drawPicture(picture)).dispose();
    // Skia may write other bytes than an earlier release did.
    expectSafeReader(read(bytes).serialize(), read, use);
  });

  test('keep the limit on what a path effect may make', () => {
    const paint = new Paint().setPathEffect(
      PathEffect.MakePath2D(Matrix.Scale(0.001, 0.001), new Path().addRect([0, 0, 1, 1])),
    );
    const bytes = record((canvas) => canvas.drawRect([0, 0, 40, 40], paint)).serialize();
    expect(() => look(Picture.MakeFromData(bytes))).toThrow(/points from this shape/);
  });
});
