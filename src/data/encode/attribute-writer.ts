/** The attributes of a start tag, from an element's object. */
import { XSI_NAMESPACE, type QName } from '../../model/names.js';
import type { LinkedAttribute, LinkedMapping, LinkedSoapArray, LinkedType } from '../linked-mapping.js';
import { printValue } from '../values.js';
import { isNcName } from './escape.js';
import { parseName } from './names.js';
import { isDeclarable, type Namespaces } from './namespaces.js';
import { placeIn, type Place } from './places.js';
import { ShapeError, objectAt, wrongType, type DataObject } from './shape-errors.js';
import { asAttribute, type ValueWriter } from './value-writer.js';

const XSI = new Map(
  ['type', 'nil', 'schemaLocation', 'noNamespaceSchemaLocation'].map((localName) => [
    `$${localName}`,
    { namespace: XSI_NAMESPACE, localName },
  ]),
);

export class AttributeWriter {
  /** When tracing: the places of the current element's attributes. */
  places: Map<string, Place> | undefined = undefined;

  constructor(
    private readonly mapping: LinkedMapping,
    private readonly namespaces: Namespaces,
    private readonly values: ValueWriter,
    private readonly prefixOf: (namespace: string) => string,
  ) {}

  declare($xmlns: unknown, depth: number, place: Place): void {
    for (const [prefix, namespace] of Object.entries(objectAt($xmlns, place))) {
      if (!isDeclarable(prefix, namespace))
        throw new ShapeError({ key: 'data-prefix', params: { prefix } }, place);
      this.namespaces.declareGiven(prefix, namespace, depth);
    }
  }

  typeNamed($type: unknown, place: Place): LinkedType {
    if (typeof $type !== 'string') throw wrongType('phrase/data-string', $type, place);
    const note = this.mapping.findType($type);
    if (!note) throw new ShapeError({ key: 'data-name/type', params: { name: $type } }, place);
    return this.mapping.type(note);
  }

  listed({ name, key, value: valueType }: LinkedAttribute, value: unknown, owner: Place): string {
    return this.write(name, this.values.print(valueType, value, owner, key), owner, key);
  }

  /** A fixed value from the schema. Its qualified names get this document's prefixes. */
  implied({ name, defaultValue }: LinkedAttribute, text: string, owner: Place): string {
    if (!defaultValue) return this.write(name, text, owner, undefined);
    const prefixes = new Map(defaultValue.prefixes);
    const respelled = text.replace(/\S+/g, (word) => {
      const [localName = '', prefix = ''] = word.split(':').reverse();
      const isName = isNcName(localName) && (prefix === '' || prefixes.has(prefix));
      return isName
        ? printValue('QName', `{${prefixes.get(prefix) ?? ''}}${localName}`, this.prefixOf)!
        : word;
    });
    return this.write(name, respelled, owner, undefined);
  }

  /** `soapenc:arrayType`, with a prefix and the count. An array that is nil or only a reference needs none. */
  arrayType({ attribute, items, arrayType }: LinkedSoapArray, object: DataObject, owner: Place): string {
    const given = object[attribute.key];
    if (given === undefined && (object.$nil || object.href !== undefined)) return '';
    const value = given ?? arrayType;
    if (typeof value !== 'string')
      throw wrongType('phrase/data-string', value, placeIn(owner, attribute.key));
    const count = (object[items.key] as unknown[] | undefined)?.length ?? 0;
    const [, namespace = '', rest = ''] = /^(?:\{([^}]*)\})?(.*)$/s.exec(value)!;
    const prefix = this.prefixOf(namespace);
    const text = (prefix && `${prefix}:`) + rest.replace(/\[\]$/, `[${count}]`);
    return this.write(attribute.name, text, owner, undefined);
  }

  /** For a key that starts with `$`. Returns undefined if it stands for no attribute. */
  special(key: string, value: unknown, type: LinkedType, owner: Place): string | undefined {
    if (key === '$attributes') return this.unlisted(value, placeIn(owner, key));
    const name = XSI.get(key);
    if (!name) return undefined;
    if (key === '$type') {
      const { namespace, localName } = this.mapping.typeName(type.note);
      return this.write(name, printValue('QName', `{${namespace}}${localName}`, this.prefixOf)!, owner, key);
    }
    if (typeof value !== (key === '$nil' ? 'boolean' : 'string')) {
      throw wrongType(key === '$nil' ? 'phrase/data-boolean' : 'phrase/data-string', value);
    }
    // The data may have had a null, with no key to point at.
    return this.write(name, String(value), owner, key === '$nil' ? undefined : key);
  }

  private unlisted($attributes: unknown, owner: Place): string {
    let text = '';
    for (const [key, value] of Object.entries(objectAt($attributes))) {
      if (value === undefined) continue;
      const place = placeIn(owner, key);
      const name = parseName(key, place);
      if (!name.namespace && name.localName === 'xmlns')
        throw new ShapeError({ key: 'data-name/xmlns' }, place);
      if (typeof value !== 'string') throw wrongType('phrase/data-string', value, place);
      text += this.write(name, value, owner, key);
    }
    return text;
  }

  private write(name: QName, literal: string, owner: Place, key: string | undefined): string {
    const start = this.namespaces.attributeStart(name);
    if (key) this.places?.set(start.slice(1, -2), placeIn(owner, key));
    return `${start}${asAttribute(literal)}"`;
  }
}
