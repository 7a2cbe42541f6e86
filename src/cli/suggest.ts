import { Vocabulary } from '../diagnostics/hints/spelling.js';

/** A sentence to append to an error, or nothing if no candidate is spelt like the word or starts with it. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  const completions = /\w{2}/.test(word) ? candidates.filter((name) => name.startsWith(word)) : [];
  const [best] = [...new Vocabulary(candidates, (name) => name).nearest(word), ...completions];
  return best ? ` Did you mean '${best}'?` : '';
}
