const { runInChild } = require('../support/child');
const { INTER, describeWithNoto, noto } = require('../support/fonts');
const { SANITIZED } = require('../support/optional');

test('four workers draw text beside the main thread, with identical output', () => {
  const hashes = runInChild(
    async (file) => {
      function work(font) {
        const { Font, FontMgr, Paint, ParagraphBuilder, Surface } = require('skia-direct');
        const hash = require('node:crypto').createHash('sha1');
        for (let round = 0; round < 30; round++) {
          const fonts = new FontMgr();
          fonts.register(font, { family: 'Own' });
          const surface = Surface.MakeRasterN32Premul(200, 150);
          const textStyle = { fontFamilies: ['Own'], fontSize: 10 + round / 2 };
          new ParagraphBuilder({ textStyle }, fonts)
            .addText('Office שלום مرحبا ภาษาไทย 😀 wraps here')
            .build()
            .layout(200)
            .paint(surface.getCanvas(), 0, 0);
          surface.getCanvas().drawString('Plain', 0, 140, new Font(null, 9 + round), new Paint());
          hash.update(surface.encode({ format: 'png' }));
          fonts.dispose();
        }
        return hash.digest('hex');
      }
      const { Worker } = require('node:worker_threads');
      const source = `const { parentPort, workerData } = require('node:worker_threads');
        parentPort.postMessage((${work})(workerData));`;
      const workers = [1, 2, 3, 4].map(() => new Worker(source, { eval: true, workerData: file }));
      const results = workers.map((worker) => require('node:events').once(worker, 'message'));
      return [work(file), ...(await Promise.all(results)).flat()];
    },
    { args: [INTER] },
  );
  expect(hashes).toEqual(Array(5).fill(hashes[0]));
});

describeWithNoto('fonts that are loaded, drawn with and dropped', () => {
  // 600 copies of the font are 300 MB.
  (SANITIZED ? test.skip : test).each(['disposed', 'forgotten'])(
    'do not pile up when %s',
    (fate) => {
      const growth = runInChild(
        (file, disposes) => {
          const { FontMgr, ParagraphBuilder, Surface } = require('skia-direct');
          const bytes = require('node:fs').readFileSync(file);
          const canvas = Surface.MakeRasterN32Premul(100, 30).getCanvas();
          const cycle = (count) => {
            for (let i = 0; i < count; i++) {
              const fonts = FontMgr.RefEmpty();
              fonts.register(bytes);
              const paragraph = new ParagraphBuilder({}, fonts).addText('Leak').build();
              paragraph.layout(100).paint(canvas, 0, 0);
              if (disposes) [paragraph, fonts].forEach((resource) => resource.dispose());
            }
            return process.memoryUsage.rss();
          };
          const warm = cycle(400);
          return cycle(600) - warm;
        },
        { args: [noto('NotoSans-Regular'), fate === 'disposed'] },
      );
      expect(growth / 2 ** 20).toBeLessThan(fate === 'disposed' ? 20 : 100);
    },
  );
});
