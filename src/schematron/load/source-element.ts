import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import type { XmlAttribute, XmlElement } from '../../load/documents.js';
import { SCHEMATRON_NAMESPACE, XSLT_NAMESPACE, type Expression, type Prefixes } from '../model.js';
import { normalizeSpace } from '../../xpath/values/text.js';

export const XINCLUDE_NAMESPACE = 'http://www.w3.org/2001/XInclude';

const USUAL_PREFIXES = new Map([
  [SCHEMATRON_NAMESPACE, ''],
  [XSLT_NAMESPACE, 'xsl:'],
  [XINCLUDE_NAMESPACE, 'xi:'],
]);

/** `rule` or `xsl:function`, whatever prefix it was written with. Undefined in any other namespace. */
export function tagOf({ namespace, localName }: XmlElement): string | undefined {
  const prefix = USUAL_PREFIXES.get(namespace);
  return prefix === undefined ? undefined : prefix + localName;
}

/** An element of a rule file, in which each include has been replaced by what it names. */
export class SourceElement {
  readonly tag: string | undefined;
  readonly children: readonly SourceElement[];

  constructor(
    readonly xml: XmlElement,
    readonly content: readonly (string | SourceElement)[],
    private readonly diagnostics: DiagnosticDraft[],
  ) {
    this.tag = tagOf(xml);
    this.children = content.filter((item) => typeof item !== 'string');
  }

  childrenTagged(tag: string): SourceElement[] {
    return this.children.filter((child) => child.tag === tag);
  }

  /** All the text in it, with white space collapsed. */
  get text(): string {
    const parts = this.content.map((item) => (typeof item === 'string' ? item : item.text));
    return normalizeSpace(parts.join(''));
  }

  attribute(name: string, namespace = ''): XmlAttribute | undefined {
    return this.xml.attributes.find((item) => item.localName === name && item.namespace === namespace);
  }

  /** The value of an attribute, without the spaces around it. */
  token(name: string): string | undefined {
    return this.attribute(name)?.value.trim();
  }

  requiredToken(name: string): string | undefined {
    return this.token(name) ?? this.reportMissing(name);
  }

  expression(name: string): Expression | undefined {
    const attribute = this.attribute(name);
    return attribute && this.expressionAt(attribute, attribute.value);
  }

  requiredExpression(name: string): Expression | undefined {
    return this.expression(name) ?? this.reportMissing(name);
  }

  expressionAt({ position }: XmlAttribute, text: string): Expression {
    return this.xml.namespace === SCHEMATRON_NAMESPACE
      ? { text, position }
      : { text, position, prefixes: this.prefixes() };
  }

  /** Places the error at the attribute, if it names one. */
  report(message: Omit<DiagnosticDraft, 'position'>, attribute?: string): undefined {
    const { position } = (attribute === undefined ? undefined : this.attribute(attribute)) ?? this.xml;
    this.diagnostics.push({ ...message, position });
    return undefined;
  }

  /** For an element that its parent cannot hold. Elements of other vocabularies may stand anywhere. */
  reportUnexpected(parent: SourceElement): void {
    if (this.tag === undefined) return;
    const params = { element: this.tag, parent: parent.tag ?? parent.xml.localName };
    const key: MessageDraft['key'] = this.tag.startsWith('xsl:')
      ? 'schematron-unsupported/xslt'
      : 'schematron-structure/unexpected';
    this.report({ key, params });
  }

  /** For attributes that would change what the rules mean, and so cannot be ignored. */
  refuseAttributes(...names: string[]): void {
    for (const attribute of names.filter((name) => this.attribute(name))) {
      const params = { attribute, element: this.tag! };
      this.report({ key: 'schematron-unsupported/attribute', params }, attribute);
    }
  }

  private reportMissing(attribute: string): undefined {
    return this.report({ key: 'schematron-structure/attribute', params: { element: this.tag!, attribute } });
  }

  /** Without the default namespace, which XPath does not use. */
  private prefixes(): Prefixes {
    return Object.fromEntries([...this.xml.namespaces].filter(([prefix]) => prefix !== ''));
  }
}
