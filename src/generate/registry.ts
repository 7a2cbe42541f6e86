import type { Locale } from '../diagnostics/locale.js';
import { GenerateError } from './errors.js';
import type { Language } from './language.js';

/** Each is loaded when it is asked for. `languages/<name>/index.ts` exports `language`. */
const BUILT_IN = new Map<string, () => Promise<{ language: Language }>>([
  // One line for each, in alphabetical order.
  ['csharp', () => import('./languages/csharp/index.js')],
  ['go', () => import('./languages/go/index.js')],
  ['java', () => import('./languages/java/index.js')],
  ['json-schema', () => import('./languages/json-schema/index.js')],
  ['python', () => import('./languages/python/index.js')],
  ['rust', () => import('./languages/rust/index.js')],
  ['typescript', () => import('./languages/typescript/index.js')],
]);

/** The names that the option `language` takes. */
export const languageNames = (): string[] => [...BUILT_IN.keys()];

/** In a flag or a config file, a language is a name or else a module. */
export const isModulePath = (language: string): boolean => /[./\\]/.test(language);

/** Those that plugins bring come before the built-in ones. */
export async function findLanguage(
  language: string | Language | undefined,
  added: readonly Language[] = [],
  locale?: Locale,
): Promise<Language> {
  if (typeof language === 'object') return language;
  const found = added.find(({ name }) => name === language) ?? (await BUILT_IN.get(language!)?.())?.language;
  if (found) return found;
  const params = {
    name: language ?? '',
    names: [...languageNames(), ...added.map(({ name }) => name)].join(', '),
  };
  const key = language === undefined ? 'generate-option/no-language' : 'generate-option/language';
  throw new GenerateError({ key, params }, locale);
}
