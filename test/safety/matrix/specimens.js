// Fresh, usable objects of the classes that plausible arguments alone cannot make.

const skia = require('skia-direct');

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

const path = () => new skia.Path().moveTo(1, 1).lineTo(7, 2).quadTo(8, 8, 2, 7).close();
const context = () => require('skia-direct/canvas').createCanvas(8, 8).getContext('2d');

const SPECIMENS = {
  'skia-direct': {
    Bitmap: bitmap,
    Canvas: () => surface().getCanvas(),
    Font: font,
    Image: image,
    ImageDecoder: () => skia.ImageDecoder.Factory(new skia.MemoryStream(png)),
    ImageFrames: () => new skia.ImageFrames(png),
    ImageInfo: info,
    Paint: () => new skia.Paint({ antiAlias: true }),
    Path: path,
    PathEffect: () => skia.PathEffect.MakeDash([2, 1], 0),
    PathMeasure: () => new skia.PathMeasure(path(), false),
    Picture: () => recorder().finishRecordingAsPicture(),
    PictureRecorder: recorder,
    PixelHolder: pixmap,
    Pixmap: pixmap,
    Region: () => new skia.Region([0, 0, 6, 6]),
    RuntimeEffect: () =>
      skia.RuntimeEffect.MakeForShader('half4 main(float2 p) { return half4(1); }'),
    Shader: () => image().makeShader(),
    Stream: () => new skia.MemoryStream(png),
    Surface: surface,
    TextBlob: () => skia.TextBlob.MakeFromString('ab', font()),
    Typeface: () => skia.Typeface.MakeDefault(),
  },
  'skia-direct/canvas': {
    Canvas: () => context().canvas,
    CanvasRenderingContext2D() {
      const result = context();
      result.moveTo(1, 1);
      result.lineTo(7, 5);
      return result;
    },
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

module.exports = { SPECIMENS, exercise };
