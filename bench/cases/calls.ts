import { type Case, US, defineSuite } from '../harness';
import { loadCanvasKit } from '../harness/canvases';

const CALLS = 100_000;

/** What both libraries' canvases and paints have. */
interface Subjects<Color> {
  canvas: { save(): number; restore(): void; translate(x: number, y: number): void };
  paint: { setColor(color: Color): unknown; setStrokeWidth(width: number): unknown };
  color: Color;
}

type Loop = <Color>(subjects: Subjects<Color>) => void;

const calls = (name: string, loop: Loop): Case => ({
  name: `100,000 calls of ${name}`,
  contenders: {
    async [US]() {
      const { Paint, Surface } = await import('skia-direct');
      const canvas = Surface.MakeRasterN32Premul(64, 64)?.getCanvas();
      if (!canvas) throw new Error('No surface');
      const subjects = { canvas, paint: new Paint(), color: 0xff2563eb };
      return { run: () => loop(subjects) };
    },
    async 'canvaskit-wasm'() {
      const kit = await loadCanvasKit();
      const surface = kit.MakeSurface(64, 64);
      if (!surface) throw new Error('No surface');
      const [canvas, paint] = [surface.getCanvas(), new kit.Paint()];
      // CanvasKit frees the canvas once its surface is collected.
      const subjects = { surface, canvas, paint, color: kit.Color(37, 99, 235) };
      return { run: () => loop(subjects) };
    },
  },
  equivalence: false,
  rounds: 7,
  targets: [{ against: 'canvaskit-wasm', atMost: 0.6 }],
});

export default defineSuite({
  title: 'Trivial calls on the Skia classes',
  cases: [
    calls('save or restore', ({ canvas }) => {
      for (let i = 0; i < CALLS; i += 2) {
        canvas.save();
        canvas.restore();
      }
    }),
    calls('translate', ({ canvas }) => {
      for (let i = 0; i < CALLS; i++) canvas.translate(i % 2 ? 1.5 : -1.5, 0);
    }),
    calls('setColor', ({ paint, color }) => {
      for (let i = 0; i < CALLS; i++) paint.setColor(color);
    }),
    calls('setStrokeWidth', ({ paint }) => {
      for (let i = 0; i < CALLS; i++) paint.setStrokeWidth(i % 8);
    }),
  ],
});
