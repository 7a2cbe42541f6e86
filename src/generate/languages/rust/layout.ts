/** The Rust type of everything: what is boxed, what is wrapped, and which variant is the default. */
import { allElementsOf } from '../../plan/queries.js';
import { code, constantCase, raw, Scope } from '../../toolkit.js';
import type {
  Choice,
  Code,
  Element,
  EnumType,
  Field,
  Identifier,
  GenerationContext,
  Plan,
  RecordType,
  ValueType,
} from '../../toolkit.js';
import { choiceEnum, familyEnum, type Enum, type Variant } from './enums.js';
import { isDeclared, isStoredAsText, SCALARS } from './scalars.js';
import { naming } from './naming.js';

/** A struct with more values than this is boxed, or those of a schema like UBL would outgrow the stack. */
const MAX_INLINE_VALUES = 12;

export const hasPreset = (it: { default?: string; fixed?: string }): boolean =>
  (it.fixed ?? it.default) !== undefined;

export class Layout {
  readonly choices: ReadonlyMap<Choice, Enum>;
  readonly families: ReadonlyMap<RecordType, Enum>;
  /** For tolerant readers: the variant of each enumeration for the values that it lacks. */
  readonly unlisted = new Map<EnumType, Identifier>();
  /** Records whose simple content some element gives a default. */
  private readonly defaulted = new Set<RecordType>();
  private readonly weights = new Map<RecordType, number>();
  /** The records whose `Default` does not recurse for ever, and for each enum a variant whose `Default` does not. */
  private readonly finite = new Set<RecordType>();
  private readonly defaults = new Map<Enum, Variant>();
  /** Required fields that no finite value can fill. */
  private readonly unfillable = new Set<Field>();
  private readonly descriptions = new Map<Enum, Identifier>();
  private readonly descriptionScope = new Scope(naming);

  constructor({ plan, options }: GenerationContext) {
    for (const type of options.tolerant ? plan.values : []) {
      if (type.kind !== 'enum' || !isDeclared(type)) continue;
      const names = new Scope(naming);
      for (const { name } of type.members) names.hold(name);
      this.unlisted.set(type, names.claim('Unlisted'));
    }
    this.choices = new Map(plan.choices.map((choice) => [choice, choiceEnum(choice)]));
    this.families = new Map(plan.records.filter((it) => it.familyName).map((it) => [it, familyEnum(it)]));
    for (const { type } of allElementsOf(plan).filter(hasPreset)) {
      if (type.kind === 'record') for (const record of [type, ...type.derived]) this.defaulted.add(record);
    }
    this.findDefaults(plan.records);
    for (const field of plan.records.flatMap(({ ownFields }) => ownFields))
      if (!this.isFinite(field)) this.unfillable.add(field);
    for (const record of plan.records) this.weightOf(record);
  }

  /** The static that describes an enum's variants. No other name has two underscores in a row. */
  variantsOf(type: Enum): Code {
    const { text, qualifier } = type.name;
    if (!this.descriptions.has(type))
      this.descriptions.set(type, this.descriptionScope.claim(`${constantCase(text)}__VARIANTS`));
    return code`${qualifier && code`${qualifier}binding::`}${this.descriptions.get(type)}`;
  }

  /** The enums of one package, but for its roots and unions. */
  enumsOf({ records, choices }: Plan): Enum[] {
    return [
      ...records.flatMap((it) => this.families.get(it) ?? []),
      ...choices.map((it) => this.choices.get(it)!),
    ];
  }

  defaultOf(type: Enum): Variant {
    return this.defaults.get(type) ?? type.variants[0]!;
  }

  cardinalityOf(field: Field): Field['cardinality'] {
    if (field.kind === 'choice' && field.choice.mixed) return 'many';
    return this.unfillable.has(field) ? 'optional' : field.cardinality;
  }

  fieldType(owner: RecordType, field: Field): Code {
    const item = this.itemType(owner, field);
    return { one: item, optional: code`Option<${item}>`, many: code`Vec<${item}>` }[
      this.cardinalityOf(field)
    ];
  }

  itemType(owner: RecordType, field: Field): Code {
    switch (field.kind) {
      case 'attribute':
        return valueType(field.type);
      case 'text':
        return this.defaulted.has(owner)
          ? code`xsd::Defaulted<${valueType(field.type)}>`
          : valueType(field.type);
      case 'element':
        return elementType(field.element, this.isBoxed(field));
      case 'choice':
        return field.choice.name;
      case 'any':
        return code`xsd::AnyElement`;
      case 'anyAttribute':
        return code`xsd::AnyAttribute`;
    }
  }

  /** Enums box their structs, which keeps them small and breaks every cycle through them. */
  variantType(variant: Variant): Code {
    switch (variant.kind) {
      case 'element':
        return elementType(variant.element, true);
      case 'record':
        return code`Box<${variant.record.name}>`;
      case 'value':
        return valueType(variant.value);
      case 'any':
        return code`Box<xsd::AnyElement>`;
      case 'text':
        return code`String`;
    }
  }

  private isBoxed(field: Field): boolean {
    const record = field.cardinality === 'many' ? undefined : plainRecordOf(field);
    return record !== undefined && (field.recursive || this.weightOf(record) > MAX_INLINE_VALUES);
  }

  private weightOf(record: RecordType): number {
    let weight = this.weights.get(record);
    if (weight !== undefined) return weight;
    weight = 0;
    for (const field of record.fields) {
      const held = field.cardinality === 'many' || this.isBoxed(field) ? undefined : plainRecordOf(field);
      weight += held ? this.weightOf(held) : 1;
    }
    this.weights.set(record, weight);
    return weight;
  }

  private findDefaults(records: RecordType[]): void {
    const enums = [...this.families.values(), ...this.choices.values()];
    const ends = (variant: Variant) =>
      variant.kind === 'record'
        ? this.finite.has(variant.record)
        : variant.kind !== 'element' || this.isFiniteElement(variant.element);
    for (let known = -1; known < this.finite.size + this.defaults.size;) {
      known = this.finite.size + this.defaults.size;
      for (const record of records)
        if (record.fields.every((it) => this.isFinite(it))) this.finite.add(record);
      for (const type of enums) {
        const variant = this.defaults.get(type) ?? type.variants.find(ends);
        if (variant) this.defaults.set(type, variant);
      }
    }
  }

  private isFinite(field: Field): boolean {
    if (this.cardinalityOf(field) !== 'one') return true;
    if (field.kind === 'choice') return this.defaults.has(this.choices.get(field.choice)!);
    return field.kind !== 'element' || this.isFiniteElement(field.element);
  }

  private isFiniteElement({ type }: Element): boolean {
    if (type.kind !== 'record') return true;
    return type.familyName ? this.defaults.has(this.families.get(type)!) : this.finite.has(type);
  }
}

function plainRecordOf(field: Field): RecordType | undefined {
  const type = field.kind === 'element' ? field.element.type : undefined;
  return type?.kind === 'record' && !type.familyName ? type : undefined;
}

function elementType(element: Element, isBoxed: boolean): Code {
  const { type, nillable } = element;
  const boxed = (name: Code) => (isBoxed ? code`Box<${name}>` : name);
  if (type.kind === 'any') return boxed(code`xsd::AnyElement`);
  if (type.kind === 'record') {
    const record = type.familyName ?? boxed(type.name);
    return nillable ? code`xsd::NillableRecord<${record}>` : record;
  }
  const value = hasPreset(element) ? code`xsd::Defaulted<${valueType(type)}>` : valueType(type);
  return nillable ? code`xsd::Nillable<${value}>` : value;
}

export const valueType = (value: ValueType): Code => (value.builtIn ? storageOf(value) : value.name);

/** What a simple type that is not an enum is an alias of. */
export function storageOf(value: ValueType): Code {
  if (value.mapping) return raw(value.mapping.type);
  if (isStoredAsText(value)) return code`String`;
  if (value.kind === 'list') return code`Vec<${valueType(value.item)}>`;
  return value.kind === 'scalar' ? raw(SCALARS[value.scalar][0]) : value.name;
}
