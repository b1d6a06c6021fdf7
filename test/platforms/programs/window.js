// An Electron application. It opens a window that shows text and a picture of ours, so that GTK and
// Chromium's own FreeType, HarfBuzz and Skia are at work, and then runs the broad program.

const fs = require('node:fs');
const path = require('node:path');
const { BrowserWindow, app } = require('electron');

const inside = (name) => path.join(__dirname, name);
const [, report] = process.argv.find((arg) => arg.startsWith('--report=')).split('=');
// Even with the checking of spelling off, each of its languages would download a dictionary.
app.on('session-created', (session) => session.setSpellCheckerLanguages([]));

async function drawPicture() {
  const { FontMgr, Path, thumbnailAsync } = require('skia-direct');
  const { createCanvas, loadImage } = require('skia-direct/canvas');
  const fonts = FontMgr.RefDefault().registerDirectory(inside('fonts'));
  const canvas = createCanvas(240, 120);
  const ctx = canvas.getContext('2d');
  ctx.drawImage(await loadImage(inside('inputs/ramp.bmp')), 0, 0, 240, 120);
  Object.assign(ctx, { font: 'italic bold 22px Arimo', fillStyle: 'white' });
  ctx.fillText(`Electron ${process.versions.electron}`, 12, 50);
  ctx.fillText(Path.FromSVGString('M1.5 2.5L10,20')?.toSVGString(), 12, 90);
  fonts.dispose();
  const { width } = await thumbnailAsync(inside('large.png'));
  return { png: await canvas.encode('png'), largeWidth: width };
}

async function main() {
  process.env.SKIA_DIRECT_FONT_DIRS = '';
  await app.whenReady();
  const webPreferences = { spellcheck: false };
  const window = new BrowserWindow({ width: 320, height: 220, frame: false, webPreferences });
  const { png, largeWidth } = await drawPicture();
  const page = `<body style="margin: 0"><img src="data:image/png;base64,${png.toString('base64')}">
    <p>Chromium's own text</p>`;
  await window.loadURL(`data:text/html,${encodeURIComponent(page)}`);
  await window.webContents.executeJavaScript(
    'new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)))',
  );
  fs.writeFileSync(path.join(report, 'window.png'), (await window.capturePage()).toPNG());
  fs.writeFileSync(path.join(report, 'drawn.png'), png);
  fs.writeFileSync(path.join(report, 'maps.txt'), fs.readFileSync('/proc/self/maps'));
  fs.writeFileSync(path.join(report, 'large-width.txt'), String(largeWidth));
  require('./broad');
}

main().catch((error) => {
  console.error(error);
  app.exit(1);
});
