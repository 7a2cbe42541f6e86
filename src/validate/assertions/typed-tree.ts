import { AssertionEvent } from '../../../assembly/layout/assertions.js';
import type { AtomText, TapePart } from '../../../bindings/core.js';
import type { ComplexTypeNote, DeclarationNote, SimpleTypeNote } from '../../model/notes.js';
import { exceed, fail } from '../../xpath/error.js';
import { EMPTY, lexicalName, NO_NODE, NodeKind, Tree, TreeBuilder } from '../../xpath/index.js';
import type { Annotations, Atomic, NameTable, NodeName } from '../../xpath/index.js';
import { NodeNames } from '../tree/node-names.js';
import type { Notes } from './expressions.js';
import { Inheritance } from './inheritance.js';
import { typedValue } from './values.js';

/** As for a document that Schematron holds. */
const CHARACTERS_PER_NODE = 64;
/** In place of the note of a node's type. */
const UNTYPED = 0;
const NILLED = -1;
const INVALID = -2;

/**
 * Reads the assertion tape: the open asserted elements into a tree with their types, and the attributes that
 * alternatives can see into their scopes. `assembly/layout/assertions.ts` has the format.
 */
export class TypedTree implements Annotations {
  readonly tree: Tree;
  /** The element that ended last. While its assertions run, it has no type of its own. */
  top = NO_NODE;
  /** The last node that had an invalid value. */
  lastInvalid = NO_NODE;
  readonly inheritance = new Inheritance();
  candidate: NodeName | undefined;

  private readonly builder: TreeBuilder;
  private readonly nodeNames: NodeNames;
  /** By their numbers on the tape. */
  private readonly names: NodeName[] = [];
  /** By node: the note of its value's atomic type or of its complex type, or the items of its list. */
  private readonly types: (number | AtomText[])[] = [];
  private readonly values: (readonly Atomic[] | undefined)[] = [];
  /** By node, for the defaults that hold qualified names. */
  private readonly schemaPrefixes = new Map<number, DeclarationNote['defaultNamespaces']>();
  private characters = 0;

  constructor(
    private readonly notes: Notes,
    table: NameTable,
    readonly maxNodes: number,
  ) {
    this.tree = new Tree(table, maxNodes);
    this.builder = new TreeBuilder(this.tree);
    this.nodeNames = new NodeNames(table);
  }

  /** Whether no asserted element is open. */
  get isComplete(): boolean {
    return this.builder.open === NO_NODE;
  }

  /** Whether the value or the content of the top element itself has been reported. */
  get isTopInvalid(): boolean {
    return this.types[this.top] === INVALID;
  }

  /** Forgets the tree, so that a stream of records takes no more memory than one of them. */
  clear(): void {
    this.values.fill(undefined, 0, this.tree.size);
    this.tree.truncate(0);
    this.builder.open = this.lastInvalid = NO_NODE;
    if (this.schemaPrefixes.size > 0) this.schemaPrefixes.clear();
    this.characters = 0;
  }

  /** Forgets the whole document. */
  reset(): void {
    this.clear();
    this.inheritance.clear();
  }

  /** Past the limit on nodes, it throws an `XPathError`. */
  read({ words, text }: TapePart): void {
    const { builder, names, types } = this;
    let attribute: NodeName | undefined;
    for (let index = 0, end = 0; index < words.length; index += 3) {
      const event: AssertionEvent = words[index]!;
      const number = words[index + 1]!;
      const start = end;
      end += words[index + 2]!;
      switch (event) {
        case AssertionEvent.Start:
          builder.startElement(names[number]!);
          break;
        case AssertionEvent.Type:
          types[builder.open] = number;
          break;
        case AssertionEvent.End:
          this.top = builder.end();
          break;
        case AssertionEvent.Attribute:
          attribute = names[number];
          break;
        case AssertionEvent.Atom:
          this.addValue(attribute, number, text, start, end);
          attribute = undefined;
          break;
        case AssertionEvent.Invalid:
          this.addInvalid(attribute, text, start, end);
          attribute = undefined;
          break;
        case AssertionEvent.Items: {
          const items = Array.from({ length: number }, () => {
            index += 3;
            return { note: words[index + 1]!, text: text.slice(end, (end += words[index + 2]!)) };
          });
          const joined = items.map((item) => item.text).join(' ');
          this.addValue(attribute, items, joined, 0, joined.length);
          attribute = undefined;
          break;
        }
        case AssertionEvent.Text:
          this.addText(text, start, end);
          break;
        case AssertionEvent.Default:
          this.schemaPrefixes.set(
            attribute ? this.tree.size : builder.open,
            (this.notes[number] as DeclarationNote).defaultNamespaces,
          );
          break;
        case AssertionEvent.Nil:
          types[builder.open] = NILLED;
          break;
        default:
          this.readNamesAndScopes(event, number, text.slice(start, end));
      }
    }
    if (!this.isComplete) this.characters += text.length;
    if (this.characters > this.maxNodes * CHARACTERS_PER_NODE) exceed('limit-tree-nodes', this.maxNodes);
  }

  private readNamesAndScopes(event: AssertionEvent, number: number, text: string): void {
    const { inheritance, names } = this;
    const space = text.indexOf(' ');
    switch (event) {
      case AssertionEvent.Name:
        names[number] = this.nodeNames.get(text.slice(0, space), text.slice(space + 1));
        break;
      case AssertionEvent.Namespace:
        return this.builder.namespace(text.slice(0, space), text.slice(space + 1));
      case AssertionEvent.Candidate:
        this.candidate = names[number];
        return inheritance.open();
      case AssertionEvent.OpenInheritance:
        return inheritance.open();
      case AssertionEvent.Inheritable:
        return inheritance.add(names[number]!, text);
      default:
        return inheritance.close();
    }
  }

  /** Returns the attribute, or else the element, that has the value. */
  private addValue(
    attribute: NodeName | undefined,
    type: number | AtomText[],
    text: string,
    start: number,
    end: number,
  ): number {
    const { builder } = this;
    const node = attribute ? builder.attribute(attribute, text, start, end) : builder.open;
    this.types[node] = type;
    if (!attribute) this.addText(text, start, end);
    return node;
  }

  private addInvalid(attribute: NodeName | undefined, text: string, start: number, end: number): void {
    const node = this.addValue(attribute, INVALID, text, start, end);
    // A default whose prefix the document lacks is no fault, so it must not excuse a failed test.
    if (this.schemaPrefixes.has(node)) this.types[node] = UNTYPED;
    else this.lastInvalid = Math.max(this.lastInvalid, node);
  }

  private addText(text: string, start: number, end: number): void {
    // Leaving no gap keeps the array a plain one.
    this.types[this.tree.size] = UNTYPED;
    this.builder.text(text, start, end);
  }

  /** The value that validation gave the node, even if it is the top. */
  private validatedValue(node: number): readonly Atomic[] | undefined {
    const known = this.values[node];
    if (known) return known;
    const { tree, notes } = this;
    const type = this.types[node] ?? UNTYPED;
    if (type === UNTYPED || type === INVALID || tree.kind(node) > NodeKind.Attribute) return undefined;
    if (type === NILLED) return EMPTY;
    const namespaces = () => new Map(this.schemaPrefixes.get(node) ?? tree.namespacesInScope(node));
    if (typeof type !== 'number')
      return this.keep(
        node,
        type.map(({ note, text }) => typedValue(notes[note] as SimpleTypeNote, text, namespaces)),
      );
    const note = notes[type] as SimpleTypeNote | ComplexTypeNote;
    if (note.kind === 'simpleType')
      return this.keep(node, [typedValue(note, tree.stringValue(node), namespaces)]);
    if (note.mixed) return undefined;
    return note.model ? fail('FOTY0012', 'element-only', { name: lexicalName(tree.name(node)!) }) : EMPTY;
  }

  /** `$value` of the top element. */
  simpleValue(type: ComplexTypeNote): readonly Atomic[] {
    return (type.simple && this.validatedValue(this.top)) || EMPTY;
  }

  private keep(node: number, value: readonly Atomic[]): readonly Atomic[] {
    while (this.values.length < node) this.values.push(undefined);
    return (this.values[node] = value);
  }

  typedValue(node: number): readonly Atomic[] | undefined {
    return node === this.top ? undefined : this.validatedValue(node);
  }

  typeName(node: number): string | undefined {
    const type = this.types[node] ?? UNTYPED;
    if (type === UNTYPED || type === INVALID || this.tree.kind(node) > NodeKind.Attribute) return undefined;
    if (node === this.top) return 'anyType';
    if (typeof type !== 'number') return 'anySimpleType';
    const note = this.notes[type];
    return note?.kind === 'simpleType' ? note.builtIn : 'anyType';
  }

  isNilled(node: number): boolean {
    return node !== this.top && this.types[node] === NILLED;
  }
}
