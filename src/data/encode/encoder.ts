/** Writes data as XML, without recursion. It checks the shape of the data; the core checks the rest. */
import type { Converter } from '../conversions.js';
import {
  newField,
  type LinkedField,
  type LinkedMapping,
  type LinkedType,
  type LinkedValue,
} from '../linked-mapping.js';
import { TypeSelector, type AlternativeTest } from './alternatives.js';
import { AttributeWriter } from './attribute-writer.js';
import { Extras } from './extras.js';
import { entryTarget, isUsable, taggedTarget, unexpectedFieldOf, type Target } from './names.js';
import { Namespaces } from './namespaces.js';
import { addField, orderChildren } from './order.js';
import { Output } from './output.js';
import { placeIn, type Place, type Trace } from './places.js';
import type { Root } from './root.js';
import { ShapeError, objectAt, wrongType, type DataObject } from './shape-errors.js';
import { asText, ValueWriter } from './value-writer.js';

export interface EncoderOptions {
  prefixes: Readonly<Record<string, string>>;
  indent: string;
  maxErrors: number;
  /** Leave out what cannot be written, and write all else. */
  lax: boolean;
  converter?: Converter;
  testAlternatives: AlternativeTest;
  /** Receives every element that is written. */
  traces?: Trace[];
}

/** An element that is being written. */
interface Open {
  readonly object: DataObject;
  /** What stands for it in the data: its object, or a plain array. */
  readonly data: unknown;
  readonly place: Place;
  readonly type: LinkedType;
  /** A wildcard skips it, and all inside it. */
  readonly skipped: boolean;
  /** Those that it has children in, in the schema's order. */
  fields: LinkedField[];
  /** With an `$order`, `fields` has an entry for each child, and this has the child's index in that field. */
  items: number[] | undefined;
  extras: Extras | undefined;
  /** The white space before each child: none in mixed content, however deep. */
  indentation: string;
  endTag: string;
  /** The child to write next. */
  field: number;
  item: number;
}

/** Cycles are looked for only from this depth on. Any cycle soon reaches it, and most data never does. */
const CYCLE_DEPTH = 32;
/** Indenting without bound would make the XML of deep data grow with the square of its depth. */
const MAX_INDENTED_DEPTH = 200;
const NOTHING: DataObject = {};

export class Encoder {
  readonly errors: ShapeError[] = [];
  private readonly namespaces: Namespaces;
  private readonly values: ValueWriter;
  private readonly attributes: AttributeWriter;
  private selector: TypeSelector | undefined;
  private readonly open: Open[] = [];
  private readonly deepObjects = new Set<unknown>();
  /** The root's start tag as far as its name, after which go the prefixes that the rest turns out to need. */
  private head = '';
  private wantsDefaultNamespace = false;
  private hasCycle = false;
  private readonly xml = new Output();

  constructor(
    private readonly mapping: LinkedMapping,
    private readonly options: EncoderOptions,
  ) {
    this.namespaces = new Namespaces(options.prefixes, mapping.prefixes);
    const prefixOf = (namespace: string) => {
      if (!isUsable(namespace))
        throw new ShapeError({ key: 'data-name', params: { name: `{${namespace}}` } });
      return this.namespaces.valuePrefixOf(namespace, this.open.length + 1);
    };
    const onWrongType = options.lax ? (error: ShapeError) => this.errors.push(error) : undefined;
    this.values = new ValueWriter(mapping, options.converter, prefixOf, onWrongType);
    this.attributes = new AttributeWriter(mapping, this.namespaces, this.values, prefixOf);
  }

  /** Unless it is lax, what it returns is of no use if there are `errors`. Without a root, it returns nothing. */
  encode(findRoot: () => Root): string | undefined {
    try {
      this.root(findRoot());
    } catch (error) {
      this.recordError(error, undefined);
    }
    const { open, errors, options } = this;
    const maxErrors = options.lax ? Infinity : options.maxErrors;
    while (open.length > 0 && errors.length < maxErrors) this.step(open[open.length - 1]!);
    if (!this.head || this.hasCycle) return undefined;
    return this.head + this.namespaces.rootDeclarations + this.xml.join();
  }

  private root({ target, data, place, extras, tagged, isEnvelope }: Root): void {
    this.wantsDefaultNamespace = !isEnvelope && !this.mapping.plain.hasUnqualifiedElements;
    try {
      if (tagged) this.element(target, objectAt(data), objectAt(data).$value, place, true);
      else this.child(target, data, place, extras);
    } catch (error) {
      this.recordError(error, place);
    }
    extras?.reportUnclaimed(this.errors);
  }

  /** Writes the next child of the innermost element, or its end tag. */
  private step(parent: Open): void {
    if (parent.field === parent.fields.length) return this.close(parent);
    const { key, repeats, element, tags } = parent.fields[parent.field]!;
    let value = parent.object[key];
    if (parent.items) parent.item = parent.items[parent.field]!;
    const place = placeIn(parent.place, key, repeats ? parent.item : -1);
    if (parent.data !== parent.object) place.isItem = true;
    parent.item++;
    if (!repeats || parent.items || parent.item >= (value as unknown[]).length) {
      parent.field++;
      parent.item = 0;
    }
    if (repeats) value = (value as unknown[])[place.index];
    const depth = this.open.length + 1;
    try {
      if (parent.indentation) this.xml.write(parent.indentation);
      if (element) {
        this.child(element, value, place, parent.extras);
      } else if (!tags) {
        this.child(entryTarget(parent.type, this.mapping, place), value, place, parent.extras);
      } else if (tags.mixed && typeof value === 'string') {
        this.xml.write(asText(value));
      } else {
        const item = objectAt(value);
        const target = taggedTarget(item, tags, parent.skipped, this.mapping, place);
        this.element(target, item, item.$value, place, true);
      }
    } catch (error) {
      if (parent.indentation) this.xml.dropLastPiece();
      this.namespaces.abandon(depth);
      this.recordError(error, place);
    }
  }

  private close({ data, extras, endTag }: Open): void {
    const depth = this.open.length;
    extras?.reportUnclaimed(this.errors);
    this.xml.write(endTag);
    if (depth >= CYCLE_DEPTH) this.deepObjects.delete(data);
    this.namespaces.leave(depth);
    this.open.pop();
  }

  /** An element in a field of its own name. */
  private child(target: Target, data: unknown, place: Place, extras: Extras | undefined): void {
    if (target.soapArray && data !== null) {
      if (!Array.isArray(data)) throw wrongType('phrase/data-array', data);
      const { key } = this.mapping.type(target.type).soapArray!.items;
      const object = { ...extras?.claim(place), ...(data.length > 0 && { [key]: data }) };
      return this.element(target, object, undefined, place, false, data);
    }
    if (!target.bare && data !== null) {
      const object = objectAt(data);
      return this.element(target, object, object.$value, place, false);
    }
    const extra = extras?.claim(place);
    if (data === null) {
      place.isNull = true;
      return this.element(target, { ...extra, $nil: true }, undefined, place, false);
    }
    if (data === undefined) throw wrongType('phrase/data-value', data);
    if (extra || this.open.length === 0 || this.options.traces) {
      return this.element(target, extra ?? NOTHING, data, place, false);
    }
    const { namespaces } = this;
    const depth = this.open.length + 1;
    const valueType = this.mapping.type(target.type!).value;
    let text = this.textOf(valueType, data, place);
    if (namespaces.hasLostDefault(target.name, depth)) text = this.textOf(valueType, data, place);
    const { open, start, end } = namespaces.tagsOf(target.name, depth);
    const declarations = namespaces.takeDeclarations();
    this.xml.write(
      declarations || !text ? open + declarations + (text ? `>${text}${end}` : '/>') : start + text + end,
    );
    namespaces.leave(depth);
  }

  /** Writes an element's start tag, and the rest too if it has no children. */
  private element(
    target: Target,
    object: DataObject,
    value: unknown,
    place: Place,
    tagged: boolean,
    data: unknown = object,
  ): void {
    const { namespaces, attributes, mapping, open, options } = this;
    const depth = open.length + 1;
    const parent = depth > 1 ? open[depth - 2] : undefined;
    const declared = mapping.type(target.type ?? mapping.plain.anyType);
    const { $type, $xmlns } = object;
    const type =
      $type === undefined
        ? (this.selectType(target, object, place) ?? declared)
        : attributes.typeNamed($type, placeIn(place, '$type'));
    if ($xmlns !== undefined) attributes.declare($xmlns, depth, placeIn(place, '$xmlns'));
    if (type.untyped && !parent?.type.untyped) {
      if (!namespaces.declaresDefault) namespaces.setDefault(target.name.namespace, depth);
    } else if (!parent) {
      namespaces.chooseDefault(target.name.namespace, this.wantsDefaultNamespace);
    }
    if (options.traces) attributes.places = new Map();

    const skipped = target.type === undefined && target.skipped;
    const self: Open = {
      object,
      data,
      place,
      type,
      skipped,
      fields: [],
      items: undefined,
      extras: undefined,
      indentation: '',
      endTag: '',
      field: 0,
      item: 0,
    };
    const valueType = (target.bare ? declared : type).value;
    const errorCount = this.errors.length;
    let attributeText = this.classifyKeys(self, tagged);
    let text = this.textOf(valueType, value, place);
    if (namespaces.hasLostDefault(target.name, depth)) {
      this.errors.length = errorCount;
      self.fields.length = 0;
      attributeText = this.classifyKeys(self, tagged);
      text = this.textOf(valueType, value, place);
    }
    const tags = namespaces.tagsOf(target.name, depth);
    const markup = namespaces.takeDeclarations() + attributeText;
    options.traces?.push({ place, attributes: attributes.places! });
    if (parent) this.xml.write(tags.open);
    else this.head = tags.open;
    if (self.fields.length === 0) {
      this.xml.write(text ? `${markup}>${text}${tags.end}` : `${markup}/>`);
      self.extras?.reportUnclaimed(this.errors);
      return namespaces.leave(depth);
    }
    if (depth >= CYCLE_DEPTH) this.checkForCycle(data, place);
    if (type.looseOrder && object.$order !== undefined) this.followOrder(self);
    const outer = parent ? parent.indentation : options.indent && '\n';
    const step = depth <= MAX_INDENTED_DEPTH ? options.indent : '';
    self.indentation = outer && !type.mixed && !text ? outer + step : '';
    self.endTag = self.indentation ? outer + tags.end : tags.end;
    this.xml.write(`${markup}>${text}`);
    open.push(self);
  }

  /** A bare value is written by its declared type, whichever alternative applies. */
  private selectType(target: Target, object: DataObject, place: Place): LinkedType | undefined {
    if (!target.alternatives || target.bare) return undefined;
    this.selector ??= new TypeSelector(this.mapping, this.options.testAlternatives, this.options.converter);
    return this.selector.select(target, object, place, this.open);
  }

  private followOrder(self: Open): void {
    try {
      Object.assign(self, orderChildren(self.fields, self.object, self.type));
    } catch (error) {
      this.recordError(error, placeIn(self.place, '$order'));
    }
  }

  private textOf(valueType: LinkedValue | undefined, value: unknown, place: Place): string {
    if (value === undefined) return '';
    if (valueType) return asText(this.values.print(valueType, value, place));
    // Lax decoding keeps stray text in `$value`.
    return this.options.lax && typeof value === 'string' ? asText(value) : '';
  }

  /** Finds a use for every key. Returns the attributes, and leaves the children in `fields`. */
  private classifyKeys(self: Open, tagged: boolean): string {
    const { object, type, place, fields } = self;
    const { lax } = this.options;
    let text = type.soapArray ? this.attributes.arrayType(type.soapArray, object, place) : '';
    for (const key of Object.keys(object)) {
      const item = object[key];
      if (item === undefined || (key === '$value' && (type.value || (lax && typeof item === 'string'))))
        continue;
      try {
        const slot = type.byKey.get(key);
        if (slot && slot === type.soapArray?.attribute) continue;
        if (slot?.kind === 'attribute') text += this.attributes.listed(slot, item, place);
        else if (slot) addField(fields, slot, item, lax);
        else if (type.entries && key[0] !== '$') fields.push(newField(key, 0, false));
        else if (lax && key === '$unexpected') addField(fields, unexpectedFieldOf(type), item, lax);
        else if (key === '$extra') self.extras = new Extras(item, place);
        else if (key === '$xmlns' || (tagged && key === '$name') || (type.looseOrder && key === '$order'))
          continue;
        else text += this.attributes.special(key, item, type, place) ?? refuseKey(key, type);
      } catch (error) {
        this.recordError(error, placeIn(place, key));
      }
    }
    for (const { attribute, text: fixed } of type.implied) {
      const isGiven = Object.hasOwn(object, attribute.key) && object[attribute.key] !== undefined;
      if (!isGiven) text += this.attributes.implied(attribute, fixed, place);
    }
    return text;
  }

  /** A cycle may branch, so nothing more is tried after one. The place given is where it first closes. */
  private checkForCycle(data: unknown, place: Place): void {
    if (!this.deepObjects.has(data)) {
      this.deepObjects.add(data);
      return;
    }
    this.hasCycle = true;
    const seen = new Set<unknown>();
    for (const element of this.open.splice(0)) {
      if (seen.has(element.data)) throw new ShapeError({ key: 'data-cycle' }, element.place);
      seen.add(element.data);
    }
    throw new ShapeError({ key: 'data-cycle' }, place);
  }

  private recordError(error: unknown, place: Place | undefined): void {
    if (!(error instanceof ShapeError)) throw error;
    error.place ??= place;
    this.errors.push(error);
  }
}

function refuseKey(key: string, type: LinkedType): never {
  const keys = [...type.byKey.keys(), ...(type.value ? ['$value'] : [])];
  throw new ShapeError({ key: keys.length ? 'data-key' : 'data-key/none', params: { key, keys } });
}
