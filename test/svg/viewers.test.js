// Our reading of SVG, and the SVG that we write, against Chromium and librsvg.

const fs = require('node:fs');
const { SaxesParser } = require('saxes');
const sharp = require('sharp');
const sk = require('skia-direct');
const { askChromium, describeWithChromium, difference } = require('../support/chromium');
const { describeWithNoto, noto } = require('../support/fonts');
const { drawn, maxDifference, rgba } = require('../support/pixels');
const { BROWSER_SCENES, SCENES, quadrants } = require('./scenes');

const { AlphaType, BlendMode, ClipOp, Font, Image, Paint, SVG, SVGCanvas, Shader, TileMode } = sk;

function paint(color, settings = {}) {
  const result = new Paint();
  result.setAntiAlias(true);
  result.setColor(color);
  for (const [name, value] of Object.entries(settings)) result[`set${name}`](value);
  return result;
}

const discs = (mode) => (canvas) => {
  canvas.drawCircle(70, 60, 50, paint('orange'));
  canvas.clipRect([0, 30, 200, 120]);
  canvas.drawCircle(120, 60, 50, paint('#08fc', { BlendMode: BlendMode[mode] }));
};

/** Each with the number of images that its markup should need. */
const DRAWINGS = {
  strokes: [
    0,
    (canvas) => {
      const stroke = { Style: Paint.Style.Stroke, StrokeWidth: 8 };
      canvas.drawRoundRect([10, 10, 90, 70], 20, 20, paint('teal', stroke));
      canvas.drawArc([100, 10, 190, 100], 20, 250, true, paint('#f008'));
      canvas.drawLine(
        10,
        100,
        190,
        110,
        paint('black', { ...stroke, PathEffect: sk.PathEffect.MakeDash([10, 5], 0) }),
      );
    },
  ],
  clips: [
    0,
    (canvas) => {
      for (let i = 0; i < 300; i++)
        canvas.clipPath(sk.Path.Circle(100 + (i % 2) * 20, 60, 70), true);
      canvas.rotate(20, 100, 60);
      canvas.clipRect([90, 40, 130, 80], ClipOp.Difference, true);
      canvas.drawColor('purple');
    },
  ],
  gradients: [
    0,
    (canvas) => {
      const colors = ['red', '#00f8', 'lime'];
      const fill = (box, shader) => canvas.drawRect(box, paint('black', { Shader: shader }));
      fill(
        [0, 0, 100, 60],
        Shader.MakeLinearGradient([0, 0], [40, 20], colors, [0, 0.2, 1], TileMode.Mirror),
      );
      fill(
        [100, 0, 200, 60],
        Shader.MakeRadialGradient([150, 30], 40, colors, null, TileMode.Clamp),
      );
      canvas.translate(0, 60);
      fill(
        [0, 0, 200, 60],
        Shader.MakeTwoPointConicalGradient(
          [80, 30],
          10,
          [100, 30],
          70,
          colors,
          null,
          TileMode.Clamp,
        ),
      );
    },
  ],
  images: [
    1,
    (canvas) => {
      const image = Image.decode(quadrants());
      canvas.drawImage(image, 5, 5);
      canvas.drawImageRect(image, [8, 4, 24, 12], [50, 5, 114, 37], paint('#0008'));
      canvas.drawRect(
        [0, 60, 200, 120],
        paint('black', { Shader: image.makeShader(TileMode.Repeat, TileMode.Repeat) }),
      );
    },
  ],
  layers: [
    1,
    (canvas) => {
      canvas.saveLayer(null, paint('#0008'));
      discs('DstOut')(canvas);
      canvas.restore();
      canvas.drawCircle(
        160,
        60,
        20,
        paint('red', { ImageFilter: sk.ImageFilter.MakeBlur(4, 4, TileMode.Decal) }),
      );
    },
  ],
  ...Object.fromEntries(
    ['Multiply', 'Clear', 'Src', 'DstOver', 'SrcIn'].map((mode) => [
      mode,
      [Number(mode === 'SrcIn'), discs(mode)],
    ]),
  ),
};

function markupOf(draw, options) {
  const canvas = SVGCanvas.Make(200, 120, options);
  draw(canvas);
  return canvas.toSVG();
}

const straight = (source) => rgba(source, AlphaType.Unpremul);
const librsvg = (markup) => sharp(Buffer.from(markup)).ensureAlpha().raw().toBuffer();

/** Edges may differ: at most 1.5% of the channels by more than 32, and 2 of 255 on average. */
function expectAlike(ours, theirs) {
  const { mean, far } = difference(straight(ours), theirs);
  // A sparse drawing would be that close to nothing at all.
  const most = Math.min(0.015, difference(Buffer.alloc(theirs.length), theirs).far / 2);
  expect({ mean, far, most, isAlike: mean < 2 && far < most }).toMatchObject({ isAlike: true });
}

describe('writing', () => {
  test.each(Object.entries(DRAWINGS))(
    '%s, as librsvg and we read it',
    async (_, [images, draw]) => {
      const markup = markupOf(draw);
      expect(markup.split('<image').length - 1).toBe(images);
      expectAlike(drawn(200, 120, draw), await librsvg(markup));
      expectAlike(drawn(200, 120, draw), straight(SVG.parse(markup).toImage()));
    },
  );

  test.each([
    ['a blur that ignores the matrix', { MaskFilter: sk.MaskFilter.MakeBlur(0, 8, false) }],
    ['a filtered hairline', { Stroke: true, ColorFilter: sk.ColorFilter.MakeLinearToSRGBGamma() }],
  ])('%s keeps its width in pixels', async (_, settings) => {
    const draw = (canvas) => canvas.drawRect([40.5, 30.5, 160.5, 90.5], paint('black', settings));
    const written = await librsvg(markupOf(draw));
    expect(maxDifference(straight(drawn(200, 120, draw)), written)).toBeLessThanOrEqual(2);
  });

  test('text stays text, unless outlines are asked for', async () => {
    const text = `</text><script>"a" & 'b'`;
    const draw = (canvas) => canvas.drawString(text, 5, 60, new Font(null, 16), paint('navy'));
    const seen = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ name }) => seen.push(name));
    parser.on('text', (content) => content.trim() && seen.push(content));
    parser.write(markupOf(draw)).close();
    expect(seen).toEqual(['svg', 'text', text]);
    const outlines = markupOf(draw, { textAsPaths: true });
    expect(outlines).not.toContain('<text');
    expectAlike(drawn(200, 120, draw), await librsvg(outlines));
  });

  describeWithNoto('with a hostile font', () => {
    test('its name stays text', () => {
      const name = `"><a b='&`;
      const utf16 = (text) => Buffer.from(text, 'utf16le').swap16().toString('latin1');
      const file = fs
        .readFileSync(noto('NotoSans-Regular'), 'latin1')
        .replaceAll(utf16('Noto Sans'), () => utf16(name));
      const font = new Font(sk.Typeface.MakeFromData(Buffer.from(file, 'latin1')), 16);
      const families = [];
      const parser = new SaxesParser();
      parser.on('opentag', ({ attributes }) => families.push(attributes['font-family']));
      parser.write(markupOf((canvas) => canvas.drawString('a', 5, 60, font, paint('red')))).close();
      expect(families).toEqual([undefined, `'"><a b=\\'&', sans-serif`]);
    });
  });

  test('shaped text keeps its characters', () => {
    const document = SVG.parse('<svg><text y="20">office</text><text y="50">مرحبا</text></svg>');
    const markup = markupOf((canvas) => document.render(canvas));
    expect(markup).toMatch(/>office<\/text>[^]*direction="rtl"[^>]*>مرحبا</);
  });

  test('drawing goes on after toSVG, and clearing drops what was there', () => {
    const canvas = SVGCanvas.Make(10, 10);
    canvas.drawCircle(5, 5, 5, paint('red'));
    expect(canvas.toSVG()).toContain('#ff0000');
    canvas.clear('blue');
    expect(canvas.toSVG()).toMatch(/<svg[^>]*>\n<rect[^>]*#0000ff"\/>\n<\/svg>/);
  });
});

function chart(series) {
  const echarts = require('echarts');
  const instance = echarts.init(null, null, {
    renderer: 'svg',
    ssr: true,
    width: 400,
    height: 300,
  });
  const axes = series.type === 'pie' ? {} : { xAxis: { data: ['a', 'b', 'c'] }, yAxis: {} };
  const data = [3, 8, 5].map((value) => ({ value, name: `No. ${value}` }));
  instance.setOption({
    animation: false,
    textStyle: { fontFamily: 'Noto Sans' },
    title: { text: 'Sales & more' },
    legend: {},
    ...axes,
    series: { ...series, data },
  });
  const markup = instance.renderToSVGString();
  instance.dispose();
  return markup;
}

describeWithChromium('reading, against Chromium', () => {
  const colorStops = [
    { offset: 0, color: 'rgba(255,0,0,0.8)' },
    { offset: 1, color: 'transparent' },
  ];
  const documents = Object.entries({
    ...SCENES,
    ...BROWSER_SCENES,
    'an ECharts pie': chart({ type: 'pie', itemStyle: { shadowBlur: 10, shadowColor: '#0008' } }),
    'an ECharts area': chart({
      type: 'line',
      label: { show: true },
      areaStyle: { color: { type: 'linear', x: 0, y: 0, x2: 0, y2: 1, colorStops } },
    }),
  });
  let pictures;
  beforeAll(() => {
    pictures = askChromium(`Promise.all(${JSON.stringify(documents)}.map(async ([, markup]) => {
      const image = new Image();
      await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: 'data:image/svg+xml,' + encodeURIComponent(markup) }));
      const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
      canvas.getContext('2d').drawImage(image, 0, 0);
      return canvas.toDataURL();
    }))`);
  }, 180_000);

  test.each(documents.map(([name, markup], i) => [name, markup, i]))('%s', async (_, markup, i) => {
    const document = SVG.parse(markup);
    expect(document.warnings).toEqual([]);
    const theirs = await sharp(Buffer.from(pictures[i].split(',')[1], 'base64'))
      .ensureAlpha()
      .raw()
      .toBuffer();
    expectAlike(document.toImage(), theirs);
  });
});
