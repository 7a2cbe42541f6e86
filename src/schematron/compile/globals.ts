/**
 * The variables of the schema, the phase and the patterns, which have one value for each document.
 *
 * The standard scopes a pattern's variable to its pattern, while processors that go through XSLT make it
 * global, and published rules count on either. So a name is looked up in the pattern, the phase and the
 * schema, and last in the other patterns.
 */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { EMPTY, raise, XPathError, type Sequence, type SequenceType } from '../../xpath/index.js';
import { Focus, type Evaluation } from '../evaluation.js';
import type { Pattern, Variable } from '../model.js';
import type { KnownVariable } from './constants.js';
import { FrameCompiler, type CompiledValue } from './constructors.js';
import type { Expressions, Scope } from './expressions.js';

type Declarations = ReadonlyMap<string, GlobalVariable>;

/** In the cache while a value is being computed. */
const IN_PROGRESS = Symbol('in progress');

class GlobalVariable implements KnownVariable {
  readonly isGlobal = true;
  type: SequenceType | undefined;
  constant: Sequence | undefined;
  state: 'declared' | 'compiling' | 'compiled' = 'declared';
  isUsedByItsPattern = false;
  private compute: CompiledValue['compute'] = () => EMPTY;

  constructor(
    readonly declaration: Variable,
    readonly pattern: Pattern | undefined,
  ) {}

  compile(expressions: Expressions, scope: Scope): void {
    this.state = 'compiling';
    const compiled = new FrameCompiler(expressions).variableValue(this.declaration, scope);
    this.compute = compiled.compute;
    this.type = compiled.type;
    this.constant = compiled.constant;
    this.state = 'compiled';
  }

  value(evaluation: Evaluation): Sequence {
    if (this.constant) return this.constant;
    const known = evaluation.cache.get(this) ?? this.computeOnce(evaluation);
    if (Array.isArray(known)) return known as Sequence;
    if (known instanceof XPathError) raise(known);
    const params = { name: `$${this.declaration.name.text}` };
    raise(new XPathError('XTDE0640', { key: 'phrase/schematron-circular', params }));
  }

  private computeOnce(evaluation: Evaluation): Sequence | XPathError {
    let result: Sequence | XPathError;
    evaluation.cache.set(this, IN_PROGRESS);
    try {
      result = evaluation.nested(() => evaluation.within(new Focus(evaluation.root), [], this.compute));
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      evaluation.generalErrors.add(error);
      result = error;
    }
    evaluation.cache.set(this, result);
    return result;
  }
}

export class Globals {
  private readonly outer: Declarations[];
  private readonly byPattern: Map<Pattern, Declarations>;

  constructor(private readonly expressions: Expressions) {
    const { variables, phaseVariables, patterns } = expressions.ruleSet;
    this.outer = [this.declare(phaseVariables), this.declare(variables)];
    this.byPattern = new Map(patterns.map((pattern) => [pattern, this.declare(pattern.variables, pattern)]));
  }

  /** `declared` is the variable whose own value is being compiled. */
  scopeOf(pattern?: Pattern, declared?: GlobalVariable): Scope {
    const levels = pattern ? [this.byPattern.get(pattern)!, ...this.outer] : this.outer;
    return {
      find: (name) => {
        const visible = levels.map((level) => level.get(name)).filter((variable) => variable !== undefined);
        const variable =
          visible.find((other) => other !== declared) ?? visible[0] ?? this.findInAnyPattern(name);
        if (!variable) return undefined;
        if (pattern && variable.pattern === pattern) variable.isUsedByItsPattern = true;
        this.compile(variable);
        return variable;
      },
      names: () => [...this.outer, ...this.byPattern.values()].flatMap((level) => [...level.keys()]),
    };
  }

  /** Checks the variables that nothing has referred to, and those that hide another for no purpose. */
  finish(): void {
    const active = [...this.byPattern].filter(([pattern]) => pattern.active).map(([, level]) => level);
    for (const level of [...this.outer, ...active])
      for (const variable of level.values()) this.compile(variable);
    for (const [name, variable] of active.flatMap((level) => [...level])) {
      const hidden = this.outer.find((level) => level.has(name))?.get(name);
      if (hidden && !variable.isUsedByItsPattern) {
        reportDuplicate(this.expressions, variable.declaration, hidden.declaration, {
          key: 'schematron-duplicate/global',
        });
      }
    }
  }

  private declare(variables: readonly Variable[], pattern?: Pattern): Declarations {
    const level = new Map<string, GlobalVariable>();
    for (const variable of variables) {
      const name = this.expressions.name(variable.name);
      if (name === undefined) continue;
      const earlier = level.get(name);
      if (earlier) reportDuplicate(this.expressions, variable, earlier.declaration);
      else level.set(name, new GlobalVariable(variable, pattern));
    }
    return level;
  }

  /** Active patterns come first. Where several declare the name, they must agree. */
  private findInAnyPattern(name: string): GlobalVariable | undefined {
    const all = [...this.byPattern.values()].flatMap((level) => level.get(name) ?? []);
    const active = all.filter(({ pattern }) => pattern!.active);
    const [first, ...others] = active.length > 0 ? active : all;
    const textOf = ({ declaration: { value } }: GlobalVariable) =>
      Array.isArray(value) ? value : value.text;
    return others.every((other) => textOf(other) === textOf(first!)) ? first : undefined;
  }

  private compile(variable: GlobalVariable): void {
    const { name } = variable.declaration;
    if (variable.state === 'declared') {
      variable.compile(this.expressions, this.scopeOf(variable.pattern, variable));
    } else if (variable.state === 'compiling') {
      this.expressions.report(name, { key: 'schematron-cycle/variable', params: { name: name.text } });
    }
  }
}

export function reportDuplicate(
  expressions: Expressions,
  { name }: Variable,
  earlier: Variable,
  overrides?: Partial<DiagnosticDraft>,
): void {
  const related = [{ key: 'related/schematron-declaration', position: earlier.name.position } as const];
  expressions.report(name, {
    key: 'schematron-duplicate/variable',
    params: { name: name.text },
    related,
    ...overrides,
  });
}
