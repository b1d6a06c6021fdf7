// Runs the command as a user does, in a new folder for each test.

const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');
const { bin } = require('../../package.json');
const { ROOT, runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

const BIN = path.join(ROOT, bin['skia-direct']);
let cwd;
beforeEach(() => void (cwd = tempDir()));

const here = (name = '.') => path.join(cwd, name);

function put(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(here(name)), { recursive: true });
    fs.writeFileSync(here(name), content);
  }
}

function run(line, input) {
  const { status, stdout, stderr } = runNode(
    [BIN, ...(Array.isArray(line) ? line : line.split(' '))],
    { cwd, input, encoding: 'buffer' },
  );
  return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
}

const read = (name) => fs.readFileSync(here(name));
const list = (folder) => fs.readdirSync(here(folder), { recursive: true }).sort();
const shape = async (bytes) =>
  sharp(bytes)
    .metadata()
    .then(({ format, width, height }) => `${format} ${width}x${height}`);
const failure = (status, pattern) => ({ status, stderr: expect.stringMatching(pattern) });

module.exports = { BIN, failure, here, list, put, read, run, shape };
