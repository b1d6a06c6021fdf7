// The binary on emulated processors that lack this machine's instructions.

const { spawnSync } = require('node:child_process');
const { ROOT } = require('../support/child');
const { SANITIZED, describeWithTool } = require('../support/optional');
const { maxDifference } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const { sample } = require('./sampler');

function onOldProcessors(qemu) {
  // The folder takes the core file, should there be one.
  const emulate = (cpu, ...args) =>
    spawnSync(qemu, ['-cpu', cpu, process.execPath, ...args], {
      cwd: tempDir(),
      encoding: 'utf8',
      timeout: 240_000,
    });

  test('x86-64-v2, which has no AVX, draws the same', async () => {
    const { status, signal, stdout, stderr } = emulate('Nehalem', require.resolve('./sampler'));
    expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
    const emulated = JSON.parse(stdout);
    for (const [name, expected] of Object.entries(await sample())) {
      expect(new Set(expected).size).toBeGreaterThan(10);
      // Rounding differs without fused multiplication, and the lossy formats magnify that.
      const allowed = /jpeg|webp/.test(name) ? 4 : 1;
      const excess = Math.max(0, maxDifference(emulated[name], expected) - allowed);
      expect({ name, excess }).toEqual({ name, excess: 0 });
    }
  }, 300_000);

  (process.env.SKIA_DIR ? test.skip : test)('an older one gets an error, not a crash', () => {
    const load = `try { require(process.argv[1]) } catch (e) { console.log(e.code, e.message) }`;
    const { status, stdout } = emulate('qemu64', '-e', load, ROOT);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ERR_SKIA_LOAD .*SSE4\.2[^]*virtual machine/);
  });
}

// The sanitizers' shadow memory cannot be emulated.
if (process.platform === 'linux' && process.arch === 'x64' && !SANITIZED) {
  describeWithTool('qemu-x86_64', 'old processors', onOldProcessors);
} else {
  test.skip('old processors are emulated only for the ordinary build on Linux x64', () => {});
}
