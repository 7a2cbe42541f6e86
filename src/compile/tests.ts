/** The notes of assertions and alternatives. Their XPath stays text until a document needs it. */
import type { Assertion, TypeAlternative, XPathExpression } from '../model/components.js';
import type { TestNote } from '../model/notes.js';
import { characterData } from '../xml/markup.js';
import type { TableWriter } from './writer.js';

export function testNoteOf(test: XPathExpression, use: TestNote['use'], message?: string): TestNote {
  const { xpath, defaultNamespace, position } = test;
  return { kind: 'test', use, xpath, namespaces: [...test.namespaces], defaultNamespace, message, position };
}

export class TestCompiler {
  /** Derived types share the assertions that they inherit. */
  private readonly notes = new Map<XPathExpression, number>();

  constructor(private readonly writer: TableWriter) {}

  get isEmpty(): boolean {
    return this.notes.size === 0;
  }

  assertions(
    assertions: readonly Assertion[] | undefined,
    use: 'assert' | 'assertion',
  ): number[] | undefined {
    return assertions?.map((each) => this.note(each.test, use, each.message ?? documentationOf(each)));
  }

  alternative(alternative: TypeAlternative): number | undefined {
    return alternative.test && this.note(alternative.test, 'alternative', documentationOf(alternative));
  }

  private note(test: XPathExpression, use: TestNote['use'], message: string | undefined): number {
    if (!this.notes.has(test)) this.notes.set(test, this.writer.note(testNoteOf(test, use, message)));
    return this.notes.get(test)!;
  }
}

function documentationOf({ documentationMarkup = [] }: Assertion | TypeAlternative): string | undefined {
  return documentationMarkup.map(characterData).join(' ').trim() || undefined;
}
