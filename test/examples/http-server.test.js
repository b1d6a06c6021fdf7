const { once } = require('node:events');
const http = require('node:http');
const { setTimeout: sleep } = require('node:timers/promises');
const sharp = require('sharp');
const { SMALL_HEAP, circles, rules } = require('../svg/large');
const { startExample } = require('./service');

const MAX_BYTES = 1_000_000;

const flat = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: '#c83214' } })
    .png()
    .toBuffer();

async function start(...flags) {
  const service = startExample('http-server.ts', ['--port', '0', ...flags], [SMALL_HEAP]);
  const [origin] = await service.printed(/http:\/\/127\.0\.0\.1:\d+(?=\n)/);
  return {
    service,
    origin,
    post: (path, body) => fetch(origin + path, { method: 'POST', body }),
    /** A request whose body the test writes bit by bit. */
    open: (path, headers) =>
      http.request(origin + path, { method: 'POST', headers, agent: false }).on('error', () => {}),
  };
}

async function pictureOf(response) {
  const image = sharp(Buffer.from(await response.arrayBuffer()));
  const { data, info } = await image
    .clone()
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { ...info, data, format: (await image.metadata()).format };
}

async function statusOf(request) {
  const [response] = await once(request, 'response');
  request.destroy();
  return response.statusCode;
}

let server, small, slow;

beforeAll(async () => {
  [server, small, slow] = await Promise.all([
    start('--max-bytes', `${MAX_BYTES}`, '--max-requests', '2', '--timeout', '200000'),
    flat(400, 200),
    flat(7000, 7000),
  ]);
});

test.each([
  ['', 'jpeg', 320, 160],
  ['?width=100&format=png', 'png', 100, 50],
  ['?width=60&height=80&fit=cover&format=webp', 'webp', 60, 80],
])('/thumbnail%s is a %s of %dx%d', async (query, format, width, height) => {
  const response = await server.post(`/thumbnail${query}`, small);
  expect(response.headers.get('content-type')).toBe(`image/${format}`);
  const picture = await pictureOf(response);
  expect(picture).toMatchObject({ format, width, height });
  [200, 50, 20].forEach((value, i) => expect(Math.abs(picture.data[i] - value)).toBeLessThan(5));
});

test('the bars of a chart are in proportion to the values', async () => {
  const body = JSON.stringify({ labels: ['one', 'three'], values: [1, 3] });
  const { data, ...picture } = await pictureOf(await server.post('/chart?width=600', body));
  expect(picture).toMatchObject({ format: 'png', width: 600, height: 400 });
  const barAt = (x) =>
    Array.from({ length: 400 }, (_, y) => data.readUInt32BE((y * 600 + x) * 4)).filter(
      (color) => color === 0x2563ebff,
    ).length;
  expect(barAt(450) / barAt(150)).toBeCloseTo(3, 1);
});

const bars = (labels, values) => () => JSON.stringify({ labels, values });

test.each([
  ['an unknown path', '/other', () => small, 404, /thumbnail/],
  ['too wide an output', '/thumbnail?width=2049', () => small, 400, /width/],
  ['a height that is no number', '/chart?height=tall', bars([], []), 400, /height/],
  ['an unbounded fit', '/thumbnail?fit=outside', () => small, 400, /fit/],
  ['too many bytes', '/thumbnail', () => Buffer.alloc(MAX_BYTES + 1), 413, /bytes/],
  ['too many pixels', '/thumbnail', () => flat(7100, 7100), 413, /pixels/],
  ['an empty body', '/thumbnail', () => '', 415, /empty/],
  ['the name of a file', '/thumbnail', () => 'package.json', 415, /format|image/],
  ['a cut-off picture', '/thumbnail', () => small.subarray(0, -40), 422, /PNG/],
  ['broken JSON', '/chart', () => '{', 400, /JSON/],
  ['null', '/chart', () => 'null', 400, /JSON/],
  ['too many bars', '/chart', bars(Array(201).fill(''), Array(201).fill(1)), 400, /values/],
  ['too long a label', '/chart', bars(['x'.repeat(101)], [1]), 400, /label/],
])('%s is refused', async (_, path, makeBody, status, message) => {
  const response = await server.post(path, await makeBody());
  expect([response.status, await response.text()]).toEqual([
    status,
    expect.stringMatching(message),
  ]);
});

test('GET is refused', async () => {
  expect((await fetch(`${server.origin}/chart`)).status).toBe(405);
});

test('a body of no stated length is refused once it passes the limit', async () => {
  const request = server.open('/thumbnail');
  request.write(Buffer.alloc(MAX_BYTES + 1));
  expect(await statusOf(request)).toBe(413);
});

test('a full server refuses more, until clients leave', async () => {
  const stalled = [0, 1].map((i) =>
    server.open(`/thumbnail?stalled${i}`, { Expect: '100-continue' }),
  );
  await Promise.all(stalled.map((request) => once(request, 'continue')));
  expect((await server.post('/thumbnail', small)).status).toBe(503);

  for (const request of stalled) request.destroy();
  await server.service.printed(/499 POST \S+stalled0/);
  await server.service.printed(/499 POST \S+stalled1/);
  expect((await server.post('/thumbnail', small)).status).toBe(200);
});

test('a client that leaves after its upload cancels the thumbnail', async () => {
  const request = server.open('/thumbnail?width=2048&format=webp&leaves');
  request.end(slow, () => request.destroy());
  const [, status] = await server.service.printed(/(\d+) POST \S+leaves/);
  expect(status).toBe('499');
});

test('the time limit ends a slow thumbnail and a slow upload', async () => {
  const hasty = await start('--timeout', '20');
  expect((await hasty.post('/thumbnail?width=2048&format=webp', slow)).status).toBe(504);
  expect((await hasty.post('/thumbnail', circles(990_000))).status).toBe(504);
  const request = hasty.open('/thumbnail');
  request.write('x');
  expect(await statusOf(request)).toBe(504);
});

test('other requests are answered while an SVG of a million circles is read', async () => {
  const answered = [];
  const ask = async (name, body) => {
    const response = await server.post('/thumbnail?format=png', body);
    answered.push(name);
    return pictureOf(response);
  };
  const large = ask('large', circles(990_000));
  await sleep(50);
  await ask('small', small);
  expect([...(await large).data.subarray(0, 4)]).toEqual([0, 128, 0, 255]);
  expect(answered).toEqual(['small', 'large']);
});

test('an SVG that would not fit the heap is refused', async () => {
  const response = await server.post('/thumbnail', rules(900_000));
  expect([response.status, await response.text()]).toEqual([413, expect.stringMatching(/heap/)]);
});

test('it stops on SIGTERM, having met no internal error', async () => {
  expect(await server.service.stop()).toBe(0);
  expect(server.service.stderr).toBe('');
});
