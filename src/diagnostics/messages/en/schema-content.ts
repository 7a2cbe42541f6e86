const FINAL = 'The base type does not allow derivation by {derivation}.';
const INTERSECTION =
  "These attribute wildcards exclude two different namespaces, which XSD 1.0 cannot express. List the namespaces instead of using '##other'.";
const NO_MATCH = 'The restriction has {derived} where its base allows nothing like it.';
const OUT_OF_ORDER = `${NO_MATCH} It must keep the base's order.`;
const LEFT_OUT = 'The restriction leaves out {base}, which its base requires.';

/** Complex types: content models and derivation. */
export const contentMessages = {
  'p-props-correct.2.1': 'minOccurs ({minOccurs}) is greater than maxOccurs ({maxOccurs}).',
  'cos-all-limited.1.2':
    "An 'all' group must be a type's whole content. It cannot stand inside another group.",
  'cos-all-limited.1.2/repeated': "An 'all' group may occur at most once.",
  'cos-all-limited.1.2/extension':
    "An 'all' group must be a type's whole content, so an extension cannot join it with other elements.",
  'cos-element-consistent':
    "The element '{name}' occurs in one content model with two different types. Give both the same named type.",
  'cos-nonambig':
    "The content model is ambiguous: an element '{name}' could match either this particle or another one.",
  'cos-nonambig/wildcards':
    'The content model is ambiguous: an element could match either this wildcard or another one.',

  'src-ct.1': "The base '{name}' is a simple type. Use simpleContent in place of complexContent.",
  'src-ct.2.1':
    "The base '{name}' does not have simple content. Use complexContent in place of simpleContent.",
  'src-ct.2.1/restriction':
    "A complex type cannot restrict the simple type '{name}'. Extend it, or put the facets in a simple type.",
  'src-ct.2.2':
    "To restrict the mixed type '{name}' to simple content, give that content as a simpleType child.",
  'src-ct.4': INTERSECTION,
  'src-attribute_group.2': INTERSECTION,
  'src-ct.5':
    "This attribute wildcard and the base's together allow unqualified names but exclude a namespace, which XSD 1.0 cannot express.",

  'cos-ct-extends.1.1': FINAL,
  'cos-ct-extends.1.4':
    'The base type has simple content, so an extension may add only attributes. Use simpleContent.',
  'cos-ct-extends.1.4.3.2.2.1/mixed': 'The base type is mixed, so its extension needs mixed="true" as well.',
  'cos-ct-extends.1.4.3.2.2.1/elements': 'The base type is not mixed, so its extension cannot be.',
  'cos-ct-extends.1.5/element':
    "A restriction of a base type removed the element '{name}', so it can come back only with its old type or a restriction of that.",
  'cos-ct-extends.1.5/attribute':
    "A restriction of a base type prohibited the attribute '{name}', so it can come back only with its old type or a restriction of that.",

  'derivation-ok-restriction.1': FINAL,
  'derivation-ok-restriction.2.1.1': "The base requires the attribute '{name}', so a restriction must too.",
  'derivation-ok-restriction.2.1.2':
    "The type of the attribute '{name}' must derive from its type in the base.",
  'derivation-ok-restriction.2.1.3':
    "The base fixes the attribute '{name}' at '{value}', so a restriction must too.",
  'derivation-ok-restriction.2.2':
    "The base does not allow the attribute '{name}', and a restriction cannot add it.",
  'derivation-ok-restriction.3':
    "The base requires the attribute '{name}', so a restriction cannot remove it.",
  'derivation-ok-restriction.4.1': 'The base has no attribute wildcard, and a restriction cannot add one.',
  'derivation-ok-restriction.4.2': "This attribute wildcard allows names that the base's does not.",
  'derivation-ok-restriction.4.3': "This attribute wildcard has a weaker processContents than the base's.",
  'derivation-ok-restriction.5/simple':
    'The base type has simple content, so its restriction needs simpleContent.',
  'derivation-ok-restriction.5.2.2.1': "This simple type must derive from the type of the base's content.",
  'derivation-ok-restriction.5.3.2':
    'The restriction is empty, but its base requires elements. A restriction must repeat the content that it keeps.',
  'derivation-ok-restriction.5.4.1/empty': 'The base type is empty, and a restriction cannot add elements.',
  'derivation-ok-restriction.5.4.1.2': 'The base type is not mixed, so its restriction cannot be.',

  'cos-particle-restrict.2': 'The restriction has {derived}, which cannot restrict {base} in its base.',
  'range-ok': 'The restriction lets {derived} occur {range} times, but its base allows only {allowed}.',
  'rcase-NameAndTypeOK.1': 'The restriction has {derived} where its base has {base}.',
  'rcase-NameAndTypeOK.2': 'The restriction makes {derived} nillable, which it is not in the base.',
  'rcase-NameAndTypeOK.4': 'The restriction must give {derived} the fixed value that it has in the base.',
  'rcase-NameAndTypeOK.5': 'The restriction gives {derived} identity constraints that it lacks in the base.',
  'rcase-NameAndTypeOK.6': 'The restriction must block for {derived} all that the base blocks.',
  'rcase-NameAndTypeOK.7':
    'The restriction gives {derived} a type that is no restriction of its type in the base.',
  'rcase-NSCompat.1': "The restriction has {derived}, whose namespace the base's wildcard does not allow.",
  'rcase-NSSubset.2': "This wildcard allows namespaces that the base's does not.",
  'rcase-NSSubset.3': "This wildcard has a weaker processContents than the base's.",
  'rcase-Recurse.2': OUT_OF_ORDER,
  'rcase-Recurse.2/instead': 'The restriction has {derived} where its base requires {base}.',
  'rcase-Recurse.2.2': LEFT_OUT,
  'rcase-RecurseLax.2': OUT_OF_ORDER,
  'rcase-RecurseLax.2/unordered': 'The restriction has {derived}, which is not in {base} of its base.',
  'rcase-RecurseUnordered.2': NO_MATCH,
  'rcase-RecurseUnordered.2.1': "The restriction has {derived} more often than its base's 'all' group does.",
  'rcase-RecurseUnordered.2.3': LEFT_OUT,
  'rcase-MapAndSum.1': NO_MATCH,

  'phrase/term-element': "the element '{name}'",
  'phrase/term-wildcard': 'a wildcard',
  'phrase/term-sequence': 'the sequence {outline}',
  'phrase/term-choice': 'the choice {outline}',
  'phrase/term-all': "the 'all' group {outline}",
  'phrase/term-substitution-group': "the substitution group '{name}'",
} as const;
