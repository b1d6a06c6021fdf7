import { ADDON, loadingOf } from './lazy-parts';

/**
 * The text of the main entry point, which loads the addon at once and any other file when one of its
 * names is first read. `files` gives each exported name's file.
 */
export function lazyIndex(files: ReadonlyMap<string, string>): string {
  const offers = [...files].map(
    ([name, file]) =>
      `offer('${name}', () => ${file === ADDON ? '$core' : loadingOf(`./${file}`)});`,
  );
  return `'use strict';
const $core = require('./${ADDON}');
Object.defineProperty(exports, '__esModule', { value: true });
function offer(name, load) {
  const get = () => {
    const value = load()[name];
    Reflect.defineProperty(exports, name, { value });
    return value;
  };
  Object.defineProperty(exports, name, { get, enumerable: true, configurable: true });
}
${offers.join('\n')}
// Node reads the names that \`import\` offers from this line.
0 && (module.exports = { ${[...files.keys()].join(', ')} });
`;
}
