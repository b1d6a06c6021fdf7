// Calls every public function on disposed and wrong receivers, and with missing, wrongly typed and
// extreme arguments. Each call must give a result or a typed error, and none may abort or hang.

const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { EMULATED, SANITIZED } = require('../support/optional');
const { tempDir } = require('../support/temp');
const { planCalls } = require('./matrix/plan');

const ENTRY_POINTS = ['skia-direct', 'skia-direct/canvas', 'skia-direct/gpu'];
const HANG_SECONDS = Number(
  process.env.MATRIX_HANG_SECONDS ?? (EMULATED ? 1200 : SANITIZED ? 120 : 40),
);

/** Runs a script's steps from `first` on, until they end or one takes the process with it. */
async function runFrom(script, folder, first, ...rest) {
  const progressFile = path.join(folder, 'progress');
  fs.writeFileSync(progressFile, '');
  const output = fs.openSync(path.join(folder, 'findings'), 'a');
  const child = spawn(process.execPath, [script, 'plan.json', progressFile, first, ...rest], {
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

let calls;
beforeAll(() => void (calls = planCalls(ENTRY_POINTS)), 600_000);

/** Runs a script to its end, past any step that crashes or hangs. */
async function runAll(script, first, ...rest) {
  const folder = tempDir();
  fs.writeFileSync(path.join(folder, 'plan.json'), JSON.stringify(calls));
  const from = (index) => runFrom(require.resolve(script), folder, index, ...rest);
  const faults = [];
  for (let end = await from(first); end; end = await from(end.index + 1)) faults.push(end.fault);
  const findings = fs
    .readFileSync(path.join(folder, 'findings'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { findings, faults: [...faults, ...findings.flatMap(({ fault }) => fault ?? [])] };
}

test('no call crashes, hangs or throws an untyped error', async () => {
  const { findings, faults } = await runAll('./matrix/child', 0);
  expect(faults).toEqual([]);

  // The wrong calls mean little unless the plausible ones get past the argument checks.
  expect(findings.at(-1).attempts).toBeGreaterThan(20_000);
  const working = findings.flatMap(({ worked }) => worked?.split(' ')[1] ?? []);
  expect(working.length / calls.length).toBeGreaterThan(0.93);
  const readers = ['thumbnail', 'thumbnailAsync', 'probe', 'loadImage'];
  expect(readers.filter((name) => !working.includes(`${name}.function`))).toEqual([]);
}, 1_800_000);

// PROGRAM_SEED and PROGRAM_COUNT search further.
test('nor does a random program', async () => {
  const first = Number(process.env.PROGRAM_SEED ?? 0);
  const count = Number(process.env.PROGRAM_COUNT ?? 60);
  const { findings, faults } = await runAll('./matrix/programs', first, first + count);
  expect(faults).toEqual([]);
  const { steps, worked } = findings.at(-1);
  expect(worked / steps).toBeGreaterThan(0.5);
}, 1_800_000);
