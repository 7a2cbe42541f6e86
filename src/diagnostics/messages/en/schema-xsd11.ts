const NOT_BOTH = "<{element}> may have '{first}' or '{second}', but not both.";
const FOREIGN_NAMESPACE =
  'A local declaration may name another targetNamespace only in a complex type that restricts a type other than xs:anyType.';
const OTHER_TIMEZONE = "The base type has explicitTimezone '{inherited}', so it cannot become '{value}'.";

/** The rules for schemas that XSD 1.1 adds, and the choice between the versions. */
export const xsd11Messages = {
  'load-hidden-by-version':
    "The vc: attributes of this <{element}> hide it from XSD 1.0, so it is not checked. To use it and any like it, set the option xsdVersion to '1.1' (--xsd-version 1.1).",
  'load-hidden-by-version/document':
    "The vc: attributes of this <schema> hide the whole document from XSD 1.1, so nothing in it is declared. If it is meant to be read, remove them. For a schema of XSD 1.0, set the option xsdVersion to '1.0' (--xsd-version 1.0).",
  'load-idle-override':
    "'{location}' has no {kind} named '{name}' to override, so this one is ignored. To add it, move it out of xs:override.",
  'src-override/twice': "This xs:override already has a {kind} named '{name}'.",
  'src-wildcard': NOT_BOTH,
  'src-element.4.2': NOT_BOTH,
  'src-attribute.6.2': NOT_BOTH,
  'src-type-alternative': NOT_BOTH,
  'src-identity-constraint.1': NOT_BOTH,
  'src-identity-constraint.1/neither': "<{element}> needs either '{first}' or '{second}'.",
  'src-identity-constraint.4':
    "<{element}> with 'ref' may not have '{second}'. That belongs on the constraint that it refers to.",
  'src-identity-constraint.5': "'{name}' is an xs:{kind}, so only an xs:{kind} can refer to it.",
  'src-element.4.3': FOREIGN_NAMESPACE,
  'src-attribute.6.3': FOREIGN_NAMESPACE,
  'src-attribute.5': 'A prohibited attribute may not have a fixed value.',
  'src-element.5': 'Only the last xs:alternative may lack a test.',
  'src-type-alternative/no-type': "xs:alternative needs a type: a 'type' attribute, or a type as its child.",
  'e-props-correct.7':
    "The type of this alternative must derive from the declared type of '{name}' in a way that is not blocked, or be xs:error.",
  'w-props-correct.4':
    "notQName lists '{name}', whose namespace this wildcard does not allow anyway. Remove it, or correct its prefix.",
  'src-ct.1/mixed': 'A type with simple content cannot be mixed.',
  'src-ct.3': "xs:openContent needs an xs:any, unless its mode is 'none'.",
  'src-ct.4/open-content': "xs:openContent with the mode 'none' may not have an xs:any.",
  'src-ct.5/mixed': "'mixed' says one thing here and another on the complex type. Remove one of them.",
  'cos-ct-extends.1.4.3.2.2.3':
    "The base type allows open content anywhere, so its extension needs the mode 'interleave' too.",
  'cos-particle-extend.3.1': "An 'all' group that extends another must have the same minOccurs.",
  'cos-all-limited.1.2/mixed-extension':
    "An 'all' group can extend, and be extended by, only another 'all' group.",
  'cos-all-limited.2': "A group inside an 'all' group must itself be an 'all' group.",
  'cos-element-consistent/alternatives':
    "The element '{name}' can occur in one content model with two different sets of type alternatives. Give both the same.",
  'cos-content-act-restrict.1': 'The restriction allows {derived} {place}, but its base does not.',
  'cos-content-act-restrict.1/end':
    'The restriction lets the content end {place}, where its base requires more, such as {base}.',
  'cos-content-act-restrict.1/nowhere': 'The restriction allows {derived}, but its base does not.',
  'cos-content-act-restrict.2':
    'This wildcard takes {derived} without the declaration that it has in the base. Rule the name out with notQName.',
  'cos-content-act-restrict.2/constraints':
    "The restriction must give {derived} the identity constraints that it has in the base. Refer to them with 'ref'.",
  'cos-content-act-restrict.2/alternatives':
    'The restriction must give {derived} the same type alternatives as the base does.',
  'derivation-ok-restriction.3/inheritable':
    "The attribute '{name}' must be inheritable in both the restriction and its base, or in neither.",
  'limit-automaton-size/restriction':
    'This restriction could not be compared with its base within {limit} steps, and particle by particle it does not fit. {reason} If it is right, raise the option maxAutomatonSize.',
  'cos-st-restricts.1.1/atomic':
    'xs:anyAtomicType cannot be restricted. Start from a type such as xs:string.',
  'cos-st-restricts.1.1/content':
    'Content of the type xs:{name} cannot be restricted. Give the restriction a simpleType child.',
  'cos-st-restricts.3.1': 'xs:anySimpleType and xs:anyAtomicType cannot be members of a union.',
  'explicitTimezone-valid-restriction': OTHER_TIMEZONE,
  'explicitTimezone-valid-restriction/fixed': OTHER_TIMEZONE,
  'phrase/element-in-namespace': "any element in the namespace '{namespace}'",
  'phrase/element-in-no-namespace': 'any element in no namespace',
  'phrase/element-in-other-namespace': 'elements in further namespaces',
  'phrase/place-start': 'at the start',
  'phrase/place-after': 'after the children ({children})',
  'phrase/s4s-decimal': "a decimal number, such as '1.1'",
  'phrase/s4s-disallowed-names': 'a list of XML names and {values}',
  'phrase/s4s-namespace-names': "a list of at least one URI, '##targetNamespace' or '##local'",
  'phrase/s4s-xpath-namespace': "a URI, '##defaultNamespace', '##targetNamespace' or '##local'",
  'hint/schema-valid-in-1.1':
    "The schema is valid as XSD 1.1. To load it so, set the option xsdVersion to '1.1' (--xsd-version 1.1).",
} as const;
