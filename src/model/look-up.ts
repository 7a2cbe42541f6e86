/** Finding components by the names that people write. */
import { builtInType } from './builtins.js';
import type { SchemaModel, TypeDefinition } from './components.js';
import { clarkName, parseClarkName, XSD_NAMESPACE, type QName } from './names.js';

/** `{namespace}name`, a local name that is unique, or the two parts. `{}name` is in no namespace. */
export type ComponentName = string | QName;

/** Throws if a bare local name could mean several components. */
export function lookUp<Found extends { readonly name?: QName }>(
  table: ReadonlyMap<string, Found>,
  name: ComponentName,
): Found | undefined {
  const exact = table.get(clarkName(expand(name)));
  if (exact || typeof name !== 'string' || name.startsWith('{')) return exact;
  const matches = [...table].filter(([, component]) => component.name?.localName === name);
  if (matches.length <= 1) return matches[0]?.[1];
  throw new RangeError(
    `The name '${name}' is ambiguous. Use one of ${matches.map(([key]) => key).join(', ')}.`,
  );
}

/** Built-in types are found too: as `xs:name`, or as any other unless the schema has one of that name. */
export function lookUpType(model: SchemaModel, name: ComponentName): TypeDefinition | undefined {
  const { namespace, localName } = expand(name);
  const isBare = typeof name === 'string' && !name.startsWith('{');
  if (isBare) return lookUp(model.types, name) ?? builtInType(name.replace(/^xsd?:/, ''), model.xsdVersion);
  const builtIn = namespace === XSD_NAMESPACE ? builtInType(localName, model.xsdVersion) : undefined;
  return builtIn ?? lookUp(model.types, name);
}

function expand(name: ComponentName): QName {
  if (typeof name === 'string') return parseClarkName(name);
  if (typeof name?.localName === 'string' && typeof name.namespace === 'string') return name;
  throw new TypeError("A name must be a string such as '{urn:shop}Price', or { namespace, localName }.");
}
