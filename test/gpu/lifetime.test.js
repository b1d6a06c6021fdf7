const skia = require('skia-direct');
const { DeferredDisplayListRecorder, DirectContext, SurfaceOrigin } = require('skia-direct/gpu');
const { runInChild, runNode } = require('../support/child');
const { RED, expectPixels, filled, imageOf } = require('../support/formula');
const { describeGpu, drawnIn } = require('../support/gpu');
const { SANITIZED } = require('../support/optional');
const { drawn, recorded } = require('../support/pixels');

const { Image, ImageFilter, Paint, Surface } = skia;
const shade = (x, y) => [x / 3, y / 3, 0, 1];
const shaded = (context) =>
  drawnIn(context, 4, 4, (canvas) => canvas.drawImage(imageOf(4, 4, shade)));

test('a program that draws on the CPU loads no GL library and no GPU module', () => {
  const loaded = runInChild(() => {
    const surface = require('skia-direct').Surface.MakeRasterN32Premul(4, 4);
    surface.flush();
    surface.draw(surface.getCanvas());
    surface.makeImageSnapshot().isValid(surface.recordingContext());
    return [...Object.keys(require.cache), ...process.report.getReport().sharedObjects];
  });
  expect(
    loaded.filter((name) => /lib.gpu.|parts.(native-generated-)?gpu-|libE?GL/.test(name)),
  ).toEqual([]);
});

test('without EGL the error says what to install', () => {
  expect(() => DirectContext.MakeGL({ eglLibrary: 'libEGL-absent.so' })).toThrow(
    expect.objectContaining({
      code: 'ERR_SKIA_GPU',
      message: expect.stringMatching(/libEGL-absent.so.*libegl-mesa0/),
    }),
  );
});

describeGpu('lifetime', (context) => {
  test('a callback in the middle of a draw cannot take its context away', () => {
    const other = DirectContext.MakeGL();
    const [elsewhere, doomed, sibling] = [shaded(other), shaded(other), shaded(context)];
    const picture = recorded(4, 4, (canvas) => {
      canvas.clear('blue');
      canvas.drawPaint(new Paint('red'));
    });
    const codeOf = (action) => {
      try {
        action();
      } catch (error) {
        return error.code;
      }
      return 'allowed';
    };
    const codes = [];
    const actions = [
      () => DirectContext.MakeGL(),
      () => context.dispose(),
      () => other.flush(),
      () => elsewhere.getCanvas().clear('red'),
      () => doomed.dispose(),
      () => sibling.getCanvas().clear('red'),
    ];
    const surface = drawnIn(context, 4, 4, (canvas) =>
      picture.playback(canvas, () => void (codes.length || codes.push(...actions.map(codeOf)))),
    );

    expect(codes).toEqual([...Array(4).fill('ERR_SKIA_BUSY'), 'allowed', 'allowed']);
    for (const each of [surface, sibling]) expectPixels(each, () => RED);
    expectPixels(elsewhere, shade);
    other.dispose();
  });

  test('a context disposed before its objects', () => {
    const own = DirectContext.MakeGL();
    const [surface, texture, survivor] = [
      shaded(own),
      own.createBackendTexture(4, 4),
      shaded(context),
    ];
    const [canvas, image, kind] = [
      surface.getCanvas(),
      surface.makeImageSnapshot(),
      surface.characterize(),
    ];
    const wrapped = Surface.MakeFromBackendTexture(own, texture, SurfaceOrigin.TopLeft, 0);
    const [recorder, finished] = [
      new DeferredDisplayListRecorder(kind),
      new DeferredDisplayListRecorder(kind),
    ];
    const list = finished.detach();
    surface.draw(list);
    const shader = image.makeShader();
    canvas.saveLayer();
    canvas.drawImage(image);
    recorder.getCanvas().drawImage(image);
    own.dispose();
    own.dispose();

    for (const use of [
      () => canvas.restore(),
      () => surface.flush(),
      () => wrapped.encode(),
      () => image.encode(),
      () => survivor.getCanvas().drawImage(image),
      () => texture.width(),
      () => survivor.draw(recorder.detach()),
      () => survivor.draw(list),
      () => own.flush(),
    ]) {
      expect(use).toThrow(expect.objectContaining({ code: 'ERR_SKIA_DISPOSED' }));
    }
    expect([own.abandoned(), context.abandoned(), image.isValid(context)]).toEqual([
      true,
      false,
      false,
    ]);
    for (const object of [texture, wrapped, image, surface, recorder, list, kind]) object.dispose();
    expectPixels(filled(4, 4, { shader }), shade);
    expectPixels(survivor, shade);
  });

  test('two contexts, interleaved and drawing each other’s images', () => {
    const other = DirectContext.MakeGL();
    const surfaces = [drawnIn(context, 4, 4), drawnIn(other, 4, 4)];
    for (let x = 0; x < 4; x++) {
      surfaces.forEach((surface, i) => {
        const foreign = shaded([other, context][i]);
        const image = foreign.makeImageSnapshot([x, 0, x + 1, 4]);
        surface.getCanvas().drawImage(image, x, 0);
        foreign.dispose();
        image.dispose();
        if (x % 2) surface.flush();
      });
    }
    for (const surface of surfaces) expectPixels(surface, shade);

    const image = surfaces[0].makeImageSnapshot();
    const texture = image.getTextureHandle(true);
    expect(image.isValid(other)).toBe(false);
    expect([
      image.makeTextureImage(other, null),
      Image.MakeFromTexture(other, texture, 0),
      Surface.MakeFromBackendTexture(other, texture, 0, 0),
      Image.MakeBackendTextureFromSkImage(other, image),
    ]).toEqual([null, null, null, null]);
    other.dispose();
  });

  test.each([
    ['a raster canvas', (image) => drawn(4, 4, (canvas) => canvas.drawImage(image))],
    ['a picture', (image) => recorded(4, 4, (canvas) => canvas.drawImage(image)).toImage(4, 4)],
    ['a shader', (image) => filled(4, 4, { shader: image.makeShader() })],
    ['a filter', (image) => filled(4, 4, { imageFilter: ImageFilter.MakeImage(image) })],
    ['a subset', (image) => image.makeSubset([0, 0, 3, 3])],
    ['memory', (image) => image.makeNonTextureImage()],
    ['a file', (image) => Image.decode(image.encode())],
    ['a job', (image) => image.encodeAsync().then(Image.decode)],
  ])('a texture image goes into %s, which outlives the context', async (_, use) => {
    const own = DirectContext.MakeGL();
    const result = use(shaded(own).makeImageSnapshot());
    own.dispose();
    expectPixels(await result, shade);
  });

  test('a snapshot keeps its content, and a surface can draw itself', () => {
    const surface = shaded(context);
    const snapshot = surface.makeImageSnapshot();
    surface.draw(surface.getCanvas(), 2, 0);
    surface.getCanvas().discard();
    surface.getCanvas().drawRect([0, 0, 4, 1], new Paint('red'));
    expectPixels(surface, (x, y) => (y ? shade(x % 2, y) : RED));
    expectPixels(snapshot, shade);
  });

  const WORK = `
    const { ImageInfo, Paint, Surface } = require('skia-direct');
    const context = require('skia-direct/gpu').DirectContext.MakeGL();
    const surface = Surface.MakeRenderTarget(context, true, ImageInfo.MakeN32Premul(256, 256));
    const paint = new Paint({ antiAlias: true });
    const draw = () => (surface.getCanvas().drawCircle(99, 99, 99, paint), surface.flush());
    draw();
    globalThis.kept = [surface.makeImageSnapshot(), context.createBackendTexture(4, 4)];`;

  test('workers that end, exit or are terminated with work pending', () => {
    const codes = runInChild(
      (work) => {
        const { Worker } = require('node:worker_threads');
        const endings = [
          '',
          'process.exit(3)',
          'require("node:worker_threads").parentPort.postMessage(0); for (;;) draw()',
        ];
        return Promise.all(
          endings.map(
            (ending) =>
              new Promise((resolve, reject) => {
                const worker = new Worker(work + ending, { eval: true });
                worker
                  .on('message', () => worker.terminate())
                  .on('error', reject)
                  .on('exit', resolve);
              }),
          ),
        );
      },
      { args: [WORK] },
    );
    expect(codes).toEqual([0, 3, 1]);
  });

  test.each(['', 'process.exit(0)'])('a process that ends with work pending: %s', (ending) => {
    expect(runNode(['-e', WORK + ending])).toMatchObject({ status: 0, signal: null });
  });

  (SANITIZED ? test.skip : test)('forgotten surfaces and unflushed frames do not pile up', () => {
    const growth = runInChild(() => {
      const { ImageInfo, PixelFormat, Surface } = require('skia-direct');
      const own = require('skia-direct/gpu').DirectContext.MakeGL();
      const make = () => Surface.MakeRenderTarget(own, true, ImageInfo.MakeN32Premul(1024, 1024));
      const canvas = make().getCanvas();
      const frame = new Uint8Array(4 << 20).fill(128);
      canvas.clipRect([0, 0, 8, 8]);
      const start = process.memoryUsage.rss();
      for (let i = 0; i < 300; i++)
        canvas.drawPixels([0, 0], frame, 1024, 1024, PixelFormat.rgba8888);
      for (let i = 0; i < 300; i++) make().flush();
      return require('./test/support/peak-memory').peakMegabytes() * 2 ** 20 - start;
    });
    expect(growth).toBeLessThan(800 << 20);
  });
});
