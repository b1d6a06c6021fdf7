// Keeps jobs in flight until it is ended: as a worker by its parent, or else as its argument says.

const { once } = require('node:events');
const { Worker, isMainThread, parentPort } = require('node:worker_threads');
const { Font, Image, Paint, Surface, thumbnailAsync } = require('skia-direct');

const surface = Surface.MakeRasterN32Premul(600, 600);
const file = surface.encode();
const repeat = (start) => start().then(() => repeat(start));
for (let i = 0; i < 3; i++) {
  repeat(() => Image.decodeAsync(file));
  repeat(() => thumbnailAsync(file, { width: 100 }));
  repeat(() => {
    const font = new Font(null, 9 + 50 * Math.random());
    surface.getCanvas().drawString('Busy', 0, 50, font, new Paint());
    return surface.encodeAsync({ format: 'webp' });
  });
}

const exit = () => process.exit(7);
const ENDINGS = {
  'at once': exit,
  later: () => setTimeout(exit, 50),
  'from under a worker': () => once(new Worker(__filename), 'message').then(ENDINGS.later),
};

if (isMainThread) ENDINGS[process.argv.at(-1)]();
else parentPort.postMessage('ready');
