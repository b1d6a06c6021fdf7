// A little of everything, for comparing one way of hosting the package with another.

const skia = require('skia-direct');

const { AlphaType, Font, FontMgr, Image, Paint, ParagraphBuilder, PixelFormat } = skia;
const { noise, drawn, rgba } = require('../support/pixels');

const SIDE = 48;
const picture = (draw) => drawn(SIDE, SIDE, draw);

const withPixels = (format, options) =>
  picture((canvas) => {
    canvas.clear('oklch(70% 0.1 200)');
    canvas.drawPixels([1, 1], noise(40 * 40 * 4), 40, 40, format, options);
  });

/** Returns lists of pixel values by name. They do not depend on the installed fonts. */
async function sample() {
  const reduced = async (format, side = 400) => {
    const photo = drawn(side, side, (canvas) =>
      canvas.drawPixels([0, 0], noise(6 * 6 * 3), 6, 6, PixelFormat.rgb888, { targetWidth: side }),
    );
    const file = await photo.encodeAsync({ format, quality: 95 });
    return (await skia.thumbnailAsync(file, { width: 21, format: 'raw' })).data;
  };
  const blended = withPixels(PixelFormat.rgba8888);
  const fonts = new FontMgr({ inherit: false });
  const builder = new ParagraphBuilder({ textStyle: { fontSize: 14, color: 'navy' } }, fonts);
  const paragraph = builder.addText('To office, שלום').build().layout(SIDE);
  const font = new Font(fonts.legacyMakeTypeface(null), 30);

  const results = {
    blended: rgba(blended),
    enlarged: rgba(withPixels(PixelFormat.bgra8888, { targetWidth: 90 })),
    shrunk: rgba(withPixels(PixelFormat.rgb888, { targetWidth: 17 })),
    opaque: rgba(withPixels(PixelFormat.rgba8888, { alphaType: AlphaType.Opaque })),
    png: rgba(Image.decode(blended.encode())),
    pngThumbnail: await reduced('png'),
    jpegThumbnail: await reduced('jpeg'),
    // Small, because an emulated processor is slowest at this.
    webpThumbnail: await reduced('webp', 48),
    paragraph: rgba(picture((canvas) => canvas.drawParagraph(paragraph, 0, 0))),
    string: rgba(picture((canvas) => canvas.drawString('Ag', 2, 32, font, new Paint()))),
  };
  return Object.fromEntries(Object.entries(results).map(([name, bytes]) => [name, [...bytes]]));
}

module.exports = { sample };

if (require.main === module) sample().then((results) => console.log(JSON.stringify(results)));
