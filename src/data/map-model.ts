/** Derives the mapping from the model. */
import { anyType } from '../model/builtins.js';
import type {
  AttributeUse,
  ElementDeclaration,
  ModelGroup,
  SchemaModel,
  SimpleType,
  Term,
  TypeDefinition,
} from '../model/components.js';
import type { NamespaceContext } from '../model/names.js';
import { isModelGroup } from '../model/particles.js';
import type { Envelopes } from '../model/soap.js';
import { mapEnvelopes } from './map-envelopes.js';
import type { AtomMapping, DataMapping, FieldMapping, TypeMapping } from './mapping.js';
import {
  formOf,
  soapArrayOf,
  rootKeysOf,
  shapeOf,
  typeKeysOf,
  valueShapeOf,
  type AtomShape,
  type ChildField,
} from './shape/index.js';

export interface MappingSources {
  model: SchemaModel;
  noteOf: (component: ElementDeclaration | AttributeUse | TypeDefinition) => number;
  accepts: (type: SimpleType, text: string) => boolean;
  /** The prefixes of each schema document, the entry's first. */
  prefixes: readonly NamespaceContext[];
  envelopes?: Envelopes;
}

export function mapModel(sources: MappingSources): DataMapping {
  const mapping = new Mapper(sources).finish();
  if (sources.envelopes) mapEnvelopes(mapping, sources.envelopes, sources.noteOf);
  return mapping;
}

class Mapper {
  private readonly typeKeys: Map<TypeDefinition, string>;
  /** Grows while it is walked, as types lead to other types. */
  private readonly types: Set<TypeDefinition>;
  private readonly elements: DataMapping['elements'] = {};
  private readonly defaultValues: DataMapping['defaultValues'] = {};
  private readonly groups = new Set<ModelGroup>();
  private hasUnqualifiedElements = false;
  private checksArrayItems: true | undefined;

  constructor(private readonly sources: MappingSources) {
    this.typeKeys = typeKeysOf(sources.model);
    this.types = new Set(this.typeKeys.keys());
  }

  finish(): DataMapping {
    const { sources, elements, defaultValues } = this;
    for (const element of sources.model.elements.values()) this.element(element);
    for (const attribute of sources.model.attributes.values()) this.type(attribute.type);
    const types: DataMapping['types'] = {};
    const mapNewTypes = () => {
      for (const type of this.types) types[sources.noteOf(type)] ??= this.mapType(type);
    };
    mapNewTypes();
    // A fault's unqualified elements have no bearing on other documents.
    const { hasUnqualifiedElements } = this;
    for (const envelope of sources.envelopes?.elements ?? []) this.element(envelope);
    if (sources.envelopes) mapNewTypes();
    return {
      elements,
      types,
      defaultValues,
      roots: [...rootKeysOf(sources.model)].map(([element, key]) => [key, this.element(element)]),
      anyType: this.type(anyType),
      prefixes: preferredPrefixes(sources.prefixes),
      hasUnqualifiedElements,
      checksArrayItems: this.checksArrayItems,
      inheritable: orNone(
        [...sources.model.attributes.values()].filter((it) => it.inheritable).map(({ name }) => name),
      ),
    };
  }

  private type(type: TypeDefinition): number {
    this.types.add(type);
    return this.sources.noteOf(type);
  }

  private element(element: ElementDeclaration): number {
    const note = this.sources.noteOf(element);
    if (this.elements[note]) return note;
    const { type } = element;
    this.elements[note] = formOf(element);
    this.hasUnqualifiedElements ||= element.name.namespace === '';
    this.type(type);
    for (const alternative of element.alternatives ?? []) this.type(alternative.type);
    this.defaultValue(note, element, type.kind === 'complexType' && type.content.kind === 'mixed');
    return note;
  }

  private attribute(use: AttributeUse): void {
    this.type(use.declaration.type);
    this.defaultValue(this.sources.noteOf(use), use, false);
  }

  private defaultValue(
    note: number,
    { valueConstraint }: ElementDeclaration | AttributeUse,
    mixed: boolean,
  ): void {
    if (!valueConstraint) return;
    const { text, type, namespaces } = valueConstraint;
    const { atoms, items } = valueShapeOf(type);
    const hasQNames = [...atoms, ...items].some(({ kind }) => kind === 'QName');
    if (mixed || hasQNames) this.defaultValues[note] = { text, prefixes: hasQNames ? [...namespaces] : [] };
  }

  private mapType(type: TypeDefinition): TypeMapping {
    const common = { key: this.typeKeys.get(type), base: this.namedBase(type) };
    if (type.kind === 'simpleType') {
      const { atoms, items } = valueShapeOf(type);
      const mapping = (atom: AtomShape): AtomMapping => [this.type(atom.type), atom.kind];
      return {
        ...common,
        atoms: atoms.map(mapping),
        items: items.map(mapping),
        spellings: this.spellings(type),
      };
    }
    const { content, attributeUses } = type;
    for (const use of attributeUses) this.attribute(use);
    if ('particle' in content) this.visit(content.particle.term);
    const { noteOf } = this.sources;
    const soapArray = soapArrayOf(type);
    if (soapArray?.anyName) this.checksArrayItems = true;
    let fields: FieldMapping[] | undefined;
    // A document uses few of a large schema's types, so shapes wait until they are read, or turned into JSON.
    return {
      ...common,
      value: content.kind === 'simple' ? this.type(content.type) : undefined,
      soapArray: soapArray && [noteOf(soapArray.use), soapArray.arrayType],
      get attributes(): TypeMapping['attributes'] {
        return shapeOf(type).attributes.map(({ key, use }) => [key, noteOf(use)]);
      },
      get implied(): TypeMapping['implied'] {
        const implied = shapeOf(type).attributes.filter(({ use }) => isImplied(use));
        return orNone(implied.map(({ key, use }) => [key, use.valueConstraint!.text]));
      },
      get inheritable(): TypeMapping['inheritable'] {
        const inheritable = shapeOf(type).attributes.filter(({ use }) => use.inheritable);
        return orNone(
          inheritable.map(({ key, use }) => (use.valueConstraint ? [key, use.valueConstraint.text] : [key])),
        );
      },
      get looseOrder() {
        return shapeOf(type).looseOrder;
      },
      get fields() {
        return (fields ??= shapeOf(type).children.map((field) => mapField(field, noteOf)));
      },
    };
  }

  private visit(term: Term): void {
    if (term.kind === 'element') this.element(term);
    if (!isModelGroup(term) || this.groups.has(term)) return;
    this.groups.add(term);
    for (const particle of term.particles) this.visit(particle.term);
  }

  private namedBase({ base }: TypeDefinition): number | undefined {
    while (base && !this.typeKeys.has(base)) base = base.base;
    return base && this.type(base);
  }

  private spellings(type: SimpleType): TypeMapping['spellings'] {
    if (type.primitive !== 'boolean' || !type.facets.pattern) return undefined;
    const spell = (word: string, digit: string) => (this.sources.accepts(type, word) ? word : digit);
    return [spell('false', '0'), spell('true', '1')];
  }
}

function mapField(field: ChildField, noteOf: MappingSources['noteOf']): FieldMapping {
  const common = {
    key: field.key,
    ordinals: field.leaves.map(({ ordinal }) => ordinal),
    repeats: field.repeats || undefined,
  };
  if (field.kind === 'element') return { ...common, element: noteOf(field.element) };
  return {
    ...common,
    members: field.members.map(({ $name, elements }) => [$name, noteOf(elements[0]!)]),
    wildcards: field.wildcards.map(({ except, namespaces, processContents }) => ({
      except,
      namespaces,
      skip: processContents === 'skip',
    })),
    mixed: field.mixed || undefined,
  };
}

const orNone = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);

const isImplied = ({ required, valueConstraint }: AttributeUse) =>
  required && valueConstraint?.kind === 'fixed';

function preferredPrefixes(documents: readonly NamespaceContext[]): DataMapping['prefixes'] {
  const preferred = new Map<string, string>();
  for (const prefixes of documents) {
    for (const [prefix, namespace] of prefixes) {
      if (prefix && !preferred.has(namespace)) preferred.set(namespace, prefix);
    }
  }
  return [...preferred];
}
