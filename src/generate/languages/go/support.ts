/** The runtime: its files, and the names by which generated code uses it. */
import { code, GENERATED_MARK, identifier, imported, paragraphs, raw } from '../../toolkit.js';
import type { GeneratedFile, GenerationContext, Identifier, Printable, Settings } from '../../toolkit.js';
import { runtime } from './runtime.generated.js';

const FILES_OF_TYPES = ['content.go', 'dates.go', 'duration.go', 'moment.go', 'number.go'];
const FILES_OF_VALIDATION = ['checks.go', 'facets.go', 'particles.go', 'validate.go'];

export const RUNTIME_EXPORTS = Object.values(runtime).flatMap(
  (source) => source.match(/(?<=^(?:type|func) )[A-Z]\w*/gm) ?? [],
);

const words = (text: string) => text.split(' ');

/** What generated code uses of the rest. With a package for each namespace, it is exported as `XSD_name`. */
const INTERNALS = {
  type: words('schemaTables namespaceFacts typeFacts soapArray simpleType facetSet'),
  const: words('replaceSpace preserveSpace'),
  var: words('marshalElement unmarshalElement marshalRoot unmarshalRoot'),
};
const INTERNALS_OF_VALIDATION = {
  type: words('presenceRule contentParticle namespaceSet facetLimit facetPattern'),
  const: words('elementsParticle wildcardParticle sequenceParticle choiceParticle allParticle'),
  var: words('validateValue validateRoot addValueCheck'),
};
const WRAPPED_INTERNALS = words('register parseDefault parseValue addRecordCheck');

const NAMES = new Map(
  [RUNTIME_EXPORTS, WRAPPED_INTERNALS, Object.values(INTERNALS), Object.values(INTERNALS_OF_VALIDATION)]
    .flat(2)
    .map((name) => [name, identifier(name)]),
);

export const inRuntime = (name: string): Identifier => NAMES.get(name)!;

/** Runs `print` for a package that imports the runtime from this path. */
export function withRuntimeAt<Result>(path: string, print: () => Result): Result {
  const xsd = imported(path, 'xsd');
  for (const name of NAMES.values())
    name.qualifier = /^[A-Z]/.test(name.text) ? code`${xsd}.` : code`${xsd}.XSD_`;
  try {
    return print();
  } finally {
    for (const name of NAMES.values()) delete name.qualifier;
  }
}

export function printExports({ validation }: Settings): Printable {
  const lists = validation ? [INTERNALS, INTERNALS_OF_VALIDATION] : [INTERNALS];
  const aliases = lists
    .flatMap((list) => Object.entries(list))
    .map(([keyword, names]) => names.map((name) => raw(`${keyword} XSD_${name} = ${name}`)));
  return paragraphs([
    code`// The names in this file are for the generated packages alone.`,
    code`
      func XSD_register(tables *schemaTables) {
        allTables = append(allTables, tables)
        known, knownRoots = ${imported('sync', 'sync')}.OnceValue(indexTables), sync.OnceValue(indexRoots)
      }

      func XSD_parseDefault[T any](typeName, text string) (T, error) {
        return parseDefault[T](typeName, text)
      }
    `,
    validation &&
      code`
        func XSD_parseValue[T any](text string) (T, error) {
          return parseValue[T](text)
        }

        func XSD_addRecordCheck[T any](check func(*T) error) {
          addRecordCheck(check)
        }
      `,
    ...aliases,
  ]);
}

export function runtimeFiles(packageName: string, { options, model }: GenerationContext): GeneratedFile[] {
  const { typesOnly, validation } = options;
  const adapt = (source: string) =>
    source
      .replace('package runtime', `package ${packageName}`)
      .replace('isXSD11 = false', `isXSD11 = ${model.xsdVersion === '1.1'}`);
  const isNeeded = (path: string) => {
    if (typesOnly) return FILES_OF_TYPES.includes(path);
    return validation ? path !== 'unchecked.go' : !FILES_OF_VALIDATION.includes(path);
  };
  return Object.entries(runtime)
    .filter(([path]) => isNeeded(path))
    .map(([path, source]) => ({ path: `xsd_${path}`, content: `// ${GENERATED_MARK}\n\n${adapt(source)}` }));
}
