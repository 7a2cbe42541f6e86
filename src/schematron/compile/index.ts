/** A rule set's model to closures. */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import type { NameTable, XPath } from '../../xpath/index.js';
import type { Compute } from '../evaluation.js';
import { Dispatcher } from '../match/dispatcher.js';
import type { PathPattern } from '../match/path-pattern.js';
import type { Assertion, Detail, Expression, Pattern, Rule, RuleSet, Variable } from '../model.js';
import { tolerated } from '../messages.js';
import type { Content } from '../xslt/content.js';
import type { FileReference, KnownVariable } from './constants.js';
import { FrameCompiler, withVariable } from './constructors.js';
import { Expressions, type Scope } from './expressions.js';
import { forbiddenLabels } from './forbidden-paths.js';
import { declareFunctions } from './functions.js';
import { Globals, reportDuplicate } from './globals.js';
import { declareKeys } from './keys.js';
import { MatchCompiler } from './match-patterns.js';

export interface CompiledRuleSet {
  readonly model: RuleSet;
  readonly names: NameTable;
  /** For the patterns that apply to the document itself. */
  readonly dispatcher: Dispatcher<CompiledRule>;
  readonly subordinates: readonly SubordinatePattern[];
  /** Whether an expression asks for the URL of a document. */
  readonly readsUrls: boolean;
}

/** A pattern that applies to the files that its `documents` attribute names. */
export interface SubordinatePattern {
  readonly pattern: Pattern;
  readonly documents: XPath;
  readonly bases: readonly string[];
  readonly dispatcher: Dispatcher<CompiledRule>;
}

export interface CompiledRule {
  readonly model: Rule;
  readonly pattern: Pattern;
  readonly paths: readonly PathPattern[];
  readonly assertions: readonly CompiledAssertion[];
  readonly frameSize: number;
}

export interface CompiledAssertion {
  readonly model: Assertion;
  readonly test: XPath['test'];
  /** There is no finding in a document that lacks one of these. */
  readonly neededLabels: readonly number[];
  /** The value of the test that makes a finding. */
  readonly failsOn: boolean;
  readonly subject: XPath | undefined;
  readonly message: Compute<Content>;
  readonly diagnostics: readonly CompiledDetail[];
  readonly properties: readonly CompiledDetail[];
}

export interface CompiledDetail {
  readonly model: Detail;
  readonly content: Compute<Content>;
}

export interface Compilation {
  /** It may be run only if no diagnostic is an error. */
  compiled: CompiledRuleSet;
  diagnostics: DiagnosticDraft[];
  fileReferences: FileReference[];
}

/** `optimize: false` turns off every rewrite and shortcut, so that tests can compare. */
export function compileRuleSet(model: RuleSet, optimize = true): Compilation {
  const expressions = new Expressions(model, optimize);
  const matches = new MatchCompiler(expressions);
  const functions = declareFunctions(expressions);
  const keys = declareKeys(expressions);
  const globals = new Globals(expressions);
  for (const definition of functions) definition.compile(globals.scopeOf());
  for (const key of keys) key.compile(globals.scopeOf(), matches);

  const primary: CompiledRule[][] = [];
  const subordinates: SubordinatePattern[] = [];
  for (const pattern of model.patterns) {
    const scope = globals.scopeOf(pattern);
    const rules = pattern.rules.map((rule) => ({
      model: rule,
      pattern,
      paths: matches.compile(rule.context, scope),
      ...compileRuleBody(rule, scope, expressions),
    }));
    if (!pattern.documents) primary.push(rules);
    else
      subordinates.push({
        pattern,
        dispatcher: new Dispatcher([rules], optimize),
        ...compileDocuments(pattern.documents, scope, expressions),
      });
  }
  globals.finish();

  const { compiler, readsUrls, diagnostics, fileReferences } = expressions;
  const dispatcher = new Dispatcher(primary, optimize);
  return {
    compiled: { model, names: compiler.names, dispatcher, subordinates, readsUrls },
    diagnostics,
    fileReferences,
  };
}

function compileDocuments(expression: Expression, scope: Scope, expressions: Expressions) {
  const expr = expressions.parse(expression);
  const bases = expressions.basesOf(expression);
  const hrefs = (expr && expressions.constant(expression, scope, expr))?.map(String) ?? [undefined];
  for (const href of hrefs)
    expressions.fileReferences.push({ href, isOptional: false, bases, position: expression.position });
  return { documents: expressions.compile(expression, scope, expr), bases };
}

/** A variable sees those before it. An assertion sees them all, and of two with one name the last before it. */
function compileRuleBody(rule: Rule, outer: Scope, expressions: Expressions) {
  const frame = new FrameCompiler(expressions);
  const locals: { name: string | undefined; declaration: Variable; variable: KnownVariable }[] = [];
  let scope = outer;
  for (const declaration of rule.variables) {
    const name = expressions.name(declaration.name);
    const earlier = name !== undefined && locals.find((local) => local.name === name);
    if (earlier)
      reportDuplicate(expressions, declaration, earlier.declaration, tolerated(expressions.ruleSet.lax));
    const variable = frame.local(declaration, scope);
    locals.push({ name, declaration, variable });
    scope = withVariable(scope, name, variable);
  }

  const assertions = rule.assertions.map((model) => {
    const before = locals.slice(0, model.variablesBefore);
    const own = before.reduce((inner, { name, variable }) => withVariable(inner, name, variable), scope);
    return compileAssertion(model, own, frame, expressions);
  });
  return { assertions, frameSize: frame.size };
}

function compileAssertion(
  model: Assertion,
  scope: Scope,
  frame: FrameCompiler,
  expressions: Expressions,
): CompiledAssertion {
  const details = (list: Detail[] = []) =>
    list.map((detail) => ({ model: detail, content: frame.content(detail.content, scope) }));
  return {
    model,
    ...compileTest(model, scope, expressions),
    failsOn: model.kind === 'report',
    subject: model.subject && expressions.compile(model.subject, scope),
    message: frame.content(model.message, scope),
    diagnostics: details(model.diagnostics),
    properties: details(model.properties),
  };
}

function compileTest(assertion: Assertion, scope: Scope, expressions: Expressions) {
  const expr = expressions.parse(assertion.test);
  if (!expr) return { test: () => false, neededLabels: [] };
  const compile = () => expressions.compile(assertion.test, scope, expr).test;
  const labels = expressions.optimize && forbiddenLabels(assertion, expr, expressions.compiler.names);
  if (!labels) return { test: compile(), neededLabels: [] };
  let compiled: XPath['test'] | undefined;
  const test: XPath['test'] = (item, context) => (compiled ??= compile())(item, context);
  return { test, neededLabels: labels };
}
