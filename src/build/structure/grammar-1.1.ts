/** The schema for schemas of XSD 1.1, as its changes to that of 1.0. */
import { GRAMMAR_1_0 } from './grammar.js';
import {
  production,
  rule,
  slot,
  type Grammar,
  type PartsRule,
  type Production,
  type Slot,
} from './productions.js';
import * as is from './values.js';

interface Changes {
  /** Added to those of 1.0, or in their place. */
  attributes?: Record<string, is.ValueType>;
  content?: (slots: readonly Slot[]) => Slot[];
  excludes?: PartsRule[];
}

function revised(name: string, { attributes = {}, content, excludes = [] }: Changes): Production {
  const original = GRAMMAR_1_0[name]!;
  return {
    ...original,
    attributes: new Map([...original.attributes, ...Object.entries(attributes)]),
    content: content ? content(original.content!) : original.content,
    excludes: [...excludes, ...original.excludes],
  };
}

/** Puts `added` before the slot that takes the element `name`. */
function before(slots: readonly Slot[], name: string, added: Slot): Slot[] {
  const index = slots.findIndex(({ members }) => members.has(name));
  return [...slots.slice(0, index), added, ...slots.slice(index)];
}

/** Lets the slot that takes the element `name` take more. */
function beside(slots: readonly Slot[], name: string, ...productions: string[]): Slot[] {
  const added = slot('*', ...productions).members;
  return slots.map((each) =>
    each.members.has(name) ? { ...each, members: new Map([...each.members, ...added]) } : each,
  );
}

const withAlternatives = (slots: readonly Slot[]) => before(slots, 'key', slot('*', 'alternative'));
const withAsserts = (slots: readonly Slot[]) => [...slots, slot('*', 'assert')];
const withFacets = (slots: readonly Slot[]) => beside(slots, 'pattern', 'assertion', 'explicitTimezone');
const withOpenContent = (slots: readonly Slot[]) =>
  withAsserts(before(slots, 'sequence', slot('?', 'openContent')));
const withAllMembers = (slots: readonly Slot[]) => beside(slots, 'element', 'any', 'group/all');

const xpath = { xpathDefaultNamespace: is.xpathDefaultNamespace };
const complexType: Changes = { attributes: { defaultAttributesApply: is.boolean }, content: withOpenContent };
const assertion = production({ 'test!': is.text, ...xpath });
const oneOrNone = is.countAmong('0', '1');
const once = is.countAmong('1');

function wildcard(notQName: is.ValueType): Changes {
  return {
    attributes: { notNamespace: is.namespaceNames, notQName },
    excludes: [rule('src-wildcard', 'namespace', 'notNamespace')],
  };
}
const elementWildcard = wildcard(is.disallowedNames('##defined', '##definedSibling'));

/** With `ref`, it stands for a constraint that is defined elsewhere. */
function identityConstraint(attributes: Record<string, is.ValueType> = {}): Production {
  return production(
    { name: is.ncName, ref: is.qName, ...attributes },
    [slot('?', 'selector'), slot('*', 'field')],
    {
      needs: rule('src-identity-constraint.1/neither', 'name', 'ref'),
      excludes: [
        rule('src-identity-constraint.1', 'ref', 'name'),
        rule('src-identity-constraint.4', 'ref', 'refer', '<selector>', '<field>'),
      ],
    },
  );
}

const localElement = revised('element', {
  attributes: { targetNamespace: is.uri },
  content: withAlternatives,
  excludes: [
    rule('src-element.2.2', 'ref', 'targetNamespace', '<alternative>'),
    rule('src-element.4.2', 'targetNamespace', 'form'),
  ],
});

const TOP_LEVEL = [...GRAMMAR_1_0.schema!.content!.at(-1)!.members.values()];

export const GRAMMAR_1_1: Grammar = {
  ...GRAMMAR_1_0,
  schema: revised('schema', {
    attributes: { defaultAttributes: is.qName, ...xpath },
    content: (slots) =>
      before(beside(slots, 'include', 'override'), 'element', slot('?', 'defaultOpenContent')),
  }),
  override: production({ 'schemaLocation!': is.token }, [slot('*', ...TOP_LEVEL)]),

  'element/global': revised('element/global', {
    attributes: { substitutionGroup: is.qNames },
    content: withAlternatives,
  }),
  element: localElement,
  'element/all': localElement,
  alternative: production(
    { test: is.text, type: is.qName, ...xpath },
    [slot('?', 'simpleType', 'complexType')],
    {
      excludes: [rule('src-type-alternative', 'type', '<simpleType>', '<complexType>')],
    },
  ),
  key: identityConstraint(),
  unique: identityConstraint(),
  keyref: identityConstraint({ refer: is.qName }),
  selector: revised('selector', { attributes: xpath }),
  field: revised('field', { attributes: xpath }),

  'attribute/global': revised('attribute/global', { attributes: { inheritable: is.boolean } }),
  attribute: revised('attribute', {
    attributes: { inheritable: is.boolean, targetNamespace: is.uri },
    excludes: [
      rule('src-attribute.3.2', 'ref', 'targetNamespace'),
      rule('src-attribute.6.2', 'targetNamespace', 'form'),
    ],
  }),
  anyAttribute: revised('anyAttribute', wildcard(is.disallowedNames('##defined'))),

  all: revised('all', { attributes: { maxOccurs: oneOrNone }, content: withAllMembers }),
  'all/named': revised('all/named', { content: withAllMembers }),
  'group/all': revised('group', { attributes: { minOccurs: once, maxOccurs: once } }),
  any: revised('any', elementWildcard),
  'any/open': revised('anyAttribute', elementWildcard),
  openContent: production({ mode: is.oneOf('none', 'interleave', 'suffix') }, [slot('?', 'any/open')]),
  defaultOpenContent: production({ mode: is.oneOf('interleave', 'suffix'), appliesToEmpty: is.boolean }, [
    slot('1', 'any/open'),
  ]),

  'complexType/global': revised('complexType/global', complexType),
  complexType: revised('complexType', complexType),
  'restriction/complex': revised('restriction/complex', { content: withOpenContent }),
  'extension/complex': revised('extension/complex', { content: withOpenContent }),
  'restriction/simple': revised('restriction/simple', { content: (slots) => withAsserts(withFacets(slots)) }),
  'extension/simple': revised('extension/simple', { content: withAsserts }),
  assert: assertion,

  'simpleType/global': revised('simpleType/global', {
    attributes: { final: is.derivationSet('extension', 'restriction', 'list', 'union') },
  }),
  restriction: revised('restriction', { content: withFacets }),
  assertion,
  explicitTimezone: production({
    'value!': is.oneOf('required', 'prohibited', 'optional'),
    fixed: is.boolean,
  }),
};
