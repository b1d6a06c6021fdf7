// Runs Jest, with the given arguments, on a build with AddressSanitizer and UBSan.

import { existsSync } from 'node:fs';
import path from 'node:path';
import { buildAddon } from './setup/addon';
import { capture, main, runPackage, ScriptError } from './setup/shell';

const ASAN_OPTIONS = [
  // Skia refuses a size by asking for it and getting null.
  'allocator_may_return_null=1',
  // Skia's archives change libc++'s containers without updating the sanitizer's view of them.
  'detect_container_overflow=0',
  // Node leaves its heap unfreed at exit, as do the programs that tests start.
  'detect_leaks=0',
  'alloc_dealloc_mismatch=0',
  'abort_on_error=1',
];

main(async (args) => {
  const { binary, llvm } = await buildAddon({ sanitize: true });
  if (!llvm) throw new ScriptError('The sanitizer build is for Linux.');
  const { clang } = llvm.tools;
  const name = `libclang_rt.asan-${llvm.target.triple.split('-')[0]}.so`;
  const runtime = (await capture(clang, [`-print-file-name=${name}`])).trim();
  if (!existsSync(runtime)) throw new ScriptError(`Install Clang's compiler-rt, for ${name}.`);
  await runPackage('jest/bin/jest.js', args, {
    env: {
      ...process.env,
      SKIA_DIRECT_BINARY: binary,
      SKIA_DIRECT_SANITIZED: '1',
      LD_PRELOAD: runtime,
      ASAN_OPTIONS: [...ASAN_OPTIONS, process.env.ASAN_OPTIONS ?? ''].join(':'),
      ASAN_SYMBOLIZER_PATH: path.join(path.dirname(clang), 'llvm-symbolizer'),
      UBSAN_OPTIONS: 'print_stacktrace=1',
    },
  });
});
