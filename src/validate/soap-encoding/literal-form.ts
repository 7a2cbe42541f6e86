/**
 * SOAP encoding (SOAP 1.1, section 5) writes a graph of values, which a schema describes only loosely. This prints
 * the tree that the schema does describe, for the core to validate and decode:
 *
 *     <stops href="#a"/>                              <stops enc:arrayType="t:Stop[1]">
 *     <multiRef id="a" enc:arrayType="t:Stop[1]">       <item><name>Ely</name><time>9</time></item>
 *       <x><time>9</time><name>Ely</name></x>         </stops>
 *     </multiRef>
 *
 * A reference gives way to its target, the items of an array take the declared name, and the members of a struct
 * come in the declared order. Whatever else is wrong is printed as it is.
 */
import { Content } from '../../../assembly/layout/tables.js';
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import { XSI_NAMESPACE } from '../../model/names.js';
import type { SoapNote } from '../../model/notes.js';
import { ENCODING_NAMESPACES, ENVELOPE_NAMESPACES, isEncodingNamespace } from '../../model/soap.js';
import type { Declarations, TableElement, TableType } from '../parts/declarations.js';
import { Accessors, type Accessor } from './accessors.js';
import {
  childrenOf,
  type MessageTree,
  type MessageAttribute,
  type MessageElement,
  type WrittenName,
} from './message-tree.js';
import { Printer } from './printer.js';
import { References } from './references.js';
import { ValueTypes } from './types.js';

/** In SOAP 1.2, a response names its return value in an element of this namespace. */
const RPC_NAMESPACE = 'http://www.w3.org/2003/05/soap-rpc';
const XSI_TYPE: WrittenName = { prefix: 'xsi', namespace: XSI_NAMESPACE, localName: 'type' };

interface Open {
  readonly name: string;
  /** The element that has its content: itself, or the target of its reference. */
  readonly value: MessageElement;
  /** The last one is next. */
  readonly rest: (Accessor | string)[];
}

export class LiteralForm {
  readonly printer = new Printer();
  /** Those of references. Their positions are in the message, and lack its file. */
  readonly faults: DiagnosticDraft[] = [];
  private readonly types: ValueTypes;
  private readonly accessors: Accessors;
  private readonly references: References;
  private readonly open: Open[] = [];

  constructor(
    private readonly message: MessageTree,
    private readonly declarations: Declarations,
    soap: SoapNote,
    private readonly maxExpansion: number,
  ) {
    this.types = new ValueTypes(declarations);
    this.accessors = new Accessors(declarations, soap);
    this.references = new References(message);
  }

  /** Returns nothing after a cycle or past the limit, which is then the last of the faults. */
  print(envelope: TableElement): string | undefined {
    const { open, printer, references } = this;
    let expansion = 0;
    let isGoingOn = this.start({ element: this.message.root!, declaration: envelope });
    while (isGoingOn && open.length > 0) {
      const next = open.at(-1)!.rest.pop();
      const workBefore = printer.work;
      const wasRepeating = references.isRepeating;
      if (next === undefined) {
        printer.endElement();
        references.leave(open.pop()!.value);
      } else if (typeof next === 'string') {
        printer.text(next);
      } else {
        isGoingOn = this.start(next);
      }
      if (wasRepeating || references.isRepeating) expansion += printer.work - workBefore;
      if (expansion <= this.maxExpansion) continue;
      this.report(open.at(-1)!.value, {
        key: 'limit-entity-expansion/references',
        params: { limit: this.maxExpansion },
      });
      return undefined;
    }
    return isGoingOn ? printer.finish() : undefined;
  }

  /** Returns false at a cycle. */
  private start({ element, declaration, array }: Accessor): boolean {
    const { printer, types } = this;
    const declared = declaration ? this.declarations.type(declaration.type) : types.anyType;
    const { value, fault } = this.references.follow(element, declaration !== undefined);
    if (fault) this.report(element, fault);
    if (!value) return false;

    const given = value.attributes.find(isXsiType);
    const { type, xsiType } =
      array && !given ? types.chooseForItem(declared, value, array) : types.choose(declared, given?.typeName);
    const name = declaration ? { ...declaration.name, prefix: element.prefix } : element;
    // A misplaced element is at fault where it stands, and a bad value where that is written.
    printer.startElement(name, bindingsOf(value, element), declaration ? value.position : element.position);
    // A header block that is a reference still says itself for whom it is.
    const own = value === element ? [] : element.attributes.filter(isOfEnvelope);
    for (const attribute of [
      ...own,
      ...value.attributes.filter((it) => value === element || !isOfEnvelope(it)),
    ]) {
      if (this.isKept(attribute, value, type))
        printer.attribute(attribute, attribute.value, attribute.position);
    }
    if (xsiType) printer.attribute(XSI_TYPE, printer.qualify(xsiType), (given ?? value).position);

    this.references.enter(value);
    this.open.push({
      name: qualifiedName(element),
      value,
      rest: this.contentOf(value, type, declaration).reverse(),
    });
    return true;
  }

  /** Those that only serve the encoding are left out. */
  private isKept(attribute: MessageAttribute, value: MessageElement, type: TableType): boolean {
    const { namespace, localName } = attribute;
    if (isXsiType(attribute)) return !attribute.typeName;
    if (namespace === ENCODING_NAMESPACES['1.1']) return localName !== 'root';
    if (isEncodingNamespace(namespace)) return false;
    if (localName === 'encodingStyle' && isOfEnvelope(attribute)) {
      // SOAP 1.2 forbids it on the envelope's own elements.
      return namespace === ENVELOPE_NAMESPACES['1.2'] && this.accessors.isEnvelopeType(type);
    }
    if (attribute === value.reference?.attribute) return type === this.types.anyType;
    if (attribute !== value.id) return true;
    const isDeclared = type === this.types.anyType || type.attributes.some((it) => it.localName === 'id');
    return isDeclared && !this.message.isReferenced(value);
  }

  private contentOf(value: MessageElement, type: TableType, holder?: TableElement): (Accessor | string)[] {
    const { accessors } = this;
    const omitted = accessors.isEnvelopeType(type) ? this.references.independentElementsIn(value) : undefined;
    const children = childrenOf(value).filter((it) => !omitted?.has(it) && it.namespace !== RPC_NAMESPACE);
    const isArray = this.types.isArray(type, value);
    const matched = isArray
      ? accessors.ofItems(children, type, value)
      : accessors.ofMembers(children, type, holder);

    const hasText = value.content.some((item) => typeof item === 'string' && /[^ \t\n\r]/.test(item));
    if (type.content === Content.Elements && !hasText)
      return isArray ? matched : accessors.inDeclaredOrder(matched, type);
    const byElement = new Map(matched.map((accessor) => [accessor.element, accessor]));
    return value.content.flatMap<Accessor | string>((item) =>
      typeof item === 'string' ? item : (byElement.get(item) ?? []),
    );
  }

  private report(at: MessageElement, fault: MessageDraft): void {
    const element = qualifiedName(at);
    const path = `/${[...this.open.map(({ name }) => name), element].join('/')}`;
    this.faults.push({ ...fault, position: at.position, path, element });
  }
}

/** A target is printed somewhere else than it stands, and so brings all the prefixes of its own place. */
function bindingsOf(value: MessageElement, accessor: MessageElement): (readonly [string, string])[] {
  const holders = [value];
  while (value !== accessor && holders.at(-1)!.parent) holders.push(holders.at(-1)!.parent!);
  return [...holders.reverse().flatMap(({ declarations }) => declarations), ['', value.defaultNamespace]];
}

function isXsiType({ namespace, localName }: MessageAttribute): boolean {
  return namespace === XSI_NAMESPACE && localName === 'type';
}

function isOfEnvelope({ namespace }: MessageAttribute): boolean {
  return namespace === ENVELOPE_NAMESPACES['1.1'] || namespace === ENVELOPE_NAMESPACES['1.2'];
}

function qualifiedName({ prefix, localName }: WrittenName): string {
  return prefix ? `${prefix}:${localName}` : localName;
}
