const { inspect } = require('node:util');
const fc = require('fast-check');
const {
  BlendMode,
  ColorType,
  IPoint,
  ImageInfo,
  Matrix,
  Paint,
  Path,
  PathAtlas,
  PathEffect,
  RRect,
  Rect,
  StrokeRec,
  Surface,
} = require('skia-direct');
const { drawn, maxDifference, recorded, rgba, rgbaInfo } = require('../support/pixels');
const { taking } = require('../support/routes');

const SIDE = 64;
const star = () => Path.FromSVGString('M0 -5L3 4L-5 -2H5L-3 4Z');
const smooth = (options) => new Paint({ antiAlias: true, color: '#c03060', ...options });

const pixelsOf = (draw) =>
  rgba(
    drawn(SIDE, SIDE, (canvas) => {
      canvas.clear('#e0f0ff');
      draw(canvas);
    }),
  );

function largestDifference(drawOne, drawOther) {
  const expected = pixelsOf(drawOther);
  expect(new Set(expected).size).toBeGreaterThan(8);
  return maxDifference(pixelsOf(drawOne), expected);
}

function drawEach(canvas, path, positions, paint, colors) {
  positions.forEach(([x, y], i) => {
    canvas.save();
    canvas.translate(x, y);
    canvas.drawPath(path, colors ? new Paint(paint).setColor(colors[i]) : paint);
    canvas.restore();
  });
}

const add = (atlas, path, x, y) =>
  atlas.addShape(path.getBounds().shift(x, y), path, Matrix.Translate(x, y), new StrokeRec());
const addBox = (atlas, width, height) => add(atlas, Path.Rect([0, 0, width, height]), 0, 0);

describe('addShape', () => {
  test('a mask at its origin is the path, with its sub-pixel offset and stroke', () => {
    const atlas = new PathAtlas(128, 128);
    const matrix = Matrix.Translate(30.25, 20.75).preScale(2, 3);
    const paint = smooth({ style: Paint.Style.StrokeAndFill, strokeWidth: 2 });
    const shape = RRect.MakeRectXY([-5, -4, 5, 4], 2);
    const entry = atlas.addShape(
      matrix.mapRect(shape.rect().expand(1)),
      shape,
      matrix,
      new StrokeRec(paint),
    );
    expect([entry.origin, ...entry.mask.getXYWH()]).toEqual([new IPoint(18, 5), 1, 1, 25, 31]);
    const difference = largestDifference(
      (canvas) => {
        canvas.scale(9, 9);
        atlas.drawMasks(canvas, [entry], paint);
      },
      (canvas) => {
        canvas.concat(matrix);
        canvas.drawPath(Path.RRect(shape), paint);
      },
    );
    expect(difference).toBeLessThanOrEqual(2);
  });

  test('reuses a mask only for the same shape, style and offset', () => {
    const [atlas, path] = [new PathAtlas(null, 128, 128), star()];
    const first = add(atlas, path, 10.3, 10.5);
    expect(add(atlas, star(), 50.3, -7.5)).toEqual({
      mask: first.mask,
      origin: new IPoint(45, -13),
    });
    add(atlas, path, 10.5, 10.5);
    add(atlas, path.makeFillType(Path.FillType.EvenOdd), 10.3, 10.5);
    atlas.addShape(
      path.getBounds().shift(10.3, 10.5),
      path,
      Matrix.Translate(10.3, 10.5),
      new StrokeRec().setStrokeStyle(1),
    );
    add(atlas, path.lineTo(0, 0), 10.3, 10.5);
    expect(atlas.countMasks()).toBe(5);
  });

  test('crops to the bounds and leaves the padding blank', () => {
    const size = fc.tuple(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 20 }));
    const property = fc.property(fc.array(size, { maxLength: 40 }), (sizes) => {
      const atlas = new PathAtlas(SIDE, SIDE);
      const entries = sizes.map((wh, i) =>
        atlas.addShape(Rect.MakeSize(wh), [-99, -99, 99, 99 + i], Matrix.I()),
      );
      const masks = entries.filter(Boolean).map(({ mask }) => mask);
      const padded = masks.map((mask) => mask.expand(PathAtlas.kEntryPadding));
      expect(
        padded.every(
          (a, i) =>
            Rect.MakeWH(SIDE, SIDE).contains(a) &&
            padded.slice(0, i).every((b) => !a.intersectsWithRect(b)),
        ),
      ).toBe(true);
      const sheet = new Uint8Array(SIDE * SIDE);
      atlas.makeImageSnapshot().readPixels(ImageInfo.MakeA8(SIDE, SIDE), sheet);
      expect(sheet.reduce((sum, alpha) => sum + alpha, 0)).toBe(
        masks.reduce((sum, mask) => sum + 255 * mask.area(), 0),
      );
      expect(atlas.isFull()).toBe(entries.includes(null));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('says when it is full, and starts again on reset', () => {
    const atlas = new PathAtlas(12, 12);
    expect([addBox(atlas, 11, 1), atlas.isFull()]).toEqual([null, false]);
    expect(addBox(atlas, 0, 5).mask.isEmpty()).toBe(true);
    const { mask } = addBox(atlas, 10, 10);
    expect([addBox(atlas, 1, 1), atlas.isFull(), addBox(atlas, 10, 10).mask]).toEqual([
      null,
      true,
      mask,
    ]);
    atlas.reset();
    expect([...addBox(atlas, 1, 1).mask]).toEqual([1, 1, 2, 2]);
    expect(inspect(atlas)).toBe('PathAtlas { width: 12, height: 12, masks: 1, full: false }');
  });
});

describe('drawShapes matches drawPath', () => {
  const positions = Array.from({ length: 40 }, (_, i) => [
    ((i * 397) % 800) / 16 + 7,
    ((i * 251) % 800) / 16 + 7,
  ]);
  const colors = positions.map((_, i) => (0x80204000 + i * 0x03050206) >>> 0);
  const dashed = () =>
    smooth({ style: Paint.Style.Stroke }).setPathEffect(PathEffect.MakeDash([2, 2]));

  // The positions keep clear of the canvas's edge, where Skia antialiases a cut path differently.
  test.each([
    ['a fill', {}],
    [
      'a translucent stroke',
      { paint: smooth({ style: Paint.Style.Stroke, strokeWidth: 2, alphaf: 0.5 }) },
    ],
    ['a colour each', { colors: Uint32Array.from(colors) }],
    ['under a matrix', { matrix: [0, 1, 0, -1, 0, SIDE] }],
    ['in an atlas that fills up', { side: 32, colors }],
    ['a blend mode', { paint: smooth({ blendMode: BlendMode.Src, alphaf: 0.5 }), masks: false }],
    ['a path effect', { paint: dashed(), masks: false }],
    ['perspective', { matrix: [1, 0, 0, 0, 1, 0, 0.01, 0, 1], masks: false }],
  ])(
    '%s',
    (_, { paint = smooth(), colors: tints, matrix = Matrix.I(), side = 256, masks = true }) => {
      const atlas = new PathAtlas(side, side);
      const within = (draw) => (canvas) => {
        canvas.concat(matrix);
        draw(canvas);
      };
      const difference = largestDifference(
        within((canvas) => atlas.drawShapes(canvas, star(), positions, paint, tints)),
        within((canvas) => drawEach(canvas, star(), positions, paint, tints)),
      );
      // Skia's antialiasing of one path varies this much with where on the canvas it is.
      expect(difference).toBeLessThanOrEqual(masks ? 16 : 0);
      expect([atlas.countMasks() > 0, atlas.isFull()]).toEqual([masks, side < 256]);
    },
  );

  test('blends its masks itself on a plain canvas, and leaves any other to Skia', () => {
    const atlas = new PathAtlas(256, 256);
    const draw = (canvas) => atlas.drawShapes(canvas, star(), positions, smooth(), colors);
    taking({ masks: 1 }, () => drawn(SIDE, SIDE, draw));
    taking({}, () => recorded(SIDE, SIDE, draw));
  });

  test('skips positions that are not numbers, and counts the colours', () => {
    const atlas = new PathAtlas(SIDE, SIDE);
    const draw = (list, tints) => (canvas) =>
      atlas.drawShapes(canvas, star(), list, smooth(), tints);
    expect(largestDifference(draw([NaN, 1, 9, 9, 1e30, 5]), draw([9, 9]))).toBe(0);
    expect(() => pixelsOf(draw([1, 1], ['red', 'blue']))).toThrow(RangeError);
  });
});

test('the direct blend is within 2 of drawAtlas, through clips and layers', () => {
  const atlas = new PathAtlas(SIDE, SIDE);
  const { mask } = add(atlas, star(), 0.5, 0.5);
  const coordinate = fc.integer({ min: -12, max: SIDE + 2 });
  const argb = fc.integer({ min: 0, max: 0xffffffff });
  const inputs = [
    fc.tuple(coordinate, coordinate),
    argb,
    fc.option(argb),
    fc.boolean(),
    fc.boolean(),
  ];
  const property = fc.property(...inputs, (origin, color, own, inLayer, isBgra) => {
    const draw = (canvas) =>
      atlas.drawMasks(canvas, [{ mask, origin }], new Paint(color), own === null ? null : [own]);
    const picture = recorded(SIDE, SIDE, (canvas) => {
      const drawAtlas = jest.spyOn(canvas, 'drawAtlas');
      draw(canvas);
      expect(drawAtlas).toHaveBeenCalled();
    });
    const [direct, general] = [draw, (canvas) => canvas.drawPicture(picture)].map((drawOn) => {
      const type = isBgra ? ColorType.BGRA_8888 : ColorType.RGBA_8888;
      const surface = Surface.MakeRaster(rgbaInfo(SIDE, SIDE).makeColorType(type));
      const canvas = surface.getCanvas();
      canvas.clipRect([3, 5, 60, 50]);
      if (inLayer) canvas.saveLayer([10, 10, SIDE, SIDE]);
      canvas.clear(0xc0406080);
      const before = surface.makeImageSnapshot();
      const untouched = rgba(before);
      const drawAtlas = jest.spyOn(canvas, 'drawAtlas');
      drawOn(canvas);
      expect(drawAtlas).not.toHaveBeenCalled();
      canvas.restoreToCount(1);
      expect(maxDifference(rgba(before), untouched)).toBe(0);
      return rgba(surface);
    });
    expect(maxDifference(direct, general)).toBeLessThanOrEqual(2);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('size, suitability and disposal', () => {
  const atlas = new PathAtlas(1e6, 100);
  expect([atlas.width(), atlas.height()]).toEqual([8192, 100]);
  const suits = (bounds, clip = [0, 0, 1e4, 1e4]) => atlas.isSuitableForAtlasing(bounds, clip);
  expect([suits([0, 0, 50, 98]), suits([0, 0, 50, 99]), suits([0, 0, 8000, 90])]).toEqual([
    true,
    false,
    false,
  ]);
  expect(suits([0, 0, 1e9, 1e9], [0, 0, 20, 20])).toBe(true);
  expect(() => new PathAtlas(0, 1)).toThrow(RangeError);
  atlas.dispose();
  expect(() => addBox(atlas, 1, 1)).toThrow('This PathAtlas has been disposed');
});
