/**
 * The elements that a WSDL's operations imply. In the rpc style a body is an element named after the operation,
 * with a child for each part (WSDL 1.1, section 3.5). These become global elements of the schema.
 */
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { warningAt } from '../load/wsdl.js';
import type { BodyBinding, MessagePart, Service } from '../load/wsdl/operations.js';
import { anyType, builtInType } from '../model/builtins.js';
import type { ComplexType, ElementDeclaration, SchemaModel, TypeDefinition } from '../model/components.js';
import { clarkName, XSD_NAMESPACE, type QName } from '../model/names.js';
import { isEncodingNamespace, type SoapVersion } from '../model/soap.js';
import { choice, complexType, element, particle, sequence } from './components.js';

/** What a WSDL says of its messages, beyond the elements. */
export interface Messages {
  /** The entries of each body that an operation may have. Absent if those are not all known. */
  readonly bodies?: readonly (readonly ElementDeclaration[])[];
  /** The entries of a fault's detail that are not global elements. */
  readonly details: readonly ElementDeclaration[];
  /** The first entries of the bodies, by whether they use SOAP encoding. */
  readonly encoded: readonly QName[];
  readonly literal: readonly QName[];
  /** The wrappers of the responses that use it. */
  readonly responses: readonly QName[];
  /** That of the first binding. */
  readonly version?: SoapVersion;
}

type Writable<Component> = { -readonly [Key in keyof Component]: Component[Key] };

export function declareMessageElements(
  model: SchemaModel,
  service: Service,
): { model: SchemaModel; messages: Messages; warnings: DiagnosticDraft[] } {
  const declarer = new Declarer(model);
  const overloads = groupBy(service.bodies, ({ wrapper }) => wrapper && clarkName(wrapper));
  for (const bodies of overloads.values()) declarer.declareWrapper(bodies);
  for (const { namespace, part } of service.headers) declarer.declareHeader(namespace, part);

  const bodies = service.bodies.map((body) => declarer.entriesOf(body));
  const firstEntries = (encoded: boolean) =>
    bodies.flatMap(
      (entries, index) => (service.bodies[index]!.encoded === encoded && entries?.[0]?.name) || [],
    );
  const areKnown =
    service.isComplete && bodies.length > 0 && bodies.every((entries) => entries !== undefined);
  const typedFaults = groupBy(service.faultParts, (part) => part.type && part.name);
  const messages: Messages = {
    bodies: areKnown ? bodies : undefined,
    details: [...typedFaults.values()].map((parts) => declarer.accessorOf(parts)),
    encoded: firstEntries(true),
    literal: firstEntries(false),
    responses: service.bodies.flatMap(
      ({ wrapper, encoded, isResponse }) => (encoded && isResponse && wrapper) || [],
    ),
    version: service.bodies[0]?.version,
  };
  return {
    model: { ...model, elements: declarer.elements },
    messages,
    warnings: [...declarer.warnings.values()],
  };
}

class Declarer {
  readonly elements: Map<string, ElementDeclaration>;
  /** Without repeats: a message that two bindings use is seen twice. */
  readonly warnings = new Map<string, DiagnosticDraft>();

  constructor(private readonly model: SchemaModel) {
    this.elements = new Map(model.elements);
  }

  /** `bodies` share a wrapper: they are one operation in several bindings, or overloads of it. */
  declareWrapper(bodies: readonly BodyBinding[]): void {
    const { wrapper, position } = bodies[0]!;
    const name = clarkName(wrapper!);
    if (this.elements.has(name)) return this.warn(bodies[0]!, 'load-wsdl-part/declared', { name });
    const type: Writable<ComplexType> = complexType({ position });
    const declaration = element(wrapper!, type, { position });
    type.parent = declaration;
    this.elements.set(name, declaration);

    // SOAP encoding has no other way to say that a parameter is null.
    const nillable = bodies.some(({ encoded }) => encoded);
    const accessors = new Map<string, ElementDeclaration>();
    const allParts = bodies.flatMap(({ parts }) => parts);
    for (const [key, parts] of groupBy(allParts, keyOf)) {
      if (new Set(parts.map((part) => this.typeOf(part))).size > 1) {
        this.warn(parts[0]!, 'load-wsdl-part/overloaded', { part: parts[0]!.name, name });
      }
      accessors.set(key, this.elementOf(parts[0]!) ?? this.accessorOf(parts, { parent: type, nillable }));
    }
    if (accessors.size === 0) return;
    const signatures = new Map(bodies.map(({ parts }) => [parts.map(keyOf).join(' '), parts]));
    const branches = [...signatures.values()].map((parts) =>
      particle(sequence(...parts.map((part) => particle(accessors.get(keyOf(part))!)))),
    );
    type.content = {
      kind: 'elements',
      particle: branches.length > 1 ? particle(choice(branches)) : branches[0]!,
    };
  }

  /** A header whose part has a type is an element named after the part. */
  declareHeader(namespace: string, part: MessagePart): void {
    const name = { namespace, localName: part.name };
    if (this.elementOf(part) || this.elements.has(clarkName(name))) return;
    const type = this.typeOf(part);
    if (part.type) this.elements.set(clarkName(name), element(name, type, { position: part.position }));
  }

  /** Undefined if one of them has no declaration. */
  entriesOf({ wrapper, parts }: BodyBinding): ElementDeclaration[] | undefined {
    if (wrapper) return [this.elements.get(clarkName(wrapper))!];
    const undeclared = parts.filter((part) => !this.elementOf(part));
    for (const part of undeclared) this.warn(part, 'load-wsdl-part/document', { part: part.name });
    return undeclared.length ? undefined : parts.map((part) => this.elementOf(part)!);
  }

  /** The local element for parts of one name. If their types differ, only its `xsi:type` can tell. */
  accessorOf(parts: readonly MessagePart[], traits?: Partial<ElementDeclaration>): ElementDeclaration {
    const { name: localName, element: missing, position } = parts[0]!;
    const [type, otherType] = new Set(parts.map((part) => this.typeOf(part)));
    return element(missing ?? { namespace: '', localName }, otherType ? anyType : type!, {
      position,
      ...traits,
    });
  }

  private elementOf(part: MessagePart): ElementDeclaration | undefined {
    return part.element && this.model.elements.get(clarkName(part.element));
  }

  private typeOf(part: MessagePart): TypeDefinition {
    const type = this.elementOf(part)?.type ?? (part.type && this.findType(part.type));
    if (type) return type;
    const missing = part.element ?? part.type;
    if (missing) this.warn(part, 'load-wsdl-part', { part: part.name, name: clarkName(missing) });
    else this.warn(part, 'load-wsdl-part/untyped', { part: part.name });
    return anyType;
  }

  /** A part may name a type of SOAP encoding although no schema imports that. */
  private findType(name: QName): TypeDefinition | undefined {
    const defined = this.model.types.get(clarkName(name));
    const localName = name.localName === 'base64' ? 'base64Binary' : name.localName;
    if (isEncodingNamespace(name.namespace)) return defined ?? builtInType(localName) ?? anyType;
    return (
      (name.namespace === XSD_NAMESPACE && builtInType(name.localName, this.model.xsdVersion)) || defined
    );
  }

  private warn(...parameters: Parameters<typeof warningAt>): void {
    const warning = warningAt(...parameters);
    this.warnings.set(JSON.stringify(warning), warning);
  }
}

/** Parts with the same key are the same child of a wrapper. */
function keyOf(part: MessagePart): string {
  return part.element ? clarkName(part.element) : part.name;
}

/** Leaves out the items that have no key. */
function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string | undefined,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}
