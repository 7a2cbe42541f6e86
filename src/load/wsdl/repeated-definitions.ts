/**
 * The WSDL files of one product each embed their own copy of its common types. Copies that mean the same are
 * one definition. Those that differ are left for the builder, which reports both.
 */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { clarkName } from '../../model/names.js';
import type { SchemaDocument, XmlAttribute, XmlElement } from '../documents.js';
import { WSDL_NAMESPACE, warningAt } from '../wsdl.js';
import { attributeOf } from '../xml/nodes.js';
import { componentsFrom, componentsIn, expandName, referencesIn } from './names.js';

/** Attributes that may as well be left out. */
const DEFAULTS = new Set([
  'abstract=false',
  'maxOccurs=1',
  'minOccurs=1',
  'mixed=false',
  'nillable=false',
  'processContents=strict',
  'use=optional',
]);

interface Definition {
  readonly document: SchemaDocument;
  readonly element: XmlElement;
}

export interface Repeats {
  /** By inline schema, the definitions to leave out. */
  readonly omitted: Map<SchemaDocument, Set<XmlElement>>;
  readonly warnings: DiagnosticDraft[];
}

export function findRepeats(
  documents: readonly SchemaDocument[],
  inline: readonly SchemaDocument[],
): Repeats {
  const { omitted, warnings }: Repeats = { omitted: new Map(), warnings: [] };
  const namespaces = new Set(inline.map(({ targetNamespace }) => targetNamespace));
  const files = documents.filter((it) => namespaces.has(it.targetNamespace) && !inline.includes(it));
  const firsts = new Map<string, Definition>();
  for (const document of files) {
    for (const [key, definition] of definitionsOf(document)) firsts.set(key, definition);
  }

  for (const document of inline) {
    const repeats: [repeat: XmlElement, first: XmlElement][] = [];
    for (const [key, definition] of definitionsOf(document)) {
      const first = firsts.get(key);
      if (!first) firsts.set(key, definition);
      else if (first.document !== document && meaningOf(first) === meaningOf(definition)) {
        repeats.push([definition.element, first.element]);
      }
    }
    if (repeats.length === 0) continue;
    omitted.set(document, new Set(repeats.map(([repeat]) => repeat)));
    const [repeat, first] = repeats[0]!;
    const names = repeats.map(([element]) => attributeOf(element, 'name')!);
    warnings.push({
      ...warningAt(repeat, 'load-wsdl-repeated', { names }),
      related: [{ key: 'related/schema-first', position: first.position }],
    });
  }
  return { omitted, warnings };
}

/** Each by its symbol space and name. */
function* definitionsOf(document: SchemaDocument): Generator<[string, Definition], void> {
  for (const element of componentsIn(document.root)) {
    const localName = attributeOf(element, 'name');
    if (localName === undefined) continue;
    const space = element.localName.endsWith('Type') ? 'type' : element.localName;
    yield [
      `${space} ${clarkName({ namespace: document.targetNamespace, localName })}`,
      { document, element },
    ];
  }
}

/** The same for two definitions that differ only in prefixes, layout, annotations and where defaults are set. */
function meaningOf({ document, element: definition }: Definition): string {
  const parts = [...componentsFrom(definition)].map((element) => {
    const attributes = new Map(inheritedBy(element, document.root, element === definition));
    for (const attribute of element.attributes) {
      const value = valueOf(element, attribute);
      if (value !== undefined) attributes.set(attribute.localName, value);
    }
    const settings = [...attributes].map((pair) => pair.join('=')).filter((it) => !DEFAULTS.has(it));
    return [element.localName, componentsIn(element).length, settings.sort()];
  });
  return JSON.stringify(parts);
}

/** What the attributes of `xs:schema` say of an element that does not say it itself. */
function inheritedBy(element: XmlElement, schema: XmlElement, isGlobal: boolean): [string, string][] {
  const { localName } = element;
  if (attributeOf(element, 'name') === undefined) return [];
  const inherited: [string, string][] = [
    ['block', attributeOf(schema, 'blockDefault') ?? ''],
    ['final', attributeOf(schema, 'finalDefault') ?? ''],
  ];
  if (!isGlobal && (localName === 'element' || localName === 'attribute')) {
    inherited.push(['form', attributeOf(schema, `${localName}FormDefault`) ?? 'unqualified']);
  }
  return inherited;
}

/** Undefined for an attribute that has no bearing on validation. */
function valueOf(element: XmlElement, attribute: XmlAttribute): string | undefined {
  const { namespace, localName, value } = attribute;
  if (namespace === WSDL_NAMESPACE) {
    const itemType = expandName(element, value.trim());
    return itemType ? clarkName(itemType) : value;
  }
  if (namespace || localName === 'id') return undefined;
  const references = referencesIn(element, attribute);
  return references.length ? references.map(clarkName).join(' ') : value;
}
