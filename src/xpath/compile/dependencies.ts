/** `Dependencies.level` of an expression that reads only the root of the context node. */
export const ROOT_LEVEL = 2 ** 20;
/** `Dependencies.level` of an expression that does not read the context item. */
export const NO_LEVEL = ROOT_LEVEL + 1;

/** What the value of an expression depends on. It stays the same while these do. */
export interface Dependencies {
  /** How far above the context node the expression starts: 0 for `a`, 2 for `../../a`. */
  readonly level: number;
  /** The context position or size. */
  readonly position: boolean;
  /** Anything that lasts as long as a dynamic context: a global variable, a document, the time. */
  readonly context: boolean;
  /** The variables whose values change within one dynamic context. */
  readonly locals: readonly object[];
}

export const NOTHING: Dependencies = { level: NO_LEVEL, position: false, context: false, locals: [] };
export const ON_ITEM: Dependencies = { ...NOTHING, level: 0 };
export const ON_CONTEXT: Dependencies = { ...NOTHING, context: true };

export function both(a: Dependencies, b: Dependencies): Dependencies {
  if (a === b || b === NOTHING) return a;
  if (a === NOTHING) return b;
  return {
    level: Math.min(a.level, b.level),
    position: a.position || b.position,
    context: a.context || b.context,
    locals: b.locals.length === 0 ? a.locals : [...new Set([...a.locals, ...b.locals])],
  };
}

export const dependenciesOf = (operands: readonly { depends: Dependencies }[], own = NOTHING): Dependencies =>
  operands.reduce((all, { depends }) => both(all, depends), own);

/** Of an operand that is given a focus of its own, such as a predicate. */
export function withoutFocus(depends: Dependencies): Dependencies {
  if (!depends.context && depends.locals.length === 0) return NOTHING;
  return { ...depends, level: NO_LEVEL, position: false };
}
