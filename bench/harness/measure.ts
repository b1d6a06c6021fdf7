import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Contestant } from './contestant';
import type { Case, Context, Metric, Output } from './index';
import { compare, savePng, toPixels } from './pictures';
import type { Sample } from './worker';

/** What was measured of one contender. */
export type Figures = Partial<Record<Metric, number>> & {
  /** The interquartile range of the times, as a fraction of their median. */
  spread: number;
  /** Peak resident megabytes of the whole process. */
  peak?: number;
};

export type Results = Record<string, Figures>;

export interface Settings {
  /** Time by the CPU's clock, which other programs disturb less. */
  cpu: boolean;
  rounds: number;
  /** A folder for each output as a PNG. */
  save?: string;
}

const TURN_MS = 40;
/** Long enough for V8 to optimize a chart library, which takes dozens of charts. */
const WARM_UP_MS = 1000;
/** A case that has taken this long stops early, though not before the fewest rounds. */
const BUDGET_MS = 20_000;
const FEWEST_ROUNDS = 3;

function quantile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * fraction;
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

/** Throws unless the outputs are equivalent. Returns each one's PSNR, given a reference. */
async function checkOutputs(
  benchmark: Case,
  outputs: Map<string, Output>,
  context: Context,
  save?: string,
): Promise<Map<string, number>> {
  const { equivalence = { minPsnr: 30 } } = benchmark;
  const reference = await benchmark.reference?.(context);
  if (equivalence && outputs.size < (reference ? 1 : 2)) {
    throw new Error('There are no outputs to compare: give some, or set `equivalence: false`');
  }
  const psnrs = new Map<string, number>();
  if (!equivalence && !reference && !save) return psnrs;

  const faults: string[] = [];
  const { minPsnr = 0, maxDifference = 255 } = equivalence || {};
  let standard = reference && (await toPixels(reference));
  for (const [name, output] of outputs) {
    const pixels = await toPixels(output);
    const fileName = `${benchmark.name} ${name}`.replace(/[^\w.]+/g, '-');
    if (save) await savePng(pixels, path.join(save, `${fileName}.png`));
    if (!equivalence && !reference) continue;
    standard ??= pixels;
    const found = compare(pixels, standard);
    if (reference) psnrs.set(name, found.psnr);
    if (found.psnr < minPsnr || found.maxDifference > maxDifference) {
      faults.push(`${name} (${found.psnr.toFixed(1)} dB, off by up to ${found.maxDifference})`);
    }
  }
  if (faults.length > 0) throw new Error(`Outputs are not equivalent: ${faults.join(', ')}`);
  return psnrs;
}

/** Gives each contestant short turns, so that a slow spell of the machine falls on all alike. */
async function takeTurns(contestants: Contestant[], rounds: number): Promise<Sample[][]> {
  for (const contestant of contestants) await contestant.call('turn', WARM_UP_MS);
  const samples = contestants.map((): Sample[] => []);
  const deadline = performance.now() + BUDGET_MS;
  for (let round = 0; round < rounds; round++) {
    if (round >= FEWEST_ROUNDS && performance.now() > deadline) break;
    for (let turn = 0; turn < contestants.length; turn++) {
      const next = (round + turn) % contestants.length;
      samples[next].push(await contestants[next].call('turn', TURN_MS));
    }
  }
  return samples;
}

/** Runs the case at `index` of the suite in `file`. */
export async function measure(
  file: string,
  index: number,
  benchmark: Case,
  settings: Settings,
): Promise<Results> {
  const context = { folder: mkdtempSync(path.join(tmpdir(), 'skia-direct-bench-')) };
  const contestants: Contestant[] = [];
  try {
    await benchmark.prepare?.(context);
    const outputs = new Map<string, Output>();
    for (const name of Object.keys(benchmark.contenders)) {
      const contestant = new Contestant(name, benchmark.env?.[name]);
      contestants.push(contestant);
      const output = await contestant.call('start', file, index, name, context.folder);
      if (output) outputs.set(name, output);
    }
    const psnrs = await checkOutputs(benchmark, outputs, context, settings.save);
    const rounds = Math.min(settings.rounds, benchmark.rounds ?? Infinity);
    const samples = await takeTurns(contestants, rounds);

    const results: Results = {};
    for (const [i, contestant] of contestants.entries()) {
      const walls = samples[i].map((sample) => sample.wall);
      const times = settings.cpu ? samples[i].map((sample) => sample.cpu) : walls;
      const time = quantile(times, 0.5);
      const memory = await contestant.call('memory');
      results[contestant.name] = {
        time,
        spread: (quantile(times, 0.75) - quantile(times, 0.25)) / time,
        throughput: benchmark.items && (benchmark.items * 1000) / quantile(walls, 0.5),
        memory: memory && Math.max(0, memory.peak - memory.idle),
        allocation: memory && Math.max(0, memory.firstPeak - memory.idle),
        peak: memory?.peak,
        size: await contestant.call('size'),
        psnr: psnrs.get(contestant.name),
      };
    }
    return results;
  } finally {
    for (const contestant of contestants) contestant.stop();
    rmSync(context.folder, { recursive: true, force: true });
  }
}
