// The public SVG files as pages, in Poppler against our own pixels.

const fs = require('node:fs');
const { PNG } = require('pngjs');
const { FontMgr, PDFDocument, SVG } = require('skia-direct');
const { describeShared, readShared, sharedPath } = require('../support/shared');
const { Pdf, describeWithReaders, distance } = require('./readers');

const SIDE = 200;
/** Poppler shifts enlarged images, rounds the tiles of patterns, and has its own blend formulas. */
const POPPLERS_OWN = /structure\/image\/|pattern|mix-blend-mode\/(hue|saturation|color-dodge)/;

function open(name) {
  try {
    return [[name, SVG.parse(readShared('svg', name))]];
  } catch {
    return [];
  }
}

describeWithReaders('the resvg suite', () =>
  describeShared('as pages', () => {
    test('no page has more than 1.5% of its area wrong', () => {
      FontMgr.RefDefault().registerDirectory(sharedPath('svg/fonts'));
      const names = fs.readdirSync(sharedPath('svg'), { recursive: true }).sort();
      const files = names.filter((name) => name.endsWith('.svg')).flatMap(open);
      expect(files.length).toBeGreaterThan(790);
      const document = new PDFDocument();
      for (const [, svg] of files) svg.render(document.beginPage(SIDE, SIDE), [0, 0, SIDE, SIDE]);
      const pages = new Pdf(document.close()).renderAll(2);

      const wrong = files.filter(([name, svg], i) => {
        const png = svg.toImage({ width: SIDE, height: SIDE }).encode({ format: 'png' });
        return (
          distance(pages[i](), PNG.sync.read(png)).far > (POPPLERS_OWN.test(name) ? 0.3 : 0.015)
        );
      });
      expect(wrong.map(([name]) => name)).toEqual([]);
    }, 600_000);
  }),
);
