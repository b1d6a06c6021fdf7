const skia = require('skia-direct');
const { runInChild } = require('../support/child');
const { drawn, pixelAt, recorded, rgbaInfo } = require('../support/pixels');

const { Bitmap, BlendMode, FilterMode, Image, ImageFilter, Paint, Shader, Surface, TileMode } =
  skia;
const withCode = (code) => expect.objectContaining({ code: `ERR_SKIA_${code}` });
const WHITE = [255, 255, 255, 255];
const SIZE = 128 * 128 * 4;

describe.each([
  [
    'transferred',
    () => {
      const buffer = new ArrayBuffer(SIZE);
      return [
        buffer,
        () => new Uint8Array(structuredClone(buffer, { transfer: [buffer] })).fill(0),
      ];
    },
  ],
  [
    'shrunk',
    () => {
      const buffer = new ArrayBuffer(SIZE, { maxByteLength: SIZE });
      return [buffer, () => buffer.resize(16)];
    },
  ],
  [
    'detached by WebAssembly growth',
    () => {
      const memory = new WebAssembly.Memory({ initial: 1 });
      return [memory.buffer, () => memory.grow(100)];
    },
  ],
])('bytes that are %s', (_, make) => {
  const info = rgbaInfo(128, 128);
  let bytes, lose;
  beforeEach(() => {
    const [buffer, action] = make();
    [bytes, lose] = [new Uint8Array(buffer).fill(255), action];
  });

  test('make their surface throw, with a layer open too', () => {
    const surface = Surface.MakeRasterDirect(info, bytes);
    const canvas = surface.getCanvas();
    canvas.saveLayer();
    canvas.clear('red');
    lose();
    for (const use of [
      () => canvas.restore(),
      () => canvas.clear(),
      () => surface.encode(),
      () => surface.makeImageSnapshot(),
    ]) {
      expect(use).toThrow(withCode('BUFFER_DETACHED'));
    }
    surface.dispose();
  });

  test('make their image throw, while shaders, pictures and jobs keep the picture', async () => {
    const image = Image.MakeRasterData(info, bytes);
    const paint = new Paint().setShader(image.makeShader());
    const picture = recorded(9, 9, (c) => c.drawImage(image, 0, 0));
    const job = image.encodeAsync();
    lose();
    expect(() => drawn(9, 9, (c) => c.drawImage(image, 0, 0))).toThrow(withCode('BUFFER_DETACHED'));
    const kept = [
      drawn(9, 9, (c) => c.drawPaint(paint)),
      picture.toImage(9, 9),
      Image.decode(await job),
    ];
    expect(kept.map((source) => pixelAt(source, 8, 8))).toEqual([WHITE, WHITE, WHITE]);
  });

  test('make their bitmap throw', () => {
    const bitmap = new Bitmap();
    bitmap.installPixels(info, bytes, 512);
    lose();
    expect(() => bitmap.getColor(127, 127)).toThrow(withCode('BUFFER_DETACHED'));
  });

  test('end a playback whose callback loses them', () => {
    const picture = recorded(128, 128, (c) => {
      c.saveLayerAlpha(null, 9);
      for (let i = 0; i < 9; i++) c.drawCircle(i, i, 99, new Paint());
    });
    const canvas = Surface.MakeRasterDirect(info, bytes).getCanvas();
    let calls = 0;
    expect(() => picture.playback(canvas, () => (++calls === 4 && lose(), false))).toThrow(
      withCode('BUFFER_DETACHED'),
    );
  });
});

test('shared bytes live as long as what shares them', () => {
  const pixel = runInChild(
    async () => {
      const { Image, ImageInfo, Surface } = require('skia-direct');
      const info = ImageInfo.MakeN32Premul(512, 512);
      const image = Image.MakeRasterData(info, new Uint8Array(1 << 20).fill(255));
      const canvas = Surface.MakeRasterDirect(info, new Uint8Array(1 << 20)).getCanvas();
      for (let i = 0; i < 3; i++)
        await new Promise((resolve) => setTimeout(resolve, 1, global.gc()));
      canvas.drawImage(image, 0, 0);
      return canvas.getSurface().peekPixels().getColor(511, 511);
    },
    { flags: ['--expose-gc'] },
  );
  expect(pixel).toBe(0xffffffff);
});

describe('a getter in an argument', () => {
  const pointThat = (action) => ({
    get x() {
      action();
      return 0;
    },
    y: 0,
  });
  const white = new Uint8Array(4).fill(255);

  test('may dispose the receiver', () => {
    const surface = drawn(4, 4, () => {});
    expect(() =>
      surface.getCanvas().drawPixels(
        pointThat(() => surface.dispose()),
        white,
        1,
        1,
        0,
      ),
    ).toThrow(withCode('DISPOSED'));
  });

  test('may throw anything', () => {
    const draw = () =>
      drawn(4, 4, (c) =>
        c.drawPixels(
          pointThat(() => {
            throw 'stop';
          }),
          white,
          1,
          1,
          0,
        ),
      );
    expect(draw).toThrow('stop');
  });

  test('may draw', () => {
    const surface = drawn(4, 4, (c) =>
      c.drawPixels(
        pointThat(() => c.drawRect([2, 2, 3, 3], new Paint('white'))),
        white,
        1,
        1,
        0,
      ),
    );
    expect([pixelAt(surface, 0, 0), pixelAt(surface, 2, 2)]).toEqual([WHITE, WHITE]);
  });
});

test('a callback cannot change the canvas under its caller', () => {
  const picture = recorded(4, 4, (c) => c.drawCircle(2, 2, 2, new Paint()));
  expect(() => drawn(4, 4, (c) => picture.playback(c, () => c.restore()))).toThrow(
    withCode('BUSY'),
  );
});

test('disposing twice is harmless, and a surface takes its canvas with it', () => {
  const surface = drawn(4, 4, () => {});
  const canvas = surface.getCanvas();
  surface[Symbol.dispose]();
  surface.dispose();
  expect([surface.isDisposed(), canvas.isDisposed()]).toEqual([true, true]);
  expect(() => canvas.clear()).toThrow(withCode('DISPOSED'));
});

describe('nesting', () => {
  const paint = new Paint('white');
  const leaf = () => recorded(4, 4, (c) => (c.drawPaint(paint), c.drawPaint(paint)));
  const asShader = (picture) =>
    picture.makeShader(TileMode.Repeat, TileMode.Repeat, FilterMode.Nearest);
  const asLazyImage = (picture) =>
    Image.MakeFromPicture(picture, [4, 4], null, null, Image.BitDepth.U8, null);
  const inPicture = (draw) => (inner) =>
    recorded(4, 4, (c) => (draw(c, inner), c.drawPoint(9, 9, paint)));
  const show = {
    picture: (c, picture) => c.drawPicture(picture),
    shader: (c, shader) => c.drawPaint(new Paint().setShader(shader)),
    filter: (c, filter) => c.drawPaint(new Paint('white').setImageFilter(filter)),
  };

  test.each([
    ['pictures', leaf, inPicture(show.picture), show.picture],
    ['pictures, twice each', leaf, inPicture((c, p) => (c.drawPicture(p), c.drawPicture(p))), null],
    ['picture shaders', leaf, inPicture((c, p) => show.shader(c, asShader(p))), show.picture],
    ['picture images', leaf, inPicture((c, p) => c.drawImage(asLazyImage(p), 0, 0)), show.picture],
    [
      'shaders, twice each',
      () => Shader.MakeColor('white'),
      (s) => Shader.MakeBlend(BlendMode.Plus, s, s),
      show.shader,
    ],
    [
      'filters',
      () => ImageFilter.MakeOffset(0, 0),
      (f) => ImageFilter.MakeMerge([f, null]),
      show.filter,
    ],
  ])('of %s ends in an error, and the deepest still draws', (_, first, wrap, draw) => {
    let deepest = first();
    expect(() => {
      for (let level = 0; level < 200; level++) deepest = wrap(deepest);
    }).toThrow(withCode('LIMIT'));
    if (draw)
      expect(
        pixelAt(
          drawn(4, 4, (c) => draw(c, deepest)),
          1,
          1,
        ),
      ).toEqual(WHITE);
  });

  test('does not count what a reused paint no longer holds', () => {
    const reused = new Paint();
    for (let frame = 0; frame < 300; frame++) {
      reused.setShader(null);
      reused
        .setShader(asShader(recorded(4, 4, (c) => c.drawPaint(reused))))
        .setShader(reused.getShader());
    }
    expect(
      pixelAt(
        drawn(4, 4, (c) => c.drawPaint(reused)),
        1,
        1,
      ),
    ).toEqual([0, 0, 0, 255]);
  });

  test('of clip shaders ends in an error, and restoring makes room', () => {
    const shader = Shader.MakeLinearGradient([0, 0], [2, 0], ['white', 'white', 0], {
      positions: [0, 0.9, 1],
    });
    const clip = (c, count) => Array.from({ length: count }, () => c.clipShader(shader));
    const surface = drawn(4, 4, (c) => {
      for (let again = 0; again < 2; again++) {
        c.save();
        clip(c, 1024);
        expect(() => clip(c, 1)).toThrow(withCode('LIMIT'));
        c.drawPaint(paint);
        c.restore();
      }
    });
    expect([pixelAt(surface, 0, 1), pixelAt(surface, 3, 1)]).toEqual([WHITE, [0, 0, 0, 0]]);

    // The clips of pictures within pictures add up.
    const wrap = inPicture((c, inner) => (clip(c, 1000), c.drawPicture(inner)));
    for (const store of [(p) => p, (p) => skia.Picture.MakeFromData(p.serialize())]) {
      let deepest = leaf();
      expect(() => {
        for (let level = 0; level < 9; level++) deepest = store(wrap(deepest));
      }).toThrow(withCode('LIMIT'));
      expect(pixelAt(deepest.toImage(4, 4), 0, 1)).toEqual(WHITE);
    }
  });

  test('of layers ends in an error, and restoring makes room', () => {
    const surface = drawn(4, 4, (c) => {
      for (let i = 0; i < 1024; i++) c.saveLayer();
      expect(() => c.saveLayer()).toThrow(withCode('LIMIT'));
      c.restore();
      c.saveLayer();
      c.clear('white');
      c.restoreToCount(1);
    });
    expect(pixelAt(surface, 1, 1)).toEqual(WHITE);
  });
});
