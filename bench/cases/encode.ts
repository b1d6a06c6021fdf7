import { type Case, defineSuite, type Pixels, US } from '../harness';
import { chart, photograph } from '../samples';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const WIDTH = 1200;
const HEIGHT = 630;
const PEERS = ['@napi-rs/canvas', 'sharp'];

const photo = () => photograph('photos/schroeder-12mp', WIDTH, HEIGHT);

function toPng(name: string, make: () => Promise<Pixels>): Case {
  const file = (folder: string) => path.join(folder, 'pixels');
  return {
    name: `${name} of ${WIDTH}x${HEIGHT} to PNG`,
    needsShared: make === photo,
    prepare: async ({ folder }) => writeFileSync(file(folder), (await make()).data),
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
  cases: [toPng('a chart', chart), toPng('a photograph', photo)],
});
