const path = require('node:path');
const { runNode } = require('../support/child');

function bench(...args) {
  const cases = path.join(__dirname, 'cases');
  const harness = ['--require', 'tsx/cjs', 'bench/run.ts', '--cases', cases, '--rounds', '1'];
  const { status, stdout, stderr } = runNode([...harness, ...args]);
  return { status, stderr, report: stdout.replace(/ +/g, ' ') };
}

test('judges ratios to the best peer, differences in PSNR and geometric means', () => {
  const { status, report } = bench('--strict', 'timed');
  const time = 'time: skia-direct ÷ best of slow, fast';
  expect(report).toContain(`| timed quick | ${time} | ≤ 0.5 | 0.250 | met |`);
  expect(report).toContain(`| timed level | ${time} | ≤ 0.5 | 1.00 | **missed** |`);
  expect(report).toContain('| throughput: skia-direct ÷ slow | ≥ 1.8 | 2.50 | met |');
  // Half the error is 20 log10(2) decibels better.
  expect(report).toContain('| psnr: skia-direct − fast | ≥ -0.5 | 6.02 | met |');
  expect(report).toContain('| geometric mean of 2 | time: skia-direct ÷ fast | ≤ 0.75 | 0.500 |');
  expect(report).toContain('6 of 7 targets met.');
  expect(status).toBe(1);
});

test('measures memory above idle, and compares an encoded output with pixels', () => {
  const { status, report } = bench('hungry');
  expect(report).toContain('2 of 2 targets met.');
  expect(report).toContain('| Bytes |');
  expect(report).not.toContain('geometric mean');
  expect(status).toBe(0);
});

test('fails a case whose outputs differ or are absent, or whose process dies', () => {
  const { status, report } = bench('broken');
  expect(report).toMatch(/picture: \*\*failed\*\*.*not equivalent: b \(14.2 dB, off by up to 50\)/);
  expect(report).toMatch(/silence: \*\*failed\*\*.*no outputs to compare/);
  expect(report).toMatch(/process: \*\*failed\*\*.*a ended with 3/);
  expect(status).toBe(1);
});

test('refuses a filter that matches nothing', () => {
  expect(bench('absent')).toMatchObject({ status: 1, stderr: expect.stringMatching(/No case/) });
});
