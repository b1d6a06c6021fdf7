// Images from streams, other images and URLs. Every URL is that of a server made here.

const { once } = require('node:events');
const http = require('node:http');
const { Readable } = require('node:stream');
const { Image, createCanvas, loadImage, setImageFetcher } = require('skia-direct/canvas');
const { GREEN, context, pixel } = require('./support');

const png = (() => {
  const canvas = createCanvas(4, 2);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'lime' }).fillRect(0, 0, 4, 2);
  return canvas.toBuffer();
})();

function colorOf(image) {
  const ctx = context(4, 2);
  ctx.drawImage(image, 0, 0);
  return pixel(ctx, 3, 1);
}

describe('loadImage', () => {
  test.each([
    () => Readable.from([png.subarray(0, 9), png.subarray(9)]),
    () => new Blob([png]).stream(),
    () => new Blob([png]),
    () => '<svg xmlns="http://www.w3.org/2000/svg"><rect width="4" height="2" fill="#0f0"/></svg>',
  ])('takes %s', async (make) => {
    expect(colorOf(await loadImage(make()))).toEqual(GREEN);
  });

  test('can be given to `map`', async () => {
    expect((await Promise.all([png, png].map(loadImage))).map(colorOf)).toEqual([GREEN, GREEN]);
  });

  test('copies an image, which then lasts without the first', async () => {
    const first = await loadImage(png);
    const second = await loadImage(first, { alt: 'green' });
    first.dispose();
    expect([colorOf(second), second.alt]).toEqual([GREEN, 'green']);
    await expect(loadImage(new Image())).rejects.toThrow(/no source/);
  });

  test('stops a stream that is too long, fails, stalls or holds text', async () => {
    const endless = new Readable({ read: () => endless.push(png) });
    await expect(loadImage(endless, { maxBytes: 999 })).rejects.toThrow(/999 bytes \(maxBytes\)/);
    expect(endless.destroyed).toBe(true);
    const failing = new Readable({ read: () => failing.destroy(new Error('unplugged')) });
    await expect(loadImage(failing)).rejects.toThrow('unplugged');
    const controller = new AbortController();
    const stalled = new Readable({ read: () => controller.abort(new Error('enough')) });
    await expect(loadImage(stalled, { signal: controller.signal })).rejects.toThrow('enough');
    expect(stalled.destroyed).toBe(true);
    await expect(loadImage(Readable.from(['text']))).rejects.toThrow(/stream's content/);
  });
});

describe('a URL', () => {
  let server, origin, requests;
  beforeAll(async () => {
    server = http.createServer(({ url }, response) => {
      requests++;
      if (url === '/green') response.end(png);
      else if (url === '/moved') response.writeHead(302, { location: '/green' }).end();
      else if (url === '/stalls') response.write(png.subarray(0, 9));
      else if (url === '/drops') response.destroy();
      else response.writeHead(404).end('No');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());
  beforeEach(() => {
    requests = 0;
    setImageFetcher(fetch);
  });
  afterEach(() => setImageFetcher(null));

  test('is refused without a fetcher, and the error names the remedy', async () => {
    setImageFetcher(null);
    await expect(loadImage(`${origin}/green`)).rejects.toThrow(/setImageFetcher/);
    await expect(Object.assign(new Image(), { src: origin }).decode()).rejects.toThrow(
      /setImageFetcher/,
    );
    expect(requests).toBe(0);
  });

  test('is loaded with one, which may give a response or bytes', async () => {
    expect(colorOf(await loadImage(new URL('/moved', origin)))).toEqual(GREEN);
    setImageFetcher(async (url) => (await fetch(url)).arrayBuffer());
    expect(colorOf(await loadImage(`${origin}/green`))).toEqual(GREEN);
  });

  test('fails with the cause, and without its query', async () => {
    await expect(loadImage(`${origin}/missing?key=secret`)).rejects.toMatchObject({
      code: 'ERR_SKIA_FILE',
      message: `Cannot fetch ${origin}/missing: the server answered with status 404`,
    });
    await expect(loadImage(`${origin}/drops`)).rejects.toThrow(/Cannot fetch .*closed/);
    setImageFetcher(fetch, { maxBytes: 5 });
    await expect(loadImage(`${origin}/stalls`)).rejects.toMatchObject({ code: 'ERR_SKIA_LIMIT' });
  });

  test('is given up when the signal aborts', async () => {
    const controller = new AbortController();
    const loading = loadImage(`${origin}/stalls`, { signal: controller.signal });
    const [, response] = await once(server, 'request');
    controller.abort(new Error('enough'));
    await expect(loading).rejects.toThrow('enough');
    await once(response, 'close');
  });

  test('as `src` loads later, and gives way to the next `src`', async () => {
    const [onload, onerror] = [jest.fn(), jest.fn()];
    const image = Object.assign(new Image(), { onload, onerror, src: `${origin}/stalls` });
    image.src = `${origin}/green`;
    expect([image.complete, image.width]).toEqual([false, 0]);
    await image.decode();
    expect([image.complete, colorOf(image)]).toEqual([true, GREEN]);
    expect([onload, onerror].map(({ mock }) => mock.calls.length)).toEqual([1, 0]);
  });
});
