import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { include, inFolder, load, schemaText } from '../support/load.js';

const redirect = (response, location) => response.writeHead(302, { location }).end();
const ROUTES = {
  '/moved': (response) => redirect(response, '/v2/a.xsd'),
  '/v2/a.xsd': (response) => response.end(schemaText(include('b.xsd'))),
  '/v2/b.xsd': (response) => response.end(schemaText()),
  '/latin1': (response, type) =>
    response.writeHead(200, { 'content-type': type }).end(Buffer.from(schemaText('', 'é'), 'latin1')),
  '/mislabelled': (response, type) =>
    response
      .writeHead(200, { 'content-type': type })
      .end(`<?xml version="1.0" encoding="ISO-8859-1"?>${schemaText('', 'é')}`),
  '/loop': (response) => redirect(response, '/loop'),
  '/redirect': (response, target) => redirect(response, target),
  '/include': (response, target) => response.end(schemaText(include(target))),
  '/stalls': (response) => response.write('<'),
  '/large': (response) => response.write(' '.repeat(2000)),
  '/drops': (response) => response.destroy(),
};

let origin;
let requests;
const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, origin);
  requests.push(pathname);
  if (pathname in ROUTES) ROUTES[pathname](response, searchParams.get('target'));
  else response.writeHead(404).end();
});

test.before(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
test.before.each(() => void (requests = []));
test.after(() => server.close().closeAllConnections());

const reasonsOf = ({ diagnostics }) =>
  diagnostics.map(({ params }) => params.reason.key.replace('phrase/load-', ''));

test('by default nothing is fetched', async () => {
  const result = await load([`${origin}/v2/a.xsd`, { content: schemaText(include(`${origin}/v2/b.xsd`)) }]);
  assert.equal([reasonsOf(result), requests], [['remote-off', 'remote-off'], []]);
});

test('links resolve against where a redirect led', async () => {
  const result = await load(`${origin}/moved`, { allowRemote: true });
  assert.equal([result.diagnostics, requests], [[], ['/moved', '/v2/a.xsd', '/v2/b.xsd']]);
});

test('the charset of an XML media type counts for more than the declaration', async () => {
  for (const [path, target, namespace] of [
    ['/latin1', 'text/xml; charset=ISO-8859-1', 'é'],
    ['/latin1', 'application/wsdl+xml;a=b;Charset="latin1"', 'é'],
    ['/mislabelled', 'application/xml; charset=utf-8', 'é'],
    ['/mislabelled', 'application/xml', 'Ã©'],
    ['/mislabelled', 'text/plain; charset=utf-8', 'Ã©'],
  ]) {
    const { documents } = await load(`${origin}${path}?${new URLSearchParams({ target })}`, {
      allowRemote: true,
    });
    assert.is(documents[0].targetNamespace, namespace, target);
  }
});

test('each way to fail is named', async () => {
  for (const [path, allowRemote, reason] of [
    ['/gone', true, 'status'],
    ['/drops', true, 'network'],
    ['/stalls', { timeout: 50 }, 'timeout'],
    ['/large', { maxSize: 1000 }, 'remote-size'],
    ['/loop', true, 'redirects'],
    ['/moved', { maxRedirects: 0 }, 'redirects'],
  ]) {
    assert.equal(reasonsOf(await load(origin + path, { allowRemote })), [reason]);
  }
});

test('a remote schema cannot pull in a local file', () =>
  inFolder({ 'local.xsd': schemaText() }, async (folder) => {
    const query = new URLSearchParams({ target: pathToFileURL(join(folder, 'local.xsd')).href });
    const result = await load([`${origin}/redirect?${query}`, `${origin}/include?${query}`], {
      allowRemote: true,
    });
    assert.equal(reasonsOf(result), ['redirect-target', 'local-from-remote']);
    assert.ok(result.dependencies.every(({ origin }) => origin === 'remote'));
  }));

test('a fetch of the caller is used, and timed out even if it ignores the signal', async () => {
  const url = `${origin}/gone`;
  const { documents } = await load(url, {
    allowRemote: { fetch: async () => new Response(schemaText('', 'own')) },
  });
  assert.is(documents[0].targetNamespace, 'own');
  const stalled = await load(url, { allowRemote: { fetch: () => new Promise(() => {}), timeout: 10 } });
  assert.equal([reasonsOf(stalled), requests], [['timeout'], []]);
});

test.run();
