import type { ChartConfiguration } from 'chart.js' with { 'resolution-mode': 'import' };
import { HEIGHT, WIDTH } from '../harness/canvases';
import { COLORS, type Scene, randomFrom, walk } from './scene';

const white = {
  id: 'background',
  beforeDraw({ ctx }: { ctx: CanvasRenderingContext2D }): void {
    ctx.fillStyle = '#fff';
    ctx.fillRect(0, 0, WIDTH, HEIGHT);
  },
};

const chart =
  (title: string, describe: () => ChartConfiguration, devicePixelRatio = 1): Scene =>
  async (library) => {
    const { Chart } = await import('chart.js/auto');
    Chart.defaults.font.family = 'Bench';
    return () => {
      const canvas = library.create(WIDTH, HEIGHT);
      const { options, ...rest } = describe();
      const drawn = new Chart(canvas as never, {
        ...rest,
        options: {
          ...options,
          responsive: false,
          animation: false,
          devicePixelRatio,
          plugins: { title: { display: true, text: title, font: { family: 'BenchBold' } } },
        },
        plugins: [white],
      });
      return { canvas, done: () => drawn.destroy() };
    };
  };

const labels = (count: number, word: string): string[] =>
  Array.from({ length: count }, (_, i) => `${word} ${i + 1}`);

export const barsAndLine = chart('Orders by week', () => {
  const weeks = Array.from({ length: 26 }, (_, week) => week);
  return {
    type: 'bar',
    data: {
      labels: labels(weeks.length, 'Week'),
      datasets: [
        {
          type: 'line',
          label: 'Forecast',
          data: weeks.map((week) => 55 + 30 * Math.sin(week / 3)),
          borderColor: COLORS[1],
          tension: 0.4,
        },
        {
          label: 'Orders',
          data: weeks.map((week) => 20 + ((week * 37) % 60)),
          backgroundColor: COLORS[0],
        },
      ],
    },
  };
});

export const filledLines = chart(
  'Load by day',
  () => ({
    type: 'line',
    data: {
      labels: labels(90, 'Day'),
      datasets: COLORS.slice(0, 3).map((color, i) => ({
        label: `Region ${i + 1}`,
        data: walk(90, i + 1, 20),
        borderColor: color,
        backgroundColor: `${color}33`,
        fill: true,
        tension: 0.3,
      })),
    },
  }),
  2,
);

export const doughnut = chart(
  'Share by source',
  () => ({
    type: 'doughnut',
    data: {
      labels: labels(6, 'Source'),
      datasets: [1, 2].map((seed) => ({ data: walk(6, seed, 60), backgroundColor: COLORS })),
    },
  }),
  2,
);

export const scatter = chart('Size and price', () => ({
  type: 'scatter',
  data: {
    datasets: COLORS.slice(0, 2).map((color, i) => {
      const random = randomFrom(i + 1);
      const point = (x: number) => ({ x, y: x * (i + 1) + random() + random() });
      return {
        label: `Kind ${i + 1}`,
        data: Array.from({ length: 1000 }, () => point(random() + random())),
        borderColor: color,
        backgroundColor: `${color}66`,
      };
    }),
  },
}));
