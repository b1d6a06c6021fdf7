import { HEIGHT, WIDTH } from '../harness/canvases';
import { COLORS, type Scene, randomFrom, walk } from './scene';

const chart =
  (describe: () => object, devicePixelRatio = 1): Scene =>
  async (library) => {
    const echarts = await import('echarts');
    echarts.setPlatformAPI({ createCanvas: () => library.create(32, 32) as never });
    return () => {
      const canvas = library.create(WIDTH, HEIGHT);
      const drawn = echarts.init(canvas as never, null, { devicePixelRatio });
      drawn.setOption({
        animation: false,
        backgroundColor: '#fff',
        color: COLORS,
        textStyle: { fontFamily: 'Bench' },
        ...describe(),
      });
      return { canvas, done: () => drawn.dispose() };
    };
  };

const categories = (count: number) => ({
  type: 'category',
  data: Array.from({ length: count }, (_, i) => `${i + 1}`),
});

export const areas = chart(() => ({
  legend: {},
  xAxis: categories(1000),
  yAxis: {},
  series: [1, 2, 3].map((seed) => ({
    name: `Sensor ${seed}`,
    type: 'line',
    showSymbol: false,
    areaStyle: { opacity: 0.3 },
    data: walk(1000, seed),
  })),
}));

export const candlesticks = chart(() => {
  const random = randomFrom(4);
  const closes = walk(121, 4, 12);
  return {
    xAxis: categories(120),
    yAxis: { scale: true },
    series: [
      {
        type: 'candlestick',
        data: closes.slice(1).map((close, i) => {
          const [low, high] = [Math.min(close, closes[i]), Math.max(close, closes[i])];
          return [closes[i], close, low - 3 * random(), high + 3 * random()];
        }),
      },
      {
        type: 'line',
        smooth: true,
        showSymbol: false,
        data: closes,
        lineStyle: { type: 'dashed' },
      },
    ],
  };
}, 2);

export const gradientBars = chart(() => ({
  xAxis: categories(24),
  yAxis: {},
  series: {
    type: 'bar',
    data: walk(24, 5, 40).map(Math.round),
    label: { show: true, position: 'top' },
    itemStyle: {
      borderRadius: [6, 6, 0, 0],
      shadowBlur: 6,
      shadowColor: 'rgba(0, 0, 0, 0.3)',
      color: {
        ...{ type: 'linear', x: 0, y: 0, x2: 0, y2: 1 },
        colorStops: [0, 1].map((offset) => ({ offset, color: COLORS[offset * 5] })),
      },
    },
  },
}));
