// Makes and compares pictures for the codec and thumbnail tests. A picture is
// `{ data, width, height }` of RGBA with straight alpha.

const zlib = require('node:zlib');
const sharp = require('sharp');
const { AlphaType, ColorType, Image, ImageInfo, thumbnail } = require('skia-direct');

/** A picture whose pixels are `color(x, y)`, as `[r, g, b, a = 255]`. */
function paint(width, height, color) {
  const data = Buffer.alloc(width * height * 4);
  for (let i = 0; i < width * height; i++) {
    const [r, g, b, a = 255] = color(i % width, Math.floor(i / width));
    data.set([r, g, b, a], i * 4);
  }
  return { data, width, height };
}

/** Smooth, and different under every turn and mirror. */
const ramp = (width, height) =>
  paint(width, height, (x, y) => [
    (255 * x) / width,
    (255 * y) / height,
    128 + 90 * Math.sin((5 * x) / width + (3 * y) / height),
  ]);

/** Repeatable noise, opaque unless asked. */
function noise(width, height, { alpha = false, seed = 1 } = {}) {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 24;
  return paint(width, height, () => [next(), next(), next(), alpha ? next() : 255]);
}

const pixelAt = ({ data, width }, x, y) => [...data.subarray((y * width + x) * 4).subarray(0, 4)];

const toSharp = ({ data, width, height }) => sharp(data, { raw: { width, height, channels: 4 } });

/** The picture that a sharp pipeline, or sharp's decoding of a file, gives. */
async function fromSharp(input) {
  const pipeline = Buffer.isBuffer(input) ? sharp(input) : input;
  const { data, info } = await pipeline
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

const straightInfo = (width, height, colorSpace) =>
  ImageInfo.Make(width, height, ColorType.RGBA_8888, AlphaType.Unpremul, colorSpace);

const toImage = ({ data, width, height }, colorSpace) =>
  Image.MakeRasterData(straightInfo(width, height, colorSpace), data, width * 4);

/** An image's own values, with no colour conversion. */
function fromImage(image) {
  const [width, height] = [image.width(), image.height()];
  const data = Buffer.alloc(width * height * 4);
  expect(image.readPixels(straightInfo(width, height), data, width * 4, 0, 0)).toBe(true);
  return { data, width, height };
}

/** Every way to turn a file into a picture, which all have to agree. */
const DECODERS = {
  'Image.decode': (file, options) =>
    fromImage(Image.decode(file, { alphaType: AlphaType.Unpremul, ...options })),
  thumbnail: (file, options) => thumbnail(file, { format: 'raw', ...options }),
};

const premultiplied = (data, i) => (i % 4 === 3 ? data[i] : (data[i] * data[i | 3]) / 255);

/** The largest and the mean difference of two pictures of one size, premultiplied. */
function difference(a, b) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  let max = 0;
  let sum = 0;
  for (let i = 0; i < a.data.length; i++) {
    const gap = Math.abs(premultiplied(a.data, i) - premultiplied(b.data, i));
    max = Math.max(max, gap);
    sum += gap;
  }
  return { max, mean: sum / a.data.length };
}

/** What `action` throws. */
function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

function pngChunk(type, content = []) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(content)]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  // A gzip file ends with the same checksum, and then its size.
  const gzip = zlib.gzipSync(body);
  chunk.writeUInt32BE(gzip.readUInt32LE(gzip.length - 8), chunk.length - 4);
  return chunk;
}

/** A PNG file of these filtered rows, with more chunks `before` and `after` them. */
function makePng({ width, height, depth = 8, color = 6, rows, before = [], after = [] }) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, color, 0, 0, 0]);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    pngChunk('IHDR', header),
    ...before,
    pngChunk('IDAT', zlib.deflateSync(Buffer.from(rows), { level: 1 })),
    ...after,
    pngChunk('IEND'),
  ]);
}

module.exports = {
  DECODERS,
  difference,
  fromImage,
  fromSharp,
  makePng,
  noise,
  paint,
  pixelAt,
  pngChunk,
  premultiplied,
  ramp,
  thrownBy,
  toImage,
  toSharp,
};
