/** Compiles the expressions of one rule set, and turns their static errors into diagnostics. */
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import { Vocabulary } from '../../diagnostics/hints/spelling.js';
import { clarkName, XSD_NAMESPACE, type QName } from '../../model/names.js';
import {
  Compiler,
  EMPTY,
  FUNCTION_NAMESPACE,
  parseType,
  parseXPath,
  XPathError,
  type Expr,
  type HostFunction,
  type Sequence,
  type SequenceType,
  type StaticContext,
  type XPath,
} from '../../xpath/index.js';
import { splitQName } from '../../xpath/values/text.js';
import {
  SCHEMATRON_NAMESPACE,
  XSLT_NAMESPACE,
  type Expression,
  type Prefixes,
  type RuleSet,
} from '../model.js';
import { DOCUMENT_FUNCTIONS, xsltFunction } from '../xslt/functions.js';
import { laterFunction, MATH_NAMESPACE, mathFunction } from '../xslt/later-functions.js';
import { constantValue, findFileReferences, type FileReference, type KnownVariable } from './constants.js';

/** The stylesheets that other processors make declare these unasked, and published rules count on that. */
const USUAL_PREFIXES = {
  xs: XSD_NAMESPACE,
  xsd: XSD_NAMESPACE,
  fn: FUNCTION_NAMESPACE,
  xsl: XSLT_NAMESPACE,
  sch: SCHEMATRON_NAMESPACE,
};

const EXCERPT_LENGTH = 60;

export const ANY_SEQUENCE: SequenceType = { item: { kind: 'item' }, min: 0, max: Infinity };

/** Stands in for an expression with an error, so that the others are still checked. Such rules are never run. */
const REFUSED: XPath = { type: ANY_SEQUENCE, usesPosition: false, test: () => false, evaluate: () => EMPTY };

/** The variables that an expression can see, by `{namespace}name`. */
export interface Scope {
  find(name: string): KnownVariable | undefined;
  /** For suggestions. */
  names(): string[];
}

/** A function that the rules define, or `key()`. */
export type FunctionFinder = (name: QName, arity: number, context: StaticContext) => HostFunction | undefined;

export class Expressions {
  readonly compiler: Compiler;
  readonly diagnostics: DiagnosticDraft[] = [];
  readonly fileReferences: FileReference[] = [];
  readonly functionFinders: FunctionFinder[] = [];
  /** Whether any expression asks for the URL of a document, which takes time to work out. */
  readsUrls = false;
  /** How many `xsl:for-each` are around what is being compiled. */
  loopDepth = 0;
  private readonly namespaces: Map<string, string>;
  /** Calls of the same object with the same arguments share their value. */
  private readonly xsltFunctions = new Map<string, HostFunction | undefined>();

  constructor(
    readonly ruleSet: RuleSet,
    readonly optimize: boolean,
  ) {
    this.compiler = new Compiler({ optimize });
    this.namespaces = new Map(Object.entries({ ...USUAL_PREFIXES, ...ruleSet.namespaces }));
  }

  parse(expression: Expression): Expr | undefined {
    return this.attempt(expression, undefined, () => parseXPath(expression.text, this.contextOf(expression)));
  }

  /** `part` is some part of the expression, to compile in place of the whole. */
  compile(expression: Expression, scope: Scope, part = this.parse(expression)): XPath {
    if (!part) return REFUSED;
    const context = this.contextOf(expression);
    const bases = this.basesOf(expression);
    let opensFiles = false;
    context.variable = (name) => scope.find(clarkName(name));
    context.function = (name, arity) => {
      for (const find of this.functionFinders) {
        const found = find(name, arity, context);
        if (found) return found;
      }
      if (name.namespace === MATH_NAMESPACE) return mathFunction(name.localName, arity);
      if (name.namespace !== FUNCTION_NAMESPACE) return undefined;
      const isDocumentFunction = DOCUMENT_FUNCTIONS.has(name.localName);
      opensFiles ||= isDocumentFunction;
      this.readsUrls ||= name.localName === 'base-uri' || name.localName === 'document-uri';
      const signature = `${name.localName} ${arity} ${isDocumentFunction ? bases[0] : ''}`;
      if (!this.xsltFunctions.has(signature))
        this.xsltFunctions.set(
          signature,
          xsltFunction(name.localName, arity, bases) ?? laterFunction(name.localName, arity),
        );
      return this.xsltFunctions.get(signature);
    };
    const compiled = this.attempt(expression, scope, () => this.compiler.compile(part, context));
    if (!compiled || !opensFiles) return compiled ?? REFUSED;
    const valueOf = (argument: Expr) => this.constant(expression, scope, argument);
    this.fileReferences.push(...findFileReferences(part, valueOf, { bases, position: expression.position }));
    return compiled;
  }

  /** The value of some part of an expression, if it is the same for every document. */
  constant(expression: Expression, scope: Scope, part: Expr): Sequence | undefined {
    return constantValue(part, this.contextOf(expression), (name) => scope.find(clarkName(name)));
  }

  type(expression: Expression | undefined): SequenceType | undefined {
    if (!expression) return undefined;
    return this.attempt(expression, undefined, () => parseType(expression.text, this.contextOf(expression)));
  }

  /** `{namespace}name` for the name of a variable, a function or a key. */
  name(expression: Expression): string | undefined {
    const name = expression.text.trim();
    const [prefix, localName] = splitQName(name) ?? [];
    if (localName === undefined)
      return this.report(expression, { key: 'schematron-structure/name', params: { name } });
    const namespace = prefix ? this.contextOf(expression).namespaces.get(prefix) : '';
    if (namespace !== undefined) return clarkName({ namespace, localName });
    const reason: MessageDraft = { key: 'phrase/xpath-unknown-prefix', params: { prefix: prefix! } };
    return this.report(expression, { key: 'schematron-xpath', params: { reason, code: 'XTSE0280' } });
  }

  /** A file name is relative to the file that it stands in. Some rules count on the main file instead. */
  basesOf({ position }: Expression): string[] {
    const { fileUrls, url } = this.ruleSet;
    return [fileUrls[position.file!] ?? url, url];
  }

  report({ position }: Expression, message: Omit<DiagnosticDraft, 'position'>): undefined {
    this.diagnostics.push({ ...message, position });
    return undefined;
  }

  private contextOf(expression: Expression): StaticContext {
    return {
      namespaces: expression.prefixes ? this.withPrefixes(expression.prefixes) : this.namespaces,
      version: this.ruleSet.xpath1 ? '1.0' : '3.0',
      hasCurrent: true,
      // Only `xsl:for-each` makes anything else the context item.
      focusIsNode: this.loopDepth === 0,
      baseUri: this.basesOf(expression)[0],
    };
  }

  private withPrefixes(prefixes: Prefixes): Map<string, string> {
    return new Map([...this.namespaces, ...Object.entries(prefixes)]);
  }

  private attempt<Result>(
    expression: Expression,
    scope: Scope | undefined,
    work: () => Result,
  ): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      const { code, draft: reason } = error;
      const hints = hintsFor(error, expression.text, scope);
      const message: MessageDraft = error.isLimit
        ? reason
        : { key: 'schematron-xpath', params: { reason, code } };
      return this.report(expression, { ...message, hints });
    }
  }
}

function hintsFor({ draft, offset }: XPathError, text: string, scope: Scope | undefined): MessageDraft[] {
  const hints: MessageDraft[] = [];
  if (offset !== undefined && text.length > EXCERPT_LENGTH) {
    const before = text.slice(Math.max(offset - EXCERPT_LENGTH / 2, 0), offset);
    const excerpt = `${before}▶${text.slice(offset, offset + EXCERPT_LENGTH / 2)}`;
    hints.push({ key: 'hint/schematron-near', params: { text: excerpt.replace(/\s+/g, ' ') } });
  }
  if (draft.key === 'phrase/xpath-unknown-prefix')
    hints.push({ key: 'hint/schematron-ns', params: draft.params });
  if (draft.key === 'phrase/xpath-unknown-variable' && scope) {
    const name = (draft.params!.name as string).replace('$', '');
    const names = new Vocabulary([...new Set(scope.names())], String).nearest(name);
    if (names.includes(name)) hints.push({ key: 'hint/schematron-ambiguous' });
    else if (names.length > 0) hints.push({ key: 'hint/schematron-spelling', params: { names } });
  }
  return hints;
}
