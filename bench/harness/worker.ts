// The process of one contender in one case. It sits idle until contestant.ts gives it a turn.

import { writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { loadSuite, type Output, type Trial } from './index';

const { peakMegabytes } = require('../../test/support/peak-memory') as {
  peakMegabytes: () => number;
};

/** Milliseconds for one run. */
export interface Sample {
  wall: number;
  cpu: number;
}

/** Resident megabytes. */
export interface Memory {
  idle: number;
  firstPeak: number;
  peak: number;
}

const MB = 1024 * 1024;

let trial: Trial;
let idle = 0;
/** The first run's figures, from before a separate output is read back and sent. */
let first: { peak: number; resident: number };
let heldByOutput: number | undefined;
let fileSize: number | undefined;

function isOutput(value: unknown): value is Output {
  if (value instanceof Uint8Array) return true;
  return value instanceof Object && 'width' in value && 'data' in value;
}

/** Linux can forget the peak of the set-up. Elsewhere that peak counts too. */
function resetPeak(): void {
  try {
    writeFileSync('/proc/self/clear_refs', '5');
  } catch {
    return;
  }
}

/** V8 frees buffers on another thread, and the next collection waits for that. */
async function collect(): Promise<void> {
  for (let i = 0; i < 2; i++) {
    globalThis.gc?.();
    await setImmediate();
  }
}

const commands = {
  /** Sets up, runs once and returns the output. */
  async start(file: string, index: number, name: string, folder: string) {
    trial = await loadSuite(file).cases[index].contenders[name]({ folder });
    await collect();
    idle = process.memoryUsage.rss();
    resetPeak();
    const result = await trial.run();
    first = { peak: peakMegabytes(), resident: process.memoryUsage.rss() };
    const output = trial.output ? await trial.output() : result;
    fileSize = [result, output].find((made) => made instanceof Uint8Array)?.length;
    if (!isOutput(output)) return undefined;
    if (output instanceof Uint8Array) return output;
    // The fields of an ImageData are getters, which would not travel.
    return { data: output.data, width: output.width, height: output.height };
  },

  /** Runs at least once, and for at least `duration` milliseconds. */
  async turn(duration: number): Promise<Sample> {
    if (trial.output && heldByOutput === undefined) {
      await collect();
      heldByOutput = process.memoryUsage.rss() - first.resident;
      resetPeak();
    }
    const cpuStart = process.cpuUsage();
    const start = performance.now();
    let runs = 0;
    let reported = 0;
    let wall: number;
    do {
      let result = trial.run();
      if (result instanceof Promise) result = await result;
      if (trial.selfTimed) reported += result as number;
      runs++;
      wall = performance.now() - start;
    } while (wall < duration);
    const { user, system } = process.cpuUsage(cpuStart);
    if (trial.selfTimed) return { wall: reported / runs, cpu: reported / runs };
    return { wall: wall / runs, cpu: (user + system) / 1000 / runs };
  },

  /** Of the file that the first run gave, or else of the output if that is one. */
  size: (): Promise<number | undefined> => Promise.resolve(fileSize),

  /** Nothing is known of the memory of work that is timed elsewhere. */
  memory(): Promise<Memory | undefined> {
    const peak = Math.max(first.peak, peakMegabytes() - (heldByOutput ?? 0) / MB);
    return Promise.resolve(
      trial.selfTimed ? undefined : { idle: idle / MB, firstPeak: first.peak, peak },
    );
  },
};

export type Commands = typeof commands;

process.on('message', ([name, ...args]: [keyof Commands, ...unknown[]]) => {
  const command = commands[name].bind(commands) as (...args: unknown[]) => Promise<unknown>;
  // A rejection ends the process, which is how the parent learns of it.
  void command(...args).then((result) => process.send?.({ result }));
});
process.on('disconnect', () => process.exit());
