/** Writes data as XML, without recursion. It checks the shape of the data; the core checks the rest. */
import type { Bindings, FieldBinding, TypeBinding } from '../bindings.js';
import type { Converter } from '../conversions.js';
import { AttributeWriter } from './attribute-writer.js';
import { isObject, Misfit, objectAt, wrongType, type DataObject } from './misfits.js';
import { isUsable, rootTarget, taggedTarget, type Target } from './names.js';
import { Namespaces } from './namespaces.js';
import { placeIn, type Place, type Trace } from './places.js';
import { asText, ValueWriter } from './value-writer.js';

export interface EncoderOptions {
  prefixes: Readonly<Record<string, string>>;
  indent: string;
  maxErrors: number;
  converter?: Converter;
  /** Receives every element that is written. */
  traces?: Trace[];
}

/** An element whose children are being written. */
interface Open {
  readonly object: DataObject;
  readonly place: Place;
  readonly fields: readonly FieldBinding[];
  readonly extras: Extras | undefined;
  readonly untyped: boolean;
  /** The white space before each child: none in mixed content, however deep. */
  readonly margin: string;
  readonly endTag: string;
  field: number;
  item: number;
}

/** The entries of `$extra` that no child has claimed yet. */
type Extras = Map<string, unknown>;

/** A cycle soon gets this deep, and most data never does, so only here are open objects remembered. */
const CYCLE_DEPTH = 32;
const NOTHING: DataObject = {};

export class Encoder {
  readonly misfits: Misfit[] = [];
  private readonly namespaces: Namespaces;
  private readonly values: ValueWriter;
  private readonly attributes: AttributeWriter;
  private readonly open: Open[] = [];
  private readonly deepObjects = new Set<DataObject>();
  /** The root's start tag as far as its name, after which go the prefixes that the rest turns out to need. */
  private head = '';
  private xml = '';

  constructor(
    private readonly bindings: Bindings,
    private readonly options: EncoderOptions,
  ) {
    this.namespaces = new Namespaces(options.prefixes, bindings.prefixes);
    const prefixOf = (namespace: string) => {
      if (!isUsable(namespace)) throw new Misfit({ key: 'data-name', params: { name: `{${namespace}}` } });
      return this.namespaces.prefixOf(namespace, this.open.length + 1);
    };
    this.values = new ValueWriter(bindings, options.converter, prefixOf);
    this.attributes = new AttributeWriter(bindings, this.namespaces, this.values, prefixOf);
  }

  /** What it returns is of no use if there are `misfits`. */
  encode(data: unknown): string {
    try {
      this.root(objectAt(data));
    } catch (error) {
      this.note(error, undefined);
    }
    const { open, misfits, options } = this;
    while (open.length > 0 && misfits.length < options.maxErrors) this.step(open[open.length - 1]!);
    return this.head + this.namespaces.hoisted + this.xml;
  }

  private root(document: DataObject): void {
    const keys = Object.keys(document).filter((key) => key !== '$extra' && document[key] !== undefined);
    if (keys.length !== 1) throw new Misfit({ key: 'data-root', params: { count: keys.length } });
    const place = placeIn(undefined, keys[0]!);
    const extras = extrasOf(document.$extra, undefined);
    try {
      this.child(rootTarget(place.key, this.bindings), document[place.key], place, extras);
    } catch (error) {
      this.note(error, place);
    }
    this.checkClaimed(extras, undefined);
  }

  /** Writes the next child of the innermost element, or its end tag. */
  private step(parent: Open): void {
    if (parent.field === parent.fields.length) return this.close(parent);
    const { key, repeats, element, tags } = parent.fields[parent.field]!;
    let value = parent.object[key];
    const place = placeIn(parent.place, key, repeats ? parent.item : -1);
    if (!repeats || ++parent.item >= (value as unknown[]).length) {
      parent.field++;
      parent.item = 0;
    }
    if (repeats) value = (value as unknown[])[place.index];
    try {
      if (parent.margin) this.xml += parent.margin;
      if (element) {
        this.child(element, value, place, parent.extras);
      } else if (tags!.mixed && typeof value === 'string') {
        this.xml += asText(value);
      } else {
        const item = objectAt(value);
        this.element(taggedTarget(item, tags!, this.bindings, place), item, item.$value, place, true);
      }
    } catch (error) {
      this.note(error, place);
    }
  }

  private close({ object, place, extras, endTag }: Open): void {
    const depth = this.open.length;
    this.checkClaimed(extras, place);
    this.xml += endTag;
    if (depth >= CYCLE_DEPTH) this.deepObjects.delete(object);
    this.namespaces.leave(depth);
    this.open.pop();
  }

  /** An element in a field of its own name. */
  private child(target: Target, data: unknown, place: Place, extras: Extras | undefined): void {
    if (!target.bare && data !== null) {
      const object = objectAt(data);
      return this.element(target, object, object.$value, place, false);
    }
    const extra = extras && claim(extras, place);
    if (data === null) return this.element(target, { ...extra, $nil: true }, undefined, place, false);
    if (data === undefined) throw wrongType('phrase/data-value', data);
    if (extra || this.open.length === 0 || this.options.traces) {
      return this.element(target, extra ?? NOTHING, data, place, false);
    }
    const { namespaces } = this;
    const depth = this.open.length + 1;
    const text = asText(this.values.print(this.bindings.type(target.type!).value!, data));
    const { open, start, end } = namespaces.tagsOf(target.name, depth);
    const declarations = namespaces.takeDeclarations();
    this.xml +=
      declarations || !text ? open + declarations + (text ? `>${text}${end}` : '/>') : start + text + end;
    namespaces.leave(depth);
  }

  private element(target: Target, object: DataObject, value: unknown, place: Place, tagged: boolean): void {
    const { namespaces, attributes, bindings, open, options } = this;
    const depth = open.length + 1;
    const parent = depth > 1 ? open[depth - 2] : undefined;
    const keys = Object.keys(object);
    const declared = bindings.type(target.type ?? bindings.plan.anyType);
    const type = keys.includes('$type') ? this.typeOf(object, place, declared) : declared;
    if (keys.includes('$xmlns') && object.$xmlns !== undefined) {
      attributes.declare(object.$xmlns, depth, placeIn(place, '$xmlns'));
    }
    if (type.untyped && !parent?.untyped) {
      if (!namespaces.declaresDefault) namespaces.setDefault(target.name.namespace, depth);
    } else if (!parent) {
      namespaces.chooseDefault(target.name.namespace, !bindings.plan.unqualified);
    }
    options.traces?.push({ place, attributes: (attributes.places = new Map()) });

    const fields: FieldBinding[] = [];
    let markup = '';
    let extras: Extras | undefined;
    for (const key of keys) {
      const item = object[key];
      if (item === undefined) continue;
      try {
        const slot = type.byKey.get(key);
        if (slot?.kind === 'attribute') markup += attributes.listed(slot, item, place);
        else if (slot) addField(fields, slot, item);
        else if (key === '$extra') extras = extrasOf(item, place);
        else if (
          key === '$value' ? !type.value || item !== value : key !== '$xmlns' && !(tagged && key === '$name')
        ) {
          markup += attributes.special(key, item, type, place) ?? refuseKey(key, type);
        }
      } catch (error) {
        this.note(error, placeIn(place, key));
      }
    }
    const binding = (target.bare ? declared : type).value;
    const text = value === undefined || !binding ? '' : asText(this.values.print(binding, value));

    const tags = namespaces.tagsOf(target.name, depth);
    markup = namespaces.takeDeclarations() + markup;
    if (parent) this.xml += tags.open;
    else this.head = tags.open;
    if (fields.length === 0) {
      this.xml += text ? `${markup}>${text}${tags.end}` : `${markup}/>`;
      this.checkClaimed(extras, place);
      return namespaces.leave(depth);
    }
    if (depth >= CYCLE_DEPTH) this.enterDeep(object, place);
    const outer = parent ? parent.margin : options.indent && '\n';
    const margin = outer && !type.mixed ? outer + options.indent : '';
    const endTag = margin ? outer + tags.end : tags.end;
    this.xml += `${markup}>`;
    open.push({ object, place, fields, extras, untyped: type.untyped, margin, endTag, field: 0, item: 0 });
  }

  private typeOf({ $type }: DataObject, place: Place, declared: TypeBinding): TypeBinding {
    return $type === undefined ? declared : this.attributes.typeNamed($type, placeIn(place, '$type'));
  }

  /** A cycle may branch, so nothing more is tried after one. The place given is where it first closes. */
  private enterDeep(object: DataObject, place: Place): void {
    if (!this.deepObjects.has(object)) return void this.deepObjects.add(object);
    const seen = new Set<DataObject>();
    const first = this.open.splice(0).find((it) => seen.size === seen.add(it.object).size);
    throw new Misfit({ key: 'data-cycle' }, first?.place ?? place);
  }

  private checkClaimed(extras: Extras | undefined, place: Place | undefined): void {
    if (!extras) return;
    for (const key of extras.keys()) {
      this.note(
        new Misfit({ key: 'data-key/extra', params: { key } }),
        placeIn(placeIn(place, '$extra'), key),
      );
    }
  }

  private note(error: unknown, place: Place | undefined): void {
    if (!(error instanceof Misfit)) throw error;
    error.place ??= place;
    this.misfits.push(error);
  }
}

/** Keeps the fields in the schema's order, which is mostly the order that they come in. */
function addField(fields: FieldBinding[], field: FieldBinding, value: unknown): void {
  if (field.repeats && !Array.isArray(value)) throw wrongType('phrase/data-array', value);
  if (field.repeats && (value as unknown[]).length === 0) return;
  let index = fields.length;
  for (; index > 0 && fields[index - 1]!.position > field.position; index--)
    fields[index] = fields[index - 1]!;
  fields[index] = field;
}

function refuseKey(key: string, type: TypeBinding): never {
  const keys = [...type.byKey.keys(), ...(type.value ? ['$value'] : [])];
  throw new Misfit({ key: keys.length ? 'data-key' : 'data-key/none', params: { key, keys } });
}

function extrasOf($extra: unknown, owner: Place | undefined): Extras | undefined {
  return $extra === undefined
    ? undefined
    : new Map(Object.entries(objectAt($extra, placeIn(owner, '$extra'))));
}

function claim(extras: Extras, { key, index }: Place): DataObject | undefined {
  const name = index < 0 ? key : `${key}[${index}]`;
  const extra = extras.get(name);
  return isObject(extra) && extras.delete(name) ? extra : undefined;
}
