// The fonts that tests use: two from npm, which are always there, and Debian's.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./child');
const { INSTALLED, debianFont } = require('./installed-fonts');
const { describeIf } = require('./optional');
const { rgba } = require('./pixels');

const fromPackage = (file) => path.join(ROOT, 'node_modules', file);

/** A subset of Arimo, such as `latin-400-normal.woff`. */
const arimo = (name = 'latin-400-normal.woff') =>
  fromPackage(`@fontsource/arimo/files/arimo-${name}`);

/** A variable font with a weight axis from 100 to 900. */
const INTER = fromPackage('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');

const noto = (name) => debianFont(`truetype/noto/${name}.ttf`);
const NOTO_CJK = debianFont('opentype/noto/NotoSansCJK-Regular.ttc');
const DEJAVU = debianFont('truetype/dejavu/DejaVuSans.ttf');

function describeWithNoto(name, body) {
  return describeIf(INSTALLED.every(fs.existsSync), "Debian's Noto or DejaVu", name, body);
}

/** The box of the pixels that are not transparent, as `[left, top, right, bottom]`. */
function inkBox(surface) {
  const bytes = rgba(surface);
  const width = surface.width();
  const box = [Infinity, Infinity, 0, 0];
  for (let i = 0; i < bytes.length / 4; i++) {
    if (bytes[4 * i + 3] === 0) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), y + 1);
  }
  return box;
}

/** Matches an error with this code. */
const withCode = (code) => expect.objectContaining({ code });

module.exports = { DEJAVU, INTER, NOTO_CJK, arimo, describeWithNoto, inkBox, noto, withCode };
