/** XSD 1.1's use of XPath. Only a schema that needs it imports this, and always by `import()`. */
import type { Core } from '../../../bindings/core.js';
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { NamespaceContext } from '../../model/names.js';
import type { ComplexTypeNote, SchemaNotes, TestNote } from '../../model/notes.js';
import type { Limits } from '../../xml/limits.js';
import { Compiler, XPathError, type XPath } from '../../xpath/index.js';
import { Alternatives } from './alternatives.js';
import { DocumentChecker, type CompiledXPath } from './document.js';
import { Expressions, staticContextOf, type Notes } from './expressions.js';
import { LiteralAssertions } from './literals.js';
import type { Candidate, SchemaXPath } from './support.js';
import { TypedTree } from './typed-tree.js';
import { ValueAssertions } from './values.js';

/** A tree that has grown beyond this is not kept for the next document. */
const MAX_IDLE_NODES = 2 ** 16;

class Evaluator implements SchemaXPath, CompiledXPath {
  readonly values: ValueAssertions;
  readonly alternatives: Alternatives;
  private readonly expressions: Expressions;
  private readonly byType = new Map<number, [TestNote, XPath][]>();
  private idle: TypedTree | undefined;

  constructor(readonly notes: Notes) {
    this.values = new ValueAssertions(notes);
    this.alternatives = new Alternatives(notes);
    this.expressions = new Expressions('assert', notes);
  }

  open(core: Core, limits: Limits, file: string | undefined): DocumentChecker {
    const { idle, notes, expressions } = this;
    this.idle = undefined;
    const tree =
      idle?.maxNodes === limits.maxTreeNodes
        ? idle
        : new TypedTree(notes, expressions.names, limits.maxTreeNodes);
    return new DocumentChecker(this, tree, core, limits, file);
  }

  giveBack(typed: TypedTree): void {
    this.alternatives.forget();
    if (typed.tree.labels.length > MAX_IDLE_NODES) return;
    typed.reset();
    this.idle = typed;
  }

  assertionsOf(type: number): [TestNote, XPath][] {
    let assertions = this.byType.get(type);
    if (!assertions) {
      const tests = (this.notes[type] as ComplexTypeNote).assertions!.map(
        (note) => this.notes[note] as TestNote,
      );
      assertions = tests.map((test) => [test, this.expressions.get(test)]);
      this.byType.set(type, assertions);
    }
    return assertions;
  }

  chooseAlternative(element: number, candidate: Candidate, limits: Limits): number {
    try {
      return this.alternatives.choose(element, candidate, limits.maxXPathSteps);
    } catch (error) {
      // Validating what was written runs into the same limit, and reports it.
      if (error instanceof XPathError) return 0;
      throw error;
    }
  }
}

export const forSchema = (notes: SchemaNotes): SchemaXPath => new Evaluator(notes.components);

export const forLiterals = (notes: Notes, namespaces: () => NamespaceContext): LiteralAssertions =>
  new LiteralAssertions(notes, namespaces);

/** The first static error of a test, and where in its text that is. */
export function findStaticError(test: TestNote): (MessageDraft & { offset: number }) | undefined {
  try {
    new Compiler({ optimize: false }).compile(test.xpath, staticContextOf(test));
    return undefined;
  } catch (error) {
    if (!(error instanceof XPathError)) throw error;
    const { code, draft, offset = 0 } = error;
    return error.isLimit
      ? { ...draft, offset }
      : { key: 'xpath-valid', params: { code, cause: draft }, offset };
  }
}
