const fs = require('node:fs');
const path = require('node:path');
const zlib = require('node:zlib');
const fc = require('fast-check');
const sharp = require('sharp');
const { AlphaType, Image, SVG, probe, thumbnail, thumbnailAsync } = require('skia-direct');
const { runInChild } = require('../support/child');
const { arimo } = require('../support/fonts');
const { coverage, drawn, pixelAt, rgba } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const { EXPORTS, FEATURES } = require('./exports');
const { BROWSER_SCENES, SCENES, quadrants, svg } = require('./scenes');

const image = (markup) => SVG.parse(markup).toImage();
const code = (name, message = /./) =>
  expect.objectContaining({ code: `ERR_SKIA_${name}`, message: expect.stringMatching(message) });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
const DISC = svg('<circle cx="10" cy="5" r="5" fill="red"/>', 'viewBox="0 0 20 10"');

test.each([
  ['viewBox="0 0 20 10"', 20, 10],
  ['viewBox="0,0,20,10" width="100%" height="100%"', 20, 10],
  ['viewBox="0 0 20 10" height="30"', 60, 30],
  ['width="1in" height="72pt"', 96, 96],
  ['style="width: 2em; height: 5px"', 32, 5],
  ['', 300, 150],
])('the size of <svg %s>', (attributes, width, height) => {
  expect(SVG.parse(svg('', attributes))).toMatchObject({ width, height });
});

test('renders at any size, to an image or a canvas', async () => {
  const document = SVG.parse(DISC);
  const large = document.toImage({ width: 400 });
  expect([large.width(), large.height()]).toEqual([400, 200]);
  expect(coverage(large) / (Math.PI * 100 ** 2)).toBeCloseTo(1, 2);
  expect(rgba(await document.toImageAsync({ height: 200 }))).toEqual(rgba(large));
  const surface = drawn(100, 100, (canvas) => document.render(canvas, [20, 0, 100, 100]));
  expect(coverage(surface) / (Math.PI * 20 * 50)).toBeCloseTo(1, 1);
  await expect(document.toImageAsync({ signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  expect(() => document.toImage({ width: 0 })).toThrow(RangeError);
  document.dispose();
  expect(() => document.toImage()).toThrow(code('DISPOSED'));
});

describe('encodings', () => {
  const markup = svg(
    '<style>.é€ { fill: lime }</style><rect id="x" class="é€" width="9" height="9"/><use href="#x"/>',
  );
  const declared = (name, text = markup) => `<?xml version="1.0" encoding="${name}"?>\r\n${text}`;
  const text = (content) => svg(`<text y="50" font-size="40">${content}</text>`);
  test.each(
    Object.entries({
      'UTF-8 with a mark': Buffer.from(`\ufeff${markup}`),
      'UTF-16LE that claims UTF-8': Buffer.from(`\ufeff${declared('UTF-8')}`, 'utf16le'),
      'UTF-16BE without a mark': Buffer.from(declared('UTF-16'), 'utf16le').swap16(),
      'UTF-8 that claims UTF-16': Buffer.from(`\n${declared('utf-16')}`),
      gzip: zlib.gzipSync(markup),
      'a doctype with entities': Buffer.from(
        `<!-- a --><!DOCTYPE svg [<!ENTITY c "lime"><!ENTITY s 'fill:&c;'>]>${svg('<rect width="9" height="9" style="&s;"/>')}`,
      ),
      'a prefix': Buffer.from(
        '<s:svg xmlns:s="http://www.w3.org/2000/svg"><s:rect width="9" height="9" fill="lime"/><x:rect xmlns:x="x" width="9" height="9"/></s:svg>',
      ),
    }),
  )('%s', (_, bytes) => expect(pixelAt(Image.decode(bytes), 4, 4)).toEqual([0, 255, 0, 255]));

  test('a declared code page is used, and an undeclared one is not guessed', () => {
    const bytes = Buffer.from(declared('windows-1252', text('\xe9\x80')), 'latin1');
    expect(rgba(image(bytes))).toEqual(rgba(image(text('é€'))));
    expect(() => image(Buffer.from(text('\xe9'), 'latin1'))).toThrow(
      code('PARSE', /not valid utf-8/),
    );
  });
});

test('an embedded font is used, for that document alone', () => {
  const font = fs.readFileSync(arimo('latin-700-normal.woff2'));
  const face = `<style>@font-face { font-family: Own; src: url(data:font/ttf;base64,${font.toString('base64')}) }</style>`;
  const text = (attributes) => `<text y="50" font-size="40" ${attributes}>Hello</text>`;
  const bold = rgba(image(svg(text('font-family="Arimo" font-weight="bold"'))));
  expect(rgba(image(svg(face + text('font-family="Own"'))))).toEqual(bold);
  expect(rgba(image(svg(text('font-family="Own"'))))).not.toEqual(bold);
});

test('reads no file that it names, and says what it left out', () => {
  const file = path.join(tempDir(), 'a.png');
  fs.writeFileSync(file, quadrants());
  const document = SVG.parse(
    svg(
      `<image href="${file}"/><image href="file://${file}"/><foreignObject width="9" height="9"><img xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>`,
    ),
  );
  expect(coverage(document.toImage())).toBe(0);
  expect(document.warnings).toEqual([
    expect.stringContaining(file),
    expect.stringContaining('file://'),
    expect.stringContaining('foreignObject'),
  ]);
  expect(() =>
    SVG.parse(`<!DOCTYPE svg [<!ENTITY e SYSTEM "${file}">]>${svg('<text>&e;</text>')}`),
  ).toThrow(code('PARSE', /external entity/));
});

test.each([
  ['a path', 'logo.svg', 'PARSE', /not a path/],
  ['a cut-off file', DISC.slice(0, -6), 'PARSE', /unclosed tag: svg at line 1/],
  ['HTML', '<html></html>', 'PARSE', /root is <html>/],
  ['no size', svg('', 'width="0" height="5"'), 'PARSE', /size is 0 by 5/],
  [
    'a damaged image',
    svg(`<image href="data:image/png;base64,${quadrants().subarray(0, 60).toString('base64')}"/>`),
    'TRUNCATED_IMAGE',
    /image in the SVG/,
  ],
  ['deep nesting', svg('<g>'.repeat(1e5) + '</g>'.repeat(1e5)), 'LIMIT', /levels/],
  [
    'a long use chain',
    svg(times(999, (i) => `<use id="a${i}" href="#a${i + 1}"/>`)),
    'LIMIT',
    /levels/,
  ],
  [
    'multiplying uses',
    svg(times(30, (i) => `<g id="a${i}">${`<use href="#a${i + 1}"/>`.repeat(4)}</g>`)),
    'LIMIT',
    /expands/,
  ],
  [
    'multiplying patterns',
    svg(
      times(
        20,
        (i) =>
          `<pattern id="a${i}" width="1" height="1">${`<circle r="9" fill="url(#a${i + 1})"/>`.repeat(9)}</pattern>`,
      ) + '<circle r="9" fill="url(#a0)"/>',
    ),
    'LIMIT',
    /expands/,
  ],
  [
    'a doubling filter',
    svg(`<filter id="f">${'<feBlend/>'.repeat(60)}</filter><circle r="9" filter="url(#f)"/>`),
    'LIMIT',
    /filter/,
  ],
  [
    'multiplying entities',
    `<!DOCTYPE svg [<!ENTITY a0 "x">${times(9, (i) => `<!ENTITY a${i + 1} "${`&a${i};`.repeat(10)}">`)}]>${svg('&a9;')}`,
    'LIMIT',
    /entities/,
  ],
  [
    'countless dashes',
    svg('<circle r="99" stroke="red" stroke-dasharray=".000001"/>'),
    'LIMIT',
    /dashes/,
  ],
  ['deep CSS', svg(`<style>${'@media all{'.repeat(999)}</style>`), 'LIMIT', /CSS/],
  [
    'slow selectors',
    svg(`<style>x ${'~ g '.repeat(30)}{ fill: red }</style>${'<g/>'.repeat(200)}`),
    'LIMIT',
    /selectors/,
  ],
])('refuses %s', (_, markup, name, message) =>
  expect(() => SVG.parse(markup)).toThrow(code(name, message)),
);

test('a clip of many shapes', () => {
  const squares = times(
    3000,
    (i) => `<rect x="${(i % 100) * 2}" y="${Math.floor(i / 100) * 2}" width="1" height="1"/>`,
  );
  expect(
    coverage(
      image(
        svg(
          `<clipPath id="c">${squares}</clipPath><rect width="100" height="99" clip-path="url(#c)"/>`,
        ),
      ),
    ),
  ).toBeCloseTo(1500, 0);
});

test('a mask that refers to itself is applied once, as in browsers', () => {
  const document = SVG.parse(
    svg(
      '<mask id="m"><rect width="5" height="9" fill="#fff" mask="url(#m)"/></mask><rect width="9" height="9" mask="url(#m)"/>',
    ),
  );
  expect(coverage(document.toImage())).toBeCloseTo(45, 0);
  expect(document.warnings).toEqual([expect.stringContaining('circular')]);
});

test('any value in any attribute gives a picture or a SkiaError', () => {
  const values = [
    '',
    '0',
    '-1',
    '1e38',
    '-3e38',
    '1e-40',
    '1e9',
    '50%',
    'none',
    'url(#a)',
    '#a',
    'inherit',
    'scale(1e30)',
    '0 0 1e-30 1e30',
    'constructor',
    'var(--a)',
  ];
  const scenes = Object.values({ ...SCENES, ...BROWSER_SCENES, ...EXPORTS, ...FEATURES });
  fc.assert(
    fc.property(
      fc.constantFrom(...scenes),
      fc.array(fc.tuple(fc.nat(120), fc.constantFrom(...values)), { minLength: 4 }),
      (scene, edits) => {
        const replacements = new Map(edits);
        let index = -2;
        const markup = scene.replace(/="[^"]*"/g, (whole) =>
          replacements.has(index++) ? `="${replacements.get(index - 1)}"` : whole,
        );
        try {
          expect(SVG.parse(markup).toImage({ width: 50, height: 30 }).width()).toBe(50);
        } catch (error) {
          if (error.name !== 'SkiaError') throw error;
          expect(error.code).not.toBe('ERR_SKIA_INTERNAL');
        }
      },
    ),
  );
});

describe('as an image file', () => {
  const bytes = Buffer.from(DISC);

  test('probe and decode', async () => {
    expect(probe(bytes)).toMatchObject({ format: 'svg', width: 20, height: 10, hasAlpha: true });
    expect(rgba(await Image.decodeAsync(bytes))).toEqual(rgba(image(DISC)));
    expect(Image.decode(bytes, { alphaType: AlphaType.Unpremul }).alphaType()).toBe(
      AlphaType.Unpremul,
    );
    expect(() => Image.decode(bytes, { maxPixels: 199 })).toThrow(code('LIMIT'));
    expect(() => probe(Buffer.from(`<html>${DISC}</html>`))).toThrow(
      code('UNSUPPORTED_FORMAT', /HTML/),
    );
  });

  test('a thumbnail is rendered at its own size, not scaled', async () => {
    const file = path.join(tempDir(), 'large');
    fs.writeFileSync(file, DISC + ' '.repeat(2 ** 21));
    const options = { width: 200, height: 200, fit: 'cover', enlarge: true };
    const made = thumbnail(file, options);
    expect(made).toMatchObject({ width: 200, height: 200, format: 'png' });
    expect(await thumbnailAsync(file, options)).toEqual(made);
    const alpha = await sharp(made.data).extractChannel('alpha').raw().toBuffer();
    expect(alpha.filter((value) => value > 0 && value < 255).length).toBeLessThan(1000);
    const vast = Buffer.from(DISC.replace('viewBox', 'width="2e6" viewBox'));
    expect(thumbnail(vast, { width: 64 })).toMatchObject({ width: 64, height: 32 });
  });
});

test('its libraries load on first use', () => {
  const loaded = runInChild(() => {
    const { SVG } = require('skia-direct');
    const has = () => Object.keys(require.cache).some((file) => /css-select/.test(file));
    const parse = (sheet) => SVG.parse(`<svg><style>${sheet}</style><g/></svg>`) && has();
    return [has(), parse('g {}'), parse('svg > g {}')];
  });
  expect(loaded).toEqual([false, false, true]);
});
