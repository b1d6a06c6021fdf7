// Other programs' readings of a PDF: qpdf for its syntax, and Poppler and PDF.js for what it shows.

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { runNode } = require('../support/child');
const { describeIf, findTool } = require('../support/optional');
const { tempDir } = require('../support/temp');

const describeWithReaders = (name, body) =>
  describeIf(
    ['qpdf', 'pdftoppm'].every((tool) => findTool(tool)),
    'qpdf or Poppler',
    name,
    body,
  );

const run = (tool, ...args) => execFileSync(tool, args, { maxBuffer: 2 ** 30, stdio: 'pipe' });

let folder;
let count = 0;

class Pdf {
  /** Throws unless qpdf finds nothing wrong, and nothing to warn of. */
  constructor(bytes) {
    this.bytes = bytes;
    this.file = path.join((folder ??= tempDir()), `${count++}.pdf`);
    fs.writeFileSync(this.file, bytes);
    run('qpdf', '--check', this.file);
  }

  #rows(tool, ...flags) {
    const lines = String(run(tool, ...flags, this.file))
      .trim()
      .split('\n');
    return lines.slice(2).map((line) => line.trim().split(/\s+/));
  }

  /** Without the marks of direction that Poppler adds. */
  text(...flags) {
    const text = String(run('pdftotext', ...flags, this.file, '-'));
    return text.replace(/[\u202a-\u202e\f]/g, '').trim();
  }

  info(...flags) {
    return String(run('pdfinfo', ...flags, this.file));
  }

  /** Each use of an image, without the masks. Poppler leaves out those in patterns. */
  images() {
    return this.#rows('pdfimages', '-list')
      .filter((row) => row[2] === 'image')
      .map((row) => ({ width: +row[3], height: +row[4], encoding: row[8], object: +row[10] }));
  }

  fonts() {
    return this.#rows('pdffonts').map((row) => ({
      name: row[0],
      type: row.slice(1, -6).join(' '),
      embeddedSubsetAndMapped: row.slice(-5, -2).join() === 'yes,yes,yes',
    }));
  }

  /** The dictionaries of all objects, as qpdf gives them. */
  objects() {
    const { qpdf } = JSON.parse(run('qpdf', '--json=2', '--json-key=qpdf', this.file));
    return Object.values(qpdf[1]).map((object) => object.stream?.dict ?? object.value);
  }

  /** The dictionaries of the images, without their masks. */
  storedImages() {
    const all = this.objects().filter((object) => object?.['/Subtype'] === '/Image');
    return all.filter((_, i) => !all[i + 1]?.['/SMask']);
  }

  /** Poppler's picture of a page, on white. */
  render(page = 1, scale = SCALE) {
    return this.renderAll(scale, '-f', String(page), '-l', String(page))[0]();
  }

  /** For each page, a function that gives its picture. */
  renderAll(scale, ...flags) {
    const files = run('pdftoppm', '-r', String(72 * scale), ...flags, this.file);
    const pages = [];
    for (let at = 0; at < files.length;) {
      const [header, ...size] = /^P6\s(\d+) (\d+)\s255\s/.exec(
        files.toString('latin1', at, at + 40),
      );
      const [width, height] = size.map(Number);
      const rgb = files.subarray(at + header.length, (at += header.length + 3 * width * height));
      pages.push(() => ({ data: withAlpha(rgb), width, height }));
    }
    return pages;
  }
}

function withAlpha(rgb) {
  const data = Buffer.alloc((rgb.length / 3) * 4, 255);
  for (let from = 0, to = 0; to < data.length; from += 3, to += 4) {
    data[to] = rgb[from];
    data[to + 1] = rgb[from + 1];
    data[to + 2] = rgb[from + 2];
  }
  return data;
}

/** Pages are drawn this much larger and then reduced, since Poppler moves edges to whole pixels. */
const SCALE = 4;

/** For each file, `{ pages: [{ text, links, picture }], info }`. */
function readWithPdfJs(pdfs, scale = 0) {
  const files = pdfs.map(({ file }) => file);
  const { status, stdout, stderr } = runNode([path.join(__dirname, 'pdfjs.mjs'), scale, ...files]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout, (key, value) =>
    key === 'picture' ? { ...value, data: fs.readFileSync(value.file) } : value,
  );
}

/** The mean of each square of pixels, as three channels on white. */
function reduced({ data, width, height }, side) {
  const [across, down] = [Math.floor(width / side), Math.floor(height / side)];
  const means = new Float32Array(3 * across * down);
  for (let y = 0; y < down * side; y++) {
    for (let x = 0; x < across * side; x++) {
      const from = 4 * (y * width + x);
      const to = 3 * (Math.floor(y / side) * across + Math.floor(x / side));
      for (let c = 0; c < 3; c++)
        means[to + c] += (255 + ((data[from + c] - 255) * data[from + 3]) / 255) / side ** 2;
    }
  }
  return means;
}

/**
 * How a reader's picture differs from ours, in squares of two points: the mean in levels of 255,
 * and the share of squares that are more than 64 levels off.
 */
function distance(theirs, ours) {
  const [a, b] = [reduced(theirs, (2 * theirs.width) / ours.width), reduced(ours, 2)];
  expect(a).toHaveLength(b.length);
  let [sum, far] = [0, 0];
  for (let i = 0; i < a.length; i += 3) {
    const apart = [0, 1, 2].map((c) => Math.abs(a[i + c] - b[i + c]));
    sum += apart[0] + apart[1] + apart[2];
    if (Math.max(...apart) > 64) far += 3;
  }
  return { mean: sum / a.length, far: far / a.length };
}

/** The tolerance of docs/pdf.md. */
function expectAlike(theirs, ours, { mean = 2.5, far = 0.005 } = {}) {
  expect(reduced(ours, 2).some((value) => value < 250)).toBe(true);
  const found = distance(theirs, ours);
  expect(found.mean).toBeLessThan(mean);
  expect(found.far).toBeLessThanOrEqual(far);
}

module.exports = { Pdf, SCALE, describeWithReaders, distance, expectAlike, readWithPdfJs };
