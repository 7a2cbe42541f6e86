/** Pages as GitHub's Markdown. */
import { GENERATED_MARK } from '../generate/print/printer.js';
import { boundsOf, hrefOf, INDEX, joined, textOf } from './page.js';
import type { Block, Fact, Figure, Page, Passage, Row, Span } from './page.js';

const EXTENSION = '.md';
/** Markup, and what would make a link of an address. */
const SPECIAL = /[\\`*_[\]<>&~#$]|!$|:(?=\/\/)|(?<=www)\./gi;
const LIST_OR_RULE = /^(\d*)([-+=]|(?<=\d)[.)])/;

export function markdownOf({ id, title, kind, blocks }: Page, siteTitle: string): string {
  const home = id === INDEX ? [] : [`[${escape(siteTitle)}](${INDEX}${EXTENSION}) › ${kind}`];
  return `${[`<!-- ${GENERATED_MARK} -->`, ...home, `# ${escape(title)}`, ...blocks.map(render)].join('\n\n')}\n`;
}

function render(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `${'#'.repeat(block.level)} ${anchorOf(block.anchor)}${escape(block.text)}`;
    case 'paragraph':
    case 'note':
      return inline(block.spans).replace(LIST_OR_RULE, '$1\\$2');
    case 'more':
      return `<details><summary>More</summary>\n\n${factList(block.facts)}\n\n</details>`;
    case 'facts':
      return factList(block.facts);
    case 'list':
      return inline(joined(block.items, ', '));
    case 'entries':
      return block.entries
        .map(({ link, summary }) => `- ${inline([link, summary && `: ${summary}`])}`)
        .join('\n');
    case 'table':
      return [block.head, block.head.map(() => '---'), ...block.rows.map(cellsOf)].map(tableLine).join('\n');
    case 'diagram':
      return fenced('text', [block.name, ...treeOf([block.root], '')].join('\n'));
    case 'xml':
      return fenced('xml', block.text);
  }
}

const escape = (text: string) => text.replace(/\s+/g, ' ').replace(SPECIAL, '\\$&');
const anchorOf = (anchor: string | undefined) => (anchor ? `<a id="${anchor}"></a>` : '');

function inline(spans: readonly Span[]): string {
  return spans
    .map((span) => {
      if (typeof span === 'string') return escape(span);
      const ticks = backticksAround(span.code, 1);
      const padding = ticks.length > 1 ? ' ' : '';
      const code = ticks + padding + span.code.replace(/[\r\n]/g, ' ') + padding + ticks;
      return span.to ? `[${code}](${hrefOf(span.to, EXTENSION)})` : code;
    })
    .join('');
}

function factList(facts: readonly Fact[]): string {
  return facts.map(({ label, value }) => `- **${escape(label)}:** ${inline(value)}`).join('\n');
}

/** A cell has no room for what is folded away. */
function cellsOf({ cells, anchor, depth = 0, role }: Row): string[] {
  const textIn = (cell: Passage[]) =>
    cell.flatMap((it) => (it.kind === 'more' ? [] : inline(it.spans))).join('<br>');
  const [first, ...others] = cells.map(textIn);
  const emphasis = role ? { required: '**', group: '_' }[role] : '';
  return [anchorOf(anchor) + '&emsp;'.repeat(depth) + emphasis + first + emphasis, ...others];
}

/** A bar ends a cell even inside code. */
const tableLine = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function treeOf(figures: readonly Figure[], indent: string): string[] {
  return figures.flatMap((figure, index) => {
    const isLast = index === figures.length - 1;
    const bounds = boundsOf(figure);
    const line = `${indent}${isLast ? '└─' : '├─'} ${textOf(figure.label)}${bounds === '1' ? '' : `  [${bounds}]`}`;
    return [line, ...treeOf(figure.group?.parts ?? [], indent + (isLast ? '   ' : '│  '))];
  });
}

function fenced(language: string, text: string): string {
  const fence = backticksAround(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

/** A run that is longer than any in the text. */
function backticksAround(text: string, least: number): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}
