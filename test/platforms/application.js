// A user's project for other runtimes to run, and what Node makes of the broad program in it.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const manifest = require('../../package.json');
const { packages } = require('../../package-lock.json');
const { BINARY } = require('../support/bundle');
const { ROOT } = require('../support/child');
const { NOTO_CJK, arimo, noto } = require('../support/fonts');
const { tempDir } = require('../support/temp');

/** `describe` for a program that `npm run test:runtimes` supplies. It skips in CI's other runs too. */
function describeGiven(variable, name, body) {
  const file = process.env[variable];
  if (file) return describe(name, () => body(path.resolve(file)));
  return describe(name, () =>
    test.skip(`${variable} is unset; see npm run test:runtimes`, () => {}),
  );
}

/** Makes a folder with the programs, and with the last build installed as npm would leave it. */
function makeApplication(fields = {}) {
  const folder = fs.realpathSync(tempDir());
  const copy = (from, to) =>
    fs.cpSync(path.resolve(ROOT, from), path.join(folder, to), {
      recursive: true,
      filter: (file) => path.basename(file) !== '.modules',
    });
  for (const [name, { dev }] of Object.entries(packages)) if (name && !dev) copy(name, name);
  for (const name of ['package.json', 'lib']) copy(name, `node_modules/skia-direct/${name}`);
  const platform = `${process.platform}-${process.arch}`;
  copy(BINARY, `node_modules/skia-direct/prebuilds/${platform}/skia-direct.node`);
  for (const name of ['broad.js', 'inputs']) copy(`test/platforms/${name}`, name);
  copy('test/platforms/programs', '.');
  copy(arimo('latin-700-italic.woff2'), 'fonts/Brand.woff2');

  const dependencies = { 'skia-direct': manifest.version };
  const own = { name: 'application', version: '1.0.0', type: 'commonjs', dependencies, ...fields };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(own));
  return folder;
}

/** Runs a program, in which the package has to find its own binary. */
function run([program, ...args], { env, ...options } = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    timeout: 50_000,
    env: { ...process.env, SKIA_DIRECT_BINARY: undefined, ...env },
    ...options,
  });
  if (error) throw error;
  return { status, signal, stdout, stderr };
}

/** What a program printed, which has to have succeeded. */
function outputOf({ status, signal, stdout, stderr }) {
  if (status !== 0) throw new Error(`It ended with ${signal ?? status}\n${stdout}\n${stderr}`);
  return stdout;
}

const FONTS = [
  ...['NotoSansArabic', 'NotoSansDevanagari', 'NotoSansThai'].map((name) =>
    noto(`${name}-Regular`),
  ),
  noto('NotoColorEmoji'),
  NOTO_CJK,
].filter(fs.existsSync);

/** The broad program's arguments, for an application at `root`. */
const broadFlags = (root) => [
  `--package=${root}/node_modules/skia-direct`,
  ...[`${root}/fonts/Brand.woff2`, ...FONTS].map((file) => `--font=${file}`),
];

function broadInNode(folder) {
  const stdout = outputOf(run([process.execPath, `${folder}/broad.js`, ...broadFlags(folder)]));
  expect(stdout).toMatch(/^encode\/.*\ndone\n$/s);
  return stdout;
}

module.exports = { broadFlags, broadInNode, describeGiven, makeApplication, outputOf, run };
