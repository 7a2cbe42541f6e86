/** Go source, laid out as gofmt would leave it. */
import { code, docComment, imported, paragraphs, print, printFile, raw, syntaxes } from '../../toolkit.js';
import type { Printable, UsedImport } from '../../toolkit.js';

export const xml = imported('encoding/xml', 'xml');

/** gofmt breaks a function of one line that is much longer than this. */
const MAX_ONE_LINER = 96;

export const textOf = (source: Printable): string => print(syntaxes.go, source);
const widthOf = (cell: Printable) => [...textOf(cell)].length;

/** A field or a constant. */
export interface Row {
  documentation?: string;
  cells: Printable[];
}

/** Columns line up within each run of rows. A row with a comment is a run of its own. */
export function table(rows: Row[]): Printable {
  const runs: Row[][] = [];
  rows.forEach((row, index) => {
    if (index === 0 || row.documentation || rows[index - 1]!.documentation) runs.push([]);
    runs.at(-1)!.push(row);
  });
  return paragraphs(runs.map((run) => [docComment(run[0]!.documentation), aligned(run)]));
}

const knownWidths = new WeakMap<Row, number[]>();

function widthsOf(row: Row): number[] {
  if (!knownWidths.has(row)) knownWidths.set(row, row.cells.map(widthOf));
  return knownWidths.get(row)!;
}

function aligned(rows: Row[]): Printable {
  const widths = rows.map(widthsOf);
  const columns = widths.reduce((widest, row) => row.map((width, n) => Math.max(width, widest[n]!)));
  return rows.map(({ cells }, row) =>
    cells.reduce((line, cell, column) => {
      const gap = columns[column - 1]! - widths[row]![column - 1]! + 1;
      return code`${line}${raw(' '.repeat(gap))}${cell}`;
    }),
  );
}

/** `head{`, lines, and `}`; or `head{}` if there are none. */
export function braced(head: Printable, lines: Printable[]): Printable {
  if (lines.length === 0) return code`${head}{}`;
  return code`
    ${head}{
      ${lines}
    }
  `;
}

export const struct = (name: Printable, rows: Row[]): Printable =>
  rows.length === 0 ? code`type ${name} struct{}` : braced(code`type ${name} struct `, [table(rows)]);

export const emptyFunction = (signature: Printable): Printable =>
  widthOf(signature) > MAX_ONE_LINER ? [code`${signature} {`, code`}`] : code`${signature} {}`;

/** In back quotes if it can be, which it can if all its characters are visible. */
export const rawString = (text: string): Printable =>
  /`|(?![ \n])[\p{C}\p{Z}]/u.test(text) ? text : raw(`\`${text}\``);

/**
 * The comment of a declaration. In these gofmt curls doubled quotes, moves `[text]: URL` to the end, and makes a
 * heading of a short paragraph that ends without punctuation, so the prose gives it no cause.
 */
export function declarationComment(...prose: (string | undefined)[]): Printable {
  const parts = prose.flatMap((text) => text?.split(/\n\s*\n/) ?? []).map((part) => part.trim());
  const sentences = parts
    .filter((part) => /[^\p{C}\p{Z}]/u.test(part))
    .map((part) => part.replace(/[\p{C}\p{Z}]+$/u, ''))
    .map((part, index, all) => (index < all.length - 1 ? part.replace(/(?<=[\p{L}\p{N}])$/u, '.') : part));
  return docComment(sentences.join('\n\n').replace(/``|''/g, '"').replaceAll(']:', '] :'));
}

export function goFile(header: Printable, body: Printable): string {
  return printFile(syntaxes.go, { header, body, imports: importBlock, spell: ({ name }) => name });
}

/** An import's name is that of its package. The standard library comes first, and a path before its aliases. */
function importBlock(used: UsedImport[]): Printable {
  const isAlias = ({ module, name }: UsedImport) => module.split('/').at(-1)! !== name;
  const isStandard = ({ module }: UsedImport) => !module.split('/')[0]!.includes('.');
  const spec = (item: UsedImport) => code`${isAlias(item) && code`${raw(item.name)} `}${item.module}`;
  if (used.length === 1) return code`import ${spec(used[0]!)}`;
  const orderOf = (item: UsedImport) => `${item.module} ${isAlias(item) ? item.name : ''}`;
  const sorted = used.toSorted((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
  return code`
    import (
      ${paragraphs([sorted.filter(isStandard).map(spec), sorted.filter((it) => !isStandard(it)).map(spec)])}
    )
  `;
}
