import { test } from 'uvu';
import { complexType, derivedType, particle, simpleType, testFaults, XSD_1_1 } from '../../support/build.js';

const inType = (body, attributes = '') => complexType('T', body, attributes);
const inSequence = (body) => inType(`<sequence>${body}</sequence>`);
const inElement = (body, type = 'decimal') => `<element name="e" type="${type}">${body}</element>`;
const UNIQUE =
  '<element name="a"><unique name="u"><selector xpath="."/><field xpath="@a"/></unique></element>';
const OPEN_BASE = complexType('B', `${particle('(#*)')}<anyAttribute/>`);
const FOREIGN_ELEMENT = '<sequence><element name="a" targetNamespace="urn:x"/></sequence>';
const FOREIGN_ATTRIBUTE = '<attribute name="a" targetNamespace="urn:x"/>';
const withGroup = (group, body) => `<group name="G">${particle(group)}</group>${inType(body)}`;
const extending = (base, added) =>
  complexType('B', particle(base)) + derivedType('T', 'extension', 't:B', particle(added));

testFaults(
  test,
  [
    // Wildcards
    [
      '',
      inSequence(
        '<any notNamespace="##local ##targetNamespace urn:x" notQName="##defined ##definedSibling"/>',
      ),
    ],
    ['src-wildcard', inSequence('<any namespace="##any" notNamespace="urn:x"/>')],
    ['s4s-att-invalid-value', inSequence('<any notNamespace=""/>')],
    ['s4s-att-invalid-value', inSequence('<any notNamespace="##other"/>')],
    ['s4s-att-invalid-value', inType('<anyAttribute notQName="##definedSibling"/>')],
    ['src-qname', inSequence('<any notQName="x:a"/>')],
    ['w-props-correct.4', inSequence('<any namespace="##other" notQName="t:a"/>')],

    // Attribution
    ['', inType(particle('(a?, #)'))],
    ['', inType(particle('(a{0,2} & #*)'))],
    ['cos-nonambig', inType(particle('(#?, #)'))],
    ['cos-nonambig', inType(particle('(#other & #)'))],
    ['cos-nonambig', inType(particle('(a* & a)'))],

    // xs:all
    ['', withGroup('(a & b)', '<all><group ref="t:G"/><element name="c"/></all>')],
    ['cos-all-limited.2', withGroup('(a, b)', '<all><group ref="t:G"/></all>')],
    ['s4s-att-invalid-value', withGroup('(a & b)', '<all><group ref="t:G" minOccurs="0"/></all>')],
    ['cos-all-limited.1.2', withGroup('(a & b)', '<sequence><group ref="t:G"/></sequence>')],
    ['s4s-att-invalid-value', inType(particle('(a & b){1,2}'))],
    ['', extending('(a & b)', '(c* & d)')],
    ['cos-nonambig', extending('(a & b)', '(b & c)')],
    ['cos-particle-extend.3.1', extending('(a & b)', '(c & d)?')],
    ['cos-all-limited.1.2', extending('(a & b)', '(c, d)')],
    ['cos-all-limited.1.2', extending('(a, b)', '(c & d)')],

    // targetNamespace on a local declaration
    ['', OPEN_BASE + derivedType('T', 'restriction', 't:B', FOREIGN_ELEMENT + FOREIGN_ATTRIBUTE)],
    ['src-element.4.3', inType(FOREIGN_ELEMENT)],
    ['src-attribute.6.3', inType(FOREIGN_ATTRIBUTE)],
    ['src-element.4.2', inSequence('<element name="a" targetNamespace="urn:t" form="qualified"/>')],
    ['src-attribute.6.2', inType('<attribute name="a" targetNamespace="urn:t" form="qualified"/>')],
    ['s4s-att-not-allowed', '<element name="a" targetNamespace="urn:t"/>'],

    // Identity constraints
    ['', UNIQUE + inElement('<unique ref="t:u"/>')],
    ['src-resolve', inElement('<unique ref="t:u"/>')],
    ['src-identity-constraint.5', UNIQUE + inElement('<key ref="t:u"/>')],
    ['src-identity-constraint.1', UNIQUE + inElement('<unique ref="t:u" name="v"/>')],
    ['src-identity-constraint.1', inElement('<unique/>')],
    ['src-identity-constraint.4', UNIQUE + inElement('<unique ref="t:u"><selector xpath="."/></unique>')],
    ['s4s-elt-must-match', inElement('<unique name="u"><selector xpath="."/></unique>')],

    // Alternatives
    ['', inElement('<alternative test="@a" type="int"/><alternative type="error"/>')],
    ['src-element.5', inElement('<alternative type="int"/><alternative test="@a" type="long"/>')],
    ['src-type-alternative', inElement('<alternative test="@a"/>')],
    [
      'src-type-alternative',
      inElement('<alternative type="int"><simpleType><restriction base="int"/></simpleType></alternative>'),
    ],
    ['e-props-correct.7', inElement('<alternative test="@a" type="string"/>')],
    [
      'cos-element-consistent',
      inSequence(
        inElement('<alternative test="@a" type="int"/>') + inElement('<alternative test="@b" type="int"/>'),
      ),
    ],
    ['', inSequence(inElement('<alternative test="@a" type="int"/>').repeat(2))],

    // Substitution groups
    [
      '',
      '<element name="a" type="decimal"/><element name="b"/><element name="c" substitutionGroup="t:a t:b"/>',
    ],
    [
      'e-props-correct.4',
      '<element name="a" type="int"/><element name="b" type="date"/><element name="c" substitutionGroup="t:a t:b"/>',
    ],

    // Attributes
    ['', inType('<attribute name="a" type="ID" default="x"/><attribute name="b" type="ID"/>')],
    ['src-attribute.5', inType('<attribute name="a" use="prohibited" fixed="x"/>')],
    ['src-resolve', '', { attributes: 'defaultAttributes="t:A"' }],
    [
      'ct-props-correct.4',
      `<attributeGroup name="A"><attribute name="a"/></attributeGroup>${inType('<attribute name="a"/>')}`,
      { attributes: 'defaultAttributes="t:A"' },
    ],
    [
      'derivation-ok-restriction.3',
      complexType('B', '<attribute name="a" inheritable="true"/>') +
        derivedType('T', 'restriction', 't:B', '<attribute name="a"/>'),
    ],

    // Content
    ['src-ct.1', inType('<simpleContent><extension base="int"/></simpleContent>', 'mixed="true"')],
    [
      'src-ct.5',
      inType('<complexContent mixed="false"><restriction base="anyType"/></complexContent>', 'mixed="true"'),
    ],

    // Simple types
    ['cos-st-restricts.1.1', simpleType('S', 'anyAtomicType')],
    ['cos-st-restricts.2.1', '<simpleType name="S"><list itemType="anyAtomicType"/></simpleType>'],
    ['cos-st-restricts.3.1', '<simpleType name="S"><union memberTypes="int anyAtomicType"/></simpleType>'],
    ['cos-applicable-facets', simpleType('S', 'duration', 'explicitTimezone=required')],
    [
      '',
      simpleType('R', 'time', 'explicitTimezone=optional') +
        simpleType('S', 't:R', 'explicitTimezone=prohibited'),
    ],
    ['explicitTimezone-valid-restriction', simpleType('S', 'dateTimeStamp', 'explicitTimezone=optional')],
    [
      'explicitTimezone-valid-restriction',
      simpleType('R', 'time', 'explicitTimezone=prohibited') +
        simpleType('S', 't:R', 'explicitTimezone=required'),
    ],
    ['maxInclusive-valid-restriction', simpleType('S', 'dayTimeDuration', 'maxInclusive=P1Y')],
    ['a-props-correct.2', '<attribute name="a" type="error" default=""/>'],
  ],
  XSD_1_1,
);

test.run();
