// `npm run soak [-- --rounds N]` works as a busy server would, and fails unless
// resident memory, native objects and open files are level after the warm-up.

import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Graphics } from 'skia-direct';
import { main, ScriptError } from './setup/shell';
import { makeWorkload } from './soak/workload';

const JOBS_IN_FLIGHT = 8;
/** The first third of the samples is the warm-up; the other two thirds are compared. */
const SAMPLES_PER_THIRD = 6;
const SAMPLES = 3 * SAMPLES_PER_THIRD;

/** What is watched, and how far it may rise without being a leak. */
const GAUGES = [
  { name: 'resident MB', slack: 12, read: () => process.memoryUsage.rss() / 2 ** 20 },
  { name: 'JS heap MB', slack: 2, read: () => process.memoryUsage().heapUsed / 2 ** 20 },
  { name: 'native objects', slack: 50, read: () => Graphics.GetNativeUsage().objects },
  { name: 'open files', slack: 0, read: () => readdirSync('/dev/fd').length },
];

const printRow = (cells: string[]): void => {
  console.log(cells.map((cell) => cell.padStart(16)).join(''));
};

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Reads the gauges once the garbage is gone, so that a rise means something has been kept. */
async function sample(collect: NodeJS.GCFunction): Promise<number[]> {
  for (let pass = 0; pass < 3; pass++) {
    collect();
    await nextTurn();
  }
  return GAUGES.map(({ read }) => read());
}

function judge(samples: number[][]): void {
  const leaks = GAUGES.filter(({ name, slack }, column) => {
    const values = samples.map((row) => row[column]);
    const before = median(values.slice(SAMPLES_PER_THIRD, -SAMPLES_PER_THIRD));
    const after = median(values.slice(-SAMPLES_PER_THIRD));
    console.log(`${name}: ${before.toFixed(1)}, then ${after.toFixed(1)} (may rise by ${slack})`);
    return after - before > slack;
  });
  if (leaks.length > 0) {
    throw new ScriptError(`Still rising after warm-up: ${leaks.map((g) => g.name).join(', ')}`);
  }
  console.log('Level after warm-up.');
}

main(async (args) => {
  const { values } = parseArgs({ args, options: { rounds: { type: 'string', default: '9000' } } });
  const collect = globalThis.gc;
  if (!collect) throw new ScriptError('Run this with `npm run soak`, which exposes the collector.');
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new ScriptError('--rounds takes a whole number.');

  const folder = mkdtempSync(path.join(tmpdir(), 'skia-direct-soak-'));
  try {
    const runRound = makeWorkload(folder);
    const samples: number[][] = [];
    let started = 0;
    printRow(['round', ...GAUGES.map(({ name }) => name)]);
    while (samples.length < SAMPLES) {
      const end = Math.ceil(((samples.length + 1) * Number(values.rounds)) / SAMPLES);
      const lane = async (): Promise<void> => {
        while (started < end) await runRound(started++);
      };
      await Promise.all(Array.from({ length: JOBS_IN_FLIGHT }, lane));
      const row = await sample(collect);
      samples.push(row);
      printRow([String(started), ...row.map((value) => value.toFixed(1))]);
    }
    judge(samples);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
});
