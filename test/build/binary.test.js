// What Electron, slim containers and other addons in the same process demand of the binary.

const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { Image } = require('skia-direct');
const { BUILD } = require('../support/build');
const { describeWithTool } = require('../support/optional');

const BINARY = path.join(BUILD, 'Release/skia_direct.node');

describeWithTool('readelf', 'the binary', (readelf) => {
  const read = (flag) =>
    execFileSync(readelf, ['--wide', flag, BINARY], { encoding: 'utf8', env: {}, maxBuffer: 1e8 });
  const symbols = [...read('--dyn-syms').matchAll(/ (?:GLOBAL|WEAK) +\w+ +(\w+) (\S+)/g)];
  const exported = symbols.filter((match) => match[1] !== 'UND').map((match) => match[2]);
  const imported = symbols.filter((match) => match[1] === 'UND').map((match) => match[2]);

  test('exports only the N-API entry points', () => {
    expect(exported.sort()).toEqual([
      'napi_register_module_v1',
      'node_api_module_get_api_version_v1',
    ]);
  });

  test('never makes an external buffer', () => {
    expect(imported).toContain('napi_create_function');
    expect(imported.filter((name) => /external_(array)?buffer/.test(name))).toEqual([]);
  });

  test('needs only the C library and the unwinder', () => {
    const needed = [...read('--dynamic').matchAll(/\(NEEDED\).*\[(.+)\]/g)].map(([, name]) => name);
    expect(needed).toContain('libc.so.6');
    expect(needed.filter((name) => !/^(lib(c|m|dl|pthread|gcc_s)\.|ld-linux)/.test(name))).toEqual(
      [],
    );
    expect(read('--dynamic')).not.toMatch(/RPATH|RUNPATH/);
  });

  test("has nothing of Adobe's DNG SDK or of piex", () => {
    const names = read('--syms');
    expect(names).toContain('SkWebpCodec');
    expect(names.match(/\S*(dng_|piex|SkRawCodec)\S*/g)).toBeNull();
  });

  test('is never unloaded', () => {
    expect(read('--dynamic')).toContain('NODELETE');
  });

  // A newer C library than Debian 12's gives its own versions to more calls.
  const [, minor] = process.report.getReport().header.glibcVersionRuntime.split('.');
  (minor <= 36 ? test : test.skip)('loads on glibc 2.28', () => {
    expect(imported.filter((name) => /@GLIBC_2\.(\d+)/.exec(name)?.[1] > 28)).toEqual([]);
  });
});

// Else the tests of the baseline kernels would compare the AVX2 ones with themselves.
test('the binary knows the variable that turns AVX2 off, on x64', () => {
  expect(readFileSync(BINARY).includes('SKIA_DIRECT_NO_AVX2\0')).toBe(process.arch === 'x64');
});

test('without the DNG SDK, a DNG file is refused by name', () => {
  // One directory, with the tag DNGVersion.
  const dng = Buffer.from(
    '4d4d002a00000008 0001 c61200010000000401040000 00000000'.replace(/ /g, ''),
    'hex',
  );
  expect(() => Image.decode(dng)).toThrow(
    expect.objectContaining({
      code: 'ERR_SKIA_UNSUPPORTED_FORMAT',
      message: expect.stringContaining('a camera raw file'),
    }),
  );
  expect(Image.MakeFromEncoded(dng)).toBeNull();
});
