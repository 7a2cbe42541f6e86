/** model ─ catalog ─▶ pages, which know no format ─▶ HTML or Markdown */
import type { Plugin } from '../generate/extend/plugin.js';
import type { SchemaSource } from '../generate/language.js';
import { Catalog } from './catalog.js';
import { Examples } from './examples.js';
import { siteOf } from './html/index.js';
import { indexPage } from './index-page.js';
import { markdownOf } from './markdown.js';
import type { Page } from './page.js';
import { shortestPaths } from './paths.js';
import { fileOf, SubjectPage } from './subject-page.js';

/** Writes a schema's reference as a static site, or as Markdown. An empty `title` stands for the file's name. */
export const docsPlugin: Plugin<{ markdown: boolean; title: string }> = {
  name: 'docs',
  defaults: { markdown: false, title: '' },
  run({ schema, config }) {
    const catalog = new Catalog(schema.model);
    const title = config.title || titleOf(catalog);
    const pages = pagesOf(schema, catalog, title);
    if (!config.markdown) return siteOf(pages, title);
    return Array.from(pages, (page) => ({ path: `${page.id}.md`, content: markdownOf(page, title) }));
  },
};

/** One at a time, so that only their text is kept. */
function* pagesOf(schema: SchemaSource, catalog: Catalog, title: string): Generator<Page, void> {
  yield indexPage(catalog, title);
  const sources = { catalog, examples: new Examples(schema, catalog), paths: shortestPaths(catalog) };
  for (const subject of catalog.subjects) yield new SubjectPage(subject, sources).write();
}

function titleOf({ root, subjects }: Catalog): string {
  return fileOf(root ?? subjects[0] ?? {})?.match(/^(.+)\.\w+$/)?.[1] ?? 'Schema reference';
}
