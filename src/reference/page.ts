/** What a page says, in no format. All text is raw: only the formats escape it. */

export interface Place {
  /** The file's name, without its extension. Absent for the page that is being read. */
  page?: string;
  anchor?: string;
}

/** Words, or a name or value that is set as code and may be a link. */
export type Span = string | { code: string; to?: Place };

export interface Fact {
  label: string;
  value: Span[];
}

/** What a table's cell may hold. A `note` is a lesser paragraph, and `more` is folded away. */
export type Passage = { kind: 'paragraph' | 'note'; spans: Span[] } | { kind: 'more'; facts: Fact[] };

export interface Row {
  cells: Passage[][];
  anchor?: string;
  /** How many of the rows above it are groups that hold it. */
  depth?: number;
  role?: 'group' | 'required';
}

export interface Figure {
  label: Span;
  minOccurs: number;
  maxOccurs: number;
  /** Only a group has these. */
  group?: { kind: 'sequence' | 'choice' | 'all'; parts: Figure[] };
}

/** A line of the index. */
export interface Entry {
  link: Span;
  kind: string;
  summary: string;
  /** Local names, which have no entry of their own, for the search to find. */
  fields: string[];
}

export type Block =
  | Passage
  | { kind: 'heading'; level: 2 | 3; text: string; anchor?: string }
  | { kind: 'facts'; facts: Fact[] }
  | { kind: 'list'; items: Span[] }
  | { kind: 'entries'; entries: Entry[] }
  | { kind: 'table'; head: string[]; rows: Row[] }
  | { kind: 'diagram'; name: string; root: Figure }
  | { kind: 'xml'; text: string };

export interface Page {
  id: string;
  title: string;
  /** What the title names, such as "Complex type". */
  kind?: string;
  blocks: Block[];
}

export const INDEX = 'index';

export const paragraph = (...spans: Span[]): Passage => ({ kind: 'paragraph', spans });
export const note = (...spans: Span[]): Passage => ({ kind: 'note', spans });

export const joined = (spans: readonly Span[], separator: string): Span[] =>
  spans.flatMap((span, index) => (index === 0 ? [span] : [separator, span]));

/** A heading and its blocks, or nothing if there are none. A page must not have one heading twice. */
export function section(text: string, blocks: Block[]): Block[] {
  const anchor = text.toLowerCase().replaceAll(' ', '-');
  return blocks.length === 0 ? [] : [{ kind: 'heading', level: 2, text, anchor }, ...blocks];
}

/** Without the columns that are empty in every row, and nothing if it has no rows. */
export function table(head: string[], rows: Row[]): Block[] {
  if (rows.length === 0) return [];
  const filled = head.map((_, column) => rows.some(({ cells }) => cells[column]!.length > 0));
  const isKept = (_: unknown, column: number) => filled[column];
  const keptRows = rows.map((row) => ({ ...row, cells: row.cells.filter(isKept) }));
  return [{ kind: 'table', head: head.filter(isKept), rows: keptRows }];
}

export const list = (items: Span[]): Block[] => (items.length === 0 ? [] : [{ kind: 'list', items }]);

/** A list of the facts that have a value. */
export function facts(values: Record<string, Span[] | undefined | false>): Block[] {
  const given = Object.entries(values).flatMap(([label, value]) =>
    value && value.length ? { label, value } : [],
  );
  return given.length === 0 ? [] : [{ kind: 'facts', facts: given }];
}

/** A value from the schema. It is quoted where it would otherwise be hard to see. */
export function literal(text: string): Span {
  if (!/^$|^[ "]| $| {2}|[^\S ]|\p{C}/u.test(text)) return { code: text };
  const escape = (character: string) => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  return { code: JSON.stringify(text).replace(/[^\S ]|[\p{Cc}\p{Cf}]/gu, escape) };
}

export function boundsOf({ minOccurs, maxOccurs }: { minOccurs: number; maxOccurs: number }): string {
  return minOccurs === maxOccurs
    ? `${minOccurs}`
    : `${minOccurs}..${maxOccurs === Infinity ? '*' : maxOccurs}`;
}

export const textOf = (span: Span): string => (typeof span === 'string' ? span : span.code);

export function hrefOf({ page, anchor }: Place, extension: string): string {
  return encodeURI(`${page ? page + extension : ''}${anchor ? `#${anchor}` : ''}`);
}
