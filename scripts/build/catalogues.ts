import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'esbuild';

const CATALOGUE = /[\\/]messages[\\/](en|zh)[\\/][^\\/]+\.ts$/;
const IMPORTS_VALUES = /^import (?!type )/m;

/** Writes each file of messages as JSON, which V8 reads several times faster than an object literal. */
export const cataloguesAsJson: Plugin = {
  name: 'catalogues-as-json',
  setup(build) {
    build.onLoad({ filter: CATALOGUE, namespace: 'file' }, async ({ path }) => {
      // A file that merges others stays code, or their messages would be in the package twice.
      if (IMPORTS_VALUES.test(readFileSync(path, 'utf8'))) return undefined;
      const catalogues = (await import(pathToFileURL(path).href)) as Record<string, object>;
      const statements = Object.entries(catalogues).map(
        ([name, messages]) =>
          `export const ${name} = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(messages))});`,
      );
      return { contents: statements.join('\n') };
    });
  },
};
