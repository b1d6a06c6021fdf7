import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { type Case, type Contender, type Context, defineSuite, sharedPath, US } from '../harness';
import { loadSharp } from '../samples';

const PHOTOS = ['spacex-5mp', 'dsilva-6mp-progressive', 'schroeder-12mp'];
const QUALITY = 80;

export const photoPath = (name: string): string => sharedPath('images/photos', `${name}.jpg`);

type Input = (context: Context) => Buffer | string;

const ours =
  (input: Input, width: number): Contender =>
  async (context) => {
    const { thumbnail } = await import('skia-direct');
    const source = input(context);
    return { run: () => thumbnail(source, { width, format: 'jpeg', quality: QUALITY }).data };
  };

const theirs =
  (input: Input, width: number): Contender =>
  async (context) => {
    const sharp = await loadSharp();
    const source = input(context);
    return {
      run: () => sharp(source).autoOrient().resize(width).jpeg({ quality: QUALITY }).toBuffer(),
    };
  };

/** Other than a JPEG, the input is the file `input.FORMAT` that `prepare` writes. */
export function againstSharp(photo: string, format: string, width: number): Case {
  const file = ({ folder }: Context) =>
    format === 'jpeg' ? photoPath(photo) : path.join(folder, `input.${format}`);
  const input: Input = (context) => readFileSync(file(context));
  return {
    name: `${format.toUpperCase()} ${photo} to ${width} pixels`,
    needsShared: true,
    async prepare(context) {
      if (format !== 'jpeg') await (await loadSharp())(photoPath(photo)).toFile(file(context));
    },
    // Raw pixels in between keep sharp from reducing while it decodes.
    async reference(context) {
      const sharp = await loadSharp();
      const whole = await sharp(file(context))
        .ensureAlpha()
        .raw()
        .toBuffer({ resolveWithObject: true });
      const { data, info } = await sharp(whole.data, { raw: whole.info })
        .resize(width)
        .raw()
        .toBuffer({ resolveWithObject: true });
      return { data, width: info.width, height: info.height };
    },
    contenders: { [US]: ours(input, width), sharp: theirs(input, width) },
    targets: [
      { against: 'sharp', atMost: { jpeg: width === 320 ? 0.95 : 1, png: 0.7, webp: 0.9 }[format] },
      { metric: 'psnr', against: 'sharp', atLeast: -0.5 },
    ],
  };
}

const BATCH = Array.from({ length: 24 }, (_, i) => PHOTOS[i % PHOTOS.length]);

/** Works through the batch with this many jobs in progress. */
function inLanes(lanes: number, load: () => Promise<(file: Buffer) => Promise<Buffer>>): Contender {
  return async () => {
    const make = await load();
    const files = BATCH.map((name) => readFileSync(photoPath(name)));
    return {
      async run() {
        const queue = files.entries();
        const results: Buffer[] = [];
        const lane = async () => {
          for (const [index, file] of queue) results[index] = await make(file);
        };
        await Promise.all(Array.from({ length: lanes }, lane));
        return results[0];
      },
    };
  };
}

async function loadOursAsync() {
  const { thumbnailAsync } = await import('skia-direct');
  return async (file: Buffer) =>
    (await thumbnailAsync(file, { width: 320, format: 'jpeg', quality: QUALITY })).data;
}

async function loadTheirsAsync() {
  const sharp = await loadSharp();
  return (file: Buffer) =>
    sharp(file).autoOrient().resize(320).jpeg({ quality: QUALITY }).toBuffer();
}

const ONE_AT_A_TIME = `${US}, one at a time`;

const throughput: Case = {
  name: 'photographs to 320 pixels on every core',
  needsShared: true,
  items: BATCH.length,
  rounds: 7,
  contenders: {
    [US]: inLanes(BATCH.length, loadOursAsync),
    [ONE_AT_A_TIME]: inLanes(1, loadOursAsync),
    sharp: inLanes(BATCH.length, loadTheirsAsync),
  },
  env: { sharp: { UV_THREADPOOL_SIZE: String(availableParallelism()) } },
  targets: [
    { metric: 'throughput', against: ONE_AT_A_TIME, atLeast: 1.8 },
    { metric: 'throughput', against: 'sharp', atLeast: 1 },
  ],
};

const TENTH = `${US}, 12 megapixels`;

/** A picture, and ten of it, mirrored so that no row repeats itself and packs more easily. */
function hugeFile(format: 'jpeg' | 'png'): Case {
  const file =
    (name: string) =>
    ({ folder }: Context) =>
      path.join(folder, `${name}.${format}`);
  return {
    name: `a 120-megapixel ${format.toUpperCase()} file`,
    needsShared: true,
    rounds: 5,
    async prepare(context) {
      const sharp = await loadSharp();
      const tile = await sharp(photoPath('schroeder-12mp'))
        .resize(4000, 3000)
        .raw()
        .toBuffer({ resolveWithObject: true });
      const options = { optimiseCoding: false, compressionLevel: 1 };
      const start = () => sharp(tile.data, { raw: tile.info }).toFormat(format, options);
      await start().toFile(file('small')(context));
      await start()
        .extend({ right: 4000, bottom: 12000, extendWith: 'mirror' })
        .toFile(file('huge')(context));
    },
    contenders: {
      [US]: ours(file('huge'), 320),
      [TENTH]: ours(file('small'), 320),
      sharp: theirs(file('huge'), 320),
    },
    equivalence: false,
    targets: [
      { metric: 'memory', atMost: 100 },
      { against: TENTH, atMost: 11 },
    ],
  };
}

export default defineSuite({
  title: 'Thumbnails',
  cases: [
    ...[320, 1280].flatMap((width) => [
      ...PHOTOS.map((photo) => againstSharp(photo, 'jpeg', width)),
      ...(['png', 'webp'] as const).flatMap((format) =>
        ['spacex-5mp', 'schroeder-12mp'].map((photo) => againstSharp(photo, format, width)),
      ),
    ]),
    throughput,
    hugeFile('jpeg'),
    hugeFile('png'),
  ],
  meanTargets: [{ cases: /^JPEG .* to 320 /, against: 'sharp', atMost: 0.75 }],
});
