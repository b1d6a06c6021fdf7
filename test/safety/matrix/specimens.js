// Fresh, usable objects of the classes that plausible arguments alone cannot make.

const skia = require('skia-direct');
const { DeferredDisplayListRecorder, DirectContext } = require('skia-direct/gpu');

const info = () => skia.ImageInfo.MakeN32Premul(8, 8);
const surface = () => skia.Surface.MakeRaster(info());
const pixmap = () => new skia.Pixmap(info(), new Uint8Array(256).fill(200));
const image = () => skia.Image.MakeRasterCopy(pixmap());
const font = () => new skia.Font(skia.Typeface.MakeDefault(), 12);
const png = image().encode();

function recorder() {
  const result = new skia.PictureRecorder();
  result.beginRecording(8, 8).drawCircle(4, 4, 3, new skia.Paint());
  return result;
}

function bitmap() {
  const result = new skia.Bitmap();
  result.allocN32Pixels(8, 8);
  return result;
}

function paragraph() {
  const builder = new skia.ParagraphBuilder();
  builder.addText('a b');
  const result = builder.build();
  result.layout(50);
  return result;
}

function readResult() {
  let result;
  surface().asyncRescaleAndReadPixels(info(), [0, 0, 8, 8], 0, 0, (_, read) => (result = read));
  return result;
}

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="5"/></svg>';
const LOTTIE = JSON.stringify({
  v: '5.7.0',
  fr: 10,
  ip: 0,
  op: 9,
  w: 8,
  h: 8,
  layers: [{ ty: 1, sw: 4, sh: 4, sc: '#ff0000', ip: 0, op: 9, ks: {} }],
});
const SKSL = ['float2 p', 'half4 c', 'half4 a, half4 b'].map(
  (parameters) => `half4 main(${parameters}) { return half4(1); }`,
);

/** What to try in place of plain bytes or text, for calls that parse theirs. */
const CONTENTS = [[...png], SVG, LOTTIE, ...SKSL, 'red', 'repeat'];

const path = () => new skia.Path().moveTo(1, 1).lineTo(7, 2).quadTo(8, 8, 2, 7).close();
const context = () => require('skia-direct/canvas').createCanvas(8, 8).getContext('2d');
const offscreen = () =>
  new (require('skia-direct/canvas').OffscreenCanvas)(8, 8).getContext('2d').canvas;

// A context is slow to make, so one serves until a call disposes it. Without EGL there is none, and
// the calls that need it end in its error.
let sharedContext;
function gpu() {
  if (sharedContext?.isDisposed() !== false) sharedContext = DirectContext.MakeGL();
  return sharedContext;
}
const gpuSurface = () => skia.Surface.MakeRenderTarget(gpu(), true, info());
const listRecorder = () => new DeferredDisplayListRecorder(gpuSurface().characterize());

const SPECIMENS = {
  'skia-direct': {
    AbortSignal: () => new AbortController().signal,
    Animation: () => skia.Animation.parse(LOTTIE),
    AnimationEncoder() {
      const result = new skia.AnimationEncoder({ format: 'gif' });
      result.addFrame(image());
      return result;
    },
    FrameSource: image,
    AsyncReadResult: readResult,
    BackendRenderTarget: () => gpuSurface().getBackendRenderTarget(),
    BackendTexture: () => gpu().createBackendTexture(8, 8, skia.ColorType.RGBA_8888),
    Bitmap: bitmap,
    DeferredDisplayList: () => listRecorder().detach(),
    DeferredDisplayListRecorder: listRecorder,
    DirectContext: gpu,
    SurfaceCharacterization: () => gpuSurface().characterize(),
    Canvas: () => surface().getCanvas(),
    Font: font,
    Image: image,
    ImageDecoder: () => skia.ImageDecoder.Factory(new skia.MemoryStream(png)),
    ImageFrames: () => new skia.ImageFrames(png),
    ImageInfo: info,
    Paint: () => new skia.Paint({ antiAlias: true }),
    Paragraph: paragraph,
    PDFDocument() {
      const result = new skia.PDFDocument();
      result.beginPage(8, 8).drawString('a', 0, 6, font(), new skia.Paint());
      return result;
    },
    Path: path,
    PathEffect: () => skia.PathEffect.MakeDash([2, 1], 0),
    PathMeasure: () => new skia.PathMeasure(path(), false),
    Picture: () => recorder().finishRecordingAsPicture(),
    PictureRecorder: recorder,
    PixelHolder: pixmap,
    Pixmap: pixmap,
    Region: () => new skia.Region([0, 0, 6, 6]),
    RuntimeEffect: () => skia.RuntimeEffect.MakeForShader(SKSL[0]),
    Shader: () => image().makeShader(),
    Stream: () => new skia.MemoryStream(png),
    Surface: surface,
    SVG: () => skia.SVG.parse(SVG),
    TextBlob: () => skia.TextBlob.MakeFromString('ab', font()),
    Typeface: () => skia.Typeface.MakeDefault(),
    WStream: () => new skia.DynamicMemoryWStream(),
  },
  'skia-direct/gpu': {},
  'skia-direct/canvas': {
    Canvas: () => context().canvas,
    GifEncoder() {
      const result = new (require('skia-direct/canvas').GifEncoder)(8, 8);
      result.addFrame(new Uint8Array(256).fill(200), 8, 8);
      return result;
    },
    ImageBitmap: () => offscreen().transferToImageBitmap(),
    OffscreenCanvas: offscreen,
    CanvasPattern: () => context().createPattern(context().canvas, 'repeat'),
    CanvasRenderingContext2D() {
      const result = context();
      result.moveTo(1, 1);
      result.lineTo(7, 5);
      return result;
    },
    Image: () => Object.assign(new (require('skia-direct/canvas').Image)(), { src: png }),
  },
};

/** Draws with an object, since a bad value often does its harm only then. */
function exercise(object) {
  const setter = [
    'Shader',
    'ColorFilter',
    'MaskFilter',
    'ImageFilter',
    'PathEffect',
    'Blender',
  ].find((name) => object instanceof skia[name]);
  const stroke = () =>
    new skia.Paint({ antiAlias: true, style: skia.Paint.Style.Stroke, strokeWidth: 2 });
  const draw = (shape, paint) => surface().getCanvas().drawPath(shape, paint);
  if (setter) draw(path(), stroke()[`set${setter}`](object));
  else if (object instanceof skia.Paint) draw(path(), object);
  else if (object instanceof skia.Path)
    [stroke(), new skia.Paint({ antiAlias: true })].forEach((paint) => draw(object, paint));
  else if (object instanceof skia.Region) surface().getCanvas().drawRegion(object, stroke());
  else if (object instanceof skia.Image) surface().getCanvas().drawImage(object, 0, 0);
  else if (object instanceof skia.Font)
    surface().getCanvas().drawString('a', 0, 6, object, stroke());
  else if (object instanceof skia.TextBlob)
    surface().getCanvas().drawTextBlob(object, 0, 6, stroke());
  else if (object instanceof skia.Canvas) {
    object.drawPath(path(), stroke());
    object.drawPixels([0, 0], new Uint8Array(16), 2, 2, skia.PixelFormat.rgba8888);
    object.restoreToCount(1);
  } else if (object?.fillText) {
    object.stroke();
    object.fillRect(1, 1, 4, 4);
    object.fillText('a', 0, 6);
    object.getImageData(0, 0, 1, 1);
  }
}

module.exports = { CONTENTS, SPECIMENS, exercise };
