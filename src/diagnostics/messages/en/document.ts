/** Faults of a document against its schema. */
export const documentMessages = {
  'cvc-elt.1': "The schema does not declare the root element '{name}'.",
  'cvc-elt.1/wrong-root': "The root element is '{name}', but it must be {root}.",
  'cvc-elt.1/namespace': "The root element '{element}' is {found}, but it must be {wanted}.",
  'cvc-elt.2': "Element '{element}' is abstract. Use an element of its substitution group.",
  'cvc-elt.3.1': "Element '{element}' is not nillable, so it may not have xsi:nil.",
  'cvc-elt.3.2.1': "Element '{holder}' is nil, so it must be empty.",
  'cvc-elt.3.2.2': "Element '{element}' has a fixed value, so it may not be nil.",
  'cvc-elt.4.2': "The xsi:type of element '{element}' is '{found}', but the schema has no such type.",
  'cvc-elt.4.3/unrelated':
    "The xsi:type '{found}' is not derived from the declared type of element '{element}'.",
  'cvc-elt.4.3/blocked':
    "The schema blocks the xsi:type '{found}' from replacing the type of element '{element}'.",
  'cvc-elt.5.1.1':
    "Element '{element}' is empty, so it takes its default or fixed value, but its type allows no text.",
  'cvc-elt.5.2.2.1': "Element '{parent}' has a fixed value, so it may not contain element '{element}'.",
  'cvc-elt.5.2.2.2': "Element '{element}' has the value '{found}', but it is fixed at '{fixed}'.",
  'cvc-type.2': "The type of element '{element}' is abstract. Name a concrete type with xsi:type.",

  'cvc-complex-type.2.1': "Element '{holder}' must be empty, without even white space.",
  'cvc-complex-type.2.2': "Element '{parent}' holds a value, so it may not contain element '{element}'.",
  'cvc-complex-type.2.3': "Element '{element}' may contain only elements, but it has text.",
  'cvc-complex-type.2.4/unknown': "Element '{element}' is not allowed here in '{parent}'. {expectation}",
  'cvc-complex-type.2.4/namespace':
    "Element '{element}' is {found}, but inside '{parent}' it must be {wanted}.",
  'cvc-complex-type.2.4/early': "Element '{element}' cannot come yet in '{parent}'. {expectation}",
  'cvc-complex-type.2.4/late':
    "Element '{element}' cannot follow the elements before it in '{parent}'. {expectation}",
  'cvc-complex-type.2.4/repeated': "Element '{element}' is one too many in '{parent}'. {expectation}",
  'cvc-complex-type.2.4/incomplete': "Element '{element}' is incomplete. {expectation}",
  'cvc-complex-type.2.4/undeclared':
    "Element '{name}' must have a declaration to stand in '{parent}', but the schema has none for it.",
  'phrase/expected-one': 'Expected {names}.',
  'phrase/expected-any': 'Expected one of {names}.',
  'phrase/expected-kinds': 'Expected one of these: {names}.',
  'phrase/expected-abstract':
    "What may come next in '{element}' is abstract, and the schema has no element to take its place.",
  'phrase/in-namespace': "in the namespace '{namespace}'",
  'phrase/in-no-namespace': 'in no namespace',
  'phrase/name-in': "'{name}' ({namespace})",
  'phrase/any-element': 'any element',
  'phrase/any-element-in': 'an element {namespace}',
  'phrase/any-element-other': "an element in a namespace other than '{namespace}'",
  'phrase/any-element-outside': 'an element in a namespace other than {namespaces}',
  'phrase/any-element-qualified': 'an element that has a namespace',
  'phrase/expected-end': "No more elements may come in '{element}'.",

  'cvc-complex-type.3.2.2': "Attribute '{attribute}' is not allowed on element '{element}'.",
  'cvc-complex-type.3.2.2/namespace':
    "Attribute '{attribute}' is {found}, but on element '{element}' it must be {wanted}.",
  'cvc-complex-type.3.2.2/undeclared':
    "Attribute '{attribute}' must have a declaration to stand on element '{element}', but the schema has none for it.",
  'cvc-complex-type.4': "Element '{element}' lacks the required attribute '{attribute}'.",
  'cvc-complex-type.5':
    "Attribute '{attribute}' is an ID, but element '{element}' already has an ID attribute.",
  'cvc-complex-type.5/element':
    "Element '{element}' matches a wildcard here, but its type does not derive from the type that '{parent}' declares for that name.",
  'cvc-au':
    "Attribute '{attribute}' of element '{element}' has the value '{found}', but it is fixed at '{fixed}'.",

  'phrase/value': "The value '{value}'",
  'phrase/element-value': "The value '{value}' of element '{element}'",
  'phrase/attribute-value': "The value '{value}' of attribute '{attribute}'",
  'phrase/characters': 'characters',
  'phrase/bytes': 'bytes',
  'phrase/items': 'items',
  'cvc-datatype-valid': '{subject} is not a valid {type}.',
  'cvc-datatype-valid/prefix': "{subject} uses the prefix '{prefix}', which is not declared.",
  'cvc-datatype-valid/union': '{subject} fits none of {members}.',
  'cvc-datatype-valid/error': '{subject} has the type xs:error, which allows nothing.',
  'cvc-explicitTimezone-valid/required': "{subject} needs a time zone, such as 'Z' or '+01:00'.",
  'cvc-explicitTimezone-valid/prohibited': '{subject} may not have a time zone.',
  'cvc-pattern-valid': '{subject} does not match the pattern {patterns}.',
  'cvc-enumeration-valid': '{subject} is not one of {values}.',
  'cvc-length-valid': '{subject} has a length of {length}, but it must have exactly {limit} ({unit}).',
  'cvc-minLength-valid': '{subject} has a length of {length}, but the minimum is {limit} ({unit}).',
  'cvc-maxLength-valid': '{subject} has a length of {length}, but the maximum is {limit} ({unit}).',
  'cvc-totalDigits-valid': '{subject} has {digits} digits, but the maximum is {limit}.',
  'cvc-fractionDigits-valid':
    '{subject} has too many digits after the point: {digits}, where the maximum is {limit}.',
  'cvc-minInclusive-valid': '{subject} must be at least {limit}.',
  'cvc-minExclusive-valid': '{subject} must be greater than {limit}.',
  'cvc-maxInclusive-valid': '{subject} must be at most {limit}.',
  'cvc-maxExclusive-valid': '{subject} must be less than {limit}.',
  'limit-value-size': '{subject} cannot be compared: it spans more than ten billion years.',

  'cvc-id.1': "No element has the ID '{value}'.",
  'cvc-id.2': "The ID '{value}' is used twice.",
  'cvc-simple-type.2': "'{value}' must name an unparsed entity, but the DOCTYPE declares no such entity.",
  'cvc-identity-constraint.3/ambiguous':
    "The field '{field}' of constraint '{constraint}' matches more than one node.",
  'cvc-identity-constraint.3/complex':
    "The field '{field}' of constraint '{constraint}' matches element '{element}', which has no simple value.",
  'cvc-identity-constraint.4.1':
    "The value {values} of {fields} is used twice, but '{constraint}' makes it unique.",
  'cvc-identity-constraint.4.2.1':
    "Element '{element}' has no value for the field '{field}' of key '{constraint}'.",
  'cvc-identity-constraint.4.2.2': "The value {values} of {fields} is used twice for the key '{constraint}'.",
  'cvc-identity-constraint.4.2.3':
    "Element '{element}' is declared nillable, so it cannot be the field '{field}' of key '{constraint}'.",
  'cvc-identity-constraint.4.3':
    "Element '{element}' refers to {values}, but the key '{key}' has no such value (keyref '{constraint}').",

  'related/opened': "'{element}' starts here.",
  'related/first-use': 'It is first used here.',
} as const;
