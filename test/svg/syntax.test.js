// Our readers of XML, path data and style sheets, against others.

const fc = require('fast-check');
const { SaxesParser } = require('saxes');
const { Paint, Path, SVG } = require('skia-direct');
const { coverage, drawn, maxDifference, pixelAt, rgba } = require('../support/pixels');
const { svg } = require('./scenes');

const image = (markup) => SVG.parse(markup).toImage();
const [LIME, BLACK] = [
  [0, 255, 0, 255],
  [0, 0, 0, 255],
];

function accepts(read) {
  try {
    read();
    return true;
  } catch (error) {
    if (error.name === 'SkiaError' && error.code !== 'ERR_SKIA_PARSE') throw error;
    return false;
  }
}

const anyOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((list) => list.join(''));

test('markup is well formed when saxes says so', () => {
  const whole = ['<g>', '</g>', '<g/>', '<g a="1" b=\'&lt;\' />', '</a>', '<g a="1" a="2"/>', 'é'];
  const other = ['<!-- < -->', '<![CDATA[<&]]>', '<?a b?>', '&amp;', '&#x41;', '&a;', '&', '\r\n'];
  const broken = ['<', '<g', '<g a>', '<g a=1>', '<1/>', '</svg>', '<!a>', '<![CDATA[', '&#0;'];
  fc.assert(
    fc.property(fc.oneof(anyOf(...whole, ...other), anyOf(...whole, ...broken)), (content) => {
      const markup = svg(content);
      const expected = accepts(() => new SaxesParser().write(markup).close());
      expect(accepts(() => SVG.parse(markup))).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});

test('damaged markup gives a picture or a SkiaError', () => {
  const whole = Buffer.from(
    `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "<g b='&c;'/>"><!ENTITY c "1">]>${svg(
      '<style>@media all{g>a{fill:url(#a)}}</style>&a;<path id="a" d="M1 2a3 4 5 016 7z" transform="scale(2)"/>',
    )}`,
  );
  const edit = fc.tuple(
    fc.nat(whole.length - 1),
    fc.constantFrom(...Buffer.from('<>&;"\'/{}( \0e-')),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
      const bytes = Buffer.from(whole);
      for (const [at, byte] of edits) bytes[at] = byte;
      try {
        SVG.parse(bytes).toImage({ width: 8, height: 8 });
      } catch (error) {
        expect(error.code).toMatch(/^ERR_SKIA_(PARSE|LIMIT)$/);
      }
    }),
    { numRuns: 1000 },
  );
});

test('an error gives its line and column', () => {
  expect(() => SVG.parse('<svg>\n  <é a="1" a="2"/></svg>')).toThrow(
    /attribute: a at line 2, column 17/,
  );
});

test('an entity may hold elements, and an attribute references', () => {
  const doctype = `<!DOCTYPE svg [<!ENTITY n "9"><!ENTITY box "<path fill='&#108;ime' d='M0 0H&n;&#10;V&n;H0'/>">]>`;
  const picture = image(doctype + svg('&box;<g transform="translate(&n;)">&box;</g>'));
  expect([coverage(picture), pixelAt(picture, 17, 8)]).toEqual([162, LIME]);
});

test('path data is what Skia reads', () => {
  const number = fc.integer({ min: -400, max: 900 }).map((tenths) => tenths / 10);
  const spelled = fc
    .tuple(number, fc.constantFrom(' ', ',', ' , ', '\n'), fc.boolean())
    .map(([value, gap, isScientific]) => (isScientific ? value.toExponential() : value) + gap);
  const radius = fc.integer({ min: 1, max: 60 }).map((value) => `${value} `);
  const flag = fc.constantFrom('0', '1 ');
  const commands = Object.entries({ l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, m: 2, z: 0 })
    .map(([name, count]) => [name, Array(count).fill(spelled)])
    .concat([['a', [radius, radius, spelled, flag, flag, spelled, spelled]]])
    .map(([name, args]) => fc.tuple(fc.constantFrom(name, name.toUpperCase()), ...args));
  const segment = fc.oneof(...commands).map((parts) => parts.join('').replace(/[\s,]+$/, ''));
  const paint = new Paint('black').setAntiAlias(true);
  fc.assert(
    fc.property(fc.array(segment, { maxLength: 5 }), (segments) => {
      const data = `M50 40${segments.join('')}`;
      const theirs = drawn(200, 120, (canvas) => canvas.drawPath(Path.FromSVGString(data), paint));
      const [a, b] = [rgba(image(svg(`<path d="${data}"/>`))), rgba(theirs)];
      // Edges that cross or coincide are shaded in different ways.
      expect(a.filter((value, i) => Math.abs(value - b[i]) > 200).length).toBeLessThan(40);
    }),
  );
});

test.each([
  ['M0 0H9V9H0 L5', 81],
  ['M0 0H9V9H0z 5 5', 81],
  ['M0 0H9V9H0 A1 1 0 2 0 50 50', 81],
  ['L0 0H9V9H0', 0],
  ['m0,0 9-0-.0.9e1-9 0', 81],
])('"%s" is drawn up to its first error', (data, area) => {
  expect(coverage(image(svg(`<path d="${data}"/>`)))).toBeCloseTo(area, 0);
});

test.each([
  ['a{content:"}"} rect{fill:lime}', LIME],
  ["a{b:url(x'y})} rect{fill:lime}", LIME],
  ['a[b="{,"],rect{fill:lime}', LIME],
  ['/* a{ */ rect/* b */{fill:/**/lime}', LIME],
  ['<!-- @charset "x"; @keyframes a{to{fill:red}} rect{fill:lime} -->', LIME],
  ['@media screen{@layer a{rect{fill:lime}}}', LIME],
  ['@media all{a} rect{fill:lime', LIME],
  ['rect:is(a,rect){FILL : lime;;}', LIME],
  ['@media print{a{b:c} rect{fill:lime}}', BLACK],
])('the sheet %s', (sheet, color) => {
  const markup = svg(`<style><![CDATA[${sheet}]]></style><rect width="9" height="9"/>`);
  expect(pixelAt(image(markup), 4, 4)).toEqual(color);
});

test('elements share a style only if all that makes it is the same', () => {
  const part = fc.constantFrom('', 'fill="red"', 'fill="tan"', 'color="red"', 'class="a"');
  const inline = fc.constantFrom('', 'style="fill:currentColor"', 'style="opacity:.5"');
  const group = fc.array(fc.tuple(part, part, inline), { maxLength: 20 });
  const sheet = '<style>.a{fill:blue} .a>rect{color:lime}</style>';
  fc.assert(
    fc.property(group, (items) => {
      const draw = (unique) => {
        const boxes = items.map(
          ([outer, own, style], i) =>
            `<g ${outer}><rect x="${i}" width="1" height="1" ${own} ${style} ${unique(i)}/></g>`,
        );
        return rgba(image(svg(sheet + boxes.join(''), 'width="20" height="1"')));
      };
      expect(
        maxDifference(
          draw(() => ''),
          draw((i) => `stroke-width="${i}"`),
        ),
      ).toBe(0);
    }),
  );
});
