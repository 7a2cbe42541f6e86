import type { StaticContext, XPath } from './static-context.js';
import type { Expr } from './syntax/ast.js';
import { parseXPath } from './syntax/parse.js';
import { NameTable } from './tree/names.js';

export interface CompilerOptions {
  /** Whether the trees may have `Annotations`. */
  readonly isTyped?: boolean;
  /** `false` turns all rewrites off, so that tests can compare. */
  readonly optimize?: boolean;
}

/** Compiles expressions that run on the same trees. They share names, path prefixes and computed values. */
export class Compiler {
  readonly names = new NameTable();

  constructor(readonly options: CompilerOptions = {}) {}

  /** Throws an `XPathError` for a static error. */
  compile(source: string | Expr, context: StaticContext): XPath {
    const expr = typeof source === 'string' ? parseXPath(source, context) : source;
    throw new Error(`Expressions of the kind ${expr.kind} cannot be compiled yet.`);
  }
}
