/** Checks a schema document against the grammar, and keeps the valid parts as a tree of nodes. */
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import type { SchemaDocument, XmlAttribute, XmlElement } from '../../load/documents.js';
import { AVAILABILITY, hasConditions, isMeantFor, VERSIONING_NAMESPACE } from '../../load/versioning.js';
import { clarkName, XML_NAMESPACE, XSD_NAMESPACE } from '../../model/names.js';
import { MAX_NESTING, relatedTo, type BuildContext } from '../context.js';
import { tokensOf, type SchemaNode } from '../node.js';
import { expandName } from '../references.js';
import { GRAMMAR_1_0 } from './grammar.js';
import { GRAMMAR_1_1 } from './grammar-1.1.js';
import type { Grammar, PartsRule, Production, Slot } from './productions.js';
import { collapse, decimal, language, qNames, type ValueType } from './values.js';

/** One level of anonymous types takes three elements. */
const MAX_DEPTH = 3 * MAX_NESTING;

/** A fault inside one of these does not make its parent damaged, since the parent's meaning is still clear. */
const SELF_CONTAINED = new Set(['annotation', 'complexType', 'key', 'keyref', 'unique']);

interface OpenNode extends SchemaNode {
  attributes: Partial<Record<string, string>>;
  children: SchemaNode[];
  documentationMarkup: string[] | undefined;
  damaged: boolean;
  schema: SchemaNode;
}

export function readDocument(context: BuildContext, document: SchemaDocument): SchemaNode | undefined {
  return new DocumentReader(context, document).read(document.root, 'schema', 0);
}

class DocumentReader {
  private readonly ids = new Map<string, XmlAttribute>();
  /** Attributes that have passed `checkParts`. The next element of a production usually has the same names. */
  private readonly soundAttributes = new Map<Production, readonly XmlAttribute[]>();
  private readonly grammar: Grammar;
  private schema: SchemaNode | undefined;

  constructor(
    private readonly context: BuildContext,
    private readonly document: SchemaDocument,
  ) {
    this.grammar = context.isXsd11 ? GRAMMAR_1_1 : GRAMMAR_1_0;
  }

  /** Nothing, if the element lacks a required attribute. */
  read(xml: XmlElement, productionName: string, depth: number): SchemaNode | undefined {
    const production = this.grammar[productionName]!;
    // V8 makes a literal that holds other literals the slow way, so the parts are made first.
    const children: SchemaNode[] = [];
    const node: OpenNode = {
      name: xml.localName,
      attributes: noAttributes(),
      children,
      documentationMarkup: undefined,
      damaged: false,
      xml,
      document: this.document,
      schema: this.schema!,
    };
    if (depth === 0) {
      this.schema = node;
      node.schema = node;
      // XSD 1.0 reads the root whatever it says, since editors mark it whether or not it needs 1.1.
      if (this.context.isXsd11 && !this.isIncluded(node, xml)) {
        this.context.add({
          key: 'load-hidden-by-version/document',
          position: xml.position,
          severity: 'warning',
        });
        return node;
      }
    }
    if (depth > MAX_DEPTH) this.context.stop(node, 'limit-schema-nesting', MAX_DEPTH);
    const { attributes } = xml;
    for (let index = 0; index < attributes.length; index++) {
      this.readAttribute(node, attributes[index]!, production, productionName);
    }
    if (production.content) this.readContent(node, production.content, productionName, depth);
    else if (node.name === 'documentation') addDocumentation(node, xml.markup);

    const isSoundLeaf = !node.damaged && children.length === 0;
    if (isSoundLeaf && haveSameNames(attributes, this.soundAttributes.get(production))) return node;
    return this.checkParts(node, production) ? node : undefined;
  }

  /** Checks which attributes and children stand together, and returns whether the required ones are there. */
  private checkParts(node: OpenNode, production: Production): boolean {
    const { xml } = node;
    for (const rule of production.excludes) this.checkExclusion(node, rule);
    if (production.needs) this.checkNeed(node, production.needs);
    let isUsable = true;
    for (const attribute of production.required) {
      if (node.attributes[attribute] !== undefined) continue;
      isUsable = false;
      if (!isWritten(xml, attribute)) this.fault(node, node.xml, 's4s-att-must-appear', { attribute });
    }
    if (!node.damaged && xml.children.every(isPlainAnnotation)) {
      this.soundAttributes.set(production, xml.attributes);
    }
    return isUsable;
  }

  private readAttribute(
    node: OpenNode,
    attribute: XmlAttribute,
    production: Production,
    productionName: string,
  ): void {
    const { namespace, localName } = attribute;
    if (namespace !== '' && namespace !== XSD_NAMESPACE) {
      const isLanguage = namespace === XML_NAMESPACE && localName === 'lang';
      if (isLanguage) this.readValue(node, attribute, language);
      return;
    }
    const type = namespace === '' ? production.attributes.get(localName) : undefined;
    if (!type) {
      const params = { attribute: clarkName(attribute), allowed: [...production.attributes.keys()] };
      const draft = this.fault(node, attribute, 's4s-att-not-allowed', params);
      if (this.isXsd11Attribute(attribute, productionName)) this.context.blameVersion(draft);
      return;
    }
    const isUsual = type.verbatim || type.usual?.test(attribute.value);
    const value = isUsual ? attribute.value : this.readValue(node, attribute, type, productionName);
    if (value === undefined) return;
    node.attributes[localName] = value;
    if (localName !== 'id') return;
    const first = this.ids.get(value);
    if (!first) this.ids.set(value, attribute);
    else
      this.context.report(node, 's4s-duplicate-id', { value }, 'id').related = relatedTo(
        first,
        'related/schema-first',
      );
  }

  private readValue(
    node: OpenNode,
    attribute: XmlAttribute,
    type: ValueType,
    productionName?: string,
  ): string | undefined {
    const value = type.verbatim ? attribute.value : collapse(attribute.value);
    if (type.accepts(value, this.context.options.datatypes)) return value;
    const params = { attribute: attribute.localName, value, expected: type.expected };
    const draft = this.fault(node, attribute, 's4s-att-invalid-value', params);
    if (productionName && this.isXsd11Attribute(attribute, productionName)) this.context.blameVersion(draft);
    return undefined;
  }

  /** Whether XSD 1.1 allows an attribute that has been refused. */
  private isXsd11Attribute({ namespace, localName, value }: XmlAttribute, productionName: string): boolean {
    const { attributes } = GRAMMAR_1_1[productionName]!;
    const type = namespace === '' ? attributes.get(localName) : undefined;
    return type?.accepts(collapse(value), this.context.options.datatypes) ?? false;
  }

  /** Whether the element's `vc:` attributes let this version read it. */
  private isIncluded(parent: OpenNode, xml: XmlElement): boolean {
    const { context } = this;
    if (!hasConditions(xml)) return true;
    for (const attribute of context.isXsd11 ? xml.attributes : []) {
      const type = attribute.namespace === VERSIONING_NAMESPACE && conditionType(attribute.localName);
      if (type) this.checkCondition({ ...parent, name: xml.localName, xml }, attribute, type);
    }
    if (isMeantFor(context.version, xml)) return true;
    if (isMeantFor('1.1', xml)) context.warnOfHiddenPart(xml);
    return false;
  }

  private checkCondition(node: OpenNode, attribute: XmlAttribute, type: ValueType): void {
    for (const name of tokensOf(this.readValue(node, attribute, type))) {
      if (!expandName(this.context, node, name))
        this.fault(node, attribute, 'src-qname', { name, prefix: name.split(':')[0]! });
    }
  }

  private readContent(node: OpenNode, slots: readonly Slot[], productionName: string, depth: number): void {
    if (!node.xml.isBlank) this.fault(node, node.xml, 's4s-elt-character', { text: collapse(node.xml.text) });
    /** The first slot that is still open. */
    let next = 0;
    /** A bit for each slot that has had a child. */
    let filled = 0;
    let hasUnexpected = false;
    const { children } = node.xml;
    const repeated = depth === 0 ? this.document.repeatedDefinitions : undefined;
    for (let child = 0; child < children.length; child++) {
      const xml = children[child]!;
      if (repeated?.has(xml) || !this.isIncluded(node, xml)) continue;
      let index = findSlot(slots, xml, next);
      if (index >= 0) {
        next = slots[index]!.closes ? slots.length : slots[index]!.repeats ? index : index + 1;
      } else {
        index = findSlot(slots, xml, 0);
        const draft = this.reportUnexpected(node, xml, slots.slice(next), index >= 0);
        if (index < 0 && isXsd11Child(xml, productionName)) this.context.blameVersion(draft);
        hasUnexpected = true;
        // One that is merely out of order is still read, so that what refers to it finds it.
        if (index < 0 || (filled & (1 << index) && !slots[index]!.repeats)) continue;
      }
      filled |= 1 << index;
      if (xml.isPlainAnnotation) addDocumentation(node, xml.markup);
      else addChild(node, this.read(xml, slots[index]!.members.get(xml.localName)!, depth + 1));
    }
    for (let index = 0; index < slots.length && !hasUnexpected; index++) {
      if (!slots[index]!.required || filled & (1 << index)) continue;
      this.fault(node, node.xml, 's4s-elt-must-match', { expected: [...slots[index]!.members.keys()] });
    }
  }

  private reportUnexpected(
    node: OpenNode,
    xml: XmlElement,
    open: readonly Slot[],
    isMisplaced: boolean,
  ): DiagnosticDraft {
    const expected = [...new Set(open.flatMap((slot) => [...slot.members.keys()]))];
    const child = xml.namespace === XSD_NAMESPACE ? xml.localName : clarkName(xml);
    let key: MessageDraft['key'] = expected.length
      ? 's4s-elt-invalid-content'
      : 's4s-elt-invalid-content/end';
    if (isMisplaced) key = 's4s-elt-invalid-content/order';
    if (xml.namespace !== XSD_NAMESPACE) key = 's4s-elt-schema-ns';
    return this.fault(node, xml, key, { child, expected });
  }

  private checkExclusion(node: OpenNode, { key, first, others }: PartsRule): void {
    if (node.attributes[first] === undefined) return;
    for (const attribute of node.xml.attributes) {
      const second = attribute.localName;
      if (!others.includes(second) || node.attributes[second] === undefined || attribute.namespace) continue;
      this.fault(node, attribute, key, { first, second });
      node.attributes[second] = undefined;
    }
    if (node.children.length === 0) return;
    node.children = node.children.filter(({ name, xml }) => {
      const second = `<${name}>`;
      if (others.includes(second)) this.fault(node, xml, key, { first, second });
      return !others.includes(second);
    });
  }

  private checkNeed(node: OpenNode, { key, first, others }: PartsRule): void {
    const second = others[0]!;
    if (node.attributes[first] !== undefined || node.attributes[second] !== undefined) return;
    if (!isWritten(node.xml, first) && !isWritten(node.xml, second))
      this.fault(node, node.xml, key, { first, second });
  }

  private fault(
    node: OpenNode,
    at: XmlElement | XmlAttribute,
    key: MessageDraft['key'],
    params: MessageDraft['params'],
  ) {
    node.damaged = true;
    return this.context.add({ key, params: { element: node.name, ...params }, position: at.position });
  }
}

/** With the commonest names present from the start, most nodes' attributes have one shape, which V8 reads faster. */
function noAttributes(): OpenNode['attributes'] {
  return {
    name: undefined,
    ref: undefined,
    type: undefined,
    base: undefined,
    value: undefined,
    use: undefined,
    minOccurs: undefined,
    maxOccurs: undefined,
  };
}

const isPlainAnnotation = (xml: XmlElement) => xml.isPlainAnnotation;

function haveSameNames(these: readonly XmlAttribute[], those: readonly XmlAttribute[] | undefined): boolean {
  if (these.length !== those?.length) return false;
  for (let index = 0; index < these.length; index++) {
    const { localName, namespace } = these[index]!;
    if (localName !== those[index]!.localName || namespace !== those[index]!.namespace) return false;
  }
  return true;
}

/** The type of a `vc:` attribute, if it is one that the spec defines. */
function conditionType(localName: string): ValueType | undefined {
  if (localName === 'minVersion' || localName === 'maxVersion') return decimal;
  return AVAILABILITY.test(localName) ? qNames : undefined;
}

function isXsd11Child(xml: XmlElement, productionName: string): boolean {
  const { content } = GRAMMAR_1_1[productionName]!;
  return findSlot(content!, xml, 0) >= 0;
}

function findSlot(slots: readonly Slot[], xml: XmlElement, start: number): number {
  if (xml.namespace !== XSD_NAMESPACE) return -1;
  for (let index = start; index < slots.length; index++)
    if (slots[index]!.members.has(xml.localName)) return index;
  return -1;
}

function isWritten(xml: XmlElement, part: string): boolean {
  if (part.startsWith('<')) return xml.children.some(({ localName }) => `<${localName}>` === part);
  return xml.attributes.some(({ localName, namespace }) => localName === part && namespace === '');
}

function addChild(parent: OpenNode, child: SchemaNode | undefined): void {
  if (!child) {
    parent.damaged = true;
  } else if (child.name !== 'annotation' && parent.name !== 'annotation') {
    parent.children.push(child);
    parent.damaged ||= child.damaged && !SELF_CONTAINED.has(child.name);
  } else {
    child.documentationMarkup?.forEach((markup) => addDocumentation(parent, markup));
  }
}

function addDocumentation(node: OpenNode, markup: string): void {
  if (node.documentationMarkup) node.documentationMarkup.push(markup);
  else node.documentationMarkup = [markup];
}
