// Storing a picture and reading it back must not reset what the limits have counted.

const skia = require('skia-direct');
const { SANITIZED } = require('../support/optional');
const { drawn, pixelAt, recorded } = require('../support/pixels');

const { BlendMode, ImageFilter, Paint, Path, PathEffect, Picture, Shader, TileMode } = skia;
const LIMIT = expect.objectContaining({ code: 'ERR_SKIA_LIMIT' });
const WHITE = [255, 255, 255, 255];

const white = new Paint('white');
const reread = (picture) => Picture.MakeFromData(picture.serialize());
const leaf = () => recorded(4, 4, (canvas) => (canvas.drawPaint(white), canvas.drawPaint(white)));
// Skia copies a picture of one command into its parent, which would nest nothing.
const around = (draw) => (inner) =>
  recorded(4, 4, (canvas) => (draw(canvas, inner), canvas.drawPoint(9, 9, white)));
const asShader = (picture) => picture.makeShader(TileMode.Repeat, TileMode.Repeat);
const repeat = (times, wrap, first) => Array.from({ length: times }).reduce((v) => wrap(v), first);
const inShaders = (times, shader) =>
  repeat(times, (s) => Shader.MakeBlend(BlendMode.Plus, s, Shader.MakeColor('black')), shader);

test.each([
  [
    'picture shaders',
    49,
    (canvas, inner) => canvas.drawPaint(new Paint({ shader: asShader(inner) })),
  ],
  [
    'long chains of shaders',
    7,
    (canvas, inner) => canvas.drawPaint(new Paint({ shader: inShaders(50, asShader(inner)) })),
  ],
  [
    'backdrops',
    49,
    (canvas, inner) => {
      canvas.saveLayer({ backdrop: ImageFilter.MakePicture(inner) });
      canvas.drawPoint(9, 9, white);
      canvas.restore();
    },
  ],
  [
    'clip shaders',
    49,
    (canvas, inner) => (canvas.clipShader(asShader(inner)), canvas.drawPaint(white)),
  ],
])('nesting %s ends in an error, and the deepest still draws', (_, most, draw) => {
  let [deepest, rounds] = [leaf(), 0];
  expect(() => {
    for (; rounds < 200; rounds++) deepest = reread(around(draw)(deepest));
  }).toThrow(LIMIT);
  expect(rounds).toBeGreaterThan(most / 2);
  expect(rounds).toBeLessThanOrEqual(most);
  expect(pixelAt(deepest.toImage(4, 4), 1, 1)).toEqual(WHITE);
});

test('a stored picture keeps its depth', () => {
  const wrap = around((canvas, inner) => canvas.drawPicture(inner));
  expect(() => wrap(repeat(39, wrap, reread(repeat(60, wrap, leaf()))))).toThrow(LIMIT);
  expect(repeat(39, wrap, reread(repeat(60, wrap, leaf())))).toBeInstanceOf(Picture);
});

describe('pictures that each draw the last twice', () => {
  const twice = around((canvas, inner) => (canvas.drawPicture(inner), canvas.drawPicture(inner)));
  function roundsWith(store) {
    let rounds = 0;
    expect(() => {
      for (let picture = leaf(); rounds < 60; rounds++) picture = store(twice(picture));
    }).toThrow(LIMIT);
    return rounds;
  }

  test('end at the same round, stored or not', () => {
    expect(roundsWith(reread)).toBe(roundsWith((picture) => picture));
  });

  test('count when a serializing proc is handed them', () => {
    const innerOf = (picture) => {
      const seen = [];
      reread(twice(picture)).serialize({ fPictureProc: (each) => (seen.push(each), null) });
      return seen[1];
    };
    expect(roundsWith(innerOf)).toBeLessThan(25);
  });
});

test('the deepest effects that can be made come back whole, and can be nested as before', () => {
  const filter = repeat(
    90,
    (input) => ImageFilter.MakeDropShadowOnly(0, 0, 0.1, 0.1, 'white', input, [0, 0, 4, 4]),
    null,
  );
  const stored = reread(recorded(4, 4, (c) => c.drawPaint(new Paint({ imageFilter: filter }))));
  const outer = repeat(
    8,
    around((canvas, inner) => canvas.drawPicture(inner)),
    stored,
  );
  expect(pixelAt(outer.toImage(4, 4), 1, 1)).toEqual(WHITE);
});

describe('bytes that nest shaders more deeply than calls can', () => {
  /** A stored blend of two colours, with `extra` more blends wrapped around it. */
  function storedBlends(extra) {
    const color = Shader.MakeColor('white');
    const shader = Shader.MakeBlend(BlendMode.Plus, color, color);
    const bytes = recorded(4, 4, (canvas) => canvas.drawPaint(new Paint({ shader }))).serialize();
    // A blend is its type and size, two shaders of six words each if they are colours, and a mode.
    const words = (...list) => Buffer.from(Uint32Array.from(list).buffer);
    const start = bytes.indexOf(words(1, 52));
    const [end, level] = [start + 60, 36];
    const heads = Array.from({ length: extra }, (_, i) => words(1, 52 + (extra - i) * level));
    const tails = Array(extra).fill(bytes.subarray(end - 28, end));
    const parts = [bytes.subarray(0, start), heads, bytes.subarray(start, end), tails];
    const result = Buffer.concat([...parts.flat(), bytes.subarray(end)]);
    const sizeAt = bytes.indexOf('yara') + 4;
    result.writeUInt32LE(bytes.readUInt32LE(sizeAt) + extra * level, sizeAt);
    return result;
  }

  test('open while they are safe to draw, but cannot be nested further', () => {
    const picture = Picture.MakeFromData(storedBlends(990));
    expect(pixelAt(picture.toImage(4, 4), 1, 1)).toEqual(WHITE);
    expect(() => recorded(4, 4, (canvas) => canvas.drawPicture(picture))).toThrow(LIMIT);
  });

  test('are refused before they overflow the stack', () => {
    expect(() => Picture.MakeFromData(storedBlends(100_000))).toThrow(LIMIT);
  });
});

test('sums of path effects keep their limit', () => {
  const corner = PathEffect.MakeCorner(1);
  const doubling = PathEffect.MakeSum(corner, corner);
  const pathEffect = repeat(15, (inner) => PathEffect.MakeCompose(doubling, inner), doubling);
  const zigzag = Path.Polygon(
    Array.from({ length: 4000 }, (_, i) => (i * 7) % 30),
    false,
  );
  const picture = recorded(32, 32, (canvas) => canvas.drawPath(zigzag, new Paint({ pathEffect })));
  for (const each of [picture, reread(picture)])
    expect(() => drawn(32, 32, (canvas) => canvas.drawPicture(each))).toThrow(LIMIT);
});

// This fills 2 GiB before it is refused.
(SANITIZED ? test.skip : test)(
  'a small picture that would be stored as terabytes is refused',
  () => {
    const path = Path.Polygon(new Float32Array(1 << 20).fill(1), true);
    const twice = around((canvas, inner) => {
      for (const shader of [asShader(inner), asShader(inner)])
        canvas.drawPaint(new Paint({ shader }));
    });
    const picture = repeat(18, twice, around((canvas) => canvas.drawPath(path, white))());
    expect(() => picture.serialize()).toThrow(/2 GiB or more when stored/);
  },
  120_000,
);
