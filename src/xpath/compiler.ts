import { XML_NAMESPACE } from '../model/names.js';
import type { Code } from './compile/code.js';
import { compileExpr } from './compile/expressions.js';
import { canMemoize, memoize } from './compile/memo.js';
import type { Scope } from './compile/scope.js';
import type { StaticContext, XPath } from './static-context.js';
import type { Expr } from './syntax/ast.js';
import { parseXPath } from './syntax/parse.js';
import type { SyntaxContext } from './syntax/reader.js';
import { NameTable } from './tree/names.js';
import { NCNAME_SOURCE } from './values/text.js';

const WORD = new RegExp(`${NCNAME_SOURCE}(?::${NCNAME_SOURCE})?`, 'gu');

export interface CompilerOptions {
  /** Whether the trees may have `Annotations`. */
  readonly isTyped?: boolean;
  /** `false` turns all rewrites off, so that tests can compare. */
  readonly optimize?: boolean;
}

interface Shared {
  readonly code: Code;
  /** Made when a second expression asks for the code, since a memo that is read once only costs. */
  memoized?: Code;
}

/** Compiles expressions that run on the same trees. They share names, subexpressions and their values. */
export class Compiler {
  readonly names = new NameTable();
  private readonly shared = new Map<string, Shared>();
  private readonly identities = new Map<object, number>();

  constructor(readonly options: CompilerOptions = {}) {}

  /** Throws an `XPathError` for a static error. */
  compile(source: string | Expr, host: StaticContext): XPath {
    const expr = typeof source === 'string' ? parseXPath(source, host) : source;
    const scope = this.scopeFor(host);
    const code = scope.compile(expr, scope);
    return {
      type: code.type,
      usesPosition: code.depends.position,
      test: code.boolean,
      evaluate: code.sequence,
    };
  }

  /**
   * Numbers every name that an expression of XPath 2.0 may test for, so that it can be compiled after trees have been made.
   * It takes each word for a name, which is far cheaper than parsing.
   */
  reserveNames(source: string, { namespaces, defaultElementNamespace = '' }: SyntaxContext): void {
    for (const word of new Set(source.match(WORD))) {
      const [localName = '', prefix] = word.split(':').reverse();
      const bound = prefix === 'xml' ? XML_NAMESPACE : namespaces.get(prefix!);
      for (const namespace of prefix ? [bound] : ['', defaultElementNamespace]) {
        if (namespace !== undefined) this.names.intern({ namespace, localName });
      }
    }
  }

  private scopeFor(host: StaticContext): Scope {
    const optimizes = this.options.optimize ?? true;
    // Rewrites look at a subexpression more than once, which must not multiply with each level of nesting.
    const compiled = new Map<Expr, Code>();
    return {
      host,
      names: this.names,
      isTyped: this.options.isTyped ?? false,
      optimizes,
      isCompatible: host.version === '1.0',
      focusIsNode: host.focusIsNode ?? false,
      bindings: [],
      compile(expr, scope) {
        const code = compiled.get(expr) ?? compileExpr(expr, scope);
        compiled.set(expr, code);
        return code;
      },
      share: (description, operands, build) => {
        if (!optimizes) return build();
        let key = host.version ?? '2.0';
        for (const { id } of operands) key += `,${id}`;
        return this.share(`${key} ${description}`, operands.length > 0, build);
      },
      identify: (object) => {
        if (!this.identities.has(object)) this.identities.set(object, this.identities.size);
        return this.identities.get(object)!;
      },
    };
  }

  private share(key: string, hasOperands: boolean, build: () => Code): Code {
    const known = this.shared.get(key);
    const code = known?.code ?? build();
    if (!known) this.shared.set(key, { code });
    if (!hasOperands || code.forms.literal || code.forms.childLabels || !canMemoize(code.depends))
      return code;
    // What starts above the context node is the same for many nodes, even if only one expression has it.
    if (!known && code.depends.level === 0) return code;
    return (this.shared.get(key)!.memoized ??= memoize(code));
  }
}
