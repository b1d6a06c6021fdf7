// The recipes of docs/deployment.md. A bundle runs far from any node_modules, and has to draw what
// the same program draws without bundling.

const path = require('node:path');
const { bundleTo, copyBinaryTo } = require('../support/bundle');
const { runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

const APP = path.join(__dirname, 'bundled-app.mjs');

let unbundled;
beforeAll(() => {
  unbundled = runNode([APP]);
});

test('the program draws four pictures', () => {
  expect(unbundled).toMatchObject({ status: 0, stderr: '' });
  expect(new Set(unbundled.stdout.match(/[0-9a-f]{40}/g)).size).toBe(4);
});

test.each([
  ['app.cjs', { format: 'cjs' }],
  ['app.mjs', { format: 'esm' }],
  ['minified.cjs', { format: 'cjs', minify: true, keepNames: true }],
  ['minified.mjs', { format: 'esm', minify: true }],
])('%s draws the same', (name, options) => {
  const folder = tempDir();
  expect(bundleTo(path.join(folder, name), { entryPoints: [APP], ...options })).toEqual([]);
  copyBinaryTo(folder);
  const elsewhere = { cwd: tempDir(), env: { SKIA_DIRECT_BINARY: '', NODE_PATH: '' } };
  expect(runNode([path.join(folder, name)], elsewhere)).toEqual(unbundled);
});
