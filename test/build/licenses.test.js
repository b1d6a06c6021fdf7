const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { buildSetting } = require('../support/build');
const { ROOT, runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

test('NOTICE.md links every licence file, and no other', () => {
  const linked = read('NOTICE.md').match(/(?<=third_party\/licenses\/)[\w.-]+/g);
  const files = fs.readdirSync(path.join(ROOT, 'third_party/licenses'));
  expect([...new Set(linked)].sort()).toEqual(files.sort());
  for (const { name } of JSON.parse(read('third_party/libraries/libraries.json'))) {
    expect(files.join()).toContain(name);
  }
});

test('the set-up refuses a library under the GPL', () => {
  const script = `require('./scripts/setup/libraries').checkLicense({ name: 'jbig', license: 'MIT AND GPL-2.0' })`;
  expect(runNode(['--require', 'tsx/cjs', '-e', script]).stderr).toContain('jbig cannot be linked');
});

describe('the check after the link', () => {
  /** Runs it on an object with one function, said to have come from one archive. */
  function check(symbol, archive) {
    const [addon, stats] = ['addon.o', 'stats.tsv'].map((name) => path.join(tempDir(), name));
    const options = { encoding: 'utf8', env: { ...process.env, LD_PRELOAD: '' } };
    const input = `void ${symbol}(void) {}`;
    spawnSync(buildSetting('CMAKE_CXX_COMPILER'), ['-xc', '-c', '-', '-o', addon], {
      ...options,
      input,
    });
    fs.writeFileSync(stats, `members\textracted\tarchive\n9\t0\t/lib/unused.a\n9\t2\t${archive}\n`);
    const cmake = buildSetting('CMAKE_COMMAND');
    const values = {
      NM: buildSetting('LLVM_NM'),
      ADDON: addon,
      STATS: stats,
      REVIEWED: 'liba.a,libtiff.a',
    };
    const flags = Object.entries(values).map(([name, value]) => `-D${name}=${value}`);
    const script = path.join(ROOT, 'cmake/CheckLicenses.cmake');
    const { stderr } = spawnSync(cmake, [...flags, '-P', script], options);
    return { stderr, kept: fs.existsSync(addon) };
  }

  test('passes what has been reviewed', () => {
    expect(check('TIFFInitJBIG', '/lib/libtiff.a')).toEqual({ stderr: '', kept: true });
  });

  test.each([
    ['jbg_dec_in', '/lib/libtiff.a', /jbg_dec_in.*GPL/],
    ['JBIGDecode', 'libtiff.a', /JBIGDecode.*GPL/],
    ['harmless', '/lib/libother.a', /libother\.a.*not been reviewed/],
  ])('deletes a binary with %s from %s', (symbol, archive, message) => {
    expect(check(symbol, archive)).toEqual({ stderr: expect.stringMatching(message), kept: false });
  });
});
