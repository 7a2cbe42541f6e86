/** Conditional type assignment (section 3.12 of XSD 1.1). */
import type { DeclarationNote, TestNote } from '../../model/notes.js';
import { DynamicContext, EMPTY, Tree, TreeBuilder, type NodeName } from '../../xpath/index.js';
import type { Outcome } from './explain.js';
import { attempt, Expressions, type Notes } from './expressions.js';
import type { Candidate } from './support.js';

export class Alternatives {
  /** The test that decided the last choice, if one did. */
  outcome: Outcome | undefined;
  private readonly expressions: Expressions;
  private readonly tree: Tree;
  /** The tape and the mapping give the same object for a name each time. */
  private readonly nodeNames = new WeakMap<Candidate['name'], NodeName>();

  constructor(private readonly notes: Notes) {
    this.expressions = new Expressions('alternative', notes);
    this.tree = new Tree(this.expressions.names);
  }

  /** A test that raises an error is false. Throws an `XPathError` at a limit. */
  choose(element: number, candidate: Candidate, maxSteps: number): number {
    const alternatives = (this.notes[element] as DeclarationNote).alternatives!;
    const item = this.build(candidate);
    const subject = { item, context: new DynamicContext(this.tree, { maxSteps }), value: () => EMPTY };
    this.outcome = undefined;
    for (let index = 0; index < alternatives.length; index++) {
      const test = this.notes[alternatives[index]!.test ?? 0] as TestNote | null;
      if (!test) return index;
      if (attempt(this.expressions.get(test).test, subject) !== true) continue;
      this.outcome = { test, subject };
      return index;
    }
    return alternatives.length;
  }

  /** Lets go of the last document. */
  forget(): void {
    this.tree.truncate(0);
    this.tree.outerNamespaces = undefined;
  }

  /** An untyped element with attributes, and no parent or children. */
  private build({ name, attributes, namespaces, baseUri }: Candidate): number {
    const { tree } = this;
    tree.truncate(0);
    tree.outerNamespaces = namespaces;
    const builder = new TreeBuilder(tree);
    const element = builder.startElement(this.nodeName(name));
    if (baseUri !== undefined) tree.documentUris.set(element, baseUri);
    for (const [attributeName, value] of attributes) builder.attribute(this.nodeName(attributeName), value);
    return builder.end();
  }

  private nodeName(name: Candidate['name']): NodeName {
    let nodeName = this.nodeNames.get(name);
    if (!nodeName) {
      nodeName = this.tree.nameTable.nodeName(name.prefix ?? '', name.namespace, name.localName);
      this.nodeNames.set(name, nodeName);
    }
    return nodeName;
  }
}
