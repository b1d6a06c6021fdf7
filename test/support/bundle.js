const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { ROOT } = require('./child');

/** The binary under test. */
const BINARY = process.env.SKIA_DIRECT_BINARY ?? path.join(ROOT, 'build/Release/skia_direct.node');

const REQUIRE_IN_MODULE =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

/** Runs esbuild as docs/deployment.md says, and returns its warnings. */
function bundleTo(outfile, { format = 'cjs', ...options }) {
  fs.mkdirSync(path.dirname(outfile), { recursive: true });
  const banner = { js: format === 'esm' ? REQUIRE_IN_MODULE : '' };
  const settings = { bundle: true, platform: 'node', format, banner, outfile, ...options };
  return esbuild.buildSync(settings).warnings;
}

/** Copies the binary into a folder, where a bundle will look for it. */
const copyBinaryTo = (folder) => fs.copyFileSync(BINARY, path.join(folder, 'skia_direct.node'));

module.exports = { BINARY, bundleTo, copyBinaryTo };
