import { XML_NAMESPACE, XSD_NAMESPACE, type NamespaceContext } from '../../model/names.js';
import type { AttributeDefinition } from '../../xml/doctype.js';
import type { Limits } from '../../xml/limits.js';
import { expandAttributeValue, type EntityScope } from '../../xml/references.js';
import { collapseSpaces, normalizeLineEnds, XmlFault } from '../../xml/syntax.js';
import { AttributeNode, ElementNode, type NodeSource } from './nodes.js';
import type { TagHandler } from './tag-reader.js';

const INITIAL_NAMESPACES: NamespaceContext = new Map([['xml', XML_NAMESPACE]]);
const NEEDS_NORMALIZING = /[&\t\n\r]/;

/** What an inherited binding counts for against `maxSchemaSize`: the length of ` xmlns:a="b"`. */
const BINDING_SIZE = 12;

/** Adds what sax-wasm leaves out: attribute normalisation, DTD defaults and namespaces. */
export class TreeBuilder implements TagHandler {
  root?: ElementNode;
  /** The start of what is being read, for placing a fault. */
  index = 0;
  private readonly open: ElementNode[] = [];
  private attributes: AttributeNode[] = [];
  private bindingsCopied = 0;

  constructor(
    private readonly source: NodeSource,
    private readonly scope: EntityScope,
    private readonly definitions: ReadonlyMap<string, readonly AttributeDefinition[]> | undefined,
    private readonly limits: Limits,
  ) {}

  attribute(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const { source } = this;
    this.index = nameStart;
    let value = source.text.slice(valueStart, valueEnd);
    if (NEEDS_NORMALIZING.test(value)) value = expandAttributeValue(normalizeLineEnds(value), this.scope);
    this.attributes.push(
      new AttributeNode(source, nameStart, '', source.text.slice(nameStart, nameEnd), value),
    );
  }

  startTag(start: number, nameEnd: number, end: number): void {
    const { source, open } = this;
    this.index = start;
    const name = source.text.slice(start + 1, nameEnd);
    const definitions = this.definitions?.get(name);
    if (definitions) this.applyDefinitions(definitions);

    const parent = open[open.length - 1];
    let namespaces = parent ? parent.namespaces : INITIAL_NAMESPACES;
    if (this.attributes.some(involvesNamespaces)) namespaces = this.resolveAttributes(namespaces);
    const colon = name.indexOf(':');
    const namespace = namespaces.get(colon < 0 ? '' : name.slice(0, colon)) ?? '';
    const element = new ElementNode(
      source,
      start,
      end,
      namespace,
      name.slice(colon + 1),
      this.attributes,
      namespaces,
    );
    this.attributes = [];
    if (parent) parent.children.push(element);
    else this.root ??= element;
    open.push(element);
  }

  endTag(start: number, end: number): void {
    const element = this.open.pop()!;
    element.contentEnd = start;
    element.end = end;
  }

  skipsContent(): boolean {
    return this.open[this.open.length - 1]?.namespace === XSD_NAMESPACE;
  }

  private applyDefinitions(definitions: readonly AttributeDefinition[]): void {
    const written = new Map(this.attributes.map((attribute) => [attribute.localName, attribute]));
    for (const { name, cdata, default: value } of definitions) {
      const attribute = written.get(name);
      if (attribute) {
        if (!cdata) attribute.value = collapseSpaces(attribute.value);
      } else if (value !== undefined) {
        this.scope.budget.spend(value);
        this.attributes.push(new AttributeNode(this.source, this.index, '', name, value));
      }
    }
  }

  /** Takes the declarations out of the attributes, resolves the others, and returns the bindings in scope. */
  private resolveAttributes(inherited: NamespaceContext): NamespaceContext {
    let own: Map<string, string> | undefined;
    for (const { localName, value } of this.attributes.filter(isDeclaration)) {
      const prefix = localName.slice('xmlns:'.length);
      if (inherited.get(prefix) !== value) (own ??= this.copy(inherited)).set(prefix, value);
    }
    const namespaces = own ?? inherited;
    this.attributes = this.attributes.filter((attribute) => !isDeclaration(attribute));
    for (const attribute of this.attributes) {
      const colon = attribute.localName.indexOf(':');
      if (colon < 0) continue;
      attribute.namespace = namespaces.get(attribute.localName.slice(0, colon)) ?? '';
      attribute.localName = attribute.localName.slice(colon + 1);
    }
    return namespaces;
  }

  private copy(namespaces: NamespaceContext): Map<string, string> {
    const limit = this.limits.maxSchemaSize;
    this.bindingsCopied += namespaces.size;
    if (this.bindingsCopied * BINDING_SIZE > limit) throw new XmlFault('limit-schema-size', { limit });
    return new Map(namespaces);
  }
}

const involvesNamespaces = ({ localName }: AttributeNode) => localName === 'xmlns' || localName.includes(':');
const isDeclaration = ({ localName }: AttributeNode) =>
  localName === 'xmlns' || localName.startsWith('xmlns:');
