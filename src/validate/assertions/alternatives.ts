/** Conditional type assignment (cvc-elt.4, section 3.12 of XSD 1.1). */
import { clarkName } from '../../model/names.js';
import type { DeclarationNote, TestNote } from '../../model/notes.js';
import { DynamicContext, EMPTY, Tree, TreeBuilder } from '../../xpath/index.js';
import type { Outcome } from './explain.js';
import { attempt, Expressions } from './expressions.js';
import type { Candidate } from './support.js';
import type { Notes } from './values.js';

export class Alternatives {
  /** The test that decided the last choice, if one did. */
  outcome: Outcome | undefined;
  private readonly expressions = new Expressions('alternative');
  private readonly tree: Tree;

  constructor(private readonly notes: Notes) {
    for (const note of notes)
      if (note?.kind === 'test' && note.use === 'alternative') this.expressions.get(note);
    this.tree = new Tree(this.expressions.compiler.names);
  }

  /** A test that raises an error is false. Throws an `XPathError` at a limit. */
  choose(element: number, candidate: Candidate, maxSteps: number): number {
    const alternatives = (this.notes[element] as DeclarationNote).alternatives!;
    const subject = {
      item: this.build(candidate),
      context: new DynamicContext(this.tree, { maxSteps }),
      value: () => EMPTY,
    };
    for (const [index, alternative] of alternatives.entries()) {
      const test = this.notes[alternative.test ?? 0] as TestNote | null;
      this.outcome = test ? { test, use: 'alternative', subject } : undefined;
      if (!test || attempt(this.expressions.get(test).test, subject) === true) return index;
    }
    return alternatives.length;
  }

  /** An untyped element with attributes, and no parent or children. */
  private build({ name, attributes, namespaces, baseUri }: Candidate): number {
    const { tree } = this;
    const nodeName = ({ prefix = '', namespace, localName }: Candidate['name']) =>
      tree.nameTable.nodeName(prefix, namespace, localName);
    tree.truncate(0);
    tree.outerNamespaces = namespaces;
    const builder = new TreeBuilder(tree);
    const element = builder.startElement(nodeName(name));
    if (baseUri !== undefined) tree.documentUris.set(element, baseUri);
    const visible = new Map(attributes.map((attribute) => [clarkName(attribute[0]), attribute]));
    for (const [attributeName, value] of visible.values()) builder.attribute(nodeName(attributeName), value);
    return builder.end();
  }
}
