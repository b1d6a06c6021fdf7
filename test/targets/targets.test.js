// The packed package on each Linux target. scripts/test-targets.ts sets up the folder, which has
// the package and a script that starts each target's runtime.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const ROWS = require('../../scripts/setup/targets.json');
const { ROOT } = require('../support/child');
const { INSTALLED } = require('../support/installed-fonts');
const { describeIf } = require('../support/optional');
const { maxDifference } = require('../support/pixels');
const { tempDir } = require('../support/temp');

const FOLDER = process.env.SKIA_DIRECT_TARGETS;
const PACKAGE = path.join(FOLDER, 'package');
const TARGETS = ROWS.filter(({ os }) => os === 'linux').map((row) => ({
  ...row,
  name: `linux-${row.arch}-${row.libc}`,
  binary: `prebuilds/linux${row.glibc ? '' : 'musl'}-${row.arch}/skia-direct.${row.libc}.node`,
}));
const FONTS = INSTALLED.filter((file) => /Noto.*(Regular|Emoji)/.test(file) && fs.existsSync(file));

function run(host, args, env = {}) {
  const options = { encoding: 'utf8', cwd: tempDir(), env, timeout: 600_000 };
  const { error, status, signal, stdout, stderr } = spawnSync(host, args, options);
  if (error) throw error;
  return { status, signal, stdout, stderr };
}

/** Runs the broad program. The system's libheif is of no use on another C library. */
function runBroad(host, env) {
  const out = tempDir();
  const args = [`--package=${PACKAGE}`, `--out=${out}`, '--skip=heic'];
  const fonts = FONTS.map((file) => `--font=${file}`);
  return {
    out,
    ...run(host, [path.join(ROOT, 'test/platforms/broad.js'), ...args, ...fonts], env),
  };
}

function outputsOf(host) {
  const { out, status, stdout, stderr } = runBroad(host);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const names = stdout.match(/^\S+\/\S+/gm);
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(out, name))]));
}

let reference;

/**
 * The outputs that are not the reference's. Files and text have to be equal. Pixels may be off by one,
 * since each C library rounds a sine in its own way, and by two where Skia's code is another architecture's.
 */
function differences(outputs, { arch }) {
  const allowed = arch === process.arch ? 1 : 2;
  return Object.entries(outputs).flatMap(([name, bytes]) => {
    if (!name.endsWith('.rgba')) return bytes.equals(reference[name]) ? [] : name;
    const largest = maxDifference(bytes, reference[name]);
    return largest <= allowed ? [] : `${name}, by ${largest}`;
  });
}

beforeAll(() => {
  reference = outputsOf(process.execPath);
});

test('the tarball has the binary of each target', () => {
  expect(TARGETS.filter(({ binary }) => !fs.existsSync(path.join(PACKAGE, binary)))).toEqual([]);
});

for (const target of TARGETS) {
  const host = path.join(FOLDER, target.name, 'host');

  /** Loads the package, and returns what it threw or else the files that the process has mapped. */
  function load(env) {
    const script = path.join(tempDir(), 'load.js');
    fs.writeFileSync(
      script,
      `try {
        new (require(${JSON.stringify(PACKAGE)}).Paint)();
        console.log(require('node:fs').readFileSync('/proc/self/maps', 'utf8'));
      } catch (error) {
        console.log(error.code, error.message);
      }`,
    );
    return run(host, [script], env).stdout;
  }

  describeIf(fs.existsSync(host), 'micromamba', target.name, () => {
    test('loads its own binary, on its own C library', () => {
      const mapped = load();
      expect(mapped).toContain(target.binary);
      const libraries = new Set(mapped.match(/(?<=\/)libc[.-][\w.]*$/gm));
      expect([...libraries]).toEqual([target.glibc ? `libc-${target.glibc}.so` : 'libc.so']);
    });

    test("names its own binary when given the other C library's", () => {
      const other = TARGETS.find((row) => row.arch === target.arch && row !== target);
      const message = load({ SKIA_DIRECT_BINARY: path.join(PACKAGE, other.binary) });
      expect(message).toMatch(/^ERR_SKIA_LOAD /);
      expect(message).toContain(`needs the one in ${path.dirname(target.binary)}.`);
    });

    test("gives the broad program this machine's results", () => {
      const outputs = outputsOf(host);
      expect(Object.keys(outputs)).toEqual(Object.keys(reference));
      expect(differences(outputs, target)).toEqual([]);
    });

    if (target.glibc) return;
    // Else small_stacks.cpp would not be doing its work, or no job would be deep enough to tell.
    test("would overflow musl's stack without the size that the pool asks for", () => {
      const { signal, stdout } = runBroad(host, { IGNORE_STACK_SIZES: '1' });
      expect(signal).not.toBeNull();
      expect(stdout.trim().split('\n').at(-1)).toMatch(/^svg\//);
    });
  });
}
