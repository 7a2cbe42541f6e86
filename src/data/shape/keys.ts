/** The keys of decoded data. No XML name has `$`, `@` or `{`, so a key made with them is never a name. */
import type { ElementDeclaration, SchemaModel } from '../../model/components.js';
import { XML_NAMESPACE, type QName } from '../../model/names.js';

/** As `clarkName`, but with braces even for no namespace. It is the `$name` of what a wildcard matched. */
export function bracedName({ namespace, localName }: QName): string {
  return `{${namespace}}${localName}`;
}

/** Hands out the keys of one object. The first to ask for a name gets it bare. */
export class Keys {
  /** Each key, and for an element's key its namespace. */
  private readonly taken = new Map<string, string | undefined>();

  reserve(key: string): string {
    this.taken.set(key, undefined);
    return key;
  }

  /** `name`; `{namespace}name` if something else has that; `name$2` if the same name has. */
  forElement(name: QName): string {
    const { namespace, localName } = name;
    const isOwn = !this.taken.has(localName) || this.taken.get(localName) === namespace;
    const key = this.numbered(isOwn ? localName : bracedName(name));
    this.taken.set(key, namespace);
    return key;
  }

  forAttribute(name: QName): string {
    const { namespace, localName } = name;
    if (namespace === XML_NAMESPACE) return this.reserve(`xml:${localName}`);
    const free = [localName, `@${localName}`].find((key) => !this.taken.has(key));
    return this.reserve(free ?? `@${bracedName(name)}`);
  }

  numbered(stem: string): string {
    let key = stem;
    for (let number = 2; this.taken.has(key); number++) key = `${stem}$${number}`;
    return this.reserve(key);
  }
}

/** The key that each global element has as the root of a document. */
export function rootKeysOf(model: SchemaModel): Map<ElementDeclaration, string> {
  const keys = new Keys();
  const roots = [...model.elements.values()].filter(({ abstract }) => !abstract);
  return new Map(roots.map((element) => [element, keys.forElement(element.name)]));
}
