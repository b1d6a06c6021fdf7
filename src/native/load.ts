import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { SkiaError } from '../base/errors';

const FILE_NAME = 'skia_direct.node';

const BUILD_REMEDY = 'In a checkout of skia-direct, run `npm run build` (see docs/building.md).';

/** Whether `root` is still this package's folder, which it is not once a bundler has moved the code. */
function isOwnPackage(root: string): boolean {
  try {
    const manifest = readFileSync(join(root, 'package.json'), 'utf8');
    return (JSON.parse(manifest) as { name?: string }).name === 'skia-direct';
  } catch {
    return false;
  }
}

function whyNoBinary(here: string): string {
  if (!isOwnPackage(join(here, '../..'))) {
    return (
      'skia-direct has been bundled, and a bundle cannot hold its native binary. Leave it out of the ' +
      "bundle: list it in webpack's `externals` or Next.js's `serverExternalPackages`, or give esbuild " +
      `--external:skia-direct. Or copy the binary from its prebuilds folder to ${join(here, FILE_NAME)}, ` +
      'or set SKIA_DIRECT_BINARY to its path (see docs/deployment.md).'
    );
  }
  const lacksGlibc = process.platform === 'linux' && existsSync('/etc/alpine-release');
  return (
    `skia-direct found no native binary for ${process.platform}-${process.arch}` +
    `${lacksGlibc ? ' (the prebuilt one needs glibc, which Alpine lacks)' : ''}. ${BUILD_REMEDY} ` +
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
  if (/GLIBC_|ld-linux|Error relocating/.test(reason)) {
    return 'It needs glibc 2.34 or later: use a system such as Debian 12, not Alpine, or build it on this one (see docs/building.md).';
  }
  return `The file may be damaged or made for another platform: install skia-direct again on this machine. ${BUILD_REMEDY}`;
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
