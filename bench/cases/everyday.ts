import { type Case, defineSuite } from '../harness';
import { PEERS, each } from '../harness/canvases';
import * as cards from '../scenes/cards';
import * as chartjs from '../scenes/chartjs';
import * as d3 from '../scenes/d3';
import * as echarts from '../scenes/echarts';
import * as marks from '../scenes/marks';
import type { Scene } from '../scenes/scene';
import * as vega from '../scenes/vega';

/** From an empty canvas to a file. */
const toFile = (name: string, scene: Scene, time = 0.8, size = 1.15, isJpeg = false): Case => ({
  name,
  contenders: each(async (library) => {
    const draw = await scene(library);
    return {
      async run() {
        const { canvas, done } = await draw();
        const file = isJpeg ? library.toJpeg(canvas) : library.toPng(canvas);
        done?.();
        return file;
      },
    };
  }),
  // The libraries hint and gamma-correct glyphs differently.
  equivalence: { minPsnr: 24 },
  needsShared: isJpeg,
  rounds: 9,
  targets: [
    { against: PEERS, atMost: time },
    { metric: 'size', against: PEERS, atMost: size },
  ],
});

export default defineSuite({
  title: 'Charts and cards',
  cases: [
    toFile('Chart.js: bars and a line', chartjs.barsAndLine, 0.6, 1.1),
    toFile('Chart.js: three filled lines, at 2x', chartjs.filledLines),
    toFile('Chart.js: a doughnut, at 2x', chartjs.doughnut),
    toFile('Chart.js: 2,000 scattered points', chartjs.scatter),
    toFile('ECharts: three areas of 1,000 points', echarts.areas),
    toFile('ECharts: candlesticks, at 2x', echarts.candlesticks),
    toFile('ECharts: bars with gradients and shadows', echarts.gradientBars),
    toFile('Vega: 400 bubbles, at 2x', vega.bubbles),
    toFile('Vega: a heat map', vega.heatMap),
    toFile('d3: 3,000 counties', d3.counties),
    toFile('d3: a stream graph, at 2x', d3.streams),
    toFile('a text-heavy social card', cards.socialCard, 0.6, 1.1),
    toFile('a card on a gradient, at 2x', cards.gradientCard),
    toFile('a table of figures', cards.table),
    toFile('a 12 MP JPEG loaded and drawn small twice, to JPEG', cards.photoCard, 0.8, 1.15, true),
    toFile('20,000 small circles', marks.circles),
    toFile('1,500 stars', marks.stars),
    toFile('3,000 noisy points, stroked 2 wide', marks.noisySeries),
    toFile('150 long translucent Béziers', marks.beziers),
    toFile('300 turned images', marks.turnedImages),
    toFile('120 discs with gradients', marks.gradientDiscs),
    toFile('getImageData and putImageData', marks.imageData),
  ],
  meanTargets: [{ against: PEERS, atMost: 0.45 }],
});
