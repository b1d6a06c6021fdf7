const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { EMULATED } = require('./optional');

/** The root of the checkout, where `require('skia-direct')` finds the package itself. */
const ROOT = path.resolve(__dirname, '../..');

/**
 * Runs Node with these arguments and returns `{ status, signal, stdout, stderr }`. `env` adds to
 * this process's; the other options are those of `spawnSync`.
 */
function runNode(args, { env, ...options } = {}) {
  const { error, status, signal, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 120_000,
    maxBuffer: 256 * 1024 * 1024,
    env: { ...process.env, ...env },
    ...options,
    ...(EMULATED && { timeout: 3_600_000 }),
  });
  if (error) throw error;
  return { status, signal, stdout, stderr };
}

/**
 * Calls a function, which may be async, in a new process, and returns its result. A crash or an
 * exception there throws here. The function travels as source text, so it sees `require` but no
 * variable of the test; `args` and the result travel as JSON. `flags` are Node's (`--expose-gc`).
 */
function runInChild(body, { args = [], flags = [], ...options } = {}) {
  const marker = '\n--- result ---\n';
  const source = `Promise.resolve((${body})(...${JSON.stringify(args)})).then((result) =>
    process.stdout.write(${JSON.stringify(marker)} + JSON.stringify({ result })))`;
  const { status, signal, stdout, stderr } = runNode([...flags, '-e', source], options);
  if (status !== 0) throw new Error(`The child ended with ${signal ?? status}\n${stderr}`);
  if (!stdout.includes(marker)) throw new Error(`The child ended without a result\n${stderr}`);
  return JSON.parse(stdout.split(marker)[1].split('\n')[0]).result;
}

module.exports = { ROOT, runInChild, runNode };
