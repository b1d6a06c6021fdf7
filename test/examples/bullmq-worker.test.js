const { once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const path = require('node:path');
const { Queue, QueueEvents } = require('bullmq');
const sharp = require('sharp');
const { describeWithTool } = require('../support/optional');
const { tempDir } = require('../support/temp');
const { SMALL_HEAP, circles, rules } = require('../svg/large');
const { Service, startExample } = require('./service');

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

describeWithTool('redis-server', 'the BullMQ worker', (redisServer) => {
  const folder = tempDir();
  const [originals, thumbnails] = ['originals', 'thumbnails'].map((name) =>
    path.join(folder, name),
  );
  let redis, worker, queue, events, photo;

  const add = (order, options) => queue.add('thumbnail', order, { attempts: 3, ...options });

  beforeAll(async () => {
    photo = await sharp({ create: { width: 400, height: 200, channels: 3, background: '#c83214' } })
      .png()
      .toBuffer();
    fs.mkdirSync(originals);
    fs.writeFileSync(path.join(originals, 'a photo.png'), photo);
    fs.writeFileSync(path.join(originals, 'cut.png'), photo.subarray(0, -40));
    fs.writeFileSync(path.join(originals, 'circles.svgz'), circles(990_000));
    fs.writeFileSync(path.join(originals, 'rules.svgz'), rules(900_000));
    fs.writeFileSync(path.join(folder, 'outside.png'), photo);

    const port = await freePort();
    const settings = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
    // An empty environment keeps the sanitizers' runtime out of Redis.
    redis = new Service(redisServer, settings, { cwd: folder, env: {} });
    await redis.printed(/Ready to accept connections/);

    const connection = { url: `redis://127.0.0.1:${port}` };
    worker = startExample(
      'bullmq-worker.ts',
      [connection.url, originals, thumbnails],
      [SMALL_HEAP],
    );
    queue = new Queue('thumbnails', { connection });
    // Each job that is waited for adds a listener.
    queue.setMaxListeners(0);
    events = new QueueEvents('thumbnails', { connection, lastEventId: '0' });
    await Promise.all([events.waitUntilReady(), worker.printed(/Waiting for jobs/)]);
  });

  afterAll(async () => {
    await Promise.all([queue?.close(), events?.close()]);
    await worker?.stop('SIGKILL');
    await redis?.stop();
  });

  test('each of many jobs gets its own thumbnail', async () => {
    const widths = Array.from({ length: 12 }, (_, i) => 20 + 10 * i);
    const jobs = await Promise.all(widths.map((width) => add({ file: 'a photo.png', width })));
    const results = await Promise.all(jobs.map((job) => job.waitUntilFinished(events)));
    for (const [i, { file, ...size }] of results.entries()) {
      expect(size).toEqual({ width: widths[i], height: widths[i] / 2 });
      const { data, info } = await sharp(path.join(thumbnails, file))
        .raw()
        .toBuffer({ resolveWithObject: true });
      expect(info).toMatchObject(size);
      expect([...data.subarray(0, 3)]).toEqual([200, 50, 20]);
    }
    expect(fs.readdirSync(thumbnails).sort()).toEqual(results.map(({ file }) => file).sort());
  });

  test("a job's id does not choose the folder", async () => {
    const job = await add({ file: 'a photo.png', format: 'webp' }, { jobId: '../mine' });
    const { file } = await job.waitUntilFinished(events);
    expect(fs.readdirSync(thumbnails)).toContain(file);
    expect((await sharp(path.join(thumbnails, file)).metadata()).format).toBe('webp');
  });

  test('an SVG of a million circles gets its thumbnail', async () => {
    const { file } = await (await add({ file: 'circles.svgz' })).waitUntilFinished(events);
    const pixels = await sharp(path.join(thumbnails, file)).raw().toBuffer();
    expect([...pixels.subarray(0, 3)]).toEqual([0, 128, 0]);
  });

  test.each([
    ['a cut-off picture', 1, { file: 'cut.png' }, /PNG/],
    ['an SVG that would not fit the heap', 1, { file: 'rules.svgz' }, /heap/],
    ['a wrong option', 1, { file: 'a photo.png', fit: 'snug' }, /options\.fit/],
    ['too large a size', 1, { file: 'a photo.png', width: 5000 }, /within/],
    ['a file outside the folder', 1, { file: '../outside.png' }, /inside the folder/],
    ['a file that may yet arrive', 3, { file: 'late.png' }, /late\.png/],
  ])('%s fails at attempt %d', async (_, attempts, order, message) => {
    const job = await add(order);
    await expect(job.waitUntilFinished(events)).rejects.toThrow(message);
    expect((await queue.getJob(job.id)).attemptsMade).toBe(attempts);
  });

  test('it stops on SIGTERM, leaving no job half done', async () => {
    const jobs = await Promise.all(Array.from({ length: 20 }, () => add({ file: 'a photo.png' })));
    await jobs[0].waitUntilFinished(events);
    expect(await worker.stop()).toBe(0);
    expect(worker.stderr).toBe('');
    expect(await queue.getActiveCount()).toBe(0);
    expect(fs.readdirSync(thumbnails).filter((name) => name.endsWith('.part'))).toEqual([]);
  });
});
