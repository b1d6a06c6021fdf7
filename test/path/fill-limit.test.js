const { Paint, Path, PathEffect } = require('skia-direct');
const { coverage, drawn, noise } = require('../support/pixels');

const TANGLED = expect.objectContaining({
  code: 'ERR_SKIA_LIMIT',
  message: expect.stringContaining('cross each other'),
});

// About a quarter of all pairs of these edges cross.
const scribble = Path.Polygon(Float32Array.from(noise(1_200_000)), true);

describe.each([true, false])('with antiAlias %s', (antiAlias) => {
  const paint = new Paint({ antiAlias });

  test('a shape whose edges nearly all cross is refused, as a fill and as a clip', () => {
    drawn(256, 256, (canvas) => {
      expect(() => canvas.drawPath(scribble, paint)).toThrow(TANGLED);
      expect(() => canvas.clipPath(scribble, 1, antiAlias)).toThrow(TANGLED);
    });
  });

  test('so is a line whose round dashes pile up', () => {
    const pathEffect = PathEffect.MakeDash([2e-4, 2e-4], 0);
    const stroke = { style: Paint.Style.Stroke, strokeWidth: 40, strokeCap: Paint.Cap.Round };
    const line = new Path().moveTo(20, 20).lineTo(90, 60);
    const dashed = new Paint({ antiAlias, pathEffect, ...stroke });
    expect(() => drawn(128, 128, (canvas) => canvas.drawPath(line, dashed))).toThrow(TANGLED);
  });

  test('as many edges are drawn if they do not cross', () => {
    const turn = (2 * Math.PI) / 300_000;
    const ring = new Float32Array(600_000).map(
      (_, i) => 64 + 60 * (i % 2 ? Math.sin : Math.cos)((i >> 1) * turn),
    );
    const surface = drawn(128, 128, (canvas) => canvas.drawPath(Path.Polygon(ring, true), paint));
    expect(coverage(surface) / (Math.PI * 60 * 60)).toBeCloseTo(1, 1);
  });

  test('and if they cross only outside the clip', () => {
    const path = new Path(scribble).addRect([-9, -9, -5, -5]);
    const surface = drawn(4, 4, (canvas) => {
      canvas.translate(9, 9);
      canvas.drawPath(path, paint);
    });
    expect(coverage(surface)).toBe(16);
  });
});
