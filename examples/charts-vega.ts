// npx tsx examples/charts-vega.ts [chart.png]

import { writeFileSync } from 'node:fs';
import { createCanvas } from 'skia-direct/canvas';

async function main(file = 'vega.png'): Promise<void> {
  const vega = await import('vega');
  const canvas = createCanvas(800, 500);
  const ctx = canvas.getContext('2d');

  // Without a canvas of its own, Vega would only estimate the width of text.
  const { font, textMetrics } = vega as unknown as {
    font: (item: object) => string;
    textMetrics: { width: (item: object, text: string) => number };
  };
  const ruler = createCanvas().getContext('2d');
  textMetrics.width = (item, text) => {
    ruler.font = font(item);
    return ruler.measureText(text).width;
  };

  const spec = vega.parse({
    width: canvas.width,
    height: canvas.height,
    padding: 20,
    autosize: { type: 'fit', contains: 'padding' },
    background: 'white',
    data: [
      {
        name: 'sales',
        values: [20, 40, 80, 60].map((units, i) => ({ quarter: `Q${i + 1}`, units })),
      },
    ],
    scales: [
      {
        name: 'x',
        type: 'band',
        domain: { data: 'sales', field: 'quarter' },
        range: 'width',
        padding: 0.2,
      },
      { name: 'y', domain: { data: 'sales', field: 'units' }, range: 'height' },
    ],
    axes: [
      { orient: 'bottom', scale: 'x' },
      { orient: 'left', scale: 'y', title: 'Units', grid: true },
    ],
    marks: [
      {
        type: 'rect',
        from: { data: 'sales' },
        encode: {
          update: {
            x: { scale: 'x', field: 'quarter' },
            width: { scale: 'x', band: 1 },
            y: { scale: 'y', field: 'units' },
            y2: { scale: 'y', value: 0 },
            fill: { value: '#2563eb' },
          },
        },
      },
    ],
  });
  await new vega.View(spec, { renderer: 'none' }).toCanvas(1, { externalContext: ctx });

  writeFileSync(file, await canvas.encode('png'));
}

void main(process.argv[2]);
