const fs = require('node:fs');
const { BINARY } = require('../../support/bundle');
const { inProject, node, output } = require('../support');

/** Runs a test runner, and counts the tests of each file in its JSON report. */
function passedIn(...args) {
  const { testResults } = JSON.parse(output(...args));
  const passed = ({ assertionResults }) => assertionResults.filter((t) => t.status === 'passed');
  return testResults.map((file) => passed(file).length).sort((a, b) => a - b);
}

test("Jest's jsdom, the recipe and values from its realm work", () => {
  const files = ['--testRegex', String.raw`(jest\.test|\.jest)\.js$`];
  expect(passedIn('node_modules/jest/bin/jest.js', '-i', '--json', ...files)).toEqual([1, 11]);
}, 180_000);

test('Vitest, the recipe works and failing matchers print our objects', () => {
  fs.renameSync(inProject('printing.vitest.mjs'), inProject('printing.vitest.test.mjs'));
  const args = ['run', '--reporter=json', '--no-cache', 'vitest.test'];
  expect(passedIn('node_modules/vitest/vitest.mjs', ...args)).toEqual([1, 23]);
}, 180_000);

describe('webpack', () => {
  const webpack = (...args) => output('node_modules/webpack/bin/webpack.js', ...args);
  const PRINTED = '0,128,128,255 true\n';

  test('the recipe works', () => {
    expect(webpack()).toContain('compiled successfully');
    expect(output('dist/main.js')).toBe(PRINTED);
  });

  test('a plain bundle names the remedies, and works with the binary beside it', () => {
    const plain = "module.exports = { target: 'node', mode: 'none', entry: './app.js' };";
    fs.writeFileSync(inProject('plain.config.js'), plain);
    webpack('--config', 'plain.config.js');
    const { stderr } = node('dist/main.js');
    expect(stderr).toMatch(/SkiaError: skia-direct has been bundled.*`externals`/);
    expect(stderr).not.toMatch(/Alpine/);
    fs.symlinkSync(BINARY, inProject('dist/skia_direct.node'));
    expect(output('dist/main.js')).toBe(PRINTED);
  }, 180_000);
});
