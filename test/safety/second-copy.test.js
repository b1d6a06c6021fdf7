// Two versions of the package in one program: an object of one, given to the other, either works
// or gives a TypeError that names the cause. It is never misread.

const load = () => ({ ...require('skia-direct'), web: require('skia-direct/canvas') });
const ours = load();
const { drawn, noise, rgba } = require('../support/pixels');

let theirs;
jest.isolateModules(() => {
  theirs = load();
});

const { Bitmap, Font, Image, Paint, Path, Region, Shader, Surface } = ours;
const RED = new Paint('red');
const infoOf = (s) => s.ImageInfo.Make(8, 8, s.ColorType.RGBA_8888, s.AlphaType.Premul);
const opaque = () => noise(256).map((value, i) => (i % 4 === 3 ? 255 : value));
const imageOf = (s) => s.Image.MakeRasterData(infoOf(s), opaque(), 32);
const IMAGE = imageOf(ours);

const painted = (draw) => (value) => rgba(drawn(16, 16, (canvas) => draw(canvas, value)));
const inLayer = painted((canvas, layer) => {
  canvas.saveLayer(layer);
  canvas.drawPaint(RED);
  canvas.restore();
});
const shaded = (make) =>
  painted((canvas, value) => canvas.drawPaint(new Paint().setShader(make(value))));
const contextOf = (s) => s.web.createCanvas(16, 16).getContext('2d');
const in2d = (draw) => (value) => {
  const context = contextOf(ours);
  draw(context, value);
  return [...context.getImageData(0, 0, 16, 16).data];
};
const filledWith = in2d((context, fillStyle) =>
  Object.assign(context, { fillStyle }).fillRect(0, 0, 9, 9),
);
const readInto = (holder) => [IMAGE.readPixels(holder), holder.getColor(1, 1)];
const boundsOf = (shape) => shape.getBounds().toArray();

/** For each class: how either copy makes one, and uses of it in our copy that give plain results. */
const CLASSES = {
  Paint: [
    (s) => new s.Paint('#00f8'),
    painted((canvas, paint) => canvas.drawPaint(paint)),
    painted((canvas, paint) => canvas.drawImage(IMAGE, 0, 0, paint)),
    painted((canvas, paint) => canvas.drawImageRect(IMAGE, [0, 0, 9, 9], paint)),
    inLayer,
    (paint) => new Paint(paint).getColor(),
  ],
  Image: [
    imageOf,
    painted((canvas, image) => canvas.drawImage(image, 0, 0)),
    (image) => [...ours.thumbnail(image, { format: 'raw' }).data],
  ],
  Path: [
    (s) => new s.Path().addCircle(8, 8, 5),
    painted((canvas, path) => canvas.drawPath(path, RED)),
    (path) => boundsOf(new Path(path)),
    (path) => boundsOf(new Path().addPath(path)),
  ],
  Region: [
    (s) => new s.Region([1, 2, 5, 6]),
    (region) => boundsOf(new Region(region)),
    (region) => new Region([0, 0, 9, 9]).contains(region),
    (region) => new Region([0, 0, 3, 3]).intersects(region),
  ],
  Shader: [(s) => imageOf(s).makeShader(), shaded((shader) => shader)],
  Typeface: [
    (s) => s.Typeface.MakeDefault(),
    (typeface) => new Font(typeface).measureText('Ag'),
    (typeface) => new ours.FontMgr().register(typeface).families,
  ],
  FontMgr: [
    (s) => new s.FontMgr(),
    (fonts) => new ours.ParagraphBuilder({}, fonts).addText('A').build().layout(99).getHeight(),
  ],
  FontStyle: [
    (s) => s.FontStyle.Bold(),
    (style) => ours.Typeface.MakeFromName('sans-serif', style).isBold(),
  ],
  Pixmap: [
    (s) => new s.Pixmap(infoOf(s), noise(256).fill(77)),
    readInto,
    (pixmap) => rgba(Image.MakeRasterCopy(pixmap)),
    (pixmap) => [IMAGE.peekPixels(pixmap), pixmap.getColor(1, 1)],
    (pixmap) => [IMAGE.scalePixels(pixmap), pixmap.getColor(1, 1)],
    (pixmap) => new Bitmap().installPixels(pixmap),
  ],
  Bitmap: [
    (s) => {
      const bitmap = new s.Bitmap();
      bitmap.installPixels(infoOf(s), opaque(), 32);
      return bitmap;
    },
    (bitmap) => rgba(Image.MakeFromBitmap(bitmap)),
    (bitmap) => new Bitmap(bitmap).getColor(1, 1),
    (bitmap) => [IMAGE.asLegacyBitmap(bitmap), bitmap.width()],
    (bitmap) => [IMAGE.asLegacyBitmap().extractSubset(bitmap, [0, 0, 2, 2]), bitmap.width()],
    (bitmap) => new ours.Canvas(bitmap).getBaseLayerSize().toArray(),
    painted((canvas, bitmap) => canvas.writePixels(bitmap, 1, 1)),
  ],
  ImageInfo: [
    infoOf,
    (info) => Surface.MakeRaster(info).width(),
    (info) => new ours.Pixmap(info, noise(256)).width(),
    (info) => infoOf(ours).equals(info),
  ],
  ColorSpace: [
    (s) => s.ColorSpace.MakeSRGBLinear(),
    (space) => Surface.MakeRaster(infoOf(ours).makeColorSpace(space)).width(),
  ],
  SurfaceProps: [
    (s) => new s.SurfaceProps(1, 1),
    (props) => Surface.MakeRasterN32Premul(2, 2, props).props().flags,
  ],
  Data: [(s) => s.Data.MakeWithCopy(IMAGE.encode()), (data) => rgba(Image.decode(data))],
  MemoryStream: [
    (s) => new s.MemoryStream(IMAGE.encode()),
    (stream) => ours.ImageDecoder.GetStreamFormat(stream),
  ],
  Rect: [
    (s) => s.Rect.MakeLTRB(1, 2, 9, 7),
    painted((canvas, rect) => canvas.drawRect(rect, RED)),
    painted((canvas, rect) => canvas.drawRRect(rect, RED)),
    painted((canvas, rect) => canvas.drawImageRect(IMAGE, [0, 0, 4, 4], rect)),
    inLayer,
    (rect) => ours.Rect.MakeWH(20, 20).contains(rect),
  ],
  IRect: [(s) => s.IRect.MakeLTRB(1, 2, 5, 7), (rect) => rgba(IMAGE.makeSubset(rect))],
  RRect: [
    (s) => s.RRect.MakeRectXY([1, 1, 15, 15], 6, 6),
    painted((canvas, rrect) => canvas.drawRRect(rrect, RED)),
  ],
  Point: [(s) => new s.Point(3, 4), (point) => ours.Point.Distance(point, [0, 0])],
  Matrix: [
    (s) => s.Matrix.Scale(2, 3),
    painted((canvas, matrix) => (canvas.concat(matrix), canvas.drawImage(IMAGE, 0, 0))),
    shaded((matrix) => IMAGE.makeShader(0, 0, matrix)),
    (matrix) => boundsOf(new Path().addPath(new Path().addCircle(1, 1, 1), matrix)),
  ],
  SamplingOptions: [
    (s) => new s.SamplingOptions(s.FilterMode.Linear),
    painted((canvas, sampling) => canvas.drawImageRect(IMAGE, [0, 0, 16, 16], sampling)),
  ],
  Path2D: [
    (s) => new s.web.Path2D('M0 0H9V9z'),
    in2d((context, path) => context.fill(path)),
    in2d((context, path) => context.stroke(path)),
    in2d((context, path) => context.fill(new ours.web.Path2D(path))),
  ],
  CanvasGradient: [(s) => contextOf(s).createLinearGradient(0, 0, 9, 9), filledWith],
  CanvasPattern: [(s) => contextOf(s).createPattern(imageOf(s), 'repeat'), filledWith],
  ImageData: [
    (s) => new s.web.ImageData(new Uint8ClampedArray(opaque()), 8),
    in2d((context, data) => context.putImageData(data, 0, 0)),
  ],
  'web Canvas': [
    (s) => s.web.createCanvas(4, 4),
    in2d((context, canvas) => context.drawImage(canvas, 0, 0)),
  ],
  ColorMatrix: [
    (s) => new s.ColorMatrix(),
    shaded((matrix) =>
      Shader.MakeColor('red').makeWithColorFilter(ours.ColorFilter.MakeMatrix(matrix)),
    ),
  ],
};

test('the copies are distinct', () => {
  expect(theirs.Paint).not.toBe(Paint);
});

describe.each(Object.entries(CLASSES))("another copy's %s", (_, [make, ...uses]) => {
  test.each(uses.map((use, index) => [index + 1, use]))('works or says so, in use %d', (_, use) => {
    const expected = use(make(ours));
    const foreign = make(theirs);
    let actual;
    try {
      actual = use(foreign);
    } catch (error) {
      expect(String(error)).toMatch(/^TypeError: .*second copy/);
      return;
    }
    expect(actual).toEqual(expected);
  });
});
