// npm run demo [-- photo.jpg [output.png]]
// Decodes a photograph, draws raw pixels and shapes over it, and writes a PNG.

import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import {
  Image,
  MipmapMode,
  FilterMode,
  Paint,
  PixelFormat,
  SamplingOptions,
  Surface,
} from 'skia-direct';

function makeSurface(width: number, height: number): Surface {
  const surface = Surface.MakeRasterN32Premul(width, height);
  if (!surface) throw new Error(`Cannot make a surface of ${width}x${height}`);
  return surface;
}

/** A sunset as JPEG bytes, for when no photograph is given. */
function sunset(): Buffer {
  const surface = makeSurface(1200, 800);
  const canvas = surface.getCanvas();
  const sky = Uint8Array.of(24, 32, 84, 120, 62, 130, 250, 140, 90, 255, 214, 140);
  canvas.drawPixels([0, 0], sky, 1, 4, PixelFormat.rgb888, {
    targetWidth: 1200,
    targetHeight: 800,
  });
  const paint = new Paint({ antiAlias: true });
  canvas.drawCircle(860, 560, 90, paint.setColor('#fff3c4'));
  canvas.drawOval([-400, 560, 800, 1300], paint.setColor('#3b2a55'));
  canvas.drawOval([400, 630, 1700, 1300], paint.setColor('#241a3a'));
  return surface.encode({ format: 'jpeg', quality: 90 });
}

/** What a model might produce: straight-alpha RGBA, red where it is sure and clear elsewhere. */
function heatMap(size: number): Uint8ClampedArray {
  const bytes = new Uint8ClampedArray(size * size * 4);
  for (let i = 0; i < size * size; i++) {
    const [x, y] = [(i % size) / size - 0.5, Math.floor(i / size) / size - 0.5];
    const heat = Math.exp(-24 * (x * x + y * y));
    bytes.set([255, 255 * (1 - heat), 40, 230 * heat], i * 4);
  }
  return bytes;
}

function annotate(photo: Image): Buffer {
  const scale = Math.min(1, 1600 / Math.max(photo.width(), photo.height()));
  const [width, height] = [photo.width(), photo.height()].map((side) => Math.ceil(side * scale));
  const surface = makeSurface(width, height);
  const canvas = surface.getCanvas();
  canvas.drawImageRect(
    photo,
    [0, 0, width, height],
    new SamplingOptions(FilterMode.Linear, MipmapMode.Linear),
  );

  const side = Math.min(width, height) / 2;
  canvas.translate(width / 3 - side / 2, height / 2.4 - side / 2);
  canvas.drawPixels([0, 0], heatMap(64), 64, 64, PixelFormat.rgba8888, { targetWidth: side });

  const pen = new Paint({
    color: 'white',
    antiAlias: true,
    style: Paint.Style.Stroke,
    strokeWidth: side / 100,
  });
  canvas.drawRoundRect([0, 0, side, side], side / 16, side / 16, pen);
  canvas.drawCircle(side / 2, side / 2, side / 12, pen);
  return surface.encode({ format: 'png' });
}

// npm runs scripts in the package's folder; paths are meant from where the user is.
const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
const input = process.argv.at(2);
const output = fromCaller(process.argv.at(3) ?? 'out/demo.png');

try {
  if (input && fromCaller(input) === output) throw new Error('The output would replace the input');
  const png = annotate(Image.decode(input ? readFileSync(fromCaller(input)) : sunset()));
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(`${output}.part`, png);
  renameSync(`${output}.part`, output);
  console.log(`Wrote ${output}`);
} catch (error) {
  console.error(`demo: ${(error as Error).message}`);
  process.exitCode = 1;
}
