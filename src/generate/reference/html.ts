import { escapeMarkup as escape } from '../extend/file-syntax.js';
import { GENERATED_MARK } from '../print/printer.js';
import type { Block, Branch, Page, Span } from './page.js';

export const STYLE = `/* ${GENERATED_MARK} */
:root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif; }
body { max-width: 72rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
a { color: light-dark(#0b5cad, #8cc2ff); text-decoration: none; }
a:hover { text-decoration: underline; }
h2 { margin-top: 2rem; font-size: 1.15rem; }
input { box-sizing: border-box; width: 100%; padding: .5rem; font: inherit; }
table { display: block; overflow-x: auto; margin: 1rem 0; border-collapse: collapse; }
th, td { padding: .4rem .7rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
pre, .diagram { overflow: auto; max-height: 26rem; padding: 1rem; border-radius: 6px; background: #8881; }
.links { columns: 26rem; padding: 0; list-style: none; color: gray; }
.diagram { font-size: .85rem; white-space: nowrap; }
.diagram li { display: flex; align-items: flex-start; margin: 3px 0; }
.diagram span { padding: 0 .6rem; border: 1px solid #8888; border-radius: 4px; }
.diagram ul { margin: 0 0 0 .6rem; padding-left: .6rem; border-left: 2px solid #8888; }
`;

const FILTER = `<input type="search" placeholder="Filter by name" aria-label="Filter by name" autofocus>
<script>
document.querySelector('input').addEventListener('input', ({ target }) => {
  const query = target.value.trim().toLowerCase();
  for (const list of document.querySelectorAll('.links')) {
    for (const item of list.children) item.hidden = !item.firstChild.textContent.toLowerCase().includes(query);
    list.hidden = list.previousElementSibling.hidden = !list.querySelector('li:not([hidden])');
  }
});
</script>`;

const inline = (spans: Span[]) =>
  spans
    .map((span) =>
      typeof span === 'string' ? escape(span) : `<a href="${span.id}.html">${escape(span.text)}</a>`,
    )
    .join('');
const each = (tag: string, contents: string[]) => contents.map((html) => `<${tag}>${html}</${tag}>`).join('');
const branch = ({ label, children }: Branch): string =>
  `<li><span>${inline(label)}</span>${children.length ? `<ul>${children.map(branch).join('')}</ul>` : ''}</li>`;

function render(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `<h2>${escape(block.text)}</h2>`;
    case 'prose':
      return each('p', block.text.split(/\n\s*\n/).map(escape));
    case 'code':
      return `<pre>${escape(block.text)}</pre>`;
    case 'line':
      return `<p>${inline(block.spans)}</p>`;
    case 'list':
      return `<ul class="links">${each('li', block.items.map(inline))}</ul>`;
    case 'table': {
      const rows = block.rows.map((cells) => each('td', cells.map(inline)));
      return `<table>${each('tr', [each('th', block.head), ...rows])}</table>`;
    }
    case 'diagram':
      return `<ul class="diagram">${branch(block.root)}</ul>`;
  }
}

export function htmlOf({ id, title, blocks }: Page): string {
  const heading = `<h1>${escape(title)}</h1>`;
  return `<!doctype html>
<!-- ${GENERATED_MARK} -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title>
<link rel="stylesheet" href="style.css">
${id === 'index' ? heading + FILTER : `<nav><a href="index.html">Index</a></nav>${heading}`}
${blocks.map(render).join('\n')}
</html>
`;
}
