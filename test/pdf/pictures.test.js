// What Poppler and PDF.js show, against our own pixels of the same drawing.

const { PNG } = require('pngjs');
const sk = require('skia-direct');
const canvas2d = require('skia-direct/canvas');
const { SCENES, render } = require('../canvas2d/scenes');
const { SCENES: DOCUMENTS } = require('../svg/scenes');
const { CHARTS } = require('./charts');
const { DRAWINGS, both } = require('./drawings');
const { Pdf, SCALE, describeWithReaders, expectAlike, readWithPdfJs } = require('./readers');

/** Draws on a canvas of each kind. The scenes' tile is narrower than any of their own canvases. */
function bothCanvases(draw) {
  const asPdf = (width, height) =>
    canvas2d.createCanvas(width, height, width > 32 ? 'pdf' : 'image');
  return [draw(asPdf).toBuffer(), PNG.sync.read(draw(canvas2d.createCanvas).toBuffer())];
}

/** Scenes that draw an image, or that have a shadow, a filter or a gradient that PDF lacks. */
const hasPixels = ({ name, draw }) => /tile|shadow|Conic/.test(String(draw)) || /Oklab/.test(name);

const FOR_TEXT = { mean: 4, far: 0.01 };
/** Poppler shifts an enlarged image by half of one of its pixels. */
const FOR_POPPLER_IMAGES = { mean: 4, far: 0.04 };

const CASES = [
  ...SCENES.filter(({ draw }) => !/getImageData/.test(String(draw))).map(
    ({ name, draw, args, isText }) => ({
      name: `Canvas 2D: ${name}`,
      make: () => bothCanvases((create) => render(create, canvas2d, draw, args)),
      images: hasPixels({ name, draw }) ? undefined : 0,
      tolerance: isText ? FOR_TEXT : undefined,
    }),
  ),
  ...Object.entries(CHARTS).map(([name, draw]) => ({
    name,
    make: () => bothCanvases(draw),
    images: 0,
  })),
  ...Object.entries(DRAWINGS).map(([name, [images, draw]]) => ({
    name,
    make: () => both(draw),
    images,
  })),
  ...Object.entries(DOCUMENTS).map(([name, markup]) => ({
    name: `SVG: ${name}`,
    make: () => both((canvas) => sk.SVG.parse(markup).render(canvas, [0, 0, 200, 120])),
    images: /<filter|<image/.test(markup) ? undefined : 0,
  })),
];

describeWithReaders('pictures', () => {
  const made = new Map();
  beforeAll(() => {
    for (const { name, make } of CASES) {
      const [bytes, ours] = make();
      made.set(name, { pdf: new Pdf(bytes), ours });
    }
    const all = [...made.values()];
    readWithPdfJs(
      all.map(({ pdf }) => pdf),
      SCALE,
    ).forEach(({ pages }, i) => (all[i].pdfJs = pages[0].picture));
  }, 600_000);

  test.each(CASES)('$name', ({ name, images, tolerance }) => {
    const { pdf, ours, pdfJs } = made.get(name);
    expectAlike(pdfJs, ours, tolerance);
    // Poppler has a formula of its own for this mode.
    if (!name.endsWith('saturation'))
      expectAlike(pdf.render(), ours, images === 0 ? tolerance : FOR_POPPLER_IMAGES);
    if (images !== undefined) expect(pdf.storedImages()).toHaveLength(images);
  });
});
