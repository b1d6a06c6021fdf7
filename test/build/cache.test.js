const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../support/child');
const { tempDir } = require('../support/temp');

// Writes half of an entry, says so, and writes the rest when its input ends.
const FILLER = `
  const fs = require('node:fs');
  const [mark, recipe] = process.argv.slice(1);
  require('./scripts/setup/cache')
    .cached('entry', recipe, async (folder) => {
      fs.writeFileSync(folder + '/first', mark);
      fs.utimesSync(folder, 0, 0); // as dpkg-deb does
      console.log('halfway');
      await process.stdin.toArray();
      if (mark === 'failing') throw new Error('failed');
      fs.writeFileSync(folder + '/second', mark);
    })
    .then((folder) => console.log(['first', 'second'].map((f) => fs.readFileSync(folder + '/' + f)).join()));`;

let cache;
beforeEach(() => {
  cache = tempDir();
});

async function start(mark, recipe = 'one') {
  const child = spawn(process.execPath, ['--require', 'tsx/cjs', '-e', FILLER, mark, recipe], {
    cwd: ROOT,
    env: { ...process.env, SKIA_DIRECT_CACHE: cache },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  const closed = once(child, 'close');
  await once(child.stdout, 'data');
  return async function end(signal) {
    if (signal) child.kill(signal);
    else child.stdin.destroy();
    await closed;
    return output.replace('halfway', '').trim();
  };
}

const fill = async (...args) => (await start(...args))();

test('an entry is made once for each recipe', async () => {
  expect(await fill('a')).toBe('a,a');
  expect(await fill('b')).toBe('a,a');
  expect(await fill('c', 'other')).toBe('c,c');
});

test('of two concurrent runs, both use the first to finish', async () => {
  const [endA, endB] = [await start('a'), await start('b')];
  expect(await endB()).toBe('b,b');
  expect(await endA()).toBe('b,b');
  expect(fs.readdirSync(cache)).toHaveLength(1);
});

test('a run that fails or is interrupted leaves nothing', async () => {
  await fill('failing');
  const end = await start('a');
  await end('SIGINT');
  expect(fs.readdirSync(cache)).toEqual([]);
});

test('what a killed run leaves is not used, and is removed once it is old', async () => {
  const end = await start('a');
  await end('SIGKILL');
  const leftover = path.join(cache, fs.readdirSync(cache)[0]);
  expect(await fill('b')).toBe('b,b');
  expect(fs.existsSync(leftover)).toBe(true);
  const old = path.join(cache, '.partial-1000-old');
  fs.renameSync(leftover, old);
  await fill('c', 'other');
  expect(fs.existsSync(old)).toBe(false);
});
