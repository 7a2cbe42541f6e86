import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, complexType, derivedType, particle, testFaults, XSD_1_1 } from '../../../support/build.js';

const restrict = (base, derived) => complexType('B', base) + derivedType('T', 'restriction', 't:B', derived);
const inShort = (base, derived) => restrict(particle(base), particle(derived));
const one = (attributes, body = '') =>
  `<sequence><element name="a" ${attributes}>${body}</element></sequence>`;
const wildcard = (attributes) => `<sequence><any ${attributes}/></sequence>`;
const WIDE = Array.from({ length: 60 }, (_, index) => `n${index}{0,3}`);

testFaults(
  test,
  [
    ['', inShort('(a, a)', '(a{2})')],
    ['', inShort('(a | b)', '(b | a)')],
    ['', inShort('(a, (b | c))', '((a, b))')],
    ['', inShort('((a, b)*)', '(a, b, (a, b){0,2})')],
    ['', inShort('(a{0,5} & b & #other*)', '(a, b, a{2}, #other)')],
    ['', inShort('(a* & b?)', '(a | b)')],
    ['', inShort(`(${WIDE.join(' & ')})`, `(${[...WIDE].reverse().join(' & ')})`)],
    ['', inShort('(a{0,1000000}, b?)', '(a{5,999999})')],
    ['cos-content-act-restrict.1', inShort('(a, b)', '(a & b)')],
    ['cos-content-act-restrict.1', inShort('(a{0,2} & b)', '(a, b, a{2})')],
    ['cos-content-act-restrict.1', inShort('(#other)', '(#)')],
    ['cos-content-act-restrict.2', inShort('(a | #)', '(#)')],
    ['rcase-NSSubset.3', restrict(wildcard(''), wildcard('processContents="lax"'))],
    ['', restrict(wildcard('notQName="t:a"'), wildcard('notQName="t:a t:b"'))],
    ['cos-content-act-restrict.1', restrict(wildcard('notQName="t:a t:b"'), wildcard('notQName="t:a"'))],
    [
      'cos-content-act-restrict.1',
      `<element name="g"/>${restrict(wildcard('notQName="##defined"'), particle('(@g)'))}`,
    ],
    ['rcase-NameAndTypeOK.7', restrict(one('type="int"'), one('type="long"'))],
    ['rcase-NameAndTypeOK.2', restrict(one(''), one('nillable="true"'))],
    ['cos-content-act-restrict.2', restrict(one('', '<alternative test="@b" type="int"/>'), one(''))],
  ],
  XSD_1_1,
);

test('a base with an identity constraint needs a restriction that refers to it', async () => {
  const base = one('', '<unique name="u"><selector xpath="."/><field xpath="@b"/></unique>');
  assert.equal((await build(restrict(base, one('', '<unique ref="t:u"/>')), XSD_1_1)).codes, []);
  assert.equal((await build(restrict(base, one('')), XSD_1_1)).codes, ['cos-content-act-restrict.2']);
});

for (const [base, derived, message] of [
  [
    '(a, b?, c?)',
    '(a, c, b)',
    "The restriction allows the element 'b' after the children (a, c), but its base does not.",
  ],
  [
    '(a, b)',
    '(a, b?)',
    "The restriction lets the content end after the children (a), where its base requires more, such as the element 'b'.",
  ],
]) {
  test(`the fault of ${derived} shows the children that tell it from ${base}`, async () => {
    assert.is((await build(inShort(base, derived), XSD_1_1)).diagnostics[0].message, message);
  });
}

test('a search that is too long ends at a limit', async () => {
  const body = inShort('(a{1,90000}, b, a{1,90000})', '(a, a{0,89999}, b, a{1,90000})');
  const { codes } = await build(body, { limits: { maxAutomatonSize: 1000 }, ...XSD_1_1 });
  assert.equal(codes, ['limit-automaton-size']);
});

test.run();
