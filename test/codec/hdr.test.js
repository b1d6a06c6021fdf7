// PQ and HLG pictures are brought into sRGB as Chromium brings them.

const zlib = require('node:zlib');
const sharp = require('sharp');
const { AlphaType, ColorSpace, Image, thumbnail } = require('skia-direct');
const { askChromium, describeWithChromium } = require('../support/chromium');
const { describeShared, readShared } = require('../support/shared');
const {
  DECODERS,
  difference,
  fromImage,
  makePng,
  noise,
  pixelAt,
  pngChunk,
  toSharp,
} = require('./pictures');

const [PQ, HLG] = [16, 18];
const [SRGB, REC2020, P3] = [1, 9, 12];
const SIDE = 32;

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const cicp = (primaries, transfer) => pngChunk('cICP', [primaries, transfer, 0, 1]);
const brightest = (nits) => pngChunk('cLLI', words(nits * 10000, 0));
const display = (nits) =>
  pngChunk('mDCV', [
    ...Buffer.from('8a48390821349baa199608fc3d134042', 'hex'),
    ...words(nits * 10000, 1),
  ]);

/** sharp's Display P3 profile, with code points in place of its copyright. */
async function profileWith(primaries, transfer) {
  const { icc } = await sharp(
    await toSharp(noise(1, 1)).withIccProfile('p3').png().toBuffer(),
  ).metadata();
  const entry = icc.indexOf('cprt');
  icc.write('cicp', entry);
  icc.writeUInt32BE(12, entry + 8);
  icc.set([...Buffer.from('cicp\0\0\0\0'), primaries, transfer, 0, 1], icc.readUInt32BE(entry + 4));
  return icc;
}

const iccp = (icc) => pngChunk('iCCP', [...Buffer.from('HDR\0\0'), ...zlib.deflateSync(icc)]);

/** A ramp of greys, and then colours from pale to pure. */
function chart(before, depth = 16) {
  const random = noise(SIDE, SIDE).data;
  const rows = [];
  for (let y = 0; y < SIDE; y++) {
    rows.push(0);
    for (let i = 0; i < SIDE * 3; i++) {
      const x = Math.floor(i / 3);
      const share = y / (SIDE - 1);
      const level =
        ((1 - share) * x) / (SIDE - 1) + (share * random[(y * SIDE + x) * 4 + (i % 3)]) / 255;
      const value = Math.round(level * (2 ** depth - 1));
      rows.push(...(depth === 16 ? [value >> 8, value & 255] : [value]));
    }
  }
  return makePng({ width: SIDE, height: SIDE, color: 2, depth, rows, before });
}

describeShared('four greys', () => {
  test.each([
    ['pq', [88, 187, 223, 255]],
    ['hlg', [76, 188, 229, 255]],
  ])('of %s', (name, greys) => {
    const file = readShared(`cases/images/hdr-${name}-cicp.png`);
    const small = thumbnail(file, { width: 32, format: 'raw' });
    for (const picture of [fromImage(Image.decode(file)), small]) {
      greys.forEach((grey, i) => {
        const [shown] = pixelAt(picture, ((i + 0.5) * picture.width) / 4, 0);
        expect(Math.abs(shown - grey)).toBeLessThanOrEqual(1);
      });
    }
  });
});

describeWithChromium('colours and greys', () => {
  const CASES = {
    PQ: () => chart([cicp(REC2020, PQ)]),
    'PQ of 8 bits': () => chart([cicp(REC2020, PQ)], 8),
    'PQ in P3': () => chart([cicp(P3, PQ)]),
    'PQ in sRGB’s gamut': () => chart([cicp(SRGB, PQ)]),
    HLG: () => chart([cicp(REC2020, HLG)]),
    'HLG in P3': () => chart([cicp(P3, HLG)], 8),
    'PQ with a peak of 100 nits': () => chart([cicp(REC2020, PQ), brightest(100)]),
    'PQ with a peak of 400 nits': () => chart([cicp(REC2020, PQ), brightest(400)]),
    'PQ with a peak of 10,000 nits': () => chart([cicp(REC2020, PQ), brightest(10000)]),
    'PQ from a display of 4,000 nits': () => chart([cicp(REC2020, PQ), display(4000)]),
    'PQ with both': () => chart([cicp(REC2020, PQ), display(4000), brightest(600)]),
    'PQ with an unknown peak': () => chart([cicp(REC2020, PQ), display(2000), brightest(0)]),
    'HLG with a peak of 400 nits': () => chart([cicp(REC2020, HLG), brightest(400)]),
    'PQ by a profile': async () => chart([iccp(await profileWith(REC2020, PQ))]),
    'HLG by a profile': async () => chart([iccp(await profileWith(P3, HLG))]),
    'PQ by a JPEG’s profile': async () => {
      const plain = await sharp(chart([], 8)).jpeg({ chromaSubsampling: '4:4:4' }).toBuffer();
      const content = [
        ...Buffer.from('ICC_PROFILE\0\x01\x01'),
        ...(await profileWith(REC2020, PQ)),
      ];
      const segment = [0xff, 0xe2, ...words(content.length + 2).subarray(2), ...content];
      return Buffer.concat([plain.subarray(0, 2), Buffer.from(segment), plain.subarray(2)]);
    },
  };
  let files, shown;

  beforeAll(async () => {
    files = await Promise.all(Object.values(CASES).map((make) => make()));
    shown =
      askChromium(`Promise.all(${JSON.stringify(files.map((file) => file.toString('base64')))}.map(
      (data) => new Promise((resolve) => {
        const image = new Image();
        image.onload = () => {
          const ctx = document.createElement('canvas').getContext('2d');
          ctx.drawImage(image, 0, 0);
          resolve([...ctx.getImageData(0, 0, ${SIDE}, ${SIDE}).data]);
        };
        image.src = 'data:image/png;base64,' + data;
      })))`);
  }, 180_000);

  test.each(Object.keys(CASES).map((name, i) => [name, i]))('%s', (name, i) => {
    for (const decode of Object.values(DECODERS)) {
      const { max, mean } = difference(decode(files[i]), {
        data: shown[i],
        width: SIDE,
        height: SIDE,
      });
      // Without a curve, colours far above the stated peak are only clipped, a little differently.
      if (!name.includes('100 nits')) expect(max).toBeLessThanOrEqual(4);
      expect(mean).toBeLessThan(0.5);
    }
  });
});

test('alpha is kept, and another colour space gets the same picture', () => {
  const before = [cicp(REC2020, PQ)];
  const file = makePng({ width: 1, height: 1, rows: [0, 148, 148, 148, 77], before });
  const decode = (colorSpace) =>
    pixelAt(fromImage(Image.decode(file, { colorSpace, alphaType: AlphaType.Unpremul })), 0, 0);
  // HDR's white becomes half of the screen's.
  expect(decode(ColorSpace.MakeSRGBLinear())).toEqual([127, 127, 127, 77]);
  expect(decode('embedded')).toEqual([148, 148, 148, 77]);
});
