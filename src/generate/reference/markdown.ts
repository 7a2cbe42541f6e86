import { GENERATED_MARK } from '../print/printer.js';
import type { Block, Branch, Page, Span } from './page.js';

const escape = (text: string) =>
  text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|&~#$!]|:(?=\/\/)|(?<=www)\./g, '\\$&');
const inline = (spans: Span[]) =>
  spans
    .map((span) => (typeof span === 'string' ? escape(span) : `[${escape(span.text)}](${span.id}.md)`))
    .join('');
const row = (cells: string[]) => `| ${cells.join(' | ')} |`;
const outline = ({ label, children }: Branch, indent: string): string =>
  [`${indent}- ${inline(label)}`, ...children.map((child) => outline(child, `${indent}  `))].join('\n');

function render(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `## ${escape(block.text)}`;
    case 'prose':
      return escape(block.text.trim()).replace(/^(\d*)([-+.)])/, '$1\\$2');
    case 'code': {
      const longest = (block.text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
      const fence = '`'.repeat(longest + 1);
      return `${fence}xml\n${block.text}\n${fence}`;
    }
    case 'line':
      return inline(block.spans);
    case 'list':
      return block.items.map((item) => `- ${inline(item)}`).join('\n');
    case 'table':
      return [block.head, block.head.map(() => '---'), ...block.rows.map((cells) => cells.map(inline))]
        .map(row)
        .join('\n');
    case 'diagram':
      return outline(block.root, '');
  }
}

export function markdownOf({ id, title, blocks }: Page): string {
  const home = id === 'index' ? [] : ['[Index](index.md)'];
  return `${[`<!-- ${GENERATED_MARK} -->`, ...home, `# ${escape(title)}`, ...blocks.map(render)].join('\n\n')}\n`;
}
