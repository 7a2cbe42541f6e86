import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { element, XSI } from '../data/support.js';
import { codesOf, declared, inline, loadWsdl, service, typed } from './support.js';

const call = (name, parts) => `<t:${name} xmlns:t="urn:t" ${XSI}>${parts}</t:${name}>`;
const rpc = (operations, use = 'literal', types = '') =>
  loadWsdl(inline(types), service('rpc', use, operations));

test('an rpc operation gives an element for its request and one for its response', async () => {
  const input = typed('a', 'xs:int') + declared('ignored', 't:b');
  const schema = await rpc([{ name: 'add', input, output: '' }], 'literal', element('b'));
  assert.equal(schema.warnings, []);
  assert.equal(schema.decode(call('add', '<a>1</a><t:b>2</t:b>')), { add: { a: 1, b: 2 } });
  assert.ok(schema.isValid(call('addResponse', '')));
  assert.ok(schema.isValid(schema.sample({ root: 'add' })));
  for (const parts of [
    '<a>x</a><t:b>2</t:b>',
    '<a>1</a>',
    '<t:b>2</t:b><a>1</a>',
    '<a xsi:nil="1"/><t:b>2</t:b>',
  ]) {
    assert.not(schema.isValid(call('add', parts)), parts);
  }
});

test('parts that are headers, or that the body does not list, are left out', async () => {
  const input = typed('key', 'xs:int') + typed('a', 'xs:int');
  const schema = await rpc([
    { name: 'first', input, header: '<soap:header message="t:input0" part="key" use="literal"/>' },
    { name: 'second', input, body: 'parts="a"' },
  ]);
  assert.ok(schema.isValid(call('first', '<a>1</a>')));
  assert.ok(schema.isValid(call('second', '<a>1</a>')));
  assert.is(schema.element('{urn:t}key').type.name.localName, 'int');
});

test('overloaded operations share their element', async () => {
  const schema = await rpc([
    { name: 'find', input: typed('id', 'xs:int') },
    { name: 'find', input: typed('id', 'xs:int') + typed('since', 'xs:date') },
  ]);
  assert.equal(schema.decode(call('find', '<id>1</id>')), { find: { id: 1 } });
  assert.ok(schema.isValid(call('find', '<id>1</id><since>2026-01-01</since>')));
  assert.not(schema.isValid(call('find', '<since>2026-01-01</since>')));
});

test('a faulty part is a warning, since the types of such a WSDL are still of use', async () => {
  const schema = await rpc(
    [
      { name: 'a', input: typed('x', 't:Gone') + typed('y', 'enc:int') },
      { name: 'taken', input: '' },
    ],
    'encoded',
    element('taken'),
  );
  assert.equal(codesOf(schema.warnings), ['load-wsdl-part', 'load-wsdl-part']);
  assert.ok(schema.isValid(call('a', '<x><anything/></x><y xsi:nil="true"/>')));
  assert.not(schema.isValid(call('a', '<x/><y>one</y>')));
  assert.ok(schema.isValid(call('taken', '1')));
});

test.run();
