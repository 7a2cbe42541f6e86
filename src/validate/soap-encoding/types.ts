/** The types of encoded values. Toolkits write an `xsi:type` on every value, and often not the schema's own. */
import { Content } from '../../../assembly/layout/tables.js';
import { clarkName, XSD_NAMESPACE, type QName } from '../../model/names.js';
import { ENCODING_NAMESPACES, isEncodingNamespace } from '../../model/soap.js';
import type { Declarations, TableType } from '../parts/declarations.js';
import type { MessageElement, WrittenName } from './message-tree.js';

export interface ValueType {
  readonly type: TableType;
  /** The `xsi:type` that the value needs, if any. */
  readonly xsiType?: WrittenName;
}

export class ValueTypes {
  readonly anyType: TableType;
  private readonly array: TableType | undefined;

  constructor(private readonly declarations: Declarations) {
    this.anyType = declarations.type(declarations.anyType);
    this.array = this.named({ namespace: ENCODING_NAMESPACES['1.1'], localName: 'Array' });
  }

  /** An `xsi:type` that says no more than the declaration is dropped. One that is wrong is left for the core. */
  choose(declared: TableType, written: WrittenName | undefined): ValueType {
    if (!written) return { type: declared };
    const xsiType = this.withoutEncoding(written);
    const type = this.named(xsiType);
    if (isEncodingNamespace(xsiType.namespace) && /^(Array|Struct)$/.test(xsiType.localName)) {
      const isCompound = declared !== this.anyType && declared.content !== Content.Simple;
      if (isCompound || !type) return { type: declared };
    }
    const isMoreGeneral =
      type && declared.content === Content.Simple && declared.ancestry.includes(type.address);
    if (type === declared || type === this.anyType || isMoreGeneral) return { type: declared };
    return { type: type ?? this.anyType, xsiType };
  }

  /** For an item without an `xsi:type`: the type that its name or its array gives, if that says more than the schema. */
  chooseForItem(declared: TableType, item: MessageElement, array: MessageElement): ValueType {
    if (isEncodingNamespace(item.namespace)) return this.choose(declared, item);
    const attribute = itemTypeOf(array);
    const isNested = attribute && attribute.value.indexOf('[') !== attribute.value.lastIndexOf('[');
    const chosen = this.choose(declared, isNested ? undefined : attribute?.typeName);
    const isDerived = chosen.type !== this.anyType && chosen.type.ancestry.includes(declared.address);
    return isDerived ? chosen : { type: declared };
  }

  isArray(type: TableType, value: MessageElement): boolean {
    return (
      itemTypeOf(value) !== undefined ||
      (this.array !== undefined && type.ancestry.includes(this.array.address))
    );
  }

  /** `soapenc:int` is `xs:int` with room for an `id`. */
  private withoutEncoding(name: WrittenName): WrittenName {
    if (!isEncodingNamespace(name.namespace)) return name;
    const localName = name.localName === 'base64' ? 'base64Binary' : name.localName;
    const builtIn = { prefix: 'xsd', namespace: XSD_NAMESPACE, localName };
    return this.named(builtIn) ? builtIn : name;
  }

  private named(name: QName): TableType | undefined {
    const address = this.declarations.namedTypes.get(clarkName(name));
    return address === undefined ? undefined : this.declarations.type(address);
  }
}

function itemTypeOf({ attributes }: MessageElement) {
  return attributes.find(
    ({ namespace, localName }) =>
      isEncodingNamespace(namespace) && (localName === 'arrayType' || localName === 'itemType'),
  );
}
