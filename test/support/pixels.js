// Small helpers for looking at what was drawn.

const { AlphaType, ColorType, ImageInfo, PictureRecorder, Surface } = require('skia-direct');

const rgbaInfo = (width, height, alphaType = AlphaType.Premul) =>
  ImageInfo.Make(width, height, ColorType.RGBA_8888, alphaType);

/** A transparent surface, after `draw` has had its canvas. */
function drawn(width, height, draw) {
  const surface = Surface.MakeRasterN32Premul(width, height);
  draw(surface.getCanvas());
  return surface;
}

/** A picture of what `draw` does with its canvas. */
function recorded(width, height, draw) {
  const recorder = new PictureRecorder();
  draw(recorder.beginRecording(width, height));
  return recorder.finishRecordingAsPicture();
}

/** The RGBA bytes of a surface or image, premultiplied unless asked otherwise. */
function rgba(source, alphaType) {
  const info = rgbaInfo(source.width(), source.height(), alphaType);
  const bytes = new Uint8Array(info.computeMinByteSize());
  if (!source.readPixels(info, bytes)) throw new Error('The pixels could not be read');
  return bytes;
}

/** One premultiplied pixel as `[r, g, b, a]`. */
function pixelAt(source, x, y) {
  const bytes = new Uint8Array(4);
  if (!source.readPixels(rgbaInfo(1, 1), bytes, 4, x, y)) throw new Error('No such pixel');
  return [...bytes];
}

/** The largest difference between two lists of the same length. */
function maxDifference(a, b) {
  if (a.length !== b.length) throw new Error(`Lengths differ: ${a.length} and ${b.length}`);
  if (!(a.length > 0)) throw new Error('There is nothing to compare');
  let largest = 0;
  for (let i = 0; i < a.length; i++) largest = Math.max(largest, Math.abs(a[i] - b[i]));
  return largest;
}

/** The area covered, in pixels: the sum of all alpha. */
const coverage = (source) =>
  rgba(source).reduce((sum, v, i) => sum + (i % 4 === 3 ? v : 0), 0) / 255;

/** The alpha of each pixel of a new square surface after `draw(canvas)`. */
const coverageOf = (side, draw) => rgba(drawn(side, side, draw)).filter((_, i) => i % 4 === 3);

/** Repeatable random bytes. */
function noise(length, seed = 1) {
  let state = seed * 2654435761 + 1;
  return new Uint8Array(length).map(
    () => (state = (Math.imul(state, 1103515245) + 12345) | 0) >>> 16,
  );
}

module.exports = {
  coverage,
  coverageOf,
  drawn,
  maxDifference,
  noise,
  pixelAt,
  recorded,
  rgba,
  rgbaInfo,
};
