// Frames to draw, and surfaces to draw them on.

const { AlphaType, ImageInfo, Surface } = require('skia-direct');
const { noise, rgba, rgbaInfo } = require('../support/pixels');

const fill = (count, pixel) =>
  Uint8Array.from({ length: count * pixel.length }, (_, i) => pixel[i % pixel.length]);

function premultiplied(bytes) {
  return bytes.map((v, i) => (i % 4 === 3 ? v : Math.round((v * bytes[i | 3]) / 255)));
}

/** Noise in which long opaque and transparent stretches occur too. */
function frameBytes(width, height, alphaType, seed) {
  const bytes = noise(width * height * 4, seed);
  for (let i = 0; i < width * height; i++) {
    const stretch = (Math.floor(i / 45) + seed) % 3;
    if (stretch === 0 || alphaType === AlphaType.Opaque) bytes[i * 4 + 3] = 255;
    else if (stretch === 1 && i % 7 === 0) bytes[i * 4 + 3] = 0;
  }
  return alphaType === AlphaType.Premul ? premultiplied(bytes) : bytes;
}

/** The same rows at an offset and with padding, in a buffer that ends with the last pixel. */
function padded(bytes, rowLength, offset, padding) {
  const rows = bytes.length / rowLength;
  const result = noise(offset + rows * (rowLength + padding) - padding).subarray(offset);
  for (let y = 0; y < rows; y++) {
    result.set(bytes.subarray(y * rowLength, (y + 1) * rowLength), y * (rowLength + padding));
  }
  return result;
}

function overNoise(colorType, draw) {
  const surface = Surface.MakeRaster(ImageInfo.Make(96, 40, colorType, AlphaType.Premul));
  surface.writePixels(rgbaInfo(96, 40), premultiplied(noise(96 * 40 * 4, 7)));
  draw(surface.getCanvas());
  return rgba(surface);
}

module.exports = { fill, frameBytes, overNoise, padded, premultiplied };
