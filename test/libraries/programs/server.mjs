// Serves the two pictures on loopback, and lets images be fetched.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { setImageFetcher } from 'skia-direct/canvas';

const server = createServer(({ url }, response) => {
  response.setHeader('connection', 'close');
  response.end(readFileSync(url === '/logo.png' ? 'logo.png' : 'tile.png'));
});
await once(server.listen(0, '127.0.0.1').unref(), 'listening');
setImageFetcher(fetch);

export const origin = `http://127.0.0.1:${server.address().port}`;
