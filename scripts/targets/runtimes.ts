// JavaScript runtimes from their makers' npm packages, which are too large to be dependencies.

import path from 'node:path';
import { fetchPinned } from '../setup/skia-npm';
import type { LinuxTarget } from '../setup/targets';
import pins from './pin.json';

/** Returns the path of a runtime for the target's architecture. Bun's is the build for musl. */
export async function fetchRuntime(
  name: keyof typeof pins,
  { arch }: LinuxTarget,
): Promise<string> {
  const program = name === 'bun' ? 'bun' : 'node';
  return path.join(await fetchPinned(program, pins[name][arch as keyof typeof pins.node]), program);
}
