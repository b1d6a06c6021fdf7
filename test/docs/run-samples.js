// Runs the samples that samples.test.js sends, one after another, each in a folder of its own.

const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { inspect } = require('node:util');
const vm = require('node:vm');
const skia = require('skia-direct');
const canvas2d = require('skia-direct/canvas');
const ts = require('typescript');
const { ROOT } = require('../support/child');

require('tsx/cjs');

const IMPORTS_PACKAGE = /(require\(|import\(|from )'skia-direct/;

/** What a fragment sees. Where two entry points share a name, the earlier one has it. */
const EXPORTS = Object.keys(require('../../package.json').exports)
  .filter((entry) => !entry.endsWith('.json'))
  .reduce((all, entry) => ({ ...require(path.posix.join('skia-direct', entry)), ...all }), {});

/** What any sample may use without making it. */
function standIns() {
  const surface = skia.Surface.MakeRasterN32Premul(640, 480);
  const [width, height] = [64, 48];
  const recorder = new skia.PictureRecorder();
  recorder.beginRecording(width, height).drawString('Hi', 4, 20, new skia.Font(), new skia.Paint());
  return {
    fs,
    surface,
    canvas: surface.getCanvas(),
    ctx: canvas2d.createCanvas(640, 480).getContext('2d'),
    paint: new skia.Paint(),
    image: skia.Image.decode(fs.readFileSync('logo.png')),
    picture: recorder.finishRecordingAsPicture(),
    bytes: fs.readFileSync('photo.jpg'),
    fontBytes: fs.readFileSync('fonts/Brand.woff2'),
    pixels: new Uint8Array(width * height * 4).fill(200),
    width,
    height,
  };
}

function compile(code) {
  const { outputText, diagnostics } = ts.transpileModule(code, {
    reportDiagnostics: true,
    compilerOptions: { module: 'commonjs', target: 'es2022', esModuleInterop: true },
  });
  if (diagnostics.length === 0) return outputText.replace(/^"use strict";\n/, '');
  throw new SyntaxError(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n'));
}

async function run({ page, line, code, excuse, folder = '.' }) {
  const body = `'use strict'; return (async () => {${compile(code)}\n})();`;
  if (excuse) return;
  const exports = {};
  const scope = {
    ...(IMPORTS_PACKAGE.test(code) ? {} : EXPORTS),
    ...standIns(),
    require: createRequire(path.join(ROOT, folder, 'sample.js')),
    module: { exports },
    exports,
    __dirname: process.cwd(),
  };
  const options = { filename: page, lineOffset: line - 1 };
  await vm.compileFunction(body, Object.keys(scope), options)(...Object.values(scope));
}

const { samples, files } = JSON.parse(fs.readFileSync(0, 'utf8'));
const work = process.cwd();
let index = -1;
let errors, finished;

process.on('uncaughtException', (error) => errors.push(error));

// A sample is over when it leaves the event loop nothing to do, whether or not it awaits its work.
process.on('beforeExit', () => {
  if (index >= 0) {
    if (!finished) errors.push('The sample never finished');
    const result = errors.map((error) => inspect(error)).join('\n') || 'ok';
    fs.writeFileSync(path.join(work, `${index}.result`), result);
  }
  if (++index === samples.length) return;
  [errors, finished] = [[], false];
  const folder = path.join(work, `${index}`);
  fs.cpSync(files, folder, { recursive: true });
  process.chdir(folder);
  setImmediate(() => run(samples[index]).finally(() => (finished = true)));
});
