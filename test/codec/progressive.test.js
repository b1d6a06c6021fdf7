const sharp = require('sharp');
const { thumbnail } = require('skia-direct');
const { fromSharp, ramp, toImage } = require('./pictures');

test.each(['4:2:0', '4:2:2', '4:4:4'])(
  'a progressive JPEG in %s has the pixels of a baseline one',
  async (chromaSubsampling) => {
    const image = toImage(ramp(67, 45));
    const options = { format: 'jpeg', chromaSubsampling, density: 300 };
    const baseline = image.encode(options);
    const file = await image.encodeAsync({ ...options, progressive: true });
    expect((await sharp(baseline).metadata()).isProgressive).toBe(false);
    expect(await sharp(file).metadata()).toMatchObject({ isProgressive: true, density: 300 });
    expect(await fromSharp(file)).toEqual(await fromSharp(baseline));
  },
);

test('a thumbnail that keeps its format can be progressive', async () => {
  const jpeg = toImage(ramp(60, 40)).encode({ format: 'jpeg' });
  const { data } = thumbnail(jpeg, { width: 30, progressive: true });
  expect((await sharp(data).metadata()).isProgressive).toBe(true);
});
