const fc = require('fast-check');
const { SVG } = require('skia-direct');
const { DOMMatrix, Image, createCanvas } = require('skia-direct/canvas');
const { askChromium, describeWithChromium } = require('../support/chromium');

const markup = (body, root = '') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200" ${root}>${body}</svg>`;
function pixelsOf(body, root) {
  const context = createCanvas(400, 200).getContext('2d');
  context.drawImage(Object.assign(new Image(), { src: Buffer.from(markup(body, root)) }), 0, 0);
  return Buffer.from(context.getImageData(0, 0, 400, 200).data);
}

/** The drawn width of a black bar with this style, in a document whose root has 20px text. */
function barWidth(style) {
  const row = pixelsOf(
    `<g font-size="10"><rect height="1" style="${style}"/></g>`,
    'font-size="20"',
  );
  let sum = 0;
  for (let x = 0; x < 400; x++) sum += row[x * 4 + 3] / 255;
  return sum;
}

function readBack(attribute, text) {
  const context = createCanvas(1, 1).getContext('2d');
  context[attribute] = text;
  return context[attribute];
}

const ABSOLUTE = ['30px', '1in', '2cm', '20mm', '80Q', '30pt', '3pc', 'calc(1in - 2 * 3pt)'];
const RELATIVE = ['3em', '3rem', '10%', 'calc(50% - 2em)', 'min(10%, 1in)', 'clamp(1px, 9em, 5pc)'];

describeWithChromium('against Chromium', () => {
  test('lengths have its sizes in SVG, DOMMatrix and fonts', () => {
    const lengths = [...ABSOLUTE, ...RELATIVE, 'smaller'];
    const expected = askChromium(`${JSON.stringify(lengths)}.map((length) => {
      document.documentElement.style.fontSize = '20px';
      document.body.innerHTML = '<div style="width:400px;font-size:10px"><p></p></div>';
      const bar = document.querySelector('p');
      bar.style.cssText = length === 'smaller' ? 'font-size:smaller;width:40em' : 'width:' + length;
      return bar.getBoundingClientRect().width;
    })`);
    for (const [i, length] of lengths.entries()) {
      const style = length === 'smaller' ? 'font-size:smaller;width:40em' : `width:${length}`;
      expect(barWidth(style)).toBeCloseTo(expected[i], 0);
      if (!ABSOLUTE.includes(length)) continue;
      expect(new DOMMatrix(`translate(${length})`).e).toBeCloseTo(expected[i], 1);
      expect(parseFloat(readBack('font', `${length} serif`))).toBeCloseTo(expected[i], 1);
    }
  }, 180_000);
});

test.each([
  ['10vw', 40],
  ['10vh', 20],
  ['10vmin', 20],
  ['10dvmax', 40],
  ['calc(10vw + 1rem)', 60],
  ['calc(1px + 1deg)', 0],
  ['10parsecs', 0],
])('a width of %s is %d pixels', (length, pixels) => {
  expect(barWidth(`width:${length}`)).toBeCloseTo(pixels, 1);
});

describe('var()', () => {
  test('finds a fallback at any depth', () => {
    expect(barWidth(`width:${'var(--no, '.repeat(40)}calc((((7px))))${')'.repeat(40)}`)).toBe(7);
    expect(barWidth('--a:var(--no);--b:4px;width:var(--a, calc(var(--b) * 2))')).toBe(8);
  });

  test('is unset by a circle or by runaway growth', () => {
    expect(barWidth('width:5px;--a:var(--b);--b:var(--a);width:var(--a)')).toBe(0);
    const doubling = Array.from(
      { length: 60 },
      (_, i) => `--v${i}:var(--v${i + 1}) var(--v${i + 1})`,
    );
    expect(barWidth(`${doubling.join(';')};--v60:1px;width:var(--v0)`)).toBe(0);
  });
});

test('a style sheet survives comments, strings and what it cannot read', () => {
  const sheet = `@charset "x"; @media print { rect { width: 1px } }
    @media only screen and (prefers-color-scheme:light) { rect/* } */ {
      content: "};/*"; 12; & a { width: 2px } WIDTH : /* ; */ 9px ! important; width: 3px`;
  const drawn = pixelsOf(`<style><![CDATA[${sheet}]]></style><rect height="1"/>`);
  expect(drawn.equals(pixelsOf('<rect height="1" width="9"/>'))).toBe(true);
});

test.each([
  'grayscale(1)',
  'sepia(60%)',
  'hue-rotate(.3turn)',
  'invert(.8)',
  'opacity(calc(1 / 2))',
])('%s gives one colour in SVG and on a canvas', (filter) => {
  const context = createCanvas(1, 1).getContext('2d');
  Object.assign(context, { filter, fillStyle: '#c84' }).fillRect(0, 0, 1, 1);
  const drawn = pixelsOf(`<rect width="9" height="9" fill="#c84" filter="${filter}"/>`);
  const { data } = context.getImageData(0, 0, 1, 1);
  expect([...data]).not.toEqual([0xcc, 0x88, 0x44, 255]);
  for (const [i, value] of data.entries()) expect(Math.abs(value - drawn[i])).toBeLessThan(3);
});

// A comment keeps a value off the fast paths.
describe('the fast paths agree with the tokenizer', () => {
  const agree = (attribute, texts) =>
    fc.assert(
      fc.property(texts, (text) => {
        expect(readBack(attribute, text)).toBe(readBack(attribute, `/**/${text}`));
      }),
    );

  test('on dimensions', () => {
    agree('letterSpacing', fc.stringMatching(/^-?\d{1,6}(\.\d{1,6})?(px|pt|em|%|)$/));
  });

  test('on transforms', () => {
    const calls = /^((translate|scale|rotate|skewX) ?\(-?\d(\.\d)?([, ]\d\d?){0,2}\)[, ]?){1,3}$/;
    const drawn = (list) => pixelsOf(`<rect width="30" height="20" transform="${list}"/>`);
    fc.assert(
      fc.property(fc.stringMatching(calls), (list) => drawn(list).equals(drawn(`/**/${list}`))),
      { numRuns: 40 },
    );
  });

  test('on colours', () => {
    agree('fillStyle', fc.stringMatching(/^#[0-9a-fA-F]{3,8}$/));
    agree(
      'fillStyle',
      fc.stringMatching(/^rgba?\(\d{1,3}, ?\d{1,3},\d{1,3}(, [01]?\.\d{1,3})?\)$/),
    );
  });
});

test('a name too long for the tokenizer is refused', () => {
  const sheet = `<style>svg { content: '' ${'a'.repeat(1e6)} }</style>`;
  expect(() => SVG.parse(markup(sheet))).toThrow('name that is too long');
});
