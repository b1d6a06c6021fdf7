import { readFileSync } from 'node:fs';
import { HEIGHT, WIDTH } from '../harness/canvases';
import { COLORS, type Scene, blank, walk } from './scene';

export const counties: Scene = async (library) => {
  const { geoPath } = await import('d3-geo');
  const { feature } = await import('topojson-client');
  type Atlas = Parameters<typeof feature>[0];
  const file = require.resolve('us-atlas/counties-albers-10m.json');
  const atlas = JSON.parse(readFileSync(file, 'utf8')) as Atlas;
  const shapes = feature(atlas, atlas.objects.counties);
  const features = 'features' in shapes ? shapes.features : [shapes];
  const shades = walk(features.length, 8, 25).map((value) => 90 - 7 * Math.floor(value / 12));
  return () => {
    const [canvas, ctx] = blank(library);
    const trace = geoPath(null, ctx);
    ctx.translate(110, 10);
    Object.assign(ctx, { strokeStyle: '#fff', lineWidth: 0.5 });
    features.forEach((county, i) => {
      ctx.beginPath();
      trace(county);
      ctx.fillStyle = `hsl(215, 70%, ${shades[i]}%)`;
      ctx.fill();
      ctx.stroke();
    });
    return { canvas };
  };
};

export const streams: Scene = async (library) => {
  const d3 = await import('d3-shape');
  const layers = Array.from({ length: 12 }, (_, i) => walk(120, i + 9, 25));
  const rows = layers[0].map((_, x) => layers.map((layer) => layer[x]));
  const stack = d3.stack<number[], number>().keys(layers.keys()).offset(d3.stackOffsetSilhouette);
  return () => {
    const [canvas, ctx] = blank(library, 2);
    const area = d3
      .area()
      .x((_, x) => (x * WIDTH) / (rows.length - 1))
      .y0(([low]) => HEIGHT / 2 + low * 0.7)
      .y1(([, high]) => HEIGHT / 2 + high * 0.7)
      .curve(d3.curveBasis)
      .context(ctx as never);
    stack(rows).forEach((layer, i) => {
      ctx.beginPath();
      area(layer.map(([low, high]) => [low, high]));
      ctx.fillStyle = COLORS[i % COLORS.length];
      ctx.fill();
    });
    return { canvas };
  };
};
