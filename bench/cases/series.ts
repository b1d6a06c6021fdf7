// A series of any length takes time in proportion, with no cliff where the route changes.

import { type Case, type Contender, type Target, defineSuite } from '../harness';
import { HEIGHT, WIDTH } from '../harness/canvases';
import { randomFrom } from '../scenes/scene';

const COUNTS = [500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 1_000_000];

function pointsOf(count: number): Float32Array {
  const random = randomFrom(1);
  return Float32Array.from({ length: 2 * count }, (_, i) => {
    const along = (i >> 1) / count;
    return i % 2 ? HEIGHT / 2 + 150 * Math.sin(10 * along) + 120 * (random() - 0.5) : along * WIDTH;
  });
}

const byContext =
  (count: number): Contender =>
  async () => {
    const { createCanvas } = await import('skia-direct/canvas');
    const points = pointsOf(count);
    return {
      run() {
        const canvas = createCanvas(WIDTH, HEIGHT);
        const ctx = Object.assign(canvas.getContext('2d'), { lineWidth: 2 });
        for (let i = 0; i < points.length; i += 2) ctx.lineTo(points[i], points[i + 1]);
        ctx.stroke();
        canvas.toBuffer();
      },
    };
  };

const byDrawPath =
  (count: number): Contender =>
  async () => {
    const { Paint, Path, Surface } = await import('skia-direct');
    const points = pointsOf(count);
    const paint = new Paint({ antiAlias: true, style: Paint.Style.Stroke, strokeWidth: 2 });
    return {
      run() {
        const surface = Surface.MakeRasterN32Premul(WIDTH, HEIGHT);
        surface?.getCanvas().drawPath(Path.Polygon(points, false), paint);
        surface?.encode();
      },
    };
  };

const nameOf = (count: number): string => count.toLocaleString('en');

const targets: Target[] = COUNTS.flatMap((count, i) => [
  ...COUNTS.slice(i + 1, i + 2).map((more) => ({
    of: nameOf(count),
    against: COUNTS.filter((other) => other >= more).map(nameOf),
    atMost: 1.3,
  })),
  ...COUNTS.filter((other) => other === 10 * count).map((more) => ({
    of: nameOf(more),
    against: nameOf(count),
    atMost: 12,
  })),
]);

const series = (name: string, at: (count: number) => Contender): Case => ({
  name,
  contenders: Object.fromEntries(COUNTS.map((count) => [nameOf(count), at(count)])),
  equivalence: false,
  rounds: 5,
  targets,
});

export default defineSuite({
  title: 'A noisy series, stroked 2 wide, to PNG',
  cases: [series('through Canvas 2D', byContext), series('through drawPath', byDrawPath)],
});
