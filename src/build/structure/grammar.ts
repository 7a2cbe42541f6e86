/** The schema for schemas of XSD 1.0, as a table: what each element of a schema document may carry and hold. */
import { production, rule, slot, type Grammar, type PartsRule, type Production } from './productions.js';
import * as is from './values.js';

const named = { 'name!': is.ncName };
const occurs = { minOccurs: is.count, maxOccurs: is.maxOccurs };
const typed = { type: is.qName, default: is.text, fixed: is.text };
const wildcard = { namespace: is.namespaceList, processContents: is.oneOf('strict', 'lax', 'skip') };
const complexDerivations = is.derivationSet('extension', 'restriction');
const blockSet = is.derivationSet('extension', 'restriction', 'substitution');

const facet = (value: is.ValueType) => production({ 'value!': value, fixed: is.boolean });
const FACETS = {
  length: facet(is.count),
  minLength: facet(is.count),
  maxLength: facet(is.count),
  pattern: production({ 'value!': is.text }),
  enumeration: production({ 'value!': is.text }),
  whiteSpace: facet(is.oneOf('preserve', 'replace', 'collapse')),
  minInclusive: facet(is.text),
  minExclusive: facet(is.text),
  maxInclusive: facet(is.text),
  maxExclusive: facet(is.text),
  totalDigits: facet(is.positiveCount),
  fractionDigits: facet(is.count),
};

const REDEFINABLE = ['simpleType/global', 'complexType/global', 'group/global', 'attributeGroup/global'];
const inlineSimpleType = slot('?', 'simpleType');
const facets = slot('*', ...Object.keys(FACETS));
const attributeUses = [slot('*', 'attribute', 'attributeGroup'), slot('?', 'anyAttribute')];
const particleAndAttributes = [slot('?', 'sequence', 'choice', 'all', 'group'), ...attributeUses];
const particles = [slot('*', 'element', 'sequence', 'choice', 'group', 'any')];
const allParticles = [slot('*', 'element/all')];
const simpleTypeContent = [slot('1', 'restriction', 'list', 'union')];
const complexTypeContent = [
  { ...slot('?', 'simpleContent', 'complexContent'), closes: true },
  ...particleAndAttributes,
];
const elementContent = [slot('?', 'simpleType', 'complexType'), slot('*', 'key', 'keyref', 'unique')];
const identityContent = [slot('1', 'selector'), slot('+', 'field')];

const elementAttributes = { ...typed, nillable: is.boolean, block: blockSet };
const elementExclusions: PartsRule[] = [
  rule('src-element.1', 'default', 'fixed'),
  rule('src-element.3', 'type', '<simpleType>', '<complexType>'),
];
const attributeExclusions: PartsRule[] = [
  rule('src-attribute.1', 'default', 'fixed'),
  rule('src-attribute.4', 'type', '<simpleType>'),
];

function localElement(range: typeof occurs): Production {
  const ownParts = [...Object.keys(elementAttributes), 'form'];
  const children = ['<simpleType>', '<complexType>', '<key>', '<keyref>', '<unique>'];
  return production(
    { name: is.ncName, ref: is.qName, form: is.form, ...elementAttributes, ...range },
    elementContent,
    {
      needs: rule('src-element.2.1/neither', 'name', 'ref'),
      excludes: [
        rule('src-element.2.1', 'ref', 'name'),
        rule('src-element.2.2', 'ref', ...ownParts, ...children),
        ...elementExclusions,
      ],
    },
  );
}

const freeText = production({}, [], { attributes: new Map([['source', is.uri]]), content: undefined });

export const GRAMMAR_1_0: Grammar = {
  schema: production(
    {
      targetNamespace: is.namespaceName,
      version: is.token,
      elementFormDefault: is.form,
      attributeFormDefault: is.form,
      blockDefault: blockSet,
      finalDefault: is.derivationSet('extension', 'restriction', 'list', 'union'),
    },
    [
      slot('*', 'include', 'import', 'redefine', 'annotation'),
      slot('*', ...REDEFINABLE, 'element/global', 'attribute/global', 'notation', 'annotation'),
    ],
  ),
  include: production({ 'schemaLocation!': is.token }),
  import: production({ namespace: is.namespaceName, schemaLocation: is.token }),
  redefine: production({ 'schemaLocation!': is.token }, [slot('*', ...REDEFINABLE, 'annotation')]),
  annotation: production({}, [], { content: [slot('*', 'documentation', 'appinfo')] }),
  documentation: freeText,
  appinfo: freeText,
  notation: production({ ...named, public: is.token, system: is.uri }, [], {
    needs: rule('s4s-att-must-appear/either', 'public', 'system'),
  }),

  'element/global': production(
    {
      ...named,
      ...elementAttributes,
      substitutionGroup: is.qName,
      abstract: is.boolean,
      final: complexDerivations,
    },
    elementContent,
    { excludes: elementExclusions },
  ),
  element: localElement(occurs),
  'element/all': localElement({ minOccurs: is.countAmong('0', '1'), maxOccurs: is.countAmong('0', '1') }),
  key: production(named, identityContent),
  unique: production(named, identityContent),
  keyref: production({ ...named, 'refer!': is.qName }, identityContent),
  selector: production({ 'xpath!': is.token }),
  field: production({ 'xpath!': is.token }),

  'attribute/global': production({ ...named, ...typed }, [inlineSimpleType], {
    excludes: attributeExclusions,
  }),
  attribute: production(
    {
      name: is.ncName,
      ref: is.qName,
      ...typed,
      form: is.form,
      use: is.oneOf('optional', 'required', 'prohibited'),
    },
    [inlineSimpleType],
    {
      needs: rule('src-attribute.3.1/neither', 'name', 'ref'),
      excludes: [
        rule('src-attribute.3.1', 'ref', 'name'),
        rule('src-attribute.3.2', 'ref', 'type', 'form', '<simpleType>'),
        ...attributeExclusions,
      ],
    },
  ),
  'attributeGroup/global': production(named, attributeUses),
  attributeGroup: production({ 'ref!': is.qName }),
  anyAttribute: production(wildcard),

  'group/global': production(named, [slot('1', 'sequence/named', 'choice/named', 'all/named')]),
  'sequence/named': production({}, particles),
  'choice/named': production({}, particles),
  'all/named': production({}, allParticles),
  group: production({ 'ref!': is.qName, ...occurs }),
  sequence: production(occurs, particles),
  choice: production(occurs, particles),
  all: production({ minOccurs: is.countAmong('0', '1'), maxOccurs: is.countAmong('1') }, allParticles),
  any: production({ ...wildcard, ...occurs }),

  'complexType/global': production(
    {
      ...named,
      mixed: is.boolean,
      abstract: is.boolean,
      final: complexDerivations,
      block: complexDerivations,
    },
    complexTypeContent,
  ),
  complexType: production({ mixed: is.boolean }, complexTypeContent),
  complexContent: production({ mixed: is.boolean }, [slot('1', 'restriction/complex', 'extension/complex')]),
  'restriction/complex': production({ 'base!': is.qName }, particleAndAttributes),
  'extension/complex': production({ 'base!': is.qName }, particleAndAttributes),
  simpleContent: production({}, [slot('1', 'restriction/simple', 'extension/simple')]),
  'restriction/simple': production({ 'base!': is.qName }, [inlineSimpleType, facets, ...attributeUses]),
  'extension/simple': production({ 'base!': is.qName }, attributeUses),

  'simpleType/global': production(
    { ...named, final: is.derivationSet('restriction', 'list', 'union') },
    simpleTypeContent,
  ),
  simpleType: production({}, simpleTypeContent),
  restriction: production({ base: is.qName }, [inlineSimpleType, facets], {
    needs: rule('src-simple-type.2/neither', 'base', '<simpleType>'),
    excludes: [rule('src-simple-type.2', 'base', '<simpleType>')],
  }),
  list: production({ itemType: is.qName }, [inlineSimpleType], {
    needs: rule('src-simple-type.3/neither', 'itemType', '<simpleType>'),
    excludes: [rule('src-simple-type.3', 'itemType', '<simpleType>')],
  }),
  union: production({ memberTypes: is.qNames }, [slot('*', 'simpleType')]),
  ...FACETS,
};
