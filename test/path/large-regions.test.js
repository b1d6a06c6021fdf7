// Paths so tall and detailed that Skia by itself turns them into an empty region.

const { Matrix, Path, PathEffect, Region, StrokeRec } = require('skia-direct');
const { drawn, pixelAt } = require('../support/pixels');

const [WIDTH, HEIGHT] = [40, 14_000];
const PAGE = [0, 0, WIDTH, HEIGHT];

/** A strip from x = 10 to 30 whose left side has 200,000 points. */
function strip(step = 1) {
  const xy = [30, HEIGHT, 30, 0];
  for (let i = 0; i <= 200_000; i++) xy.push(10 + (i % 2) / 8, (i * HEIGHT) / 200_000);
  return Path.Polygon(xy, true).transform(Matrix.Scale(step, step));
}

test('a region holds the inside, within its clip', () => {
  const [region, clip] = [new Region(), new Region(PAGE)];
  clip.op([0, 100, WIDTH, 200], Region.Op.Difference);
  expect(region.setPath(strip(), clip)).toBe(true);
  expect(region.toString()).toBe(`SkRegion((10,0,30,100)(10,200,30,${HEIGHT}))`);
});

test.each([
  [Path.FillType.Winding, [0, 255, 0]],
  [Path.FillType.InverseWinding, [255, 0, 255]],
])('a clip without antialiasing lets through what fill type %d covers', (fillType, expected) => {
  const surface = drawn(WIDTH, HEIGHT, (canvas) => {
    canvas.clipPath(strip().setFillType(fillType));
    canvas.drawColor('red');
  });
  for (const y of [0, 6999, 7000, HEIGHT - 1]) {
    expect([9, 10, 30].map((x) => pixelAt(surface, x, y)[3])).toEqual(expected);
  }
});

test('hatching has a line for each row', () => {
  const hatch = PathEffect.MakeLine2D(1, Matrix.Scale(2, 2));
  expect(hatch.filterPath(strip(2), new StrokeRec()).countPoints()).toBe(2 * HEIGHT);
});
