// SVG documents of the kinds that people convert. `times` multiplies the number of elements.

import { execFileSync } from 'node:child_process';

/** The same numbers from 0 to 1 on every run. */
function seeded(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

const repeat = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join('\n');

const svg = (width: number, height: number, content: string, viewBox = `0 0 ${width} ${height}`) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBox}">${content}</svg>`;

/** A camera in round strokes, on a tile. */
export const icon = (): string =>
  svg(
    128,
    128,
    `<rect width="24" height="24" rx="5" fill="#2563eb"/>
    <g fill="none" stroke="#fff" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round">
      <path d="M4 9.5a2 2 0 0 1 2-2h1.2c.6 0 1.1-.3 1.4-.8l.5-.9c.3-.5.8-.8 1.4-.8h3c.6 0 1.1.3 1.4.8l.5.9c.3.5.8.8 1.4.8H18a2 2 0 0 1 2 2V16a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2z"/>
      <circle cx="12" cy="12.5" r="3"/><path d="M17 10.5h.01"/>
    </g>`,
    '0 0 24 24',
  );

/** Graphviz's drawing of the services of a system. */
export function diagram(): string {
  const random = seeded();
  const pick = (words: string[]): string => words[Math.floor(random() * words.length)];
  const nodes = repeat(40, (i) => {
    const label = `${pick(['orders', 'billing', 'search', 'mail', 'users'])}-${pick(['api', 'worker', 'cache'])} ${i}`;
    const fill = pick(['lightblue', 'khaki', 'palegreen', 'white']);
    return `n${i} [label="${label}" shape=${pick(['box', 'ellipse'])} fillcolor=${fill}]`;
  });
  const edges = repeat(55, (i) => {
    const to = (i % 39) + 1;
    const label = i % 4 === 0 ? `label="${pick(['reads', 'writes', 'calls'])}" style=dashed` : '';
    return `n${Math.floor(to * (0.3 + 0.6 * random()))} -> n${to} [${label}]`;
  });
  const font = 'fontname="Noto Sans"';
  const input = `digraph { node [style=filled ${font}] edge [${font}] ${nodes} ${edges} }`;
  const markup = execFileSync('dot', ['-Tsvg'], { input, encoding: 'utf8' });
  // The libraries disagree on the size of a point.
  return markup.replace(/(width|height)="(\d+)pt"/g, '$1="$2"');
}

/** The 3,142 counties of the United States, shaded, under the borders of the states. */
export async function map(times = 1): Promise<string> {
  const { geoPath } = await import('d3-geo');
  const { feature, mesh } = await import('topojson-client');
  const atlas = require('us-atlas/counties-albers-10m.json') as Parameters<typeof feature>[0];
  const { counties, states } = atlas.objects as Record<string, never>;
  const { features } = feature(atlas, counties) as unknown as { features: never[] };
  const [path, random] = [geoPath(), seeded()];
  const shades = ['#deebf7', '#c6dbef', '#9ecae1', '#6baed6', '#4292c6', '#2171b5', '#08519c'];
  const shapes = repeat(features.length * times, (i) => {
    const fill = shades[Math.floor(random() * shades.length)];
    return `<path fill="${fill}" d="${path(features[i % features.length]) ?? ''}"/>`;
  });
  const borders = path(mesh(atlas, states, (a, b) => a !== b)) ?? '';
  return svg(
    975,
    610,
    `<g stroke="#fff" stroke-width=".25">${shapes}</g>
    <path fill="none" stroke="#fff" stroke-linejoin="round" d="${borders}"/>`,
  );
}

/** A meadow: curved leaves in groups, with gradients, outlines, opacity, clips and soft shadows. */
export function illustration(times = 1): string {
  const random = seeded();
  const between = (least: number, most: number): string =>
    (least + random() * (most - least)).toFixed(2);
  const color = (): string =>
    `#${[90, 140, 60].map((base) => Math.floor(base + random() * 110).toString(16)).join('')}`;
  const leaf = (index: number): string => {
    const [long, wide] = [Number(between(25, 70)), Number(between(8, 20))];
    const curve = `M0 0C${between(5, 15)} ${-wide} ${between(20, 30)} ${-wide} ${long} 0C${between(20, 30)} ${wide} ${between(5, 15)} ${wide} 0 0z`;
    const paint = index % 3 === 0 ? `url(#shade${index % 8})` : color();
    const outline = index % 2 === 0 ? 'stroke="#1f3d2b" stroke-width="1.5"' : '';
    return `<path d="${curve}" fill="${paint}" ${outline} transform="rotate(${between(0, 360)})"/>`;
  };
  const plant = (index: number): string => {
    const effect = ['opacity=".8"', 'clip-path="url(#pot)"'][index % 6] ?? '';
    const shadow =
      '<ellipse cy="45" rx="45" ry="10" fill="#123" opacity=".4" filter="url(#soft)"/>';
    return `<g transform="translate(${between(40, 1160)} ${between(240, 760)})">${index % 10 === 0 ? shadow : ''}
      <g ${effect}>${repeat(12, leaf)}<circle r="${between(4, 9)}" fill="url(#heart)"/></g></g>`;
  };
  const stops = (from = color(), to = color()): string =>
    `<stop stop-color="${from}"/><stop offset="1" stop-color="${to}"/>`;
  return svg(
    1200,
    800,
    `<defs>${repeat(8, (i) => `<linearGradient id="shade${i}">${stops()}</linearGradient>`)}
      <linearGradient id="sky" x2="0" y2="1">${stops('#7dd3fc', '#fef9c3')}</linearGradient>
      <radialGradient id="heart">${stops('#fde047', '#c2410c')}</radialGradient>
      <clipPath id="pot"><circle r="45"/></clipPath>
      <filter id="soft" y="-1" height="3" color-interpolation-filters="sRGB"><feGaussianBlur stdDeviation="3"/></filter></defs>
    <rect width="1200" height="800" fill="url(#sky)"/>
    <path d="M0 300C300 150 500 380 800 250S1100 200 1200 260V800H0z" fill="#86b049"/>
    ${repeat(80 * times, plant)}`,
  );
}
