// Packages of conda-forge, for checks that Debian cannot serve. No build needs them.

import path from 'node:path';
import { cached } from './cache';
import { capture, which } from './shell';

export const hasMicromamba = (): boolean => which('micromamba') !== undefined;

/**
 * Returns a folder with the files of these packages, without their dependencies.
 *
 * @param specs Each as `name=version`.
 * @param platform Such as `linux-aarch64`; by default this machine's.
 */
export async function fetchConda(
  name: string,
  specs: string[],
  platform?: string,
): Promise<string> {
  const folder = await cached(name, [specs, platform], async (partial) => {
    await capture('micromamba', [
      ...[
        'create',
        '--yes',
        '--quiet',
        '--no-deps',
        '--override-channels',
        '--channel=conda-forge',
      ],
      ...(platform ? [`--platform=${platform}`] : []),
      ...[`--prefix=${partial}/prefix`, ...specs],
    ]);
  });
  return path.join(folder, 'prefix');
}
