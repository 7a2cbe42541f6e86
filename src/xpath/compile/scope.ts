import type { QName } from '../../model/names.js';
import type { StaticContext } from '../static-context.js';
import type { Expr } from '../syntax/ast.js';
import type { NameTable } from '../tree/names.js';
import type { Code } from './code.js';

/** What is known at one place in an expression. */
export interface Scope {
  readonly host: StaticContext;
  readonly names: NameTable;
  readonly isTyped: boolean;
  readonly optimizes: boolean;
  /** XPath 1.0 compatibility mode. */
  readonly isCompatible: boolean;
  /** Whether the context item, if there is one, is known to be a node. */
  readonly focusIsNode: boolean;
  /** The variables that the expression itself binds, innermost first. */
  readonly bindings: readonly { readonly name: QName; readonly code: Code }[];
  compile(expr: Expr, scope: Scope): Code;
  /**
   * Builds the code of a construct, unless there is one with the same description and operands already.
   * The description tells it from all other constructs with those operands.
   */
  share(description: string, operands: readonly Code[], build: () => Code): Code;
  /** A number for an object of the host, for descriptions. */
  identify(object: object): number;
}

export const compileAll = (exprs: readonly Expr[], scope: Scope): Code[] =>
  exprs.map((expr) => scope.compile(expr, scope));

export const withFocus = (scope: Scope, focusIsNode: boolean): Scope =>
  scope.focusIsNode === focusIsNode ? scope : { ...scope, focusIsNode };
