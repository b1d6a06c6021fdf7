const fs = require('node:fs');
const { pathToFileURL } = require('node:url');
const { askChromium, describeWithChromium, difference } = require('../../support/chromium');
const { NAMES, forBrowser, forNode } = require('../scenes');
const { drawnBy, inProject, pictureOf, squaresOf } = require('../support');

describeWithChromium('many features', () => {
  let urls;
  beforeAll(() => {
    urls = askChromium(forBrowser(pathToFileURL(inProject('node_modules'))));
  }, 180_000);

  test.each(NAMES)('looks as in Chromium: %s', (name) => {
    expect(urls[name]).toMatch(/^data:/);
    fs.writeFileSync(inProject('scene.js'), forNode(name));
    const ours = squaresOf(drawnBy('scene.js', 'scene.png'));
    const theirs = squaresOf(pictureOf(Buffer.from(urls[name].split(',')[1], 'base64')));
    // Only the edges of small text come near these limits.
    const gaps = theirs.map((square, i) => ({ square: i, ...difference(ours[i], square) }));
    expect(gaps.filter(({ mean, far }) => mean > 3 || far > 0.025)).toEqual([]);
  });
});
