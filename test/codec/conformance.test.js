const { Image, ImageFrames, SkiaError, probe, thumbnail } = require('skia-direct');
const { describeShared, readShared } = require('../support/shared');
const { HAS_LIBHEIF } = require('./heif-files');
const {
  DECODERS,
  difference,
  fromImage,
  fromSharp,
  premultiplied,
  thrownBy,
  toSharp,
} = require('./pictures');

const ROUTES = {
  ...DECODERS,
  'Image.decode, premultiplied': (file) => fromImage(Image.decode(file)),
  'Image.MakeFromEncoded': (file) => fromImage(Image.MakeFromEncoded(file)),
};

/** The 4x4 block averages that expected.json gives. */
function gridOf({ data, width, height }) {
  const grid = [];
  for (let block = 0; block < 16; block++) {
    const span = (index, side) => [(index * side) >> 2, ((index + 1) * side) >> 2];
    const [left, right] = span(block % 4, width);
    const [top, bottom] = span(block >> 2, height);
    const sums = [0, 0, 0, 0];
    for (let y = top; y < bottom; y++) {
      for (let i = (y * width + left) * 4; i < (y * width + right) * 4; i++) {
        sums[i & 3] += premultiplied(data, i);
      }
    }
    grid.push(...sums.map((sum) => sum / (right - left) / (bottom - top)));
  }
  return grid;
}

function expectValues(picture, entry) {
  const sizes = [
    [entry.width, entry.height],
    [entry.altWidth, entry.altHeight],
  ];
  expect(sizes).toContainEqual([picture.width, picture.height]);
  const answers = [entry.grid, entry.altGrid, entry.pixels, entry.altPixels].filter(Boolean);
  if (answers.length === 0) return;
  const values = entry.grid
    ? gridOf(picture)
    : [...picture.data].map((_, i) => premultiplied(picture.data, i));
  const gaps = answers.map((answer) =>
    Math.max(...values.map((value, i) => Math.abs(Math.round(value) - answer[i]))),
  );
  expect(Math.min(...gaps)).toBeLessThanOrEqual(entry.tolerance);
}

// Legal files that we refuse, and an illegal one that we show, as docs/images.md states.
const REFUSED = /no-data\.gif|_dnl\.jpg|x12_grayscale\.jpg$/;
const isRefused = ({ file, valid, optional }) =>
  valid ? optional && REFUSED.test(file) : !file.endsWith('invalid-colors.gif');

describeShared('the conformance files', () => {
  const entries = ['images', 'formats'].flatMap((set) =>
    JSON.parse(readShared(set, 'expected.json')).map((entry) => ({ ...entry, set })),
  );
  const named = (list) =>
    list.map((entry) => [entry.file, entry, () => readShared(entry.set, entry.file)]);
  const readable = entries.filter(
    (entry) => entry.valid && !isRefused(entry) && (HAS_LIBHEIF || !entry.file.startsWith('heic')),
  );

  test.each(named(readable))('%s', (_, entry, read) => {
    const file = read();
    const routes = Object.values(entry.width * entry.height > 1e6 ? DECODERS : ROUTES);
    const [first, ...others] = routes.map((decode) => decode(file));
    expectValues(first, entry);
    for (const other of others) {
      if (!other.data.equals(first.data))
        expect(difference(other, first).max).toBeLessThanOrEqual(1.01);
    }
    const facts = probe(file);
    expect(facts).toMatchObject({ width: first.width, height: first.height });
    expect([entry.frames, entry.altFrames]).toContain(facts.frames);
    if (facts.frames > 1) expect([...new ImageFrames(file)]).toHaveLength(facts.frames);
  });

  const large = readable.filter(({ width, height }) => Math.min(width, height) >= 100);
  test.each(named(large))('%s, reduced', async (_, entry, read) => {
    const file = read();
    const whole = toSharp(DECODERS.thumbnail(file));
    for (const shrink of entry.width > 1000 ? [10] : [2.5, 10]) {
      const small = thumbnail(file, { width: Math.round(entry.width / shrink), format: 'raw' });
      const ideal = await fromSharp(
        whole.clone().resize(small.width, small.height, { fit: 'fill' }),
      );
      expect(difference(small, ideal).mean).toBeLessThan(3.5);
    }
  });

  test.each(named(entries.filter(isRefused)))('%s is refused', (_, entry, read) => {
    for (const decode of Object.values(DECODERS)) {
      const error = thrownBy(() => decode(read()));
      expect(error).toBeInstanceOf(SkiaError);
      expect(error.code).toMatch(
        entry.file.startsWith('truncated') ? /TRUNCATED/ : /CORRUPT|UNSUPPORTED_FORMAT/,
      );
    }
  });

  const cutOff = entries.filter(({ file, lenient }) => lenient && file.startsWith('truncated'));
  test.each(named(cutOff))('%s shows in part on request', (_, { width, height }, read) => {
    expect(Image.decode(read(), { allowPartial: true }).partial).toBe(true);
    const result = thumbnail(read(), { allowPartial: true, format: 'raw' });
    expect(result).toMatchObject({ width, height, partial: true });
    expect(new Set(result.data).size).toBeGreaterThan(100);
  });
});
