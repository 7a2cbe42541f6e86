import { OVER_LIMIT } from '../../../assembly/layout/assertions.js';
import { Fault } from '../../../assembly/layout/session.js';
import type { AtomText, Core, TapePart } from '../../../bindings/core.js';
import type { Description, FaultReport } from '../../diagnostics/faults/fault-report.js';
import type { ComplexTypeNote, TestNote } from '../../model/notes.js';
import type { Limits } from '../../xml/limits.js';
import { DynamicContext, NO_NODE, XPathError, type XPath } from '../../xpath/index.js';
import type { Alternatives } from './alternatives.js';
import { catalogue, explain, type Outcome } from './explain.js';
import { attempt, type Notes } from './expressions.js';
import type { DocumentXPath } from './support.js';
import type { TypedTree } from './typed-tree.js';
import type { ValueAssertions } from './values.js';

/** What the documents of one schema share. */
export interface CompiledXPath {
  readonly notes: Notes;
  readonly values: ValueAssertions;
  readonly alternatives: Alternatives;
  assertionsOf(type: number): readonly (readonly [TestNote, XPath])[];
  giveBack(tree: TypedTree): void;
}

/** Answers the core's questions about one document. */
export class DocumentChecker implements DocumentXPath {
  private limit: Description | undefined;
  /** The assertions that the last element failed. The core reports them before it goes on. */
  private failures: Outcome[] = [];
  /** Whether the tree has served its purpose, once they are reported. */
  private isTreeDone = false;
  private readonly context: DynamicContext;
  private readonly namespaces = () => this.core.bindings();

  constructor(
    private readonly schema: CompiledXPath,
    private readonly typed: TypedTree,
    private readonly core: Core,
    private readonly limits: Limits,
    private readonly file: string | undefined,
  ) {
    this.context = new DynamicContext(typed.tree, { maxSteps: limits.maxXPathSteps });
    this.context.annotations = typed;
    typed.tree.outerNamespaces = this.namespaces;
  }

  get isOverLimit(): boolean {
    return this.limit !== undefined;
  }

  readAssertionTape(tape: TapePart): number {
    return this.withinLimits(() => this.readTape(tape));
  }

  close(): void {
    this.typed.tree.outerNamespaces = undefined;
    this.schema.giveBack(this.typed);
  }

  checkAssertions(tape: TapePart, type: number): number {
    return this.withinLimits(() => {
      this.readTape(tape);
      const { typed, context, schema } = this;
      const subject = {
        item: typed.top,
        context,
        value: () => typed.simpleValue(schema.notes[type] as ComplexTypeNote),
      };
      if (this.failures.length > 0) this.failures = [];
      this.isTreeDone = typed.isComplete;
      this.isolated(() => {
        for (const [test, xpath] of schema.assertionsOf(type)) {
          const result = attempt(xpath.test, subject);
          if (result === true) continue;
          // What an invalid value causes only repeats what has been reported.
          if (typed.isTopInvalid || (result !== false && typed.lastInvalid >= typed.top)) continue;
          this.failures.push({ test, subject, error: result || undefined });
        }
      });
      return this.failures.length;
    });
  }

  checkValueAssertions(type: number, atoms: readonly AtomText[]): number {
    return this.withinLimits(() =>
      Number(!this.schema.values.check(type, atoms, this.namespaces, this.limits.maxXPathSteps)),
    );
  }

  chooseAlternative(tape: TapePart, element: number): number {
    return this.withinLimits(() => {
      this.readTape(tape);
      const { typed, namespaces, file } = this;
      const candidate = {
        name: typed.candidate!,
        attributes: typed.inheritance.attributes,
        namespaces,
        baseUri: file,
      };
      const index = this.schema.alternatives.choose(element, candidate, this.limits.maxXPathSteps);
      typed.inheritance.close();
      return index;
    });
  }

  describe({ fault, detail, element, attribute, text: value }: FaultReport): Description | undefined {
    const { values, alternatives } = this.schema;
    switch (fault) {
      case Fault.Assertion:
        return this.isolated(() => explain(this.failures[detail]!, element));
      case Fault.AssertionFacet: {
        const key = attribute ? 'phrase/attribute-value' : 'phrase/element-value';
        return values.describe({ key, params: { value, element, attribute } }, value);
      }
      case Fault.ErrorAlternative:
        if (alternatives.outcome) return explain(alternatives.outcome, element);
        return { key: 'cvc-type-alternative/none', params: { subject: element }, catalogue };
      default:
        return fault === Fault.XPathLimit ? this.limit : undefined;
    }
  }

  private readTape(tape: TapePart): number {
    if (this.isTreeDone) this.typed.clear();
    this.isTreeDone = false;
    this.typed.read(tape);
    return 0;
  }

  /** An assertion sees its element as the root of a tree. Each element has the whole limit on steps. */
  private isolated<Result>(run: () => Result): Result {
    const { context } = this;
    const { tree, top } = this.typed;
    const { size } = tree;
    const parent = tree.parents[top]!;
    tree.parents[top] = NO_NODE;
    context.forget();
    context.stepsLeft = this.limits.maxXPathSteps;
    const result = run();
    // The namespace axis adds nodes.
    tree.truncate(size);
    tree.parents[top] = parent;
    return result;
  }

  private withinLimits(run: () => number): number {
    if (this.limit) return OVER_LIMIT;
    try {
      return run();
    } catch (error) {
      if (!(error instanceof XPathError)) throw error;
      this.limit = { ...error.draft, catalogue };
      return OVER_LIMIT;
    }
  }
}
