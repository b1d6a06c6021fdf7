// Runs the command as a user does, and reads what it writes with sharp.

const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const sharp = require('sharp');
const { version } = require('../../package.json');
const { describeWithTool } = require('../support/optional');
const { noise } = require('../support/pixels');
const { BIN, failure, here, list, put, read, run, shape } = require('./command');

const SVG = '<svg viewBox="0 0 8 4"><rect width="8" height="4"/><image href="a.png"/></svg>';
let jpeg, png;

beforeAll(async () => {
  const picture = sharp({ create: { width: 800, height: 400, channels: 3, background: 'teal' } });
  [jpeg, png] = [await picture.jpeg().toBuffer(), await picture.png().toBuffer()];
});

test('help has examples, and the version is the package’s', () => {
  for (const line of ['--help', 'thumb --help', 'pixels -h']) {
    expect(run(line)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/Examples:\n +skia-direct /),
    });
  }
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each([
  [[], /Usage/],
  ['thum', /Did you mean thumb/],
  ['thumb a.jpg -w 1.5', /whole number/],
  ['thumb a.jpg --background nope', /--background to be a CSS colour/],
  ['thumb a.jpg b.jpg -o c.jpg', /must be a folder/],
  ['convert a.jpg b.bmp', /cannot tell a format/],
  ['convert a.jpg b.png -f webp', /contradicts/],
  ['pixels a b.png -w 4', /--height/],
])('wrong usage exits with 2: %s', (line, pattern) => {
  expect(run(line)).toMatchObject(failure(2, pattern));
  expect(list()).toEqual([]);
});

describe('thumb', () => {
  test('mirrors a folder, whatever the names, and does not take its results as inputs', async () => {
    put({
      'in/a b.JPG': jpeg,
      'in/日本/é.png': png,
      'in/c.svg': SVG,
      'in/notes.txt': 'x',
      'in/._a.jpg': 'x',
    });
    for (let i = 0; i < 2; i++)
      expect(run('thumb in -o in/out -w 100')).toMatchObject(
        failure(0, /^[^\n]*c.svg: warning: .*a.png.*\n$/),
      );
    expect(list('in/out')).toEqual(['a b.JPG', 'c.png', '日本', '日本/é.png']);
    expect(await shape(read('in/out/a b.JPG'))).toBe('jpeg 100x50');
  });

  test('writes beside the input by default', async () => {
    put({ 'a.jpg': jpeg });
    for (let i = 0; i < 2; i++) expect(run('thumb .')).toMatchObject({ status: 0, stderr: '' });
    expect(list()).toEqual(['a.jpg', 'a.thumb.jpg']);
    expect(await shape(read('a.thumb.jpg'))).toBe('jpeg 320x160');
  });

  test('filters standard input', async () => {
    expect(await shape(run('thumb -w 50 -H 50 --fit cover -f webp', jpeg).bytes)).toBe(
      'webp 50x50',
    );
  });

  test('goes on past bad files', () => {
    put({ 'a.jpg': '<html>', 'b.png': png.subarray(0, 200), 'c.jpg': jpeg });
    const result = run('thumb a.jpg gone.jpg b.png c.jpg -o out');
    for (const pattern of [
      /a.jpg: .*HTML/,
      /gone.jpg: .*no such file/,
      /b.png: .*truncated/,
      /Wrote 1 of 4/,
    ])
      expect(result).toMatchObject(failure(1, pattern));
    expect(list('out')).toEqual(['c.jpg']);
  });

  test('never writes over an input, under any of its names', () => {
    put({ 'a.jpg': jpeg, 'a.png': png });
    fs.symlinkSync('a.jpg', here('link.jpg'));
    for (const line of [
      'thumb a.jpg -o .',
      'thumb a.jpg -o link.jpg',
      'thumb a.png a.jpg -f jpeg -o .',
      'convert a.jpg ./a.jpg',
    ]) {
      expect(run(line)).toMatchObject(failure(1, /over the input/));
    }
    expect(read('a.jpg')).toEqual(jpeg);
  });

  test('does not merge two inputs into one name', () => {
    put({ 'a.jpg': jpeg, 'a.png': png });
    expect(run('thumb a.jpg a.png -f webp -o out')).toMatchObject(
      failure(1, /a.png: out.a.webp is already the output for a.jpg/),
    );
  });

  test('an interrupted run leaves only whole files', async () => {
    put(Object.fromEntries(Array.from({ length: 400 }, (_, i) => [`in/${i}.jpg`, jpeg])));
    fs.mkdirSync(here('out'));
    const watcher = fs.watch(here('out'));
    const child = spawn(process.execPath, [BIN, 'thumb', 'in', '-o', 'out'], { cwd: here() });
    await once(watcher, 'change');
    watcher.close();
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    const whole = run('thumb', jpeg).bytes;
    expect(
      list('out').filter((name) => name.startsWith('.') || !read(`out/${name}`).equals(whole)),
    ).toEqual([]);
  });

  describeWithTool('script', 'on a terminal', (script) => {
    const onTerminal = (line) =>
      spawnSync(script, ['-qec', `"$NODE" "$BIN" ${line}`, '/dev/null'], {
        cwd: here(),
        encoding: 'utf8',
        env: { ...process.env, TERM: 'xterm', NODE: process.execPath, BIN },
      });

    test('shows a bar, and writes no image to the screen', () => {
      put({ 'a.jpg': jpeg, 'b.jpg': jpeg });
      expect(onTerminal('thumb . -o out').stdout).toMatch(
        /\[-+\] 0\/2.*\[#+\] 2\/2.*Wrote 2 of 2/s,
      );
      expect(onTerminal('thumb a.jpg -o out --quiet').stdout).toBe('');
      expect(onTerminal('thumb a.jpg -o -')).toMatchObject({
        status: 2,
        stdout: expect.stringMatching(/terminal/),
      });
    });
  });
});

test('info, as text and as JSON', () => {
  put({ 'a.jpg': jpeg, 'b\x1b.png': '' });
  expect(run('info', png).stdout).toBe('standard input: png 800x400\n');
  const result = run('info --json .');
  expect(result).toMatchObject(failure(1, /b\\x1b.png: .*empty/));
  expect(JSON.parse(result.stdout)).toMatchObject([
    { file: 'a.jpg', format: 'jpeg', width: 800, frames: 1 },
    { error: { code: 'ERR_SKIA_UNSUPPORTED_FORMAT' } },
  ]);
});

test('convert keeps the size unless given one', async () => {
  put({ 'a.png': png, 'b.svg': SVG });
  expect(run('convert a.png a.WEBP --lossless').status).toBe(0);
  expect(
    (await sharp(read('a.WEBP')).raw().toBuffer()).equals(await sharp(png).raw().toBuffer()),
  ).toBe(true);
  expect(await shape(run('convert b.svg - -f jpg -w 640').bytes)).toBe('jpeg 640x320');
});

describe('pixels', () => {
  const raw = (name) => sharp(read(name)).raw().toBuffer();

  test('keeps straight alpha exactly', async () => {
    const frame = Buffer.from(noise(16 * 16 * 4).map((value) => value | 1));
    expect(run('pixels - a.png -w 16 -H 16', frame).status).toBe(0);
    expect(await raw('a.png')).toEqual(frame);
  });

  test('numbers frames, or picks one', async () => {
    put({ v: Buffer.from([1, 2, 3, 0, 4, 5, 6, 0]) });
    const layout = '-w 1 -H 1 -p rgb888 --row-bytes 4';
    expect(run(`pixels v one.png ${layout}`)).toMatchObject(failure(1, /more than one frame/));
    expect(run('pixels v one.png -w 3 -H 1')).toMatchObject(failure(1, /has 8 bytes.*takes 12/));
    expect(run(`pixels v %02d.png ${layout}`).status).toBe(0);
    expect(run(`pixels v last.png ${layout} --frame 1`).status).toBe(0);
    expect(list()).toEqual(['00.png', '01.png', 'last.png', 'v']);
    expect([...(await raw('last.png'))]).toEqual([4, 5, 6]);
  });
});
