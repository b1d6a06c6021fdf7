const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');

/** The bytes of a stored file that every release must be able to open. */
const serializedFixture = (name) => readFileSync(join(__dirname, '../fixtures/serialized', name));

/** Checks that `read` gives null for cut-off and foreign bytes, and that damaged ones can be `use`d. */
function expectSafeReader(bytes, read, use) {
  for (let length = 0; length < bytes.length; length++) {
    expect(read(bytes.subarray(0, length))).toBeNull();
  }
  expect(read(Buffer.from('<!doctype html><title>Not found</title>'.repeat(4)))).toBeNull();
  const unaligned = Buffer.concat([Buffer.of(0), bytes]).subarray(1);
  expect(read(unaligned).serialize()).toEqual(bytes);

  let opened = 0;
  const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
    const damaged = Buffer.from(bytes);
    for (const [index, value] of changes) damaged[index] = value;
    const result = read(damaged);
    if (!result) return;
    opened++;
    use(result);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
  expect(opened).toBeGreaterThan(0);
}

module.exports = { expectSafeReader, serializedFixture };
