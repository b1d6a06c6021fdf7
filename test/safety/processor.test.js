// The binary on emulated processors that lack this machine's instructions.

const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { copyBinaryTo } = require('../support/bundle');
const { ROOT, runInChild } = require('../support/child');
const { SANITIZED, describeWithTool } = require('../support/optional');
const { maxDifference } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const { sample } = require('./sampler');

// qemu64, less the few things that it has beyond the first x86-64 processors.
const BASELINE = 'qemu64,-sse3,-cx16,-lahf-lm';

function onOldProcessors(qemu) {
  // The folder takes the core file, should there be one.
  const emulate = (cpu, ...args) =>
    spawnSync(qemu, ['-cpu', cpu, process.execPath, ...args], {
      cwd: tempDir(),
      encoding: 'utf8',
      timeout: 240_000,
    });

  test.each([
    ['x86-64-v2, which has no AVX,', 'Nehalem'],
    ['baseline x86-64, which ends at SSE2,', BASELINE],
  ])(
    '%s draws the same',
    async (_, cpu) => {
      const { status, signal, stdout, stderr } = emulate(cpu, require.resolve('./sampler'));
      expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
      const emulated = JSON.parse(stdout);
      for (const [name, expected] of Object.entries(await sample())) {
        expect(new Set(expected).size).toBeGreaterThan(10);
        // Rounding differs without fused multiplication, and the lossy formats magnify that.
        const allowed = /jpeg|webp/.test(name) ? 4 : 1;
        const excess = Math.max(0, maxDifference(emulated[name], expected) - allowed);
        expect({ name, excess }).toEqual({ name, excess: 0 });
      }
    },
    300_000,
  );

  test('two copies draw on the baseline, and a SIGILL from elsewhere still ends the process', () => {
    const folder = tempDir();
    copyBinaryTo(folder);
    const script = `
      const { Worker } = require('node:worker_threads');
      const draw = ${drawDisc};
      draw(${JSON.stringify(ROOT)});
      process.env.SKIA_DIRECT_BINARY = ${JSON.stringify(path.join(folder, 'skia_direct.node'))};
      new Worker('(' + draw + ')(${JSON.stringify(ROOT)})', { eval: true }).on('exit', () => {
        draw(${JSON.stringify(ROOT)});
        process.kill(process.pid, 'SIGILL');
      });`;
    const { signal, stdout } = emulate(BASELINE, '-e', script);
    expect({ signal, stdout }).toEqual({ signal: 'SIGILL', stdout: '0,0,255,255\n'.repeat(3) });
  }, 300_000);

  test('this processor, which needs no emulation, gets no signal handler', () => {
    const [before, after] = runInChild(() => {
      const caught = () => /SigCgt.*/.exec(require('node:fs').readFileSync('/proc/self/status'))[0];
      return [caught(), require('skia-direct').Surface.MakeRasterN32Premul(1, 1) && caught()];
    });
    expect(after).toBe(before);
  });
}

function drawDisc(root) {
  const { AlphaType, ColorType, ImageInfo, Paint, Surface } = require(root);
  const surface = Surface.MakeRasterN32Premul(9, 9);
  surface.getCanvas().drawCircle(0, 0, 7, new Paint({ color: 'blue', antiAlias: true }));
  const pixels = new Uint8Array(4);
  surface.readPixels(ImageInfo.Make(1, 1, ColorType.RGBA_8888, AlphaType.Premul), pixels, 4, 0, 0);
  require('node:fs').writeSync(1, `${pixels}\n`);
}

// The sanitizers' shadow memory cannot be emulated.
if (process.platform === 'linux' && process.arch === 'x64' && !SANITIZED) {
  describeWithTool('qemu-x86_64', 'old processors', onOldProcessors);
} else {
  test.skip('old processors are emulated only for the ordinary build on Linux x64', () => {});
}
