import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, get } from 'node:http';
import { Readable } from 'node:stream';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, SchemaRegistry } from '../../src/node.js';
import { folderWith } from '../support/command.js';
import { MALFORMED_BODY, postBeforeReading } from '../support/http.js';

const schema = await compileSchema(
  '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>',
);
const isValid = async (source, options) => (await schema.validateStream(source, options)).valid;

async function withServer(handle, use) {
  const server = createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await use(server.address().port);
  } finally {
    server.close().closeAllConnections();
  }
}

const answering = (check) => async (request, response) => {
  const status = await check(request).then(
    (valid) => (valid ? 200 : 422),
    () => 500,
  );
  response.writeHead(status).end();
};
const asFetchRequest = (request) =>
  new Request('http://localhost/', { method: 'POST', body: Readable.toWeb(request), duplex: 'half' });

for (const [name, check] of Object.entries({
  "Node's request": isValid,
  'a wrapped request': (raw) => isValid({ raw }),
  'a Request': (request) => isValid(asFetchRequest(request)),
  'a request to a registry': async (request) =>
    (await new SchemaRegistry({ default: schema }).validate(request)).valid,
  'a request whose errors are left early': async (request) => {
    for await (const error of schema.errors(request)) return !error;
    return true;
  },
})) {
  test(`${name} is answered, though the client sends 5 MB before it reads`, () =>
    withServer(answering(check), async (port) => {
      for (const connection of ['keep-alive', 'close']) {
        assert.is(await postBeforeReading(port, MALFORMED_BODY, { connection }), 422, connection);
      }
      assert.is(await postBeforeReading(port, '<r/>'), 200);
    }));
}

test('a client that stops sending is answered too', () =>
  withServer(answering(isValid), async (port) => {
    for (const connection of ['keep-alive', 'close']) {
      assert.is(await postBeforeReading(port, '<r></x>', { connection, length: 1e6 }), 422);
    }
  }));

test('after a timeout the request can still be answered', () =>
  withServer(
    answering((request) => isValid(request, { signal: AbortSignal.timeout(20) })),
    async (port) => assert.is(await postBeforeReading(port, '<r>', { length: 1e6 }), 500),
  ));

test('a request without a body is an empty document', async () => {
  assert.is((await schema.validateStream(new Request('http://localhost/'))).errors[0].code, 'xml-root');
});

test('files and downloads are closed, not read to their end', async () => {
  const file = createReadStream(`${folderWith({ 'a.xml': MALFORMED_BODY })}/a.xml`);
  assert.not(await isValid(file));
  assert.ok(file.destroyed && file.bytesRead < 1e6);

  let cancelled = false;
  const pull = (stream) => stream.enqueue(Buffer.from('</x>'));
  assert.not(await isValid(new Response(new ReadableStream({ pull, cancel: () => (cancelled = true) }))));
  assert.ok(cancelled);

  await withServer(
    (_, response) => response.write('<r></x>'),
    async (port) => {
      const [download] = await once(get({ host: '127.0.0.1', port }), 'response');
      const { socket } = download;
      assert.not(await isValid(download));
      assert.ok(socket.destroyed);
    },
  );
});

test.run();
