import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { proxyFor } from '../../src/cli/proxy.js';
import { LIST_SCHEMA, startXsdkit } from '../support/command.js';
import { serve } from '../support/http.js';

test('the variables are read as curl reads them', () => {
  const proxied = { http_proxy: 'a:1' };
  for (const [url, environment, expected] of [
    ['http://x.test/', {}, undefined],
    ['http://x.test/', { http_proxy: 'a:1', HTTP_PROXY: 'b:1' }, 'http://a:1/'],
    ['https://x.test/', proxied, undefined],
    ['https://x.test/', { HTTPS_PROXY: 'https://b:1', all_proxy: 'c:1' }, 'https://b:1/'],
    ['https://x.test/', { https_proxy: '', ALL_PROXY: 'c:1' }, 'http://c:1/'],
    ['http://w.x.test/', { ...proxied, NO_PROXY: 'y.test, X.test' }, undefined],
    ['http://x.test/', { ...proxied, no_proxy: '.x.test:80' }, undefined],
    ['http://[::1]/', { ...proxied, no_proxy: '::1' }, undefined],
    ['http://x.test/', { ...proxied, no_proxy: '*' }, undefined],
    ['http://xx.test/', { ...proxied, no_proxy: 'x.test,,xx.test:81' }, 'http://a:1/'],
  ]) {
    assert.is(proxyFor(new URL(url), environment)?.href, expected, JSON.stringify(environment));
  }
  assert.throws(() => proxyFor(new URL('http://x.test/'), { ALL_PROXY: 'socks5://a:1' }), /ALL_PROXY/);
});

const check = (url, env) => startXsdkit(['check', url, '--allow-remote', '-f', 'short'], { env }).finished;

test('http goes to the proxy with its password, unless no_proxy has the host', async () => {
  const direct = await serve((request, response) => response.end(LIST_SCHEMA));
  const proxy = await serve(({ headers }, response) => {
    const isKnown = headers['proxy-authorization'] === `Basic ${btoa('me:secret')}`;
    response.writeHead(isKnown ? 200 : 407).end(LIST_SCHEMA);
  });
  const url = `${direct.origin}/a.xsd`;
  const http_proxy = `http://me:secret@${proxy.host}`;
  assert.is((await check(url, { http_proxy })).status, 0);
  assert.equal([proxy.requests, direct.requests], [[url], []]);
  assert.is((await check(url, { http_proxy, no_proxy: '127.0.0.1' })).status, 0);
  assert.equal([proxy.requests, direct.requests], [[url], ['/a.xsd']]);

  const { status, stderr } = await check(url, { http_proxy: `http://me:guess@${proxy.host}` });
  assert.is(status, 2);
  assert.match(stderr, new RegExp(`through the proxy ${proxy.host}: .*407`));
  assert.not.match(stderr, 'guess');
});

test('https asks the proxy for a tunnel', async () => {
  const proxy = await serve((request, response) => response.end());
  const tunnels = [];
  proxy.server.on('connect', ({ url }, socket) => {
    tunnels.push(url);
    socket.on('error', () => undefined).end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  const { status, stderr } = await check(`https://${proxy.host}/a.xsd`, { HTTPS_PROXY: proxy.host });
  assert.equal([status, tunnels], [2, [proxy.host]]);
  assert.match(stderr, /through the proxy .*403/);
});

test.run();
