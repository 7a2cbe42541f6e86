/** Elements and types, read back from the tables, since a cache, a thread or a bundle has no model to ask. */
import {
  Content,
  ElementRecord,
  NameRecord,
  ParticleRecord,
  SchemaRecord,
  TABLES_ADDRESS,
  Term,
  TypeRecord,
} from '../../../assembly/layout/tables.js';
import { readRecord, type RecordClass, type Words } from '../../../bindings/records.js';
import { memoize } from '../../diagnostics/memoize.js';
import { clarkName, type QName } from '../../model/names.js';
import type { CompiledSchema, ComplexTypeNote, DeclarationNote, SimpleTypeNote } from '../../model/notes.js';

export interface TableElement {
  readonly address: number;
  readonly note: number;
  readonly name: QName;
  readonly abstract: boolean;
  /** The address of its type. */
  readonly type: number;
}

export interface TableType {
  readonly address: number;
  readonly note: number;
  readonly name: QName | undefined;
  /** Its own address, and those of its ancestors. */
  readonly ancestry: readonly number[];
  readonly content: Content;
  readonly attributes: readonly QName[];
  /** The elements of its content model in their order, each followed by its substitutes. */
  readonly children: TableElement[];
  hasWildcard: boolean;
  /** It has a group that may occur more than once. */
  hasRepeatedGroup: boolean;
}

export class Declarations {
  /** The addresses of two types of the core's own. */
  readonly anyType: number;
  readonly skipType: number;
  /** By Clark name. */
  readonly globalElements = new Map<string, TableElement>();
  readonly namedTypes = new Map<string, number>();
  private readonly words: Uint32Array;
  private readonly types = new Map<number, TableType>();

  constructor(private readonly compiled: CompiledSchema) {
    // A copy, since the bytes from a cache need not be aligned.
    this.words = new Uint32Array(new Uint8Array(compiled.tables).buffer);
    const schema = this.record(TABLES_ADDRESS, SchemaRecord);
    this.anyType = schema.anyType;
    this.skipType = schema.skipType;
    for (const address of this.list(schema.names)) {
      const { element, type } = this.record(address, NameRecord);
      const global = element && this.element(element);
      if (global) this.globalElements.set(clarkName(global.name), global);
      if (type) this.namedTypes.set(clarkName(this.typeNote(this.record(type, TypeRecord).note).name!), type);
    }
  }

  element(address: number): TableElement {
    const { note, type } = this.record(address, ElementRecord);
    const { name, abstract = false } = this.declarationNote(note);
    return { address, note, name, abstract, type };
  }

  type(address: number): TableType {
    if (!this.types.has(address)) this.types.set(address, this.readType(address));
    return this.types.get(address)!;
  }

  private readType(address: number): TableType {
    const { note, content, model } = this.record(address, TypeRecord);
    const described = this.typeNote(note);
    const attributes = described.kind === 'complexType' ? described.attributes : [];
    const ancestry = [];
    for (let step = address; step; step = this.record(step, TypeRecord).base) ancestry.push(step);
    const type: TableType = {
      address,
      note,
      name: described.name,
      ancestry,
      content,
      attributes: attributes.map((attribute) => this.declarationNote(attribute).name),
      children: [],
      hasWildcard: false,
      hasRepeatedGroup: false,
    };
    if (model) this.readParticles(this.record(model, ParticleRecord).target, type);
    return type;
  }

  private readParticles(first: number, type: TableType): void {
    for (let address = first; address;) {
      const particle = this.record(address, ParticleRecord);
      const term: Term = particle.term;
      if (term === Term.Element) {
        this.addChild(particle.target, type);
      } else if (term === Term.Wildcard) {
        type.hasWildcard = true;
      } else {
        type.hasRepeatedGroup ||= particle.maxOccurs > 1;
        this.readParticles(particle.target, type);
      }
      address = particle.next;
    }
  }

  private addChild(address: number, { children }: TableType): void {
    children.push(this.element(address));
    const pairs = this.list(this.record(address, ElementRecord).substitutes);
    for (let index = 1; index < pairs.length; index += 2) children.push(this.element(pairs[index]!));
  }

  private declarationNote(index: number): DeclarationNote {
    return this.compiled.notes.components[index] as DeclarationNote;
  }

  private typeNote(index: number): ComplexTypeNote | SimpleTypeNote {
    return this.compiled.notes.components[index] as ComplexTypeNote | SimpleTypeNote;
  }

  private record<T extends object>(address: number, record: RecordClass<T>): Words<T> {
    return readRecord(this.words, address - TABLES_ADDRESS, record);
  }

  private list(address: number): Uint32Array {
    if (!address) return new Uint32Array();
    const start = (address - TABLES_ADDRESS) >>> 2;
    return this.words.subarray(start + 1, start + 1 + this.words[start]!);
  }
}

export const declarationsOf = memoize((compiled: CompiledSchema) => new Declarations(compiled));
