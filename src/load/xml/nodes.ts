/** The tree of a schema-side document. Nodes hold indexes, and make text and positions when asked. */
import type { NamespaceContext } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import type { XmlAttribute, XmlElement } from '../documents.js';
import { characterData } from './markup.js';

export interface NodeSource {
  readonly text: string;
  positionAt(index: number): Position;
}

export class AttributeNode implements XmlAttribute {
  constructor(
    private readonly source: NodeSource,
    private readonly start: number,
    public namespace: string,
    /** The name as written, until its prefix has been resolved. */
    public localName: string,
    public value: string,
  ) {}

  get position(): Position {
    return this.source.positionAt(this.start);
  }
}

export class ElementNode implements XmlElement {
  readonly children: ElementNode[] = [];
  contentEnd = 0;
  end = 0;

  constructor(
    private readonly source: NodeSource,
    private readonly start: number,
    private readonly contentStart: number,
    readonly namespace: string,
    readonly localName: string,
    readonly attributes: readonly XmlAttribute[],
    readonly namespaces: NamespaceContext,
  ) {}

  get position(): Position {
    return this.source.positionAt(this.start);
  }

  get text(): string {
    let text = '';
    let index = this.contentStart;
    for (const child of this.children) {
      text += characterData(this.source.text.slice(index, child.start));
      index = child.end;
    }
    return text + characterData(this.source.text.slice(index, this.contentEnd));
  }
}

/** The value of an attribute in no namespace, with white space collapsed as for `xs:anyURI`. */
export function attributeOf(element: XmlElement, name: string): string | undefined {
  const attribute = element.attributes.find(({ localName, namespace }) => localName === name && !namespace);
  return attribute?.value.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

export function childrenNamed(parent: XmlElement, namespace: string, localName: string): XmlElement[] {
  return parent.children.filter((child) => child.localName === localName && child.namespace === namespace);
}
