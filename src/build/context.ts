/** What the steps of one build share: its options, its diagnostics, and the components made so far. */
import type { Datatypes } from '../compile/datatypes.js';
import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import type { XmlElement } from '../load/documents.js';
import type {
  Annotated,
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  XsdVersion,
} from '../model/components.js';
import type { QName } from '../model/names.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/limits.js';
import { positionOf, type Writable, type SchemaNode } from './node.js';
import { SymbolTable } from './symbols.js';

export interface BuildOptions {
  /** Their version is the schema's. */
  datatypes: Datatypes;
  /** The user named no version, so XSD 1.0 is only being tried. */
  isVersionOpen?: boolean;
  /** Turns the faults that real schemas often have, and that validation can live with, into warnings. */
  lax: boolean;
  limits: Limits;
}

/** How deep definitions may build on each other. Code that walks the model may recurse this far. */
export const MAX_NESTING = 500;

const MAX_ERRORS = 10_000;

/** Work on a whole schema may be this many times the size allowed to one content model. */
const WORK_FACTOR = 20;

/** Ends a build that has passed a limit. */
export class LimitExceeded extends Error {
  constructor(readonly draft: DiagnosticDraft) {
    super(draft.key);
  }
}

/** Ends a trial of XSD 1.0 at the first thing that only XSD 1.1 has. */
export class NeedsXsd11 extends Error {}

interface Definition {
  component: object | undefined;
  open: boolean;
  damaged: boolean;
  /** The longest chain of definitions below it. */
  height: number;
}

type Located = Pick<SchemaNode, 'xml'>;

export class BuildContext {
  readonly version: XsdVersion;
  readonly isXsd11: boolean;
  readonly symbols = new SymbolTable();
  /** Every element declaration, global or local. Each gets its type after the content models stand. */
  readonly elements = new Map<Writable<ElementDeclaration>, SchemaNode>();
  readonly complexTypes = new Map<ComplexType, SchemaNode>();
  /** Components that lack a part because of a reported fault. Rules skip them, so that one mistake gives one error. */
  readonly damaged = new Set<object>();
  /** The uses that attribute groups write, for XSD 1.1, where groups in a circle each take the others'. */
  readonly groupedAttributeUses = new Map<SchemaNode, AttributeUse | undefined>();
  /** A fault has been let pass because the load is lax. */
  hasToleratedFault = false;

  /** Without repeats: a fault in a shared group or a chameleon is found once for each use. */
  private readonly distinctDiagnostics = new Map<string, DiagnosticDraft>();
  /** XSD 1.1 counts these in a substitution group when it checks content models, though no document can use them. */
  private readonly abstractSubstitutes = new Map<ElementDeclaration, ElementDeclaration[]>();
  private errorCount = 0;
  private hasWarnedOfHiddenPart = false;
  private readonly names = new Map<string, Map<string, QName>>();
  private readonly definitions = new Map<SchemaNode, Definition>();
  private readonly expandedSizes = new Map<object, number>();
  private current: Definition = { component: undefined, open: true, damaged: false, height: 0 };
  private depth = 0;
  private workLeft: number;

  constructor(readonly options: BuildOptions) {
    this.version = options.datatypes.xsdVersion;
    this.isXsd11 = this.version === '1.1';
    this.workLeft = WORK_FACTOR * Math.max(options.limits.maxAutomatonSize, DEFAULT_LIMITS.maxAutomatonSize);
  }

  /** Equal names are one object, so the builder compares them with `===` and uses them as keys. */
  name(namespace: string, localName: string): QName {
    let names = this.names.get(namespace);
    if (!names) {
      names = new Map();
      this.names.set(namespace, names);
    }
    let name = names.get(localName);
    if (!name) {
      name = { namespace, localName };
      names.set(localName, name);
    }
    return name;
  }

  globalName(node: SchemaNode): QName {
    return this.name(node.document.targetNamespace, node.attributes.name!);
  }

  addAbstractSubstitute(head: ElementDeclaration, member: ElementDeclaration): void {
    const members = this.abstractSubstitutes.get(head);
    if (members) members.push(member);
    else this.abstractSubstitutes.set(head, [member]);
  }

  /** The declarations that a particle of this element matches, as far as the rules on content models go. */
  substitutionGroupOf(head: ElementDeclaration): ElementDeclaration[] {
    return [head, ...head.substitutes, ...(this.abstractSubstitutes.get(head) ?? [])];
  }

  /** Any global element, once all have been declared. */
  globalElement(name: QName): ElementDeclaration | undefined {
    const node = this.symbols.spaces.element.get(name);
    return node && (this.definitions.get(node)?.component as ElementDeclaration | undefined);
  }

  get diagnostics(): DiagnosticDraft[] {
    return [...this.distinctDiagnostics.values()];
  }

  add(draft: DiagnosticDraft): DiagnosticDraft {
    const { key, params, position, severity } = draft;
    const identity = JSON.stringify([key, params, position]);
    if (this.distinctDiagnostics.has(identity)) return draft;
    if (severity !== 'warning') this.errorCount++;
    if (this.errorCount > MAX_ERRORS) {
      throw new LimitExceeded({ key: 'limit-schema-errors', params: { limit: MAX_ERRORS }, position });
    }
    this.distinctDiagnostics.set(identity, draft);
    return draft;
  }

  report(
    node: Located,
    key: MessageDraft['key'],
    params?: MessageDraft['params'],
    attribute?: string,
  ): DiagnosticDraft {
    return this.add({ key, params, position: positionOf(node, attribute) });
  }

  /** Reports a fault that leaves the definition that is being built without one of its parts. */
  fail(
    node: Located,
    key: MessageDraft['key'],
    params?: MessageDraft['params'],
    attribute?: string,
  ): DiagnosticDraft {
    this.markDamaged();
    return this.report(node, key, params, attribute);
  }

  markDamaged(): void {
    this.current.damaged = true;
  }

  /** Reports a fault that a lax load lets pass. */
  tolerate(draft: DiagnosticDraft): void {
    this.hasToleratedFault ||= this.options.lax;
    this.add(
      this.options.lax
        ? { ...draft, severity: 'warning' }
        : { ...draft, hints: [{ key: 'hint/lax-schema' }] },
    );
  }

  /** For a fault that lies in using syntax or a type of XSD 1.1. */
  blameVersion(draft: DiagnosticDraft): void {
    if (this.isXsd11) return;
    if (this.options.isVersionOpen) throw new NeedsXsd11();
    draft.hints = [{ key: 'hint/schema-1.1' }];
  }

  /** For an element that XSD 1.1 would read. The first speaks for all. */
  warnOfHiddenPart({ localName, position }: XmlElement): void {
    if (!this.options.isVersionOpen || this.hasWarnedOfHiddenPart) return;
    this.hasWarnedOfHiddenPart = true;
    this.add({
      key: 'load-hidden-by-version',
      params: { element: localName },
      position,
      severity: 'warning',
    });
  }

  /** Whether the node is being built, so that a reference to it closes a circle. */
  isOpen(node: SchemaNode): boolean {
    return this.definitions.get(node)?.open ?? false;
  }

  /** Builds a node's component once. If it is damaged, so is the definition that asks for it. */
  define<Result extends object | undefined>(node: SchemaNode, build: () => Result): Result {
    const outer = this.current;
    let definition = this.definitions.get(node);
    if (!definition) {
      definition = { component: undefined, open: true, damaged: node.damaged, height: 1 };
      this.definitions.set(node, definition);
      this.current = definition;
      this.depth++;
      if (this.depth > MAX_NESTING) this.stop(node, 'limit-schema-nesting', MAX_NESTING);
      definition.component = build();
      if (definition.height > MAX_NESTING) this.stop(node, 'limit-schema-nesting', MAX_NESTING);
      this.depth--;
      this.current = outer;
      definition.open = false;
      if (definition.damaged && definition.component) this.damaged.add(definition.component);
    }
    outer.height = Math.max(outer.height, definition.height + 1);
    outer.damaged ||= definition.damaged || !definition.component;
    return definition.component as Result;
  }

  /** Keeps a model group or a union within the limit, counting shared parts each time they are used. */
  limitExpansion(node: SchemaNode, whole: object, parts: readonly object[]): void {
    const limit = this.options.limits.maxAutomatonSize;
    const size = parts.reduce((sum, part) => sum + (this.expandedSizes.get(part) ?? 1), 1);
    if (size > limit) this.stop(node, 'limit-automaton-size/expansion', limit);
    this.expandedSizes.set(whole, size);
    if (node.name === 'union') this.spend(node, size);
  }

  /** Counts work that can grow faster than the schema's text. */
  spend(node: SchemaNode, steps: number): void {
    this.workLeft -= steps;
    if (this.workLeft < 0)
      this.stop(node, 'limit-automaton-size/schema', this.options.limits.maxAutomatonSize);
  }

  stop(node: Located, key: MessageDraft['key'], limit: number): never {
    throw new LimitExceeded({ key, params: { limit }, position: node.xml.position });
  }
}

/** A related place for a diagnostic, unless the component is built in. */
export function relatedTo({ position }: Annotated, key: MessageDraft['key']): DiagnosticDraft['related'] {
  return position && [{ key, position }];
}
