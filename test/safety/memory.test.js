const { runInChild } = require('../support/child');
const { EMULATED, SANITIZED } = require('../support/optional');

/** Makes 1,000 objects of 4 MB each, disposes none, and returns the peak resident megabytes. */
async function churn(kind, awaits) {
  const { Bitmap, Image, ImageInfo, PictureRecorder, Pixmap, Surface } = require('skia-direct');
  const bytes = new Uint8Array(4e6).fill(255);
  const pixmap = new Pixmap(ImageInfo.MakeN32Premul(1000, 1000), bytes);
  function picture(draw) {
    const recorder = new PictureRecorder();
    draw(recorder.beginRecording(1000, 1000));
    return recorder.finishRecordingAsPicture();
  }
  const make = {
    surfaces: () => Surface.MakeRasterN32Premul(1000, 1000).getCanvas().clear('red'),
    images: () => Image.MakeRasterCopy(pixmap),
    shaders: () => Image.MakeRasterData(pixmap.info(), bytes).makeShader(),
    pictures: () => picture((canvas) => canvas.drawPixels([0, 0], bytes, 1000, 1000, 0)),
    snapshots() {
      const surface = Surface.MakeRasterN32Premul(1000, 1000);
      surface.getCanvas().clear('red');
      surface.makeImageSnapshot();
    },
    bitmaps() {
      const bitmap = new Bitmap();
      bitmap.allocN32Pixels(1000, 1000);
      bitmap.eraseColor(0xffff0000);
    },
    '2D canvases'() {
      const context = require('skia-direct/canvas').createCanvas(1000, 1000).getContext('2d');
      context.fillRect(0, 0, 1000, 1000);
      context.getImageData(0, 0, 1, 1);
    },
  }[kind];
  for (let i = 0; i < 1000; i++) {
    make();
    if (awaits) await null;
  }
  return require('./test/support/peak-memory').peakMegabytes();
}

(SANITIZED || EMULATED ? describe.skip : describe)('resident memory', () => {
  const kinds = [
    'surfaces',
    'images',
    'shaders',
    'snapshots',
    'bitmaps',
    'pictures',
    '2D canvases',
  ];

  test.each(kinds)('1,000 undisposed %s in one loop peak under 400 MB', (kind) => {
    expect(runInChild(churn, { args: [kind, false] })).toBeLessThan(400);
  });

  test.each(kinds)('so do %s with only microtasks in between', (kind) => {
    expect(runInChild(churn, { args: [kind, true] })).toBeLessThan(400);
  });

  test('small objects are freed within a loop too', () => {
    const peak = runInChild(() => {
      const { Graphics, Paint } = require('skia-direct');
      let most = 0;
      for (let i = 0; i < 1e6; i++) {
        new Paint();
        if (i % 1000 === 0) most = Math.max(most, Graphics.GetNativeUsage().objects);
      }
      return most;
    });
    expect(peak).toBeLessThan(500_000);
  });

  test('dispose returns it at once', () => {
    const freed = runInChild(() => {
      const { Bitmap, Image, Surface } = require('skia-direct');
      const surface = Surface.MakeRasterN32Premul(5000, 5000);
      surface.getCanvas().clear('red');
      const bitmap = new Bitmap();
      bitmap.allocN32Pixels(5000, 5000);
      bitmap.eraseColor(0xffff0000);
      return [Image.MakeFromBitmap(bitmap), surface.makeImageSnapshot(), bitmap, surface].map(
        (object) => {
          const before = process.memoryUsage.rss();
          object.dispose();
          return Math.round((before - process.memoryUsage.rss()) / 1e7) * 10;
        },
      );
    });
    expect(freed).toEqual([100, 100, 100, 100]);
  });
});
