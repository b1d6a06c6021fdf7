// `npm run fuzz [-- --seconds N] [target...]` runs the libFuzzer targets in fuzz/, each for a time.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { sharedPath } from '../test/support/shared-path';
import { buildAddon } from './setup/addon';
import { main, ROOT, say, ScriptError } from './setup/shell';

const FOLDER = path.join(ROOT, 'build-sanitize/fuzz');
const SEEDS = [sharedPath('images'), sharedPath('formats')];

main(async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { seconds: { type: 'string', default: '30' } },
  });
  // To libFuzzer, no time means for ever.
  if (!/^[1-9]\d*$/.test(values.seconds)) throw new ScriptError('--seconds takes a whole number.');
  const known = readdirSync(path.join(ROOT, 'fuzz'))
    .filter((file) => file.endsWith('.cpp'))
    .map((file) => path.parse(file).name);
  if (!positionals.every((name) => known.includes(name))) {
    throw new ScriptError(`The targets are ${known.join(', ')}.`);
  }

  if (!SEEDS.every((folder) => existsSync(folder))) {
    // Without real files to start from, a short run never gets past a format's signature.
    if (process.env.CI === 'true') throw new ScriptError(`The seeds are missing: ${sharedPath()}`);
    say(`Starting from nothing, because ${sharedPath()} is missing`);
  }

  const { llvm } = await buildAddon({ sanitize: true, goal: 'fuzzers' });
  if (!llvm) throw new ScriptError('The fuzzers are for Linux.');
  const env = {
    ...process.env,
    ASAN_OPTIONS:
      'allocator_may_return_null=1:detect_container_overflow=0:alloc_dealloc_mismatch=0',
    // The system's libheif is not ours to fuzz.
    SKIA_DIRECT_LIBHEIF: path.join(FOLDER, 'none'),
    ASAN_SYMBOLIZER_PATH: path.join(path.dirname(llvm.tools.clang), 'llvm-symbolizer'),
  };
  for (const name of positionals.length > 0 ? positionals : known) {
    // libFuzzer adds what it finds to the first folder, and only reads the others.
    const corpus = path.join(FOLDER, `${name}-corpus`);
    mkdirSync(corpus, { recursive: true });
    const { status, stderr } = spawnSync(
      path.join(FOLDER, name),
      [
        ...[`-max_total_time=${values.seconds}`, '-max_len=4096', '-timeout=20', '-verbosity=0'],
        ...['-print_funcs=0', '-print_final_stats=1', `-artifact_prefix=${FOLDER}/${name}-`],
        ...[corpus, ...SEEDS].filter((folder) => existsSync(folder)),
      ],
      { env, encoding: 'utf8', maxBuffer: 1 << 28 },
    );
    if (status !== 0) throw new ScriptError(`${stderr}\nThe ${name} fuzzer failed.`);
    console.log(`${name}: ${/executed_units: +(\d+)/.exec(stderr)?.[1]} inputs, no failure`);
  }
});
