// Random drawings give files that are sound and that look like our own pixels.

const fc = require('fast-check');
const sk = require('skia-direct');
const { both, paint } = require('./drawings');
const { Pdf, describeWithReaders, expectAlike } = require('./readers');

const { BlendMode, Paint, PathEffect, Shader, TileMode } = sk;
const MODES =
  'Clear Src Dst SrcOver DstOver SrcIn DstIn SrcOut DstOut SrcATop Xor Plus Modulate Screen Multiply Difference';

const whole = (min, max) => fc.integer({ min, max });
const color = fc.constantFrom('red', 'navy', 'gold', '#0a68', '#f0f4', 'white');
const look = fc.record({
  color,
  mode: fc.oneof(
    { weight: 2, arbitrary: fc.constant('SrcOver') },
    fc.constantFrom(...MODES.split(' ')),
  ),
  shading: fc.option(fc.tuple(color, fc.constantFrom('Clamp', 'Mirror')), { freq: 2 }),
  line: fc.constantFrom('fill', 'fill', 'solid', 'dashed'),
});
const stepsWith = (number) => {
  const box = fc.array(number, { minLength: 4, maxLength: 4 });
  const kind = fc.constantFrom(
    'rect',
    'oval',
    'oval',
    'text',
    'clip',
    'turn',
    'layer',
    'save',
    'restore',
  );
  return fc.array(fc.record({ kind, box, look }), { minLength: 4, maxLength: 16 });
};

function paintOf({ color, mode, shading, line }, [x, y]) {
  const result = paint(color, { BlendMode: BlendMode[mode], StrokeWidth: 8 });
  if (shading) {
    result.setShader(
      Shader.MakeLinearGradient(
        [x, y],
        [90.5, 70.5],
        [color, shading[0]],
        null,
        TileMode[shading[1]],
      ),
    );
  }
  if (line !== 'fill') result.setStyle(Paint.Style.Stroke);
  if (line === 'dashed') result.setPathEffect(PathEffect.MakeDash([14, 10], 3));
  return result;
}

const drawing = (steps) => (canvas) => {
  for (const { kind, box, look } of steps) {
    const ink = paintOf(look, box);
    if (kind === 'rect') canvas.drawRect(box, ink);
    if (kind === 'oval') canvas.drawOval(box, ink);
    if (kind === 'text') canvas.drawString('Wo', box[0], box[1], new sk.Font(null, 70), ink);
    if (kind === 'clip') canvas.clipPath(sk.Path.Circle(box[0], box[1], 80), true);
    if (kind === 'turn')
      canvas.concat([1, box[0] / 400, box[2] / 9, box[1] / -400, 1, box[3] / 9, 0, 0, 1]);
    if (kind === 'layer')
      canvas.saveLayer(null, paint(look.color, { BlendMode: BlendMode[look.mode] }));
    if (kind === 'save') canvas.save();
    if (kind === 'restore' && canvas.getSaveCount() > 2) canvas.restore();
  }
  canvas.restoreToCount(1);
};

describeWithReaders('random drawings', () => {
  test('look the same in Poppler', () => {
    fc.assert(
      fc.property(stepsWith(whole(-20, 200)), (steps) => {
        const [bytes, ours] = both((canvas) => {
          canvas.save();
          drawing(steps)(canvas);
          canvas.drawRect([0, 0, 4, 4], paint('black'));
        });
        expectAlike(new Pdf(bytes).render(), ours, { mean: 4, far: 0.03 });
      }),
      { numRuns: Number(process.env.FC_RUNS ?? 40) },
    );
  });

  test('with extreme numbers are still sound', () => {
    const number = fc.oneof(
      whole(-20, 200),
      fc.constantFrom(0, 1e-30, 1e-7, 1e7, -1e7, 2 ** 31, 1e20, -3e38),
    );
    fc.assert(
      fc.property(stepsWith(number), (steps) => {
        const document = new sk.PDFDocument({ rasterDPI: 72, compressionLevel: 0 });
        drawing(steps)(document.beginPage(200, 120));
        let bytes;
        try {
          bytes = document.close();
        } catch (error) {
          return expect(error.code).toBe('ERR_SKIA_LIMIT');
        }
        expect(new Pdf(bytes).bytes.toString('latin1')).not.toMatch(/ -?(nan|inf|[\d.]+e[-+]\d+) /);
      }),
      { numRuns: Number(process.env.FC_RUNS ?? 40) },
    );
  });
});
