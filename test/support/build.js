const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./child');

/** A variable of CMake's in the last build, such as the path of a tool or of Skia's headers. */
function buildSetting(name) {
  const read = (file) => fs.readFileSync(path.join(ROOT, 'build', file), 'utf8');
  const [, value] =
    new RegExp(`^set\\(${name} \\[\\[(.*)\\]\\]\\)$`, 'm').exec(read('setup.cmake')) ??
    new RegExp(`^${name}:\\w+=(.*)$`, 'm').exec(read('CMakeCache.txt'));
  return value;
}

module.exports = { buildSetting };
