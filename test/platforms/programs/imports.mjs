// Every way to name the package has to give the same classes. Deno's own way is the argument.

import { createRequire } from 'node:module';
import skia, { Image, SkiaError } from 'skia-direct';
import { createCanvas, SkiaError as CanvasError } from 'skia-direct/canvas';
import { DirectContext } from 'skia-direct/gpu';

const require = createRequire(import.meta.url);
const [prefix = ''] = process.argv.slice(2);

const canvas = createCanvas(3, 2);
canvas.getContext('2d').fillRect(0, 0, 3, 2);
const image = Image.decode(await canvas.encode('png'));

console.log(
  JSON.stringify({
    width: image.width(),
    same: [
      skia.Image === Image,
      SkiaError === CanvasError,
      require('skia-direct').Image === Image,
      require('skia-direct/canvas').createCanvas === createCanvas,
      require('skia-direct/gpu').DirectContext === DirectContext,
      (await import(`${prefix}skia-direct`)).Image === Image,
      (await import(`${prefix}skia-direct/canvas`)).createCanvas === createCanvas,
    ],
  }),
);
