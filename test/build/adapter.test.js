const { spawnSync } = require('node:child_process');
const { builtProgram } = require('../support/build');

function drive(name, env = {}) {
  const { error, status, stdout, stderr } = spawnSync(...builtProgram('adapter_test', name), {
    encoding: 'utf8',
    env,
    timeout: 30_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

// A Skia built from source has no adapter.
(process.env.SKIA_DIR ? describe.skip : describe)("the adapter for Skia's Android archives", () => {
  test.each([
    'jumps',
    'decodeErrors',
    'semaphores',
    'threadPool',
    'files',
    'systemCalls',
    'dynamicLoading',
    'characterClasses',
    'stringStreams',
  ])('%s', (name) => {
    expect(drive(name)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test("maps Android's standard streams to the real ones", () => {
    const text = 'a 1 2.5 b c';
    expect(drive('streams')).toEqual({ status: 0, stdout: text, stderr: `error: ${text}` });
  });

  test("prints Skia's log only when asked to", () => {
    expect(drive('logging')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(drive('logging', { SKIA_DIRECT_DEBUG: '1' }).stderr).toContain('logged 7');
  });
});
