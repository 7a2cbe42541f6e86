import type { Scope } from '../../xml/scope.js';
import { setKey, type Frame } from './frame.js';

/**
 * A namespace may have several prefixes, and the data of a QName does not say which it was written with. If the
 * encoder would choose another, this one goes last in the element's `$xmlns`.
 */
export function keepValuePrefix(prefix: string, frame: Frame, scope: Scope): void {
  const namespace = scope.get(prefix);
  if (!namespace || scope.valuePrefixOf(namespace, Object.keys(frame.object?.$xmlns ?? {})) === prefix)
    return;
  const declarations = frame.part('$xmlns');
  delete declarations[prefix];
  setKey(declarations, prefix, namespace);
}
