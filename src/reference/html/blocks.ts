import { escapeMarkup as escape } from '../../generate/extend/file-syntax.js';
import { boundsOf, hrefOf } from '../page.js';
import type { Block, Entry, Fact, Figure, Row, Span } from '../page.js';

export const EXTENSION = '.html';

/** A name of this length may break between its words. */
const LONG_NAME = 28;
const MAX_INDENT = 8;

export function render(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return tag(`h${block.level}`, escape(block.text), { id: block.anchor });
    case 'paragraph':
      return tag('p', inline(block.spans));
    case 'note':
      return tag('p', inline(block.spans), { class: 'note' });
    case 'more':
      return tag('details', tag('summary', 'More') + factList(block.facts));
    case 'facts':
      return factList(block.facts);
    case 'list':
      return tag('ul', block.items.map((item) => tag('li', inline([item]))).join(''), { class: 'names' });
    case 'entries':
      return tag('ul', block.entries.map(entry).join('\n'), { class: 'entries' });
    case 'table': {
      const head = tag('thead', tag('tr', block.head.map((text) => tag('th', escape(text))).join('')));
      return tag('table', head + tag('tbody', block.rows.map(row).join('\n')));
    }
    case 'diagram':
      return tag('figure', figure(block.root) + LEGEND, { 'aria-label': `The content of ${block.name}` });
    case 'xml':
      return tag('pre', highlight(block.text), { tabindex: '0' });
  }
}

/** `content` is HTML already. Attributes without a value are left out. */
function tag(name: string, content: string, attributes: Record<string, string | undefined> = {}): string {
  let start = name;
  for (const [key, value] of Object.entries(attributes)) if (value) start += ` ${key}="${escape(value)}"`;
  return `<${start}>${content}</${name}>`;
}

function inline(spans: readonly Span[]): string {
  return spans
    .map((span) => {
      if (typeof span === 'string') return escape(span);
      const words =
        span.code.length < LONG_NAME ? [span.code] : span.code.split(/(?<=[a-z_/])(?=[A-Z])|(?<=\w[:/])/);
      const code = tag('code', words.map(escape).join('<wbr>'));
      return span.to ? tag('a', code, { href: hrefOf(span.to, EXTENSION) }) : code;
    })
    .join('');
}

function factList(facts: readonly Fact[]): string {
  return tag(
    'dl',
    facts.map(({ label, value }) => tag('dt', escape(label)) + tag('dd', inline(value))).join(''),
  );
}

function entry({ link, kind, summary, fields }: Entry): string {
  const content = inline([link]) + (summary && ` ${tag('span', escape(summary))}`);
  return tag('li', content, { 'data-kind': kind, 'data-fields': fields.join(' ') });
}

function row({ cells, anchor, depth = 0, role }: Row): string {
  const content = cells.map((cell) => tag('td', cell.map(render).join(''))).join('');
  const style = depth ? `--depth:${Math.min(depth, MAX_INDENT)}` : undefined;
  return tag('tr', content, { id: anchor, class: role, style });
}

const LEGEND = `<figcaption><span class="box">required in its group</span> <span class="box optional">optional</span>
<span class="box repeats">repeats</span></figcaption>`;

/** A sequence reads along its lines, and the alternatives of a choice stand one below another. */
function figure({ label, group, ...range }: Figure): string {
  const classes = [
    group?.kind ?? 'box',
    range.minOccurs === 0 && 'optional',
    range.maxOccurs > 1 && 'repeats',
  ];
  // The border of a box says this much.
  const isPlain = range.maxOccurs === 1 && (!group || range.minOccurs === 1);
  const caption = inline([label]) + (isPlain ? '' : ` ${tag('small', boundsOf(range))}`);
  const content = group ? tag('b', caption) + tag('div', group.parts.map(figure).join('')) : caption;
  return tag('div', content, { class: classes.filter(Boolean).join(' ') });
}

/** For the samples, in which `<` starts nothing but markup, and values stand in double quotes. */
function highlight(xml: string): string {
  const pieces = xml.split(/(<\/?[^\s<>!/]+(?:\s+[^\s=<>]+="[^"]*")*\/?>)/);
  return pieces.map((piece, index) => (index % 2 ? highlightTag(piece) : escape(piece))).join('');
}

function highlightTag(markup: string): string {
  const pieces = markup.split(/("[^"]*")/);
  return tag(
    'b',
    pieces.map((piece, index) => (index % 2 ? tag('i', escape(piece)) : escape(piece))).join(''),
  );
}
