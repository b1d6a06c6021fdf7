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

const FONT = '/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf';

const writing = (family: string, load: string, register: string, encode: string): Contender =>
  starting(`const library = ${load};
    ${family === 'Bench' ? `library.${register}` : ''};
    const canvas = Object.assign(new library.Canvas(400, 200), { gpu: false });
    const ctx = canvas.getContext('2d');
    ctx.font = '24px ${family}';
    ctx.fillText('Hello, world', 20, 60);
    canvas.${encode}`);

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
    ...['sans-serif', 'Bench'].map((family) => ({
      name: `require, and a first PNG with text in ${family === 'Bench' ? 'a registered' : 'an installed'} font`,
      contenders: {
        [US]: writing(
          family,
          "require('skia-direct/canvas')",
          `GlobalFonts.registerFromPath('${FONT}', 'Bench')`,
          "toBuffer('image/png')",
        ),
        'skia-canvas': writing(
          family,
          "require('skia-canvas')",
          `FontLibrary.use('Bench', ['${FONT}'])`,
          "toBufferSync('png')",
        ),
      },
      equivalence: false as const,
      targets: [{ against: 'skia-canvas', atMost: 0.7 }],
    })),
  ],
});
