const { execFileSync } = require('node:child_process');
const sharp = require('sharp');
const { ColorSpace, ColorType, Image, ImageInfo, Surface, thumbnail } = require('skia-direct');
const { describeWithTool } = require('../support/optional');
const { fromImage, noise, toImage } = require('./pictures');

const translucent = () => toImage(noise(9, 5, { alpha: true }));

function deep() {
  const surface = Surface.MakeRaster(
    ImageInfo.MakeN32Premul(9, 5).makeColorType(ColorType.RGBA_F16),
  );
  surface.getCanvas().clear(0x80ff8000);
  return surface;
}

describe.each([
  ['PNG', translucent, {}],
  ['16-bit PNG', deep, {}],
  ['JPEG', translucent, { format: 'jpeg' }],
  ['WebP', () => toImage(noise(9, 5)), { format: 'webp' }],
  ['WebP with alpha', translucent, { format: 'webp' }],
  ['lossless WebP with alpha', translucent, { format: 'webp', lossless: true }],
  [
    'WebP with a profile',
    () => toImage(noise(9, 5), ColorSpace.MakeSRGBLinear()),
    { format: 'webp' },
  ],
])('the density of a %s', (_, make, options) => {
  const [plain, dense] = [undefined, 300].map((density) => make().encode({ ...options, density }));

  if (options.format === 'webp') {
    // sharp reads the density of no WebP, not even of its own.
    describeWithTool('ffprobe', 'by FFmpeg', () => {
      test('is read', () => {
        const args = ['-v', 'error', '-show_entries', 'frame_tags', '-of', 'compact', '-'];
        expect(execFileSync('ffprobe', args, { input: dense, encoding: 'utf8' })).toMatch(
          /XResolution= *300000:1000.*YResolution= *300000:1000.*ResolutionUnit= *2/,
        );
      });
    });
  } else {
    test('is read by sharp', async () => {
      expect((await sharp(dense).metadata()).density).toBe(300);
    });
  }

  test('changes no pixel', async () => {
    expect(await sharp(dense).raw().toBuffer()).toEqual(await sharp(plain).raw().toBuffer());
    expect(fromImage(Image.decode(dense))).toEqual(fromImage(Image.decode(plain)));
  });
});

test('a thumbnail takes a density too, within what a JPEG can hold', async () => {
  const jpeg = translucent().encode({ format: 'jpeg' });
  const { data } = thumbnail(jpeg, { width: 4, density: 144 });
  expect(await sharp(data).metadata()).toMatchObject({ format: 'jpeg', density: 144 });
  for (const density of [0, 65536, NaN, '300'])
    expect(() => thumbnail(jpeg, { density })).toThrow(/options\.density/);
});
