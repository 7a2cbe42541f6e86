/** What the classes of all packages have in common. */
import { homesOf, packagesOf, type Package } from '../../packages.js';
import { allElementsOf } from '../../plan/queries.js';
import type { Element, Field, GenerationContext, Identifier, RecordType, Type } from '../../toolkit.js';
import { foreignAttributesOf, foreignElementsOf } from './foreign.js';
import { layOut, type Layout } from './layout.js';
import { nameCompanions, type Companions } from './naming.js';

export class Library {
  readonly layout: Layout;
  readonly packages: Package[];
  readonly homes: ReadonlyMap<Identifier, Package>;
  readonly foreignElements: ReadonlySet<Element>;
  readonly foreignAttributes: ReadonlySet<Field>;
  readonly companions: ReadonlyMap<Field, Companions>;
  /** The classes and enums that have each name in XML. */
  readonly typesByLocalName = new Map<string, Type[]>();
  /** The runtime's types that printed files have named. */
  readonly usedRuntime = new Set<string>();
  /** The topmost classes of the families that have `IsNil`. */
  private readonly nillableFamilies = new Set<RecordType>();

  constructor(readonly context: GenerationContext) {
    const { plan } = context;
    this.layout = layOut(context);
    this.packages = packagesOf(context);
    this.homes = homesOf(this.packages);
    this.foreignElements = foreignElementsOf(plan.records);
    this.foreignAttributes = foreignAttributesOf(plan.records);
    this.companions = nameCompanions(plan.records);
    for (const type of [...plan.records, ...plan.values.filter(({ kind }) => kind === 'enum')]) {
      const name = type.xmlName?.localName;
      if (name) this.typesByLocalName.set(name, [...(this.typesByLocalName.get(name) ?? []), type]);
    }
    const roots = new Set(plan.roots);
    for (const element of allElementsOf(plan)) {
      const { type, nillable } = element;
      if (nillable && type.kind === 'record' && (roots.has(element) || keepsDataWhenNil(type)))
        this.nillableFamilies.add(topOf(type));
    }
  }

  hasIsNil(record: RecordType): boolean {
    return record.soapArray !== undefined || this.nillableFamilies.has(topOf(record));
  }
}

function topOf(record: RecordType): RecordType {
  while (record.base) record = record.base;
  return record;
}

/** A nil element of this type may have attributes, or an `xsi:type`. */
function keepsDataWhenNil(record: RecordType): boolean {
  return (
    record.abstract ||
    record.derived.length > 0 ||
    record.fields.some(({ kind }) => kind === 'attribute' || kind === 'anyAttribute')
  );
}
