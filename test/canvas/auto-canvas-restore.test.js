const { AutoCanvasRestore, Canvas } = require('skia-direct');

const state = (canvas) => [canvas.getSaveCount(), canvas.getTotalMatrix().getTranslateX()];

test.each([
  [true, [1, 0]],
  [false, [1, 5]],
])('with doSave %s, it undoes what came after it, once', (doSave, expected) => {
  const canvas = new Canvas(8, 8);
  const guard = new AutoCanvasRestore(canvas, doSave);
  canvas.translate(5, 0);
  canvas.save();
  canvas.translate(1, 0);
  guard[Symbol.dispose]();
  expect(state(canvas)).toEqual(expected);
  canvas.save();
  guard.restore();
  expect(canvas.getSaveCount()).toBe(2);
});

test('it lets be a canvas that is null or has been disposed', () => {
  const canvas = new Canvas(8, 8);
  const guards = [new AutoCanvasRestore(null), new AutoCanvasRestore(canvas)];
  canvas.dispose();
  for (const guard of guards) expect(() => guard.restore()).not.toThrow();
});
