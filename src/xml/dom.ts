/** A W3C DOM as XML text. It needs only DOM Level 2, so a browser's, jsdom's and xmldom's all serve. */
import { XML_NAMESPACE } from '../model/names.js';

/** A W3C DOM `Document` or `Element`. */
export interface DomInput {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly childNodes: object;
}

interface DomNode extends DomInput {
  readonly nodeValue: string | null;
  readonly namespaceURI?: string | null;
  readonly prefix?: string | null;
  readonly localName?: string | null;
  readonly attributes?: ArrayLike<DomNode> | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
}

const enum NodeType {
  Element = 1,
  Text = 3,
  Cdata = 4,
  Instruction = 7,
  Comment = 8,
  Document = 9,
}

/** Namespaces by prefix. The empty prefix stands for the default namespace. */
type Bindings = Map<string, string>;

export function isDom(value: unknown): value is DomInput {
  if (typeof value !== 'object' || value === null || !('childNodes' in value)) return false;
  const { nodeType } = value as { nodeType?: NodeType };
  return nodeType === NodeType.Document || nodeType === NodeType.Element;
}

/**
 * An element gets the namespace declarations that it inherits, since values such as `xsi:type` may use them.
 * Names that a program made without declaring their namespaces get declarations too.
 */
export function serializeDom(input: DomInput): string {
  const top = input as DomNode;
  const writer = new DomWriter(inheritedBindings(top));
  // A loop, since a tree may be deeper than the stack.
  let node = top;
  for (;;) {
    writer.enter(node);
    if (node.firstChild) {
      node = node.firstChild;
      continue;
    }
    writer.leave(node);
    while (node !== top && !node.nextSibling) {
      node = node.parentNode!;
      writer.leave(node);
    }
    if (node === top) return writer.text;
    node = node.nextSibling!;
  }
}

function inheritedBindings(node: DomNode): Bindings {
  const ancestors: DomNode[] = [];
  for (let parent = node.parentNode; parent?.attributes; parent = parent.parentNode) ancestors.push(parent);
  return new Map(ancestors.reverse().flatMap((ancestor) => [...ownBindings(ancestor)]));
}

/** What an element declares, and what its own name needs, which counts for more. */
function ownBindings(element: DomNode): Bindings {
  const bindings: Bindings = new Map();
  for (const { nodeName, nodeValue } of Array.from(element.attributes!)) {
    if (isDeclaration(nodeName)) bindings.set(nodeName.slice('xmlns:'.length), nodeValue!);
  }
  // `createElement('a:b')` gives a name with a colon and no namespace, whose meaning is left to the declarations.
  if (element.namespaceURI || !element.nodeName.includes(':')) {
    bindings.set(element.prefix ?? '', element.namespaceURI ?? '');
  }
  return bindings;
}

function isDeclaration(name: string): boolean {
  return name === 'xmlns' || name.startsWith('xmlns:');
}

class DomWriter {
  text = '';
  private readonly inScope: Bindings = new Map(Object.entries({ '': '', xml: XML_NAMESPACE }));
  /** For each open element, the bindings that it hides. */
  private readonly hidden: [prefix: string, namespace: string][][] = [];

  constructor(private readonly inherited: Bindings) {}

  enter(node: DomNode): void {
    const nodeType: NodeType = node.nodeType;
    if (nodeType === NodeType.Element) {
      this.text += this.startTag(node);
    } else if (nodeType === NodeType.Text || nodeType === NodeType.Cdata) {
      this.text += node.nodeValue!.replace(/[<>&\r]/g, characterReference);
    } else if (nodeType === NodeType.Comment) {
      // A DOM lets a comment or an instruction hold what would end it.
      this.text += `<!--${node.nodeValue!.replace(/-(?=-|$)/g, '- ')}-->`;
    } else if (nodeType === NodeType.Instruction && node.nodeName !== 'xml') {
      this.text += `<?${node.nodeName} ${node.nodeValue!.replaceAll('?>', '? >')}?>`;
    }
  }

  leave(node: DomNode): void {
    const nodeType: NodeType = node.nodeType;
    if (nodeType !== NodeType.Element) return;
    if (node.firstChild) this.text += `</${nameOf(node)}>`;
    for (const [prefix, namespace] of this.hidden.pop()!) this.inScope.set(prefix, namespace);
  }

  private startTag(element: DomNode): string {
    const own = ownBindings(element);
    const bindings = this.hidden.length === 0 ? new Map([...this.inherited, ...own]) : own;
    let attributes = '';
    for (const attribute of Array.from(element.attributes!)) {
      if (isDeclaration(attribute.nodeName)) continue;
      attributes += ` ${this.attributeName(attribute, bindings)}=${quote(attribute.nodeValue!)}`;
    }

    let declarations = '';
    const hidden: [string, string][] = [];
    for (const [prefix, namespace] of bindings) {
      const outer = this.inScope.get(prefix) ?? '';
      if (namespace === outer) continue;
      hidden.push([prefix, outer]);
      this.inScope.set(prefix, namespace);
      declarations += ` ${prefix ? `xmlns:${prefix}` : 'xmlns'}=${quote(namespace)}`;
    }
    this.hidden.push(hidden);
    return `<${nameOf(element)}${declarations}${attributes}${element.firstChild ? '>' : '/>'}`;
  }

  /** Adds to the element's `bindings` what the name needs. */
  private attributeName({ nodeName, namespaceURI, prefix, localName }: DomNode, bindings: Bindings): string {
    if (!namespaceURI) return nodeName;
    if (namespaceURI === XML_NAMESPACE) return `xml:${localName}`;
    const isUsable = (candidate: string) => {
      const namespace = bindings.get(candidate) ?? this.inScope.get(candidate);
      return !namespace || namespace === namespaceURI;
    };
    let chosen = prefix;
    for (let number = 1; !chosen || !isUsable(chosen); number++) chosen = `ns${number}`;
    bindings.set(chosen, namespaceURI);
    return `${chosen}:${localName}`;
  }
}

/** Not `nodeName`, which an HTML document gives in capitals. */
function nameOf({ prefix, localName, nodeName }: DomNode): string {
  return prefix ? `${prefix}:${localName}` : (localName ?? nodeName);
}

function quote(value: string): string {
  return `"${value.replace(/[<&"\t\n\r]/g, characterReference)}"`;
}

function characterReference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
