import { GenerateError } from './errors.js';
import type { Language } from './language.js';

/** Each is loaded when it is asked for. `languages/<name>/index.ts` exports `language`. */
const BUILT_IN = new Map<string, () => Promise<{ language: Language }>>([
  // One line for each, in alphabetical order.
]);

export const languageNames = (): string[] => [...BUILT_IN.keys()];

export async function findLanguage(language: string | Language): Promise<Language> {
  if (typeof language === 'object' && typeof language?.generate === 'function') return language;
  const name = typeof language === 'string' ? language : '';
  const load = BUILT_IN.get(name);
  if (load) return (await load()).language;
  throw new GenerateError({
    key: 'generate-option/language',
    params: { name, names: languageNames().join(', ') },
  });
}
