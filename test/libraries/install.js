// Installs a user's project: the libraries of project/package.json, and our packed tarballs under
// the aliases that the docs give. It stays in the cache, so that only the first install is slow.
//
// After changing project/package.json, run `node test/libraries/install.js` to renew its lockfile.

const { spawnSync } = require('node:child_process');
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const { BINARY } = require('../support/bundle');
const { ROOT } = require('../support/child');
const { RECIPES } = require('./recipes');

const CACHE =
  process.env.SKIA_DIRECT_CACHE ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'skia-direct');

/** Outside the checkout, whose own packages must not be found. */
const PROJECT = path.join(
  CACHE,
  `libraries-${createHash('sha256').update(ROOT).digest('hex').slice(0, 12)}`,
);
const LOCKFILE = path.join(__dirname, 'project/package-lock.json');
const ALIASES = JSON.parse(RECIPES['package.json']);

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const writeJson = (file, value) => fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);

/** Runs npm and returns what it prints. A failure throws, with npm's `code`. */
function npm(cwd, ...args) {
  // `npm run` describes this checkout in variables that would mislead the inner npm.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  );
  const { status, stdout, stderr } = spawnSync('npm', args, {
    cwd,
    env: { ...Object.fromEntries(inherited), npm_config_update_notifier: 'false' },
    encoding: 'utf8',
  });
  if (status === 0) return stdout;
  const code = /^npm (?:error|ERR!) code (\S+)/m.exec(stderr)?.[1];
  throw Object.assign(new Error(`npm ${args.join(' ')}\n${stdout}${stderr}`), { code });
}

const install = (cwd, ...flags) =>
  npm(
    cwd,
    'install',
    ...flags,
    ...['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'],
    ...['--omit-lockfile-registry-resolved', '--fetch-retry-mintimeout=1000', '--fetch-retries=1'],
  );

/** Packs the last build. `check:package` does it with the binary, which takes much longer. */
function pack() {
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'skia-direct-'));
  try {
    const manifest = readJson(path.join(ROOT, 'package.json'));
    writeJson(path.join(stage, 'package.json'), { ...manifest, scripts: {} });
    const filter = (file) => path.basename(file) !== '.modules';
    fs.cpSync(path.join(ROOT, 'lib'), path.join(stage, 'lib'), { recursive: true, filter });
    npm(PROJECT, 'pack', '--silent', stage, path.join(ROOT, 'packages/canvas'));
  } finally {
    fs.rmSync(stage, { recursive: true });
  }
}

/** Installs the project, or brings it up to date with the last build. */
function installProject() {
  fs.mkdirSync(PROJECT, { recursive: true });
  pack();
  for (const name of [...Object.keys(ALIASES.dependencies), '.package-lock.json']) {
    fs.rmSync(path.join(PROJECT, 'node_modules', name), { recursive: true, force: true });
  }
  const libraries = readJson(path.join(__dirname, 'project/package.json'));
  const dependencies = { ...libraries.dependencies, ...ALIASES.dependencies };
  writeJson(path.join(PROJECT, 'package.json'), { ...libraries, ...ALIASES, dependencies });
  fs.copyFileSync(LOCKFILE, path.join(PROJECT, 'package-lock.json'));
  install(PROJECT);

  const prebuilds = `node_modules/skia-direct/prebuilds/${process.platform}-${process.arch}`;
  fs.mkdirSync(path.join(PROJECT, prebuilds), { recursive: true });
  fs.symlinkSync(BINARY, path.join(PROJECT, prebuilds, 'skia-direct.node'));
}

if (require.main === module) {
  installProject();
  // Our own tarballs differ with every build.
  const lock = readJson(path.join(PROJECT, 'package-lock.json'));
  for (const name of Object.keys(ALIASES.dependencies)) {
    delete lock.packages[`node_modules/${name}`];
    delete lock.packages[''].dependencies[name];
  }
  writeJson(LOCKFILE, lock);
}

module.exports = { PROJECT, install, installProject, npm };
