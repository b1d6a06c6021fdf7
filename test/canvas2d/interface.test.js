const { createCanvas, CanvasRenderingContext2D, Path2D } = require('skia-direct/canvas');
const { CLEAR, RED, context, pixel, pixels } = require('./support');

test('objects stringify as on the web, and have no fields of their own', () => {
  const ctx = context();
  const objects = {
    CanvasRenderingContext2D: ctx,
    CanvasGradient: ctx.createLinearGradient(0, 0, 1, 1),
    CanvasPattern: ctx.createPattern(ctx.canvas, null),
    Path2D: new Path2D(),
  };
  for (const [name, object] of Object.entries(objects)) {
    expect(String(object)).toBe(`[object ${name}]`);
    expect(Object.keys(object)).toEqual([]);
    expect(Object.getPrototypeOf(Object.getPrototypeOf(object))).toBe(
      Object.getPrototypeOf(CanvasRenderingContext2D.prototype),
    );
  }
  expect(Object.getPrototypeOf(Object.getPrototypeOf(Path2D.prototype))).toBeNull();
});

test('a for...in finds the public members of a context, and no others', () => {
  const lines = require('node:fs').readFileSync(require.resolve('../../api/canvas.txt'), 'utf8');
  const listed = new Set(lines.match(/(?<=^CanvasRenderingContext2D#)\w+/gm));
  const found = new Set();
  for (const key in context()) found.add(key);
  expect([...listed].filter((key) => !found.has(key))).toEqual([]);
  expect(
    ['state', 'device', 'outline', 'release', 'restart'].filter((key) => found.has(key)),
  ).toEqual([]);
});

test('a wrapper can stand in for the canvas, but another canvas cannot', () => {
  const canvas = createCanvas(4, 4);
  const ctx = canvas.getContext('2d');
  ctx.canvas = createCanvas(9, 9);
  expect(ctx.canvas).toBe(canvas);

  const element = { tagName: 'CANVAS' };
  ctx.canvas = element;
  canvas.width = 6;
  ctx.fillStyle = 'red';
  ctx.fillRect(0, 0, 9, 9);
  expect(ctx.canvas).toBe(element);
  expect([pixel(ctx, 5, 3), pixel(ctx, 6, 3)]).toEqual([RED, CLEAR]);

  ctx.canvas = canvas;
  expect(ctx.canvas).toBe(canvas);
});

test('no member goes through another that a library may have replaced', () => {
  const draw = (ctx) => {
    const path = new Path2D('M5 5h20v20z');
    path.addPath(new Path2D(path), { e: 30 });
    path.roundRect(60, 5, 20, 20, 4);
    ctx.save();
    ctx.currentTransform = { e: 2 };
    ctx.fillStyle = ctx.createPattern(createCanvas(2, 2));
    ctx.restore();
    ctx.strokeRect(90, 40, -30, -10);
    ctx.fill(path);
    ctx.fillText('a', 5, 40);
    ctx.drawCanvas(ctx.canvas, 0, 20);
    ctx.putImageData(ctx.getImageData(0, 0, 20, 20), 80, 0);
  };
  const untouched = context();
  draw(untouched);

  let depth = 0;
  const nested = [];
  const undo = [CanvasRenderingContext2D, Path2D].map(({ prototype }) => {
    const originals = Object.getOwnPropertyDescriptors(prototype);
    for (const key of Object.keys(prototype)) {
      const wrapped = { ...originals[key] };
      for (const [part, original] of Object.entries(wrapped)) {
        if (typeof original !== 'function') continue;
        wrapped[part] = function (...args) {
          if (depth++ > 0) nested.push(key);
          const result = original.apply(this, args);
          depth--;
          return result;
        };
      }
      Object.defineProperty(prototype, key, wrapped);
    }
    return () => Object.defineProperties(prototype, originals);
  });
  const watched = context();
  try {
    draw(watched);
  } finally {
    for (const restore of undo) restore();
  }
  expect(nested).toEqual([]);
  expect(pixels(watched)).toEqual(pixels(untouched));
});

test('Path2D can be extended', () => {
  class Square extends Path2D {
    constructor(side) {
      super();
      this.rect(0, 0, side, side);
    }
  }
  expect(context().isPointInPath(new Square(10), 5, 5)).toBe(true);
});
