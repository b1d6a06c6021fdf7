// Drawings of 200 by 120 with the Skia classes, each with how many images its page should need.

const sk = require('skia-direct');
const { quadrants } = require('../svg/scenes');

const { BlendMode, Image, Paint, Path, PathEffect, Shader, TileMode } = sk;

function paint(color, settings = {}) {
  const result = new Paint({ antiAlias: true, color });
  for (const [name, value] of Object.entries(settings)) result[`set${name}`](value);
  return result;
}

const stroke = (color, width, settings) =>
  paint(color, { Style: Paint.Style.Stroke, StrokeWidth: width, ...settings });
const fill = (canvas, box, shader) => canvas.drawRect(box, paint('black', { Shader: shader }));
const cell = (i) => [(i % 4) * 50 + 2, (i >> 2) * 60 + 2, (i % 4) * 50 + 48, (i >> 2) * 60 + 58];
const MODES = [TileMode.Clamp, TileMode.Repeat, TileMode.Mirror, TileMode.Decal];
const COLORS = ['red', '#00f8', 'lime'];

function tilePicture() {
  const recorder = new sk.PictureRecorder();
  const canvas = recorder.beginRecording([10, 10, 30, 26]);
  canvas.drawCircle(17, 17, 6, paint('crimson'));
  canvas.drawRect([22, 18, 30, 26], paint('#06c8'));
  return recorder.finishRecordingAsPicture();
}

const DRAWINGS = {
  'dashes, caps and a pen that is not round': [
    0,
    (canvas) => {
      const dashed = (intervals, phase, cap) =>
        stroke('teal', 6, { PathEffect: PathEffect.MakeDash(intervals, phase), StrokeCap: cap });
      canvas.drawLine(10, 10, 190, 14, dashed([14, 6, 2, 6], 9, Paint.Cap.Butt));
      canvas.drawLine(10, 26, 190, 26, dashed([0, 12], 0, Paint.Cap.Round));
      canvas.drawRect([10, 44, 70, 104], dashed([20, 10], 5, Paint.Cap.Butt));
      canvas.drawPoint(90, 50, stroke('red', 12, { StrokeCap: Paint.Cap.Square }));
      canvas.scale(3, 1);
      canvas.drawCircle(50, 80, 11, stroke('navy', 5));
    },
  ],
  'path effects and an inverse fill': [
    0,
    (canvas) => {
      const outside = Path.Circle(100, 60, 55);
      outside.setFillType(sk.PathFillType.InverseWinding);
      canvas.drawPath(outside, paint('gold'));
      canvas.drawRect(
        [70, 30, 130, 90],
        stroke('black', 4, { PathEffect: PathEffect.MakeCorner(20) }),
      );
    },
  ],
  'shapes that are far larger than the page': [
    0,
    (canvas) => {
      canvas.drawRect([-1e20, 20, 1e20, 40], paint('teal'));
      canvas.scale(1e-6, 1e-6);
      canvas.drawCircle(100e6, 80e6, 30e6, stroke('red', 5e6));
    },
  ],
  'gradients in every tile mode': [
    0,
    (canvas) =>
      MODES.forEach((mode, i) => {
        const x = 50 * i;
        fill(
          canvas,
          cell(i),
          Shader.MakeLinearGradient([x + 15, 20], [x + 35, 35], COLORS, [0, 0.3, 1], mode),
        );
        fill(canvas, cell(i + 4), Shader.MakeRadialGradient([x + 25, 90], 18, COLORS, null, mode));
      }),
  ],
  'gradients between two circles, and hard stops': [
    0,
    (canvas) => {
      const conical = (...args) =>
        Shader.MakeTwoPointConicalGradient(...args.slice(0, 4), COLORS, null, args[4]);
      fill(canvas, [0, 0, 100, 60], conical([45, 30], 8, [50, 30], 30, TileMode.Mirror));
      fill(canvas, [100, 0, 200, 60], conical([125, 30], 8, [170, 30], 22, TileMode.Clamp));
      const stops = [
        ['red', 'blue', 'blue', 'gold', 'gold', 'black'],
        [0, 0, 0.5, 0.5, 1, 1],
      ];
      fill(
        canvas,
        [0, 64, 200, 90],
        Shader.MakeLinearGradient([40, 0], [160, 0], ...stops, TileMode.Clamp),
      );
      const fade = Shader.MakeLinearGradient(
        [0, 0],
        [200, 0],
        ['#000f', '#f000'],
        null,
        TileMode.Clamp,
      );
      canvas.drawLine(0, 106, 200, 106, stroke('#000c', 16, { Shader: fade }));
    },
  ],
  'patterns of a picture': [
    0,
    (canvas) => {
      const picture = tilePicture();
      MODES.slice(1).forEach((mode, i) => {
        canvas.save();
        canvas.translate(66 * i, 0);
        fill(
          canvas,
          [0, 0, 62, 120],
          picture.makeShader(mode, TileMode.Repeat, sk.FilterMode.Linear),
        );
        canvas.restore();
      });
    },
  ],
  'a pattern of an image': [
    1,
    (canvas) => {
      const shader = Image.decode(quadrants()).makeShader(
        TileMode.Mirror,
        TileMode.Decal,
        sk.FilterMode.Linear,
      );
      canvas.translate(10, 30);
      canvas.scale(2, 3);
      fill(canvas, [0, -10, 90, 30], shader);
    },
  ],
  'groups inside groups, with blending': [
    0,
    (canvas) => {
      canvas.drawRect([0, 40, 200, 80], paint('gold'));
      canvas.saveLayerAlphaf(null, 0.6);
      canvas.drawCircle(60, 60, 45, paint('red'));
      canvas.saveLayer(null, paint('black', { BlendMode: BlendMode.Difference }));
      canvas.drawCircle(100, 60, 45, paint('white'));
      canvas.drawCircle(140, 60, 45, paint('cyan'));
      canvas.restoreToCount(1);
    },
  ],
  'a layer as a mask': [
    0,
    (canvas) => {
      canvas.drawRect([0, 10, 200, 110], paint('teal'));
      canvas.saveLayer([40, 0, 150, 120], paint('black', { BlendMode: BlendMode.DstIn }));
      canvas.drawCircle(100, 60, 58, paint('#f00a'));
      canvas.restore();
    },
  ],
  'a sweep gradient beside vectors': [
    1,
    (canvas) => {
      canvas.drawCircle(150, 60, 40, paint('navy'));
      canvas.drawCircle(
        50,
        60,
        40,
        paint('black', {
          Shader: Shader.MakeSweepGradient([50, 60], COLORS, null, TileMode.Clamp),
        }),
      );
    },
  ],
  'more erasing than masks can do': [
    1,
    (canvas) => {
      canvas.drawRect([0, 10, 200, 110], paint('teal'));
      for (let i = 0; i < 12; i++)
        canvas.drawCircle(
          12 + 16 * i,
          40 + 4 * i,
          7,
          paint('black', { BlendMode: BlendMode.Clear }),
        );
    },
  ],
};

/** The file of one page, and our own picture of the same drawing. */
function both(draw, width = 200, height = 120, options = {}) {
  const document = new sk.PDFDocument(options);
  draw(document.beginPage(width, height));
  const surface = sk.Surface.MakeRasterN32Premul(width, height);
  draw(surface.getCanvas());
  return [document.close(), require('pngjs').PNG.sync.read(surface.encode({ format: 'png' }))];
}

module.exports = { DRAWINGS, both, paint, stroke };
