// npx tsx examples/charts-chartjs.ts [chart.png]

import { writeFileSync } from 'node:fs';
import { createCanvas } from 'skia-direct/canvas';

async function main(file = 'chartjs.png'): Promise<void> {
  const { Chart } = await import('chart.js/auto');
  const canvas = createCanvas(1200, 630);
  const ctx = canvas.getContext('2d');

  const fade = ctx.createLinearGradient(0, 100, 0, 600);
  fade.addColorStop(0, '#f9731666');
  fade.addColorStop(1, '#f9731600');

  Chart.defaults.font.size = 18;
  const chart = new Chart(canvas, {
    data: {
      labels: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '),
      datasets: [
        {
          type: 'line',
          label: 'Solar',
          data: [12, 19, 34, 52, 68, 79, 82, 71, 51, 31, 16, 10],
          borderColor: '#f97316',
          backgroundColor: fade,
          fill: true,
          tension: 0.4,
        },
        {
          type: 'bar',
          label: 'Wind',
          data: [74, 68, 61, 45, 36, 28, 25, 29, 41, 57, 66, 77],
          backgroundColor: '#2563eb',
          borderRadius: 8,
        },
      ],
    },
    options: {
      responsive: false,
      animation: false,
      layout: { padding: 24 },
      plugins: {
        title: { display: true, text: 'Sample output by month (GWh)', font: { size: 28 } },
      },
    },
  });

  // Chart.js leaves the background transparent.
  ctx.globalCompositeOperation = 'destination-over';
  ctx.fillStyle = 'white';
  ctx.fillRect(0, 0, canvas.width, canvas.height);

  writeFileSync(file, await canvas.encode('png'));
  chart.destroy();
}

void main(process.argv[2]);
