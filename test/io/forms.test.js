// The forms in which Skia's reference calls streams.

const { MemoryStream } = require('skia-direct');
const { filling, testForms } = require('../support/forms');

const stream = (...bytes) => new MemoryStream(Uint8Array.from(bytes));

testForms([
  [() => filling(new Int16Array(1), (out) => stream(0xfe, 0xff).readS16(out)), [true, [-2]]],
  [() => filling([7], (out) => stream(1).readU32(out)), [false, [7]]],
  [() => filling([], (out) => stream(0).readBool(out)), [true, [false]]],
  [() => filling([], (out) => stream(0xfe, 0, 1).readPackedUInt(out)), [true, [256]]],
  [() => Array.from({ length: 2 }, MemoryStream.prototype.readU8, stream(5, 6)), [5, 6]],
  [() => new MemoryStream(new Uint8Array(9), 4).getLength(), 4],
  [
    () =>
      filling(Uint8Array.of(1), (bytes) =>
        new MemoryStream(bytes, 1, true).getMemoryBase().fill(2),
      ),
    [[2], [1]],
  ],
  [() => MemoryStream.Make(null).isAtEnd(), true],
]);
