/** The entries of one OASIS XML catalog (XML Catalogs 1.1, section 6). */
import { XML_NAMESPACE } from '../model/names.js';
import type { XmlElement } from './documents.js';
import { resolveUrl, unescapeUrl } from './locations.js';
import { attributeOf } from './xml/nodes.js';

export const CATALOG_NAMESPACE = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

export type IdentifierKind = 'uri' | 'system' | 'public';
export type Action = 'exact' | 'rewrite' | 'suffix' | 'delegate' | 'next';

export interface CatalogEntry {
  /** Absent for `nextCatalog`, which applies to all. */
  readonly kind?: IdentifierKind;
  readonly action: Action;
  /** Unescaped. */
  readonly match: string;
  /** An absolute URL. */
  readonly target: string;
}

type EntryForm = [kind: IdentifierKind | undefined, action: Action, match: string, target: string];

/** By element name. The last two are the names of attributes. */
const ENTRY_FORMS = new Map<string, EntryForm>([
  ['uri', ['uri', 'exact', 'name', 'uri']],
  ['rewriteURI', ['uri', 'rewrite', 'uriStartString', 'rewritePrefix']],
  ['uriSuffix', ['uri', 'suffix', 'uriSuffix', 'uri']],
  ['delegateURI', ['uri', 'delegate', 'uriStartString', 'catalog']],
  ['system', ['system', 'exact', 'systemId', 'uri']],
  ['rewriteSystem', ['system', 'rewrite', 'systemIdStartString', 'rewritePrefix']],
  ['systemSuffix', ['system', 'suffix', 'systemIdSuffix', 'uri']],
  ['delegateSystem', ['system', 'delegate', 'systemIdStartString', 'catalog']],
  ['public', ['public', 'exact', 'publicId', 'uri']],
  ['delegatePublic', ['public', 'delegate', 'publicIdStartString', 'catalog']],
  ['nextCatalog', [undefined, 'next', 'catalog', 'catalog']],
]);

export function readCatalogEntries(
  root: XmlElement,
  url: string,
  onIncomplete: (element: XmlElement, attribute: string) => void,
): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  const pending = [{ element: root, outerBase: url }];
  while (pending.length > 0) {
    const { element, outerBase } = pending.pop()!;
    if (element.namespace !== CATALOG_NAMESPACE) continue;
    const base = baseOf(element, outerBase);
    for (const child of element.children.toReversed()) pending.push({ element: child, outerBase: base });

    const form = ENTRY_FORMS.get(element.localName);
    if (!form) continue;
    const [kind, action, matchName, targetName] = form;
    const match = attributeOf(element, matchName);
    const written = attributeOf(element, targetName);
    const target = written === undefined ? undefined : resolveUrl(written, base);
    if (match === undefined) onIncomplete(element, matchName);
    else if (target === undefined) onIncomplete(element, targetName);
    else entries.push({ kind, action, match: unescapeUrl(match), target });
  }
  return entries;
}

function baseOf({ attributes }: XmlElement, outerBase: string): string {
  const base = attributes.find(
    ({ namespace, localName }) => namespace === XML_NAMESPACE && localName === 'base',
  );
  return (base && resolveUrl(base.value, outerBase)) ?? outerBase;
}
