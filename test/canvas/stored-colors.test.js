// Pictures and colour spaces that release 0.1.0 wrote.

const { AlphaType, ColorSpace, ColorType, Picture } = require('skia-direct');
const { COLOR_SPACES, COLOR_TYPES, imageBytes } = require('../fixtures/serialized/contents');
const { namedValues } = require('../support/headers');
const { drawn, pixelAt } = require('../support/pixels');
const { serializedFixture } = require('../support/serialized');

function expectSpace(space, name) {
  const close = (numbers) => numbers.map((number) => expect.closeTo(number, 3));
  expect([space.transferFn(), space.toXYZD50()]).toEqual(COLOR_SPACES[name].map(close));
}

function imageIn(picture) {
  let image;
  picture.serialize({ fImageProc: (found) => void (image = found) });
  return image;
}

test('there is a picture for every colour type', () => {
  const names = ['Unknown', 'N32', ...Object.keys(COLOR_TYPES)];
  expect(names.sort()).toEqual(Object.keys(namedValues(ColorType)).sort());
});

test.each(Object.keys(COLOR_TYPES))('a picture with an image of %s opens whole', (name) => {
  const [alphaType, pixel, color] = COLOR_TYPES[name];
  const stored = serializedFixture(`color-types/${name}.skp`);
  const picture = Picture.MakeFromData(stored);
  const image = imageIn(picture);
  expect([image.colorType(), image.alphaType()]).toEqual([ColorType[name], AlphaType[alphaType]]);
  expectSpace(image.colorSpace(), 'display-p3');
  const bytes = Buffer.alloc(4 * pixel.length);
  expect(image.readPixels(image.imageInfo(), bytes, 2 * pixel.length, 0, 0)).toBe(true);
  expect(bytes).toEqual(imageBytes(pixel));
  const untagged = drawn(2, 2, (canvas) => canvas.drawPicture(picture));
  expect(pixelAt(untagged, 0, 1)).toEqual(color);

  // Skia's part of the file may move on with its version; ours starts at this mark.
  const ours = (file) => file.subarray(file.indexOf('srawpixs')).subarray(0, 24);
  expect(ours(stored)).toHaveLength(24);
  expect(ours(picture.serialize())).toEqual(ours(stored));
});

test.each(Object.keys(COLOR_SPACES))('the colour space %s opens', (name) => {
  const space = ColorSpace.Deserialize(serializedFixture(`color-spaces/${name}.bin`));
  expectSpace(space, name);
  expect(space.isSRGB()).toBe(name === 'srgb');
});
