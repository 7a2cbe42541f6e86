/** Links to the rules. The XML Schema recommendations use a rule's name as its anchor. */

const STRUCTURES = 'https://www.w3.org/TR/xmlschema-1/#';
const DATATYPES = 'https://www.w3.org/TR/xmlschema-2/#';
const STRUCTURES_1_1 = 'https://www.w3.org/TR/xmlschema11-1/#';
const DATATYPES_1_1 = 'https://www.w3.org/TR/xmlschema11-2/#';
const XML = 'https://www.w3.org/TR/xml/#';

const DATATYPE_RULE =
  /^(cvc-\w+-valid$|cos-applicable-facets|src-(single-facet|union)|enumeration-|length-|whiteSpace-|(min|max)[A-Z]|\w+Digits-)/;
const STRUCTURE_RULE =
  /^((cvc|cos|src|rcase)-|\w+-props-correct|c-\w+-xpath|no-x(mlns|si)|range-ok|derivation-ok)/;

/** For the codes that are our own, and for the rules that only XSD 1.1 has. */
const SECTIONS = new Map([
  ['cos-content-act-restrict', `${STRUCTURES_1_1}cos-content-act-restrict`],
  ['cvc-assertion', `${STRUCTURES_1_1}cvc-assertion`],
  ['cvc-assertions-valid', `${DATATYPES_1_1}rf-assertions`],
  ['cvc-type-alternative', `${STRUCTURES_1_1}cTypeAlternative`],
  ['cvc-explicitTimezone-valid', `${DATATYPES_1_1}rf-explicitTimezone`],
  ['explicitTimezone-valid-restriction', `${DATATYPES_1_1}rf-explicitTimezone`],
  ['src-override', `${STRUCTURES_1_1}src-override`],
  ['src-type-alternative', `${STRUCTURES_1_1}cTypeAlternative`],
  ['xpath-valid', `${STRUCTURES_1_1}xpath-valid`],
  ['load-invalid-pattern', `${DATATYPES}regexs`],
  ['xml-character', `${XML}charsets`],
  ['xml-declaration', `${XML}sec-prolog-dtd`],
  ['xml-doctype', `${XML}sec-prolog-dtd`],
  ['xml-duplicate-attribute', `${XML}uniqattspec`],
  ['xml-encoding', `${XML}charencoding`],
  ['xml-end-tag', `${XML}GIMatch`],
  ['xml-entity', `${XML}sec-references`],
  ['xml-namespace', 'https://www.w3.org/TR/xml-names/#Conformance'],
  ['xml-reference', `${XML}sec-references`],
]);

/** Undefined where no specification makes the rule, as for limits. */
export function specRefOf(code: string): string | undefined {
  // Clauses have no anchors of their own.
  const rule = code.split('.')[0]!;
  if (SECTIONS.has(rule)) return SECTIONS.get(rule);
  if (DATATYPE_RULE.test(rule)) return DATATYPES + rule;
  if (STRUCTURE_RULE.test(rule)) return STRUCTURES + rule;
  if (rule.startsWith('s4s-')) return `${STRUCTURES}normative-schemaSchema`;
  return rule.startsWith('xml-') ? `${XML}sec-well-formed` : undefined;
}
