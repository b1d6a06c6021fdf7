// Builds the addon, first fetching whatever that needs.

import path from 'node:path';
import { appleIngredients, macLibraries } from './apple';
import { type Ingredients, runCmake } from './cmake';
import { findLibraries } from './libraries';
import { linuxIngredients } from './linux';
import { ROOT, ScriptError } from './shell';
import { skiaFromDir } from './skia-dir';
import { findTarget, isHost, isLinux, type LinuxTarget, nameOf, type Target } from './targets';
import { findPlainClang, type Llvm } from './toolchain';

export interface BuildOptions {
  /** By default this machine's. On Linux, a row of glibc. */
  target?: Target;
  /** Further targets of the same architecture, to link from the same objects. */
  relink?: LinuxTarget[];
  sanitize?: boolean;
  /** What CMake is to make. */
  goal?: string;
}

/** The folder that a target is built in. */
export function buildFolder(target: Target): string {
  return path.join(ROOT, isHost(target) ? 'build' : `build-${target.os}-${target.arch}`);
}

/** Where a build puts a target's binary. */
export function binaryOf(target: Target, folder = buildFolder(target)): string {
  const inner = isLinux(target) && !target.glibc ? target.libc : 'Release';
  return path.join(folder, inner, 'skia_direct.node');
}

async function gather(
  target: Target,
  relink: LinuxTarget[],
): Promise<Ingredients & { llvm?: Llvm }> {
  const { SKIA_DIR } = process.env;
  const skia = SKIA_DIR ? await skiaFromDir(SKIA_DIR) : undefined;
  if (isLinux(target)) return linuxIngredients([target, ...relink], skia);
  if (target.os === 'darwin') {
    return appleIngredients(target, findPlainClang(), await macLibraries(), skia);
  }
  if (!skia) {
    throw new ScriptError(
      `There is no prebuilt Skia for ${nameOf(target)}. Set SKIA_DIR to an empty folder and ` +
        'run `npm run build:skia` first. docs/macos-and-windows.md has the details.',
    );
  }
  return { compilers: findPlainClang(), libraries: await findLibraries(), skia, settings: {} };
}

/** Builds the addon, and returns the binary's path and Linux's toolchain. */
export async function buildAddon(
  options: BuildOptions = {},
): Promise<{ binary: string; llvm?: Llvm }> {
  const { target = findTarget(), relink = [], sanitize = false, goal } = options;
  const ingredients = await gather(target, relink);
  ingredients.settings.SANITIZE = sanitize;
  const folder = sanitize ? path.join(ROOT, 'build-sanitize') : buildFolder(target);
  await runCmake(folder, target, ingredients, goal);
  return { binary: binaryOf(target, folder), llvm: ingredients.llvm };
}
