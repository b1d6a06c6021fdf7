// The three Canvas 2D libraries behind one interface, each with the fonts Bench and BenchBold.

import { existsSync } from 'node:fs';
import type { Canvas, Image } from 'skia-direct/canvas';
import { type Contender, type Trial, US } from './index';

export const [WIDTH, HEIGHT] = [1200, 630];
export const PEERS = ['@napi-rs/canvas', 'skia-canvas'];

/** The peers' objects are typed as ours: the cases use only what all three have. */
export interface Library {
  create(width: number, height: number): Canvas;
  load(bytes: Buffer): Promise<Image>;
  /** On this thread. */
  toPng(canvas: Canvas): Buffer;
  toPngAsync(canvas: Canvas): Promise<Buffer>;
  /** On this thread, at a quality of 80. */
  toJpeg(canvas: Canvas): Buffer;
}

/** Each face is a family of its own, since one peer cannot tell apart faces that share an alias. */
function fonts(): [file: string, family: string][] {
  return Object.entries({ Regular: 'Bench', Bold: 'BenchBold' }).map(([style, family]) => {
    const file = `/usr/share/fonts/truetype/noto/NotoSans-${style}.ttf`;
    if (!existsSync(file)) throw new Error("The Canvas 2D cases need Debian's fonts-noto-core");
    return [file, family];
  });
}

function napiLike(library: typeof import('skia-direct/canvas')): Library {
  for (const font of fonts()) library.GlobalFonts.registerFromPath(...font);
  return {
    create: (width, height) => library.createCanvas(width, height),
    load: (bytes) => library.loadImage(bytes),
    toPng: (canvas) => canvas.toBuffer('image/png'),
    toPngAsync: (canvas) => canvas.encode('png'),
    toJpeg: (canvas) => canvas.encodeSync('jpeg', 80),
  };
}

export const LIBRARIES: Record<string, () => Promise<Library>> = {
  [US]: async () => napiLike(await import('skia-direct/canvas')),
  '@napi-rs/canvas': async () => napiLike((await import('@napi-rs/canvas')) as never),
  async 'skia-canvas'() {
    const skia = await import('skia-canvas');
    type Theirs = InstanceType<typeof skia.Canvas>;
    for (const [file, family] of fonts()) skia.FontLibrary.use(family, [file]);
    return {
      create: (width, height) =>
        Object.assign(new skia.Canvas(width, height), { gpu: false }) as never,
      load: (bytes) => skia.loadImage(bytes) as never,
      toPng: (canvas) => (canvas as unknown as Theirs).toBufferSync('png'),
      toPngAsync: (canvas) => (canvas as unknown as Theirs).toBuffer('png'),
      toJpeg: (canvas) => (canvas as unknown as Theirs).toBufferSync('jpeg', { quality: 0.8 }),
    };
  },
};

/** A contender for each library. */
export const each = (
  setUp: (library: Library) => Trial | Promise<Trial>,
): Record<string, Contender> =>
  Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, load]) => [name, async () => setUp(await load())]),
  );

type Kit = typeof import('canvaskit-wasm');

export const loadCanvasKit = (): ReturnType<Kit['default']> =>
  (require('canvaskit-wasm') as Kit['default'])();
