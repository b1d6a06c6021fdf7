const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./child');

const { SKIA_DIRECT_EMULATOR } = process.env;

/** The folder of the last build for the architecture that the tests run on. */
const BUILD = path.join(ROOT, SKIA_DIRECT_EMULATOR ? `build-linux-${process.arch}` : 'build');

/** The first two arguments of `spawnSync`, to run a test program of that build. */
function builtProgram(name, ...args) {
  const program = path.join(BUILD, name);
  return SKIA_DIRECT_EMULATOR ? [SKIA_DIRECT_EMULATOR, [program, ...args]] : [program, args];
}

/** A variable of CMake's in the last build, such as the path of a tool or of Skia's headers. */
function buildSetting(name) {
  const read = (file) => fs.readFileSync(path.join(BUILD, file), 'utf8');
  const [, value] =
    new RegExp(`^set\\(${name} \\[\\[(.*)\\]\\]\\)$`, 'm').exec(read('setup.cmake')) ??
    new RegExp(`^${name}:\\w+=(.*)$`, 'm').exec(read('CMakeCache.txt'));
  return value;
}

/** Compiles and links C++ that needs no header and no library, for the tests' architecture. */
function compile(source, flags) {
  const target = SKIA_DIRECT_EMULATOR
    ? [`--target=${buildSetting('CMAKE_CXX_COMPILER_TARGET')}`]
    : [];
  const args = [...target, '-fPIC', '-nostdlib', '-fuse-ld=lld', ...flags, '-xc++', '-'];
  execFileSync(buildSetting('CMAKE_CXX_COMPILER'), args, { input: source });
}

module.exports = { BUILD, buildSetting, builtProgram, compile };
