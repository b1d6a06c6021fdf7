// Checks the package as users get it: lints the tarball, then installs it, and the last commit by
// its git URL, into projects outside the checkout. `check-package.ts tarball|git` does one only.

import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { capture, main, ROOT, run, say } from './setup/shell';

async function installAndUse(work: string, source: string, flags: string[]): Promise<void> {
  say(`Installing ${source}`);
  const cwd = mkdtempSync(path.join(work, 'project-'));
  writeFileSync(path.join(cwd, 'package.json'), '{ "private": true }');
  // `npm run` describes this checkout in variables that would mislead the inner npm.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)|^SKIA_DIRECT_BINARY$/.test(name),
  );
  await run('npm', ['install', source, ...flags], { cwd, env: Object.fromEntries(inherited) });
  cpSync(path.join(ROOT, 'test/build/consumer.mjs'), path.join(cwd, 'consumer.mjs'));
  await run(process.execPath, ['consumer.mjs'], { cwd, env: {} });
}

async function checkTarball(work: string): Promise<void> {
  await run('npm', ['pack', '--loglevel=warn', `--pack-destination=${work}`]);
  const tarball = path.join(work, readdirSync(work)[0]);
  await run('npx', ['publint', 'run', tarball, '--strict']);
  await run('npx', ['attw', tarball, '--profile=node16']);
  await installAndUse(work, tarball, ['--ignore-scripts']);
}

main(async ([only = '']) => {
  const work = mkdtempSync(path.join(tmpdir(), 'skia-direct-package-'));
  try {
    if (only !== 'git') await checkTarball(work);
    const commit = (await capture('git', ['rev-parse', 'HEAD'])).trim();
    const url = `git+${pathToFileURL(ROOT).href}#${commit}`;
    if (only !== 'tarball') await installAndUse(work, url, []);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
});
