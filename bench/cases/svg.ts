import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Canvas, Image } from 'skia-direct/canvas';
import { type Case, type Contender, type Context, US, defineSuite } from '../harness';
import { diagram, icon, illustration, map } from '../harness/drawings';
import { tenTimes } from '../harness/scales';
import { loadSharp } from '../samples';

const DRAWINGS = {
  'an icon': icon,
  'a Graphviz diagram': diagram,
  'a map': map,
  'an illustration': illustration,
};
const FONT = '/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf';

const fileIn = ({ folder }: Context): string => path.join(folder, 'drawing.svg');

async function ourPng(bytes: Buffer): Promise<{ run(): Buffer }> {
  const { SVG } = await import('skia-direct');
  return {
    run() {
      using document = SVG.parse(bytes);
      using image = document.toImage();
      return image.encode({ format: 'png' });
    },
  };
}

const TO_PNG: Record<string, Contender> = {
  [US]: (context) => ourPng(readFileSync(fileIn(context))),
  async sharp(context) {
    const sharp = await loadSharp();
    const bytes = readFileSync(fileIn(context));
    return { run: () => sharp(bytes).png().toBuffer() };
  },
  async '@resvg/resvg-js'(context) {
    const { Resvg } = await import('@resvg/resvg-js');
    const bytes = readFileSync(fileIn(context));
    // By default it would read every installed font for each document.
    const font = { loadSystemFonts: false, fontFiles: bytes.includes('<text') ? [FONT] : [] };
    return { run: () => new Resvg(bytes, { font }).render().asPng() };
  },
};

interface Library {
  load(bytes: Buffer): Promise<Image>;
  create(width: number, height: number): Canvas;
  markupOf(canvas: Canvas): Buffer;
}

/** Loads the document and draws it, and then takes the canvas's pixels or its markup. */
function throughCanvas(context: Context, library: Library, asSvg: boolean): ReturnType<Contender> {
  const bytes = readFileSync(fileIn(context));
  const run = async () => {
    const image = await library.load(bytes);
    const canvas = library.create(image.width, image.height);
    const ctx = canvas.getContext('2d');
    ctx.drawImage(image, 0, 0);
    return asSvg ? library.markupOf(canvas) : ctx.getImageData(0, 0, image.width, image.height);
  };
  const output = async () => {
    const sharp = await loadSharp();
    const made = await run();
    return 'width' in made ? made : sharp(made).png().toBuffer();
  };
  return { run, output };
}

const ontoCanvas = (asSvg: boolean): Record<string, Contender> => ({
  async [US](context) {
    const { createCanvas, loadImage } = await import('skia-direct/canvas');
    const library: Library = {
      load: loadImage,
      create: (width, height) =>
        asSvg ? createCanvas(width, height, 'svg') : createCanvas(width, height),
      markupOf: (canvas) => canvas.toBuffer(),
    };
    return throughCanvas(context, library, asSvg);
  },
  async 'skia-canvas'(context) {
    const skia = await import('skia-canvas');
    const library: Library = {
      load: (bytes) => skia.loadImage(bytes) as never,
      create: (width, height) =>
        Object.assign(new skia.Canvas(width, height), { gpu: false }) as never,
      markupOf: (canvas) =>
        (canvas as unknown as InstanceType<typeof skia.Canvas>).toBufferSync('svg'),
    };
    return throughCanvas(context, library, asSvg);
  },
});

function casesOf([name, make]: [string, () => string | Promise<string>]): Case[] {
  const shared = {
    prepare: async (context: Context) => writeFileSync(fileIn(context), await make()),
    // The libraries differ in how they draw glyphs and hairlines.
    equivalence: { minPsnr: 22 },
  };
  const targets = [{ against: 'skia-canvas', atMost: 0.8 }];
  return [
    {
      ...shared,
      name: `${name} to PNG`,
      contenders: TO_PNG,
      targets: [{ against: ['sharp', '@resvg/resvg-js'], atMost: 0.7 }],
    },
    { ...shared, name: `${name} onto a raster canvas`, contenders: ontoCanvas(false), targets },
    { ...shared, name: `${name} onto an SVG canvas`, contenders: ontoCanvas(true), targets },
  ];
}

const growing =
  (make: (times: number) => string | Promise<string>) => (times: number) => async () =>
    ourPng(Buffer.from(await make(times)));

export default defineSuite({
  title: 'SVG',
  cases: [
    ...Object.entries(DRAWINGS).flatMap(casesOf),
    tenTimes('a map of ten times the elements', growing(map)),
    tenTimes('an illustration of ten times the elements', growing(illustration)),
  ],
});
