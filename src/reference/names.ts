/** How names are shown, and how they become the names of files and anchors. */
import { XML_NAMESPACE, XSD_NAMESPACE, type QName } from '../model/names.js';
import { suggestPrefix } from '../sample/print.js';

/** With a kind, a prefix, a number and an extension, it stays below the 255 that file systems allow. */
const MAX_SLUG_BYTES = 120;

/** Gives each namespace but the main one a prefix: where it can, the one that examples use. */
export class Prefixes {
  private readonly chosen = new Map([
    [XML_NAMESPACE, 'xml'],
    [XSD_NAMESPACE, 'xs'],
  ]);
  private readonly taken = new Set(this.chosen.values());

  constructor(readonly mainNamespace: string) {}

  of(namespace: string): string {
    let prefix = this.chosen.get(namespace);
    if (prefix) return prefix;
    if (namespace === '' || namespace === this.mainNamespace) return '';
    const stem = suggestPrefix(namespace);
    prefix = stem;
    for (let count = 2; this.taken.has(prefix); count++) prefix = stem + count;
    this.taken.add(prefix);
    this.chosen.set(namespace, prefix);
    return prefix;
  }

  spell({ namespace, localName }: QName): string {
    const prefix = this.of(namespace);
    return prefix ? `${prefix}:${localName}` : localName;
  }
}

/** Slugs that differ even where case and Unicode normalisation do not count. */
export class Slugs {
  private readonly counts = new Map<string, number>();

  claim(text: string): string {
    const slug = slugOf(text);
    const count = (this.counts.get(slug) ?? 0) + 1;
    this.counts.set(slug, count);
    // No slug has an underscore, so a numbered one cannot meet another.
    return count === 1 ? slug : `${slug}_${count}`;
  }
}

const encoder = new TextEncoder();
const slugBytes = new Uint8Array(MAX_SLUG_BYTES);

function slugOf(text: string): string {
  const unaccented = text.normalize('NFKD').toLowerCase().toUpperCase().toLowerCase().replace(/\p{M}/gu, '');
  const slug = unaccented.normalize('NFC').replace(/[^\p{L}\p{N}]+/gu, '-');
  return slug.slice(0, encoder.encodeInto(slug, slugBytes).read);
}
