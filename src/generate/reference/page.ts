/** Text, or a link to the page with that `id`. Only the formats escape it. */
export type Span = string | { text: string; id: string };

export interface Branch {
  label: Span[];
  children: Branch[];
}

export type Block =
  | { kind: 'heading' | 'prose' | 'code'; text: string }
  | { kind: 'line'; spans: Span[] }
  | { kind: 'list'; items: Span[][] }
  | { kind: 'table'; head: string[]; rows: Span[][][] }
  | { kind: 'diagram'; root: Branch };

export interface Page {
  /** The file's name, without its extension. */
  id: string;
  title: string;
  blocks: Block[];
}
