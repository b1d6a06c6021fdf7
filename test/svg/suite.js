// Scores the files of the resvg test suite by the measure of the shared folder's svg/README.md.
//
//   node test/svg/suite.js [words] [--out folder]
//
// lists the failures among the files whose names have one of the words. Each gets a sheet in the
// folder: our picture, the reference, and the wrong pixels.

const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { AlphaType, ColorType, FontMgr, Image, ImageInfo, SVG, Surface } = require('skia-direct');
const { debianFont } = require('../support/installed-fonts');
const { sharedPath } = require('../support/shared-path');

const TOLERANCE = 20;
const MOST_WRONG = 0.004;
const GENERIC = {
  serif: /^NotoSerif-/,
  'sans-serif': /^NotoSans-/,
  monospace: /^NotoMono-/,
  cursive: /^Yellowtail-/,
  fantasy: /^SedgwickAveDisplay-/,
};

function registerFonts() {
  const fonts = FontMgr.RefDefault();
  const folder = sharedPath('svg/fonts');
  fonts.registerDirectory(folder);
  fonts.register(debianFont('truetype/noto/NotoColorEmoji.ttf'));
  for (const [family, pattern] of Object.entries(GENERIC)) {
    for (const name of fs.readdirSync(folder).filter((name) => pattern.test(name)))
      if (name.endsWith('.ttf')) fonts.register(path.join(folder, name), { family });
  }
}

const infoOf = (image) =>
  ImageInfo.Make(image.width(), image.height(), ColorType.RGBA_8888, AlphaType.Premul);

function premultiplied(image, info) {
  const surface = Surface.MakeRaster(info);
  surface.getCanvas().drawImage(image, 0, 0);
  const bytes = new Uint8Array(4 * info.width() * info.height());
  surface.readPixels(info, bytes, 4 * info.width(), 0, 0);
  surface.dispose();
  return bytes;
}

/** Whether a value lies outside the range of a channel in the 3x3 pixels around a place. */
function isOutside(value, bytes, at, width) {
  let [least, most] = [255, 0];
  const x = (at >> 2) % width;
  for (let row = at - 4 * width; row <= at + 4 * width; row += 4 * width) {
    if (row < 0 || row >= bytes.length) continue;
    for (let i = x > 0 ? row - 4 : row; i <= (x < width - 1 ? row + 4 : row); i += 4)
      [least, most] = [Math.min(least, bytes[i]), Math.max(most, bytes[i])];
  }
  return value < least - TOLERANCE || value > most + TOLERANCE;
}

/** The indices of the wrong pixels of two premultiplied pictures. */
function wrongPixels(a, b, width) {
  const wrong = [];
  const [wordsA, wordsB] = [a, b].map(({ buffer }) => new Int32Array(buffer));
  for (let pixel = 0; pixel < wordsA.length; pixel++) {
    if (wordsA[pixel] === wordsB[pixel]) continue;
    for (let i = 4 * pixel; i < 4 * pixel + 4; i++) {
      if (Math.abs(a[i] - b[i]) <= TOLERANCE) continue;
      if (!isOutside(a[i], b, i, width) && !isOutside(b[i], a, i, width)) continue;
      wrong.push(pixel);
      break;
    }
  }
  return wrong;
}

function sheet(ours, reference, wrong) {
  const info = infoOf(reference);
  const marks = new Uint32Array(info.width() * info.height());
  for (const pixel of wrong) marks[pixel] = 0xff0000ff;
  const surface = Surface.MakeRaster(info.makeWH(3 * info.width(), info.height()));
  const canvas = surface.getCanvas();
  canvas.writePixels(info, marks, 4 * info.width(), 2 * info.width(), 0);
  canvas.drawImage(ours, 0, 0);
  canvas.drawImage(reference, info.width(), 0);
  return surface.makeImageSnapshot().encode();
}

/** The share of a picture's pixels that are wrong. `sheetFile` is written if that is too many. */
function wrongShare(ours, reference, sheetFile) {
  const info = infoOf(reference);
  const [a, b] = [ours, reference].map((image) => premultiplied(image, info));
  const wrong = wrongPixels(a, b, info.width());
  const share = wrong.length / (a.length / 4);
  if (sheetFile && share > MOST_WRONG) fs.writeFileSync(sheetFile, sheet(ours, reference, wrong));
  return share;
}

/** Why a file fails; nothing if it passes. */
function failureOf(file, out) {
  const read = (name) => fs.readFileSync(sharedPath('svg/tests', name));
  // Some references name a monitor's profile, though their values are sRGB's.
  const reference = Image.decode(read(file.replace(/svg$/, 'png')), { colorSpace: 'embedded' });
  try {
    const ours = SVG.parse(read(file)).toImage({ width: reference.width() });
    const sheetFile = out && path.join(out, `${file.replaceAll('/', '_')}.png`);
    const share = wrongShare(ours, reference, sheetFile);
    return share > MOST_WRONG ? `${(100 * share).toFixed(2)}%` : undefined;
  } catch (error) {
    return error.message;
  }
}

/** The chosen files, each with its `failure` if it has one. */
function score(words = [], out = undefined) {
  registerFonts();
  return require(sharedPath('svg/tests.json'))
    .filter(({ file }) => words.length === 0 || words.some((word) => file.includes(word)))
    .map((entry) => ({ ...entry, failure: failureOf(entry.file, out) }));
}

if (require.main === module) {
  const options = { out: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.out) fs.mkdirSync(values.out, { recursive: true });
  const results = score(positionals, values.out);
  const failures = results.filter(({ failure }) => failure);
  for (const { file, failure, chrome, resvg } of failures) {
    const others = [chrome && 'Chrome', resvg && 'resvg'].filter(Boolean).join(' and ');
    console.log(`${file}: ${failure}${others && ` (passed by ${others})`}`);
  }
  console.log(`${results.length - failures.length} of ${results.length} pass`);
}

module.exports = { MOST_WRONG, score, wrongShare };
