// npx tsx examples/charts-d3.ts [chart.png]

import { writeFileSync } from 'node:fs';
import { createCanvas } from 'skia-direct/canvas';

async function main(file = 'd3.png'): Promise<void> {
  const { arc, pie } = await import('d3-shape');
  const canvas = createCanvas(400, 400);
  const ctx = canvas.getContext('2d');
  const colors = ['#2563eb', '#f97316', '#16a34a'];
  const ring = arc().context(ctx);

  ctx.translate(200, 200);
  pie()([3, 2, 1]).forEach((slice, i) => {
    ctx.beginPath();
    ring({ ...slice, innerRadius: 100, outerRadius: 180 });
    ctx.fillStyle = colors[i];
    ctx.fill();
  });

  writeFileSync(file, await canvas.encode('png'));
}

void main(process.argv[2]);
