const fs = require('node:fs');
const path = require('node:path');
const vm = require('node:vm');
const esbuild = require('esbuild');
const { tempDir } = require('../../support/temp');
const { PROJECT, install, npm } = require('../install');
const { RECIPES } = require('../recipes');
const { inProject, output } = require('../support');

const { dependencies } = JSON.parse(RECIPES['package.json']);

test('leaves no peer installed, and one copy of the package', () => {
  const { packages } = JSON.parse(fs.readFileSync(inProject('package-lock.json'), 'utf8'));
  const found = Object.entries(packages)
    .filter(([folder]) => /node_modules\/(canvas|@napi-rs\/canvas.*|skia-direct)$/.test(folder))
    .map(([folder, { name }]) => [folder, name]);
  expect(found).toEqual([
    ['node_modules/@napi-rs/canvas', 'skia-direct-canvas'],
    ['node_modules/canvas', 'skia-direct-canvas'],
    ['node_modules/skia-direct', undefined],
  ]);
});

test("needs no overrides for `canvas`, as a library's peer or its dependency", () => {
  const folder = tempDir();
  const absolute = (name) => dependencies[name].replace('file:', `file:${PROJECT}/`);
  const wanted = {
    'skia-direct': absolute('skia-direct'),
    canvas: absolute('canvas'),
    'chartjs-node-canvas': '5.0.0',
    konva: '10.9.1',
  };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ dependencies: wanted }));
  fs.copyFileSync(inProject('package-lock.json'), path.join(folder, 'package-lock.json'));
  install(folder, '--package-lock-only');
  const listing = npm(folder, 'ls', 'canvas', '--package-lock-only').match(/ canvas@\S+/g);
  expect(listing).toEqual(Array(3).fill(' canvas@npm:skia-direct-canvas@3.99.0'));
});

test('gives the same objects by every path and kind of import', () => {
  expect(output('imports.mjs')).toBe('ok\n');
});

test('gives a default import that was compiled to CommonJS', () => {
  const source =
    "import all, { Canvas } from 'canvas'; console.log(all.createCanvas() instanceof Canvas)";
  expect(output('-e', esbuild.transformSync(source, { format: 'cjs' }).code)).toBe('true\n');
});

test("is the browser's canvas in a bundle for browsers", async () => {
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents: "export * from 'canvas'", resolveDir: PROJECT },
    bundle: true,
    write: false,
    globalName: 'bundled',
  });
  const page = {
    document: { createElement: (tag) => ({ tag }) },
    ImageData: Array,
    Image: class {
      decode = async () => (this.complete = true);
    },
  };
  const bundled = vm.runInNewContext(`${outputFiles[0].text}; bundled`, page);
  expect(bundled.createCanvas(3, 2)).toEqual({ tag: 'canvas', width: 3, height: 2 });
  expect(bundled.createImageData(3, 2)).toEqual([3, 2]);
  expect(await bundled.loadImage('a.png')).toMatchObject({ src: 'a.png', complete: true });
});
