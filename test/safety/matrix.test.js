// Calls every public function on disposed and wrong receivers, and with missing, wrongly typed and
// extreme arguments. Each call must give a result or a typed error, and none may abort or hang.

const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { SANITIZED } = require('../support/optional');
const { tempDir } = require('../support/temp');
const { planCalls } = require('./matrix/plan');

const ENTRY_POINTS = ['skia-direct', 'skia-direct/canvas', 'skia-direct/gpu'];
const HANG_SECONDS = Number(process.env.MATRIX_HANG_SECONDS ?? (SANITIZED ? 120 : 40));

/** Runs the calls from `first` on, until they end or one of them takes the process with it. */
async function runFrom(folder, first) {
  const progressFile = path.join(folder, 'progress');
  fs.writeFileSync(progressFile, '');
  const output = fs.openSync(path.join(folder, 'findings'), 'a');
  const script = path.join(__dirname, 'matrix/child.js');
  const child = spawn(process.execPath, [script, 'plan.json', progressFile, first], {
    cwd: folder,
    stdio: ['ignore', output, 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const progress = () => fs.readFileSync(progressFile, 'utf8');
  let [seen, since] = [progress(), Date.now()];
  const watchdog = setInterval(() => {
    if (progress() !== seen) [seen, since] = [progress(), Date.now()];
    else if (Date.now() - since > HANG_SECONDS * (seen ? 1000 : 5000)) child.kill('SIGKILL');
  }, 500);
  const [status, signal] = await once(child, 'close');
  clearInterval(watchdog);
  fs.closeSync(output);
  if (status === 0) return null;
  if (!progress()) throw new Error(`The matrix did not start (${signal ?? status})\n${stderr}`);
  const { index, name } = JSON.parse(progress());
  const how =
    signal === 'SIGKILL' ? 'hung' : `ended with ${signal ?? status} ${stderr.slice(0, 600)}`;
  return { index, fault: `${name}: ${how}` };
}

test('no call crashes, hangs or throws an untyped error', async () => {
  const folder = tempDir();
  const calls = planCalls(ENTRY_POINTS);
  fs.writeFileSync(path.join(folder, 'plan.json'), JSON.stringify(calls));

  const faults = [];
  for (let end = await runFrom(folder, 0); end; end = await runFrom(folder, end.index + 1)) {
    faults.push(end.fault);
  }
  const findings = fs
    .readFileSync(path.join(folder, 'findings'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([...faults, ...findings.flatMap(({ fault }) => fault ?? [])]).toEqual([]);

  // The wrong calls mean little unless the plausible ones get past the argument checks.
  expect(findings.at(-1).attempts).toBeGreaterThan(20_000);
  expect(findings.filter(({ worked }) => worked).length / calls.length).toBeGreaterThan(0.8);
}, 1_800_000);
