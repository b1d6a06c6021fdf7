// The command's flags for formats, and how it treats awkward names.

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const sharp = require('sharp');
const { thumbnail } = require('skia-direct');
const { noise, ramp, toSharp } = require('../codec/pictures');
const { describeIf } = require('../support/optional');
const { describeShared, readShared } = require('../support/shared');
const { BIN, failure, here, list, put, read, run, shape } = require('./command');

let jpeg, gif;
beforeAll(async () => {
  jpeg = await toSharp(ramp(80, 40)).jpeg().toBuffer();
  const raw = { width: 8, height: 18, channels: 4, pageHeight: 6 };
  gif = await sharp(noise(8, 18).data, { raw }).gif().toBuffer();
});

test('-h with a number is the height', async () => {
  put({ 'a.jpg': jpeg });
  expect(run('thumb a.jpg -w 100 -h 10')).toMatchObject({ status: 0, stdout: '' });
  expect(await shape(read('a.thumb.jpg'))).toBe('jpeg 20x10');
  expect(await shape(run('convert a.jpg - -h8').bytes)).toBe('jpeg 16x8');
  expect(await shape(run('pixels - - -h 2 -w 1', Buffer.alloc(8)).bytes)).toBe('png 1x2');
  expect(run('thumb a.jpg -h 1.5')).toMatchObject(failure(2, /--height.*whole number/));
  expect(run('thumb -h a.jpg')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Usage/),
  });
});

test.each([
  [
    'a.jpg --progressive --chroma-subsampling 4:4:4',
    { format: 'jpeg', progressive: true, chromaSubsampling: '4:4:4' },
  ],
  ['a.png --palette', { format: 'png', palette: true }],
  ['a.png --colors 5 --dither .5', { format: 'png', palette: true, colors: 5, dither: 0.5 }],
  ['a.gif --animated', { format: 'gif', animated: true }],
  ['a.avif --effort 0 -q 30', { format: 'avif', effort: 0, quality: 30 }],
])('convert to %s writes what the library does', (rest, options) => {
  expect(run(`convert - ${rest}`, gif).status).toBe(0);
  expect(read(rest.split(' ')[0])).toEqual(thumbnail(gif, options).data);
});

test.each([
  ['--formats jpeg,psd', /Allowed choices are png, jpeg/],
  ['--colors 1', /from 2 to 256/],
  ['--dither 2', /from 0 to 1/],
  ['--alpha-quality 101', /from 0 to 100/],
  ['-f gif --lossless', /--lossless/],
])('%s is wrong usage', (flags, pattern) => {
  expect(run(`thumb a.jpg ${flags}`)).toMatchObject(failure(2, pattern));
});

test('--formats refuses the others', () => {
  put({ 'a.jpg': jpeg, 'b.png': gif });
  for (const command of ['thumb -o out', 'info'])
    expect(run(`${command} a.jpg b.png --formats JPG,png`)).toMatchObject(
      failure(1, /^skia-direct: b.png: .*GIF.*--formats/),
    );
  expect(list('out')).toEqual(['a.jpg']);
});

test('a GIF gives a PNG, unless its frames are kept', async () => {
  put({ 'in/a.gif': gif, 'in/b.jpg': jpeg });
  expect(run('thumb in -o still').stderr + run('thumb in -o moving --animated').stderr).toBe('');
  expect([list('still'), list('moving')]).toEqual([
    ['a.png', 'b.jpg'],
    ['a.gif', 'b.jpg'],
  ]);
  expect((await sharp(read('moving/a.gif')).metadata()).pages).toBe(3);
  expect(run('convert in/a.gif a.webp')).toMatchObject(failure(0, /first of 3 frames/));
});

test('an error about a cut-off file names the flag that would help', () => {
  const cut = jpeg.subarray(0, -50);
  expect(run('thumb', cut)).toMatchObject(failure(1, /truncated.*--allow-partial/));
  expect(run('thumb --allow-partial', cut)).toMatchObject(failure(0, /partial/));
  expect(run('thumb', jpeg.subarray(0, 30))).toMatchObject(failure(1, /truncated[^-]*$/));
});

describeShared('a folder', () => {
  const example = (name) => readShared('cases/images', name);

  test('keeps the transparency of a PNG that is named as a JPEG', async () => {
    put({ 'a.jpg': example('transparent-png-named.jpg') });
    for (const line of ['-o out/', '-o flat/ -b red', '-o named.jpg'])
      expect(run(`thumb a.jpg ${line}`).status).toBe(0);
    expect(list()).toEqual(['a.jpg', 'flat', 'flat/a.jpg', 'named.jpg', 'out', 'out/a.png']);
    expect((await sharp(read('out/a.png')).stats()).isOpaque).toBe(false);
  });

  test('reads MPO files, and reports raw ones without giving them a name', async () => {
    const raw = Buffer.from(`FUJIFILMCCD-RAW${' '.repeat(99)}`);
    put({ 'in/a.MPO': example('stereo.mpo'), 'in/b.RAF': raw, 'in/b.jpg': jpeg });
    for (const flags of ['-o out', '-o out -f jpeg']) {
      expect(run(`thumb in ${flags}`)).toMatchObject(
        failure(1, /b.RAF: .*camera raw.*\nWrote 2 of 3/),
      );
      expect(list('out')).toEqual(['a.jpg', 'b.jpg']);
    }
    expect(await shape(read('out/a.jpg'))).toBe('jpeg 160x96');
  });
});

test('no control character of a name reaches the terminal', () => {
  const name = 'a\x1b[2J\x9b\x7f\n\r\x07.jpg';
  put({ [name]: jpeg });
  for (const line of [
    [name],
    ['thumb', `--${name}`],
    ['thumb', '-w', name],
    ['convert', 'a', 'b', name],
  ]) {
    const { status, stderr } = run(line);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^\P{Cc}+\n\(--help\P{Cc}+\n$/u)]);
  }
  const { stdout } = run(['info', '--json', name]);
  expect(stdout).not.toMatch(/[^\P{Cc}\n]/u);
  expect(JSON.parse(stdout)[0].file).toBe(name);
});

describeIf(process.platform === 'linux', 'Linux', 'a name that is not UTF-8', () => {
  const bytesOf = (name) => Buffer.concat([Buffer.from(`${here()}/`), Buffer.from(name, 'latin1')]);
  const namesIn = (folder) => fs.readdirSync(bytesOf(folder), 'latin1').sort();

  beforeEach(() => {
    fs.mkdirSync(bytesOf('\xe9t\xe9'));
    for (const name of ['\xe0.jpg', '\xe1.jpg'])
      fs.writeFileSync(bytesOf(`\xe9t\xe9/${name}`), jpeg);
  });

  test('is read in a folder, kept, and shown', () => {
    expect(run('thumb . -o out')).toMatchObject({ status: 0, stderr: '' });
    expect(namesIn('out/\xe9t\xe9')).toEqual(['\xe0.jpg', '\xe1.jpg']);
    expect(run('info out').stdout).toMatch(/^out\/\\xe9t\\xe9\/\\xe0.jpg: jpeg 80x40\n/);
  });

  test('is taken from the shell, also as the working folder', () => {
    const line = `cd ./*t* && "$0" "$1" convert "$(printf '\\341.jpg')" "$(printf '\\342.png')"`;
    execFileSync('sh', ['-c', line, process.execPath, BIN], { cwd: here() });
    expect(namesIn('\xe9t\xe9')).toEqual(['\xe0.jpg', '\xe1.jpg', '\xe2.png']);
  });

  test('is found again after npx has dropped its bytes, unless it could be two', () => {
    const lossy = '\ufffdt\ufffd/\ufffd.jpg';
    expect(run(['thumb', lossy])).toMatchObject(failure(1, /no such file/));
    expect(run(['thumb', lossy, lossy, '-o', 'out']).status).toBe(0);
    expect(namesIn('out')).toEqual(['\xe0.jpg', '\xe1.jpg']);
  });
});

test('a YUV frame’s colour planes count towards its size', () => {
  const line = 'pixels - a.png -w 2 -H 2 -p nv12 --row-bytes 800000000';
  expect(run(line, Buffer.alloc(1))).toMatchObject(failure(2, /2 GiB/));
});
