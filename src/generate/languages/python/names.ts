import { constantCase, pascalCase, snakeCase, type Naming } from '../../toolkit.js';

const words = (text: string) => text.split(/\s+/);

export const naming: Naming = {
  // In a script without capitals a field could have its type's name, and hide it.
  type: (label) => pascalCase(label).replace(/^(?!\p{Lu})/u, 'Type'),
  field: snakeCase,
  enumMember: constantCase,
  qualifies: { choiceMembers: true },
  // Linters take `l`, `I` and `O` for digits.
  keywords: words(`False None True and as assert async await break class continue def del elif else except
    finally for from global if import in is lambda nonlocal not or pass raise return try while with yield l I O`),
  reservedTypes: words('Any Decimal Enum NoReturn TypeAlias Validatable XmlDocument XmlRecord'),
  reservedPackages: words('xsd base from_xml normalize_value'),
  // A field hides its namesake from the rest of its class.
  reservedFields: words(
    'bool bytes dict field float int list mro object property self str to_jsonable validate xsd',
  ),
};
