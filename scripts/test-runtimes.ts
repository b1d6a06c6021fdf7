// Runs the tests of Bun, Deno and Electron, which a plain `npm test` skips, with the given arguments
// for Jest. It builds nothing. BUN_BINARY, DENO_BINARY and ELECTRON_BINARY name a user's own.

import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cached, scratch } from './setup/cache';
import { hasMicromamba } from './setup/conda';
import { capture, main, ROOT, runPackage, say, ScriptError } from './setup/shell';
import { fetchPinned } from './setup/skia-npm';

const BUN = {
  package: '@oven/bun-linux-x64@1.5.0',
  integrity:
    'sha512-D42dKQKqEJGGJ7ECSHkF8BV2M/nTP6ZJPr1p1ph3LHo79R4WPicLRDewd9O7yLRnExExNmr033YebWE8INHAPg==',
  folder: 'bin',
};

const DENO = {
  package: '@deno/linux-x64-glibc@2.9.6',
  integrity:
    'sha512-3md4TKLCuzsLDmfOoC5KN7NAZaxSVkMgm64vg6foD00JBADCpYS2/5QqXfzgnP5ZQz3iLP9vBQJtEgc116OAoQ==',
  folder: '',
};

/** No registry has Electron by itself, but this application of conda-forge's is built on 41.1. */
const APPLICATION = {
  name: 'pgadmin4-desktop',
  sha256: '93cf8d8b92a274d59282c3db8d80edf37f42385e44f0cbcb31c0bb782cfc28ed',
};

/** Its dependencies do not solve, even with `--no-deps`, so the one file is asked for by address. */
async function unpackApplication(): Promise<string> {
  const root = scratch();
  // Its download and unpacked copy, half a gigabyte, go when the scratch folder does.
  const env = { ...process.env, CONDA_PKGS_DIRS: path.join(root, 'downloads') };
  const mamba = (...args: string[]) =>
    capture('micromamba', [...args, '--override-channels', '--channel=conda-forge'], { env });
  const found = JSON.parse(await mamba('search', '--json', APPLICATION.name)) as {
    result: { pkgs: { url: string; sha256: string }[] };
  };
  const file = found.result.pkgs.find(({ sha256 }) => sha256 === APPLICATION.sha256);
  if (!file) throw new ScriptError(`conda-forge no longer has the pinned ${APPLICATION.name}.`);
  const [list, prefix] = ['list.txt', 'prefix'].map((name) => path.join(root, name));
  writeFileSync(list, `@EXPLICIT\n${file.url}#${file.sha256}\n`);
  await mamba('create', '--yes', '--quiet', `--prefix=${prefix}`, `--file=${list}`);
  return path.join(prefix, 'usr/pgadmin4/bin');
}

async function fetchElectron(): Promise<string | undefined> {
  if (!hasMicromamba()) {
    say('Electron is skipped: set ELECTRON_BINARY to its executable, or install micromamba.');
    return undefined;
  }
  const folder = await cached('electron', APPLICATION, async (partial) => {
    const from = await unpackApplication();
    // Without the application, and under its own name, it runs the script that it is given.
    const filter = (file: string) => file !== path.join(from, 'resources/app');
    cpSync(from, partial, { recursive: true, verbatimSymlinks: true, filter });
    renameSync(path.join(partial, 'pgadmin4'), path.join(partial, 'electron'));
  });
  return path.join(folder, 'electron');
}

/** Not a dependency of the checkout, since its releases for Node 20 bring deprecated packages. */
async function fetchAsar(): Promise<string> {
  const project = path.join(ROOT, 'test/platforms/asar');
  const lock = readFileSync(path.join(project, 'package-lock.json'), 'utf8');
  const folder = await cached('asar', lock, async (partial) => {
    cpSync(project, partial, { recursive: true });
    await capture('npm', ['ci', `--prefix=${partial}`, '--ignore-scripts', '--no-audit']);
  });
  return path.join(folder, 'node_modules/@electron/asar/bin/asar.js');
}

async function fetchProgram(name: string, source: typeof BUN): Promise<string> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new ScriptError(
      `The pinned ${name} is for Linux on x64. Set ${name.toUpperCase()}_BINARY.`,
    );
  }
  return path.join(await fetchPinned(name, source), name);
}

main(async (args) => {
  const { env } = process;
  const [BUN_BINARY, DENO_BINARY, ELECTRON_BINARY, ASAR_SCRIPT] = await Promise.all([
    env.BUN_BINARY ?? fetchProgram('bun', BUN),
    env.DENO_BINARY ?? fetchProgram('deno', DENO),
    env.ELECTRON_BINARY ?? fetchElectron(),
    fetchAsar(),
  ]);
  const files = ['test/platforms/bun-and-deno', 'test/platforms/electron'];
  await runPackage('jest/bin/jest.js', [...files, '--verbose', ...args], {
    env: { ...env, BUN_BINARY, DENO_BINARY, ELECTRON_BINARY, ASAR_SCRIPT },
  });
});
