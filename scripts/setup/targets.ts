// What the addon can be built for. Each target is a row of targets.json.

import rows from './targets.json';
import { ScriptError } from './shell';

export interface Target {
  /** As `process.platform`. */
  os: string;
  /** As `process.arch`. On Linux it names a folder of third_party/skia/adapter. */
  arch: string;
  /** Clang's name for the target, and on Linux that of Debian's folders for it. */
  triple: string;
  /** The folder of Skia's archives in their npm package. Without it, `SKIA_DIR` has to be set. */
  skia?: string;
}

export interface LinuxTarget extends Target {
  /** Names a folder of third_party/libc. */
  libc: string;
  /** Debian's name for the architecture. */
  debian: string;
  /** The oldest glibc that has to load the binary. */
  glibc?: string;
  /** The only shared libraries that the binary may ask for. */
  needs: string[];
}

export const TARGETS: Target[] = rows;

export const isLinux = (target: Target): target is LinuxTarget => target.os === 'linux';

export const LINUX_TARGETS = TARGETS.filter(isLinux);

/** Such as `linux-arm64-musl` or `darwin-arm64`. */
export const nameOf = (target: Target): string =>
  [target.os, target.arch, ...(isLinux(target) ? [target.libc] : [])].join('-');

/** The first row for a system and architecture, which on Linux is glibc's. By default, this machine's. */
export function findTarget(os: string = process.platform, arch: string = process.arch): Target {
  const target = TARGETS.find((row) => row.os === os && row.arch === arch);
  if (target) return target;
  throw new ScriptError(
    `${os}-${arch} is not among the targets: ${TARGETS.map(nameOf).join(', ')}.`,
  );
}

/** `findTarget` on Linux. */
export const linuxTarget = (arch?: string): LinuxTarget => findTarget('linux', arch) as LinuxTarget;

/** Whether this machine's own compiler and libraries serve a target. */
export const isHost = ({ os, arch }: Target): boolean =>
  os === process.platform && arch === process.arch;
