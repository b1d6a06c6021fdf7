const path = require('node:path');
const { runNode } = require('../support/child');

test('effects and meshes survive extreme numbers', () => {
  const { status, stdout } = runNode([path.join(__dirname, 'extreme-draws.js'), '0', '250']);
  expect([status, stdout.trim().split('\n').at(-1)]).toEqual([0, 'done']);
});
