// Long base64 is kept from the tokenizer. The same file, percent-encoded, goes through it.

const fs = require('node:fs');
const { SVG } = require('skia-direct');
const { INTER } = require('../support/fonts');

const font = fs.readFileSync(INTER);
const base64 = `data:font/woff2;base64,${font.toString('base64')}`;
const escaped = `data:font/woff2,${font.toString('hex').replace(/../g, '%$&')}`;

const draw = (sheet) =>
  SVG.parse(
    `<svg xmlns="http://www.w3.org/2000/svg" width="120" height="40">
      <style>${sheet} text { font: 30px Own; fill: teal }</style><text y="30">Ragg</text>
    </svg>`,
  )
    .toImage()
    .encode({ format: 'png' });

const face = (source) => `@font-face { src: ${source}; font-family: Own }`;
const expected = draw(face(`url("${escaped}")`));

test('the embedded font changes the picture', () => {
  expect(draw('').equals(expected)).toBe(false);
});

test.each([
  ['bare', face(`url(${base64})`)],
  ['quoted', face(`url("${base64}") format('woff2')`)],
  ['spaced', face(`url( '${base64}' )`)],
  ['continued on another line', face(`url("${base64.replace(/.{900}/, '$&\\\n')}")`)],
  ['after one that is no font', face(`url(${base64.slice(0, 999)}), url(${base64})`)],
  ['after two in a comment', `/* url(${base64}) url(${base64}) */ ${face(`url(${base64})`)}`],
  ['after two in a string', `a { b: "url(${base64}) url(${base64})" } ${face(`url(${base64})`)}`],
])('a font in base64, %s', (_, sheet) => {
  expect(draw(sheet).equals(expected)).toBe(true);
});
