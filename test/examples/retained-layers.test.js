const fs = require('node:fs');
const path = require('node:path');
const { probe } = require('skia-direct');
const { runInChild, runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

const flags = ['--require', 'tsx/cjs'];

test('repainting only the damage gives the same frames as repainting everything', () => {
  const frames = runInChild(
    () => {
      const { Surface } = require('skia-direct');
      const { HEIGHT, WIDTH, makeAnimation } = require('./examples/retained-layers.ts');
      const { maxDifference, rgba } = require('./test/support/pixels');
      const { scene, advance } = makeAnimation();
      const [retained, fresh] = [0, 1].map(() => Surface.MakeRasterN32Premul(WIDTH, HEIGHT));
      return [0, 1, 2, 3, 20, 21, 59, 100, 101, 7].map((frame) => {
        advance(frame);
        const before = rgba(retained);
        const share = scene.repaint(retained.getCanvas()) / (WIDTH * HEIGHT);
        scene.paint(fresh.getCanvas());
        return {
          share,
          change: maxDifference(rgba(retained), before),
          error: maxDifference(rgba(retained), rgba(fresh)),
        };
      });
    },
    { flags },
  );
  expect(frames.map(({ error }) => error)).toEqual(frames.map(() => 0));
  expect(Math.min(...frames.map(({ change }) => change))).toBeGreaterThan(50);
  expect(frames[0].share).toBe(1);
  expect(Math.max(...frames.slice(1).map(({ share }) => share))).toBeLessThan(0.5);
});

test('the example writes its last frame', () => {
  const output = path.join(tempDir(), 'frame.png');
  expect(runNode([...flags, 'examples/retained-layers.ts', output])).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(probe(fs.readFileSync(output))).toMatchObject({ format: 'png', width: 480 });
});
