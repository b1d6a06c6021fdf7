// npx tsx examples/report.ts [report.pdf]
//
// A report with a summary, two charts and a table that runs over several pages. The figures are made
// up by a formula.

import { writeFileSync } from 'node:fs';
import type { ChartConfiguration } from 'chart.js' with { 'resolution-mode': 'import' };
import { createCanvas } from 'skia-direct/canvas';

const [WIDTH, HEIGHT, MARGIN] = [595, 842, 56];
const INNER = WIDTH - 2 * MARGIN;
const ROW_HEIGHT = 21;
const [BLUE, ORANGE, GREY] = ['#2563eb', '#f97316', '#6b7280'];

const days = Array.from({ length: 61 }, (_, i) => ({
  date: new Date(Date.UTC(2025, 2, 1 + i)).toISOString().slice(0, 10),
  solar: Math.round(240 + 4 * i + 70 * Math.sin(i / 2.3)),
  wind: Math.round(520 - 3 * i + 130 * Math.cos(i / 3.1)),
}));
const total = (key: 'solar' | 'wind'): number => days.reduce((sum, day) => sum + day[key], 0);
const figure = (value: number): string => value.toLocaleString('en-US');

const canvas = createCanvas(WIDTH, HEIGHT, 'pdf');
const ctx = canvas.getContext('2d');
let pageNumber = 0;

function write(text: string, x: number, y: number, font = '10px', color = '#111827'): void {
  ctx.font = `${font} sans-serif`;
  ctx.fillStyle = color;
  ctx.fillText(text, x, y);
}

function startPage(heading: string): void {
  if (pageNumber++ > 0) ctx.addPage();
  write(heading, MARGIN, 80, 'bold 22px');
  write(`Sample output, page ${pageNumber}`, MARGIN, HEIGHT - 36, '8px', GREY);
}

/** Chart.js takes a whole canvas. Drawn from a PDF canvas of its own, the chart stays vectors. */
async function drawChart(top: number, height: number, config: ChartConfiguration): Promise<void> {
  const { Chart } = await import('chart.js/auto');
  Chart.defaults.font.size = 9;
  using own = createCanvas(INNER, height, 'pdf');
  const chart = new Chart(own, { ...config, options: { responsive: false, animation: false } });
  ctx.drawImage(own, MARGIN, top);
  chart.destroy();
}

async function drawSummary(): Promise<void> {
  startPage('Output in March and April');
  write(
    `Wind gave ${figure(total('wind'))} MWh, and the sun ${figure(total('solar'))}.`,
    MARGIN,
    108,
  );
  ctx.beginTag('Link', "dest='table'");
  write('The figures for each day follow.', MARGIN, 124, '10px', BLUE);
  ctx.endTag('Link');

  const series = (label: string, key: 'solar' | 'wind', color: string) => ({
    ...{ label, data: days.map((day) => day[key]), fill: true, tension: 0.4, pointRadius: 0 },
    ...{ borderColor: color, borderWidth: 1.5, backgroundColor: `${color}22` },
  });
  await drawChart(150, 320, {
    type: 'line',
    data: {
      labels: days.map(({ date }) => date.slice(5)),
      datasets: [series('Wind', 'wind', BLUE), series('Solar', 'solar', ORANGE)],
    },
  });
  await drawChart(510, 240, {
    type: 'doughnut',
    data: {
      labels: ['Wind', 'Solar'],
      datasets: [{ data: [total('wind'), total('solar')], backgroundColor: [BLUE, ORANGE] }],
    },
  });
}

function drawRow([date, ...numbers]: string[], top: number, font: string, fill: string): void {
  ctx.fillStyle = fill;
  ctx.fillRect(MARGIN, top, INNER, ROW_HEIGHT);
  write(date, MARGIN + 8, top + 14, font);
  ctx.save();
  ctx.textAlign = 'right';
  numbers.forEach((text, i) => write(text, MARGIN + ((i + 2) * INNER) / 4 - 8, top + 14, font));
  ctx.restore();
}

function drawTable(): void {
  let top = Infinity;
  days.forEach(({ date, solar, wind }, i) => {
    if (top + ROW_HEIGHT > HEIGHT - MARGIN) {
      startPage(i === 0 ? 'Each day' : 'Each day, continued');
      if (i === 0) ctx.annotateNamedDestination(0, 0, 'table');
      drawRow(['Date', 'Wind', 'Solar', 'Both (MWh)'], 100, 'bold 10px', '#dbeafe');
      top = 100 + ROW_HEIGHT;
    }
    drawRow(
      [date, ...[wind, solar, wind + solar].map(figure)],
      top,
      '10px',
      i % 2 ? '#f3f4f6' : 'white',
    );
    top += ROW_HEIGHT;
  });
}

async function main(file = 'report.pdf'): Promise<void> {
  await drawSummary();
  drawTable();
  writeFileSync(file, canvas.toBuffer('application/pdf', { title: 'Output in March and April' }));
}

void main(process.argv[2]);
