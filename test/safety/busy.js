// A worker or a program that keeps the addon busy until it is ended. See endings.test.js.

const fs = require('node:fs');
const { parentPort, workerData } = require('node:worker_threads');
const skia = require('skia-direct');
const { drawn, recorded } = require('../support/pixels');

const { Font, Image, Paint, ParagraphBuilder, PixelFormat } = skia;

/** Plays a picture back, so that `callback` runs with Skia's frames beneath it. */
function underSkia(callback) {
  const picture = recorded(64, 64, (canvas) => {
    for (let i = 0; i < 100; i++) canvas.drawCircle(32, 32, i, new Paint());
  });
  drawn(64, 64, (canvas) => picture.playback(canvas, { abort: () => (callback(), false) }));
}

/** Each calls `ready` once it is under way, and never finishes. */
const activities = {
  jobs(ready, file) {
    const bytes = fs.readFileSync(file);
    const image = Image.decode(bytes);
    const starts = [
      () => Image.decodeAsync(bytes),
      () => Image.decodeAsync(bytes.subarray(0, 99_999)).catch(() => {}),
      () => image.encodeAsync({ format: 'webp' }),
      () => image.encodeAsync(),
      () => skia.thumbnailAsync(file, { width: 100 }),
      () => skia.thumbnailAsync(image, { width: 100 }),
    ];
    const repeat = (start) => start().then(() => repeat(start));
    [...starts, ...starts].forEach(repeat);
    ready();
  },
  drawing(ready) {
    const pixels = new Uint8Array(200 * 200 * 4).fill(99);
    for (let round = 0; ; round++) {
      drawn(300, 300, (canvas) => {
        canvas.saveLayer();
        canvas.drawPixels([0, 0], pixels, 200, 200, PixelFormat.rgba8888, { targetWidth: 290 });
        canvas.drawString(`Round ${round}`, 0, 50, new Font(null, 9 + (round % 50)), new Paint());
        canvas.drawParagraph(new ParagraphBuilder().addText(`${round}`).build().layout(99), 0, 0);
      }).encode();
      if (round === 0) ready();
    }
  },
  'a callback'(ready) {
    underSkia(() => {
      ready();
      for (;;);
    });
  },
};

const exit = () => process.exit(7);
const endings = {
  exitAtOnce: exit,
  exit: () => setTimeout(exit, 50),
  exitInCallback: () => underSkia(exit),
  throw: () => setTimeout(() => Promise.reject(new Error('Unhandled')), 20),
};

module.exports = { activities };

if (require.main === module) {
  const { activity, file, ending } = workerData ?? JSON.parse(process.argv[2]);
  activities[activity](() => {
    parentPort?.postMessage('ready');
    endings[ending]?.();
  }, file);
}
