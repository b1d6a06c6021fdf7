// The same work at a usual size and at ten times that size.

import path from 'node:path';
import { type Case, type Context, type Target, defineSuite } from '../harness';
import { tenTimes } from '../harness/scales';

type Skia = typeof import('skia-direct');

/** Sets up work of some size, and returns what is timed. */
type Work = (skia: Skia, size: number, context: Context) => () => unknown;

const [WIDTH, HEIGHT] = [1200, 800];

/** For work that keeps nothing. A ratio of two figures near zero would say little. */
const FLAT_MEMORY: Target = { metric: 'memory', of: '10x', atMost: 32 };

function growth(name: string, size: number, work: Work, memory?: Target): Case {
  const at = (times: number) => async (context: Context) => ({
    run: work(await import('skia-direct'), size * times, context),
  });
  return tenTimes(name.replace('#', size.toLocaleString('en')), at, memory);
}

function makeSurface({ Surface }: Skia, width = WIDTH, height = HEIGHT) {
  const surface = Surface.MakeRasterN32Premul(width, height);
  if (!surface) throw new Error('No surface');
  return surface;
}

/** From 0 to 1, evenly spread and the same on every run. */
const scatter = (i: number): number => (i * 0.618033988749895) % 1;

const sidesOf = (megapixels: number): number[] =>
  [4 / 3, 3 / 4].map((shape) => Math.round(Math.sqrt(megapixels * 1e6 * shape)));

const drawAndEncode: Work = (skia, megapixels) => {
  const [width, height] = sidesOf(megapixels);
  const paint = new skia.Paint({ color: '#2563eb80', antiAlias: true });
  return () => {
    using surface = makeSurface(skia, width, height);
    const canvas = surface.getCanvas();
    canvas.clear('white');
    for (let i = 0; i < 20; i++) {
      canvas.drawCircle((width * i) / 20, height * scatter(i), height / 5, paint);
    }
    surface.encode({ format: 'png' });
  };
};

const PHOTO_MEGAPIXELS = 12;
const photoIn = ({ folder }: Context, megapixels: number) => path.join(folder, `${megapixels}.jpg`);

async function writePhotos(context: Context): Promise<void> {
  const { default: sharp } = await import('sharp');
  const noise = { type: 'gaussian', mean: 128, sigma: 12 } as const;
  const create = { width: 512, height: 512, channels: 3, background: 'gray', noise } as const;
  const tile = await sharp({ create }).png().toBuffer();
  for (const megapixels of [PHOTO_MEGAPIXELS, 10 * PHOTO_MEGAPIXELS]) {
    const [width, height] = sidesOf(megapixels);
    await sharp(tile)
      .extend({ right: width - 512, bottom: height - 512, extendWith: 'repeat' })
      .jpeg({ optimiseCoding: false })
      .toFile(photoIn(context, megapixels));
  }
}

const reducePhoto: Work = (skia, megapixels, context) => () => {
  skia.thumbnail(photoIn(context, megapixels), { width: 320 });
};

const strokeSeries: Work = (skia, count) => {
  const canvas = makeSurface(skia).getCanvas();
  const pen = new skia.Paint({ antiAlias: true, style: skia.Paint.Style.Stroke, strokeWidth: 1 });
  return () => {
    using series = new skia.Path();
    series.moveTo(0, HEIGHT / 2);
    for (let i = 0; i < count; i++) {
      const along = i / count;
      series.lineTo(along * WIDTH, HEIGHT / 2 + 200 * Math.sin(along * 20) + 12 * scatter(i));
    }
    canvas.drawPath(series, pen);
  };
};

function rectangles(skia: Skia, count: number) {
  const paint = new skia.Paint('#2563eb80');
  return (canvas: import('skia-direct').Canvas): void => {
    for (let i = 0; i < count; i++) {
      const [x, y] = [(WIDTH * i) / count, HEIGHT * scatter(i)];
      canvas.drawRect([x, y, x + 4, y + 4], paint);
    }
  };
}

const drawRectangles: Work = (skia, count) => {
  const [canvas, draw] = [makeSurface(skia).getCanvas(), rectangles(skia, count)];
  return () => draw(canvas);
};

const recordRectangles: Work = (skia, count) => {
  const [canvas, draw] = [makeSurface(skia).getCanvas(), rectangles(skia, count)];
  return () => {
    using recorder = new skia.PictureRecorder();
    draw(recorder.beginRecording(WIDTH, HEIGHT));
    using picture = recorder.finishRecordingAsPicture();
    canvas.drawPicture(picture);
  };
};

const layOutParagraph: Work = (skia, length) => {
  const canvas = makeSurface(skia).getCanvas();
  const text = ''.padEnd(length, 'Sales rose in every quarter, and fastest in the third. ');
  let runs = 0;
  return () => {
    using builder = new skia.ParagraphBuilder({ textStyle: { fontSize: 14 } });
    // Never the same text twice, so that no cache answers.
    using paragraph = builder.addText(`${runs++} ${text}`).build();
    canvas.drawParagraph(paragraph.layout(WIDTH), 0, 0);
  };
};

export default defineSuite({
  title: 'Ten times the size',
  cases: [
    growth('pixels: # million, drawn and written as PNG', 2, drawAndEncode),
    {
      ...growth('pixels: a thumbnail of # million', PHOTO_MEGAPIXELS, reducePhoto, FLAT_MEMORY),
      prepare: writePhotos,
    },
    growth('path points: #, built and stroked as a hairline', 100_000, strokeSeries),
    growth('draw calls: # rectangles', 100_000, drawRectangles, FLAT_MEMORY),
    growth('draw calls: # rectangles, recorded and played', 100_000, recordRectangles),
    growth('text: a paragraph of # characters', 20_000, layOutParagraph),
  ],
});
