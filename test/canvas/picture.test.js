const {
  Image,
  Matrix,
  Paint,
  Picture,
  PictureAbortCallback,
  PictureRecorder,
  Surface,
} = require('skia-direct');
const { drawn, pixelAt, recorded, rgba, rgbaInfo } = require('../support/pixels');

const code = (name) => expect.objectContaining({ code: name });
const dots = (canvas) =>
  [0, 1, 2, 3].forEach((x) => canvas.drawRect([x, 0, x + 1, 1], new Paint('red')));
const alphas = (surface) => [...rgba(surface).filter((_, i) => i % 4 === 3)];

/** Drawing that is inside a layer when it is interrupted. */
const layered = () =>
  recorded(4, 1, (canvas) => {
    canvas.translate(1, 0);
    canvas.saveLayerAlpha(null, 51);
    dots(canvas);
  });

test('describes itself', () => {
  const picture = recorded(4, 1, dots);
  const outer = recorded(4, 1, (canvas) => canvas.drawPicture(picture));
  expect([
    picture.cullRect().toArray(),
    picture.approximateOpCount(),
    outer.approximateOpCount(true) > outer.approximateOpCount(),
  ]).toEqual([[0, 0, 4, 1], 4, true]);
  expect(picture.approximateBytesUsed()).toBeGreaterThan(
    recorded(4, 1, () => {}).approximateBytesUsed(),
  );
  const placeholder = Picture.MakePlaceholder([1, 2, 3, 4]);
  expect(new Set([0, picture.uniqueID(), outer.uniqueID(), placeholder.uniqueID()]).size).toBe(4);
  expect([placeholder.cullRect().toArray(), alphas(placeholder.toImage(2, 1))]).toEqual([
    [1, 2, 3, 4],
    [0, 0],
  ]);
});

test('a callback that never aborts changes nothing, under any matrix and clip', () => {
  const recorder = new PictureRecorder();
  const recording = recorder.beginRecording([-50, -50, 50, 50], true);
  recording.drawCircle(-10, -10, 8, new Paint('blue'));
  recording.setMatrix(Matrix.Scale(3, 3));
  recording.clipRect([0, 0, 3, 9]);
  recording.drawPicture(layered());
  recording.drawImage(layered().toImage(4, 1), 0, 2);
  const picture = recorder.finishRecordingAsPicture();
  const play = (callback) => (canvas) => {
    canvas.clipRect([3, 3, 38, 38]);
    canvas.translate(20, 20);
    canvas.rotate(20);
    picture.playback(canvas, callback);
  };
  const expected = rgba(drawn(40, 40, play()));
  expect(new Set(expected).size).toBeGreaterThan(2);
  expect(
    rgba(
      drawn(
        40,
        40,
        play(() => false),
      ),
    ),
  ).toEqual(expected);
  expect(
    rgba(
      recorded(
        40,
        40,
        play(() => false),
      ).toImage(40, 40),
    ),
  ).toEqual(expected);
});

test('aborting stops between commands, and restores the canvas', () => {
  class After extends PictureAbortCallback {
    left = 4;
    abort() {
      return this.left-- === 0;
    }
  }
  let commands = 0;
  expect(
    alphas(drawn(4, 1, (canvas) => recorded(4, 1, dots).playback(canvas, () => commands++ === 2))),
  ).toEqual([255, 255, 0, 0]);
  const surface = drawn(4, 1, (canvas) => layered().playback(canvas, new After()));
  expect([
    surface.getCanvas().getSaveCount(),
    surface.getCanvas().getTotalMatrix().isIdentity(),
  ]).toEqual([1, true]);
  expect([alphas(surface)[1], alphas(surface)[3]]).toEqual([51, 0]);
  expect(() => layered().playback(surface.getCanvas(), {})).toThrow(
    /callback.abort to be a function/,
  );
});

describe('a callback that', () => {
  /** Plays into the caller's bytes, and runs `act` in the middle of a layer. */
  function interrupt(act, surface = Surface.MakeRasterN32Premul(512, 512)) {
    const picture = layered();
    let commands = 0;
    picture.playback(surface.getCanvas(), () => void (commands++ === 4 && act(surface, picture)));
    return surface;
  }

  test('throws stops the playback, and the canvas can still be used', () => {
    const surface = Surface.MakeRasterN32Premul(4, 1);
    expect(() =>
      interrupt(() => {
        throw new Error('mine');
      }, surface),
    ).toThrow('mine');
    expect([surface.getCanvas().getSaveCount(), alphas(surface)[3]]).toEqual([1, 0]);
  });

  test('uses the canvas is refused', () => {
    expect(() => interrupt((surface) => surface.getCanvas().restore())).toThrow(
      code('ERR_SKIA_BUSY'),
    );
  });

  test('plays the picture elsewhere, or disposes it, does no harm', () => {
    const surface = interrupt((_, picture) => {
      drawn(4, 1, (canvas) => picture.playback(canvas, () => false));
      picture.dispose();
    });
    expect(pixelAt(surface, 3, 0)).toEqual([51, 0, 0, 51]);
  });

  test('takes the pixels away gets an error, and nothing more is written', () => {
    expect(() => interrupt((surface) => surface.dispose())).toThrow(
      code('ERR_SKIA_BUFFER_DETACHED'),
    );
    const buffer = new ArrayBuffer(16);
    let moved;
    const transfer = () => (moved = structuredClone(buffer, { transfer: [buffer] }));
    expect(() => interrupt(transfer, Surface.MakeRasterDirect(rgbaInfo(4, 1), buffer))).toThrow(
      code('ERR_SKIA_BUFFER_DETACHED'),
    );
    expect([...new Uint8Array(moved)]).toEqual(Array(16).fill(0));
  });
});

test('toImage draws now, and MakeFromPicture the same later', () => {
  expect(alphas(layered().toImage(4, 1))).toEqual([0, 51, 51, 51]);
  expect(alphas(Image.MakeFromPicture(layered(), [4, 1]))).toEqual([0, 51, 51, 51]);
});
