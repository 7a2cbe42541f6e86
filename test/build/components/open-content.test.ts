import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { buildValid, complexType, derivedType, particle, testFaults, XSD_1_1 } from '../../support/build.js';

const open = (mode, namespace = 'urn:a') =>
  `<openContent mode="${mode}"><any namespace="${namespace}"/></openContent>`;
const byDefault = (attributes = '') =>
  `<defaultOpenContent mode="suffix" ${attributes}><any namespace="urn:d"/></defaultOpenContent>`;
const A = particle('(a)');
const derived = (how, base, own) => complexType('B', base) + derivedType('T', how, 't:B', own);

for (const [title, body, expected] of [
  ['its own', complexType('T', open('interleave') + A), 'interleave urn:a'],
  ['its own, though it is otherwise empty', complexType('T', open('suffix')), 'suffix urn:a'],
  ['the default', byDefault() + complexType('T', A), 'suffix urn:d'],
  ['its own and not the default', byDefault() + complexType('T', open('interleave') + A), 'interleave urn:a'],
  ['none if it says so', byDefault() + complexType('T', `<openContent mode="none"/>${A}`), undefined],
  ['no default if it is empty', byDefault() + complexType('T'), undefined],
  [
    'the default that applies to empty types',
    byDefault('appliesToEmpty="true"') + complexType('T'),
    'suffix urn:d',
  ],
  ['that of the type it extends', derived('extension', open('suffix') + A, particle('(b)')), 'suffix urn:a'],
  [
    "the union with its base's",
    derived('extension', open('suffix') + A, open('interleave', 'urn:b')),
    'interleave urn:b,urn:a',
  ],
  ['nothing of the type it restricts', derived('restriction', open('suffix') + A, A), undefined],
]) {
  test(`as open content, a type has ${title}`, async () => {
    const { openContent } = (await buildValid(body, XSD_1_1)).type('T').content;
    assert.is(openContent && `${openContent.mode} ${openContent.wildcard.namespaces}`, expected);
  });
}

testFaults(
  test,
  [
    ['src-ct.3', complexType('T', '<openContent/>')],
    ['src-ct.4', complexType('T', open('none'))],
    ['s4s-att-not-allowed', complexType('T', '<openContent><any maxOccurs="2"/></openContent>')],
    ['s4s-elt-must-match', '<defaultOpenContent/>'],
    ['cos-ct-extends.1.4.3.2.2.3', derived('extension', open('interleave') + A, open('suffix'))],
    ['', derived('restriction', open('interleave', 'urn:a urn:b') + A, open('suffix') + A)],
    ['', derived('restriction', open('interleave', '##local') + A, particle('(b, a, c)'))],
    ['cos-content-act-restrict.1', derived('restriction', open('suffix') + A, open('interleave') + A)],
    ['cos-content-act-restrict.1', derived('restriction', open('suffix') + A, open('suffix', 'urn:b') + A)],
    ['cos-content-act-restrict.1', derived('restriction', A, open('suffix') + A)],
  ],
  XSD_1_1,
);

test.run();
