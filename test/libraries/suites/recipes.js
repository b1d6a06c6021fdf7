const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { difference } = require('../../support/chromium');
const { describeWithTool } = require('../../support/optional');
const { drawnBy, inProject, pictureOf, squaresOf } = require('../support');

const [RED, LIME, BLUE, BLACK] = [0xff0000ff, 0x00ff00ff, 0x0000ffff, 0x000000ff];
const [CYAN, MAGENTA, ORANGE] = [0x00ffffff, 0xff00ffff, 0xffa500ff];

function expectNear(actual, expected, share = 0.05) {
  expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
}

test('Chart.js: a gradient, and a picture for each point', () => {
  const { at, find } = drawnBy('chartjs.mjs', 'chart.png');
  for (const color of [RED, LIME]) expectNear(find(color).area, 3 * 32 * 15.5, 0.1);
  for (const y of [200, 350]) expectNear(at(120, y) >>> 24, 255 - (127 * y) / 400, 0.01);
});

test('chartjs-node-canvas', () => {
  const { at, find } = drawnBy('chartjs-node-canvas.mjs', 'chart.png');
  expectNear(find(BLUE).area / find(ORANGE).area, 3);
  expect(at(200, 200)).toBe(0xffffffff);
});

describe('ECharts: a pattern, an image and aria', () => {
  function check({ find }) {
    const bars = [0, 1, 2].map((i) => find(CYAN, [90 + 150 * i, 0, 240 + 150 * i, 400]).box);
    const [tall, ...others] = bars.map(([, top, , bottom]) => bottom - top);
    expectNear(tall / others[0], 3);
    expectNear(tall / others[1], 2);
    expectNear(find(MAGENTA).area, find(CYAN).area, 0.1);
    // Symbols have an opacity of 0.8.
    expectNear(find(0xff0000cc).area, 3 * 32 * 15, 0.15);
  }

  test('from files', () => check(drawnBy('echarts.mjs', 'chart.png')));

  test('from a server', () => {
    const recipe = fs.readFileSync(inProject('echarts.mjs'), 'utf8');
    const remote = recipe.replace(/'(image:\/\/)?(tile|logo)\.png'/g, "'$1' + origin + '/$2.png'");
    fs.writeFileSync(inProject('remote.mjs'), `import { origin } from './server.mjs';\n${remote}`);
    check(drawnBy('remote.mjs', 'chart.png'));
  });
});

test('Vega-Lite', () => {
  const { width, height, find } = drawnBy('vega-lite.mjs', 'chart.png');
  const [left] = find(BLUE).box;
  const bars = [0, 1, 2].map((i) => find(BLUE, [left + 200 * i, 0, left + 200 * i + 190, height]));
  bars.forEach(({ area }, i) => expectNear(area, 180 * 150 * 2 ** i));
  expect(find(BLACK, [0, 0, left, height]).area).toBeGreaterThan(100);
  expect(width).toBeGreaterThan(600);
});

describeWithTool('pdftoppm', 'PDF.js', (pdftoppm) => {
  test('draws text, paths, a gradient, an image, a pattern and a blend as Poppler does', () => {
    const ours = drawnBy('pdfjs.mjs', 'page.png');
    const theirs = pictureOf(
      execFileSync(pdftoppm, ['-r', '144', '-png', inProject('report.pdf')]),
    );
    const squares = squaresOf(ours, 200);
    squaresOf(theirs, 200).forEach((square, i) => {
      expect(difference(squares[i], square).mean).toBeLessThan(3);
    });
    expect(ours.find(LIME).box).toEqual([100, 220, 180, 300]);
    expect(ours.find(BLACK, [0, 0, 200, 100]).area).toBeGreaterThan(900);
  });
});

test('Konva', () => {
  const { at, find } = drawnBy('konva.mjs', 'stage.png');
  expectNear(find(BLUE).area, Math.PI * 50 ** 2);
  expect(at(70, 123)).toBeGreaterThan(20);
  expect(find(RED).box).toEqual([180, 40, 212, 56]);
  expect(find(BLACK, [0, 150, 300, 200]).area).toBeGreaterThan(200);
});

test('jsdom', () => {
  const { find } = drawnBy('jsdom.mjs', 'page.png');
  expect(find(LIME)).toEqual({ area: 32 * 16, box: [10, 36, 42, 52] });
});

test('Fabric', () => {
  const { find } = drawnBy('fabric.mjs', 'scene.png');
  expectNear(find(BLUE).area, Math.PI * 50 ** 2);
  expect(find(CYAN).box).toEqual([184, 54, 216, 70]);
  expect(find(BLACK, [0, 130, 300, 200]).area).toBeGreaterThan(200);
});

test('Paper.js', () => {
  const { at, find } = drawnBy('paper.mjs', 'shape.png');
  expectNear(find(BLUE).area, Math.PI * 80 ** 2 - 60 ** 2);
  expect(at(100, 100)).toBe(0);
});
