import {
  AlternativeRecord,
  AttributeRecord,
  Content,
  Derivation,
  ElementFlag,
  ElementRecord,
  Role,
  SchemaRecord,
  TypeFlag,
  TypeRecord,
  ValueRecord,
} from '../../assembly/layout/tables.js';
import type { RecordClass, Words } from '../../bindings/records.js';
import { anyAtomicType, anySimpleType, anyType, builtInTypes, errorType } from '../model/builtins.js';
import type {
  AttributeDeclaration,
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  Literal,
  SimpleType,
  TypeDefinition,
  ValueConstraint,
  Wildcard,
  XsdVersion,
} from '../model/components.js';
import { isNarrowedUnion } from '../model/derivation.js';
import type { DeclarationNote } from '../model/notes.js';
import { ContentModelCompiler } from './content-models.js';
import { IdentityCompiler } from './identity.js';
import { NameTable } from './names.js';
import { dependsOnNamespaces } from './shortcuts.js';
import { SimpleTypeCompiler } from './simple-types.js';
import { TestCompiler } from './tests.js';
import { WildcardCompiler } from './wildcards.js';
import { TableWriter } from './writer.js';

const CONTENTS = {
  empty: Content.Empty,
  simple: Content.Simple,
  elements: Content.Elements,
  mixed: Content.Mixed,
};
const DERIVATIONS = { extension: Derivation.Extension, restriction: Derivation.Restriction };

export interface Compiled {
  address: number;
  note: number;
}

interface AttributeSet {
  list: number;
  notes: number[];
  requiredCount: number;
  flags: number;
}

/** Like `xs:anyType`, but its children and attributes are assessed as `processContents` says. */
export function openType(processContents: Wildcard['processContents'], maxOccurs = Infinity): ComplexType {
  const wildcard: Wildcard = { kind: 'wildcard', except: true, namespaces: [], processContents };
  const particle = { kind: 'particle', minOccurs: 0, maxOccurs, term: wildcard } as const;
  return { ...anyType, name: undefined, content: { kind: 'mixed', particle }, attributeWildcard: wildcard };
}

/**
 * Writes the records of components and of all that they reach. Elements and types refer to each other in
 * cycles and long chains, so each gets its address at once and is written later.
 */
export class ComponentCompiler {
  readonly writer = new TableWriter();
  readonly names = new NameTable(this.writer);
  readonly simpleTypes: SimpleTypeCompiler;
  private readonly tests = new TestCompiler(this.writer);
  private readonly schema = this.writer.reserve(SchemaRecord);
  private readonly identity = new IdentityCompiler(this.writer, this.names);
  private readonly wildcards: WildcardCompiler;
  private readonly models: ContentModelCompiler;
  private readonly compiled = new Map<object, Compiled>();
  private readonly attributeSets = new Map<readonly AttributeUse[], AttributeSet>();
  private readonly unwritten: (() => void)[] = [];
  private readonly noAttributes = this.writer.list([]);
  private hasAlternatives = false;
  private hasInheritableGlobals = false;

  constructor(
    private readonly keyOf: (literal: Literal) => Uint8Array,
    private readonly version: XsdVersion,
  ) {
    const { writer, names } = this;
    this.simpleTypes = new SimpleTypeCompiler(writer, keyOf, version, this.tests);
    this.wildcards = new WildcardCompiler(writer, names, version, (element) => this.element(element).address);
    this.models = new ContentModelCompiler(writer, version, (leaf, owner) =>
      leaf.kind === 'element' ? this.element(leaf).address : this.wildcards.compile(leaf, owner),
    );
  }

  /** Whether the core will have questions for XPath. */
  get usesXPath(): boolean {
    return this.hasAlternatives || !this.tests.isEmpty;
  }

  element(element: ElementDeclaration): Compiled {
    return (
      this.compiled.get(element) ?? this.defer(element, ElementRecord, (it) => this.writeElement(element, it))
    );
  }

  type(type: TypeDefinition): Compiled {
    const compiled = this.compiled.get(type);
    if (compiled) return compiled;
    if (type.kind === 'complexType')
      return this.defer(type, TypeRecord, (it) => this.writeComplexType(type, it));
    const { note } = this.simpleTypes.compile(type);
    return this.defer(type, TypeRecord, (it) => this.writeSimpleType(type, it), note);
  }

  attribute(source: AttributeUse | AttributeDeclaration): Compiled {
    let compiled = this.compiled.get(source);
    if (compiled) return compiled;
    const { name, type, position } = source.kind === 'attribute' ? source : source.declaration;
    const required = source.kind === 'attributeUse' && source.required;
    const simple = this.simpleTypes.compile(type);
    const fixed = fixedText(source.valueConstraint);
    const note = this.writer.note({
      kind: 'attribute',
      name,
      position: source.position ?? position,
      type: simple.note,
      fixed,
      ...this.namespacesOf(source.valueConstraint),
      required: required || undefined,
    });
    const address = this.writer.add(AttributeRecord, {
      note,
      name: this.names.name(name),
      type: simple.address,
      required: Number(required),
      value: this.value(source.valueConstraint),
      inheritable: Number(source.inheritable ?? false),
    });
    if (source.kind === 'attribute' && source.inheritable) this.hasInheritableGlobals = true;
    compiled = { address, note };
    this.compiled.set(source, compiled);
    return compiled;
  }

  /** For a component that has been compiled. */
  noteOf(component: ElementDeclaration | AttributeUse | TypeDefinition): number {
    return (
      component.kind === 'simpleType' ? this.simpleTypes.compile(component) : this.compiled.get(component)!
    ).note;
  }

  writeOutstanding(): void {
    for (const write of this.unwritten) write();
    this.unwritten.length = 0;
  }

  /** Writes all that is outstanding, and the record that leads to it. */
  finish(fields: Partial<Words<SchemaRecord>>): void {
    this.writeOutstanding();
    const anyText = this.simpleTypes.compile(anySimpleType).address;
    const isXsd11 = Number(this.version === '1.1');
    const hasAlternatives = Number(this.hasAlternatives);
    this.writer.fill(this.schema, SchemaRecord, {
      ...fields,
      ...this.names.finish(),
      anyText,
      isXsd11,
      hasAlternatives,
    });
  }

  private defer<T extends object>(
    component: object,
    record: RecordClass<T>,
    write: (compiled: Compiled) => void,
    note = this.writer.note(null),
  ): Compiled {
    const compiled = { address: this.writer.reserve(record), note };
    this.compiled.set(component, compiled);
    this.unwritten.push(() => write(compiled));
    return compiled;
  }

  private writeElement(element: ElementDeclaration, { address, note }: Compiled): void {
    const { name, substitutes, nillable, abstract, alternatives } = element;
    const type = this.type(element.type);
    if (alternatives) this.hasAlternatives = true;
    this.writer.notes[note] = {
      kind: 'element',
      name,
      position: element.position,
      type: type.note,
      fixed: fixedText(element.valueConstraint),
      ...this.namespacesOf(element.valueConstraint),
      abstract: abstract || undefined,
      nillable: nillable || undefined,
      substitutes: substitutes.length ? substitutes.map((substitute) => substitute.name) : undefined,
      alternatives: alternatives?.map((each) => ({
        test: this.tests.alternative(each),
        type: this.type(each.type).note,
      })),
    };
    this.writer.fill(address, ElementRecord, {
      note,
      name: this.names.name(name),
      type: type.address,
      flags: (nillable ? ElementFlag.Nillable : 0) | (abstract ? ElementFlag.Abstract : 0),
      blocked: blockedDerivations(element, element.type),
      value: this.value(element.valueConstraint),
      substitutes: substitutes.length
        ? this.writer.pairs(
            substitutes.map((member) => [this.names.name(member.name), this.element(member).address]),
          )
        : 0,
      scope: this.identity.scope(element.identityConstraints),
      alternatives: alternatives
        ? this.writer.list(alternatives.map((each) => this.alternative(element, each.type)))
        : 0,
    });
  }

  private alternative(element: ElementDeclaration, type: TypeDefinition): number {
    if (type === errorType) return this.writer.add(AlternativeRecord, {});
    return this.writer.add(AlternativeRecord, {
      type: this.type(type).address,
      blocked: blockedDerivations(element, type),
    });
  }

  private writeComplexType(type: ComplexType, { address, note }: Compiled): void {
    const { content } = type;
    const attributes = this.attributeSet(type.attributeUses);
    const model = this.models.compile(type);
    this.writer.notes[note] = {
      kind: 'complexType',
      name: type.name,
      position: type.position,
      attributes: attributes.notes,
      model,
      simple: content.kind === 'simple' ? this.simpleTypes.compile(content.type).note : undefined,
      mixed: (this.version === '1.1' && content.kind === 'mixed') || undefined,
      assertions: this.tests.assertions(type.assertions, 'assert'),
    };
    this.writer.fill(address, TypeRecord, {
      note,
      base: type.base ? this.type(type.base).address : 0,
      derivation: DERIVATIONS[type.derivation],
      flags:
        attributes.flags |
        (type.abstract ? TypeFlag.Abstract : 0) |
        (type.assertions ? TypeFlag.HasAssertions : 0) |
        (type.attributeWildcard && this.hasInheritableGlobals ? TypeFlag.HasInheritable : 0),
      content: CONTENTS[content.kind],
      simple: content.kind === 'simple' ? this.simpleTypes.compile(content.type).address : 0,
      model,
      attributes: attributes.list,
      requiredCount: attributes.requiredCount,
      attributeWildcard: type.attributeWildcard ? this.wildcards.compile(type.attributeWildcard) : 0,
    });
  }

  /** Types that add no attributes to their base's share its array, and so its records. */
  private attributeSet(uses: readonly AttributeUse[]): AttributeSet {
    let set = this.attributeSets.get(uses);
    if (set) return set;
    const attributes = uses.map((use) => this.attribute(use));
    const defaulted = uses.filter(({ required, valueConstraint }) => valueConstraint && !required);
    const hasIdOrReference = defaulted.some(
      ({ declaration }) => this.simpleTypes.compile(declaration.type).role !== Role.None,
    );
    set = {
      list: this.writer.list(attributes.map(({ address }) => address)),
      notes: attributes.map(({ note }) => note),
      requiredCount: uses.filter(({ required }) => required).length,
      flags:
        (defaulted.length ? TypeFlag.HasDefaults : 0) |
        (hasIdOrReference ? TypeFlag.HasReferringDefaults : 0) |
        (uses.some(({ inheritable }) => inheritable) ? TypeFlag.HasInheritable : 0),
    };
    this.attributeSets.set(uses, set);
    return set;
  }

  private writeSimpleType(type: SimpleType, { address, note }: Compiled): void {
    this.writer.fill(address, TypeRecord, {
      note,
      base: this.type(type.base).address,
      derivation: Derivation.Restriction,
      members: this.writer.optionalList(this.membersOf(type).map((member) => this.type(member).address)),
      content: Content.Simple,
      simple: this.simpleTypes.compile(type).address,
      attributes: this.noAttributes,
    });
  }

  /** The types that count as derived from this one although it is not their base. */
  private membersOf(type: SimpleType): readonly TypeDefinition[] {
    if (type === anyAtomicType)
      return builtInTypes().filter(
        (each) => each.kind === 'simpleType' && each.primitive && each.base === anySimpleType,
      );
    return this.version === '1.1' && isNarrowedUnion(type) ? [] : (type.memberTypes ?? []);
  }

  /** An assertion may read a default. */
  private namespacesOf(
    constraint: ValueConstraint | undefined,
  ): Pick<DeclarationNote, 'defaultNamespaces'> | undefined {
    const isNeeded = this.version === '1.1' && constraint && dependsOnNamespaces(constraint.type);
    return isNeeded ? { defaultNamespaces: [...constraint.namespaces] } : undefined;
  }

  private value(constraint: ValueConstraint | undefined): number {
    if (!constraint) return 0;
    return this.writer.add(ValueRecord, {
      text: this.writer.text(constraint.text),
      key: this.writer.text(this.keyOf(constraint)),
      fixed: Number(constraint.kind === 'fixed'),
    });
  }
}

function blockedDerivations(element: ElementDeclaration, type: TypeDefinition): number {
  const isBlocked = (derivation: keyof typeof DERIVATIONS) =>
    element.block.has(derivation) || (type.kind === 'complexType' && type.block.has(derivation));
  return (
    (isBlocked('extension') ? Derivation.Extension : 0) |
    (isBlocked('restriction') ? Derivation.Restriction : 0)
  );
}

function fixedText(constraint: ValueConstraint | undefined): string | undefined {
  return constraint?.kind === 'fixed' ? constraint.text : undefined;
}
