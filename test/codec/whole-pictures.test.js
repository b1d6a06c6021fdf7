// A file whose every pixel is there decodes, whatever else is wrong with it, and at every size.

const fs = require('node:fs');
const zlib = require('node:zlib');
const fc = require('fast-check');
const sharp = require('sharp');
const { Image, ImageFrames, probe, thumbnail } = require('skia-direct');
const { describeShared, readShared } = require('../support/shared');
const { tempDir } = require('../support/temp');
const { fromSharp, makePng, noise, paint, pngChunk, ramp, toSharp } = require('./pictures');

const TRUNCATED = 'ERR_SKIA_TRUNCATED_IMAGE';
const CORRUPT = 'ERR_SKIA_CORRUPT_IMAGE';
const hex = (text) => Buffer.from(text, 'hex');
const join = (...parts) => Buffer.concat(parts);
const reduce = (file, width, options) => thumbnail(file, { width, format: 'raw', ...options });

function verdict(file, width, options) {
  try {
    return reduce(file, width, options).partial ? 'partial' : 'whole';
  } catch (error) {
    if (error.name !== 'SkiaError') throw error;
    return error.code;
  }
}

/** One for each of a JPEG's reductions: none, a half, a quarter and an eighth. */
const widthsOf = (file) => [1, 3, 5, 10].map((shrink) => Math.ceil(probe(file).width / shrink));

function expectSame(flawed, intact) {
  for (const width of widthsOf(intact))
    expect(reduce(flawed, width).data.equals(reduce(intact, width).data)).toBe(true);
  expect(Image.decode(flawed, { allowPartial: true }).partial).toBe(false);
  expect(Image.MakeFromEncoded(flawed)).not.toBeNull();
}

function expectError(flawed, intact, code) {
  expect(widthsOf(intact).map((width) => verdict(flawed, width))).toEqual(Array(4).fill(code));
}

/** Smooth, with some grain, so that blocks are of every length. */
function photo(width, height) {
  const [picture, grain] = [ramp(width, height), noise(width, height).data];
  for (let i = 0; i < grain.length; i++)
    if (i % 4 < 3 && i % 800 < 400) picture.data[i] = picture.data[i] * 0.7 + grain[i] * 0.3;
  return toSharp(picture);
}

describeShared('the files with a flaw outside their pixels', () => {
  const read = (name) => readShared('cases/images', name);

  test.each([
    'samsung-panorama.jpg',
    'no-eoi-zero-padded.jpg',
    'junk-before-eoi.jpg',
    'bad-marker-after-scan.jpg',
  ])('%s', (name) => {
    expectSame(read(name), read('intact.jpg'));
    for (let width = 10; width < 30; width++)
      expect(reduce(read(name), width)).toEqual(reduce(read('intact.jpg'), width));
  });

  test.each(['ztxt-bad-crc.png', 'no-iend.png', 'no-trailer.gif', 'anim-cut-last-frame.gif'])(
    '%s',
    async (name) => {
      const expected = await fromSharp(sharp(read(name), { failOn: 'none' }));
      expect(reduce(read(name)).data.equals(expected.data)).toBe(true);
    },
  );

  test('only the frame that is cut off is an error', () => {
    const frames = new ImageFrames(read('anim-cut-last-frame.gif'));
    expect(() => frames.frame(2)).toThrow(/truncated/);
    expect([1, 0].map((index) => frames.frame(index).image.partial)).toEqual([false, false]);
  });
});

describe.each([
  ['baseline', {}],
  ['baseline 4:4:4', { chromaSubsampling: '4:4:4' }],
  ['progressive', { progressive: true }],
  ['progressive 4:4:4', { progressive: true, chromaSubsampling: '4:4:4' }],
])('a %s JPEG', (_, options) => {
  let file, body;
  beforeAll(async () => {
    file = await photo(160, 96).jpeg(options).toBuffer();
    body = file.subarray(0, -2);
  });

  test.each([
    ['nothing', ''],
    ['half an end marker', 'ff'],
    ['zeros', '00'.repeat(5000)],
    ['stray bytes', `${'123456'.repeat(40)}ffd9`],
    ['an unknown marker', 'ff680102ffd9'],
    ['another start', 'ffd8ffe0'],
    ['a broken scan', 'ffda0003ff'],
    ['a restart marker', 'ffd3ffd9'],
  ])('may end in %s', (_, ending) => expectSame(join(body, hex(ending)), file));

  test('may not lack its last bytes, nor have zeros for them', () => {
    for (const size of [body.length - 2, body.length - 60, body.length >> 1]) {
      expectError(body.subarray(0, size), file, TRUNCATED);
      expectError(join(body.subarray(0, size), hex('ffd9')), file, CORRUPT);
    }
    for (const size of [body.length - 200, body.length >> 1])
      expectError(join(body.subarray(0, size), Buffer.alloc(50_000)), file, TRUNCATED);
  });
});

test('a progressive JPEG may not stop between two scans, unless it says so', async () => {
  const file = await photo(160, 96).jpeg({ progressive: true }).toBuffer();
  const coarse = file.subarray(0, file.lastIndexOf(hex('ffc4')));
  expectError(coarse, file, TRUNCATED);
  expectError(join(coarse, hex('ffd9')), file, 'whole');
});

test('a JPEG whose own last bytes are zero needs no end marker', async () => {
  const file = await toSharp(paint(256, 256, () => [128, 128, 128]))
    .jpeg()
    .toBuffer();
  expect(file.subarray(-100, -2)).toEqual(Buffer.alloc(98));
  expectSame(file.subarray(0, -2), file);
});

test('a JPEG that is read in pieces may end anyhow too', async () => {
  const picture = toSharp(noise(1100, 1000));
  for (const progressive of [false, true]) {
    const file = await picture.jpeg({ progressive, quality: 98 }).toBuffer();
    const path = `${tempDir()}/large.jpg`;
    fs.writeFileSync(path, join(file.subarray(0, -2), Buffer.alloc(600_000)));
    expect(reduce(path, 100)).toEqual(reduce(file, 100));
    fs.truncateSync(path, file.length - 9);
    expect(verdict(path, 100)).toBe(TRUNCATED);
  }
});

describe('a PNG', () => {
  const picture = { width: 2, height: 1, color: 0, rows: [0, 9, 200] };
  const intact = makePng(picture);
  const stream = zlib.deflateSync(Buffer.from(picture.rows));
  const withData = (...chunks) => join(intact.subarray(0, 33), ...chunks, pngChunk('IEND'));
  const spoiled = (chunk) => chunk.fill(~chunk.at(-1), chunk.length - 1);

  test.each(['tEXt', 'zTXt', 'iCCP', 'eXIf', 'gAMA', 'acTL', 'prVt'])(
    'may have a wrong checksum on %s, which then counts for nothing',
    (type) => {
      const chunks = [spoiled(pngChunk(type, [0, 1, 0x86, 0xa0]))];
      expectSame(makePng({ ...picture, before: chunks, after: chunks }), intact);
    },
  );

  test('may end anywhere after its last pixel', () => {
    for (let lost = 1; lost <= 20; lost++) expectSame(intact.subarray(0, -lost), intact);
    expectSame(join(intact.subarray(0, -12), hex('7fffffff00010203')), intact);
  });

  test('that lacks a pixel is refused even where decoding is put off', () => {
    const cut = intact.subarray(0, -22);
    expect(Image.MakeFromEncoded(cut)).toBeNull();
    expect(() => new ImageFrames(cut)).toThrow(/truncated/);
  });

  test('may have flaws in its stream that cost no pixels', () => {
    const [start, rest] = [stream.subarray(0, 3), stream.subarray(3)];
    for (const chunks of [
      [pngChunk('IDAT', stream.subarray(0, -4))],
      [pngChunk('IDAT', spoiled(Buffer.from(stream)))],
      [pngChunk('IDAT', zlib.deflateSync(Buffer.from([...picture.rows, 1, 2, 3])))],
      [pngChunk('IDAT', start), pngChunk('tEXt', 'a\0b'), pngChunk('IDAT', rest)],
    ])
      expectSame(withData(...chunks), intact);
  });

  test('may not have a wrong checksum on its pixels', () => {
    expectError(withData(spoiled(pngChunk('IDAT', stream))), intact, CORRUPT);
  });
});

test('a WebP may be cut in what follows its pixels, or misstate its size', async () => {
  const file = await photo(160, 96)
    .withExif({ IFD0: { Make: 'x' } })
    .webp()
    .toBuffer();
  for (const kept of [0, 3, 20]) expectSame(file.subarray(0, file.indexOf('EXIF') + kept), file);
  for (const size of [0, file.length * 2]) {
    const misstated = Buffer.from(file);
    misstated.writeUInt32LE(size, 4);
    expectSame(misstated, file);
  }
});

describeShared('with public files', () => {
  test.each([
    ['bmpsuite/g_pal8w125.bmp', 3],
    ['bmpsuite/g_pal8rle.bmp', 2],
    ['gif/sample_1.gif', 2],
  ])('%s may lack its last %i bytes', (name, most) => {
    const file = readShared('images', name);
    for (let lost = 1; lost <= most; lost++) expectSame(file.subarray(0, -lost), file);
    expectError(file.subarray(0, -most - 3), file, TRUNCATED);
  });

  test('a GIF that lacks a pixel is refused even where decoding is put off', () => {
    expect(Image.MakeFromEncoded(readShared('images/gif/sample_1.gif').subarray(0, -5))).toBeNull();
  });

  test('an ICO may be cut in a picture other than its best', () => {
    const file = readShared('images/ico/bmp-24bpp-mask.ico');
    const entry = Buffer.from(file.subarray(6, 22));
    entry.writeUInt32LE(38, 12);
    const lost = hex('0101000001002000ff000000ffff0000');
    expectSame(join(hex('000001000200'), entry, lost, file.subarray(22)), file);
  });

  test('a JPEG may not lack a component', () => {
    const file = readShared('images/jpegsuite/baseline_32x32x8_ycbcr.jpg');
    expectSame(file.subarray(0, -2), file);
    expectError(join(file.subarray(0, file.lastIndexOf(hex('ffda'))), hex('ffd9')), file, CORRUPT);
  });

  describe('the verdict on a damaged file is the same at every size', () => {
    const shared = (name) => () => readShared('images/jpegsuite', name);
    const jpeg = (options) => () => photo(160, 96).jpeg(options).toBuffer();
    const bytes = fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc.uint8Array({ maxLength: 60 }),
      fc.nat(600).map((count) => Buffer.alloc(count)),
      fc.constantFrom('ff', 'ffd9', 'ffd0', 'ff00ff00ff00', 'ffda', 'ffc4').map(hex),
    );
    // Each replaces a stretch, which may be empty or all the rest, counted from the end.
    const edits = fc.array(
      fc.record({
        at: fc.oneof(fc.nat(40), fc.noBias(fc.nat(1e6))),
        lost: fc.constantFrom(0, 1, 'as many', 'as many', 30, Infinity),
        bytes,
      }),
      { minLength: 1, maxLength: 2 },
    );

    test.each([
      ['baseline', jpeg({})],
      ['baseline 4:4:4', jpeg({ chromaSubsampling: '4:4:4', optimiseCoding: false })],
      ['restarts', shared('baseline_32x32x8_restarts.jpg')],
      ['a scan for each component', shared('baseline_32x32x8_ycbcr.jpg')],
      ['progressive', jpeg({ progressive: true })],
      ['progressive 4:4:4', jpeg({ progressive: true, chromaSubsampling: '4:4:4', quality: 98 })],
      ['progressive, with chosen scans', jpeg({ mozjpeg: true })],
      ['progressive, with restarts', shared('progressive_huffman_32x32x8_restarts.jpg')],
      ['arithmetic', shared('progressive_arithmetic_32x32x8_ycbcr_interleaved.jpg')],
      ['PNG', () => photo(60, 40).png().toBuffer()],
      ['GIF', () => photo(60, 40).gif().toBuffer()],
      ['WebP', () => toSharp(ramp(1100, 1000)).webp({ effort: 0 }).toBuffer(), 0.15],
    ])('%s', async (_, make, share = 3) => {
      const file = await make();
      const widths = widthsOf(file);
      // The size is in the header, and a change of it would change the routes.
      const header = file[0] === 0xff ? file.indexOf(hex('ffda')) : 40;
      const seen = new Set();
      fc.assert(
        fc.property(edits, (changes) => {
          const damaged = changes.reduce((before, { at, lost, bytes }) => {
            const start = before.length - (at % (Math.max(before.length - header, 0) + 1));
            const end = start + (lost === 'as many' ? bytes.length : lost);
            return join(before.subarray(0, start), bytes, before.subarray(end));
          }, file);
          const [first, ...others] = widths.map((width) => verdict(damaged, width));
          expect(others).toEqual([first, first, first]);
          const lenient = verdict(damaged, widths[3], { allowPartial: true });
          expect(lenient === 'whole').toBe(first === 'whole');
          seen.add(first === 'whole');
        }),
        { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns * share) },
      );
      expect(seen.size).toBe(2);
    });
  });
});
