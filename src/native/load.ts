import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SkiaError } from '../base/errors';

const FILE_NAME = 'skia_direct.node';

/** Whether `root` is still this package's folder, which it is not once a bundler has moved the code. */
function isOwnPackage(root: string): boolean {
  try {
    const manifest = readFileSync(join(root, 'package.json'), 'utf8');
    return (JSON.parse(manifest) as { name?: string }).name === 'skia-direct';
  } catch {
    return false;
  }
}

/** Whether this process runs on musl. A system may have both C libraries, so its files cannot tell. */
function isMusl(): boolean {
  if (process.platform !== 'linux') return false;
  // Deno lets a program read /proc only with every permission.
  const { Deno } = globalThis as { Deno?: { build: { env?: string } } };
  if (Deno) return Deno.build.env === 'musl';
  try {
    const mapped = readFileSync('/proc/self/maps', 'latin1');
    return /\/(ld-musl-[^/\n]+|libc\.so)( \(deleted\))?$/m.test(mapped);
  } catch {
    // A report takes milliseconds, so it is the last resort.
    const report = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
    return !report.header.glibcVersionRuntime;
  }
}

/** The folder of prebuilds/ that has this process's binary. */
const platformName = () => `${process.platform}${isMusl() ? 'musl' : ''}-${process.arch}`;

/** What to do when the package lacks this platform's binary. */
const buildRemedy = () =>
  isMusl()
    ? 'Install a tarball that was packed after `npm run prebuild:all` on Debian (see docs/building.md).'
    : 'In a checkout of skia-direct, run `npm run build` (see docs/building.md).';

function whyNoBinary(here: string): string {
  if (!isOwnPackage(join(here, '../..'))) {
    return (
      'skia-direct has been bundled, and a bundle cannot hold its native binary. Leave it out of the ' +
      "bundle: list it in webpack's `externals` or Next.js's `serverExternalPackages`, or give esbuild " +
      `--external:skia-direct. Or copy the binary from its folder prebuilds/${platformName()} to ${join(here, FILE_NAME)}, ` +
      'or set SKIA_DIRECT_BINARY to its path (see docs/deployment.md).'
    );
  }
  return (
    `skia-direct found no native binary for ${platformName()}. ${buildRemedy()} ` +
    'To use a binary from elsewhere, set SKIA_DIRECT_BINARY to its path.'
  );
}

function findBinary(): string {
  const chosen = process.env.SKIA_DIRECT_BINARY;
  if (chosen) {
    if (existsSync(chosen)) return resolve(chosen);
    throw new SkiaError(
      'ERR_SKIA_LOAD',
      `SKIA_DIRECT_BINARY is ${chosen}, which does not exist. Set it to the path of ${FILE_NAME}, or unset it.`,
    );
  }

  // A bundle in ES module format has no __dirname.
  const here = typeof __dirname === 'string' ? __dirname : dirname(process.argv[1] ?? '.');
  const besideBundle = join(here, FILE_NAME);
  if (existsSync(besideBundle)) return besideBundle;

  // node-gyp-build knows musl only as Alpine, and would take a checkout's build for glibc.
  if (isMusl()) {
    const file = join(here, '../../prebuilds', platformName(), 'skia-direct.musl.node');
    if (existsSync(file)) return file;
    throw new SkiaError('ERR_SKIA_LOAD', whyNoBinary(here));
  }

  let cause: unknown;
  try {
    const prebuilds = require('node-gyp-build') as { path(root: string): string };
    const file = prebuilds.path(join(here, '../..'));
    // Two folders up from a bundle there may be the addon of some other package.
    if (/skia[-_]direct[^/\\]*$/.test(file)) return file;
  } catch (error) {
    cause = error;
  }
  throw new SkiaError('ERR_SKIA_LOAD', whyNoBinary(here), { cause });
}

function remedyFor(reason: string): string {
  if (/GLIBC_[\d.]+' not found/.test(reason)) {
    return "This system's glibc is too old for it. The prebuilt binaries need 2.28, as in Debian 10 or RHEL 8: use such a system, or build it on this one (see docs/building.md).";
  }
  return `The file may be damaged or made for another platform; this process needs the one in prebuilds/${platformName()}. Take that, or install skia-direct again on this machine. ${buildRemedy()}`;
}

/**
 * Loads the addon and returns its exports.
 *
 * This bypasses the module cache, so that each evaluation of the package (Jest runs one for each
 * test file) gets its own N-API environment and its own state.
 */
export function loadAddon(): unknown {
  const file = findBinary();
  const addon = { exports: {} };
  try {
    process.dlopen(addon, file);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new SkiaError(
      'ERR_SKIA_LOAD',
      `skia-direct could not load ${file}: ${reason}\n${remedyFor(reason)}`,
      { cause },
    );
  }
  return addon.exports;
}
