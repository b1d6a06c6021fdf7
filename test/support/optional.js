const fs = require('node:fs');
const path = require('node:path');

/**
 * `describe` for tests that need something from outside the checkout. Without it they are
 * skipped, with the reason in their name, except in CI, where they fail. `body` is not called
 * then, so it may read files while it lists its tests.
 */
function describeIf(present, what, name, body) {
  if (present) return describe(name, body);
  const missing = `${what} is missing`;
  if (process.env.CI !== 'true') return describe(name, () => test.skip(missing, () => {}));
  return test(name, () => {
    throw new Error(`${missing}, and CI has to run every test`);
  });
}

/** The path of the first of these programs that is installed, or undefined. */
function findTool(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.resolve(folder, name)))
    .find((file) => fs.existsSync(file));
}

/** `describeIf` for a program on the PATH or an absolute path, which `body` is given. */
function describeWithTool(tool, name, body) {
  const file = findTool(tool);
  return describeIf(file !== undefined, tool, name, () => body(file));
}

/** True in `npm run test:sanitized`, where memory figures mean nothing. */
const SANITIZED = Boolean(process.env.SKIA_DIRECT_SANITIZED);

/** True in `npm run test:arm64`, where everything is slow, and the emulator's memory counts as the process's. */
const EMULATED = Boolean(process.env.SKIA_DIRECT_EMULATOR);

module.exports = { EMULATED, SANITIZED, describeIf, describeWithTool, findTool };
