import { SampleError } from '../../bind/sample/index.js';
import type { ElementDeclaration } from '../../model/components.js';
import { clarkName } from '../../model/names.js';
import type { Plugin } from '../extend/plugin.js';
import type { SchemaSource } from '../language.js';
import { htmlOf, STYLE } from './html.js';
import { markdownOf } from './markdown.js';
import { pagesOf } from './pages.js';

/** Writes a schema's reference as a static site, or as Markdown. */
export const reference: Plugin<{ markdown: boolean }> = {
  name: 'docs',
  defaults: { markdown: false },
  run({ schema, config }) {
    const pages = pagesOf(schema.model, (element) => exampleOf(schema, element));
    if (config.markdown) return pages.map((page) => ({ path: `${page.id}.md`, content: markdownOf(page) }));
    const files = pages.map((page) => ({ path: `${page.id}.html`, content: htmlOf(page) }));
    return [...files, { path: 'style.css', content: STYLE }];
  },
};

function exampleOf(schema: SchemaSource, { name }: ElementDeclaration): string | undefined {
  try {
    return schema.sample({
      root: name.namespace ? clarkName(name) : `{}${name.localName}`,
      maxOptional: 12,
    });
  } catch (error) {
    if (error instanceof SampleError) return undefined;
    throw error;
  }
}
