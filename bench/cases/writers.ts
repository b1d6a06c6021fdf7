import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { OutputFormat } from 'skia-direct';
import {
  type Case,
  type Context,
  defineSuite,
  type Pixels,
  sharedPath,
  type Target,
  US,
} from '../harness';
import { card, chart, cutout, loadSharp, photograph, pixelsOf, shadows } from '../samples';

const WIDTH = 640;

/** No more than this many decibels worse than sharp's file, and this many times its size. */
const asGoodAsSharp = (decibels: number, size: number): Target[] => [
  { metric: 'psnr', against: 'sharp', atLeast: -decibels },
  { metric: 'size', against: 'sharp', atMost: size },
];

function toAvif(photo: string): Case {
  const file = sharedPath('images', `${photo}.jpg`);
  return {
    name: `JPEG ${path.basename(photo)} to a ${WIDTH}-pixel AVIF`,
    needsShared: true,
    rounds: 5,
    reference: () => photograph(photo, WIDTH),
    contenders: {
      async [US]() {
        const [{ thumbnail }, bytes] = [await import('skia-direct'), readFileSync(file)];
        return { run: () => thumbnail(bytes, { width: WIDTH, format: 'avif' }).data };
      },
      async sharp() {
        const [sharp, bytes] = [await loadSharp(), readFileSync(file)];
        return { run: () => sharp(bytes).autoOrient().resize(WIDTH).avif().toBuffer() };
      },
    },
    equivalence: { minPsnr: 25 },
    targets: [{ against: 'sharp', atMost: 0.25 }, ...asGoodAsSharp(0.5, 1.05)],
  };
}

/** A case whose contenders read a file that `make` gives. */
function fromFile(make: () => Promise<Buffer>) {
  const file = ({ folder }: Context) => path.join(folder, 'input');
  return {
    prepare: async (context: Context) => writeFileSync(file(context), await make()),
    read: (context: Context) => readFileSync(file(context)),
  };
}

const rawOf = ({ width, height }: Pixels) => ({ raw: { width, height, channels: 4 as const } });

function toPalette(name: string, format: 'png' | 'gif', draw: () => Promise<Pixels>): Case {
  const { prepare, read } = fromFile(async () => {
    const pixels = await draw();
    return (await loadSharp())(pixels.data, rawOf(pixels)).png().toBuffer();
  });
  const load = async (context: Context) => pixelsOf((await loadSharp())(read(context)));
  return {
    name: `${name} to ${format === 'png' ? 'palette PNG' : 'GIF'}`,
    needsShared: true,
    rounds: 7,
    prepare,
    reference: load,
    contenders: {
      async [US](context) {
        const { Image } = await import('skia-direct');
        const image = Image.decode(read(context));
        return { run: () => image.encode({ format, palette: true }) };
      },
      async sharp(context) {
        const [sharp, pixels] = [await loadSharp(), await load(context)];
        const start = () => sharp(pixels.data, rawOf(pixels));
        return { run: () => start().toFormat(format, { palette: true }).toBuffer() };
      },
    },
    // A GIF has no translucent pixels.
    equivalence: { minPsnr: format === 'gif' ? 15 : 30 },
    targets: [{ against: 'sharp', atMost: 0.5 }, ...asGoodAsSharp(1, 1.1)],
  };
}

/** A camera moving over a photograph, so that every pixel changes. */
async function pan(format: 'gif' | 'webp'): Promise<Buffer> {
  const [sharp, whole] = [await loadSharp(), await photograph('jpeg/flower_422', WIDTH)];
  const frames = Array.from({ length: 12 }, (_, i) =>
    sharp(whole.data, rawOf(whole))
      .extract({ left: 7 * i, top: 3 * i, width: 480, height: 270 })
      .png()
      .toBuffer(),
  );
  return sharp(await Promise.all(frames), { join: { animated: true } })
    .toFormat(format, { effort: 1 })
    .toBuffer();
}

type Animation = [make: () => Promise<Buffer>, width: number];

function animated(name: string, [make, width]: Animation, format: OutputFormat): Case {
  const { prepare, read } = fromFile(make);
  const open = async (file: Buffer) => (await loadSharp())(file, { animated: true }).ensureAlpha();
  const allFrames = async (file: Buffer) => pixelsOf(await open(file));
  const trial = (run: () => Buffer | Promise<Buffer>) => ({
    run,
    output: async () => allFrames(await run()),
  });
  return {
    name: `${name} to an animated ${format === 'gif' ? 'GIF' : 'WebP'}`,
    needsShared: true,
    rounds: 7,
    prepare,
    // A TIFF in between keeps sharp from reducing while it decodes.
    async reference(context) {
      const pages = (await open(read(context))).tiff({ compression: 'none' });
      return pixelsOf((await open(await pages.toBuffer())).resize(width));
    },
    contenders: {
      async [US](context) {
        const [{ thumbnail }, bytes] = [await import('skia-direct'), read(context)];
        return trial(() => thumbnail(bytes, { width, format, animated: true }).data);
      },
      async sharp(context) {
        const [sharp, bytes] = [await loadSharp(), read(context)];
        const start = () => sharp(bytes, { animated: true }).resize(width);
        return trial(() => start().toFormat(format).toBuffer());
      },
    },
    equivalence: { minPsnr: 20 },
    targets: [
      { against: 'sharp', atMost: 0.9 },
      { metric: 'psnr', against: 'sharp', atLeast: -1 },
    ],
  };
}

const shared = (file: string) => () =>
  Promise.resolve(readFileSync(sharedPath('formats/animated', file)));

const PHOTOS = [
  'photos/spacex-5mp',
  'photos/dsilva-6mp-progressive',
  'photos/schroeder-12mp',
  'jpeg/flower_422',
  'exif-orientation/Landscape_1',
];

const PICTURES = {
  'a photograph': () => photograph('photos/schroeder-12mp', WIDTH),
  'a colourful photograph': () => photograph('jpeg/flower_422', WIDTH),
  'a chart': chart,
  'a gradient with text': card,
  'translucent shapes': shadows,
  'a photograph that fades out': cutout,
};

const ANIMATIONS: Record<string, Animation> = {
  'a GIF of shapes': [shared('traffic_light.gif'), 40],
  'a WebP with alpha': [shared('iss634.webp'), 120],
  'a GIF of video': [() => pan('gif'), 320],
  'a WebP of video': [() => pan('webp'), 320],
};

export default defineSuite({
  title: 'Writing AVIF, palettes and animations',
  cases: [
    ...PHOTOS.map(toAvif),
    ...Object.entries(PICTURES).flatMap(([name, draw]) =>
      (['png', 'gif'] as const).map((format) => toPalette(name, format, draw)),
    ),
    ...Object.entries(ANIMATIONS).flatMap(([name, input]) =>
      (['webp', 'gif'] as const).map((format) => animated(name, input, format)),
    ),
  ],
});
