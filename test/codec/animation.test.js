// The frames of APNG, GIF and WebP files, which one mechanism composes.

const { execFileSync } = require('node:child_process');
const fc = require('fast-check');
const sharp = require('sharp');
const { AlphaType, Image, ImageFrames, probe, thumbnail } = require('skia-direct');
const { describeWithTool } = require('../support/optional');
const { describeShared, readShared, sharedPath } = require('../support/shared');
const { makeApng, playApng } = require('./apng');
const {
  difference,
  fromImage,
  fromSharp,
  noise,
  pngChunk,
  thrownBy,
  toSharp,
} = require('./pictures');

const framesOf = (file, options) =>
  new ImageFrames(file, { alphaType: AlphaType.Unpremul, ...options });
const pictureAt = (frames, index) => fromImage(frames.frame(index).image);

const whole = { left: 0, top: 0, width: 9, height: 7, dispose: 0, blend: 0 };
const SIMPLE = {
  width: 9,
  height: 7,
  color: 2,
  depth: 8,
  frames: [1, 2, 3].map((seed) => ({ ...whole, seed })),
};

describe('an APNG', () => {
  test('of any kind shows what the specification says, in any order', () => {
    const patch = fc.record({
      area: fc.option(fc.tuple(fc.nat(), fc.nat(), fc.nat(), fc.nat()), { freq: 3 }),
      dispose: fc.nat(2),
      blend: fc.nat(1),
      seed: fc.nat(9999),
    });
    const kinds = { 0: [1, 4, 8, 16], 2: [8, 16], 3: [1, 2, 8], 4: [8, 16], 6: [8, 8, 16] };
    const files = fc.record({
      width: fc.integer({ min: 1, max: 20 }),
      height: fc.integer({ min: 1, max: 12 }),
      kind: fc.constantFrom(
        ...Object.entries(kinds).flatMap(([color, depths]) => depths.map((d) => [+color, d])),
      ),
      interlaced: fc.boolean(),
      poster: fc.nat(1),
      patches: fc.array(patch, { minLength: 1, maxLength: 6 }),
    });
    fc.assert(
      fc.property(files, fc.array(fc.nat()), ({ kind, patches, ...rest }, jumps) => {
        const { width, height, poster } = rest;
        const place = ({ area, ...frame }, index) => {
          if (!area || (index === 0 && !poster))
            return { ...frame, left: 0, top: 0, width, height };
          const [left, top] = [area[0] % width, area[1] % height];
          const size = {
            width: 1 + (area[2] % (width - left)),
            height: 1 + (area[3] % (height - top)),
          };
          return { ...frame, left, top, ...size };
        };
        const file = { ...rest, color: kind[0], depth: kind[1], frames: patches.map(place) };
        const [frames, expected] = [framesOf(makeApng(file)), playApng(file)];
        expect(frames.length).toBe(patches.length);
        for (const index of [...patches.keys(), ...jumps.map((jump) => jump % patches.length)])
          expect(difference(pictureAt(frames, index), expected[index]).max).toBeLessThan(2);
      }),
      { numRuns: 2 * fc.readConfigureGlobal().numRuns },
    );
  });

  test('gives durations and loops', () => {
    const delays = [
      [1, 3],
      [7, 0],
      [0, 9],
    ];
    const frames = SIMPLE.frames.map((frame, i) => ({ ...frame, delay: delays[i] }));
    expect(framesOf(makeApng({ ...SIMPLE, frames, plays: 2 }))).toMatchObject({
      format: 'png',
      durations: [333, 70, 0],
      loops: 2,
    });
    expect(framesOf(makeApng(SIMPLE)).loops).toBe(Infinity);
  });

  test('as a still picture is its default image, even if that is no frame', async () => {
    const file = makeApng({ ...SIMPLE, poster: 77 });
    const poster = await fromSharp(file);
    expect(probe(file).frames).toBe(3);
    expect(fromImage(Image.decode(file))).toEqual(poster);
    expect(thumbnail(file, { format: 'raw' }).data).toEqual(poster.data);
    expect(difference(pictureAt(framesOf(file), 0), playApng(SIMPLE)[0]).max).toBeLessThan(0.01);
  });

  test('fails at a frame that lies outside the picture, and not before', () => {
    const outside = { ...whole, left: 1, seed: 1 };
    const frames = framesOf(makeApng({ ...SIMPLE, frames: SIMPLE.frames.with(1, outside) }));
    expect(thrownBy(() => frames.frame(1)).code).toBe('ERR_SKIA_CORRUPT_IMAGE');
    expect(frames.frame(0).image.partial).toBe(false);
  });

  test('has the frames that it holds, whatever it promises', () => {
    const file = makeApng(SIMPLE);
    pngChunk('acTL', [255, 255, 255, 255, 0, 0, 0, 0]).copy(file, 33);
    expect([...framesOf(file)]).toHaveLength(3);
  });
});

describe.each(['png', 'gif', 'webp'])('an animated %s that is cut off', (format) => {
  const raw = { width: 9, height: 21, channels: 4, pageHeight: 7 };
  const make = () =>
    format === 'png'
      ? makeApng(SIMPLE)
      : sharp(noise(9, 21).data, { raw }).toFormat(format, { lossless: true }).toBuffer();

  test('keeps the frames before the cut, and reports the one with it', async () => {
    const file = await make();
    const expected = [0, 1, 2].map((index) => pictureAt(framesOf(file), index));
    let shortened = 0;
    for (let size = Math.floor(file.length / 2); size < file.length; size++) {
      const cut = file.subarray(0, size);
      const [frames, lenient] = [framesOf(cut), framesOf(cut, { allowPartial: true })];
      const isPartial = [...lenient].map(({ image }) => image.partial);
      isPartial.forEach((partial, index) => {
        if (partial) expect(thrownBy(() => frames.frame(index)).code).toMatch(/TRUNCATED/);
        else expect(pictureAt(frames, index).data.equals(expected[index].data)).toBe(true);
      });
      expect(thumbnail(cut, { format: 'raw' }).data.equals(expected[0].data)).toBe(true);
      if (!isPartial.includes(true) && frames.length < 3) shortened++;
    }
    // Only an APNG says how many frames it has. The others can be cut between two unnoticed.
    expect(shortened).toBeLessThanOrEqual({ png: 0, gif: 6, webp: 2 }[format]);
  });
});

test('a GIF of any palette, interlaced or not, is as in sharp', async () => {
  const side = fc.integer({ min: 1, max: 200 });
  const options = fc.record({
    colours: fc.constantFrom(2, 4, 16, 256),
    progressive: fc.boolean(),
    dither: fc.nat(1),
  });
  await fc.assert(
    fc.asyncProperty(side, side, side, options, async (width, height, grain, gif) => {
      const picture = toSharp(noise(grain, grain, { alpha: true })).resize(width, height);
      const file = await picture.gif({ ...gif, effort: 1 }).toBuffer();
      expect(difference(pictureAt(framesOf(file), 0), await fromSharp(file)).max).toBe(0);
    }),
    { numRuns: 30 },
  );
});

// Work that grew as the square of the frames would take minutes here.
test('a very long GIF whose frames are all undone can be read', () => {
  const frame = Buffer.from('21f9040d010001002c0000000001000100000202440100', 'hex');
  const start = Buffer.from('47494638396102000100800000ff0000000000', 'hex');
  const frames = framesOf(Buffer.concat([start, ...Array(300_000).fill(frame)]));
  expect([...pictureAt(frames, 299_999).data]).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
});

describeShared('public animations', () => {
  const entries = JSON.parse(readShared('formats/expected.json')).filter(({ file }) =>
    file.startsWith('animated/'),
  );

  test.each(entries.map((entry) => [entry.file, entry]))('%s', async (name, entry) => {
    const file = readShared('formats', name);
    const frames = framesOf(file);
    const { delay, loop } = await sharp(file).metadata();
    expect(frames).toMatchObject({
      length: entry.frames,
      durations: delay,
      loops: loop || Infinity,
    });
    const { data, width } = await fromSharp(sharp(file, { animated: true }));
    const size = data.length / frames.length;
    for (let index = 0; index < frames.length; index++) {
      const page = {
        data: data.subarray(index * size).subarray(0, size),
        width,
        height: entry.height,
      };
      const ours = pictureAt(frames, index);
      // sharp clears to this file's background colour, and browsers to nothing.
      if (name.includes('bgnd')) page.data = page.data.map((value, i) => ours.data[i | 3] && value);
      if (!ours.data.equals(page.data)) expect(difference(ours, page).max).toBeLessThanOrEqual(1);
    }
  });

  describeWithTool('ffmpeg', 'of the APNG kind', (ffmpeg) => {
    test.each([
      'images/apng/ball.png',
      'images/apng/dispose_op_none_region.png',
      'images/apng/dispose_op_previous.png',
      'images/apng/delay.png',
      'cases/images/apng.png',
    ])('%s is as in FFmpeg', (name) => {
      const args = ['-v', 'error', '-i', sharedPath(name), '-vsync', '0', '-pix_fmt', 'rgba'];
      const all = execFileSync(ffmpeg, [...args, '-f', 'rawvideo', '-'], {
        env: { ...process.env, LD_PRELOAD: '' },
      });
      const frames = framesOf(readShared(name));
      const { width, height, length } = frames;
      const size = width * height * 4;
      expect(length * size).toBe(all.length);
      for (let index = 0; index < length; index++) {
        const data = all.subarray(index * size, (index + 1) * size);
        expect(difference(pictureAt(frames, index), { data, width, height }).max).toBeLessThan(2);
      }
    });
  });
});
