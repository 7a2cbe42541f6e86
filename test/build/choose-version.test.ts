import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compileSchema, SchemaError } from '../../src/node.js';
import { complexType, derivedType, particle, schema, simpleType } from '../support/build.js';

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
const NAMES_THE_OPTION = /xsdVersion to '1\.1' \(--xsd-version 1\.1\)/;
const files = { 'other.xsd': schema('<element name="e"/>') };

const compile = (body, options = {}, attributes = '') =>
  compileSchema(schema(body, `${VC} ${attributes}`), { name: 'main.xsd', files, ...options });

async function faultsOf(loading) {
  const error = await loading.then(
    () => assert.unreachable('The schema loaded.'),
    (thrown) => thrown,
  );
  assert.instance(error, SchemaError);
  return error.diagnostics;
}

const inType = (body, attributes = '') => complexType('T', body, attributes);
const inSequence = (body) => inType(`<sequence>${body}</sequence>`);
const UNIQUE = '<unique name="u"><selector xpath="."/><field xpath="@a"/></unique>';

/** Each is a body, and perhaps attributes for `xs:schema`. */
const ONLY_IN_1_1 = {
  assert: [inType('<assert test="true()"/>')],
  assertion: [
    '<simpleType name="S"><restriction base="int"><assertion test="true()"/></restriction></simpleType>',
  ],
  alternative: ['<element name="e"><alternative type="int"/></element>'],
  inheritable: ['<attribute name="a" inheritable="true"/>'],
  openContent: [inType('<openContent><any/></openContent>')],
  defaultOpenContent: ['<defaultOpenContent><any/></defaultOpenContent>'],
  override: ['<override schemaLocation="other.xsd"><element name="e" type="int"/></override>'],
  'a repeat in all': [inType(particle('(a* & b)'))],
  'a wildcard in all': [inType(particle('(a & #other)'))],
  'a group in all': [
    `<group name="G">${particle('(a & b)')}</group>${inType('<all><group ref="t:G"/></all>')}`,
  ],
  notNamespace: [inSequence('<any notNamespace="urn:x"/>')],
  notQName: [inType('<anyAttribute notQName="##defined"/>')],
  'several heads': ['<element name="a"/><element name="b"/><element name="c" substitutionGroup="t:a t:b"/>'],
  defaultAttributes: ['<attributeGroup name="A"/>', 'defaultAttributes="t:A"'],
  defaultAttributesApply: [inType('', 'defaultAttributesApply="false"')],
  'a local targetNamespace': [inSequence('<element name="a" targetNamespace="urn:t"/>')],
  'a constraint with ref': [
    `<element name="a">${UNIQUE}</element><element name="b"><unique ref="t:u"/></element>`,
  ],
  xpathDefaultNamespace: ['', 'xpathDefaultNamespace="##targetNamespace"'],
  explicitTimezone: [simpleType('S', 'date', 'explicitTimezone=required')],
  'a final extension of a simple type': [simpleType('S', 'int', '', 'final="extension"')],
  'a new type as a base': [simpleType('S', 'dayTimeDuration')],
  'a new type in a union': ['<simpleType name="S"><union memberTypes="int dateTimeStamp"/></simpleType>'],
  ...Object.fromEntries(
    ['dateTimeStamp', 'dayTimeDuration', 'yearMonthDuration', 'anyAtomicType', 'error'].map((type) => [
      type,
      [`<element name="e" type="${type}"/>`],
    ]),
  ),
};

for (const [feature, [body, attributes]] of Object.entries(ONLY_IN_1_1)) {
  test(`${feature} makes a schema 1.1, and as 1.0 gets a hint that names the option`, async () => {
    assert.is((await compile(body, {}, attributes)).xsdVersion, '1.1');
    const faults = await faultsOf(compile(body, { xsdVersion: '1.0' }, attributes));
    assert.match(faults.flatMap(({ hints = [] }) => hints).join(), NAMES_THE_OPTION);
  });
}

const VALID_ONLY_BY_THE_RULES_OF_1_1 = {
  'an element beside a wildcard': inType(particle('(a?, #)')),
  'two IDs': inType('<attribute name="a" type="ID"/><attribute name="b" type="ID"/>'),
  'an all that extends another':
    complexType('B', particle('(a & b)')) + derivedType('T', 'extension', 't:B', particle('(c & d)')),
  'a restriction that only subsumption allows':
    complexType('C', particle('(a, a)')) + derivedType('U', 'restriction', 't:C', particle('(a{2})')),
  'the year 0000': '<attribute name="a" type="gYear" default="0000"/>',
  '+INF': '<attribute name="a" type="double" default="+INF"/>',
};

for (const [feature, body] of Object.entries(VALID_ONLY_BY_THE_RULES_OF_1_1)) {
  test(`${feature} needs the option or vc:minVersion, and a hint says so`, async () => {
    const [first] = await faultsOf(compile(body));
    assert.match(first.hints.at(-1), NAMES_THE_OPTION);
    assert.is((await compile(body, { xsdVersion: '1.1' })).xsdVersion, '1.1');
    assert.is((await compile(body, {}, 'vc:minVersion="1.1"')).xsdVersion, '1.1');
  });
}

test('a valid schema of 1.0 stays 1.0, whatever its root says', async () => {
  for (const attributes of ['', 'vc:minVersion="1.1"']) {
    const loaded = await compile('<element name="e" type="gYear"/>', {}, attributes);
    assert.equal([loaded.xsdVersion, loaded.model.xsdVersion, loaded.warnings], ['1.0', '1.0', []]);
    assert.not(loaded.isValid('<e xmlns="urn:t">0000</e>'));
  }
});

test('any document of a schema can make it 1.1', async () => {
  const including = `<include schemaLocation="part.xsd"/>${inType(particle('(a?, #)'))}`;
  for (const part of [schema('<element name="e" type="error"/>'), schema('', `${VC} vc:minVersion="1.1"`)]) {
    assert.is((await compile(including, { files: { 'part.xsd': part } })).xsdVersion, '1.1');
  }
});

test('a schema that is wrong in both versions gets no hint about the option', async () => {
  const faults = await faultsOf(compile(inType(particle('(a?, a)'))));
  assert.not.match(JSON.stringify(faults), /xsdVersion/);
});

test('a faulty schema that uses 1.1 gets the faults of 1.1', async () => {
  const faults = await faultsOf(compile(inType('<openContent/>')));
  assert.equal(
    faults.map(({ code }) => code),
    ['src-ct.3'],
  );
});

test('a part that vc: hides gets a warning that names the option, unless a version is given', async () => {
  const body = '<element name="e" vc:minVersion="1.1"/><element name="f" vc:minVersion="1.1"/>';
  const { xsdVersion, warnings, model } = await compile(body);
  assert.equal([xsdVersion, model.elements.size], ['1.0', 0]);
  assert.equal(
    warnings.map(({ code }) => code),
    ['load-hidden-by-version'],
  );
  assert.match(warnings[0].message, NAMES_THE_OPTION);
  assert.equal((await compile(body, { xsdVersion: '1.0' })).warnings, []);
  assert.is((await compile(body, { xsdVersion: '1.1' })).model.elements.size, 2);
  assert.equal((await compile('<element name="e" vc:minVersion="2"/>')).warnings, []);
});

test('a link that vc: hides need not lead anywhere', async () => {
  const broken = { 'broken.xsd': '<schema' };
  for (const link of ['include', 'redefine', 'override']) {
    for (const location of ['absent.xsd', 'broken.xsd']) {
      for (const xsdVersion of [undefined, '1.0', '1.1']) {
        const body = `<${link} schemaLocation="${location}" vc:minVersion="1.2"/>`;
        assert.equal((await compile(body, { xsdVersion, files: broken })).warnings, []);
      }
    }
  }
});

test('the option takes only the two strings', async () => {
  for (const xsdVersion of [1.1, '1', '2.0', null]) {
    const error = await compile('', { xsdVersion }).catch((thrown) => thrown);
    assert.instance(error, RangeError);
    assert.match(error.message, "xsdVersion must be the string '1.0' or '1.1'");
  }
});

test.run();
