// The installed package in Bun and in Deno.

const fs = require('node:fs');
const path = require('node:path');
const { PNG } = require('pngjs');
const { bin } = require('../../package.json');
const {
  broadFlags,
  broadInNode,
  describeGiven,
  makeApplication,
  outputOf,
  run,
} = require('./application');

// With these, neither fetches a package, looks for an update or sends a report.
const OFFLINE = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };
const DENO_RUN = [
  'run',
  '--no-prompt',
  '--no-remote',
  '--cached-only',
  '--node-modules-dir=manual',
];

/** The permissions that docs/deployment.md lists. */
const DENO_NEEDS = ['--allow-ffi', '--allow-read', '--allow-env'];

describe.each([
  ['Bun', 'BUN_BINARY', ['--no-install'], ''],
  [
    'Deno',
    'DENO_BINARY',
    [...DENO_RUN, ...DENO_NEEDS, '--allow-write', '--v8-flags=--expose-gc'],
    'npm:',
  ],
])('%s', (_, variable, flags, prefix) => {
  describeGiven(variable, 'with the package in node_modules', (program) => {
    let cwd;
    beforeAll(() => void (cwd = makeApplication()));
    const start = (args, options) => {
      const env = { ...OFFLINE, DENO_DIR: path.join(cwd, '.deno') };
      return run([program, ...flags, ...args], { cwd, env, ...options });
    };

    test('gives what Node gives for the broad program', () => {
      expect(outputOf(start(['broad.js', ...broadFlags(cwd)]))).toBe(broadInNode(cwd));
    });

    test('has one copy of each entry point, by import and by require', () => {
      const stdout = outputOf(start(['imports.mjs', prefix]));
      expect(JSON.parse(stdout)).toEqual({ width: 3, same: Array(7).fill(true) });
    });

    test.each([
      'streams',
      'signals',
      'disposal',
      'collection',
      'a large SVG after the heap has grown',
      'workers that are terminated with jobs in flight',
      'a job keeps the process alive',
    ])('%s', (name) => {
      expect(start(['uses.js', name])).toEqual({
        status: 0,
        signal: null,
        stdout: 'done\n',
        stderr: '',
      });
    });

    test.each(['at once', 'later', 'from under a worker'])(
      'exits %s with jobs in flight',
      (when) => {
        expect(start(['busy.js', when])).toEqual({
          status: 7,
          signal: null,
          stdout: '',
          stderr: '',
        });
      },
    );

    describe('the command', () => {
      const command = prefix
        ? `${prefix}skia-direct`
        : `node_modules/skia-direct/${bin['skia-direct']}`;

      test('makes thumbnails of a folder', () => {
        fs.mkdirSync(path.join(cwd, 'photos'));
        for (const name of ['cmyk.jpg', 'lzw.tif']) {
          fs.copyFileSync(path.join(cwd, 'inputs', name), path.join(cwd, 'photos', name));
        }
        outputOf(start([command, 'thumb', 'photos', '-o', 'small', '-w', '8', '--format', 'png']));
        for (const name of ['cmyk.png', 'lzw.png']) {
          const png = PNG.sync.read(fs.readFileSync(path.join(cwd, 'small', name)));
          expect([png.width, png.height]).toEqual([8, 6]);
        }
      });

      test('reads and writes pipes', () => {
        const input = fs.readFileSync(path.join(cwd, 'inputs/ramp.bmp'));
        const args = [command, 'convert', '-', '-', '--format', 'png'];
        const png = PNG.sync.read(outputOf(start(args, { input, encoding: 'buffer' })));
        const expected = PNG.sync.read(fs.readFileSync(path.join(cwd, 'inputs/interlaced.png')));
        expect(png.data).toEqual(expected.data);
      });

      test('names a file that it cannot read', () => {
        const failure = { status: 1, stderr: expect.stringMatching(/absent\.png.*no such file/i) };
        expect(start([command, 'info', 'absent.png'])).toMatchObject(failure);
      });
    });
  });
});
