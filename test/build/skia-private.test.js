// An upgrade of Skia reviews binding/skia_private and the adapter, so nothing else may know more of
// Skia than its public headers say.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/child');

const sourcesIn = (folder) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => /\.(cpp|h)$/.test(name))
    .map((name) => path.posix.join(folder, ...name.split(path.sep)));

test.each([
  ['an intercept', /\bINTERCEPT\b|__(wrap|real)_/],
  ['a mangled name', /"_Z\w/],
  ['a private header', /#include ["<](src|include\/private|modules\/\w+\/src)\//],
  ["a declaration of Skia's own zlib or libwebp", /extern "C"[^;]*\b(Cr_z_|WebP)/],
])('only binding/skia_private has %s', (_, pattern) => {
  const folders = ['binding', 'fuzz']
    .flatMap(sourcesIn)
    .filter((file) => pattern.test(fs.readFileSync(path.join(ROOT, file), 'utf8')))
    .map((file) => (file.startsWith('binding/skia_private/') ? 'skia_private' : file));
  expect([...new Set(folders)]).toEqual(['skia_private']);
});
