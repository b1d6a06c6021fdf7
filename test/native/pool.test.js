// How many threads the pool starts, and how much stack they have.

const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { native } = require('../../lib/native/generated/support/lifetime');
const { ROOT, runInChild, runNode } = require('../support/child');
const { SANITIZED, describeWithTool } = require('../support/optional');
const { tempDir } = require('../support/temp');

const describeOnLinux = process.platform === 'linux' ? describe : describe.skip;
const PICTURE = path.join(ROOT, 'test/platforms/inputs/ramp.bmp');

/** Starts many jobs at once, and counts the pool's threads and the most files in use at one time. */
async function countUnderLoad(file) {
  const fs = require('node:fs');
  const { Surface, thumbnailAsync } = require('skia-direct');
  const image = Surface.MakeRasterN32Premul(1000, 1000).makeImageSnapshot();
  const jobs = Array.from({ length: 40 }, () => image.encodeAsync());

  const { stat } = fs.promises;
  let files = 0;
  // No turn can end while this stays unsettled.
  const gate = new Promise((resolve) => setImmediate(resolve));
  let counting = true;
  fs.promises.stat = async (name) => {
    if (counting) files++;
    await gate;
    counting = false;
    return stat(name);
  };
  for (let i = 0; i < 40; i++) jobs.push(thumbnailAsync(file));
  await Promise.all(jobs);

  const names = fs
    .readdirSync('/proc/self/task')
    .map((id) => fs.readFileSync(`/proc/self/task/${id}/comm`, 'utf8'));
  return { threads: names.filter((name) => name === 'skia-direct\n').length, files };
}

/** Runs an async function of one argument in a Node that `launcher` starts. */
function runThrough([program, ...launcher], body, argument, env) {
  const source = `(${body})(process.argv[1]).then(JSON.stringify).then(console.log)`;
  const args = [...launcher, process.execPath, '-e', source, argument];
  const options = { cwd: ROOT, env: { ...process.env, ...env }, encoding: 'utf8' };
  const { status, signal, stdout, stderr } = spawnSync(program, args, options);
  expect({ status, signal, stderr }).toEqual({ status: 0, signal: null, stderr: '' });
  return JSON.parse(stdout);
}

/** The numbers of the cores that this process may use, from a list such as "0-3,8". */
function allowedCores() {
  const [, list] = /Cpus_allowed_list:\s*(\S+)/.exec(fs.readFileSync('/proc/self/status'));
  return list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

describeOnLinux('on Linux', () => {
  describeWithTool('taskset', 'the pool', (taskset) => {
    const countOn = (cores, SKIA_DIRECT_THREADS) =>
      runThrough([taskset, '-c', cores.join()], countUnderLoad, PICTURE, { SKIA_DIRECT_THREADS });

    test.each([undefined, ''])('has one thread on one core, with the variable %j', (text) => {
      expect(countOn(allowedCores().slice(-1), text)).toEqual({ threads: 1, files: 2 });
    });

    test('has two threads on two cores, where the machine grants them', () => {
      const cores = allowedCores().slice(0, 2);
      const threads = native.coresWithinQuotas(cores.length, '');
      expect(countOn(cores, undefined)).toEqual({ threads, files: 2 * threads });
    });

    test('has as many as SKIA_DIRECT_THREADS says, even beyond the cores', () => {
      expect(countOn(allowedCores().slice(0, 1), '3')).toEqual({ threads: 3, files: 6 });
    });
  });

  // glibc gives a thread the stack of `ulimit -s`, which here is what musl gives. Node sizes a
  // worker's own.
  (SANITIZED ? test.skip : test)('a job draws a deep SVG whatever stack threads would get', () => {
    const draw = () =>
      require('skia-direct')
        .SVG.parse(
          `<svg>${'<g transform="scale(1)"><rect width="1" height="1"/>'.repeat(250)}${'</g>'.repeat(250)}</svg>`,
        )
        .toImageAsync()
        .then((image) => require('node:worker_threads').parentPort.postMessage(image.width()));
    const inWorker = (source) =>
      require('node:events').once(
        new (require('node:worker_threads').Worker)(source, { eval: true }),
        'message',
      );
    const launcher = ['sh', '-c', 'ulimit -s 128 && exec "$@"', 'sh'];
    expect(runThrough(launcher, inWorker, `(${draw})()`)).toEqual([300]);
  });
});

describe('SKIA_DIRECT_THREADS', () => {
  const refusal = (text) =>
    `Expected SKIA_DIRECT_THREADS to be a whole number from 1 to 1024, got "${text}"`;

  test('rejects each job while it is wrong, and leaves synchronous calls alone', () => {
    const texts = ['0', '-1', '1.5', '1025', 'all', '2 cores', '0x2', '1e1'];
    const tryEach = async (texts, file) => {
      const { Image, thumbnail, thumbnailAsync } = require('skia-direct');
      const outcomes = [];
      for (const text of [...texts, ' 2 ']) {
        process.env.SKIA_DIRECT_THREADS = text;
        const jobs = [thumbnailAsync(file), Image.decodeAsync(thumbnail(file).data)];
        const settled = await Promise.allSettled(jobs);
        outcomes.push(settled.map(({ status, reason }) => (reason ? String(reason) : status)));
      }
      return outcomes;
    };
    expect(runInChild(tryEach, { args: [texts, PICTURE] })).toEqual([
      ...texts.map((text) => Array(2).fill(`RangeError: ${refusal(text)}`)),
      ['fulfilled', 'fulfilled'],
    ]);
  });

  test.each(['thumb', 'convert'])('fails the command %s, which writes nothing', (command) => {
    const folder = tempDir();
    const output = [...(command === 'thumb' ? ['-o'] : []), path.join(folder, 'out.png')];
    const env = { SKIA_DIRECT_THREADS: 'many' };
    const { status, stderr } = runNode(['lib/cli/bin.js', command, PICTURE, ...output], { env });
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringContaining(refusal('many')),
    });
    expect(fs.readdirSync(folder)).toEqual([]);
  });

  test('is settled by the first job of the process, for workers too', () => {
    const sizes = async () => {
      const { Worker } = require('node:worker_threads');
      const { native } = require('./lib/native/generated/support/lifetime');
      await require('skia-direct').Surface.MakeRasterN32Premul(1, 1).encodeAsync();
      const source = `require('skia-direct').Surface.MakeRasterN32Premul(1, 1).encodeAsync()`;
      const worker = new Worker(source, {
        eval: true,
        env: { ...process.env, SKIA_DIRECT_THREADS: '7' },
      });
      return [await require('node:events').once(worker, 'exit'), native.poolSize(undefined)];
    };
    expect(runInChild(sizes, { env: { SKIA_DIRECT_THREADS: '5' } })).toEqual([[0], 5]);
  });
});

describeOnLinux('of 64 cores, cgroups leave', () => {
  const mount = (group, folder, type, options) =>
    `35 24 0:30 ${group} ${folder} rw,nosuid shared:9 master:2 - ${type} ${type} ${options}\n`;
  const v2 = (group = '/', folder = '/cg') => mount(group, folder, 'cgroup2', 'rw,nsdelegate');
  const v1 = (group = '/', controllers = 'cpu,cpuacct') =>
    mount(group, `/cg/${controllers}`, 'cgroup', `rw,${controllers}`);
  const max = (folder, text) => ({ [`${folder}/cpu.max`]: `${text}\n` });
  const cfs = (folder, quota, period = 100000) => ({
    [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
    [`${folder}/cpu.cfs_period_us`]: `${period}\n`,
  });
  const OTHERS = '22 1 8:1 / / rw - ext4 /dev/sda1 rw\n'.repeat(200);

  test.each([
    [2, "with a container's own namespace", '0::/', v2(), [max('cg', '200000 100000')]],
    [3, 'for two and a half', '0::/', v2(), [max('cg', '250000 100000')]],
    [1, 'for a tenth', '0::/', v2(), [max('cg', '10000 100000')]],
    [8, 'with another period', '0::/', v2(), [max('cg', '200000 25000')]],
    [64, 'without a quota', '0::/', v2(), [max('cg', 'max 100000')]],
    [64, 'for more than there are', '0::/', v2(), [max('cg', '9600000 100000')]],
    [
      3,
      'in a group below a tighter one',
      '0::/pods/a/b',
      v2(),
      [
        max('cg/pods', '800000 100000'),
        max('cg/pods/a', '300000 100000'),
        max('cg/pods/a/b', '500000 100000'),
      ],
    ],
    [
      5,
      'beside and above tighter ones',
      '0::/a',
      v2(),
      [max('cg/a', '500000 100000'), max('cg/b', '100000 100000'), max('cg/a/c', '100000 100000')],
    ],
    [4, 'where only a parent has the controller', '0::/a/b', v2(), [max('cg/a', '400000 100000')]],
    [
      2,
      'with spaces, colons and backslashes in names',
      '0::/a b/c:d\\x2de',
      v2('/a\\040b', '/my\\040cg'),
      [max('my cg/c:d\\x2de', '200000 100000')],
    ],
    [
      64,
      'outside the namespace',
      '0::/../a',
      v2(),
      [max('cg', '100000 100000'), max('a', '100000 100000')],
    ],
    [
      2,
      'in version 1',
      '5:cpuset:/x\n4:cpu,cpuacct:/a',
      v1(),
      [cfs('cg/cpu,cpuacct', -1), cfs('cg/cpu,cpuacct/a', 150000), cfs('cg/cpu,cpuacct/x', 1000)],
    ],
    [64, 'in version 1 without a quota', '4:cpu,cpuacct:/', v1(), [cfs('cg/cpu,cpuacct', -1)]],
    [
      6,
      'in version 1 below a quota',
      '4:cpu:/a/b',
      v1('/', 'cpu'),
      [cfs('cg/cpu/a', 300000, 50000), cfs('cg/cpu/a/b', -1)],
    ],
    [
      4,
      'where Docker mounts only its own group',
      '4:cpu:/docker/ab',
      v1('/docker/ab', 'cpu'),
      [cfs('cg/cpu', 400000)],
    ],
    [
      64,
      "where the mount is another group's",
      '4:cpu:/docker/abc',
      v1('/docker/ab', 'cpu'),
      [cfs('cg/cpu', 400000)],
    ],
    [
      64,
      'where only cpuset is mounted',
      '5:cpuset:/\n4:cpu:/',
      v1('/', 'cpuset'),
      [cfs('cg/cpuset', 100000)],
    ],
    [
      3,
      'with both versions',
      '4:cpu:/a\n0::/b',
      v2('/', '/cg/unified') + v1('/', 'cpu'),
      [cfs('cg/cpu/a', 300000)],
    ],
    ...['', 'nonsense', '100000', '100000 0', '0 100000', `${'9'.repeat(30)} 1`].map((text) => [
      64,
      `if cpu.max is "${text}"`,
      '0::/',
      v2(),
      [max('cg', text)],
    ]),
    [64, 'if the lists are cut off', '0', '35 24 0:30 /\\0 /cg\\ rw - cgroup2\n35 24', []],
  ])('%i %s', (expected, _, groups, mounts, quotas) => {
    const root = tempDir();
    const files = { 'proc/self/cgroup': `${groups}\n`, 'proc/self/mountinfo': OTHERS + mounts };
    for (const [name, text] of Object.entries(Object.assign(files, ...quotas))) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
    expect(native.coresWithinQuotas(64, root)).toBe(expected);
  });

  test('64 without /proc', () => {
    expect(native.coresWithinQuotas(64, tempDir())).toBe(64);
  });
});
