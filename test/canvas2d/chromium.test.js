const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { PNG } = require('pngjs');
const ours = require('skia-direct/canvas');
const { describeIf, findTool } = require('../support/optional');
const { tempDir } = require('../support/temp');
const { answers, measures } = require('./answers');
const { SCENES, render, sourceOf } = require('./scenes');

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--force-color-profile=srgb',
  '--font-render-hinting=none',
  '--disable-lcd-text',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function askChromium(chromium) {
  const folder = tempDir();
  const scenes = SCENES.map(({ draw, args }) => `[${sourceOf(draw)}, ${JSON.stringify(args)}]`);
  const script = `
    const create = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
    const classes = { Path2D, DOMMatrix, ImageData };
    const pictures = [${scenes}].map((scene) => (${render})(create, classes, ...scene).toDataURL());
    const result = { pictures, answers: (${answers})(create, classes), measures: (${measures})(create) };
    document.documentElement.textContent = 'RESULT:' + encodeURIComponent(JSON.stringify(result));`;
  const page = path.join(folder, 'page.html');
  fs.writeFileSync(page, `<!doctype html><meta charset="utf-8"><body><script>${script}</script>`);
  const args = [
    ...FLAGS,
    `--user-data-dir=${path.join(folder, 'profile')}`,
    '--dump-dom',
    pathToFileURL(page).href,
  ];
  const dom = execFileSync(chromium, args, {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1e8,
    timeout: 150_000,
  });
  return JSON.parse(decodeURIComponent(/RESULT:(%[^<]*)/.exec(dom)[1]));
}

/** Over premultiplied channels: the mean difference, and the share that differ by more than 32. */
function difference(a, b) {
  let [sum, far] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    const alpha = i | 3;
    const gap = Math.abs(i === alpha ? a[i] - b[i] : (a[i] * a[alpha] - b[i] * b[alpha]) / 255);
    sum += gap;
    if (gap > 32) far++;
  }
  return { mean: sum / a.length, far: far / a.length };
}

const chromium = findTool('chromium');
const isPresent = chromium !== undefined && ours.GlobalFonts.has('Noto Sans Hebrew');

describeIf(isPresent, 'Chromium or the Noto fonts', 'against Chromium', () => {
  let theirs;
  beforeAll(() => {
    theirs = askChromium(chromium);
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
