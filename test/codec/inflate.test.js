// PNG data has a decompressor of our own, which has to read whatever zlib writes.

const zlib = require('node:zlib');
const fc = require('fast-check');
const { thumbnail } = require('skia-direct');
const { makePng, noise, pngChunk, thrownBy } = require('./pictures');

/** A grey PNG of this stream, in chunks of this size. */
function pngOf(width, height, stream, chunkSize = stream.length) {
  const chunks = [makePng({ width, height, color: 0, rows: [] }).subarray(0, 33)];
  for (let at = 0; at < stream.length; at += chunkSize)
    chunks.push(pngChunk('IDAT', stream.subarray(at, at + chunkSize)));
  return Buffer.concat([...chunks, pngChunk('IEND')]);
}

const RANDOM = noise(256, 256, { alpha: true }).data;

/** Bytes of noise with few or many values, and repeats of any length from any distance. */
function contentOf(size, parts) {
  const bytes = Buffer.alloc(size);
  for (let at = 0, turn = 0; at < size; turn++) {
    const { length, distance, mask } = parts[turn % parts.length];
    for (const end = Math.min(size, at + length); at < end; at++) {
      const fresh = RANDOM[(at * 3 + (at >> 16)) % RANDOM.length];
      bytes[at] =
        distance && distance <= at
          ? bytes[at - distance]
          : mask
            ? fresh & mask
            : Math.clz32(fresh * RANDOM[at % 9973]);
    }
  }
  return bytes;
}

test('any content comes back, from any of zlib’s ways to pack it', () => {
  const small = (most) =>
    fc.oneof(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: most }));
  const part = fc.record({
    length: small(700),
    distance: fc.option(small(32768), { freq: 2 }),
    mask: fc.constantFrom(0, 1, 15, 255),
  });
  const packing = fc.record({
    level: fc.nat(9),
    strategy: fc.nat(4),
    memLevel: fc.integer({ min: 1, max: 9 }),
  });
  const side = fc.noBias(fc.integer({ min: 1, max: 900 }));
  const parts = fc.array(part, { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(side, side, parts, packing, fc.nat(3), (width, height, each, options, cutting) => {
      const rows = contentOf((width + 1) * height, each);
      for (let y = 0; y < height; y++) rows[y * (width + 1)] = 0;
      const stream = zlib.deflateSync(rows, options);
      const chunkSize = Math.ceil(stream.length / [1, 3, 30, 100][cutting]);
      const { data } = thumbnail(pngOf(width, height, stream, chunkSize), { format: 'raw' });
      const back = Buffer.alloc(rows.length);
      for (let i = 0; i < width * height; i++) back[i + 1 + Math.floor(i / width)] = data[4 * i];
      expect(back.equals(rows)).toBe(true);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  );
});

test.each([
  ['another method', '790163000000'],
  ['a dictionary', '78bb63000000'],
  ['an unknown kind of block', '780107'],
  ['a stored block whose two sizes differ', '78010105000000'],
  ['a copy from before the start', '7801630042'],
  ['more words than fit', '780105e0922449922449'],
])('a stream with %s is refused', (_, start) => {
  for (const padding of [1, 100]) {
    const stream = Buffer.concat([Buffer.from(start, 'hex'), Buffer.alloc(padding)]);
    expect(() => zlib.inflateSync(stream)).toThrow();
    expect(thrownBy(() => thumbnail(pngOf(3, 1, stream))).message).toMatch(/does not decompress/);
  }
});
