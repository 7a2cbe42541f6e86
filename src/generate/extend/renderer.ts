/** The Liquid engine, set up so that text is escaped and no file is read. */
import type { Locale } from '../../diagnostics/locale.js';
import { GenerateError, reasonOf } from '../errors.js';
import type { Syntax } from '../print/syntax.js';
import type { Plugin } from './plugin.js';
import { helpersFor, printValue } from './template-helpers.js';

/** What a template can call on. */
export interface Library {
  templates: Readonly<Record<string, string>>;
  helpers: NonNullable<Plugin['helpers']>;
}

/** In characters and items. It stops a template that would fill the memory. */
const MEMORY_LIMIT = 1e9;

/** The packages are loaded only for those who use templates. */
export async function loadRenderer({ templates, helpers }: Library, locale?: Locale) {
  const unavailable = (cause: unknown): never => {
    throw new GenerateError(
      { key: 'generate-template/engine', params: { reason: reasonOf(cause) } },
      locale,
      { cause },
    );
  };
  const { Drop, Liquid } = await import('liquidjs').catch(unavailable);
  const { default: inflector } = await import('pluralize').catch(unavailable);

  /** Much in a plan is optional, so an absent property is nil. An unknown variable is a slip. */
  class Globals extends Drop {
    override liquidMethodMissing(name: string): never {
      throw new ReferenceError(`undefined variable: ${name}`);
    }
  }

  return (source: string, syntax: Syntax, variables: object): string => {
    const engine = new Liquid({
      // With these, `render` and `include` never reach the file system.
      templates: { ...templates },
      relativeReference: false,
      outputEscape: (value) => printValue(syntax, value),
      strictFilters: true,
      memoryLimit: MEMORY_LIMIT,
    });
    for (const [name, helper] of Object.entries({ ...helpersFor(syntax, inflector), ...helpers })) {
      engine.registerFilter(name, helper as (value: unknown) => unknown);
    }
    return String(
      engine.parseAndRenderSync(source, {}, { globals: Object.assign(new Globals(), variables) }),
    );
  };
}
