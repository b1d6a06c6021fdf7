// Text and the labels of diagrams, against Chromium.

const fs = require('node:fs');
const { Image, SVG, SVGCanvas } = require('skia-direct');
const { askChromium, describeWithChromium } = require('../support/chromium');
const { DRAW_IO_LABELS, MERMAID, drawIoFile } = require('./diagrams');
const { wrongShare } = require('./suite');
const TEXT_SCENES = require('./text-scenes');

/** Small files are enlarged. */
const sizeOf = ({ width, height }) =>
  [width, height].map((side) => Math.round(width > 160 ? side : 2 * side));

function draw(markup) {
  const document = SVG.parse(markup);
  const [width, height] = sizeOf(document);
  return document.toImage({ width, height });
}

function chromiumPictures(files) {
  const jobs = files.map((markup) => [markup, ...sizeOf(SVG.parse(markup))]);
  return askChromium(`Promise.all(${JSON.stringify(jobs)}.map(async ([markup, width, height]) => {
    const image = new Image();
    await new Promise((onload) => Object.assign(image, { onload, src: 'data:image/svg+xml,' + encodeURIComponent(markup) }));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d').drawImage(image, 0, 0, width, height);
    return canvas.toDataURL().split(',')[1];
  }))`).map((file) => Image.decode(Buffer.from(file, 'base64')));
}

const MERMAID_RELEASES = {
  // Its labels are HTML. This build has no mind maps.
  11: ['@mermaid-js/tiny', Object.keys(MERMAID).filter((name) => name !== 'mindmap')],
  13: ['mermaid/dist/mermaid.min.js', Object.keys(MERMAID)],
};

function mermaidFiles() {
  const jobs = Object.entries(MERMAID_RELEASES).map(([release, [script, names]]) => [
    fs.readFileSync(require.resolve(script), 'utf8').replace('"use strict";', ''),
    names.map((name) => [`Mermaid ${release}: ${name}`, ...MERMAID[name]]),
  ]);
  return askChromium(`(async () => {
    const [files, fontFamily] = [[], 'Noto Sans'];
    for (const [script, diagrams] of ${JSON.stringify(jobs)}) {
      (0, eval)(script);
      for (const [name, theme, text] of diagrams) {
        // A journey's title is sized in ex, which is a fixed share of the font size here.
        mermaid.initialize({ theme, fontFamily, themeVariables: { fontFamily }, journey: { titleFontSize: 32 } });
        document.body.innerHTML = (await mermaid.render('d' + files.length, text)).svg;
        const markup = new XMLSerializer().serializeToString(document.querySelector('svg'));
        // Journeys name these whatever the theme says, and each side has its own stand-in for Arial.
        files.push([name, markup.replace(/(&quot;|")trebuchet ms\\1, ?verdana, ?arial/g, fontFamily)]);
      }
    }
    return files;
  })()`);
}

const FILES = {
  ...TEXT_SCENES,
  ...Object.fromEntries(
    Object.entries(DRAW_IO_LABELS).map(([name, label]) => [`draw.io: ${name}`, drawIoFile(label)]),
  ),
};

/** Files, and the characters that each has. */
const REPLAYED = Object.entries({
  'lists that inner elements override': 'AVATo',
  'kerning across dx and a change of paint': 'AVATAY office',
  'a path': 'on a path',
  textLength: 'abcdabcd',
  'draw.io: styles': 'Bold italic understruck H2O x2',
});

function replayed(name) {
  const canvas = SVGCanvas.Make(160, 100);
  SVG.parse(FILES[name]).render(canvas);
  return canvas.toSVG();
}

describeWithChromium('as in Chromium', () => {
  let files, pictures;
  beforeAll(() => {
    files = new Map([
      ...Object.entries(FILES),
      ...mermaidFiles(),
      ...REPLAYED.map(([name]) => [`replayed ${name}`, replayed(name)]),
    ]);
    const names = [...files.keys()];
    pictures = new Map(chromiumPictures([...files.values()]).map((one, i) => [names[i], one]));
  });

  const diagrams = Object.entries(MERMAID_RELEASES).flatMap(([release, [, names]]) =>
    names.map((name) => `Mermaid ${release}: ${name}`),
  );

  // Text is a small part of a picture, so the wrong pixels are counted against those of the text.
  test.each([...Object.keys(FILES), ...diagrams])('%s', (name) => {
    const [markup, theirs] = [files.get(name), pictures.get(name)];
    const withoutText = draw(markup.replace(/<(text|foreignObject)\b.*?<\/\1>/gs, ''));
    expect(wrongShare(draw(markup), theirs) / wrongShare(withoutText, theirs)).toBeLessThan(0.15);
    expect(SVG.parse(markup).warnings).toEqual([]);
  });

  test.each(REPLAYED)('text stays text on an SVG canvas: %s', (name, characters) => {
    expect(files.get(`replayed ${name}`).replace(/<[^>]*>|\n/g, '')).toBe(characters);
    expect(wrongShare(draw(FILES[name]), pictures.get(`replayed ${name}`))).toBeLessThan(0.002);
  });
});
