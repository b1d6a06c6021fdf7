const { execFileSync } = require('node:child_process');
const { Image, PictureRecorder, SVG, SVGCanvas } = require('skia-direct');
const { askChromium, describeWithChromium } = require('../support/chromium');
const { describeWithTool } = require('../support/optional');
const { coverage, drawn } = require('../support/pixels');
const { EXPORTS, FEATURES } = require('./exports');
const { svg } = require('./scenes');
const { MOST_WRONG, wrongShare } = require('./suite');

/** Chromium's picture of each document, as large as ours. */
function inChromium(documents, pictures) {
  const jobs = documents.map((markup, i) => [markup, pictures[i].width(), pictures[i].height()]);
  const draw = async ([markup, width, height]) => {
    const { document, Image } = globalThis;
    const image = new Image();
    await new Promise((resolve, reject) => {
      const src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
      Object.assign(image, { onload: resolve, onerror: reject, src });
    });
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d').drawImage(image, 0, 0, width, height);
    return canvas.toDataURL().split(',')[1];
  };
  const files = askChromium(`Promise.all(${JSON.stringify(jobs)}.map(${draw}))`);
  return files.map((file) => Image.decode(Buffer.from(file, 'base64')));
}

describeWithChromium('as in Chromium', () => {
  describeWithTool('dot', 'with Graphviz', (dot) => {
    const input = `digraph { node [fontname="Noto Sans" style=filled fillcolor="gold:tomato"]
      a [label=<H<sub>2</sub>O <b>bold</b>>] subgraph cluster { b [shape=record label="x|y"] } a -> b [style=dashed] }`;
    const names = [...Object.keys(EXPORTS), ...Object.keys(FEATURES), 'Graphviz'];
    let ours, theirs;

    beforeAll(() => {
      const diagram = execFileSync(dot, ['-Tsvg'], {
        input,
        encoding: 'utf8',
        env: { PATH: process.env.PATH },
      });
      const documents = [...Object.values(EXPORTS), ...Object.values(FEATURES), diagram];
      ours = documents.map((markup) => SVG.parse(markup).toImage());
      theirs = inChromium(documents, ours);
    });

    test.each(names.map((name, i) => [name, i]))('%s', (_, i) => {
      expect(coverage(theirs[i])).toBeGreaterThan(1000);
      expect(wrongShare(ours[i], theirs[i])).toBeLessThan(MOST_WRONG);
    });
  });
});

describe.each(Object.entries(EXPORTS))('in the manner of %s', (_, markup) => {
  test('nothing is left out', () => expect(SVG.parse(markup).warnings).toEqual([]));

  test('a recording and an SVG canvas get the same picture', () => {
    const document = SVG.parse(markup);
    const recorder = new PictureRecorder();
    document.render(recorder.beginRecording([0, 0, 200, 120], true));
    const replayed = drawn(200, 120, (canvas) =>
      canvas.drawPicture(recorder.finishRecordingAsPicture()),
    );
    const written = SVGCanvas.Make(200, 120);
    document.render(written);
    for (const copy of [replayed.makeImageSnapshot(), SVG.parse(written.toSVG()).toImage()])
      expect(wrongShare(copy, document.toImage())).toBeLessThan(0.01);
  });
});

test('a document with an empty view box has a size, and draws nothing', () => {
  const document = SVG.parse(svg('<circle r="9"/>', 'width="20" height="10" viewBox="0 0 0 0"'));
  expect([document.width, coverage(document.toImage())]).toEqual([20, 0]);
});

test.each([
  ['<script>1</script>', '<script>'],
  ['<g><animateTransform/></g>', '<animateTransform>'],
  ['<flowRoot/>', '<flowRoot>'],
  ['<g style="animation: a 1s"/>', 'animation'],
  ['<g style="backdrop-filter: blur(1px)"/>', 'backdrop-filter'],
  ['<g style="transform: perspective(9px)"/>', 'transform'],
  ['<circle r="1" style="mask: linear-gradient(red, #0000)"/>', 'mask'],
  ['<circle r="1" style="clip-path: shape(from 0 0)"/>', 'shape()'],
  ['<meshgradient id="a"/><circle r="1" fill="url(#a)"/>', '<meshgradient>'],
  ['<circle r="1" fill="url(a.svg#b)"/>', 'a.svg#b'],
  ['<style>@import "a.css";</style>', 'style sheet'],
  ['<style>@media (min-width: 9px) { g { fill: red } }</style>', 'min-width'],
  ['<style>g { a { fill: red } }</style>', 'Nested'],
  ['<use id="a" href="#a"/>', 'circular'],
])('%s is warned of', (content, word) => {
  expect(SVG.parse(svg(content)).warnings).toEqual([expect.stringContaining(word)]);
});
