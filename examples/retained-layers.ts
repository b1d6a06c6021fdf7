// npx tsx examples/retained-layers.ts [output.png]
// Retained layers, as a UI toolkit keeps them. Each part is recorded once as a picture and cached
// as an image. Every frame composites the parts over live pixels, and repaints only what changed.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  type Canvas,
  Font,
  IRect,
  type Image,
  Matrix,
  Paint,
  type Picture,
  PictureRecorder,
  PixelFormat,
  RRect,
  Rect,
  Region,
  Surface,
  FilterMode,
} from 'skia-direct';

export const [WIDTH, HEIGHT] = [480, 270];

/** How a layer is composited. Changing it never draws the layer's content again. */
export interface Placement {
  transform: Matrix;
  opacity: number;
  /** In the layer's own coordinates. */
  clip?: RRect;
}

export class Layer {
  readonly #picture: Picture;
  #cache: Image | undefined;

  constructor(width: number, height: number, draw: (canvas: Canvas) => void) {
    const recorder = new PictureRecorder();
    draw(recorder.beginRecording(width, height));
    this.#picture = recorder.finishRecordingAsPicture();
  }

  /** The pixels that it can touch. The margin is for filtering and antialiasing. */
  footprint({ transform }: Placement): IRect {
    return this.#picture.cullRect().transformBounds(transform).roundOut().makeOutset(1, 1);
  }

  composite(canvas: Canvas, { transform, opacity, clip }: Placement): void {
    const bounds = this.#picture.cullRect();
    this.#cache ??= this.#picture.toImage(bounds.width(), bounds.height());
    canvas.save();
    canvas.concat(transform);
    if (clip) canvas.clipRRect(clip, true);
    canvas.drawImage(this.#cache, 0, 0, FilterMode.Linear, new Paint({ alphaf: opacity }));
    canvas.restore();
  }
}

export class Scene {
  /** The bottom layer: RGBA that other code writes, as a camera or an emulator would. */
  readonly pixels = new Uint8Array(WIDTH * HEIGHT * 4);
  readonly #layers = new Map<Layer, Placement>();
  #damage = new Region([0, 0, WIDTH, HEIGHT]);

  invalidate(area: IRect): void {
    this.#damage.op(area, Region.Op.Union);
  }

  /** Adds a layer on top, or moves one. Both where it was and where it is need repainting. */
  place(layer: Layer, placement: Placement): void {
    const before = this.#layers.get(layer);
    if (before) this.invalidate(layer.footprint(before));
    this.invalidate(layer.footprint(placement));
    this.#layers.set(layer, placement);
  }

  /** Paints all that the canvas's clip lets through. */
  paint(canvas: Canvas): void {
    canvas.drawPixels([0, 0], this.pixels, WIDTH, HEIGHT, PixelFormat.rgba8888);
    for (const [layer, placement] of this.#layers) {
      if (!canvas.quickReject(layer.footprint(placement))) layer.composite(canvas, placement);
    }
  }

  /** Brings the last frame up to date, and says how many pixels that took. */
  repaint(canvas: Canvas): number {
    const damage = this.#damage;
    this.#damage = new Region();
    damage.op([0, 0, WIDTH, HEIGHT], Region.Op.Intersect);
    canvas.save();
    canvas.clipRegion(damage);
    this.paint(canvas);
    canvas.restore();
    return [...damage].reduce((area, rect) => area + rect.width() * rect.height(), 0);
  }
}

function card(title: string, color: string): Layer {
  return new Layer(130, 80, (canvas) => {
    const paint = new Paint({ antiAlias: true, color });
    canvas.drawRRect(RRect.MakeRectXY([2, 2, 128, 78], 12, 12), paint);
    canvas.drawString(title, 14, 32, new Font(null, 18), paint.setColor('white'));
    canvas.drawRect([14, 46, 110, 52], paint.setAlphaf(0.5));
    canvas.drawRect([14, 58, 80, 64], paint);
  });
}

/** Writes some columns of a waveform into the live pixels. */
function plot(scene: Scene, left: number, right: number, phase: number): void {
  for (let x = left; x < right; x++) {
    const level = 215 + 30 * Math.sin(x / 17 + phase) * Math.cos(x / 61);
    for (let y = 0; y < HEIGHT; y++) {
      scene.pixels.set(
        y > level ? [40, 190, 150, 255] : [18, 24 + y / 9, 48, 255],
        (y * WIDTH + x) * 4,
      );
    }
  }
  scene.invalidate(IRect.MakeLTRB(left, 0, right, HEIGHT));
}

/** A scene, and the function that takes it to a frame. */
export function makeAnimation(): { scene: Scene; advance: (frame: number) => void } {
  const scene = new Scene();
  const [still, sliding, turning] = [
    card('Still', '#4c5fd5'),
    card('Sliding', '#d5574c'),
    card('Turning', '#b8860b'),
  ];
  plot(scene, 0, WIDTH, 0);
  scene.place(still, { transform: Matrix.Translate(20, 20), opacity: 1 });

  function advance(frame: number): void {
    const sweep = (frame * 4) % WIDTH;
    plot(scene, sweep, sweep + 4, 2);
    const revealed = Rect.MakeWH(Math.min(130, 40 + frame * 2), 80);
    scene.place(sliding, {
      transform: Matrix.Translate(30 + frame * 2.5, 70),
      opacity: 0.85,
      clip: RRect.MakeRectXY(revealed, 14, 14),
    });
    scene.place(turning, {
      transform: Matrix.RotateDeg(frame / 2).postTranslate(330, 60),
      opacity: 0.7 + 0.3 * Math.cos(frame / 9),
    });
  }
  return { scene, advance };
}

function main(output = 'out/retained-layers.png'): void {
  const FRAMES = 60;
  const surface = Surface.MakeRasterN32Premul(WIDTH, HEIGHT);
  if (!surface) throw new Error('Cannot make the surface');
  const { scene, advance } = makeAnimation();
  let repainted = 0;
  for (let frame = 0; frame < FRAMES; frame++) {
    advance(frame);
    repainted += scene.repaint(surface.getCanvas());
  }
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, surface.encode());
  const share = Math.round((100 * repainted) / (FRAMES * WIDTH * HEIGHT));
  console.log(
    `${FRAMES} frames repainted ${share}% of their pixels. The last is ${resolve(output)}`,
  );
}

if (require.main === module) main(process.argv[2]);
