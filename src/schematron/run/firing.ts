/** Runs the rules on one document, and collects what they find. */
import { exceed } from '../../xpath/error.js';
import { XPathError } from '../../xpath/index.js';
import type { CompiledAssertion, CompiledRule, CompiledRuleSet } from '../compile/index.js';
import { Focus, type Compute, type Evaluation, type Frame } from '../evaluation.js';
import type { Listener } from '../match/dispatcher.js';
import type { Assertion, Expression, Pattern } from '../model.js';
import type { Content } from '../xslt/content.js';
import { openDocuments } from '../xslt/functions.js';

const WARNING = /^(warn(ing)?|info(rmation)?)$/i;
const NO_FRAME: Frame = [];

/** A rule has matched a node. */
export interface Firing {
  readonly pattern: Pattern;
  /** Absent if the pattern's `documents` could not be found. */
  readonly rule: CompiledRule | undefined;
  readonly node: number;
}

/** A failed assert or a successful report. */
export interface Finding extends Firing {
  readonly assertion: CompiledAssertion;
  readonly subject: number;
  readonly message: Content;
  readonly diagnostics: Content[];
  readonly properties: Content[];
}

/** An expression could not be evaluated. */
export interface Failure extends Firing {
  readonly assertion: CompiledAssertion | undefined;
  readonly expression: Expression;
  readonly error: XPathError;
}

export const isWarning = ({ flag, role }: Assertion): boolean => WARNING.test(flag ?? role ?? '');

function lacksAny(labels: readonly number[], counts: Int32Array): boolean {
  // The last name of a path is the likeliest to be missing.
  for (let index = labels.length - 1; index >= 0; index--) if (counts[labels[index]!] === 0) return true;
  return false;
}

export class RuleRunner implements Listener<CompiledRule> {
  /** In the order in which they happened. Plain firings are among them only on request. */
  readonly events: (Firing | Finding | Failure)[] = [];
  /** Where the run is, for placing a limit. */
  node: number;
  private errorCount = 0;
  private findingCount = 0;
  private readonly reported = new Set<CompiledRule>();

  constructor(
    private readonly evaluation: Evaluation,
    private readonly enoughErrors: number,
    private readonly maxFindings: number,
    private readonly keepsFirings: boolean,
  ) {
    this.node = evaluation.root;
  }

  /** A limit ends the run with an `XPathError`. */
  run({ dispatcher, subordinates }: CompiledRuleSet): void {
    const { evaluation } = this;
    if (!dispatcher.run(evaluation.root, evaluation, this)) return;
    for (const { pattern, documents, bases, dispatcher } of subordinates) {
      const node = (evaluation.current = evaluation.root);
      let roots: readonly number[] = [];
      try {
        roots = openDocuments(documents.evaluate(node, evaluation), node, bases, evaluation);
      } catch (error) {
        this.addFailure({ pattern, rule: undefined, node }, undefined, pattern.documents!, error);
      }
      if (!roots.every((root) => dispatcher.run(root, evaluation, this))) return;
    }
  }

  fire(rule: CompiledRule, node: number): boolean {
    const { evaluation } = this;
    const { assertions, pattern, frameSize } = rule;
    const { labelCounts } = evaluation.tree;
    this.node = node;
    evaluation.spend(assertions.length);
    evaluation.frame = frameSize === 0 ? NO_FRAME : new Array<Focus>(frameSize).fill(new Focus(node));
    if (this.keepsFirings) this.events.push({ pattern, rule, node });
    for (const assertion of assertions) {
      if (lacksAny(assertion.neededLabels, labelCounts)) continue;
      try {
        if (assertion.test(node, evaluation) !== assertion.failsOn) continue;
      } catch (error) {
        this.addFailure({ pattern, rule, node }, assertion, assertion.model.test, error);
        continue;
      }
      this.addFinding({ pattern, rule, node }, assertion);
    }
    return this.errorCount < this.enoughErrors;
  }

  /** It would fail in the same way on every node, so once is enough. */
  fail(rule: CompiledRule, node: number, error: XPathError): void {
    if (this.reported.has(rule)) return;
    this.reported.add(rule);
    const firing = { pattern: rule.pattern, rule, node };
    if (this.keepsFirings) this.events.push(firing);
    this.addFailure(firing, undefined, rule.model.context, error);
  }

  /** The finding stands even if its message cannot be made. */
  private addFinding(firing: Firing, assertion: CompiledAssertion): void {
    const { evaluation } = this;
    const { model, subject } = assertion;
    this.countFinding();
    const attempt = (compute: Compute<Readonly<Content>>) => {
      try {
        return [...compute(firing.node, evaluation)];
      } catch (error) {
        this.addFailure(firing, assertion, model.test, error);
        return [];
      }
    };
    const [selected] = subject ? attempt((node) => subject.evaluate(node, evaluation).slice(0, 1)) : [];
    this.events.push({
      ...firing,
      assertion,
      subject: typeof selected === 'number' ? selected : firing.node,
      message: attempt(assertion.message),
      diagnostics: assertion.diagnostics.map(({ content }) => attempt(content)),
      properties: assertion.properties.map(({ content }) => attempt(content)),
    });
    if (!isWarning(model)) this.errorCount++;
  }

  /** Warnings never end a check, but they must not fill the memory either. */
  private countFinding(): void {
    if (++this.findingCount > this.maxFindings) exceed('limit-tree-nodes/findings', this.maxFindings);
  }

  private addFailure(
    firing: Firing,
    assertion: CompiledAssertion | undefined,
    expression: Expression,
    error: unknown,
  ): void {
    if (!(error instanceof XPathError) || error.isLimit) throw error;
    this.countFinding();
    // The error may have left a predicate's focus behind.
    this.evaluation.position = this.evaluation.size = 1;
    this.events.push({ ...firing, assertion, expression, error });
    this.errorCount++;
  }
}
