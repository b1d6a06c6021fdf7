import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker, parentPort } from 'node:worker_threads';
import type { Canvas } from 'skia-direct/canvas';
import { type Contender, type Target, US, defineSuite, sharedPath } from '../harness';
import { HEIGHT, type Library, PEERS, WIDTH, each } from '../harness/canvases';
import { onOneCore } from '../harness/scales';

type Draw = () => { canvas: Canvas; done(): void };

async function chart(library: Library): Promise<Draw> {
  const { Chart } = await import('chart.js/auto');
  Chart.defaults.font.family = 'Bench';
  const weeks = Array.from({ length: 26 }, (_, week) => week);
  const background = {
    id: 'background',
    beforeDraw({ ctx }: { ctx: CanvasRenderingContext2D }): void {
      ctx.fillStyle = '#fff';
      ctx.fillRect(0, 0, WIDTH, HEIGHT);
    },
  };
  return () => {
    const canvas = library.create(WIDTH, HEIGHT);
    const drawn = new Chart(canvas as never, {
      data: {
        labels: weeks.map((week) => `Week ${week + 1}`),
        datasets: [
          {
            type: 'line',
            label: 'Forecast',
            data: weeks.map((week) => 55 + 30 * Math.sin(week / 3)),
            borderColor: '#f97316',
            tension: 0.4,
          },
          {
            type: 'bar',
            label: 'Orders',
            data: weeks.map((week) => 20 + ((week * 37) % 60)),
            backgroundColor: '#2563eb',
          },
        ],
      },
      options: {
        responsive: false,
        animation: false,
        plugins: {
          title: { display: true, text: 'Orders by week', font: { family: 'BenchBold' } },
        },
      },
      plugins: [background],
    });
    return { canvas, done: () => drawn.destroy() };
  };
}

const TITLE = 'How a small team moved its reports from a browser farm to one server';
const SUMMARY =
  'Every morning the service draws forty thousand charts for email digests. This is what we ' +
  'measured, what turned out to matter, and why most of the time was never spent on drawing at ' +
  'all, but on compressing the pixels afterwards and on waiting for fonts to load.';

const card =
  (library: Library): Draw =>
  () => {
    const canvas = library.create(WIDTH, HEIGHT);
    const ctx = canvas.getContext('2d');
    const paragraph = (
      text: string,
      font: string,
      color: string,
      top: number,
      leading: number,
    ): void => {
      Object.assign(ctx, { font, fillStyle: color });
      const lines = [''];
      for (const word of text.split(' ')) {
        if (ctx.measureText(lines[lines.length - 1] + word).width > WIDTH - 160) lines.push('');
        lines[lines.length - 1] += `${word} `;
      }
      lines.forEach((line, i) => ctx.fillText(line, 80, top + i * leading));
    };
    ctx.fillStyle = '#0f172a';
    ctx.fillRect(0, 0, WIDTH, HEIGHT);
    ctx.fillStyle = '#f97316';
    ctx.fillRect(0, 0, 16, HEIGHT);
    // The number makes each card's text new, as on a server, so that no cache of lines can help.
    const issue = `No. ${1000 + (cards++ % 9000)}:`;
    paragraph(`${issue} ${TITLE}`, 'bold 56px BenchBold', '#fff', 130, 72);
    paragraph(rotate(SUMMARY, cards - 1), '30px Bench', '#cbd5e1', 350, 44);
    paragraph('Engineering notes, 9 minute read', 'bold 24px BenchBold', '#f97316', 570, 0);
    return { canvas, done: () => undefined };
  };

let cards = 0;

function rotate(text: string, by: number): string {
  const words = text.split(' ');
  return words.map((_, i) => words[(i + by) % words.length]).join(' ');
}

const toPng = (prepare: (library: Library) => Draw | Promise<Draw>): Record<string, Contender> =>
  each(async (library) => {
    const draw = await prepare(library);
    return {
      run() {
        const drawn = draw();
        const png = library.toPng(drawn.canvas);
        drawn.done();
        return png;
      },
    };
  });

const BATCH = 24;

/** Renders a batch of charts, with this many under way at once. */
const concurrently = (jobs: number): Record<string, Contender> =>
  each(async (library) => {
    const draw = await chart(library);
    const worker = async (): Promise<Buffer | undefined> => {
      let png;
      for (let i = 0; i < BATCH / jobs; i++) {
        const drawn = draw();
        png = await library.toPngAsync(drawn.canvas);
        drawn.done();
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

const targets: Target[] = [
  { against: PEERS, atMost: 0.6 },
  { metric: 'size', against: PEERS, atMost: 1.1 },
];

// The libraries hint and gamma-correct glyphs differently.
const equivalence = { minPsnr: 24 };

export default defineSuite({
  title: 'Charts and cards',
  cases: [
    { name: 'a Chart.js chart to PNG', contenders: toPng(chart), targets, equivalence },
    { name: 'a text-heavy social card to PNG', contenders: toPng(card), targets, equivalence },
    {
      name: 'async Chart.js charts, four at a time',
      contenders: { ...concurrently(4), [ONE_CORE]: onOneCore(concurrently(4)[US]) },
      items: BATCH,
      equivalence,
      targets: [TWO_CORES],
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
