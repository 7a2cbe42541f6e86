/** The tree of a schema-side document. Nodes hold indexes, and make text and positions when asked. */
import type { NamespaceContext } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import type { XmlAttribute, XmlElement } from '../documents.js';
import { characterData, endOfSpace } from '../../xml/markup.js';
import type { WrittenName } from './names.js';

export interface NodeSource {
  readonly text: string;
  /** If not, an element with children has no text but white space. */
  readonly mayHaveMixedContent: boolean;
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
    if (this.contentStart === this.contentEnd) return true;
    if (this.children.length > 0 && !this.source.mayHaveMixedContent) return true;
    let index = this.contentStart;
    for (const child of this.children) {
      if (endOfSpace(this.source.text, index) < child.start) break;
      index = child.end;
    }
    // What is not white space as written may still be a comment, or a reference to a space.
    return endOfSpace(this.source.text, index) >= this.contentEnd || !/[^ \t\n\r]/.test(this.text);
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
