/** The tree of a schema-side document. Nodes hold indexes, and make text and positions when asked. */
import type { NamespaceContext } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import type { XmlAttribute, XmlElement } from '../documents.js';
import { characterData, endOfSpace } from '../../xml/markup.js';
import type { WrittenName } from './names.js';

export interface NodeSource {
  readonly text: string;
  positionAt(index: number): Position;
}

export const NONE: readonly never[] = [];

export class AttributeNode implements XmlAttribute {
  namespace = '';
  readonly localName: string;

  constructor(
    private readonly source: NodeSource,
    private readonly start: number,
    readonly name: WrittenName,
    public value: string,
  ) {
    this.localName = name.localName;
  }

  get position(): Position {
    return this.source.positionAt(this.start);
  }
}

export class ElementNode implements XmlElement {
  children: readonly ElementNode[] = NONE;
  isPlainAnnotation = false;
  private contentEnd = 0;
  private end = 0;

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

  get content(): (string | XmlElement)[] {
    const content: (string | XmlElement)[] = [];
    let index = this.contentStart;
    for (const child of this.children) {
      content.push(characterData(this.source.text.slice(index, child.start)), child);
      index = child.end;
    }
    content.push(characterData(this.source.text.slice(index, this.contentEnd)));
    return content.filter((item) => item !== '');
  }

  get markup(): string {
    return this.source.text.slice(this.contentStart, this.contentEnd);
  }

  get isBlank(): boolean {
    const { text } = this.source;
    const { children } = this;
    let index = this.contentStart;
    for (let child = 0; child <= children.length; child++) {
      const end = children[child]?.start ?? this.contentEnd;
      if (index < end && endOfSpace(text, index) < end) return !/[^ \t\n\r]/.test(this.text);
      index = children[child]?.end ?? end;
    }
    return true;
  }

  close(children: readonly ElementNode[], contentEnd: number, end: number): void {
    this.children = children;
    this.contentEnd = contentEnd;
    this.end = end;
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
