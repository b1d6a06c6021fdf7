const fc = require('fast-check');
const { Paint, Path, Surface } = require('skia-direct');
const { DOMMatrix, ImageData, Path2D, PixelFormat, createCanvas } = require('skia-direct/canvas');
const { maxDifference } = require('../support/pixels');
const {
  BLUE,
  CLEAR,
  GREEN,
  RED,
  context,
  inkBounds,
  pixel,
  pixels,
  thrownBy,
} = require('./support');

const covered = (ctx) =>
  pixels(ctx).reduce((sum, value, i) => sum + (i % 4 === 3 ? value / 255 : 0), 0);
const between = (min, max) => fc.double({ min, max, noNaN: true });

describe('state', () => {
  test('restore brings back styles, transform and clip, but not the path', () => {
    const ctx = context();
    ctx.fillStyle = 'lime';
    ctx.save();
    ctx.rect(0, 0, 10, 10);
    ctx.clip();
    ctx.translate(50, 0);
    ctx.fillStyle = 'red';
    ctx.save();
    ctx.restore();
    ctx.restore();
    ctx.restore();
    ctx.fillRect(20, 20, 5, 5);
    ctx.fill();
    expect([pixel(ctx, 22, 22), pixel(ctx, 5, 5)]).toEqual([GREEN, GREEN]);
  });

  test.each([
    ['reset', (ctx) => ctx.reset()],
    ['setting the width', (ctx) => (ctx.canvas.width = 100)],
  ])('%s starts afresh', (_, reset) => {
    const ctx = context();
    Object.assign(ctx, { fillStyle: 'red', font: '30px serif', lineWidth: 9 });
    ctx.fillRect(0, 0, 100, 50);
    ctx.rect(0, 0, 5, 5);
    ctx.clip();
    ctx.scale(3, 3);
    ctx.save();
    reset(ctx);
    ctx.restore();
    ctx.fill();
    ctx.fillRect(10, 10, 5, 5);
    expect([ctx.fillStyle, ctx.font, ctx.lineWidth]).toEqual(['#000000', '10px sans-serif', 1]);
    expect(inkBounds(ctx)).toEqual([10, 10, 15, 15]);
  });

  test('an empty path clips everything', () => {
    const ctx = context();
    ctx.clip();
    ctx.fillRect(0, 0, 100, 50);
    expect(inkBounds(ctx)).toBeNull();
  });
});

describe('paths', () => {
  test('a wedge has the area that its angles give', () => {
    fc.assert(
      fc.property(
        between(-20, 20),
        between(0, 6.2),
        fc.boolean(),
        (start, sweep, anticlockwise) => {
          const ctx = context(100, 100);
          ctx.moveTo(50, 50);
          ctx.ellipse(
            50,
            50,
            45,
            30,
            1,
            start,
            anticlockwise ? start - sweep : start + sweep,
            anticlockwise,
          );
          ctx.fill();
          expect(Math.abs(covered(ctx) - (45 * 30 * sweep) / 2)).toBeLessThan(35);
        },
      ),
    );
  });

  test('a path built as one point has no caps', () => {
    const ctx = context();
    Object.assign(ctx, { lineWidth: 20, lineCap: 'round', lineJoin: 'round' });
    ctx.moveTo(50, 25);
    ctx.lineTo(50, 25);
    ctx.bezierCurveTo(50, 25, 50, 25, 50, 25);
    ctx.arc(50, 25, 0, 0, 3);
    ctx.closePath();
    ctx.rect(20, 20, 0, 0);
    ctx.stroke();
    ctx.strokeRect(70, 20, 0, 0);
    expect(inkBounds(ctx)).toBeNull();
    ctx.strokeRect(30, 25, 40, 0);
    expect(inkBounds(ctx)).toEqual([20, 15, 80, 35]);
  });

  test.each([
    ['M1 2 3 4h5', 'M1 2L3 4L8 4'],
    ['m1,2,3,4z l5.5.5', 'M1 2L4 6L1 2ZM1 2L6.5 2.5'],
    ['M0 0L5 5L9 x L1 1', 'M0 0L5 5'],
    ['L5 5', ''],
  ])('the SVG data %j is %j', (data, expected) => {
    expect(new Path2D(data).toSVGString()).toBe(expected);
  });

  test('a Path2D can be added to itself, changed after use, and passed to and from Skia', () => {
    const ctx = context();
    const path = new Path2D(Path.Rect([0, 0, 10, 10]));
    ctx.fill(path);
    path.addPath(path, { e: 30, f: 20 });
    ctx.fill(path);
    expect(covered(ctx)).toBe(200);
    expect(path.toSkiaPath().getBounds().right).toBe(40);
  });
});

test('queued rectangles keep their order among other drawing', () => {
  const step = fc.tuple(fc.nat(9), fc.nat(60), fc.nat(40), fc.constantFrom('red', '#00f8', 'lime'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 600, size: 'max' }), (steps) => {
      const [queued, direct] = [context(), context()];
      direct.getSkiaCanvas();
      for (const ctx of [queued, direct]) {
        for (const [kind, x, y, color] of steps) {
          ctx.fillStyle = color;
          if (kind === 0) ctx.save();
          else if (kind === 1) ctx.restore();
          else if (kind === 2) ctx.translate(x % 3, -(y % 2));
          else if (kind === 3) ctx.clip(new Path2D(`M${x / 9} 0H99V49H0z`));
          else if (kind === 4) ctx.clearRect(x, y, 9, 9);
          else ctx.fillRect(x, y, 20, 9.5);
        }
      }
      expect(pixels(queued).equals(pixels(direct))).toBe(true);
    }),
    { numRuns: 20 },
  );
});

test('extreme numbers throw nothing but the errors of the specification', () => {
  const number = fc.oneof(
    between(-99, 99),
    fc.constantFrom(0, NaN, Infinity, 1e-300, 1e9, -1e30, 1e39, 1e308, -1e308),
  );
  const methods =
    'moveTo lineTo bezierCurveTo arc arcTo ellipse rect roundRect translate scale rotate transform fillRect strokeRect clearRect isPointInPath isPointInStroke'.split(
      ' ',
    );
  const actions = [
    ...methods.map((name) => (ctx, n) => ctx[name](...n.slice(0, name.startsWith('is') ? 2 : 8))),
    ...'lineWidth miterLimit shadowBlur shadowOffsetX lineDashOffset'
      .split(' ')
      .map((name) => (ctx, n) => (ctx[name] = n[0])),
    ...['fill', 'stroke', 'clip'].map((name) => (ctx) => ctx[name]()),
    (ctx, n) => ctx.setLineDash(n.slice(0, 2)),
    (ctx, n) => ctx.strokeText('ab', ...n),
    (ctx, n) => ctx.drawImage(ctx.canvas, ...n),
    (ctx, n) => (ctx.font = `${n[0]}px serif`),
    (ctx, n) => (ctx.filter = `blur(${n[0]}px) drop-shadow(${n[1]}px 0) contrast(${n[2]})`),
    (ctx, n) =>
      (ctx.fillStyle = ctx.createPattern(ctx.canvas, null)).setTransform(
        new DOMMatrix(n.slice(0, 6)),
      ),
    (ctx, n) => {
      if (!n.every(Number.isFinite)) return;
      ctx.fillStyle = n[7] > 0 ? ctx.createRadialGradient(...n) : ctx.createLinearGradient(...n);
      ctx.fillStyle.addColorStop(0.5, 'red');
    },
  ];
  const call = fc.tuple(
    fc.nat(actions.length - 1),
    fc.array(number, { minLength: 8, maxLength: 8 }),
  );
  fc.assert(
    fc.property(fc.array(call, { minLength: 10, maxLength: 30 }), (calls) => {
      const ctx = Object.assign(context(40, 40), { shadowColor: 'red' });
      for (const [index, numbers] of calls) {
        const allowed = [
          'nothing',
          methods[index] === 'roundRect' ? 'RangeError' : 'IndexSizeError',
          // A vast shape, far from its shadow, needs a layer that holds both.
          ...(ctx.filter.includes('drop-shadow') ? ['ERR_SKIA_LIMIT'] : []),
        ];
        expect(allowed).toContain(thrownBy(() => actions[index](ctx, numbers)));
      }
      expect(pixels(ctx)).toHaveLength(6400);
    }),
  );
});

describe('paint', () => {
  test('a gradient follows later stops, and paints nothing without any or without length', () => {
    const ctx = context();
    const [gradient, point] = [
      ctx.createLinearGradient(0, 0, 100, 0),
      ctx.createLinearGradient(5, 5, 5, 5),
    ];
    point.addColorStop(0, 'red');
    for (const style of [point, gradient]) {
      ctx.fillStyle = style;
      ctx.fillRect(0, 0, 100, 50);
    }
    expect(inkBounds(ctx)).toBeNull();
    gradient.addColorStop(0.5, 'red');
    gradient.addColorStop(0.5, 'blue');
    ctx.fillRect(0, 0, 100, 50);
    expect([pixel(ctx, 49, 0), pixel(ctx, 50, 0)]).toEqual([RED, BLUE]);
  });

  test('a pattern outlives its source', () => {
    const [ctx, source] = [context(), Object.assign(context(2, 2), { fillStyle: 'lime' })];
    source.fillRect(0, 0, 2, 2);
    ctx.fillStyle = ctx.createPattern(source.canvas, 'repeat');
    source.canvas.dispose();
    ctx.fillRect(0, 0, 100, 50);
    expect(pixel(ctx, 70, 30)).toEqual(GREEN);
  });

  test.each([10, 120])("a shadow's edge with a blur of %d follows the Gaussian", (blur) => {
    const ctx = context(400, 10);
    Object.assign(ctx, { shadowColor: 'black', shadowBlur: blur, shadowOffsetY: 2000 });
    ctx.fillRect(-1000, -2500, 1200, 1000);
    const alphas = [-1, 0, 1].map((sigmas) => pixel(ctx, 200 + (sigmas * blur) / 2, 5)[3]);
    expect(maxDifference(alphas, [0.841 * 255, 127.5, 0.159 * 255])).toBeLessThan(14);
  });

  test('a canvas without alpha stays opaque', () => {
    const ctx = context(3, 1, { alpha: false });
    ctx.fillStyle = '#ff000080';
    ctx.globalCompositeOperation = 'copy';
    ctx.fillRect(0, 0, 3, 1);
    ctx.clearRect(1, 0, 1, 1);
    ctx.putImageData(new ImageData(Uint8ClampedArray.of(0, 255, 0, 9), 1), 2, 0);
    expect([...pixels(ctx)]).toEqual([128, 0, 0, 255, 0, 0, 0, 255, ...GREEN]);
  });

  test('Display P3 holds colours that sRGB cannot', () => {
    const ctx = context(2, 1, { colorSpace: 'display-p3' });
    ctx.fillStyle = 'color(display-p3 1 0 0)';
    ctx.fillRect(0, 0, 1, 1);
    ctx.fillStyle = 'red';
    ctx.fillRect(1, 0, 1, 1);
    expect(maxDifference(pixels(ctx), [...RED, 234, 51, 35, 255])).toBeLessThanOrEqual(1);
    expect(
      maxDifference(ctx.getImageData(1, 0, 1, 1, { colorSpace: 'srgb' }).data, RED),
    ).toBeLessThanOrEqual(3);
  });
});

describe('with the Skia classes', () => {
  test("the Skia canvas has the context's transform and clip, and calls may be mixed", () => {
    const ctx = Object.assign(context(), { fillStyle: 'red' });
    ctx.fillRect(0, 0, 100, 50);
    const skia = ctx.getSkiaCanvas();
    ctx.save();
    ctx.translate(50, 0);
    skia.clipRect([0, 0, 20, 20]);
    skia.drawPaint(new Paint('lime'));
    skia.scale(9, 9);
    ctx.fillStyle = 'blue';
    ctx.fillRect(10, 0, 90, 90);
    ctx.restore();
    skia.drawRect([0, 0, 1, 1], new Paint('blue'));
    expect([0, 5, 55, 65, 75].map((x) => pixel(ctx, x, 0))).toEqual([BLUE, RED, GREEN, BLUE, RED]);
  });

  test('surfaces and images can be drawn', () => {
    const ctx = context();
    const surface = Surface.MakeRasterN32Premul(5, 5);
    surface.getCanvas().clear('lime');
    ctx.drawImage(surface, 0, 0);
    ctx.drawImage(surface.makeImageSnapshot(), 10, 0);
    expect([0, 7, 12].map((x) => pixel(ctx, x, 0))).toEqual([GREEN, CLEAR, GREEN]);
  });

  test('drawPixels follows the transform, alpha and shadow', () => {
    const ctx = context();
    Object.assign(ctx, {
      globalAlpha: 0.2,
      shadowColor: 'blue',
      shadowOffsetX: 20,
      imageSmoothingEnabled: false,
    });
    ctx.translate(10, 10);
    ctx.drawPixels([0, 0], Uint8Array.of(255, 0, 0, 0, 255, 0), 2, 1, PixelFormat.rgb888, {
      targetWidth: 10,
    });
    expect([14, 15, 35].map((x) => pixel(ctx, x, 12))).toEqual([
      [255, 0, 0, 51],
      [0, 255, 0, 51],
      [0, 0, 255, 51],
    ]);
    expect(() => ctx.drawPixels([0, 0], new Uint8Array(3), 2, 2)).toThrow(RangeError);
  });
});

test('a canvas can be drawn on itself', () => {
  const ctx = createCanvas(20, 10).getContext('2d');
  ctx.fillRect(0, 0, 5, 10);
  ctx.drawImage(ctx.canvas, 3, 0);
  expect(inkBounds(ctx)).toEqual([0, 0, 8, 10]);
});
