// Makes each part load when another first reads one of its names.
//
// A part's file holds a function, and the addon's part runs it once and keeps the result. So a part
// that loads late joins the copy of the package that asked for it, even if a test runner has emptied
// its cache of modules in between.

import path from 'node:path';
import type { Plugin } from 'rollup';

export const ADDON = 'parts/addon.js';

const REGISTRY = `
const loadedParts = new Map();
exports.loadPart = (name, file) => {
  const known = loadedParts.get(name);
  if (known) return known;
  if (known === null) throw new Error('The part ' + name + ' needs itself while it loads');
  const part = {};
  loadedParts.set(name, null);
  try {
    file()(part, exports);
  } finally {
    loadedParts.delete(name);
  }
  loadedParts.set(name, part);
  return part;
};
exports.standIn = (load) => new Proxy({}, { get: (_, name) => load()[name] });
`;

/** An expression for a part's exports. `specifier` stays in a `require`, for bundlers to find. */
export const loadingOf = (specifier: string): string =>
  `$core.loadPart('${path.posix.basename(specifier, '.js')}', () => require('${specifier}'))`;

export const lazyParts: Plugin = {
  name: 'lazy-parts',
  generateBundle(_, files) {
    for (const chunk of Object.values(files)) {
      if (chunk.type !== 'chunk') continue;
      const { fileName } = chunk;
      const folder = path.posix.dirname(fileName);
      const isPart = folder === 'parts' && fileName !== ADDON;
      const imports = /^(?:const ([\w$]+) = )?require\('(\.[^']*)'\);$|require\('(\.[^']*)'\)/gm;
      const code = chunk.code
        .replace("'use strict';\n", '')
        .replace(imports, (whole, name?: string, atTop?: string, inside?: string) => {
          const specifier = atTop ?? inside ?? '';
          const target = path.posix.join(folder, specifier);
          if (!target.startsWith('parts/')) return whole;
          if (target === ADDON) return inside ? '$core' : name ? `const ${name} = $core;` : '';
          if (inside) return loadingOf(specifier);
          return name
            ? `let ${name} = $core.standIn(() => (${name} = ${loadingOf(specifier)}));`
            : '';
        });
      const [, shebang = '', body] = /^(#!.*\n)?([^]*)$/.exec(code) ?? [];
      if (isPart) {
        // The brackets have V8 compile it at once, and not scan it first.
        chunk.code = `'use strict';\nmodule.exports = (function (exports, $core) {${body}});\n`;
      } else if (fileName === ADDON) {
        chunk.code = `'use strict';\nconst $core = exports;${REGISTRY}${body}`;
      } else {
        const addon = path.posix.relative(folder, ADDON);
        chunk.code = `${shebang}'use strict';\nconst $core = require('${addon}');${body}`;
      }
    }
  },
};
