const skia = require('skia-direct');
const { RED, black, expectPixels, imageOf } = require('../support/formula');
const { describeGpu, drawnIn } = require('../support/gpu');
const { coverage, drawn, maxDifference, noise, recorded, rgba } = require('../support/pixels');

const { ImageFilter, Paint, PaintStyle, QuadAAFlags, RRect, Shader, StrokeCap } = skia;
const BOX = [10.3, 12.6, 52.5, 49.2];
const ROUND = RRect.MakeRectXY(BOX, 12, 9);
const fill = (options) => new Paint({ color: 'teal', antiAlias: true, ...options });
const stroke = (strokeWidth, options) =>
  fill({ style: PaintStyle.Stroke, strokeWidth, ...options });
const image = imageOf(8, 8, (x, y) => [x / 7, y / 7, 0, 1]);
const meanDifference = (a, b) => a.reduce((sum, v, i) => sum + Math.abs(v - b[i]), 0) / a.length;

describeGpu('drawing on the GPU', (context) => {
  const both = (draw) => [drawnIn(context, 64, 64, draw), drawn(64, 64, draw)];

  describe.each([0, 20])('shapes turned by %d degrees match raster', (degrees) => {
    test.each([
      ...[
        ['filled', fill()],
        ['stroked', stroke(5)],
        ['hairline', stroke(0)],
      ].flatMap(([how, paint]) => [
        [`${how} rect`, (canvas) => canvas.drawRect(BOX, paint)],
        [`${how} round rect`, (canvas) => canvas.drawRRect(ROUND, paint)],
      ]),
      ...['Butt', 'Round', 'Square'].map((cap) => [
        `${cap} line`,
        (canvas) => canvas.drawLine(12, 15, 50, 44, stroke(7, { strokeCap: StrokeCap[cap] })),
      ]),
      [
        'quad',
        (canvas) =>
          canvas.experimental_DrawEdgeAAQuad(
            BOX,
            [20, 13, 52, 20, 45, 49, 11, 40],
            QuadAAFlags.All,
            'teal',
          ),
      ],
      [
        'star',
        (canvas) =>
          canvas.drawPath(skia.Path.Polygon([32, 6, 48, 56, 6, 24, 58, 24, 16, 56], true), fill()),
      ],
    ])('%s', (name, draw) => {
      const [gpu, cpu] = both((canvas) => {
        canvas.rotate(degrees, 32, 32);
        draw(canvas);
      });
      expect(maxDifference(rgba(gpu), rgba(cpu))).toBeLessThanOrEqual(160);
      expect(meanDifference(rgba(gpu), rgba(cpu))).toBeLessThan(1.5);
      expect(Math.abs(coverage(gpu) / coverage(cpu) - 1)).toBeLessThan(
        name.startsWith('hairline') ? 0.15 : 0.02,
      );
    });
  });

  test.each([
    ['gradient', { shader: Shader.MakeRadialGradient([30, 30], 30, ['red', 'blue']) }],
    ['image shader', { shader: image.makeShader(skia.TileMode.Repeat, skia.TileMode.Mirror) }],
    [
      'SkSL',
      {
        shader: skia.RuntimeEffect.MakeForShader(
          'half4 main(float2 p) { return half4(p / 64, 0, 1); }',
        ).makeShader(),
      },
    ],
    ['colour filter', { colorFilter: skia.ColorFilter.MakeLuma() }],
    ['drop shadow', { imageFilter: ImageFilter.MakeDropShadow(4, 4, 3, 3, 'black') }],
  ])('a %s matches raster', (_, options) => {
    const [gpu, cpu] = both((canvas) =>
      canvas.drawPicture(
        recorded(64, 64, (inner) => inner.drawRect([10, 10, 50, 50], fill(options))),
      ),
    );
    expect(maxDifference(rgba(gpu), rgba(cpu))).toBeLessThanOrEqual(12);
  });

  test.each([
    [QuadAAFlags.None, 0, 0],
    [QuadAAFlags.Left, 0.25, 0],
    [QuadAAFlags.Right, 0, 0.25],
    [QuadAAFlags.All, 0.25, 0.25],
  ])('a quad with flags %d antialiases just those edges', (flags, left, right) => {
    const surface = drawnIn(context, 8, 4, (canvas) =>
      canvas.experimental_DrawEdgeAAQuad([1.75, 0, 6.25, 4], null, flags, 'black'),
    );
    expectPixels(surface, (x) => black([0, left, 1, 1, 1, 1, right, 0][x]));
  });

  test('drawPixels and shared images let the bytes be reused at once', () => {
    const [gpu, cpu] = both((canvas) => {
      const bytes = new Uint8Array(16 * 16 * 4);
      const shared = skia.Image.MakeRasterData(skia.ImageInfo.MakeN32Premul(16, 16), bytes);
      for (let i = 0; i < 4; i++) {
        bytes.set(noise(bytes.length, i).map((v, at) => (at % 4 === 3 ? 255 : v)));
        canvas.drawPixels([16 * i, 0], bytes, 16, 16, skia.PixelFormat.rgba8888);
        canvas.drawImage(shared, 16 * i, 16);
        bytes.fill(0);
      }
    });
    expect(rgba(gpu)).toEqual(rgba(cpu));
    expect(coverage(gpu)).toBe(64 * 32);
  });

  test('pixels are written, rescaled, converted to YUV and encoded as on raster', async () => {
    const bytes = noise(64 * 64 * 4).map((v, at) => (at % 4 === 3 ? 255 : v));
    const results = [];
    for (const surface of both(() => {})) {
      surface.writePixels(surface.imageInfo(), bytes);
      const out = [
        rgba(surface),
        rgba(skia.Image.decode(surface.encode())),
        rgba(skia.Image.decode(await surface.encodeAsync())),
      ];
      const how = [
        skia.RescaleGamma.Src,
        skia.RescaleMode.RepeatedLinear,
        (_, result) => out.push(Uint8Array.from(result.data(0))),
      ];
      surface.asyncRescaleAndReadPixels(surface.imageInfo().makeWH(8, 8), [0, 0, 32, 32], ...how);
      surface.asyncRescaleAndReadPixelsYUV420(0, null, [0, 0, 64, 64], [8, 8], ...how);
      results.push(out.map((list) => Buffer.from(list).toString('hex')));
    }
    expect(results[0]).toHaveLength(5);
    expect(results[0]).toEqual(results[1]);
  });

  test('a BlitPass copies between the GPU and memory', () => {
    const [from, to, raster] = [
      drawnIn(context, 4, 4, (canvas) => canvas.clear('red')),
      drawnIn(context, 4, 4),
      drawn(4, 4, () => {}),
    ];
    const pass = new skia.BlitPass();
    expect([pass.addCopy(from, to), pass.addCopy(to, raster), pass.encodeCommands()]).toEqual([
      true,
      true,
      true,
    ]);
    expectPixels(raster, () => RED);
  });
});
