// An expression remembers its last value, and the node that the value depended on. So `//a` is computed once
// for a document, `../a` once for all the children of an element, and the `a/b` of `not(a/b/c)` and
// `not(a/b/d)` once for a node that both are tested on.
import type { DynamicContext } from '../dynamic-context.js';
import { NO_NODE } from '../tree/tree.js';
import { isNode, type Item } from '../values/items.js';
import { Code, type Run } from './code.js';
import { NO_LEVEL, ROOT_LEVEL, type Dependencies } from './dependencies.js';

export const canMemoize = ({ position, locals }: Dependencies): boolean => !position && locals.length === 0;

export function memoize(code: Code): Code {
  const { depends, type } = code;
  const { sequence, first, boolean } = code.forms;
  return new Code(
    type,
    depends,
    {
      ...code.forms,
      sequence: sequence && remember(sequence, depends),
      first: first && remember(first, depends),
      boolean: boolean && remember(boolean, depends),
    },
    code.id,
  );
}

/** Also for what is derived from the value of an expression, such as an index. */
export function remember<Result>(
  run: Run<Result>,
  { level, context: usesContext }: Dependencies,
): Run<Result> {
  let value: Result;
  let epoch = 0;
  if (level === NO_LEVEL) {
    return (item, context) => {
      if (usesContext ? epoch !== context.epoch : epoch === 0) {
        value = run(item, context);
        epoch = context.epoch;
      }
      return value;
    };
  }
  let lastOrigin = NO_NODE;
  return (item, context) => {
    const origin = level === 0 && isNode(item) ? item : originOf(item, level, context);
    if (origin === NO_NODE) return run(item, context);
    if (origin !== lastOrigin || epoch !== context.epoch) {
      value = run(item, context);
      lastOrigin = origin;
      epoch = context.epoch;
    }
    return value;
  };
}

function originOf(item: Item | undefined, level: number, { tree }: DynamicContext): number {
  if (!isNode(item)) return NO_NODE;
  if (level === ROOT_LEVEL) return tree.root(item);
  for (; level > 0 && item !== NO_NODE; level--) item = tree.parents[item]!;
  return item;
}
