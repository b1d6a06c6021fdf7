import { HEIGHT, WIDTH } from '../harness/canvases';
import { type Scene, blank, randomFrom, walk } from './scene';

const chart =
  (spec: object, scale = 1): Scene =>
  async (library) => {
    const vega = await import('vega');
    const text = { labelFont: 'Bench', titleFont: 'BenchBold' };
    const size = { width: WIDTH - 100, height: HEIGHT - 100, padding: 50, autosize: 'none' };
    const parsed = vega.parse({ ...size, ...spec } as never, { axis: text });
    return async () => {
      const [canvas, ctx] = blank(library, scale);
      const view = new vega.View(parsed, { renderer: 'none' });
      await view.toCanvas(1, { externalContext: ctx });
      return { canvas, done: () => void view.finalize() };
    };
  };

const scaleOf = (name: string, range: unknown, more?: object) => ({
  name,
  range,
  domain: { data: 'rows', field: name },
  ...more,
});

const byScale = (name: string) => ({ scale: name, field: name });

const axes = [
  { orient: 'bottom', scale: 'x', title: 'Across', grid: true },
  { orient: 'left', scale: 'y', title: 'Up', grid: true },
];

const random = randomFrom(6);

export const bubbles = chart(
  {
    data: [
      {
        name: 'rows',
        values: walk(400, 6, 30).map((y, i) => ({ x: random(), y, size: random(), kind: i % 5 })),
      },
    ],
    scales: [
      scaleOf('x', 'width'),
      scaleOf('y', 'height'),
      scaleOf('size', [20, 900]),
      scaleOf('kind', 'category', { type: 'ordinal' }),
    ],
    axes,
    marks: [
      {
        type: 'symbol',
        from: { data: 'rows' },
        encode: {
          enter: {
            ...{ x: byScale('x'), y: byScale('y'), size: byScale('size'), fill: byScale('kind') },
            ...{ fillOpacity: { value: 0.5 }, stroke: byScale('kind') },
          },
        },
      },
    ],
  },
  2,
);

export const heatMap = chart({
  data: [
    {
      name: 'rows',
      values: walk(52 * 24, 7, 15).map((heat, i) => ({ x: i % 52, y: Math.floor(i / 52), heat })),
    },
  ],
  scales: [
    scaleOf('x', 'width', { type: 'band', padding: 0.08 }),
    scaleOf('y', 'height', { type: 'band', padding: 0.08 }),
    scaleOf('heat', { scheme: 'viridis' }),
  ],
  axes: axes.map((axis) => ({ ...axis, grid: false })),
  marks: [
    {
      type: 'rect',
      from: { data: 'rows' },
      encode: {
        enter: {
          ...{ x: byScale('x'), y: byScale('y'), fill: byScale('heat') },
          ...{ width: { scale: 'x', band: 1 }, height: { scale: 'y', band: 1 } },
        },
      },
    },
  ],
});
