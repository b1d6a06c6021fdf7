const path = require('node:path');
const { runNode } = require('../support/child');
const { SANITIZED } = require('../support/optional');

const FLAGS = '--ignoreConfig --noEmit --strict --skipLibCheck --module node16 --types node';

(SANITIZED ? test.skip : test).each([
  ['es2023', ['node-canvas', 'napi-rs']],
  ['es2023,dom', ['node-canvas', 'napi-rs', 'dom']],
])('code for other libraries compiles with the types of %s', (lib, names) => {
  const files = names.map((name) => path.join(__dirname, 'types', `${name}.ts`));
  const tsc = require.resolve('typescript/bin/tsc');
  const { status, stdout } = runNode([tsc, ...FLAGS.split(' '), '--lib', lib, ...files]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
