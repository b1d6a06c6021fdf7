const fs = require('node:fs');
const path = require('node:path');
const { runNode } = require('../support/child');
const { EMULATED } = require('../support/optional');
const { tempDir } = require('../support/temp');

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

const natively = EMULATED ? test.skip : test;

natively('measures memory above idle, and compares an encoded output with pixels', () => {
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

test('brings a page up to date with a row for each case, and leaves the rest of it', () => {
  const folder = tempDir();
  const suite = `const { default: known } = require(${JSON.stringify(path.join(__dirname, 'cases/known.js'))});
    exports.default = { ...known, cases: known.cases.slice(0, 2) };`;
  fs.writeFileSync(path.join(folder, 'timed.js'), suite);
  const page = path.join(folder, 'page.md');
  fs.writeFileSync(page, '# Page\n\n## Known\n\nold\n\n## Other\n\nkept\n');
  bench('--cases', folder, '--write', page, 'timed');
  const lines = fs.readFileSync(page, 'utf8').replace(/ +/g, ' ').split('\n');
  expect(lines.slice(0, 4)).toEqual(['# Page', '', '## Known', '']);
  expect(lines.slice(6)).toEqual([
    expect.stringContaining('| timed quick | 2.00 | slow: 20.0; fast: 8.00 | time 0.250 (≤ 0.5); '),
    expect.stringContaining('| **time 1.00 (≤ 0.5)**; throughput to slow 2.50 (≥ 1.8); '),
    '| geometric mean of 2 | | | time 0.500 (≤ 0.75) |',
    ...['', '## Other', '', 'kept', ''],
  ]);
});
