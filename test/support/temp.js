const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const folders = [];

afterAll(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true });
});

/** Makes an empty folder outside the checkout, which is removed after the test file. */
function tempDir() {
  folders.push(fs.mkdtempSync(path.join(os.tmpdir(), 'skia-direct-')));
  return folders.at(-1);
}

module.exports = { tempDir };
