import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { build, buildValid, complexType, derivedType, simpleType, testFaults } from '../support/build.js';
import { schemaText } from '../support/load.js';

testFaults(test, [
  ['', `<element name="a"/><attribute name="a"/>${complexType('a')}`],
  ['sch-props-correct.2', complexType('T') + simpleType('T', 'int')],
  ['', complexType('T', '<attribute ref="xml:space"/>')],
  ['src-qname', '<element name="a" type="u:T"/>'],
  ['src-resolve', complexType('T') + '<attribute name="a" type="t:T"/>'],
  ['src-resolve.4.2', '<element name="a" xmlns:u="urn:u" type="u:T"/>'],
  ['', '<import namespace="urn:u" schemaLocation="absent.xsd"/>'],
  [
    '',
    `<import namespace="http://www.w3.org/XML/1998/namespace"/>${complexType('T', '<attribute ref="xml:lang"/>')}`,
  ],
  ['st-props-correct.2', simpleType('A', 't:B') + simpleType('B', 't:A')],
  ['st-props-correct.2', '<simpleType name="A"><union memberTypes="int t:A"/></simpleType>'],
  ['ct-props-correct.3', derivedType('A', 'extension', 't:B') + derivedType('B', 'restriction', 't:A')],
  [
    'e-props-correct.6',
    '<element name="a" substitutionGroup="t:b"/><element name="b" substitutionGroup="t:a"/>',
  ],
  ['mg-props-correct.2', '<group name="G"><choice><group ref="t:G"/></choice></group>'],
  ['src-attribute_group.3', '<attributeGroup name="G"><attributeGroup ref="t:G"/></attributeGroup>'],
  [
    '',
    '<group name="G"><choice><element name="a"><complexType><group ref="t:G"/></complexType></element></choice></group>',
  ],
]);

test('what builds on a missing type adds no faults of its own', async () => {
  const { codes } = await build(
    simpleType('A', 't:missing') +
      simpleType('B', 't:A', 'totalDigits=1') +
      derivedType('C', 'extension', 't:B', '', 'simpleContent') +
      derivedType('D', 'restriction', 't:C', '<maxInclusive value="1"/>', 'simpleContent') +
      '<element name="head" type="t:D" default="1"/><element name="a" type="int" substitutionGroup="t:head"/>',
  );
  assert.equal(codes, ['src-resolve']);
});

test('needing a document that was not found names it and says how to supply it', async () => {
  for (const [location, advice] of [
    ['absent.xsd', "'files'"],
    ['https://example.invalid/u.xsd', '--allow-remote'],
  ]) {
    const { diagnostics } = await build(
      `<import namespace="urn:u" schemaLocation="${location}"/><element name="a" xmlns:u="urn:u" type="u:T"/>`,
    );
    assert.match(diagnostics[0].message, location);
    assert.match(diagnostics[0].hints[0], advice);
  }
});

test('a chameleon takes on the namespace in its names, references and wildcards', async () => {
  const chameleon = schemaText(
    '<xs:element name="a" type="T"/><xs:complexType name="T"><xs:anyAttribute namespace="##targetNamespace"/></xs:complexType>',
  );
  const { element, type } = await buildValid('<include schemaLocation="c.xsd"/>', {
    files: { 'c.xsd': chameleon },
  });
  assert.is(element('a').type, type('T'));
  assert.equal(type('T').attributeWildcard.namespaces, ['urn:t']);
});

test('an unresolved name gets a suggestion', async () => {
  const declared = `<element name="item"/>${complexType('Address')}`;
  for (const [body, hint] of [
    ['<element name="a" type="datetime"/>', "Did you mean 'dateTime'?"],
    ['<element name="a" type="t:Adress"/>', "Did you mean 'Address'?"],
    [complexType('T', '<all><element ref="t:Item"/></all>'), "Did you mean 'item'?"],
    [
      '<element name="a" type="Address"/>',
      "'Address' is in the namespace 'urn:t'. Write it with a prefix for that.",
    ],
    [
      '<element name="a" type="dateTimeStamp"/>',
      "This is part of XSD 1.1. Set the option xsdVersion to '1.1' (--xsd-version 1.1).",
    ],
    ['<element name="a" type="t:item"/>', undefined],
  ]) {
    const { diagnostics } = await build(declared + body);
    assert.equal(
      diagnostics.map(({ code, hints }) => [code, hints?.join()]),
      [['src-resolve', hint]],
    );
  }
});

test('a path whose name lacks its prefix is a warning', async () => {
  const warningsOf = async (xpath, form) => {
    const { diagnostics } = await build(`<element name="shelf">
      <complexType><sequence><element name="book" form="${form}"/></sequence></complexType>
      <unique name="u"><selector xpath="${xpath}"/><field xpath="@id"/></unique></element>`);
    return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  };
  assert.equal(await warningsOf('book', 'qualified'), ['warning load-idle-path']);
  assert.equal(await warningsOf('t:book', 'qualified'), []);
  assert.equal(await warningsOf('book', 'unqualified'), []);
});

test.run();
