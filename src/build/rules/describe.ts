import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Term } from '../../model/components.js';
import { clarkName } from '../../model/names.js';

/** "the element 'a'", "a wildcard", "a choice". */
export function describeTerm(term: Term): MessageDraft {
  if (term.kind === 'element') return { key: 'phrase/term-element', params: { name: clarkName(term.name) } };
  return { key: `phrase/term-${term.kind}` };
}
