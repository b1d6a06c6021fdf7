// The rules of docs/architecture.md hold, and each check of them can fail.

const fs = require('node:fs');
const path = require('node:path');
const { ROOT, runInChild } = require('../support/child');

function filesByFolder(top) {
  const folders = new Map();
  for (const name of fs.readdirSync(path.join(ROOT, top), { recursive: true })) {
    if (!/\.(ts|m?js|cpp|h)$/.test(name)) continue;
    const folder = path.join(top, path.dirname(name));
    folders.set(folder, [...(folders.get(folder) ?? []), path.join(top, name)]);
  }
  return folders;
}

test.each(['src', 'binding', 'test', 'scripts'])('no folder of %s has over 30 sources', (top) => {
  const folders = [...filesByFolder(top)];
  expect(folders.length).toBeGreaterThan(1);
  expect(folders.filter(([, files]) => files.length > 30).map(([folder]) => folder)).toEqual([]);
});

test('kernels include nothing but each other and the standard library', () => {
  const files = [...filesByFolder('binding/kernels').values()].flat();
  const isImpure = (file) =>
    /#include ("(?!kernels\/)|<(napi|node))/.test(fs.readFileSync(path.join(ROOT, file), 'utf8'));
  expect(files.length).toBeGreaterThan(10);
  expect(files.filter(isImpure)).toEqual([]);
});

describe('the rows of src/', () => {
  const CASES = [
    ['path/path', "import { a } from '../pixels/data';", true],
    ['path/path', "import { a } from '../paint/paint';", false],
    ['path/path', "export * from '../paint';", false],
    ['path/path', "import type { A } from '../paint/paint';", true],
    ['path/path', "import type { A } from '../svg';", false],
    ['base/check', "import type { A } from '../pixels/data';", false],
    ['base/check', "type A = import('../pixels/data').Data;", false],
    ['lottie/json', "import { a } from '../svg';", false],
    ['text/fonts/font', "import { a } from '../blob/text-blob';", false],
    ['svg/parse/xml', "import { a } from '../tree/scene';", false],
    ['cli/program', "import { a } from '..';", false],
    ['canvas/surface-gpu', "const a = () => require('../gpu/surfaces');", true],
    ['canvas/surface-gpu', "const a = require('../gpu/surfaces');", false],
    ['canvas/surface-gpu', "import { a } from '../gpu/surfaces';", false],
    ['canvas/surface', "const a = () => require('../gpu/surfaces');", false],
    ['unlisted/file', "import { a } from '../base/check';", false],
  ];

  test('ESLint refuses the imports that break them, and no others', () => {
    const passed = runInChild(
      (root, cases) => {
        const { Linter } = require('eslint');
        const { parser } = require('typescript-eslint');
        const ours = require(`${root}/eslint.config.js`).filter(({ plugins }) => plugins?.layout);
        const config = [{ files: ['**/*.ts'], languageOptions: { parser } }, ...ours];
        const linter = new Linter({ cwd: root });
        return cases.map(
          ([name, code]) => linter.verify(code, config, `${root}/src/${name}.ts`).length === 0,
        );
      },
      { args: [ROOT, CASES] },
    );
    expect(CASES.map(([name, code], i) => [name, code, passed[i]])).toEqual(CASES);
  });

  test('the build finds each circle, and nothing that only leads into one', () => {
    const circles = runInChild(
      (root) => {
        const { circlesAmong } = require('tsx/cjs/api').require(
          './scripts/bundle/graph',
          `${root}/package.json`,
        );
        const graph = { a: ['b'], b: ['c'], c: ['d', 'e'], d: ['b'], e: [], f: ['f'] };
        return circlesAmong(Object.keys(graph), (name) => graph[name]);
      },
      { args: [ROOT] },
    );
    expect(circles).toEqual([['b', 'c', 'd'], ['f']]);
  });
});

describe('the bundle', () => {
  const partsAfter = (entry, name) =>
    runInChild(
      (entry, name) => {
        if (!require(entry)[name]) throw new Error(`No ${name}`);
        return Object.keys(require.cache)
          .flatMap((file) => /parts.(.*)\.js$/.exec(file)?.[1] ?? [])
          .sort();
      },
      { args: [entry, name] },
    );

  test.each([
    ['skia-direct', 'Rect', ['addon', 'geometry']],
    ['skia-direct', 'Surface', ['addon', 'basics', 'drawing', 'geometry']],
    ['skia-direct', 'thumbnail', ['addon', 'basics', 'thumbnails']],
    ['skia-direct/canvas', 'createCanvas', ['addon', 'basics', 'css', 'lines']],
  ])('%s loads only what %s needs', (entry, name, parts) => {
    expect(partsAfter(entry, name)).toEqual(parts);
  });

  test('a first chart needs no more', () => {
    const loaded = runInChild(() => {
      const canvas = require('skia-direct/canvas').createCanvas(99, 99);
      const ctx = canvas.getContext('2d');
      Object.assign(ctx, { font: 'bold 12px "Noto Sans", serif', fillStyle: 'rgb(1, 2, 3)' });
      ctx.fillText('Hello', 50 - ctx.measureText('Hello').width / 2, 20);
      ctx.arc(50, 50, 9, 0, 4);
      ctx.stroke();
      canvas.toBuffer();
      return Object.keys(require.cache).filter((file) => /parts|csstools/.test(file));
    });
    const names = loaded.map((file) => path.basename(file, '.js'));
    expect(names.sort()).toEqual(['addon', 'basics', 'css', 'lines']);
  });

  test('any part can be the first to load', () => {
    const parts = fs
      .readdirSync(path.join(ROOT, 'lib/parts'))
      .filter((name) => name !== 'addon.js');
    expect(parts.length).toBeGreaterThan(10);
    for (const name of parts) {
      jest.isolateModules(() => {
        const { loadPart } = require('../../lib/parts/addon');
        const part = loadPart(path.basename(name, '.js'), () => require(`../../lib/parts/${name}`));
        expect(Object.entries(part).filter(([, value]) => value === undefined)).toEqual([]);
      });
    }
  });

  test('a part that loads after the modules were reset joins its own copy of the package', () => {
    jest.resetModules();
    const { createCanvas } = require('skia-direct/canvas');
    const ctx = createCanvas(2, 2).getContext('2d');
    ctx.fillRect(0, 0, 1, 1);
    jest.resetModules();
    expect(ctx.getImageData(0, 0, 1, 1).data[3]).toBe(255);
  });

  test('every part is named after what it holds', () => {
    const names = fs.readdirSync(path.join(ROOT, 'lib/parts'));
    expect(names.filter((name) => !/^[a-z][a-z\d-]*\.js$/.test(name))).toEqual([]);
  });
});
