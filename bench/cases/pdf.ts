import { execFileSync } from 'node:child_process';
import type { Canvas, CanvasRenderingContext2D as Context } from 'skia-direct/canvas';
import { type Case, type Contender, type Output, US, defineSuite } from '../harness';
import { HEIGHT, LIBRARIES, type Library, PEERS, WIDTH } from '../harness/canvases';
import { tenTimes } from '../harness/scales';
import * as chartjs from '../scenes/chartjs';
import * as echarts from '../scenes/echarts';
import { A4, reportOf } from '../scenes/report';
import type { Scene } from '../scenes/scene';

/** A document in the making, whose pages have one size. */
interface Writer {
  nextPage(): Context;
  finish(): Buffer;
}

type Start = (width: number, height: number) => Writer;

const napiLike =
  ({ PDFDocument }: typeof import('skia-direct/canvas')): Start =>
  (width, height) => {
    const document = new PDFDocument();
    let isOpen = false;
    return {
      nextPage() {
        if (isOpen) document.endPage();
        isOpen = true;
        return document.beginPage(width, height);
      },
      finish() {
        document.endPage();
        return document.close();
      },
    };
  };

const WRITERS: Record<string, () => Promise<Start>> = {
  [US]: async () => napiLike(await import('skia-direct/canvas')),
  '@napi-rs/canvas': async () => napiLike((await import('@napi-rs/canvas')) as never),
  async 'skia-canvas'() {
    const skia = await import('skia-canvas');
    return (width, height) => {
      const canvas = Object.assign(new skia.Canvas(width, height), { gpu: false });
      return {
        nextPage: () => canvas.newPage(width, height) as never,
        finish: () => canvas.toBufferSync('pdf'),
      };
    };
  },
};

/** Poppler's picture of a page, by which the files are compared. */
const pictureOf = (file: Buffer, page: number): Output =>
  execFileSync('pdftoppm', ['-png', '-r', '72', '-f', `${page}`, '-l', `${page}`, '-'], {
    input: file,
    maxBuffer: 2 ** 28,
  });

type SetUp = (library: Library, start: Start) => Promise<() => Buffer | Promise<Buffer>>;

function against(peers: string[], name: string, lastPage: number, setUp: SetUp): Case {
  const contender =
    (library: string): Contender =>
    async () => {
      const run = await setUp(await LIBRARIES[library](), await WRITERS[library]());
      return { run, output: async () => pictureOf(await run(), lastPage) };
    };
  return {
    name,
    contenders: Object.fromEntries([US, ...peers].map((library) => [library, contender(library)])),
    // Poppler draws a glyph otherwise if it is an outline, as some are in the peers' files.
    equivalence: { minPsnr: 24 },
    rounds: 9,
    targets: [
      { against: peers, atMost: 0.7 },
      { metric: 'size', against: peers, atMost: 1.1 },
    ],
  };
}

/** A page of @napi-rs/canvas has no canvas, so every chart gets the same stand-in for one. */
function canvasOf(ctx: Context): Canvas {
  const canvas = { width: WIDTH, height: HEIGHT, getContext: () => ctx };
  return Object.defineProperty(ctx, 'canvas', { value: canvas }).canvas;
}

const chartPage = (name: string, scene: Scene, peers = PEERS): Case =>
  against(peers, `${name} as a page`, 1, async (library, start) => {
    let writer = start(WIDTH, HEIGHT);
    const draw = await scene({
      ...library,
      // Any other canvas is for measuring text.
      create: (width, height) =>
        width === WIDTH ? canvasOf(writer.nextPage()) : library.create(width, height),
    });
    return async () => {
      writer = start(WIDTH, HEIGHT);
      const { done } = await draw();
      const file = writer.finish();
      done?.();
      return file;
    };
  });

const textReport = against(PEERS, 'a text report of 50 pages', 50, (_, start) => {
  const draw = reportOf(50);
  return Promise.resolve(() => {
    const writer = start(...A4);
    draw(() => writer.nextPage());
    return writer.finish();
  });
});

const streamed =
  (times: number): Contender =>
  async () => {
    await LIBRARIES[US]();
    const { PDFDocument } = await import('skia-direct/canvas');
    const draw = reportOf(50 * times);
    const stream = { write: () => true, end: () => undefined };
    return {
      run() {
        const document = new PDFDocument({ stream });
        draw(() => document.beginPage(...A4));
        document.close();
      },
    };
  };

/** V8 enlarges its space for young objects in a long run, which would pass for the document's memory. */
const SMALL_NURSERY = { NODE_OPTIONS: '--max-semi-space-size=2' };

export default defineSuite({
  title: 'PDF',
  cases: [
    chartPage('Chart.js bars and a line', chartjs.barsAndLine),
    chartPage('Chart.js with 2,000 points', chartjs.scatter),
    chartPage('ECharts areas', echarts.areas),
    // @napi-rs/canvas writes these shadows as grey boxes.
    chartPage('ECharts bars with shadows', echarts.gradientBars, ['skia-canvas']),
    textReport,
    {
      ...tenTimes('500 streamed pages against 50', streamed, {
        metric: 'memory',
        of: '10x',
        against: '1x',
        atMost: 1.5,
      }),
      env: { '1x': SMALL_NURSERY, '10x': SMALL_NURSERY },
    },
  ],
});
