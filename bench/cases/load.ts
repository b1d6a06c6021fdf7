import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { type Contender, defineSuite, US } from '../harness';

/** Times an expression in a new process, leaving out the start of Node itself. */
const starting =
  (expression: string): Contender =>
  () => {
    const script = `const start = performance.now();
      ${expression};
      console.log(String(performance.now() - start));`;
    const options = { cwd: path.join(__dirname, '../..'), encoding: 'utf8' } as const;
    return {
      selfTimed: true,
      run: () => Number(execFileSync(process.execPath, ['-e', script], options)),
    };
  };

const CANVASES = ['@napi-rs/canvas', 'skia-canvas'];
const PEERS = [...CANVASES, 'sharp'];

export default defineSuite({
  title: 'Loading',
  cases: [
    {
      name: 'require',
      contenders: Object.fromEntries(
        [US, ...PEERS].map((name) => [name, starting(`require('${name}')`)]),
      ),
      equivalence: false,
      targets: [{ against: PEERS, atMost: 0.5 }],
    },
    // Classes load on first use, which the case above leaves out.
    {
      name: 'require, and a first PNG',
      contenders: {
        [US]: starting(
          "require('skia-direct').Surface.MakeRasterN32Premul(64, 64).encode({ format: 'png' })",
        ),
        'skia-direct/canvas': starting(
          "require('skia-direct/canvas').createCanvas(64, 64).toBuffer('image/png')",
        ),
        '@napi-rs/canvas': starting(
          "require('@napi-rs/canvas').createCanvas(64, 64).toBuffer('image/png')",
        ),
        'skia-canvas': starting(
          "Object.assign(new (require('skia-canvas').Canvas)(64, 64), { gpu: false }).toBufferSync('png')",
        ),
      },
      equivalence: false,
      targets: [
        { against: CANVASES, atMost: 1 },
        { of: 'skia-direct/canvas', against: CANVASES, atMost: 1 },
      ],
    },
  ],
});
