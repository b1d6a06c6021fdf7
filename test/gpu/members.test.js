const skia = require('skia-direct');
const { DeferredDisplayListRecorder, DirectContext, SurfaceOrigin } = require('skia-direct/gpu');
const { BLUE, CLEAR, RED, expectPixels, imageOf } = require('../support/formula');
const { describeGpu, drawnIn } = require('../support/gpu');
const { drawn, rgba, rgbaInfo } = require('../support/pixels');

const { AlphaType, ColorType, Image, ImageInfo, Paint, Pixmap, Surface } = skia;
const { TopLeft, BottomLeft } = SurfaceOrigin;
const { FlushRead, FlushWrite } = Surface.BackendHandleAccess;
const shade = (x, y) => [x / 3, y / 3, 0, 1];
const image = imageOf(4, 4, shade);
const pixmap = new Pixmap(rgbaInfo(4, 4), rgba(image));
const info = rgbaInfo(4, 4);

test('a raster surface gives the "not supported" values', () => {
  const surface = drawn(4, 4, () => {});
  expect([surface.recordingContext(), surface.recorder(), surface.characterize()]).toEqual([
    null,
    null,
    null,
  ]);
  expect([
    surface.getBackendTexture(FlushRead).isValid(),
    surface.getBackendRenderTarget(FlushRead).isValid(),
  ]).toEqual([false, false]);
  expect([surface.getTextureHandle(FlushRead), surface.getRenderTargetHandle(FlushRead)]).toEqual([
    0,
    false,
  ]);
  expect([surface.wait([]), surface.flushAndSignalSemaphores([])]).toEqual([false, false]);
  expect([image.getTextureHandle(true), image.makeTextureImage(null, null)]).toEqual([null, null]);
  expectPixels(Image.MakeCrossContextFromPixmap(null, pixmap, false, null), shade);
  expectPixels(Image.MakeCrossContextFromEncoded(null, image.encode(), false, null), shade);
});

describeGpu('on the GPU', (context) => {
  const shaded = () => drawnIn(context, 4, 4, (canvas) => canvas.drawImage(image));

  test('render targets', () => {
    const props = new skia.SurfaceProps(0, skia.PixelGeometry.RGB_H);
    const plain = Surface.MakeRenderTarget(context, true, info, 0, props);
    expectPixels(plain, () => CLEAR);
    expect(plain.recordingContext()).toBe(context);
    expect([plain.characterize().origin(), plain.props().pixelGeometry]).toEqual([
      BottomLeft,
      skia.PixelGeometry.RGB_H,
    ]);
    expect(plain.peekPixels()).toBeNull();
    expect(plain.makeSurface(2, 3).recordingContext()).toBe(context);

    const rich = Surface.MakeRenderTarget(context, false, info, 1000, TopLeft, null, true);
    const kind = rich.characterize();
    expect([kind.origin(), kind.isMipMapped(), kind.sampleCount()]).toEqual([
      TopLeft,
      true,
      context.maxSurfaceSampleCountForColorType(ColorType.RGBA_8888),
    ]);
    rich.getCanvas().drawImage(image);
    rich.prepareForExternalIO();
    expectPixels(rich, shade);

    for (const bad of [
      info.makeWH(0, 4),
      info.makeWH(context.maxRenderTargetSize() + 1, 1),
      info.makeColorType(ColorType.Unknown),
    ]) {
      expect(Surface.MakeRenderTarget(context, true, bad)).toBeNull();
    }
    expect(() => Surface.MakeRenderTarget({}, true, info)).toThrow(/context.*DirectContext/);
  });

  test('surfaces over a texture', () => {
    const texture = context.createBackendTexture(4, 4, ColorType.RGBA_8888, 'red');
    const surface = Surface.MakeFromBackendTexture(
      context,
      texture,
      TopLeft,
      0,
      ColorType.RGBA_8888,
      null,
      null,
    );
    expectPixels(surface, () => RED);
    surface.getCanvas().drawImage(image);
    expect(surface.getTextureHandle(FlushRead)).toBe(texture.glName());
    expectPixels(
      Surface.MakeFromBackendTextureAsRenderTarget(context, texture, BottomLeft, 0, null, null),
      (x, y) => shade(x, 3 - y),
    );
    expectPixels(
      Surface.MakeFromBackendRenderTarget(
        context,
        surface.getBackendRenderTarget(FlushRead),
        TopLeft,
      ),
      shade,
    );

    const released = [];
    const next = context.createBackendTexture(4, 4);
    const replace = (by, name) =>
      surface.replaceBackendTexture(
        by,
        TopLeft,
        Surface.ContentChangeMode.Retain,
        (given) => released.push(given),
        name,
      );
    surface.getCanvas().translate(2, 0);
    expect([replace(context.createBackendTexture(5, 5), 'misfit'), replace(next, 'next')]).toEqual([
      false,
      true,
    ]);
    surface.getCanvas().drawRect([0, 0, 4, 4], new Paint('blue'));
    expectPixels(Image.MakeFromTexture(context, next, TopLeft), (x, y) =>
      x < 2 ? shade(x, y) : BLUE,
    );
    expect(released).toEqual(['misfit']);
    surface.dispose();
    expect(released).toEqual(['misfit', 'next']);
    expect(shaded().replaceBackendTexture(next, TopLeft)).toBe(false);
  });

  test('a surface’s own texture and framebuffer outlive it', () => {
    const surface = shaded();
    const before = surface.makeImageSnapshot();
    const target = surface.getBackendRenderTarget(FlushWrite);
    expect(surface.getRenderTargetHandle(FlushRead)).toBe(target.glName());
    const alias = Surface.MakeFromBackendRenderTarget(
      context,
      target,
      BottomLeft,
      ColorType.RGBA_8888,
      null,
      null,
    );
    alias.getCanvas().clear('red');
    alias.flush();
    expectPixels(surface, () => RED);
    expectPixels(before, shade);

    const texture = surface.getBackendTexture(FlushRead);
    surface.getCanvas().clear('blue');
    surface.dispose();
    context.freeGpuResources();
    expectPixels(Image.MakeFromTexture(context, texture, texture.origin()), () => RED);
  });

  test('images over a texture', () => {
    const texture = context.createBackendTexture(4, 4);
    expect([
      context.updateBackendTexture(texture, pixmap),
      texture.width(),
      texture.hasMipmaps(),
    ]).toEqual([true, 4, false]);
    const release = jest.fn();
    const borrowed = Image.MakeFromTexture(
      context,
      texture,
      TopLeft,
      ColorType.RGBA_8888,
      AlphaType.Premul,
      null,
      release,
      7,
    );
    expect(borrowed.getTextureHandle(true).glName()).toBe(texture.glName());
    const adopted = Image.MakeFromAdoptedTexture(context, texture, BottomLeft, AlphaType.Opaque);
    expect([texture.isValid(), adopted.isOpaque(), release.mock.calls]).toEqual([false, true, []]);
    borrowed.dispose();
    expect(release.mock.calls).toEqual([[7]]);
    context.flushAndSubmit(true);
    expectPixels(adopted, (x, y) => shade(x, 3 - y));
  });

  test('uploads', () => {
    const { backendTexture, backendTextureReleaseProc } = Image.MakeBackendTextureFromSkImage(
      context,
      image,
    );
    const mipmapped = Image.MakeCrossContextFromPixmap(context, pixmap, true, null);
    for (const made of [
      image.makeTextureImage(context, null),
      mipmapped,
      Image.MakeCrossContextFromEncoded(context, image.encode(), false, null),
      Image.MakeFromTexture(context, backendTexture, TopLeft),
    ]) {
      expect([
        made.isTextureBacked(),
        made.isValid(context),
        made.isValid(null),
        made.peekPixels(),
      ]).toEqual([true, true, false, null]);
      expectPixels(
        drawnIn(context, 4, 4, (canvas) => canvas.drawImage(made)),
        shade,
      );
    }
    expect(mipmapped.getTextureHandle(true).hasMipmaps()).toBe(true);
    backendTextureReleaseProc();
    expect(backendTexture.isValid()).toBe(false);
    expect(Image.MakeCrossContextFromEncoded(context, new Uint8Array(9), false, null)).toBeNull();
  });

  test('deferred texture data', () => {
    const usage = (level) => [
      new skia.ImageDeferredTextureImageUsageParams(
        new skia.Matrix(),
        skia.FilterQuality.Low,
        level,
      ),
    ];
    const roundTrip = (level, cut = 0) => {
      const buffer = new Uint8Array(
        image.getDeferredTextureImageData(context.threadSafeProxy(), usage(level), null),
      );
      expect(
        image.getDeferredTextureImageData(context.threadSafeProxy(), usage(level), buffer),
      ).toBe(buffer.length);
      return Image.MakeFromDeferredTextureImageData(
        context,
        buffer.subarray(0, buffer.length - cut),
        true,
      );
    };
    expectPixels(roundTrip(0), shade);
    expectPixels(roundTrip(1), (x, y) => shade(2 * x + 0.5, 2 * y + 0.5));
    expect(roundTrip(0, 1)).toBeNull();
    expect(
      roundTrip(0).getDeferredTextureImageData(context.threadSafeProxy(), usage(0), null),
    ).toBe(0);
  });

  test('YUV and NV12 textures follow JPEG’s formula', () => {
    const plane = (side, type, bytes) =>
      context.createBackendTexture(
        new Pixmap(ImageInfo.Make(side, side, type, AlphaType.Opaque), Uint8Array.from(bytes)),
      );
    const luma = Array.from({ length: 16 }, (_, i) => 60 + 8 * i);
    const y = plane(4, ColorType.Gray_8, luma);
    const [u, v] = [100, 160].map((value) => plane(2, ColorType.Gray_8, Array(4).fill(value)));
    const uv = plane(2, ColorType.R8G8_unorm, Array(4).fill([100, 160]).flat());
    const color = (px, py) =>
      [1.402 * 32, 0.344 * 28 - 0.714 * 32, -1.772 * 28, 255].map(
        (add) => (luma[4 * py + px] + add) / 255,
      );
    const JPEG = 0;
    expectPixels(
      Image.MakeFromYUVTexturesCopy(
        context,
        JPEG,
        [y, u, v],
        [
          [4, 4],
          [2, 2],
          [2, 2],
        ],
        TopLeft,
      ),
      color,
      2,
    );
    const copy = Image.MakeFromNV12TexturesCopy(
      context,
      JPEG,
      [y, uv],
      [
        [4, 4],
        [2, 2],
      ],
      TopLeft,
    );
    expect(Image.MakeFromYUVTexturesCopy(context, JPEG, [u, y, v], null, TopLeft)).toBeNull();
    context.deleteBackendTexture(y);
    expectPixels(copy, color, 2);
  });

  test('deferred display lists', () => {
    const surface = shaded();
    const kind = surface.characterize();
    const recorder = new DeferredDisplayListRecorder(kind);
    const canvas = recorder.getCanvas();
    canvas.drawImage(surface.makeImageSnapshot(), 2, 0);
    const list = recorder.detach();
    expect(() => canvas.clear('red')).toThrow(/disposed/);

    const [before, fresh] = [
      surface.makeImageSnapshot(),
      Surface.MakeRenderTarget(context, kind, true),
    ];
    expect([fresh.isCompatible(kind), fresh.isCompatible(kind.createResized(5, 4))]).toEqual([
      true,
      false,
    ]);
    expect([surface.draw(list), fresh.draw(list)]).toEqual([true, true]);
    expectPixels(surface, (x, y) => shade(x % 2, y));
    expectPixels(fresh, (x, y) => (x < 2 ? CLEAR : shade(x - 2, y)));
    expectPixels(before, shade);

    const other = DirectContext.MakeGL();
    for (const misfit of [drawn(4, 4, () => {}), drawnIn(context, 5, 4), drawnIn(other, 4, 4)])
      expect(misfit.draw(list)).toBe(false);
    other.dispose();
  });

  test('the context reports and frees its memory', () => {
    context.setResourceCacheLimit(1 << 26);
    const surface = drawnIn(context, 512, 512, (canvas) => canvas.clear('red'));
    expect(context.flushAndSubmit(true)).toBe(true);
    const { bytes } = context.getResourceCacheUsage();
    surface.dispose();
    context.checkAsyncWorkCompletion();
    context.freeGpuResources();
    expect(bytes - context.getResourceCacheUsage().bytes).toBeGreaterThanOrEqual(512 * 512 * 4);
    expect(context.getResourceCacheLimit()).toBe(1 << 26);
    expect([
      context.colorTypeSupportedAsImage(ColorType.Gray_8),
      context.colorTypeSupportedAsSurface(ColorType.Gray_8),
    ]).toEqual([true, false]);
    expect(context.renderer()).toMatch(/\w/);
  });
});
