// One round of the soak. Sizes, texts and colours keep changing, so that memory cannot level
// off merely because everything has been seen.

import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  Font,
  FontMgr,
  Image,
  ImageFilter,
  Paint,
  ParagraphBuilder,
  Path,
  PixelFormat,
  RuntimeEffect,
  SkiaError,
  Surface,
  SVG,
  thumbnail,
  thumbnailAsync,
} from 'skia-direct';

const FORMATS = ['png', 'jpeg', 'webp'] as const;
const FONTS = [
  '@fontsource/arimo/files/arimo-latin-400-normal.woff',
  '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
];
const NOISE_SIDE = 640;
const NOISE = randomBytes(NOISE_SIDE * NOISE_SIDE * 4);

/** Takes an object that the round has finished with. */
type Drop = (...objects: { dispose(): void }[]) => void;

function noisySurface(width: number, height: number, noiseSide: number): Surface {
  const surface = Surface.MakeRasterN32Premul(width, height);
  assert(surface);
  surface.getCanvas().drawPixels([0, 0], NOISE, noiseSide, noiseSide, PixelFormat.rgba8888, {
    targetWidth: width,
    targetHeight: height,
  });
  return surface;
}

function drawScene(round: number, file: Buffer, drop: Drop): Surface {
  const surface = noisySurface(160 + (round % 61), 120 + (round % 47), 16);
  const canvas = surface.getCanvas();
  const image = Image.decode(file);
  const paint = new Paint({ antiAlias: true, color: `hsl(${round / 7} 60% 40%)` });
  const blur = ImageFilter.MakeBlur(1 + (round % 5), 2);
  const shape = new Path().moveTo(5, 5).cubicTo(round % 150, 0, 0, 120, 90, 90);
  canvas.drawImageRect(image, [0, 0, 100, 75]);
  canvas.drawPath(shape, paint.setImageFilter(blur));
  // This text does repeat: the cache of shaped lines would take a short run to fill.
  const svg = SVG.parse(
    `<svg xmlns="http://www.w3.org/2000/svg"><text x="9" y="20">${round % 99}</text></svg>`,
  );
  svg.render(canvas);
  drop(image, paint, shape, svg);
  return surface;
}

function drawText(round: number, surface: Surface, fontFile: Buffer, drop: Drop): void {
  const fonts = new FontMgr();
  const family = `Customer ${round}`;
  const size = 10 + (round % 997) / 50;
  fonts.register(fontFile, { family });
  const paragraph = new ParagraphBuilder(
    { textStyle: { fontFamilies: [family], fontSize: size } },
    fonts,
  )
    .addText(`Invoice ${round} is the first of the office's files`)
    .build()
    .layout(150);
  const font = new Font(fonts.matchFamilyStyle(family), size);
  surface.getCanvas().drawParagraph(paragraph, 0, 0);
  surface.getCanvas().drawString(`No. ${round}`, 5, 100, font, new Paint());
  drop(paragraph, font, fonts);
}

function fail(round: number, file: Buffer, fontFile: Buffer): void {
  const cut = file.subarray(0, 20 + ((round * 97) % (file.length >> 1)));
  assert.throws(() => Image.decode(cut), SkiaError);
  assert.throws(() => thumbnail(cut, { width: 40 }), SkiaError);
  assert.throws(() => Image.decode(file, { maxPixels: 100 }), SkiaError);
  assert.throws(() => FontMgr.RefDefault().register(fontFile.subarray(0, 999)), SkiaError);
  assert.throws(() => SVG.parse(`<svg><g id="${round}">`), SkiaError);
  assert.throws(() => RuntimeEffect.MakeForShader(`half4 main(${round}`), SkiaError);
}

/** Returns the function that runs a round, which has one job in flight for as long as it waits. */
export function makeWorkload(folder: string): (round: number) => Promise<void> {
  const fontFiles = FONTS.map((name) => readFileSync(require.resolve(name)));
  const files = FORMATS.map((format) => noisySurface(320, 240, 24).encode({ format }));
  // Large enough to be read in pieces, from an open file.
  const largePath = path.join(folder, 'large.png');
  writeFileSync(largePath, noisySurface(NOISE_SIDE, NOISE_SIDE, NOISE_SIDE).encode());

  return async (round) => {
    // Every other round leaves its objects to the collector.
    const drop: Drop = (...objects) => {
      if (round % 2 === 0) for (const object of objects) object.dispose();
    };
    const file = files[round % files.length];
    const format = FORMATS[Math.floor(round / files.length) % FORMATS.length];
    const fontFile = fontFiles[(round >> 1) % fontFiles.length];
    const surface = drawScene(round, file, drop);
    drawText(round, surface, fontFile, drop);
    fail(round, file, fontFile);
    const encoded = surface.encode({ format });

    drop(await Image.decodeAsync(encoded));
    await surface.encodeAsync({ format });
    await thumbnailAsync(round % 11 === 0 ? largePath : file, { width: 30 + (round % 53), format });
    await assert.rejects(Image.decodeAsync(file.subarray(0, file.length >> 1)), SkiaError);
    const controller = new AbortController();
    const aborted = thumbnailAsync(file, { width: 64, signal: controller.signal });
    controller.abort();
    await assert.rejects(aborted, { name: 'AbortError' });
    drop(surface);
  };
}
