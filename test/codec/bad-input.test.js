const fc = require('fast-check');
const { Image, ImageFrames, SkiaError, probe, thumbnail } = require('skia-direct');
const { describeShared, readShared } = require('../support/shared');
const {
  DECODERS,
  fromImage,
  makePng,
  noise,
  pixelAt,
  pngChunk,
  ramp,
  thrownBy,
  toSharp,
} = require('./pictures');

const latin1 = (text) => Buffer.from(text, 'latin1');
const sample = (format) => toSharp(ramp(16, 16)).toFormat(format).toBuffer();

describe('a file that we do not read is named', () => {
  test.each([
    ['empty', () => Buffer.alloc(0)],
    ['camera raw', () => latin1('\0\0\0\x18ftypcrx \0\0\0\x01crx isom')],
    ['camera raw', () => latin1('II*\0\x10\0\0\0CR\x02\0')],
    ['camera raw', () => latin1('IIRO\x08\0\0\0')],
    ['camera raw', () => latin1('FUJIFILMCCD-RAW 0201')],
    ['JPEG XL', () => latin1('\xff\x0a\xfa\x7f\x01\x90')],
    ['JPEG XL', () => latin1('\0\0\0\x0cJXL \r\n\x87\n')],
    ['PDF', () => latin1('%PDF-1.7\n')],
    ['HTML', () => latin1('\xef\xbb\xbf\n <!DOCTYPE html><title>404</title><svg></svg>')],
    ['HTML', () => latin1('<html>\r\n<head><title>502 Bad Gateway</title></head>')],
    ['XML', () => latin1('<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>')],
    ['JSON', () => latin1('{"error":"not found"}')],
    ['MP4', () => latin1('\0\0\0\x14ftypisom\0\0\0\0mp41')],
    ['text', () => latin1('BMW makes cars, and this is not a bitmap')],
    ['not in a known', () => Buffer.alloc(100)],
  ])('%s (%#)', async (name, make) => {
    const file = await make();
    for (const read of [Image.decode, thumbnail, probe, (bytes) => new ImageFrames(bytes)]) {
      const { code, message } = thrownBy(() => read(file));
      expect(code).toBe('ERR_SKIA_UNSUPPORTED_FORMAT');
      expect(message.split(';')).toEqual([
        expect.stringContaining(name),
        expect.stringContaining('PNG, JPEG, WebP, GIF, BMP, ICO, WBMP, AVIF, HEIC and TIFF'),
      ]);
    }
    expect(Image.MakeFromEncoded(file)).toBeNull();
  });
});

describe.each(Object.entries(DECODERS))('%s', (_, decode) => {
  const codeOf = (...args) => thrownBy(() => decode(...args)).code;

  test.each(['png', 'jpeg', 'webp', 'gif', 'avif', 'tiff'])(
    'holds a %s to maxPixels',
    async (format) => {
      const file = await sample(format);
      expect(decode(file, { maxPixels: 256 }).width).toBe(16);
      expect(thrownBy(() => decode(file, { maxPixels: 255, allowPartial: true }))).toMatchObject({
        code: 'ERR_SKIA_LIMIT',
        message: expect.stringMatching(/16x16.*255.*maxPixels/),
      });
    },
  );

  test.each([
    [30000, 30000],
    [2 ** 31 - 1, 2 ** 31 - 1],
    [2_000_000, 1],
  ])('refuses %ix%i from the header', (width, height) => {
    const file = makePng({ width, height, rows: [0] });
    expect(codeOf(file)).toBe('ERR_SKIA_LIMIT');
    expect(codeOf(file, { maxPixels: Infinity })).toBe('ERR_SKIA_LIMIT');
    expect(probe(file)).toMatchObject({ width, height });
    expect(Image.MakeFromEncoded(file)).toBeNull();
  });

  test('notices any changed byte of the chunks that a PNG needs', () => {
    const before = [pngChunk('PLTE', [1, 2, 3, 4, 5, 6])];
    const file = makePng({ width: 2, height: 2, color: 3, rows: [0, 0, 1, 0, 1, 0], before });
    const whole = decode(file).data;
    const endChunk = file.length - 12;
    for (let at = 0; at < file.length; at++) {
      const changed = Buffer.from(file);
      changed[at] ^= 0x10;
      // A greater length for the pixel data looks like a file that was cut off after it.
      const inLength = at < file.indexOf('IDAT') && at >= file.indexOf('IDAT') - 4;
      if (at >= endChunk) expect(decode(changed).data).toEqual(whole);
      else if (!inLength)
        expect([at, thrownBy(() => decode(changed)).name]).toEqual([at, 'SkiaError']);
    }
  });

  test('keeps the rows of a PNG that come before the damage', () => {
    const file = makePng({ width: 1, height: 3, color: 0, rows: [0, 9, 7, 9, 0, 9] });
    expect(codeOf(file)).toBe('ERR_SKIA_CORRUPT_IMAGE');
    expect([...decode(file, { allowPartial: true }).data]).toEqual([
      9, 9, 9, 255, 0, 0, 0, 0, 0, 0, 0, 0,
    ]);
  });

  test('shows half an interlaced PNG coarsely', async () => {
    const picture = ramp(200, 200);
    const file = await toSharp(picture).png({ progressive: true, compressionLevel: 0 }).toBuffer();
    const shown = pixelAt(
      decode(file.subarray(0, file.length / 3), { allowPartial: true }),
      199,
      199,
    );
    pixelAt(picture, 199, 199).forEach((value, c) =>
      expect(Math.abs(shown[c] - value)).toBeLessThan(9),
    );
  });

  test('notices a JPEG with a stretch missing, and forgives padding', async () => {
    const file = await toSharp(noise(64, 64)).jpeg().toBuffer();
    const holed = Buffer.concat([file.subarray(0, 1000), file.subarray(1500)]);
    expect(codeOf(holed)).toBe('ERR_SKIA_CORRUPT_IMAGE');
    expect(decode(holed, { allowPartial: true }).width).toBe(64);
    const padded = Buffer.concat([
      file.subarray(0, -2),
      Buffer.alloc(300),
      file.subarray(-2),
      latin1('more'),
    ]);
    expect(decode(padded).data).toEqual(decode(file).data);
  });

  test('refuses a JPEG of endless scans', async () => {
    const file = await toSharp(ramp(16, 16)).jpeg({ progressive: true }).toBuffer();
    const last = file.lastIndexOf(latin1('\xff\xda'));
    const scan = file.subarray(file.lastIndexOf(latin1('\xff\xda'), last - 1), last);
    const endless = Buffer.concat([file.subarray(0, last), ...Array(600).fill(scan)]);
    expect(codeOf(endless, { allowPartial: true })).toBe('ERR_SKIA_LIMIT');
  });
});

describeShared('small files of each format', () => {
  const FILES = [
    'pngsuite/basi3p02.png',
    'pngsuite/oi9n0g16.png',
    'jpegsuite/baseline_32x32x8_restarts.jpg',
    'jpegsuite/progressive_huffman_32x32x8_ycbcr_2x2_1x1_1x1.jpg',
    'webp/2-color.webp',
    'webp/lossy_alpha.webp',
    'webp/simple-gray.webp',
    'gifsuite/animation.gif',
    'gif/sample_1.gif',
    'bmpsuite/g_pal1.bmp',
    'ico/smile.ico',
  ].map((name) => [name, readShared('images', name)]);
  // Run-length coded, 4 by 2: a run, the end of a row, four literal pixels, and the end.
  const RLE_BMP =
    '424d4a000000000000003e000000280000000400000002000000010008000100' +
    '00000c00000000000000000000000200000000000000ff00000000ff0000' +
    '04010000' +
    '000400010001' +
    '0001';
  FILES.push(['a compressed BMP', Buffer.from(RLE_BMP, 'hex')]);
  FILES.push(['a WBMP', Buffer.from([0, 0, 9, 2, 0xaa, 0x80, 0x55, 0])]);

  const READERS = [
    (file, options) => Image.decode(file, options),
    (file, options) => thumbnail(file, { width: 3, format: 'raw', ...options }),
    (file, options) => [...new ImageFrames(file, options)].at(-1).image,
  ];

  // Thousands of errors are thrown here, and their stacks would take most of the time.
  const { stackTraceLimit } = Error;
  beforeAll(() => void (Error.stackTraceLimit = 0));
  afterAll(() => void (Error.stackTraceLimit = stackTraceLimit));

  /** A result or a SkiaError that blames the file; anything else fails the test. */
  function outcome(read, ...args) {
    try {
      return read(...args);
    } catch (error) {
      if (!(error instanceof SkiaError && /IMAGE|FORMAT|LIMIT/.test(error.code))) throw error;
      return error;
    }
  }

  test.each(FILES)('every prefix of %s is an error, flagged, or the whole picture', (_, file) => {
    const pixelsOf = (result) => result.data ?? fromImage(result).data;
    const unnoticed = [];
    for (const read of READERS) {
      expect(read(file, { allowPartial: true }).partial).toBe(false);
      // Cut between two frames, a GIF or WebP is a shorter animation.
      const frames =
        read === READERS[2] ? [...new ImageFrames(file)].map(({ image }) => image) : [];
      const wholes = [read(file), ...frames].map(pixelsOf);
      for (let size = 0; size < file.length; size++) {
        const strict = outcome(read, file.subarray(0, size));
        const lenient = outcome(read, file.subarray(0, size), { allowPartial: true });
        const named = strict.code === 'ERR_SKIA_TRUNCATED_IMAGE' || size < 4;
        const right = strict.code
          ? named && (lenient.code || lenient.partial)
          : !lenient.partial && wholes.some((whole) => whole.equals(pixelsOf(strict)));
        if (!right) unnoticed.push(`${size} ${strict.code}`);
      }
    }
    expect(unnoticed).toEqual([]);
  });

  test.each(FILES)('%s with changed bytes gives a picture or an error', (_, file) => {
    const edits = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 4,
    });
    fc.assert(
      fc.property(edits, fc.boolean(), (changes, allowPartial) => {
        const changed = Buffer.from(file);
        for (const [at, value] of changes) changed[at] = value;
        for (const read of READERS) {
          expect(outcome(read, changed, { allowPartial, maxPixels: 1e6 })).toBeDefined();
        }
      }),
    );
  });
});
