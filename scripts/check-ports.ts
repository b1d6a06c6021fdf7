// `npm run check:ports [-- workflow|macos|windows...]` checks on Debian what cannot be run there:
// it lints the release workflow, links the build for macOS, and compiles our code for Windows.

import path from 'node:path';
import { linkForMac } from './ports/macos';
import { compileForWindows } from './ports/windows';
import { hasApt } from './setup/apt';
import { fetchConda, hasMicromamba } from './setup/conda';
import { main, run, say, ScriptError } from './setup/shell';
import { findLlvm } from './setup/toolchain';

async function lintWorkflow(): Promise<void> {
  const prefix = await fetchConda('actionlint', ['actionlint=1.7.12']);
  await run(path.join(prefix, 'bin/actionlint'), ['.github/workflows/release.yml']);
}

const CHECKS = [
  { name: 'workflow', needsConda: true, check: lintWorkflow },
  { name: 'macos', needsConda: true, check: async () => linkForMac(await findLlvm()) },
  { name: 'windows', needsConda: false, check: async () => compileForWindows(await findLlvm()) },
];

main(async (args) => {
  const names = CHECKS.map(({ name }) => name);
  const unknown = args.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new ScriptError(`${unknown} is not among ${names.join(', ')}.`);
  if (!hasApt() || process.arch !== 'x64') throw new ScriptError('This needs Debian on x64.');

  for (const { name, needsConda, check } of CHECKS) {
    if (args.length > 0 && !args.includes(name)) continue;
    if (needsConda && !hasMicromamba()) {
      say(`SKIPPED ${name}: micromamba is missing`);
      continue;
    }
    const start = Date.now();
    await check();
    say(`Passed ${name} in ${Math.round((Date.now() - start) / 1000)} s`);
  }
});
