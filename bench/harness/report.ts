// Writes results as Markdown.

import { readFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Metric, US } from './index';
import type { Figures, Results, Settings } from './measure';
import type { Verdict } from './targets';

const ROOT = path.resolve(__dirname, '../..');
const PEERS = ['sharp', '@napi-rs/canvas', 'skia-canvas', 'canvaskit-wasm'];
const UNITS: Record<Metric, string> = {
  time: 'ms',
  throughput: 'a second',
  memory: 'MB',
  allocation: 'MB',
  size: 'bytes',
  psnr: 'dB',
};

export const rounded = (value: number): string =>
  Math.abs(value) >= 100 ? value.toFixed(0) : value.toPrecision(3);

export function table(head: string[], rows: string[][]): string {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |\n`)
    .join('');
}

function versionIn(folder: string): string {
  const text = readFileSync(path.join(folder, 'package.json'), 'utf8');
  return (JSON.parse(text) as { version: string }).version;
}

/** The hardware, versions and method. */
export function preamble(settings: Settings): string {
  const peers = PEERS.map((name) => `${name} ${versionIn(path.join(ROOT, 'node_modules', name))}`);
  const gigabytes = Math.round(os.totalmem() / 2 ** 30);
  return [
    `- ${os.cpus()[0].model}, ${os.availableParallelism()} cores, ${gigabytes} GB, ${os.type()} ${os.arch()}`,
    `- Node ${process.versions.node}, ${US} ${versionIn(ROOT)}, ${peers.join(', ')}`,
    `- Median ${settings.cpu ? 'CPU' : 'wall-clock'} time of up to ${settings.rounds} turns; the spread is the interquartile range\n`,
  ].join('\n');
}

/** One row for each contender of each case. Columns that nobody has are left out. */
export function resultsTable(cases: Map<string, Results>): string {
  type Column = [string, (figures: Figures, first: Figures) => string | undefined];
  const optional = (value?: number) => (value === undefined ? undefined : rounded(value));
  const columns: Column[] = [
    ['Time (ms)', ({ time }) => optional(time)],
    ['Spread', ({ spread }) => `${Math.round(spread * 100)}%`],
    ['Ratio to first', ({ time = NaN }, first) => rounded(time / (first.time ?? NaN))],
    ['Per second', ({ throughput }) => optional(throughput)],
    ['Peak (MB)', ({ peak }) => peak?.toFixed(0)],
    ['Above idle', ({ memory }) => memory?.toFixed(0)],
    ['Bytes', ({ size }) => size?.toString()],
    ['PSNR (dB)', ({ psnr }) => psnr?.toFixed(2)],
  ];
  const entries = [...cases].flatMap(([name, results]) =>
    Object.entries(results).map(([contender, figures], i) => ({
      labels: [i === 0 ? name : '', contender],
      figures,
      first: Object.values(results)[0],
    })),
  );
  const used = columns.filter(([, cell]) => entries.some((e) => cell(e.figures, e.first)));
  return table(
    ['Case', 'Contender', ...used.map(([title]) => title)],
    entries.map((e) => [...e.labels, ...used.map(([, cell]) => cell(e.figures, e.first) ?? '')]),
  );
}

export function targetsTable(verdicts: Verdict[]): string {
  const rows = verdicts.map(({ subject, target, value, met }) => {
    const { metric = 'time', of = US, against, atLeast, atMost } = target;
    const rivals = [against ?? []].flat();
    const rival = `${rivals.length > 1 ? 'best of ' : ''}${rivals.join(', ')}`;
    const operator = metric === 'psnr' ? '−' : '÷';
    const measure = `${metric}: ${of} ${against ? `${operator} ${rival}` : `(${UNITS[metric]})`}`;
    const bounds = [
      ...(atLeast === undefined ? [] : [`≥ ${atLeast}`]),
      ...(atMost === undefined ? [] : [`≤ ${atMost}`]),
    ];
    return [subject, measure, bounds.join(', '), rounded(value), met ? 'met' : '**missed**'];
  });
  return table(['Case', 'Measure', 'Target', 'Found', 'Result'], rows);
}
