/** The part of a source line around a position, and how it is shown. */
import type { Position } from '../../model/position.js';
import type { Diagnostic } from '../diagnostic.js';
import { columnsOf, graphemes, printable } from './terminal.js';

/** The text on either side of a position, as far as the ends of its line or `CONTEXT_BYTES`. */
export interface Excerpt {
  before: string;
  after: string;
}

export type ExcerptFinder = (position: Position) => Excerpt | undefined;

/** More than a line shows, so a character that is cut in half at the edge stays out of sight. */
export const CONTEXT_BYTES = 512;

const MAX_COLUMNS = 100;
/** What is kept before the fault, at least, when a line must be cut. */
const LEAD_COLUMNS = 30;
const TAB = '    ';

export function excerptAt(utf8: Uint8Array, index: number): Excerpt {
  const before = new TextDecoder().decode(utf8.subarray(Math.max(index - CONTEXT_BYTES, 0), index));
  const after = new TextDecoder().decode(utf8.subarray(index, index + CONTEXT_BYTES));
  return { before: before.split(/[\r\n]/).at(-1)!, after: after.split(/[\r\n]/, 1)[0]! };
}

/** The line may end in the middle of a tag or an attribute. */
const TAG = /^<(?:[^<>"']|"[^"<]*"|'[^'<]*')*>?/;
const ELEMENT_WITH_TEXT = /^<([^\s<>/]+)(?:\s[^<>]*)?>[^<]*<\/\1\s*>/;
const ATTRIBUTE = /^[^\s<>="']+\s*=\s*(?:"[^"]*"?|'[^']*'?)/;
const QUOTED_OR_REFERENCE = /^(?:"[^"]*"|'[^']*'|&[^\s<&;]*;)/;
const WORD_OR_CHARACTER = /^(?:[\w:.-]+|.)/su;
const TEXT = /^[^<]*[^<\s]/;

const IN_MARKUP = [ELEMENT_WITH_TEXT, TAG, ATTRIBUTE, QUOTED_OR_REFERENCE, WORD_OR_CHARACTER];
const IN_CONTENT = [ELEMENT_WITH_TEXT, TAG, TEXT];

/** A position has no end, so the fault is taken to be the construct that starts there. */
export function faultLength({ before, after }: Excerpt, { code, attribute }: Diagnostic): number {
  const isInText = code.startsWith('cvc-') && /(?:^|[>[])\s*$/.test(before) && !attribute;
  const construct = (isInText ? IN_CONTENT : IN_MARKUP).find((pattern) => pattern.test(after));
  return construct?.exec(after)![0].length ?? 0;
}

interface Cell {
  text: string;
  columns: number;
}

/** The line as it is printed, and the columns of it to underline. */
export function layOut(
  excerpt: Excerpt,
  diagnostic: Diagnostic,
): { line: string; start: number; length: number } {
  const { before, after } = excerpt;
  const end = faultLength(excerpt, diagnostic);
  const [lead, fault, trail] = [before, after.slice(0, end), after.slice(end).trimEnd()].map(cellsOf) as [
    Cell[],
    Cell[],
    Cell[],
  ];
  const leadRoom = Math.max(LEAD_COLUMNS, MAX_COLUMNS - widthOf(fault) - widthOf(trail));
  const shownLead = clip(lead.reverse(), leadRoom).reverse();
  const start = widthOf(shownLead);
  const rest = clip([...fault, ...trail], MAX_COLUMNS - start);
  return {
    line: [...shownLead, ...rest].map(({ text }) => text).join(''),
    start,
    length: Math.max(Math.min(widthOf(fault), widthOf(rest)), 1),
  };
}

function cellsOf(source: string): Cell[] {
  const safe = printable(source.replaceAll('\t', TAB));
  return graphemes(safe).map((text) => ({ text, columns: columnsOf(text) }));
}

function widthOf(cells: Cell[]): number {
  return cells.reduce((sum, { columns }) => sum + columns, 0);
}

function clip(cells: Cell[], room: number): Cell[] {
  if (widthOf(cells) <= room) return cells;
  const kept: Cell[] = [];
  let used = 0;
  for (const cell of cells) {
    used += cell.columns;
    if (used >= room) break;
    kept.push(cell);
  }
  return [...kept, { text: '…', columns: 1 }];
}
