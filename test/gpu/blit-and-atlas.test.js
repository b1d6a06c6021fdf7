const { BlitPass, Paint, Path, PathAtlas } = require('skia-direct');
const { describeGpu, drawnIn } = require('../support/gpu');
const { drawn, maxDifference, noise, rgba } = require('../support/pixels');

describeGpu('on GPU surfaces', (context) => {
  const onGpu = (...args) => drawnIn(context, ...args);

  test('a BlitPass gives the bytes that it gives on raster', () => {
    const input = noise(16 * 16 * 4).map((value, i) => (i % 4 === 3 ? 255 : value));
    function blit(make) {
      const [tile, sheet, half] = [16, 32, 16].map((side) => make(side, side, () => {}));
      const output = new Uint8Array(input.length);
      const pass = new BlitPass();
      pass.addCopy(input, tile);
      pass.addCopy(tile, sheet, [0, 0, 16, 16], [8, 4]);
      pass.resizeTexture(sheet, half);
      pass.generateMipmap(half);
      pass.addCopy(half, output);
      expect(pass.encodeCommands()).toBe(true);
      return output;
    }
    const expected = blit(drawn);
    expect(expected.some((value) => value > 0)).toBe(true);
    expect(maxDifference(blit(onGpu), expected)).toBeLessThanOrEqual(1);
  });

  test('a PathAtlas draws what it draws on raster', () => {
    const paint = new Paint({ color: '#1f77b480', antiAlias: true });
    const positions = Float32Array.of(10, 10, 20.3, 30.6, 44.5, 12.25);
    const draw = (canvas) =>
      new PathAtlas(256, 256).drawShapes(canvas, Path.Circle(0, 0, 5), positions, paint);
    const expected = rgba(drawn(64, 64, draw));
    expect(Math.max(...expected)).toBe(128);
    expect(maxDifference(rgba(onGpu(64, 64, draw)), expected)).toBeLessThanOrEqual(2);
  });
});
