const { PNG } = require('pngjs');
const ours = require('skia-direct/canvas');
const { askChromium, describeWithChromium, difference } = require('../support/chromium');
const { answers, measures } = require('./answers');
const { SCENES, render, sourceOf } = require('./scenes');

/** An expression that draws and measures the same things in the browser. */
function inPage() {
  const scenes = SCENES.map(({ draw, args }) => `[${sourceOf(draw)}, ${JSON.stringify(args)}]`);
  return `(() => {
    const create = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
    const classes = { Path2D, DOMMatrix, ImageData };
    const pictures = [${scenes}].map((scene) => (${render})(create, classes, ...scene).toDataURL());
    return { pictures, answers: (${answers})(create, classes), measures: (${measures})(create) };
  })()`;
}

describeWithChromium('against Chromium', () => {
  let theirs;
  beforeAll(() => {
    theirs = askChromium(inPage());
  }, 180_000);

  test.each(SCENES.map((scene, index) => ({ ...scene, index })))(
    '$name',
    ({ draw, args, isText, index }) => {
      const expected = PNG.sync.read(
        Buffer.from(theirs.pictures[index].split(',')[1], 'base64'),
      ).data;
      const actual = PNG.sync.read(render(ours.createCanvas, ours, draw, args).toBuffer()).data;
      const { mean, far } = difference(actual, expected);
      expect(expected.some((value) => value > 0)).toBe(true);
      expect(mean).toBeLessThan(isText ? 1 : 0.5);
      expect(far).toBeLessThan(isText ? 0.01 : 0.002);
    },
  );

  test('attributes, errors, hit tests and matrices', () => {
    expect(answers(ours.createCanvas, ours)).toEqual(theirs.answers);
  });

  test('text metrics are within a pixel', () => {
    const apart = measures(ours.createCanvas)
      .map(([name, value], i) => [name, value, theirs.measures[i][1]])
      .filter(([, a, b]) => !(Math.abs(a - b) <= 1));
    expect(apart).toEqual([]);
  });
});
