/** The global types and elements that the plan starts from. */
import type { ElementDeclaration, TypeDefinition } from '../../model/components.js';
import { GenerateError } from '../errors.js';
import { NameFilter } from '../shape/name-patterns.js';
import type { Planner } from './planner.js';
import { SOAP_ENCODING_NAMESPACE } from './soap-arrays.js';

export function selectGlobals({ model, settings, selected }: Planner): void {
  const { types = [], followImports = true, locale } = settings;
  const namespaces = (settings.namespaces ?? []).map((it) => (it === '##local' ? '' : it));
  const globals: (TypeDefinition | ElementDeclaration)[] = [
    ...model.types.values(),
    ...model.elements.values(),
  ];
  const known = new Set(globals.map(({ name }) => name!.namespace));
  const namespace = namespaces.find((it) => !known.has(it));
  if (namespace !== undefined) {
    throw new GenerateError(
      { key: 'generate-option/namespace', params: { namespace, known: [...known] } },
      locale,
    );
  }
  const isWanted = (namespace: string) => {
    if (namespaces.length > 0) return namespaces.includes(namespace);
    if (model.entryNamespaces?.has(namespace)) return true;
    return followImports && namespace !== SOAP_ENCODING_NAMESPACE;
  };
  const filter = new NameFilter(types);
  for (const global of globals) {
    const name = global.name!;
    if (isWanted(name.namespace) && (types.length === 0 || filter.matches(name))) selected.add(global);
  }
  const [unused] = filter.unused;
  if (unused)
    throw new GenerateError({ key: 'generate-option/type', params: { pattern: `${unused}` } }, locale);
  // No document has an abstract element, so to ask for one is to ask for those that stand in for it.
  for (const global of types.length > 0 ? selected : []) {
    if (global.kind === 'element' && global.abstract) global.substitutes.forEach((it) => selected.add(it));
  }
}
