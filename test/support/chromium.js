// Headless Chromium as a reference for pictures.

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { FontMgr } = require('skia-direct');
const { describeIf, findTool } = require('./optional');
const { tempDir } = require('./temp');

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND',
  '--force-color-profile=srgb',
  '--font-render-hinting=none',
  '--disable-lcd-text',
  '--virtual-time-budget=20000',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Evaluates an expression, which may give a promise, in a page. The result travels as JSON. */
function askChromium(expression) {
  const folder = tempDir();
  const page = path.join(folder, 'page.html');
  fs.writeFileSync(
    page,
    '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>',
  );
  fs.writeFileSync(
    path.join(folder, 'page.js'),
    `Promise.resolve(${expression}).then((result) => {
      document.documentElement.textContent = 'RESULT:' + encodeURIComponent(JSON.stringify(result));
    });`,
  );
  const args = [
    ...FLAGS,
    `--user-data-dir=${path.join(folder, 'profile')}`,
    '--dump-dom',
    pathToFileURL(page).href,
  ];
  const dom = execFileSync(findTool('chromium'), args, {
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 1e8,
    timeout: 150_000,
    // Chromium hangs if it inherits the sanitizers' run time.
    env: { ...process.env, LD_PRELOAD: '' },
  });
  return JSON.parse(decodeURIComponent(/RESULT:(%[^<]*)/.exec(dom)[1]));
}

/** `describe` for tests that need Chromium and the fonts that both sides draw with. */
function describeWithChromium(name, body) {
  const hasFonts = FontMgr.RefDefault().getFamilyNames().includes('Noto Sans Hebrew');
  describeIf(
    findTool('chromium') !== undefined && hasFonts,
    'Chromium or the Noto fonts',
    name,
    body,
  );
}

/** Of straight RGBA, once premultiplied: the mean difference, and the share that differ by more than 32. */
function difference(a, b) {
  if (a.length !== b.length) throw new Error(`Lengths differ: ${a.length} and ${b.length}`);
  let [sum, far] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    const alpha = i | 3;
    const gap = Math.abs(i === alpha ? a[i] - b[i] : (a[i] * a[alpha] - b[i] * b[alpha]) / 255);
    sum += gap;
    if (gap > 32) far++;
  }
  return { mean: sum / a.length, far: far / a.length };
}

module.exports = { askChromium, describeWithChromium, difference };
