// What node-canvas and @napi-rs/canvas add to a context, and the order and space of its colours.

const { DOMMatrix, Path2D, createCanvas, loadImage } = require('skia-direct/canvas');
const { BLUE, RED, context, pixel, pixels } = require('./support');

/** Red on the left and blue on the right. */
function twoPixels() {
  const ctx = context(2, 2);
  ['red', 'blue'].forEach((fillStyle, x) => Object.assign(ctx, { fillStyle }).fillRect(x, 0, 1, 2));
  return ctx.canvas;
}

const near = (values) => values.map((value) => expect.closeTo(value, -0.5));

describe("antialias = 'none'", () => {
  const disc = new Path2D('M10 25a20 20 0 1 0 0-.01z');
  const scribble = new Path2D();
  for (let i = 0; i < 6000; i++) scribble.lineTo(i / 70, 25 + 15 * Math.sin(i / 90));
  const withGradient = (ctx) => {
    ctx.fillStyle = ctx.createLinearGradient(0, 0, 100, 0);
    ctx.fillStyle.addColorStop(0, 'red');
    ctx.fillStyle.addColorStop(1, 'blue');
    return ctx;
  };
  const drawings = {
    'a rectangle': (ctx) => ctx.fillRect(5.5, 5.3, 60, 30),
    'a path': (ctx) => ctx.fill(disc),
    'a round rectangle': (ctx) => [ctx.roundRect(5, 5, 60, 30, 9), ctx.fill()],
    'a stroke': (ctx) => ctx.stroke(disc),
    'a dense fill': (ctx) => ctx.fill(scribble),
    'a dense line': (ctx) => ctx.stroke(scribble),
    'a gradient in a rectangle': (ctx) => withGradient(ctx).fillRect(5.5, 5.3, 60, 30),
    'a gradient in a path': (ctx) => withGradient(ctx).fill(disc),
    'a clip': (ctx) => [ctx.clip(disc), ctx.fillRect(0, 0, 100, 50)],
    'a turned image': (ctx) => [ctx.rotate(0.2), ctx.drawImage(twoPixels(), 20, 0, 50, 30)],
    'turned pixels': (ctx) => [
      ctx.rotate(0.2),
      ctx.drawPixels([20, 0], Buffer.alloc(3600, 255), 30, 30),
    ],
    'a sharp shadow': (ctx) =>
      Object.assign(ctx, { shadowColor: 'red', shadowOffsetX: 9.5 }).fill(disc),
    'a filtered path': (ctx) => Object.assign(ctx, { filter: 'invert(1)' }).fill(disc),
    text: (ctx) => Object.assign(ctx, { font: '30px sans-serif' }).fillText('Sog', 5, 30),
  };
  test.each(Object.keys(drawings))('gives %s hard edges', (name) => {
    const [hard, soft] = ['none', 'gray'].map((antialias) => {
      const ctx = Object.assign(context(), { antialias });
      drawings[name](ctx);
      return new Set(pixels(ctx).filter((_, i) => i % 4 === 3));
    });
    expect([hard.size, hard.has(0), hard.has(255)]).toEqual([2, true, true]);
    expect(soft.size).toBeGreaterThan(2);
  });
});

test.each([
  ['antialias', 'default', 'none'],
  ['patternQuality', 'good', 'nearest'],
  ['quality', 'good', 'best'],
])('%s is part of the state, and ignores other words', (name, initial, other) => {
  const ctx = context();
  ctx.save();
  ctx[name] = other;
  ctx[name] = 'nonsense';
  expect(ctx[name]).toBe(other);
  ctx.restore();
  expect(ctx[name]).toBe(initial);
});

test('patternQuality chooses how images and patterns are scaled', () => {
  const enlarged = (settings, asPattern) => {
    const ctx = Object.assign(context(40, 40), settings);
    ctx.scale(20, 20);
    ctx.fillStyle = ctx.createPattern(twoPixels());
    if (asPattern) ctx.fillRect(0, 0, 2, 2);
    else ctx.drawImage(twoPixels(), 0, 0);
    return ctx;
  };
  for (const asPattern of [false, true]) {
    const sharp = enlarged({ patternQuality: 'nearest' }, asPattern);
    expect([pixel(sharp, 19, 9), pixel(sharp, 20, 9)]).toEqual([RED, BLUE]);
    expect(pixel(enlarged({}, asPattern), 19, 9)).not.toEqual(RED);
  }
  const best = pixels(enlarged({ patternQuality: 'best' }));
  expect(best).toEqual(pixels(enlarged({ imageSmoothingQuality: 'high' })));
  expect(best).not.toEqual(pixels(enlarged({})));
});

test('a pattern repeats if no repetition is given', () => {
  const ctx = context();
  ctx.fillStyle = ctx.createPattern(twoPixels());
  ctx.fillRect(0, 0, 100, 50);
  expect([pixel(ctx, 90, 40), pixel(ctx, 91, 40)]).toEqual([RED, BLUE]);
});

test('currentTransform reads and replaces the transform', () => {
  const ctx = context();
  ctx.scale(2, 3);
  ctx.currentTransform.a = 9;
  expect(String(ctx.currentTransform)).toBe('matrix(2, 0, 0, 3, 0, 0)');
  ctx.currentTransform = new DOMMatrix().translate(5, 6);
  expect(String(ctx.getTransform())).toBe('matrix(1, 0, 0, 1, 5, 6)');
});

test("the 'destination' operation keeps what is there", () => {
  const ctx = context();
  ctx.drawCanvas(twoPixels(), 0, 0);
  ctx.globalCompositeOperation = 'destination';
  ctx.fillRect(0, 0, 9, 9);
  expect([pixel(ctx, 0, 0), pixel(ctx, 5, 5)[3]]).toEqual([RED, 0]);
});

/** What a drawing gives on pixels, and when written as SVG and drawn from that. */
async function onBothCanvases(draw) {
  const [raster, svg, copy] = [context(101, 51), createCanvas(101, 51, 'svg'), context(101, 51)];
  draw(raster);
  draw(svg.getContext('2d'));
  copy.drawImage(await loadImage(svg.toBuffer()), 0, 0);
  return [raster, copy];
}

test.each(
  Object.entries({
    fillRect: (ctx) => ctx.fillRect(0, 0, 40, 40),
    stroke: (ctx) => Object.assign(ctx, { lineWidth: 40 }).stroke(new Path2D('M0 20h40')),
    fillText: (ctx) => Object.assign(ctx, { font: '70px "DejaVu Sans"' }).fillText('█', 0, 40),
    drawImage: (ctx) => ctx.drawImage(twoPixels(), 0, 0, 400, 40),
    drawPixels: (ctx) => ctx.drawPixels([0, 0], Buffer.alloc(6400, Buffer.from(RED)), 40, 40),
    'an SVG image': (ctx) => {
      const svg = createCanvas(40, 40, 'svg');
      Object.assign(svg.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 40, 40);
      ctx.drawImage(svg, 0, 0);
    },
  }),
)('globalAlpha applies before the filter for %s', async (_, draw) => {
  const results = await onBothCanvases((ctx) => {
    ctx.fillStyle = ctx.strokeStyle = 'red';
    draw(Object.assign(ctx, { globalAlpha: 0.5, filter: 'drop-shadow(10px 0 0 blue)' }));
  });
  for (const ctx of results) expect(pixel(ctx, 25, 20)).toEqual(near([170, 0, 85, 192]));
});

test.each([
  ['createLinearGradient', [0, 0, 101, 0]],
  ['createRadialGradient', [0.5, 25.5, 0, 0.5, 25.5, 100]],
  ['createConicGradient', [0, 100, 25.5]],
])('%s mixes a modern colour in Oklab, and the others in sRGB', async (method, args) => {
  for (const [end, middle] of [
    ['color(srgb 0 1 0)', [208, 168, 0, 255]],
    ['lime', [128, 128, 0, 255]],
  ]) {
    const draw = (ctx) => {
      ctx.fillStyle = ctx[method](...args);
      ctx.fillStyle.addColorStop(0, 'red');
      ctx.fillStyle.addColorStop(1, end);
      ctx.fillRect(0, 0, 101, 51);
    };
    const wide = context(101, 51, { colorSpace: 'display-p3' });
    draw(wide);
    for (const ctx of await onBothCanvases(draw)) expect(pixel(ctx, 50, 25)).toEqual(near(middle));
    const [red, green] = wide.getImageData(50, 25, 1, 1, { colorSpace: 'srgb' }).data;
    expect([red, green]).toEqual(near(middle.slice(0, 2)));
  }
});
