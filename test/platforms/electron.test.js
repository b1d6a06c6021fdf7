// examples/electron on a stand-in for Electron, and the package in a real main process.
// What Electron demands of the binary is in test/build/binary.test.js and test/native/load.test.js.

const fs = require('node:fs');
const path = require('node:path');
const { PNG } = require('pngjs');
const { bundleTo, copyBinaryTo } = require('../support/bundle');
const { ROOT } = require('../support/child');
const { describeWithTool } = require('../support/optional');
const { maxDifference, noise } = require('../support/pixels');
const { tempDir } = require('../support/temp');
const {
  broadFlags,
  broadInNode,
  describeGiven,
  makeApplication,
  outputOf,
  run,
} = require('./application');

const ICON_COLOR = [200, 100, 20, 128];
const readPng = (...parts) => PNG.sync.read(fs.readFileSync(path.join(...parts)));

function expectBadge(start, bundling) {
  const cwd = tempDir();
  const entryPoints = [path.join(ROOT, 'examples/electron/main.ts')];
  bundleTo(path.join(cwd, 'main.js'), { entryPoints, ...bundling });
  copyBinaryTo(cwd);
  const icon = new PNG({ width: 64, height: 64 });
  icon.data.fill(Buffer.from(ICON_COLOR));
  fs.writeFileSync(path.join(cwd, 'icon.png'), PNG.sync.write(icon));

  outputOf(start(['main.js', 'icon.png', '7', 'badged.png'], { cwd }));

  const { data } = readPng(cwd, 'badged.png');
  const at = (x, y) => [...data.subarray((y * 64 + x) * 4).subarray(0, 4)];
  expect(maxDifference(at(5, 58), ICON_COLOR)).toBeLessThanOrEqual(1);
  expect(at(35, 16)).toEqual([220, 20, 60, 255]);
  expect(data.includes(Buffer.of(255, 255, 255, 255))).toBe(true);
}

test('the example draws a badge, given a stand-in for Electron', () => {
  expectBadge((args, options) => run([process.execPath, ...args], options), {
    alias: { electron: require.resolve('./electron-stand-in') },
  });
});

const SWITCHES = [
  // Chromium's sandbox refuses root, and the main process is outside it anyway.
  '--no-sandbox',
  '--disable-gpu',
  '--disable-dev-shm-usage',
  '--ozone-platform=x11',
  // It is to ask nothing of the network.
  '--disable-background-networking',
  '--disable-component-update',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

/** Keeps it from the user's settings and desktop services. */
const isolated = (home) => ({
  ...{ HOME: home, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, TMPDIR: home },
  ...{ DBUS_SESSION_BUS_ADDRESS: 'disabled:', DBUS_SYSTEM_BUS_ADDRESS: 'disabled:' },
  ...{ NO_AT_BRIDGE: '1', ELECTRON_RUN_AS_NODE: undefined },
});

describeGiven('ELECTRON_BINARY', 'Electron', (electron) => {
  describeWithTool('xvfb-run', 'in its main process', (xvfb) => {
    // An uncaught error opens a dialog and waits, and ending xvfb-run would leave that running.
    const launcher = [xvfb, '--auto-servernum', 'timeout', '--signal=KILL', '45', electron];
    const start = (args, { env, ...options } = {}) =>
      run([...launcher, ...SWITCHES, ...args], {
        env: { ...isolated(tempDir()), ...env },
        ...options,
      });

    let folder, expected;
    beforeAll(() => {
      folder = makeApplication({ main: 'window.js' });
      // Large enough to be read through a descriptor, which an archive has to supply.
      const large = PNG.sync.write({ width: 640, height: 640, data: noise(640 * 640 * 4) });
      fs.writeFileSync(path.join(folder, 'large.png'), large);
      expected = broadInNode(folder);
    });

    /** Runs window.js, and returns the files that were mapped into the process. */
    function expectApplicationWorks(root, env) {
      const report = tempDir();
      const log = `--log-net-log=${report}/requests.json`;
      const ended = start([log, root, `--report=${report}`, ...broadFlags(root)], { env });
      expect(outputOf(ended)).toBe(expected);
      const read = (name) => fs.readFileSync(path.join(report, name), 'utf8');
      expect(read('requests.json').match(/"url":"http[^"]*/g)).toBeNull();
      expect(read('large-width.txt')).toBe('640');

      const drawn = readPng(report, 'drawn.png');
      const shown = new PNG({ width: drawn.width, height: drawn.height });
      PNG.bitblt(readPng(report, 'window.png'), shown, 0, 0, drawn.width, drawn.height);
      expect(drawn.data.includes(Buffer.alloc(8, 255))).toBe(true);
      expect(maxDifference(shown.data, drawn.data)).toBe(0);
      return read('maps.txt');
    }

    test('the example draws a badge', () => {
      expectBadge(start, { external: ['electron'] });
    });

    test('the broad program gives what it does in Node', () => {
      expect(outputOf(start([`${folder}/broad.js`, ...broadFlags(folder)]))).toBe(expected);
    });

    describeWithTool('localedef', 'with a window open', (localedef) => {
      test('so it does beside GTK, in a German locale', () => {
        const LOCPATH = tempDir();
        outputOf(run([localedef, '-i', 'de_DE', '-f', 'ISO-8859-1', path.join(LOCPATH, 'de_DE')]));
        const maps = expectApplicationWorks(folder, { LOCPATH, LC_ALL: 'de_DE' });
        for (const file of ['libgtk-', 'libfreetype', 'libharfbuzz', 'de_DE/LC_CTYPE']) {
          expect(maps).toContain(file);
        }
      });
    });

    describeGiven('ASAR_SCRIPT', 'from an archive', (asar) => {
      test.each([
        ['beside it', ['--unpack', '*.node'], true],
        ['inside it', [], false],
      ])('with the addon %s', (_, flags, isUnpacked) => {
        const archive = path.join(tempDir(), 'app.asar');
        outputOf(run([process.execPath, asar, 'pack', folder, archive, ...flags]));
        expect(expectApplicationWorks(archive).includes('app.asar.unpacked/')).toBe(isUnpacked);
      });
    });

    test('it exits with jobs in flight', () => {
      expect(start([`${folder}/busy.js`, 'later'])).toMatchObject({ status: 7 });
    });
  });
});
