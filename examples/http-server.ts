// npx tsx examples/http-server.ts [--port 8080] [--max-bytes N] [--max-requests N] [--timeout MS]
//
//   curl --data-binary @photo.jpg -o small.webp '127.0.0.1:8080/thumbnail?width=320&format=webp'
//   curl -d '{"labels":["a","b"],"values":[3,5]}' -o chart.png '127.0.0.1:8080/chart?width=600'
//
// Whatever a client chooses is bounded, and work stops when the client leaves or time runs out.
// There is no authentication, so it listens on loopback only.

import { on } from 'node:events';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { type ImageFormat, SkiaError, type SkiaErrorCode, thumbnailAsync } from 'skia-direct';
import { createCanvas } from 'skia-direct/canvas';

const { values: flags } = parseArgs({
  options: {
    port: { type: 'string', default: '8080' },
    'max-bytes': { type: 'string', default: '25000000' },
    'max-requests': { type: 'string', default: '16' },
    timeout: { type: 'string', default: '10000' },
  },
});

function flag(name: keyof typeof flags): number {
  if (!/^\d+$/.test(flags[name])) throw new Error(`Expected --${name} to be a whole number`);
  return Number(flags[name]);
}

const LIMITS = {
  bodyBytes: flag('max-bytes'),
  /** Each request in progress holds its body, so this bounds memory. */
  requests: flag('max-requests'),
  milliseconds: flag('timeout'),
  /** A small file can describe a huge picture. */
  inputPixels: 50_000_000,
  outputSide: 2048,
  /** A chart is parsed and drawn on the main thread, where nothing can interrupt it. */
  chartBytes: 100_000,
  bars: 200,
  labelLength: 100,
};

/** No other parser sees what a client sends, even inside an SVG. */
const FORMATS: ImageFormat[] = ['jpeg', 'png', 'webp', 'gif', 'avif', 'svg'];

const STATUS_BY_CODE: Partial<Record<SkiaErrorCode, number>> = {
  ERR_SKIA_LIMIT: 413,
  ERR_SKIA_UNSUPPORTED_FORMAT: 415,
  ERR_SKIA_CORRUPT_IMAGE: 422,
  ERR_SKIA_TRUNCATED_IMAGE: 422,
  ERR_SKIA_PARSE: 422,
};

/** A failure whose message is meant for the client. */
class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

interface Picture {
  data: Buffer;
  format: string;
}

type Route = (
  request: IncomingMessage,
  query: URLSearchParams,
  signal: AbortSignal,
) => Promise<Picture>;

async function readBody(request: IncomingMessage, limit: number, signal: AbortSignal) {
  const tooLarge = new HttpError(413, `The body may have at most ${limit} bytes`);
  if (Number(request.headers['content-length']) > limit) throw tooLarge;
  const chunks: Buffer[] = [];
  let length = 0;
  // Leaving a loop over the request itself would close the socket before the answer is sent.
  const events = on(request, 'data', { signal, close: ['end'] }) as AsyncIterable<[Buffer]>;
  for await (const [chunk] of events) {
    length += chunk.length;
    if (length > limit) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function side(query: URLSearchParams, name: string, usual: number): number {
  const value = Number(query.get(name) ?? usual);
  if (Number.isInteger(value) && value >= 1 && value <= LIMITS.outputSide) return value;
  throw new HttpError(400, `Expected ${name} to be a whole number from 1 to ${LIMITS.outputSide}`);
}

/** The first choice is the default. */
function choice<T extends string>(query: URLSearchParams, name: string, choices: T[]): T {
  const chosen = choices.find((value) => value === (query.get(name) ?? choices[0]));
  if (chosen) return chosen;
  throw new HttpError(400, `Expected ${name} to be one of ${choices.join(', ')}`);
}

const thumbnailRoute: Route = async (request, query, signal) => {
  const width = side(query, 'width', 320);
  const options = {
    width,
    height: side(query, 'height', width),
    // Not 'outside', whose longer side has no bound.
    fit: choice(query, 'fit', ['inside', 'cover', 'contain', 'fill']),
    format: choice(query, 'format', ['jpeg', 'png', 'webp']),
    formats: FORMATS,
    maxPixels: LIMITS.inputPixels,
    signal,
  };
  // Always bytes: a string would be taken for a path on this machine.
  return thumbnailAsync(await readBody(request, LIMITS.bodyBytes, signal), options);
};

function parseBars(body: Buffer): { labels: string[]; values: number[] } {
  let labels: unknown, values: unknown;
  try {
    ({ labels, values } = JSON.parse(body.toString()) as Record<string, unknown>);
  } catch {
    throw new HttpError(400, 'Expected a JSON object');
  }
  const isLabel = (item: unknown): item is string =>
    typeof item === 'string' && item.length <= LIMITS.labelLength;
  const isValue = (item: unknown): item is number =>
    typeof item === 'number' && Math.abs(item) <= Number.MAX_SAFE_INTEGER;
  if (!Array.isArray(values) || values.length > LIMITS.bars || !values.every(isValue)) {
    throw new HttpError(400, `Expected values to be at most ${LIMITS.bars} numbers`);
  }
  if (!Array.isArray(labels) || labels.length !== values.length || !labels.every(isLabel)) {
    throw new HttpError(400, `Expected a label of up to ${LIMITS.labelLength} characters a value`);
  }
  return { labels, values };
}

const chartRoute: Route = async (request, query, signal) => {
  const [width, height] = [side(query, 'width', 800), side(query, 'height', 400)];
  const { labels, values } = parseBars(await readBody(request, LIMITS.chartBytes, signal));
  const { Chart } = await import('chart.js/auto');
  signal.throwIfAborted();

  using canvas = createCanvas(width, height);
  const chart = new Chart(canvas, {
    type: 'bar',
    data: { labels, datasets: [{ data: values, backgroundColor: '#2563eb' }] },
    options: { responsive: false, animation: false, plugins: { legend: { display: false } } },
  });
  try {
    return { data: await canvas.toBufferAsync('image/png', { signal }), format: 'png' };
  } finally {
    chart.destroy();
  }
};

const ROUTES = new Map([
  ['/thumbnail', thumbnailRoute],
  ['/chart', chartRoute],
]);

let inProgress = 0;

async function render(request: IncomingMessage, signal: AbortSignal): Promise<Picture> {
  const [path, query] = (request.url ?? '').split('?');
  const route = ROUTES.get(path);
  if (!route) throw new HttpError(404, 'There are /thumbnail and /chart');
  if (request.method !== 'POST') throw new HttpError(405, 'Use POST');
  if (inProgress >= LIMITS.requests) throw new HttpError(503, 'Busy; try again shortly');
  inProgress++;
  try {
    return await route(request, new URLSearchParams(query), signal);
  } finally {
    inProgress--;
  }
}

function toHttpError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof SkiaError) {
    const status = STATUS_BY_CODE[error.code];
    if (status) return new HttpError(status, error.message);
  }
  console.error(error);
  return new HttpError(500, 'Internal error');
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (status: number, why: string) => controller.abort(new HttpError(status, why));
  const timer = setTimeout(cancel, LIMITS.milliseconds, 504, 'Out of time');
  // Nobody receives this status, which is nginx's; it is for the log.
  request.on('error', () => cancel(499, 'The client left'));
  response.on('close', () => cancel(499, 'The client left'));
  response.setHeader('Allow', 'POST').setHeader('X-Content-Type-Options', 'nosniff');
  try {
    const { data, format } = await render(request, signal);
    response.setHeader('Content-Type', `image/${format}`).end(data);
  } catch (error) {
    const { status, message } = toHttpError(signal.aborted ? signal.reason : error);
    response.statusCode = status;
    response.setHeader('Content-Type', 'text/plain; charset=utf-8').end(`${message}\n`);
  } finally {
    clearTimeout(timer);
  }
  console.log(response.statusCode, request.method, request.url);
}

// The rest of a refused body is read and dropped, until `requestTimeout`.
const server = createServer({ requestTimeout: 60_000 }, (request, response) => {
  void respond(request, response);
});
server.listen(flag('port'), '127.0.0.1', () => {
  const { address, port } = server.address() as AddressInfo;
  console.log(`Listening on http://${address}:${port}`);
});
// Requests in progress are answered first.
process.once('SIGTERM', () => server.close());
