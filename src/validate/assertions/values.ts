/** The `assertion` facet (cvc-assertions-valid), and typed values for XPath. */
import type { AtomText } from '../../../bindings/core.js';
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Description } from '../../diagnostics/faults/fault-report.js';
import type { NamespaceContext } from '../../model/names.js';
import type { SimpleTypeNote, TestNote } from '../../model/notes.js';
import { DynamicContext, NameTable, Tree, untyped, XPathError, type Atomic } from '../../xpath/index.js';
import { parseAs, parseQName } from '../../xpath/values/cast.js';
import { atomicType, Primitive } from '../../xpath/values/types.js';
import { explain, type Outcome } from './explain.js';
import { attempt, Expressions, type Notes } from './expressions.js';

/** XPath knows only the built-in types, so a value has the nearest of those. The core has accepted the text. */
export function typedValue(type: SimpleTypeNote, text: string, namespaces: () => NamespaceContext): Atomic {
  const builtIn = atomicType(type.builtIn);
  if (!builtIn) return untyped(text);
  const isName = builtIn.primitive === Primitive.QName || builtIn.primitive === Primitive.Notation;
  return isName ? parseQName(text, builtIn, namespaces()) : (parseAs(text, builtIn) ?? untyped(text));
}

export class ValueAssertions {
  private readonly expressions = new Expressions('assertion', []);
  private readonly noNodes = new Tree(new NameTable());
  private failure: Outcome | undefined;

  /** There may be more notes each time. */
  constructor(private readonly notes: Notes) {}

  /** Whether a value passes all the assertions of its type. Throws an `XPathError` at a limit. */
  check(
    type: number,
    atoms: readonly AtomText[],
    namespaces: () => NamespaceContext,
    maxSteps: number,
  ): boolean {
    const { notes } = this;
    let value: Atomic[] | undefined;
    const subject = {
      item: undefined,
      context: new DynamicContext(this.noNodes, { maxSteps }),
      value: () =>
        (value ??= atoms.map(({ note, text }) =>
          typedValue(notes[note] as SimpleTypeNote, text, namespaces),
        )),
    };
    for (const index of (notes[type] as SimpleTypeNote).assertions!) {
      const test = notes[index] as TestNote;
      const result = attempt(this.expressions.get(test).test, subject);
      if (result === true) continue;
      this.failure = {
        test,
        subject,
        error: result instanceof XPathError ? result : undefined,
      };
      return false;
    }
    return true;
  }

  /** Of the last value that failed. `subject` names it. */
  describe(subject: MessageDraft, actual: string): Description {
    return { ...explain(this.failure!, subject), actual };
  }
}
