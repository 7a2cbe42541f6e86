// Rules look codes up with `contains(' A B C ', concat(' ', ., ' '))`. Such a list is split once, into a set.
import { Code } from '../compile/code.js';
import { isTextual } from '../compile/convert.js';
import { dependenciesOf, NO_LEVEL } from '../compile/dependencies.js';
import { canMemoize, remember } from '../compile/memo.js';
import type { Scope } from '../compile/scope.js';
import { ONE_BOOLEAN } from '../compile/sequence-types.js';
import { text } from './builtin.js';

/** Takes the arguments of `contains()`, and gives nothing unless they have that form. */
export function searchCodeList(args: readonly Code[], scope: Scope, subject: string): Code | undefined {
  const [list, sought] = args as [Code, Code];
  const [before, code, after, ...more] = sought.forms.concatenated ?? [];
  const separator = characterOf(before);
  if (separator === undefined || separator !== characterOf(after) || more.length > 0) return undefined;
  const isFixed = list.depends.level === NO_LEVEL && canMemoize(list.depends);
  if (!isFixed || args.length > 2 || !isTextual(code!, scope)) return undefined;

  const listOf = text(list, scope, subject);
  const codesOf = remember(
    (item, context) => new Set(listOf(item, context).split(separator).slice(1, -1)),
    list.depends,
  );
  const codeOf = text(code!, scope, 'concat()');
  return new Code(ONE_BOOLEAN, dependenciesOf(args), {
    boolean(item, context) {
      const value = codeOf(item, context);
      if (codesOf(item, context).has(value)) return true;
      return value.includes(separator) && listOf(item, context).includes(separator + value + separator);
    },
  });
}

function characterOf(code: Code | undefined): string | undefined {
  const [value, ...others] = code?.forms.literal ?? [];
  return typeof value === 'string' && value.length === 1 && others.length === 0 ? value : undefined;
}
