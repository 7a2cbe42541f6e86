import { XML_NAMESPACE } from '../model/names.js';
import type { SchemaDocument, SchemaLink, XmlElement } from './documents.js';
import { declaredNamespace, linksOf } from './link-rules.js';
import { attributeOf } from './xml/nodes.js';

export interface OpenLink extends SchemaLink {
  target?: SchemaDocument;
}

export interface OpenDocument extends SchemaDocument {
  readonly links: OpenLink[];
  repeatedDefinitions?: ReadonlySet<XmlElement>;
}

/** The documents of one schema: one for each `xs:schema` element and namespace that it is used in. */
export class DocumentSet {
  readonly all: OpenDocument[] = [];
  private readonly byNamespace = new Map<string, Map<XmlElement, OpenDocument>>();
  private readonly outlines = new Map<XmlElement, string>();

  get(root: XmlElement, namespace: string): OpenDocument | undefined {
    return this.byNamespace.get(namespace)?.get(root);
  }

  add(file: string, root: XmlElement, targetNamespace: string): OpenDocument {
    const chameleon = targetNamespace !== declaredNamespace(root);
    const document = { file, root, targetNamespace, chameleon, links: linksOf(root, targetNamespace) };
    const siblings = this.byNamespace.get(targetNamespace) ?? new Map<XmlElement, OpenDocument>();
    this.byNamespace.set(targetNamespace, siblings.set(root, document));
    this.all.push(document);
    return document;
  }

  firstIn(namespace: string): OpenDocument | undefined {
    return this.byNamespace.get(namespace)?.values().next().value;
  }

  /**
   * A document that declares just the same names as `root`. Schema packages each bring their own edition of
   * common namespaces, such as XML Signature's; loading two would only make every name a duplicate.
   */
  otherEditionOf(root: XmlElement, namespace: string): OpenDocument | undefined {
    const siblings = this.byNamespace.get(namespace);
    if (!siblings || siblings.has(root)) return undefined;
    if (namespace === XML_NAMESPACE) return this.firstIn(namespace);
    const outline = this.outlineOf(root);
    return outline === ''
      ? undefined
      : [...siblings.values()].find((other) => this.outlineOf(other.root) === outline);
  }

  private outlineOf(root: XmlElement): string {
    if (!this.outlines.has(root)) {
      const names = root.children.flatMap((child) => {
        const name = attributeOf(child, 'name');
        return name === undefined ? [] : `${child.localName} ${name}`;
      });
      this.outlines.set(root, names.sort().join());
    }
    return this.outlines.get(root)!;
  }
}
