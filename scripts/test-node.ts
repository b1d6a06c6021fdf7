// Runs Jest, with the given arguments, on the newest long-term release of Node. It builds nothing:
// the same binary has to work there.

import path from 'node:path';
import { capture, main, ROOT, run, say, ScriptError } from './setup/shell';
import { linuxTarget } from './setup/targets';
import { fetchRuntime } from './targets/runtimes';

main(async (args) => {
  if (process.platform !== 'linux') {
    throw new ScriptError('The pinned Node is for Linux. Install one and run `npx jest`.');
  }
  const node = await fetchRuntime('newestNode', linuxTarget());
  say(`Testing on Node ${(await capture(node, ['--version'])).trim()}`);
  await run(node, [path.join(ROOT, 'node_modules/jest/bin/jest.js'), ...args], {
    env: { ...process.env, PATH: [path.dirname(node), process.env.PATH].join(path.delimiter) },
  });
});
