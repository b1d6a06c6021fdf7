// Paint, ImageInfo, ColorSpace, Pixmap, Data and the enums.

const skia = require('skia-direct');
const { headerEnum, namedValues } = require('../support/headers');
const { rgbaInfo } = require('../support/pixels');

const {
  AlphaType,
  BlendMode,
  ColorSpace,
  ColorType,
  Data,
  Graphics,
  ImageInfo,
  NamedGamut,
  NamedTransferFn,
  Paint,
  Pixmap,
} = skia;

test.each([
  ['AlphaType', 'SkAlphaType.h', 'SkAlphaType', '_SkAlphaType'],
  ['ColorType', 'SkColorType.h', 'SkColorType', '_SkColorType'],
  ['BlendMode', 'SkBlendMode.h', 'SkBlendMode'],
  ['ClipOp', 'SkClipOp.h', 'SkClipOp'],
  ['TileMode', 'SkTileMode.h', 'SkTileMode'],
  ['FilterMode', 'SkSamplingOptions.h', 'SkFilterMode'],
  ['MipmapMode', 'SkSamplingOptions.h', 'SkMipmapMode'],
  ['PaintStyle', 'SkPaint.h', 'Style', '_Style'],
  ['StrokeCap', 'SkPaint.h', 'Cap', '_Cap'],
  ['StrokeJoin', 'SkPaint.h', 'Join', '_Join'],
  ['PointMode', 'SkCanvas.h', 'PointMode', '_PointMode'],
  ['SaveLayerFlags', 'SkCanvas.h', 'SaveLayerFlagsSet', '_SaveLayerFlag'],
  ['SrcRectConstraint', 'SkCanvas.h', 'SrcRectConstraint', '_SrcRectConstraint'],
  ['PixelGeometry', 'SkSurfaceProps.h', 'SkPixelGeometry', '_SkPixelGeometry'],
  ['SurfacePropsFlags', 'SkSurfaceProps.h', 'Flags', '_Flag'],
])('%s has the values of the header', (name, file, ...rest) => {
  const ours = namedValues(skia[name]);
  delete ours.N32;
  expect(ours).toEqual(headerEnum(`include/core/${file}`, ...rest));
});

test('a paint keeps its settings, and a copy is separate', () => {
  const settings = {
    color: 0x80102030,
    antiAlias: true,
    dither: true,
    blendMode: BlendMode.Xor,
    style: Paint.Style.Stroke,
    strokeWidth: 3,
    strokeMiter: 2,
    strokeCap: Paint.Cap.Round,
    strokeJoin: Paint.Join.Bevel,
  };
  const p = new Paint(settings);
  const copy = new Paint(p);
  expect([
    p.getColor(),
    p.isAntiAlias(),
    p.isDither(),
    p.asBlendMode(),
    p.getStyle(),
    p.getStrokeWidth(),
    p.getStrokeMiter(),
    p.getStrokeCap(),
    p.getStrokeJoin(),
  ]).toEqual(Object.values(settings));
  expect([p.getAlpha(), p.isSrcOver(), p.getBlendMode_or(BlendMode.Src)]).toEqual([
    128,
    false,
    BlendMode.Xor,
  ]);
  expect(p.computeFastBounds([0, 0, 10, 10]).getLTRB()).toEqual([-1.5, -1.5, 11.5, 11.5]);
  expect(p.reset().equals(new Paint())).toBe(true);
  expect(p.equals(copy)).toBe(false);
  expect(p.set(copy).equals(copy)).toBe(true);
  expect(p.setARGB(255, 255, 0, 0).getColor4f()).toEqual([1, 0, 0, 1]);
  expect(new Paint().setAlpha(0).nothingToDraw()).toBe(true);
  expect(() => p.setStrokeWidth(-1)).toThrow('Expected width to be 0 or more, got -1');
});

test('an info computes its sizes', () => {
  const info = ImageInfo.Make(5, 3, ColorType.RGBA_F16, AlphaType.Opaque);
  expect([
    info.bytesPerPixel(),
    info.shiftPerPixel(),
    info.minRowBytes(),
    info.computeMinByteSize(),
  ]).toEqual([8, 3, 40, 120]);
  expect([info.computeByteSize(48), info.computeOffset(1, 2, 48)]).toEqual([136, 104]);
  expect([32, 44, 48].map((stride) => info.validRowBytes(stride))).toEqual([false, false, true]);
  const alpha = info
    .makeColorType(ColorType.Alpha_8)
    .makeAlphaType(AlphaType.Premul)
    .makeDimensions([1, 2]);
  expect(alpha.equals(ImageInfo.MakeA8(1, 2))).toBe(true);
  expect(alpha.makeColorSpace(ColorSpace.MakeSRGB()).equals(alpha)).toBe(false);
  expect([info.isOpaque(), info.isEmpty(), ImageInfo.MakeUnknown().isEmpty()]).toEqual([
    true,
    false,
    true,
  ]);
});

test('colour spaces are made, compared and stored', () => {
  const p3 = ColorSpace.MakeRGB(NamedTransferFn.SRGB, NamedGamut.DisplayP3);
  expect([p3.isSRGB(), p3.gammaCloseToSRGB(), p3.makeLinearGamma().gammaIsLinear()]).toEqual([
    false,
    true,
    true,
  ]);
  expect([p3.transferFn(), p3.toXYZD50()]).toEqual([NamedTransferFn.SRGB, NamedGamut.DisplayP3]);
  expect(ColorSpace.MakeSRGBLinear().makeSRGBGamma().isSRGB()).toBe(true);
  expect(ColorSpace.Equals(ColorSpace.Deserialize(p3.serialize()), p3)).toBe(true);
  expect([
    ColorSpace.Deserialize(p3.serialize().subarray(0, 9)),
    ColorSpace.Make(new Uint8Array(200)),
  ]).toEqual([null, null]);
});

test("a pixmap is a live view of the caller's bytes", () => {
  const bytes = new Uint8Array(1 + 20 * 2 + 16).subarray(1);
  const pixmap = new Pixmap(rgbaInfo(4, 3, AlphaType.Unpremul), bytes, 20);
  expect(pixmap.extractSubset([1, 1, 9, 2]).erase(0x80ff0000)).toBe(true);
  expect([...bytes.subarray(20, 28)]).toEqual([0, 0, 0, 0, 255, 0, 0, 128]);
  expect([
    pixmap.getColor(3, 1),
    pixmap.getColor(3, 2),
    pixmap.addr(1, 1)[3],
    pixmap.computeIsOpaque(),
  ]).toEqual([0x80ff0000, 0, 128, false]);
  const copy = new Uint8Array(4);
  expect(pixmap.readPixels(rgbaInfo(1, 1).makeColorType(ColorType.BGRA_8888), copy, 4, 2, 1)).toBe(
    true,
  );
  expect([...copy]).toEqual([0, 0, 128, 128]);
  expect(pixmap.readPixels(rgbaInfo(1, 1), copy, 4, -(2 ** 31), 0)).toBe(false);
  const doubled = new Pixmap(rgbaInfo(8, 6, AlphaType.Unpremul), new Uint8Array(192));
  expect(pixmap.scalePixels(doubled)).toBe(true);
  expect([doubled.getColor(2, 2), doubled.getColor(1, 2)]).toEqual([0x80ff0000, 0]);
  expect(() => pixmap.getColor(4, 0)).toThrow(RangeError);
  expect(() => new Pixmap(rgbaInfo(4, 4), bytes)).toThrow('at least 64 bytes long, got 56');
});

test('data shares or copies as its name says', () => {
  const bytes = Uint8Array.of(1, 2, 3);
  const [shared, copy] = [Data.MakeWithoutCopy(bytes), Data.MakeWithCopy(bytes, 2)];
  bytes[1] = 9;
  expect([[...Data.MakeSubset(shared, 1, 99).bytes()], [...copy.data()]]).toEqual([
    [9, 3],
    [1, 2],
  ]);
  expect(Data.MakeWithCString('é').equals(Uint8Array.of(0xc3, 0xa9, 0))).toBe(true);
  expect([
    Data.MakeUninitialized(2).equals(new ArrayBuffer(2)),
    Data.MakeEmpty().isEmpty(),
  ]).toEqual([true, true]);
  expect(Data.MakeFromFileName(__filename).size()).toBe(
    require('node:fs').statSync(__filename).size,
  );
  expect(Data.MakeFromFileName(`${__filename}.absent`)).toBeNull();
});

test('the resource cache fills, obeys its limit and is purged', () => {
  const image = skia.Image.MakeRasterCopy(new Pixmap(rgbaInfo(512, 512), new Uint8Array(1 << 20)));
  const shrink = () =>
    skia.Surface.MakeRasterN32Premul(9, 9)
      .getCanvas()
      .drawImageRect(image, [0, 0, 9, 9], { filter: 1, mipmap: 2 });
  shrink();
  expect(Graphics.GetResourceCacheTotalBytesUsed()).toBeGreaterThan(300_000);
  Graphics.PurgeAllCaches();
  expect(Graphics.GetResourceCacheTotalBytesUsed()).toBe(0);
  expect(Graphics.SetResourceCacheTotalByteLimit(1000)).toBe(32 << 20);
  shrink();
  expect(Graphics.GetResourceCacheTotalBytesUsed()).toBeLessThanOrEqual(1000);
  expect(Graphics.SetResourceCacheTotalByteLimit(32 << 20)).toBe(1000);
  expect([Graphics.GetFontCacheLimit(), Graphics.GetFontCacheCountLimit()]).toEqual([
    2 << 20,
    2048,
  ]);
});
