const { Image, SVG } = require('skia-direct');
const { runInChild } = require('../support/child');
const { describeWithNoto } = require('../support/fonts');
const { pixelAt } = require('../support/pixels');
const { describeShared, readShared } = require('../support/shared');

describeShared('the resvg test suite', () => {
  describeWithNoto('with its fonts', () => {
    test('most files of each part pass', () => {
      // In a process of its own, since it replaces the generic families.
      const results = runInChild(() => require('./test/svg/suite').score(), { timeout: 600_000 });
      const passes = {};
      for (const { file, failure } of results) {
        const [part] = file.split('/');
        passes[part] = (passes[part] ?? 0) + Number(!failure);
      }
      const least = {
        filters: 166,
        masking: 42,
        'paint-servers': 71,
        painting: 140,
        shapes: 63,
        structure: 100,
        text: 130,
      };
      for (const [part, count] of Object.entries(least))
        expect([part, Math.min(passes[part], count)]).toEqual([part, count]);
    }, 600_000);
  });
});

describeShared('the small cases', () => {
  test("each has Chromium's colour", () => {
    const cases = JSON.parse(readShared('cases/vector/expected.json'));
    for (const { file, pixel, color } of cases.filter(({ file }) => file.endsWith('.svg'))) {
      const bytes = readShared('cases/vector', file);
      for (const image of [SVG.parse(bytes).toImage(), Image.decode(bytes)]) {
        const gaps = pixelAt(image, ...pixel).map((value, i) => Math.abs(value - color[i]));
        expect([file, Math.max(...gaps) <= 2]).toEqual([file, true]);
      }
    }
  });
});
