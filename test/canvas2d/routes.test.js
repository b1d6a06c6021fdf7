// Canvas 2D's own kernels, against Skia drawing the same through the Skia classes.

const fc = require('fast-check');
const skia = require('skia-direct');
const { Path2D, createCanvas } = require('skia-direct/canvas');
const { runInChild } = require('../support/child');
const { drawn, maxDifference, noise, rgba, rgbaInfo } = require('../support/pixels');
const { routesOf, taking } = require('../support/routes');

const { BlurStyle, FilterMode, Image, MaskFilter, Paint, Path, Shader, SrcRectConstraint } = skia;
const [WIDTH, HEIGHT] = [131, 101];

const between = (min, max) =>
  fc.integer({ min: 0, max: 9973 }).map((n) => min + ((max - min) * n) / 9973);
const byte = fc.integer({ min: 0, max: 255 });
const color = fc
  .tuple(byte, byte, byte, fc.oneof(fc.constant(255), byte))
  .map((channels) => `#${Buffer.from(channels).toString('hex')}`);
const matrix = fc.oneof(
  fc.constant([1, 0, 0, 1, 0, 0]),
  fc.tuple(between(0, 7), between(0.6, 2), between(0.6, 2)).map(([angle, x, y]) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [x * cos, x * sin, -y * sin, y * cos, 60, 40];
  }),
);
const setting = fc.record({
  matrix,
  alpha: fc.constantFrom(1, 0.6),
  background: color,
  clip: fc.constantFrom(null, [9, 7, 100, 80], [9.5, 7.25, 100, 80]),
});
const PLAIN = { matrix: [1, 0, 0, 1, 0, 0], alpha: 1, background: '#0000', clip: null };

/** The premultiplied pixels after `draw(ctx)`, which has to take a route once if one is named. */
function byContext(route, { matrix, alpha, background, clip }, draw) {
  const canvas = createCanvas(WIDTH, HEIGHT);
  const ctx = canvas.getContext('2d');
  ctx.fillStyle = background;
  ctx.fillRect(0, 0, WIDTH, HEIGHT);
  ctx.fillStyle = 'black';
  if (clip) {
    ctx.rect(...clip);
    ctx.clip();
  }
  ctx.setTransform(...matrix);
  ctx.globalAlpha = alpha;
  // Reading the canvas carries out what is queued.
  if (route) taking({ [route]: 1 }, () => (draw(ctx), ctx.getImageData(0, 0, 1, 1)));
  else draw(ctx);
  return rgba(ctx.getSkiaCanvas().getSurface());
}

/** The same after `draw(canvas, paint)`. */
function bySkia({ matrix: [a, b, c, d, e, f], alpha, background, clip }, draw) {
  const surface = drawn(WIDTH, HEIGHT, (canvas) => {
    canvas.drawColor(background);
    if (clip) canvas.clipRect(skia.Rect.MakeXYWH(...clip), true);
    canvas.concat([a, c, e, b, d, f, 0, 0, 1]);
    draw(canvas, new Paint({ antiAlias: true, alphaf: alpha }));
  });
  return rgba(surface);
}

/** Skia's coverage of an edge depends on where the path is cut and on what it draws into. */
function expectAlike(ours, theirs, { most, edges = 0 }) {
  const outliers = ours.filter((value, i) => Math.abs(value - theirs[i]) > most).length;
  expect(outliers).toBeLessThanOrEqual(edges * ours.length);
  expect(maxDifference(ours, theirs)).toBeLessThanOrEqual(edges ? 80 : most);
}

const BLOB = 'M-20 10C30-40 90 0 110 50S20 120 10 70L60 40Z';

describe('gradients', () => {
  const offsets = fc.array(fc.constantFrom(0, 0.13, 0.5, 0.52, 0.8, 1), {
    minLength: 2,
    maxLength: 9,
  });
  const stops = offsets.chain((list) =>
    fc.tuple(fc.tuple(...list.map(() => color)), fc.constant(list.toSorted())),
  );
  const kinds = {
    linear: [
      (ctx) => ctx.createLinearGradient(3.3, 5.1, 90.7, 41.9),
      (...stops) => Shader.MakeLinearGradient([3.3, 5.1], [90.7, 41.9], ...stops),
    ],
    radial: [
      (ctx) => ctx.createRadialGradient(30.2, 20.7, 0, 30.2, 20.7, 61.3),
      (...stops) => Shader.MakeRadialGradient([30.2, 20.7], 61.3, ...stops),
    ],
    ring: [
      (ctx) => ctx.createRadialGradient(30.2, 20.7, 17.1, 30.2, 20.7, 61.3),
      (...stops) =>
        Shader.MakeTwoPointConicalGradient([30.2, 20.7], 17.1, [30.2, 20.7], 61.3, ...stops),
    ],
  };
  const figures = {
    everything: [
      (ctx) => ctx.fillRect(-300, -300, 600, 600),
      (canvas, paint) => canvas.drawPaint(paint),
      { most: 3 },
    ],
    'a rectangle': [
      (ctx) => ctx.fillRect(2.25, 3.5, 80.5, 61.25),
      (canvas, paint) => canvas.drawRect([2.25, 3.5, 82.75, 64.75], paint),
      { most: 3, edges: 0.02 },
    ],
    'a path': [
      (ctx) => ctx.fill(new Path2D(BLOB)),
      (canvas, paint) => canvas.drawPath(Path.FromSVGString(BLOB), paint),
      { most: 3, edges: 0.02 },
    ],
  };

  test.each(Object.keys(figures))('fill %s', (name) => {
    const [fill, draw, allowed] = figures[name];
    const kind = fc.constantFrom(...Object.keys(kinds));
    fc.assert(
      fc.property(setting, kind, stops, (setting, kind, [colors, offsets]) => {
        const ours = byContext('gradients', setting, (ctx) => {
          ctx.fillStyle = kinds[kind][0](ctx);
          colors.forEach((color, i) => ctx.fillStyle.addColorStop(offsets[i], color));
          fill(ctx);
        });
        const shader = kinds[kind][1](colors, offsets);
        const theirs = bySkia(setting, (canvas, paint) => draw(canvas, paint.setShader(shader)));
        expectAlike(ours, theirs, allowed);
      }),
    );
  });
});

test('scaled and turned images, whole or in part', () => {
  const side = fc.integer({ min: 2, max: 90 });
  const part = fc.constantFrom([0, 0, 1, 1], [0.25, 0.1, 0.5, 0.8]);
  const place = fc.tuple(between(-30, 30), between(-30, 30), between(50, 150), between(50, 150));
  fc.assert(
    fc.property(setting, side, side, part, place, (setting, width, height, part, place) => {
      // The middle of the image is within every clip.
      place = [-place[2] / 2 + place[0] / 3, -place[3] / 2 + place[1] / 3, place[2], place[3]];
      if (setting.matrix[4] === 0) place = [place[0] + 60, place[1] + 40, place[2], place[3]];
      const bytes = noise(width * height * 4).map((v, i, all) => Math.min(v, all[i | 3]));
      const image = Image.MakeRasterData(rgbaInfo(width, height), bytes, width * 4);
      const from = part.map((share, i) => share * (i % 2 ? height : width));
      const isTurned = setting.matrix[1] !== 0;
      const ours = byContext('frames', setting, (ctx) => ctx.drawImage(image, ...from, ...place));
      const theirs = bySkia(setting, (canvas, paint) => {
        const [src, dst] = [from, place].map((box) => skia.Rect.MakeXYWH(...box));
        paint.setAntiAlias(isTurned);
        canvas.drawImageRect(image, src, dst, FilterMode.Linear, paint, SrcRectConstraint.Fast);
      });
      expectAlike(ours, theirs, { most: 3, edges: isTurned ? 0.02 : 0 });
    }),
  );
});

test('blurred shadows of fills and strokes, also of what lies outside the canvas', () => {
  fc.assert(
    fc.property(setting, color, between(4, 84), fc.boolean(), (setting, color, blur, isStroke) => {
      fc.pre(!color.endsWith('00'));
      // The figure itself is far away, and only its shadow falls on the canvas.
      const away = { ...setting, matrix: setting.matrix.with(4, setting.matrix[4] - 1000) };
      const ours = byContext('blurs', away, (ctx) => {
        Object.assign(ctx, { shadowColor: color, shadowBlur: blur, shadowOffsetX: 1000 });
        Object.assign(ctx, { fillStyle: 'red', lineWidth: 9, lineJoin: 'round' });
        ctx[isStroke ? 'stroke' : 'fill'](new Path2D(BLOB));
      });
      const theirs = bySkia(setting, (canvas, paint) => {
        paint.setColor(color).setAlphaf(paint.getAlphaf() * setting.alpha);
        paint.setMaskFilter(MaskFilter.MakeBlur(BlurStyle.Normal, blur / 2, false));
        paint.setStroke(isStroke).setStrokeWidth(9).setStrokeJoin(Paint.Join.Round);
        canvas.drawPath(Path.FromSVGString(BLOB), paint);
      });
      // A narrow blur lets a little of the difference at edges through.
      expectAlike(ours, theirs, { most: blur < 12 ? 8 : 4 });
    }),
  );
});

describe('paths in one colour', () => {
  const pen = fc.record({
    lineWidth: fc.constantFrom(0, 0, 0.3, 2.5, 5),
    lineJoin: fc.constantFrom('miter', 'round', 'bevel'),
    rule: fc.constantFrom('nonzero', 'evenodd'),
  });

  /** A width of 0 stands for a fill. */
  function expectLikeSkia(route, setting, text, color, { lineWidth, lineJoin, rule }) {
    const ours = byContext(route, setting, (ctx) => {
      Object.assign(ctx, {
        fillStyle: color,
        strokeStyle: color,
        lineWidth,
        lineJoin,
        miterLimit: 2,
      });
      lineWidth ? ctx.stroke(new Path2D(text)) : ctx.fill(new Path2D(text), rule);
    });
    const theirs = bySkia(setting, (canvas, paint) => {
      paint.setColor(color).setAlphaf(paint.getAlphaf() * setting.alpha);
      paint
        .setStroke(lineWidth > 0)
        .setStrokeWidth(lineWidth)
        .setStrokeMiter(2);
      paint.setStrokeJoin(['miter', 'round', 'bevel'].indexOf(lineJoin));
      canvas.drawPath(Path.FromSVGString(text).setFillType(+(rule === 'evenodd')), paint);
    });
    const apart = ours.map((value, i) => Math.abs(value - theirs[i]));
    expect(apart.reduce((sum, each) => sum + each, 0) / apart.length).toBeLessThan(0.5);
    expect(apart.filter((each) => each > 32).length / apart.length).toBeLessThan(0.005);
    expect(maxDifference(ours, theirs)).toBeLessThan(128);
  }

  test('are filled and stroked as Skia does', () => {
    const figure = fc.constantFrom(BLOB, 'M4-9L39 60-25 15H53L-18 59Z');
    fc.assert(
      fc.property(setting, figure, color, pen, (setting, text, color, pen) => {
        expectLikeSkia(
          pen.lineWidth > 1 && text !== BLOB ? 'paths' : null,
          setting,
          text,
          color,
          pen,
        );
      }),
    );
  });

  test('and so are markers, from a mask', () => {
    const marker = fc.constantFrom(
      'a3 3 0 0 1 6 0 3 3 0 0 1-6 0z',
      'l3 5h-6z',
      'c7 0 3 5 0 5s-7-5 0-5z',
    );
    const at = fc.tuple(between(-3, 3), between(-3, 3));
    fc.assert(
      fc.property(setting, marker, at, color, pen, (setting, marker, [x, y], color, pen) => {
        fc.pre(pen.lineWidth < 5);
        const from = setting.matrix[4] ? `M${x} ${y}` : `M${x + 50} ${y + 40}`;
        expectLikeSkia('stamps', setting, from + marker, color, pen);
      }),
    );
  });

  test('a kept mask is the one that a shape gets when it comes first', () => {
    const places = noise(6000);
    const marker = (ctx, i) => {
      Object.assign(ctx, { lineWidth: [1, 2, 0.5][i % 3], globalAlpha: i % 5 ? 1 : 0.5 });
      ctx.beginPath();
      ctx.arc(places[2 * i] / 2.1 - 2, places[2 * i + 1] / 2.6 - 2, 2 + (i % 2), 0, 7);
      i % 7 < 3 ? ctx.fill() : ctx.stroke();
    };
    const [together, apart] = [false, true].map((readsEach) =>
      byContext(null, PLAIN, (ctx) => {
        for (let i = 0; i < 3000; i++) {
          ctx.fillStyle = ctx.strokeStyle = `hsl(${i} 90% 50%)`;
          marker(ctx, i);
          if (readsEach) ctx.getImageData(0, 0, 1, 1);
        }
      }),
    );
    expect(maxDifference(together, apart)).toBe(0);
  });

  test('the soft edge of an upright clip fades them by its share of each pixel', () => {
    const bytes = byContext('paths', { ...PLAIN, clip: [9.5, 7.25, 100.25, 80] }, (ctx) =>
      Object.assign(ctx, { lineWidth: 400 }).stroke(new Path2D('M-9 50H200')),
    );
    const alphaAt = ([x, y]) => bytes[4 * (y * WIDTH + x) + 3];
    // prettier-ignore
    const places = [[8, 40], [9, 40], [10, 40], [109, 40], [50, 7], [50, 87], [9, 7], [50, 88]];
    expect(places.map(alphaAt)).toEqual([0, 128, 255, 191, 191, 64, 96, 0]);
  });
});

describe('paths of thousands of points', () => {
  const jitter = noise(20_000);
  const trace = (count, segment) =>
    Array.from({ length: count }, (_, i) => segment(i / count, jitter[i] / 255)).join('');
  const around = (turn, radius) =>
    `${65 + radius * Math.cos(turn * 2 * Math.PI)} ${50 + radius * Math.sin(turn * 2 * Math.PI)}`;
  const series = `M-9 50${trace(5000, (t, r) => `L${150 * t - 9} ${50 + 55 * Math.sin(9 * t) + 6 * r}`)}`;
  const spiral = `M65 50${trace(2100, (t) => `Q${around(7 * t, 80 * t)} ${around(7 * t + 0.002, 80 * t)}`)}`;
  const markers = trace(700, (t, r) => `M${around(61 * t, 70 * r)}c9-3 2 9-1 5a2 3 0 1 1 1-5`);

  /** The alpha of each pixel as the mean of 60 by 16 pixels that Skia drew with hard edges. */
  function sampled(path) {
    const fine = rgba(
      drawn(WIDTH * 60, HEIGHT * 16, (canvas) => {
        canvas.scale(60, 16);
        canvas.drawPath(path, new Paint());
      }),
    );
    const alphas = new Float64Array(WIDTH * HEIGHT);
    for (let y = 0, at = 3; y < HEIGHT * 16; y++) {
      for (let x = 0; x < WIDTH * 60; x++, at += 4)
        alphas[(y >> 4) * WIDTH + Math.floor(x / 60)] += fine[at] / 960;
    }
    return alphas;
  }
  const alphasOf = (bytes) => bytes.filter((_, i) => i % 4 === 3);

  // Copies on top of one another make it slow for Skia, and leave the picture as it is.
  test.each([
    ['a series, stroked', series, { lineWidth: 2, lineJoin: 'bevel' }],
    ['a series, filled', series, 'nonzero'],
    ['a spiral, dashed', spiral, { lineWidth: 3, dash: [31, 7] }, 'tangles'],
    ['a spiral, filled by evenodd', spiral, 'evenodd'],
    ['markers, filled', markers, 'nonzero'],
  ])('%s', (_, text, style, ...[route = 'paths']) => {
    const path = Path.FromSVGString(text);
    expect(path.countPoints()).toBeGreaterThan(4096);
    const ours = byContext(route, PLAIN, (ctx) => {
      if (typeof style === 'string') return ctx.fill(new Path2D(text.repeat(25)), style);
      Object.assign(ctx, { lineWidth: style.lineWidth, lineJoin: 'bevel' });
      ctx.setLineDash(style.dash ?? []);
      ctx.stroke(new Path2D(text.repeat(25)));
    });
    if (style === 'evenodd') path.setFillType(Path.FillType.EvenOdd);
    const pen = new Paint({ strokeWidth: style.lineWidth, strokeJoin: Paint.Join.Bevel });
    pen.setStroke('lineWidth' in Object(style));
    if (style.dash) pen.setPathEffect(skia.PathEffect.MakeDash(style.dash, 0));
    const expected = sampled(Path.FillPathWithPaint(path, pen));
    expect(expected.filter((alpha) => alpha > 20 && alpha < 235).length).toBeGreaterThan(200);
    expect(maxDifference(alphasOf(ours), expected)).toBeLessThan(20);
  });

  test.each([
    ['a series', series],
    ['closed triangles', trace(1400, (t, r) => `M${around(61 * t, 70 * r)}l5 1-3 4z`)],
  ])('%s in hairlines', (_, text) => {
    const [path, outline] = [Path.FromSVGString(text), new Path2D(text)];
    // Skia's rounding loses fainter lines altogether.
    const color = fc.constantFrom('black', '#2563eb', '#f9731699');
    fc.assert(
      fc.property(setting, color, between(0.2, 1), (setting, color, lineWidth) => {
        // Skia would apply a soft clip to each line in turn.
        setting = { ...setting, clip: setting.clip?.map(Math.round), background: 'white' };
        const [a, b, c, d] = setting.matrix;
        lineWidth /= b ? 1.12 * Math.max(Math.hypot(a, b), Math.hypot(c, d)) : Math.max(a, d);
        const ours = byContext('paths', setting, (ctx) =>
          Object.assign(ctx, { strokeStyle: color, lineWidth }).stroke(outline),
        );
        const theirs = bySkia(setting, (canvas, paint) => {
          paint.setColor(color).setAlphaf(paint.getAlphaf() * setting.alpha);
          canvas.drawPath(path, paint.setStroke(true).setStrokeWidth(lineWidth));
        });
        // Skia rounds to 8 bits after each of the dozens of lines on a pixel.
        expectAlike(ours, theirs, { most: 12, edges: 0.01 });
      }),
      { numRuns: 30 },
    );
  });

  test('follow the transform, clip, colour and alpha', () => {
    fc.assert(
      fc.property(setting, color, (setting, color) => {
        // The same square many times over, which Skia is given once.
        const ours = byContext('paths', setting, (ctx) => {
          ctx.fillStyle = color;
          ctx.fill(new Path2D('M-9 4h70v50h-70z'.repeat(4200)));
        });
        const theirs = bySkia(setting, (canvas, paint) => {
          paint.setColor(color).setAlphaf(paint.getAlphaf() * setting.alpha);
          canvas.drawRect([-9, 4, 61, 54], paint);
        });
        expectAlike(ours, theirs, { most: 3, edges: 0.03 });
      }),
      { numRuns: 10 },
    );
  });
});

test('extreme numbers leave every pixel outside the clip as it was', () => {
  const number = fc.constantFrom(
    0,
    1,
    -1,
    0.3,
    70,
    -500,
    1e-7,
    1e-30,
    6e4,
    3e9,
    -1e20,
    1e38,
    1e300,
  );
  const numbers = (length) => fc.array(number, { minLength: length, maxLength: length });
  const transform = fc.oneof(
    matrix,
    numbers(6),
    number.map((n) => [n, 0, 0, n, 20, 20]),
  );
  const image = Image.MakeRasterData(rgbaInfo(5, 4), new Uint8Array(80).fill(200), 20);
  const clip = [9, 7, 100, 80];
  const isOutside = (x, y) => x < 9 || y < 7 || x >= 109 || y >= 87;
  const taken = routesOf(() =>
    fc.assert(
      fc.property(transform, numbers(4), numbers(4), (matrix, box, [a, b, c, d]) => {
        const bytes = byContext(null, { ...PLAIN, matrix, clip }, (ctx) => {
          ctx.drawImage(image, ...box);
          const dense = new Path2D();
          for (let i = 0; i < 4200; i++) dense.lineTo(a + i / 50, i === 9 ? b : 30 + (i % 7));
          ctx.fill(dense);
          for (const lineWidth of [0.4, c]) Object.assign(ctx, { lineWidth }).stroke(dense);
          const radii = [Math.abs(c), Math.abs(d)];
          for (const gradient of [
            ctx.createLinearGradient(a, b, c, d),
            ctx.createRadialGradient(a, b, radii[0], a, b, radii[1]),
          ]) {
            gradient.addColorStop(0, 'red');
            gradient.addColorStop(1e-9, 'blue');
            Object.assign(ctx, { fillStyle: gradient }).fillRect(...box);
          }
          Object.assign(ctx, { shadowColor: 'green', shadowBlur: 9, shadowOffsetX: d });
          ctx.strokeRect(...box);
        });
        const stray = bytes.findIndex((v, i) => v && isOutside((i >> 2) % WIDTH, (i >> 2) / WIDTH));
        expect(stray).toBe(-1);
      }),
    ),
  );
  expect(Object.keys(taken).sort()).toEqual(['blurs', 'frames', 'gradients', 'paths', 'stamps']);
});

test('the baseline instructions draw the same', () => {
  const draw = () => {
    const canvas = require('skia-direct/canvas').createCanvas(131, 101);
    const ctx = canvas.getContext('2d');
    ctx.fillStyle = ctx.createRadialGradient(50, 50, 0, 50, 50, 70);
    ['red', '#00f8', 'gold'].forEach((color, i) => ctx.fillStyle.addColorStop(i / 2, color));
    ctx.fillRect(0.5, 0.5, 120, 90);
    ctx.rotate(0.3);
    ctx.drawImage(canvas, 30, 0, 70, 60);
    ctx.lineWidth = 2;
    for (let i = 0; i < 5000; i++) ctx.lineTo(i / 40, 40 + 9 * Math.sin(i / 99));
    ctx.stroke();
    Object.assign(ctx, { shadowColor: 'green', shadowBlur: 9, shadowOffsetY: 20 });
    ctx.strokeRect(30, 10, 50, 20);
    const pixels = [...ctx.getSkiaCanvas().getSurface().peekPixels().addr()];
    return [pixels, require('./lib/native/generated/raster/routes').native.counts()];
  };
  const [baseline, counts] = runInChild(draw, { env: { SKIA_DIRECT_NO_AVX2: '1' } });
  expect(counts).toMatchObject({ frames: 1, gradients: 1, blurs: 1, paths: 1 });
  expect(maxDifference(baseline, runInChild(draw)[0])).toBeLessThanOrEqual(1);
});
