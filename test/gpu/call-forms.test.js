// The forms of Skia's reference and headers that need a GPU.

const skia = require('skia-direct');
const { DirectContext, SurfaceOrigin } = require('skia-direct/gpu');
const { testForms } = require('../support/forms');
const { describeGpu, drawnIn } = require('../support/gpu');
const { maxDifference, noise, pixelAt, rgba, rgbaInfo } = require('../support/pixels');

const { AlphaType, Bitmap, ColorSpace, ColorType, Image, ImageFilter, Pixmap } = skia;

describeGpu('call forms on the GPU', (context) => {
  const bytes = noise(40 * 30 * 4).map((value, i) => (i % 4 === 3 ? 255 : value));
  const raster = () => Image.MakeRasterCopy(new Pixmap(rgbaInfo(40, 30), bytes));
  const texture = () => raster().makeTextureImage(context);

  function adopted(type, ...format) {
    const backend = context.createBackendTexture(2, 2, type, 'red');
    const image = Image.MakeFromAdoptedTexture(context, backend, SurfaceOrigin.TopLeft, ...format);
    return [image.colorType(), image.alphaType()];
  }

  const { Alpha_8, RGBA_8888 } = ColorType;
  const { Opaque, Premul, Unpremul } = AlphaType;
  testForms([
    [
      'MakeFromAdoptedTexture(…, colorType)',
      () => adopted(RGBA_8888, RGBA_8888),
      [RGBA_8888, Premul],
    ],
    ['MakeFromAdoptedTexture(…, Alpha_8)', () => adopted(Alpha_8, Alpha_8), [Alpha_8, Premul]],
    ['MakeFromAdoptedTexture(…, alphaType)', () => adopted(RGBA_8888, Opaque), [RGBA_8888, Opaque]],
    [
      'MakeFromAdoptedTexture(…, colorType, alphaType)',
      () => adopted(RGBA_8888, RGBA_8888, Unpremul),
      [RGBA_8888, Unpremul],
    ],
    [
      'MakeBackendTextureFromSkImage(…, outs)',
      () => Image.MakeBackendTextureFromSkImage(context, raster(), {}, {}),
      /\{ backendTexture, backendTextureReleaseProc \} =/,
    ],
    [
      'getTextureHandle(flush, origin)',
      () => {
        const out = {};
        drawnIn(context, 2, 2).makeImageSnapshot().getTextureHandle(false, out);
        return out;
      },
      { origin: SurfaceOrigin.BottomLeft },
    ],
    [
      'getRenderTargetHandle(out, access)',
      () => {
        const out = {};
        return [drawnIn(context, 2, 2).getRenderTargetHandle(out, 0), out.backendObject > 0];
      },
      [true, true],
    ],
    [
      'makeTextureImage(context, mipmapped)',
      () => raster().makeTextureImage(context, true).getTextureHandle().hasMipmaps(),
      true,
    ],
    [
      'makeSubset(context, subset, { fMipmapped })',
      () =>
        texture()
          .makeSubset(context, [0, 0, 8, 8], { fMipmapped: true })
          .getTextureHandle()
          .hasMipmaps(),
      true,
    ],
    [
      'makeSubset(outside)',
      () => [texture().makeSubset([0, 0, 41, 1]), texture().makeSubset([1, 1, 1, 1])],
      [null, null],
    ],
    [
      'makeWithFilter(clipped away)',
      () => texture().makeWithFilter(ImageFilter.MakeOffset(1, 1), [0, 0, 9, 9], [50, 50, 60, 60]),
      null,
    ],
    [
      'readPixels(context, pixmap, x, y)',
      () => {
        const pixmap = new Pixmap(rgbaInfo(1, 1), new Uint8Array(4));
        return [texture().readPixels(context, pixmap, 1, 0), pixmap.addr()];
      },
      [true, [...bytes.subarray(4, 8)]],
    ],
    [
      'getDeferredTextureImageData(proxy, params, paramCnt, buffer)',
      () => {
        const params = [1, 0].map(
          (level) => new Image.DeferredTextureImageUsageParams(new skia.Matrix(), 0, level),
        );
        const pack = (buffer) =>
          raster().getDeferredTextureImageData(context.threadSafeProxy(), params, 1, buffer);
        const buffer = new Uint8Array(pack(null));
        pack(buffer);
        return Image.MakeFromDeferredTextureImageData(context, buffer, true).dimensions();
      },
      [20, 15],
    ],
  ]);

  test('wrapping a texture without a context gives null, and runs the release proc', () => {
    const [backend, release] = [context.createBackendTexture(2, 2), jest.fn()];
    expect([
      Image.MakeFromTexture(null, backend, 0, Premul, null, release),
      Image.MakeFromAdoptedTexture(null, backend, 0),
      skia.Surface.MakeFromBackendTexture(null, backend, 0, 0),
    ]).toEqual([null, null, null]);
    expect([release.mock.calls.length, backend.isValid()]).toEqual([1, true]);
  });

  test('a canvas knows its context, and makes surfaces there', () => {
    const canvas = drawnIn(context, 2, 2).getCanvas();
    expect(canvas.recordingContext()).toBe(context);
    expect([canvas.peekPixels(), canvas.accessTopLayerPixels()]).toEqual([null, null]);
    const made = canvas.makeSurface(rgbaInfo(3, 5), { flags: 1 });
    expect([made.recordingContext() === context, made.height(), made.props().flags]).toEqual([
      true,
      5,
      1,
    ]);
  });

  test('a bitmap is drawn as it was at each call', () => {
    const bitmap = new Bitmap();
    bitmap.allocPixels(rgbaInfo(1, 1));
    const surface = drawnIn(context, 3, 1, (canvas) => {
      for (const x of [0, 1, 2]) {
        bitmap.getPixels().set([x, 0, 0, 255]);
        canvas.drawBitmap(bitmap, x, 0);
      }
      bitmap.dispose();
      canvas.flush();
    });
    expect([0, 1, 2].map((x) => pixelAt(surface, x, 0)[0])).toEqual([0, 1, 2]);
  });

  describe.each([
    ['an upload', texture],
    [
      'a snapshot',
      () => drawnIn(context, 40, 30, (canvas) => canvas.drawImage(raster())).makeImageSnapshot(),
    ],
  ])('what is made from %s stays on the GPU', (_, make) => {
    test.each([
      ['makeSubset', (image) => image.makeSubset([3, 5, 20, 11]), 0],
      ['makeSubset of the whole', (image) => image.makeSubset([0, 0, 40, 30]), 0],
      ['makeColorSpace', (image) => image.makeColorSpace(ColorSpace.MakeSRGBLinear()), 1],
    ])('%s', (_, derive, tolerance) => {
      const result = derive(make());
      expect(result.isTextureBacked()).toBe(true);
      expect(maxDifference(rgba(result), rgba(derive(raster())))).toBeLessThanOrEqual(tolerance);
    });

    test('makeWithFilter, with nothing around the result', () => {
      const filter = ImageFilter.MakeDilate(2, 1);
      const [gpu, cpu] = [make(), raster()].map((image) =>
        image.makeWithFilter(filter, [3, 5, 20, 11]),
      );
      expect(gpu.image.isTextureBacked()).toBe(true);
      expect([...gpu.outSubset, ...gpu.offset]).toEqual([...gpu.image.bounds(), 1, 4]);
      expect(rgba(gpu.image)).toEqual(rgba(cpu.image.makeSubset(cpu.outSubset)));
    });
  });

  test('a subset is made in its texture’s context, whichever is in use, and outlives it', () => {
    const other = DirectContext.MakeGL();
    const source = raster().makeTextureImage(other);
    drawnIn(context, 1, 1);
    const part = source.makeSubset([1, 0, 2, 1]);
    expect([part.isValid(other), part.isValid(context), part.isAlphaOnly()]).toEqual([
      true,
      false,
      false,
    ]);
    const smaller = part.makeSubset([0, 0, 1, 1]);
    other.dispose();
    for (const image of [
      part,
      smaller,
      part.makeSubset([0, 0, 1, 1]),
      part.makeTextureImage(context),
    ])
      expect([...rgba(image)]).toEqual([...bytes.subarray(4, 8)]);
  });
});
