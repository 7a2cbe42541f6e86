/** The mapping and the notes, joined into objects that point at each other. Each is made when it is first met. */
import { clarkName, parseClarkName, type QName } from '../model/names.js';
import type { DeclarationNote, SchemaNotes, SimpleTypeNote } from '../model/notes.js';
import type {
  AtomMapping,
  DataMapping,
  FieldMapping,
  DefaultValue,
  TypeMapping,
  WildcardMapping,
} from './mapping.js';
import type { LooseOrder } from './shape/index.js';
import type { ValueKind } from './values.js';

export interface LinkedElement {
  /** Zero if it has no declaration. */
  readonly note: number;
  readonly name: QName;
  readonly clarkName: string;
  /** The note of its declared type. */
  readonly type: number;
  /** The types of its alternatives. */
  readonly alternatives: readonly number[] | undefined;
  readonly bare: boolean;
  readonly soapArray: boolean;
  readonly nilIsNull: boolean;
  readonly defaultValue: DefaultValue | undefined;
}

export interface LinkedAttribute {
  readonly kind: 'attribute';
  readonly key: string;
  readonly name: QName;
  readonly value: LinkedValue;
  readonly defaultValue: DefaultValue | undefined;
}

export interface LinkedField {
  readonly kind: 'field';
  readonly key: string;
  /** Its place among the fields of its type. */
  readonly position: number;
  readonly repeats: boolean;
  /** Undefined where it holds tagged elements. */
  readonly element: LinkedElement | undefined;
  readonly tags: Tags | undefined;
}

/** A SOAP-encoded array. */
export interface LinkedSoapArray {
  readonly items: LinkedField;
  readonly attribute: LinkedAttribute;
  /** What that attribute is unless the data says otherwise. */
  readonly arrayType: string;
}

export interface Tags {
  readonly elements: ReadonlyMap<string, LinkedElement>;
  /** The `$name` for each Clark name. */
  readonly names: ReadonlyMap<string, string>;
  readonly wildcards: readonly WildcardMapping[];
  readonly mixed: boolean;
}

export interface LinkedValue {
  readonly type: number;
  /** Undefined for a list or a union. */
  readonly kind: ValueKind | undefined;
  readonly atoms: readonly AtomMapping[];
  readonly items: readonly AtomMapping[];
}

/**
 * A constructor whose objects are as plain as `{}`. With one for each type, the engine learns how much room they
 * need, which makes decoding a fifth faster.
 */
function plainConstructor(): new () => Record<string, unknown> {
  function Data(): void {}
  Data.prototype = Object.prototype;
  return Data as unknown as new () => Record<string, unknown>;
}

export class LinkedType {
  readonly attributes = new Map<number, LinkedAttribute>();
  readonly byKey = new Map<string, LinkedAttribute | LinkedField>();
  /** The attributes that are required and fixed, each with its value as the schema writes it. */
  readonly implied: { attribute: LinkedAttribute; text: string }[] = [];
  /** The field for each leaf particle, by its ordinal. A substitution group has several, by Clark name. */
  readonly byOrdinal: (LinkedField | Map<string, LinkedField> | undefined)[] = [];
  readonly arrays: LinkedField[] = [];
  readonly Data = plainConstructor();
  /** The field of mixed content. */
  mixed: LinkedField | undefined = undefined;
  soapArray: LinkedSoapArray | undefined = undefined;
  looseOrder: LooseOrder | undefined = undefined;
  /** For a SOAP header, body or detail: the notes of its local elements, by key. */
  entries: ReadonlyMap<string, number> | undefined = undefined;

  constructor(
    readonly note: number,
    /** Its `$type`. */
    readonly key: string | undefined,
    readonly value: LinkedValue | undefined,
    readonly untyped: boolean,
  ) {}

  addField(field: LinkedField, ordinals: readonly number[]): void {
    this.byKey.set(field.key, field);
    if (field.repeats) this.arrays.push(field);
    if (field.tags?.mixed) this.mixed = field;
    for (const ordinal of ordinals) {
      const known = this.byOrdinal[ordinal];
      if (!known) {
        this.byOrdinal[ordinal] = field;
        continue;
      }
      const byName = known instanceof Map ? known : new Map([[known.element!.clarkName, known]]);
      byName.set(field.element!.clarkName, field);
      this.byOrdinal[ordinal] = byName;
    }
  }
}

export class LinkedMapping {
  private readonly elements: (LinkedElement | undefined)[];
  private readonly types: (LinkedType | undefined)[];
  private readonly typesByName = new Map<string, number>();
  private readonly globals = new Map<string, number>();
  readonly roots: ReadonlyMap<string, number>;
  readonly rootKeys: ReadonlyMap<number, string>;
  readonly prefixes: ReadonlyMap<string, string>;

  constructor(
    /** The mapping as plain data, before linking. */
    readonly plain: DataMapping,
    readonly notes: SchemaNotes['components'],
  ) {
    this.elements = notes.map(() => undefined);
    this.types = notes.map(() => undefined);
    this.roots = new Map(plain.roots);
    this.rootKeys = new Map(plain.roots.map(([key, note]) => [note, key]));
    this.prefixes = new Map(plain.prefixes);
    for (const [, note] of plain.roots) this.globals.set(clarkName(this.declaration(note).name), note);
  }

  declaration(note: number): DeclarationNote {
    return this.notes[note] as DeclarationNote;
  }

  element(note: number): LinkedElement {
    return (this.elements[note] ??= this.linkElement(note));
  }

  /** A root that has a type and no declaration. */
  elementOfType(name: QName, type: number): LinkedElement {
    const { atoms, key, soapArray } = this.plain.types[type]!;
    return {
      note: 0,
      name,
      clarkName: clarkName(name),
      type,
      alternatives: undefined,
      bare: atoms !== undefined && key !== 'xs:anySimpleType',
      soapArray: soapArray !== undefined,
      nilIsNull: false,
      defaultValue: undefined,
    };
  }

  globalElement(name: QName): LinkedElement | undefined {
    const note = this.globals.get(clarkName(name));
    return note === undefined ? undefined : this.element(note);
  }

  /** The core's own type for skipped content has no mapping, and is as untyped as `xs:anyType`. */
  type(note: number): LinkedType {
    const { types, anyType } = this.plain;
    return (this.types[note] ??= types[note] ? this.linkType(note, types[note]) : this.type(anyType));
  }

  typeName(note: number): QName {
    return (this.notes[note] as SimpleTypeNote).name!;
  }

  /** The note of the type with this `$type` or Clark name. */
  findType(name: string): number | undefined {
    if (this.typesByName.size === 0) {
      for (const [index, { key }] of Object.entries(this.plain.types)) {
        if (key === undefined) continue;
        const { namespace, localName } = this.typeName(Number(index));
        this.typesByName.set(key, Number(index)).set(`{${namespace}}${localName}`, Number(index));
      }
    }
    return this.typesByName.get(name);
  }

  /** As `findType`, for a name in an option. */
  requireType(name: string): number {
    const note = this.findType(name) ?? this.findType(`xs:${name}`);
    if (note === undefined) throw new RangeError(`The schema has no type '${name}'.`);
    return note;
  }

  /** The type and its named ancestors. */
  *ancestry(note: number): Generator<number> {
    for (let step: number | undefined = note; step; step = this.plain.types[step]?.base) yield step;
  }

  private linkElement(note: number): LinkedElement {
    const { name, type, alternatives } = this.declaration(note);
    const { bare = false, soapArray = false, nil } = this.plain.elements[note] ?? {};
    const defaultValue = this.plain.defaultValues[note];
    return {
      note,
      name,
      clarkName: clarkName(name),
      type,
      alternatives: alternatives?.map((alternative) => alternative.type),
      bare,
      soapArray,
      nilIsNull: nil === 'null',
      defaultValue,
    };
  }

  private linkType(note: number, mapping: TypeMapping): LinkedType {
    const { atoms, items = [] } = mapping;
    const kind = atoms?.[0]?.[0] === note ? atoms[0][1] : undefined;
    const content = mapping.value === undefined ? undefined : this.type(mapping.value).value;
    const value = atoms ? { type: note, kind, atoms, items } : content;
    const type = new LinkedType(note, mapping.key, value, note === this.plain.anyType);
    for (const [key, index] of mapping.attributes ?? []) {
      const declaration = this.declaration(index);
      const attribute: LinkedAttribute = {
        kind: 'attribute',
        key,
        name: declaration.name,
        value: this.type(declaration.type).value!,
        defaultValue: this.plain.defaultValues[index],
      };
      type.attributes.set(index, attribute);
      type.byKey.set(key, attribute);
    }
    for (const [key, text] of mapping.implied ?? []) {
      type.implied.push({ attribute: type.byKey.get(key) as LinkedAttribute, text });
    }
    mapping.fields?.forEach((field, position) =>
      type.addField(this.linkField(field, position), field.ordinals),
    );
    type.looseOrder = mapping.looseOrder;
    if (mapping.entries) type.entries = new Map(mapping.entries);
    if (mapping.soapArray) {
      const [attribute, arrayType] = mapping.soapArray;
      type.soapArray = { items: type.arrays[0]!, attribute: type.attributes.get(attribute)!, arrayType };
    }
    return type;
  }

  private linkField(mapping: FieldMapping, position: number): LinkedField {
    const { key, repeats = false, members = [], wildcards = [], mixed = false } = mapping;
    if (mapping.element) return newField(key, position, repeats, this.element(mapping.element));
    const elements = new Map(members.map(([$name, note]) => [$name, this.element(note)]));
    const names = new Map([...elements].map(([$name, element]) => [element.clarkName, $name]));
    return newField(key, position, repeats, undefined, { elements, names, wildcards, mixed });
  }
}

export function newField(
  key: string,
  position: number,
  repeats: boolean,
  element?: LinkedElement,
  tags?: Tags,
): LinkedField {
  return { kind: 'field', key, position, repeats, element, tags };
}

/** A test for names, from `{namespace}name` or from a local name in any namespace. */
export function nameTest(wanted: string): (name: QName) => boolean {
  const { namespace, localName } = parseClarkName(wanted);
  const anywhere = localName === wanted;
  return (name) => name.localName === localName && (anywhere || name.namespace === namespace);
}
