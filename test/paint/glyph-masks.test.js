const { Font, Paint, Path, PathEffect, Typeface } = require('skia-direct');
const { coverage, drawn } = require('../support/pixels');

const font = new Font(Typeface.MakeDefault(), 12);
const written = (paint) => drawn(32, 32, (canvas) => canvas.drawString('l', 9, 20, font, paint));

// Skia makes no mask at all from 8,192 pixels on.
test.each([2000, 9000, 60_000])('text with a stroke %i wide covers the surface', (strokeWidth) => {
  const paint = new Paint({ style: Paint.Style.Stroke, strokeWidth, strokeJoin: Paint.Join.Round });
  expect(coverage(written(paint))).toBe(32 * 32);
});

test('a stamp that makes each glyph vast is refused', () => {
  const stamped = (radius) =>
    new Paint({ pathEffect: PathEffect.MakePath1D(Path.Circle(0, 0, radius), 9, 0, 0) });
  expect(coverage(written(stamped(100)))).toBe(32 * 32);
  expect(() => written(stamped(3000))).toThrow(expect.objectContaining({ code: 'ERR_SKIA_LIMIT' }));
});
