const fs = require('node:fs');
const path = require('node:path');
const { loadAddon } = require('../../lib/native/load');
const { BINARY, bundleTo } = require('../support/bundle');
const { ROOT, runInChild, runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

const LOADED = { names: Object.keys(loadAddon()) };

/** Bundles a program that loads the addon into `file` under a new folder. */
function bundle(file, format = 'cjs') {
  const root = tempDir();
  const outfile = path.join(root, file);
  const contents = `
    import { loadAddon } from './src/native/load';
    try {
      console.log(JSON.stringify({ names: Object.keys(loadAddon()) }));
    } catch ({ name, code, message }) {
      console.log(JSON.stringify({ name, code, message }));
    }`;
  bundleTo(outfile, { format, stdin: { contents, resolveDir: ROOT } });
  return {
    add(name, bytes = fs.readFileSync(BINARY)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), bytes);
      return path.join(root, name);
    },
    load: (SKIA_DIRECT_BINARY = '', flags = []) =>
      JSON.parse(runNode([...flags, outfile], { env: { SKIA_DIRECT_BINARY } }).stdout),
  };
}

const failure = (message) => ({
  name: 'SkiaError',
  code: 'ERR_SKIA_LOAD',
  message: expect.stringMatching(message),
});

test('each load has its own exports', () => {
  expect(LOADED.names).not.toEqual([]);
  expect(loadAddon()).not.toBe(loadAddon());
});

test.each([
  ['app.cjs', 'cjs'],
  ['app.mjs', 'esm'],
])('the binary works when copied alone next to %s', (file, format) => {
  const app = bundle(file, format);
  app.add('skia_direct.node');
  expect(app.load()).toEqual(LOADED);
});

test('finds a prebuild', () => {
  const app = bundle('lib/native/load.js');
  app.add(`prebuilds/${process.platform}-${process.arch}/skia-direct.node`);
  expect(app.load()).toEqual(LOADED);
});

// test/targets has a real musl, under Bun. These are the signs that it does not show.
describe('on Linux', () => {
  const mapping = (file) => `const fs = require('node:fs'), read = fs.readFileSync;
    fs.readFileSync = (name, ...rest) => name === '/proc/self/maps' ? ${file} : read(name, ...rest);`;
  const withoutProc = mapping("read('/absent')");

  (process.platform === 'linux' ? test : test.skip).each([
    ["Alpine's loader", 'musl', mapping("'7f00-7f01 r-xp 0 0:1 7 /lib/ld-musl-x86_64.so.1\\n'")],
    ['an upgraded musl', 'musl', mapping("'7f00-7f01 r-xp 0 0:1 7 /usr/lib/libc.so (deleted)\\n'")],
    ['no /proc', '', withoutProc],
    [
      'no /proc and no glibc',
      'musl',
      `${withoutProc} process.report.getReport = () => ({ header: {} });`,
    ],
    ['Deno for musl', 'musl', "globalThis.Deno = { build: { env: 'musl' } };"],
    ['Deno for glibc', '', "globalThis.Deno = { build: { env: 'gnu' } };"],
  ])('%s takes the binary of linux%s', (_, libc, setUp) => {
    const app = bundle('lib/native/load.js');
    app.add('package.json', '{ "name": "skia-direct" }');
    const flags = ['--require', app.add('set-up.js', setUp)];
    const files = {
      '': `prebuilds/linux-${process.arch}/skia-direct.glibc.node`,
      musl: `prebuilds/linuxmusl-${process.arch}/skia-direct.musl.node`,
    };
    app.add(files[libc ? '' : 'musl'], 'not this one');
    const remedy = libc ? 'npm run prebuild:all' : 'npm run build';
    expect(app.load('', flags)).toEqual(failure(`no native binary for linux${libc}-.*${remedy}`));
    app.add(files[libc]);
    expect(app.load('', flags)).toEqual(LOADED);
  });
});

test('SKIA_DIRECT_BINARY comes first', () => {
  const app = bundle('app.cjs');
  app.add('skia_direct.node', 'not this one');
  expect(app.load(app.add('elsewhere/any name'))).toEqual(LOADED);
  expect(app.load('absent.node')).toEqual(failure(/SKIA_DIRECT_BINARY is absent.node.*unset/));
});

test('a package without a binary says how to build one', () => {
  const app = bundle('lib/parts/addon.js');
  app.add('package.json', '{ "name": "skia-direct" }');
  expect(app.load()).toEqual(failure(/no native binary for .*npm run build/));
});

test("a bundle without the binary names the remedies, and does not take another package's", () => {
  const app = bundle('dist/server/app.cjs');
  const missing = failure(/bundled.*`externals`.*dist.server.skia_direct\.node/);
  expect(app.load()).toEqual(missing);
  app.add('package.json', '{ "name": "app" }');
  app.add('build/Release/other.node');
  expect(app.load()).toEqual(missing);
});

test('an unloadable binary is named, with the remedy', () => {
  const app = bundle('app.cjs');
  app.add('skia_direct.node', 'version https://git-lfs.github.com/spec/v1');
  expect(app.load()).toEqual(failure(/could not load .*skia_direct.node[^]*install skia-direct/));
});

test('the main entry point loads each part on first use, under the names that `import` sees', async () => {
  const { atFirst, afterUse, required, imported } = await runInChild(async () => {
    const parts = () =>
      Object.keys(require.cache).flatMap((file) => /parts.(\w+)\.js$/.exec(file)?.[1] ?? []);
    const skia = require('skia-direct');
    const atFirst = parts();
    skia.Surface.MakeRasterN32Premul(4, 4).encode({ format: 'png' });
    const afterUse = parts().sort();
    const namespace = await import('skia-direct');
    const required = Object.keys(skia);
    const imported = required.filter((name) => skia[name] && namespace[name] === skia[name]);
    return { atFirst, afterUse, required, imported };
  });
  expect(atFirst).toEqual(['addon']);
  expect(afterUse).toEqual(['addon', 'basics', 'drawing', 'geometry']);
  expect(required).toContain('Paragraph');
  expect(imported).toEqual(required);
});
