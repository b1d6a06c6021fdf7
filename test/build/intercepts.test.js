// cmake/LinkIntercepts.cmake, on a stand-in for Skia.

const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildSetting } = require('../support/build');
const { ROOT } = require('../support/child');
const { tempDir } = require('../support/temp');

const SOURCES = {
  callee: 'int called() { return 1; } int uncalled() { return 2; } int calledByUs() { return 3; }',
  caller: 'int called(); int draw() { return called(); }',
  entry: `int draw(), calledByUs();
    [[gnu::visibility("default")]] int entry() { return draw() + calledByUs(); }`,
};
const intercept = (symbol) => `#include "skia_private/intercept.h"
  INTERCEPT(it, "${symbol}", int, void) { return skias_it() + 1; }`;

const cwd = tempDir();
const clang = (args, input) =>
  execFileSync(buildSetting('CMAKE_CXX_COMPILER'), args, { cwd, input });
function compile(name, source) {
  const flags = ['-fPIC', '-fvisibility=hidden', '-ffunction-sections', `-I${ROOT}/binding`];
  clang([...flags, '-c', '-xc++', '-', '-o', `${name}.o`], source);
}

function step(name) {
  const script = path.join(ROOT, 'cmake/LinkIntercepts.cmake');
  const args = ['-DINPUTS=inputs.cmake', `-DSTEP=${name}`, '-P', script];
  return spawnSync(buildSetting('CMAKE_COMMAND'), args, { cwd, encoding: 'utf8' });
}

function link(symbol, { wrap = true } = {}) {
  compile('intercept', intercept(symbol));
  expect(step('options').status).toBe(0);
  const flags = ['-shared', '-nostdlib', '-fuse-ld=lld', '-Wl,--gc-sections', '-o', 'addon.so'];
  clang([...flags, ...(wrap ? ['-Wl,@options'] : []), 'entry.o', 'intercept.o', 'skia.a']);
  const { status, stderr } = step('check');
  return { status, stderr, isKept: fs.existsSync(path.join(cwd, 'addon.so')) };
}

beforeAll(() => {
  for (const [name, source] of Object.entries(SOURCES)) compile(name, source);
  execFileSync(buildSetting('CMAKE_AR'), ['rc', 'skia.a', 'callee.o', 'caller.o'], { cwd });
  fs.writeFileSync(
    path.join(cwd, 'inputs.cmake'),
    `set(NM [[${buildSetting('LLVM_NM')}]])
     set(OBJECTS entry.o intercept.o)
     set(ARCHIVES skia.a)
     set(OPTIONS options)
     set(BINARY addon.so)`,
  );
});

test('an intercept that Skia calls is linked', () => {
  expect(link('_Z6calledv')).toEqual({ status: 0, stderr: '', isKept: true });
});

test.each([
  ['has no option', '_Z6calledv', { wrap: false }, 'its --wrap is missing'],
  ['is misspelt', '_Z6caledv', {}, 'Skia has no such function'],
  ['nothing calls', '_Z8uncalledv', {}, 'its --wrap is missing, or nothing calls it'],
  ['only we call', '_Z10calledByUsv', {}, 'only our own code calls it'],
])('the link fails with one that %s', (_, symbol, options, fault) => {
  expect(link(symbol, options)).toEqual({
    status: 1,
    stderr: expect.stringContaining(`${symbol}: ${fault}`),
    isKept: false,
  });
});
