/** The first page: where to start, the namespaces, and all that has a page. */
import { KIND_NAMES, type Catalog, type Subject } from './catalog.js';
import { documentationOf, summaryOf } from './documentation.js';
import { INDEX, literal, note, paragraph, section, table } from './page.js';
import type { Block, Entry, Page, Row } from './page.js';

const MAX_ROOTS = 12;
const alphabet = new Intl.Collator('en', { numeric: true });

interface Listing {
  row: Row;
  blocks: Block[];
}

export function indexPage(catalog: Catalog, title: string): Page {
  const byNamespace = new Map<string, Subject[]>([[catalog.prefixes.mainNamespace, []]]);
  for (const subject of catalog.subjects) {
    const { namespace } = subject.name!;
    if (!byNamespace.has(namespace)) byNamespace.set(namespace, []);
    byNamespace.get(namespace)!.push(subject);
  }
  const listings = [...byNamespace].map(([namespace, subjects], index) =>
    listingOf(namespace, subjects, `namespace-${index + 1}`, catalog),
  );
  const rows = listings.length > 1 ? listings.map(({ row }) => row) : [];
  const blocks = [
    ...section('Start here', entries(rootsOf(catalog), catalog)),
    ...section('Namespaces', table(['Prefix', 'Namespace', 'Holds'], rows)),
    ...listings.flatMap(({ blocks }) => blocks),
  ];
  const empty = [paragraph('The schema has no global elements, types or attributes.')];
  return { id: INDEX, title, blocks: catalog.subjects.length > 0 ? blocks : empty };
}

/** The likeliest root, and those of its file that nothing else holds. */
function rootsOf(catalog: Catalog): Subject[] {
  const { root } = catalog;
  if (!root) return [];
  const others = catalog.subjects
    .filter((it) => it.kind === 'element' && it !== root && !it.abstract && !it.substitutionHead)
    .filter((it) => it.position?.file === root.position?.file && catalog.referencesOf(it).uses.length === 0);
  return others.length < MAX_ROOTS ? [root, ...others] : [root];
}

function listingOf(namespace: string, subjects: Subject[], anchor: string, catalog: Catalog): Listing {
  const prefix = catalog.prefixes.of(namespace);
  const name = namespace || 'No namespace';
  const sorted = subjects.toSorted((a, b) => alphabet.compare(a.name!.localName, b.name!.localName));
  const kinds = Object.entries(KIND_NAMES)
    .map(([kind, label]) => ({ label, members: sorted.filter((subject) => subject.kind === kind) }))
    .filter(({ members }) => members.length > 0);
  const counts = kinds.map(
    ({ label, members: { length } }) => `${length} ${label.toLowerCase()}${length > 1 ? 's' : ''}`,
  );
  const lists = kinds.flatMap(({ label, members }): Block[] => [
    { kind: 'heading', level: 3, text: `${label}s` },
    ...entries(members, catalog),
  ]);
  return {
    row: {
      cells: [
        prefix ? [paragraph(literal(prefix))] : [],
        [paragraph({ code: name, to: { anchor } })],
        [note(counts.join(', '))],
      ],
    },
    blocks: [{ kind: 'heading', level: 2, text: name, anchor }, ...lists],
  };
}

function entries(subjects: readonly Subject[], catalog: Catalog): Block[] {
  return subjects.length ? [{ kind: 'entries', entries: subjects.map((it) => entryOf(it, catalog)) }] : [];
}

function entryOf(subject: Subject, catalog: Catalog): Entry {
  const { onlyUse, fields } = catalog.referencesOf(subject);
  const documentation =
    'type' in subject ? documentationOf(subject, onlyUse, subject.type) : documentationOf(subject);
  const locals = fields.filter(({ declaration }) => declaration.parent);
  return {
    link: catalog.link(subject),
    kind: KIND_NAMES[subject.kind].toLowerCase(),
    summary: summaryOf(documentation),
    fields: [...new Set(locals.map(({ declaration }) => declaration.name.localName))],
  };
}
