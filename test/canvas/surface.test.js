const { inspect } = require('node:util');
const {
  AlphaType,
  Bitmap,
  ColorSpace,
  ColorType,
  ImageInfo,
  Paint,
  PixelGeometry,
  Pixmap,
  SkSLVersion,
  Surface,
  SurfaceProps,
} = require('skia-direct');
const { runInChild } = require('../support/child');
const { drawn, pixelAt, rgba, rgbaInfo } = require('../support/pixels');

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const INFO = rgbaInfo(4, 3);
const red = () => drawn(4, 3, (canvas) => canvas.clear('red'));

describe('factories', () => {
  test('MakeRaster starts transparent, and its stride carries over to snapshots', () => {
    const surface = Surface.MakeRaster(INFO, 32, new SurfaceProps(1, PixelGeometry.BGR_V));
    expect([surface.width(), surface.height(), surface.imageInfo().equals(INFO)]).toEqual([
      4,
      3,
      true,
    ]);
    expect(rgba(surface)).toEqual(new Uint8Array(48));
    expect(surface.makeImageSnapshot().peekPixels().rowBytes()).toBe(32);
    expect({ ...surface.props() }).toEqual({ flags: 1, pixelGeometry: PixelGeometry.BGR_V });
    expect(red().props().pixelGeometry).toBe(PixelGeometry.Unknown);
    expect(inspect(surface)).toMatch(/^Surface \{\s+width: 4,\s+height: 3/);
  });

  test('give null for what cannot be drawn on', () => {
    const release = jest.fn();
    const made = [
      Surface.MakeRaster(INFO, 12),
      Surface.MakeRaster(ImageInfo.MakeUnknown(4, 3)),
      Surface.MakeRasterN32Premul(0, 1),
      Surface.MakeRasterN32Premul(50_000, 50_000),
      Surface.MakeNull(1, 0),
      Surface.MakeRasterDirect(INFO, new Uint8Array(48), 12),
      Surface.MakeRasterDirectReleaseProc(INFO, new Uint8Array(48), 12, release),
      red().makeSurface(0, 1),
    ];
    expect(made).toEqual(made.map(() => null));
    expect(release).not.toHaveBeenCalled();
    expect(() => Surface.MakeRasterDirect(INFO, new Uint8Array(47), 16)).toThrow(RangeError);
  });

  test("direct surfaces draw in the caller's bytes, and release them once", () => {
    const [bytes, release] = [new Uint8Array(48).fill(7), jest.fn()];
    const surface = Surface.MakeRasterDirectReleaseProc(INFO, bytes, 16, release, 'context');
    surface.getCanvas().drawRect([0, 0, 1, 1], new Paint('blue'));
    expect([...bytes.subarray(0, 5)]).toEqual([...BLUE, 7]);
    expect(release).not.toHaveBeenCalled();
    surface.getCanvas().dispose();
    surface.dispose();
    expect(release.mock.calls).toEqual([[bytes, 'context']]);
  });

  test('a null surface swallows everything', () => {
    const surface = Surface.MakeNull(5, 6);
    surface.getCanvas().clear('red');
    expect([
      surface.width(),
      surface.makeImageSnapshot(),
      surface.peekPixels(),
      surface.peekPixels(new Pixmap()),
    ]).toEqual([5, null, null, false]);
  });

  test('makeSurface gives separate pixels', () => {
    const [sized, described] = [red().makeSurface(2, 7), red().makeSurface(ImageInfo.MakeA8(1, 1))];
    expect([sized.height(), pixelAt(sized, 0, 0), described.imageInfo().colorType()]).toEqual([
      7,
      CLEAR,
      ColorType.Alpha_8,
    ]);
  });
});

test('every kind of release proc runs once when its owners are collected, and not before', () => {
  const seen = runInChild(
    async () => {
      const skia = require('skia-direct');
      const info = skia.ImageInfo.MakeN32Premul(1, 1);
      const released = [];
      const note = (_, name) => released.push(name);
      const collect = async () => {
        for (let i = 0; i < 10; i++)
          await new Promise((resolve) => setTimeout(resolve, 5, globalThis.gc()));
        return released.toSorted();
      };
      const make = () => {
        const bitmap = new skia.Bitmap();
        bitmap.installPixels(info, new Uint8Array(4), 4, note, 'bitmap');
        const rec = { fPixels: new Uint8Array(4), fReleaseProc: note, fReleaseCtx: 'layer' };
        return [
          skia.Surface.MakeRasterDirectReleaseProc(
            info,
            new Uint8Array(4),
            4,
            note,
            'surface',
          ).getCanvas(),
          new skia.Canvas(bitmap),
          skia.RasterHandleAllocator.MakeCanvas({ allocHandle() {}, updateHandle() {} }, info, rec),
          skia.Image.MakeFromRaster(
            new skia.Pixmap(info, new Uint8Array(4)),
            note,
            'image',
          ).makeRasterImage(),
        ];
      };
      const owners = make();
      const before = await collect();
      owners.splice(0, 3).forEach((canvas) => canvas.drawImage(owners[0]));
      owners.pop();
      return [before, await collect()];
    },
    { flags: ['--expose-gc'] },
  );
  expect(seen).toEqual([[], ['bitmap', 'image', 'layer', 'surface']]);
});

test('snapshots keep what was there, and the generation ID follows changes', () => {
  const surface = red();
  const [id, before] = [surface.generationID(), surface.makeImageSnapshot()];
  expect(surface.generationID()).toBe(id);
  surface.notifyContentWillChange(Surface.ContentChangeMode.Retain);
  const view = new Pixmap();
  expect(surface.peekPixels(view)).toBe(true);
  view.erase('blue');
  expect([pixelAt(before, 0, 0), pixelAt(surface.makeImageSnapshot(), 0, 0)]).toEqual([RED, BLUE]);
  expect(surface.generationID()).not.toBe(id);
  expect([
    surface.makeImageSnapshot([2, 1, 9, 9]).dimensions().toArray(),
    surface.makeImageSnapshot([4, 0, 9, 9]),
  ]).toEqual([[2, 2], null]);
  surface.dispose();
  expect(() => view.getColor(0, 0)).toThrow(
    expect.objectContaining({ code: 'ERR_SKIA_BUFFER_DETACHED' }),
  );
});

test('reads and writes pixmaps and bitmaps, converting and clipping', () => {
  const [surface, bitmap] = [red(), new Bitmap()];
  bitmap.allocPixels(ImageInfo.Make(2, 2, ColorType.RGB_565, AlphaType.Opaque));
  bitmap.eraseColor('blue');
  expect(surface.writePixels(bitmap, -1, -1)).toBeUndefined();
  surface.writePixels(bitmap.pixmap(), 3, 2);
  expect([pixelAt(surface, 0, 0), pixelAt(surface, 1, 1), pixelAt(surface, 3, 2)]).toEqual([
    BLUE,
    RED,
    BLUE,
  ]);
  expect([surface.readPixels(bitmap, -1, 1), bitmap.getColor(0, 0), bitmap.getColor(1, 0)]).toEqual(
    [true, 0xff0000ff, 0xffff0000],
  );
  expect([
    surface.readPixels(bitmap.pixmap(), 4, 0),
    surface.readPixels(INFO, new Uint8Array(48), 12, 0, 0),
  ]).toEqual([false, false]);
});

test('draws itself on a canvas', () => {
  const target = drawn(8, 3, (canvas) => {
    red().draw(canvas, 1, 0, new Paint({ alphaf: 0.2 }));
    red().draw(canvas, 6, 0, { filter: 1 }, null);
  });
  expect([0, 1, 6].map((x) => pixelAt(target, x, 0))).toEqual([CLEAR, [51, 0, 0, 51], RED]);
});

test('has one canvas, capabilities and a flush, until it is disposed', () => {
  const surface = Surface.MakeRaster(INFO.makeColorSpace(ColorSpace.MakeSRGB()));
  expect(surface.getCanvas()).toBe(surface.getCanvas());
  expect(surface.capabilities().skslVersion()).toBe(SkSLVersion.V100);
  surface.flush();
  surface.dispose();
  expect(() => surface.flush()).toThrow(/disposed/);
});
