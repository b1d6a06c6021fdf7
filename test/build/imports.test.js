// cmake/CheckImports.cmake, on small libraries that are linked against stand-ins for the system's.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildSetting, compile } = require('../support/build');
const { ROOT } = require('../support/child');
const { tempDir } = require('../support/temp');

const folder = tempDir();
const at = (name) => path.join(folder, name);
const define = (...names) => names.map((name) => `extern "C" void ${name}() {}`).join('\n');

beforeAll(() => {
  const versions =
    'GLIBC_2.3 { old; isalpha; strtod; }; GLIBC_2.28 { last; }; GLIBC_2.29 { late; };';
  fs.writeFileSync(at('versions'), versions);
  const library = (name, source, ...more) =>
    compile(source, ['-shared', '-fno-builtin', `-Wl,-soname,${name}`, '-o', at(name), ...more]);
  const all = define('old', 'isalpha', 'strtod', 'last', 'late');
  library('libc.so.6', all, `-Wl,--version-script=${at('versions')}`);
  library('libc.so', all);
  library('libextra.so.1', define('extra'));
});

function check(libc, calls) {
  const source = `extern "C" void ${calls.join('(), ')}(); void entry() { ${calls.join('(); ')}(); }`;
  const libraries = ['-Wl,--as-needed', at(libc), at('libextra.so.1')];
  compile(source, ['-shared', '-fno-builtin', '-o', at('addon'), ...libraries]);
  const values = {
    ...{ NM: buildSetting('LLVM_NM'), READELF: buildSetting('LLVM_READELF'), ADDON: at('addon') },
    ...{ NEEDS: `${libc},libm.so.6`, WRAPPED: 'atof,strtod' },
    ...(libc === 'libc.so' ? { LIBC: at(libc) } : { GLIBC: '2.28' }),
  };
  const flags = Object.entries(values).map(([name, value]) => `-D${name}=${value}`);
  const args = [...flags, '-P', path.join(ROOT, 'cmake/CheckImports.cmake')];
  const { stderr } = spawnSync(buildSetting('CMAKE_COMMAND'), args, { encoding: 'utf8' });
  return { stderr, kept: fs.existsSync(at('addon')) };
}

test.each(['libc.so.6', 'libc.so'])('passes what N-API and %s offer', (libc) => {
  const calls = ['napi_get_global', 'old', 'last', 'strtod'];
  expect(check(libc, calls)).toEqual({ stderr: '', kept: true });
});

test.each([
  ['late', 'libc.so.6', 'late: GLIBC_2.29 is newer than 2.28'],
  ['inflate', 'libc.so.6', 'inflate: neither N-API nor a system library has it'],
  ['inflate', 'libc.so', 'inflate: neither N-API nor a system library has it'],
  ['extra', 'libc.so.6', 'libextra.so.1: the target may not have this library'],
  ['isalpha', 'libc.so.6', 'isalpha: it follows the locale'],
])('deletes a binary that calls %s, with %s', (name, libc, fault) => {
  expect(check(libc, ['old', name])).toEqual({
    stderr: expect.stringContaining(fault),
    kept: false,
  });
});
