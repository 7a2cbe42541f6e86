/** What the SOAP bindings of WSDL 1.1 descriptions put in a message (WSDL 1.1, sections 3.3 to 3.7). */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { clarkName, type QName } from '../../model/names.js';
import type { Position } from '../../model/position.js';
import type { SoapVersion } from '../../model/soap.js';
import type { XmlElement } from '../documents.js';
import { WSDL_NAMESPACE, warningAt } from '../wsdl.js';
import { attributeOf, childrenNamed } from '../xml/nodes.js';
import { nameIn } from './names.js';

const SOAP_BINDINGS = [`${WSDL_NAMESPACE}soap/`, `${WSDL_NAMESPACE}soap12/`];
const MIME_BINDING = `${WSDL_NAMESPACE}mime/`;

export interface MessagePart {
  readonly name: string;
  /** It has one of the two, unless the description is faulty. */
  readonly element?: QName;
  readonly type?: QName;
  readonly position: Position;
}

/** The body of an operation's request or response. */
export interface BodyBinding {
  /** In the rpc style: the element that wraps the parts. */
  readonly wrapper?: QName;
  readonly parts: readonly MessagePart[];
  readonly isResponse: boolean;
  /** It uses SOAP encoding. */
  readonly encoded: boolean;
  readonly version: SoapVersion;
  readonly position: Position;
}

export interface HeaderBinding {
  readonly namespace: string;
  readonly part: MessagePart;
}

/** The operations of all the descriptions of a schema. It is plain data, which holds on to no file. */
export interface Service {
  readonly bodies: BodyBinding[];
  readonly headers: HeaderBinding[];
  readonly faultParts: MessagePart[];
  /** Nothing was skipped, so a message has one of these bodies or is a fault. */
  isComplete: boolean;
}

interface Binding {
  readonly element: XmlElement;
  /** That of its `soap:` elements. */
  readonly soapNamespace: string;
  readonly style: string;
  readonly targetNamespace: string;
}

export class OperationReader {
  readonly warnings: DiagnosticDraft[] = [];
  private readonly service: Service = { bodies: [], headers: [], faultParts: [], isComplete: true };
  /** By kind and Clark name. */
  private readonly named = new Map<string, XmlElement>();

  constructor(private readonly descriptions: readonly XmlElement[]) {
    for (const description of descriptions) {
      const namespace = attributeOf(description, 'targetNamespace') ?? '';
      for (const child of description.children) {
        const name = clarkName({ namespace, localName: attributeOf(child, 'name') ?? '' });
        if (child.namespace === WSDL_NAMESPACE) this.named.set(`${child.localName} ${name}`, child);
      }
    }
  }

  read(): Service {
    for (const description of this.descriptions) {
      if (description.namespace !== WSDL_NAMESPACE) this.service.isComplete = false;
      const targetNamespace = attributeOf(description, 'targetNamespace') ?? '';
      for (const binding of wsdlChildren(description, 'binding')) this.readBinding(binding, targetNamespace);
    }
    return this.service;
  }

  private readBinding(element: XmlElement, targetNamespace: string): void {
    const soap = element.children.find(
      (it) => it.localName === 'binding' && SOAP_BINDINGS.includes(it.namespace),
    );
    if (!soap) {
      this.warnings.push(warningAt(element, 'load-wsdl-skipped/binding', { name: nameOf(element) }));
      return;
    }
    const portType = this.lookUp(element, 'type', 'portType');
    if (!portType) return;
    const style = attributeOf(soap, 'style') ?? 'document';
    const binding = { element, soapNamespace: soap.namespace, style, targetNamespace };
    const operations = new Map<string, XmlElement[]>();
    for (const operation of wsdlChildren(portType, 'operation')) {
      operations.set(nameOf(operation), [...(operations.get(nameOf(operation)) ?? []), operation]);
    }
    for (const bound of wsdlChildren(element, 'operation')) {
      const overloads = operations.get(nameOf(bound)) ?? [];
      if (overloads.length === 0) this.reportMissing(bound, 'operation', nameOf(bound));
      // Operations of one name are told apart by the names of their inputs, if those are given.
      const exact = overloads.filter((operation) => inputNameOf(operation) === inputNameOf(bound));
      for (const operation of exact.length ? exact : overloads) this.readOperation(binding, bound, operation);
    }
  }

  private readOperation(binding: Binding, bound: XmlElement, operation: XmlElement): void {
    const [soapOperation] = childrenNamed(bound, binding.soapNamespace, 'operation');
    const style = (soapOperation && attributeOf(soapOperation, 'style')) ?? binding.style;
    for (const direction of ['input', 'output']) {
      const [message] = wsdlChildren(operation, direction);
      const parts = message && this.partsOf(message);
      if (!parts) continue;
      const wrapperName = nameOf(operation) + (direction === 'output' ? 'Response' : '');
      const extensions = wsdlChildren(bound, direction).flatMap(descendantsOf);
      const [body] = extensions.filter(
        (it) => it.namespace === binding.soapNamespace && it.localName === 'body',
      );
      const namespace = (body && attributeOf(body, 'namespace')) ?? binding.targetNamespace;
      const listed = body && attributeOf(body, 'parts')?.split(' ');
      const elsewhere = this.readOtherParts(binding, extensions, message);
      this.service.bodies.push({
        wrapper: style === 'rpc' ? { namespace, localName: wrapperName } : undefined,
        parts: parts.filter(({ name }) => listed?.includes(name) ?? !elsewhere.has(name)),
        isResponse: direction === 'output',
        encoded: body !== undefined && attributeOf(body, 'use') === 'encoded',
        version: binding.soapNamespace === SOAP_BINDINGS[0] ? '1.1' : '1.2',
        position: message.position,
      });
    }
    for (const fault of wsdlChildren(operation, 'fault')) {
      for (const part of this.partsOf(fault) ?? []) this.service.faultParts.push(part);
    }
  }

  /** Reads the headers. Returns the names of the message's parts that are headers or attachments. */
  private readOtherParts(
    binding: Binding,
    extensions: readonly XmlElement[],
    message: XmlElement,
  ): Set<string> {
    const names = new Set<string>();
    for (const extension of extensions) {
      const name = attributeOf(extension, 'part');
      if (name === undefined) continue;
      if (extension.namespace === MIME_BINDING) {
        names.add(name);
        this.warnings.push(warningAt(extension, 'load-wsdl-skipped/attachment', { name }));
      }
      if (extension.namespace !== binding.soapNamespace) continue;
      const part = this.partsOf(extension)?.find((it) => it.name === name);
      if (!part) continue;
      const namespace = attributeOf(extension, 'namespace') ?? binding.targetNamespace;
      this.service.headers.push({ namespace, part });
      if (this.find(extension, 'message', 'message') === this.find(message, 'message', 'message'))
        names.add(name);
    }
    return names;
  }

  /** Those of the message that an element's `message` attribute names. */
  private partsOf(referrer: XmlElement): MessagePart[] | undefined {
    const message = this.lookUp(referrer, 'message', 'message');
    if (!message) return undefined;
    return wsdlChildren(message, 'part').map((part) => ({
      name: nameOf(part),
      element: nameIn(part, 'element'),
      type: nameIn(part, 'type'),
      position: part.position,
    }));
  }

  private find(referrer: XmlElement, attribute: string, kind: string): XmlElement | undefined {
    const name = nameIn(referrer, attribute);
    return name && this.named.get(`${kind} ${clarkName(name)}`);
  }

  private lookUp(referrer: XmlElement, attribute: string, kind: string): XmlElement | undefined {
    const found = this.find(referrer, attribute, kind);
    if (!found) this.reportMissing(referrer, kind, attributeOf(referrer, attribute) ?? '');
    return found;
  }

  private reportMissing(referrer: XmlElement, kind: string, name: string): void {
    this.service.isComplete = false;
    this.warnings.push(warningAt(referrer, 'load-wsdl-skipped/undefined', { kind, name }));
  }
}

function wsdlChildren(parent: XmlElement, localName: string): XmlElement[] {
  return childrenNamed(parent, WSDL_NAMESPACE, localName);
}

function nameOf(element: XmlElement): string {
  return attributeOf(element, 'name') ?? '';
}

function inputNameOf(operation: XmlElement): string | undefined {
  return wsdlChildren(operation, 'input').map(nameOf)[0];
}

/** With attachments, `soap:body` lies inside the elements of the MIME binding. */
function descendantsOf({ children }: XmlElement): XmlElement[] {
  const descendants = [...children];
  for (const element of descendants) for (const child of element.children) descendants.push(child);
  return descendants;
}
