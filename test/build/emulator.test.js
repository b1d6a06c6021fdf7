// The emulator of the instructions that Skia's Android archives use beyond SSE2.
// test/safety/processor.test.js runs the addon on it.

const { execFileSync, spawnSync } = require('node:child_process');
const path = require('node:path');
const { buildSetting } = require('../support/build');
const { ROOT } = require('../support/child');
const { describeWithTool } = require('../support/optional');

function drive(command, input) {
  const program = path.join(ROOT, 'build/emulator_test');
  const options = { encoding: 'utf8', env: {}, input, timeout: 120_000 };
  const { status, stdout, stderr } = spawnSync(program, [command], options);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.split('\n').filter(Boolean);
}

// In objdump's listing: all of the opcode maps that came with SSSE3, and what else x86-64-v2 adds.
const BEYOND_SSE2 =
  '\t((2e|3e|4.|6[4-7]|f[023]) )*0f 3[8a] |' +
  '[\t ](addsubp|h(add|sub)p|lddqu|mov(d|sh|sl)dup|fisttp|popcnt|cmpxchg16b|[ls]ahf)[a-z]*( |$)';

// Not part of Android's baseline, so the checksums that use it ask the processor first.
const CHOSEN_AT_RUN_TIME = /\tpclmul/;

/** libaom asks too, and names each such function after the instructions that it needs. */
function functionsChosenAtRunTime() {
  const archive = buildSetting('LIBRARY_ARCHIVES')
    .split(';')
    .find((file) => file.endsWith('libaom.a'));
  const flags = ['--defined-only', '--format=just-symbols', '--quiet', archive];
  const names = execFileSync(buildSetting('LLVM_NM'), flags, {
    encoding: 'utf8',
    env: {},
    maxBuffer: 2 ** 26,
  });
  return new Set(names.split('\n').filter((name) => /_(ssse3|sse4_[12])/.test(name)));
}

function emulator() {
  test('agrees with this processor on every operation, in random encodings and states', () => {
    expect(drive('compare')).toEqual(expect.arrayContaining(['addsubpd', 'pshufb', 'popcntq']));
  }, 120_000);

  test('refuses other instructions', () => {
    const others = ['0f 0b', '66 0f 6f c1', '0f 38 00 c1', 'c4 e2 79 00 c1', '66 f3 0f b8 c1'];
    expect(drive('decode', [...others, '66 0f 38 00 c1'].join('\n'))).toEqual(others);
  });

  describeWithTool('objdump', 'in the binary', (objdump) => {
    test('covers every instruction beyond SSE2 that is used without asking', () => {
      const binary = path.join(ROOT, 'build/Release/skia_direct.node');
      const script = '"$0" --disassemble --wide "$1" | grep -E "$2|>:$" | cut -f 2-';
      const listing = execFileSync('sh', ['-c', script, objdump, binary, BEYOND_SSE2], {
        encoding: 'utf8',
        env: { PATH: process.env.PATH },
        maxBuffer: 2 ** 26,
      });
      const chosen = functionsChosenAtRunTime();
      const used = listing
        .split(/^[0-9a-f]+ </m)
        .map((body) => body.split('>:\n'))
        .flatMap(([name, lines = '']) => (chosen.has(name) ? [] : lines.split('\n')))
        .filter((line) => line && !CHOSEN_AT_RUN_TIME.test(line));
      expect(used.length).toBeGreaterThan(10_000);
      // The semicolon keeps a mnemonic such as addsubps from being read as hex.
      expect(drive('decode', used.join('\n').replaceAll('\t', ';'))).toEqual([]);
    }, 120_000);
  });
}

// A Skia built from source has no adapter, and only x64's has an emulator.
(process.env.SKIA_DIR || process.arch !== 'x64' ? describe.skip : describe)(
  'the emulator',
  emulator,
);
