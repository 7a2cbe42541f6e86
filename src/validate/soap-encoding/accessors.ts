/** Which declaration each child of an encoded value stands for. SOAP encoding gives many names no meaning. */
import { Content } from '../../../assembly/layout/tables.js';
import { memoize } from '../../diagnostics/memoize.js';
import { clarkName } from '../../model/names.js';
import type { SoapNote } from '../../model/notes.js';
import type { Declarations, TableElement, TableType } from '../parts/declarations.js';
import type { MessageElement } from './message-tree.js';

/** An element that is yet to be printed. */
export interface Accessor {
  readonly element: MessageElement;
  readonly declaration: TableElement | undefined;
  /** Present if it is an item of this array. */
  readonly array?: MessageElement;
}

interface Members {
  /** The first of each name. */
  readonly byClarkName: ReadonlyMap<string, TableElement>;
  readonly byLocalName: ReadonlyMap<string, TableElement>;
  readonly ranks: ReadonlyMap<TableElement | undefined, number>;
}

const membersOf = memoize(({ children }: TableType): Members => {
  const lastFirst = [...children].reverse();
  return {
    byClarkName: new Map(lastFirst.map((member) => [clarkName(member.name), member])),
    byLocalName: new Map(lastFirst.map((member) => [member.name.localName, member])),
    ranks: new Map(children.map((member, rank) => [member, rank])),
  };
});

export class Accessors {
  constructor(
    private readonly declarations: Declarations,
    private readonly soap: SoapNote,
  ) {}

  isEnvelopeType({ note }: TableType): boolean {
    return note >= this.soap.firstNote;
  }

  /** Every child of an array is an item, if the schema has one declaration for those. */
  ofItems(children: readonly MessageElement[], type: TableType, array: MessageElement): Accessor[] {
    const item = membersOf(type).byClarkName.size === 1 ? type.children[0] : undefined;
    return children.map((element) => {
      const declaration = item ?? this.declarationOf(element, type);
      return { element, declaration, array: declaration === item ? array : undefined };
    });
  }

  /** `holder` is the declaration of their parent. */
  ofMembers(children: readonly MessageElement[], type: TableType, holder?: TableElement): Accessor[] {
    const accessors = children.map((element) => ({
      element,
      declaration: this.declarationOf(element, type),
    }));
    // The return value comes first in a response, under any name (SOAP 1.1, section 7.1).
    const [first] = accessors;
    const [returned] = type.children;
    const isUnnamed = first && !first.declaration && !accessors.some((it) => it.declaration === returned);
    if (isUnnamed && holder && this.isResponse(holder)) first.declaration = returned;
    return accessors;
  }

  /** The members of a struct may come in any order. Where the schema's order is not one, theirs stays. */
  inDeclaredOrder(accessors: Accessor[], type: TableType): Accessor[] {
    const { byClarkName, ranks } = membersOf(type);
    const isStruct = type.content === Content.Elements && !this.isEnvelopeType(type);
    if (!isStruct || type.hasWildcard || type.hasRepeatedGroup || byClarkName.size < ranks.size)
      return accessors;
    const rankOf = ({ declaration }: Accessor) => ranks.get(declaration) ?? ranks.size;
    return accessors.sort((a, b) => rankOf(a) - rankOf(b));
  }

  private declarationOf(element: MessageElement, type: TableType): TableElement | undefined {
    const { byClarkName, byLocalName } = membersOf(type);
    const name = clarkName(element);
    const global = type.hasWildcard ? this.declarations.globalElements.get(name) : undefined;
    const exact = byClarkName.get(name) ?? global;
    const namesake = byLocalName.get(element.localName);
    if (exact || !namesake) return exact;
    // The name of a response means nothing (section 7.1), and Axis gives it the namespace of the request.
    if (this.isEnvelopeType(type)) return this.isResponse(namesake) ? namesake : undefined;
    // A struct's members are unqualified (section 5.4.1), whatever `elementFormDefault` says.
    return element.namespace === '' && !type.hasWildcard ? namesake : undefined;
  }

  private isResponse({ name }: TableElement): boolean {
    return this.soap.encoding!.responses.includes(clarkName(name));
  }
}
