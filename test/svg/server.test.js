// What a server needs of SVG: little memory, a free event loop, and limits above real drawings.

const fs = require('node:fs');
const path = require('node:path');
const { Image, SVG, thumbnailAsync } = require('skia-direct');
const { loadImage } = require('skia-direct/canvas');
const { runInChild } = require('../support/child');
const { withCode } = require('../support/fonts');
const { SANITIZED } = require('../support/optional');
const { coverage, pixelAt } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const { SMALL_HEAP, circles, compressed, rules } = require('./large');
const { PNG_URL, svg } = require('./scenes');

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** Draws a file in a process with a small heap, and gives the error or the bytes that it took. */
function underSmallHeap(bytes) {
  const file = path.join(tempDir(), 'large.svgz');
  fs.writeFileSync(file, bytes);
  const draw = async (name) => {
    const { peakMegabytes } = require('./test/support/peak-memory');
    const { thumbnailAsync } = require('skia-direct');
    await thumbnailAsync(Buffer.from('<svg><circle r="1"/></svg>'), { width: 64 });
    const before = peakMegabytes();
    return thumbnailAsync(name, { width: 64 }).then(
      () => ({ bytes: (peakMegabytes() - before) * 2 ** 20 }),
      ({ code, message }) => ({ code, message }),
    );
  };
  return runInChild(draw, { args: [file], flags: [SMALL_HEAP] });
}

test('a simple element takes at most 500 bytes, none of them on the heap', () => {
  const count = 500_000;
  const { bytes } = underSmallHeap(circles(count));
  expect(bytes / count).toBeLessThan(SANITIZED ? Infinity : 500);
});

test.each([
  ['selectors', () => rules(900_000)],
  ['text of a style sheet', () => compressed(`<style>/*${' '.repeat(1e8)}*/</style>`)],
])('%s that would not fit the heap get an error', (_, make) => {
  const error = { code: 'ERR_SKIA_LIMIT', message: expect.stringContaining('heap') };
  expect(underSmallHeap(make())).toEqual(error);
});

/** Makes each reading of the clock a millisecond later, so that a slice is a fixed amount of work. */
async function turnsDuring(work) {
  let [now, turns, isDone] = [0, 0, false];
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => now++);
  const count = () => isDone || (turns++, setImmediate(count));
  setImmediate(count);
  try {
    await work();
    return turns;
  } finally {
    isDone = true;
    clock.mockRestore();
  }
}

const LARGE = {
  elements: () => '<circle r="1"/>'.repeat(30_000),
  'elements that are never drawn': () => `<defs>${'<circle r="1"/>'.repeat(400_000)}</defs>`,
  'one path': () => `<path d="M0 0${' 12.5 34.5'.repeat(200_000)}"/>`,
  'one polygon': () => `<polygon points="${' 12.5 34.5'.repeat(200_000)}"/>`,
  'one style sheet': () => `<style>${times(5000, (i) => `.a${i}{fill:red}`)}</style>`,
  'one list of selectors': () => `<style>${times(10_000, (i) => `.a${i},`)}a{fill:red}</style>`,
  markers: () => `<marker id="m"/><path marker-mid="url(#m)" d="M0 0${' 1 2'.repeat(30_000)}"/>`,
  'character references': () => `<desc>${'&#10;'.repeat(5e6)}</desc>`,
};

test.each(Object.entries(LARGE))('the event loop runs while reading %s', async (_, make) => {
  const markup = Buffer.from(svg(make()));
  expect(await turnsDuring(() => SVG.parseAsync(markup))).toBeGreaterThan(8);
});

test('documents that are read at once take turns', async () => {
  const markup = Buffer.from(svg(LARGE.elements()));
  const alone = await turnsDuring(() => SVG.parseAsync(markup));
  const together = await turnsDuring(() =>
    Promise.all([1, 2, 3].map(() => SVG.parseAsync(markup))),
  );
  expect(together).toBeGreaterThan(2.5 * alone);
});

test('the deepest document and the longest filter fit the stack of another thread', async () => {
  const filter = `<filter id="f">${'<feColorMatrix/><feOffset dx=".1"/>'.repeat(128)}</filter>`;
  const nested = (content) => '<svg x=".01">'.repeat(235) + content + '</svg>'.repeat(235);
  const document = await SVG.parseAsync(
    svg(filter + nested('<rect width="150" height="99" filter="url(#f)"/>')),
  );
  expect(pixelAt(await document.toImageAsync(), 50, 50)).toEqual([0, 0, 0, 255]);
});

describe.each(
  Object.entries({
    'SVG.parseAsync': SVG.parseAsync,
    'Image.decodeAsync': (bytes, options) => Image.decodeAsync(bytes, options),
    thumbnailAsync: (bytes, options) => thumbnailAsync(bytes, { width: 200, ...options }),
    loadImage,
  }),
)('%s', (_, read) => {
  test('its signal stops the parsing', async () => {
    // Parsing to the end would find the fault.
    const cutOff = Buffer.from(svg('<g/>'.repeat(900_000)).slice(0, -1));
    const controller = new AbortController();
    setImmediate(() => controller.abort(new Error('Enough')));
    await expect(read(cutOff, { signal: controller.signal })).rejects.toThrow('Enough');
  });

  test('it reads the bytes as they were at the call', async () => {
    const bytes = circles(3);
    const reading = read(bytes);
    bytes.fill(0);
    await expect(reading).resolves.toBeDefined();
  });

  test('`formats` reaches the pictures inside', async () => {
    const bytes = Buffer.from(svg(`<image href="${PNG_URL}"/>`));
    await read(bytes, { formats: ['svg', 'png'] });
    await expect(read(bytes, { formats: ['svg'] })).rejects.toEqual(
      withCode('ERR_SKIA_UNSUPPORTED_FORMAT'),
    );
  });
});

test('the async form gives the same picture', async () => {
  const document = await SVG.parseAsync(svg(`<image href="${PNG_URL}"/>`));
  expect(pixelAt(document.toImage(), 2, 2)).toEqual([255, 200, 90, 255]);
});

test.each([
  ['lines', (lines) => lines.map((d) => `<path d="${d}"/>`).join('')],
  ['one path', (lines) => `<path d="${lines.join('')}"/>`],
])('graph paper of 850 dashed %s on a 7016x9933 page is drawn', (_, join) => {
  const lines = Array.from({ length: 850 }, (_, i) =>
    i < 350 ? `M${20 * i + 10} 0V9933` : `M0 ${19 * (i - 350) + 10}H7016`,
  );
  const paper = svg(
    `<g fill="none" stroke="#000" stroke-dasharray="4">${join(lines)}</g>`,
    'width="7016" height="9933"',
  );
  const inked = (350 * 9933 + 500 * 7016) / 2;
  const share = coverage(SVG.parse(paper).toImage({ width: 877 })) / (inked / 64);
  expect(Math.abs(share - 1)).toBeLessThan(0.15);
});

test.each([
  ['a tag of spaces', `<g${' '.repeat(1e6)}/>`, /spaces/],
  ['a path of spaces', `<path d="M0 0${' '.repeat(1e6)}1 1"/>`, /spaces/],
  ['a long transform', `<g transform="${'scale(1)'.repeat(1e5)}"/>`, /transform/],
  ['a long list of dashes', `<g stroke-dasharray="${'1 '.repeat(1e6)}"/>`, /stroke-dasharray/],
  ['a long rule', `<style>svg{${'/**/fill:red;'.repeat(2e4)}}</style>`, /tokens/],
  ['many attributes', `<g ${times(5000, (i) => `a${i}="" `)}/>`, /attributes/],
])('%s, which has no place for a pause, is refused', (_, content, message) => {
  expect(() => SVG.parse(svg(content))).toThrow(withCode('ERR_SKIA_LIMIT'));
  expect(() => SVG.parse(svg(content))).toThrow(message);
});
