import { deepStrictEqual } from 'node:assert';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkXml } from '../../../src/node.js';
import { ANY_NUMBER, attribute, element, faultsOf, root, schemaOf, sequence, write } from '../support.js';

const schema = await schemaOf(
  root(
    sequence(element('a') + element('s', 'xs:string', ANY_NUMBER) + '<xs:element ref="r" minOccurs="0"/>') +
      attribute('n'),
  ),
);

function lax(data, options = {}) {
  const faults = [];
  const onError = ({ code, path }) => faults.push(`${code} ${path}`);
  return [write(schema, data, { validation: 'lax', onError, ...options }), ...faults];
}

test('lax encoding writes invalid values, and reports each once', () => {
  assert.equal(lax({ r: { n: 'x', a: 1.5, s: [true] } }), [
    '<r n="x"><a>1.5</a><s>true</s></r>',
    'data-type r.a',
    'data-type r.s[0]',
    'cvc-datatype-valid r.n',
  ]);
  assert.equal(lax({ r: {} }), ['<r/>', 'cvc-complex-type.2.4 r']);
  assert.equal(lax({ r: { a: 1, s: 'alone' } }), ['<r><a>1</a><s>alone</s></r>', 'data-type r.s']);
});

test('it leaves out what cannot be written, and the rest keeps its paths', async () => {
  const [xml, ...faults] = lax({ r: { extra: 1, a: 1, s: ['\0', {}, 'kept'], r: { n: '\0', a: 'x' } } });
  assert.is(xml, '<r><a>1</a><s>kept</s><r><a>x</a></r></r>');
  assert.equal(faults, [
    'data-key r.extra',
    'data-character r.s[0]',
    'data-type r.s[1]',
    'data-character r.r.n',
    'cvc-datatype-valid r.r.a',
  ]);
  assert.ok((await checkXml(lax({ r: { a: 1, s: [{}, 'x'] } }, { indent: 2 })[0])).valid);
  assert.is(lax({ r: { a: 1, s: [{}, 'x'] } }, { indent: 1 })[0], '<r>\n <a>1</a>\n <s>x</s>\n</r>\n');
});

test('it writes back what lax decoding kept', () => {
  const data = schema.decode('<r n="x" m="1">stray<a>one</a><a>2</a><z><y/></z></r>', { validation: 'skip' });
  const [xml, ...faults] = lax(data);
  deepStrictEqual(schema.decode(xml, { validation: 'skip' }), data);
  assert.is(faults.length, schema.validate(xml).errors.length);
});

test('skip reports nothing, and maxErrors bounds only the reports', () => {
  const data = { r: { a: 'x', s: [1, 2, 3] } };
  const xml = '<r><a>x</a><s>1</s><s>2</s><s>3</s></r>';
  assert.equal(lax(data, { validation: 'skip' }), [xml]);
  assert.equal(lax(data, { maxErrors: 1 }), [xml, 'data-type r.s[0]']);
});

test('data with no root, a cycle or a passed limit still throws', () => {
  const cycle = { a: 1 };
  cycle.r = cycle;
  assert.equal(
    faultsOf(() => lax({ q: {} })),
    ['data-root q'],
  );
  assert.equal(
    faultsOf(() => lax({ r: cycle })),
    ['data-cycle r.r'],
  );
  assert.equal(faultsOf(() => lax({ r: { a: 1 } }, { limits: { maxDepth: 1 } })).length, 1);
  assert.equal(faultsOf(() => lax({ r: { a: 1, n: 1, $attributes: { n: '2' } } })).length, 1);
  assert.throws(() => lax({}, { validation: 'loose' }), /validation must be/);
});

test.run();
