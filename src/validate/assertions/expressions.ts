import type { Note, TestNote } from '../../model/notes.js';
import { Compiler, EMPTY, FUNCTION_NAMESPACE, XPathError } from '../../xpath/index.js';
import type {
  DynamicContext,
  HostFunction,
  HostVariable,
  Item,
  NameTable,
  Sequence,
  StaticContext,
  XPath,
} from '../../xpath/index.js';

export type Notes = readonly (Note | null)[];

/** `$value`. Evaluation is synchronous and never nests, so one variable serves all schemas. */
let currentValue: () => Sequence = () => EMPTY;
const VALUE: HostVariable = { isGlobal: false, value: () => currentValue() };

/** XSD 1.1 says that the default collection is empty (Structures 3.13.4.2). */
const DEFAULT_COLLECTION: HostFunction = { parameters: [], call: () => EMPTY };

export function staticContextOf({ use, namespaces, defaultNamespace, position }: TestNote): StaticContext {
  return {
    namespaces: new Map(namespaces),
    defaultElementNamespace: defaultNamespace,
    baseUri: position?.file,
    focusIsNode: true,
    variable: ({ namespace, localName }) =>
      use !== 'alternative' && !namespace && localName === 'value' ? VALUE : undefined,
    function: ({ namespace, localName }, arity) =>
      namespace === FUNCTION_NAMESPACE && localName === 'collection' && arity === 0
        ? DEFAULT_COLLECTION
        : undefined,
  };
}

/** All that a test is evaluated with. */
export interface Subject {
  readonly item: Item | undefined;
  readonly context: DynamicContext;
  readonly value: () => Sequence;
}

/** Returns a dynamic error, and throws only if it is a limit. */
export function attempt<Result>(
  run: (item: Item | undefined, context: DynamicContext) => Result,
  subject: Subject,
): Result | XPathError {
  const outer = currentValue;
  currentValue = subject.value;
  try {
    return run(subject.item, subject.context);
  } catch (error) {
    if (error instanceof XPathError && !error.isLimit) return error;
    throw error;
  } finally {
    currentValue = outer;
  }
}

/** Compiles the tests of one use when they are first needed. A document needs few of those of a large schema. */
export class Expressions {
  private readonly compiler: Compiler;
  private readonly compiled = new Map<TestNote, XPath>();

  /** `notes` must have all the tests that will run on a tree. */
  constructor(use: TestNote['use'], notes: Notes) {
    this.compiler = new Compiler({ isTyped: use === 'assert' });
    for (const note of notes) {
      if (note?.kind === 'test' && note.use === use)
        this.compiler.reserveNames(note.xpath, staticContextOf(note));
    }
  }

  get names(): NameTable {
    return this.compiler.names;
  }

  /** Throws an `XPathError` for a static error. */
  get(test: TestNote): XPath {
    let xpath = this.compiled.get(test);
    if (!xpath) {
      xpath = this.compiler.compile(test.xpath, staticContextOf(test));
      this.compiled.set(test, xpath);
    }
    return xpath;
  }
}
