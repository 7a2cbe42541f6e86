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

// The fields of nodes are `declare`d. Otherwise each would be written twice, first with `undefined`.

export class AttributeNode implements XmlAttribute {
  declare namespace: string;
  declare readonly localName: string;
  declare readonly name: WrittenName;
  declare value: string;
  declare private readonly source: NodeSource;
  declare private readonly start: number;

  constructor(source: NodeSource, start: number, name: WrittenName, value: string) {
    this.namespace = '';
    this.localName = name.localName;
    this.name = name;
    this.value = value;
    this.source = source;
    this.start = start;
  }

  get position(): Position {
    return this.source.positionAt(this.start);
  }

  positionInValue(index: number): Position {
    const { text } = this.source;
    let at = endOfSpace(text, text.indexOf('=', this.start) + 1) + 1;
    for (let passed = 0; passed < index;) {
      if (text[at] === '&') {
        const end = text.indexOf(';', at) + 1;
        passed += characterData(text.slice(at, end)).length;
        at = end;
      } else {
        passed++;
        at += text.startsWith('\r\n', at) ? 2 : 1;
      }
    }
    return this.source.positionAt(at);
  }
}

export class ElementNode implements XmlElement {
  declare readonly namespace: string;
  declare readonly localName: string;
  declare readonly attributes: readonly XmlAttribute[];
  declare readonly namespaces: NamespaceContext;
  declare children: readonly ElementNode[];
  declare isPlainAnnotation: boolean;
  declare private readonly source: NodeSource;
  declare private readonly start: number;
  declare private readonly contentStart: number;
  declare private contentEnd: number;
  declare private end: number;

  /** It is an empty element until it is closed. */
  constructor(
    source: NodeSource,
    start: number,
    contentStart: number,
    namespace: string,
    localName: string,
    attributes: readonly XmlAttribute[],
    namespaces: NamespaceContext,
  ) {
    this.namespace = namespace;
    this.localName = localName;
    this.attributes = attributes;
    this.namespaces = namespaces;
    this.children = NONE;
    this.isPlainAnnotation = false;
    this.source = source;
    this.start = start;
    this.contentStart = contentStart;
    this.contentEnd = contentStart;
    this.end = contentStart;
  }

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
