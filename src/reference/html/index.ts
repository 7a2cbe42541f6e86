/** Pages as a site that works from `file://`, and loads nothing but its own two assets. */
import { escapeMarkup as escape } from '../../generate/extend/file-syntax.js';
import type { GeneratedFile } from '../../generate/language.js';
import { GENERATED_MARK } from '../../generate/print/printer.js';
import { INDEX, type Page } from '../page.js';
import { EXTENSION, render } from './blocks.js';
import { SEARCH } from './search.js';
import { STYLE } from './style.js';

export function siteOf(pages: Iterable<Page>, siteTitle: string): GeneratedFile[] {
  return [
    ...Array.from(pages, (page) => ({
      path: page.id + EXTENSION,
      content: documentOf(page, escape(siteTitle)),
    })),
    { path: 'style.css', content: `/* ${GENERATED_MARK} */\n${STYLE}` },
    { path: 'search.js', content: `// ${GENERATED_MARK}\n${SEARCH}` },
  ];
}

function documentOf(page: Page, siteTitle: string): string {
  const isIndex = page.id === INDEX;
  const title = escape(page.title);
  const home = INDEX + EXTENSION;
  const opening = isIndex
    ? `<h1>${title}</h1>`
    : `<p class="kind">${page.kind}</p>\n<h1>${title}</h1>${contentsOf(page)}`;
  return `<!doctype html>
<!-- ${GENERATED_MARK} -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${isIndex ? title : `${title} · ${siteTitle}`}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="style.css">${isIndex ? '\n<script src="search.js" defer></script>' : ''}
<header>
<a href="${home}">${siteTitle}</a>
<form action="${home}" role="search"><input type="search" name="q" placeholder="Search" aria-label="Search" autocomplete="off"></form>
</header>
<main>
${opening}
${page.blocks.map(render).join('\n')}
</main>
</html>
`;
}

function contentsOf({ blocks }: Page): string {
  const links = blocks.flatMap((block) =>
    block.kind === 'heading' && block.level === 2
      ? `<a href="#${block.anchor}">${escape(block.text)}</a>`
      : [],
  );
  return links.length > 1 ? `\n<nav aria-label="On this page">${links.join(' ')}</nav>` : '';
}
