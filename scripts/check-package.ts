// Checks the packages as users get them: lints the tarballs, then installs them, and the last
// commit by its git URL, into projects outside the checkout.
// `check-package.ts tarball|git` does one only.

import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { capture, main, ROOT, run, say } from './setup/shell';

async function installAndUse(work: string, sources: string[], flags: string[]): Promise<string> {
  say(`Installing ${sources.join(' and ')}`);
  const cwd = mkdtempSync(path.join(work, 'project-'));
  writeFileSync(path.join(cwd, 'package.json'), '{ "private": true }');
  // `npm run` describes this checkout in variables that would mislead the inner npm.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^SKIA_DIRECT_BINARY$/.test(name),
  );
  await run('npm', ['install', ...sources, ...flags], { cwd, env: Object.fromEntries(inherited) });
  cpSync(path.join(ROOT, 'test/build/consumer.mjs'), path.join(cwd, 'consumer.mjs'));
  await run(process.execPath, ['consumer.mjs'], { cwd, env: {} });
  return cwd;
}

/** Packs the package in a folder of the checkout, and lints the tarball. */
async function pack(work: string, folder: string): Promise<string> {
  const into = mkdtempSync(path.join(work, 'pack-'));
  const cwd = path.join(ROOT, folder);
  await run('npm', ['pack', cwd, '--loglevel=warn', `--pack-destination=${into}`]);
  const tarball = path.join(into, readdirSync(into)[0]);
  await run('npx', ['publint', 'run', tarball, '--strict']);
  await run('npx', ['attw', tarball, '--profile=node16']);
  return tarball;
}

async function checkTarball(work: string): Promise<void> {
  const tarball = await pack(work, '.');
  const alias = await pack(work, 'packages/canvas');
  const sources = [tarball, `canvas@file:${alias}`, `@napi-rs/canvas@file:${alias}`];
  const cwd = await installAndUse(work, sources, ['--ignore-scripts']);
  cpSync(path.join(ROOT, 'test/libraries/programs/imports.mjs'), path.join(cwd, 'imports.mjs'));
  await run(process.execPath, ['imports.mjs'], { cwd, env: {} });
}

main(async ([only = '']) => {
  const work = mkdtempSync(path.join(tmpdir(), 'skia-direct-package-'));
  try {
    if (only !== 'git') await checkTarball(work);
    const commit = (await capture('git', ['rev-parse', 'HEAD'])).trim();
    const url = `git+${pathToFileURL(ROOT).href}#${commit}`;
    if (only !== 'tarball') await installAndUse(work, [url], []);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
});
