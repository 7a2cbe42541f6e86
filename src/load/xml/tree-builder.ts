import { XML_NAMESPACE, XSD_NAMESPACE, type NamespaceContext } from '../../model/names.js';
import type { AttributeDefinition } from '../../xml/doctype.js';
import type { Limits } from '../../xml/limits.js';
import { expandAttributeValue, type EntityScope } from '../../xml/references.js';
import { collapseSpaces, normalizeLineEnds, XmlFault } from '../../xml/syntax.js';
import { splitName, type NameCache, type WrittenName } from './names.js';
import { AttributeNode, ElementNode, NONE, type NodeSource } from './nodes.js';
import type { Cut } from './outline.js';
import type { TagHandler } from './tag-reader.js';

const INITIAL_NAMESPACES: NamespaceContext = new Map([['xml', XML_NAMESPACE]]);
const NEEDS_NORMALIZING = /[&\t\n\r]/;

/** What an inherited binding counts for against `maxSchemaSize`: the length of ` xmlns:a="b"`. */
const BINDING_SIZE = 12;

/**
 * Adds what sax-wasm leaves out: attribute normalisation, DTD defaults and namespaces.
 * Lists are gathered in shared arrays and copied out, since an array that was pushed to keeps spare room,
 * and moving that around was the garbage collector's main work.
 */
export class TreeBuilder implements TagHandler {
  /** The start of what is being read, for placing a fault. */
  index = 0;
  /** Each open element, followed by its children so far. */
  private readonly elements: ElementNode[] = [];
  /** Where the open elements are in `elements`. */
  private readonly open: number[] = [];
  private readonly attributes: AttributeNode[] = [];
  /** Those of the innermost open element. */
  private namespaces = INITIAL_NAMESPACES;
  private attributeCount = 0;
  private involvesNamespaces = false;
  private bindingsCopied = 0;

  constructor(
    private readonly source: NodeSource,
    private readonly scope: EntityScope,
    private readonly definitions: ReadonlyMap<string, readonly AttributeDefinition[]> | undefined,
    private readonly limits: Limits,
    private readonly names: NameCache,
  ) {}

  get root(): ElementNode | undefined {
    return this.elements[0];
  }

  attribute(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void {
    const { text } = this.source;
    this.index = nameStart;
    let value = text.slice(valueStart, valueEnd);
    if (NEEDS_NORMALIZING.test(value)) value = expandAttributeValue(normalizeLineEnds(value), this.scope);
    this.addAttribute(this.names.at(text, nameStart, nameEnd), value);
  }

  startTag(start: number, nameEnd: number, end: number, isEmpty: boolean): void {
    this.index = start;
    const name = this.names.at(this.source.text, start + 1, nameEnd);
    const definitions = this.definitions?.get(name.text);
    if (definitions) this.applyDefinitions(definitions);

    let attributes = this.attributeCount === 0 ? NONE : this.attributes.slice(0, this.attributeCount);
    let namespaces = this.namespaces;
    if (this.involvesNamespaces) {
      namespaces = this.declareNamespaces(attributes, namespaces);
      attributes = resolvePrefixes(attributes, namespaces);
    }
    this.attributeCount = 0;
    this.involvesNamespaces = false;

    const namespace = namespaces.get(name.prefix) ?? '';
    if (!isEmpty) {
      this.open.push(this.elements.length);
      this.namespaces = namespaces;
    }
    this.elements.push(
      new ElementNode(this.source, start, end, namespace, name.localName, attributes, namespaces),
    );
  }

  endTag(start: number, end: number): void {
    const { open, elements } = this;
    const index = open.pop()!;
    const children = index + 1 === elements.length ? NONE : elements.splice(index + 1);
    elements[index]!.close(children, start, end);
    if (open.length > 0) this.namespaces = elements[open[open.length - 1]!]!.namespaces;
  }

  plainAnnotation({ start, contentStart, contentEnd, end }: Cut): void {
    const { namespaces } = this;
    const node = new ElementNode(
      this.source,
      start,
      contentStart,
      XSD_NAMESPACE,
      'annotation',
      NONE,
      namespaces,
    );
    node.isPlainAnnotation = true;
    node.close(NONE, contentEnd, end);
    this.elements.push(node);
  }

  private addAttribute(name: WrittenName, value: string): void {
    if (name.prefix !== '' || name.declares !== undefined) this.involvesNamespaces = true;
    this.attributes[this.attributeCount++] = new AttributeNode(this.source, this.index, name, value);
  }

  private applyDefinitions(definitions: readonly AttributeDefinition[]): void {
    const written = new Map(
      this.attributes.slice(0, this.attributeCount).map((node) => [node.name.text, node]),
    );
    for (const { name, cdata, default: value } of definitions) {
      const attribute = written.get(name);
      if (attribute) {
        if (!cdata) attribute.value = collapseSpaces(attribute.value);
      } else if (value !== undefined) {
        this.scope.budget.spend(name + value);
        this.addAttribute(splitName(name), value);
      }
    }
  }

  private declareNamespaces(
    attributes: readonly AttributeNode[],
    inherited: NamespaceContext,
  ): NamespaceContext {
    let own: Map<string, string> | undefined;
    for (const { name, value } of attributes) {
      if (name.declares === undefined || inherited.get(name.declares) === value) continue;
      own ??= this.copy(inherited);
      const undeclaresPrefix = value === '' && name.declares !== '';
      // Keeping the constant lets later comparisons succeed by address, without reading the characters.
      const namespace = value === XSD_NAMESPACE ? XSD_NAMESPACE : value;
      if (undeclaresPrefix) own.delete(name.declares);
      else own.set(name.declares, namespace);
    }
    return own ?? inherited;
  }

  private copy(namespaces: NamespaceContext): Map<string, string> {
    const limit = this.limits.maxSchemaSize;
    this.bindingsCopied += namespaces.size;
    if (this.bindingsCopied * BINDING_SIZE > limit) throw new XmlFault('limit-schema-size', { limit });
    return new Map(namespaces);
  }
}

/** Returns those that are not namespace declarations. */
function resolvePrefixes(
  attributes: readonly AttributeNode[],
  namespaces: NamespaceContext,
): AttributeNode[] {
  const ordinary = attributes.filter(({ name }) => name.declares === undefined);
  for (const attribute of ordinary) {
    const { prefix } = attribute.name;
    if (prefix !== '') attribute.namespace = namespaces.get(prefix) ?? '';
  }
  return ordinary;
}
