// The forms of Skia's reference and headers, for canvases, surfaces and pictures.

const skia = require('skia-direct');
const { testForms } = require('../support/forms');
const { drawn, noise, pixelAt, recorded, rgba, rgbaInfo } = require('../support/pixels');

const { AlphaType, Bitmap, BlendMode, Canvas, FilterMode, Image, Paint, Picture, Pixmap } = skia;
const { Font, PixelGeometry, Surface, SurfaceProps, Vertices } = skia;

const surface = () => Surface.MakeRaster(rgbaInfo(4, 3));
const recording = () => new skia.PictureRecorder().beginRecording(4, 3);

function bitmapOf(width, height) {
  const bitmap = new Bitmap();
  const bytes = noise(width * height * 4).map((value, i) => (i % 4 === 3 ? 255 : value));
  bitmap.installPixels(rgbaInfo(width, height), bytes);
  return bitmap;
}

describe('another form draws the same as ours', () => {
  const bitmap = bitmapOf(6, 6);
  const image = Image.MakeFromBitmap(bitmap);
  const paint = new Paint({ color: 0x80ff8040, strokeWidth: 2 });
  const font = new skia.Font(skia.Typeface.MakeDefault(), 12);
  const [src, dst] = [
    [1, 1, 4, 4],
    [2, 1, 15, 14],
  ];
  const { Fast } = Canvas.SrcRectConstraint;
  const { Linear, Nearest } = FilterMode;
  const points = [
    [2, 2],
    [14, 3],
    [3, 14],
    [15, 15],
  ];
  const three = points.slice(0, 3);
  const colors = [0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff];
  const mesh = Vertices.MakeCopy(0, three, null, colors.slice(0, 3));
  const patch = [
    0, 0, 5, 0, 10, 0, 15, 0, 15, 5, 15, 10, 15, 15, 10, 15, 5, 15, 0, 15, 0, 10, 0, 5,
  ];
  const lattice = { xDivs: [2, 4], yDivs: [1, 3] };
  const sprites = [image, [1, 0, 0, 0, 1, 0, 8, 8], [src, src]];
  const sprite = [image, [1, 0, 0, 0], [src]];
  const tinted = [...sprite, [colors[0]], BlendMode.Screen, null, null, paint];
  const glyphs = [40, 41];

  // The name and arguments of a form, then those that it has to match.
  const FORMS = [
    ['drawBitmap', [bitmap, 3, 2], 'drawImage', [image, 3, 2]],
    ['drawBitmap', [bitmap, 3, 2, null], 'drawImage', [image, 3, 2]],
    ['drawBitmap', [bitmap, 3, 2, paint], 'drawImage', [image, 3, 2, null, paint]],
    ['drawBitmap', [bitmap, 0.5, 2, Linear, paint], 'drawImage', [image, 0.5, 2, Linear, paint]],
    ['drawBitmapRect', [bitmap, dst, null], 'drawImageRect', [image, dst]],
    ['drawBitmapRect', [bitmap, dst, paint, Fast], 'drawImageRect', [image, dst, null, paint]],
    ['drawBitmapRect', [bitmap, src, dst, paint], 'drawImageRect', [image, src, dst, null, paint]],
    ['drawBitmapRect', [bitmap, src, dst, null, Fast], 'drawImageRect', [image, src, dst]],
    ['drawBitmapNine', [bitmap, src, dst, null], 'drawImageNine', [image, src, dst]],
    ['drawImageNine', [image, src, dst, paint], 'drawImageNine', [image, src, dst, Nearest, paint]],
    [
      'drawBitmapLattice',
      [bitmap, lattice, dst, paint],
      'drawImageLattice',
      [image, lattice, dst, Nearest, paint],
    ],
    [
      'drawImageLattice',
      [image, { fXDivs: [2, 4, 5], fXCount: 2, fYDivs: [1, 3], fYCount: 2 }, dst],
      'drawImageLattice',
      [image, lattice, dst],
    ],
    ['drawPoints', [2, 3, points, paint], 'drawPoints', [2, three, paint]],
    [
      'drawPoints',
      [2, 3, Float32Array.from(points.flat()), paint],
      'drawPoints',
      [2, three, paint],
    ],
    [
      'drawAtlas',
      [...sprites, 1, null, paint],
      'drawAtlas',
      [...sprite, null, null, null, null, paint],
    ],
    [
      'drawAtlas',
      [...sprites, 1, Nearest, null, paint],
      'drawAtlas',
      [...sprite, null, null, null, null, paint],
    ],
    ['drawAtlas', [...sprites, colors, 1, BlendMode.Screen, null, paint], 'drawAtlas', tinted],
    [
      'drawAtlas',
      [...sprites, colors, 1, BlendMode.Screen, Nearest, null, paint],
      'drawAtlas',
      tinted,
    ],
    ['drawVertices', [mesh, paint], 'drawVertices', [mesh, BlendMode.Modulate, paint]],
    [
      'drawVertices',
      [Vertices.MakeCopy(0, 3, points, null, colors), paint],
      'drawVertices',
      [mesh, paint],
    ],
    [
      'drawVertices',
      [Vertices.MakeCopy(0, 4, points, null, colors, 3, [0, 1, 2, 1, 2, 3]), paint],
      'drawVertices',
      [mesh, paint],
    ],
    [
      'drawPatch',
      [patch, colors, null, paint],
      'drawPatch',
      [patch, colors, null, BlendMode.Modulate, paint],
    ],
    [
      'drawGlyphs',
      [1, glyphs, points, [0, 9], font, paint],
      'drawGlyphs',
      [[40], [points[0]], [0, 9], font, paint],
    ],
  ];

  test.each(FORMS)('%s, row %#', (name, args, ourName, ourArgs) => {
    const expected = rgba(drawn(16, 16, (canvas) => canvas[ourName](...ourArgs)));
    expect(expected.some(Boolean)).toBe(true);
    expect(rgba(drawn(16, 16, (canvas) => canvas[name](...args)))).toEqual(expected);
  });
});

describe('drawing a bitmap', () => {
  const RED = [255, 0, 0, 255];
  const BLUE = [0, 0, 255, 255];

  function redThenBlue(canvas) {
    const bitmap = bitmapOf(1, 1);
    bitmap.eraseColor('red');
    canvas.drawBitmap(bitmap, 0, 0);
    const shader = bitmap.makeShader(skia.TileMode.Repeat, skia.TileMode.Repeat);
    bitmap.getPixels().set(BLUE);
    canvas.drawBitmap(bitmap, 1, 0);
    bitmap.dispose();
    canvas.drawRect([2, 0, 3, 1], new Paint().setShader(shader));
  }

  test.each([
    ['a raster canvas', () => drawn(3, 1, redThenBlue)],
    ['a picture', () => recorded(3, 1, redThenBlue).toImage(3, 1)],
  ])('%s and a shader have the pixels as they were at the call', (_, draw) => {
    expect([...rgba(draw())]).toEqual([...RED, ...BLUE, ...RED]);
  });

  test('a picture keeps one copy of a bitmap that it draws many times', () => {
    const bitmap = bitmapOf(64, 64);
    const sizeWith = (count) =>
      recorded(64, 64, (canvas) => {
        for (let i = 0; i < count; i++) canvas.drawBitmap(bitmap, i, 0);
      }).serialize().length;
    expect(sizeWith(10)).toBeLessThan(1.2 * sizeWith(1));
  });

  test('follows a change of the pixels, of the format and of the part', () => {
    const bitmap = bitmapOf(2, 1);
    const first = () =>
      pixelAt(
        drawn(1, 1, (canvas) => canvas.drawBitmap(bitmap)),
        0,
        0,
      );
    first();
    bitmap.setPixels(Uint8Array.of(100, 0, 0, 51, ...BLUE));
    bitmap.setAlphaType(AlphaType.Unpremul);
    expect(first()).toEqual([20, 0, 0, 51]);
    bitmap.extractSubset(bitmap, [1, 0, 2, 1]);
    expect(first()).toEqual(BLUE);
    bitmap.reset();
    expect(first()).toEqual([0, 0, 0, 0]);
  });

  test('onto itself reads the pixels from before the draw', () => {
    const bitmap = bitmapOf(1, 8);
    const before = [...bitmap.getPixels()];
    new Canvas(bitmap).drawBitmap(bitmap, 0, 1);
    expect([...bitmap.getPixels().subarray(4)]).toEqual(before.slice(0, -4));
  });
});

describe('Canvas', () => {
  const LCD = new SurfaceProps(0, PixelGeometry.RGB_H);

  function allocated() {
    const allocator = {
      allocHandle: (info, rec) =>
        Boolean((rec.fPixels = new Uint8Array(info.computeMinByteSize()))),
      updateHandle() {},
    };
    return skia.RasterHandleAllocator.MakeCanvas(allocator, rgbaInfo(4, 3));
  }

  describe.each([
    ['a surface', () => surface().getCanvas()],
    ['a bitmap', () => new Canvas(bitmapOf(4, 3))],
    ['bytes', () => Canvas.MakeRasterDirect(rgbaInfo(4, 3), new Uint8Array(48), 0)],
    ['words', () => Canvas.MakeRasterDirectN32(4, 3, new Uint32Array(12), 16)],
    ['an allocator', allocated],
  ])('on %s', (_, make) => {
    test('peekPixels and accessTopLayerPixels are live', () => {
      const [canvas, pixmap] = [make(), new Pixmap()];
      const top = canvas.accessTopLayerPixels();
      expect([canvas.peekPixels(pixmap), canvas.recordingContext()]).toEqual([true, null]);
      canvas.clear('white');
      canvas.drawPoint(1, 1, new Paint());
      canvas.flush();
      const row = [...pixmap.addr32(0, 1).subarray(0, 3)];
      expect(row).toEqual([0xffffffff, 0xff000000, 0xffffffff]);
      expect([top.pixels[20], top.pixels[24], top.rowBytes, ...top.origin]).toEqual([
        0, 255, 16, 0, 0,
      ]);
    });

    test('makeSurface gives a raster surface', () => {
      const made = make().makeSurface(rgbaInfo(2, 5), LCD);
      expect([made.peekPixels().height(), made.props()]).toEqual([5, LCD]);
      expect(make().makeSurface(rgbaInfo(0, 5))).toBeNull();
    });
  });

  test.each([
    ['a recording', recording, [4, 3]],
    ['a null surface', () => Surface.MakeNull(4, 3).getCanvas(), [4, 3]],
    ['new Canvas(width, height)', () => new Canvas(4, 3), [4, 3]],
    ['new Canvas()', () => new Canvas(), [0, 0]],
  ])('%s has a size and no pixels', (_, make, size) => {
    const canvas = make();
    canvas.drawBitmap(bitmapOf(1, 1));
    canvas.flush();
    expect([...canvas.getBaseLayerSize()]).toEqual(size);
    expect([
      canvas.peekPixels(),
      canvas.accessTopLayerPixels(),
      canvas.makeSurface(rgbaInfo(1, 1)),
      canvas.getGrContext(),
      canvas.recorder(),
    ]).toEqual([null, null, null, null, null]);
  });

  function inLayer(canvas) {
    canvas.saveLayer([1, 2, 3, 3], null);
    return canvas;
  }

  testForms([
    [
      'accessTopLayerPixels() in a layer of Skia’s',
      () => inLayer(surface().getCanvas()).accessTopLayerPixels(),
      null,
    ],
    [
      'accessTopLayerPixels() in an allocator’s layer',
      () => {
        const { info, origin } = inLayer(allocated()).accessTopLayerPixels();
        return [info.dimensions(), origin];
      },
      [
        [2, 1],
        [1, 2],
      ],
    ],
    ['peekPixels() in a layer', () => inLayer(allocated()).peekPixels().dimensions(), [4, 3]],
    [
      'accessTopLayerPixels(info, rowBytes)',
      () => recording().accessTopLayerPixels({}, {}),
      /\{ pixels, info, rowBytes, origin \} =/,
    ],
    ['getBaseProps()', () => new Canvas(1, 1, LCD).getBaseProps(), LCD],
    ['getTopProps()', () => new Canvas(bitmapOf(1, 1), LCD).getTopProps(), LCD],
    [
      'get…ClipBounds(bounds)',
      () => {
        const [canvas, local, device] = [new Canvas(4, 3), new skia.Rect(), new skia.IRect()];
        return [
          canvas.getLocalClipBounds(local),
          local,
          canvas.getDeviceClipBounds(device),
          device,
        ];
      },
      [true, [-1, -1, 5, 4], true, [0, 0, 4, 3]],
    ],
    ['getDeviceClipBounds(bounds) of nothing', () => new Canvas().getDeviceClipBounds([]), false],
    [
      'saveLayer({ fBounds, fPaint })',
      () => {
        const target = drawn(2, 1, (canvas) => {
          canvas.saveLayer({ fBounds: [0, 0, 1, 1], fPaint: new Paint({ color: 0x80000000 }) });
          canvas.drawColor('black');
          canvas.restore();
        });
        return rgba(target);
      },
      [0, 0, 0, 128, 0, 0, 0, 0],
    ],
    [
      'saveLayer({ fFilters })',
      () => recording().saveLayer({ fFilters: [null] }),
      /one image filter/,
    ],
    [
      'drawGlyphs(…, clusters, utf8text, …)',
      () => recording().drawGlyphs([1], [0, 0], [0], 'a', [0, 0], new Font(), new Paint()),
      /drawGlyphs\(glyphs, positions, origin/,
    ],
    [
      'readPixels(info, null, …)',
      () => surface().getCanvas().readPixels(rgbaInfo(1, 1), null, 4, 0, 0),
      false,
    ],
    [
      'writePixels(info, null, …)',
      () => surface().getCanvas().writePixels(rgbaInfo(1, 1), null, 4, 0, 0),
      false,
    ],
    [
      'MakeRasterDirect(info, null, rowBytes)',
      () => Canvas.MakeRasterDirect(rgbaInfo(1, 1), null, 4),
      null,
    ],
    [
      'drawArc(arc, paint)',
      () => recording().drawArc({ fOval: [0, 0, 1, 1] }, new Paint()),
      /drawArc\(oval, startAngle/,
    ],
    [
      'experimental_DrawEdgeAAImageSet(set, count, …)',
      () => recording().experimental_DrawEdgeAAImageSet([], 0, null, null, {}),
      /\[\{ image, src/,
    ],
    [
      'MakeCanvas(null, info)',
      () => skia.RasterHandleAllocator.MakeCanvas(null, rgbaInfo(1, 1)),
      null,
    ],
    ['PixelFormat', () => Canvas.PixelFormat, skia.PixelFormat],
  ]);

  test('a count past the list is refused', () => {
    expect(() => recording().drawPoints(0, 2, [1, 1], new Paint())).toThrow(RangeError);
  });
});

describe('Surface and Picture', () => {
  testForms([
    [
      'MakeRasterDirect(info, null, rowBytes)',
      () => Surface.MakeRasterDirect(rgbaInfo(1, 1), null, 4),
      null,
    ],
    [
      'MakeRasterDirectReleaseProc(info, null, …)',
      () => {
        const release = jest.fn();
        return [
          Surface.MakeRasterDirectReleaseProc(rgbaInfo(1, 1), null, 4, release, null),
          release.mock.calls,
        ];
      },
      [null, []],
    ],
    [
      'MakeRasterDirect(pixmap)',
      () => {
        const bytes = new Uint8Array(12);
        Surface.MakeRasterDirect(new Pixmap(rgbaInfo(1, 2), bytes, 8))
          .getCanvas()
          .clear('black');
        return bytes;
      },
      [0, 0, 0, 255, 0, 0, 0, 0, 0, 0, 0, 255],
    ],
    ['readPixels(info, null, …)', () => surface().readPixels(rgbaInfo(1, 1), null, 4, 0, 0), false],
    [
      'flushAndSignalSemaphores(count, list)',
      () => surface().flushAndSignalSemaphores(0, null),
      false,
    ],
    [
      'MakeRenderTarget(no context, …)',
      () => Surface.MakeRenderTarget(recording().recordingContext(), true, rgbaInfo(1, 1)),
      null,
    ],
    ['wait(count, list)', () => surface().wait(0, [], true), false],
    ['getRenderTargetHandle(out, access)', () => surface().getRenderTargetHandle({}, 0), false],
    [
      'characterize(out)',
      () => surface().characterize({}),
      /characterization = surface.characterize\(\)/,
    ],
    ['Picture.MakeFromData(null)', () => Picture.MakeFromData(null), null],
    ['Picture.MakeFromData(null, size)', () => Picture.MakeFromData(null, 0), null],
    ['Picture.MakeFromStream(null)', () => Picture.MakeFromStream(null), null],
    [
      'beginRecording(width, height, null)',
      () => new skia.PictureRecorder().beginRecording(4, 3, null).getBaseLayerSize(),
      [4, 3],
    ],
  ]);
});
