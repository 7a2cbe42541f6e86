import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { anyType, builtInSimpleType as builtIn, builtInType } from '../../src/model/builtins.js';
import { derivationChain, isDerivedFrom } from '../../src/model/derivation.js';
import { effectiveTotalRange, isEmptiable } from '../../src/model/particles.js';
import { acceptsAnyString, applicableFacets, nearestBuiltIn } from '../../src/model/simple-types.js';
import * as wildcards from '../../src/model/wildcards.js';
import { buildValid, complexType, derivedType, particle, simpleType } from '../support/build.js';

test('built-in types have their ancestors and facets', () => {
  assert.is(
    derivationChain(builtIn('byte'))
      .map(({ name }) => name.localName)
      .join(' '),
    'byte short int long integer decimal anySimpleType anyType',
  );
  const { minInclusive, maxInclusive, fractionDigits } = builtIn('unsignedByte').facets;
  assert.equal([minInclusive.value.text, maxInclusive.value.text, fractionDigits.fixed], ['0', '255', true]);
  assert.is(builtIn('IDREFS').itemType, builtIn('IDREF'));
  assert.is(builtInType('constructor'), undefined);
});

test('derivation passes through unions, and stops at a blocked step', async () => {
  const { type } = await buildValid(
    '<simpleType name="U"><union memberTypes="date int"/></simpleType>' +
      simpleType('S', 'byte') +
      derivedType('C', 'extension', 't:S', '', 'simpleContent'),
  );
  assert.ok(isDerivedFrom(type('C'), type('U')) && isDerivedFrom(type('U'), anyType));
  assert.not(isDerivedFrom(type('U'), builtIn('int')));
  assert.not(isDerivedFrom(type('C'), type('S'), new Set(['extension'])));
  assert.ok(isDerivedFrom(type('C'), type('S'), new Set(['restriction'])));
  assert.not(isDerivedFrom(builtIn('int'), type('U'), new Set(['restriction'])));
  assert.is(nearestBuiltIn(type('S')), builtIn('byte'));
  assert.equal(applicableFacets(type('U')), ['pattern', 'enumeration']);
});

test('only unconstrained text types accept any string', () => {
  const names = ['anySimpleType', 'token', 'NMTOKEN', 'NMTOKENS', 'anyURI', 'int'];
  assert.equal(
    names.filter((name) => acceptsAnyString(builtIn(name))),
    ['anySimpleType', 'token'],
  );
});

test('the total range counts elements through groups', async () => {
  for (const [text, minOccurs, maxOccurs] of [
    ['(a{2,3}, (b | c{2,4})){2}', 6, 14],
    ['(a | b*)', 0, Infinity],
    ['(a, ()*)', 1, 1],
  ]) {
    const { content } = (await buildValid(complexType('T', particle(text)))).type('T');
    assert.equal(effectiveTotalRange(content.particle), { minOccurs, maxOccurs });
    assert.is(isEmptiable(content.particle), minOccurs === 0);
  }
});

test('wildcards behave as sets', () => {
  const universe = ['', 'a', 'b', 'unnamed'];
  const lists = [[], [''], ['a'], ['a', ''], ['b', ''], ['a', 'b']];
  const all = lists.flatMap((namespaces) => [true, false].map((except) => ({ except, namespaces })));
  const members = (wildcard) => universe.filter((name) => wildcards.allowsNamespace(wildcard, name));
  assert.equal(members({ except: true, namespaces: ['a', ''] }), ['b', 'unnamed']);
  for (const a of all) {
    for (const b of all) {
      const shared = members(a).filter((name) => members(b).includes(name));
      const either = universe.filter((name) => [...members(a), ...members(b)].includes(name));
      assert.equal(members(wildcards.wildcardIntersection(a, b)), shared);
      assert.equal(members(wildcards.wildcardUnion(a, b)), either);
      assert.is(wildcards.wildcardsOverlap(a, b), shared.length > 0);
      assert.is(wildcards.isWildcardSubset(a, b), shared.length === members(a).length);
    }
  }
});

test.run();
