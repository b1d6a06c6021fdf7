const { inspect } = require('node:util');
const skia = require('skia-direct');
const { coverage, drawn, pixelAt, recorded, rgba, rgbaInfo } = require('../support/pixels');

const {
  BlendMode,
  Canvas,
  ClipOp,
  FilterMode,
  Image,
  M44,
  Paint,
  PictureRecorder,
  Point,
  RRect,
  Rect,
} = skia;
const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const CLEAR = [0, 0, 0, 0];
const red = new Paint({ color: 'red', antiAlias: true });
const pen = (strokeWidth) => new Paint(red).setStroke(true).setStrokeWidth(strokeWidth);
const box = [10, 10, 70, 50];
const rounded = 2400 - (4 - Math.PI) * 100;

describe('a shape covers the area that its formula gives', () => {
  test.each([
    ['drawRect', (c) => c.drawRect([10.5, 10, 70, 50], red), 59.5 * 40],
    ['drawIRect', (c) => c.drawIRect(box, red), 2400],
    ['drawOval', (c) => c.drawOval(Rect.MakeLTRB(...box), red), Math.PI * 600],
    ['drawCircle', (c) => c.drawCircle(40, 40, 30, red), Math.PI * 900],
    ['drawCircle at a point', (c) => c.drawCircle(new Point(40, 40), 30, pen(4)), Math.PI * 240],
    ['drawArc', (c) => c.drawArc([0, 0, 80, 80], 30, 90, true, red), Math.PI * 400],
    ['drawArc of many turns', (c) => c.drawArc([0, 0, 80, 80], 0, 1e30, true, red), Math.PI * 1600],
    ['drawRoundRect', (c) => c.drawRoundRect(box, 10, 10, red), rounded],
    ['drawRRect', (c) => c.drawRRect(RRect.MakeRectXY(box, 10, 10), red), rounded],
    [
      'drawDRRect',
      (c) => c.drawDRRect(RRect.MakeRectXY(box, 10, 10), [30, 20, 40, 30], red),
      rounded - 100,
    ],
    ['drawLine', (c) => c.drawLine(10, 10, 40, 50, pen(6)), 300],
    ['drawLine between points', (c) => c.drawLine([10, 10], { x: 40, y: 50 }, pen(6)), 300],
    ['drawPoint', (c) => c.drawPoint([20, 20], pen(10)), 100],
    [
      'drawPoints',
      (c) => c.drawPoints(Canvas.PointMode.Points, Float32Array.of(9, 9, 30, 30), pen(8)),
      128,
    ],
    [
      'drawPoints as lines',
      (c) =>
        c.drawPoints(
          Canvas.PointMode.Lines,
          [
            [0, 9],
            [50, 9],
            [5, 70],
          ],
          pen(8),
        ),
      400,
    ],
    [
      'drawPaint in clipRRect',
      (c) => (c.clipRRect(RRect.MakeRectXY(box, 10, 10), true), c.drawPaint(red)),
      rounded,
    ],
    ['a clip difference', (c) => (c.clipIRect(box, ClipOp.Difference), c.drawColor('red')), 4000],
  ])('%s', (_, draw, area) => {
    expect(Math.abs(coverage(drawn(80, 80, draw)) / area - 1)).toBeLessThan(0.02);
  });
});

test('matrices compose in order, and restore undoes them and the clip', () => {
  drawn(100, 100, (c) => {
    expect(c.save()).toBe(1);
    c.translate(10, 20);
    c.scale(2, 4);
    c.clipRect([0, 0, 5, 5]);
    expect(c.getDeviceClipBounds().getLTRB()).toEqual([10, 20, 20, 40]);
    expect(c.getLocalClipBounds().getLTRB()).toEqual([-0.5, -0.25, 5.5, 5.25]);
    expect([c.quickReject([9, 9, 12, 12]), c.quickReject([1, 1, 2, 2])]).toEqual([true, false]);
    c.save();
    c.skew(1, 0);
    expect(c.getTotalMatrix().toArray()).toEqual([2, 2, 10, 0, 4, 20, 0, 0, 1]);
    c.clipRect([90, 90, 91, 91]);
    expect([c.isClipEmpty(), c.getSaveCount()]).toEqual([true, 3]);
    c.restoreToCount(1);
    c.restore();
    expect([c.isClipRect(), c.getSaveCount(), c.getTotalMatrix().isIdentity()]).toEqual([
      true,
      1,
      true,
    ]);
    c.setMatrix([1, 0, 5, 0, 1, 6]);
    c.concat(M44.Translate(1, 2, 3));
    expect(c.getLocalToDevice().equals(M44.Translate(6, 8, 3))).toBe(true);
    c.resetMatrix();
    c.rotate(90, 50, 50);
    c.drawRect([0, 0, 10, 10], red);
    expect(pixelAt(c.getSurface(), 95, 5)).toEqual(RED);
  });
});

test('a layer is blended once, as a whole', () => {
  const half = new Paint({ alphaf: 0.5 });
  const begins = [
    (c) => c.saveLayer(null, half),
    (c) => c.saveLayer(half),
    (c) => c.saveLayer({ paint: half }),
    (c) => c.saveLayerAlpha(null, 128),
  ];
  for (const begin of begins) {
    const surface = drawn(4, 4, (c) => (begin(c), c.drawPaint(red), c.drawPaint(red), c.restore()));
    expect(pixelAt(surface, 1, 1)).toEqual([128, 0, 0, 128]);
  }
});

test('colours come as numbers, CSS or floats', () => {
  for (const color of [0xff336699, 0xff336699 | 0, '#369', 'rgb(51 102 153)', [0.2, 0.4, 0.6, 1]]) {
    expect(
      pixelAt(
        drawn(1, 1, (c) => c.clear(color)),
        0,
        0,
      ),
    ).toEqual([51, 102, 153, 255]);
  }
  expect(() => new Paint('blurple')).toThrow('Expected color to be a CSS colour, got "blurple"');
  const multiplied = drawn(
    1,
    1,
    (c) => (c.clear('yellow'), c.drawColor('cyan', BlendMode.Multiply)),
  );
  expect(pixelAt(multiplied, 0, 0)).toEqual(GREEN);
});

describe.each([
  ['bytes', () => Image.MakeRasterData(rgbaInfo(2, 1), Uint8Array.of(...RED, ...GREEN))],
  [
    'a picture',
    () => recorded(2, 1, (c) => (c.clear('lime'), c.drawRect([0, 0, 1, 1], red))).toImage(2, 1),
  ],
])('an image from %s', (_, make) => {
  const row = (draw) => [...rgba(drawn(4, 1, draw))];

  test('is placed and stretched', () => {
    expect(row((c) => c.drawImage(make(), 1, 0))).toEqual([...CLEAR, ...RED, ...GREEN, ...CLEAR]);
    expect(row((c) => c.drawImage(make(), 3, 0, new Paint({ alphaf: 0.2 }))).slice(12)).toEqual([
      51, 0, 0, 51,
    ]);
    expect(row((c) => c.drawImageRect(make(), [0, 0, 4, 1]))).toEqual([
      ...RED,
      ...RED,
      ...GREEN,
      ...GREEN,
    ]);
    expect(
      row((c) => c.drawImageRect(make(), [1, 0, 2, 1], [0, 0, 2, 1], FilterMode.Linear)),
    ).toEqual([...GREEN, ...GREEN, ...CLEAR, ...CLEAR]);
  });

  test('is an atlas in the same tick', () => {
    const xforms = Float32Array.of(1, 0, 0, 0, 1, 0, 3, 0);
    const rects = [
      [1, 0, 2, 1],
      [0, 0, 1, 1],
    ];
    expect(row((c) => c.drawAtlas(make(), xforms, rects))).toEqual([
      ...GREEN,
      ...CLEAR,
      ...CLEAR,
      ...RED,
    ]);
    expect(row((c) => c.drawAtlas(make(), xforms, rects, ['black', 0xff330000]))).toEqual([
      0,
      0,
      0,
      255,
      ...CLEAR,
      ...CLEAR,
      51,
      0,
      0,
      255,
    ]);
    expect(() => row((c) => c.drawAtlas(make(), xforms, [rects[0]]))).toThrow(
      'the number of rects to be 2, got 1',
    );
  });
});

test('a picture replays what was recorded, through a matrix', () => {
  const recorder = new PictureRecorder();
  const canvas = recorder.beginRecording([0, 0, 20, 20], true);
  expect(recorder.getRecordingCanvas()).toBe(canvas);
  canvas.drawRect([0, 0, 10, 10], red);
  const picture = recorder.finishRecordingAsPictureWithCull([0, 0, 10, 10]);
  expect(picture.cullRect().getLTRB()).toEqual([0, 0, 10, 10]);
  expect(coverage(drawn(80, 80, (c) => c.drawPicture(picture, [2, 0, 0, 0, 3, 0])))).toBe(600);
  expect(() => canvas.save()).toThrow(expect.objectContaining({ code: 'ERR_SKIA_DISPOSED' }));
  expect(() => recorder.finishRecordingAsPicture()).toThrow('beginRecording');
});

test('prints its size', () => {
  expect(inspect(drawn(3, 2, () => {}).getCanvas())).toBe(
    'Canvas { width: 3, height: 2, saveCount: 1 }',
  );
});

test('overloads take an object with four edges for a rectangle', () => {
  const edges = { left: 2, top: 2, right: 6, bottom: 6 };
  const image = drawn(8, 8, (c) => c.drawColor('red')).makeImageSnapshot();
  expect(coverage(drawn(8, 8, (c) => c.drawImageRect(image, [0, 0, 8, 8], edges)))).toBe(16);
  const layered = drawn(8, 8, (c) => {
    c.saveLayer(edges, new Paint({ alphaf: 0.4 }));
    expect([c.quickReject(edges), c.quickReject({ ...edges, left: 20, right: 30 })]).toEqual([
      false,
      true,
    ]);
    c.drawColor('red');
    c.restore();
    expect(() => c.saveLayer([1, 2, 3])).toThrow(TypeError);
  });
  expect(coverage(layered)).toBeCloseTo(16 * 0.4);
});
