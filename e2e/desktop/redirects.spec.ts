import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect } from '../support/fixtures';
import { test } from './fixtures';

test('an address that redirects is followed, though net.fetch does not say where to', async ({ startApp }) => {
  const server = createServer(({ url }, response) =>
    url === '/new.md' ? response.end('# Moved') : response.writeHead(301, { location: '/new.md' }).end(),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const app = await startApp();
  const list = `http://127.0.0.1:${(server.address() as AddressInfo).port}/old.md`;
  const [{ id }] = (await app.call('publish.addUrls', { name: 'the list', list })).value;
  const reply = await app.call('sources.read', { sourceId: id });
  server.close().closeAllConnections();
  expect(Buffer.from(reply.value).toString()).toBe('# Moved');
});
