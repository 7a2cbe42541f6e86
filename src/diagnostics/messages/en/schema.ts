import { merge } from '../merge.js';
import { contentMessages } from './schema-content.js';
import { simpleTypeMessages } from './schema-simple-types.js';
import { structureMessages } from './schema-structure.js';
import { xsd11Messages } from './schema-xsd11.js';

const ID_WITH_VALUE =
  "A declaration whose type is or derives from xs:ID may not have '{attribute}'. Remove it.";
const INVALID_VALUE = "The {attribute} value '{value}' is not valid for the declared type. {reason}";
const ONE_SELF_REFERENCE = "The redefinition of '{name}' may refer to its original only once.";

/** What is wrong with a schema. Here: names, redefinitions, declarations and limits. */
export const schemaMessages = merge(structureMessages, simpleTypeMessages, contentMessages, xsd11Messages, {
  'sch-props-correct.2': "The {kind} '{name}' is defined more than once. Rename or remove one of them.",
  'load-idle-path':
    "'{name}' in the path '{xpath}' matches nothing: without a prefix it is in no namespace, but the element is in '{namespace}'. Give it a prefix for that namespace.",
  'src-qname': "The prefix '{prefix}' in '{name}' is not declared. Add an xmlns:{prefix} attribute.",
  'src-resolve': "The schema has no {kind} named '{name}'.",
  'src-resolve/not-loaded':
    "The schema has no {kind} named '{name}'. It may be in '{location}', which could not be loaded.",
  'src-resolve/no-location':
    "The schema has no {kind} named '{name}'. Its namespace is imported without a schemaLocation.",
  'src-resolve/not-simple': "'{name}' is a complex type, but only a simple type can be used here.",
  'src-resolve.4.1':
    "'{name}' is a name in no namespace, which this document does not import. Give it a prefix, or add an xs:import without a namespace.",
  'src-resolve.4.2':
    "'{name}' is in the namespace '{namespace}', which this document does not import. Add an xs:import for it, or correct the prefix.",
  'st-props-correct.2': "The simple type '{name}' is defined in terms of itself.",
  'ct-props-correct.3': "The complex type '{name}' derives from itself.",
  'e-props-correct.6': "The element '{name}' is in its own substitution group.",
  'mg-props-correct.2': "The group '{name}' contains itself. Only an element's type may bring it in again.",
  'src-attribute_group.3': "The attribute group '{name}' contains itself.",

  'src-redefine.1/not-loaded': "'{location}' could not be loaded, so there is nothing to redefine.",
  'src-redefine/no-original': "'{location}' has no {kind} named '{name}' to redefine.",
  'src-redefine.5': "The redefinition of the type '{name}' must restrict or extend '{name}' itself.",
  'src-redefine.6.1.1': ONE_SELF_REFERENCE,
  'src-redefine.6.1.2':
    "Where the redefinition of '{name}' refers to its original, minOccurs and maxOccurs must be 1.",
  'src-redefine.7.1': ONE_SELF_REFERENCE,

  'no-xmlns': "An attribute may not be named 'xmlns', which declares a namespace.",
  'no-xsi': 'A schema may not declare attributes in the XML Schema instance (xsi) namespace.',
  'src-attribute.2': "An attribute with a default must be optional, but its use is '{use}'.",
  'a-props-correct.2': INVALID_VALUE,
  'a-props-correct.3': ID_WITH_VALUE,
  'au-props-correct.2':
    "The attribute '{name}' is declared with the fixed value '{value}'. A reference may only repeat that.",
  'ct-props-correct.4': "This type already has an attribute named '{name}'.",
  'ct-props-correct.5': 'A type may have only one attribute of type xs:ID, but this one has {names}.',
  'ag-props-correct.2': "This attribute group already has an attribute named '{name}'.",
  'ag-props-correct.3':
    'An attribute group may have only one attribute of type xs:ID, but this one has {names}.',

  'e-props-correct.2': INVALID_VALUE,
  'e-props-correct.4':
    "'{name}' cannot join the substitution group of '{head}', because its type does not derive from that element's type.",
  'e-props-correct.4/final':
    "'{name}' cannot join the substitution group of '{head}', whose 'final' rules out the way that its type is derived.",
  'e-props-correct.5': ID_WITH_VALUE,
  'cos-valid-default.2':
    "An element with '{attribute}' needs simple content, or mixed content in which every child is optional.",

  'c-selector-xpath': "The selector '{xpath}' is not valid. {reason}",
  'c-fields-xpaths': "The field '{xpath}' is not valid. {reason}",
  'c-props-correct.1': "'{name}' is a keyref, but a keyref must refer to a key or a unique constraint.",
  'c-props-correct.2':
    "This keyref and its key '{name}' need the same number of fields, but have {count} and {expected}.",
  'phrase/xpath-attribute': 'A selector selects elements; only a field may name an attribute.',
  'phrase/xpath-end': 'It ends where a name is needed.',
  'phrase/xpath-prefix': "The prefix '{prefix}' is not declared.",
  'phrase/xpath-token':
    "'{token}' cannot stand here. XML Schema allows only paths of child steps, such as 'a/b', './/a' or 'a|b', and a last '@c' in a field.",

  'limit-schema-errors':
    'Checking stopped after {limit} errors. This limit is fixed; correct these to see the rest.',
  'limit-schema-nesting':
    'Definitions nest or build on each other more than {limit} levels deep here. This limit is fixed; flatten the schema.',
  'limit-automaton-size/expansion':
    'With its references expanded, this definition has more than {limit} parts. If you trust the schema, raise the option maxAutomatonSize.',
  'limit-automaton-size/schema':
    'With its references expanded, the schema is too large to check within the limit of {limit}. If you trust it, raise the option maxAutomatonSize.',

  'phrase/kind-type': 'type',
  'phrase/kind-element': 'global element',
  'phrase/kind-attribute': 'global attribute',
  'phrase/kind-group': 'group',
  'phrase/kind-attributeGroup': 'attribute group',
  'phrase/kind-notation': 'notation',
  'phrase/kind-key': 'identity constraint',

  'hint/lax-schema':
    "If you cannot change the schema, load it with the option 'lax' (--lax-schema), which makes this a warning.",
  'hint/schema-1.1': "This is part of XSD 1.1. Set the option xsdVersion to '1.1' (--xsd-version 1.1).",
  'hint/schema-built-in':
    "For the built-in type, use the prefix of the XML Schema namespace, as in 'xs:{name}'.",
  'hint/schema-in-namespace': "'{name}' is in the namespace '{namespace}'. Write it with a prefix for that.",
  'hint/schema-in-no-namespace':
    "'{name}' is in no namespace. Write it without a prefix, where xmlns is empty.",
  'hint/schema-supply-file':
    "Put the file at that location, map the location in a catalog (--catalog), or pass its text in the option 'files'.",
  'hint/schema-supply-url':
    "Fetch it once with 'xsdkit vendor', map the URL to a local copy in a catalog (--catalog), pass its text in the option 'files', or allow the download with 'allowRemote' (--allow-remote).",
  'hint/schema-supply-namespace':
    'Add a schemaLocation, map the namespace in a catalog (--catalog), or load its schema together with this one.',
  'related/schema-base': 'The base says this.',
  'related/schema-declaration': 'It is declared here.',
  'related/schema-final': "This type's 'final', or its document's 'finalDefault', rules it out.",
  'related/schema-first': 'The first one is here.',
  'related/schema-link': 'This should have supplied it.',
  'related/schema-other': 'The other one is here.',
  'related/schema-restriction': 'This is the restriction.',
} as const);
