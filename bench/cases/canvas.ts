import type * as Ours from 'skia-direct/canvas';
import { type Case, type Pixels, US, defineSuite } from '../harness';
import { type Library, PEERS, WIDTH, HEIGHT, each } from '../harness/canvases';
import { tenTimes } from '../harness/scales';

type Context = Ours.CanvasRenderingContext2D;
type Scene = (library: Library) => Promise<(ctx: Context) => void> | ((ctx: Context) => void);

const COLORS = ['#2563eb', '#f97316', '#16a34a', 'rgba(220, 38, 38, 0.6)', '#9333ea'];

/** A repeatable scatter from 0 to 1. */
const scatter = (i: number): number => (Math.imul(i ^ (i >>> 3), 0x9e3779b1) >>> 0) / 2 ** 32;
const xOf = (i: number): number => scatter(2 * i) * WIDTH;
const yOf = (i: number): number => scatter(2 * i * i + 1) * HEIGHT;

/** Draws on a new canvas and reads all of it, since the peers put drawing off until then. */
const drawing =
  (scene: Scene) =>
  async (library: Library): Promise<{ run(): Pixels }> => {
    const draw = await scene(library);
    return {
      run() {
        const ctx = library.create(WIDTH, HEIGHT).getContext('2d');
        ctx.fillStyle = '#fff';
        ctx.fillRect(0, 0, WIDTH, HEIGHT);
        draw(ctx);
        return { data: ctx.getImageData(0, 0, WIDTH, HEIGHT).data, width: WIDTH, height: HEIGHT };
      },
    };
  };

const rectangles =
  (count: number): Scene =>
  () =>
  (ctx) => {
    for (let i = 0; i < count; i++) {
      ctx.fillStyle = COLORS[i % COLORS.length];
      ctx.fillRect(Math.floor(xOf(i)), Math.floor(yOf(i)), 4, 4);
    }
  };

const series =
  (count: number, lineWidth: number): Scene =>
  () => {
    const heights = Float64Array.from(
      { length: count },
      (_, i) => HEIGHT / 2 + 200 * Math.sin((i / count) * 20) + 12 * scatter(i * i),
    );
    return (ctx) => {
      ctx.lineWidth = lineWidth;
      ctx.strokeStyle = COLORS[0];
      ctx.beginPath();
      for (let i = 0; i < count; i++) ctx.lineTo((i / count) * WIDTH, heights[i]);
      ctx.stroke();
    };
  };

const labels =
  (count: number): Scene =>
  () =>
  (ctx) => {
    ctx.font = '12px Bench';
    ctx.fillStyle = '#111';
    for (let i = 0; i < count; i++)
      ctx.fillText(`No. ${i}`, Math.floor(xOf(i)), Math.floor(yOf(i)));
  };

const longLine =
  (words: number): Scene =>
  () =>
  (ctx) => {
    ctx.font = '12px Bench';
    ctx.fillStyle = '#111';
    ctx.fillText('lorem ipsum '.repeat(words / 2), 0, 100);
  };

const gradients: Scene = () => (ctx) => {
  for (let i = 0; i < 300; i++) {
    const [x, y] = [xOf(i), yOf(i)];
    const gradient =
      i % 2
        ? ctx.createLinearGradient(x - 100, y, x + 100, y + 50)
        : ctx.createRadialGradient(x, y, 0, x, y, 100);
    for (let stop = 0; stop < 3; stop++)
      gradient.addColorStop(stop / 2, COLORS[(i + stop) % COLORS.length]);
    ctx.fillStyle = gradient;
    ctx.fillRect(x - 100, y - 75, 200, 150);
  }
};

const images: Scene = async (library) => {
  const source = library.create(256, 256);
  const pen = source.getContext('2d');
  for (let i = 0; i < 64; i++) {
    pen.fillStyle = COLORS[i % COLORS.length];
    pen.fillRect((i % 8) * 32, (i >> 3) * 32, 32, 32);
  }
  const image = await library.load(library.toPng(source));
  return (ctx) => {
    for (let i = 0; i < 200; i++) {
      const size = 140 + (i % 5) * 50;
      ctx.setTransform(1, 0, 0, 1, Math.floor(xOf(i)), Math.floor(yOf(i)));
      if (i % 2) ctx.rotate(i);
      ctx.drawImage(image, -size / 2, -size / 2, size, size);
    }
  };
};

const shadows: Scene = () => (ctx) => {
  Object.assign(ctx, {
    shadowColor: 'rgba(0, 0, 0, 0.5)',
    shadowBlur: 16,
    shadowOffsetX: 4,
    shadowOffsetY: 6,
  });
  for (let i = 0; i < 200; i++) {
    ctx.fillStyle = COLORS[i % COLORS.length];
    ctx.beginPath();
    if (i % 2) ctx.arc(xOf(i), yOf(i), 40, 0, 2 * Math.PI);
    else ctx.roundRect(xOf(i), yOf(i), 120, 70, 10);
    ctx.fill();
  }
};

const versus = (name: string, scene: Scene, atMost: number, more?: Partial<Case>): Case => ({
  name,
  contenders: each(drawing(scene)),
  targets: [{ against: PEERS, atMost }],
  ...more,
});

const growth = (name: string, scene: (count: number) => Scene, count: number): Case =>
  tenTimes(`ten times the ${name}`, (times) => each(drawing(scene(count * times)))[US]);

export default defineSuite({
  title: 'Canvas 2D',
  cases: [
    versus('100,000 small fillRect calls', rectangles(100_000), 0.4, {
      targets: [{ against: '@napi-rs/canvas', atMost: 0.4 }],
    }),
    versus('100,000 lineTo calls, stroked 1 pixel wide', series(100_000, 1), 0.7),
    versus('100,000 lineTo calls, stroked 2 pixels wide', series(100_000, 2), 0.7),
    // The libraries hint and gamma-correct glyphs differently, and this picture is nothing else.
    versus('10,000 short labels', labels(10_000), 0.7, { equivalence: { minPsnr: 18 } }),
    versus('300 gradients', gradients, 1),
    versus('200 scaled and rotated images', images, 1),
    versus('200 blurred shadows', shadows, 1),
    growth('fillRect calls', rectangles, 100_000),
    growth('path points', (count) => series(count, 1), 100_000),
    growth('length of a text', longLine, 10_000),
  ],
});
