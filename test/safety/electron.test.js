// examples/electron, on a stand-in for Electron and on the real one where that is installed.
// What Electron demands of the binary is in test/build/binary.test.js and test/native/load.test.js.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { PNG } = require('pngjs');
const { bundleTo, copyBinaryTo } = require('../support/bundle');
const { ROOT } = require('../support/child');
const { maxDifference } = require('../support/pixels');
const { tempDir } = require('../support/temp');

const ELECTRON = process.env.ELECTRON_BINARY;
const ICON_COLOR = [200, 100, 20, 128];

function expectBadge(program, flags, bundling) {
  const cwd = tempDir();
  const entryPoints = [path.join(ROOT, 'examples/electron/main.ts')];
  bundleTo(path.join(cwd, 'main.js'), { entryPoints, ...bundling });
  copyBinaryTo(cwd);
  const icon = new PNG({ width: 64, height: 64 });
  icon.data.fill(Buffer.from(ICON_COLOR));
  fs.writeFileSync(path.join(cwd, 'icon.png'), PNG.sync.write(icon));

  const args = [...flags, 'main.js', 'icon.png', '7', 'badged.png'];
  const { status, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', timeout: 50_000 });
  expect({ status, stderr }).toMatchObject({ status: 0 });

  const { data } = PNG.sync.read(fs.readFileSync(path.join(cwd, 'badged.png')));
  const at = (x, y) => [...data.subarray((y * 64 + x) * 4).subarray(0, 4)];
  expect(maxDifference(at(5, 58), ICON_COLOR)).toBeLessThanOrEqual(1);
  expect(at(35, 16)).toEqual([220, 20, 60, 255]);
  expect(data.includes(Buffer.of(255, 255, 255, 255))).toBe(true);
}

test('the example draws a badge, given a stand-in for Electron', () => {
  expectBadge(process.execPath, [], {
    alias: { electron: require.resolve('./electron-stand-in') },
  });
});

// Electron's binary is not in any package registry, so even CI skips this.
(ELECTRON ? test : test.skip)('and in Electron itself, if ELECTRON_BINARY is set', () => {
  expectBadge(ELECTRON, ['--no-sandbox'], { external: ['electron'] });
});
