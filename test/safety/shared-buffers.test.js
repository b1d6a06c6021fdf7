// A worker rewrites a SharedArrayBuffer while this thread hands it to each call that reads bytes.

const { runNode } = require('../support/child');

test('bytes that another thread keeps changing give results or typed errors', () => {
  const { status, signal, stdout, stderr } = runNode([require.resolve('./racing'), '30']);
  expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
  const seen = JSON.parse(stdout);
  // Each reader has met both a good and a damaged state of its bytes.
  expect(Object.keys(seen).length).toBeGreaterThan(20);
  expect(Object.entries(seen).filter(([, outcomes]) => outcomes < 2)).toEqual([]);
});
