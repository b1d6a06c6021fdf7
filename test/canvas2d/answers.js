// Questions that both this package and Chromium are asked. They travel as source text.

/** What attributes give back, what calls throw, and what hit tests and matrices work out. */
function answers(createCanvas, { Path2D, DOMMatrix, ImageData }) {
  const results = {};
  const ask = (question, action) => {
    try {
      results[question] = action(createCanvas(100, 50).getContext('2d')) ?? null;
    } catch (error) {
      results[question] = `throws ${error.name}`;
    }
  };
  const values = {
    fillStyle: [
      '#AbC',
      '#12345678',
      'fff',
      'RED',
      ' blue ',
      'rgba(1,2,3,.45)',
      'rgb(300, -2, 7.5)',
      'rgb(10% 20% 30% / 33%)',
      'rgb(1, 2, 3',
      'rgb(1, 2 3)',
      'rgb(50%, 0, 0)',
      'hsl(200deg 50% 40%)',
      'hwb(90 10% 20%)',
      'transparent',
      'color(display-p3 1 0 0.5 / 0.5)',
      'lab(50 20 -30)',
      'oklch(0.5 0.1 20)',
      'color-mix(in srgb, red, blue)',
      'rgb(from red g r b)',
      'rgb(calc(10 * 3), 0, 0)',
      'red blue',
      '',
      null,
      7,
    ],
    font: [
      '20PX   SERIF',
      'bold 12pt Arial',
      'small-caps italic 400 12px/2 Some Font, monospace',
      '300 2em "a,b", \'c\'',
      "normal normal 12px 'Helvetica Neue', 'Arial', sans-serif",
      '150% x',
      'large serif',
      '0 serif',
      '12px',
      'bold bold 12px x',
      '12px inherit',
      '12px a,',
      '12px 3d',
      '-1px x',
      '12px x; color: red',
      '1001 12px x',
      '',
    ],
    filter: [
      'blur( 2px )',
      'none',
      'blur(2)',
      'blur(-1px)',
      'sepia(50%)invert()',
      'hue-rotate(1turn)',
      'hue-rotate(3)',
      'drop-shadow(1px 2px)',
      'drop-shadow(1px red 2px)',
      'drop-shadow(1px)',
      'inherit',
      'blur(1px), sepia()',
      '',
      null,
    ],
    letterSpacing: ['3PX', '-0.5em', '1cm', '2', '1deg', 'normal', NaN],
    lineWidth: [0, -1, 2.5, '3', NaN, Infinity, true],
    miterLimit: [0, 0.5],
    globalAlpha: [0, 0.5, 1.1, -0.1, NaN, null],
    shadowBlur: [-1, 4, Infinity],
    shadowColor: ['teal', 'nope'],
    lineCap: ['round', 'ROUND', 'round '],
    globalCompositeOperation: ['xor', 'normal', 'saturate', 'darker', 'toString'],
    textBaseline: ['hanging', 'center'],
    fontStretch: ['condensed', '50%'],
    imageSmoothingQuality: ['high', 'best'],
  };
  for (const [name, list] of Object.entries(values)) {
    for (const value of list)
      ask(`${name} = ${value}`, (ctx) => Object.assign(ctx, { [name]: value })[name]);
  }

  const rounded = (matrix) => [
    matrix.is2D,
    ...Array.from(matrix.toFloat64Array(), (n) => String(Math.round(n * 1e4))),
  ];
  const questions = [
    (ctx) => ctx.fillRect(0, 0, 1),
    (ctx) => ctx.lineTo(1n, 2),
    (ctx) => ctx.fillText('a', 0),
    (ctx) => ctx.arc(0, 0, -1, 0, 1),
    (ctx) => ctx.arc(0, 0, -1, 0, NaN),
    (ctx) => ctx.arcTo(0, 0, 1, 1, -1),
    (ctx) => ctx.ellipse(0, 0, 1, -1, 0, 0, 1),
    (ctx) => ctx.roundRect(0, 0, 9, 9, []),
    (ctx) => ctx.roundRect(0, 0, 9, 9, [{ x: -1 }]),
    (ctx) => ctx.roundRect(0, 0, 9, 9, [1n]),
    (ctx) => ctx.fill('odd'),
    (ctx) => ctx.fill(null, 'evenodd'),
    (ctx) => ctx.stroke({}),
    (ctx) => ctx.clip(null),
    (ctx) => ctx.isPointInPath(null, 1, 1),
    (ctx) => ctx.isPointInPath(1, 1, 'odd'),
    (ctx) => ctx.isPointInStroke([], 1, 1),
    (ctx) => ctx.setLineDash(3),
    (ctx) => [ctx.setLineDash([1, '2', 3]), ctx.setLineDash([-1]), ctx.getLineDash()][2],
    (ctx) => ctx.createLinearGradient(0, NaN, 1, 1),
    (ctx) => ctx.createRadialGradient(0, 0, -1, 1, 1, 1),
    (ctx) => ctx.createConicGradient(0, 0, 0).addColorStop(2, 'red'),
    (ctx) => ctx.createConicGradient(0, 0, 0).addColorStop(NaN, 'red'),
    (ctx) => ctx.createConicGradient(0, 0, 0).addColorStop(0, 'reddish'),
    (ctx) => ctx.createPattern(ctx.canvas, undefined),
    (ctx) => ctx.createPattern(null, 'repeat'),
    (ctx) => ctx.createPattern(createCanvas(0, 5), null),
    (ctx) => ctx.drawImage(createCanvas(5, 0), 0, 0),
    (ctx) => ctx.drawImage(ctx.canvas, 0, 0, 1),
    (ctx) => ctx.drawImage('a.png', 0, 0),
    (ctx) => ctx.getImageData(0, 0, 0.5, 1),
    (ctx) => ctx.getImageData(0, Infinity, 1, 1),
    (ctx) => ctx.createImageData(-3.9, 2).data.length,
    (ctx) => ctx.createImageData(0, 2),
    (ctx) => ctx.createImageData(null),
    (ctx) => ctx.createImageData.call({}, ctx.createImageData(1, 1)).width,
    (ctx) => ctx.putImageData({ width: 1, height: 1, data: [0, 0, 0, 0] }, 0, 0),
    (ctx) => ctx.putImageData(new ImageData(1, 1), 0, 0, 0),
    () => new ImageData(new Uint8ClampedArray(6), 1),
    () => new ImageData(new Uint8Array(4), 1),
    () => new ImageData(new Uint8Array(4), 1, 1),
    () => new ImageData(new Uint8ClampedArray(12), 2),
    () => new ImageData(new Uint8ClampedArray(16), 2, 3),
    () => new ImageData(new Uint8ClampedArray(24), 2).height,
    () => new ImageData(1, 1, { colorSpace: 'cmyk' }),
    (ctx) => ctx.setTransform(1, 2),
    (ctx) => ctx.setTransform({ a: 1, m11: 2 }),
    (ctx) =>
      [
        ctx.setTransform({ b: 2, m41: 3 }),
        ctx.rotate(1),
        ctx.scale(NaN, 1),
        rounded(ctx.getTransform()),
      ][3],
    (ctx) =>
      [
        ctx.scale(2, 2),
        ctx.rect(0, 0, 10, 10),
        [0, 15, 20, 21].map((n) => ctx.isPointInPath(n, n)),
      ][2],
    (ctx) =>
      [
        ctx.setLineDash([5, 5]),
        [2, 7, 12].map((x) => ctx.isPointInStroke(new Path2D('M0 9H50'), x, 9)),
      ][1],
    (ctx) =>
      [
        ctx.translate(50, 0),
        [5, 55].map((x) => ctx.isPointInPath(new Path2D('M0 0h9v9h-9z'), x, 5)),
      ][1],
    (ctx) =>
      [Number.MAX_VALUE, 1e200, 0].map((scale) => {
        ctx.reset();
        ctx.scale(scale, scale);
        ctx.rect(-10, -10, 20, 20);
        return [ctx.isPointInPath(0, 0), ctx.isPointInPath(new Path2D('M5 5h9v9z'), 0, 0)];
      }),
    (ctx) => ['12.9', -1, null].map((width) => Object.assign(ctx.canvas, { width }).width),
    (ctx) => [ctx.canvas.getContext('2D'), ctx.canvas.getContext('2d') === ctx],
    (ctx) =>
      ['IMAGE/JPEG', 'image/webp', 'text/plain'].map(
        (type) => ctx.canvas.toDataURL(type, 7).split(',')[0],
      ),
    () => createCanvas(0, 0).toDataURL(),
    () => new DOMMatrix([1, 2, 3]),
    () => new DOMMatrix('scale(2) nonsense'),
    () => new DOMMatrix('translate(1em)'),
    () => String(new DOMMatrix('matrix(1,2,3,4,5,6) translateX(1in)')),
    () =>
      rounded(
        new DOMMatrix('perspective(50px) rotate3d(1, 2, 3, 40deg) skew(10deg, 0.1rad)').inverse(),
      ),
    () => rounded(new DOMMatrix().rotate(10, 20, 30).scale(2, 3, 4, 5, 6, 7).flipX().skewY(5)),
    () => rounded(new DOMMatrix().translate(3, 4).preMultiplySelf({ a: 2 }).rotateFromVector(1, 2)),
    () => rounded(new DOMMatrix().scale(0).inverse()),
    () => new DOMMatrix([1, 2, 3, 4, 5, 6]).transformPoint({ x: 1, y: 2 }).toJSON(),
  ];
  for (const question of questions) ask(String(question), question);

  const members = `arc arcTo beginPath bezierCurveTo canvas clearRect clip closePath constructor
    createConicGradient createImageData createLinearGradient createPattern createRadialGradient
    drawImage ellipse fill fillRect fillStyle fillText font getImageData isPointInPath
    isPointInStroke measureText putImageData reset roundRect setLineDash setTransform stroke
    strokeText transform`.split(/\s+/);
  const shapeOf = (object, key) => {
    const { value, enumerable, configurable, writable } = Object.getOwnPropertyDescriptor(
      Object.getPrototypeOf(object),
      key,
    );
    return [String(object), value?.length, enumerable, configurable, writable].join();
  };
  for (const key of members) ask(`the context's ${key}`, (ctx) => shapeOf(ctx, key));
  for (const key of ['addPath', 'arc', 'constructor', 'roundRect'])
    ask(`Path2D's ${key}`, () => shapeOf(new Path2D(), key));
  ask('addColorStop', (ctx) => shapeOf(ctx.createConicGradient(0, 0, 0), 'addColorStop'));
  ask("a pattern's setTransform", (ctx) =>
    shapeOf(ctx.createPattern(ctx.canvas, ''), 'setTransform'),
  );
  return results;
}

/** Text metrics, which may differ by rounding. */
function measures(createCanvas) {
  const ctx = createCanvas(1, 1).getContext('2d');
  const names = [
    'width',
    'actualBoundingBoxLeft',
    'actualBoundingBoxRight',
    'actualBoundingBoxAscent',
    'actualBoundingBoxDescent',
    'fontBoundingBoxAscent',
    'fontBoundingBoxDescent',
    'hangingBaseline',
    'alphabeticBaseline',
    'ideographicBaseline',
  ];
  const styles = [
    {},
    { textAlign: 'center', textBaseline: 'top' },
    { direction: 'rtl', textAlign: 'start', textBaseline: 'middle' },
    { fontKerning: 'none', letterSpacing: '2px', textBaseline: 'bottom' },
  ];
  return styles.flatMap((style) => {
    Object.assign(ctx, { font: '40px "Noto Sans"' }, style);
    const metrics = ctx.measureText('AVATARjig');
    return names.map((name) => [`${name} with ${JSON.stringify(style)}`, metrics[name]]);
  });
}

module.exports = { answers, measures };
