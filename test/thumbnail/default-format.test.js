const { probe, thumbnail } = require('skia-direct');
const { HAS_LIBHEIF } = require('../codec/heif-files');
const { ramp, toSharp } = require('../codec/pictures');
const { describeShared, readShared } = require('../support/shared');

const formatsFor = (file) =>
  [false, true].map((lossless) => {
    const { data, format } = thumbnail(file, { width: 16, lossless });
    expect(probe(data).format).toBe(format);
    return format;
  });

test.each([
  ['avif', ['avif', 'avif']],
  ['tiff', ['png', 'png']],
])('the thumbnail of a %s is by default, and if lossless, %j', async (input, formats) => {
  expect(formatsFor(await toSharp(ramp(20, 20)).toFormat(input).toBuffer())).toEqual(formats);
});

(HAS_LIBHEIF ? describeShared : describe.skip)('a HEIC file', () => {
  test.each([
    ['RGB_8__29x100.heif', ['jpeg', 'png']],
    ['RGBA_8__128x128.heif', ['png', 'png']],
  ])('%s gives %j', (name, formats) => {
    expect(formatsFor(readShared('formats/heic', name))).toEqual(formats);
  });
});
