const { ColorSpace, FilterMode, Image, ImageInfo } = require('skia-direct');
const { describeGpu } = require('../support/gpu');
const { rgba, rgbaInfo } = require('../support/pixels');

const [RED, GREY] = [
  [255, 0, 0, 255],
  [128, 128, 128, 255],
];
const pair = (bytes = Uint8Array.of(...RED, ...GREY)) =>
  Image.MakeRasterData(rgbaInfo(2, 1), bytes);
const DOUBLED = [...RED, ...RED, ...GREY, ...GREY];

test('makeScaled stretches raster and lazy images, and gives null for a bad info', () => {
  for (const image of [pair(), Image.MakeFromEncoded(pair().encode())]) {
    expect([...rgba(image.makeScaled(rgbaInfo(4, 1), FilterMode.Nearest))]).toEqual(DOUBLED);
    expect(image.makeScaled(null, ImageInfo.MakeA8(3, 3), FilterMode.Linear).isAlphaOnly()).toBe(
      true,
    );
    expect(image.makeScaled(rgbaInfo(0, 1), FilterMode.Nearest)).toBeNull();
    expect(image.makeScaled(rgbaInfo(1e5, 1e5), FilterMode.Nearest)).toBeNull();
  }
});

test('reinterpretColorSpace keeps the values, as they were at the call', () => {
  const bytes = Uint8Array.of(...RED, ...GREY);
  const image = pair(bytes).reinterpretColorSpace(ColorSpace.MakeSRGBLinear());
  bytes.fill(0);
  expect(image.colorSpace().gammaIsLinear()).toBe(true);
  expect([...rgba(image)]).toEqual([...RED, ...GREY]);
});

describeGpu('a texture', (context) => {
  test('is scaled on the GPU', () => {
    const texture = pair().makeTextureImage(context);
    const scaled = texture.makeScaled(context, rgbaInfo(4, 1), FilterMode.Nearest);
    expect([scaled.isTextureBacked(), ...rgba(scaled)]).toEqual([true, ...DOUBLED]);
    expect([...rgba(texture.reinterpretColorSpace(ColorSpace.MakeSRGB()))]).toEqual([
      ...RED,
      ...GREY,
    ]);
  });
});
