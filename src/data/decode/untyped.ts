/**
 * Nothing says which parts of untyped text are QNames. So every prefix that it may use is kept in `$xmlns`,
 * no further out than where the untyped content starts, which lets that be moved to another document.
 */
import type { Scope } from '../../xml/scope.js';
import { setKey, type Frame } from './frame.js';

/** Words that could be prefixes: of a QName, or in a list such as `mc:Ignorable`. */
const WORDS = /[\w\xb7-\uffff][\w.\-\xb7-\uffff]*/g;

/** Unless `$xmlns` says otherwise, the default namespace of untyped content is that of its outermost element. */
export function startUntyped(frame: Frame, scope: Scope, writtenPrefix: string | undefined): void {
  const { namespace } = frame.name;
  const parent = frame.parent!;
  frame.untypedRoot = (parent.kept === frame.kept && parent.untypedRoot) || frame;
  const isDefault = scope.get('') === namespace;
  if (!isDefault) keepPrefix(writtenPrefix ?? scope.prefixOf(namespace)!, frame, scope);
  if (frame.untypedRoot === frame ? !isDefault : scope.depthOf('') === frame.depth)
    keepPrefix('', frame, scope);
}

export function keepPrefixesIn(text: string, frame: Frame, scope: Scope): void {
  for (const word of text.match(WORDS) ?? []) keepPrefix(word, frame, scope);
}

export function keepPrefix(prefix: string, frame: Frame, scope: Scope): void {
  const depth = scope.depthOf(prefix);
  if (depth === undefined || prefix === 'xml') return;
  let holder = frame.untypedRoot ?? frame;
  if (depth > holder.depth) for (holder = frame; holder.depth > depth;) holder = holder.parent!;
  setKey(holder.part('$xmlns'), prefix, scope.get(prefix));
}
