import type { XsdVersion } from '../model/components.js';
import { XML_NAMESPACE } from '../model/names.js';
import type { SchemaDocument, SchemaLink, XmlElement } from './documents.js';
import { declaredNamespace, linksOf } from './link-rules.js';
import { isMeantFor } from './versioning.js';
import { attributeOf } from './xml/nodes.js';

/** While loading goes on, a link may still get its target. */
export interface PendingLink extends SchemaLink {
  target?: SchemaDocument;
}

export interface PendingDocument extends SchemaDocument {
  readonly links: PendingLink[];
  repeatedDefinitions?: ReadonlySet<XmlElement>;
}

/** The documents of one schema: one for each `xs:schema` element and namespace that it is used in. */
export class DocumentSet {
  readonly all: PendingDocument[] = [];
  private readonly byNamespace = new Map<string, Map<XmlElement, PendingDocument>>();
  private readonly definedNames = new Map<XmlElement, string>();

  /** `versions` are those that the schema may be read as. A link that `vc:` attributes hide from them is left out. */
  constructor(private readonly versions: readonly XsdVersion[]) {}

  get(root: XmlElement, namespace: string): PendingDocument | undefined {
    return this.byNamespace.get(namespace)?.get(root);
  }

  add(file: string, root: XmlElement, targetNamespace: string): PendingDocument {
    const chameleon = targetNamespace !== declaredNamespace(root);
    const links = linksOf(root, targetNamespace).filter(({ element }) =>
      this.versions.some((version) => isMeantFor(version, element)),
    );
    const document = { file, root, targetNamespace, chameleon, links };
    const siblings = this.byNamespace.get(targetNamespace) ?? new Map<XmlElement, PendingDocument>();
    siblings.set(root, document);
    this.byNamespace.set(targetNamespace, siblings);
    this.all.push(document);
    return document;
  }

  firstIn(namespace: string): PendingDocument | undefined {
    return this.byNamespace.get(namespace)?.values().next().value;
  }

  /**
   * A document that declares just the same names as `root`. Schema packages each bring their own edition of
   * common namespaces, such as XML Signature's; loading two would only make every name a duplicate.
   */
  otherEditionOf(root: XmlElement, namespace: string): PendingDocument | undefined {
    const siblings = this.byNamespace.get(namespace);
    if (!siblings || siblings.has(root)) return undefined;
    if (namespace === XML_NAMESPACE) return this.firstIn(namespace);
    const names = this.namesIn(root);
    if (names === '') return undefined;
    return [...siblings.values()].find((other) => this.namesIn(other.root) === names);
  }

  /** The kinds and names of its top-level definitions, as one string to compare. */
  private namesIn(root: XmlElement): string {
    if (!this.definedNames.has(root)) {
      const names = root.children.flatMap((child) => {
        const name = attributeOf(child, 'name');
        return name === undefined ? [] : `${child.localName} ${name}`;
      });
      this.definedNames.set(root, names.sort().join());
    }
    return this.definedNames.get(root)!;
  }
}
