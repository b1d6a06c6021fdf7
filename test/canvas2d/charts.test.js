// Runs the examples, which use the real chart libraries, and checks the data in their pictures.

const fs = require('node:fs');
const path = require('node:path');
const { PNG } = require('pngjs');
const { runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

const [BLUE, ORANGE, GREEN] = [0x2563ebff, 0xf97316ff, 0x16a34aff];

function run(library) {
  const file = path.join(tempDir(), 'chart.png');
  const { status, stderr } = runNode(['--import', 'tsx', `examples/charts-${library}.ts`, file]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const { width, height, data } = PNG.sync.read(fs.readFileSync(file));

  /** For each column, how many pixels from row `top` down pass a test. */
  const columns = (passes, top = 0) =>
    Array.from({ length: width }, (_, x) => {
      let count = 0;
      for (let y = top; y < height; y++)
        if (passes(data.readUInt32BE(4 * (y * width + x)))) count++;
      return count;
    });
  const total = (passes) => columns(passes).reduce((a, b) => a + b);
  return {
    area: (color) => total((value) => value === color),
    greyInk: () =>
      total((value) => value >>> 24 < 140 && Math.abs((value >>> 24) - ((value >>> 8) & 255)) < 16),
    /** The height of each blue bar, left to right. */
    bars(top) {
      const heights = [];
      columns((value) => ((value >>> 8) & 255) - (value >>> 24) > 60, top).forEach(
        (count, x, all) => {
          if (count > 0) heights.push(Math.max(count, all[x - 1] > 0 ? heights.pop() : 0));
        },
      );
      return heights;
    },
  };
}

function expectProportional(actual, expected, tolerance) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, i) =>
    expect(Math.abs(value / actual[0] - expected[i] / expected[0])).toBeLessThan(tolerance),
  );
}

test('Chart.js', () => {
  const picture = run('chartjs');
  expectProportional(picture.bars(130), [74, 68, 61, 45, 36, 28, 25, 29, 41, 57, 66, 77], 0.03);
  expect(picture.area(ORANGE)).toBeGreaterThan(1500);
  expect(picture.greyInk()).toBeGreaterThan(2000);
});

test('ECharts', () => {
  const picture = run('echarts');
  expectProportional([picture.area(BLUE), picture.area(ORANGE)], [50, 25], 0.08);
  expect(picture.greyInk()).toBeGreaterThan(500);
});

test('Vega', () => {
  const picture = run('vega');
  expectProportional(picture.bars(), [20, 40, 80, 60], 0.08);
  expect(picture.greyInk()).toBeGreaterThan(500);
});

test('d3-shape', () => {
  const areas = [BLUE, ORANGE, GREEN].map(run('d3').area);
  expectProportional(areas, [3, 2, 1], 0.01);
  expect(areas[0] / ((Math.PI * (180 ** 2 - 100 ** 2)) / 2)).toBeCloseTo(1, 1);
});
