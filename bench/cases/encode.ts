import { type Case, defineSuite, type Pixels, sharedPath, US } from '../harness';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const WIDTH = 1200;
const HEIGHT = 630;
const PEERS = ['@napi-rs/canvas', 'sharp'];

/** Bars, a line, a grid and labels. A peer draws it, so that every encoder gets the same pixels. */
async function chart(): Promise<Pixels['data']> {
  const { createCanvas } = await import('@napi-rs/canvas');
  const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.font = '12px sans-serif';
  context.strokeStyle = '#ff6384';
  context.lineWidth = 3;
  for (let i = 0; i < 24; i++) {
    const [x, y] = [50 + i * 47, 590 - i * 54];
    context.fillStyle = '#0002';
    context.fillRect(x, 50, 1, 540);
    context.fillRect(50, y, 1140, 1);
    context.fillStyle = '#666';
    context.fillText(`Week ${i + 1}`, x, 610);
    context.fillText(String(i * 100), 15, y + 4);
    context.fillStyle = '#36a2eb80';
    context.fillRect(x + 6.3, 590, 33.4, -260 - 200 * Math.sin(i * 1.3));
    context.lineTo(x + 23, 280 + 150 * Math.cos(i * 0.7));
  }
  context.stroke();
  return context.getImageData(0, 0, WIDTH, HEIGHT).data;
}

async function photograph(): Promise<Pixels['data']> {
  const { default: sharp } = await import('sharp');
  return sharp(sharedPath('images/photos/schroeder-12mp.jpg'))
    .resize(WIDTH, HEIGHT)
    .ensureAlpha()
    .raw()
    .toBuffer();
}

function toPng(name: string, make: () => Promise<Pixels['data']>): Case {
  const file = (folder: string) => path.join(folder, 'pixels');
  return {
    name: `${name} of ${WIDTH}x${HEIGHT} to PNG`,
    needsShared: make === photograph,
    prepare: async ({ folder }) => writeFileSync(file(folder), await make()),
    contenders: {
      async [US]({ folder }) {
        const { Image, ImageInfo, ColorType, AlphaType } = await import('skia-direct');
        const info = ImageInfo.Make(WIDTH, HEIGHT, ColorType.RGBA_8888, AlphaType.Premul);
        const image = Image.MakeRasterData(info, readFileSync(file(folder)), WIDTH * 4);
        return { run: () => image?.encode({ format: 'png' }) };
      },
      async '@napi-rs/canvas'({ folder }) {
        const { createCanvas, ImageData } = await import('@napi-rs/canvas');
        const canvas = createCanvas(WIDTH, HEIGHT);
        const pixels = new Uint8ClampedArray(readFileSync(file(folder)));
        canvas.getContext('2d').putImageData(new ImageData(pixels, WIDTH, HEIGHT), 0, 0);
        return { run: () => canvas.toBuffer('image/png') };
      },
      async sharp({ folder }) {
        const { default: sharp } = await import('sharp');
        const pixels = readFileSync(file(folder));
        const raw = { width: WIDTH, height: HEIGHT, channels: 4 } as const;
        return { run: () => sharp(pixels, { raw }).png().toBuffer() };
      },
    },
    equivalence: { maxDifference: 0 },
    targets: [
      { against: '@napi-rs/canvas', atMost: 0.3 },
      { against: 'sharp', atMost: 1 },
      { metric: 'size', against: PEERS, atMost: 1 },
    ],
  };
}

export default defineSuite({
  title: 'Encoding',
  cases: [toPng('a chart', chart), toPng('a photograph', photograph)],
});
