// Threads and processes that end while the addon is busy.

const fs = require('node:fs');
const path = require('node:path');
const { PixelFormat } = require('skia-direct');
const { runInChild, runNode } = require('../support/child');
const { drawn, noise } = require('../support/pixels');
const { tempDir } = require('../support/temp');

const BUSY = require.resolve('./busy');
const ACTIVITIES = Object.keys(require('./busy').activities);

// Large enough to be read in pieces, from a file that is open during the job.
const file = path.join(tempDir(), 'noise.png');
const pixels = noise(640 * 640 * 4);
fs.writeFileSync(
  file,
  drawn(640, 640, (c) => c.drawPixels([0, 0], pixels, 640, 640, PixelFormat.rgba8888)).encode(),
);

/** Ends pairs of workers at various moments, then says whether this thread can still work. */
async function endWorkers(script, workerData, mainLoadsFirst) {
  const { once } = require('node:events');
  const { setTimeout: sleep } = require('node:timers/promises');
  const { Worker } = require('node:worker_threads');
  if (mainLoadsFirst) require('skia-direct');
  const codes = [];
  const endAfter = async (delay) => {
    const worker = new Worker(script, { workerData });
    const exited = once(worker, 'exit');
    await once(worker, 'message');
    await sleep(delay);
    if (!workerData.ending) await worker.terminate();
    codes.push(...(await exited));
  };
  for (const delay of [0, 15]) await Promise.all([endAfter(delay), endAfter(delay + 4)]);
  const { width } = await require('skia-direct').thumbnailAsync(workerData.file, { width: 9 });
  return { codes, width };
}

describe.each(ACTIVITIES)('during %s', (activity) => {
  test('a worker can be terminated', () => {
    const args = [BUSY, { activity, file }, activity === 'drawing'];
    expect(runInChild(endWorkers, { args })).toEqual({ codes: [1, 1, 1, 1], width: 9 });
  });

  test('the process can exit from under a worker', () => {
    const source = `
      const { Worker } = require('node:worker_threads');
      new Worker(process.argv[1], { workerData: JSON.parse(process.argv[2]) })
        .on('message', () => setTimeout(() => process.exit(7), 10));`;
    const ended = runNode(['-e', source, BUSY, JSON.stringify({ activity, file })]);
    expect(ended).toEqual({ status: 7, signal: null, stdout: '', stderr: '' });
  });
});

describe('with jobs in flight', () => {
  const run = (ending) => runNode([BUSY, JSON.stringify({ activity: 'jobs', file, ending })]);

  test('a worker can call process.exit', () => {
    const args = [BUSY, { activity: 'jobs', file, ending: 'exit' }, false];
    expect(runInChild(endWorkers, { args })).toEqual({ codes: [7, 7, 7, 7], width: 9 });
  });

  test.each(['exitAtOnce', 'exit', 'exitInCallback'])('the process ends by %s', (ending) => {
    expect(run(ending)).toEqual({ status: 7, signal: null, stdout: '', stderr: '' });
  });

  test('an uncaught exception is reported as usual', () => {
    expect(run('throw')).toMatchObject({ status: 1, stderr: expect.stringContaining('Unhandled') });
  });
});

test('a job keeps the process alive, and idle threads do not', () => {
  const source = `require('skia-direct').thumbnailAsync(process.argv[1], { width: 9 })
    .then(({ width }) => console.log(width))`;
  expect(runNode(['-e', source, file])).toMatchObject({ status: 0, stdout: '9\n' });
});
