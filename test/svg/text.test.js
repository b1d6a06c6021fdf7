// The rules of text that Chromium does not follow or cannot show, and text that is odd or enormous.

const fc = require('fast-check');
const { SVG } = require('skia-direct');
const { runInChild } = require('../support/child');
const { inkBox } = require('../support/fonts');
const { coverage, drawn, pixelAt, rgba } = require('../support/pixels');
const { svg } = require('./scenes');

const parse = (content) =>
  SVG.parse(svg(content, 'width="200" height="120" font-family="Arimo" font-size="40"'));
const picture = (content) => drawn(200, 120, (canvas) => parse(content).render(canvas));
const expectSame = (a, b) => {
  expect(coverage(picture(a))).toBeGreaterThan(20);
  expect(Buffer.compare(rgba(picture(a)), rgba(picture(b)))).toBe(0);
};
const text = (content, attributes = '') => `<text x="10" y="60" ${attributes}>${content}</text>`;
const label = (html, box = 'width="200" height="120"') =>
  `<foreignObject ${box}><div xmlns="http://www.w3.org/1999/xhtml">${html}</div></foreignObject>`;

describe('a decoration', () => {
  const at = (content) => pixelAt(picture(content), 15, 64);

  test('has the paint of the element that declares it', () => {
    const inner = (attributes) => `<tspan fill="red" ${attributes}>H</tspan>`;
    const outer = 'fill="blue" text-decoration="underline"';
    expect(at(text(inner(''), outer))).toEqual([0, 0, 255, 255]);
    expect(at(text(inner('text-decoration="none"'), outer))).toEqual([0, 0, 255, 255]);
    expect(at(text(inner('text-decoration="underline"'), outer))).toEqual([255, 0, 0, 255]);
  });

  test("has the text's paint if an ancestor declares it", () => {
    const content = `<g fill="red" text-decoration="underline">${text('H', 'fill="lime"')}</g>`;
    expect(at(content)).toEqual([0, 255, 0, 255]);
  });
});

test('tref gives the characters of its target, without their styles', () => {
  const target = '<defs><text id="t">a<tspan fill="red">b</tspan></text></defs>';
  expectSame(target + text('<tref href="#t">no</tref>c'), text('abc'));
});

test('textPath takes a path of its own, any shape, and either side', () => {
  const on = (attributes) => `<text><textPath ${attributes}>Hi</textPath></text>`;
  const line = '<line id="l" x1="190" y1="60" x2="10" y2="60"/>';
  expectSame(on('path="M10 60H190"'), text('Hi'));
  expectSame(line + on('href="#l" side="right"'), text('Hi'));
  expectSame(line + on('href="#l" path="M10 60H190"'), text('Hi'));
  expect(coverage(picture(on('href="#none"')))).toBe(0);
});

test('an angle with a unit turns nothing', () =>
  expectSame(text('Hi', 'rotate="20mm"'), text('Hi')));

test('an inner element has its own opacity', () => {
  const [whole, half] = [1, 0.5].map((opacity) =>
    coverage(picture(text(`<tspan opacity="${opacity}">a<tspan>b</tspan></tspan>`))),
  );
  expect(half / whole).toBeCloseTo(0.5, 1);
});

test('a long text ends where the widths of its letters say', () => {
  // In Arimo's units, of which an em has 2048.
  const step = (1479 / 2048) * 40;
  for (const count of [255, 256, 257, 5000]) {
    const letters = 'H'.repeat(count);
    const content = `<text x="${100 - count * step}" y="60">${letters}</text>`;
    expect(Math.abs(inkBox(picture(content))[2] - 97)).toBeLessThanOrEqual(2);
  }
});

test('a long list gives each character its position', () => {
  for (const separator of [' ', ',', '\n']) {
    const xs = [...Array(999).fill(-1234.5), 10].join(separator);
    expectSame(`<text x="${xs}" y="60">${'H'.repeat(1000)}</text>`, text('H'));
  }
});

test('warns of what it leaves out', () => {
  expect(parse(text('a', 'style="text-shadow: 1px 1px red; inline-size: 9px"')).warnings).toEqual([
    'text-shadow is not drawn',
    'A <text> is not wrapped',
  ]);
});

test.each([
  ['one text', text('a b '.repeat(5e4))],
  ['characters placed one by one', text('ab'.repeat(5e3), 'rotate="5"')],
  ['one label', label('a b '.repeat(1e4))],
])('the async form pauses inside %s, and a signal stops it there', async (_, content) => {
  const controller = new AbortController();
  const parsing = SVG.parseAsync(svg(content), { signal: controller.signal });
  setImmediate(() => controller.abort());
  await expect(parsing).rejects.toMatchObject({ name: 'AbortError' });
});

test('a text that would not fit the heap is refused', () => {
  const code = runInChild(
    () => {
      try {
        require('skia-direct').SVG.parse(`<svg><text rotate="5">${'a'.repeat(6e5)}</text></svg>`);
      } catch (error) {
        return error.message;
      }
    },
    { flags: ['--max-old-space-size=64'] },
  );
  expect(code).toMatch(/heap/);
});

describe('HTML', () => {
  test('warns of what it leaves out', () => {
    const html = '<img src="a.png"/><table><tr><td>a</td></tr></table><p style="float:left"/>';
    expect(parse(label(html)).warnings).toEqual([
      '<img> in <foreignObject> is not drawn',
      '<table> in <foreignObject> is laid out roughly',
      'The CSS property float is ignored in <foreignObject>',
    ]);
  });

  test('narrows a label that is a little too wide, and warns of one that is cut off', () => {
    // The word is 115.5 pixels wide, and its ink ends 3 pixels before that.
    const within = (width) => label('HHHH', `width="${width}" height="50"`);
    expect(inkBox(picture(within(100)))[2]).toBeLessThan(99);
    expect(coverage(picture(within(100))) / coverage(picture(within(120)))).toBeCloseTo(0.87, 1);
    expect(parse(within(93)).warnings).toEqual([]);
    expect(parse(within(92)).warnings).toEqual([expect.stringContaining('cut off')]);
  });

  test('wraps any words within its box, and loses none', () => {
    const word = fc.stringMatching(/^[HILT]{1,4}$/);
    const inkOf = (html, width) =>
      picture(
        label(`<div style="font-size:10px;width:${width}px;font-kerning:none">${html}</div>`),
      );
    fc.assert(
      fc.property(
        fc.array(word, { minLength: 1, maxLength: 9 }),
        fc.integer({ min: 32, max: 120 }),
        (words, width) => {
          const html = words.map((each, i) => (i % 3 ? each : `<span>${each}</span>`)).join(' ');
          const wrapped = inkOf(html, width);
          expect(inkBox(wrapped)[2]).toBeLessThanOrEqual(width + 1);
          expect(coverage(wrapped) / coverage(inkOf(words.join('<br/>'), 200))).toBeCloseTo(1, 0.5);
        },
      ),
      { numRuns: 40 },
    );
  });
});

describe('any values in any place give a picture', () => {
  const number = fc.constantFrom(
    '0',
    '-1',
    '7',
    '1e-30',
    '3e38',
    '-3e38',
    '1e999',
    '50%',
    '1e30em',
    'auto',
    '',
    '1 2 3',
  );
  const words = fc.constantFrom(
    'a b',
    ' ',
    'fi',
    'שלום',
    'مرحبا',
    '日本',
    '👩‍🚀',
    '\u0301',
    '\n',
    '\u202e',
    'ß\u00ad',
    '\u2028',
  );
  const settings = (numeric, fixed, write) =>
    fc
      .array(fc.oneof(fc.tuple(fc.constantFrom(...numeric), number), fc.constantFrom(...fixed)), {
        maxLength: 4,
      })
      .map((pairs) => write(Object.entries(Object.fromEntries(pairs))));
  const tree = (tags, attributes) =>
    fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        words,
        fc
          .tuple(fc.constantFrom(...tags), attributes, fc.array(tie('node'), { maxLength: 3 }))
          .map(
            ([tag, own, children]) => `<${tag} ${own}>${children.join('')}</${tag.split(' ')[0]}>`,
          ),
      ),
    })).node;
  const FONT = [
    'font-size',
    'letter-spacing',
    'word-spacing',
    'opacity',
    'font-size-adjust',
    'font-stretch',
  ];
  const COMMON = [
    ['direction', 'rtl'],
    ['unicode-bidi', 'bidi-override'],
    ['white-space', 'pre-wrap'],
    ['text-decoration', 'underline'],
    ['font-variant', 'small-caps'],
  ];

  function check(contents) {
    let drew = 0;
    const property = fc.property(contents, (content) => {
      try {
        drew += Number(coverage(picture(content)) > 0);
      } catch (error) {
        if (error.code !== 'ERR_SKIA_LIMIT') throw error;
      }
    });
    fc.assert(property, { numRuns: 300 });
    expect(drew).toBeGreaterThan(50);
  }

  test('in SVG', () => {
    const attributes = settings(
      [...FONT, 'x', 'y', 'dx', 'dy', 'rotate', 'textLength', 'baseline-shift', 'startOffset'],
      [
        ...COMMON,
        ['writing-mode', 'tb'],
        ['lengthAdjust', 'spacingAndGlyphs'],
        ['text-anchor', 'end'],
        ['side', 'right'],
      ],
      (pairs) => pairs.map(([name, value]) => `${name}="${value}"`).join(' '),
    );
    const inner = tree(
      ['tspan', 'tspan', 'textPath path="M0 0Q90 90 200 0M9 9h0"', 'textPath path="M-3e38 0H3e38"'],
      attributes,
    );
    check(
      fc
        .tuple(attributes, inner, inner)
        .map(([own, a, b]) => `<text transform="translate(60 60)" ${own}>${a}${b}</text>`),
    );
  });

  test('in HTML', () => {
    const displays = ['flex', 'inline-block', 'table-cell', 'table-row', 'inline', 'list-item'];
    const attributes = settings(
      [
        ...FONT,
        'width',
        'height',
        'max-width',
        'margin',
        'padding',
        'line-height',
        'vertical-align',
        'border-radius',
        'border-width',
      ],
      [
        ...COMMON,
        ...displays.map((name) => ['display', name]),
        ['background', 'red'],
        ['border-style', 'solid'],
        ['overflow', 'hidden'],
        ['text-align', 'justify'],
        ['overflow-wrap', 'anywhere'],
        ['flex-direction', 'column'],
      ],
      (pairs) => `style="${pairs.map(([name, value]) => `${name}:${value}`).join(';')}"`,
    );
    const inner = tree(['div', 'span', 'br', 'ol', 'li', 'sub'], attributes);
    check(fc.tuple(inner, inner).map((parts) => label(parts.join(''))));
  });
});
