// Jest's global set-up. It makes the fonts below the only installed ones for the tests, their child
// processes and Chromium, so that no result depends on what else a machine has.

const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** A file of Debian's font packages. `SKIA_DIRECT_TEST_FONTS` names another place for them. */
const debianFont = (file) =>
  path.join(process.env.SKIA_DIRECT_TEST_FONTS ?? '/usr/share/fonts', file);

const inStyles = (family, ...styles) => styles.map((style) => `${family}-${style}`);

const NOTO = [
  ...['NotoSans', 'NotoSerif'].flatMap((family) =>
    inStyles(family, 'Regular', 'Bold', 'Italic', 'BoldItalic'),
  ),
  ...['Arabic', 'Devanagari', 'Hebrew', 'Thai'].flatMap((script) =>
    inStyles(`NotoSans${script}`, 'Regular', 'Bold'),
  ),
  'NotoColorEmoji',
];
const DEJAVU = ['Sans', 'SansMono', 'Serif'].flatMap((kind) => [kind, `${kind}-Bold`]);

const INSTALLED = [
  ...NOTO.map((name) => `truetype/noto/${name}.ttf`),
  ...inStyles('NotoSansCJK', 'Regular', 'Bold').map((name) => `opentype/noto/${name}.ttc`),
  ...DEJAVU.map((name) => `truetype/dejavu/DejaVu${name}.ttf`),
].map(debianFont);

/** What the package makes of each generic family, given those fonts. */
const GENERIC = { 'sans-serif': 'Noto Sans', serif: 'Noto Serif', monospace: 'DejaVu Sans Mono' };

function fontconfigFor(folder) {
  const aliases = Object.entries(GENERIC).map(
    ([generic, family]) =>
      `<alias><family>${generic}</family><prefer><family>${family}</family></prefer></alias>`,
  );
  return `<fontconfig>
    <dir>${folder}</dir>
    <cachedir>${folder}/.cache</cachedir>
    <match><edit name="hintstyle"><const>hintslight</const></edit></match>
    ${aliases.join('')}
  </fontconfig>`;
}

function install() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'skia-direct-fonts-'));
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  for (const file of INSTALLED.filter(fs.existsSync)) {
    fs.symlinkSync(file, path.join(folder, path.basename(file)));
  }
  process.env.SKIA_DIRECT_FONT_DIRS = folder;
  process.env.FONTCONFIG_FILE = path.join(folder, 'fonts.conf');
  fs.writeFileSync(process.env.FONTCONFIG_FILE, fontconfigFor(folder));
}

module.exports = Object.assign(install, { INSTALLED, debianFont });
