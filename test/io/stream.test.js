const fs = require('node:fs');
const path = require('node:path');
const { inspect } = require('node:util');
const fc = require('fast-check');
const {
  DynamicMemoryWStream,
  FILEStream,
  FILEWStream,
  MemoryStream,
  Stream,
} = require('skia-direct');
const { runInChild } = require('../support/child');
const { noise } = require('../support/pixels');
const { tempDir } = require('../support/temp');

const folder = tempDir();
let files = 0;
function fileWith(bytes) {
  const file = path.join(folder, `${files++}.bin`);
  fs.writeFileSync(file, bytes);
  return file;
}
const code = (name) => expect.objectContaining({ code: name });

describe.each([
  ['MemoryStream', (bytes) => new MemoryStream(bytes)],
  ['FILEStream', (bytes) => Stream.MakeFromFile(fileWith(bytes))],
])('%s', (name, open) => {
  test('any run of reads and moves agrees with an index into an array', () => {
    const bytes = noise(50);
    const stream = open(bytes);
    const step = fc.tuple(
      fc.constantFrom('read', 'skip', 'seek', 'move', 'rewind'),
      fc.integer({ min: -60, max: 60 }),
    );
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        let at = 0;
        stream.rewind();
        for (const [verb, signed] of steps) {
          const n = Math.abs(signed);
          const to = { read: at + n, skip: at + n, seek: n, move: at + signed, rewind: 0 }[verb];
          const next = Math.min(50, Math.max(0, to));
          const buffer = new Uint8Array(n);
          const result =
            verb === 'read' ? stream.read(buffer, n) : stream[verb](verb === 'move' ? signed : n);
          expect(result).toBe(verb === 'read' || verb === 'skip' ? next - at : true);
          if (verb === 'read') expect(buffer.subarray(0, result)).toEqual(bytes.subarray(at, next));
          at = next;
          expect([stream.getPosition(), stream.isAtEnd()]).toEqual([at, at === 50]);
        }
      }),
    );
    expect([stream.hasLength(), stream.hasPosition(), stream.getLength()]).toEqual([
      true,
      true,
      50,
    ]);
  });

  test('reads little-endian numbers, and null at the end', () => {
    const stream = open(
      Buffer.from(
        'ff feff fdffffff ff feff fdffffff 02 00 0000c03f 07 fe3412 ff78563412 01'.replaceAll(
          ' ',
          '',
        ),
        'hex',
      ),
    );
    expect([stream.readS8(), stream.readS16(), stream.readS32()]).toEqual([-1, -2, -3]);
    expect([stream.readU8(), stream.readU16(), stream.readU32()]).toEqual([
      255,
      65534,
      2 ** 32 - 3,
    ]);
    expect([stream.readBool(), stream.readBool(), stream.readScalar()]).toEqual([true, false, 1.5]);
    expect([0, 0, 0].map(() => stream.readPackedUInt())).toEqual([7, 0x1234, 0x12345678]);
    expect([stream.readU16(), stream.readBool(), stream.readPackedUInt()]).toEqual([
      null,
      null,
      null,
    ]);
  });

  test('a duplicate and a fork move by themselves, and outlive the original', () => {
    const stream = open(Uint8Array.of(1, 2, 3));
    stream.read(null, 2);
    const [duplicate, fork] = [stream.duplicate(), stream.fork()];
    expect(inspect(stream)).toBe(`${name} { position: 2, length: 3 }`);
    stream.dispose();
    stream.dispose();
    expect([duplicate.readU8(), fork.readU8(), duplicate.readU8()]).toEqual([1, 3, 2]);
    expect(() => stream.readU8()).toThrow(code('ERR_SKIA_DISPOSED'));
  });

  test('refuses a size that the buffer cannot hold', () => {
    expect(() => open(noise(9)).read(new Uint8Array(2), 3)).toThrow(
      /size to be an integer from 0 to 2/,
    );
  });
});

test('only a memory stream can peek and show its memory, which it shares unless copied', () => {
  const bytes = Uint8Array.of(1, 2, 3);
  const [shared, copied, file] = [
    MemoryStream.MakeDirect(bytes, 2),
    MemoryStream.MakeCopy(bytes),
    new FILEStream(fileWith(bytes)),
  ];
  bytes[0] = 9;
  const buffer = new Uint8Array(3);
  expect([shared.peek(buffer, 3), shared.getPosition(), ...buffer]).toEqual([2, 0, 9, 2, 0]);
  expect([...copied.getMemoryBase()]).toEqual([1, 2, 3]);
  expect(MemoryStream.Make(bytes).getMemoryBase().buffer).toBe(bytes.buffer);
  expect([file.peek(buffer, 3), file.getMemoryBase()]).toEqual([0, null]);
});

test('a memory stream whose buffer has been transferred is at its end', () => {
  const bytes = noise(8);
  const stream = new MemoryStream(bytes);
  stream.skip(4);
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  expect([stream.readU8(), stream.isAtEnd()]).toEqual([null, true]);
});

test('a stream of your own needs only read and isAtEnd', () => {
  class Sevens extends Stream {
    read = (buffer, size) => (buffer?.fill(7), size);
    isAtEnd = () => false;
  }
  const stream = new Sevens();
  expect(() => new (class extends Stream {})().readU8()).toThrow('has to implement read');
  expect([stream.readU16(), stream.skip(3)]).toEqual([0x707, 3]);
  expect([
    stream.rewind(),
    stream.seek(1),
    stream.move(1),
    stream.hasLength(),
    stream.hasPosition(),
  ]).not.toContain(true);
  expect([stream.duplicate(), stream.fork(), stream.getLength(), stream.getPosition()]).toEqual([
    null,
    null,
    0,
    0,
  ]);
});

test('a missing file or a folder gives null, or an error that names it', () => {
  const missing = path.join(folder, 'missing', 'file');
  expect([Stream.MakeFromFile(missing), Stream.MakeFromFile(folder)]).toEqual([null, null]);
  expect(() => new FILEStream(missing)).toThrow(`Cannot read ${missing}`);
  expect(() => new FILEWStream(missing)).toThrow(code('ERR_SKIA_FILE'));
  expect(() => Stream.MakeFromFile(3)).toThrow(TypeError);
});

test('files are closed on dispose, and when their streams are collected', () => {
  const closed = runInChild(
    async (file) => {
      const nodeFs = require('node:fs');
      const skia = require('skia-direct');
      const { closeSync } = nodeFs;
      let count = 0;
      nodeFs.closeSync = (descriptor) => (count++, closeSync(descriptor));
      skia.Stream.MakeFromFile(file).dispose();
      const afterDispose = count;
      (() => void skia.Stream.MakeFromFile(file).fork())();
      for (let i = 0; i < 10; i++)
        await new Promise((resolve) => setTimeout(resolve, 5, globalThis.gc()));
      return [afterDispose, count];
    },
    { args: [fileWith('x')], flags: ['--expose-gc'] },
  );
  expect(closed).toEqual([1, 2]);
});

test('both kinds of WStream write the same bytes', () => {
  const file = path.join(folder, 'written');
  const [memory, disk] = [new DynamicMemoryWStream(), new FILEWStream(file)];
  for (const stream of [memory, disk]) {
    const results = [
      stream.write(Uint8Array.of(1, 2, 3), 2),
      stream.write8(-1),
      stream.write16(0x1234),
      stream.write32(-2),
      stream.writeBool(true),
      stream.writeScalar(1.5),
      stream.writeText('é'),
      ...[0xfd, 0xfe, 0x10000].map((n) => stream.writePackedUInt(n)),
    ];
    stream.flush();
    expect(results).not.toContain(false);
    expect(stream.bytesWritten()).toBe(25);
  }
  disk.fsync();
  disk.dispose();
  const expected = '0102 ff 3412 feffffff 01 0000c03f c3a9 fd fefe00 ff00000100'.replaceAll(
    ' ',
    '',
  );
  expect(fs.readFileSync(file, 'hex')).toBe(expected);
  expect(memory.detachAsData().toString('hex')).toBe(expected);
  expect(memory.detachAsStream().getLength()).toBe(0);
  expect(() => memory.write8(256)).toThrow(RangeError);
  expect(() => disk.write8(1)).toThrow(code('ERR_SKIA_DISPOSED'));
});
