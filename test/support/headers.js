// Reads enums from Skia's headers, so that ours can be checked against them.

const fs = require('node:fs');
const path = require('node:path');
const { BUILD } = require('./build');

/** The folder of the headers that the addon was compiled with. */
function skiaRoot() {
  const commands = fs.readFileSync(path.join(BUILD, 'build.ninja'), 'utf8');
  const folders = [...commands.matchAll(/-isystem "?([^\s"]+)/g)].map((match) => match[1]);
  return folders.find((folder) => fs.existsSync(path.join(folder, 'include/core/SkCanvas.h')));
}

/**
 * An enum's values by our names (`kSrcOver` is `SrcOver`, `kRound_Cap` with the suffix `_Cap` is
 * `Round`). Entries defined by other entries, such as `kLast`, are left out.
 */
function headerEnum(file, name, suffix = '') {
  const source = fs
    .readFileSync(path.join(skiaRoot(), file), 'utf8')
    .replace(/\/\*[^]*?\*\/|\/\/.*|^\s*#.*/gm, '');
  const body = new RegExp(`enum\\s+(?:class\\s+)?${name}\\b[^{;]*\\{([^}]*)\\}`).exec(source)[1];
  const values = {};
  let next = 0;
  for (const [, key, expression] of body.matchAll(/\bk(\w+)\s*(?:=\s*([^,]+))?/g)) {
    if (expression && /k[A-Z]/.test(expression)) continue;
    if (expression) {
      const [base, shift = 0] = expression.split('<<').map(Number);
      next = base << shift;
    }
    values[suffix && key.endsWith(suffix) ? key.slice(0, -suffix.length) : key] = next++;
  }
  return values;
}

/** A TypeScript enum without its reverse entries. */
const namedValues = (values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => typeof value === 'number'));

module.exports = { headerEnum, namedValues };
