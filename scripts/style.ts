// `style.ts check|fix [file or folder...]` runs Prettier, ESLint and clang-format.

import { existsSync } from 'node:fs';
import { capture, main, run, runPackage, ScriptError } from './setup/shell';
import { findClangFormat } from './setup/toolchain';

main(async ([mode, ...paths]) => {
  const fix = mode === 'fix';
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ...paths];
  const files = (await capture('git', listing)).split('\0').filter((file) => existsSync(file));
  if (files.length === 0) throw new ScriptError(`No files match ${paths.join(' ')}`);

  const tools: [RegExp, (matching: string[]) => Promise<void>][] = [
    [
      /\.[cm]?[jt]s$/,
      (matching) =>
        runPackage('eslint/bin/eslint.js', [
          ...['--max-warnings=0', '--no-warn-ignored'],
          ...(fix ? ['--fix'] : []),
          ...matching,
        ]),
    ],
    [
      /\.([cm]?[jt]s|json|md|ya?ml)$/,
      (matching) =>
        runPackage('prettier/bin/prettier.cjs', [
          ...['--log-level=warn', '--cache', fix ? '--write' : '--check'],
          ...matching,
        ]),
    ],
    [
      /\.(cpp|h|inc)$/,
      async (matching) =>
        run(await findClangFormat(), [...(fix ? ['-i'] : ['--dry-run', '--Werror']), ...matching]),
    ],
  ];

  for (const [pattern, tool] of tools) {
    const matching = files.filter((file) => pattern.test(file));
    if (matching.length === 0) continue;
    await tool(matching).catch((error: unknown) => {
      console.error((error as Error).message);
      process.exitCode = 1;
    });
  }
});
