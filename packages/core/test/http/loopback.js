import { createAdaptorServer } from '@hono/node-server';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Serves a handler on loopback until the test ends, and gives its address. */
export async function serve(fetch) {
  const server = createAdaptorServer({ fetch, overrideGlobalObjects: false }).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}
