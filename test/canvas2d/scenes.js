// Drawn both here and in Chromium, where they travel as source text: each may use only its
// arguments, a 200x150 context and the environment's classes.

const PORTER_DUFF =
  'source-over source-in source-out source-atop destination-over destination-in destination-out destination-atop copy xor lighter';
const BLENDS =
  'multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity';
const FILTERS = [
  'blur(3px)',
  'brightness(1.4)',
  'contrast(60%)',
  'grayscale(0.7)',
  'hue-rotate(110deg)',
  'invert(0.8)',
  'opacity(40%)',
  'saturate(2)',
  'sepia()',
  'drop-shadow(6px 4px 2px teal)',
  'sepia(1) blur(1px) drop-shadow(red -3px 5px)',
];

const drawings = {
  'markers of a scatter plot'(ctx) {
    for (let i = 0; i < 60; i++) {
      ctx.beginPath();
      ctx.arc((i * 37.31) % 200, (i * i * 11.17) % 150, 3, 0, 2 * Math.PI);
      ctx.fillStyle = `hsla(${i * 50}, 70%, 50%, 0.6)`;
      ctx.fill();
      ctx.stroke();
    }
  },
  'a noisy series, and rings'(ctx) {
    ctx.lineWidth = 2;
    for (let i = 0; i < 500; i++) ctx.lineTo(i * 0.4, 40 + ((i * i * 7.3) % 60));
    ctx.stroke();
    for (let i = 0; i < 12; i++) {
      ctx.beginPath();
      ctx.arc(i * 17.3, 110, 25 + i, 0, 7);
      ctx.stroke();
    }
  },
  rectangles(ctx) {
    for (let i = 0; i < 300; i++) {
      ctx.fillStyle = `hsla(${i * 7}, 70%, 50%, ${0.3 + (i % 7) / 10})`;
      ctx.fillRect((i * 37.3) % 190, (i * 13.7) % 140, i % 2 ? 12.5 : -9, 8);
    }
    ctx.clearRect(60, 50, 40, 30);
    ctx.lineWidth = 6;
    ctx.strokeRect(20, 20, 70, 90);
  },
  arcs(ctx) {
    ctx.lineWidth = 4;
    [
      [0, 4, false],
      [0, 4, true],
      [5, 1, false],
      [-9, 9, true],
      [0, 2 * Math.PI, true],
    ].forEach((angles, i) => {
      ctx.beginPath();
      ctx.arc(22 + i * 39, 25, 15, ...angles);
      ctx.stroke();
      ctx.beginPath();
      ctx.ellipse(22 + i * 39, 70, 18, 9, i, ...angles);
      ctx.fill();
    });
    ctx.beginPath();
    ctx.moveTo(10, 140);
    ctx.arcTo(40, 90, 80, 140, 15);
    ctx.arcTo(80, 140, 120, 100, 25);
    ctx.quadraticCurveTo(130, 90, 140, 130);
    ctx.bezierCurveTo(160, 190, 170, 60, 195, 130);
    ctx.stroke();
  },
  'subpaths with no length'(ctx, { Path2D }) {
    ctx.lineWidth = 16;
    ['round', 'square', 'butt'].forEach((lineCap, i) => {
      Object.assign(ctx, { lineCap }).setTransform(1, 0, 0, 1, 0, 50 * i);
      ctx.stroke(new Path2D('M15 12h0M40 12zM65 12q0 0 0 0M90 12c0 0 0 0 0 0zM115 12M140 12h0v9'));
      ctx.beginPath();
      ctx.moveTo(15, 35);
      ctx.lineTo(15, 35);
      ctx.moveTo(40, 35);
      ctx.closePath();
      ctx.rect(65, 35, 0, 0);
      ctx.moveTo(90, 35);
      ctx.arc(90, 35, 0, 0, 3);
      ctx.stroke();
      ctx.beginPath();
      ctx.arc(180, 20, 0, 0, 7);
      ctx.stroke();
    });
  },
  'gradients in Oklab'(ctx) {
    const linear = () => ctx.createLinearGradient(0, 0, 200, 0);
    [
      [linear(), 'color(srgb 0 1 0)'],
      [ctx.createRadialGradient(100, 37, 0, 100, 37, 100), 'oklch(0.7 0.1 240 / 0.3)'],
      [ctx.createConicGradient(1, 100, 62), 'color-mix(in srgb, lime, blue)'],
      [linear(), 'oklab(none -0.1 0.1)'],
      [linear(), 'lab(80 -40 20 / none)'],
      [linear(), 'hwb(120 0% 0%)'],
    ].forEach(([gradient, color], i) => {
      gradient.addColorStop(0, 'red');
      gradient.addColorStop(0.7, color);
      gradient.addColorStop(1, 'navy');
      ctx.fillStyle = gradient;
      ctx.fillRect(0, 25 * i, 200, 25);
    });
  },
  'alpha under a drop shadow'(ctx, { tile }) {
    Object.assign(ctx, { filter: 'drop-shadow(10px 5px 0 blue)', globalAlpha: 0.5, lineWidth: 20 });
    ctx.fillStyle = ctx.strokeStyle = 'red';
    ctx.fillRect(5, 5, 50, 50);
    ctx.strokeRect(90, 15, 60, 35);
    ctx.drawImage(tile, 5, 80, 60, 60);
    Object.assign(ctx, { shadowColor: 'green', shadowOffsetX: 25 });
    ctx.fillStyle = ctx.createPattern(tile, 'repeat');
    ctx.fillRect(90, 80, 60, 60);
  },
  'round rectangles'(ctx) {
    ctx.roundRect(10, 10, 80, 50, [5, 20, { x: 30, y: 10 }]);
    ctx.roundRect(190, 60, -80, -50, [25, 0, 0, 8]);
    ctx.roundRect(10, 80, 80, 50, 500);
    ctx.roundRect(110, 130, 80, -50, [30, 4]);
    ctx.fillStyle = 'gold';
    ctx.fill();
    ctx.lineWidth = 3;
    ctx.stroke();
  },
  'caps, joins and dashes'(ctx) {
    ctx.lineWidth = 9;
    [
      ['butt', 'miter'],
      ['round', 'round'],
      ['square', 'bevel'],
    ].forEach(([cap, join], i) => {
      Object.assign(ctx, { lineCap: cap, lineJoin: join, lineDashOffset: i * 5 });
      for (const dash of [[], [18, 14, 3]]) {
        ctx.setLineDash(dash);
        ctx.beginPath();
        [
          [10, 60],
          [30, 20],
          [55, 60],
        ].forEach(([x, y]) => ctx.lineTo(x + i * 65, y + dash.length * 25));
        ctx.stroke();
      }
    });
  },
  'a path across transforms'(ctx) {
    ctx.translate(100, 75);
    for (let i = 0; i < 7; i++) {
      ctx.rotate((6 * Math.PI) / 7);
      ctx.lineTo(65, 0);
    }
    ctx.closePath();
    ctx.fillStyle = 'tomato';
    ctx.fill('evenodd');
    ctx.transform(4, 0, 1, 1.5, 0, 0);
    ctx.stroke();
  },
  'Path2D and clips'(ctx, { Path2D, DOMMatrix }) {
    const heart = new Path2D(
      'M10,30 A20,20 0,0,1 50,30 a20 20 0 0140 0Q90,60 50,90q-40-30-40-60z m30 5h20v20H40z L oops',
    );
    const both = new Path2D(heart);
    both.addPath(heart, new DOMMatrix('translate(120px, 20px) rotate(20deg) scale(0.9, 1.2)'));
    ctx.save();
    ctx.clip(both, 'evenodd');
    for (let x = 0; x < 200; x += 8) ctx.fillRect(x, 0, 5, 150);
    ctx.restore();
    ctx.fillRect(0, 140, 200, 10);
  },
  gradients(ctx) {
    [
      ctx.createLinearGradient(10, 0, 90, 60),
      ctx.createRadialGradient(140, 30, 5, 150, 40, 45),
      ctx.createConicGradient(1, 50, 110),
      ctx.createRadialGradient(120, 110, 8, 170, 115, 22),
    ].forEach((gradient, i) => {
      [
        [1, 'navy'],
        [0, 'red'],
        [0.5, 'rgba(0, 255, 0, 0.3)'],
        [0.75, 'gold'],
      ].forEach((stop) => gradient.addColorStop(...stop));
      ctx.fillStyle = gradient;
      ctx.fillRect((i % 2) * 100, (i >> 1) * 75, 100, 75);
    });
  },
  patterns(ctx, { tile, DOMMatrix }) {
    ['repeat', 'repeat-x', 'repeat-y', 'no-repeat'].forEach((repetition, i) => {
      const pattern = ctx.createPattern(tile, repetition);
      if (i < 2) pattern.setTransform(new DOMMatrix().rotate(15).scale(1.5));
      ctx.setTransform(1, 0, 0, 1, (i % 2) * 100, (i >> 1) * 75);
      ctx.fillStyle = pattern;
      ctx.fillRect(0, 0, 95, 70);
    });
  },
  images(ctx, { tile }) {
    ctx.drawImage(tile, 5, 5);
    ctx.drawImage(tile, 30, 5, 60, 40);
    ctx.drawImage(tile, -5, 5, 20, 25, 160, 60, -60, -55);
    ctx.imageSmoothingEnabled = false;
    ctx.drawImage(tile, 5, 70, 60, 60);
    ctx.imageSmoothingEnabled = true;
    ctx.globalAlpha = 0.6;
    ctx.rotate(0.4);
    ctx.drawImage(tile, 140, 20, 50, 50);
  },
  shadows(ctx, { tile }) {
    Object.assign(ctx, {
      shadowColor: 'rgba(0, 0, 160, 0.7)',
      shadowBlur: 8,
      shadowOffsetX: 6,
      shadowOffsetY: 9,
    });
    ctx.scale(2, 2);
    ctx.fillStyle = 'rgba(255, 120, 0, 0.6)';
    ctx.fillRect(5, 5, 25, 20);
    ctx.lineWidth = 3;
    ctx.arc(55, 17, 10, 0, 5);
    ctx.stroke();
    ctx.drawImage(tile, 5, 40);
    ctx.fillStyle = ctx.createPattern(tile, 'repeat');
    ctx.fillRect(40, 40, 20, 20);
    ctx.shadowBlur = 0;
    ctx.drawImage(tile, 72, 40);
  },
  'lone round rectangles'(ctx) {
    Object.assign(ctx, {
      shadowColor: 'black',
      shadowBlur: 10,
      shadowOffsetY: 4,
      fillStyle: 'gold',
    });
    for (const x of [10, 110]) {
      ctx.beginPath();
      ctx.roundRect(x, 15, 75, 110, [4, { x: 20, y: 10 }, 0, 12]);
      if (x > 100) ctx.translate(0, 40);
      ctx.fill();
    }
  },
  'pixel data'(ctx, { tile }) {
    ctx.drawImage(tile, 0, 0, 80, 80);
    ctx.globalAlpha = 0.2;
    ctx.putImageData(ctx.getImageData(90, 90, -100, -100), 100, 40, 70, 5, -50, 200);
  },
};

const text = {
  'alignment and baselines'(ctx) {
    ctx.font = '16px "Noto Sans"';
    ['top', 'hanging', 'middle', 'alphabetic', 'ideographic', 'bottom'].forEach((baseline, i) => {
      ctx.textBaseline = baseline;
      ctx.textAlign = ['start', 'center', 'end'][i % 3];
      ctx.fillText('Waltz, fig', 100, 5 + i * 28);
    });
  },
  'weights, spacing and squeezing'(ctx) {
    ctx.font = 'italic bold 24px "Noto Serif"';
    ctx.fillText('Far too wide for this', 5, 30, 150);
    ctx.strokeText('Outline', 5, 65);
    ctx.font = '18px "Noto Sans"';
    Object.assign(ctx, { letterSpacing: '0.2em', wordSpacing: '10px' });
    ctx.fillText('an office', 5, 100);
    Object.assign(ctx, {
      letterSpacing: '0px',
      wordSpacing: '0px',
      direction: 'rtl',
      font: '20px "Noto Sans Hebrew", "Noto Sans"',
    });
    ctx.fillText('שלום abc עולם', 190, 135);
  },
};

function twoShapes(ctx, { tile }, name, value) {
  ctx.drawImage(tile, 10, 10, 120, 100);
  ctx[name] = value;
  ctx.globalAlpha = 0.8;
  ctx.translate(120, 85);
  ctx.scale(2, 2);
  ctx.fillStyle = 'rgb(200, 90, 40)';
  ctx.arc(0, 0, 25, 0, 7);
  ctx.fill();
}

const sourceOf = (draw) => `Object.values({ ${String(draw).replace(/^function /, '')} })[0]`;
const named = (group, isText) =>
  Object.entries(group).map(([name, draw]) => ({ name, draw, args: [], isText }));
const varying = (attribute, values) =>
  values.map((value) => ({ name: value, draw: twoShapes, args: [attribute, value] }));

const SCENES = [
  ...named(drawings, false),
  ...named(text, true),
  ...varying('globalCompositeOperation', `${PORTER_DUFF} ${BLENDS}`.split(' ')),
  ...varying('filter', FILTERS),
];

/** Draws a scene, and gives the canvas. */
function render(createCanvas, classes, draw, args) {
  const tile = createCanvas(20, 20);
  const pen = tile.getContext('2d');
  ['#e33', '#3a6', '#36e8', '#fc0'].forEach((color, i) => {
    pen.fillStyle = color;
    pen.fillRect((i % 2) * 10, (i >> 1) * 10, 10, 10);
  });
  const canvas = createCanvas(200, 150);
  draw(canvas.getContext('2d'), { ...classes, tile }, ...args);
  return canvas;
}

module.exports = { SCENES, render, sourceOf };
