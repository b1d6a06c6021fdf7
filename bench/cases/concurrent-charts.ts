import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker, parentPort } from 'node:worker_threads';
import { type Contender, type Target, US, defineSuite, sharedPath } from '../harness';
import { each } from '../harness/canvases';
import { onOneCore } from '../harness/scales';
import { barsAndLine } from '../scenes/chartjs';

const BATCH = 24;

/** Renders a batch of charts, with this many under way at once. */
const concurrently = (jobs: number): Record<string, Contender> =>
  each(async (library) => {
    const draw = await barsAndLine(library);
    const worker = async (): Promise<Buffer | undefined> => {
      let png;
      for (let i = 0; i < BATCH / jobs; i++) {
        const drawn = await draw();
        png = await library.toPngAsync(drawn.canvas);
        drawn.done?.();
      }
      return png;
    };
    return { run: async () => (await Promise.all(Array.from({ length: jobs }, worker)))[0] };
  });

/** The batch of charts, and meanwhile as many thumbnails of a photograph, as a server has them. */
const withThumbnails: Contender = async (context) => {
  const { thumbnailAsync } = await import('skia-direct');
  const photo = readFileSync(sharedPath('images/photos/schroeder-12mp.jpg'));
  const charts = await concurrently(4)[US](context);
  const reduce = () => thumbnailAsync(photo, { width: 320 });
  return {
    run: async () =>
      (await Promise.all([charts.run(), ...Array.from({ length: BATCH }, reduce)]))[0],
  };
};

/** What each of the worker threads below does: a batch of charts for each message. */
export async function serveCharts(): Promise<void> {
  const charts = await concurrently(1)[US]({ folder: '' });
  const reply = async () => parentPort?.postMessage(await charts.run());
  parentPort?.on('message', () => void reply());
}

const inTwoWorkers: Contender = () => {
  const script = `require(${JSON.stringify(__filename)}).serveCharts()`;
  const workers = [0, 1].map(() => new Worker(script, { eval: true }));
  const batch = async (worker: Worker): Promise<unknown> => {
    worker.postMessage(null);
    return ((await once(worker, 'message')) as unknown[])[0];
  };
  return { run: async () => (await Promise.all(workers.map(batch)))[0] };
};

const ONE_CORE = `${US}, on one core`;
const TWO_CORES: Target = { metric: 'throughput', against: ONE_CORE, atLeast: 1.8 };

// The libraries hint and gamma-correct glyphs differently.
const equivalence = { minPsnr: 24 };

export default defineSuite({
  title: 'Charts on two cores',
  cases: [
    {
      name: 'async Chart.js charts, four at a time',
      contenders: { ...concurrently(4), [ONE_CORE]: onOneCore(concurrently(4)[US]) },
      items: BATCH,
      equivalence,
      targets: [TWO_CORES, { metric: 'throughput', against: 'skia-canvas', atLeast: 2 }],
    },
    {
      name: 'async Chart.js charts and thumbnails together',
      needsShared: true,
      contenders: { [US]: withThumbnails, [ONE_CORE]: onOneCore(withThumbnails) },
      items: 2 * BATCH,
      targets: [TWO_CORES],
    },
    {
      name: 'Chart.js charts in two worker threads',
      contenders: { [US]: inTwoWorkers, [ONE_CORE]: onOneCore(inTwoWorkers) },
      items: 2 * BATCH,
      targets: [TWO_CORES],
    },
  ],
});
