import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SchemaCache, SchemaError } from '../../src/node.js';

const SCHEMA = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>';

function counting(options = {}, answer = () => SCHEMA) {
  const counter = { loads: 0 };
  const cache = new SchemaCache({ ...options, resolvers: [{ resolve: () => answer(++counter.loads) }] });
  return { cache, counter };
}

test('concurrent requests share one load, however the path is spelt', async () => {
  const { cache, counter } = counting();
  const schemas = await Promise.all(['a.xsd', './a.xsd', ['b/../a.xsd']].map((path) => cache.load(path)));
  assert.equal([new Set(schemas).size, counter.loads, cache.size], [1, 1, 1]);
});

test('a failure is not kept', async () => {
  const { cache } = counting({}, (loads) => (loads === 1 ? '<broken' : SCHEMA));
  assert.instance(await cache.load('a.xsd').catch((error) => error), SchemaError);
  assert.not(cache.has('a.xsd'));
  assert.ok((await cache.load('a.xsd')).isValid('<a/>'));
});

test('a removed load that fails does not evict its successor', async () => {
  const { cache } = counting({}, (loads) => (loads === 1 ? '<broken' : SCHEMA));
  const first = cache.load('a.xsd');
  cache.remove('a.xsd');
  await Promise.allSettled([first, cache.load('a.xsd')]);
  assert.ok(cache.has('a.xsd'));
});

test('remove, clear and maxSchemas let schemas go', async () => {
  const { cache } = counting({ maxSchemas: 2 });
  for (const name of ['a', 'b', 'a', 'c']) await cache.load(name);
  assert.equal([cache.has('a'), cache.has('b'), cache.has('c')], [true, false, true]);
  assert.equal([cache.remove('a'), cache.remove('a'), cache.size], [true, false, 1]);
  cache.clear();
  assert.is(cache.size, 0);
});

test.run();
