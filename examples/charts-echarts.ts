// npx tsx examples/charts-echarts.ts [chart.png]

// The types of chart libraries are written in the DOM's.
/// <reference lib="dom" />

import { writeFileSync } from 'node:fs';
import { createCanvas } from 'skia-direct/canvas';

async function main(file = 'echarts.png'): Promise<void> {
  const echarts = await import('echarts');
  // ECharts measures text on a canvas of its own.
  echarts.setPlatformAPI({ createCanvas: () => createCanvas() });

  const canvas = createCanvas(800, 500);
  const chart = echarts.init(canvas);
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    title: { text: 'Sample visits by source', left: 'center' },
    series: {
      type: 'pie',
      radius: ['35%', '70%'],
      itemStyle: { borderRadius: 8, shadowBlur: 12, shadowColor: 'rgba(0, 0, 0, 0.3)' },
      data: [
        { name: 'Search', value: 50, itemStyle: { color: '#2563eb' } },
        { name: 'Direct', value: 25, itemStyle: { color: '#f97316' } },
        { name: 'Email', value: 15 },
        { name: 'Other', value: 10 },
      ],
    },
  });

  writeFileSync(file, await canvas.encode('png'));
  // A chart that is not disposed keeps the process running.
  chart.dispose();
}

void main(process.argv[2]);
