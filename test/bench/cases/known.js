// Cases whose results are known in advance, for harness.test.js.

const grey = (level) => ({
  data: Uint8Array.from({ length: 64 }, (_, i) => (i % 4 === 3 ? 255 : level)),
  width: 4,
  height: 4,
});

const taking = (ms, level = 100) => {
  return () => ({ selfTimed: true, run: () => ms, output: () => grey(level) });
};

const timed = (name, ms) => ({
  name,
  items: 10,
  contenders: { 'skia-direct': taking(ms, 101), slow: taking(20, 110), fast: taking(8, 102) },
  reference: () => grey(100),
  equivalence: { maxDifference: 10 },
  targets: [
    { against: ['slow', 'fast'], atMost: 0.5 },
    { metric: 'throughput', against: 'slow', atLeast: 1.8 },
    { metric: 'psnr', against: 'fast', atLeast: -0.5 },
  ],
});

const encoder = () => {
  const { PNG } = require('pngjs');
  const png = Object.assign(new PNG({ width: 4, height: 4 }), grey(7));
  return { run: async () => PNG.sync.write({ ...png, data: Buffer.from(png.data) }) };
};

exports.default = {
  title: 'Known',
  cases: [
    timed('timed quick', 2),
    timed('timed level', 8),
    {
      name: 'hungry',
      contenders: {
        'skia-direct': () => {
          let kept;
          return { run: () => void (kept ??= Buffer.alloc(2 ** 27, 1)), output: () => grey(7) };
        },
        encoder,
      },
      equivalence: { maxDifference: 0 },
      targets: ['memory', 'allocation'].map((metric) => ({ metric, atLeast: 120, atMost: 170 })),
    },
    { name: 'broken picture', contenders: { a: taking(1, 0), b: taking(1, 50) } },
    { name: 'broken silence', contenders: { a: () => ({ run() {} }), b: taking(1) } },
    { name: 'broken process', contenders: { a: () => process.exit(3) } },
  ],
  meanTargets: [{ cases: /^timed/, against: 'fast', atMost: 0.75 }],
};
