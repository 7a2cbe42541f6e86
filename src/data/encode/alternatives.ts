/**
 * The type that an element's alternatives will select once its data is written. The tests read attributes, but
 * which keys are attributes, and how their values are spelled, depends on the type. So each type is tried in turn,
 * until the attributes that it would write select that same type.
 */
import { parseClarkName, type QName } from '../../model/names.js';
import type { Candidate } from '../../validate/assertions/support.js';
import type { Converter } from '../conversions.js';
import type { LinkedAttribute, LinkedElement, LinkedMapping, LinkedType } from '../linked-mapping.js';
import type { Place } from './places.js';
import { isPrimitive, ShapeError, type DataObject } from './shape-errors.js';
import { ValueWriter } from './value-writer.js';

/** The index of the first of an element's alternatives that applies, or else their count. */
export type AlternativeTest = (element: number, candidate: Candidate) => number;

type Attributes = readonly (readonly [name: QName, text: string])[];

/** An element that is being written. */
interface Ancestor {
  readonly object: DataObject;
  readonly type: LinkedType;
  readonly place: Place;
  readonly skipped: boolean;
}

export class TypeSelector {
  private readonly values: ValueWriter;
  /** What the children of an open element inherit. */
  private readonly passedOn = new WeakMap<Ancestor, Attributes>();
  /** For the names among the values of one candidate. */
  private readonly prefixes = new Map<string, string>();

  constructor(
    private readonly mapping: LinkedMapping,
    private readonly test: AlternativeTest,
    converter: Converter | undefined,
  ) {
    this.values = new ValueWriter(mapping, converter, (namespace) => this.prefixOf(namespace));
  }

  select(
    element: LinkedElement,
    object: DataObject,
    place: Place,
    ancestors: readonly Ancestor[],
  ): LinkedType {
    const { note, name, alternatives } = element;
    const types = [...alternatives!, element.type].map((type) => this.mapping.type(type));
    const inherited = this.inheritedIn(ancestors);
    const namespaces = () => new Map([...this.prefixes].map(([namespace, prefix]) => [prefix, namespace]));
    const selectedUnder = (type: LinkedType) => {
      const attributes = overlay(inherited, this.attributesOf(object, type, place));
      return types[this.test(note, { name, attributes, namespaces })]!;
    };
    const unknownKeys = (type: LinkedType) =>
      Object.keys(object).filter((key) => key[0] !== '$' && object[key] !== undefined && !type.byKey.has(key))
        .length;
    // If no type has all the keys, the one that comes nearest gives the most helpful error.
    const nearestFirst = [...new Set(types)].sort((a, b) => unknownKeys(a) - unknownKeys(b));
    const fewest = unknownKeys(nearestFirst[0]!);
    const found = nearestFirst.find((type) => unknownKeys(type) === fewest && selectedUnder(type) === type);
    const selected = found ?? selectedUnder(nearestFirst[0]!);
    // `xs:error` has no attributes to write. Validation will say which alternative forbids the element.
    return selected.key === 'xs:error' ? nearestFirst[0]! : selected;
  }

  private inheritedIn(ancestors: readonly Ancestor[]): Attributes {
    const known = ancestors.findLastIndex((ancestor) => this.passedOn.has(ancestor));
    let inherited = known < 0 ? [] : this.passedOn.get(ancestors[known]!)!;
    for (const ancestor of ancestors.slice(known + 1)) {
      inherited = overlay(inherited, this.inheritableOf(ancestor));
      this.passedOn.set(ancestor, inherited);
    }
    return inherited;
  }

  private inheritableOf({ object, type, place, skipped }: Ancestor): Attributes {
    const { types, inheritable = [] } = this.mapping.plain;
    const listed = (types[type.note]!.inheritable ?? []).flatMap(([key, preset]) =>
      this.listed(object, type, key, place, preset),
    );
    const isInheritable = ([name]: Attributes[number]) => inheritable.some((other) => sameName(name, other));
    return skipped ? [] : [...listed, ...unlistedOf(object).filter(isInheritable)];
  }

  private attributesOf(object: DataObject, type: LinkedType, place: Place): Attributes {
    const listed = [...type.attributes.values()].flatMap(({ key }) => {
      const implied = type.implied.find(({ attribute }) => attribute.key === key);
      return this.listed(object, type, key, place, implied?.text);
    });
    return [...listed, ...unlistedOf(object)];
  }

  /** `preset` is its text if the data lacks it. */
  private listed(
    object: DataObject,
    type: LinkedType,
    key: string,
    place: Place,
    preset: string | undefined,
  ): Attributes {
    const { name, value } = type.byKey.get(key) as LinkedAttribute;
    if (!Object.hasOwn(object, key) || object[key] === undefined)
      return preset === undefined ? [] : [[name, preset]];
    try {
      return [[name, this.values.print(value, object[key], place, key)]];
    } catch (error) {
      // Under the type that is selected in the end, writing it reports this.
      if (error instanceof ShapeError) return isPrimitive(object[key]) ? [[name, String(object[key])]] : [];
      throw error;
    }
  }

  private prefixOf(namespace: string): string {
    if (namespace && !this.prefixes.has(namespace)) this.prefixes.set(namespace, `n${this.prefixes.size}`);
    return this.prefixes.get(namespace) ?? '';
  }
}

function unlistedOf({ $attributes }: DataObject): Attributes {
  return Object.entries($attributes ?? {}).flatMap(([key, value]): Attributes =>
    typeof value === 'string' ? [[parseClarkName(key), value]] : [],
  );
}

/** An inner attribute hides an outer one of the same name. */
function overlay(outer: Attributes, inner: Attributes): Attributes {
  return [...outer.filter(([name]) => !inner.some(([other]) => sameName(name, other))), ...inner];
}

function sameName(a: QName, b: QName): boolean {
  return a.localName === b.localName && a.namespace === b.namespace;
}
