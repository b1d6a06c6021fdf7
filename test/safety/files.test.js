// Electron makes an asar archive look like a folder by replacing the functions of `fs`, so a path
// inside one means nothing to the system. This does the same.

const fs = require('node:fs');
const path = require('node:path');
const { PixelFormat } = require('skia-direct');
const { runInChild } = require('../support/child');
const { DEJAVU, describeWithNoto } = require('../support/fonts');
const { drawn, noise } = require('../support/pixels');
const { tempDir } = require('../support/temp');

async function readFromArchive(archive, content) {
  const fs = require('node:fs');
  // Those that Electron replaces.
  for (const name of ['access', 'exists', 'lstat', 'open', 'readdir', 'readFile', 'stat']) {
    for (const [owner, key] of [
      [fs, name],
      [fs, `${name}Sync`],
      [fs.promises, name],
    ]) {
      const real = owner[key];
      const inside = (file) => (typeof file === 'string' ? file.replace(archive, content) : file);
      if (real) owner[key] = (file, ...rest) => real(inside(file), ...rest);
    }
  }
  const { realpathSync } = fs;
  fs.realpathSync = (file, ...rest) =>
    String(file).startsWith(archive) ? file : realpathSync(file, ...rest);

  process.env.SKIA_DIRECT_FONT_DIRS = `${archive}/fonts`;
  const skia = require('skia-direct');
  const { loadImage } = require('skia-direct/canvas');
  const [small, large, font] = ['small.png', 'large.png', 'fonts/a.ttf'].map(
    (name) => `${archive}/${name}`,
  );
  const fonts = new skia.FontMgr({ inherit: false });
  return {
    widths: [
      skia.thumbnail(small).width,
      skia.thumbnail(large).width,
      (await skia.thumbnailAsync(small)).width,
      (await skia.thumbnailAsync(large)).width,
      (await loadImage(large)).width,
    ],
    starts: [
      Buffer.from(skia.Data.MakeFromFileName(small).bytes()).toString('latin1', 1, 4),
      String.fromCharCode(new skia.FILEStream(small).readU16() >> 8),
    ],
    families: [
      skia.Typeface.MakeFromFile(font).getFamilyName(),
      fonts.makeFromFile(font).getFamilyName(),
      ...fonts.register(font).families,
      ...fonts.registerDirectory(`${archive}/fonts`).families,
      skia.FontMgr.RefDefault().matchFamilyStyle('DejaVu Sans').getFamilyName(),
    ],
  };
}

describeWithNoto('an archive that only `fs` knows', () => {
  test('serves every function that takes a path', () => {
    const content = tempDir();
    for (const [name, side] of Object.entries({ 'small.png': 8, 'large.png': 640 })) {
      const surface = drawn(side, side, (canvas) =>
        canvas.drawPixels([0, 0], noise(side * side * 4), side, side, PixelFormat.rgba8888),
      );
      fs.writeFileSync(path.join(content, name), surface.encode());
    }
    // Above this size a file is opened and read in pieces.
    expect(fs.statSync(path.join(content, 'large.png')).size).toBeGreaterThan(1 << 20);
    fs.cpSync(DEJAVU, path.join(content, 'fonts/a.ttf'));

    const archive = path.join(tempDir(), 'app.asar');
    expect(runInChild(readFromArchive, { args: [archive, content] })).toEqual({
      widths: [8, 640, 8, 640, 640],
      starts: ['PNG', 'P'],
      families: Array(5).fill('DejaVu Sans'),
    });
  });
});
